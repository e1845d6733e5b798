//! JSON Schema for what is read.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::field::Field;
use super::format::{Bare, Counts, Format, Usual, notation};
use crate::dim;
use crate::number::value::{Layout, Value};
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::time::Duration;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::string::ToString;
use std::vec::Vec;

/// A string, with the dimension in its description and an example. This needs the feature `schemars`.
impl<D: Measurable, T: Value> JsonSchema for Quantity<D, T> {
    fn inline_schema() -> bool {
        true
    }

    /// The dimension's name, where it has one. It is part of the name of a generic type's schema.
    fn schema_name() -> Cow<'static, str> {
        let notation = notation::<Usual<D>, D>();
        unit_core::internal::dimension_name(notation.registry, notation.shape)
            .unwrap_or("Quantity")
            .into()
    }

    /// The schema's own text, since two types are told apart only where their schemas differ.
    fn schema_id() -> Cow<'static, str> {
        value::<Usual<D>, D, T>().as_value().to_string().into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        value::<Usual<D>, D, T>()
    }
}

pub(super) fn number<F: Format, D: Measurable>() -> Schema {
    let notation = notation::<F, D>();
    if Bare::of::<F, ()>().is_some() {
        let unit = F::OPTIONS.number.map_or("base units", |unit| unit.symbol);
        let description = std::format!("{} as a number in {unit}", notation.words());
        return json_schema!({ "type": "number", "description": description });
    }
    let mut schema = json_schema!({
        "type": "string",
        "description": notation.expected(),
        "examples": [notation.example()],
    });
    if notation.takes_numbers() {
        schema.insert("type".into(), ["string", "number"].into());
    }
    schema
}

fn value<F: Format, D: Measurable, T: Value>() -> Schema {
    let number = number::<F, D>();
    match T::layout() {
        Layout::Number => number,
        Layout::Tuple(len) => tuple(len, number),
        Layout::Rows(rows, columns) => tuple(rows, tuple(columns, number)),
        Layout::List => list(number),
        Layout::Shaped => json_schema!({
            "type": "object",
            "properties": {
                "shape": list(json_schema!({ "type": "integer", "minimum": 0 })),
                "data": list(number),
            },
            "required": ["shape", "data"],
            "additionalProperties": false,
        }),
    }
}

fn list(item: Schema) -> Schema {
    json_schema!({ "type": "array", "items": item })
}

fn tuple(len: usize, item: Schema) -> Schema {
    json_schema!({ "type": "array", "items": item, "minItems": len, "maxItems": len })
}

/// A field that has a schema in the format `F`.
pub trait Described<F> {
    fn schema() -> Schema;
}

macro_rules! described {
    ($([$($generics:tt)*] $T:ty => $schema:expr;)*) => {$(
        impl<$($generics)*> Described<F> for $T
        where
            Self: Field<F>,
        {
            fn schema() -> Schema {
                $schema
            }
        }
    )*};
}

macro_rules! counts {
    ($($T:ty),*) => {
        described! { $([F: Counts<Dimension: Measurable>] $T => number::<F, F::Dimension>();)* }
    };
}

described! {
    [F: Format, D: Measurable, T: Value] Quantity<D, T> => value::<F, D, T>();
    [F: Format] Duration => number::<F, dim::Time>();
    [F, T: Described<F>] Option<T> => json_schema!({ "anyOf": [T::schema(), { "type": "null" }] });
    [F, T: Described<F>] Vec<T> => list(T::schema());
    [F, T: Described<F>, const N: usize] [T; N] => tuple(N, T::schema());
    [F, K, T: Described<F>] BTreeMap<K, T> => map(T::schema());
    [F, K, T: Described<F>, H] HashMap<K, T, H> => map(T::schema());
}

counts!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

fn map(value: Schema) -> Schema {
    json_schema!({ "type": "object", "additionalProperties": value })
}
