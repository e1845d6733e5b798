//! Positive numbers to 128 bits: enough to find the nearest `f64` without exact arithmetic,
//! except within a hair of a tie.

/// `mantissa * 2^exponent`, with the mantissa's top bit set.
#[derive(Clone, Copy)]
pub struct Wide {
    /// The leading bits.
    pub mantissa: u128,
    /// The power of two of the last one.
    pub exponent: i32,
}

/// Each operation is low by less than 2^3 units in the last place, and powers multiply that.
/// This allows for 2^32 such errors. A conversion makes a few thousand at the very most, which
/// one subtraction may magnify by 2^[`CANCELLED`].
const DOUBT: u128 = 1 << 36;
/// The most leading bits that a subtraction may lose.
const CANCELLED: u32 = 12;

#[allow(clippy::should_implement_trait, reason = "they round, which operators would hide")]
impl Wide {
    /// One.
    pub const ONE: Self = Self::new(1);
    const TEN: Self = Self::new(10);
    const TENTH: Self = Self { mantissa: u128::MAX / 5 * 4, exponent: -131 };

    /// 10^0, 10^-1, 10^-2 and so on, for the digits after a decimal point.
    const TENTHS: &[Self; 20] = &{
        let mut powers = [Self::ONE; 20];
        let mut i = 1;
        while i < powers.len() {
            powers[i] = powers[i - 1].mul(Self::TENTH);
            i += 1;
        }
        powers
    };

    /// `value` is not zero.
    #[inline]
    pub const fn new(value: u128) -> Self {
        let shift = value.leading_zeros();
        Self { mantissa: value << shift, exponent: -(shift as i32) }
    }

    /// `digits * 10^exponent`, where `digits` is not zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decimal(digits: u64, exponent: i32) -> Self {
        let digits = Self::new(digits as u128);
        match exponent {
            0 => digits,
            -19..0 => digits.mul(Self::TENTHS[-exponent as usize]),
            1.. => digits.mul(Self::TEN.pow(exponent as u32)),
            _ => digits.mul(Self::TENTH.pow(exponent.unsigned_abs())),
        }
    }

    /// Whether it is exactly one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_one(self) -> bool {
        self.exponent == Self::ONE.exponent && self.mantissa == Self::ONE.mantissa
    }

    /// The product.
    #[inline]
    pub const fn mul(self, other: Self) -> Self {
        let (a_high, a_low) = (self.mantissa >> 64, self.mantissa as u64 as u128);
        let (b_high, b_low) = (other.mantissa >> 64, other.mantissa as u64 as u128);
        let product = a_high * b_high + ((a_high * b_low) >> 64) + ((a_low * b_high) >> 64);
        let exponent = self.exponent + other.exponent + 128;
        if product >> 127 == 1 {
            Self { mantissa: product, exponent }
        } else {
            Self { mantissa: product << 1, exponent: exponent - 1 }
        }
    }

    /// The sum.
    #[inline]
    pub fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        let aligned = small.mantissa.unbounded_shr(large.exponent.abs_diff(small.exponent));
        match large.mantissa.overflowing_add(aligned) {
            (mantissa, false) => Self { mantissa, ..large },
            (low, true) => Self { mantissa: 1 << 127 | low >> 1, exponent: large.exponent + 1 },
        }
    }

    /// The size of `self - other` and whether it is negative, unless so much cancels that the
    /// error could grow past what [`to_f64`](Self::to_f64) allows for.
    #[inline]
    pub fn gap(self, other: Self) -> Option<(Self, bool)> {
        let is_negative = (self.exponent, self.mantissa) < (other.exponent, other.mantissa);
        let (large, small) = if is_negative { (other, self) } else { (self, other) };
        let aligned = small.mantissa.unbounded_shr(large.exponent.abs_diff(small.exponent));
        let rest = large.mantissa - aligned;
        let lost = Some(rest.leading_zeros()).filter(|&lost| lost <= CANCELLED)?;
        Some((Self { mantissa: rest << lost, exponent: large.exponent - lost as i32 }, is_negative))
    }

    /// `exponent` is not zero.
    #[inline]
    pub fn pow(self, exponent: u32) -> Self {
        let mut power = self;
        for bit in (0..exponent.ilog2()).rev() {
            power = power.mul(power);
            if exponent >> bit & 1 == 1 {
                power = power.mul(self);
            }
        }
        power
    }

    /// The `degree`-th root, found bit by bit.
    pub fn root(self, degree: u32) -> Self {
        let exponent = (self.exponent + 127).div_euclid(degree as i32) - 127;
        let mut root = Self { mantissa: 1 << 127, exponent };
        for bit in (0..127).rev() {
            let trial = Self { mantissa: root.mantissa | 1 << bit, exponent };
            let power = trial.pow(degree);
            if (power.exponent, power.mantissa) <= (self.exponent, self.mantissa) {
                root = trial;
            }
        }
        root
    }

    /// The nearest normal `f64`, unless there is none or the error so far leaves it in doubt.
    #[inline]
    pub fn to_f64(self) -> Option<f64> {
        const HALF: u128 = 1 << 74;
        let dropped = self.mantissa & (2 * HALF - 1);
        let biased = self.exponent + 127 + 1023;
        if dropped.wrapping_sub(HALF - DOUBT) <= 2 * DOUBT || !matches!(biased, 1..=2045) {
            return None;
        }
        // The mantissa's leading bit, and any carry from rounding up, land in the exponent field.
        let mantissa = (self.mantissa >> 75) as u64 + (dropped > HALF) as u64;
        Some(f64::from_bits(((biased as u64 - 1) << 52) + mantissa))
    }
}
