//! Run together: a word that is no name may be two symbols, as in `kgK` and `Wm-2`, and a name and
//! its power may be one name, as `Nm^3` is `Nm3`.
//!
//! Data sheets leave out the dot. Each symbol has four letters at most, and the two must differ in
//! dimension and cancel nothing else in the unit.

use super::{Rank, Reading, Shape, Word};
use crate::names::{Declares, Name, Use};
use crate::number::Exponent;
use crate::syntax::Atom;

impl Word<'_> {
    /// The word as two symbols, or as a name that ends in its power.
    pub(super) fn add_taken_apart(&self, key: &str, readings: &mut Vec<Reading>) {
        let (names, term) = (&self.catalog.names, self.term());
        if term.atom == Atom::Loose {
            for [first, second] in names.splits(key, names.root()) {
                self.add_run_together(first, second, readings);
            }
        }
        if let Exponent { numerator: power @ (-3 | -2 | 2 | 3), denominator: 1 } = term.exponent
            && let joined = [key.as_bytes(), &[b'0' + power.unsigned_abs() as u8]].concat()
            && let Some(name) = names.find(&joined, names.root())
            && names.kind(name) == Declares::Unit
        {
            readings.push(Reading {
                shape: Shape::WithPower(power.abs()),
                ..Reading::new(name, Rank::Last)
            });
        }
    }

    /// The word as two symbols, of which the second may be a degree, as the `F` of `Btu/lbF` is.
    pub(super) fn add_run_together(&self, first: Name, second: Name, readings: &mut Vec<Reading>) {
        let others = self.catalog.names.alternatives_of(second).iter();
        let scales = others
            .filter(|other| other.usage == Use::SecondReading && self.is_scale(other.reading));
        let seconds = [second].into_iter().chain(scales.map(|other| other.reading));
        readings.extend(seconds.filter_map(|second| self.run_together(first, second)));
    }

    /// The reading as two symbols, unless that would only hide a mistake. `72 mN/m` is no force,
    /// `mmm` no area and `m°C` no product.
    fn run_together(&self, first: Name, second: Name) -> Option<Reading> {
        let (term, [a, b]) = (self.term(), [first, second].map(|name| self.signature(name)));
        let has_offset = |name: Name| self.catalog.meaning(name.unit).measure.has_offset();
        // Lengths do cancel in a coefficient of expansion: `µm/mK`.
        let is_per_degree = term.exponent == -1 && self.is_scale(second);
        let cancels = self.others().any(|other| {
            (!is_per_degree && self.has_signature(other, |other| other == a))
                || (other.exponent == term.exponent.neg()
                    && self.has_signature(other, |other| other == b))
        });
        let is_sound = a != b
            && !a.is_none()
            && !b.is_none()
            && !cancels
            && !has_offset(first)
            && (!has_offset(second) || !self.is_alone());
        is_sound
            .then_some(Reading { shape: Shape::After(first), ..Reading::new(second, Rank::Last) })
    }
}
