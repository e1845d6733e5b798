//! A duration as a clock shows it: `01:30:00`.
//!
//! ```text
//! clock = [sign] digits ":" two-digits ":" two-digits ["." digits]
//! ```
//!
//! All three fields are needed, since `1:30` could start with hours or with minutes.

use super::{split_decimal, split_digits, split_sign};

pub(crate) fn clock(text: &str) -> Option<String> {
    let (sign, rest) = split_sign(text);
    let (hours, rest) = split_digits(rest);
    let (minutes, rest) = split_digits(rest.strip_prefix(':')?);
    let (seconds, rest) = split_decimal(rest.strip_prefix(':')?)?;
    let is_sixtieths = |field| matches!(split_digits(field).0.as_bytes(), [b'0'..=b'5', _]);
    (rest.is_empty() && !hours.is_empty() && is_sixtieths(minutes) && is_sixtieths(seconds))
        .then(|| [sign, hours, "hour ", minutes, "minute ", seconds, "second"].concat())
}
