//! The bounds on rows, solved for the threshold or for the colors.

use super::{Bound, Count, Theorem, forced_rows, safe_rows, safe_rows_as_needed};
use crate::{Error, Family, MAX_COLORS};

/// The lowest threshold that the `bounded` rule with these colors is proved to keep on any `rows`
/// rows. It inverts [`safe_rows`].
pub fn sufficient_threshold(rows: u64, colors: u32) -> Result<Bound<usize>, Error> {
    least_threshold(|k| reaching(rows, safe_rows(colors, k), Theorem::FixedColors))
}

/// No online colorer with these colors keeps a lower threshold than this on all inputs of `rows`
/// rows. It inverts [`forced_rows`].
pub fn necessary_threshold(family: Family, rows: u64, colors: u32) -> Result<Bound<usize>, Error> {
    least_threshold(|k| exceeding(rows, forced_rows(family, colors, k)))
}

/// The fewest colors with which the `bounded` rule is proved to keep the threshold on any `rows`
/// rows (Corollary 6). It inverts [`safe_rows`].
pub fn sufficient_colors(rows: u64, threshold: usize) -> Result<Bound<u32>, Error> {
    least_colors(|c| reaching(rows, safe_rows(c, threshold), Theorem::FixedColors))
}

/// The most colors that the `bounded` rule takes for `rows` rows if it is given the threshold alone.
/// It inverts [`safe_rows_as_needed`].
pub fn colors_as_needed(rows: u64, threshold: usize) -> Result<Bound<u32>, Error> {
    least_colors(|c| {
        reaching(
            rows,
            safe_rows_as_needed(c, threshold),
            Theorem::FixedThreshold,
        )
    })
}

/// No online colorer keeps the threshold on all inputs of `rows` rows with fewer colors than this,
/// counting from 2. It inverts [`forced_rows`].
pub fn necessary_colors(family: Family, rows: u64, threshold: usize) -> Result<Bound<u32>, Error> {
    let open = |c| exceeding(rows, forced_rows(family, c, threshold));
    let least = least_colors(open)?.value;
    // What makes it necessary is the adversary that beats one color less.
    Ok(forced_rows(family, (least - 1).max(2), 2)?
        .theorem
        .proves(least))
}

/// The theorem behind a bound that passes a test, or `None` if the bound falls short.
type Verdict = Result<Option<Theorem>, Error>;

/// Whether the safe rows are at least `rows`. A bound too large to work out is, by `if_large`.
pub(super) fn reaching(rows: u64, safe: Result<Bound<Count>, Error>, if_large: Theorem) -> Verdict {
    match safe {
        Err(Error::TooLarge { .. }) => Ok(Some(if_large)),
        _ => safe.map(|safe| (safe.value >= rows.into()).then_some(safe.theorem)),
    }
}

/// Whether the forced rows are more than `rows`. A bound too large to work out is.
fn exceeding(rows: u64, forced: Result<Bound<Count>, Error>) -> Verdict {
    match forced {
        Err(Error::TooLarge { .. }) => Ok(Some(Theorem::ColorVector)),
        _ => forced.map(|forced| (forced.value > rows.into()).then_some(forced.theorem)),
    }
}

/// Tries each number of colors, because the bounds are not monotone in it. None needs over 256.
fn least_colors(verdict: impl Fn(u32) -> Verdict) -> Result<Bound<u32>, Error> {
    let mut colors = 2;
    loop {
        match verdict(colors)? {
            Some(theorem) => return Ok(theorem.proves(colors)),
            None => colors += 1,
        }
    }
}

/// For a bound that grows with the colors.
pub(super) fn least_colors_by_bisection(
    verdict: impl Fn(u32) -> Verdict,
) -> Result<Bound<u32>, Error> {
    let bound = least("the colors", MAX_COLORS as usize, |c| verdict(c as u32))?;
    Ok(bound.theorem.proves(bound.value as u32))
}

pub(super) fn least_threshold(verdict: impl Fn(usize) -> Verdict) -> Result<Bound<usize>, Error> {
    least("the threshold", usize::MAX, verdict)
}

/// The least number from 2 to `limit` that passes. Doubles until one does, then bisects.
fn least(
    what: &'static str,
    limit: usize,
    verdict: impl Fn(usize) -> Verdict,
) -> Result<Bound<usize>, Error> {
    let (mut fails, mut passes) = (1, 2usize);
    let theorem = loop {
        match verdict(passes)? {
            Some(theorem) => break theorem,
            None if passes == limit => {
                let limit = limit as u64;
                return Err(Error::TooLarge { what, limit });
            }
            None => (fails, passes) = (passes, passes.saturating_mul(2).min(limit)),
        }
    };
    while passes - fails > 1 {
        let middle = fails.midpoint(passes);
        match verdict(middle)? {
            Some(_) => passes = middle,
            None => fails = middle,
        }
    }
    Ok(theorem.proves(passes))
}
