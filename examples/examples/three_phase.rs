//! The capacitors that raise the power factor of a three-phase motor.
//!
//! Real, reactive and apparent power are all volts times amperes. They add as the sides of a right
//! triangle do and never as plain numbers, so each is a kind of its own.

use units::kinds::{ApparentPower, ReactivePower};
use units::{AngularVelocity, Capacitance, Current, Power, Voltage, qty, unit};

const LINE: Voltage = qty!(400 V);
const MAINS: AngularVelocity = qty!(50 turns / s);

#[derive(Clone, Copy)]
struct Load {
    real: Power,
    reactive: ReactivePower,
}

impl Load {
    /// A balanced load that draws `current` in each line, lagging by this power factor.
    fn metered(current: Current, power_factor: f64) -> Self {
        let apparent = 3f64.sqrt() * LINE * current;
        let reactive = apparent * (1.0 - power_factor * power_factor).sqrt();
        Self { real: apparent * power_factor, reactive: ReactivePower::from_plain(reactive) }
    }

    /// In a product a kind acts as its plain dimension, so the two squares add.
    fn apparent(self) -> ApparentPower {
        ApparentPower::from_plain((self.real.squared() + self.reactive.squared()).sqrt())
    }

    /// The reactive power that capacitors must supply to reach a power factor.
    fn correction(self, power_factor: f64) -> ReactivePower {
        self.reactive - ReactivePower::from_plain(self.real * power_factor.acos().tan())
    }
}

/// Each of three capacitors between the lines supplies a third of the reactive power.
fn capacitor(reactive: ReactivePower) -> Capacitance {
    reactive / (3.0 * LINE.squared() * MAINS / qty!(1 rad))
}

fn main() -> Result<(), units::Error> {
    // Text such as "45 kW" would be refused here, since a transformer is rated in kVA.
    let transformer: ApparentPower = "45 kVA".parse()?;
    let motor = Load::metered(qty!(72 A), 0.8);
    let bank = motor.correction(0.95);
    let corrected = Load { reactive: motor.reactive - bank, ..motor };
    for (name, load) in [("as it is", motor), ("corrected", corrected)] {
        let verdict = if load.apparent() <= transformer { "within" } else { "over" };
        let (real, apparent) = (load.real.prefixed(), load.apparent().prefixed());
        println!("{name}: {real:.1} takes {apparent:.1}, {verdict} {}", transformer.prefixed());
    }
    println!(
        "the bank is {:.1}: three of {:.0}",
        bank.prefixed(),
        capacitor(bank).display(unit!("µF"))
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_three_powers_make_a_right_triangle() {
        let load = Load { real: qty!(40 kW), reactive: qty!(30 kvar) };
        assert_eq!(load.apparent().get(unit!(kVA)), 50.0);
        assert_eq!(load.correction(1.0), load.reactive);
        assert!(load.correction(0.8).abs() < qty!(0.001 var));
    }

    #[test]
    fn a_meter_reading_gives_the_root_of_three_times_volts_and_amperes() {
        let apparent = Load::metered(qty!(100 A), 0.8).apparent();
        assert!(apparent.is_close_abs(qty!(69.282 kVA), qty!(1 VA)));
    }

    #[test]
    fn ten_kilovars_take_66_microfarads_in_each_phase() {
        assert!(capacitor(qty!(10 kvar)).is_close_abs(qty!(66.3 uF), qty!(0.05 uF)));
    }
}
