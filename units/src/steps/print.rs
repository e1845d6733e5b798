//! Printing a count in its unit, exactly, with no float and no allocator.

use super::integer::Count;
use super::step::Label;
use super::{AnyStep, Integer, Steps};
use core::fmt::{self, Write};
use unit_exact::{Big, Fraction, Signed, pad, write_places, write_zeros};

/// The value in its unit, with every digit: `7700 mV`, `21.5 °C`, or `7/3 s` where the digits would
/// not end.
///
/// A precision rounds the number to the nearest, and a width applies to the whole.
impl<D, I: Integer, S: AnyStep> fmt::Display for Steps<D, I, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (count, places) = (I::count(self.count), f.precision());
        let sign = match (count.is_negative, f.sign_plus()) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        };
        print(f, sign, S::Label::SYMBOL, &|out| write_size::<I, S::Label>(out, count, places))
    }
}

/// As `Display`.
impl<D, I: Integer, S: AnyStep> fmt::Debug for Steps<D, I, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn print(
    f: &mut fmt::Formatter<'_>,
    sign: &str,
    symbol: &str,
    size: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    pad(f, fmt::Alignment::Right, true, &|out, zeros| {
        out.write_str(sign)?;
        write_zeros(out, zeros)?;
        size(out)?;
        if symbol.is_empty() { Ok(()) } else { write!(out, " {symbol}") }
    })
}

/// Writes the number of the unit that `count` steps are, without the sign.
pub(crate) fn write_size<I: Integer, L: Label>(
    out: &mut dyn Write,
    count: Count,
    places: Option<usize>,
) -> fmt::Result {
    let (numerator, denominator) = L::MULTIPLE;
    if const { L::MULTIPLE.0 == 1 && L::MULTIPLE.1 == 1 } {
        // Printing a `u128` would add two kilobytes to a small firmware.
        if const { size_of::<I>() <= size_of::<u32>() } {
            write!(out, "{}", count.size() as u32)?;
        } else {
            write!(out, "{}", count.size())?;
        }
        return write_places(out, places.unwrap_or(0), |_| 0);
    }
    let above = Signed::new(false, count.size()).times(&Big::new(numerator));
    Fraction { above, below: Big::new(denominator) }.write_size(out, places)
}
