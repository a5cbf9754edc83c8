//! `--gap`

use anyhow::{Result, bail, ensure};

use wedgecolor_table::{Decimal, Kind, Mark, parse_number, parse_with_units};

/// A distance along the axis; a duration is in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub size: Decimal,
    is_duration: bool,
}

impl Gap {
    pub fn parse(text: &str) -> Result<Gap> {
        let gap = match (parse_number(text, Mark::Point), parse_with_units(text)) {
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
