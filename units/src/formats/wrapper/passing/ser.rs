//! The wrapper as a serializer: each call is passed on, with any value in it wrapped again.

use super::{Part, WRAPPER, Wrap, WrapError, within};
use core::fmt::Display;
use serde::ser::{self, Serialize, Serializer};

impl<T: Serialize> Serialize for Wrap<T> {
    #[inline]
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        within(WRAPPER, || self.0.serialize(Wrap(serializer))).map_err(|error| error.0)
    }
}

impl<E: ser::Error> ser::Error for WrapError<E> {
    fn custom<T: Display>(message: T) -> Self {
        Self(E::custom(message))
    }
}

type Name = &'static str;

/// Methods that write a value with nothing inside it.
macro_rules! leaves {
    ($($method:ident($($argument:ident: $T:ty),*))*) => {$(
        #[inline]
        fn $method(self, $($argument: $T),*) -> Result<W::Ok, Self::Error> {
            self.0.$method($($argument),*).map_err(WrapError)
        }
    )*};
}

/// Methods that write one value inside another.
macro_rules! holders {
    ($($method:ident($($argument:ident: $T:ty),*))*) => {$(
        #[inline]
        fn $method<T: Serialize + ?Sized>(self, $($argument: $T,)* value: &T) -> Result<W::Ok, Self::Error> {
            self.0.$method($($argument,)* &Wrap(value)).map_err(WrapError)
        }
    )*};
}

/// Methods that start a collection.
macro_rules! starts {
    ($($Part:ident $method:ident($($argument:ident: $T:ty),*))*) => {$(
        type $Part = Part<W::$Part>;

        #[inline]
        fn $method(self, $($argument: $T),*) -> Result<Self::$Part, Self::Error> {
            self.0.$method($($argument),*).map(Part).map_err(WrapError)
        }
    )*};
}

impl<W: Serializer> Serializer for Wrap<W> {
    type Ok = W::Ok;
    type Error = WrapError<W::Error>;

    leaves! {
        serialize_i8(v: i8) serialize_i16(v: i16) serialize_i32(v: i32) serialize_i64(v: i64) serialize_i128(v: i128)
        serialize_u8(v: u8) serialize_u16(v: u16) serialize_u32(v: u32) serialize_u64(v: u64) serialize_u128(v: u128)
        serialize_f32(v: f32) serialize_f64(v: f64) serialize_bool(v: bool)
        serialize_char(v: char) serialize_str(v: &str) serialize_bytes(v: &[u8])
        serialize_none() serialize_unit() serialize_unit_struct(name: Name)
        serialize_unit_variant(name: Name, index: u32, variant: Name)
    }

    holders! {
        serialize_some()
        serialize_newtype_struct(name: Name)
        serialize_newtype_variant(name: Name, index: u32, variant: Name)
    }

    starts! {
        SerializeSeq serialize_seq(len: Option<usize>)
        SerializeTuple serialize_tuple(len: usize)
        SerializeTupleStruct serialize_tuple_struct(name: Name, len: usize)
        SerializeTupleVariant serialize_tuple_variant(name: Name, index: u32, variant: Name, len: usize)
        SerializeMap serialize_map(len: Option<usize>)
        SerializeStruct serialize_struct(name: Name, len: usize)
        SerializeStructVariant serialize_struct_variant(name: Name, index: u32, variant: Name, len: usize)
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<W::Ok, Self::Error> {
        self.0.collect_str(value).map_err(WrapError)
    }

    #[inline]
    fn is_human_readable(&self) -> bool {
        self.0.is_human_readable()
    }
}

macro_rules! collections {
    ($($Trait:ident: $($method:ident($($key:ident)?)),* $({ $($more:tt)* })?;)*) => {$(
        impl<P: ser::$Trait> ser::$Trait for Part<P> {
            type Ok = P::Ok;
            type Error = WrapError<P::Error>;

            $(
                #[inline]
                fn $method<T: Serialize + ?Sized>(&mut self, $($key: Name,)? value: &T) -> Result<(), Self::Error> {
                    self.0.$method($($key,)? &Wrap(value)).map_err(WrapError)
                }
            )*

            $($($more)*)?

            #[inline]
            fn end(self) -> Result<P::Ok, Self::Error> {
                self.0.end().map_err(WrapError)
            }
        }
    )*};
}

macro_rules! skip_field {
    () => {
        fn skip_field(&mut self, key: Name) -> Result<(), Self::Error> {
            self.0.skip_field(key).map_err(WrapError)
        }
    };
}

collections! {
    SerializeSeq: serialize_element();
    SerializeTuple: serialize_element();
    SerializeTupleStruct: serialize_field();
    SerializeTupleVariant: serialize_field();
    SerializeStruct: serialize_field(key) { skip_field!(); };
    SerializeStructVariant: serialize_field(key) { skip_field!(); };
    SerializeMap: serialize_key(), serialize_value() {
        #[inline]
        fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), Self::Error>
        where
            K: Serialize + ?Sized,
            V: Serialize + ?Sized,
        {
            self.0.serialize_entry(&Wrap(key), &Wrap(value)).map_err(WrapError)
        }
    };
}
