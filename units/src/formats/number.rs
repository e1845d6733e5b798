//! One float of a quantity: text with a unit, or a bare number.

use super::bare::{self, read_float, write_float};
use super::format::{Bare, Format};
use super::usual::Written;
use crate::number::Float;
use crate::quantity::Quantity;
#[cfg(feature = "csv")]
use crate::table::hook;
use crate::typelevel::dimension::Measurable;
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
        #[cfg(feature = "csv")]
        if hook::introduce::<W>(super::format::notation::<F, D>) {
            return write_float(self.0, serializer);
        }
        if let Some(bare) = Bare::of::<F, W::Error>() {
            let number = self.0;
            #[cfg(feature = "std")]
            let number =
                super::float::bare_number::<F, D, S>(number).map_err(serde::ser::Error::custom)?;
            return bare::write(bare, number, serializer);
        } else if !serializer.is_human_readable() {
            return write_float(self.0, serializer);
        }
        #[cfg(feature = "std")]
        if F::OPTIONS.names_units() || !super::usual::has_size_one::<D>() {
            let text = super::float::text::<F, D, S>(self.0);
            return serializer.serialize_str(&text.map_err(serde::ser::Error::custom)?);
        }
        serializer.collect_str(&Written(Quantity::<D, S>::from_base(self.0)))
    }
}

impl<'de, F: Format, D: Measurable, S: Float> Deserialize<'de> for Number<F, D, S> {
    #[cfg(feature = "std")]
    #[inline]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        use super::{float, text};
        #[cfg(feature = "csv")]
        if hook::introduce::<R>(super::format::notation::<F, D>) {
            hook::limit_guessing::<R>(F::GUESSING);
            return read_float(deserializer).map(Self::new);
        }
        let is_bare = Bare::of::<F, R::Error>().is_some();
        let is_text = unit_core::internal::source::is_text(&deserializer);
        if is_text && (!is_bare || text::tells_text_from_numbers::<R>()) {
            return text::read(deserializer, float::Reading::<F, D, S>::new(is_bare))
                .map(Self::new);
        }
        let number: S = read_float(deserializer)?;
        if !is_bare {
            return Ok(Self::new(number));
        }
        float::base_value::<F, D, S>(number.into()).map(Self::new).map_err(serde::de::Error::custom)
    }

    /// The text formats that need no allocator cannot guess what comes next, so they are told.
    #[cfg(not(feature = "std"))]
    #[inline]
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        // A `BaseNumber` or a wrapper has no unit but the base one here.
        if Bare::of::<F, R::Error>().is_some() || !deserializer.is_human_readable() {
            return read_float(deserializer).map(Self::new);
        }
        deserializer.deserialize_str(super::verbatim::Verbatim::<D, S>(PhantomData)).map(Self::new)
    }
}
