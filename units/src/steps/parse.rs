//! Reading a count from text, exactly.

use super::message::Misfit;
use super::step::Label;
use super::{AnyStep, Integer, Steps};
use unit_exact::{Big, Fraction, Sink};

impl<D, I: Integer, S: AnyStep> Steps<D, I, S> {
    /// Reads what `Display` writes for this type, and gives `None` for any other text.
    ///
    /// It needs no registry, and so serves without `std`. It also takes the `11/3 V` that a count of
    /// thirds prints, which in any other text could be two voltages.
    pub(crate) fn read_printed(text: &str) -> Option<Result<Self, Misfit>> {
        let number = match S::Label::SYMBOL {
            "" => text.trim(),
            symbol => text.trim().strip_suffix(symbol)?.strip_suffix(' ')?,
        };
        let (value, (numerator, denominator)) = (read_number(number)?, S::Label::MULTIPLE);
        Some(Self::from_steps(&Fraction {
            above: value.above.times(&Big::new(denominator)),
            below: value.below.times(&Big::new(numerator)),
        }))
    }

    fn from_steps(steps: &Fraction) -> Result<Self, Misfit> {
        Misfit::check(steps, I::BOUNDS).map(|count| Self::new(I::wrapped(count.bits)))
    }
}

/// A decimal with any number of places, as a precision gives. A fraction must be just as it prints,
/// in lowest terms and with digits that do not end, which `120/80` is not.
fn read_number(text: &str) -> Option<Fraction> {
    let value = Fraction::read(text)?;
    if !text.contains('/') {
        return Some(value);
    }
    let mut rest = Some(text.strip_prefix('-').unwrap_or(text));
    let mut expect = Sink(|part: &str| rest = rest.and_then(|rest| rest.strip_prefix(part)));
    value.write_size(&mut expect, None).ok()?;
    (rest == Some("")).then_some(value)
}

#[cfg(feature = "std")]
mod any_unit {
    use super::{AnyStep, Big, Fraction, Integer, Label, Misfit, Steps};
    use crate::steps::message::Message;
    use crate::steps::step::Exact;
    use crate::text::{FromText, Strict, shape};
    use crate::typelevel::dimension::Measurable;
    use crate::typelevel::rules::Within;
    use core::str::FromStr;
    use unit_core::internal::steps::refusal;
    use unit_core::internal::{Counter, Guessing, Place};
    use unit_core::{Error, ErrorKind, Registry};
    use unit_exact::Signed;

    impl<D: Measurable, I: Integer, S: AnyStep> Steps<D, I, S> {
        fn counter(registry: &Registry) -> Counter<'_> {
            Counter {
                registry,
                shape: shape::<D>(),
                size: S::Size::NUMBER,
                zero: S::Zero::NUMBER,
                symbol: S::Label::SYMBOL,
                multiple: S::Label::MULTIPLE,
            }
        }

        fn from_place(place: Place) -> Result<Self, Misfit> {
            // Halfway stands for anywhere between two steps.
            let halves = Big::new(place.whole_steps.ok_or(Misfit::OutOfRange)?).shifted(1);
            let size = halves.plus(&Big::new(place.is_between.into()));
            let above = Signed { is_negative: place.is_negative, size };
            Self::from_steps(&Fraction { above, below: Big::new(2) })
        }

        /// `from_str`, which guesses no more than it is told.
        pub(crate) fn parse_guessing(text: &str, guessing: Guessing) -> Result<Self, Error> {
            let read = match Self::read_printed(text) {
                Some(read) => read,
                None => {
                    let registry = D::registry().with_guessing(guessing);
                    Self::from_place(Self::counter(&registry).place_by_own_symbol(text)?)
                }
            };
            read.map_err(|misfit| Self::refuse(text, misfit))
        }

        fn refuse(text: &str, misfit: Misfit) -> Error {
            refusal(text, misfit.explain::<I, S::Label>(Message::EMPTY).as_str())
        }
    }

    /// The system was asked for by name, so its meaning of a symbol comes before the type's own.
    impl<Y, D: Measurable<System: Within<Y>>, I: Integer, S: AnyStep> FromText<Y> for Steps<D, I, S> {
        fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
            let counter = Self::counter(registry);
            let read = match counter.place(text) {
                Ok(place) => Self::from_place(place),
                Err(error) if error.kind() == ErrorKind::UnknownUnit || counter.knows_symbol() => {
                    Self::read_printed(text).filter(Result::is_ok).ok_or(error)?
                }
                Err(error) => return Err(error),
            };
            read.map_err(|misfit| Self::refuse(text, misfit))
        }
    }

    /// Reads a quantity in any unit of this dimension. It must be a whole number of steps and in
    /// range, or else the error has the kind [`OutOfRange`](crate::ErrorKind::OutOfRange). For
    /// a count of a ratio such as `%`, a whole number other than 0 must have its unit. This needs the
    /// feature `std`.
    ///
    /// # Example
    ///
    /// ```
    /// use units::Qty;
    ///
    /// assert_eq!("7.7 V".parse::<Qty![mV, u16]>()?.count(), 7700);
    /// assert!("7.7 V".parse::<Qty![V, u16]>().is_err());
    /// # Ok::<(), units::Error>(())
    /// ```
    impl<D: Measurable, I: Integer, S: AnyStep> FromStr for Steps<D, I, S> {
        type Err = Error;

        fn from_str(text: &str) -> Result<Self, Error> {
            Self::parse_guessing(text, Guessing::Freely)
        }
    }

    impl<D: Measurable, I: Integer, S: AnyStep> FromStr for Strict<Steps<D, I, S>> {
        type Err = Error;

        fn from_str(text: &str) -> Result<Self, Error> {
            Steps::parse_guessing(text, Guessing::Never).map(Self)
        }
    }
}
