//! Full width: `５ ｋｇ` is `5 kg`, as East Asian keyboards type it.
//!
//! Each full-width form of an ASCII character stands for that character, and nothing else changes.

pub(super) fn narrowed(text: &str) -> Option<String> {
    let narrow = |c| match c {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xff01 + '!' as u32),
        _ => None,
    };
    let has_wide = !text.is_ascii() && text.chars().any(|c| narrow(c).is_some());
    has_wide.then(|| text.chars().map(|c| narrow(c).unwrap_or(c)).collect())
}
