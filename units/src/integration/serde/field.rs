//! The types of field that a format can be put on.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::format::{AnyOf, Counts, Fits, Format, notation};
use super::layout;
use super::text::Text;
use crate::{DynQuantity, DynUnit, Kind, Quantity, Registry, Value, dim};
use core::hash::{BuildHasher, Hash};
use core::marker::PhantomData;
use core::time::Duration;
use serde::de::DeserializeOwned;
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::{BTreeMap, HashMap};
use std::string::ToString;
use std::vec::Vec;
use unit_core::internal::{self, Notation};

#[diagnostic::on_unimplemented(
    message = "this format cannot be put on a field of `{Self}`",
    note = "it takes a quantity, a `Duration` or an integer, or an `Option`, `Vec`, array or map of them"
)]
pub trait Field<F>: Sized {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error>;
    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error>;
}

impl<F: Format, D: Kind + Fits<F::Dimension>, T: Value> Field<F> for Quantity<D, T> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        layout::write::<F, D, T, W>(&this.base, serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        layout::read::<F, D, T, R>(deserializer).map(Self::from_base)
    }
}

/// Types that are exact, and that keep their own form in binary formats.
macro_rules! exact {
    ($($T:ty),*; $bounds:tt $D:ty, $write:expr, $read:expr) => {
        $(exact!(@one $T, $bounds $D, $write, $read);)*
    };
    (@one $T:ty, [$($bounds:tt)*] $D:ty, $write:expr, $read:expr) => {
        impl<F: Format> Field<F> for $T where $($bounds)* {
            fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
                if !serializer.is_human_readable() {
                    return this.serialize(serializer);
                }
                serializer.serialize_str(&$write(&notation::<F, $D>(), *this).map_err(W::Error::custom)?)
            }

            fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                if !deserializer.is_human_readable() {
                    return Self::deserialize(deserializer);
                }
                deserializer.deserialize_any(Text { notation: notation::<F, $D>(), is_exact: true, read: $read })
            }
        }
    };
}

exact! {
    Duration;
    [dim::Time: Fits<F::Dimension>] dim::Time,
    Notation::write_duration,
    |notation: &Notation<'_>, text: &str| notation.read_duration(text)
}

exact! {
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    [F: Counts, F::Dimension: Kind] F::Dimension,
    |notation: &Notation<'_>, count: Self| notation.write_count(&count.to_string(), counted::<F>()),
    |notation: &Notation<'_>, text: &str| notation.read_count(text, counted::<F>())
}

fn counted<F: Counts>() -> &'static str {
    F::OPTIONS.count.expect("only the option `count` implements `Counts`")
}

/// Run-time values take from a format only its units.
macro_rules! dynamic {
    ($($T:ty, $read:ident;)*) => {$(
        impl<F: Format<Dimension = AnyOf<S>>, S> Field<F> for $T {
            fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
                this.serialize(serializer)
            }

            fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                internal::$read(F::OPTIONS.registry.map_or(&Registry::builtin(), |registry| registry()), deserializer)
            }
        }
    )*};
}

dynamic! {
    DynQuantity, deserialize_quantity;
    DynUnit, deserialize_unit;
}

/// An item of a collection, in the format `F`.
struct Item<F, T>(T, PhantomData<F>);

fn item<F, T>(item: &T) -> Item<F, &T> {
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

impl<F, T: Field<F>> Field<F> for Vec<T> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(this.iter().map(item::<F, T>))
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Ok(Vec::<Item<F, T>>::deserialize(deserializer)?.into_iter().map(|item| item.0).collect())
    }
}

impl<F, T: Field<F>, const N: usize> Field<F> for [T; N] {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        layout::Tuple(N, || this.iter().map(item::<F, T>)).serialize(serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        let items: [Item<F, T>; N] = super::growing::array(deserializer)?;
        Ok(items.map(|item| item.0))
    }
}

macro_rules! maps {
    ($([$($generics:tt)*] $Map:ty, $Read:ty;)*) => {$(
        impl<F, T: Field<F>, $($generics)*> Field<F> for $Map {
            fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
                serializer.collect_map(this.iter().map(|(key, value)| (key, item::<F, T>(value))))
            }

            fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                Ok(<$Read>::deserialize(deserializer)?.into_iter().map(|(key, item)| (key, item.0)).collect())
            }
        }
    )*};
}

maps! {
    [K: Serialize + DeserializeOwned + Ord] BTreeMap<K, T>, BTreeMap<K, Item<F, T>>;
    [K: Serialize + DeserializeOwned + Eq + Hash, H: BuildHasher + Default] HashMap<K, T, H>, HashMap<K, Item<F, T>>;
}
