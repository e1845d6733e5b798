//! A quantity with its uncertainty, split into two ordinary quantities.
//!
//! ```text
//! measured = number mark number [unit]                      9.81 ± 0.02 m/s^2
//!          | "(" number mark number ")" [power] [unit]      (1.23 ± 0.02)e-6 m
//!          | decimal "(" decimal ")" [power] [unit]         9.81(2) m/s^2
//!          | quantity mark quantity                         5 V ± 20 mV, 10 kΩ ±5%
//!          | quantity "(" mark quantity ")"                 5 V (±2%)
//! mark     = "±" | "+/-" | "+-"
//! ```

use super::{Cursor, Number};
use crate::base::chars::superscript;
use crate::base::error::{Error, ErrorKind, Quoted, Result};

/// What stands between a value and its uncertainty.
pub(super) const MARKS: &[&str] = &["±", "+/-", "+-"];

/// The text of a value, and that of its uncertainty.
pub(crate) struct Tolerance {
    pub value: String,
    pub uncertainty: String,
    /// Whether one unit was written for both.
    pub shares_unit: bool,
}

impl Tolerance {
    pub fn split(text: &str) -> Result<Self> {
        let start = Cursor::new(text)?.past_spaces();
        if start.peek() == '(' {
            return bracketed(start.next());
        }
        let mut end = start;
        let number = end.number()?;
        let written = end.since(start.at).trim_end();
        match end.past_spaces().after_mark() {
            Some(after) => unit_after_both(written, after),
            None => concise(written, number, end.past_spaces()).unwrap_or_else(|| apart(end)),
        }
    }

    /// Two numbers, and the text from `rest` on that belongs to both.
    fn sharing(value: &str, uncertainty: &str, rest: Cursor<'_>) -> Result<Self> {
        if rest.past_spaces().at_number() || matches!(rest.peek(), '.' | ',') {
            return Err(rest.past_spaces().expected("a unit"));
        }
        let unit = &rest.text[rest.at..];
        let (value, uncertainty) = (format!("{value}{unit}"), format!("{uncertainty}{unit}"));
        Ok(Self { value, uncertainty, shares_unit: true })
    }
}

impl<'a> Cursor<'a> {
    fn after_mark(self) -> Option<Self> {
        MARKS.iter().find_map(|mark| {
            let mut end = self;
            mark.chars().all(|c| end.eat(c)).then(|| end.past_spaces())
        })
    }

    /// Takes a number, and gives its text.
    fn number_text(&mut self) -> Result<&'a str> {
        let start = self.past_spaces().at;
        self.number().map(|_| self.since(start).trim_end())
    }

    fn closing_bracket(mut self) -> Result<Self> {
        self.skip_spaces();
        if self.eat(')') { Ok(self) } else { Err(self.expected("`)`")) }
    }
}

/// `(9.81 ± 0.02) m/s^2`, from inside the bracket.
fn bracketed(mut cursor: Cursor<'_>) -> Result<Tolerance> {
    let value = cursor.number_text()?;
    cursor.skip_spaces();
    let mut cursor = cursor.after_mark().ok_or_else(|| cursor.expected("`±`"))?;
    let uncertainty = cursor.number_text()?;
    Tolerance::sharing(value, uncertainty, cursor.closing_bracket()?)
}

/// `9.81 ± 0.02 m/s^2`, from after the mark.
fn unit_after_both(value: &str, mut cursor: Cursor<'_>) -> Result<Tolerance> {
    let start = cursor.at;
    let uncertainty = cursor.number_text()?;
    // `2e-7` is one number, but the power of `0.02e-5` or `2 × 10^-5` was likely meant for both.
    let is_one_number = uncertainty.contains(['e', 'E']) && !uncertainty.starts_with(['0', '.']);
    if has_power(uncertainty) && !is_one_number && !has_power(value) {
        let message =
            format!("the power of ten in {} could belong to the value too", Quoted(uncertainty));
        return Err(cursor
            .error(ErrorKind::Ambiguous, start, message)
            .with_help("put both numbers in brackets, as in `(1.23 ± 0.02)e-5 m`"));
    }
    if cursor.past_spaces().peek() == '%' {
        let message = "the `%` could be the unit of both numbers, or mean a share of the value";
        return Err(cursor
            .past_spaces()
            .next()
            .error(ErrorKind::Ambiguous, start, message)
            .with_help("write `(45 ± 2) %` for the first, and for the second give the value its unit, as in `10 kΩ ±5%`"));
    }
    Tolerance::sharing(value, uncertainty, cursor)
}

/// `9.81(2) m/s^2`, if `after` is at such a bracket. Whole digits count in the value's last places.
fn concise(written: &str, number: Number, after: Cursor<'_>) -> Option<Result<Tolerance>> {
    // In `6.674 30(15)`, only the bracket shows that the short group belongs to the number.
    let group = if number.value.exponent == -3 { after.digits_ahead() } else { 0 };
    let bracket = Cursor { at: after.at + group, ..after };
    let mut inside = bracket.next();
    (bracket.peek() == '(' && inside.at_number()).then_some(())?;
    let digits = inside.number_text().ok()?;
    // Anything else in the bracket is a unit, as in `5 (1/s)`.
    let rest = inside.closing_bracket().ok()?;
    if number.fraction.is_some() || has_power(written) {
        return Some(Err(misplaced_digits(rest, bracket.at)));
    }
    let uncertainty = match digits.bytes().all(|byte| byte.is_ascii_digit()) {
        true => with_places(digits, number.value.exponent.unsigned_abs() as usize + group),
        false => digits.to_owned(),
    };
    Some(Tolerance::sharing(&format!("{written}{}", bracket.since(after.at)), &uncertainty, rest))
}

/// Whether the text of a number has a power of ten.
fn has_power(number: &str) -> bool {
    number.contains(['e', 'E', '^', '*']) || number.ends_with(|c| superscript(c).is_some())
}

#[cold]
fn misplaced_digits(end: Cursor<'_>, start: usize) -> Error {
    end.error(ErrorKind::Syntax, start, "an uncertainty in brackets follows a plain decimal")
        .with_help("put a power of ten after the brackets, as in `1.23(2)e-5 m`")
}

/// Whole digits, moved so many places behind the decimal point.
fn with_places(digits: &str, places: usize) -> String {
    if places == 0 {
        return digits.to_owned();
    }
    let padded = format!("{digits:0>width$}", width = places + 1);
    let (whole, fraction) = padded.split_at(padded.len() - places);
    format!("{whole}.{fraction}")
}

/// `5 V ± 20 mV` or `5 V (±2%)`, from somewhere in the value.
fn apart(mut cursor: Cursor<'_>) -> Result<Tolerance> {
    let text = cursor.text;
    while !cursor.is_done() {
        let is_bracket = cursor.peek() == '(';
        let mark = if is_bracket { cursor.next().past_spaces() } else { cursor };
        if let Some(after) = mark.after_mark() {
            let rest = text[after.at..].trim_end();
            let end = Cursor { at: text.len(), ..cursor };
            let uncertainty = match is_bracket {
                true => rest.strip_suffix(')').ok_or_else(|| end.expected("`)`"))?,
                false => rest,
            };
            let (value, uncertainty) = (cursor.since(0).trim_end().into(), uncertainty.into());
            return Ok(Tolerance { value, uncertainty, shares_unit: false });
        }
        cursor.bump();
    }
    Err(cursor
        .error(ErrorKind::Syntax, 0, "a measured quantity needs its uncertainty")
        .with_help("write it as in `9.81 ± 0.02 m/s^2`, `9.81(2) m/s^2` or `10 kΩ ±5%`, or with `± 0` if it is exact"))
}
