//! The power after a unit.

use super::Cursor;
use crate::base::chars;
use crate::base::error::{ErrorKind, Quoted, Result};
use crate::number::{Exponent, exponent_limit};

impl Cursor<'_> {
    /// Takes `^` or `**` with the spaces around it.
    #[inline]
    pub(super) fn power_sign(&mut self) -> bool {
        let mut ahead = self.past_spaces();
        let found = ahead.eat('^') || (ahead.eat('*') && ahead.eat('*'));
        if found {
            *self = ahead.past_spaces();
        }
        found
    }

    /// At a superscript number, takes its sign and tells whether it is negative.
    pub(super) fn superscript_sign(&mut self) -> Option<bool> {
        // Many fonts have no raised minus, so `m-¹` is typed too.
        let first = chars::superscript(self.peek()).or((self.peek() == '-').then_some('-'))?;
        if !first.is_ascii_digit() {
            chars::superscript(self.next().peek()).filter(char::is_ascii_digit)?;
            self.bump();
        }
        Some(first == '-')
    }

    /// Takes a power, if one is here. A `bare` one, as in `m2`, only follows a name directly.
    pub fn power(&mut self, bare: bool) -> Result<Option<Exponent>> {
        let start = self.at;
        let exponent = if self.power_sign() {
            self.written_power()?
        } else if let Some(negative) = self.superscript_sign() {
            let size = self.whole_number();
            Some(Exponent::whole(if negative { -size } else { size }))
        } else if bare && (self.at_digit() || (self.peek() == '-' && self.next().at_digit())) {
            let negative = self.eat_sign();
            let size = self.whole_number();
            if !(1..=9).contains(&size)
                || (matches!(self.peek(), '.' | ',') && self.next().at_digit())
            {
                let message = format!(
                    "{} directly after a unit is not understood",
                    Quoted(self.since(start))
                );
                let help = "give that number a unit, or write a power with `^`";
                return Err(self.error(ErrorKind::Syntax, start, message).with_help(help));
            }
            Some(Exponent::whole(if negative { -size } else { size }))
        } else {
            return Ok(None);
        };
        match exponent {
            Some(exponent) if exponent.is_allowed() => Ok(Some(exponent)),
            _ => Err(exponent_limit().at(self.text, start..self.at)),
        }
    }

    /// The part after `^`. `None` is an exponent too large to hold.
    fn written_power(&mut self) -> Result<Option<Exponent>> {
        let start = self.at;
        let Some(close) = [('(', ')'), ('{', '}')]
            .into_iter()
            .find_map(|(open, close)| self.eat(open).then_some(close))
        else {
            let (numerator, denominator) = self.signed()?;
            self.refuse_bare_fraction(start, numerator)?;
            return Ok(if denominator == 1 {
                Some(Exponent::whole(numerator as i32))
            } else {
                Exponent::new(numerator, denominator)
            });
        };
        let (a, b) = self.signed()?;
        self.skip_spaces();
        let (c, d) = if self.eat('/') { self.signed()? } else { (1, 1) };
        self.skip_spaces();
        if !self.eat(close) {
            return Err(self.expected(&format!("`{close}` after the exponent")));
        }
        if c == 0 {
            return Err(self.error(ErrorKind::OutOfRange, start, "the exponent divides by zero"));
        }
        Ok(Exponent::new(a, b).zip(Exponent::new(d, c)).and_then(|(above, below)| above.mul(below)))
    }

    /// `Hz^1/2` is a root to some and a half to others, whereas `m^3/24 h` is plain.
    fn refuse_bare_fraction(&self, start: usize, numerator: i64) -> Result<()> {
        if self.peek() != '/' || !self.next().at_digit() {
            return Ok(());
        }
        let end = Cursor { at: self.next().at + self.next().digits_ahead(), ..*self };
        if numerator.abs() != 1 && (end.past_spaces().at_letter() || end.peek() == '.') {
            return Ok(());
        }
        let (whole, above, below) =
            (end.since(start), self.since(start), end.since(self.next().at));
        let message =
            format!("`^{whole}` could be the power `^({whole})`, or `^{above}` divided by {below}");
        Err(end
            .error(ErrorKind::Ambiguous, start, message)
            .with_help("add brackets")
            .with_suggestion(format!("({whole})")))
    }

    /// A signed decimal, as a numerator and a denominator.
    fn signed(&mut self) -> Result<(i64, i64)> {
        self.skip_spaces();
        let negative = self.eat_sign();
        self.skip_spaces();
        if let Some((numerator, denominator)) = chars::fraction(self.peek()) {
            self.bump();
            return Ok((if negative { -1 } else { 1 } * numerator as i64, denominator as i64));
        }
        if !(self.at_digit() || (self.peek() == '.' && self.next().at_digit())) {
            return Err(self.expected("a number as the exponent"));
        }
        let start = self.at;
        let (mut numerator, mut denominator) = (self.whole_number() as i64, 1);
        if self.peek() == '.' && self.next().at_digit() {
            self.bump();
            let places = self.digits_ahead();
            let fraction = self.whole_number() as i64;
            if places > 8 {
                return Err(exponent_limit().at(self.text, start..self.at));
            }
            denominator = 10i64.pow(places as u32);
            numerator = numerator * denominator + fraction;
        }
        Ok((if negative { -numerator } else { numerator }, denominator))
    }
}
