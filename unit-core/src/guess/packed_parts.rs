//! Packed parts: `2h4m2s` and `1w2d` are sums, as servers write durations.
//!
//! Ordinarily a single digit after a name is a power, as in `5m2K` for 5 m²·K. So this counts only
//! if that reading does not fit, and if numbers and words take turns from end to end.

use crate::syntax::rewrite::{split_decimal, split_sign};

pub(super) fn spaced(text: &str) -> Option<String> {
    let (sign, mut rest) = split_sign(text);
    let mut parts = Vec::new();
    while !rest.is_empty() {
        let (_, unit) = split_decimal(rest)?;
        let after = unit.trim_start_matches(char::is_alphabetic);
        // The `e` of `1e3m` is no unit.
        if matches!(&unit[..unit.len() - after.len()], "" | "e" | "E")
            || (after.is_empty() && parts.is_empty())
        {
            return None;
        }
        parts.push(&rest[..rest.len() - after.len()]);
        rest = after;
    }
    (parts.len() > 1).then(|| sign.to_owned() + &parts.join(" "))
}
