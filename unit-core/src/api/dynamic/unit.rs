//! A unit as a run-time value.

use crate::Registry;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::{Factor, GAIN, UnitExpr};
use crate::number::{Exact, Exponent};
use std::fmt;
use std::str::FromStr;

/// A unit read at run time. It needs the feature `std`.
///
/// `*` and `/` each give a `Result`. Two units are equal if they have the same size, dimension and
/// offset, however they are written. The printed form has like powers collected, and parses back.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// use units::DynUnit;
///
/// let pressure = ("N".parse::<DynUnit>()? / "m*m".parse::<DynUnit>()?)?;
/// assert_eq!(pressure.to_string(), "N/m^2");
/// assert_eq!(pressure, "Pa".parse()?);
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone)]
pub struct DynUnit {
    pub(crate) registry: Registry,
    pub(crate) unit: UnitExpr,
}

impl DynUnit {
    /// The registry that it was read with.
    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    /// One exponent for each base dimension of its registry. The built-in order is length, mass,
    /// time, current, temperature, amount, luminous intensity, angle and information. A unit with
    /// a gain in it, such as `dB/km`, has one more at the end.
    pub fn exponents(&self) -> Vec<Exponent> {
        let catalog = self.registry.catalog();
        let mut exponents = self.unit.measure.signature.exponents().to_vec();
        exponents.resize(catalog.bases.len(), Exponent::ZERO);
        if catalog.has_gain() {
            let gain = exponents.remove(GAIN);
            exponents.extend((gain != 0).then_some(gain));
        }
        exponents
    }

    /// Its size in base units: `base value = scale * (value + offset)`. A size outside the range of
    /// `f64` gives infinity or zero. A level has no size, and gives NaN.
    pub fn scale(&self) -> f64 {
        if self.is_level() { f64::NAN } else { self.unit.measure.factor.to_f64_saturating() }
    }

    /// Whether it is a level in decibels, as `dBm` is. A gain such as `dB` is none.
    pub fn is_level(&self) -> bool {
        self.unit.measure.is_level()
    }

    /// Where its zero lies, in its own steps: 273.15 for `°C`, and 0 for most units.
    pub fn offset(&self) -> f64 {
        self.unit.measure.offset.as_ref().map_or(0.0, Exact::to_f64_saturating)
    }

    /// Whether it measures points on a scale, as `K` and `°C` do, and not differences.
    pub fn is_point(&self) -> bool {
        self.unit.measure.is_point()
    }

    /// Whether it is a plain number, as `%` and `m/km` are.
    pub fn is_dimensionless(&self) -> bool {
        self.unit.measure.signature.is_none()
    }

    /// Its dimension in words, such as `angular velocity` or `length * mass^2 / time^5`.
    pub fn dimension(&self) -> String {
        self.registry.catalog().words(&self.unit.measure.signature, self.is_point())
    }

    /// Its name in words, in the plural: `kilometers per hour`. It is empty for a plain number.
    pub fn in_words(&self) -> String {
        let [_, plural] = self.unit.words(self.registry.catalog());
        plural
    }

    /// Raises it to a whole power.
    ///
    /// # Errors
    ///
    /// As for [`pow`](Self::pow).
    pub fn powi(&self, power: i32) -> Result<Self> {
        self.pow(power, 1)
    }

    /// Raises it to the power `numerator / denominator`.
    ///
    /// # Errors
    ///
    /// If the denominator is zero, an exponent ends past ±1,000, or the unit has an offset and the
    /// power is neither 0 nor 1.
    pub fn pow(&self, numerator: i32, denominator: i32) -> Result<Self> {
        let unit = UnitExpr::ONE.times(
            self.registry.catalog(),
            &self.unit,
            exponent(numerator, denominator)?,
        )?;
        Ok(Self { registry: self.registry.clone(), unit })
    }

    pub(super) fn times(&self, other: &Self, power: Exponent) -> Result<Self> {
        let registry = self.registry_with(other)?;
        let product = Self {
            registry: registry.clone(),
            unit: self.unit.times(registry.catalog(), &other.unit, power)?,
        };
        product.check_names([self, other]).map(|()| product)
    }

    /// Refuses a result of built-in units and a file's, if it keeps a built-in name that the file
    /// has taken for something else. Its text would read back as another unit.
    pub(super) fn check_names(&self, [a, b]: [&Self; 2]) -> Result<()> {
        let catalog = self.registry.catalog();
        if std::ptr::eq(a.registry.catalog(), b.registry.catalog()) {
            return Ok(());
        }
        for (factor, _) in &self.unit.factors {
            if let Factor::Name(name) = *factor
                && let written = catalog.names.written(name)
                && catalog.names.find(written.as_bytes(), 0) == Some(name)
                && catalog.names.find(written.as_bytes(), catalog.names.root()) != Some(name)
            {
                let message = format!(
                    "the built-in {} is another unit in the definition file",
                    Quoted(&written)
                );
                return Err(Error::new(ErrorKind::Ambiguous, message)
                    .with_help("convert that operand to another unit first"));
            }
        }
        Ok(())
    }

    /// The registry in which both units have their meaning.
    pub(super) fn registry_with<'a>(&'a self, other: &'a Self) -> Result<&'a Registry> {
        let plain = || {
            [(self, other), (other, self)]
                .into_iter()
                .find(|(plain, _)| plain.unit.factors.is_empty())
        };
        self.registry.wider(&other.registry).or_else(|| Some(&plain()?.1.registry)).ok_or_else(
            || {
                let (a, b) = (self.to_string(), other.to_string());
                let message = format!(
                    "{} and {} come from different definition files",
                    Quoted(&a),
                    Quoted(&b)
                );
                Error::new(ErrorKind::DimensionMismatch, message)
                    .with_help("read both with one registry")
            },
        )
    }

    /// Whether a quantity in one converts to the other.
    pub fn is_convertible_to(&self, other: &Self) -> bool {
        let signature = &self.unit.measure.signature;
        self.registry_with(other).is_ok_and(|registry| {
            *signature == other.unit.measure.signature
                && (self.is_point() == other.is_point()
                    || !registry.catalog().has_points(signature))
                && crate::algebra::kinds::check_origins(registry.catalog(), &self.unit, &other.unit)
                    .is_ok()
        })
    }
}

pub(super) fn exponent(numerator: i32, denominator: i32) -> Result<Exponent> {
    if denominator == 0 {
        return Err(Error::new(ErrorKind::OutOfRange, "the exponent divides by zero"));
    }
    let exponent = Exponent::new(numerator.into(), denominator.into());
    exponent.filter(|exponent| exponent.is_allowed()).ok_or_else(crate::number::exponent_limit)
}

impl PartialEq for DynUnit {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.unit.measure, &other.unit.measure);
        self.is_convertible_to(other)
            && a.factor.nearly_equals(&b.factor)
            && a.level == b.level
            && matches!((a.to_base(&Exact::ZERO), b.to_base(&Exact::ZERO)), (Ok(a), Ok(b)) if a.nearly_equals(&b))
    }
}

/// Reads a built-in unit, by exact spellings and first readings.
impl FromStr for DynUnit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Registry::builtin().unit(text)
    }
}

impl fmt::Display for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &self.unit.text(self.registry.catalog()), fmt::Alignment::Left)
    }
}

impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Like `Formatter::pad`, but a precision does not cut the text short.
pub(super) fn pad(f: &mut fmt::Formatter<'_>, text: &str, default: fmt::Alignment) -> fmt::Result {
    unit_exact::pad(f, default, false, &|out, _| out.write_str(text))
}
