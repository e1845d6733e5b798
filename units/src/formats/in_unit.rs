//! Between a float in base units and a bare number in the field's unit.
//!
//! A number is read as its digits would be with the unit after them, so `68` under `number(degF)` is
//! the very value of `qty!(68 degF)`. It is written as the shortest number that reads back.

use super::bare::is_double;
use crate::number::Float;
use crate::print::after_number;
use crate::raw_unit::RawUnit;
use crate::text::rounded;
use std::format;
use std::string::String;
use unit_core::internal::Notation;

/// The unit of a field with the option `number`.
#[derive(Clone, Copy)]
pub(super) struct NumberUnit {
    pub unit: RawUnit,
    pub notation: Notation<'static>,
}

/// A number that was read, as the field's float.
#[inline]
pub(super) fn narrowed<S: Float>(number: f64) -> Result<S, String> {
    let narrow = S::nearest_to(number);
    if is_lost(number, narrow.into()) { Err(out_of_range::<S>(number)) } else { Ok(narrow) }
}

#[cold]
fn out_of_range<S: Float>(number: f64) -> String {
    let float = if is_double::<S>() { "f64" } else { "f32" };
    format!("`{number:e}` is out of range for a quantity of `{float}`")
}

/// Whether a conversion overflowed, or rounded a number away to zero.
#[inline]
fn is_lost(from: f64, to: f64) -> bool {
    (to.is_infinite() && from.is_finite()) || (to == 0.0 && from != 0.0)
}

impl NumberUnit {
    /// The value in base units of a number that was read.
    pub fn read<S: Float>(self, number: f64) -> Result<S, String> {
        let base = self.base(S::nearest_to(number));
        let is_lost = match self.unit.level {
            Some(_) => is_lost_level(number, base.into()),
            None => self.is_lost(number, base.into()),
        };
        if is_lost { Err(out_of_range::<S>(number)) } else { Ok(base) }
    }

    /// The number to write for a value in base units.
    pub fn write<S: Float>(self, base: S) -> Result<S, String> {
        let number = self.reading(base);
        let is_lost = match self.unit.level {
            Some(_) => is_lost_level(number.into(), base.into()),
            None => self.is_lost(base.into(), number.into()),
        };
        if is_lost {
            let symbol = self.unit.symbol;
            return Err(format!(
                "{base:e} in base units is out of range for a number of `{symbol}`"
            ));
        }
        Ok(number)
    }

    /// On a scale with an offset, zero is a value like any other.
    fn is_lost(self, from: f64, to: f64) -> bool {
        is_lost(from, to) && (to != 0.0 || self.unit.offset == 0.0)
    }

    /// Whether plain arithmetic converts `number` as well as anything could.
    fn is_simple(self, number: f64) -> bool {
        self.unit.level.is_some()
            || !number.is_finite()
            || (number == 0.0 && self.unit.offset == 0.0)
    }

    fn base<S: Float>(self, number: S) -> S {
        let rough = || S::nearest_to(self.unit.base_f64(number.into()));
        if self.is_simple(number.into()) {
            return rough();
        }
        let text = format!("{number:e} {}", after_number(self.unit));
        let notation = Notation { bare: None, ..self.notation };
        // The only error is for a value out of range, which the rough one shows too.
        rounded(|| notation.read(&text), || notation.read(&text)).unwrap_or_else(|_| rough())
    }

    /// The shortest number that reads back as `base`, or else the one that comes nearest.
    fn reading<S: Float>(self, base: S) -> S {
        if self.is_simple(base.into()) {
            return self.unit.reading(base);
        }
        let rough: f64 = self.unit.reading(base.into());
        let miss = |number: S| (self.base(number).into() - base.into()).abs();
        let reads_back = |number: &S| miss(*number) == 0.0;
        let found = self.tidy(rough).filter(reads_back);
        found.or_else(|| self.shortest(base).filter(reads_back)).unwrap_or_else(|| {
            // The floats of the two units are spaced differently, so some values have no number.
            let step = rough * S::ULP_OF_ONE / 2.0;
            let near = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0].map(|steps| rough + steps * step);
            let near = near.map(S::nearest_to).map(|number| (number, miss(number)));
            let nearest = near.into_iter().min_by(|a, b| a.1.total_cmp(&b.1));
            nearest.filter(|_| rough.is_finite()).map_or(S::nearest_to(rough), |(number, _)| number)
        })
    }

    /// `rough` with only the digits that are sure. Most numbers that people wrote are found so, at
    /// a small part of the cost of [`shortest`](Self::shortest).
    fn tidy<S: Float>(self, rough: f64) -> Option<S> {
        let bits_before_point =
            ((rough.abs() + self.unit.offset.abs()).to_bits() >> 52) as i32 - 1022;
        // A bit is 77/256 of a digit.
        let places = S::SURE_DIGITS as i32 - ((bits_before_point * 77 + 255) >> 8);
        let ten = 10u128.checked_pow(places.try_into().ok()?)? as f64;
        // Adding zero takes the sign from a zero that was only noise.
        Some(S::nearest_to((rough * ten).round() / ten + 0.0)).filter(|_| places <= MOST_PLACES)
    }

    /// The number in the text that the option `write` would give.
    fn shortest<S: Float>(self, base: S) -> Option<S> {
        let text = match is_double::<S>() {
            true => self.notation.write::<f64>(base.into()),
            false => self.notation.write(base.into() as f32),
        };
        text.ok()?.split(' ').next()?.parse().ok()
    }
}

/// The highest power of ten that an `f64` holds exactly.
const MOST_PLACES: i32 = 22;

/// Whether a level, or the value in base units that it stands for, was lost in converting one to
/// the other. Zero is at minus infinity, and a negative value has no level.
fn is_lost_level(reading: f64, base: f64) -> bool {
    let is_ordinary = base > 0.0 && base.is_finite();
    is_ordinary != reading.is_finite() || base < 0.0
}
