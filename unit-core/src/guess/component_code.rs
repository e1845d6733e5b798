//! Component code: a letter stands for the point, as in `4k7`, `n47` and `4n7F` (IEC 60062).
//!
//! Parts lists avoid a point, which is easily lost in print. The letter must have a `@loose` line
//! with `@only codes`, and a unit may follow it only where it is a prefix.

use crate::catalog::Catalog;
use crate::names::{Declares, When};
use crate::syntax::rewrite::split_digits;
use crate::syntax::{Form, key_of_word};

/// The text with a point. Its form says whether the letter is all the unit that it has.
pub(super) fn with_point(catalog: &Catalog, text: &str) -> Option<(String, Form)> {
    let ([whole, letter, places, unit], names) = (split(text)?, &catalog.names);
    let key = key_of_word(letter);
    let mut lines = names.find_hidden(&key);
    lines.retain(|&line| names.kind(line) == Declares::Loose(When::Codes));
    let is_code = if unit.is_empty() {
        !lines.is_empty()
    } else if catalog.lists("point_letters", letter) {
        !matches!(letter, "R" | "r") && (letter == "K" || names.find_prefix(&key).is_some())
    } else {
        // `4m7H` is a code, but `5m2K` is not.
        lines.iter().any(|line| catalog.body(line.unit).strip_prefix(letter) == Some(unit))
    };
    let whole = if whole.is_empty() { "0" } else { whole };
    let form = if unit.is_empty() { Form::Code } else { Form::Quantity };
    is_code.then(|| ([whole, ".", places, letter, unit].concat(), form))
}

/// Whether nobody would mean the text as a unit with a power.
pub(super) fn is_surely_one(catalog: &Catalog, text: &str) -> bool {
    matches!(split(text), Some([whole, letter, _, ""])
        if (!whole.is_empty() || letter == "R") && catalog.lists("point_letters", letter))
}

/// The digits before the letter, the letter, the digits after it, and any unit.
fn split(text: &str) -> Option<[&str; 4]> {
    let (whole, rest) = split_digits(text);
    let after = rest.strip_prefix(char::is_alphabetic)?;
    let (letter, (places, unit)) = (&rest[..rest.len() - after.len()], split_digits(after));
    let unit = unit.trim_start();
    // A code has two digits at least, so `m2` is none.
    let has_digits = !places.is_empty() && (whole.len() + places.len() > 1 || letter == "R");
    (has_digits && unit.chars().all(char::is_alphabetic)).then_some([whole, letter, places, unit])
}
