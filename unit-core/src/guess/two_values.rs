//! Two values: `110/220 V` and `10/100 Mbps` are refused, though the grammar has them as fractions.
//!
//! The slash of a rating plate parts two values, and half a volt would be a wrong answer in silence.
//! The number must look like a pair, and its unit must be one that pairs are given in.

use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::Catalog;
use crate::measure::Measure;
use crate::number::Natural;
use crate::syntax::{Number, Part};

/// How many times the one value of a close pair can be the other.
const SPREAD: f64 = 4.0;
/// Up to this, any two whole numbers make an everyday fraction.
const SMALL: f64 = 10.0;
/// The denominators of a ruler, over which an odd number makes an everyday fraction.
const HALVINGS: [f64; 6] = [2.0, 4.0, 8.0, 16.0, 32.0, 64.0];

/// What `a/b` could be besides a fraction.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lookalike {
    /// Two values of about one size, as in `120/80 mmHg`.
    Close,
    /// Two values that make no fraction in its lowest terms, as in `875/125 mg`.
    Unreduced,
    /// A whole number and a fraction with a point between them, as in the `1.1/2"` of pipes.
    Mixed,
}

/// What else a number of `text` could be, which its unit has to confirm.
pub(crate) fn lookalike(number: &Number, text: &str) -> Option<Lookalike> {
    let ((None, denominator), numerator) = (number.fraction?, number.value) else { return None };
    let [above, below] = [numerator, denominator].map(|it| it.exact(text).to_f64_saturating());
    let is_halving =
        |above: u64| HALVINGS.contains(&below) && above % 2 == 1 && (above as f64) < below;
    let digits = numerator.digits?;
    let (is_everyday, is_mixed) = match numerator.exponent {
        0 => (is_halving(digits) || above.max(below) <= SMALL, false),
        -1 => (false, is_halving(digits % 10)),
        -2 => (false, is_halving(digits % 100)),
        _ => (false, false),
    };
    let is_reduced = || {
        let [a, b] = [above, below].map(|number| Natural::new(number as u128));
        above.fract() == 0.0 && below.fract() == 0.0 && a.gcd(&b) == Natural::ONE
    };
    if above <= 1.0 {
        None
    } else if is_mixed {
        Some(Lookalike::Mixed)
    } else if !is_everyday && above.max(below) <= SPREAD * above.min(below) {
        Some(Lookalike::Close)
    } else {
        (!is_reduced()).then_some(Lookalike::Unreduced)
    }
}

/// `part` is from `text`, and is in a unit of that `measure`.
pub(crate) fn check(catalog: &Catalog, text: &str, part: &Part, measure: &Measure) -> Result<()> {
    let Some(lookalike) = lookalike(&part.number, text) else { return Ok(()) };
    let signature = &measure.signature;
    let is_in = |list| catalog.lists_dimension(list, signature, measure.is_point());
    let is_its_unit = |unit: &str| {
        catalog.unit(unit).is_ok_and(|unit| {
            unit.measure.signature == *signature
                && unit.measure.factor.nearly_equals(&measure.factor)
        })
    };
    let is_pair = (lookalike == Lookalike::Close && is_in("rated"))
        || is_in("unfractioned")
        || catalog.list("unfractioned").any(is_its_unit);
    let (message, help) = if is_pair {
        ("this could be two values or a fraction", "give one value, as a decimal number")
    } else if lookalike == Lookalike::Mixed && catalog.lists_base("length", signature) {
        (
            "the point could be a decimal point, or part a whole number from a fraction",
            "write a mixed number with a space, as in `1 1/2`, or write one decimal number",
        )
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorKind::Ambiguous, message).at(text, part.span.clone()).with_help(help))
}
