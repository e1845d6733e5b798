//! What `units` knows of particular serde formats. It is not a public interface.
//!
//! serde cannot ask a format what it is, so the few that need care are known by the names of their
//! types. That is a last resort, and this is the only file that does it. It is a crate because both
//! `unit-core` and `units` need it, and the second must build without the first.
//!
//! Each name is tested against the real crate in `tests/integrations`. Each also says
//! here what happens if it stops matching.
//!
//! The names are constants, so once these functions are inlined little of them is left to run.

#![no_std]

use core::any::type_name;

/// Our own wrappers, as the starts of the names of each one and of its error. Without a match a
/// quantity is written as text, and a bare number is refused.
const BASE_NUMBERS: &str = "units::formats::wrapper::base_numbers::BaseNumbers<";
const BASE_NUMBERS_ERROR: &str = "units::formats::wrapper::base_numbers::BaseNumbersError<";
const AS_UOM: &str = "units::formats::wrapper::as_uom::AsUom<";
const AS_UOM_ERROR: &str = "units::formats::wrapper::as_uom::AsUomError<";

/// The adapter that hides a wrapper's type. Without a match it is as if there were no wrapper.
const ERASED: &str = "erased_serde::";

/// The text formats that have infinity and NaN. Without a match those are written as text, which
/// reads back too.
const WITH_INFINITY: [&str; 3] = ["toml", "serde_yaml", "ron::"];

/// The formats that must be asked for text. Without a match they refuse to be read.
const XML_RS: &str = "serde_xml_rs::";
const JSON_CORE: &str = "serde_json_core::";

/// CSV guesses the type of a cell. Without a match a bare number is rounded to a float before we
/// see it, as it is in JSON.
const CSV: &str = "&mut csv::";

/// The binary formats that describe themselves, and so can be read under `flatten` or `tag`.
///
/// Without a match a field is refused there, unless it takes bare numbers, which it then misreads.
/// To refuse those in every unknown format would refuse the config files of most text formats.
const BINARY: [&str; 7] = [
    "ciborium::",
    "serde_cbor::",
    "cbor4ii::",
    "minicbor_serde::",
    "rmp_serde::",
    "pot::",
    "flexbuffers::",
];

/// The general values of two binary formats, which claim to be text whatever filled them. Without a
/// match they fare as [`BINARY`] does.
const BSON: &str = "bson::";
const RMPV: &str = "rmpv::";

/// serde's buffer, which `flatten` and `tag` read once and `untagged` reads for each variant. Without
/// a match it is taken for plain text.
const SERDE: &str = "serde::";
const BUFFER: &str = "::ContentDeserializer<";
const SHARED_BUFFER: &str = "::ContentRefDeserializer<";

/// What serde gives to a field with `flatten`. Without a match the values of a flattened map are
/// read as those of an `untagged` enum are, so that some loose text is refused.
const FLATTENED: &str = "::FlatMapDeserializer<";

/// One of the wrappers of `units::formats`.
#[derive(Clone, Copy, PartialEq)]
pub enum Wrapper {
    /// `BaseNumbers`.
    BaseNumbers,
    /// `AsUom`.
    AsUom,
}

/// The wrapper that is round a serializer or deserializer whose error is an `E`.
#[inline]
pub fn wrapper<E>() -> Option<Wrapper> {
    if type_name::<E>().starts_with(BASE_NUMBERS_ERROR) {
        Some(Wrapper::BaseNumbers)
    } else {
        type_name::<E>().starts_with(AS_UOM_ERROR).then_some(Wrapper::AsUom)
    }
}

/// Whether `E` is an error of erased-serde, which says nothing of what is behind it.
#[inline]
pub fn is_erased<E>() -> bool {
    type_name::<E>().starts_with(ERASED)
}

/// Whether the deserializer `R` is that of a field with `flatten`.
#[inline]
pub fn is_flattened<R>() -> bool {
    inner_name::<R>().starts_with(SERDE) && inner_name::<R>().contains(FLATTENED)
}

/// Whether two types are one but for their lifetimes, which is how a field knows that it is in a table.
/// The compiler gives both names, so they cannot stop matching.
#[inline]
pub fn is_same<A, B>() -> bool {
    type_name::<A>() == type_name::<B>()
}

/// Whether a serializer whose error is an `E` is known to keep a float that is not finite.
pub fn keeps_infinity<E>() -> bool {
    let mut names = WITH_INFINITY.iter().chain(&BINARY).chain(&[BSON, RMPV]);
    names.any(|name| inner_name::<E>().starts_with(name))
}

/// What is behind a deserializer that says that people read its format.
#[derive(Clone, Copy)]
pub struct Source {
    /// How to ask it for a value.
    pub asking: Asking,
    /// What its numbers mean.
    pub numbers: Numbers,
    /// Whether the variants of an `untagged` enum may be taking turns at the value. serde reads a
    /// flattened map, and a `flatten` inside another, in the same way.
    pub is_shared: bool,
}

/// How to ask for a value that may be text or a number.
#[derive(Clone, Copy, PartialEq)]
pub enum Asking {
    /// The format tells which it holds.
    Any,
    /// Its numbers are text too, so it is asked for text.
    Text,
    /// It must be told whether text or a number comes next.
    Blind,
}

/// Who wrote the numbers that a deserializer gives.
#[derive(Clone, Copy, PartialEq)]
pub enum Numbers {
    /// A person, so a number is in the field's unit for bare numbers.
    Typed,
    /// A binary format, so a number is the field's binary form.
    Stored,
    /// Either of them.
    Either {
        /// Whether it is in serde's buffer, the only way to a flattened field of raw BSON.
        is_buffered: bool,
    },
}

impl Source {
    /// The source of the deserializer `R`, whose error is an `E`.
    ///
    /// serde's buffer claims to be text whatever filled it, but it keeps the format's type of error.
    // With `always`, a build that does not optimise would copy all of this into every field.
    #[inline]
    pub fn of<R, E>() -> Self {
        let (deserializer, error) = (inner_name::<R>(), inner_name::<E>());
        let asking = if deserializer.starts_with(CSV) || error.starts_with(XML_RS) {
            Asking::Text
        } else if error.starts_with(JSON_CORE) {
            Asking::Blind
        } else {
            Asking::Any
        };
        let is_value = error.starts_with(BSON) || error.starts_with(RMPV);
        let is_binary = is_value || BINARY.iter().any(|name| error.starts_with(name));
        // A search of the whole name is left to run, so most formats are spared it.
        let may_be_buffered = is_binary || deserializer.starts_with(SERDE);
        let is_shared = may_be_buffered && deserializer.contains(SHARED_BUFFER);
        let is_buffered = is_shared || (is_binary && deserializer.contains(BUFFER));
        // Raw BSON and a `Document` share one type of error, so there the buffer settles nothing.
        let numbers = if is_binary && is_buffered && !error.starts_with(BSON) {
            Numbers::Stored
        } else if is_value {
            Numbers::Either { is_buffered }
        } else {
            Numbers::Typed
        };
        Self { asking, numbers, is_shared }
    }
}

/// The name of a type, from the first part of it that is not one of our wrappers.
#[inline(always)]
fn inner_name<T>() -> &'static str {
    #[cold]
    fn innermost(name: &str) -> &str {
        unwrapped(name).map_or(name, innermost)
    }
    // A loop would be left to run, so only a wrapper inside another gets one.
    let name = unwrapped(type_name::<T>()).unwrap_or(type_name::<T>());
    if unwrapped(name).is_some() { innermost(name) } else { name }
}

#[inline(always)]
fn unwrapped(name: &str) -> Option<&str> {
    let base_numbers = name.strip_prefix(BASE_NUMBERS).or(name.strip_prefix(BASE_NUMBERS_ERROR));
    base_numbers.or(name.strip_prefix(AS_UOM)).or(name.strip_prefix(AS_UOM_ERROR))
}
