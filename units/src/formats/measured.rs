//! A value with its uncertainty: one text where people read it, and two numbers elsewhere.

use super::format::{Bare, Usual};
use super::number::Number;
use super::usual::Written;
use crate::dim::Dimensionless;
use crate::quantity::Quantity;
use crate::state::{Measurand, Measured};
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

type Part<D, Q> = Number<Usual<D>, D, <Q as Measurand>::Float>;
type Value<Q> = Part<<Q as Measurand>::Dimension, Q>;
type Uncertainty<Q> = Part<<<Q as Measurand>::Dimension as Measurable>::Difference, Q>;

/// Text such as `"9.81 ± 0.02 m/s^2"` with every digit, or in a binary format the two numbers in base
/// units. It fails unless both are finite and the uncertainty is not negative.
impl<Q: Measurand> Serialize for Measured<Q> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let [value, uncertainty] = checked::<Q>(Q::numbers(self)).map_err(ser::Error::custom)?;
        if !serializer.is_human_readable() || Bare::of::<Usual<Q::Dimension>, W::Error>().is_some()
        {
            return (Value::<Q>::new(value), Uncertainty::<Q>::new(uncertainty))
                .serialize(serializer);
        }
        #[cfg(feature = "std")]
        if !super::usual::has_size_one::<Q::Dimension>() {
            type Step<Q> = <<Q as Measurand>::Dimension as Measurable>::Difference;
            let value = super::float::text::<Usual<Q::Dimension>, Q::Dimension, _>(value);
            let step = Written(Quantity::<Step<Q>, _>::from_base(uncertainty));
            let value = value.map_err(ser::Error::custom)?;
            return serializer.collect_str(&format_args!("{value} ± {step}"));
        }
        let value = Written(Quantity::<Dimensionless, _>::from_base(value));
        let uncertainty = Written(Quantity::<Q::Dimension, _>::from_base(uncertainty));
        serializer.collect_str(&format_args!("{value} ± {uncertainty}"))
    }
}

fn checked<Q: Measurand>(numbers: [Q::Float; 2]) -> Result<[Q::Float; 2], &'static str> {
    let [value, uncertainty]: [f64; 2] = numbers.map(Into::into);
    match value.is_finite() && uncertainty.is_finite() && uncertainty >= 0.0 {
        true => Ok(numbers),
        false => {
            Err("a measurement needs a finite value, and a finite uncertainty that is not negative")
        }
    }
}

/// Any text that `str::parse` reads, or in a binary format the two numbers in base units.
impl<'de, Q: Measurand> Deserialize<'de> for Measured<Q> {
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        // Taken for mere text, `45 ± 2` under the header `[%]` would lose its unit.
        #[cfg(feature = "csv")]
        crate::table::hook::introduce::<R>(
            super::format::notation::<Usual<Q::Dimension>, Q::Dimension>,
        );
        let reading = Reading(PhantomData);
        if !deserializer.is_human_readable()
            || Bare::of::<Usual<Q::Dimension>, R::Error>().is_some()
        {
            return deserializer.deserialize_tuple(2, reading);
        }
        // serde's buffer for `flatten` and `tag` claims to be text, whatever filled it.
        #[cfg(feature = "std")]
        if unit_formats::Source::of::<R, R::Error>().numbers != unit_formats::Numbers::Typed {
            return deserializer.deserialize_any(reading);
        }
        deserializer.deserialize_str(reading)
    }
}

struct Reading<Q>(PhantomData<Q>);

impl<'de, Q: Measurand> Visitor<'de> for Reading<Q> {
    type Value = Measured<Q>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let example = Written(Quantity::<Q::Dimension>::from_base(0.1));
        write!(f, "a value with its uncertainty, such as \"5 ± {example}\"")
    }

    #[cfg(feature = "std")]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<Measured<Q>, E> {
        text.parse().map_err(E::custom)
    }

    /// There is no parser, so only the form that we write is read.
    #[cfg(not(feature = "std"))]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<Measured<Q>, E> {
        use super::verbatim::Verbatim;
        let invalid = || E::invalid_value(de::Unexpected::Str(text), &self);
        let (value, rest) = text.split_once(" ± ").ok_or_else(invalid)?;
        let value = Verbatim::<Dimensionless, _>(PhantomData).visit_str::<E>(value)?;
        let uncertainty = Verbatim::<Q::Dimension, _>(PhantomData).visit_str::<E>(rest)?;
        checked::<Q>([value, uncertainty]).map(Q::measured).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Measured<Q>, A::Error> {
        super::layout::check_length(&items, 2, &self)?;
        let missing = |count| de::Error::invalid_length(count, &self);
        let value: Value<Q> = items.next_element()?.ok_or_else(|| missing(0))?;
        let uncertainty: Uncertainty<Q> = items.next_element()?.ok_or_else(|| missing(1))?;
        checked::<Q>([value.0, uncertainty.0]).map(Q::measured).map_err(de::Error::custom)
    }
}
