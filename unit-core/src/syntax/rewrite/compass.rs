//! A latitude or a longitude with its hemisphere: `34°15'N`, `W 122°30'`, `45 degrees south`.
//!
//! ```text
//! position = angle hemisphere | hemisphere angle      the angle is in degrees and has no sign
//! ```
//!
//! South and west are negative.

use crate::base::chars;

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

pub(crate) fn compass(text: &str) -> Option<String> {
    let is_mark = |c| matches!(chars::fold(c), '°' | '\'' | '"');
    let in_words =
        |angle: &str| ["deg", "degree", "degrees"].iter().any(|word| angle.ends_with(word));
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
