//! Exact factors and literals, in the arithmetic of a number that asks for them.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::{Number, whole_power};
use unit_exact::Rational;

/// A unit with no rounding: `base value = size * (reading + offset)`.
#[derive(Clone, Copy)]
pub struct ExactScale {
    pub size: Rational,
    pub offset: Rational,
}

/// π to 37 places, which is as many as a `u128` holds.
const PI: Rational =
    Rational::ratio(31_415_926_535_897_932_384_626_433_832_795_028_842, 10u128.pow(37));

/// A whole number, put together from parts that an `f64` holds exactly.
fn whole<T: Number>(number: u128) -> T {
    if number >> f64::MANTISSA_DIGITS == 0 {
        return T::constant(number as f64);
    }
    whole::<T>(number >> 32) * T::constant((1u64 << 32) as f64) + whole(number & 0xffff_ffff)
}

/// `number * factor`. It multiplies before it divides, so that a result which the type can hold is
/// not rounded on the way.
pub(super) fn times<T: Number>(mut number: T, factor: &Rational) -> T {
    if factor.numerator != 1 {
        number = number * whole(factor.numerator);
    }
    if factor.denominator != 1 {
        number = number / whole(factor.denominator);
    }
    number = times_power(number, || T::constant(10.0), factor.ten.into());
    number =
        times_power(number, || whole::<T>(PI.numerator) / whole(PI.denominator), factor.pi.into());
    if factor.is_negative { -number } else { number }
}

fn times_power<T: Number>(number: T, base: impl Fn() -> T, power: i32) -> T {
    match power {
        0 => number,
        1.. => number * whole_power(base(), power),
        _ => number / whole_power(base(), -power),
    }
}

/// One over a number that is not zero.
pub(super) const fn inverse(number: &Rational) -> Rational {
    let Rational { is_negative, numerator, denominator, ten, pi } = *number;
    Rational { is_negative, numerator: denominator, denominator: numerator, ten: -ten, pi: -pi }
}
