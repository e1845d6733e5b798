//! A value and its uncertainty, from text.

use super::shape::round;
use super::{Float, Shape};
use crate::Registry;
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Result};
use crate::number::Exact;
use crate::reading::{self, Argument};
use crate::syntax::Tolerance;

/// Reads a quantity of the `shape` with its uncertainty, which has the shape `difference`, and gives
/// both in base units.
pub fn parse_measured<T: Float>(
    registry: &Registry,
    text: &str,
    shape: Shape,
    difference: Shape,
) -> Result<[T; 2]> {
    let call = Call { registry, text, parts: Tolerance::split(text)? };
    let (amount, value) = call.fit(&call.parts.value, shape)?;
    if amount.unit.measure.is_level() && call.parts.shares_unit {
        return Err(call.uncertain_level());
    }
    let uncertainty = match call.share(shape)? {
        Some(_) if amount.unit.measure.has_offset() || amount.unit.measure.is_level() => {
            let message = "a share of a reading depends on where its scale has its zero";
            let help = "give the uncertainty in a unit, as in `20 ± 0.5 °C`";
            return Err(call.error(ErrorKind::Ambiguous, message, help));
        }
        Some(share) => share.mul(&value.clone().negated_if(value.is_negative())),
        None => call.step(shape, difference)?,
    };
    if uncertainty.is_negative() {
        let help = "leave out its sign";
        return Err(call.error(ErrorKind::OutOfRange, "an uncertainty is never negative", help));
    }
    let rounded = |exact| round(exact).map_err(|error| error.at(text, 0..text.len()));
    Ok([rounded(&value)?, rounded(&uncertainty)?])
}

struct Call<'a> {
    registry: &'a Registry,
    text: &'a str,
    parts: Tolerance,
}

impl Call<'_> {
    /// Reads one of the two parts as any quantity is read.
    fn fit(&self, part: &str, shape: Shape) -> Result<(Amount, Exact)> {
        let fit = || {
            let argument = Argument::quantity(self.registry.catalog(), part, true)?;
            if self.parts.shares_unit && argument.has_parts() {
                let message = "a quantity in parts cannot share its units with an uncertainty";
                let help = "give each its own, as in `5 ft 2 in ± 1 in`";
                return Err(self.error(ErrorKind::Syntax, message, help));
            }
            reading::fit_dimension(self.registry.reader(), argument, &shape.wanted())
        };
        fit().map_err(|error| error.traced(part, self.text))
    }

    /// The uncertainty as a share of the value, if it is written so, as in `±5%` or `±20 ppm`.
    fn share(&self, shape: Shape) -> Result<Option<Exact>> {
        if self.parts.shares_unit {
            return Ok(None);
        }
        let Ok((amount, share)) = self.fit(&self.parts.uncertainty, Shape::PLAIN) else {
            return Ok(None);
        };
        if amount.unit.factors.is_empty() {
            let help =
                "write it before the unit, as in `10 ± 0.5 kΩ`, or as a share, as in `10 kΩ ±5%`";
            return Err(self.error(ErrorKind::MissingUnit, "the uncertainty has no unit", help));
        }
        if shape.halves == Shape::PLAIN.halves {
            let message =
                "the uncertainty of a plain number could be a share of it, or be added to it";
            let help = "put both numbers before one unit, as in `(45 ± 2) %`";
            return Err(self.error(ErrorKind::Ambiguous, message, help));
        }
        Ok(Some(share))
    }

    /// The uncertainty as a step in base units. In `20 °C ± 0.5 °C`, a scale's unit means its step.
    fn step(&self, shape: Shape, difference: Shape) -> Result<Exact> {
        let text = &self.parts.uncertainty;
        let (amount, _) = match self.parts.shares_unit || shape == difference {
            true => self.fit(text, shape)?,
            false => self.fit(text, difference).or_else(|_| self.fit(text, shape))?,
        };
        if amount.unit.measure.is_level() {
            return Err(self.uncertain_level());
        }
        Ok(amount.value.mul(&amount.unit.measure.factor))
    }

    #[cold]
    fn uncertain_level(&self) -> Error {
        let message = "an uncertainty in decibels reaches further above the value than below it";
        self.error(ErrorKind::Ambiguous, message, "give it in a linear unit, as in `20 dBm ± 5 mW`")
    }

    #[cold]
    fn error(&self, kind: ErrorKind, message: &str, help: &str) -> Error {
        Error::new(kind, message).at(self.text, 0..self.text.len()).with_help(help)
    }
}
