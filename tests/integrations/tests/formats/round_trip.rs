//! What is written reads back bit for bit.

use crate::support::{field, flat_trips, json, read};
use crate::{brew, shop};
use fastrand::Rng;
use serde::Serialize;
use serde::de::DeserializeOwned;
use units::{Angle, Kind, Length, Pressure, Qty, Quantity, Ratio, Temperature, Volume, dim, qty};

/// The edges of `f64` and `f32`, then floats of any bits, then ordinary ones.
fn numbers(seed: u64, each: usize) -> Vec<f64> {
    let mut rng = Rng::with_seed(seed);
    let edges = [0.0, 5e-324, f64::MIN_POSITIVE, 1e-45, 1e-5, 0.1, 1.0, 273.15, 1e16, 1.8e19];
    let edges = edges.into_iter().chain([f32::MAX.into(), f64::MAX, f64::INFINITY]);
    let mut numbers: Vec<_> = edges.flat_map(|x| [x, -x]).collect();
    for _ in 0..each {
        let ordinary = (rng.f64() - 0.5) * 10f64.powi(rng.i32(-9..12));
        numbers.extend([f64::from_bits(rng.u64(..)), f32::from_bits(rng.u32(..)).into(), ordinary]);
    }
    numbers.retain(|x| !x.is_nan());
    numbers
}

/// Checks the type that `wrap` makes of a number in base units.
fn check<T: Serialize + DeserializeOwned>(seed: u64, wrap: fn(f64) -> T, bits: fn(&T) -> u64) {
    for (i, value) in numbers(seed, 100).into_iter().map(wrap).enumerate() {
        let all = if i < 40 { flat_trips(&value) } else { vec![read(&json(&value))] };
        for back in all {
            assert_eq!(bits(&back), bits(&value), "{}", json(&value));
        }
    }
}

fn check_dimension<D: Kind>(seed: u64) {
    check(seed, Quantity::<D>::from_base, |q| q.into_base().to_bits());
    check(seed, |x| Quantity::<D, f32>::from_base(x as f32), |q| q.into_base().to_bits().into());
}

fn check_type<D: Kind>(seed: u64, _: Quantity<D>) {
    check_dimension::<D>(seed);
}

#[test]
fn usual_units_read_back() {
    check_dimension::<dim::Length>(1);
    check_dimension::<dim::Dimensionless>(2);
    check_dimension::<dim::Temperature>(3);
    check_dimension::<dim::TemperatureDelta>(4);
    check_dimension::<dim::Wavenumber>(5);
    check_dimension::<dim::HeatTransferCoefficient>(6);
    check_type(7, <Qty![kg ^ 2 * m / s ^ 5]>::ZERO);
    check_type(8, <Qty![V / Hz ^ (1 / 2)]>::ZERO);
    check_type(9, <Qty![1 / (kg * K)]>::ZERO);
}

#[test]
fn a_usual_unit_of_another_size_reads_back() {
    check_dimension::<shop::dim::Price>(10);
    assert_eq!(json(&shop::qty!(3.49 USD/gallon)), r#""3.49 dollar/gallon""#);
}

#[test]
fn chosen_units_read_back() {
    macro_rules! check {
        ($seed:literal, $T:ty, $float:ty, $($options:tt)*) => {{
            units::serde_format!(Chosen: $($options)*);
            field!(Field("Chosen", $T));
            check($seed, |x| Field(<$T>::from_base(x as $float)), |field| field.0.into_base().to_bits() as _);
        }};
    }
    check!(11, Length, f64, write(ft));
    check!(12, Length<f32>, f32, write(miles));
    check!(13, Temperature, f64, write("°F"));
    check!(14, Temperature<f32>, f32, write(degC));
    check!(15, Angle, f64, write(deg));
    check!(16, Pressure, f64, write(psig), bare(bar));
    check!(17, Ratio, f64, bare(percent));
    check!(18, Ratio, f64, write(1), bare(ppm));
    check!(19, units::Area, f64, write(L / 100 km));

    field!(Brewed("brew::serde", Volume));
    check(20, |x| Brewed(Volume::from_base(x)), |field| field.0.into_base().to_bits());
}

#[test]
fn typed_numbers_keep_their_digits() {
    units::serde_format!(Fahrenheit: write(degF));
    field!(Reading("Fahrenheit", Temperature));
    let mut rng = Rng::with_seed(21);
    for tenths in (0..200).map(|_| rng.i32(-4000..9000)).chain([0, 320]) {
        let text = format!("\"{} degF\"", f64::from(tenths) / 10.0);
        assert_eq!(json(&read::<Reading>(&text)), text);
    }
}

#[test]
fn numbers_that_are_not_ordinary_have_text() {
    let written =
        [f64::INFINITY, f64::NEG_INFINITY, f64::NAN, -f64::NAN, -0.0].map(Length::from_base);
    assert_eq!(json(&written), r#"["inf m","-inf m","NaN m","NaN m","-0 m"]"#);
    assert!(flat_trips(&Length::from_base(f64::NAN)).iter().all(|q| q.is_nan()));
    assert!(flat_trips(&Ratio::from_base(f32::NAN)).iter().all(|q| q.is_nan()));
    assert_eq!(json(&(qty!(0.1 m) + qty!(0.2 m))), r#""0.30000000000000004 m""#);
}

/// Where two last digits are equally near, either may be written.
#[test]
fn stored_text_is_what_prints_with_every_digit() {
    fn compare<T: units::Float>(number: T) {
        let length = Length::from_base(number);
        let (stored, printed) = (json(&length), format!("\"{length:#}\""));
        let changed = stored.bytes().zip(printed.bytes()).filter(|(a, b)| a != b).count();
        assert!(stored.len() == printed.len() && changed <= 1, "{stored} is not {printed}");
        assert_eq!(read::<Length<T>>(&stored), read(&printed));
    }
    for number in numbers(30, 2000) {
        compare(number);
        compare(number as f32);
    }
}

#[test]
fn text_in_the_usual_unit_is_read_as_any_other_is() {
    fn compare<D: Kind, T: units::Float>(text: &str) {
        let stored = serde_json::from_value::<Quantity<D, T>>(text.into());
        assert_eq!(stored.ok(), text.parse().ok(), "{text}");
    }
    let odd = ["+5", ".5", "5.", "5.e3", "1E5", "007", "1.000", "1e999", "1e-999", "1e39", "1e-46"];
    let words = ["infinity", "+inf", "nan", "", "-", "5 ", "1_0", "0x10", "1e", "1e+3", "7e-324"];
    let random =
        numbers(31, 200).into_iter().filter(|x| x.is_finite()).map(|x| format!("{x:.19e}"));
    for digits in odd.into_iter().chain(words).map(String::from).chain(random) {
        compare::<dim::Length, f64>(&format!("{digits} m"));
        compare::<dim::Length, f32>(&format!("{digits} mm"));
        compare::<dim::Temperature, f32>(&format!("{digits} K"));
        compare::<dim::Wavenumber, f64>(&format!("{digits} /m"));
        compare::<dim::Dimensionless, f64>(&digits);
    }
}
