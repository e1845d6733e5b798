//! From a file's bytes to text with plain line ends, however an editor saved it.

/// What Windows-1252 has at 0x80 to 0x9f. The rest of it is Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

pub(super) fn decode(bytes: &[u8]) -> String {
    // A file without a byte-order mark shows its width by the zero bytes in its first character.
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => wide(bytes, 4, false),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => wide(bytes, 4, true),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => wide(bytes, 2, false),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => wide(bytes, 2, true),
        _ => narrow(bytes),
    };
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

/// UTF-8 or Windows-1252, line by line, so that one stray byte does not garble the UTF-8 elsewhere.
fn narrow(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
        if let Ok(line) = str::from_utf8(line) {
            text.push_str(line);
            continue;
        }
        text.extend(line.iter().copied().map(from_windows_1252));
    }
    text
}

/// The character that a byte is in Windows-1252.
pub fn from_windows_1252(byte: u8) -> char {
    match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}

/// UTF-16 or UTF-32. What is malformed becomes U+FFFD, which the parser refuses where it matters.
fn wide(bytes: &[u8], width: usize, big_endian: bool) -> String {
    let unit = |chunk: &[u8]| {
        let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        if big_endian { chunk.iter().fold(0, push) } else { chunk.iter().rfold(0, push) }
    };
    let units =
        bytes.chunks(width).map(|chunk| if chunk.len() == width { unit(chunk) } else { 0xfffd });
    match width {
        2 => String::from_utf16_lossy(&units.map(|unit| unit as u16).collect::<Vec<_>>()),
        _ => {
            units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
        }
    }
}
