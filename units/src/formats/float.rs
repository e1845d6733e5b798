//! The part of reading and writing a float that needs the parser, and is the same for every format.

use super::bare::is_double;
use super::format::{Format, notation};
use super::in_unit::{NumberUnit, narrowed};
use super::text::Reader;
use super::usual::read_back;
use crate::number::Float;
use crate::text::rounded;
use crate::typelevel::dimension::Measurable;
use core::marker::PhantomData;
use std::format;
use std::string::{String, ToString};
use unit_core::Error;
use unit_core::internal::source::{Numeral, float_in};
use unit_core::internal::{Guessing, Notation};

/// The text of a value in base units.
pub(super) fn text<F: Format, D: Measurable, S: Float>(base: S) -> Result<String, Error> {
    match is_double::<S>() {
        true => notation::<F, D>().write::<f64>(base.into()),
        false => notation::<F, D>().write(base.into() as f32),
    }
}

/// The bare number of a value in base units.
#[inline]
pub(super) fn bare_number<F: Format, D: Measurable, S: Float>(base: S) -> Result<S, String> {
    number_unit::<F, D>().map_or(Ok(base), |unit| unit.write(base))
}

/// The value in base units of a bare number.
#[inline]
pub(super) fn base_value<F: Format, D: Measurable, S: Float>(number: f64) -> Result<S, String> {
    match number_unit::<F, D>() {
        Some(unit) => unit.read(number),
        None => narrowed(number),
    }
}

#[inline]
fn number_unit<F: Format, D: Measurable>() -> Option<NumberUnit> {
    F::OPTIONS.number.map(|unit| NumberUnit { unit, notation: notation::<F, D>() })
}

/// Reads a float `S` of the dimension `D` in the format `F`.
pub(super) struct Reading<F, D, S> {
    is_bare: bool,
    of: PhantomData<(F, D, S)>,
}

impl<F, D, S> Reading<F, D, S> {
    pub fn new(is_bare: bool) -> Self {
        Self { is_bare, of: PhantomData }
    }
}

impl<F: Format, D: Measurable, S: Float> Reader for Reading<F, D, S> {
    type Value = S;
    const IS_EXACT: bool = false;

    fn expected(&self) -> String {
        if !self.is_bare {
            return notation::<F, D>().expected();
        }
        format!("a number in {}", F::OPTIONS.number.map_or("base units", |unit| unit.symbol))
    }

    fn is_bare(&self) -> bool {
        self.is_bare
    }

    fn takes_numbers(&self) -> bool {
        notation::<F, D>().takes_numbers()
    }

    #[inline]
    fn text(&self, text: &str, guessing: Guessing) -> Result<S, String> {
        if self.is_bare
            && let Some(number) = float_in(text.trim())?
        {
            return base_value::<F, D, S>(number);
        }
        if let Some(number) = read_back::<D, S>(text).filter(|_| !F::OPTIONS.names_units()) {
            return Ok(number);
        }
        let notation = notation::<F, D>();
        let registry = notation.registry.with_guessing(guessing.max(F::GUESSING));
        let notation = Notation { registry: &registry, ..notation };
        rounded(|| notation.read(text), || notation.read(text)).map_err(|error| error.to_string())
    }

    #[inline]
    fn number(&self, number: Numeral) -> Result<S, String> {
        match self.is_bare {
            true => base_value::<F, D, S>(as_float(number)),
            false => self.text(&number.to_string(), Guessing::Freely),
        }
    }

    fn stored(&self, number: Numeral) -> Option<S> {
        Some(S::nearest_to(as_float(number)))
    }
}

#[inline]
fn as_float(number: Numeral) -> f64 {
    match number {
        Numeral::Float(number) => number,
        Numeral::Signed(number) => number as f64,
        Numeral::Unsigned(number) => number as f64,
    }
}
