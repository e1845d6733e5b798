//! Asking a deserializer for a value that may be text or a number.
//!
//! serde has one way to do that, `deserialize_any`, and some formats answer it badly. A deserializer
//! cannot be asked what it is, so those are known by the names of their types. A format that is not
//! listed here is taken at its word, and the table of round trips in `tests/integrations` fails if
//! a listed one changes its name.

use serde::Deserializer;
use serde::de::{Error, MapAccess, Unexpected, Visitor};
use std::any::type_name;
use std::fmt;

/// The crates of binary formats that describe themselves, as serde's buffering needs.
const BINARY: [&str; 6] =
    ["ciborium::", "serde_cbor::", "cbor4ii::", "minicbor_serde::", "rmp_serde::", "rmpv::"];

/// The keys under which a lone value arrives as a map: from an XML element, and from serde_json
/// with its feature `arbitrary_precision`.
const LONE_KEYS: [&str; 2] = ["$text", "$serde_json::private::Number"];

/// What is behind a deserializer that says that people read its format.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    /// A format that tells text from numbers.
    Descriptive,
    /// CSV, which guesses the type of a cell, and would take `1e999` for infinity.
    Cells,
    /// serde-json-core, which must be told whether text or a number comes next.
    Blind,
    /// A binary format behind the buffer of `flatten`, `tag` or `untagged`. The buffer claims to be
    /// text whatever filled it, but it keeps the format's type of error.
    Buffered {
        /// Whether the buffer can be read again, as it is for each variant of an `untagged` enum.
        is_shared: bool,
    },
}

impl Source {
    /// The source of a deserializer, seen through the wrapper `units::formats::BaseNumbers`.
    pub fn of<'de, D: Deserializer<'de>>() -> Self {
        fn inner(name: &str) -> &str {
            let wrapped = name.strip_prefix("units::").and_then(|name| name.split_once('<'));
            wrapped.map_or(name, |(_, wrapped)| inner(wrapped))
        }
        Self::named(inner(type_name::<D>()), inner(type_name::<D::Error>()))
    }

    /// The source, from the names of a deserializer's type and of its error's.
    // The names are constants, so once this is inlined nothing of it is left to run.
    #[inline(always)]
    pub fn named(deserializer: &str, error: &str) -> Self {
        if deserializer.starts_with("&mut csv::") {
            Self::Cells
        } else if error.starts_with("serde_json_core::") {
            Self::Blind
        } else if !BINARY.iter().any(|name| error.starts_with(name)) {
            Self::Descriptive
        } else if deserializer.contains("::ContentRefDeserializer<") {
            Self::Buffered { is_shared: true }
        } else if deserializer.contains("::ContentDeserializer<") {
            Self::Buffered { is_shared: false }
        } else {
            Self::Descriptive
        }
    }

    /// Gives `visitor` the text or the number that comes next. A blind format is asked for text.
    #[inline]
    pub fn read<'de, D: Deserializer<'de>, V: Visitor<'de>>(
        self,
        deserializer: D,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match self {
            Self::Cells => deserializer.deserialize_str(Cell(visitor)),
            Self::Blind => deserializer.deserialize_str(visitor),
            _ => deserializer.deserialize_any(Lone { visitor, is_exact: false }),
        }
    }

    /// As [`read`](Self::read), but a number that arrives as text stays text, and keeps the digits
    /// that a float would drop.
    pub fn read_exactly<'de, D: Deserializer<'de>, V: Visitor<'de>>(
        self,
        deserializer: D,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match self {
            Self::Cells | Self::Blind => deserializer.deserialize_str(visitor),
            _ => deserializer.deserialize_any(Lone { visitor, is_exact: true }),
        }
    }
}

/// The float that `text` is, if it is one. Unlike `str::parse`, it never rounds to zero or infinity.
#[inline]
pub fn float_in<E: Error>(text: &str) -> Result<Option<f64>, E> {
    let Ok(number) = text.parse::<f64>() else { return Ok(None) };
    let digits = || text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E'));
    if (number == 0.0 || number.is_infinite()) && digits().any(|byte| matches!(byte, b'1'..=b'9')) {
        let size = if number == 0.0 { "small" } else { "large" };
        return Err(E::custom(format_args!(
            "`{text}` is out of range: it is too {size} for an `f64`"
        )));
    }
    Ok(Some(number))
}

/// Takes text from a format in which numbers are text too, and passes it on as what it is.
struct Cell<V>(V);

impl<'de, V: Visitor<'de>> Visitor<'de> for Cell<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    #[inline]
    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        let Some(number) = float_in(text)? else { return self.0.visit_str(text) };
        // From here on, a float has lost the last digits of a whole number.
        if number.abs() >= (1u64 << f64::MANTISSA_DIGITS) as f64 {
            if let Ok(whole) = text.parse() {
                return self.0.visit_i128(whole);
            } else if let Ok(whole) = text.parse() {
                return self.0.visit_u128(whole);
            }
        }
        self.0.visit_f64(number)
    }
}

/// Passes a value on, after taking it out of the map that some formats put it in.
struct Lone<V> {
    visitor: V,
    is_exact: bool,
}

macro_rules! pass_on {
    ($($visit:ident($T:ty))*) => {$(
        #[inline]
        fn $visit<E: Error>(self, value: $T) -> Result<V::Value, E> {
            self.visitor.$visit(value)
        }
    )*};
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Lone<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.visitor.expecting(f)
    }

    // serde widens the narrower numbers to these, exactly.
    pass_on!(visit_str(&str) visit_f64(f64) visit_i64(i64) visit_u64(u64) visit_i128(i128) visit_u128(u128));

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<V::Value, A::Error> {
        if map.next_key::<String>()?.is_some_and(|key| LONE_KEYS.contains(&key.as_str())) {
            let text: String = map.next_value()?;
            if map.next_key::<String>()?.is_none() {
                return match self.is_exact {
                    true => self.visitor.visit_str(text.trim()),
                    false => Cell(self.visitor).visit_str(text.trim()),
                };
            }
        }
        Err(Error::invalid_type(Unexpected::Map, &self))
    }
}
