//! Refusing a fraction that its unit shows to be something else: `110/220 V` is not half a volt.

use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::Catalog;
use crate::measure::Measure;
use crate::syntax::{Lookalike, Part};

/// The dimensions that rating plates and charts give in pairs, and seldom in fractions.
const RATED: [&str; 8] = [
    "Voltage",
    "Current",
    "Power",
    "Frequency",
    "AngularVelocity",
    "Pressure",
    "Temperature",
    "DataRate",
];

/// `part` is from `text`, and is in a unit of that `measure`.
pub(super) fn check(catalog: &Catalog, text: &str, part: &Part, measure: &Measure) -> Result<()> {
    let signature = &measure.signature;
    let is_rated = || {
        let named = catalog.named(signature, measure.is_point() && catalog.has_points(signature));
        named.is_some_and(|named| named.names.iter().any(|name| RATED.contains(&name.as_str())))
    };
    let (message, help) = match part.number.lookalike(text) {
        Some(Lookalike::Pair) if is_rated() => {
            ("this could be two values or a fraction", "give one value, as a decimal number")
        }
        Some(Lookalike::Mixed) if catalog.is_power_of(signature, "Length") => (
            "the point could be a decimal point, or part a whole number from a fraction",
            "write a mixed number with a space, as in `1 1/2`, or write one decimal number",
        ),
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::Ambiguous, message).at(text, part.span.clone()).with_help(help))
}
