//! Fields that hold a `Duration` or an integer, which are never rounded through a float.

use super::field::Field;
use super::format::{Bare, Counts, Fits, Format, notation};
use super::text::{self, Reader, from_numeral, tells_text_from_numbers};
use crate::dim;
#[cfg(feature = "csv")]
use crate::table::hook;
use crate::typelevel::dimension::Measurable;
use core::time::Duration;
use serde::de::{self, DeserializeOwned};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::string::{String, ToString};
use unit_core::Error;
use unit_core::internal::source::{Numeral, is_text};
use unit_core::internal::{Guessing, Notation, shortest_text};

/// How one field of the type `T` is turned into text and back.
struct Exact<T> {
    notation: Notation<'static>,
    write: fn(&Notation<'_>, T) -> Result<String, Error>,
    read: fn(&Notation<'_>, &str) -> Result<T, Error>,
    from_duration: fn(Duration) -> Option<T>,
}

impl<T: Copy + PartialOrd + Serialize + DeserializeOwned> Exact<T> {
    fn write<F: Format, W: Serializer>(self, value: T, serializer: W) -> Result<W::Ok, W::Error> {
        let is_bare = Bare::of::<F, W::Error>().is_some();
        if !is_bare && !serializer.is_human_readable() {
            return value.serialize(serializer);
        }
        let text = (self.write)(&self.notation, value).map_err(W::Error::custom)?;
        #[cfg(feature = "csv")]
        if hook::introduce::<W>(|| self.notation) {
            return serializer.serialize_str(&text);
        }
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
        #[cfg(feature = "csv")]
        if hook::introduce::<R>(|| self.notation) {
            hook::limit_guessing::<R>(F::GUESSING);
        }
        let is_bare = Bare::of::<F, R::Error>().is_some();
        let reading = Reading { field: self, is_bare, guessing: F::GUESSING };
        if is_text(&deserializer) && (!reading.is_bare || tells_text_from_numbers::<R>()) {
            text::read(deserializer, reading)
        } else if reading.is_bare {
            let number = Numeral::Float(f64::deserialize(deserializer)?);
            reading.number(number).map_err(de::Error::custom)
        } else {
            T::deserialize(deserializer)
        }
    }
}

struct Reading<T> {
    field: Exact<T>,
    is_bare: bool,
    guessing: Guessing,
}

impl<T: PartialOrd + DeserializeOwned> Reader for Reading<T> {
    type Value = T;
    const IS_EXACT: bool = true;

    fn expected(&self) -> String {
        self.field.notation.expected()
    }

    fn is_bare(&self) -> bool {
        self.is_bare
    }

    fn takes_numbers(&self) -> bool {
        self.field.notation.takes_numbers()
    }

    fn text(&self, text: &str, guessing: Guessing) -> Result<T, String> {
        let registry = self.field.notation.registry.with_guessing(guessing.max(self.guessing));
        let notation = Notation { registry: &registry, ..self.field.notation };
        (self.field.read)(&notation, text).map_err(|error| error.to_string())
    }

    fn number(&self, number: Numeral) -> Result<T, String> {
        match number {
            Numeral::Float(float) if !text::has_every_unit(float) && !float.is_nan() => {
                let example = self.field.notation.example();
                Err(std::format!(
                    "`{number}` is too large to be exact as a float; write it as text, such as \"{example}\""
                ))
            }
            _ => self.text(&number.to_string(), Guessing::Freely),
        }
    }

    fn stored(&self, number: Numeral) -> Option<T> {
        from_numeral(number)
    }

    fn stored_duration(&self, duration: Duration) -> Option<T> {
        (self.field.from_duration)(duration)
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
        from_duration: Some,
    }
}

fields! {
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    [F: Counts, F::Dimension: Measurable]
    Exact {
        notation: notation::<F, F::Dimension>(),
        write: |notation, count: Self| notation.write_count(&count.to_string(), counted::<F>()),
        read: |notation, text| notation.read_count(text, counted::<F>()),
        from_duration: |_| None,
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
