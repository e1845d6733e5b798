//! Hemisphere: `34°15'N` and `W 122°30'` are angles, of which south and west are negative.
//!
//! The letters are units too, so the angle must be in degrees and have no sign of its own.

use crate::base::chars;
use crate::catalog::Catalog;

const HEMISPHERES: [(&str, &str); 8] = [
    ("N", ""),
    ("E", ""),
    ("S", "-"),
    ("W", "-"),
    ("north", ""),
    ("east", ""),
    ("south", "-"),
    ("west", "-"),
];

pub(super) fn signed(catalog: &Catalog, text: &str) -> Option<String> {
    let is_mark = |c| matches!(chars::fold(c), '°' | '\'' | '"');
    let in_words = |angle: &str| catalog.list("degree_words").any(|word| angle.ends_with(word));
    HEMISPHERES.iter().find_map(|&(name, sign)| {
        let (before, last) =
            text.split_at_checked(text.len().checked_sub(name.len())?).unwrap_or_default();
        // A small `s` is a second, so only the words may be in any case.
        let angle = match last == name || (name.len() > 1 && last.eq_ignore_ascii_case(name)) {
            true => before.trim_end_matches([' ', '_']),
            false => text.strip_prefix(name)?.trim_start(),
        };
        let in_marks = angle.ends_with(is_mark) && angle.contains(|c| chars::fold(c) == '°');
        let is_angle =
            angle.starts_with(|c: char| c.is_ascii_digit()) && (in_marks || in_words(angle));
        is_angle.then(|| [sign, angle].concat())
    })
}
