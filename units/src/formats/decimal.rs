//! A quantity that holds a decimal. It is text in every format, since no other form keeps its digits.

use super::field::Field;
use super::format::{Bare, Fits, Format, Usual, notation};
use super::text::{self, Reader};
use crate::integration::rust_decimal::{from_rational, to_rational};
use crate::quantity::Quantity;
#[cfg(feature = "csv")]
use crate::table::hook;
use crate::typelevel::dimension::Measurable;
use core::marker::PhantomData;
use rust_decimal::Decimal;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use std::format;
use std::string::{String, ToString};
use unit_core::internal::source::{Numeral, is_text};
use unit_core::internal::{Guessing, Notation};

/// Text with a unit, in every format. This needs the features `rust_decimal`, `serde` and `std`.
impl<D: Measurable> Serialize for Quantity<D, Decimal> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        <Self as Field<Usual<D>>>::write(self, serializer)
    }
}

/// Text in any unit of the dimension, read exactly. This needs the features `rust_decimal`, `serde`
/// and `std`.
impl<'de, D: Measurable> Deserialize<'de> for Quantity<D, Decimal> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        <Self as Field<Usual<D>>>::read(deserializer)
    }
}

impl<F: Format, D: Measurable + Fits<F::Dimension>> Field<F> for Quantity<D, Decimal> {
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        let is_bare = Bare::of::<F, W::Error>().is_some();
        // A table takes text with a unit, and moves the unit to its header.
        #[cfg(feature = "csv")]
        let is_bare = !hook::introduce::<W>(notation::<F, D>) && is_bare;
        if is_bare && F::OPTIONS.number.is_none() {
            return serializer.serialize_str(&this.base.normalize().to_string());
        }
        let text = notation::<F, D>().write_decimal(to_rational(this.base), is_bare);
        serializer.serialize_str(&text.map_err(ser::Error::custom)?)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        #[cfg(feature = "csv")]
        hook::introduce::<R>(notation::<F, D>);
        let is_bare = Bare::of::<F, R::Error>().is_some();
        let reading = Reading::<F, D> { is_bare, of: PhantomData };
        if is_text(&deserializer) {
            return text::read(deserializer, reading).map(Self::from_base);
        }
        let text = String::deserialize(deserializer)?;
        reading.text(&text, Guessing::Freely).map(Self::from_base).map_err(de::Error::custom)
    }
}

struct Reading<F, D> {
    is_bare: bool,
    of: PhantomData<(F, D)>,
}

impl<F: Format, D: Measurable> Reader for Reading<F, D> {
    type Value = Decimal;
    const IS_EXACT: bool = true;

    fn expected(&self) -> String {
        notation::<F, D>().expected()
    }

    fn is_bare(&self) -> bool {
        self.is_bare
    }

    fn takes_numbers(&self) -> bool {
        notation::<F, D>().takes_numbers()
    }

    fn text(&self, text: &str, guessing: Guessing) -> Result<Decimal, String> {
        let in_base = self.is_bare && F::OPTIONS.number.is_none();
        let notation = notation::<F, D>();
        let registry = notation.registry.with_guessing(guessing.max(F::GUESSING));
        let parts = Notation { registry: &registry, ..notation }.read_decimal(text, in_base);
        parts.map(from_rational).map_err(|error| error.to_string())
    }

    /// The format has made a float of the number already, and that keeps only so many digits.
    fn number(&self, number: Numeral) -> Result<Decimal, String> {
        if let Numeral::Float(float) = number
            && let Some(shortest) = unit_exact::Decimal::shortest(float.abs())
            && shortest.digits >= 10u64.pow(f64::DIGITS)
        {
            return Err(format!("`{number}` may have lost digits as a float; put it in quotes"));
        }
        self.text(&number.to_string(), Guessing::Freely)
    }

    fn stored(&self, _: Numeral) -> Option<Decimal> {
        None
    }
}

#[cfg(feature = "schemars")]
mod schema {
    use super::super::schema::Described;
    use super::{Bare, Decimal, Field, Format, Measurable, Quantity, Usual, notation};
    use schemars::{JsonSchema, Schema, SchemaGenerator};
    use std::borrow::Cow;
    use std::string::ToString;

    impl<F: Format, D: Measurable> Described<F> for Quantity<D, Decimal>
    where
        Self: Field<F>,
    {
        /// That of a float, except that a bare number is written in quotes.
        fn schema() -> Schema {
            let mut schema = super::super::schema::number::<F, D>();
            if Bare::of::<F, ()>().is_some() || notation::<F, D>().takes_numbers() {
                schema.insert("type".into(), ["string", "number"].into());
            }
            schema
        }
    }

    /// As for a quantity of `f64`.
    impl<D: Measurable> JsonSchema for Quantity<D, Decimal> {
        fn inline_schema() -> bool {
            true
        }

        fn schema_name() -> Cow<'static, str> {
            Quantity::<D>::schema_name()
        }

        fn schema_id() -> Cow<'static, str> {
            <Self as Described<Usual<D>>>::schema().as_value().to_string().into()
        }

        fn json_schema(_: &mut SchemaGenerator) -> Schema {
            <Self as Described<Usual<D>>>::schema()
        }
    }
}
