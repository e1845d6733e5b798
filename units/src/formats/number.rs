//! One float of a quantity: text with a unit, or a bare number.

use super::bare::{self, read_float, write_float};
use super::format::{Bare, Format};
use super::usual::Written;
use crate::{Float, Measurable, Quantity};
use core::marker::PhantomData;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A number in base units of the dimension `D`, in the format `F`.
pub(super) struct Number<F, D, S>(pub S, PhantomData<(F, D)>);

impl<F, D, S> Number<F, D, S> {
    pub fn new(number: S) -> Self {
        Self(number, PhantomData)
    }
}

impl<F: Format, D: Measurable, S: Float> Serialize for Number<F, D, S> {
    #[inline]
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        if let Some(bare) = Bare::of::<F, W::Error>() {
            return bare::write(bare, self.0, serializer);
        } else if !serializer.is_human_readable() {
            return write_float(self.0, serializer);
        }
        #[cfg(feature = "std")]
        if F::OPTIONS.names_units() || !super::usual::has_size_one::<D>() {
            let (notation, wide) = (super::format::notation::<F, D>(), self.0.into());
            let text = match bare::is_double::<S>() {
                true => notation.write::<f64>(wide),
                false => notation.write(wide as f32),
            };
            return serializer.serialize_str(&text.map_err(serde::ser::Error::custom)?);
        }
        serializer.collect_str(&Written(Quantity::<D, S>::from_base(self.0)))
    }
}

impl<'de, F: Format, D: Measurable, S: Float> Deserialize<'de> for Number<F, D, S> {
    #[inline]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        match (Bare::of::<F, R::Error>(), deserializer.is_human_readable()) {
            (Some(bare), _) => read_bare::<F, D, S, R>(bare, deserializer),
            (None, true) => read_text::<F, D, S, R>(deserializer),
            (None, false) => read_float(deserializer),
        }
        .map(Self::new)
    }
}

#[inline]
#[cfg_attr(not(feature = "std"), expect(clippy::extra_unused_type_parameters))]
fn read_bare<'de, F: Format, D: Measurable, S: Float, R: Deserializer<'de>>(
    bare: Bare,
    deserializer: R,
) -> Result<S, R::Error> {
    #[cfg(feature = "std")]
    if let Some(source) = super::text::source_of_numbers(&deserializer) {
        return source.read(deserializer, bare::NumberOr { bare, text: visitor::<F, D, S> });
    }
    bare::to_base(bare, read_float::<S, R>(deserializer)?.into())
}

#[cfg(feature = "std")]
#[inline]
fn read_text<'de, F: Format, D: Measurable, S: Float, R: Deserializer<'de>>(
    deserializer: R,
) -> Result<S, R::Error> {
    use super::text::read;
    // As a constant, it spares the compiler a reader of the other float for each field and format.
    Ok(S::nearest_to(match const { bare::is_double::<S>() } {
        true => read(deserializer, visitor::<F, D, f64>())?,
        false => read(deserializer, visitor::<F, D, f32>())?.into(),
    }))
}

/// The text formats that need no allocator cannot guess what comes next, so text is asked for.
#[cfg(not(feature = "std"))]
fn read_text<'de, F: Format, D: Measurable, S: Float, R: Deserializer<'de>>(
    deserializer: R,
) -> Result<S, R::Error> {
    deserializer.deserialize_str(super::verbatim::Verbatim::<D, S>(PhantomData))
}

#[cfg(feature = "std")]
#[inline]
fn visitor<'de, F: Format, D: Measurable, S: Float>() -> impl serde::de::Visitor<'de, Value = S> {
    let read =
        |notation: &unit_core::internal::Notation<'_>, text: &str| match super::usual::read_back::<
            D,
            S,
        >(text)
        {
            Some(number) if !F::OPTIONS.names_units() => Ok(number),
            _ => crate::text::rounded(|| notation.read(text), || notation.read(text)),
        };
    super::text::Text { notation: super::format::notation::<F, D>(), is_exact: false, read }
}
