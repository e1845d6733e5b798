//! The digits of a float, and the choice between plain and scientific notation.

use super::write_zeros;
use core::fmt::{self, LowerExp, Write};
use core::ops::Range;

/// The sizes that are written without an exponent, besides zero.
pub const POSITIONAL: Range<f64> = 1e-5..1e16;
/// The same, by the power of ten of the first digit.
const POSITIONAL_POWERS: Range<i32> = -5..16;

/// `digits * 10^exponent`: the size of a float as it is written.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Decimal {
    /// The digits, without their point.
    pub digits: u64,
    /// The power of ten of the last one.
    pub exponent: i32,
}

impl Decimal {
    /// The fewest digits that read back as a float, if that is finite.
    #[inline]
    pub fn shortest(float: impl LowerExp) -> Option<Self> {
        Self::read(format_args!("{float:e}"))
    }

    /// The first `count` digits of a finite float, rounded once. There are from 1 to 19.
    pub fn rounded(float: impl LowerExp, count: usize) -> Option<Self> {
        Self::read(format_args!("{float:.*e}", count - 1))
    }

    /// The power of ten of the first digit.
    pub fn magnitude(self) -> i32 {
        self.exponent + self.digits.checked_ilog10().unwrap_or(0) as i32
    }

    /// Writes it as [`write_decimal`] does.
    pub fn write(self, out: &mut dyn Write, scientific: bool) -> fmt::Result {
        let mut text = [b'0'; 20];
        let mut rest = self.digits;
        for digit in text.iter_mut().rev() {
            (*digit, rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
        let digits = str::from_utf8(&text).map_err(|_| fmt::Error)?;
        write_decimal(out, digits, self.exponent, scientific)
    }

    /// Reads `1.25e-3` as it is written, so that no text is stored.
    fn read(text: fmt::Arguments<'_>) -> Option<Self> {
        let (mut digits, mut count, mut sign, mut power) = (0, 0, 0, 0);
        let mut take = |byte: u8| match (byte, sign) {
            (b'e', _) => sign = 1,
            (b'-', 1) => sign = -1,
            (b'0'..=b'9', 0) => (digits, count) = (digits * 10 + u64::from(byte - b'0'), count + 1),
            (b'0'..=b'9', _) => power = power * 10 + i32::from(byte - b'0'),
            _ => {}
        };
        super::Sink(|text: &str| text.bytes().for_each(&mut take)).write_fmt(text).ok()?;
        // Neither `inf` nor `NaN` has an exponent.
        (sign != 0).then_some(Self { digits, exponent: sign * power + 1 - count })
    }
}

/// Writes `digits * 10^exponent` with no needless zero. The notation is scientific if that is asked
/// for, or if the size is outside [`POSITIONAL`].
pub fn write_decimal(
    out: &mut dyn Write,
    digits: &str,
    exponent: i32,
    scientific: bool,
) -> fmt::Result {
    let digits = digits.trim_start_matches('0');
    let (digits, power) = match digits.trim_end_matches('0') {
        "" => ("0", 0),
        short => (short, exponent + digits.len() as i32 - 1),
    };
    let scientific = scientific || !POSITIONAL_POWERS.contains(&power);
    if !scientific && power < 0 {
        out.write_str("0.")?;
        write_zeros(out, (-1 - power) as usize)?;
        return out.write_str(digits);
    }
    let before_point = if scientific { 1 } else { power as usize + 1 };
    let (whole, places) = digits.split_at(before_point.min(digits.len()));
    out.write_str(whole)?;
    write_zeros(out, before_point - whole.len())?;
    if !places.is_empty() {
        write!(out, ".{places}")?;
    }
    if scientific { write!(out, "e{power}") } else { Ok(()) }
}
