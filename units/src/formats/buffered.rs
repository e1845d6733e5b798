//! A binary format behind the buffer of `flatten`, `tag` or `untagged`.
//!
//! The value was written in its binary form, but the buffer claims to hold text. Taken at its word,
//! the 2.0 seconds of a field with `bare(ms)` would be read as milliseconds.

use core::fmt;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{Deserialize, Error, IntoDeserializer, MapAccess, SeqAccess, Visitor};

/// Reads a value in its binary form, or text with the visitor `text`.
pub(super) struct Buffered<V> {
    pub text: V,
    /// Whether the variants of an `untagged` enum may be taking turns at the value. A number has no
    /// dimension to choose among them, so it is taken only if it would mean the same as text.
    pub is_shared: bool,
}

macro_rules! numbers {
    ($($visit:ident($T:ty))*) => {$(
        fn $visit<E: Error>(self, number: $T) -> Result<V::Value, E> {
            let stored = V::Value::deserialize(IntoDeserializer::<E>::into_deserializer(number))?;
            // A NaN has no order, and is the same in every unit.
            let is_same = |read: V::Value| read.partial_cmp(&stored).is_none_or(|order| order.is_eq());
            if self.is_shared && !self.text.$visit::<E>(number).is_ok_and(is_same) {
                return Err(E::custom(
                    "a binary format stores no unit, so this field cannot be read under `untagged`, \
                     a flattened map or a nested `flatten`; give it the format `BaseNumber`, or one with `number`",
                ));
            }
            Ok(stored)
        }
    )*};
}

impl<'de, V: Visitor<'de, Value: Deserialize<'de> + PartialOrd>> Visitor<'de> for Buffered<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.expecting(f)
    }

    /// serde's buffer for writing claims to be text too.
    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        self.text.visit_str(text)
    }

    numbers!(visit_f64(f64) visit_i64(i64) visit_u64(u64));

    // A `Duration` is one of these two.

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<V::Value, A::Error> {
        V::Value::deserialize(SeqAccessDeserializer::new(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<V::Value, A::Error> {
        V::Value::deserialize(MapAccessDeserializer::new(fields))
    }
}
