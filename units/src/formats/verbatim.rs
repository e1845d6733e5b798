//! Reading text where there is no parser: a number, and a unit that we write.

use super::usual::Written;
use crate::number::Float;
use crate::print::base_units;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::fmt::{self, Write};
use core::marker::PhantomData;
use serde::de::{Error, Unexpected, Visitor};

pub(super) struct Verbatim<D, S>(pub PhantomData<(D, S)>);

impl<D: Measurable, S: Float> Visitor<'_> for Verbatim<D, S> {
    type Value = S;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "text such as \"{}\", in no other unit", Written(Quantity::<D>::from_base(5.0)))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<S, E> {
        read::<D, S>(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}

/// Reads what [`Written`] prints, and base units, which it printed before the dimension had a name.
fn read<D: Measurable, S: Float>(text: &str) -> Option<S> {
    let (digits, unit) = text.split_at(text.find(' ').unwrap_or(text.len()));
    let one = Written(Quantity::<D>::from_base(1.0));
    let is_known = prints("1".bytes().chain(unit.bytes()), &|out| write!(out, "{one}"))
        || prints(unit.bytes(), &base_units::<D>);
    let number: S = digits.parse().ok().filter(|_| is_known)?;
    let has_size = digits
        .bytes()
        .take_while(|byte| !matches!(byte, b'e' | b'E'))
        .any(|byte| matches!(byte, b'1'..=b'9'));
    let is_out_of_range = has_size && (number == S::ZERO || !number.into().is_finite());
    (!is_out_of_range).then_some(number)
}

/// Whether `write` gives exactly the bytes of `text`.
pub(super) fn prints(
    text: impl Iterator<Item = u8>,
    write: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> bool {
    /// Fails unless what is written is the start of its text, which it then drops.
    struct Expect<I>(I);

    impl<I: Iterator<Item = u8>> Write for Expect<I> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            text.bytes().all(|byte| self.0.next() == Some(byte)).then_some(()).ok_or(fmt::Error)
        }
    }

    let mut expect = Expect(text);
    write(&mut expect).is_ok() && expect.0.next().is_none()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dim;
    use serde::de::value;

    #[test]
    fn a_dimension_that_gained_a_name_reads_its_old_text() {
        for text in ["2.5 m^2*kg/s^4", "2.5 W/s"] {
            assert_eq!(read::<dim::PowerRate, f64>(text), Some(2.5), "{text}");
        }
        for text in ["2.5 /(kg*s)", "2.5 Bq/kg"] {
            assert_eq!(read::<dim::SpecificRadioactivity, f32>(text), Some(2.5), "{text}");
        }
    }

    #[test]
    fn text_is_read_in_the_written_unit_alone() {
        assert_eq!(read::<dim::Velocity, f64>("2.5 m/s"), Some(2.5));
        assert_eq!(read::<dim::Wavenumber, f32>("-1e-7 /m"), Some(-1e-7));
        assert_eq!(read::<dim::Dimensionless, f64>("0.25"), Some(0.25));
        assert_eq!(read::<dim::Length, f64>("-inf m"), Some(f64::NEG_INFINITY));
        let refusal = Verbatim::<dim::Force, f64>(PhantomData).visit_str::<value::Error>("1 lbf");
        assert!(refusal.is_err());
        for text in ["2.5", "2.5 m", "2.5 m/s^2", "2.5 km/s", "m/s", "", "1e999 m/s", "1e-999 m/s"]
        {
            assert_eq!(read::<dim::Velocity, f64>(text), None, "{text}");
        }
    }
}
