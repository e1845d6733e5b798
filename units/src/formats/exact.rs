//! Fields that hold a `Duration` or an integer, which are never rounded through a float.

use super::field::Field;
use super::format::{Bare, Counts, Fits, Format, notation};
use super::text::{self, Text, source_of_numbers};
use crate::{Error, Measurable, dim};
use core::time::Duration;
use serde::de::{DeserializeOwned, Visitor};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::string::{String, ToString};
use unit_core::internal::{Notation, shortest_text};

/// How one field of the type `T` is turned into text and back.
struct Exact<T> {
    notation: Notation<'static>,
    write: fn(&Notation<'_>, T) -> Result<String, Error>,
    read: fn(&Notation<'_>, &str) -> Result<T, Error>,
}

impl<T: Copy + PartialOrd + Serialize + DeserializeOwned> Exact<T> {
    fn write<F: Format, W: Serializer>(self, value: T, serializer: W) -> Result<W::Ok, W::Error> {
        let is_bare = Bare::of::<F, W::Error>().is_some();
        if !is_bare && !serializer.is_human_readable() {
            return value.serialize(serializer);
        }
        let text = (self.write)(&self.notation, value).map_err(W::Error::custom)?;
        if !is_bare {
            return serializer.serialize_str(&text);
        }
        let digits = text.split(' ').next().unwrap_or_default();
        let reads_back = |digits: &str| (self.read)(&self.notation, digits) == Ok(value);
        // A binary format may not say what type a number has, so there it is always a float.
        if serializer.is_human_readable() && reads_back(digits) {
            if let Ok(whole) = digits.parse() {
                return serializer.serialize_u64(whole);
            } else if let Ok(whole) = digits.parse() {
                return serializer.serialize_i64(whole);
            }
        }
        match digits.parse() {
            Ok(number) if survives(number) && reads_back(&shortest_text(number)) => {
                serializer.serialize_f64(number)
            }
            _ => Err(W::Error::custom(format_args!(
                "no bare number of `{}` is exactly `{text}`; choose a smaller unit, or write text",
                self.notation.bare.unwrap_or_default()
            ))),
        }
    }

    fn read<'de, F: Format, R: Deserializer<'de>>(self, deserializer: R) -> Result<T, R::Error> {
        let visitor = Text { notation: self.notation, is_exact: true, read: self.read };
        match (Bare::of::<F, R::Error>(), source_of_numbers(&deserializer)) {
            (Some(_), Some(source)) => source.read_exactly(deserializer, visitor),
            (Some(_), None) => visitor.visit_f64(f64::deserialize(deserializer)?),
            (None, _) if deserializer.is_human_readable() => {
                text::read_exactly(deserializer, visitor)
            }
            (None, _) => T::deserialize(deserializer),
        }
    }
}

macro_rules! fields {
    ($($T:ty),*; $bounds:tt $exact:expr) => {
        $(fields!(@one $T, $bounds $exact);)*
    };
    (@one $T:ty, [$($bounds:tt)*] $exact:expr) => {
        impl<F: Format> Field<F> for $T where $($bounds)* {
            fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
                $exact.write::<F, W>(*this, serializer)
            }

            fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                $exact.read::<F, R>(deserializer)
            }
        }
    };
}

fields! {
    Duration;
    [dim::Time: Fits<F::Dimension>]
    Exact {
        notation: in_seconds::<F>(),
        write: |notation, duration| notation.write_duration(duration),
        read: |notation, text| notation.read_duration(text),
    }
}

fields! {
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    [F: Counts, F::Dimension: Measurable]
    Exact {
        notation: notation::<F, F::Dimension>(),
        write: |notation, count: Self| notation.write_count(&count.to_string(), counted::<F>()),
        read: |notation, text| notation.read_count(text, counted::<F>()),
    }
}

/// Whether every reader gets this very float from its digits. serde_json, by default, first makes a
/// float of them without their point.
fn survives(number: f64) -> bool {
    let digits = std::format!("{number:e}").replace('.', "");
    let whole = digits.split('e').next().and_then(|whole| whole.parse().ok());
    text::has_every_unit(number) && whole.is_some_and(text::has_every_unit)
}

/// The notation of a time, in which `BaseNumber` stands for seconds.
fn in_seconds<F: Format>() -> Notation<'static> {
    let notation = notation::<F, dim::Time>();
    Notation { bare: notation.bare.or(Bare::of::<F, ()>().map(|_| "s")), ..notation }
}

fn counted<F: Counts>() -> &'static str {
    F::OPTIONS.count.expect("only the option `count` implements `Counts`")
}
