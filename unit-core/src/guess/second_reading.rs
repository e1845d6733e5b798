//! Second reading: a name has the meaning of an `@also` line where its first does not fit.
//!
//! `150 pounds` is as often a mass as a force. The line names the very spellings that it serves, and
//! its `@only` says where. A scale with no offset, such as `K`, may also stand for its differences.

use super::{Rank, Reading, Shape, Word};
use crate::names::{Name, Use};

impl Word<'_> {
    pub(super) fn add_second(&self, readings: &mut Vec<Reading>) {
        for first in 0..readings.len() {
            let first = readings[first];
            for other in self.catalog.names.alternatives_of(first.name) {
                let rank = match other.usage {
                    Use::SecondReading | Use::InRates => Rank::Second,
                    Use::InCompounds if !self.is_alone() => Rank::Second,
                    Use::InParts if self.part.span != self.argument.parts[0].span => Rank::Second,
                    Use::OverMetric if self.argument.has_target && self.is_over_metric() => {
                        Rank::First
                    }
                    _ => continue,
                };
                readings.push(Reading { name: other.reading, rank, ..first });
            }
        }
        for scale in 0..readings.len() {
            let measure = &self.catalog.meaning(readings[scale].name.unit).measure;
            if self.is_alone()
                && measure.is_point()
                && !measure.has_offset()
                && self.catalog.may_be_steps(readings[scale].name)
            {
                readings.push(Reading {
                    rank: Rank::Second,
                    shape: Shape::Difference,
                    ..readings[scale]
                });
            }
        }
    }

    /// Whether the word is divided by a unit of the metric system, other than one of time.
    fn is_over_metric(&self) -> bool {
        let is_metric = |name: Name| {
            let measure = &self.catalog.meaning(name.unit).measure;
            let is_decimal =
                || !measure.signature.is_none() && measure.factor.scientific().0.is_one();
            (self.catalog.names.entry(name.unit).groups != 0 || is_decimal())
                && !self.catalog.lists_base("time", self.signature(name))
        };
        self.term().exponent.numerator > 0
            && self
                .others()
                .any(|other| other.exponent.numerator < 0 && self.could_be(other, is_metric))
    }
}
