//! The library's errors in the command's words, which name flags.

use wedgecolor::{Error, Family, Guarantee, Mismatch};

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
        Error::Unsupported {
            reason,
            mismatch: Some(mismatch),
            ..
        } => with_flags(mismatch).unwrap_or_else(|| reason.into()),
        _ => error.to_string(),
    }
}

/// Why a row gets no color under both `-c` and `-k`.
pub fn would_break(threshold: usize) -> String {
    format!(
        "this row would make a range of {threshold} rows with one color, so the run stops before it; \
         give more colors or a higher threshold, or leave out -c to add colors as needed"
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
