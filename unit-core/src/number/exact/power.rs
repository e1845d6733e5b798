//! Powers and roots.

use super::{Exact, too_long};
use crate::base::error::Result;
use crate::base::limits;
use crate::number::{Exponent, Natural};

impl Exact {
    /// Raises to a power, in no more than `limit` bits. A root that is not a fraction is good to
    /// 110 bits. Zero takes no negative power, and a negative number no even root.
    pub fn pow(&self, exponent: Exponent, limit: u64) -> Result<Self> {
        let base = if exponent.numerator < 0 { self.recip() } else { self.clone() };
        let (power, degree) = (exponent.numerator.unsigned_abs(), exponent.denominator as u32);
        if (power, degree) == (1, 1) {
            return base.within(limit);
        }
        let negative = self.negative && power % 2 == 1;
        let base = if degree == 1 {
            base
        } else {
            // The whole part of the exponent is applied exactly, which keeps the error small.
            let whole = base.pow(Exponent::whole((power / degree) as i32), limit)?;
            let product = whole.mul(&base.proper_power(power % degree, degree, limit)?);
            return Self { negative, ..product }.within(limit);
        };
        if base.bits().saturating_sub(1) * power as u64 > limit {
            return Err(too_long(limit));
        }
        Self {
            negative,
            numerator: base.numerator.pow(power),
            denominator: base.denominator.pow(power),
        }
        .within(limit)
    }

    /// A power to 110 bits, for when the exact one is too long. `self` is not zero.
    pub fn rough_pow(&self, exponent: Exponent) -> Result<Self> {
        let base = if exponent.numerator < 0 { self.recip() } else { self.clone() };
        let (power, degree) = (exponent.numerator.unsigned_abs(), exponent.denominator as u32);
        if (base.magnitude().unsigned_abs().saturating_sub(1)) * (power / degree) as u64
            > limits::CALCULATION_BITS
        {
            return Err(too_long(limits::CALCULATION_BITS));
        }
        let wide = base.to_wide().root(degree).pow(power);
        Ok(Self::binary(wide.mantissa, wide.exponent).negated_if(self.negative && power % 2 == 1))
    }

    /// `|self|^(power / degree)`, where `0 < power < degree`.
    fn proper_power(&self, power: u32, degree: u32, limit: u64) -> Result<Self> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let lowest =
            if self.bits() <= 2 * limits::FACTOR_BITS { self.reduced() } else { self.clone() };
        if let Some(numerator) = whole_root(&lowest.numerator, degree)
            && let Some(denominator) = whole_root(&lowest.denominator, degree)
        {
            return Self { negative: false, numerator, denominator }
                .pow(Exponent::whole(power as i32), limit);
        }
        let wide = self.to_wide().root(degree).pow(power);
        Ok(Self::binary(wide.mantissa, wide.exponent))
    }
}

/// The whole number whose `degree`-th power is `number`, if there is one of up to 100 bits.
fn whole_root(number: &Natural, degree: u32) -> Option<Natural> {
    let wide = Exact::whole(number.clone()).to_wide().root(degree);
    let halves = wide.mantissa >> (wide.exponent < -27).then(|| -wide.exponent - 1)?;
    Some(Natural::new(halves.div_ceil(2))).filter(|root| root.pow(degree) == *number)
}
