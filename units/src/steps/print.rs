//! Printing a count in its unit, exactly, with no float and no allocator.

use super::exact::big::Big;
use super::integer::Count;
use super::step::Label;
use super::{AnyStep, Integer, Steps};
use crate::print::pad;
use core::fmt::{self, Write};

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

/// Hands what is written to a closure.
pub(crate) struct Sink<F>(pub F);

impl<F: FnMut(&str)> Write for Sink<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text);
        Ok(())
    }
}

fn print(
    f: &mut fmt::Formatter<'_>,
    sign: &str,
    symbol: &str,
    size: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let write = |out: &mut dyn Write, zeros: usize| {
        out.write_str(sign)?;
        (0..zeros).try_for_each(|_| out.write_char('0'))?;
        size(out)?;
        if symbol.is_empty() { Ok(()) } else { write!(out, " {symbol}") }
    };
    match f.width() {
        Some(width) if f.sign_aware_zero_pad() => {
            let mut length = 0;
            write(&mut Sink(|text: &str| length += text.chars().count()), 0)?;
            write(f, width.saturating_sub(length))
        }
        _ => pad(f, &|out| write(out, 0)),
    }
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
        return write_digits(out, places.unwrap_or(0), |_| 0);
    }
    let above = Big::new(count.size()).times(&Big::new(numerator));
    write_fraction(out, above, Big::new(denominator), places)
}

fn write_fraction(
    out: &mut dyn Write,
    above: Big,
    below: Big,
    places: Option<usize>,
) -> fmt::Result {
    let (mut whole, first_rest) = above.div_rem(&below);
    let next_digit = |rest: &mut Big| {
        let digit;
        (digit, *rest) = rest.times(&Big::new(10)).div_rem(&below);
        digit.low() as u8
    };
    // A first pass finds where the digits end, and how far rounding up would carry. If they end at
    // all, they do within as many places as the denominator has bits.
    let (mut rest, mut found, mut last_below_nine) = (first_rest, 0, None);
    while found < places.unwrap_or(below.bits() as usize) && !rest.is_zero() {
        if next_digit(&mut rest) < 9 {
            last_below_nine = Some(found);
        }
        found += 1;
    }
    if places.is_none() && !rest.is_zero() {
        let common = above.gcd(below);
        write_whole(out, above.over(&common))?;
        out.write_char('/')?;
        return write_whole(out, below.over(&common));
    }
    let is_up = rest.shifted(1).compare(&below).is_ge();
    if is_up && last_below_nine.is_none() {
        whole = whole.plus(&Big::ONE);
    }
    write_whole(out, whole)?;
    let mut rest = first_rest;
    write_digits(out, places.unwrap_or(found), |place| {
        let is_carried_into = is_up && Some(place) >= last_below_nine;
        (next_digit(&mut rest) + u8::from(is_carried_into)) % 10
    })
}

/// Writes a decimal point and so many digits, unless that is none.
fn write_digits(
    out: &mut dyn Write,
    places: usize,
    mut digit: impl FnMut(usize) -> u8,
) -> fmt::Result {
    out.write_str(if places == 0 { "" } else { "." })?;
    (0..places).try_for_each(|place| out.write_char(char::from(b'0' + digit(place))))
}

fn write_whole(out: &mut dyn Write, whole: Big) -> fmt::Result {
    let (high, low) = whole.div_rem(&Big::new(1_000_000_000));
    if high.is_zero() {
        return write!(out, "{}", low.low() as u32);
    }
    write_whole(out, high)?;
    write!(out, "{:09}", low.low() as u32)
}
