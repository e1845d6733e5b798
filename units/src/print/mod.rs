//! Printing quantities, without an allocator.
//!
//! A [`Quantity`] prints by itself. The types here are what its methods give for other ways to print.

mod number;
mod other;
mod parts;
#[cfg(feature = "std")]
mod prefixed;
mod symbol;

pub(crate) use number::Style;
pub use parts::InParts;
#[cfg(feature = "std")]
pub use prefixed::Prefixed;
pub(crate) use symbol::base_units;
#[cfg(feature = "nalgebra")]
pub(crate) use symbol::write_product;

use crate::number::Printable;
use crate::number::value::Value;
use crate::quantity::{InUnit, Quantity, Unit};
use crate::raw_unit::RawUnit;
use crate::typelevel::dimension::Measurable;
use core::fmt::{self, Write};
use unit_exact::{length, pad};

/// Writes a value, then what `unit` writes, which starts with a space unless it is empty.
pub(crate) fn with_unit<T: Printable>(
    f: &mut fmt::Formatter<'_>,
    style: Style,
    value: &T,
    unit: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    // Zeros go between the sign and the digits of a single number. A list is padded as text is.
    let takes_zeros =
        f.sign_aware_zero_pad() && length(&|out| T::write_each(value, out, &|_, _| Ok(())))? == 0;
    pad(f, fmt::Alignment::Right, takes_zeros, &|out, zeros| {
        T::write_each(value, out, &|number, out| Style { zeros, ..style }.write_any(number, out))?;
        unit(out)
    })
}

/// A unit as it is written after a number, where `1/s` would read as a mixed fraction to the eye.
#[inline]
pub(crate) fn after_number(unit: RawUnit) -> &'static str {
    let rest = unit.symbol.strip_prefix('1');
    rest.filter(|rest| rest.is_empty() || rest.starts_with('/')).unwrap_or(unit.symbol)
}

fn in_unit<T: Printable>(
    f: &mut fmt::Formatter<'_>,
    style: Style,
    value: &T,
    unit: RawUnit,
) -> fmt::Result {
    let symbol = after_number(unit);
    let space = if symbol.is_empty() { "" } else { " " };
    with_unit(f, Style { offset: unit.noise_floor(), ..style }, value, &|out| {
        write!(out, "{space}{symbol}")
    })
}

impl<D: Measurable, T: Printable> Quantity<D, T> {
    fn print(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match D::UNIT {
            Some(unit) => in_unit(f, style, &unit.reading(self.base.clone()), unit),
            None => with_unit(f, style, &self.base, &base_units::<D>),
        }
    }
}

macro_rules! formats {
    ($($(#[$doc:meta])* $Trait:ident $Bound:ident $scientific:literal),*) => {$(
        $(#[$doc])*
        impl<D: Measurable, T: $Bound> fmt::$Trait for Quantity<D, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.print(f, Style::of(f, $scientific))
            }
        }

        /// As a [`Quantity`] prints, in this unit.
        impl<D, T: $Bound> fmt::$Trait for InUnit<D, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                in_unit(f, Style::of(f, $scientific), &self.value, self.unit.raw)
            }
        }
    )*};
}

formats! {
    /// The number and its dimension's usual unit, as in `9.81 m/s^2`.
    ///
    /// The number has at most 15 significant digits, or 6 for `f32`, which hides the noise of float
    /// arithmetic; `{:#}` shows every digit. A precision applies to the number, and a width to the
    /// whole. Any other type of number prints as its own `Display` does.
    Display Printable false,
    /// As `Display`; `{:#?}` shows every digit.
    Debug Printable false,
    /// As `Display`, in scientific notation.
    LowerExp Value true
}

impl<D> fmt::Display for Unit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

impl<D> fmt::Debug for Unit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}
