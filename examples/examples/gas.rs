//! The ideal gas law, for a tyre that is filled on a warm day and read on a cold one.

use units::constants::{GAS_CONSTANT, STANDARD_ATMOSPHERE};
use units::{Amount, MolarMass, Pressure, Temperature, Velocity, Volume, qty, unit};

const AIR: MolarMass = qty!(28.9647 g/mol);
const TYRE: Volume = qty!(30 liters);

/// A reading such as 20 °C cannot be multiplied. Its distance from absolute zero can.
fn amount(pressure: Pressure, volume: Volume, temperature: Temperature) -> Amount {
    pressure * volume / (GAS_CONSTANT * temperature.above_absolute_zero())
}

fn pressure(amount: Amount, volume: Volume, temperature: Temperature) -> Pressure {
    amount * GAS_CONSTANT * temperature.above_absolute_zero() / volume
}

fn temperature(amount: Amount, volume: Volume, pressure: Pressure) -> Temperature {
    Temperature::from_absolute(pressure * volume / (amount * GAS_CONSTANT))
}

fn speed_of_sound(temperature: Temperature) -> Velocity {
    (1.4 * GAS_CONSTANT * temperature.above_absolute_zero() / AIR).sqrt()
}

fn main() {
    let (warm, cold) = (qty!(77 degF), qty!(-10 degC));
    let air = amount(qty!(32 psi) + STANDARD_ATMOSPHERE, TYRE, warm);
    println!("filled to 32 psi at {}", warm.display(unit!("°C")));
    println!("holds {air:.2} of air, or {:.0}", (air * AIR).display(unit!(g)));

    let gauge = pressure(air, TYRE, cold) - STANDARD_ATMOSPHERE;
    let fall = (warm - cold).display(unit!("Δ°C"));
    println!("after a fall of {fall} it reads {:.1}", gauge.display(unit!(psi)));

    let warning = temperature(air, TYRE, qty!(24 psi) + STANDARD_ATMOSPHERE);
    println!("the warning at 24 psi comes on at {:.1}", warning.display(unit!("°C")));
    println!("sound slows from {:.0} to {:.0}", speed_of_sound(warm), speed_of_sound(cold));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mole_fills_22_414_liters_at_standard_conditions() {
        let (mole, volume, ice) = (qty!(1 mol), qty!(22.413_969_54 L), qty!(0 degC));
        assert!(amount(qty!(1 atm), volume, ice).is_close(mole));
        assert!(pressure(mole, volume, ice).is_close(qty!(101_325 Pa)));
        assert!(temperature(mole, volume, qty!(760 Torr)).is_close(qty!(32 degF)));
    }

    #[test]
    fn sound_has_its_speed_in_the_standard_atmosphere() {
        assert!(speed_of_sound(qty!(15 degC)).is_close_abs(qty!(340.29 m/s), qty!(0.01 m/s)));
    }
}
