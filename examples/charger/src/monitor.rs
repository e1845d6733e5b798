//! The INA226, which measures a bus and the drop across a shunt.

use crate::{Milliamps, Milliwatts};
use units::{Qty, Rounding, qty};

/// The bus voltage register.
pub type Bus = Qty![1.25 mV, u16];
/// The shunt voltage register, and the alert limit when that watches the shunt.
pub type Shunt = Qty![2.5 uV, i16];

/// The resistor on this board.
const RESISTOR: Qty![mohm, u8] = qty!(0.002 ohm);

/// The two measurements.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    /// The voltage of the bus.
    pub bus: Bus,
    /// The drop across the resistor.
    pub shunt: Shunt,
}

impl Reading {
    /// Reads the two registers, whose high bytes come first.
    pub fn decode(bus: [u8; 2], shunt: [u8; 2]) -> Self {
        Self {
            bus: Bus::new(u16::from_be_bytes(bus)),
            shunt: Shunt::new(i16::from_be_bytes(shunt)),
        }
    }

    /// The current, which is negative when it flows back.
    pub fn current(self) -> Option<Milliamps> {
        (self.shunt / RESISTOR).rounded(Rounding::Nearest)
    }

    /// The power drawn, or `None` while the current flows back.
    pub fn power(self) -> Option<Milliwatts> {
        // One step of the shunt is exactly 1.25 mA, so only the power is rounded.
        let current: Qty![1.25 mA, i16] = (self.shunt / RESISTOR).exactly()?;
        (self.bus * current).rounded(Rounding::Nearest)
    }
}

/// The alert limit register for a current, unless that is beyond what the chip can measure.
pub fn alert_limit(current: Milliamps) -> Option<[u8; 2]> {
    let limit: Shunt = (current * RESISTOR).rounded(Rounding::Down)?;
    Some(limit.count().to_be_bytes())
}
