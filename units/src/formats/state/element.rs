//! Reading one element of a matrix, whose dimension is a value and not a type.

use super::{BareNumber, is_bare};
use crate::number::Float;
use crate::state::outline::Units;
use serde::{Deserialize, Deserializer};

pub(super) fn read<'de, S: Float, R: Deserializer<'de>>(
    units: Units,
    deserializer: R,
) -> Result<S, R::Error> {
    if is_bare::<R::Error>() || !deserializer.is_human_readable() {
        return BareNumber::deserialize(deserializer).map(|number| number.0);
    }
    text::read(units, deserializer)
}

#[cfg(feature = "std")]
mod text {
    use super::{Deserializer, Float, Units};
    use crate::formats::text::{self, Reader, from_numeral};
    use crate::text::rounded;
    use core::marker::PhantomData;
    use std::format;
    use std::string::{String, ToString};
    use unit_core::internal::source::Numeral;
    use unit_core::internal::{Guessing, Notation, ScaledUnit, Shape};

    pub fn read<'de, S: Float, R: Deserializer<'de>>(
        units: Units,
        deserializer: R,
    ) -> Result<S, R::Error> {
        let (registry, shape) =
            ((units.registry)(), Shape { halves: units.halves, ..Shape::PLAIN });
        let notation = Notation { registry, shape, written: None, bare: None };
        text::read(deserializer, Element(notation, PhantomData))
    }

    struct Element<S>(Notation<'static>, PhantomData<S>);

    impl<S: Float> Reader for Element<S> {
        type Value = S;
        const IS_EXACT: bool = false;

        fn expected(&self) -> String {
            self.0.expected()
        }

        fn is_bare(&self) -> bool {
            false
        }

        fn takes_numbers(&self) -> bool {
            self.0.takes_numbers()
        }

        fn text(&self, text: &str, guessing: Guessing) -> Result<S, String> {
            let notation =
                Notation { registry: &self.0.registry.with_guessing(guessing), ..self.0 };
            let value = rounded(|| notation.read(text), || notation.read(text))
                .map_err(|error| error.to_string())?;
            // As a pressure, `1 barg` has an atmosphere in it, which no change or slope has.
            match ScaledUnit::of_quantity(&notation, text) {
                Ok(written) if written.unit.offset() != 0.0 => Err(format!(
                    "expected a difference, but `{written}` has a zero of its own; \
                     write a plain unit, such as `bar` for `barg`"
                )),
                _ => Ok(value),
            }
        }

        fn stored(&self, number: Numeral) -> Option<S> {
            from_numeral(number).map(S::nearest_to)
        }
    }
}

/// There is no parser, so only the units that we write are read.
#[cfg(not(feature = "std"))]
mod text {
    use super::{Deserializer, Float, Units};
    use crate::dim::Dimensionless;
    use crate::formats::state::WithUnits;
    use crate::formats::verbatim::{Verbatim, prints};
    use core::fmt;
    use core::marker::PhantomData;
    use serde::de::{Error, Unexpected, Visitor};

    pub fn read<'de, S: Float, R: Deserializer<'de>>(
        units: Units,
        deserializer: R,
    ) -> Result<S, R::Error> {
        deserializer.deserialize_str(Element(units, PhantomData))
    }

    struct Element<S>(Units, PhantomData<S>);

    impl<S: Float> Visitor<'_> for Element<S> {
        type Value = S;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "text such as \"{}\", in no other unit", WithUnits(5.0, self.0))
        }

        fn visit_str<E: Error>(self, text: &str) -> Result<S, E> {
            let (digits, unit) = text.split_at(text.find(' ').unwrap_or(text.len()));
            if !prints(unit.bytes(), &|out| self.0.write(out)) {
                return Err(E::invalid_value(Unexpected::Str(text), &self));
            }
            Verbatim::<Dimensionless, S>(PhantomData).visit_str(digits)
        }
    }
}
