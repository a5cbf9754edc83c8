//! `--gap`

use anyhow::{Result, bail, ensure};
use jiff::{Span, SpanRelativeTo};
use wedgecolor_table::{Decimal, Kind, Mark, SECONDS_PER_DAY, parse_number};

/// A distance along the axis; a duration is in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub size: Decimal,
    is_duration: bool,
}

impl Gap {
    pub fn parse(text: &str) -> Result<Gap> {
        let seconds = || {
            let duration = text
                .parse::<Span>()
                .ok()?
                .to_duration(SpanRelativeTo::days_are_24_hours())
                .ok()?;
            Some(Decimal::new(duration.as_nanos(), -9).trimmed())
        };
        let days = || {
            let days = parse_number(text.strip_suffix('d')?, Mark::Point)
                .ok()
                .filter(|days| days.is_finite())?;
            Some(Decimal::new(
                days.mantissa().checked_mul(SECONDS_PER_DAY.into())?,
                days.exponent(),
            ))
        };
        let gap = match (parse_number(text, Mark::Point), seconds().or_else(days)) {
            (Ok(size), _) if size.is_finite() => Gap {
                size,
                is_duration: false,
            },
            (_, Some(size)) => Gap {
                size,
                is_duration: true,
            },
            _ => bail!(
                "give a number, or a duration in weeks or less, such as 90s, 15m, 1h30m or 2d"
            ),
        };
        ensure!(gap.size >= Decimal::ZERO, "a gap cannot be negative");
        Ok(gap)
    }

    /// Fails unless the gap is measured as coordinates of this kind are.
    pub fn fits(self, kind: Kind) -> Result<()> {
        match (self.is_duration, kind) {
            (true, Kind::Number) => {
                bail!("the rows have numbers, not dates, so --gap takes a number in their unit")
            }
            (false, Kind::Number) | (true, _) => Ok(()),
            (false, _) => bail!(
                "the rows have dates or times, so --gap takes a duration with a unit, such as 15m or 2d"
            ),
        }
    }
}
