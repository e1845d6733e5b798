//! The types of field that need an allocator: lists, maps and run-time values.

use super::field::{Field, Item, item};
use super::format::{AnyOf, Format};
use super::text::read_map;
use core::hash::{BuildHasher, Hash};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::{BTreeMap, HashMap};
use std::vec::Vec;
use unit_core::{DynQuantity, DynUnit, Registry, internal};

impl<F, T: Field<F>> Field<F> for Vec<T> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(this.iter().map(item::<F, T>))
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Ok(Vec::<Item<F, T>>::deserialize(deserializer)?.into_iter().map(|item| item.0).collect())
    }
}

macro_rules! maps {
    ($([$($generics:tt)*] $Map:ty, $Read:ty;)*) => {$(
        impl<F, T: Field<F>, $($generics)*> Field<F> for $Map {
            fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
                serializer.collect_map(this.iter().map(|(key, value)| (key, item::<F, T>(value))))
            }

            fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                Ok(read_map::<R, $Read>(deserializer)?.into_iter().map(|(key, item)| (key, item.0)).collect())
            }
        }
    )*};
}

maps! {
    [K: Serialize + DeserializeOwned + Ord] BTreeMap<K, T>, BTreeMap<K, Item<F, T>>;
    [K: Serialize + DeserializeOwned + Eq + Hash, H: BuildHasher + Default] HashMap<K, T, H>, HashMap<K, Item<F, T>>;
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
