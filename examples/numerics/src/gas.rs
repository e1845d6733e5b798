//! An equation of state that is written once, and differentiated by the library.

use crate::newton;
use units::constants::GAS_CONSTANT;
use units::number::{Real, derivative};
use units::{Pressure, Qty, Temperature, qty};

/// The pressure of carbon dioxide, by the van der Waals equation.
pub fn pressure<T: Real>(temperature: Temperature<T>, volume: Qty![L / mol, T]) -> Pressure<T> {
    let attraction = qty!(3.640 L^2*bar/mol^2).cast::<T>();
    let free_volume = volume - qty!(0.04267 L/mol);
    GAS_CONSTANT.cast::<T>() * temperature.above_absolute_zero() / free_volume
        - attraction / volume.squared()
}

/// The molar volume of the gas at a pressure. The search starts from that of an ideal gas.
pub fn volume(temperature: Temperature, target: Pressure) -> Option<Qty![L / mol]> {
    let ideal = GAS_CONSTANT * temperature.above_absolute_zero() / target;
    let with_slope = |at| derivative(|volume| pressure(temperature.cast(), volume), at);
    newton(with_slope, target, ideal, ideal * 1e-12)
}
