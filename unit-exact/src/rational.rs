//! An exact number in parts that are small enough to be the parameters of a type.

use crate::Big;

/// `numerator / denominator * 10^ten * π^pi`, with a sign. The macros write it in lowest terms, so
/// that equal numbers have equal parts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Rational {
    /// Whether it is below zero.
    pub is_negative: bool,
    /// The number above the line.
    pub numerator: u128,
    /// It is at least one.
    pub denominator: u128,
    /// It is zero unless the numerator or the denominator would not fit without it.
    pub ten: i16,
    /// The power of π, which stands for [`PI_DIGITS`](Self::PI_DIGITS).
    pub pi: i8,
}

impl Rational {
    /// Zero.
    pub const ZERO: Self = Self::ratio(0, 1);
    /// One.
    pub const ONE: Self = Self::ratio(1, 1);

    /// The 40 digits that the built-in definitions give π, so that steps agree with all other units.
    pub const PI_DIGITS: Big = Big::new(31_415_926_535_897_932_384_626_433_832_795_028_841)
        .times(&Big::new(100))
        .plus(&Big::new(97));
    /// How many of those digits are after the point.
    pub const PI_PLACES: i32 = 39;

    /// A plain fraction.
    pub const fn ratio(numerator: u128, denominator: u128) -> Self {
        Self { is_negative: false, numerator, denominator, ten: 0, pi: 0 }
    }
}
