//! Feet and inches with the last mark left off: `6'1`. The inches are fewer than 12.

use super::{split_decimal, split_digits, split_sign};
use crate::base::chars;

pub(crate) fn height(text: &str) -> Option<String> {
    let (feet, rest) = split_digits(split_sign(text).1);
    let rest = rest.strip_prefix(|c| chars::fold(c) == '\'')?;
    let (inches, rest) = split_decimal(rest.strip_prefix(' ').unwrap_or(rest))?;
    let is_fraction = rest.chars().all(|c| chars::fraction(c).is_some());
    let is_inches =
        matches!(split_digits(inches).0.as_bytes(), [_] | [b'0', _] | [b'1', b'0' | b'1']);
    (!feet.is_empty() && is_inches && is_fraction).then(|| format!("{text}\""))
}
