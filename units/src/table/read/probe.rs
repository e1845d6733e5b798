//! Learning a row's fields and their types before there is any row, by starting to deserialize one.

use crate::table::error::{Error, ErrorKind, Result};
use crate::table::hook::{self, Wanted};
use core::cell::Cell;
use serde::de::value::MapDeserializer;
use serde::de::{DeserializeOwned, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;

/// What a field asks of its deserializer.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Request {
    /// Whatever the cell holds, as a `DynQuantity` or an untagged enum asks.
    Any,
    Text,
    /// A list, a map or a struct, which no one cell holds.
    Several,
    #[default]
    Other,
}

pub(super) struct Description {
    pub request: Request,
    pub is_optional: bool,
    /// Set for a quantity.
    pub wanted: Option<Wanted>,
}

fn stop() -> Error {
    Error::new(
        ErrorKind::Usage,
        "a row is a struct with named fields, and none of them is `flatten`",
    )
}

/// The names of the fields of `T`, with their aliases.
pub(super) fn names<T: DeserializeOwned>() -> Result<&'static [&'static str]> {
    let names = Cell::new(None);
    let _ = T::deserialize(Names(&names));
    names.get().ok_or_else(stop)
}

pub(super) fn describe<T: DeserializeOwned>(name: &'static str) -> Description {
    let seen = Cell::default();
    hook::take();
    let probe = Probe { seen: Some(&seen) };
    let _ = T::deserialize(MapDeserializer::new([(name, probe)].into_iter()));
    let (request, is_optional) = seen.get();
    Description { request, is_optional, wanted: hook::take() }
}

/// Whether two names are of one field that is an `Option`, which serde tells by refusing both at once.
pub(super) fn are_aliases<T: DeserializeOwned>(names: [&'static str; 2]) -> bool {
    let entries = names.map(|name| (name, Probe { seen: None }));
    let row = T::deserialize(MapDeserializer::new(entries.into_iter()));
    hook::take();
    row.is_err_and(|error| error.kind() == ErrorKind::Ambiguous)
}

struct Names<'a>(&'a Cell<Option<&'static [&'static str]>>);

impl<'de> Deserializer<'de> for Names<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value> {
        Err(stop())
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        _: V,
    ) -> Result<V::Value> {
        self.0.set(Some(fields));
        Err(stop())
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// Notes what a field asks for, and then stops. With nowhere to note it, an `Option` is `None`.
#[derive(Clone, Copy)]
pub(in crate::table) struct Probe<'a> {
    seen: Option<&'a Cell<(Request, bool)>>,
}

impl Probe<'_> {
    fn note<T>(self, request: Request) -> Result<T> {
        if let Some(seen) = self.seen {
            seen.set((request, seen.get().1));
        }
        Err(stop())
    }
}

impl IntoDeserializer<'_, Error> for Probe<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! requests {
    ($($Request:ident: $($method:ident($($Argument:ty),*))*;)*) => {$($(
        fn $method<V: Visitor<'de>>(self, $(_: $Argument,)* _: V) -> Result<V::Value> {
            self.note(Request::$Request)
        }
    )*)*};
}

impl<'de> Deserializer<'de> for Probe<'_> {
    type Error = Error;

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let Some(seen) = self.seen else { return visitor.visit_none() };
        seen.set((Request::Other, true));
        visitor.visit_some(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    requests! {
        Any: deserialize_any();
        Text: deserialize_str() deserialize_string() deserialize_char() deserialize_bytes()
            deserialize_byte_buf();
        Several: deserialize_seq() deserialize_tuple(usize) deserialize_tuple_struct(&'static str, usize)
            deserialize_map() deserialize_struct(&'static str, &'static [&'static str]);
        Other: deserialize_bool() deserialize_f32() deserialize_f64() deserialize_i8() deserialize_i16()
            deserialize_i32() deserialize_i64() deserialize_i128() deserialize_u8() deserialize_u16()
            deserialize_u32() deserialize_u64() deserialize_u128() deserialize_unit()
            deserialize_unit_struct(&'static str) deserialize_identifier() deserialize_ignored_any()
            deserialize_enum(&'static str, &'static [&'static str]);
    }
}
