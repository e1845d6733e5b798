use uom::si::electric_current::milliampere;
use uom::si::electric_potential::{microvolt, millivolt};
use uom::si::electrical_resistance::milliohm;
use uom::si::f32::*;
use uom::si::power::milliwatt;
use uom::si::thermodynamic_temperature::{degree_celsius, degree_fahrenheit};

/// From registers to mV, mA, mW and tenths of a degree Fahrenheit, each rounded toward zero.
pub fn poll([volts, amps, shunt, heat]: [u16; 4]) -> Option<[i32; 4]> {
    let volts = ElectricPotential::new::<millivolt>(f32::from(volts) * 50.0);
    let amps = ElectricCurrent::new::<milliampere>(f32::from(amps) * 10.0);
    let shunt = ElectricPotential::new::<microvolt>(f32::from(shunt as i16) * 2.5);
    let heat = ThermodynamicTemperature::new::<degree_celsius>(f32::from(heat as i16) / 128.0);
    let current = shunt / ElectricalResistance::new::<milliohm>(2.0);
    Some([
        volts.get::<millivolt>() as i32,
        current.get::<milliampere>() as i32,
        (volts * amps).get::<milliwatt>() as i32,
        (heat.get::<degree_fahrenheit>() * 10.0) as i32,
    ])
}
