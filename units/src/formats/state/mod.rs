//! Matrices, rates and changes, stored by the names of their fields.
//!
//! A matrix is a struct of its rows' fields, each a struct of its columns' fields. A vector is a list
//! inside those. Each number is stored as a quantity is, in a product of base units.

mod element;

use super::format::{Bare, Usual};
use super::number::Number;
use super::usual::Written;
use crate::dim::Dimensionless;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::state::grid::Entry;
use crate::state::outline::{Outline, Stretch, Units};
use crate::state::{Axis, Change, FieldType, Matrix, RateOf, Reciprocal};
use core::fmt;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::ser::{self, SerializeStruct, SerializeTuple};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A number that is stored bare, so that its dimension does not matter.
type BareNumber<S> = Number<Usual<Dimensionless>, Dimensionless, S>;

/// Some rows and columns of a matrix whose numbers are kept column by column.
#[derive(Clone, Copy)]
struct Block {
    rows: Stretch,
    columns: Stretch,
    /// The number of rows of the whole matrix.
    height: usize,
}

enum Layout {
    Fields(&'static [&'static str]),
    List(usize),
    Number,
}

impl Block {
    fn of<R: Axis, C: Axis>() -> Self {
        let rows = Stretch::of::<R>();
        Self { rows, columns: Stretch::of::<C>(), height: rows.len() }
    }

    /// Whether its parts lie along the rows. Fields go outside lists, so a list is always one block.
    fn splits_rows(self) -> bool {
        match (self.rows.outline, self.columns.outline) {
            (Outline::Fields(..), _) => true,
            (_, Outline::Fields(..)) | (Outline::Scalar(_), _) => false,
            (Outline::Vector(..), _) => true,
        }
    }

    fn layout(self) -> Layout {
        match if self.splits_rows() { self.rows.outline } else { self.columns.outline } {
            Outline::Fields(names, _) => Layout::Fields(names),
            Outline::Vector(_, len) => Layout::List(len),
            Outline::Scalar(_) => Layout::Number,
        }
    }

    fn parts(self) -> impl Iterator<Item = Self> {
        let splits_rows = self.splits_rows();
        let whole = if splits_rows { self.rows } else { self.columns };
        whole.parts().map(move |part| match splits_rows {
            true => Self { rows: part, ..self },
            false => Self { columns: part, ..self },
        })
    }

    /// The place of its first number.
    fn index(self) -> usize {
        self.columns.start * self.height + self.rows.start
    }

    /// The dimension of its first number.
    fn units(self) -> Result<Units, &'static str> {
        let (rows, columns) = (self.rows, self.columns);
        let units = rows.units_at(rows.start).over(columns.units_at(columns.start));
        units.ok_or("these fields come from definition files with different base dimensions")
    }
}

struct Writing<'a, S>(Block, &'a [Entry<S>]);

impl<S: Float> Serialize for Writing<'_, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let Self(block, numbers) = *self;
        let mut parts = block.parts().map(|part| Writing(part, numbers));
        match block.layout() {
            Layout::Fields(names) => {
                let mut fields = serializer.serialize_struct("Fields", names.len())?;
                parts
                    .zip(names)
                    .try_for_each(|(part, name)| fields.serialize_field(name, &part))?;
                fields.end()
            }
            Layout::List(len) => {
                let mut list = serializer.serialize_tuple(len)?;
                parts.try_for_each(|part| list.serialize_element(&part))?;
                list.end()
            }
            Layout::Number if serializer.is_human_readable() && !is_bare::<W::Error>() => {
                let units = block.units().map_err(ser::Error::custom)?;
                serializer.collect_str(&WithUnits(numbers[block.index()].0, units))
            }
            Layout::Number => BareNumber::new(numbers[block.index()].0).serialize(serializer),
        }
    }
}

fn is_bare<E>() -> bool {
    Bare::of::<Usual<Dimensionless>, E>().is_some()
}

/// Prints the shortest digits that read back, and base units.
struct WithUnits<S>(S, Units);

impl<S: Float> fmt::Display for WithUnits<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Written(Quantity::<Dimensionless, S>::from_base(self.0)).fmt(f)?;
        self.1.write(f)
    }
}

struct Reading<'a, S>(Block, &'a mut [Entry<S>]);

impl<'de, S: Float> DeserializeSeed<'de> for Reading<'_, S> {
    type Value = ();

    fn deserialize<R: Deserializer<'de>>(self, deserializer: R) -> Result<(), R::Error> {
        match self.0.layout() {
            Layout::Fields(names) => deserializer.deserialize_struct("Fields", names, self),
            Layout::List(len) => deserializer.deserialize_tuple(len, self),
            Layout::Number => {
                let units = self.0.units().map_err(de::Error::custom)?;
                self.1[self.0.index()] = Entry(element::read(units, deserializer)?);
                Ok(())
            }
        }
    }
}

impl<'de, S: Float> Visitor<'de> for Reading<'_, S> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.layout() {
            Layout::Fields(names) => write!(f, "the fields {names:?}"),
            _ => write!(f, "a list of {} items", self.0.parts().count()),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        super::layout::check_length(&items, self.0.parts().count(), &self)?;
        for (index, part) in self.0.parts().enumerate() {
            let item = items.next_element_seed(Reading(part, &mut *self.1))?;
            item.ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let Layout::Fields(names) = self.0.layout() else {
            return Err(de::Error::invalid_type(de::Unexpected::Map, &self));
        };
        // nalgebra's sizes end at 127, so a state has no more fields than this has bits.
        let mut seen = 0u128;
        while let Some(place) = entries.next_key_seed(Name(names))? {
            if seen >> place & 1 == 1 {
                return Err(de::Error::duplicate_field(names[place]));
            }
            seen |= 1 << place;
            let part = self.0.parts().nth(place).expect("a part for each name");
            entries.next_value_seed(Reading(part, &mut *self.1))?;
        }
        match names.get(seen.trailing_ones() as usize) {
            Some(missing) => Err(de::Error::missing_field(missing)),
            None => Ok(()),
        }
    }
}

/// Reads one of these names, and gives its place.
struct Name(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for Name {
    type Value = usize;

    fn deserialize<R: Deserializer<'de>>(self, deserializer: R) -> Result<usize, R::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Name {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a field")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<usize, E> {
        let place = self.0.iter().position(|known| *known == name);
        place.ok_or_else(|| E::unknown_field(name, self.0))
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<usize, E> {
        let invalid = |_| E::invalid_value(de::Unexpected::Bytes(name), &"the name of a field");
        self.visit_str(str::from_utf8(name).map_err(invalid)?)
    }
}

/// The fields of the rows, each with the fields of the columns, as in `{"x": {"x": "4 m^2", ..}, ..}`.
impl<R: Axis<Number: Float>, C: Axis> Serialize for Matrix<R, C> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        Writing(Block::of::<R, C>(), self.grid.as_slice()).serialize(serializer)
    }
}

/// Every element, with the fields in any order and each in any unit of its dimension.
impl<'de, R: Axis<Number: Float>, C: Axis> Deserialize<'de> for Matrix<R, C> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut matrix = Self::zero();
        Reading(Block::of::<R, C>(), matrix.grid.as_mut_slice()).deserialize(deserializer)?;
        Ok(matrix)
    }
}

/// A rate or a change that is made of floats. It is stored as a matrix of one column.
pub trait StoredColumn: Sized {
    /// Writes it.
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error>;

    /// Reads it.
    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error>;
}

impl<A: Axis<Number: Float>> StoredColumn for A {
    fn write<W: Serializer>(this: &A, serializer: W) -> Result<W::Ok, W::Error> {
        let mut column = Matrix::<A, f64>::zero();
        A::write_numbers(this, column.grid.as_mut_slice());
        column.serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<A, R::Error> {
        Ok(A::read_numbers(Matrix::<A, f64>::deserialize(deserializer)?.grid.as_slice()))
    }
}

/// Implements serde's traits for a rate. A `cfg` in the derive's output would test the user's features.
#[doc(hidden)]
#[macro_export]
macro_rules! __state_serde {
    ([$($generics:tt)*] $S:ty where [$($bounds:tt)*]) => {
        impl<$($generics)*> $crate::formats::__private::Serialize for $S
        where
            $($bounds)*
            for<'__any> $S: $crate::formats::__private::StoredColumn,
        {
            fn serialize<__W: $crate::formats::__private::Serializer>(
                &self,
                serializer: __W,
            ) -> ::core::result::Result<__W::Ok, __W::Error> {
                $crate::formats::__private::StoredColumn::write(self, serializer)
            }
        }

        impl<'__de, $($generics)*> $crate::formats::__private::Deserialize<'__de> for $S
        where
            $($bounds)*
            for<'__any> $S: $crate::formats::__private::StoredColumn,
        {
            fn deserialize<__R: $crate::formats::__private::Deserializer<'__de>>(
                deserializer: __R,
            ) -> ::core::result::Result<Self, __R::Error> {
                $crate::formats::__private::StoredColumn::read(deserializer)
            }
        }
    };
}

crate::__state_serde!([S: Axis,] Change<S> where []);
crate::__state_serde!([S: Axis,] Reciprocal<S> where []);
crate::__state_serde!([S: FieldType,] RateOf<S> where []);
