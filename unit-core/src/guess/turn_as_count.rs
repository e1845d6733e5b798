//! Turn as count: the second readings marked `@only rates` take a turn for a plain count.
//!
//! `60 rpm` is 1 Hz, but a torque times 60 rpm is not that torque times 1 Hz: the formula wants
//! radians. So such a reading counts only where time is the one dimension in sight.

use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::{Catalog, Factor, UnitExpr};
use crate::measure::Signature;
use crate::names::{Declares, Name, Use};

/// What the names of a calculation have shown so far.
#[derive(Clone, Copy, Default)]
pub(crate) struct RateCheck {
    has_rate_reading: bool,
    has_more_than_time: bool,
}

impl RateCheck {
    pub fn see(&mut self, catalog: &Catalog, name: Name) {
        self.has_rate_reading |=
            catalog.names.entry(name.unit).kind == Declares::Alternative(Use::InRates);
        let signature = &catalog.meaning(name.unit).measure.signature;
        self.has_more_than_time = self.has_more_than_time
            || !(signature.is_none() || catalog.lists_base("time", signature));
    }

    pub fn see_unit(&mut self, catalog: &Catalog, unit: &UnitExpr) {
        for (factor, _) in &unit.factors {
            if let Factor::Name(name) = *factor {
                self.see(catalog, name);
            }
        }
    }

    /// What both have shown.
    pub fn with(self, other: Self) -> Self {
        Self {
            has_rate_reading: self.has_rate_reading || other.has_rate_reading,
            has_more_than_time: self.has_more_than_time || other.has_more_than_time,
        }
    }

    /// Refuses a reading for rates in anything but a rate or a period.
    pub fn check(&self, result: &Signature) -> Result<()> {
        if self.has_rate_reading && (self.has_more_than_time || result.is_none()) {
            let message =
                "a rate of turning is a frequency only where time is the one dimension involved";
            let help =
                "say where the radian is, as in `N*m/rad` for a torque or `m/rad` for a radius";
            return Err(Error::new(ErrorKind::DimensionMismatch, message).with_help(help));
        }
        Ok(())
    }
}
