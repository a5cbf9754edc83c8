//! Runs of digits, read eight at a time. Most cells of most files are nothing else.

/// Eight times the digit 0.
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The value of up to 18 digits, if `cell` is nothing else.
#[inline(always)]
pub fn parse_digits(cell: &[u8]) -> Option<i64> {
    match (cell.first_chunk(), cell.last_chunk()) {
        (Some(&first), Some(&last)) if cell.len() <= 16 => {
            // The two words overlap. Shifting drops that part of the first, and leads it with zeros.
            let overlap = 8 * (16 - cell.len() as u32);
            let high = digits(first).unbounded_shl(overlap);
            Some(value(high)? * 100_000_000 + value(digits(last))?)
        }
        _ if (1..=18).contains(&cell.len()) => one_by_one(cell),
        _ => None,
    }
}

#[inline]
fn one_by_one(cell: &[u8]) -> Option<i64> {
    cell.iter().try_fold(0, |number, byte| {
        let digit = byte.wrapping_sub(b'0');
        (digit < 10).then(|| number * 10 + i64::from(digit))
    })
}

/// Eight bytes in which each digit has become its value, and all else more than 9.
#[inline]
fn digits(bytes: [u8; 8]) -> u64 {
    u64::from_le_bytes(bytes) ^ ZEROS
}

/// Whether no byte is above 9: adding 6 to a higher one leaves a bit in its upper half.
#[inline]
fn are_digits(word: u64) -> bool {
    (word | word.wrapping_add(0x0606_0606_0606_0606)) & 0xf0f0_f0f0_f0f0_f0f0 == 0
}

/// Joins eight digits into pairs, fours, and a whole. The lowest byte is the leading digit.
#[inline]
fn value(word: u64) -> Option<i64> {
    are_digits(word).then(|| {
        let pairs = (word * 10 + (word >> 8)) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
        ((fours & 0xffff) * 10_000 + (fours >> 32)) as i64
    })
}

/// The three numbers in eight bytes like `12:34:56`, with `mark` between them.
#[inline(always)]
pub fn three_pairs(bytes: [u8; 8], mark: u8) -> Option<[u8; 3]> {
    let shape = [b'0', b'0', mark, b'0', b'0', mark, b'0', b'0'];
    let word = u64::from_le_bytes(bytes) ^ u64::from_le_bytes(shape);
    (are_digits(word) && word & 0x0000_ff00_00ff_0000 == 0).then(|| {
        let pairs = (word * 10 + (word >> 8)).to_le_bytes();
        [pairs[0], pairs[3], pairs[6]]
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_in_every_place_reads_as_it_does_alone() {
        for digits in [b"9081726354453627180", b"9999999999999999999"] {
            for length in 1..=18 {
                for (place, byte) in (0..length).flat_map(|at| (0..=255).map(move |b| (at, b))) {
                    let mut cell = digits[..length].to_vec();
                    cell[place] = byte;
                    assert_eq!(parse_digits(&cell), one_by_one(&cell), "{cell:?}");
                }
            }
            assert_eq!(parse_digits(digits), None);
        }
        assert_eq!(parse_digits(b""), None);
        assert_eq!(parse_digits(b"0012345678901"), Some(12_345_678_901));
    }
}
