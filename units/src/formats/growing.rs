//! Reading the values that are gathered in a `Vec` first.

use super::format::{Format, SHAPED};
use super::number::Number;
use crate::number::value::{Layout, Value};
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use std::string::String;
use std::vec::Vec;

pub(super) fn read<'de, F: Format, D: Measurable, T: Value, R: Deserializer<'de>>(
    deserializer: R,
) -> Result<T, R::Error> {
    let (shape, data) = if T::layout() == Layout::List {
        let data = Vec::<Number<F, D, T::Scalar>>::deserialize(deserializer)?;
        (std::vec![data.len()], data)
    } else {
        deserializer.deserialize_struct(SHAPED.0, SHAPED.1, Shaped(PhantomData))?
    };
    // Checked before anything is allocated for the shape.
    if shape.iter().try_fold(1usize, |len, &extent| len.checked_mul(extent)) != Some(data.len()) {
        let len = data.len();
        return Err(Error::custom(format_args!(
            "the shape {shape:?} does not fit {len} quantities"
        )));
    }
    let mut value = T::with_extents(&shape).ok_or_else(|| {
        Error::custom(format_args!("the field's type cannot have the shape {shape:?}"))
    })?;
    data.into_iter()
        .enumerate()
        .for_each(|(index, number)| T::set_number(&mut value, index, number.0));
    Ok(value)
}

struct Shaped<N>(PhantomData<N>);

impl<'de, N: Deserialize<'de>> Visitor<'de> for Shaped<N> {
    type Value = (Vec<usize>, Vec<N>);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array as its `shape` and its `data`, row by row")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let shape = fields.next_element()?.ok_or_else(|| Error::invalid_length(0, &self))?;
        Ok((shape, fields.next_element()?.ok_or_else(|| Error::invalid_length(1, &self))?))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut shape, mut data) = (None, None);
        while let Some(key) = fields.next_key::<String>()? {
            match key.as_str() {
                "shape" if shape.is_none() => shape = Some(fields.next_value()?),
                "data" if data.is_none() => data = Some(fields.next_value()?),
                "shape" => return Err(Error::duplicate_field("shape")),
                "data" => return Err(Error::duplicate_field("data")),
                other => return Err(Error::unknown_field(other, SHAPED.1)),
            }
        }
        let shape = shape.ok_or_else(|| Error::missing_field("shape"))?;
        Ok((shape, data.ok_or_else(|| Error::missing_field("data"))?))
    }
}
