//! The macros and printing, without `std` or `libm`.

#![no_std]

use core::fmt;

units::system!(pub mod motor = "motor.txt");

const PITCH: motor::Pitch<f32> = motor::qty!(8 mm / 200 steps);
const SUPPLY: units::Voltage<f32> = units::qty!("3300 mV");

/// How far the carriage moves.
pub fn travel(count: u16) -> motor::Qty![mm, f32] {
    motor::qty!(PITCH * f32::from(count) steps)
}

/// Writes a line of status.
pub fn report(out: &mut dyn fmt::Write, count: u16) -> fmt::Result {
    let travel = units::Length::from(travel(count));
    write!(out, "{:.1} at {SUPPLY}", travel.display(units::unit!(mm)))
}

/// Writes how long the motor has run.
pub fn uptime(out: &mut dyn fmt::Write, time: units::Time<f32>) -> fmt::Result {
    write!(out, "{:.0}", time.display_parts([units::unit!(h), units::unit!(min)]))
}

const TRANSMIT: units::Power<f32> = units::qty!(14 dBm);

/// The level in dBm that arrives after a loss.
pub fn arriving(loss: units::Gain<f32>) -> f32 {
    units::qty!(TRANSMIT - loss in dBm)
}
