//! Telling how text is encoded, for definition files, standard input and tables alike.

use std::borrow::Cow;

/// What Windows-1252 has at 0x80 to 0x9f. The rest of it is Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// UTF-8, UTF-16 or UTF-32. A piece that is not valid UTF-8 is read as Windows-1252.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Encoding {
    /// Bytes in a code unit.
    pub width: usize,
    big_endian: bool,
}

impl Encoding {
    /// The encoding of text that shows no sign of another.
    pub const UTF_8: Self = Self { width: 1, big_endian: false };

    /// Goes by a byte-order mark, or by the zero bytes of a first character in ASCII. Gives `None`
    /// if it needs more bytes, which it never does once a line with text on it is complete.
    pub fn detect(start: &[u8]) -> Option<Self> {
        let (width, big_endian) = match start {
            [] | [_] | [0xff, 0xfe] | [0xff, 0xfe, _] | [_, 0] | [_, 0, _] => return None,
            [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => (4, false),
            [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => (4, true),
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => (2, false),
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => (2, true),
            _ => return Some(Self::UTF_8),
        };
        Some(Self { width, big_endian })
    }

    /// As [`detect`](Self::detect), where no more bytes will come.
    pub fn of_whole(bytes: &[u8]) -> Self {
        let padded = || Self::detect(&[bytes, b"  "].concat());
        Self::detect(bytes).or_else(padded).unwrap_or(Self::UTF_8)
    }

    /// The value of the code unit in `bytes`.
    pub fn unit(self, bytes: &[u8]) -> u32 {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        if self.big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
    }

    /// How many of `bytes` are whole characters of UTF-16 or UTF-32. The rest must wait for more.
    pub fn whole_len(self, bytes: &[u8]) -> usize {
        let len = bytes.len() - bytes.len() % self.width;
        let is_half_a_pair = self.width == 2
            && len > 0
            && (0xd800..0xdc00).contains(&self.unit(&bytes[len - 2..len]));
        if is_half_a_pair { len - 2 } else { len }
    }

    /// Adds `bytes` to `text`, with U+FFFD for what is malformed. Gives the place in `text` of the
    /// first such fault.
    pub fn decode(self, bytes: &[u8], text: &mut String) -> Option<usize> {
        let mut fault = None;
        let mut push = |text: &mut String, c: Option<char>| {
            if c.is_none() {
                fault.get_or_insert(text.len());
            }
            text.push(c.unwrap_or(char::REPLACEMENT_CHARACTER));
        };
        let units = bytes.chunks_exact(self.width).map(|unit| self.unit(unit));
        match self.width {
            1 => text.push_str(&narrow_text(bytes)),
            2 => char::decode_utf16(units.map(|unit| unit as u16)).for_each(|c| push(text, c.ok())),
            _ => units.for_each(|unit| push(text, char::from_u32(unit))),
        }
        if !bytes.len().is_multiple_of(self.width) {
            push(text, None);
        }
        fault
    }

    /// Adds `text` to `bytes`, in this encoding.
    pub fn encode(self, text: &str, bytes: &mut Vec<u8>) {
        let mut push = |unit: u32| match self.big_endian {
            true => bytes.extend(&unit.to_be_bytes()[4 - self.width..]),
            false => bytes.extend(&unit.to_le_bytes()[..self.width]),
        };
        match self.width {
            1 => text.bytes().for_each(|byte| push(byte.into())),
            2 => text.encode_utf16().for_each(|unit| push(unit.into())),
            _ => text.chars().for_each(|c| push(c.into())),
        }
    }
}

/// The text of a line or a cell: UTF-8 if it is valid as that, and otherwise Windows-1252.
#[inline]
pub fn narrow_text(bytes: &[u8]) -> Cow<'_, str> {
    let character = |&byte: &u8| match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    str::from_utf8(bytes).map(Cow::from).unwrap_or_else(|_| {
        bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).iter().map(character).collect()
    })
}

/// The bytes of `text` in Windows-1252, if that has all its characters.
pub fn to_windows_1252(text: &str) -> Option<Vec<u8>> {
    let byte = |c: char| match WINDOWS_1252.iter().position(|&other| other == c) {
        Some(place) => Some(0x80 + place as u8),
        // The Greek letter looks the same as the micro sign, and means the same in a unit.
        None if c == '\u{3bc}' => Some(0xb5),
        None => u8::try_from(c).ok().filter(|byte| !(0x80..0xa0).contains(byte)),
    };
    text.chars().map(byte).collect()
}
