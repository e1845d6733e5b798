//! The text of a number in a unit of size one, which needs no parser and no allocator.

use super::bare::is_double;
use crate::Dimensionless;
use crate::number::Float;
use crate::print::{after_number, base_units};
use crate::quantity::Quantity;
use crate::typelevel::dimension::{ExponentsOf, Measurable};
use crate::typelevel::list::List;
use core::fmt;
use unit_exact::POSITIONAL;

/// Whether a dimension prints in a unit of size one, as all the built-in ones do.
#[inline]
pub(super) fn has_size_one<D: Measurable>() -> bool {
    D::UNIT.is_none_or(|unit| unit.offset == 0.0 && unit.base(1.0) == 1.0)
}

/// The dimension's usual unit, if it has one of size one.
#[inline]
fn symbol<D: Measurable>() -> Option<&'static str> {
    D::UNIT.filter(|_| has_size_one::<D>()).map(after_number)
}

/// Prints the shortest digits that read back, and the usual unit or else base units.
pub(super) struct Written<D, S>(pub Quantity<D, S>);

impl<D: Measurable, S: Float> fmt::Display for Written<D, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number: f64 = self.0.base.into();
        let is_plain = ExponentsOf::<D::Difference>::HALVES.iter().all(|&halves| halves == 0);
        if is_plain && number == 0.0 && number.is_sign_negative() {
            // CSV would take `-0` for an integer, and lose the sign.
            return f.write_str("-0.0");
        }
        write_digits(self.0.base, f)?;
        match symbol::<D>() {
            Some("") => Ok(()),
            Some(symbol) => f.write_str(" ").and_then(|()| f.write_str(symbol)),
            None => base_units::<D>(f),
        }
    }
}

/// Writes a number in the notation that `{:#}` gives that of a quantity.
#[inline]
fn write_digits<S: Float>(number: S, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let (mut buffer, size) = (zmij::Buffer::new(), S::abs_of(number));
    let digits = match is_double::<S>() {
        true => buffer.format::<f64>(number.into()),
        false => buffer.format(number.into() as f32),
    };
    let plain = S::nearest_to(POSITIONAL.start)..S::nearest_to(POSITIONAL.end);
    let is_positional = size == S::ZERO || plain.contains(&size);
    // An exponent has at most a sign and three digits.
    let from_end = digits.bytes().rev().take(5).position(|byte| byte == b'e');
    match (from_end.map(|len| digits.split_at(digits.len() - len)), is_positional) {
        (None, true) => f.write_str(digits.strip_suffix(".0").unwrap_or(digits)),
        (Some((start, exponent)), false) => {
            f.write_str(start)?;
            f.write_str(exponent.strip_prefix('+').unwrap_or(exponent))
        }
        // zmij chose the other notation, or the number is not finite.
        _ => write!(f, "{:#}", Dimensionless::from_base(number)),
    }
}

/// The number of a text in the very unit that [`Written`] prints, which needs no conversion.
///
/// Both this and the parser round once, so they agree. Zero and infinity are left to the parser,
/// which tells them from a number that is out of range.
#[cfg(feature = "std")]
#[inline]
pub(super) fn read_back<D: Measurable, S: Float>(text: &str) -> Option<S> {
    let digits = match symbol::<D>()? {
        "" => text,
        symbol => text.strip_suffix(symbol)?.strip_suffix(' ')?,
    };
    digits.parse().ok().filter(|&number: &S| number != S::ZERO && number.into().is_finite())
}
