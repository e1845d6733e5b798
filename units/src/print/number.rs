//! One number, with float noise hidden.

use crate::Float;
use core::fmt::{self, Write};

/// How to write each number of a quantity.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub precision: Option<usize>,
    pub plus: bool,
    pub every_digit: bool,
    pub scientific: bool,
    /// Zeros to put before the digits.
    pub zeros: usize,
    /// What was subtracted to get the number. Its size sets that of the noise.
    pub offset: f64,
}

impl Style {
    pub fn of(f: &fmt::Formatter<'_>, scientific: bool) -> Self {
        Self {
            precision: f.precision(),
            plus: f.sign_plus(),
            every_digit: f.alternate(),
            scientific,
            zeros: 0,
            offset: 0.0,
        }
    }

    pub fn write<T: Float>(self, number: T, out: &mut dyn Write) -> fmt::Result {
        let size = match self.precision {
            None if !self.every_digit => without_noise(T::abs_of(number), self.offset),
            _ => T::abs_of(number),
        };
        let wide: f64 = size.into();
        let rounds_to_zero =
            self.precision.is_some_and(|places| !self.scientific && shows_as_zero(wide, places));
        if number.into().is_sign_negative()
            && !wide.is_nan()
            && (self.every_digit || (wide != 0.0 && !rounds_to_zero))
        {
            out.write_char('-')?;
        } else if self.plus && !wide.is_nan() {
            out.write_char('+')?;
        }
        (0..self.zeros).try_for_each(|_| out.write_char('0'))?;
        match (self.precision, self.scientific) {
            (Some(places), true) => write!(out, "{size:.places$e}"),
            (Some(places), false) => write!(out, "{size:.places$}"),
            (None, false)
                if size == T::ZERO
                    || (T::nearest_to(1e-5)..T::nearest_to(1e16)).contains(&size) =>
            {
                write!(out, "{size}")
            }
            (None, _) => write!(out, "{size:e}"),
        }
    }
}

/// Whether `size` has no digit but zeros to so many places, so that a minus sign would be noise.
fn shows_as_zero(size: f64, places: usize) -> bool {
    struct OnlyZeros;

    impl Write for OnlyZeros {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if text.bytes().all(|byte| matches!(byte, b'0' | b'.')) {
                Ok(())
            } else {
                Err(fmt::Error)
            }
        }
    }

    write!(OnlyZeros, "{size:.places$}").is_ok()
}

/// Rounds to the digits that the type is sure of.
fn without_noise<T: Float>(size: T, offset: f64) -> T {
    let wide: f64 = size.into();
    let lost = || Some(magnitude(wide + offset.abs())? - magnitude(wide)?);
    let digits = T::SURE_DIGITS as i32 - if offset == 0.0 { 0 } else { lost().unwrap_or(0) };
    // Where the type holds every whole number, no digit before the point is noise.
    let whole_digits = magnitude(wide).filter(|_| (1.0..=2.0 / T::ULP_OF_ONE).contains(&wide));
    let digits = whole_digits.map_or(digits, |magnitude| digits.max(magnitude + 1));
    let Ok(places) = usize::try_from(digits - 1) else { return T::ZERO };
    // Rounding the very largest floats up would overflow.
    let rounded =
        Text::of(format_args!("{size:.places$e}")).and_then(|text| text.as_str()?.parse().ok());
    rounded.filter(|&rounded| rounded < T::UNBOUNDED).unwrap_or(size)
}

/// The power of ten of the first digit.
fn magnitude(size: f64) -> Option<i32> {
    Text::of(format_args!("{size:e}"))?.as_str()?.split_once('e')?.1.parse().ok()
}

/// A float in scientific notation, on the stack.
struct Text {
    bytes: [u8; 32],
    len: usize,
}

impl Text {
    fn of(arguments: fmt::Arguments<'_>) -> Option<Self> {
        let mut text = Self { bytes: [0; 32], len: 0 };
        text.write_fmt(arguments).ok().map(|()| text)
    }

    fn as_str(&self) -> Option<&str> {
        str::from_utf8(&self.bytes[..self.len]).ok()
    }
}

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.bytes
            .get_mut(self.len..self.len + text.len())
            .ok_or(fmt::Error)?
            .copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}
