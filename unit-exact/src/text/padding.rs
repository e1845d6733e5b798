//! Filling a formatter's width, by writing a text once to measure it and once to keep it.

use core::fmt::{self, Alignment, Write};

/// Hands what is written to a closure.
pub struct Sink<F>(pub F);

impl<F: FnMut(&str)> Write for Sink<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text);
        Ok(())
    }
}

/// Counts the characters that `write` gives.
pub fn length(write: &dyn Fn(&mut dyn Write) -> fmt::Result) -> Result<usize, fmt::Error> {
    let mut length = 0;
    write(&mut Sink(|text: &str| length += text.chars().count())).map(|()| length)
}

/// Writes so many zeros.
pub fn write_zeros(out: &mut dyn Write, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char('0'))
}

/// Writes the text that `write` gives, within the formatter's width, and by default on `side`.
///
/// With `takes_zeros`, the flag `0` is obeyed: `write` is told how many zeros to put between the
/// sign and the digits.
pub fn pad(
    f: &mut fmt::Formatter<'_>,
    side: Alignment,
    takes_zeros: bool,
    write: &dyn Fn(&mut dyn Write, usize) -> fmt::Result,
) -> fmt::Result {
    let Some(width) = f.width() else { return write(f, 0) };
    let spare = width.saturating_sub(length(&|out| write(out, 0))?);
    if takes_zeros && f.sign_aware_zero_pad() {
        return write(f, spare);
    }
    let before = match f.align().unwrap_or(side) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f, 0)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
