//! Reading a count from text, exactly.

use super::message::Misfit;
use super::step::Label;
use super::{AnyStep, Integer, Steps};
use unit_exact::{Big, Fraction};

impl<D, I: Integer, S: AnyStep> Steps<D, I, S> {
    /// Reads text in the form that `Display` writes, and gives `None` for any other.
    ///
    /// It needs no registry. So it serves without `std`, and for a unit of a `system!` that shares
    /// the built-in types, which the built-in registry does not know.
    pub(crate) fn read_printed(text: &str) -> Option<Result<Self, Misfit>> {
        let steps = printed_steps(text.trim(), S::Label::SYMBOL, S::Label::MULTIPLE)?;
        Some(Self::from_steps(&steps))
    }

    fn from_steps(steps: &Fraction) -> Result<Self, Misfit> {
        Misfit::check(steps, I::BOUNDS).map(|count| Self::new(I::wrapped(count.bits)))
    }
}

/// The number of steps that `text` is, where a step is `multiple` of the unit `symbol`.
fn printed_steps(text: &str, symbol: &str, multiple: (u128, u128)) -> Option<Fraction> {
    let number =
        if symbol.is_empty() { text } else { text.strip_suffix(symbol)?.strip_suffix(' ')? };
    let Fraction { above, below } = Fraction::read(number)?;
    Some(Fraction {
        above: above.times(&Big::new(multiple.1)),
        below: below.times(&Big::new(multiple.0)),
    })
}

#[cfg(feature = "std")]
mod any_unit {
    use super::{AnyStep, Big, Fraction, Integer, Misfit, Steps};
    use crate::steps::message::Message;
    use crate::steps::step::Exact;
    use crate::text::{FromText, shape};
    use crate::typelevel::naming::System;
    use crate::typelevel::rules::Within;
    use crate::{Error, ErrorKind, Measurable, Registry};
    use core::str::FromStr;
    use unit_core::internal::steps::{place_among_steps, refusal};
    use unit_exact::Signed;

    impl<D: Measurable, I: Integer, S: AnyStep> Steps<D, I, S> {
        /// Reads text in the whole unit language. The outer error is for text that is not understood.
        fn read_with(registry: &Registry, text: &str) -> Result<Result<Self, Misfit>, Error> {
            let (size, zero) = (S::Size::NUMBER, S::Zero::NUMBER);
            let place = place_among_steps(registry, text, shape::<D>(), size, zero)?;
            Ok(place.ok_or(Misfit::OutOfRange).and_then(|place| {
                // Halfway stands for anywhere between two steps.
                let halves = Big::new(place.whole_steps).shifted(1);
                let size = halves.plus(&Big::new(place.is_between.into()));
                let above = Signed { is_negative: place.is_negative, size };
                Self::from_steps(&Fraction { above, below: Big::new(2) })
            }))
        }

        fn refuse(text: &str, misfit: Misfit) -> Error {
            refusal(text, misfit.explain::<I, S::Label>(Message::EMPTY).as_str())
        }
    }

    /// The system was asked for by name, so its meaning of a symbol comes before the type's own.
    impl<Y, D: Measurable<System: Within<Y>>, I: Integer, S: AnyStep> FromText<Y> for Steps<D, I, S> {
        fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
            let read = Self::read_with(registry, text).or_else(|error| match error.kind() {
                ErrorKind::UnknownUnit => Self::read_printed(text).ok_or(error),
                _ => Err(error),
            });
            read?.map_err(|misfit| Self::refuse(text, misfit))
        }
    }

    /// Reads a quantity in any unit of this dimension. It must be a whole number of steps and in
    /// range, or else the error has the kind [`OutOfRange`](crate::ErrorKind::OutOfRange).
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
            let read = match Self::read_printed(text) {
                Some(read) => read,
                None => Self::read_with(D::System::registry(), text)?,
            };
            read.map_err(|misfit| Self::refuse(text, misfit))
        }
    }
}
