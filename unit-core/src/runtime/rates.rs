//! The second readings marked `@only rates`, which take a turn for a plain count.
//!
//! `60 rpm` is 1 Hz, but a torque times 60 rpm is not that torque times 1 Hz: the formula wants
//! radians. So such a reading counts only where time is the one dimension in sight.

use super::{Factor, Unit};
use crate::catalog::{Catalog, Kind, Name, Use};
use crate::error::{Error, ErrorKind, Result};
use crate::signature::Signature;

/// What the names of a calculation have shown so far.
#[derive(Default)]
pub(super) struct Names {
    has_rate_reading: bool,
    has_more_than_time: bool,
}

impl Names {
    pub fn see(&mut self, catalog: &Catalog, name: Name) {
        self.has_rate_reading |=
            catalog.definition(name.unit).kind == Kind::Alternative(Use::InRates);
        self.has_more_than_time |=
            !is_time_alone(catalog, &catalog.meaning(name.unit).measure.signature);
    }

    pub fn see_unit(&mut self, catalog: &Catalog, unit: &Unit) {
        for (factor, _) in &unit.factors {
            if let Factor::Name(name) = *factor {
                self.see(catalog, name);
            }
        }
    }

    /// Refuses a reading for rates in anything but a rate or a period.
    pub fn check(&self, result: &Signature) -> Result<()> {
        if self.has_rate_reading && (self.has_more_than_time || result.is_none()) {
            let message = "a turn is a plain count only in a rate or a period";
            return Err(Error::new(ErrorKind::DimensionMismatch, message));
        }
        Ok(())
    }
}

fn is_time_alone(catalog: &Catalog, signature: &Signature) -> bool {
    let Some((_, rest)) = signature.exponents().split_last() else { return true };
    let is_time = |line| catalog.base_name(line) == "Time";
    catalog.bases[rest.len()].is_some_and(is_time) && Signature::new(rest).is_none()
}
