//! How one text was read: in words, and in the spelling that needs no guess.

use super::calls;
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::catalog::{Catalog, Factor, UnitExpr};
use crate::number::{Exponent, shortest_text};
use crate::syntax::{Argument, Cursor, Form, Part};
use std::fmt;

/// How a text was read. It prints in words, such as `16 standard gravities`.
///
/// [`Registry::explain`](crate::Registry::explain) makes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    text: String,
    words: String,
    exact: String,
    is_guess: bool,
    pub(crate) target: Option<Box<Explanation>>,
}

impl Explanation {
    /// The text as it was given.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Text that says the same with no guess, such as `16 standard_gravity`.
    pub fn exact(&self) -> &str {
        &self.exact
    }

    /// Whether it took a guess to read this text, so that strict reading refuses it.
    pub fn is_guess(&self) -> bool {
        self.is_guess
    }

    /// How the unit to convert to was read. That unit's own explanation has none.
    pub fn target(&self) -> Option<&Self> {
        self.target.as_deref()
    }

    /// Explains `argument`, which came to `amount` with its words read as they are in `parts`.
    pub(super) fn new(
        catalog: &Catalog,
        argument: &Argument<'_>,
        parts: &[Part],
        amount: &Amount,
    ) -> Result<Self> {
        let (mut words, mut exact) = (Vec::new(), Vec::new());
        for part in parts {
            let (number, unit) = number_and_unit(catalog, argument, part, amount)?;
            let [singular, plural] = unit.words(catalog);
            if argument.form == Form::Unit {
                words.push(if plural.is_empty() { "a plain number".to_owned() } else { plural });
                exact.push(unit.text(catalog));
            } else if unit.factors.is_empty() {
                words.push(number.clone());
                exact.push(number);
            } else {
                let is_one = number.trim_start_matches(['-', '+']) == "1";
                words.push(format!("{number} {}", if is_one { singular } else { plural }));
                exact.push(format!("{number} {}", unit.text(catalog)));
            }
        }
        let (text, is_guess) = (argument.original.trim(), is_guess(catalog, argument, amount));
        Ok(Self {
            text: text.to_owned(),
            words: words.join(" and "),
            exact: if is_guess { exact.join(" ") } else { text.to_owned() },
            is_guess,
            target: None,
        })
    }

    /// The error for a reading that was not allowed to guess. `text` is the argument, untrimmed.
    pub(super) fn refusal(self, text: &str) -> Error {
        let message = format!("it takes a guess to read {} as {}", Quoted(&self.text), self.words);
        Error::new(ErrorKind::Ambiguous, message)
            .at(text, 0..text.len())
            .with_help(format!("if that is meant, write {}", Quoted(&self.exact)))
            .with_suggestion(self.exact)
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.words)
    }
}

/// What the argument means where there is no target, and so no guess.
pub(super) fn exact_amount(catalog: &Catalog, argument: &Argument<'_>) -> Result<Amount> {
    let text = argument.original;
    match argument.form {
        Form::Unit => Argument::unit(catalog, text, false)?.amount(catalog),
        _ => calls::quantity(catalog, text),
    }
}

/// Whether `amount` is anything but the exact reading of the argument.
pub(super) fn is_guess(catalog: &Catalog, argument: &Argument<'_>, amount: &Amount) -> bool {
    !exact_amount(catalog, argument).is_ok_and(|exact| {
        let (own, other) = (&amount.unit.measure, &exact.unit.measure);
        own.signature == other.signature
            && own.is_point() == other.is_point()
            && own.factor.nearly_equals(&other.factor)
            && amount.value.nearly_equals(&exact.value)
    })
}

/// The number of a part, and its unit in names that need no target.
fn number_and_unit(
    catalog: &Catalog,
    argument: &Argument<'_>,
    part: &Part,
    whole: &Amount,
) -> Result<(String, UnitExpr)> {
    let text = &*argument.text;
    let mut unit = UnitExpr::from_terms(catalog, text, &part.terms, limits::CALCULATION_BITS)?;
    if !whole.unit.measure.is_point() {
        unit = unit.difference(catalog);
    }
    // A loose name prints as the unit that it stands for.
    unit = catalog.unit(&unit.text(catalog)).unwrap_or(unit);
    let mut number = String::new();
    if argument.form != Form::Unit {
        let mut cursor = Cursor { text, at: part.span.start };
        cursor.number()?;
        number = cursor.since(part.span.start).trim().to_owned();
        // The `k` of `12 kvarh` and the `10^9` of `7.2 10^9/L` read best as a part of the number.
        let is_multiplier = |(factor, power): &(Factor, Exponent)| {
            matches!(factor, Factor::Number(_)) && power.numerator > 0
        };
        if unit.factors.iter().any(is_multiplier) {
            let (multipliers, rest) = unit.factors.into_iter().partition(is_multiplier);
            let multiplier = UnitExpr::product(catalog, multipliers)?.measure.factor;
            number = shortest_text(part.number.exact(text).mul(&multiplier).to_f64()?);
            unit = UnitExpr::product(catalog, rest)?;
        }
    }
    Ok((number, unit))
}
