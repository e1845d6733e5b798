//! A dimension as one exponent for each base dimension.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::small_vec::SmallVec;
use crate::number::Exponent;

/// Exponents in the order of the base dimensions, without the zeros at the end. That way a
/// built-in dimension stays the same in a file that adds base dimensions.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Signature(SmallVec<Exponent, 5>);

/// How many packed signatures may be summed before one exponent can spill into the next.
pub(crate) const PACKED_TERMS: u32 = 18;

impl Signature {
    pub const NONE: Self = Self(SmallVec::Inline(0, [Exponent::ZERO; 5]));

    pub fn new(exponents: &[Exponent]) -> Self {
        let mut all = SmallVec::filled(Exponent::ZERO, exponents.len());
        all.copy_from_slice(exponents);
        Self::trimmed(all)
    }

    pub fn base(index: usize) -> Self {
        let mut exponents = SmallVec::filled(Exponent::ZERO, index + 1);
        exponents[index] = Exponent::ONE;
        Self(exponents)
    }

    fn trimmed(mut exponents: SmallVec<Exponent, 5>) -> Self {
        let len = exponents
            .iter()
            .rposition(|exponent| exponent.numerator != 0)
            .map_or(0, |last| last + 1);
        exponents.truncate(len);
        Self(exponents)
    }

    pub fn exponents(&self) -> &[Exponent] {
        &self.0
    }

    pub fn is_none(&self) -> bool {
        self.0.is_empty()
    }

    /// `self * other^power`.
    pub fn times(&self, other: &Self, power: Exponent) -> Result<Self> {
        if self.is_none() && power == 1 {
            return Ok(other.clone());
        }
        let mut product = SmallVec::filled(Exponent::ZERO, self.0.len().max(other.0.len()));
        product[..self.0.len()].copy_from_slice(&self.0);
        for (total, exponent) in product.iter_mut().zip(other.exponents()) {
            if exponent.numerator != 0 {
                *total =
                    exponent.mul(power).and_then(|change| total.add(change)).ok_or_else(|| {
                        Error::new(
                            ErrorKind::Limit,
                            "an exponent of the dimension is past the limit of 32 bits",
                        )
                    })?;
            }
        }
        Ok(Self::trimmed(product))
    }

    /// One byte for each exponent, if they are whole and small, so that one addition multiplies
    /// two dimensions.
    pub fn packed(&self) -> Option<i128> {
        if self.0.len() > 15 {
            return None;
        }
        self.0.iter().rev().try_fold(0, |packed, exponent| {
            (exponent.denominator == 1 && exponent.numerator.abs() <= 7)
                .then(|| packed * 256 + exponent.numerator as i128)
        })
    }
}
