//! Printing with the prefix that makes the number short.

use super::{Style, with_unit};
use crate::number::Float;
use crate::quantity::{InUnit, Quantity};
use crate::raw_unit::RawUnit;
use crate::typelevel::dimension::Measurable;
use core::fmt;
use std::format;
use std::string::String;
use unit_core::DynUnit;
use unit_core::internal::{self, Steps};

/// A quantity that prints with the prefix that suits its size, as in `4.7 kΩ`. It needs the feature
/// `std`.
///
/// [`Quantity::prefixed`] and [`InUnit::prefixed`] make one. Width, precision and the other flags
/// work as for a [`Quantity`], and the prefix is chosen for the number as it is shown: to one place,
/// 999.96 V is `1.0 kV`. Zero, numbers that are not finite, and units that take no prefix print as
/// they otherwise would.
///
/// # Example
///
/// ```
/// use units::{qty, unit};
///
/// assert_eq!(qty!(4700 ohms).prefixed().to_string(), "4.7 kΩ");
/// assert_eq!(qty!(1536 KiB).prefixed().binary().to_string(), "1.5 MiB");
/// assert_eq!(format!("{:.1}", qty!(9 GJ).display(unit!(Wh)).prefixed()), "2.5 MWh");
/// ```
#[must_use]
pub struct Prefixed<D, T = f64> {
    source: Source<D, T>,
    steps: Steps,
}

enum Source<D, T> {
    Usual(Quantity<D, T>),
    Chosen(InUnit<D, T>),
}

impl<D: Measurable, T: Float> Quantity<D, T> {
    /// The quantity in its usual unit with the prefix that suits its size, to print. It needs the
    /// feature `std`. See [`Prefixed`].
    pub fn prefixed(self) -> Prefixed<D, T> {
        Prefixed { source: Source::Usual(self), steps: Steps::Decimal }
    }
}

impl<D: Measurable, T: Float> InUnit<D, T> {
    /// The quantity in this unit with the prefix that suits its size, to print. It needs the
    /// feature `std`. See [`Prefixed`].
    pub fn prefixed(self) -> Prefixed<D, T> {
        Prefixed { source: Source::Chosen(self), steps: Steps::Decimal }
    }
}

impl<D, T> Prefixed<D, T> {
    /// Steps of 1024 (`KiB`, `MiB`) in place of 1000, if the unit takes them.
    pub fn binary(self) -> Self {
        Self { steps: Steps::Binary, ..self }
    }
}

impl<D: Measurable, T: Float> Prefixed<D, T> {
    /// The number and its unit before a prefix is chosen.
    fn reading(&self) -> Option<(T, DynUnit)> {
        let known = |value, raw: RawUnit| {
            let unit = D::registry().unit(raw.symbol).ok()?;
            // The symbol may come from a definition file that gives it another meaning.
            let read = Quantity::<D>::from_base(
                RawUnit::new(unit.scale(), false, unit.offset(), "").base(1.0f64),
            );
            read.is_close_rel(Quantity::from_base(raw.base(1.0)), 1e-14).then_some((value, unit))
        };
        match (&self.source, D::UNIT) {
            (Source::Chosen(chosen), _) => known(chosen.value, chosen.unit.raw),
            (Source::Usual(quantity), Some(raw)) => known(raw.reading(quantity.base), raw),
            (Source::Usual(quantity), None) => {
                let mut symbol = String::new();
                super::base_units::<D>(&mut symbol).ok()?;
                Some((quantity.base, D::registry().unit(symbol.trim()).ok()?))
            }
        }
    }
}

impl<D: Measurable, T: Float> fmt::Display for Prefixed<D, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = Style::of(f, false);
        let shown = |reading: f64| {
            let mut text = String::new();
            let written = style.write(T::nearest_to(reading), &mut text);
            written.ok().and_then(|()| text.parse().ok()).unwrap_or(reading)
        };
        let prefixed = self.reading().and_then(|(value, unit)| {
            // Through its shortest text, so that an `f32` of 0.001 is not a little less.
            internal::with_prefix(format!("{value:e}").parse().ok()?, &unit, self.steps, &shown)
        });
        match (prefixed, &self.source) {
            (Some((number, unit)), _) => {
                with_unit(f, style, &T::nearest_to(number), &|out| write!(out, " {unit}"))
            }
            (None, Source::Usual(quantity)) => fmt::Display::fmt(quantity, f),
            (None, Source::Chosen(chosen)) => fmt::Display::fmt(chosen, f),
        }
    }
}

/// As `Display`.
impl<D: Measurable, T: Float> fmt::Debug for Prefixed<D, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<D, T: Copy> Clone for Prefixed<D, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, T: Copy> Copy for Prefixed<D, T> {}

impl<D, T: Copy> Clone for Source<D, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, T: Copy> Copy for Source<D, T> {}
