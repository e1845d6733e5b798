//! A duration as a clock shows it, perhaps after days: `01:30:00`, `2 days, 1:30:00`.
//!
//! All three fields are needed, since `1:30` could start with hours or with minutes. Days take no
//! sign, since Python's `-1 day, 23:00:00` is minus one hour, and not minus 47.

use super::{split_decimal, split_digits, split_sign};

pub(crate) fn clock(text: &str) -> Option<String> {
    let (head, rest) = split_days(text).unwrap_or_else(|| split_sign(text));
    let (hours, rest) = split_digits(rest);
    let (minutes, rest) = split_digits(rest.strip_prefix(':')?);
    let (seconds, rest) = split_decimal(rest.strip_prefix(':')?)?;
    let is_sixtieths = |field| matches!(split_digits(field).0.as_bytes(), [b'0'..=b'5', _]);
    (rest.is_empty() && !hours.is_empty() && is_sixtieths(minutes) && is_sixtieths(seconds))
        .then(|| [head, hours, "hour ", minutes, "minute ", seconds, "second"].concat())
}

/// The days at the start of `text`, with the space after them, and the rest.
fn split_days(text: &str) -> Option<(&str, &str)> {
    let (days, rest) = split_digits(text);
    let rest = rest.strip_prefix(' ').unwrap_or(rest).strip_prefix('d')?;
    let (ending, rest) = rest.split_once(' ')?;
    (!days.is_empty() && matches!(ending.trim_end_matches(','), "" | "ay" | "ays"))
        .then(|| text.split_at(text.len() - rest.len()))
}
