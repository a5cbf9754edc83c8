//! Picking the coordinates from a list of names.

use super::match_names::{self, Miss};
use super::{Settings, usual_names};

/// Where one coordinate is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Picked {
    pub index: usize,
    /// The column of its date, if `index` holds only the time.
    pub day: Option<usize>,
    /// Whether it stands for the end, and holds a duration.
    pub is_duration: bool,
}

impl Picked {
    pub fn at(index: usize) -> Picked {
        Picked {
            index,
            day: None,
            is_duration: false,
        }
    }
}

/// All coordinates: as the settings say, or else by their usual names.
pub fn all(names: &[String], roles: &[&str], settings: &Settings) -> Result<Vec<Picked>, Miss> {
    let mut picks = match &settings.columns[..] {
        [] => usual(names, &settings.open_roles(roles))?,
        columns => columns
            .iter()
            .map(|wanted| chosen(names, wanted))
            .collect::<Result<_, _>>()?,
    };
    if let Some(wanted) = &settings.duration {
        picks.insert(
            1,
            Picked {
                is_duration: true,
                ..Picked::at(match_names::chosen(names, wanted)?)
            },
        );
    }
    Ok(picks)
}

fn chosen(names: &[String], wanted: &str) -> Result<Picked, Miss> {
    let (day, time) =
        match_names::halves(names, wanted).map_or((None, wanted), |(day, time)| (Some(day), time));
    let day = day.map(|day| match_names::chosen(names, day)).transpose()?;
    Ok(Picked {
        day,
        ..Picked::at(match_names::chosen(names, time)?)
    })
}

/// The coordinates by their usual names.
pub fn usual(names: &[String], roles: &[&str]) -> Result<Vec<Picked>, Miss> {
    let found: Vec<_> = roles
        .iter()
        .map(|role| usual_one(names, role, roles.len() == 1))
        .collect();
    if let [Ok(start), Ok(end), ..] = &found[..]
        && start.index == end.index
    {
        return Err(Miss::Absent(roles[1].into()));
    }
    // A line that lacks one coordinate is no header, however many candidates another has.
    match found
        .iter()
        .position(|result| matches!(result, Err(Miss::Absent(_))))
    {
        Some(absent) => Err(Miss::Absent(roles[absent].into())),
        None => found.into_iter().collect(),
    }
}

fn usual_one(names: &[String], role: &str, alone: bool) -> Result<Picked, Miss> {
    let miss = match usual_names::coordinate(names, role, alone) {
        Ok(index) => return Ok(Picked::at(index)),
        Err(miss) => miss,
    };
    match &miss {
        Miss::Absent(_) if role == "end" => Ok(Picked {
            is_duration: true,
            ..Picked::at(usual_names::duration(names)?)
        }),
        Miss::Ambiguous(_, found) if found.len() == 2 => {
            let orders = [(found[0], found[1]), (found[1], found[0])];
            let pair = orders
                .into_iter()
                .find(|&(day, time)| usual_names::are_date_and_time(&names[day], &names[time]));
            pair.map(|(day, time)| Picked {
                day: Some(day),
                ..Picked::at(time)
            })
            .ok_or(miss)
        }
        _ => Err(miss),
    }
}
