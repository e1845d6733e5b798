//! The types of field that a format can be put on.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::format::{Fits, Format};
use super::layout;
use crate::number::value::Value;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[diagnostic::on_unimplemented(
    message = "this format cannot be put on a field of `{Self}`",
    note = "it takes a quantity, a `Duration` or an integer, or an `Option`, `Vec`, array or map of them"
)]
pub trait Field<F>: Sized {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error>;
    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error>;
}

impl<F: Format, D: Measurable + Fits<F::Dimension>, T: Value> Field<F> for Quantity<D, T> {
    #[inline]
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        layout::write::<F, D, T, W>(&this.base, serializer)
    }

    #[inline]
    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        layout::read::<F, D, T, R>(deserializer).map(Self::from_base)
    }
}

/// An item of a collection, in the format `F`.
pub(super) struct Item<F, T>(pub T, PhantomData<F>);

pub(super) fn item<F, T>(item: &T) -> Item<F, &T> {
    Item(item, PhantomData)
}

impl<F, T: Field<F>> Serialize for Item<F, &T> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        T::write(self.0, serializer)
    }
}

impl<'de, F, T: Field<F>> Deserialize<'de> for Item<F, T> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Ok(Self(T::read(deserializer)?, PhantomData))
    }
}

impl<F, T: Field<F>> Field<F> for Option<T> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        this.as_ref().map(item::<F, T>).serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Ok(Option::<Item<F, T>>::deserialize(deserializer)?.map(|item| item.0))
    }
}

impl<F, T: Field<F>, const N: usize> Field<F> for [T; N] {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        layout::Tuple(N, || this.iter().map(item::<F, T>)).serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        deserializer.deserialize_tuple(N, Items::<F, T, N>(PhantomData))
    }
}

/// Reads an array of any length. serde's own impls stop at 32.
struct Items<F, T, const N: usize>(PhantomData<(F, T)>);

impl<'de, F, T: Field<F>, const N: usize> Visitor<'de> for Items<F, T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {N} items")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<[T; N], A::Error> {
        layout::check_length(&items, N, &self)?;
        let mut array = [const { None }; N];
        for (index, place) in array.iter_mut().enumerate() {
            let item = items.next_element::<Item<F, T>>()?;
            *place = Some(item.ok_or_else(|| Error::invalid_length(index, &self))?.0);
        }
        Ok(array.map(|item| item.expect("the loop fills every place")))
    }
}
