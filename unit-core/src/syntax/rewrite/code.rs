//! The value of a component, with a letter in place of the point (IEC 60062): `4k7`, `R47`, `4n7F`.
//!
//! ```text
//! code = [digits] letter digits [[" "] unit]
//! ```

use super::split_digits;

/// The text with a point, and whether the letter is all the unit that it has.
pub(crate) fn code(text: &str) -> Option<(String, bool)> {
    let (whole, rest) = split_digits(text);
    let after = rest.strip_prefix(['R', 'r', 'k', 'K', 'M', 'G', 'p', 'n', 'u', 'µ', 'μ', 'V'])?;
    let (letter, (places, unit)) = (&rest[..rest.len() - after.len()], split_digits(after));
    let unit = unit.trim_start();
    let is_unit = matches!(letter, "R" | "r" | "V");
    if places.is_empty() || !unit.chars().all(char::is_alphabetic) || (is_unit && !unit.is_empty())
    {
        return None;
    }
    (!whole.is_empty() || letter == "R").then(|| {
        (
            [if whole.is_empty() { "0" } else { whole }, ".", places, letter, unit].concat(),
            unit.is_empty(),
        )
    })
}
