//! Units by their exact text, and the unit that each dimension is written in.

use super::{Catalog, Factor, UnitExpr};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::measure::Signature;
use crate::names::{Declares, Name};
use crate::syntax::{Parser, new_terms};

impl Catalog {
    /// A unit by its exact spelling and first reading.
    pub fn unit(&self, text: &str) -> Result<UnitExpr> {
        let mut terms = new_terms();
        Parser::new(&self.names, text)?.whole_unit(&mut terms)?;
        UnitExpr::from_terms(self, text, &terms, limits::CALCULATION_BITS)
    }

    /// The unit that a dimension prints in: the one on its `@dimension` line, else base units.
    pub fn usual_unit(&self, signature: &Signature, is_point: bool) -> Result<UnitExpr> {
        let line = self.named(signature, is_point).and_then(|named| named.unit);
        let line = line.filter(|&id| self.names.entry(id).kind == Declares::Dimension);
        // A later file may have taken one of its names for something else.
        let unit = line.and_then(|id| self.unit(self.body(id)).ok());
        match unit.filter(|unit| {
            unit.measure.signature == *signature
                && !unit.measure.is_level()
                && unit.measure.is_point() == is_point
        }) {
            Some(unit) => Ok(unit),
            None => self.base_units(signature),
        }
    }

    /// A unit of size one in a dimension: the usual one if that is so, else base units.
    pub fn coherent_unit(&self, signature: &Signature, is_point: bool) -> Result<UnitExpr> {
        let usual = self.usual_unit(signature, is_point)?;
        if usual.measure.is_base() { Ok(usual) } else { self.base_units(signature) }
    }

    fn base_units(&self, signature: &Signature) -> Result<UnitExpr> {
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
        UnitExpr::product(self, factors)
    }

    /// A base unit as compounds have it: `K` and not `ΔK`, since there they mean the same.
    pub fn base_factor(&self, base: usize) -> Option<Name> {
        let scale = self.named(&Signature::base(base), true).and_then(|named| named.unit);
        let scale =
            scale.and_then(|id| self.names.find(self.body(id).as_bytes(), self.names.root()));
        let is_absolute = |&name: &_| {
            let measure = self.measure(name);
            measure.signature == Signature::base(base) && measure.is_base()
        };
        scale.filter(is_absolute).or_else(|| self.base_unit(base))
    }
}
