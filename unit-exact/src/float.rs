//! The exact value of a float, and the float that is nearest to an exact value.

use crate::Fraction;

/// The layout of `f64` or `f32`.
#[derive(Clone, Copy)]
pub struct FloatFormat {
    /// The bits of the mantissa, with the one that is not stored.
    precision: u32,
    /// The bits of the whole number.
    width: u32,
}

impl FloatFormat {
    /// That of `f64`.
    pub const DOUBLE: Self = Self { precision: f64::MANTISSA_DIGITS, width: 64 };
    /// That of `f32`.
    pub const SINGLE: Self = Self { precision: f32::MANTISSA_DIGITS, width: 32 };

    /// The bits of infinity.
    #[inline]
    pub const fn infinity(self) -> u64 {
        (1 << (self.width - 1)) - (1 << (self.precision - 1))
    }

    /// The power of two that the smallest float is.
    #[inline]
    const fn least(self) -> i64 {
        3 - (1 << (self.width - self.precision - 1)) - self.precision as i64
    }

    /// The size of a finite `f64`, as `mantissa * 2^exponent`.
    #[inline]
    pub const fn split(value: f64) -> (u64, i32) {
        let (size, stored) = (value.abs().to_bits(), Self::DOUBLE.precision - 1);
        let above_least = (size >> stored).saturating_sub(1);
        (size - (above_least << stored), above_least as i32 + Self::DOUBLE.least() as i32)
    }

    /// The bits of the float that is nearest to a positive number. A tie goes to the even one.
    ///
    /// `magnitude` is how many more bits its numerator has than its denominator. `over_two_to(n)` is
    /// the whole part of the number over `2^n`, and whether anything is left over.
    #[inline]
    pub fn round(self, magnitude: i64, over_two_to: impl FnOnce(i64) -> (u128, bool)) -> u64 {
        // The last bit of `whole` is worth `2^last`. It has one or two bits more than are kept.
        let last = (magnitude - i64::from(self.precision) - 1).max(self.least() - 1);
        let (whole, is_inexact) = over_two_to(last);
        let extra = (u128::BITS - whole.leading_zeros()).saturating_sub(self.precision).max(1);
        let (kept, half) = (whole >> extra, 1 << (extra - 1));
        let dropped = whole & (2 * half - 1);
        let is_up = dropped > half || (dropped == half && (is_inexact || kept % 2 == 1));
        // The leading one of the mantissa, and any carry from rounding, add to the exponent.
        let exponent = (last + i64::from(extra) - self.least()) as u128;
        let size = (exponent << (self.precision - 1)) + kept + u128::from(is_up);
        size.min(self.infinity().into()) as u64
    }

    /// The bits of the float that is nearest to a fraction.
    pub fn nearest(self, value: &Fraction) -> u64 {
        let (above, below) = (&value.above.size, &value.below);
        if above.is_zero() {
            return 0;
        }
        let size = self.round(i64::from(above.bits()) - i64::from(below.bits()), |power| {
            let (up, down) = (-power.min(0) as u32, power.max(0) as u32);
            let (whole, rest) = above.shifted(up).div_rem(&below.shifted(down));
            (whole.low(), !rest.is_zero())
        });
        size | u64::from(value.above.is_negative) << (self.width - 1)
    }
}
