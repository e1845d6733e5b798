//! From the raw readings of a small board to typed quantities, with no `std` and no allocator.

#![no_std]

use units::math::atan2;
use units::{Acceleration, Angle, Length, Pressure, Resistance, Temperature, TemperatureDelta};
use units::{Time, Velocity, Voltage, qty};

/// The reference of the 12-bit converter, which also feeds the thermistor's divider.
const SUPPLY: Voltage<f32> = qty!(3.3 V);

/// The voltage at a pin of the converter.
pub fn voltage(counts: u16) -> Voltage<f32> {
    SUPPLY * f32::from(counts) / 4096.0
}

/// A thermistor between a pin and ground, below a fixed resistor.
pub struct Thermistor {
    /// Its resistance at 25 °C.
    pub nominal: Resistance<f32>,
    /// The B parameter from its data sheet.
    pub beta: TemperatureDelta<f32>,
    /// The fixed resistor.
    pub pull_up: Resistance<f32>,
}

impl Thermistor {
    /// The common 10 kΩ part, below 10 kΩ.
    pub const NTC_10K: Self =
        Self { nominal: qty!(10 kohm), beta: qty!(3950 delta_K), pull_up: qty!(10 kohm) };

    /// The temperature, or `None` if the thermistor is shorted or not connected.
    pub fn temperature(&self, pin: Voltage<f32>) -> Option<Temperature<f32>> {
        const ROOM: Temperature<f32> = qty!(25 degC);
        if pin <= qty!(10 mV) || pin >= SUPPLY - qty!(10 mV) {
            return None;
        }
        let resistance = self.pull_up * pin / (SUPPLY - pin);
        let inverse =
            ROOM.above_absolute_zero().recip() + (resistance / self.nominal).ln() / self.beta;
        Some(Temperature::from_absolute(inverse.recip()))
    }
}

/// The reading of a three-axis accelerometer whose 16 bits span ±2 g.
pub fn acceleration(counts: [i16; 3]) -> Acceleration<[f32; 3]> {
    qty!(counts.map(f32::from) standard_gravity / 16384)
}

/// How far a board at rest leans from level.
pub fn tilt(gravity: Acceleration<[f32; 3]>) -> Angle<f32> {
    let [x, y, z] = gravity.to_array();
    atan2(x.hypot(y), z)
}

/// The distance to what returned an ultrasonic pulse.
pub fn range(echo: Time<f32>, air: Temperature<f32>) -> Length<f32> {
    let sound: Velocity<f32> = qty!(331.3 m/s + 0.606 m/(s*delta_degC) * (air - 0 degC));
    sound * echo / 2.0
}

/// The height above sea level at which the standard atmosphere has this pressure, up to 11 km.
pub fn altitude(pressure: Pressure<f32>) -> Length<f32> {
    qty!(44_330.8 m * (1 - (pressure / 1013.25 hPa).powf(0.190_263)))
}
