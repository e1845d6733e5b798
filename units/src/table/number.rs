//! The number in a cell, with its decimal mark and any marks between its thousands.

use super::error::{Error, ErrorKind, Remedy, Result};
use std::format;
use std::string::String;
use std::vec::Vec;
use unit_core::internal::CellNumber;

/// From here on a number may have lost digits, which are too small to matter to a float.
pub(super) const MANY_DIGITS: u128 = 10_u128.pow(37);

/// Reads the common form: a sign, digits with perhaps `mark` among them, and an exponent.
#[inline]
pub(super) fn plain(cell: &[u8], mark: u8) -> Option<CellNumber> {
    let (is_negative, rest) = signed(cell);
    let mut short = 0;
    let (whole, rest) = take_digits(rest, &mut short);
    let (places, rest) = match rest {
        [first, after @ ..] if *first == mark => take_digits(after, &mut short),
        _ => (&[][..], rest),
    };
    let (digits, exponent) = match whole.len() + places.len() {
        0 => return None,
        1..=19 => (short.into(), -(places.len() as i32)),
        _ => many_digits(whole, places),
    };
    let exponent = if rest.is_empty() { exponent } else { exponent.saturating_add(power(rest)?) };
    let exponent = exponent.clamp(-CellNumber::LARGEST_EXPONENT, CellNumber::LARGEST_EXPONENT);
    Some(CellNumber { is_negative, digits, exponent })
}

/// Parts the digits at the start of `text` from the rest, and appends them to `value`. That is
/// right for as many as a `u64` holds.
#[inline]
fn take_digits<'a>(text: &'a [u8], value: &mut u64) -> (&'a [u8], &'a [u8]) {
    let mut count = 0;
    while let Some(digit @ 0..=9) = text.get(count).map(|byte| byte.wrapping_sub(b'0')) {
        *value = value.wrapping_mul(10).wrapping_add(digit.into());
        count += 1;
    }
    text.split_at(count)
}

/// The first 38 digits, and the power of ten of the last of them.
#[cold]
fn many_digits(whole: &[u8], places: &[u8]) -> (u128, i32) {
    let (mut digits, mut exponent) = (0, -(places.len() as i32));
    for digit in whole.iter().chain(places).map(|byte| u128::from(byte - b'0')) {
        if digits < MANY_DIGITS {
            digits = digits * 10 + digit;
        } else {
            // What is dropped must not leave the number looking round.
            (digits, exponent) = (digits | u128::from(digit != 0), exponent + 1);
        }
    }
    (digits, exponent)
}

#[inline]
fn signed(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

/// The value of an exponent such as `E+03`.
fn power(text: &[u8]) -> Option<i32> {
    let [b'e' | b'E', rest @ ..] = text else { return None };
    let (is_negative, digits) = signed(rest);
    let append = |size: i32, &byte: &u8| {
        byte.is_ascii_digit().then(|| size.saturating_mul(10).saturating_add((byte - b'0').into()))
    };
    let size = digits.iter().try_fold(0, append).filter(|_| !digits.is_empty())?;
    Some(if is_negative { -size } else { size })
}

/// Reads a number whose thousands may be parted by spaces, apostrophes or the other mark.
fn with_groups(text: &str, mark: u8) -> Option<CellNumber> {
    let text = text.replace('−', "-");
    let end = text.find([char::from(mark), 'e', 'E']).unwrap_or(text.len());
    let (whole, rest) = text.split_at(end);
    let groups: Vec<_> = whole.split(is_between_groups).collect();
    let first = groups[0].trim_start_matches(['-', '+']);
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    if groups.len() > 1 && !is_grouped {
        return None;
    }
    plain((groups.concat() + rest).as_bytes(), mark)
}

fn is_between_groups(c: char) -> bool {
    matches!(c, '.' | ',' | ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

/// What a cell is if the decimal mark is a point, and if it is a comma.
fn readings(text: &str) -> [Option<CellNumber>; 2] {
    [b'.', b','].map(|mark| with_groups(text, mark))
}

/// Whether a cell is a number by either decimal mark.
pub(super) fn is_number(text: &str) -> bool {
    starts_as_number(text) && readings(text) != [None, None]
}

/// Whether a cell begins as a number does, which dates and quantities do too.
pub(super) fn starts_as_number(text: &str) -> bool {
    let size = text.strip_prefix(['-', '+', '−']).unwrap_or(text);
    size.strip_prefix(['.', ',']).unwrap_or(size).starts_with(|c: char| c.is_ascii_digit())
}

/// Parts a cell such as `3,1 t` into its number and what follows that.
pub(super) fn split_number(text: &str) -> Option<(&str, &str)> {
    let is_inside = |c: char| c.is_ascii_digit() || is_between_groups(c) || "+-−eE".contains(c);
    let longest = &text[..text.find(|c| !is_inside(c)).unwrap_or(text.len())];
    let end = longest.rfind(|c: char| c.is_ascii_digit())? + 1;
    is_number(&text[..end]).then(|| (&text[..end], &text[end..]))
}

/// What some cells show about the marks in their numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct Evidence {
    point: bool,
    comma: bool,
    /// Whether a point or a comma has surely stood between thousands.
    groups: bool,
}

impl Evidence {
    pub fn see(&mut self, cell: &str) {
        let Some((number, rest)) = split_number(cell) else { return };
        // A date or a version is no number with a unit.
        if rest.contains(['.', ',', ':']) {
            return;
        }
        match readings(number) {
            [Some(_), None] => {
                (self.point, self.groups) = (true, self.groups || number.contains(','))
            }
            [None, Some(_)] => {
                (self.comma, self.groups) = (true, self.groups || number.contains('.'))
            }
            _ => {}
        }
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            point: self.point || other.point,
            comma: self.comma || other.comma,
            groups: self.groups || other.groups,
        }
    }

    fn mark(self) -> Option<u8> {
        (self.point != self.comma).then_some(if self.point { b'.' } else { b',' })
    }
}

/// How the numbers of one column are written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Marks {
    /// The decimal mark, if it is known.
    pub decimal: Option<u8>,
    /// Whether the other mark is known to part thousands.
    has_groups: bool,
    /// Whether a point is the decimal mark as long as nothing shows otherwise.
    presumes_point: bool,
}

impl Marks {
    pub fn stated(mark: u8) -> Self {
        Self { decimal: Some(mark), has_groups: true, presumes_point: false }
    }

    /// A column's own cells count first, and then those of the whole table.
    pub fn found(column: Evidence, table: Evidence, separator: u8) -> Self {
        let is_own = column.point || column.comma;
        let evidence = if is_own { column } else { table };
        // Semicolons are what programs write where the comma is the decimal mark.
        let presumes_point = separator != b';' && !evidence.comma;
        let decimal = evidence.mark();
        Self {
            decimal,
            has_groups: is_own
                && decimal.is_some()
                && (column.groups || (table.groups && table.mark() == decimal)),
            presumes_point,
        }
    }

    /// The number that a cell is, if it has the common form.
    #[inline]
    pub fn plain(self, cell: &[u8]) -> Option<CellNumber> {
        match self.decimal {
            Some(mark) => plain(cell, mark),
            None if self.presumes_point => plain(cell, b'.'),
            None => plain(cell, b'.').filter(|_| !cell.contains(&b'.')),
        }
    }

    /// The number that a cell is in any form, or `None` if it is no number.
    #[cold]
    pub fn read(self, text: &str) -> Result<Option<CellNumber>> {
        let refuse = |message: String| {
            Err(Error::new(ErrorKind::Ambiguous, message).with_remedy(Remedy::DecimalMark))
        };
        let [with_point, with_comma] = readings(text);
        let (own, other) = if self.decimal == Some(b',') {
            (with_comma, with_point)
        } else {
            (with_point, with_comma)
        };
        let own_mark = char::from(self.decimal.unwrap_or(b'.'));
        let knows_mark = self.decimal.is_some() || self.presumes_point;
        match (own, other) {
            (None, None) => Ok(None),
            (Some(number), None) => Ok(Some(number)),
            (None, Some(number)) if self.decimal.is_none() => Ok(Some(number)),
            (None, Some(_)) => refuse(format!("the decimal mark of this column is `{own_mark}`")),
            (Some(_), Some(_))
                if own == other || self.has_groups || (knows_mark && text.contains(own_mark)) =>
            {
                Ok(own)
            }
            (Some(_), Some(_)) => {
                let mark = if text.contains('.') { "point" } else { "comma" };
                refuse(format!("the {mark} may be a decimal mark, or may part thousands"))
            }
        }
    }

    /// The marks for a number that replaces `cell`, which may show a mark that was not known.
    #[inline]
    pub fn like(self, cell: &[u8]) -> Self {
        let shown = || cell.iter().rfind(|byte| matches!(byte, b'.' | b',')).copied();
        Self { decimal: self.decimal.or_else(shown), ..self }
    }

    /// Puts the decimal mark into a number that has a point. Where the file will not show which
    /// mark it has, a zero at the end keeps `1.125` from looking like thousands.
    #[inline]
    pub fn respell(self, number: &mut String) {
        if self.decimal.is_none() && !self.presumes_point {
            pad_if_ambiguous(number);
        }
        if self.decimal == Some(b',') {
            *number = number.replace('.', ",");
        }
    }
}

pub(super) fn pad_if_ambiguous(number: &mut String) {
    if number.contains('.') && matches!(readings(number), [Some(_), Some(_)]) {
        number.push('0');
    }
}

/// A number as Rust and the unit language read it, with no exponent unless it is needed.
pub(super) fn standard_text(number: CellNumber) -> String {
    let mut text = String::from(if number.is_negative { "-" } else { "" });
    let digits = format!("{}", number.digits);
    unit_exact::write_decimal(&mut text, &digits, number.exponent, false)
        .expect("a string takes any text");
    text
}

/// As [`standard_text`], with the zeros at the end. They set the size of the uncertainty in `1.50(2)`.
pub(super) fn text_with_all_places(number: CellNumber) -> String {
    let CellNumber { is_negative, digits, exponent } = number;
    let (sign, places) = (if is_negative { "-" } else { "" }, exponent.unsigned_abs() as usize);
    match 10_u128.checked_pow(exponent.unsigned_abs()) {
        _ if exponent == 0 => format!("{sign}{digits}"),
        Some(ten) if exponent < 0 => format!("{sign}{}.{:0places$}", digits / ten, digits % ten),
        _ => format!("{sign}{digits}e{exponent}"),
    }
}

/// The same number with no zeros at the end of its digits, so that equal numbers compare equal.
pub(super) fn reduced(mut number: CellNumber) -> CellNumber {
    if number.digits == 0 {
        return CellNumber { is_negative: false, digits: 0, exponent: 0 };
    }
    while number.digits.is_multiple_of(10) {
        (number.digits, number.exponent) = (number.digits / 10, number.exponent + 1);
    }
    number
}
