//! Asking a deserializer for a value that may be text or a number.
//!
//! One visitor serves every type of field, and hands what it finds to a [`Sink`]. So a format's own
//! code is compiled once for all quantities, and not once for each.

use crate::number::shortest_text;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{Error, MapAccess, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};
use std::fmt;
use std::time::Duration;
use unit_formats::{Asking, Numbers, Source};

/// The keys under which a lone value arrives as a map: from an XML element, and from serde_json
/// with its feature `arbitrary_precision`.
const LONE_KEYS: [&str; 2] = ["$text", "$serde_json::private::Number"];

/// What a deserializer held.
#[derive(Clone, Copy)]
pub enum Found<'a> {
    /// Text.
    Text(&'a str),
    /// A number.
    Number(Numeral),
    /// The binary form of a `Duration`.
    Duration(Duration),
}

/// A number as a format gives it. serde widens the narrower ones to these, exactly.
#[derive(Clone, Copy)]
pub enum Numeral {
    /// A float.
    Float(f64),
    /// An integer that may be negative.
    Signed(i128),
    /// An integer that cannot be.
    Unsigned(u128),
}

impl fmt::Display for Numeral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Float(number) => f.write_str(&shortest_text(number)),
            Self::Signed(number) => number.fmt(f),
            Self::Unsigned(number) => number.fmt(f),
        }
    }
}

/// A field that is being read.
pub trait Sink {
    /// What it takes, in words that follow "expected".
    fn expected(&self) -> String;

    /// Whether a number that arrives as text should stay text, and keep the digits that a float
    /// would drop.
    fn is_exact(&self) -> bool;

    /// Keeps the value of what was found, or says why it has none.
    fn take(&mut self, found: Found<'_>) -> Result<(), String>;
}

/// Whether people read the deserializer's format. Ask it nowhere else.
#[inline]
pub fn is_text<'de, R: Deserializer<'de>>(deserializer: &R) -> bool {
    // figment changes its answer at each call, and an adapter may have made one already.
    deserializer.is_human_readable() || deserializer.is_human_readable()
}

/// Gives `sink` the text or the number that comes next. A blind format is asked for text.
#[inline]
pub fn ask<'de, R: Deserializer<'de>>(
    deserializer: R,
    source: Source,
    sink: &mut dyn Sink,
) -> Result<(), R::Error> {
    match source.asking {
        Asking::Any => deserializer.deserialize_any(Finder { source, sink }),
        Asking::Text | Asking::Blind => deserializer.deserialize_str(Finder { source, sink }),
    }
}

/// The float that `text` is, if it is one. Unlike `str::parse`, it never rounds to zero or infinity.
#[inline]
pub fn float_in(text: &str) -> Result<Option<f64>, String> {
    let Ok(number) = text.parse::<f64>() else { return Ok(None) };
    let digits = || text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E'));
    if (number == 0.0 || number.is_infinite()) && digits().any(|byte| matches!(byte, b'1'..=b'9')) {
        let size = if number == 0.0 { "small" } else { "large" };
        return Err(format!("`{text}` is out of range: it is too {size} for an `f64`"));
    }
    Ok(Some(number))
}

/// Gives `sink` text from a format in which numbers are text too, as what it is.
fn take_cell(sink: &mut dyn Sink, text: &str) -> Result<(), String> {
    let number = if sink.is_exact() { None } else { float_in(text)? };
    let Some(number) = number else { return sink.take(Found::Text(text)) };
    // From here on, a float has lost the last digits of a whole number.
    let whole = (number.abs() >= (1u64 << f64::MANTISSA_DIGITS) as f64)
        .then(|| text.parse().map(Numeral::Signed).or(text.parse().map(Numeral::Unsigned)).ok());
    sink.take(Found::Number(whole.flatten().unwrap_or(Numeral::Float(number))))
}

struct Finder<'a> {
    source: Source,
    sink: &'a mut dyn Sink,
}

macro_rules! numbers {
    ($($visit:ident($T:ty) $Variant:ident)*) => {$(
        #[inline]
        fn $visit<E: Error>(self, number: $T) -> Result<(), E> {
            self.sink.take(Found::Number(Numeral::$Variant(number.into()))).map_err(E::custom)
        }
    )*};
}

impl<'de> Visitor<'de> for Finder<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sink.expected())
    }

    numbers! {
        visit_f64(f64) Float
        visit_i64(i64) Signed
        visit_u64(u64) Unsigned
        visit_i128(i128) Signed
        visit_u128(u128) Unsigned
    }

    #[inline]
    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        match self.source.asking {
            Asking::Text => take_cell(self.sink, text),
            Asking::Any | Asking::Blind => self.sink.take(Found::Text(text)),
        }
        .map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<(), A::Error> {
        if self.source.numbers == Numbers::Typed || !self.sink.is_exact() {
            return Err(Error::invalid_type(Unexpected::Seq, &self));
        }
        let duration = Duration::deserialize(SeqAccessDeserializer::new(items))?;
        self.sink.take(Found::Duration(duration)).map_err(Error::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        if self.source.numbers != Numbers::Typed && self.sink.is_exact() {
            let duration = Duration::deserialize(MapAccessDeserializer::new(map))?;
            return self.sink.take(Found::Duration(duration)).map_err(Error::custom);
        }
        if map.next_key::<String>()?.is_some_and(|key| LONE_KEYS.contains(&key.as_str())) {
            let text: String = map.next_value()?;
            if map.next_key::<String>()?.is_none() {
                return take_cell(self.sink, text.trim()).map_err(Error::custom);
            }
        }
        Err(Error::invalid_type(Unexpected::Map, &self))
    }
}
