//! Between text and the numbers that typed quantities hold.

use crate::algebra::{Amount, Wanted, kinds};
use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::{Catalog, Kind, UnitExpr, key};
use crate::fast;
use crate::measure::Signature;
use crate::number::{Exact, Exponent};
use crate::reading::{self, Argument};
use crate::{DynQuantity, DynUnit, Registry};

/// Base dimensions in one system of types: twelve, and gain.
pub const MAX_BASES: usize = 13;
/// Twice the largest exponent in a type.
pub const MAX_HALVES: i8 = 24;

/// A dimension as a type has it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shape {
    /// Twice the exponent of each base dimension.
    pub halves: [i8; MAX_BASES],
    /// Whether it is a point on a scale with a true zero, as `Temperature` is.
    pub is_point: bool,
    /// Which kind it is, or which point with an origin of its own. See [`key`].
    pub key: u64,
}

impl Shape {
    /// The dimension of plain numbers.
    pub const PLAIN: Self = Self { halves: [0; MAX_BASES], is_point: false, key: key::PLAIN };

    /// The shape of a unit's dimension, or why no type has it.
    pub fn of(unit: &DynUnit) -> Result<Self> {
        let (catalog, measure) = (unit.registry.catalog(), &unit.unit.measure);
        let key = catalog.origin_of(&unit.unit).map_or(key::PLAIN, |origin| origin.key);
        let is_point =
            key == key::PLAIN && measure.is_point() && catalog.has_points(&measure.signature);
        Self::from_signature(&measure.signature, is_point)
            .map(|shape| Self { key, ..shape })
            .ok_or_else(|| {
                let message = format!("no type has the dimension {}", unit.dimension());
                Error::new(ErrorKind::Limit, message)
                    .with_help("exponents in types go from -12 to 12, in halves")
            })
    }

    pub(crate) fn from_signature(signature: &Signature, is_point: bool) -> Option<Self> {
        let mut halves = [0; MAX_BASES];
        for (i, exponent) in signature.exponents().iter().enumerate() {
            let doubled = i64::from(exponent.numerator) * 2 / i64::from(exponent.denominator);
            if exponent.denominator > 2 || doubled.abs() > MAX_HALVES.into() {
                return None;
            }
            *halves.get_mut(i)? = doubled as i8;
        }
        Some(Self { halves, is_point, key: key::PLAIN })
    }

    pub(crate) fn wanted(&self) -> Wanted {
        Wanted { signature: self.signature(), is_point: self.is_point, key: self.key }
    }

    /// The kind, if it is one that has units of its own.
    pub(crate) fn kind<'a>(&self, catalog: &'a Catalog) -> Result<Option<&'a Kind>> {
        (self.key > key::POINT).then(|| kinds::kind_with(catalog, self.key)).transpose()
    }

    /// A unit by its exact text, as this type reads it.
    pub(crate) fn unit(&self, catalog: &Catalog, text: &str) -> Result<UnitExpr> {
        kinds::admit(catalog, self.key, catalog.unit(text)?)
    }

    /// The unit that this type is written in.
    pub(crate) fn usual_unit(&self, catalog: &Catalog) -> Result<UnitExpr> {
        match self.kind(catalog)? {
            Some(kind) => self.unit(catalog, catalog.body(kind.line)),
            None => catalog.usual_unit(&self.signature(), self.is_point),
        }
    }

    /// A unit of size one that this type reads, or for a kind its usual unit.
    pub(crate) fn coherent_unit(&self, catalog: &Catalog) -> Result<UnitExpr> {
        match self.key > key::POINT {
            true => self.usual_unit(catalog),
            false => catalog.coherent_unit(&self.signature(), self.is_point),
        }
    }

    /// The dimension or the kind, in words.
    pub(crate) fn words(&self, catalog: &Catalog) -> String {
        match self.kind(catalog) {
            Ok(Some(kind)) => kind.words(),
            _ => catalog.words(&self.signature(), self.is_point),
        }
    }

    pub(crate) fn signature(&self) -> Signature {
        let mut exponents = [Exponent::ZERO; MAX_BASES];
        let mut len = 0;
        for (i, &halves) in self.halves.iter().enumerate() {
            if halves != 0 {
                exponents[i] = Exponent::new(halves.into(), 2).expect("a small fraction");
                len = i + 1;
            }
        }
        Signature::new(&exponents[..len])
    }

    /// As [`Signature::packed`], which takes longer to reach.
    #[inline]
    fn packed(&self) -> Option<i128> {
        self.halves.iter().rev().try_fold(0, |packed, &halves| {
            (halves % 2 == 0).then(|| packed * 256 + i128::from(halves / 2))
        })
    }
}

/// `f64` or `f32`: what an exact value is rounded to, once.
pub trait Float: Copy + Into<f64> {
    /// Whether this is `f64`.
    const IS_DOUBLE: bool;
    /// Narrows a value that this type holds exactly.
    fn narrow(value: f64) -> Self;
}

impl Float for f64 {
    const IS_DOUBLE: bool = true;

    fn narrow(value: f64) -> Self {
        value
    }
}

impl Float for f32 {
    const IS_DOUBLE: bool = false;

    fn narrow(value: f64) -> Self {
        value as f32
    }
}

pub(super) fn round<T: Float>(value: &Exact) -> Result<T> {
    Ok(T::narrow(if T::IS_DOUBLE { value.to_f64()? } else { value.to_f32()?.into() }))
}

/// Reads a quantity that must have a dimension, and gives its value in base units.
pub fn parse<T: Float>(registry: &Registry, text: &str, shape: Shape) -> Result<T> {
    if T::IS_DOUBLE
        && shape.key <= key::KIND
        && let Some(catalog) = registry.for_fast_path()
        && let Some(packed) = shape.packed()
        && let Some(value) = fast::base_value(catalog, text, packed, shape.is_point)
    {
        return Ok(T::narrow(value));
    }
    let (_, base) = reading::fit_dimension(
        registry.reader(),
        Argument::quantity(registry.catalog(), text, true)?,
        &shape.wanted(),
    )?;
    round(&base).map_err(|error| error.at(text, 0..text.len()))
}

/// The value in base units of a quantity that must have a dimension of `registry`.
pub fn base_value<T: Float>(
    registry: &Registry,
    quantity: &DynQuantity,
    shape: Shape,
) -> Result<T> {
    let wider = registry.wider(&quantity.unit.registry).ok_or_else(|| {
        Error::new(
            ErrorKind::DimensionMismatch,
            "the quantity and the type come from different definition files",
        )
    })?;
    let (amount, wanted) = (quantity.amount(), shape.wanted());
    amount.check_fits(wider.catalog(), &wanted)?;
    round(&amount.admitted(wider.catalog(), &wanted)?.base_value()?)
}

/// A typed value as a run-time one, in the unit of size one.
pub fn from_base_value(registry: &Registry, value: f64, shape: Shape) -> Result<DynQuantity> {
    let catalog = registry.catalog();
    let mut unit = shape.coherent_unit(catalog)?;
    let value = unit.measure.reading_of(&Exact::from_shortest(value)?)?;
    if let Some(kind) = shape.kind(catalog)? {
        // Outside its type, a point's unit is a scale again.
        unit = catalog.unit(catalog.body(kind.line))?;
    }
    DynQuantity::from_amount(registry, Amount { value, unit })
}
