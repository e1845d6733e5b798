//! A unit that is chosen at run time, for a dimension that is known when compiling.

use super::{FromText, shape};
use crate::number::level;
use crate::number::value::Value;
use crate::print::{Style, with_unit};
use crate::quantity::Quantity;
use crate::raw_unit::{RawUnit, through_level};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::Within;
use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;
use std::format;
use std::string::{String, ToString};
use std::sync::Arc;
use unit_core::internal::{Scale, ScaledUnit};
use unit_core::{Error, Registry};
use unit_exact::Level;

/// A unit of the dimension `D` that is read from text, such as a user's setting.
///
/// It is checked against its dimension once, as it is read. After that it converts with the
/// arithmetic of a [`Unit`](crate::Unit), and nothing can fail. It may have a number before it
/// (`100 ft`, `1e-3`), an offset (`°F`) or a level (`dBm`). For a difference of temperature, `°C` is
/// a difference. It is cheap to clone, and with the feature `serde` it is stored as its symbol.
///
/// # Example
///
/// ```
/// use units::text::ParsedUnit;
/// use units::{dim, qty};
///
/// let unit: ParsedUnit<dim::Velocity> = "knots".parse()?;
/// assert_eq!(format!("{:.1}", unit.display(qty!(10 m/s))), "19.4 knots");
/// assert!(unit.of(100.0).is_close(qty!(185.2 km/h)));
/// assert!("kg".parse::<ParsedUnit<dim::Velocity>>().is_err());
/// # Ok::<(), units::Error>(())
/// ```
pub struct ParsedUnit<D> {
    pub(super) prepared: Arc<Prepared>,
    dimension: PhantomData<fn() -> D>,
}

/// A unit with its floats and its names worked out.
pub(super) struct Prepared {
    pub unit: ScaledUnit,
    /// It has neither the level nor the symbol, which it could hold only if they lived for ever.
    raw: RawUnit,
    level: Option<Level>,
    pub scale: f64,
    symbol: String,
    /// What follows a number.
    suffix: String,
    words: [String; 2],
}

impl Prepared {
    pub fn new(unit: ScaledUnit) -> Result<Arc<Self>, Error> {
        let merged = unit.merged();
        let Scale { factor, is_inverted, offset, level } = Scale::of(&merged)?;
        let multiple = unit.multiple();
        let level = level
            .map(|level| Level { per_decade: level.per_decade / multiple.unwrap_or(1.0), ..level });
        let (raw, symbol) = (RawUnit::new(factor, is_inverted, offset, ""), unit.to_string());
        let suffix = match (multiple, unit.after_number()) {
            // Side by side, `35` and `100 ft` would read as 35,100 ft.
            (Some(_), _) => format!(" × {symbol}"),
            (None, after) if after.is_empty() => after,
            (None, after) => format!(" {after}"),
        };
        Ok(Arc::new(Self {
            raw,
            level,
            scale: merged.scale(),
            symbol,
            suffix,
            words: unit.words(),
            unit,
        }))
    }

    /// Whether its readings are in proportion to the quantity.
    pub fn is_linear(&self) -> bool {
        self.level.is_none() && self.raw.offset == 0.0
    }
}

impl<D> ParsedUnit<D> {
    pub(super) fn new(prepared: Arc<Prepared>) -> Self {
        Self { prepared, dimension: PhantomData }
    }

    /// The quantity that is `value` of this unit.
    pub fn of<T: Value>(&self, value: T) -> Quantity<D, T> {
        Quantity::from_base(match &self.prepared.level {
            Some(level) => through_level(value, |reading| level::value(level, reading)),
            None => self.prepared.raw.base(value),
        })
    }

    /// How many of this unit a quantity is, as [`Quantity::get`] gives for a `Unit`.
    pub fn get<T: Value>(&self, quantity: Quantity<D, T>) -> T {
        match &self.prepared.level {
            Some(level) => through_level(quantity.base, |base| level::reading(level, base)),
            None => self.prepared.raw.reading(quantity.base),
        }
    }

    /// A quantity in this unit, to print, as [`Quantity::display`] gives for a `Unit`.
    pub fn display<T: Value>(&self, quantity: Quantity<D, T>) -> InParsedUnit<D, T> {
        InParsedUnit { value: self.get(quantity), unit: self.clone() }
    }

    /// How it prints: its text as written, tidied. That reads back as the same unit.
    pub fn symbol(&self) -> &str {
        &self.prepared.symbol
    }

    /// Its name in words, such as `kilometer per hour`.
    pub fn name(&self) -> &str {
        &self.prepared.words[0]
    }

    /// The plural of its [`name`](Self::name).
    pub fn plural(&self) -> &str {
        &self.prepared.words[1]
    }

    /// Its size in base units: `base value = scale * (value + offset)`. A level has no size, and
    /// gives NaN.
    pub fn scale(&self) -> f64 {
        self.prepared.scale
    }

    /// Where its zero lies, in its own steps: 273.15 for `°C`, and 0 for most units.
    pub fn offset(&self) -> f64 {
        self.prepared.raw.offset
    }

    /// Whether it is a level in decibels, as `dBm` is. A gain such as `dB` is none.
    pub fn is_level(&self) -> bool {
        self.prepared.level.is_some()
    }
}

impl<S, D: Measurable<System: Within<S>>> FromText<S> for ParsedUnit<D> {
    fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
        Prepared::new(ScaledUnit::fit(registry, text, shape::<D>())?).map(Self::new)
    }
}

/// The dimension is a target, so a name may have its second reading or another case.
impl<D: Measurable> FromStr for ParsedUnit<D> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        <Self as FromText<D::System>>::from_text(D::registry(), text)
    }
}

impl<D> Clone for ParsedUnit<D> {
    fn clone(&self) -> Self {
        Self::new(self.prepared.clone())
    }
}

/// Two units are equal if they have the same size and offset, however they are written.
impl<D> PartialEq for ParsedUnit<D> {
    fn eq(&self, other: &Self) -> bool {
        self.prepared.unit == other.prepared.unit
    }
}

impl<D> fmt::Display for ParsedUnit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

impl<D> fmt::Debug for ParsedUnit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

/// A quantity expressed in a [`ParsedUnit`], which prints as an [`InUnit`](crate::InUnit) does. In a
/// unit that has a number, it prints as `35 × 100 ft`.
#[must_use]
pub struct InParsedUnit<D, T = f64> {
    value: T,
    unit: ParsedUnit<D>,
}

impl<D, T: Value> InParsedUnit<D, T> {
    /// The number, in the unit.
    pub fn value(&self) -> T {
        self.value.clone()
    }

    /// The unit.
    pub fn unit(&self) -> &ParsedUnit<D> {
        &self.unit
    }

    fn print(&self, f: &mut fmt::Formatter<'_>, scientific: bool) -> fmt::Result {
        let Prepared { raw, level, suffix, .. } = &*self.unit.prepared;
        let offset = level.map_or(raw.noise_floor(), |level| level.per_decade);
        with_unit(f, Style { offset, ..Style::of(f, scientific) }, &self.value, &|out| {
            out.write_str(suffix)
        })
    }
}

impl<D, T: Clone> Clone for InParsedUnit<D, T> {
    fn clone(&self) -> Self {
        Self { value: self.value.clone(), unit: self.unit.clone() }
    }
}

impl<D, T: Value> fmt::Display for InParsedUnit<D, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(f, false)
    }
}

impl<D, T: Value> fmt::Debug for InParsedUnit<D, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(f, false)
    }
}

impl<D, T: Value> fmt::LowerExp for InParsedUnit<D, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.print(f, true)
    }
}
