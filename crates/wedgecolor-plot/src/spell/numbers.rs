//! Numbers as text.

/// A whole number in full. Four digits go without a comma, as they may be a year.
pub(crate) fn whole(n: i128) -> String {
    match n.unsigned_abs() {
        ..10_000 => signed(n.to_string()),
        _ => signed(with_commas(&n.to_string())),
    }
}

/// The shortest text that tells a float from all others.
pub(crate) fn real(x: f64) -> String {
    match x.abs() {
        1e-4..1e4 => signed(x.to_string()),
        1e4..1e16 => signed(with_commas(&x.to_string())),
        _ => scientific(x),
    }
}

pub(crate) fn scientific(x: f64) -> String {
    if x == 0.0 {
        "0".to_owned()
    } else {
        signed(format!("{x:e}"))
    }
}

pub(crate) fn with_commas(number: &str) -> String {
    let mut text = number.to_owned();
    let first_digit = usize::from(number.starts_with('-'));
    let point = number.find('.').unwrap_or(number.len());
    for at in (first_digit + 1..point).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    text
}

/// Sets a real minus sign in place of a leading hyphen.
pub(crate) fn signed(number: String) -> String {
    match number.strip_prefix('-') {
        Some(digits) => format!("−{digits}"),
        None => number,
    }
}
