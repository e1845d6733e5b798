//! The wrapper as a deserializer: each call is passed on, with its visitor or seed wrapped again.

use super::{Part, WRAPPER, Wrap, WrapError, within};
use core::fmt::{self, Display};
use serde::de::{
    self, Deserialize, DeserializeSeed, Deserializer, EnumAccess, Expected, MapAccess, SeqAccess,
    Unexpected, VariantAccess, Visitor,
};

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Wrap<T> {
    #[inline]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        within(WRAPPER, || T::deserialize(Wrap(deserializer))).map(Self).map_err(|error| error.0)
    }
}

type Name = &'static str;
type Names = &'static [Name];

/// Some formats have a kind of error for each of these, which `custom` would lose.
macro_rules! errors {
    ($($method:ident($($argument:ident: $T:ty),*))*) => {$(
        fn $method($($argument: $T),*) -> Self {
            Self(E::$method($($argument),*))
        }
    )*};
}

impl<E: de::Error> de::Error for WrapError<E> {
    fn custom<T: Display>(message: T) -> Self {
        Self(E::custom(message))
    }

    errors! {
        invalid_type(found: Unexpected<'_>, expected: &dyn Expected)
        invalid_value(found: Unexpected<'_>, expected: &dyn Expected)
        invalid_length(len: usize, expected: &dyn Expected)
        unknown_variant(variant: &str, expected: Names)
        unknown_field(field: &str, expected: Names)
        missing_field(field: Name)
        duplicate_field(field: Name)
    }
}

/// Methods that take a visitor.
macro_rules! requests {
    ($($method:ident($($argument:ident: $T:ty),*))*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $($argument: $T,)* visitor: V) -> Result<V::Value, Self::Error> {
            within(WRAPPER, || self.0.$method($($argument,)* Part(visitor))).map_err(WrapError)
        }
    )*};
}

impl<'de, R: Deserializer<'de>> Deserializer<'de> for Wrap<R> {
    type Error = WrapError<R::Error>;

    requests! {
        deserialize_any() deserialize_ignored_any() deserialize_identifier() deserialize_bool()
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_f32() deserialize_f64() deserialize_char() deserialize_str() deserialize_string()
        deserialize_bytes() deserialize_byte_buf() deserialize_option() deserialize_unit()
        deserialize_seq() deserialize_map() deserialize_tuple(len: usize)
        deserialize_unit_struct(name: Name)
        deserialize_newtype_struct(name: Name)
        deserialize_tuple_struct(name: Name, len: usize)
        deserialize_struct(name: Name, fields: Names)
        deserialize_enum(name: Name, variants: Names)
    }

    #[inline]
    fn is_human_readable(&self) -> bool {
        self.0.is_human_readable()
    }
}

/// Methods that are given a value with nothing inside it.
macro_rules! leaves {
    ($($method:ident($($T:ty as $value:ident)?))*) => {$(
        #[inline]
        fn $method<E: de::Error>(self $(, $value: $T)?) -> Result<V::Value, E> {
            self.0.$method::<WrapError<E>>($($value)?).map_err(|error| error.0)
        }
    )*};
}

/// Methods that are given a way to read what is inside a value.
macro_rules! holders {
    ($($method:ident($Wrapper:ident<$Access:ident>))*) => {$(
        #[inline]
        fn $method<A: $Access<'de>>(self, access: A) -> Result<V::Value, A::Error> {
            self.0.$method($Wrapper(access)).map_err(|error| error.0)
        }
    )*};
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Part<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    leaves! {
        visit_i8(i8 as v) visit_i16(i16 as v) visit_i32(i32 as v) visit_i64(i64 as v) visit_i128(i128 as v)
        visit_u8(u8 as v) visit_u16(u16 as v) visit_u32(u32 as v) visit_u64(u64 as v) visit_u128(u128 as v)
        visit_f32(f32 as v) visit_f64(f64 as v) visit_bool(bool as v) visit_char(char as v)
        visit_str(&str as v) visit_borrowed_str(&'de str as v)
        visit_bytes(&[u8] as v) visit_borrowed_bytes(&'de [u8] as v)
        visit_none() visit_unit()
    }

    // Without these, serde lends the same text and bytes to the methods above.
    #[cfg(feature = "std")]
    leaves!(visit_string(std::string::String as v) visit_byte_buf(std::vec::Vec<u8> as v));

    holders! {
        visit_some(Wrap<Deserializer>)
        visit_newtype_struct(Wrap<Deserializer>)
        visit_seq(Part<SeqAccess>)
        visit_map(Part<MapAccess>)
        visit_enum(Part<EnumAccess>)
    }
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Part<S> {
    type Value = S::Value;

    #[inline]
    fn deserialize<R: Deserializer<'de>>(self, deserializer: R) -> Result<S::Value, R::Error> {
        self.0.deserialize(Wrap(deserializer)).map_err(|error| error.0)
    }
}

/// Methods that take a seed.
macro_rules! seeded {
    ($($method:ident -> $Output:ty;)*) => {
        $(
            #[inline]
            fn $method<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<$Output, Self::Error> {
                self.0.$method(Part(seed)).map_err(WrapError)
            }
        )*

        #[inline]
        fn size_hint(&self) -> Option<usize> {
            self.0.size_hint()
        }
    };
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for Part<A> {
    type Error = WrapError<A::Error>;

    seeded!(next_element_seed -> Option<S::Value>;);
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Part<A> {
    type Error = WrapError<A::Error>;

    seeded!(next_key_seed -> Option<S::Value>; next_value_seed -> S::Value;);
}

impl<'de, A: EnumAccess<'de>> EnumAccess<'de> for Part<A> {
    type Error = WrapError<A::Error>;
    type Variant = Part<A::Variant>;

    #[inline]
    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Self::Variant), Self::Error> {
        let (name, variant) = self.0.variant_seed(Part(seed)).map_err(WrapError)?;
        Ok((name, Part(variant)))
    }
}

impl<'de, A: VariantAccess<'de>> VariantAccess<'de> for Part<A> {
    type Error = WrapError<A::Error>;

    fn unit_variant(self) -> Result<(), Self::Error> {
        self.0.unit_variant().map_err(WrapError)
    }

    #[inline]
    fn newtype_variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<S::Value, Self::Error> {
        self.0.newtype_variant_seed(Part(seed)).map_err(WrapError)
    }

    requests!(tuple_variant(len: usize) struct_variant(fields: Names));
}
