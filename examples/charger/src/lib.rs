//! The registers of a USB-C charger, decoded and encoded with integers alone.
//!
//! Each type is one field as its datasheet gives it, so no factor is written anywhere.

#![no_std]

pub mod monitor;
pub mod supply;
pub mod thermometer;

use units::Qty;

/// The charger's own unit of current.
pub type Milliamps = Qty![mA, i32];
/// The charger's own unit of power.
pub type Milliwatts = Qty![mW, u32];
