//! What the macros need to write a literal or a unit.

use super::Shape;
use crate::algebra::Amount;
use crate::base::error::{Quoted, Result};
use crate::catalog::{Factor, UnitExpr, difference_name};
use crate::names::Use;
use crate::number::Exact;
use crate::{DynQuantity, DynUnit, Registry};

/// A unit's size and offset as floats.
pub struct Scale {
    /// The size, or with `is_inverted` one over it.
    pub factor: f64,
    /// Set where only the reciprocal is exact in a float, as for a millimetre.
    pub is_inverted: bool,
    /// Where its zero lies, in its own steps.
    pub offset: f64,
}

impl Scale {
    /// Fails if the size does not fit an `f64`.
    pub fn of(unit: &DynUnit) -> Result<Self> {
        let size = &unit.unit.measure.factor;
        let exactly = |number: &Exact| {
            number.to_f64().ok().filter(|&float| Exact::from_bits(float).sub(number).is_zero())
        };
        let inverse = if exactly(size).is_some() { None } else { exactly(&size.recip()) };
        Ok(Self {
            factor: inverse.map_or_else(|| size.to_f64(), Ok)?,
            is_inverted: inverse.is_some(),
            offset: unit.offset(),
        })
    }
}

/// The main name of a dimension, if it has one.
pub fn dimension_name(registry: &Registry, shape: Shape) -> Option<&str> {
    Some(&registry.catalog().named(&shape.signature(), shape.is_point)?.names[0])
}

/// The exact number of `number`, in `unit`.
pub fn with_unit(number: &DynQuantity, unit: &DynUnit) -> Result<DynQuantity> {
    DynQuantity::from_amount(
        &unit.registry,
        Amount { value: number.exact.clone(), unit: unit.unit.clone() },
    )
}

/// The value in base units, rounded once to each float.
pub fn base_floats(quantity: &DynQuantity) -> (Result<f64>, Result<f32>) {
    let value = quantity.base_value();
    (value.to_f64(), value.to_f32())
}

/// [`DynQuantity::value`], rounded once to an `f32`.
pub fn narrow_value(quantity: &DynQuantity) -> Result<f32> {
    quantity.exact.to_f32()
}

/// For a unit of one name, advice on each other thing that run-time text could take it for.
pub fn second_readings(unit: &DynUnit) -> Vec<String> {
    let (catalog, measure) = (unit.registry.catalog(), &unit.unit.measure);
    let [(Factor::Name(name), exponent)] = unit.unit.factors[..] else { return Vec::new() };
    let mut advice = Vec::new();
    let mut advise = |reading| {
        let reading = UnitExpr::from_name(catalog, reading);
        let words = catalog.words(&reading.measure.signature, reading.measure.is_point());
        let (written, meant) = (unit.to_string(), reading.text(catalog));
        let (written, first, meant) = (Quoted(&written), unit.dimension(), Quoted(&meant));
        advice.push(format!("{written} is read as {first}; for {words} write {meant}"));
    };
    for other in catalog.names.alternatives_of(name) {
        if exponent == 1 && matches!(other.usage, Use::SecondReading | Use::InRates) {
            advise(other.reading);
        }
    }
    if measure.is_point()
        && !measure.has_offset()
        && let Some(steps) = difference_name(catalog, name, false)
    {
        advise(steps);
    }
    advice
}
