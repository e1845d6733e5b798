//! Arithmetic with gains and levels.

use super::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::catalog::{Catalog, GAIN, UnitExpr};
use crate::measure::Signature;
use crate::number::{Exact, Exponent, shortest_text};

impl Amount {
    /// `self ± other` where one of them is a gain or a level, and the other is no gain too.
    pub(super) fn sum_in_decibels(
        &self,
        catalog: &Catalog,
        other: &Self,
        subtracts: bool,
    ) -> Result<Option<Self>> {
        let (left, right) = (&self.unit.measure, &other.unit.measure);
        let sum = match (catalog.is_gain(&left.signature), catalog.is_gain(&right.signature)) {
            (false, true) => self.amplified(catalog, other, subtracts)?,
            (true, false) if !subtracts => other.amplified(catalog, self, false)?,
            _ if left.signature != right.signature => return Ok(None),
            _ if left.is_level() && right.is_level() && subtracts => {
                return Err(difference_of_levels(catalog, self, other));
            }
            // Levels add as the quantities that they are.
            _ if left.is_level() || right.is_level() => {
                let base = self.base_value()?.add(&other.base_value()?.negated_if(subtracts));
                match left.reading_of(&base) {
                    Ok(value) => Self { value, unit: self.unit.clone() },
                    // Zero or less has no level.
                    Err(_) => Self { value: base, ..self.linear(catalog)? },
                }
            }
            _ => return Ok(None),
        };
        Ok(Some(sum))
    }

    /// This amount after a gain, or after a loss of that size.
    fn amplified(&self, catalog: &Catalog, gain: &Self, is_loss: bool) -> Result<Self> {
        let (measure, decibels) = (&self.unit.measure, gain.base_value()?.negated_if(is_loss));
        let per_decade = per_decade(catalog, &self.unit, "a gain cannot be applied to")?;
        if measure.has_offset() {
            let message = format!("a gain cannot be applied to {}", self.unit.described(catalog));
            return Err(Error::new(ErrorKind::Scale, message)
                .with_help("its scale has an offset, so convert it to a unit without one first"));
        }
        let value = match measure.is_level() {
            true => self.value.add(&decibels),
            false => self.value.mul(&decibels.div(&per_decade).exp10()?),
        };
        Ok(Self { value, unit: self.unit.clone() })
    }

    /// The gain that takes `reference`, which has the same dimension, to this amount.
    pub(super) fn gain_over(&self, catalog: &Catalog, reference: &Self) -> Result<Self> {
        let per_decade = per_decade(catalog, &self.unit, "there is no gain between two of")?;
        let value = if self.unit.measure.is_level() && reference.unit.measure.is_level() {
            self.value.sub(&reference.unit.measure.convert(&reference.value, &self.unit.measure)?)
        } else {
            let (a, b) = (self.base_value()?, reference.base_value()?);
            if a.is_zero() || b.is_zero() || a.is_negative() != b.is_negative() {
                let message = "there is no gain from or to zero, or across a change of sign";
                return Err(Error::new(ErrorKind::OutOfRange, message));
            }
            a.div(&b).log10().mul(&per_decade)
        };
        if !catalog.has_gain() {
            let error = Error::new(ErrorKind::Definition, "the definition file has no gain");
            return Err(error.with_help("add `@import builtin`"));
        }
        Ok(Self { value, unit: catalog.coherent_unit(&Signature::base(GAIN), false)? })
    }

    /// `self * other^power` where one of them is a level, which counts as its quantity. A level
    /// that is only scaled stays one: twice `20 dBm` is `23.01 dBm`.
    pub(super) fn product_of_levels(
        &self,
        catalog: &Catalog,
        other: &Self,
        power: Exponent,
    ) -> Result<Self> {
        let product = self.linear(catalog)?.times(catalog, &other.linear(catalog)?, power)?;
        let level = if self.unit.measure.is_level() { &self.unit } else { &other.unit };
        let is_scaled = product.unit.measure.signature == level.measure.signature;
        match product.base_value().and_then(|base| level.measure.reading_of(&base)) {
            Ok(value) if is_scaled => Ok(Self { value, unit: level.clone() }),
            _ => Ok(product),
        }
    }

    /// `self * other^power` in base units, for a product such as `dB/MHz` that has no safe text.
    pub(super) fn product_in_base_units(
        &self,
        catalog: &Catalog,
        other: &Self,
        power: Exponent,
    ) -> Result<Self> {
        let signature = self.unit.measure.signature.times(&other.unit.measure.signature, power)?;
        let factor = other.base_value()?.pow(power, limits::CALCULATION_BITS)?;
        let unit = catalog.coherent_unit(&signature, false)?;
        Ok(Self { value: self.base_value()?.mul(&factor), unit })
    }

    /// The same amount in a unit that is no level.
    fn linear(&self, catalog: &Catalog) -> Result<Self> {
        if !self.unit.measure.is_level() {
            return Ok(self.clone());
        }
        let unit = catalog.coherent_unit(&self.unit.measure.signature, false)?;
        Ok(Self { value: self.base_value()?, unit })
    }

    /// The amount to a few digits, for a message.
    fn rough_text(&self, catalog: &Catalog) -> String {
        let value = self.value.to_f64_saturating();
        let rounded = format!("{value:.3e}").parse().unwrap_or(value);
        Quoted(&format!("{} {}", shortest_text(rounded), self.unit.text(catalog))).to_string()
    }
}

/// The decibels in a factor of ten of a unit's dimension. `refusal` begins the error if it has none.
fn per_decade(catalog: &Catalog, unit: &UnitExpr, refusal: &str) -> Result<Exact> {
    let level = catalog.level_of(&unit.measure.signature).ok_or_else(|| {
        let message = format!("{refusal} {}, which has no level", unit.described(catalog));
        Error::new(ErrorKind::DimensionMismatch, message).with_help(
            "decibels need a power or an amplitude, and only a level such as `dBm` or `dBV` says which a dimension is",
        )
    })?;
    Ok(Exact::integer(level.into()))
}

/// Refuses `20 dBm - 10 dBm`, and gives both of the things that it could mean.
#[cold]
fn difference_of_levels(catalog: &Catalog, a: &Amount, b: &Amount) -> Error {
    let readings = || {
        let gain = a.gain_over(catalog, b)?.rough_text(catalog);
        let rest = a.linear(catalog)?.sub(catalog, &b.linear(catalog)?)?.rough_text(catalog);
        Result::Ok(format!("the gain between them, {gain}, or what is left, {rest}"))
    };
    let readings = readings().unwrap_or_else(|_| "the gain between them, or what is left".into());
    Error::new(ErrorKind::Ambiguous, format!("one level less another could be {readings}"))
        .with_help("for the gain use `gain_over`; for what is left, give one of them in a unit that is no level")
}

/// Advice for two units that do not go together, if decibels are the reason.
pub(super) fn advice(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr) -> Option<&'static str> {
    [(&a.measure, &b.measure), (&b.measure, &a.measure)].into_iter().find_map(|(this, other)| {
        let has_level = |signature| catalog.level_of(signature).is_some();
        match (catalog.is_gain(&this.signature), this.is_level()) {
            (true, _) if other.signature.is_none() => Some(
                "a gain is one ratio of powers and another of amplitudes: 20 dB is 100 times the power, and 10 times the amplitude",
            ),
            (true, _) if has_level(&other.signature) => Some(
                "a level such as `dBm` is a quantity, and a gain such as `dB` is the step between two",
            ),
            (_, true) if has_level(&other.signature) => Some(
                "a level is its quantity written another way, and a power gives an amplitude only through an impedance",
            ),
            _ => None,
        }
    })
}
