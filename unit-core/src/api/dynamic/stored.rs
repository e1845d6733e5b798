//! Run-time quantities and units with serde. Having no fixed dimension, they are text in every format.

use crate::api::source::{Found, Sink, ask, is_text};
use crate::{DynQuantity, DynUnit, Registry};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use unit_formats::{Asking, Source};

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
    read_text(deserializer, QUANTITY, &|text| registry.quantity(text))
}

/// Reads a value that is text in every format, though people may write it as a bare number.
pub fn read_text<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    expected: &'static str,
    parse: &dyn Fn(&str) -> Result<T, crate::Error>,
) -> Result<T, D::Error> {
    let source = Source::of::<D, D::Error>();
    let asking = if is_text(&deserializer) { source.asking } else { Asking::Blind };
    read(deserializer, Source { asking, ..source }, expected, parse)
}

/// Reads a unit of `registry`.
pub fn deserialize_unit<'de, D: Deserializer<'de>>(
    registry: &Registry,
    deserializer: D,
) -> Result<DynUnit, D::Error> {
    let source = Source { asking: Asking::Blind, ..Source::of::<D, D::Error>() };
    read(deserializer, source, UNIT, &|text| registry.unit(text))
}

fn read<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    source: Source,
    expected: &'static str,
    read: &dyn Fn(&str) -> Result<T, crate::Error>,
) -> Result<T, D::Error> {
    let mut slot = Slot { expected, read, value: None };
    ask(deserializer, source, &mut slot)?;
    Ok(slot.value.expect("a visitor that succeeds has been given a value"))
}

struct Slot<'a, T> {
    expected: &'static str,
    read: &'a dyn Fn(&str) -> Result<T, crate::Error>,
    value: Option<T>,
}

impl<T> Sink for Slot<'_, T> {
    fn expected(&self) -> String {
        self.expected.to_owned()
    }

    fn is_exact(&self) -> bool {
        false
    }

    fn take(&mut self, found: Found<'_>) -> Result<(), String> {
        let read = match found {
            Found::Text(text) => (self.read)(text),
            Found::Number(number) => (self.read)(&number.to_string()),
            Found::Duration(_) => return Err(format!("expected {}", self.expected)),
        };
        self.value = Some(read.map_err(|error| error.to_string())?);
        Ok(())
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
