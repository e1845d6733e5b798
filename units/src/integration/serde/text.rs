//! Text or a bare number, from a format that people read.

use core::fmt;
use serde::de::{self, Visitor};
use std::format;
use unit_core::Error;
use unit_core::internal::{Notation, shortest_text};

/// Hands `read` whatever it is given as text, so that a number is held to the same rules.
pub(super) struct Text<R> {
    pub notation: Notation<'static>,
    /// Whether the field is exact, and so cannot take a float that has lost whole units.
    pub is_exact: bool,
    pub read: R,
}

macro_rules! integers {
    ($($visit:ident $Integer:ty),*) => {$(
        fn $visit<E: de::Error>(self, number: $Integer) -> Result<T, E> {
            self.visit_str(&format!("{number}"))
        }
    )*};
}

impl<T, R: FnOnce(&Notation<'_>, &str) -> Result<T, Error>> Visitor<'_> for Text<R> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.notation.expected())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        if text.trim().is_empty() {
            return Err(E::invalid_value(de::Unexpected::Other("empty text"), &self));
        }
        (self.read)(&self.notation, text).map_err(E::custom)
    }

    integers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        if self.is_exact && number.abs() >= (1u64 << f64::MANTISSA_DIGITS) as f64 {
            let (number, example) = (shortest_text(number), self.notation.example());
            return Err(E::custom(format_args!(
                "`{number}` is too large to be exact as a float; write it as text, such as \"{example}\""
            )));
        }
        self.visit_str(&shortest_text(number))
    }

    fn visit_f32<E: de::Error>(self, number: f32) -> Result<T, E> {
        self.visit_f64(format!("{number:e}").parse().unwrap_or(number.into()))
    }
}
