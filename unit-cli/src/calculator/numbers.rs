//! Plain numbers: the way between exact quantities and floats, and powers, which need both.

use crate::problem::{Problem, Result, quoted};
use units::{DynQuantity, ErrorKind, Registry};

/// The largest exponent, and the largest denominator of one, that a unit can take.
const EXPONENT: i32 = 1000;

pub fn number(registry: &Registry, value: f64) -> Result<DynQuantity> {
    if !value.is_finite() {
        return Err(out_of_range("the result is too large for a 64-bit float"));
    }
    // Adding zero makes `-0` into `0`.
    Ok(DynQuantity::with_unit(value + 0.0, registry.unit("")?)?)
}

/// The result of a function that is never zero, unless it underflowed.
pub fn nonzero(registry: &Registry, value: f64) -> Result<DynQuantity> {
    if value == 0.0 {
        return Err(out_of_range("the result is too small for a 64-bit float"));
    }
    number(registry, value)
}

/// The value with units such as `%` multiplied out. `demand` begins the message if it has a
/// dimension.
pub fn plain(value: &DynQuantity, demand: &str) -> Result<DynQuantity> {
    if value.unit().is_dimensionless() {
        return Ok(value.to_base()?);
    }
    Err(mismatch(format!("{demand} a plain number, not {}", described(value))))
}

/// ``length (`ft`)``
pub fn described(value: &DynQuantity) -> String {
    match value.unit() {
        unit if unit.is_dimensionless() => "a plain number".to_owned(),
        unit => format!("{} ({})", unit.dimension(), quoted(&unit.to_string())),
    }
}

pub fn mismatch(message: String) -> Problem {
    Problem::new(message).of_kind(ErrorKind::DimensionMismatch)
}

pub fn out_of_range(message: impl Into<String>) -> Problem {
    Problem::new(message).of_kind(ErrorKind::OutOfRange)
}

/// Exact if the exponent is a small fraction, and in floats otherwise.
pub fn raise(base: &DynQuantity, exponent: &DynQuantity) -> Result<DynQuantity> {
    let exponent = plain(exponent, "an exponent must be")?.value();
    let base = if base.unit().is_dimensionless() { &base.to_base()? } else { base };
    if let Some((numerator, denominator)) = small_fraction(exponent) {
        return Ok(base.pow(numerator, denominator)?);
    }
    if !base.unit().is_dimensionless() {
        return Err(out_of_range(format!(
            "the exponent of a unit must be a fraction within ±{EXPONENT}, with a denominator up to {EXPONENT}"
        )));
    }
    let registry = base.unit().registry();
    match base.value() {
        0.0 if exponent < 0.0 => Err(out_of_range("division by zero")),
        0.0 => number(registry, 0.0),
        ..0.0 if exponent.fract() != 0.0 => {
            Err(out_of_range("a negative number cannot be raised to this power"))
        }
        base => nonzero(registry, libm::pow(base, exponent)),
    }
}

fn small_fraction(value: f64) -> Option<(i32, i32)> {
    (1..=EXPONENT).find_map(|denominator| {
        let numerator = (value * f64::from(denominator)).round();
        let fits =
            value.abs() <= f64::from(EXPONENT) && numerator / f64::from(denominator) == value;
        fits.then_some((numerator as i32, denominator))
    })
}
