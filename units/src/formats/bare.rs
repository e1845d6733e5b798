//! One float of a quantity as a bare number: the same number in every format.

use super::format::Bare;
use super::wrapper::inner_name;
use crate::Float;
use crate::unit::RawUnit;
use serde::{Deserialize, Deserializer, Serializer, de, ser};

pub(super) const fn is_double<S: Float>() -> bool {
    S::SURE_DIGITS == f64::DIGITS
}

/// Writes a float as serde does.
#[inline]
pub(super) fn write_float<S: Float, W: Serializer>(
    number: S,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    match is_double::<S>() {
        true => serializer.serialize_f64(number.into()),
        false => serializer.serialize_f32(number.into() as f32),
    }
}

/// Reads a float as serde does.
#[inline]
pub(super) fn read_float<'de, S: Float, R: Deserializer<'de>>(
    deserializer: R,
) -> Result<S, R::Error> {
    Ok(S::nearest_to(match const { is_double::<S>() } {
        true => f64::deserialize(deserializer)?,
        false => f32::deserialize(deserializer)?.into(),
    }))
}

#[inline]
pub(super) fn write<S: Float, W: Serializer>(
    bare: Bare,
    base: S,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    let number = bare.unit.map_or(base, |unit| reading(unit, base));
    let is_lost = match is_level(bare) {
        true => is_lost_level(number.into(), base.into()),
        false => is_lost(bare, base.into(), number.into()),
    };
    if is_lost {
        return Err(ser::Error::custom(format_args!(
            "{base:e} in base units is out of range for a number of `{}`",
            bare.unit.map_or("", |unit| unit.symbol)
        )));
    }
    // JSON has no such numbers, and the `null` that stands in for them would read back as `None`.
    if !number.into().is_finite() && is_json::<W::Error>() {
        return serializer.collect_str(&number);
    }
    write_float(number, serializer)
}

#[inline(always)]
fn is_json<E>() -> bool {
    ["serde_json", "simd_json", "sonic_rs"].iter().any(|name| inner_name::<E>().starts_with(name))
}

/// The value in base units of a number that was read.
#[inline]
pub(super) fn to_base<S: Float, E: de::Error>(bare: Bare, number: f64) -> Result<S, E> {
    let narrow = S::nearest_to(number);
    let base = bare.unit.map_or(narrow, |unit| base_of(unit, narrow));
    let is_lost = match is_level(bare) {
        true => is_lost_level(number, base.into()),
        false => is_lost(bare, number, base.into()),
    };
    if is_lost {
        let float = core::any::type_name::<S>();
        return Err(E::custom(format_args!(
            "`{number:e}` is out of range for a quantity of `{float}`"
        )));
    }
    Ok(base)
}

#[inline]
fn is_level(bare: Bare) -> bool {
    bare.unit.is_some_and(|unit| unit.level.is_some())
}

/// Whether a conversion overflowed, or rounded a number away to zero.
#[inline]
fn is_lost(bare: Bare, from: f64, to: f64) -> bool {
    let has_offset = bare.unit.is_some_and(|unit| unit.offset != 0.0);
    (to.is_infinite() && from.is_finite()) || (to == 0.0 && from != 0.0 && !has_offset)
}

/// The same for a level and the value in base units that it stands for, whichever way it went.
/// Zero is at minus infinity, and a negative value has no level.
fn is_lost_level(reading: f64, base: f64) -> bool {
    let is_ordinary = base > 0.0 && base.is_finite();
    is_ordinary != reading.is_finite() || base < 0.0
}

#[inline]
fn base_of<S: Float>(unit: RawUnit, reading: S) -> S {
    S::nearest_to(unit.base_f64(reading.into()))
}

/// The number of `unit`, without the noise of the arithmetic if that reads back the same. So a
/// `21.3` that was read in °C is written as `21.3`, and not as `21.30000000000001`.
#[inline]
fn reading<S: Float>(unit: RawUnit, base: S) -> S {
    /// The powers of ten that a float holds exactly.
    const TENS: [f64; 23] = [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
        1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];
    /// A sum of this size has no bits left for a fraction, so adding it rounds.
    const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

    if unit.level.is_some() {
        return unit.reading(base);
    }
    let noisy: f64 = unit.reading(base.into());
    let bits_before_point = ((noisy.abs() + unit.offset.abs()).to_bits() >> 52) as i32 - 1022;
    // A bit is 77/256 of a digit.
    let places = S::SURE_DIGITS as i32 - ((bits_before_point * 77 + 255) >> 8);
    let tidy = TENS.get(places as usize).map(|ten| (noisy * ten + ROUNDER - ROUNDER) / ten);
    tidy.map(S::nearest_to)
        .filter(|&tidy| base_of(unit, tidy).into().to_bits() == base.into().to_bits())
        .unwrap_or(S::nearest_to(noisy))
}

/// Takes a number, and hands any other text to the visitor that `text` makes.
#[cfg(feature = "std")]
pub(super) struct NumberOr<F> {
    pub bare: Bare,
    pub text: F,
}

#[cfg(feature = "std")]
macro_rules! numbers {
    ($($visit:ident($T:ty))*) => {$(
        #[inline]
        fn $visit<E: de::Error>(self, number: $T) -> Result<V::Value, E> {
            to_base(self.bare, number as f64)
        }
    )*};
}

#[cfg(feature = "std")]
impl<'de, F: Fn() -> V, V: de::Visitor<'de, Value: Float>> de::Visitor<'de> for NumberOr<F> {
    type Value = V::Value;

    fn expecting(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "a number in {}", self.bare.unit.map_or("base units", |unit| unit.symbol))
    }

    numbers!(visit_f64(f64) visit_i64(i64) visit_u64(u64) visit_i128(i128) visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<V::Value, E> {
        match unit_core::internal::float_in(text.trim())? {
            Some(number) => to_base(self.bare, number),
            None if text.trim().is_empty() => {
                Err(E::invalid_value(de::Unexpected::Other("empty text"), &self))
            }
            None => (self.text)().visit_str(text),
        }
    }
}
