//! Prepared conversions, and the bounds on their error.

use crate::support::{kind, nearest, rational, registry};
use num_rational::BigRational;
use num_traits::Signed;
use unit_core::{ErrorKind, converter};

fn last_place(value: f64) -> BigRational {
    BigRational::from_float(value.abs().next_up() - value.abs()).unwrap()
}

/// Checks `value * scale + shift` to `places` units in the last place of the result or the shift.
#[track_caller]
fn check(from: &str, to: &str, scale: &str, shift: &str, places: &str) {
    let (prepared, rng) = (converter(from, to).unwrap(), &mut fastrand::Rng::with_seed(3));
    let (scale, shift, places) = (rational(scale), rational(shift), rational(places));
    // Half of the values lie near the target's zero, where the shift cancels.
    let zero = nearest(&(-&shift / &scale));
    for i in 0..150 {
        let value = (rng.f64() - 0.5) * 10f64.powi(rng.i32(-9..9)) + zero * f64::from(i % 2);
        let truth = BigRational::from_float(value).unwrap() * &scale + &shift;
        let error = (BigRational::from_float(prepared.apply(value)).unwrap() - &truth).abs();
        let size = nearest(&truth).abs().max(nearest(&shift).abs());
        assert!(error <= &places * last_place(size), "{value} {from} in {to}");
    }
}

#[test]
fn without_an_offset_it_is_within_one_and_a_half_last_places() {
    check("gallons", "liters", "3.785411784", "0", "1.5");
    check("m", "ft", "1/0.3048", "0", "1.5");
    check("pounds", "kg", "0.45359237", "0", "1.5");
    check("km/h", "knots", "1/1.852", "0", "1.5");
    check("K", "°R", "1.8", "0", "1.5");
}

#[test]
fn with_an_offset_it_is_within_four_last_places() {
    check("°F", "°C", "5/9", "-160/9", "4");
    check("°C", "°F", "1.8", "32", "4");
    check("K", "°F", "1.8", "-459.67", "4");
    check("°F", "K", "5/9", "2298.35/9", "4");
    check("barg", "kPa", "100", "101.325", "4");
}

#[test]
fn the_familiar_temperatures_come_out_whole() {
    let (there, back) = (converter("degF", "degC").unwrap(), converter("C", "F").unwrap());
    for (fahrenheit, celsius) in [(32.0, 0.0), (212.0, 100.0), (-40.0, -40.0), (68.0, 20.0)] {
        assert_eq!((there.apply(fahrenheit), back.apply(celsius)), (celsius, fahrenheit));
    }
}

#[test]
fn a_slice_gets_what_each_number_would() {
    for (from, to) in [("m", "ft"), ("°F", "°C"), ("°C", "°F")] {
        let prepared = converter(from, to).unwrap();
        let values = [0.0, -0.0, 1.1, -7e300, f64::INFINITY, f64::MAX, 5e-324, 32.0, -40.0, 98.6];
        let mut column = values;
        prepared.apply_slice(&mut column);
        assert_eq!(column.map(f64::to_bits), values.map(|value| prepared.apply(value).to_bits()));
        assert!(prepared.apply(f64::NAN).is_nan());
    }
}

#[test]
fn units_that_do_not_fit_are_refused_when_it_is_made() {
    assert_eq!(kind(converter("m", "s")), ErrorKind::DimensionMismatch);
    assert_eq!(kind(converter("°C", "Δ°C")), ErrorKind::Scale);
    assert_eq!(kind(converter("Qm^6", "qm^6")), ErrorKind::OutOfRange);
    assert_eq!(kind(converter("qm^5*pm", "Qm^5*m")), ErrorKind::OutOfRange);
}

#[test]
fn a_registry_makes_one_for_its_own_units() {
    let brew = registry("@import builtin\nkeg: 15.5 gallons");
    assert_eq!(brew.converter("keg", "gallons").unwrap().apply(2.0), 31.0);
}
