//! One cell, as what its field asks for.

use super::Field;
use crate::table::column::{Value, not_a_number};
use crate::table::error::{Error, ErrorKind, Result};
use crate::table::number::{MANY_DIGITS, reduced, standard_text};
use serde::de::{Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;
use std::format;
use unit_core::internal::{CellNumber, Float, narrow_text, parse};

#[derive(Clone, Copy)]
pub(in crate::table) struct Cell<'a> {
    pub(super) field: &'a Field,
    pub(super) bytes: &'a [u8],
}

impl Cell<'_> {
    #[inline]
    fn value(self) -> Result<Value> {
        let Field { column, unit, has_units_in_cells, .. } = self.field;
        column.value_in(self.bytes, unit.as_ref().filter(|_| !has_units_in_cells))
    }

    #[cold]
    fn missing(self) -> Error {
        Error::new(ErrorKind::MissingValue, "the value is missing")
            .with_help(format!("to allow that, make the field `{}` an `Option`", self.field.name))
    }

    /// A quantity in base units, or a plain number as it is.
    #[inline]
    fn float<T: Float>(self) -> Result<T> {
        let Field { wanted, unit, conversion, column, .. } = self.field;
        match (self.value()?, wanted) {
            (Value::Missing, _) => Err(self.missing()),
            (Value::Quantity(text), Some(wanted)) => {
                Ok(parse(&wanted.registry, &text, wanted.shape)?)
            }
            (Value::Quantity(_), None) => Err(not_a_number()),
            (_, Some(_)) if unit.is_none() => Err(column.lacks_unit()),
            (Value::Number(number), _) => Ok(conversion.apply(number)?),
            (Value::Infinite(is_negative), _) => Ok(T::narrow(conversion.infinity(is_negative)?)),
        }
    }

    #[inline]
    fn integer<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let number = match self.value()? {
            Value::Number(number) => number,
            Value::Missing => return Err(self.missing()),
            _ => return Err(not_a_number()),
        };
        let size = whole_size(number)
            .or_else(|| narrow_text(self.bytes).trim_start_matches('-').parse().ok());
        let size = size.ok_or_else(|| {
            Error::new(ErrorKind::Cell, "this is no whole number that an integer holds")
        })?;
        match (number.is_negative, u64::try_from(size), 0_i128.checked_sub_unsigned(size)) {
            (false, Ok(small), _) => visitor.visit_u64(small),
            (false, ..) => visitor.visit_u128(size),
            (true, _, Some(whole)) => match i64::try_from(whole) {
                Ok(small) => visitor.visit_i64(small),
                Err(_) => visitor.visit_i128(whole),
            },
            (true, _, None) => Err(Error::new(ErrorKind::Cell, "no integer holds this number")),
        }
    }

    /// The text of a quantity, for a field that reads that: a count, a duration or a `DynQuantity`.
    fn quantity<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match (self.value()?, &self.field.unit) {
            (Value::Missing, _) => Err(self.missing()),
            (Value::Quantity(text), _) => visitor.visit_str(&text),
            (Value::Number(number), Some(unit)) => visitor.visit_str(&number.of(unit)),
            (Value::Number(number), None) => visitor.visit_str(&standard_text(number)),
            (Value::Infinite(_), _) => {
                Err(Error::new(ErrorKind::Cell, "the field holds no infinity"))
            }
        }
    }

    fn is_quantity(self) -> bool {
        self.field.wanted.is_some() || self.field.unit.is_some()
    }
}

/// The size of a whole number, unless it has so many digits that some may have been dropped.
#[inline]
fn whole_size(number: CellNumber) -> Option<u128> {
    if number.digits >= MANY_DIGITS {
        return None;
    }
    let CellNumber { digits, exponent, .. } =
        if number.exponent == 0 { number } else { reduced(number) };
    digits.checked_mul(10_u128.checked_pow(exponent.try_into().ok()?)?)
}

impl IntoDeserializer<'_, Error> for Cell<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! same_as {
    ($read:ident: $($method:ident)*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            self.$read(visitor)
        }
    )*};
}

impl<'de> Deserializer<'de> for Cell<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.is_quantity() {
            return self.quantity(visitor);
        }
        match self.value() {
            Ok(Value::Number(number)) if number.exponent == 0 => self.integer(visitor),
            Ok(Value::Number(_)) => self.deserialize_f64(visitor),
            // A date must stay as it is, and `1,5 kg` must get the point that its reader expects.
            Ok(Value::Quantity(text)) if self.field.has_units_in_cells => visitor.visit_str(&text),
            Err(error) if error.kind() != ErrorKind::Cell => Err(error),
            _ => self.deserialize_str(visitor),
        }
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.field.column.is_missing(self.bytes) {
            true => visitor.visit_none(),
            false => visitor.visit_some(self),
        }
    }

    #[inline]
    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_f64(self.float()?)
    }

    #[inline]
    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_f32(self.float()?)
    }

    #[inline]
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.is_quantity() {
            self.quantity(visitor)
        } else {
            visitor.visit_str(&narrow_text(self.bytes))
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match &self.bytes.to_ascii_lowercase()[..] {
            b"true" | b"1" => visitor.visit_bool(true),
            b"false" | b"0" => visitor.visit_bool(false),
            _ if self.field.column.is_missing(self.bytes) => Err(self.missing()),
            _ => Err(Error::new(ErrorKind::Cell, "this is neither `true` nor `false`")),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_bytes(self.bytes)
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_enum(narrow_text(self.bytes).into_deserializer())
    }

    same_as!(integer: deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128);
    same_as!(integer: deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128);
    same_as!(deserialize_str: deserialize_string deserialize_char deserialize_identifier);
    same_as!(deserialize_bytes: deserialize_byte_buf);
    same_as!(deserialize_unit: deserialize_ignored_any);

    forward_to_deserialize_any!(unit_struct seq tuple tuple_struct map struct);
}
