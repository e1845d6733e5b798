//! Text or a bare number, from a format that people read.

use super::buffered::Buffered;
use super::wrapper::inner_name;
use core::fmt;
use serde::de::{self, Deserialize, Deserializer, Visitor};
use std::format;
use unit_core::Error;
use unit_core::internal::{Notation, Source, shortest_text};

/// Reads a field whose form is text, from a deserializer that says that people read its format.
#[inline]
pub(super) fn read<'de, R: Deserializer<'de>, V>(
    deserializer: R,
    text: V,
) -> Result<V::Value, R::Error>
where
    V: Visitor<'de, Value: Deserialize<'de> + PartialOrd>,
{
    match source::<R>() {
        Source::Buffered { is_shared } => {
            deserializer.deserialize_any(Buffered { text, is_shared })
        }
        source => source.read(deserializer, text),
    }
}

/// As [`read`], for a field that no float can hold: an integer or a `Duration`.
pub(super) fn read_exactly<'de, R: Deserializer<'de>, V>(
    deserializer: R,
    text: V,
) -> Result<V::Value, R::Error>
where
    V: Visitor<'de, Value: Deserialize<'de> + PartialOrd>,
{
    match source::<R>() {
        Source::Buffered { .. } => read(deserializer, text),
        source => source.read_exactly(deserializer, text),
    }
}

/// The source of a field whose form is a bare number, if it can also hold text there.
#[inline(always)]
pub(super) fn source_of_numbers<'de, R: Deserializer<'de>>(deserializer: &R) -> Option<Source> {
    deserializer.is_human_readable().then(source::<R>).filter(|&source| source != Source::Blind)
}

#[inline(always)]
fn source<'de, R: Deserializer<'de>>() -> Source {
    Source::named(inner_name::<R>(), inner_name::<R::Error>())
}

/// Whether floats of this size are still at most one apart.
pub(super) fn has_every_unit(number: f64) -> bool {
    number.abs() < (1u64 << f64::MANTISSA_DIGITS) as f64
}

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
        if self.is_exact && !has_every_unit(number) && !number.is_nan() {
            let (number, example) = (shortest_text(number), self.notation.example());
            return Err(E::custom(format_args!(
                "`{number}` is too large to be exact as a float; write it as text, such as \"{example}\""
            )));
        }
        self.visit_str(&shortest_text(number))
    }
}
