//! One float of a quantity as a bare number: the same number in every format.

use super::format::Bare;
use crate::number::Float;
use serde::{Deserialize, Deserializer, Serializer};

pub(super) const fn is_double<S: Float>() -> bool {
    S::SURE_DIGITS == f64::DIGITS
}

/// Writes a float as serde does.
#[inline]
pub(super) fn write_float<S: Float, W: Serializer>(
    number: S,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    match const { is_double::<S>() } {
        true => serializer.serialize_f64(number.into()),
        false => serializer.serialize_f32(number.into() as f32),
    }
}

/// Reads a float as serde does.
#[inline]
pub(super) fn read_float<'de, S: Float, R: Deserializer<'de>>(
    deserializer: R,
) -> Result<S, R::Error> {
    Ok(S::nearest_to(match const { is_double::<S>() } {
        true => f64::deserialize(deserializer)?,
        false => f32::deserialize(deserializer)?.into(),
    }))
}

#[inline]
pub(super) fn write<S: Float, W: Serializer>(
    bare: Bare,
    number: S,
    serializer: W,
) -> Result<W::Ok, W::Error> {
    // JSON has no such numbers, and the `null` that stands in for them would read back as `None`.
    if !number.into().is_finite()
        && !bare.is_as_uom
        && serializer.is_human_readable()
        && !unit_formats::keeps_infinity::<W::Error>()
    {
        return write_as_text(number.into(), serializer);
    }
    write_float(number, serializer)
}

/// The serializers that have no allocator may lack `collect_str`.
fn write_as_text<W: Serializer>(number: f64, serializer: W) -> Result<W::Ok, W::Error> {
    serializer.serialize_str(match number {
        f64::INFINITY => "inf",
        f64::NEG_INFINITY => "-inf",
        _ => "NaN",
    })
}
