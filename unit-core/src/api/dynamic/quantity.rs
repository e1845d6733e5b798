//! A quantity as a run-time value.

use super::unit::{DynUnit, pad};
use crate::Registry;
use crate::algebra::{Amount, Operation};
use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::UnitExpr;
use crate::guess::RateCheck;
use crate::number::{Exact, shortest_text};
use crate::reading;
use std::cmp::Ordering;
use std::fmt::{self, Write};
use std::str::FromStr;

/// A number with the unit that it was given, checked at run time. It needs the feature `std`.
///
/// `+ - * /` each give a `Result`, and a sum is in the left unit. The number stays exact from one
/// operation to the next, so `0.1 m + 0.2 m` is `0.3 m`; past 2,048 bits it is cut to 128.
/// Quantities compare by their nearest `f64`, and those of different dimensions have no order.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// use units::DynQuantity;
///
/// assert_eq!(DynQuantity::new(25.0, "°C")?.to("K")?.value(), 298.15);
///
/// let work = ("3 N".parse::<DynQuantity>()? * "2 m".parse::<DynQuantity>()?)?;
/// assert_eq!(work.to_string(), "6 N*m");
/// assert_eq!(work, "6 J".parse()?);
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone)]
pub struct DynQuantity {
    pub(crate) exact: Exact,
    /// `exact`, rounded. Making it is what refuses a result out of range.
    value: f64,
    pub(crate) unit: DynUnit,
    /// Those of the quantities that it was calculated from, which may have cancelled.
    sources: RateCheck,
}

impl DynQuantity {
    /// A number of a built-in unit. The number is taken as its shortest decimal text.
    ///
    /// # Errors
    ///
    /// If the unit is not understood, or the number is not finite.
    pub fn new(value: f64, unit: &str) -> Result<Self> {
        Self::with_unit(value, unit.parse()?)
    }

    /// A number of a unit from any registry.
    ///
    /// # Errors
    ///
    /// If the number is not finite, or is the level of a quantity that no `f64` holds.
    pub fn with_unit(value: f64, unit: DynUnit) -> Result<Self> {
        Self { exact: Exact::from_shortest(value)?, value, unit, sources: RateCheck::default() }
            .in_range()
    }

    pub(crate) fn from_amount(registry: &Registry, Amount { value, unit }: Amount) -> Result<Self> {
        Self {
            value: value.to_f64()?,
            exact: value.compact(),
            sources: RateCheck::default(),
            unit: DynUnit { registry: registry.clone(), unit },
        }
        .in_range()
    }

    /// A level must have a value in base units, since negating it takes that and cannot fail.
    fn in_range(self) -> Result<Self> {
        if self.unit.is_level() {
            self.to_base()?;
        }
        Ok(self)
    }

    pub(crate) fn amount(&self) -> Amount {
        Amount { value: self.exact.clone(), unit: self.unit.unit.clone() }
    }

    /// The number, in [`unit`](Self::unit).
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The unit.
    pub fn unit(&self) -> &DynUnit {
        &self.unit
    }

    /// Converts to another unit of the same registry. That unit may have a second reading or
    /// another case, as in [`convert`](crate::convert); the quantity's own is already settled.
    ///
    /// # Errors
    ///
    /// If the unit is not understood, the dimensions differ, or the result does not fit an `f64`.
    pub fn to(&self, unit: &str) -> Result<Self> {
        let registry = &self.unit.registry;
        let converted = reading::convert_amount(registry.reader(), &self.amount(), unit)?.result;
        self.check_rates(&converted.unit)?;
        Self::from_amount(registry, converted)
    }

    fn names(&self) -> RateCheck {
        let mut names = self.sources;
        names.see_unit(self.unit.registry.catalog(), &self.unit.unit);
        names
    }

    /// Refuses a target that takes a turn for a plain count, as `rpm` would for a speed over a radius.
    pub(crate) fn check_rates(&self, target: &UnitExpr) -> Result<()> {
        let mut names = self.sources;
        names.see_unit(self.unit.registry.catalog(), target);
        names.check(&target.measure.signature)
    }

    /// Converts to a unit that is already parsed.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the result does not fit an `f64`.
    pub fn to_unit(&self, unit: &DynUnit) -> Result<Self> {
        let registry = self.unit.registry_with(unit)?;
        Self::from_amount(&unit.registry, self.amount().to(registry.catalog(), &unit.unit)?)
    }

    /// Converts to the unit of size one in its dimension, which for built-in units is the SI unit:
    /// `N` for a force, `m/s` for a velocity.
    ///
    /// # Errors
    ///
    /// If the result does not fit an `f64`, or the definition file has no such unit.
    pub fn to_base(&self) -> Result<Self> {
        let (registry, measure) = (&self.unit.registry, &self.unit.unit.measure);
        if let Some(origin) = registry.catalog().origin_of(&self.unit.unit) {
            // No other unit is measured from the same origin.
            return self.to(registry.catalog().body(origin.line));
        }
        let is_point = measure.is_point() && registry.catalog().has_points(&measure.signature);
        let unit = registry.catalog().coherent_unit(&measure.signature, is_point)?;
        let base = Amount { value: self.base_value()?, unit };
        Self::from_amount(registry, base.known_as_difference(measure.is_difference))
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
    /// If the result does not exist or does not fit an `f64`, an exponent is past ±1,000, or the
    /// quantity is a point on a scale and the power is neither 0 nor 1.
    pub fn pow(&self, numerator: i32, denominator: i32) -> Result<Self> {
        let (registry, power) =
            (&self.unit.registry, super::unit::exponent(numerator, denominator)?);
        let result = Self::from_amount(registry, self.amount().pow(registry.catalog(), power)?)?;
        Ok(Self { sources: self.sources, ..result })
    }

    /// The square root.
    ///
    /// # Errors
    ///
    /// As for [`pow`](Self::pow).
    pub fn sqrt(&self) -> Result<Self> {
        self.pow(1, 2)
    }

    /// The gain in `dB` that takes `reference` to this quantity.
    ///
    /// # Errors
    ///
    /// If the dimensions differ or have no level, or the ratio of the two is not positive.
    pub fn gain_over(&self, reference: &Self) -> Result<Self> {
        self.combine(Operation::GainOver, reference)
    }

    /// The number without its sign, in the same unit.
    ///
    /// # Errors
    ///
    /// If the unit has an offset, as `°C` has: the result would depend on where its zero lies.
    /// Likewise for a level, whose sign says only on which side of the reference it is.
    pub fn abs(&self) -> Result<Self> {
        if self.unit.unit.measure.has_offset() {
            let message = format!("`{self}` is a point on a scale, and has no absolute value");
            return Err(Error::new(ErrorKind::Scale, message));
        }
        if self.unit.is_level() {
            let message = format!("`{self}` is a level, and has no absolute value");
            return Err(Error::new(ErrorKind::Scale, message));
        }
        Ok(if self.value.is_sign_negative() { -self } else { self.clone() })
    }

    /// A level is negated as its quantity is, and the result has no level.
    pub(super) fn negated(&self) -> Self {
        if self.unit.is_level() {
            let base = self.to_base().expect("`in_range` has checked this");
            return Self { sources: self.sources, ..base.negated() };
        }
        Self {
            exact: self.exact.clone().negated_if(true),
            value: -self.value,
            sources: self.sources,
            unit: self.unit.clone(),
        }
    }

    /// Whether the two have one dimension and differ by no more than one part in 10⁹.
    pub fn is_close(&self, other: &Self) -> bool {
        self.is_close_rel(other, 1e-9)
    }

    /// Whether the two have one dimension and differ by no more than `tolerance` times the larger.
    /// Temperatures are measured from absolute zero.
    pub fn is_close_rel(&self, other: &Self, tolerance: f64) -> bool {
        let (Ok(a), Ok(b)) = (self.base_value(), other.base_value()) else { return self == other };
        let gap = |size: &Exact| {
            if size.is_zero() {
                f64::INFINITY
            } else {
                a.sub(&b).div(size).to_f64_saturating().abs()
            }
        };
        self.unit.is_convertible_to(&other.unit)
            && (a.sub(&b).is_zero() || gap(&a).min(gap(&b)) <= tolerance)
    }

    pub(crate) fn base_value(&self) -> Result<Exact> {
        self.unit.unit.measure.to_base(&self.exact)
    }

    pub(super) fn combine(&self, operation: Operation, other: &Self) -> Result<Self> {
        let registry = self.unit.registry_with(&other.unit)?;
        let result = Self::from_amount(
            registry,
            operation.apply(registry.catalog(), &self.amount(), &other.amount())?,
        )?;
        result.unit.check_names([&self.unit, &other.unit])?;
        Ok(Self { sources: self.names().with(other.names()), ..result })
    }

    /// A plain number, to combine with this quantity.
    pub(super) fn plain(&self, number: f64) -> Result<Self> {
        Self::with_unit(
            number,
            DynUnit { registry: self.unit.registry.clone(), unit: UnitExpr::ONE },
        )
    }
}

impl PartialEq for DynQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for DynQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if self.unit == other.unit {
            return self.value.partial_cmp(&other.value);
        } else if !self.unit.is_convertible_to(&other.unit) {
            return None;
        }
        let (a, b) = (self.base_value().ok()?, other.base_value().ok()?);
        match (a.to_f64(), b.to_f64()) {
            (Ok(a), Ok(b)) => a.partial_cmp(&b),
            _ if a.nearly_equals(&b) => Some(Ordering::Equal),
            _ => Some(if a.sub(&b).is_negative() { Ordering::Less } else { Ordering::Greater }),
        }
    }
}

/// Reads a quantity in built-in units; see [`Registry::quantity`].
impl FromStr for DynQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Registry::builtin().quantity(text)
    }
}

/// The shortest digits that read back as [`value`](DynQuantity::value), and the unit. A precision
/// applies to the number, and a width to the whole.
impl fmt::Display for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text =
            String::from(if f.sign_plus() && self.value.is_sign_positive() { "+" } else { "" });
        match f.precision() {
            Some(places) => write!(text, "{:.places$}", self.value)?,
            None => text.push_str(&shortest_text(self.value)),
        }
        if !self.unit.unit.factors.is_empty() {
            write!(text, " {}", self.unit)?;
        }
        pad(f, &text, fmt::Alignment::Right)
    }
}

impl fmt::Debug for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
