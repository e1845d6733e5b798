//! Text in, exact amount out: what each of the registry's calls does before rounding.

use super::amount::check_convertible;
use super::mismatch::Verb;
use super::unit::Factor;
use super::{Amount, Phrase, Unit};
use crate::catalog::{Catalog, Kind};
use crate::error::{Error, ErrorKind, Result};
use crate::number::{Exact, Exponent};
use crate::signature::Signature;

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Operation {
    pub fn apply(self, catalog: &Catalog, a: &Amount, b: &Amount) -> Result<Amount> {
        match self {
            Self::Add => a.add(catalog, b),
            Self::Subtract => a.sub(catalog, b),
            Self::Multiply => a.times(catalog, b, Exponent::ONE),
            Self::Divide => a.times(catalog, b, Exponent::whole(-1)),
        }
    }
}

impl Catalog {
    /// A unit by its exact spelling and first reading.
    pub fn unit(&self, text: &str) -> Result<Unit> {
        Ok(Phrase::unit(self, text, false)?.amount(self)?.unit)
    }

    /// A quantity with no target. Only its parts can settle a second reading, as in `12°30'`.
    pub fn quantity(&self, text: &str) -> Result<Amount> {
        let phrase = Phrase::quantity(self, text, false)?;
        if !phrase.has_parts() {
            return phrase.amount(self);
        }
        let in_base =
            |amounts: &[Amount]| Ok(Amount { value: amounts[0].base_value(), unit: Unit::ONE });
        Ok(self.solve(&mut [phrase], &in_base)?.0.swap_remove(0))
    }

    pub fn convert(&self, quantity: &str, target: &str) -> Result<Amount> {
        let mut phrases =
            [Phrase::quantity(self, quantity, true)?, Phrase::unit(self, target, true)?];
        Ok(self.solve(&mut phrases, &|amounts| amounts[0].to(self, &amounts[1].unit))?.1)
    }

    /// The two units as they fit each other, and `value` of the first in the second.
    pub fn convert_value(
        &self,
        value: &Exact,
        from: &str,
        target: &str,
    ) -> Result<(Vec<Amount>, Amount)> {
        let mut phrases = [Phrase::unit(self, from, true)?, Phrase::unit(self, target, true)?];
        self.solve(&mut phrases, &|units| {
            Amount { value: value.clone(), unit: units[0].unit.clone() }.to(self, &units[1].unit)
        })
    }

    pub fn convert_amount(&self, amount: &Amount, target: &str) -> Result<Amount> {
        Ok(self
            .solve(&mut [Phrase::unit(self, target, true)?], &|units| {
                amount.to(self, &units[0].unit)
            })?
            .1)
    }

    pub fn calculate(
        &self,
        operation: Operation,
        a: &str,
        b: &str,
        target: &str,
    ) -> Result<Amount> {
        let mut phrases = [
            Phrase::quantity(self, a, true)?,
            Phrase::quantity(self, b, true)?,
            Phrase::unit(self, target, true)?,
        ];
        let fit = |amounts: &[Amount]| {
            // Where an offset only shifts the reading, the difference would pass for a reading too.
            let is_point = |index: usize| amounts[index].unit.measure.has_offset();
            if matches!(operation, Operation::Subtract)
                && is_point(0)
                && is_point(1)
                && is_point(2)
                && !self.has_points(&amounts[2].unit.measure.signature)
            {
                return Err(super::mismatch::difference_as_reading(self, &amounts[2].unit)
                    .at(target, 0..target.len()));
            }
            let is_product = matches!(operation, Operation::Multiply | Operation::Divide);
            let culprit = if is_product && amounts[0].unit.measure.is_point() { a } else { b };
            let result = operation
                .apply(self, &amounts[0], &amounts[1])
                .map_err(|error| error.at(culprit, 0..culprit.len()))?;
            check_convertible(self, &result.unit, &amounts[2].unit, Verb::Deliver)
                .map_err(|error| error.at(target, 0..target.len()))?;
            result.to(self, &amounts[2].unit)
        };
        Ok(self.solve(&mut phrases, &fit)?.1)
    }

    /// A phrase as it fits a dimension: the amount as written, and its value in base units.
    pub fn fit_dimension(
        &self,
        phrase: Phrase<'_>,
        signature: &Signature,
        is_point: bool,
    ) -> Result<(Amount, Exact)> {
        let (mut amounts, base) = self
            .solve(&mut [phrase], &|amounts| amounts[0].to_dimension(self, signature, is_point))?;
        Ok((amounts.swap_remove(0), base.value))
    }

    /// The unit that a dimension prints in: the one on its `@dimension` line, else base units.
    pub fn usual_unit(&self, signature: &Signature, is_point: bool) -> Result<Unit> {
        let line = self.named(signature, is_point).and_then(|named| named.unit);
        let line = line.filter(|&id| self.definition(id).kind == Kind::Dimension);
        // A later file may have taken one of its names for something else.
        let unit = line.and_then(|id| self.unit(self.body(id)).ok());
        match unit.filter(|unit| {
            unit.measure.signature == *signature && unit.measure.is_point() == is_point
        }) {
            Some(unit) => Ok(unit),
            None => self.base_units(signature),
        }
    }

    /// A unit of size one in a dimension: the usual one if that is so, else base units.
    pub fn coherent_unit(&self, signature: &Signature, is_point: bool) -> Result<Unit> {
        let usual = self.usual_unit(signature, is_point)?;
        if usual.measure.factor.is_one() && !usual.measure.has_offset() {
            Ok(usual)
        } else {
            self.base_units(signature)
        }
    }

    fn base_units(&self, signature: &Signature) -> Result<Unit> {
        let mut factors = Vec::new();
        for (base, &exponent) in signature.exponents().iter().enumerate() {
            if exponent == 0 {
                continue;
            }
            match self.base_factor(base) {
                Some(name) => factors.push((Factor::Name(name), exponent)),
                None => {
                    let message = format!("the file has no unit for base dimension {}", base + 1);
                    return Err(Error::new(ErrorKind::Definition, message));
                }
            }
        }
        Unit::product(self, factors)
    }

    /// A base unit as compounds have it: `K` and not `ΔK`, since there they mean the same.
    pub fn base_factor(&self, base: usize) -> Option<crate::catalog::Name> {
        let scale = self.named(&Signature::base(base), true).and_then(|named| named.unit);
        let scale = scale.and_then(|id| self.find(self.body(id).as_bytes(), self.root()));
        let is_absolute = |&name: &_| {
            let measure = Unit::from_name(self, name).measure;
            measure.signature == Signature::base(base)
                && measure.factor.is_one()
                && !measure.has_offset()
        };
        scale.filter(is_absolute).or_else(|| self.base_unit(base))
    }
}
