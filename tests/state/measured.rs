//! Reading and printing a value with its uncertainty.

use crate::shop;
use units::kinds::{EquivalentDose, GaugePressure};
use units::state::{Measurand, Measured};
use units::{
    Acceleration, ErrorKind, Length, Power, Pressure, Qty, Ratio, Resistance, Temperature, Voltage,
    qty, unit,
};

#[track_caller]
fn read<Q: Measurand>(text: &str) -> (Q, Q::Uncertainty) {
    let measured: Measured<Q> = text.parse().unwrap_or_else(|error| panic!("{error}"));
    (measured.value, measured.uncertainty)
}

#[track_caller]
fn refuse<Q: Measurand>(text: &str, kind: ErrorKind, words: &str) {
    let error = text.parse::<Measured<Q>>().expect_err(text);
    assert!(
        error.kind() == kind && error.to_string().contains(words),
        "{:?}: {error}",
        error.kind()
    );
}

#[test]
fn each_notation_is_read_exactly() {
    for text in [
        "9.81 ± 0.02 m/s^2",
        "9.81 +/- 0.02 m/s^2",
        "9.81+-0.02m/s²",
        "9.81(2) m/s^2",
        "9.810(20) m/s^2",
        "9.81 (0.02) m/s^2",
        "9,81(2) m/s^2",
        "981(2) cm/s^2",
        "(9.81 ± 0.02) m/s^2",
        "(981 ± 2)e-2 m/s^2",
        "9.81(2) × 10^3 mm/s^2",
        "9.81 ± 2e-2 m/s^2",
        "9.81 m/s^2 ± 2 cm/s^2",
        " 9.81 m/s^2 (± 0.02 m/s^2) ",
    ] {
        assert_eq!(read::<Acceleration>(text), (qty!(9.81 m/s^2), qty!(0.02 m/s^2)), "{text}");
    }
    assert_eq!(read::<Resistance>("10 kΩ ±5%"), (qty!(10 kΩ), qty!(500 ohms)));
    assert_eq!(read::<Resistance>("4k7 ±1%"), (qty!(4700 ohms), qty!(47 ohms)));
    assert_eq!(read::<Voltage>("-5 V (±20 ppm)"), (qty!(-5 V), qty!(0.1 mV)));
    assert_eq!(read::<Length>("5 ft 2 in ± 1/2 in"), (qty!(62 in), qty!(0.5 in)));
    assert_eq!(read::<Length<f32>>("0.1(3) ft"), (qty!(0.1f32 ft), qty!(0.3f32 ft)));
    assert_eq!(read::<f64>("0.5 ± 0.1"), (0.5, 0.1));
    assert_eq!(read::<Ratio>("(45 ± 2) %"), (0.45.into(), 0.02.into()));
    assert_eq!(
        read::<Qty![m ^ 3 / (kg * s ^ 2)]>("6.674 30(15) × 10⁻¹¹ m³ kg⁻¹ s⁻²"),
        (qty!(6.6743e-11 m^3/(kg*s^2)), qty!(1.5e-15 m^3/(kg*s^2)))
    );
    let cash: Measured<shop::Money> = shop::parse("5 USD ±10%").unwrap();
    assert_eq!(cash.uncertainty, shop::qty!(0.5 USD));
}

#[test]
fn the_uncertainty_of_a_reading_on_a_scale_is_a_step() {
    for text in [
        "20 ± 0.5 °C",
        "20.0(5) °C",
        "68 ± 0.9 °F",
        "20 °C ± 0.5 °C",
        "20 °C ± 0.5 K",
        "20 °C ± 0.9 °F",
    ] {
        assert_eq!(read::<Temperature>(text), (qty!(20 degC), qty!(0.5 delta_degC)), "{text}");
    }
    assert_eq!(read::<Temperature>("300 K ±1%").1, qty!(3 delta_degC));
    for text in ["50 ± 1 psig", "50 psig ± 1 psig", "50 psig ± 1 psi"] {
        assert_eq!(read::<Pressure>(text), (qty!(50 psig), qty!(1 psi)), "{text}");
        assert_eq!(
            read::<GaugePressure>(text),
            (GaugePressure::from_origin(qty!(50 psi)), qty!(1 psi))
        );
    }
}

#[test]
fn unclear_text_is_refused() {
    use ErrorKind::*;
    refuse::<Length>("5 m", Syntax, "needs its uncertainty");
    refuse::<Length>("5 ± 1 s", DimensionMismatch, "length");
    refuse::<Length>("5 m ± 1 s", DimensionMismatch, "length");
    refuse::<Length>("5 km ± 1", MissingUnit, "the uncertainty has no unit");
    refuse::<Length>("5 ± -1 m", OutOfRange, "never negative");
    refuse::<Length>("5 m ± -1%", OutOfRange, "never negative");
    refuse::<Length>("5 ± m", Syntax, "expected a number");
    refuse::<Length>("(5 ± 1 m", Syntax, "expected `)`");
    refuse::<Length>("5.1(2)3 m", Syntax, "expected a unit");
    refuse::<Length>("5e3(2) m", Syntax, "follows a plain decimal");
    refuse::<Length>("5 ± 1 ft 2 in", Syntax, "in parts");
    refuse::<Length>("1.23 ± 0.02e-5 m", Ambiguous, "could belong to the value too");
    refuse::<Length>("12 ± 2 × 10^3 m", Ambiguous, "could belong to the value too");
    refuse::<Length>("1e999 ± 1 m", OutOfRange, "too large");
    refuse::<Resistance>("10 ± 5% kΩ", Ambiguous, "a share of the value");
    refuse::<Ratio>("1.5 ± 2%", Ambiguous, "a share of the value");
    refuse::<Ratio>("45% ± 2%", Ambiguous, "could be a share");
    refuse::<Temperature>("20 °C ±5%", Ambiguous, "where its scale has its zero");
    refuse::<Power>("20 ± 1 dBm", Ambiguous, "in decibels");
    refuse::<Power>("20 dBm ± 1 dBm", Ambiguous, "in decibels");
    refuse::<EquivalentDose>("2 Sv ± 0.1 Gy", DimensionMismatch, "Gy");
}

#[test]
fn it_prints_the_digits_that_the_uncertainty_supports() {
    for (value, uncertainty, printed) in [
        (9.81, 0.02, "9.81 ± 0.02 m"),
        (9.812345, 0.023456, "9.812 ± 0.023 m"),
        (9.8, 0.1 + 0.2, "9.8 ± 0.3 m"),
        (9.81234, 0.0996, "9.81 ± 0.10 m"),
        (-12345.0, 678.0, "-12350 ± 680 m"),
        (-0.001, 0.5, "0.0 ± 0.5 m"),
        (0.0, 2e-7, "(0 ± 2)e-7 m"),
        (6.6743e-11, 1.5e-15, "(6.67430 ± 0.00015)e-11 m"),
        (5.9722e24, 6e20, "(5.9722 ± 0.0006)e24 m"),
        (1.5, 0.0, "1.5 ± 0 m"),
        (1.5, 1e-30, "1.5 ± 1e-30 m"),
    ] {
        let measured = Measured::new(unit!(m).of(value), unit!(m).of(uncertainty));
        assert_eq!(measured.to_string(), printed);
        assert!(read::<Length>(printed).0.is_close_abs(measured.value, measured.uncertainty / 2.0));
    }
    assert_eq!(Measured::new(f64::NAN, f64::INFINITY).to_string(), "NaN ± inf");

    let air: Measured<Temperature> = "20.04 ± 0.5 °C".parse().unwrap();
    assert_eq!(
        format!("[{air:>15}] [{air:.2}] [{air:?}]"),
        "[  293.2 ± 0.5 K] [293.19 ± 0.50 K] [293.19 ± 0.5 K]"
    );
    assert_eq!(air.display(unit!(degF)).to_string(), "68.1 ± 0.9 degF");
    let humidity: Measured<Ratio<f32>> = "0.45(2)".parse().unwrap();
    assert_eq!(humidity.display(unit!("%")).to_string(), "(45 ± 2) %");
}

#[test]
fn no_text_panics() {
    let pieces =
        ["5", "0.1", "(", ")", "±", "+/-", " ", "m", "%", "e", "-", "×10^", "½", "°C", ",", "/"];
    let mut random = fastrand::Rng::with_seed(21);
    let mut noise = || -> String {
        (0..random.usize(0..3)).map(|_| pieces[random.usize(..pieces.len())]).collect()
    };
    let mut read = 0;
    for mark in ["±", "("].repeat(3000) {
        let text = format!("{}5{}{mark}{}2{} m", noise(), noise(), noise(), noise());
        match text.parse::<Measured<Length>>() {
            Ok(measured) => {
                assert!(measured.uncertainty >= qty!(0 m), "{text}");
                read += 1;
            }
            Err(error) => assert_eq!(error.text(), Some(&*text), "{error}"),
        }
    }
    assert!(read > 50, "{read}");
}

#[test]
fn an_uncertainty_that_rounds_up_to_a_power_of_ten_has_two_digits() {
    let shown = |uncertainty: f64| Measured::new(5.0, uncertainty).to_string();
    assert_eq!(shown(0.995), "5.0 ± 1.0");
    assert_eq!(shown(0.0996), "5.00 ± 0.10");
    assert_eq!(shown(0.994), "5.00 ± 0.99");
}
