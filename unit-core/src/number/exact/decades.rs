//! Powers of ten and logarithms: exact for whole decades, and good to 30 digits between them.

use super::Exact;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::number::Natural;
use unit_exact::{Pair, Precision};

/// A ratio this few bits from one is one, but for the error that an earlier power of ten left.
const NOISE_BITS: i64 = 98;

impl Exact {
    /// `10^self`.
    pub fn exp10(&self) -> Result<Self> {
        let whole = self.to_f64_saturating().round();
        if whole.abs() > limits::DECIMAL_EXPONENT.into() {
            let side = if whole > 0.0 { "large" } else { "small" };
            let message = format!("the decibels are out of range: their ratio is too {side}");
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let rest = self.sub(&Self::integer(whole as i32));
        let digits = match rest.is_zero() {
            true => Self::ONE,
            false => Self::from_pair(unit_exact::ten_to(rest.to_pair(), Precision::Full)),
        };
        Ok(digits.mul(&Self::decimal(Natural::ONE, whole as i32)))
    }

    /// The logarithm of a positive number.
    pub fn log10(&self) -> Self {
        let (mantissa, decade) = self.scientific();
        let excess = mantissa.sub(&Self::ONE);
        if excess.is_zero() || excess.magnitude() < -NOISE_BITS {
            return Self::integer(decade);
        }
        let rest = unit_exact::log10_of_one_plus(excess.to_pair(), Precision::Full);
        Self::from_pair(rest).add(&Self::integer(decade))
    }

    /// A positive number as a mantissa, and the power of ten that brings that nearest to one.
    pub fn scientific(&self) -> (Self, i32) {
        let wide = self.to_wide();
        let decade =
            (wide.mantissa as f64).log10() + f64::from(wide.exponent) * std::f64::consts::LOG10_2;
        let decade = decade.round() as i32;
        (self.mul(&Self::decimal(Natural::ONE, -decade)), decade)
    }

    pub fn integer(value: i32) -> Self {
        Self::whole(Natural::new(value.unsigned_abs().into())).negated_if(value < 0)
    }

    /// A number of moderate size, to 32 digits.
    pub fn to_pair(&self) -> Pair {
        let high = self.to_f64_saturating();
        Pair { high, low: self.sub(&Self::from_bits(high)).to_f64_saturating() }
    }

    fn from_pair(Pair { high, low }: Pair) -> Self {
        Self::from_bits(high).add(&Self::from_bits(low)).reduced()
    }
}
