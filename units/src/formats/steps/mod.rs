//! A count is text with its unit in formats that people read, and its bare integer in binary ones.

#[cfg(feature = "std")]
mod any_unit;
#[cfg(feature = "csv")]
mod in_table;
#[cfg(not(feature = "std"))]
mod printed;

use super::wrapper::wrapper_of;
#[cfg(feature = "schemars")]
use crate::steps::step::Label;
use crate::steps::{AnyStep, Integer, Steps};
use crate::typelevel::dimension::Measurable;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use unit_formats::Wrapper;

/// Whether a count is its bare integer even in text, where the error is an `E`.
fn is_bare<E>() -> bool {
    wrapper_of::<E>() == Some(Wrapper::AsUom)
}

/// Text such as `"7700 mV"` in formats that people read, and the bare count in binary ones. This needs
/// the feature `serde`.
impl<D, I: Integer + Serialize, S: AnyStep> Serialize for Steps<D, I, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        #[cfg(feature = "csv")]
        in_table::introduce_by_step::<W, D, I, S>();
        if serializer.is_human_readable() && !is_bare::<W::Error>() {
            serializer.collect_str(self)
        } else {
            self.count().serialize(serializer)
        }
    }
}

/// Reads a count that has no format of its own.
#[cfg(feature = "std")]
pub(super) fn read<
    'de,
    D: Measurable,
    I: Integer + Deserialize<'de>,
    S: AnyStep,
    R: Deserializer<'de>,
>(
    deserializer: R,
    parse: any_unit::Parse<Steps<D, I, S>>,
) -> Result<Steps<D, I, S>, R::Error> {
    #[cfg(feature = "csv")]
    in_table::introduce::<R, D, S>(None);
    any_unit::read(deserializer, is_bare::<R::Error>(), parse)
}

/// Text is read as by `FromStr`. Without `std`, it is read only in the unit that it is written in.
/// This needs the feature `serde`.
impl<'de, D: Measurable, I: Integer + Deserialize<'de>, S: AnyStep> Deserialize<'de>
    for Steps<D, I, S>
{
    #[cfg(feature = "std")]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        read(deserializer, Self::parse_guessing)
    }

    /// The text formats that need no allocator cannot guess what comes next, so they are told.
    #[cfg(not(feature = "std"))]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        if is_bare::<R::Error>() || !deserializer.is_human_readable() {
            return I::deserialize(deserializer).map(Self::new);
        }
        deserializer.deserialize_str(printed::Printed(core::marker::PhantomData))
    }
}

/// A string, as people's formats have it. This needs the feature `schemars`.
#[cfg(feature = "schemars")]
impl<D, I: Integer, S: AnyStep> schemars::JsonSchema for Steps<D, I, S> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> std::borrow::Cow<'static, str> {
        std::format!("steps of {} in {}", Self::new(I::wrapped(1)), I::NAME).into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let (step, least, most) = (Self::new(I::wrapped(1)), Self::MIN, Self::MAX);
        let description = std::format!("From {least} to {most}, in steps of {step}.");
        let kinds: &[&str] =
            if S::Label::SYMBOL.is_empty() { &["string", "number"] } else { &["string"] };
        schemars::json_schema!({ "type": kinds, "description": description })
    }
}
