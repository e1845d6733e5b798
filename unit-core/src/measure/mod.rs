//! The size, offset and dimension of a unit, apart from any name.
//!
//! It may use `base` and `number`.

mod signature;

pub(crate) use signature::{PACKED_TERMS, Signature};

use crate::base::error::{Error, ErrorKind, Result};
use crate::number::Exact;
use unit_exact::Level;

/// `base value = factor * (value + offset)`, or for a level `factor * 10^(value / level)`.
#[derive(Clone)]
pub(crate) struct Measure {
    pub factor: Exact,
    pub signature: Signature,
    /// Present, if only as zero, for a point on a scale.
    pub offset: Option<Exact>,
    /// For a level, the decibels in a factor of ten. A level has no offset.
    pub level: Option<u8>,
    /// Set for what is known to be a difference between two readings, as `psid` is. It matters
    /// where a dimension has gauge units, but no type of its own for its points.
    pub is_difference: bool,
}

impl Measure {
    pub const fn linear(factor: Exact, signature: Signature) -> Self {
        Self { factor, signature, offset: None, level: None, is_difference: false }
    }

    pub fn is_point(&self) -> bool {
        self.offset.is_some()
    }

    pub fn has_offset(&self) -> bool {
        self.offset.as_ref().is_some_and(|offset| !offset.is_zero())
    }

    /// The base value where it reads zero, which is zero for all but a scale with an offset.
    pub fn zero(&self) -> Exact {
        self.offset.as_ref().map_or(Exact::ZERO, |offset| offset.mul(&self.factor))
    }

    pub fn is_level(&self) -> bool {
        self.level.is_some()
    }

    /// Whether its readings are the values in base units.
    pub fn is_base(&self) -> bool {
        self.factor.is_one() && !self.has_offset() && !self.is_level()
    }

    /// Fails for a level that is far out of range.
    pub fn to_base(&self, value: &Exact) -> Result<Exact> {
        Ok(match (&self.offset, self.level) {
            (Some(offset), _) if !offset.is_zero() => value.add(offset).mul(&self.factor),
            (_, Some(level)) => value.div(&Exact::integer(level.into())).exp10()?.mul(&self.factor),
            _ => value.mul(&self.factor),
        })
    }

    /// Fails for the level of zero or less.
    pub fn reading_of(&self, base: &Exact) -> Result<Exact> {
        Ok(match (&self.offset, self.level) {
            (Some(offset), _) if !offset.is_zero() => base.div(&self.factor).sub(offset),
            (_, Some(_)) if base.is_zero() || base.is_negative() => return Err(no_level(base)),
            (_, Some(level)) => base.div(&self.factor).log10().mul(&Exact::integer(level.into())),
            _ => base.div(&self.factor),
        })
    }

    /// A value of this unit in another of its dimension.
    pub fn convert(&self, value: &Exact, target: &Self) -> Result<Exact> {
        match self.is_level() && self.level == target.level {
            // Two levels differ by a constant, so that a decimal in dBm stays one in dBW.
            true => Ok(value.add(&target.reading_of(&self.factor)?)),
            false => target.reading_of(&self.to_base(value)?),
        }
    }

    /// A level for float arithmetic, whose values are in units of size `unit`.
    pub fn float_level(&self, unit: &Exact) -> Option<Level> {
        let per_decade = self.level?.into();
        let (mantissa, decade) = self.factor.div(unit).scientific();
        Some(Level { per_decade, mantissa: mantissa.to_pair(), decade })
    }
}

#[cold]
fn no_level(base: &Exact) -> Error {
    let value = if base.is_zero() { "zero" } else { "a negative quantity" };
    Error::new(ErrorKind::OutOfRange, format!("{value} has no level in decibels"))
        .with_help("a level is a logarithm, so the quantity must be more than zero")
}
