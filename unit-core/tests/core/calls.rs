//! The six calls that take text and give a number.

use crate::support::kind;
use unit_core::ErrorKind::*;
use unit_core::{Error, Registry, add, convert, convert_value, divide, multiply, subtract};

#[test]
fn each_call_rounds_once() {
    assert_eq!(convert("3 gallons", "liters"), Ok(11.356235352));
    assert_eq!(convert_value(3.0, "gallons", "liters"), Ok(11.356235352));
    assert_eq!(add("5 meters", "2 feet", "yards"), Ok(56096.0 / 9144.0));
    assert_eq!(subtract("5 meters", "2 feet", "yards"), Ok(43904.0 / 9144.0));
    assert_eq!(multiply("5 meters_per_sec_squared", "2 kg", "pounds"), Ok(2.248089430997105));
    assert_eq!(divide("5 meters", "2 sec", "mph"), Ok(5.592340730136006));
    assert_eq!(add("0.1 m", "0.2 m", "m"), Ok(0.3));
    assert_eq!(subtract("1e30 m", "999999999999999999999999999999 m", "m"), Ok(1.0));
    assert_eq!(multiply("1e300 m", "1e300 m", "Qm^20/m^18"), Ok(1.0));
}

#[test]
fn a_float_is_taken_as_its_shortest_text() {
    assert_eq!(convert_value(0.07, "m", "cm"), Ok(7.0));
    assert_eq!(convert_value(98.6, "F", "C"), Ok(37.0));
    assert_eq!(convert_value(150.0, "POUNDS", "kg"), Ok(68.0388555));
    assert_eq!(convert_value(5e-324, "km", "m"), Ok(5e-321));
    assert_eq!(convert_value(-0.0, "m", "ft").map(f64::to_bits), Ok((-0.0f64).to_bits()));
    for value in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX] {
        assert_eq!(kind(convert_value(value, "m", "ft")), OutOfRange);
    }
}

#[test]
fn every_argument_may_need_a_second_reading_or_another_case() {
    assert_eq!(add("1 pound", "8 oz", "lb"), Ok(1.5));
    assert_eq!(add("1 cup", "4 oz", "fl oz"), Ok(12.0));
    assert_eq!(add("1 FT", "6 Inches", "IN"), Ok(18.0));
    assert_eq!(subtract("212 F", "0 C", "K"), Ok(100.0));
    assert_eq!(divide("10 pounds", "2 gallons", "lb/gal"), Ok(5.0));
    assert_eq!(multiply("60 rpm", "1 min", "rev"), Ok(60.0));
    assert_eq!(multiply("2", "3 m", "m"), Ok(6.0));
}

#[test]
fn points_and_differences_follow_their_table() {
    assert_eq!(add("25 °C", "10 Δ°C", "°C"), Ok(35.0));
    assert_eq!(add("18 Δ°F", "25 °C", "°C"), Ok(35.0));
    assert_eq!(subtract("25 °C", "10 Δ°C", "°C"), Ok(15.0));
    assert_eq!(subtract("300 K", "25 °C", "ΔK"), Ok(1.85));
    assert_eq!(add("10 Δ°C", "9 Δ°F", "Δ°C"), Ok(15.0));
    assert_eq!(kind(add("25 °C", "10 °C", "°C")), Scale);
    assert_eq!(kind(subtract("10 Δ°C", "25 °C", "°C")), Scale);
    assert_eq!(kind(subtract("25 °C", "10 °C", "°C")), Scale);
    assert_eq!(kind(multiply("25 °C", "2", "°C")), Scale);
    assert_eq!(kind(divide("5 W", "25 °C", "W/K")), Scale);
}

#[test]
fn kelvins_alone_are_a_difference_where_a_point_does_not_fit() {
    assert_eq!(add("25 °C", "10 K", "°C"), Ok(35.0));
    assert_eq!(add("300 K", "10 K", "K"), Ok(310.0));
    assert_eq!(subtract("300 K", "10 K", "K"), Ok(290.0));
    assert_eq!(multiply("4182 J/(kg*K)", "10 K", "kJ/kg"), Ok(41.82));
    assert_eq!(subtract("25 °C", "10 K", "°C"), Ok(15.0));
}

#[test]
fn gauge_pressures_move_by_differences() {
    assert_eq!(add("30 psig", "2 psi", "psig"), Ok(32.0));
    assert_eq!(subtract("30 psig", "10 psig", "psi"), Ok(20.0));
    assert_eq!(kind(add("30 psig", "2 psig", "psig")), Scale);
}

#[test]
fn what_has_no_result_is_refused() {
    assert_eq!(kind(add("5 m", "2 s", "m")), DimensionMismatch);
    assert_eq!(kind(multiply("5 m", "2 s", "m")), DimensionMismatch);
    assert_eq!(kind(divide("5 m", "0 s", "m/s")), OutOfRange);
    assert_eq!(kind(multiply("1e200 m", "1e200 m", "m^2")), OutOfRange);
    assert_eq!(kind(divide("1e-200 m", "1e200 s", "m/s")), OutOfRange);
    assert_eq!(kind(convert("5", "m")), MissingUnit);
}

#[test]
fn errors_and_registries_cross_threads() {
    fn is_shareable<T: Send + Sync + 'static>() {}
    is_shareable::<(Error, Registry, unit_core::DynQuantity, unit_core::Converter)>();
    let results = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(|| convert("1 hoppus_foot", "ft^3/pi"))).map(|t| t.join())
    });
    assert!(results.into_iter().all(|result| result.unwrap() == Ok(4.0)));
}

#[test]
fn a_turn_is_a_plain_count_only_in_a_rate_or_a_period() {
    assert_eq!(kind(multiply("100 N*m", "3000 rpm", "kW")), DimensionMismatch);
    assert_eq!(kind(multiply("100 N*m", "50 rev/s", "kW")), DimensionMismatch);
    assert_eq!(kind(multiply("3000 rpm", "0.1 m", "m/s")), DimensionMismatch);
    assert_eq!(kind(divide("5 kW", "3000 rpm", "N*m")), DimensionMismatch);
    assert_eq!(kind(divide("5 kW", "100 N*m", "rpm")), DimensionMismatch);
    assert_eq!(kind(divide("10 m/s", "0.1 m", "rpm")), DimensionMismatch);
    let quotient: unit_core::DynQuantity = "50 W/J".parse().unwrap();
    assert_eq!(kind(quotient.to("rpm")), DimensionMismatch);
    let [speed, radius, rate] =
        ["10 m/s", "0.1 m", "25 Hz"].map(|text| text.parse::<unit_core::DynQuantity>().unwrap());
    assert_eq!(kind((speed / radius).unwrap().to("rpm")), DimensionMismatch);
    assert_eq!((rate * 2.0).unwrap().to("rpm").unwrap().value(), 3000.0);

    assert_eq!(multiply("100 N*m/rad", "3000 rpm", "kW"), Ok(10.0 * std::f64::consts::PI));
    assert_eq!(multiply("10 mL/rev", "3000 rpm", "L/min"), Ok(30.0));
    assert_eq!(divide("1", "3000 rpm", "ms"), Ok(20.0));
    assert_eq!(add("60 rpm", "1 Hz", "Hz"), Ok(2.0));
}

#[test]
fn a_difference_of_gauge_readings_is_no_gauge_reading() {
    assert_eq!(kind(subtract("30 psig", "10 psig", "psig")), Scale);
    assert_eq!(subtract("30 psig", "10 psig", "psi"), Ok(20.0));
    assert_eq!(subtract("30 psig", "10 psi", "psig"), Ok(20.0));
}
