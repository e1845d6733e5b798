//! Text that is put together when compiling, where `format!` cannot run: a unit's symbol, and the
//! reason why a value is not a count of steps.

use super::integer::{Bounds, Count, Integer};
use super::step::Label;
use crate::steps::Rounding;
use unit_exact::Fraction;

/// A string of up to `N` bytes.
#[derive(Clone, Copy)]
pub struct Text<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

/// It has room for the longest reason, with the longest label and numbers.
pub(crate) type Message = Text<400>;

impl<const N: usize> Text<N> {
    pub(crate) const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    pub(crate) const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }

    pub(crate) const fn str(mut self, text: &str) -> Self {
        let (_, free) = self.bytes.split_at_mut(self.len);
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
        self
    }

    /// Adds a character, unless it is the `'\0'` that fills a `Symbol`.
    pub(crate) const fn char(self, c: char) -> Self {
        if c == '\0' { self } else { self.str(c.encode_utf8(&mut [0; 4])) }
    }

    const fn number(mut self, number: u128) -> Self {
        let mut place = if number == 0 { 1 } else { 10_u128.pow(number.ilog10()) };
        while place > 0 {
            self = self.char((b'0' + (number / place % 10) as u8) as char);
            place /= 10;
        }
        self
    }

    const fn signed(self, is_negative: bool, size: u128) -> Self {
        self.str(if is_negative && size != 0 { "-" } else { "" }).number(size)
    }

    /// Adds one step, such as `50 mV` or `1/100 °C`.
    pub(crate) const fn step<L: Label>(mut self) -> Self {
        self = self.number(L::MULTIPLE.0);
        if L::MULTIPLE.1 != 1 {
            self = self.str("/").number(L::MULTIPLE.1);
        }
        self.str(if L::SYMBOL.is_empty() { "" } else { " " }).str(L::SYMBOL)
    }
}

/// Why a value is not a count.
#[derive(Clone, Copy)]
pub(crate) enum Misfit {
    /// It lies between this count and the next one up.
    Between(Count),
    OutOfRange,
}

impl Misfit {
    /// `steps` as a count within `bounds`.
    pub const fn check(steps: &Fraction, bounds: Bounds) -> Result<Count, Self> {
        let (down, up) = (Rounding::Down.whole(steps), Rounding::Up.whole(steps));
        match (bounds.admit(&down), bounds.admit(&up)) {
            (Some(down), Some(up)) if down.bits == up.bits => Ok(down),
            (Some(down), Some(_)) => Err(Self::Between(down)),
            _ => Err(Self::OutOfRange),
        }
    }

    /// Adds the words that follow the name of the value.
    pub const fn explain<I: Integer, L: Label>(self, mut text: Message) -> Message {
        match self {
            Self::Between(down) => {
                let up = if down.is_negative { down.size() - 1 } else { down.size() + 1 };
                text = text.str("is between two steps: it is more than ");
                text = text.signed(down.is_negative, down.size()).str(" and less than ");
                text = text.signed(down.is_negative, up);
            }
            Self::OutOfRange => {
                text = text.str("is out of range: `").str(I::NAME).str("` counts from ");
                text = text.signed(true, I::BOUNDS.below).str(" to ").number(I::BOUNDS.above);
            }
        }
        // A literal beside an operator takes its neighbour's step, but not its label.
        match (L::SYMBOL.is_empty(), L::MULTIPLE) {
            (true, (1, 1)) => text.str(" steps"),
            _ => text.str(" steps of ").step::<L>(),
        }
    }
}

impl<const N: usize> core::fmt::Display for Text<N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.as_str())
    }
}
