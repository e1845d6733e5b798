//! What a type of number with more digits than a float needs of a unit.

use crate::DynUnit;
use crate::number::{Exact, Rational};

/// The size and the offset of a unit, unless floats say them as well: where the size or one over it
/// is a small whole number, and there is no offset. A level or an irrational size has none.
pub fn exact_scale(unit: &DynUnit) -> Option<[Rational; 2]> {
    let measure = &unit.unit.measure;
    let size = measure.factor.to_rational().filter(|_| !measure.is_level())?;
    let offset = measure.offset.as_ref().map_or(Some(Rational::ZERO), Exact::to_rational)?;
    let Rational { numerator, denominator, ten, pi, .. } = size;
    let is_whole = numerator.min(denominator) == 1 && (ten, pi) == (0, 0);
    let is_small = numerator.max(denominator) >> f64::MANTISSA_DIGITS == 0;
    (!is_whole || !is_small || measure.has_offset()).then_some([size, offset])
}
