//! Rounding to a decimal of 96 bits with at most 28 places, which is what `rust_decimal` holds.

use crate::{Big, Fraction, Rational};

const BITS: u32 = 96;
const MAX_PLACES: u32 = 28;

impl Fraction {
    /// The nearest such decimal, unless the number is too large for one. A tie goes to the even digit.
    ///
    /// The denominator of the result is a power of ten, and the least that will do.
    pub const fn nearest_decimal(&self) -> Option<Rational> {
        let Some(whole) = self.above.size.over(&self.below).to_u128() else { return None };
        // With a digit before the point, 29 digits may fit. With one more they never do.
        let extra_digits = if whole == 0 { 0 } else { whole.ilog10() };
        let mut places = MAX_PLACES.saturating_sub(extra_digits);
        let mut digits = self.rounded(places);
        if digits.bits() > BITS && places > 0 {
            places -= 1;
            digits = self.rounded(places);
        }
        if digits.bits() > BITS {
            return None;
        }
        let mut digits = digits.low();
        while places > 0 && digits.is_multiple_of(10) {
            (digits, places) = (digits / 10, places - 1);
        }
        let is_negative = self.above.is_negative && digits != 0;
        Some(Rational { is_negative, ..Rational::ratio(digits, 10u128.pow(places)) })
    }

    /// The digits of the size, to so many places.
    const fn rounded(&self, places: u32) -> Big {
        let scaled = self.above.size.times(&Big::new(10u128.pow(places)));
        let (digits, rest) = scaled.div_rem(&self.below);
        let side = rest.shifted(1).compare(&self.below);
        let is_up = side.is_gt() || (side.is_eq() && digits.low() % 2 == 1);
        if is_up { digits.plus(&Big::ONE) } else { digits }
    }
}
