//! The library's results against figures worked out without it.

use sensor::{Thermistor, acceleration, altitude, range, tilt, voltage};
use units::{qty, unit};

#[test]
fn half_the_counts_are_half_the_supply() {
    assert!(voltage(2048).is_close(qty!(1.65 V)));
}

#[test]
fn a_thermistor_follows_its_beta_curve() {
    let read = |pin| Thermistor::NTC_10K.temperature(pin).unwrap();
    assert!(read(voltage(2048)).is_close(qty!(25 degC)));
    // At 0 °C the part has 10 kΩ × exp(3950/273.15 - 3950/298.15) = 33.62 kΩ.
    let cold = read(qty!(3.3 V * 33.62 / 43.62));
    assert!(cold.is_close_abs(qty!(32 degF), qty!(0.01 delta_degC)));
}

#[test]
fn a_broken_thermistor_gives_no_reading() {
    assert_eq!(Thermistor::NTC_10K.temperature(voltage(0)), None);
    assert_eq!(Thermistor::NTC_10K.temperature(voltage(4095)), None);
}

#[test]
fn gravity_gives_the_tilt() {
    assert!(acceleration([0, 0, 16384]).norm().is_close(qty!(9.80665 m/s^2)));
    assert!(tilt(acceleration([0, 0, 16384])).is_close(qty!(0 degrees)));
    assert!(tilt(acceleration([3000, -4000, 5000])).is_close(qty!(45 degrees)));
}

#[test]
fn an_echo_takes_58_microseconds_a_centimeter() {
    let distance = range(qty!(5824 us), qty!(20 degC));
    assert_eq!(format!("{:.1}", distance.display(unit!(cm))), "100.0 cm");
}

#[test]
fn pressure_gives_the_altitude() {
    assert!(altitude(qty!(1 atm)).is_close(qty!(0 m)));
    assert!(altitude(qty!(898.75 hPa)).is_close_abs(qty!(1 km), qty!(0.5 m)));
    assert!(altitude(qty!(696.82 hPa)).is_close_abs(qty!(10_000 ft), qty!(0.5 m)));
}
