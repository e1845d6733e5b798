//! Reading a count from text in any unit of its dimension.

use crate::formats::field::Field;
use crate::formats::format::{AnyOf, Format};
use crate::formats::text::{self, Reader, from_numeral, tells_text_from_numbers};
use crate::steps::{AnyStep, Integer, Steps};
use crate::text::{FromText, shape};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::Within;
use serde::de::DeserializeOwned;
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::format;
use std::string::{String, ToString};
use unit_core::Error;
use unit_core::internal::Guessing;
use unit_core::internal::source::{Numeral, is_text};

/// Reads text, and guesses no more than it is told.
pub(super) type Parse<Q> = fn(&str, Guessing) -> Result<Q, Error>;

/// With `is_bare`, a number with no unit is the count itself.
pub(super) fn read<'de, D, I, S, R>(
    deserializer: R,
    is_bare: bool,
    parse: Parse<Steps<D, I, S>>,
) -> Result<Steps<D, I, S>, R::Error>
where
    D: Measurable,
    I: Integer + Deserialize<'de>,
    S: AnyStep,
    R: Deserializer<'de>,
{
    if is_text(&deserializer) && (!is_bare || tells_text_from_numbers::<R>()) {
        text::read(deserializer, Reading { is_bare, parse, count: from_numeral::<I> })
    } else {
        I::deserialize(deserializer)
    }
    .map(Steps::new)
}

struct Reading<D, I, S> {
    is_bare: bool,
    parse: Parse<Steps<D, I, S>>,
    count: fn(Numeral) -> Option<I>,
}

impl<D: Measurable, I: Integer, S: AnyStep> Reader for Reading<D, I, S> {
    type Value = I;
    const IS_EXACT: bool = true;

    fn expected(&self) -> String {
        let steps = |count| Steps::<D, I, S>::new(I::wrapped(count));
        match self.is_bare {
            true => format!("a whole number of steps of {}, as a `{}`", steps(1), I::NAME),
            false => format!("text such as \"{}\"", steps(5)),
        }
    }

    fn is_bare(&self) -> bool {
        self.is_bare
    }

    fn takes_numbers(&self) -> bool {
        shape::<D>().halves.iter().all(|&halves| halves == 0)
    }

    fn text(&self, text: &str, guessing: Guessing) -> Result<I, String> {
        // In some formats a number is text too.
        let digits = text.trim();
        if self.is_bare
            && let Ok(float) = digits.parse()
        {
            let whole =
                digits.parse().map(Numeral::Signed).or(digits.parse().map(Numeral::Unsigned));
            return self.number(whole.unwrap_or(Numeral::Float(float)));
        }
        (self.parse)(text, guessing).map(Steps::count).map_err(|error| error.to_string())
    }

    fn number(&self, number: Numeral) -> Result<I, String> {
        if self.is_bare {
            let misfit = || format!("invalid value: `{number}`, expected {}", self.expected());
            return self.stored(number).ok_or_else(misfit);
        }
        let count = self.text(&number.to_string(), Guessing::Freely)?;
        // The format has rounded the digits already, and so a large count may have lost whole steps.
        if matches!(number, Numeral::Float(_)) && I::count(count).size() >= 10_u128.pow(f64::DIGITS)
        {
            return Err(format!(
                "`{number}` is too many steps to be exact as a float; write it as text, in quotes"
            ));
        }
        Ok(count)
    }

    fn stored(&self, number: Numeral) -> Option<I> {
        (self.count)(number)
    }
}

/// For `#[serde(with = "brew::serde")]`, which reads text with the units of a `system!`.
impl<F: Format<Dimension = AnyOf<Y>>, Y, D, I, S: AnyStep> Field<F> for Steps<D, I, S>
where
    D: Measurable<System: Within<Y>>,
    I: Integer + Serialize + DeserializeOwned,
{
    fn write<W: Serializer>(this: &Self, serializer: W) -> Result<W::Ok, W::Error> {
        if !serializer.is_human_readable() {
            return this.count().serialize(serializer);
        }
        // The system may have given the symbol of a built-in unit a meaning of its own.
        let registry = F::OPTIONS.registry.unwrap_or(D::registry)();
        let text = this.to_string();
        let read = <Self as FromText<Y>>::from_text(registry, &text);
        if !read.is_ok_and(|read| read.count() == this.count()) {
            return Err(W::Error::custom(format_args!(
                "this system would not read `{this}` as the same value; name the field's type \
                 with the system's own `Qty!`"
            )));
        }
        #[cfg(feature = "csv")]
        super::in_table::introduce::<W, D, S>(Some(registry));
        serializer.serialize_str(&text)
    }

    fn read<'de, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        #[cfg(feature = "csv")]
        super::in_table::introduce::<R, D, S>(F::OPTIONS.registry.map(|registry| registry()));
        read(deserializer, false, |text, guessing| {
            let registry = F::OPTIONS.registry.unwrap_or(D::registry)();
            let registry = registry.with_guessing(guessing.max(F::GUESSING));
            <Self as FromText<Y>>::from_text(&registry, text)
        })
    }
}
