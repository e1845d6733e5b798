//! The result of a line.

use crate::problem::Result;
use std::fmt;
use units::__private::internal::{cli, shortest_text};
use units::{DynQuantity, Registry};

/// Prints as a bare number if the line had one unit for a target, and otherwise with its SI unit.
pub struct Answer {
    pub outcome: Outcome,
    /// Lines that say how the texts were read, as far as those are to be shown.
    pub explanation: String,
    /// Why a calculation may be a mistake. For a plain conversion, [`warning`](Self::warning) finds out.
    pub doubt: Option<String>,
}

pub enum Outcome {
    /// From [`Registry::convert`]. The texts are kept in case the unit is wanted later.
    Converted { value: f64, quantity: String, target: String },
    /// A calculation, in its target unit.
    Calculated(DynQuantity),
    /// A line with no target, in base units.
    Base(DynQuantity),
    /// A line whose target has several units, with its value in the first of them.
    Parts { quantity: DynQuantity, text: String },
}

impl Answer {
    pub fn value(&self) -> f64 {
        match &self.outcome {
            Outcome::Converted { value, .. } => *value,
            Outcome::Calculated(quantity)
            | Outcome::Base(quantity)
            | Outcome::Parts { quantity, .. } => quantity.value(),
        }
    }

    /// The exact result with its unit.
    pub fn quantity(&self, registry: &Registry) -> Result<DynQuantity> {
        match &self.outcome {
            Outcome::Converted { quantity, target, .. } => {
                Ok(cli::convert(registry, quantity, target)?)
            }
            Outcome::Calculated(quantity)
            | Outcome::Base(quantity)
            | Outcome::Parts { quantity, .. } => Ok(quantity.clone()),
        }
    }

    /// Why the answer may be a mistake though its number is right, as from `Gy` to `Sv`.
    pub fn warning(&self, registry: &Registry) -> Option<String> {
        match &self.outcome {
            Outcome::Converted { quantity, target, .. } => {
                cli::conversion_warning(registry, quantity, target).map(|error| error.to_string())
            }
            _ => self.doubt.clone(),
        }
    }

    /// The text of the result with its unit.
    pub fn with_unit(&self, registry: &Registry) -> Result<String> {
        match &self.outcome {
            Outcome::Parts { text, .. } => Ok(text.clone()),
            _ => Ok(self.quantity(registry)?.to_string()),
        }
    }

    /// Whether the two are the same but for the last digits of a root or a function.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let (a, b) = (self.value(), other.value());
        self.is_comparable_to(other) && (a - b).abs() <= 1e-14 * a.abs()
    }

    pub fn is_comparable_to(&self, other: &Self) -> bool {
        match (&self.outcome, &other.outcome) {
            (Outcome::Base(a), Outcome::Base(b)) => a.unit().is_convertible_to(b.unit()),
            _ => true,
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.outcome {
            Outcome::Base(quantity) => quantity.fmt(f),
            Outcome::Parts { text, .. } => f.write_str(text),
            _ => f.write_str(&shortest_text(self.value())),
        }
    }
}
