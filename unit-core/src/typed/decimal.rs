//! Typed values that hold a decimal, from text and back with no float on the way.

use super::Notation;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::measure::Measure;
use crate::number::{Exact, Natural, Rational};
use crate::reading::Argument;
use unit_exact::{Big, Fraction, Signed};

impl Notation<'_> {
    /// Reads the nearest decimal in base units. With `in_base`, a bare number is in those units.
    pub fn read_decimal(&self, text: &str, in_base: bool) -> Result<Rational> {
        let catalog = self.registry.catalog();
        let argument = Argument::quantity(catalog, text, true)?;
        let value = match in_base && argument.is_bare() {
            true => argument.amount(catalog)?.value,
            false => self.exact(text)?,
        };
        let fault = match nearest_decimal(&value) {
            Some(decimal) if decimal.numerator != 0 || value.is_zero() => return Ok(decimal),
            Some(_) => "small for a decimal, which has 28 places in base units",
            None => "large for a decimal, which holds up to 7.9e28 in base units",
        };
        let message = format!("{} is too {fault}", Quoted(text.trim()));
        Err(Error::new(ErrorKind::OutOfRange, message).at(text, 0..text.len()))
    }

    /// The shortest text in the written unit that [`read_decimal`](Self::read_decimal) turns into
    /// `base`. With `is_bare`, it is the number alone.
    pub fn write_decimal(&self, base: Rational, is_bare: bool) -> Result<String> {
        let catalog = self.registry.catalog();
        let reads_back = |text: &String| self.read_decimal(text, false) == Ok(base);
        let written = self.written_unit()?;
        let text = digits(base, &written.measure)
            .map(|digits| if is_bare { digits } else { self.join(&digits, &written) });
        // Zero has no level, and so is written in base units.
        let in_base = || {
            let unit = self.shape.coherent_unit(catalog).ok()?;
            Some(self.join(&digits(base, &unit.measure)?, &unit))
        };
        text.filter(reads_back).or_else(|| in_base().filter(reads_back)).ok_or_else(|| {
            let message = format!("no text reads back as this {}", self.words());
            Error::new(ErrorKind::Definition, message)
        })
    }
}

/// The fewest digits that stand for `base` in a unit.
fn digits(base: Rational, unit: &Measure) -> Option<String> {
    let is_same = |reading: &Exact| {
        unit.to_base(reading).is_ok_and(|value| nearest_decimal(&value) == Some(base))
    };
    unit.reading_of(&Exact::from_rational(base)).ok()?.shortest_text_that(is_same)
}

fn nearest_decimal(value: &Exact) -> Option<Rational> {
    /// More places than a decimal has. One digit after them says whether anything was left over.
    const PLACES: i32 = 30;

    let whole = value.whole_part().0;
    let size = value.clone().negated_if(value.is_negative());
    let rest = size.sub(&Exact::decimal(whole.clone(), 0));
    let (places, has_more) = rest.mul(&Exact::decimal(Natural::ONE, PLACES)).whole_part();
    let below = Big::new(10u128.pow(PLACES as u32 + 1));
    let size = Big::new(whole.to_u128()?).times(&below);
    let size = size.plus(&Big::new(places.to_u128()? * 10 + u128::from(has_more)));
    Fraction { above: Signed { is_negative: value.is_negative(), size }, below }.nearest_decimal()
}
