//! The library's errors in the command's words, which name flags.

use wedgecolor::{Error, Family, Guarantee, Mismatch, Model, Property, Request};

pub fn explain(error: &Error) -> String {
    match *error {
        Error::NoGuarantee {
            family,
            model,
            colors,
            threshold,
            available,
            ..
        } => format!(
            "{colors} colors cannot guarantee threshold {threshold} for {} under --model {model}.\n{}{}",
            rows_of(family),
            pairs(available),
            "`wedgecolor solve` finds out whether your own rows have such a coloring.",
        ),
        Error::Unguaranteed {
            family,
            model,
            property,
            ..
        } => unguaranteed(family, model, property),
        Error::TooFewColors {
            property,
            colors,
            needed,
            ..
        } => format!(
            "{} takes {needed} colors here, and -c allows {colors}; give -c {needed}, or leave it out{}",
            flag(property),
            match property {
                Property::ConflictFree => "",
                _ => ". `wedgecolor solve` finds the fewest that are possible.",
            }
        ),
        Error::Unsupported {
            reason,
            mismatch: Some(mismatch),
            ..
        } => with_flags(mismatch).unwrap_or_else(|| reason.into()),
        _ => error.to_string(),
    }
}

/// The option that asks for a property.
pub fn flag(property: Property) -> String {
    match property {
        Property::Distinct(colors) => format!("--distinct {colors}"),
        Property::AllDistinct => "--distinct all".into(),
        Property::ConflictFree => "--conflict-free".into(),
        _ => "--distinct 2".into(),
    }
}

fn unguaranteed(family: Family, model: Model, property: Property) -> String {
    let solve = "`wedgecolor solve` searches for such a coloring of your own rows.";
    let way_out = match (property, family) {
        (Property::AllDistinct, Family::Intervals) => {
            return "--distinct all asks for a coloring without any double booking; `wedgecolor lanes` gives one, in the fewest colors".into();
        }
        (Property::ConflictFree, _) => "Leave out --model, or use --model offline.",
        (_, Family::Intervals) => {
            &format!("Leave out --model, or go online with --sorted if starts never fall. {solve}")
        }
        _ => solve,
    };
    format!(
        "{} cannot be guaranteed for {} under --model {model}.\n{way_out}",
        flag(property),
        rows_of(family)
    )
}

/// Why a row gets no color under both `-c` and `-k`.
pub fn would_break(threshold: usize, request: &Request) -> String {
    let other_way = match request.balance {
        true => "--balance, which can cost 1 of the threshold",
        false => "-c to add colors as needed",
    };
    format!(
        "this row would make a range of {threshold} rows with one color, so the run stops before it; \
         give more colors or a higher threshold, or leave out {other_way}"
    )
}

fn with_flags(mismatch: Mismatch) -> Option<String> {
    let words = match mismatch {
        Mismatch::OfflineOnly(family, model) => &format!(
            "--shape {} has only --model offline, not {model}; leave --model out",
            family.shape()
        ),
        Mismatch::RuleInBatch => "--rule is for online runs; add --model online, or leave it out",
        Mismatch::GrowWithNumbers => {
            "--rule grow chooses colors and threshold itself; leave out -c and -k"
        }
        Mismatch::SortedShape => "--sorted is for intervals only; leave it out",
        Mismatch::LoadShape => {
            "the load is defined for intervals only; leave out --balance or --load, or --shape and --points"
        }
        Mismatch::BalanceWithoutColors => {
            "online, --balance needs a fixed number of colors; add -c, with any rule but grow, or add --sorted if starts never fall"
        }
        Mismatch::ConflictFreeOptions => {
            "--conflict-free takes neither -k nor --balance; leave it out"
        }
        Mismatch::BalanceDistinctStream => {
            "--distinct goes with --balance only when all rows are known; leave out one of them, or --model and --sorted"
        }
        _ => return None,
    };
    Some(words.into())
}

fn pairs(available: &[Guarantee]) -> String {
    let flags = |pair: &Guarantee| format!("-c {} -k {}", pair.colors, pair.threshold);
    let pairs: Vec<String> = available.iter().map(flags).collect();
    if pairs.is_empty() {
        String::new()
    } else {
        format!("What can be guaranteed is {}. ", pairs.join(" or "))
    }
}

fn rows_of(family: Family) -> String {
    format!(
        "{}{}",
        if family.is_points() { "points in " } else { "" },
        family.shape()
    )
}
