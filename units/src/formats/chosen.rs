//! Units that are chosen at run time, and quantities as they were written. They are text in every
//! format, since the unit is part of what they hold.

use super::field::Field;
use super::format::{AnyOf, Format};
use crate::text::{AsWritten, FromText, ParsedUnit, Preferred};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::Within;
use core::fmt;
use core::str::FromStr;
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::string::String;
use std::vec::Vec;
use unit_core::internal::read_text;
use unit_core::internal::source::is_text;
use unit_core::{Error, Registry};

const UNIT: &str = "a unit as text, such as \"km/h\"";
const QUANTITY: &str = "a quantity as text, such as \"6 fathoms\"";

/// Its symbol.
impl<D> Serialize for ParsedUnit<D> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.serialize_str(self.symbol())
    }
}

/// Text is read as by `FromStr`.
impl<'de, D: Measurable> Deserialize<'de> for ParsedUnit<D> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        read_text(deserializer, UNIT, &str::parse)
    }
}

/// The text that it was read from.
impl<Q> Serialize for AsWritten<Q> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.serialize_str(self.text())
    }
}

/// Text is read as by `FromStr`.
impl<'de, Q: FromStr<Err = Error> + Deserialize<'de>> Deserialize<'de> for AsWritten<Q> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        // A table that asks what the field holds gets its answer from the quantity.
        #[cfg(feature = "csv")]
        if crate::table::hook::is_probe::<R>() {
            return Q::deserialize(deserializer).and(Err(de::Error::custom(QUANTITY)));
        }
        read_text(deserializer, QUANTITY, &str::parse)
    }
}

fn registry_of<F: Format>() -> Registry {
    F::OPTIONS.registry.map_or(Registry::builtin(), |registry| registry().clone())
}

impl<F: Format<Dimension = AnyOf<S>>, S, D: Measurable<System: Within<S>>> Field<F>
    for ParsedUnit<D>
{
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        this.serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        read_text(deserializer, UNIT, &|text| FromText::<S>::from_text(&registry_of::<F>(), text))
    }
}

impl<F: Format<Dimension = AnyOf<S>>, S, Q: FromText<S> + Field<F>> Field<F> for AsWritten<Q> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        this.serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        #[cfg(feature = "csv")]
        if crate::table::hook::is_probe::<R>() {
            return Q::read(deserializer).and(Err(de::Error::custom(QUANTITY)));
        }
        read_text(deserializer, QUANTITY, &|text| {
            FromText::<S>::from_text(&registry_of::<F>(), text)
        })
    }
}

/// A map from the name of each dimension to a list of its units.
impl Serialize for Preferred {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_map(self.entries())
    }
}

/// A map as it is written. Where people read the format, it may also be the name of a set, a lone
/// unit needs no list, and the key `base` names a set to start from.
impl<'de> Deserialize<'de> for Preferred {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        read_set(Registry::builtin(), deserializer)
    }
}

impl<F: Format<Dimension = AnyOf<S>>, S> Field<F> for Preferred {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        this.serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        read_set(registry_of::<F>(), deserializer)
    }
}

fn read_set<'de, R: Deserializer<'de>>(
    registry: Registry,
    deserializer: R,
) -> Result<Preferred, R::Error> {
    match is_text(&deserializer) {
        true => deserializer.deserialize_any(Set(registry)),
        false => deserializer.deserialize_map(Set(registry)),
    }
}

struct Set(Registry);

impl<'de> Visitor<'de> for Set {
    type Value = Preferred;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\"si\", \"metric\", \"us\", or a map from dimensions to their units")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Preferred, E> {
        Preferred::read(&self.0, text).map_err(E::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Preferred, A::Error> {
        let mut entries = Vec::new();
        while let Some((name, Units(units))) = map.next_entry()? {
            entries.push((name, units));
        }
        Preferred::from_entries(&self.0, &entries).map_err(de::Error::custom)
    }
}

/// One unit, or a list of them.
struct Units(Vec<String>);

impl<'de> Deserialize<'de> for Units {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        match is_text(&deserializer) {
            true => deserializer.deserialize_any(Self(Vec::new())),
            false => deserializer.deserialize_seq(Self(Vec::new())),
        }
    }
}

impl<'de> Visitor<'de> for Units {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit as text, or a list of them")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self, E> {
        Ok(Self(text.split(',').map(|unit| unit.trim().into()).collect()))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut units: A) -> Result<Self, A::Error> {
        while let Some(unit) = units.next_element()? {
            self.0.push(unit);
        }
        Ok(self)
    }
}

#[cfg(feature = "schemars")]
mod schema {
    use super::{AsWritten, ParsedUnit, Preferred, QUANTITY, UNIT};
    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
    use std::borrow::Cow;

    macro_rules! described {
        ($Type:ident $(<$Parameter:ident>)?, $schema:tt) => {
            impl$(<$Parameter>)? JsonSchema for $Type$(<$Parameter>)? {
                fn inline_schema() -> bool {
                    true
                }

                fn schema_name() -> Cow<'static, str> {
                    stringify!($Type).into()
                }

                fn json_schema(_: &mut SchemaGenerator) -> Schema {
                    json_schema!($schema)
                }
            }
        };
    }

    described!(ParsedUnit<D>, { "type": ["string", "number"], "description": UNIT });
    described!(AsWritten<Q>, { "type": ["string", "number"], "description": QUANTITY });
    described!(Preferred, {
        "type": ["string", "object"],
        "description": "`si`, `metric`, `us`, or the units to show for each dimension",
        "additionalProperties": { "type": ["string", "array"], "items": { "type": "string" } },
    });
}
