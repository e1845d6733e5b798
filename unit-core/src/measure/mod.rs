//! The size, offset and dimension of a unit, apart from any name.
//!
//! It may use `base` and `number`.

mod signature;

pub(crate) use signature::{PACKED_TERMS, Signature};

use crate::number::Exact;

/// `base value = factor * (value + offset)`.
#[derive(Clone)]
pub(crate) struct Measure {
    pub factor: Exact,
    pub signature: Signature,
    /// Present, if only as zero, for a point on a scale.
    pub offset: Option<Exact>,
}

impl Measure {
    pub fn linear(factor: Exact, signature: Signature) -> Self {
        Self { factor, signature, offset: None }
    }

    pub fn is_point(&self) -> bool {
        self.offset.is_some()
    }

    pub fn has_offset(&self) -> bool {
        self.offset.as_ref().is_some_and(|offset| !offset.is_zero())
    }

    pub fn to_base(&self, value: &Exact) -> Exact {
        match &self.offset {
            Some(offset) if !offset.is_zero() => value.add(offset).mul(&self.factor),
            _ => value.mul(&self.factor),
        }
    }

    pub fn reading_of(&self, base: &Exact) -> Exact {
        match &self.offset {
            Some(offset) if !offset.is_zero() => base.div(&self.factor).sub(offset),
            _ => base.div(&self.factor),
        }
    }
}
