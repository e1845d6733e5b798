//! An exact number of some unit, and the rules for combining two, points on scales included.

use super::kinds;
use super::mismatch::{self, Verb};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::catalog::{Catalog, Factor, UnitExpr, key};
use crate::measure::{Measure, Signature};
use crate::number::{Exact, Exponent};

#[derive(Clone)]
pub(crate) struct Amount {
    pub value: Exact,
    pub unit: UnitExpr,
}

/// What a type asks of the text that is read into it.
pub(crate) struct Wanted {
    pub signature: Signature,
    /// Whether it is a point on a scale with a true zero, as `Temperature` is.
    pub is_point: bool,
    /// See [`key`].
    pub key: u64,
}

impl Amount {
    pub fn base_value(&self) -> Result<Exact> {
        self.unit.measure.to_base(&self.value)
    }

    pub fn to(&self, catalog: &Catalog, target: &UnitExpr) -> Result<Self> {
        check_convertible(catalog, &self.unit, target, Verb::Convert)?;
        let value = self.unit.measure.convert(&self.value, &target.measure)?;
        let is_difference = self.is_difference() || target.measure.is_difference;
        Ok(Self { value, unit: target.clone() }.known_as_difference(is_difference))
    }

    /// Whether it is known to be a difference between two readings, whatever its unit is now.
    pub fn is_difference(&self) -> bool {
        self.unit.measure.is_difference
    }

    pub fn known_as_difference(mut self, is_difference: bool) -> Self {
        self.unit.measure.is_difference = is_difference;
        self
    }

    /// Checks that it has the dimension of a type. [`admitted`](Self::admitted) checks the rest.
    pub fn check_fits(&self, catalog: &Catalog, wanted: &Wanted) -> Result<()> {
        // A kind that has units of its own judges their scales for itself.
        let is_point = wanted.is_point || (wanted.key > key::POINT && self.unit.measure.is_point());
        let measure = Measure {
            offset: is_point.then_some(Exact::ZERO),
            ..Measure::linear(Exact::ONE, wanted.signature.clone())
        };
        check_convertible(
            catalog,
            &self.unit,
            &UnitExpr { factors: Vec::new(), measure },
            Verb::Expect,
        )
    }

    /// The amount as a type reads it, if its unit is one for that type's kind.
    pub fn admitted(self, catalog: &Catalog, wanted: &Wanted) -> Result<Self> {
        Ok(Self { unit: kinds::admit(catalog, wanted.key, self.unit)?, ..self })
    }

    pub fn add(&self, catalog: &Catalog, other: &Self) -> Result<Self> {
        if let Some(sum) = self.sum_in_decibels(catalog, other, false)? {
            return Ok(sum);
        }
        check_dimension(catalog, &self.unit, &other.unit, Verb::Add)?;
        match (self.unit.measure.is_point(), other.unit.measure.is_point()) {
            (true, true) => Err(mismatch::sum_of_points(catalog, &self.unit, &other.unit)),
            (false, true) => Ok(other.moved(self, false)),
            (_, false) => Ok(self.moved(other, false)),
        }
    }

    pub fn sub(&self, catalog: &Catalog, other: &Self) -> Result<Self> {
        if let Some(difference) = self.sum_in_decibels(catalog, other, true)? {
            return Ok(difference);
        }
        check_dimension(catalog, &self.unit, &other.unit, Verb::Subtract)?;
        match (self.unit.measure.is_point(), other.unit.measure.is_point()) {
            (false, true) if catalog.has_points(&self.unit.measure.signature) => {
                Err(mismatch::point_from_difference(catalog, &self.unit, &other.unit))
            }
            (_, true) => {
                kinds::check_origins(catalog, &self.unit, &other.unit)?;
                let unit = match self.unit.has_written_steps(catalog) {
                    true => self.unit.clone().difference(catalog),
                    false => catalog.coherent_unit(&self.unit.measure.signature, false)?,
                };
                let value = self.base_value()?.sub(&other.base_value()?).div(&unit.measure.factor);
                Ok(Self { value, unit }.known_as_difference(true))
            }
            (_, false) => Ok(self.moved(other, true)),
        }
    }

    /// `self ± step`, in the unit of `self`.
    fn moved(&self, step: &Self, backwards: bool) -> Self {
        // A pressure in `psi` may be absolute, and then so is its sum with a difference.
        let is_difference = self.is_difference() && step.is_difference();
        let step = step.value.mul(&step.unit.measure.factor).div(&self.unit.measure.factor);
        Self { value: self.value.add(&step.negated_if(backwards)), unit: self.unit.clone() }
            .known_as_difference(is_difference)
    }

    /// `self * other^power`.
    pub fn times(&self, catalog: &Catalog, other: &Self, power: Exponent) -> Result<Self> {
        if let Some(point) = [self, other].into_iter().find(|amount| amount.unit.measure.is_point())
        {
            return Err(point.unit.point_in_product(catalog));
        }
        if self.unit.measure.is_level() || other.unit.measure.is_level() {
            return self.product_of_levels(catalog, other, power);
        }
        if other.value.is_zero() && power.numerator < 0 {
            return Err(Error::new(ErrorKind::OutOfRange, "division by zero"));
        }
        if other.value.is_negative() && power.denominator % 2 == 0 {
            return Err(Error::new(ErrorKind::OutOfRange, "a negative number has no even root"));
        }
        let unit = match self.unit.times(catalog, &other.unit, power) {
            Err(error) if error.kind() == ErrorKind::Ambiguous => {
                return self.product_in_base_units(catalog, other, power);
            }
            unit => unit?,
        };
        let value = other
            .value
            .pow(power, limits::CALCULATION_BITS)
            .or_else(|_| other.value.rough_pow(power))?;
        let is_scaled_difference = [self, other].into_iter().any(|factor| {
            factor.is_difference() && factor.unit.measure.signature == unit.measure.signature
        });
        Ok(Self { value: self.value.mul(&value), unit }.known_as_difference(is_scaled_difference))
    }

    pub fn pow(&self, catalog: &Catalog, power: Exponent) -> Result<Self> {
        let one = Self { value: Exact::ONE, unit: UnitExpr::ONE };
        match power {
            Exponent::ZERO => Ok(one),
            Exponent::ONE => Ok(self.clone()),
            _ if !power.is_allowed() => Err(crate::number::exponent_limit()),
            _ => one.times(catalog, self, power),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    GainOver,
}

impl Operation {
    pub fn apply(self, catalog: &Catalog, a: &Amount, b: &Amount) -> Result<Amount> {
        match self {
            Self::Add => a.add(catalog, b),
            Self::Subtract => a.sub(catalog, b),
            Self::Multiply => a.times(catalog, b, Exponent::ONE),
            Self::Divide => a.times(catalog, b, Exponent::whole(-1)),
            Self::GainOver => {
                check_dimension(catalog, &a.unit, &b.unit, Verb::Compare)?;
                a.gain_over(catalog, b)
            }
        }
    }
}

fn check_dimension(catalog: &Catalog, a: &UnitExpr, b: &UnitExpr, verb: Verb) -> Result<()> {
    if a.measure.signature == b.measure.signature {
        Ok(())
    } else {
        Err(mismatch::dimensions(catalog, a, b, verb))
    }
}

pub(crate) fn check_convertible(
    catalog: &Catalog,
    from: &UnitExpr,
    to: &UnitExpr,
    verb: Verb,
) -> Result<()> {
    check_dimension(catalog, from, to, verb)?;
    if from.measure.is_point() != to.measure.is_point()
        && catalog.has_points(&from.measure.signature)
    {
        return Err(mismatch::point_and_difference(catalog, from, to, verb));
    }
    // A type says which origin it has by its key, which `kinds::admit` checks.
    if verb != Verb::Expect {
        kinds::check_origins(catalog, from, to)?;
    }
    check_gauge(catalog, from, to)?;
    let mut names = crate::guess::RateCheck::default();
    names.see_unit(catalog, from);
    names.see_unit(catalog, to);
    names.check(&to.measure.signature)
}

/// Refuses to go between a difference and a gauge reading, which would add or drop an atmosphere.
fn check_gauge(catalog: &Catalog, from: &UnitExpr, to: &UnitExpr) -> Result<()> {
    // The `psi` that a subtraction left is still good for an absolute pressure, but `psid` is not.
    let is_named_difference = matches!(to.factors[..], [(Factor::Name(name), _)]
        if catalog.meaning(name.unit).measure.is_difference);
    if from.measure.is_difference && to.measure.has_offset() {
        Err(mismatch::difference_as_reading(catalog, to))
    } else if from.measure.has_offset() && is_named_difference {
        Err(mismatch::reading_as_difference(catalog, from, to))
    } else {
        Ok(())
    }
}
