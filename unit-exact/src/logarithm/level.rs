//! Between a float and its level in decibels.

use super::{Pair, Precision, log10_of_one_plus, ten_to};

/// More decades than this from one is outside the range of an `f64`.
const DECADES: f64 = 400.0;
/// Just over the root of ten, where one decade gives way to the next.
const BORDER: f64 = 3.17;

/// A scale of decibels: `value = mantissa * 10^decade * 10^(reading / per_decade)`.
///
/// The reference is in two parts so that a whole number of decades from it is exact.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level {
    /// The decibels in a factor of ten: 10 for a power, and 20 for an amplitude.
    pub per_decade: f64,
    /// The digits of the reference, as a number near one.
    pub mantissa: Pair,
    /// The reference's power of ten.
    pub decade: i32,
}

impl Level {
    /// The scale of plain ratios, whose readings are gains.
    #[inline]
    pub const fn of_ratios(per_decade: f64) -> Self {
        Self { per_decade, mantissa: Pair::ONE, decade: 0 }
    }

    /// The gain that takes `reference` to `value`, read as by [`reading`](Self::reading).
    #[inline]
    pub const fn gain(per_decade: f64, value: f64, reference: f64, ulp: f64) -> f64 {
        if reference == 0.0 || !reference.is_finite() {
            return Self::of_ratios(per_decade).reading(value / reference, ulp);
        }
        let (mantissa, decade) = split(reference.abs());
        Self { per_decade, mantissa, decade }.reading(value * reference.signum(), ulp)
    }

    /// The value that a reading stands for, within one unit in the last place.
    #[inline]
    pub const fn value(&self, reading: f64) -> f64 {
        let decades = reading / self.per_decade + self.decade as f64;
        if decades.abs() > DECADES {
            return if decades > 0.0 { f64::INFINITY } else { 0.0 };
        }
        let whole = nearest_whole(reading / self.per_decade);
        let rest = Pair::of(reading - whole * self.per_decade).over(Pair::of(self.per_decade));
        let (digits, decade) = (ten_to(rest, Precision::Float), whole as i32 + self.decade);
        times_five_to(self.mantissa.times(digits), decade).high * two_to(decade)
    }

    /// The reading of a value: minus infinity for zero, and NaN below it.
    ///
    /// `ulp` is the epsilon of the float that held the value. Rounding to that float moves a level
    /// a little, so a reading within two such roundings of one with few decimals is that one. It is
    /// how `20.3 dBm` reads back as 20.3, and 1 mW as 0 dBm, though no float is a thousandth.
    #[inline]
    pub const fn reading(&self, value: f64, ulp: f64) -> f64 {
        if value <= 0.0 {
            return if value == 0.0 { f64::NEG_INFINITY } else { f64::NAN };
        } else if !value.is_finite() {
            return value;
        }
        let (mantissa, decade) = split(value);
        let (ratio, more) = near_one(mantissa.over(self.mantissa));
        let reading = log10_of_one_plus(ratio.minus(Pair::ONE), Precision::Float)
            .plus(Pair::of((decade + more - self.decade) as f64))
            .times(Pair::of(self.per_decade));

        let places = if ulp > f64::EPSILON { 1e3 } else { 1e6 };
        let typed = nearest_whole(reading.high * places);
        let gap = reading.times(Pair::of(places)).minus(Pair::of(typed)).high / places;
        let noise = 2.0 * ulp * self.per_decade / core::f64::consts::LN_10;
        if gap.abs() <= noise { typed / places } else { reading.high }
    }
}

/// A positive number as a mantissa near one and a power of ten.
#[inline]
const fn split(value: f64) -> (Pair, i32) {
    let twos = (value.to_bits() >> 52) as i32 - 1023;
    let decade = (twos as f64 * core::f64::consts::LOG10_2) as i32;
    let (mantissa, more) = near_one(times_five_to(Pair::of(value * two_to(-decade)), -decade));
    (mantissa, decade + more)
}

/// Divides by ten until the number is nearest to one, and says how often.
#[inline]
const fn near_one(mut number: Pair) -> (Pair, i32) {
    let mut decade = 0;
    while number.high > BORDER {
        (number, decade) = (number.over(Pair::of(10.0)), decade + 1);
    }
    while number.high < 1.0 / BORDER {
        (number, decade) = (number.times(Pair::of(10.0)), decade - 1);
    }
    (number, decade)
}

/// A power of ten is applied as one of five and one of two, which keeps a [`Pair`] in its range.
#[inline]
const fn times_five_to(number: Pair, exponent: i32) -> Pair {
    /// The highest power of five that an `f64` holds exactly.
    const EXACT: u32 = 22;
    let mut rest = exponent.unsigned_abs();
    let mut power = Pair::of(5u64.pow(rest % EXACT) as f64);
    while rest >= EXACT {
        (power, rest) = (power.times(Pair::of(5u64.pow(EXACT) as f64)), rest - EXACT);
    }
    if exponent < 0 { number.over(power) } else { number.times(power) }
}

#[inline]
const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// `f64::round` needs `std`. A number past the range of `i64` gives the end of that range.
#[inline]
const fn nearest_whole(number: f64) -> f64 {
    (number + 0.5f64.copysign(number)) as i64 as f64
}
