//! The registry's calls as plain functions, on the built-in units.

use crate::{Converter, Error, Registry};

/// Converts a quantity to a unit. The arithmetic is exact, and the result is rounded once. It needs the
/// feature `std`.
///
/// # Errors
///
/// If either text is not understood, the dimensions differ, or the result does not fit an `f64`.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::convert("3 gallons", "liters")?, 11.356235352);
/// assert_eq!(units::convert("5 ft 2 in", "cm")?, 157.48);
/// # Ok::<(), units::Error>(())
/// ```
pub fn convert(quantity: &str, unit: &str) -> Result<f64, Error> {
    Registry::builtin().convert(quantity, unit)
}

/// Converts a number between two units, as [`convert`] would its shortest decimal text. It needs the
/// feature `std`.
///
/// # Errors
///
/// As for [`convert`], and if `value` is not finite.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::convert_value(12.0, "in", "ft")?, 1.0);
/// # Ok::<(), units::Error>(())
/// ```
pub fn convert_value(value: f64, from: &str, to: &str) -> Result<f64, Error> {
    Registry::builtin().convert_value(value, from, to)
}

/// Adds two quantities exactly, and gives the sum in `unit`. It needs the feature `std`.
///
/// # Errors
///
/// As for [`convert`], and if both are points on a scale, such as `20 °C`.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::add("5 meters", "2 feet", "cm")?, 560.96);
/// # Ok::<(), units::Error>(())
/// ```
pub fn add(a: &str, b: &str, unit: &str) -> Result<f64, Error> {
    Registry::builtin().add(a, b, unit)
}

/// Subtracts `b` from `a` exactly, and gives the difference in `unit`. It needs the feature `std`.
///
/// # Errors
///
/// As for [`convert`], and if a point on a scale is taken from a difference.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::subtract("300 K", "25 °C", "ΔK")?, 1.85);
/// # Ok::<(), units::Error>(())
/// ```
pub fn subtract(a: &str, b: &str, unit: &str) -> Result<f64, Error> {
    Registry::builtin().subtract(a, b, unit)
}

/// Multiplies two quantities exactly, and gives the product in `unit`. It needs the feature `std`.
///
/// # Errors
///
/// As for [`convert`], and if either is a point on a scale with an offset.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::multiply("60 W", "5 h", "kWh")?, 0.3);
/// # Ok::<(), units::Error>(())
/// ```
pub fn multiply(a: &str, b: &str, unit: &str) -> Result<f64, Error> {
    Registry::builtin().multiply(a, b, unit)
}

/// Divides `a` by `b` exactly, and gives the quotient in `unit`. It needs the feature `std`.
///
/// # Errors
///
/// As for [`multiply`], and if `b` is zero.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// assert_eq!(units::divide("5 meters", "2 sec", "km/h")?, 9.0);
/// # Ok::<(), units::Error>(())
/// ```
pub fn divide(a: &str, b: &str, unit: &str) -> Result<f64, Error> {
    Registry::builtin().divide(a, b, unit)
}

/// Prepares a conversion between two units, to apply to many numbers. It needs the feature `std`.
///
/// # Errors
///
/// If either unit is not understood, their dimensions differ, or their ratio does not fit an `f64`.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// let mut column = [32.0, 212.0];
/// units::converter("degF", "degC")?.apply_slice(&mut column);
/// assert_eq!(column, [0.0, 100.0]);
/// # Ok::<(), units::Error>(())
/// ```
pub fn converter(from: &str, to: &str) -> Result<Converter, Error> {
    Registry::builtin().converter(from, to)
}
