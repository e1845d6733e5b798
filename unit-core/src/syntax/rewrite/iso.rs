//! A duration of ISO 8601: `PT3H30M`.
//!
//! With no calendar at hand, its years and months have the fixed lengths of the catalogue.

use super::{split_decimal, split_sign};

const DATE: &[(char, &str)] = &[('Y', "year"), ('M', "month"), ('W', "week"), ('D', "day")];
const TIME: &[(char, &str)] = &[('H', "hour"), ('M', "minute"), ('S', "second")];

pub(crate) fn iso_duration(text: &str) -> Option<String> {
    let (sign, rest) = split_sign(text);
    let fields = rest.strip_prefix(['P', 'p'])?.to_ascii_uppercase().replace(',', ".");
    let (date, time) = fields.split_once('T').unwrap_or((&fields, ""));
    let mut parts = sign.to_owned();
    for (mut rest, designators) in [(date, DATE), (time, TIME)] {
        for &(letter, unit) in designators {
            if let Some((number, after)) = split_decimal(rest)
                && let Some(after) = after.strip_prefix(letter)
            {
                parts.extend([if parts.len() > sign.len() { " " } else { "" }, number, unit]);
                rest = after;
            }
        }
        if !rest.is_empty() {
            return None;
        }
    }
    (parts.len() > sign.len() && !fields.ends_with('T')).then_some(parts)
}
