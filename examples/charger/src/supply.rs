//! USB Power Delivery: what a source offers, and the request for a part of it.

use crate::{Milliamps, Milliwatts};
use units::{Qty, Rounding};

/// The voltage field of a fixed supply.
pub type Volts = Qty![50 mV, u16];
/// The current fields of an offer and of a request.
pub type Amps = Qty![10 mA, u16];

/// One fixed supply of a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offer {
    /// Its voltage.
    pub voltage: Volts,
    /// The most that may be drawn from it.
    pub current: Amps,
}

impl Offer {
    /// Reads a power data object, unless it is of another kind than a fixed supply.
    pub fn decode(object: u32) -> Option<Self> {
        let field = |lowest_bit: u32| (object >> lowest_bit) as u16 & 0x3ff;
        let offer = Self { voltage: Volts::new(field(10)), current: Amps::new(field(0)) };
        (object >> 30 == 0).then_some(offer)
    }

    /// The power that it is sure to give.
    pub fn power(self) -> Option<Milliwatts> {
        (self.voltage * self.current).rounded(Rounding::Down)
    }

    /// The request data object for at least `wanted`, if this offer has that much. `position` is the
    /// offer's place in the source's list, from one.
    pub fn request(self, position: u8, wanted: Milliamps) -> Option<u32> {
        let current: Amps = wanted.rounded(Rounding::Up)?;
        let field = u32::from(current.count());
        (current <= self.current).then_some(u32::from(position) << 28 | field << 10 | field)
    }
}
