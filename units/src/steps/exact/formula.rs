//! The factors that lead from one scale to another.

use unit_exact::{Big, Fraction, Rational, Signed};

/// What a count means: its value in base units is `count * sizes[0] * sizes[1] / per + zero`. Only
/// a product has a second size, and only a quotient a `per`.
#[derive(Clone, Copy)]
pub struct Scale {
    pub(crate) sizes: [Rational; 2],
    pub(crate) per: Rational,
    pub(crate) zero: Rational,
}

impl Scale {
    /// The scale of a float quantity.
    pub(crate) const BASE: Self = Self::new(Rational::ONE, Rational::ZERO);

    pub(crate) const fn new(size: Rational, zero: Rational) -> Self {
        Self { sizes: [size, Rational::ONE], per: Rational::ONE, zero }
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
