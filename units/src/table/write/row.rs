//! Taking a row apart into its cells, with serde.

use crate::table::error::{Error, ErrorKind, Result};
use crate::table::hook::{self, Wanted};
use serde::ser::{Impossible, Serialize, SerializeStruct, Serializer};
use std::string::{String, ToString};
use std::vec::Vec;

/// What a field has given. The float of a quantity is in base units.
pub(in crate::table) enum Content {
    None,
    Text(String),
    Integer(String),
    Double(f64),
    Single(f32),
}

/// A field's name, its value and, for a quantity, its dimension.
pub(super) type Entry = (&'static str, (Content, Option<Wanted>));

pub(super) fn cells<T: Serialize + ?Sized>(row: &T) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    row.serialize(CellWriter { row: Some(&mut entries) })?;
    if entries.is_empty() { Err(no_struct()) } else { Ok(entries) }
}

/// Takes one value. With a `row` to fill, it takes a struct.
pub(in crate::table) struct CellWriter<'a> {
    row: Option<&'a mut Vec<Entry>>,
}

fn no_struct() -> Error {
    Error::new(
        ErrorKind::Usage,
        "a row is a struct with named fields, each of which holds one value",
    )
}

macro_rules! contents {
    ($($Content:ident: $($method:ident($Type:ty))*;)*) => {$($(
        fn $method(self, value: $Type) -> Result<Content> {
            Ok(Content::$Content(value.to_string()))
        }
    )*)*};
}

macro_rules! refusals {
    ($($method:ident($($Argument:ty),*) -> $Output:ident;)*) => {$(
        type $Output = Impossible<Content, Error>;

        fn $method(self, $(_: $Argument),*) -> Result<Self::$Output> {
            Err(no_struct())
        }
    )*};
}

impl<'a> Serializer for CellWriter<'a> {
    type Ok = Content;
    type Error = Error;
    type SerializeStruct = Fields<'a>;

    contents! {
        Text: serialize_str(&str) serialize_char(char) serialize_bool(bool);
        Integer: serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64)
            serialize_i128(i128) serialize_u8(u8) serialize_u16(u16) serialize_u32(u32)
            serialize_u64(u64) serialize_u128(u128);
    }

    refusals! {
        serialize_seq(Option<usize>) -> SerializeSeq;
        serialize_tuple(usize) -> SerializeTuple;
        serialize_tuple_struct(&'static str, usize) -> SerializeTupleStruct;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> SerializeTupleVariant;
        serialize_map(Option<usize>) -> SerializeMap;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> SerializeStructVariant;
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Fields<'a>> {
        self.row.map(Fields).ok_or_else(no_struct)
    }

    fn serialize_f64(self, value: f64) -> Result<Content> {
        Ok(Content::Double(value))
    }

    fn serialize_f32(self, value: f32) -> Result<Content> {
        Ok(Content::Single(value))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<Content> {
        self.serialize_str(str::from_utf8(bytes).map_err(<Error as serde::ser::Error>::custom)?)
    }

    fn serialize_none(self) -> Result<Content> {
        Ok(Content::None)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Content> {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Result<Content> {
        Ok(Content::None)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Result<Content> {
        Ok(Content::None)
    }

    fn serialize_unit_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
    ) -> Result<Content> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Result<Content> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: &T,
    ) -> Result<Content> {
        Err(no_struct())
    }
}

pub(in crate::table) struct Fields<'a>(&'a mut Vec<Entry>);

impl SerializeStruct for Fields<'_> {
    type Ok = Content;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Result<()> {
        let (content, wanted) = (value.serialize(CellWriter { row: None }), hook::take());
        self.0
            .push((name, (content.map_err(|error| error.in_column(self.0.len(), name))?, wanted)));
        Ok(())
    }

    fn skip_field(&mut self, name: &'static str) -> Result<()> {
        self.0.push((name, (Content::None, None)));
        Ok(())
    }

    fn end(self) -> Result<Content> {
        Ok(Content::None)
    }
}
