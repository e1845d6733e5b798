//! Text or a bare number, from a deserializer that says that people read its format.
//!
//! It may say so falsely. serde's buffer for `flatten`, `tag` and `untagged` does, and so does a BSON
//! `Document`. Taken at their word, the 2.0 seconds that a field with `bare(ms)` stored in its binary
//! form would be read as milliseconds.

use core::cell::Cell;
use core::time::Duration;
use serde::de::{Deserialize, Deserializer, IntoDeserializer, value};
use std::format;
use std::string::{String, ToString};
use unit_core::internal::Guessing;
use unit_core::internal::source::{Found, Numeral, Sink, ask};
use unit_formats::{Asking, Numbers, Source};

/// How one type of field is read. An error is its message.
pub(super) trait Reader {
    type Value: PartialOrd;
    /// Whether no float can hold the value, as for an integer or a `Duration`.
    const IS_EXACT: bool;

    /// What it takes, in words that follow "expected".
    fn expected(&self) -> String;

    /// Whether the field is a bare number in every format, so that a number has one meaning.
    fn is_bare(&self) -> bool;

    /// Whether a person may write a number with no unit.
    fn takes_numbers(&self) -> bool;

    /// Reads text, and guesses no more than this.
    fn text(&self, text: &str, guessing: Guessing) -> Result<Self::Value, String>;

    /// Reads a number that a person wrote.
    fn number(&self, number: Numeral) -> Result<Self::Value, String> {
        self.text(&number.to_string(), Guessing::Freely)
    }

    /// The value whose binary form is `number`.
    fn stored(&self, number: Numeral) -> Option<Self::Value>;

    /// The value whose binary form is that of a `Duration`.
    fn stored_duration(&self, _: Duration) -> Option<Self::Value> {
        None
    }
}

#[inline]
pub(super) fn read<'de, R: Deserializer<'de>, K: Reader>(
    deserializer: R,
    reader: K,
) -> Result<K::Value, R::Error> {
    let mut source = Source::of::<R, R::Error>();
    if source.is_shared && source.numbers == Numbers::Typed && IN_FLATTENED_MAP.get() {
        source.is_shared = false;
    }
    let mut slot = Slot { reader, source, value: None };
    ask(deserializer, source, &mut slot)?;
    Ok(slot.value.expect("a visitor that succeeds has been given a value"))
}

std::thread_local! {
    static IN_FLATTENED_MAP: Cell<bool> = const { Cell::new(false) };
}

/// Reads a map that has a format. If it is flattened, serde presents its values as it does those of
/// an `untagged` enum, so they are told here that no other variant is waiting for their text.
pub(super) fn read_map<'de, R: Deserializer<'de>, M: Deserialize<'de>>(
    deserializer: R,
) -> Result<M, R::Error> {
    /// Puts back the word that was there before, even after a panic.
    struct Outer(bool);

    impl Drop for Outer {
        fn drop(&mut self) {
            IN_FLATTENED_MAP.set(self.0);
        }
    }

    let _outer = unit_formats::is_flattened::<R>().then(|| Outer(IN_FLATTENED_MAP.replace(true)));
    M::deserialize(deserializer)
}

/// Whether a field that is written as a bare number may be asked for text too.
#[inline]
pub(super) fn tells_text_from_numbers<'de, R: Deserializer<'de>>() -> bool {
    Source::of::<R, R::Error>().asking != Asking::Blind
}

/// The `T` that serde makes of a number.
pub(super) fn from_numeral<'de, T: Deserialize<'de>>(number: Numeral) -> Option<T> {
    fn from<'de, T: Deserialize<'de>>(
        number: impl IntoDeserializer<'de, value::Error>,
    ) -> Option<T> {
        T::deserialize(number.into_deserializer()).ok()
    }
    // Only the widest integers take a number of 128 bits, however small it is.
    match number {
        Numeral::Float(number) => from(number),
        Numeral::Signed(number) => i64::try_from(number).map_or_else(|_| from(number), from),
        Numeral::Unsigned(number) => u64::try_from(number).map_or_else(|_| from(number), from),
    }
}

/// Whether floats of this size are still at most one apart.
pub(super) fn has_every_unit(number: f64) -> bool {
    number.abs() < (1u64 << f64::MANTISSA_DIGITS) as f64
}

struct Slot<K: Reader> {
    reader: K,
    source: Source,
    value: Option<K::Value>,
}

impl<K: Reader> Sink for Slot<K> {
    fn expected(&self) -> String {
        self.reader.expected()
    }

    fn is_exact(&self) -> bool {
        K::IS_EXACT
    }

    fn take(&mut self, found: Found<'_>) -> Result<(), String> {
        let Self { reader, source, .. } = self;
        self.value = Some(match found {
            Found::Text(text) if text.trim().is_empty() => {
                return Err(format!("invalid value: empty text, expected {}", reader.expected()));
            }
            // A later variant may be the one that the text names exactly.
            Found::Text(text) if source.is_shared => reader.text(text, Guessing::Sparingly)?,
            Found::Text(text) => reader.text(text, Guessing::Freely)?,
            Found::Number(number) if source.numbers == Numbers::Typed || reader.is_bare() => {
                reader.number(number)?
            }
            Found::Number(number) => maybe_stored(reader, *source, number)?,
            Found::Duration(duration) => reader.stored_duration(duration).ok_or_else(|| {
                format!("invalid type: a duration, expected {}", reader.expected())
            })?,
        });
        Ok(())
    }
}

/// Reads a number that may be the field's binary form, or refuses it if it could mean two things.
#[cold]
fn maybe_stored<K: Reader>(
    reader: &K,
    source: Source,
    number: Numeral,
) -> Result<K::Value, String> {
    // The binary form of a float is never an integer.
    let is_typed =
        source.numbers != Numbers::Stored && !K::IS_EXACT && !matches!(number, Numeral::Float(_));
    let Some(stored) = reader.stored(number).filter(|_| !is_typed) else {
        return match source.numbers {
            Numbers::Stored => {
                Err(format!("invalid value: `{number}`, expected {}", reader.expected()))
            }
            _ => reader.number(number),
        };
    };
    let doubt = match source.numbers {
        Numbers::Either { is_buffered } if !is_buffered || reader.takes_numbers() => {
            "a BSON `Document` or an `rmpv::Value` does not say whether a person or a binary format \
             wrote it"
        }
        // A number has no dimension to choose among the variants.
        _ if source.is_shared => {
            "a binary format stores no unit, which is needed under `untagged`, a flattened map or \
             a nested `flatten`"
        }
        _ => return Ok(stored),
    };
    // A NaN has no order, and is the same in every unit.
    let is_same = |typed: K::Value| typed.partial_cmp(&stored).is_none_or(|order| order.is_eq());
    if reader.number(number).is_ok_and(is_same) {
        return Ok(stored);
    }
    Err(format!(
        "the unit of `{number}` is unknown: {doubt}; give the field the format `BaseNumber` or one \
         with `number`, or for a count of steps `as_uom`"
    ))
}
