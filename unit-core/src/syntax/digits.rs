//! One unsigned decimal number, however its digits are grouped.
//!
//! A separator is `.`, `,`, a space or `'`. The last `.` or `,` is the decimal mark if it is the
//! only one of its kind; the others group digits.

use super::Cursor;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::base::small_vec::SmallVec;
use crate::number::{Exact, Natural};

/// `digits * 10^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Decimal {
    /// `None` if they do not fit; [`exact`](Self::exact) then reads them from the text.
    pub digits: Option<u64>,
    pub exponent: i32,
    /// Where the digits and separators are.
    start: u16,
    end: u16,
}

/// A run of digits and the separator before it.
#[derive(Clone, Copy)]
struct Run {
    separator: char,
    len: usize,
}

impl Decimal {
    pub const fn new(digits: u64, exponent: i32) -> Self {
        Self { digits: Some(digits), exponent, start: 0, end: 0 }
    }

    pub const fn whole(digits: u64) -> Self {
        Self::new(digits, 0)
    }

    pub fn is_less_than(&self, other: &Self, text: &str) -> bool {
        match (self.digits, other.digits) {
            (Some(a), Some(b)) if self.exponent == other.exponent => a < b,
            _ => self.exact(text).sub(&other.exact(text)).is_negative(),
        }
    }

    pub fn exact(&self, text: &str) -> Exact {
        let digits = self.digits.map(|digits| Natural::new(digits.into())).unwrap_or_else(|| {
            let digits =
                text[self.start as usize..self.end as usize].bytes().filter(u8::is_ascii_digit);
            let ten = Natural::new(10);
            digits.fold(Natural::ZERO, |number, digit| {
                number.mul(&ten).add(&Natural::new((digit - b'0').into()))
            })
        });
        Exact::decimal(digits, self.exponent)
    }
}

impl Cursor<'_> {
    /// Takes the commonest kind of number, `12` or `12.5`, where no more of a number can follow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn plain_decimal(&mut self) -> Option<Decimal> {
        let (mut digits, mut len, mut point) = (0u64, 0, 0);
        loop {
            match self.byte(len) {
                digit @ b'0'..=b'9' => {
                    digits = digits.wrapping_mul(10).wrapping_add((digit - b'0') as u64)
                }
                b'.' if point == 0 && len > 0 => point = len + 1,
                _ => break,
            }
            len += 1;
        }
        let next = len + (self.byte(len) == b' ') as usize;
        let ends = match self.byte(next) {
            b'e' | b'E' | b'x' | b'X' => false,
            0 | b'a'..=b'z' | b'A'..=b'Z' | b'%' => true,
            lead => matches!(&[lead, self.byte(next + 1)], b"\xc2\xb0" | b"\xc2\xb5"), // ° and µ
        };
        if !ends || len == 0 || len > 19 {
            return None;
        }
        self.at += len;
        Some(Decimal::new(digits, if point == 0 { 0 } else { point as i32 - len as i32 }))
    }

    pub fn decimal(&mut self) -> Result<Decimal> {
        let start = self.at;
        let mut digits = Some(0);
        let mut runs =
            SmallVec::<Run, 8>::filled(Run { separator: '\0', len: self.run(&mut digits) }, 1);
        while let Some(separator) = self.separator(&runs) {
            self.bump();
            runs.push(Run { separator, len: self.run(&mut digits) });
        }
        if runs.iter().all(|run| run.len == 0) {
            self.at = start;
            return Err(self.missing_number());
        }
        let places = self.decimal_places(&runs, start)?;
        let mut decimal = Decimal {
            digits,
            exponent: -(places as i32),
            start: start as u16,
            end: self.at as u16,
        };
        if matches!(self.peek(), 'e' | 'E') {
            let mut ahead = self.next();
            let negative = ahead.eat_sign();
            if ahead.at_digit() {
                *self = ahead;
                self.shift(&mut decimal, negative, start)?;
            }
        }
        Ok(decimal)
    }

    /// Takes the digits of a power of ten and applies it.
    pub(super) fn shift(
        &mut self,
        decimal: &mut Decimal,
        negative: bool,
        start: usize,
    ) -> Result<()> {
        let power = self.whole_number();
        decimal.exponent += if negative { -power } else { power };
        if decimal.digits == Some(0) {
            decimal.exponent = 0;
        } else if power > limits::DECIMAL_EXPONENT {
            let (number, limit) = (Quoted(self.since(start)), limits::DECIMAL_EXPONENT);
            let message =
                format!("{number} is out of range: its exponent is past the limit of ±{limit}");
            return Err(self.error(ErrorKind::OutOfRange, start, message));
        }
        Ok(())
    }

    /// Takes ordinary or superscript digits. The value stops growing at a size past every limit.
    pub fn whole_number(&mut self) -> i32 {
        let raised = !self.at_digit();
        let mut value = 0;
        while let Some(c) =
            if raised { crate::base::chars::superscript(self.peek()) } else { Some(self.peek()) }
            && let Some(digit) = c.to_digit(10)
        {
            value = (value * 10 + digit as i32).min(100_000_000);
            self.bump();
        }
        value
    }

    /// Takes digits, with `_` between them, onto the end of `digits`, and counts them.
    fn run(&mut self, digits: &mut Option<u64>) -> usize {
        let mut len = 0;
        loop {
            match self.byte(0) {
                digit @ b'0'..=b'9' => {
                    *digits = digits.and_then(|digits| {
                        digits.checked_mul(10)?.checked_add((digit - b'0').into())
                    });
                    len += 1;
                }
                b'_' if len > 0 && self.next().at_digit() => {}
                _ => return len,
            }
            self.at += 1;
        }
    }

    /// The separator here, if the number goes on past it.
    fn separator(&self, runs: &[Run]) -> Option<char> {
        let (separator, after) = (self.peek(), self.next());
        let (count, last) = (after.digits_ahead(), runs[runs.len() - 1]);
        let beyond = Cursor { at: after.at + count, ..after };
        let marked = runs.iter().any(|run| matches!(run.separator, '.' | ','));
        let goes_on = match separator {
            '.' => count > 0 || (!marked && last.len > 0),
            ',' => count > 0 && last.len > 0,
            // `3 100/200` is a mixed number, though `10 000/2` is none. `5'100"` is feet and inches.
            ' ' | '\''
                if (beyond.peek() == '/' && beyond.next().at_digit() && after.peek() != '0')
                    || (separator == '\'' && beyond.at_inch_mark()) =>
            {
                false
            }
            // After the decimal mark the last group may be short, once grouping is evident.
            ' ' if marked => {
                last.len == 3
                    && (count == 3
                        || (last.separator == ' '
                            && matches!(count, 1 | 2 | 4)
                            && beyond.peek() != '/'))
            }
            ' ' | '\'' => !marked && count == 3 && (1..=3).contains(&last.len),
            _ => false,
        };
        goes_on.then_some(separator)
    }

    /// Whether this is a `"`, or the `''` that is typed for one.
    fn at_inch_mark(&self) -> bool {
        self.peek() == '"' || (self.peek() == '\'' && self.next().peek() == '\'')
    }

    /// Finds the decimal mark, checks the groups before it, and counts the digits after it.
    fn decimal_places(&self, runs: &[Run], start: usize) -> Result<usize> {
        let text = self.since(start);
        let mark = runs.iter().rposition(|run| matches!(run.separator, '.' | ','));
        let mark = mark
            .filter(|&mark| runs[..mark].iter().all(|run| run.separator != runs[mark].separator));
        let (whole, fraction) = runs.split_at(mark.unwrap_or(runs.len()));
        let could_lead_groups = (1..=3).contains(&whole[0].len) && !text.starts_with('0');
        match (whole, fraction) {
            ([_], [Run { separator: ',', len: 3 }]) if could_lead_groups => {
                let (before, after) = text.split_once(',').unwrap_or((text, ""));
                let places = after.trim_end_matches('0');
                let point = if places.is_empty() { "" } else { "." };
                let message =
                    format!("{} could be {before}{after} or {before}{point}{places}", Quoted(text));
                Err(self
                    .error(ErrorKind::Ambiguous, start, message)
                    .with_help("write it without the comma"))
            }
            ([_], _) => Ok(fraction.iter().map(|run| run.len).sum()),
            ([first, middle @ .., last], _) if could_lead_groups && last.len == 3 => {
                // Indian grouping has pairs before the last three digits: 12,34,567.
                let all = |len| {
                    middle.iter().all(|run| run.len == len && run.separator == last.separator)
                };
                if all(3) || (all(2) && first.len <= 2 && last.separator == ',') {
                    return Ok(fraction.iter().map(|run| run.len).sum());
                }
                Err(self.badly_grouped(start))
            }
            _ => Err(self.badly_grouped(start)),
        }
    }

    #[cold]
    fn missing_number(&self) -> Error {
        let mut end = *self;
        while end.peek().is_alphabetic() {
            end.bump();
        }
        match end.since(self.at) {
            "" => self.expected("a number"),
            word => end
                .error(
                    ErrorKind::Syntax,
                    self.at,
                    format!("expected a number, found {}", Quoted(word)),
                )
                .with_help("a quantity is a number in digits and then a unit"),
        }
    }

    fn badly_grouped(&self, start: usize) -> Error {
        self.error(
            ErrorKind::Syntax,
            start,
            format!("{} is not a number", Quoted(self.since(start))),
        )
        .with_help("digits are grouped in threes, with one decimal mark after the groups")
    }
}
