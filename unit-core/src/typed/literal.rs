//! What the macros need to write a literal or a unit.

use super::Shape;
use crate::algebra::Amount;
use crate::base::error::{Quoted, Result};
use crate::catalog::{Factor, difference_name};
use crate::names::{Name, Use};
use crate::number::{Exact, Exponent};
use crate::{DynQuantity, DynUnit, Registry, reading};
use unit_exact::Level;

/// A unit's size and offset as floats.
pub struct Scale {
    /// The size, or with `is_inverted` one over it.
    pub factor: f64,
    /// Set where only the reciprocal is exact in a float, as for a millimetre.
    pub is_inverted: bool,
    /// Where its zero lies, in its own steps.
    pub offset: f64,
    /// Set for a level, of which the other fields say nothing.
    pub level: Option<Level>,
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
            level: unit.unit.measure.float_level(&Exact::ONE),
        })
    }
}

/// The name of a unit and its plural. Both are empty for a plain number.
pub fn unit_words(unit: &DynUnit) -> [String; 2] {
    unit.unit.words(unit.registry.catalog())
}

/// The main name of a dimension, if it has one.
pub fn dimension_name(registry: &Registry, shape: Shape) -> Option<&str> {
    if let Some(kind) = shape.kind(registry.catalog()).ok()? {
        return Some(&kind.names[0]);
    }
    Some(&registry.catalog().named(&shape.signature(), shape.is_point)?.names[0])
}

/// Reads a literal as [`Registry::quantity`] does, except that `240/120 V` is a division, as in all code.
pub fn literal(registry: &Registry, text: &str) -> Result<DynQuantity> {
    let catalog = registry.catalog();
    DynQuantity::from_amount(registry, reading::literal(catalog, text)?)
        .map_err(|error| error.at(text, 0..text.len()))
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
    match quantity.base_value() {
        Ok(value) => (value.to_f64(), value.to_f32()),
        Err(error) => (Err(error.clone()), Err(error)),
    }
}

/// [`DynQuantity::value`], rounded once to an `f32`.
pub fn narrow_value(quantity: &DynQuantity) -> Result<f32> {
    quantity.exact.to_f32()
}

/// Advice on each other thing that run-time text could take a unit for.
///
/// In a compound only long names get any: `pound` is easily meant as a mass, but nobody who writes
/// `rad/s` means a dose.
pub fn second_readings(unit: &DynUnit) -> Vec<String> {
    let (catalog, factors) = (unit.registry.catalog(), &unit.unit.factors);
    let (names, is_alone) = (&catalog.names, matches!(factors[..], [(_, Exponent::ONE)]));
    let mut advice = Vec::new();
    for (factor, _) in factors {
        let Factor::Name(name) = *factor else { continue };
        let mut advise = |reading: Name, meant: String| {
            let words = |name: Name| {
                let measure = &catalog.meaning(name.unit).measure;
                catalog.words(&measure.signature, measure.is_point())
            };
            let (written, first, second) = (names.written(name), words(name), words(reading));
            advice.push(format!(
                "{} is read as {first}; for {second} write {}",
                Quoted(&written),
                Quoted(&meant)
            ));
        };
        for other in names.alternatives_of(name) {
            let meant = names.written(other.reading);
            match other.usage {
                Use::SecondReading | Use::InRates if is_alone => advise(other.reading, meant),
                Use::SecondReading if !names.spelling(name.spelling).is_symbol => {
                    let whole = names.find_whole(meant.as_bytes(), names.root());
                    advise(
                        other.reading,
                        whole.map_or(meant, |whole| names.written(names.symbol(whole.unit))),
                    );
                }
                _ => {}
            }
        }
        if unit.is_point()
            && !unit.unit.measure.has_offset()
            && let Some(steps) = difference_name(catalog, name, false)
        {
            advise(steps, names.written(steps));
        }
    }
    advice
}
