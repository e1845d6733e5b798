//! Fractions of any size.

mod decades;
mod power;
mod printing;
mod rational;
mod rounding;

pub(crate) use printing::shortest_digits;
pub use printing::shortest_text;

use super::Natural;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use std::cmp::Ordering;
use unit_exact::FloatFormat;

/// A signed fraction, not kept in lowest terms: most are rounded after a few steps.
#[derive(Clone)]
pub(crate) struct Exact {
    /// Kept on zero too, so that `-0` reads back as the float it was written from.
    negative: bool,
    numerator: Natural,
    denominator: Natural,
}

impl Exact {
    pub const ZERO: Self = Self::whole(Natural::ZERO);
    pub const ONE: Self = Self::whole(Natural::ONE);

    pub const fn whole(numerator: Natural) -> Self {
        Self { negative: false, numerator, denominator: Natural::ONE }
    }

    /// `digits * 10^exponent`.
    pub fn decimal(digits: Natural, exponent: i32) -> Self {
        let power = Natural::new(10).pow(exponent.unsigned_abs());
        if exponent < 0 {
            Self { denominator: power, ..Self::whole(digits) }
        } else {
            Self::whole(digits.mul(&power))
        }
    }

    /// `mantissa * 2^exponent`.
    fn binary(mantissa: u128, exponent: i32) -> Self {
        Self {
            negative: false,
            numerator: Natural::new(mantissa).shl(exponent.max(0) as u64),
            denominator: Natural::ONE.shl(-exponent.min(0) as u64),
        }
    }

    /// The number that a float's shortest decimal text says.
    pub fn from_shortest(value: f64) -> Result<Self> {
        let (digits, exponent) = shortest_digits(value)?;
        Ok(Self::decimal(Natural::new(digits.into()), exponent)
            .negated_if(value.is_sign_negative()))
    }

    /// The very number that a finite float is.
    pub fn from_bits(value: f64) -> Self {
        let (mantissa, exponent) = FloatFormat::split(value);
        Self::binary(mantissa.into(), exponent).negated_if(value.is_sign_negative())
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_one(&self) -> bool {
        !self.negative && self.numerator == self.denominator
    }

    pub fn is_negative(&self) -> bool {
        self.negative && !self.is_zero()
    }

    pub fn bits(&self) -> u64 {
        self.numerator.bits().max(self.denominator.bits())
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    /// `self` is not zero.
    pub fn recip(&self) -> Self {
        Self {
            negative: self.negative,
            numerator: self.denominator.clone(),
            denominator: self.numerator.clone(),
        }
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            numerator: self.numerator.mul(&other.numerator),
            denominator: self.denominator.mul(&other.denominator),
        }
    }

    /// `other` is not zero.
    pub fn div(&self, other: &Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            numerator: self.numerator.mul(&other.denominator),
            denominator: self.denominator.mul(&other.numerator),
        }
    }

    pub fn add(&self, other: &Self) -> Self {
        let (a, b, denominator) = if self.denominator == other.denominator {
            (self.numerator.clone(), other.numerator.clone(), self.denominator.clone())
        } else {
            let (a, b) =
                (self.numerator.mul(&other.denominator), other.numerator.mul(&self.denominator));
            (a, b, self.denominator.mul(&other.denominator))
        };
        let (negative, numerator) = match a.cmp(&b) {
            _ if self.negative == other.negative => (self.negative, a.add(&b)),
            Ordering::Less => (other.negative, b.sub(&a)),
            Ordering::Equal => (false, Natural::ZERO),
            Ordering::Greater => (self.negative, a.sub(&b)),
        };
        Self { negative, numerator, denominator }
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.clone().negated_if(true))
    }

    /// Whether two numbers agree to 100 bits: equal, but for the error that a root leaves.
    pub fn nearly_equals(&self, other: &Self) -> bool {
        let gap = self.sub(other);
        gap.is_zero() || (!self.is_zero() && gap.magnitude() < self.magnitude() - 100)
    }

    /// The binary logarithm, to within one.
    fn magnitude(&self) -> i64 {
        self.numerator.bits() as i64 - self.denominator.bits() as i64
    }

    pub fn reduced(&self) -> Self {
        let divisor = self.numerator.gcd(&self.denominator);
        let part = |number: &Natural| number.div_rem(&divisor).0;
        Self {
            negative: self.negative,
            numerator: part(&self.numerator),
            denominator: part(&self.denominator),
        }
    }

    /// Keeps a running value small: exact while its lowest terms are short, else to 128 bits.
    pub fn compact(self) -> Self {
        if self.bits() <= limits::FACTOR_BITS {
            return self;
        }
        let lowest = if self.bits() <= 4 * limits::FACTOR_BITS || self.is_zero() {
            self.reduced()
        } else {
            self
        };
        if lowest.bits() <= limits::FACTOR_BITS {
            return lowest;
        }
        let wide = lowest.to_wide();
        Self::binary(wide.mantissa, wide.exponent).negated_if(lowest.negative)
    }

    pub fn within(self, limit: u64) -> Result<Self> {
        if self.bits() > limit { Err(too_long(limit)) } else { Ok(self) }
    }
}

fn too_long(limit: u64) -> Error {
    Error::new(
        ErrorKind::Limit,
        format!("the exact value needs more than the limit of {limit} bits"),
    )
}
