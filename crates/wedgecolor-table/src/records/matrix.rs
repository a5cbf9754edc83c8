//! Lines that all have the same number of cells, cut in one pass.

use super::scan::{WINDOW, masks};

/// The cells of whole lines, by row and column.
#[derive(Debug)]
pub struct Matrix<'a> {
    text: &'a [u8],
    /// 0, and then the place after each separator and each byte of a line break.
    starts: Vec<u32>,
    /// How many of those a line has.
    stride: usize,
}

/// One line of a [`Matrix`].
#[derive(Clone, Copy, Debug)]
pub struct MatrixRow<'a> {
    text: &'a [u8],
    starts: &'a [u32],
}

impl<'a> Matrix<'a> {
    /// Cuts `text` at every separator, if each line has `width` cells and the same line break.
    pub fn new(text: &'a [u8], separator: u8, width: usize) -> Option<Matrix<'a>> {
        let newline: &[u8] = match text {
            [.., b'\r', b'\n'] => b"\r\n",
            [.., b'\n'] => b"\n",
            _ => return None,
        };
        let mut starts = Vec::with_capacity(text.len() / 4);
        starts.push(0);
        let mut breaks = 0;
        for (base, window) in (0..u32::try_from(text.len()).ok()?)
            .step_by(WINDOW)
            .zip(text.chunks(WINDOW))
        {
            let [separators, feeds, returns] = masks(window, [separator, b'\n', b'\r']);
            breaks += (feeds | returns).count_ones() as usize;
            let mut cuts = separators | feeds | returns;
            starts.extend((0..cuts.count_ones()).map(|_| {
                let start = base + cuts.trailing_zeros() + 1;
                cuts &= cuts - 1;
                start
            }));
        }
        let stride = width + newline.len() - 1;
        let matrix = Matrix {
            text,
            starts,
            stride,
        };
        // If each row ends in a line break and there are no others, all other cuts are separators.
        let rows = matrix.rows().len();
        let is_even = rows * stride + 1 == matrix.starts.len() && rows * newline.len() == breaks;
        let ends_well = |row: MatrixRow| {
            let (after_cells, end) = (row.starts[width] as usize, row.starts[stride] as usize);
            matches!(
                (&text[after_cells - 1..end], newline.len()),
                (b"\n", 1) | (b"\r\n", 2)
            )
        };
        (is_even && matrix.rows().all(ends_well)).then_some(matrix)
    }

    /// Whole lines as rows of one cell.
    pub fn of_lines(text: &'a [u8]) -> Option<Matrix<'a>> {
        Matrix::new(text, b'\n', 1)
    }

    /// The lines.
    #[inline]
    pub fn rows(&self) -> impl ExactSizeIterator<Item = MatrixRow<'_>> {
        let (text, stride) = (self.text, self.stride);
        (0..(self.starts.len() - 1) / stride).map(move |row| MatrixRow {
            text,
            starts: &self.starts[row * stride..][..stride + 1],
        })
    }
}

impl<'a> MatrixRow<'a> {
    /// A cell, as it stands.
    #[inline(always)]
    pub fn cell(self, index: usize) -> &'a [u8] {
        &self.text[self.starts[index] as usize..self.starts[index + 1] as usize - 1]
    }

    /// The line, with its line break.
    #[inline(always)]
    pub fn line(self) -> &'a [u8] {
        &self.text[self.starts[0] as usize..self.starts[self.starts.len() - 1] as usize]
    }
}
