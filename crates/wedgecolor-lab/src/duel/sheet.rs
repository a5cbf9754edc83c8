//! The coordinates of a duel, shared between the adversary and a built-in rule.
//!
//! `pair` and `square` keep subdividing a gap, which soon exhausts 64 bits. A built-in rule only
//! compares coordinates, so it gets references into this sheet in place of numbers. The adversary
//! can then make room by moving old rows, as long as it keeps their order.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

/// Two columns: start and end, or x and y.
#[derive(Clone, Default)]
pub(crate) struct Sheet(Rc<RefCell<[Vec<i64>; 2]>>);

impl Sheet {
    pub(super) fn push(&self, row: [i64; 2]) {
        for (column, value) in self.0.borrow_mut().iter_mut().zip(row) {
            column.push(value);
        }
    }

    pub(super) fn shift_last(&self, rows: usize, column: usize, by: i64) {
        let column = &mut self.0.borrow_mut()[column];
        for value in column.iter_mut().rev().take(rows) {
            *value += by;
        }
    }

    pub(super) fn with_columns<T>(&self, read: impl FnOnce(&[Vec<i64>; 2]) -> T) -> T {
        read(&self.0.borrow())
    }

    /// The row's coordinates as they are now.
    pub(crate) fn values(&self, row: usize) -> [i64; 2] {
        self.with_columns(|columns| columns.each_ref().map(|column| column[row]))
    }

    /// The row's coordinates, wherever they are moved later.
    pub(crate) fn handles(&self, row: usize) -> [Handle; 2] {
        [0, 1].map(|column| Handle {
            sheet: self.clone(),
            row: row as u32,
            column,
        })
    }
}

/// One cell of a [`Sheet`], ordered by its current value.
#[derive(Clone)]
pub(crate) struct Handle {
    sheet: Sheet,
    row: u32,
    column: u8,
}

impl Handle {
    fn value(&self) -> i64 {
        self.sheet
            .with_columns(|columns| columns[usize::from(self.column)][self.row as usize])
    }
}

impl Ord for Handle {
    fn cmp(&self, other: &Self) -> Ordering {
        self.value().cmp(&other.value())
    }
}

impl PartialOrd for Handle {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Handle {
    fn eq(&self, other: &Self) -> bool {
        self.value() == other.value()
    }
}

impl Eq for Handle {}
