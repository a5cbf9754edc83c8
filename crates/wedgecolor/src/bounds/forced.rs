//! How many rows are proved to beat every online colorer.

use num_bigint::BigUint;

use super::{Bound, Count, Theorem, affordable, rank, validate};
use crate::error::unsupported;
use crate::{Error, Family};

/// So many rows force a one-colored range of `threshold` rows on any online colorer.
///
/// | colors | rows | source |
/// | --- | --- | --- |
/// | 2 | 2k - 1 | [`Theorem::TwoColors`] |
/// | 3, on wedges | k² | [`Theorem::ThreeColors`] |
/// | otherwise | [`forced_rows_by_vector`] | [`Theorem::ColorVector`] |
///
/// The paper claims k² for intervals too, but that is false already at k = 2.
pub fn forced_rows(family: Family, colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    let k = BigUint::from(threshold);
    match (colors, is_wedges(family)?) {
        (2, _) => Ok(Theorem::TwoColors.proves(Count(k * 2u8 - 1u8))),
        (3, true) => Ok(Theorem::ThreeColors.proves(Count(k.pow(2)))),
        _ => forced_rows_by_vector(family, colors, threshold),
    }
}

/// The bound of Theorem 2 and Lemma 1, for any number of colors: 2^(c(k - 1)) - 1 rows on wedges,
/// and 2^(c(k - 1) + 1) - 1 on intervals, where the base case of the lemma is weaker.
pub fn forced_rows_by_vector(
    family: Family,
    colors: u32,
    threshold: usize,
) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    // Each rise in the size of the color vector doubles the rows. On wedges the base case saves
    // one.
    let doublings = rank(colors, threshold) - u128::from(is_wedges(family)?);
    Ok(Theorem::ColorVector.proves(Count(all_ones(affordable(doublings)?))))
}

/// So many intervals or wedges beat any colorer, even one that lets rows wait for their colors:
/// F(k), where F(1) = 1 and F(k) = (2^(c(k - 1) + 1) - 1)(1 + F(k - 1)).
pub fn forced_rows_semi_online(colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    // The exponents of the factors add up, and their mean is half of the last one.
    affordable(rank(colors, threshold).saturating_mul(threshold as u128) / 2)?;
    let step = |inner: BigUint, k| all_ones(rank(colors, k) as usize) * (inner + 1u8);
    Ok(Theorem::SemiOnline.proves(Count((2..=threshold).fold(BigUint::from(1u8), step))))
}

/// 2^bits - 1.
fn all_ones(bits: usize) -> BigUint {
    (BigUint::from(1u8) << bits) - 1u8
}

fn is_wedges(family: Family) -> Result<bool, Error> {
    match family {
        Family::Intervals => Ok(false),
        Family::Wedges | Family::WedgePoints => Ok(true),
        _ => Err(unsupported(
            "the online bounds are for intervals and wedges",
        )),
    }
}
