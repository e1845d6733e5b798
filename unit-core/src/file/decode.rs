//! From a file's bytes to text with plain line ends, however an editor saved it.

/// What Windows-1252 has at 0x80 to 0x9f. The rest of it is Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub(super) fn decode(bytes: &[u8]) -> String {
    // A file without a byte-order mark shows its width by the zero bytes in its first character.
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => wide(bytes, 4, false),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => wide(bytes, 4, true),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => wide(bytes, 2, false),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => wide(bytes, 2, true),
        // Line by line, so that one stray byte does not garble the UTF-8 elsewhere.
        _ => bytes.split_inclusive(|&byte| byte == b'\n').map(narrow).collect(),
    };
    tidy(&text)
}

/// Makes every line end `\n`, and drops byte-order marks and the end-of-file mark of DOS.
pub(super) fn tidy(text: &str) -> String {
    let text = text.trim_end_matches('\x1a').replace('\u{feff}', "").replace("\r\n", "\n");
    text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
}

fn narrow(line: &[u8]) -> String {
    let windows = |&byte: &u8| match byte {
        0x80..0xa0 => {
            WINDOWS_1252.chars().nth(byte as usize - 0x80).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        _ => byte as char,
    };
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    str::from_utf8(line).map_or_else(|_| line.iter().map(windows).collect(), str::to_owned)
}

/// UTF-16 or UTF-32. What is malformed becomes U+FFFD, which the parser refuses where it matters.
fn wide(bytes: &[u8], width: usize, big_endian: bool) -> String {
    let units = bytes.chunks(width).map(|chunk| {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        match big_endian {
            _ if chunk.len() < width => char::REPLACEMENT_CHARACTER.into(),
            true => chunk.iter().fold(0, append),
            false => chunk.iter().rev().fold(0, append),
        }
    });
    if width == 4 {
        units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    } else {
        String::from_utf16_lossy(&units.map(|unit| unit as u16).collect::<Vec<_>>())
    }
}
