//! A count is text with its unit in formats that people read, and its bare integer in binary ones.

use crate::Measurable;
#[cfg(feature = "schemars")]
use crate::steps::step::Label;
use crate::steps::{AnyStep, Integer, Steps};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Text such as `"7700 mV"` in formats that people read, and the bare count in binary ones.
impl<D, I: Integer + Serialize, S: AnyStep> Serialize for Steps<D, I, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            self.count().serialize(serializer)
        }
    }
}

/// Text is read as by `FromStr`. Without `std`, it is read only in the unit that it is written in.
impl<'de, D: Measurable, I: Integer + Deserialize<'de>, S: AnyStep> Deserialize<'de>
    for Steps<D, I, S>
{
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        #[cfg(feature = "std")]
        return read(deserializer, |text| Some(text.parse()));
        #[cfg(not(feature = "std"))]
        return read(deserializer, |text| {
            let read = Self::read_printed(text)?;
            Some(read.map_err(|misfit| {
                let start = crate::steps::message::Message::EMPTY.str("the value ");
                misfit.explain::<I, S::Label>(start)
            }))
        });
    }
}

/// `parse` gives `None` for text that it has no error of its own for.
fn read<
    'de,
    D,
    I: Integer + Deserialize<'de>,
    S: AnyStep,
    R: Deserializer<'de>,
    F: fmt::Display,
>(
    deserializer: R,
    parse: impl FnOnce(&str) -> Option<Result<Steps<D, I, S>, F>>,
) -> Result<Steps<D, I, S>, R::Error> {
    if !deserializer.is_human_readable() {
        return I::deserialize(deserializer).map(Steps::new);
    }
    let visitor = Text(parse, PhantomData);
    #[cfg(feature = "std")]
    return super::text::read_exactly(deserializer, visitor).map(Steps::new);
    // The text formats that need no allocator cannot say what they hold.
    #[cfg(not(feature = "std"))]
    return deserializer.deserialize_str(visitor).map(Steps::new);
}

/// Gives the count of a `Q` that is written as text.
struct Text<P, Q>(P, PhantomData<Q>);

#[cfg(feature = "std")]
macro_rules! integers {
    ($($visit:ident $Integer:ty),*) => {$(
        fn $visit<E: de::Error>(self, number: $Integer) -> Result<Self::Value, E> {
            self.visit_str(&std::format!("{number}"))
        }
    )*};
}

impl<D, I: Integer, S: AnyStep, F: fmt::Display, P> Visitor<'_> for Text<P, Steps<D, I, S>>
where
    P: FnOnce(&str) -> Option<Result<Steps<D, I, S>, F>>,
{
    type Value = I;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let limit = if cfg!(feature = "std") { "" } else { ", in no other unit" };
        write!(f, "text such as \"{}\"{limit}", Steps::<D, I, S>::new(I::wrapped(5)))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        match (self.0)(text) {
            Some(read) => read.map(|steps| steps.count()).map_err(E::custom),
            None => {
                let expected = Text(|_: &str| None::<Result<Steps<D, I, S>, F>>, PhantomData);
                Err(E::invalid_value(Unexpected::Str(text), &expected))
            }
        }
    }

    #[cfg(feature = "std")]
    integers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    /// The format has rounded the digits already, and so a large count may have lost whole steps.
    #[cfg(feature = "std")]
    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Self::Value, E> {
        let count = self.visit_str(&std::format!("{number}"))?;
        if I::count(count).size() >= 10_u128.pow(f64::DIGITS) {
            return Err(E::custom(format_args!(
                "`{number}` is too many steps to be exact as a float; write it as text, in quotes"
            )));
        }
        Ok(count)
    }
}

/// For `#[serde(with = "brew::serde")]`, which reads text with the units of a `system!`.
#[cfg(feature = "std")]
mod with_system {
    use super::{AnyStep, Deserializer, Integer, Measurable, Serialize, Serializer, Steps, read};
    use crate::formats::__private::{AnyOf, Field, Format};
    use crate::text::FromText;
    use crate::typelevel::naming::System;
    use crate::typelevel::rules::Within;
    use serde::de::DeserializeOwned;
    use serde::ser::Error;
    use std::string::ToString;

    impl<F: Format<Dimension = AnyOf<Y>>, Y, D, I, S: AnyStep> Field<F> for Steps<D, I, S>
    where
        D: Measurable<System: Within<Y>>,
        I: Integer + Serialize + DeserializeOwned,
    {
        fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
            // The system may have given the symbol of a built-in unit a meaning of its own.
            let registry = F::OPTIONS.registry.unwrap_or(D::System::registry)();
            let reads_back = |text: &str| <Self as FromText<Y>>::from_text(registry, text);
            if serializer.is_human_readable()
                && !reads_back(&this.to_string()).is_ok_and(|read| read.count() == this.count())
            {
                return Err(W::Error::custom(format_args!(
                    "this system would not read `{this}` as the same value; name the field's \
                     type with the system's own `Qty!`"
                )));
            }
            this.serialize(serializer)
        }

        fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
            let registry = F::OPTIONS.registry.unwrap_or(D::System::registry)();
            read(deserializer, |text| Some(<Self as FromText<Y>>::from_text(registry, text)))
        }
    }
}

/// A string, as people's formats have it.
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
