//! One float of a quantity: text with a unit, or in a binary format the bare number.

use super::format::Format;
use super::usual::Written;
use crate::{Float, Kind, Quantity};
use core::marker::PhantomData;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A number in base units of the dimension `D`, in the format `F`.
pub(super) struct Number<F, D, S>(pub S, PhantomData<(F, D)>);

impl<F, D, S: Float> Number<F, D, S> {
    const IS_DOUBLE: bool = S::SURE_DIGITS == f64::DIGITS;

    pub fn new(number: S) -> Self {
        Self(number, PhantomData)
    }
}

impl<F: Format, D: Kind, S: Float> Serialize for Number<F, D, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let wide: f64 = self.0.into();
        if !serializer.is_human_readable() {
            return match Self::IS_DOUBLE {
                true => serializer.serialize_f64(wide),
                false => serializer.serialize_f32(wide as f32),
            };
        }
        #[cfg(feature = "std")]
        if let notation = super::format::notation::<F, D>()
            && (notation.written.or(notation.bare).is_some()
                || F::OPTIONS.registry.is_some()
                || !super::usual::has_size_one::<D>())
        {
            let text =
                if Self::IS_DOUBLE { notation.write(wide) } else { notation.write(wide as f32) };
            return serializer.serialize_str(&text.map_err(serde::ser::Error::custom)?);
        }
        serializer.collect_str(&Written(Quantity::<D, S>::from_base(self.0)))
    }
}

impl<'de, F: Format, D: Kind, S: Float> Deserialize<'de> for Number<F, D, S> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        Ok(Self::new(match (deserializer.is_human_readable(), Self::IS_DOUBLE) {
            #[cfg(feature = "std")]
            (true, _) => deserializer.deserialize_any(visitor::<F, D, S>())?,
            // The text formats that need no allocator cannot guess what comes next.
            #[cfg(not(feature = "std"))]
            (true, _) => {
                deserializer.deserialize_str(super::verbatim::Verbatim::<D, S>(PhantomData))?
            }
            (false, true) => S::nearest_to(f64::deserialize(deserializer)?),
            (false, false) => S::nearest_to(f32::deserialize(deserializer)?.into()),
        }))
    }
}

#[cfg(feature = "std")]
fn visitor<'de, F: Format, D: Kind, S: Float>() -> impl serde::de::Visitor<'de, Value = S> {
    let read = |notation: &unit_core::internal::Notation<'_>, text: &str| {
        crate::text::rounded(|| notation.read(text), || notation.read(text))
    };
    super::text::Text { notation: super::format::notation::<F, D>(), is_exact: false, read }
}
