//! Run-time quantities and units with serde. Having no fixed dimension, they are text in every format.

use crate::api::source::Source;
use crate::{DynQuantity, DynUnit, Registry};
use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};
use std::fmt;

const QUANTITY: &str = "a quantity as text, such as \"5 m/s\"";
const UNIT: &str = "a unit as text, such as \"m/s\"";

/// The text that it prints as.
impl Serialize for DynQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The text that it prints as.
impl Serialize for DynUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// Text in built-in units, or a bare number, which is dimensionless.
impl<'de> Deserialize<'de> for DynQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_quantity(&Registry::builtin(), deserializer)
    }
}

/// Text in built-in units.
impl<'de> Deserialize<'de> for DynUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_unit(&Registry::builtin(), deserializer)
    }
}

/// Reads a quantity in the units of `registry`.
pub fn deserialize_quantity<'de, D: Deserializer<'de>>(
    registry: &Registry,
    deserializer: D,
) -> Result<DynQuantity, D::Error> {
    let visitor = Text { expected: QUANTITY, read: &|text| registry.quantity(text) };
    if deserializer.is_human_readable() {
        Source::of::<D>().read(deserializer, visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}

/// Reads a unit of `registry`.
pub fn deserialize_unit<'de, D: Deserializer<'de>>(
    registry: &Registry,
    deserializer: D,
) -> Result<DynUnit, D::Error> {
    deserializer.deserialize_str(Text { expected: UNIT, read: &|text| registry.unit(text) })
}

struct Text<'a, T> {
    expected: &'static str,
    read: &'a dyn Fn(&str) -> Result<T, crate::Error>,
}

macro_rules! numbers {
    ($($visit:ident $Number:ty, $format:literal;)*) => {$(
        fn $visit<E: de::Error>(self, number: $Number) -> Result<T, E> {
            self.visit_str(&format!($format, number))
        }
    )*};
}

impl<T> Visitor<'_> for Text<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.read)(text).map_err(E::custom)
    }

    numbers! {
        visit_i64 i64, "{}";
        visit_u64 u64, "{}";
        visit_i128 i128, "{}";
        visit_u128 u128, "{}";
        visit_f64 f64, "{:?}";
    }
}

#[cfg(feature = "schemars")]
mod schema {
    use super::{DynQuantity, DynUnit, QUANTITY, UNIT};
    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
    use std::borrow::Cow;

    macro_rules! described {
        ($Type:ident, $types:tt, $words:ident, $example:literal) => {
            impl JsonSchema for $Type {
                fn inline_schema() -> bool {
                    true
                }

                fn schema_name() -> Cow<'static, str> {
                    stringify!($Type).into()
                }

                fn json_schema(_: &mut SchemaGenerator) -> Schema {
                    json_schema!({ "type": $types, "description": $words, "examples": [$example] })
                }
            }
        };
    }

    described!(DynQuantity, ["string", "number"], QUANTITY, "5 m/s");
    described!(DynUnit, "string", UNIT, "m/s");
}
