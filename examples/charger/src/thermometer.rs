//! The TMP117, whose registers are binary fixed point.

use units::{Qty, qty};

/// The result register, and the two limit registers.
pub type Temperature = Qty![1/128 degC, i16];

/// Charging stops here. A value that the register could not hold would not compile.
pub const TOO_HOT: Temperature = qty!(113 degF);

/// Reads the result register, whose high byte comes first. It is `None` before the first conversion.
pub fn decode(bytes: [u8; 2]) -> Option<Temperature> {
    Some(Temperature::new(i16::from_be_bytes(bytes))).filter(|&read| read != Temperature::MIN)
}

/// The high and the low limit register, with some hysteresis between them.
pub fn limits() -> [[u8; 2]; 2] {
    [TOO_HOT, TOO_HOT - qty!(2.5 delta_degC)].map(|limit| limit.count().to_be_bytes())
}
