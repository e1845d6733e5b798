//! A whole quantity: its numbers, arranged as its value has them.

use super::format::{Format, SHAPED, Usual};
use super::number::Number;
use crate::number::value::{Layout, Value};
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, DeserializeSeed, SeqAccess, Visitor};
use serde::ser::{SerializeSeq, SerializeStruct, SerializeTuple};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Text with a unit, or in a binary format the number in base units. See
/// [`units::formats`](crate::formats). This needs the feature `serde`.
impl<D: Measurable, T: Value> Serialize for Quantity<D, T> {
    #[inline]
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        write::<Usual<D>, D, T, W>(&self.base, serializer)
    }
}

/// Text in any unit of the dimension, or in a binary format the number in base units. See
/// [`units::formats`](crate::formats). This needs the feature `serde`.
impl<'de, D: Measurable, T: Value> Deserialize<'de> for Quantity<D, T> {
    #[inline]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        read::<Usual<D>, D, T, R>(deserializer).map(Self::from_base)
    }
}

#[inline]
pub(super) fn write<F: Format, D: Measurable, T: Value, W: Serializer>(
    value: &T,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    let numbers = || T::numbers(value).map(Number::<F, D, _>::new);
    if const { T::IS_ONE_NUMBER } {
        return numbers().next().expect("a float is one number").serialize(serializer);
    }
    match T::layout() {
        Layout::Number => unreachable!("one number is written above"),
        Layout::Tuple(len) => Tuple(len, numbers).serialize(serializer),
        Layout::Rows(rows, len) => {
            let row = |row: usize| Tuple(len, move || numbers().skip(row * len));
            Tuple(rows, || (0..rows).map(row)).serialize(serializer)
        }
        _ if const { has_fixed_size::<T>() } => unreachable!("a list owns its numbers"),
        Layout::List => List(numbers).serialize(serializer),
        Layout::Shaped => {
            let mut fields = serializer.serialize_struct(SHAPED.0, 2)?;
            fields.serialize_field(SHAPED.1[0], &List(|| T::extents(value)))?;
            fields.serialize_field(SHAPED.1[1], &List(numbers))?;
            fields.end()
        }
    }
}

#[inline]
pub(super) fn read<'de, F: Format, D: Measurable, T: Value, R: Deserializer<'de>>(
    deserializer: R,
) -> Result<T, R::Error> {
    let mut value = T::zeroed();
    if const { T::IS_ONE_NUMBER } {
        T::set_number(&mut value, 0, Number::<F, D, _>::deserialize(deserializer)?.0);
        return Ok(value);
    }
    let (len, columns) = match T::layout() {
        Layout::Number => unreachable!("one number is read above"),
        Layout::Tuple(len) => (len, None),
        Layout::Rows(rows, columns) => (rows, Some(columns)),
        _ if const { has_fixed_size::<T>() } => unreachable!("a list owns its numbers"),
        #[cfg(feature = "std")]
        Layout::List | Layout::Shaped => return super::growing::read::<F, D, T, R>(deserializer),
        #[cfg(not(feature = "std"))]
        Layout::List | Layout::Shaped => {
            return Err(de::Error::custom(
                "a quantity of no fixed size is read only with the `std` feature of `units`",
            ));
        }
    };
    Fill::<F, D, T> { value: &mut value, start: 0, len, columns, of: PhantomData }
        .deserialize(deserializer)?;
    Ok(value)
}

/// Unlike its layout this is a constant, so that no code for lists is compiled for such a value.
const fn has_fixed_size<T>() -> bool {
    !core::mem::needs_drop::<T>()
}

/// So many items, a number that binary formats need not store.
pub(super) struct Tuple<G>(pub usize, pub G);

impl<G: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Tuple<G> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let mut tuple = serializer.serialize_tuple(self.0)?;
        self.1().take(self.0).try_for_each(|item| tuple.serialize_element(&item))?;
        tuple.end()
    }
}

struct List<G>(G);

impl<G: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for List<G> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let mut list = serializer.serialize_seq(Some(self.0().count()))?;
        self.0().try_for_each(|item| list.serialize_element(&item))?;
        list.end()
    }
}

/// Reads `len` numbers, or rows of `columns` numbers, into `value` from `start` on.
struct Fill<'a, F, D, T> {
    value: &'a mut T,
    start: usize,
    len: usize,
    columns: Option<usize>,
    of: PhantomData<(F, D)>,
}

impl<'de, F: Format, D: Measurable, T: Value> DeserializeSeed<'de> for Fill<'_, F, D, T> {
    type Value = ();

    fn deserialize<R: Deserializer<'de>>(self, deserializer: R) -> Result<(), R::Error> {
        deserializer.deserialize_tuple(self.len, self)
    }
}

impl<'de, F: Format, D: Measurable, T: Value> Visitor<'de> for Fill<'_, F, D, T> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.columns {
            Some(columns) => write!(f, "a list of {} rows of {columns} quantities", self.len),
            None => write!(f, "a list of {} quantities, each with its unit", self.len),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        check_length(&items, self.len, &self)?;
        for index in 0..self.len {
            let value = &mut *self.value;
            let item = match self.columns {
                Some(len) => items.next_element_seed(Fill {
                    value,
                    start: index * len,
                    len,
                    columns: None,
                    of: self.of,
                })?,
                None => items
                    .next_element::<Number<F, D, _>>()?
                    .map(|number| T::set_number(value, self.start + index, number.0)),
            };
            item.ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        Ok(())
    }
}

/// Refuses a list of more than `len` items, whose last ones TOML would drop in silence.
///
/// It must come before any is read, since some formats count the items left and others all of them.
/// Asking for one more at the end would not do: in CSV it is the next field's.
pub(super) fn check_length<'de, A: SeqAccess<'de>>(
    items: &A,
    len: usize,
    expected: &dyn de::Expected,
) -> Result<(), A::Error> {
    match items.size_hint() {
        Some(found) if found > len => Err(de::Error::invalid_length(found, expected)),
        _ => Ok(()),
    }
}
