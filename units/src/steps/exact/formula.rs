//! The factors that lead from one scale to another.

use super::big::{Big, Signed};
use crate::steps::Rounding;

/// `numerator / denominator * 10^ten * π^pi`, with a sign. It is the value of a
/// [`Ratio`](crate::steps::Ratio).
#[derive(Clone, Copy)]
pub struct Number {
    pub(crate) is_negative: bool,
    pub(crate) numerator: u128,
    pub(crate) denominator: u128,
    pub(crate) ten: i16,
    pub(crate) pi: i8,
}

/// The 40 digits that the built-in definitions give π, so that steps agree with all other units.
const PI_DIGITS: Big = Big::new(31_415_926_535_897_932_384_626_433_832_795_028_841)
    .times(&Big::new(100))
    .plus(&Big::new(97));
const PI_PLACES: i32 = 39;

impl Number {
    pub(crate) const ZERO: Self = Self::ratio(0, 1);
    pub(crate) const ONE: Self = Self::ratio(1, 1);

    pub(crate) const fn ratio(numerator: u128, denominator: u128) -> Self {
        Self { is_negative: false, numerator, denominator, ten: 0, pi: 0 }
    }
}

/// A fraction of any size.
#[derive(Clone, Copy)]
pub(crate) struct Fraction {
    pub above: Signed,
    pub below: Big,
}

impl Fraction {
    /// The product of `above` over that of `below`. Like powers of ten and of π cancel first, so
    /// that degrees become turns by a small fraction.
    pub const fn of(above: &[Number], below: &[Number]) -> Self {
        let mut result = Self { above: Signed::new(false, 1), below: Big::ONE };
        let (mut ten, mut pi, mut at) = (0, 0, 0);
        while at < above.len() + below.len() {
            let (number, sign) =
                if at < above.len() { (above[at], 1) } else { (below[at - above.len()], -1) };
            result.above.is_negative ^= number.is_negative;
            result.multiply(&Big::new(number.numerator), sign);
            result.multiply(&Big::new(number.denominator), -sign);
            ten += number.ten as i32 * sign;
            pi += number.pi as i32 * sign;
            at += 1;
        }
        result.multiply(&Big::new(10), ten - pi * PI_PLACES);
        // Reducing before π comes in spares the compiler a long search for common divisors.
        result = result.reduced();
        result.multiply(&PI_DIGITS, pi);
        result
    }

    /// Multiplies by `base^power`.
    const fn multiply(&mut self, base: &Big, power: i32) {
        let side = if power < 0 { &mut self.below } else { &mut self.above.size };
        *side = side.times_power(base, power.unsigned_abs());
    }

    const fn reduced(mut self) -> Self {
        let common = self.above.size.gcd(self.below);
        self.above.size = self.above.size.over(&common);
        self.below = self.below.over(&common);
        self
    }

    const fn minus(&self, other: &Self) -> Self {
        let above = self.above.times(&other.below).plus(other.above.times(&self.below).negated());
        Self { above, below: self.below.times(&other.below) }.reduced()
    }

    /// The whole number that `rounding` gives. With none, the fraction must be whole already.
    pub const fn whole(&self, rounding: Option<Rounding>) -> Option<Signed> {
        let (size, rest) = self.above.size.div_rem(&self.below);
        let is_negative = self.above.is_negative;
        let is_raised = match rounding {
            _ if rest.is_zero() => false,
            Some(rounding) => {
                rounding.goes_outward(is_negative, rest.shifted(1).compare(&self.below).is_ge())
            }
            None => return None,
        };
        Some(Signed { is_negative, size: if is_raised { size.plus(&Big::ONE) } else { size } })
    }
}

/// What a count means: its value in base units is `count * sizes[0] * sizes[1] / per + zero`. Only
/// a product has a second size, and only a quotient a `per`.
#[derive(Clone, Copy)]
pub struct Scale {
    pub(crate) sizes: [Number; 2],
    pub(crate) per: Number,
    pub(crate) zero: Number,
}

impl Scale {
    /// The scale of a float quantity.
    pub(crate) const BASE: Self = Self::new(Number::ONE, Number::ZERO);

    pub(crate) const fn new(size: Number, zero: Number) -> Self {
        Self { sizes: [size, Number::ONE], per: Number::ONE, zero }
    }
}

/// A count on one scale is `(count * times + plus) / over` on another.
#[derive(Clone, Copy)]
pub(crate) struct Formula {
    pub times: Big,
    pub plus: Signed,
    pub over: Big,
}

impl Formula {
    /// The most bits in a factor. It leaves a [`Big`] room for two 128-bit counts more.
    pub const BITS: u32 = 700;

    /// `to` is a scale of steps, and so has one size.
    pub const fn between(from: &Scale, to: &Scale) -> Self {
        let size = to.sizes[0];
        let ratio = Fraction::of(&from.sizes, &[from.per, size]);
        let shift = Fraction::of(&[from.zero], &[size]).minus(&Fraction::of(&[to.zero], &[size]));
        let common = ratio.below.gcd(shift.below);
        let (for_ratio, for_shift) = (shift.below.over(&common), ratio.below.over(&common));
        let formula = Self {
            times: ratio.above.size.times(&for_ratio),
            plus: shift.above.times(&for_shift),
            over: ratio.below.times(&for_ratio),
        };
        assert!(
            formula.times.bits() <= Self::BITS
                && formula.plus.size.bits() <= Self::BITS
                && formula.over.bits() <= Self::BITS,
            "these steps are too far apart in size to be converted"
        );
        formula
    }

    pub const fn apply(&self, count: &Signed) -> Fraction {
        Fraction { above: count.times(&self.times).plus(self.plus), below: self.over }
    }
}
