//! [`Strict`] is stored as what it holds, and read with guessing switched off.

use super::field::Field;
use super::format::{Counts, Format, InBase, Options, Usual};
use super::{DurationText, layout, steps};
use crate::number::value::Value;
use crate::quantity::Quantity;
use crate::steps::{AnyStep, Integer, Steps};
use crate::text::Strict;
use crate::typelevel::dimension::Measurable;
use core::marker::PhantomData;
use core::time::Duration;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use unit_core::internal::{self, Guessing};
use unit_core::{DynQuantity, DynUnit, Registry};

/// The format `F`, which never guesses.
pub struct Strictly<F>(PhantomData<F>);

impl<F: Format> Format for Strictly<F> {
    type Dimension = F::Dimension;
    const IN_BASE: InBase = F::IN_BASE;
    const OPTIONS: Options<F::Dimension> = F::OPTIONS;
    const GUESSING: Guessing = Guessing::Never;
}

impl<F: Counts> Counts for Strictly<F> {}

impl<F, Q: Field<Strictly<F>>> Field<F> for Strict<Q> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        Q::write(&this.0, serializer)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Q::read(deserializer).map(Self)
    }
}

impl<'de, D: Measurable, T: Value> Deserialize<'de> for Strict<Quantity<D, T>> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        layout::read::<Strictly<Usual<D>>, D, T, R>(deserializer).map(Quantity::from_base).map(Self)
    }
}

impl<'de, D: Measurable, I: Integer + Deserialize<'de>, S: AnyStep> Deserialize<'de>
    for Strict<Steps<D, I, S>>
{
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        steps::read(deserializer, |text, _| Steps::parse_guessing(text, Guessing::Never)).map(Self)
    }
}

impl<'de> Deserialize<'de> for Strict<DynQuantity> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        internal::deserialize_quantity(&Registry::builtin().strict(), deserializer).map(Self)
    }
}

impl<'de> Deserialize<'de> for Strict<DynUnit> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        internal::deserialize_unit(&Registry::builtin().strict(), deserializer).map(Self)
    }
}

/// In the format [`DurationText`], since a `Duration` has no text of its own.
impl<'de> Deserialize<'de> for Strict<Duration> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        DurationText::deserialize(deserializer)
    }
}

/// In the format [`DurationText`], since a `Duration` has no text of its own.
impl Serialize for Strict<Duration> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        DurationText::serialize(self, serializer)
    }
}

macro_rules! as_its_value {
    ($([$($generics:tt)*] $Q:ty;)*) => {$(
        impl<$($generics)*> Serialize for Strict<$Q> where $Q: Serialize {
            fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                self.0.serialize(serializer)
            }
        }

        #[cfg(feature = "schemars")]
        impl<$($generics)*> schemars::JsonSchema for Strict<$Q> where $Q: schemars::JsonSchema {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> std::borrow::Cow<'static, str> {
                <$Q>::schema_name()
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                <$Q>::json_schema(generator)
            }
        }
    )*};
}

as_its_value! {
    [D, T] Quantity<D, T>;
    [D, I, S] Steps<D, I, S>;
    [] DynQuantity;
    [] DynUnit;
}

#[cfg(feature = "schemars")]
impl<F, Q: super::schema::Described<F>> super::schema::Described<F> for Strict<Q> {
    fn schema() -> schemars::Schema {
        Q::schema()
    }
}
