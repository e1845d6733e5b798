//! From a file's bytes to text with plain line ends, however an editor saved it.

use super::encoding::{Encoding, narrow_text};

/// What is malformed becomes U+FFFD, which the parser refuses where it matters.
pub(super) fn decode(bytes: &[u8]) -> String {
    let (encoding, mut text) = (Encoding::of_whole(bytes), String::with_capacity(bytes.len()));
    if encoding == Encoding::UTF_8 {
        // Line by line, so that one stray byte does not garble the UTF-8 elsewhere.
        text.extend(bytes.split_inclusive(|&byte| byte == b'\n').map(narrow_text));
    } else {
        encoding.decode(bytes, &mut text);
    }
    tidy(&text)
}

/// Makes every line end `\n`, and drops byte-order marks and the end-of-file mark of DOS.
pub(super) fn tidy(text: &str) -> String {
    let (mut tidy, mut before) = (String::with_capacity(text.len()), ' ');
    for c in text.chars() {
        match c {
            '\u{feff}' => continue,
            '\n' if before == '\r' => {}
            '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => tidy.push('\n'),
            _ => tidy.push(c),
        }
        before = c;
    }
    while tidy.ends_with('\x1a') {
        tidy.pop();
    }
    tidy
}
