//! The number at the head of a quantity.

use super::{Cursor, Decimal};
use crate::base::chars;
use crate::base::error::{ErrorKind, Quoted, Result};
use crate::number::Exact;

/// `±(value + numerator / denominator)`, or `±(value / denominator)` without a numerator.
#[derive(Clone, Copy)]
pub(crate) struct Number {
    pub negative: bool,
    pub value: Decimal,
    pub fraction: Option<(Option<Decimal>, Decimal)>,
}

impl Number {
    pub fn exact(&self, text: &str) -> Exact {
        let value = self.value.exact(text);
        let magnitude = match self.fraction {
            None => value,
            Some((None, denominator)) => value.div(&denominator.exact(text)),
            Some((Some(numerator), denominator)) => {
                value.add(&numerator.exact(text).div(&denominator.exact(text)))
            }
        };
        magnitude.negated_if(self.negative)
    }
}

impl Cursor<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn number(&mut self) -> Result<Number> {
        match self.plain_decimal() {
            Some(value) => Ok(Number { negative: false, value, fraction: None }),
            None => self.any_number(),
        }
    }

    fn any_number(&mut self) -> Result<Number> {
        self.skip_spaces();
        let negative = self.eat_sign();
        self.skip_spaces();
        if let Some(value) = self.plain_decimal() {
            return Ok(Number { negative, value, fraction: None });
        }
        let start = self.at;
        let alone = self.typeset_fraction().is_some();
        let value = if alone { Decimal::whole(0) } else { self.scientific()? };
        let is_whole = !self.since(start).contains(['.', ',', 'e', 'E']);
        let mut fraction = None;
        let slash = self.past_spaces();
        if is_whole && let Some((numerator, denominator)) = self.fraction_after_whole()? {
            fraction = Some((Some(numerator), denominator));
        } else if slash.peek() == '/' && slash.next().past_spaces().at_number() {
            *self = slash.next().past_spaces();
            let below = self.at;
            fraction = Some((None, self.scientific()?));
            self.refuse_product_below(start, below)?;
            self.refuse_flattened(start)?;
        }
        if let Some((numerator, denominator)) = fraction {
            let text = Quoted(self.since(start));
            if denominator.digits == Some(0) {
                return Err(self.error(
                    ErrorKind::OutOfRange,
                    start,
                    format!("{text} divides by zero"),
                ));
            }
            if numerator.is_some_and(|above| !above.is_less_than(&denominator, self.text)) {
                let message =
                    format!("{text} is not a mixed number, because its fraction is not below one");
                return Err(self.error(ErrorKind::Syntax, start, message));
            }
        }
        Ok(Number { negative, value, fraction })
    }

    /// The `½` of `1½`, or the `1/2` of `1 1/2` and `1-1/2`.
    fn fraction_after_whole(&mut self) -> Result<Option<(Decimal, Decimal)>> {
        let mut ahead = if self.peek() == '-' { self.next() } else { self.past_spaces() };
        if let Some((numerator, denominator, end)) = ahead.typeset_fraction() {
            *self = end;
            return Ok(Some((Decimal::whole(numerator), Decimal::whole(denominator))));
        }
        let slash = Cursor { at: ahead.at + ahead.digits_ahead(), ..ahead }.past_spaces();
        if !ahead.at_digit() || slash.peek() != '/' || !slash.next().past_spaces().at_digit() {
            return Ok(None);
        }
        let numerator = ahead.decimal()?;
        *self = slash.next().past_spaces();
        Ok(Some((numerator, self.decimal()?)))
    }

    /// At `½` or `¹⁄₂`: the numerator, the denominator and the place after them.
    pub(super) fn typeset_fraction(mut self) -> Option<(u64, u64, Self)> {
        if self.byte(0).is_ascii() {
            return None;
        } else if let Some((numerator, denominator)) = chars::fraction(self.peek()) {
            return Some((numerator, denominator, self.next()));
        }
        let numerator = self.small_digits(chars::superscript)?;
        let denominator = self.eat('/').then(|| self.small_digits(chars::subscript))??;
        Some((numerator, denominator, self))
    }

    /// Takes up to nine raised or lowered digits.
    fn small_digits(&mut self, plain: fn(char) -> Option<char>) -> Option<u64> {
        let mut value = None;
        for _ in 0..9 {
            let Some(digit) = plain(self.peek()).and_then(|c| c.to_digit(10)) else { break };
            value = Some(value.unwrap_or(0) * 10 + u64::from(digit));
            self.bump();
        }
        value
    }

    /// In `6/2*10^3`, the power of ten could be on either side of the line.
    fn refuse_product_below(&self, start: usize, below: usize) -> Result<()> {
        let mut after = Cursor { at: below, ..*self };
        if after.power_of_ten().is_some() || after.decimal().is_err() || after.at == self.at {
            return Ok(());
        }
        let message = format!(
            "the power of ten in {} could be above the line or below it",
            Quoted(self.since(start))
        );
        Err(self
            .error(ErrorKind::Ambiguous, start, message)
            .with_help("write it with `e`, as in `6e3/2` or `6/2e3`"))
    }

    /// A typeset `3½` that is copied as plain text becomes `31⁄2`, with the fraction slash.
    fn refuse_flattened(&self, start: usize) -> Result<()> {
        let text = self.since(start);
        let Some((above, below)) = text.split_once('\u{2044}') else { return Ok(()) };
        let (Ok(numerator), Ok(denominator)) = (above.parse::<u64>(), below.parse::<u64>()) else {
            return Ok(());
        };
        let is_proper = |&cut: &usize| {
            !above[cut..].starts_with('0')
                && above[cut..].parse().is_ok_and(|n: u64| n < denominator)
        };
        match (1..above.len()).find(is_proper).filter(|_| numerator > denominator) {
            None => Ok(()),
            Some(cut) => {
                let (whole, rest) = above.split_at(cut);
                let message = format!(
                    "{} could be `{whole} {rest}/{below}` or `{above}/{below}`",
                    Quoted(text)
                );
                Err(self.error(ErrorKind::Ambiguous, start, message))
            }
        }
    }

    fn scientific(&mut self) -> Result<Decimal> {
        let start = self.at;
        let (mut decimal, ten) = match self.power_of_ten() {
            Some(ten) => (Decimal::whole(1), Some(ten)),
            None => {
                let decimal = self.decimal()?;
                let times = self.past_spaces();
                let multiplies = matches!(times.peek(), '*' | '·' | 'x' | 'X');
                (decimal, times.next().past_spaces().power_of_ten().filter(|_| multiplies))
            }
        };
        if let Some((digits, negative, bracketed)) = ten {
            *self = digits;
            self.shift(&mut decimal, negative, start)?;
            if bracketed && !self.eat(')') {
                return Err(self.expected("`)` after a whole power of ten"));
            }
            if matches!(self.peek(), '.' | ',') && self.next().at_digit() {
                return Err(self.expected("a whole power of ten"));
            }
        }
        Ok(decimal)
    }

    /// At `10^-3`, `10^(-3)` or `10⁻³`: the place of the exponent's digits, whether it is
    /// negative, and whether it is in brackets.
    fn power_of_ten(mut self) -> Option<(Self, bool, bool)> {
        if !(self.eat('1') && self.eat('0')) {
            return None;
        }
        if self.typeset_fraction().is_none()
            && let Some(negative) = self.superscript_sign()
        {
            return Some((self, negative, false));
        }
        let bracketed = self.power_sign().then(|| self.eat('('))?;
        let negative = self.eat_sign();
        self.at_digit().then_some((self, negative, bracketed))
    }
}
