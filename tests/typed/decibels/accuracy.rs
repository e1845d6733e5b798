//! How near levels come to their true values.

use super::reference::{exact, ten_to};
use fastrand::Rng;
use num_rational::BigRational;
use units::{Gain, Kind, Quantity, Unit, convert, converter, qty, unit};

/// A level by its definition. The reference is squared, since that of dBu is a root.
struct Scale {
    per_decade: f64,
    reference_squared: BigRational,
}

impl Scale {
    /// The square of the value in base units at a reading.
    fn squared(&self, reading: f64) -> BigRational {
        ten_to(&(exact(reading) * exact(2.0) / exact(self.per_decade))) * &self.reference_squared
    }

    /// Whether the true value at `reading` is between the floats on either side of `value`.
    fn has_value(&self, reading: f64, value: f64) -> bool {
        let [low, high] = [value.next_down(), value.next_up()].map(|x| exact(x).pow(2));
        (low..high).contains(&self.squared(reading))
    }

    /// Whether the true level of `value` is between the floats on either side of `reading`.
    fn has_reading(&self, value: f64, reading: f64) -> bool {
        let [low, high] = [reading.next_down(), reading.next_up()].map(|x| self.squared(x));
        (low..high).contains(&exact(value).pow(2))
    }
}

fn scale(per_decade: f64, above: f64, below: f64) -> Scale {
    Scale { per_decade, reference_squared: exact(above) / exact(below) }
}

/// Readings from a hair above zero to the ends of the range of `f64`.
fn random_reading(random: &mut Rng) -> f64 {
    (random.f64() * 2.0 - 1.0) * [1e-3, 1.0, 10.0, 200.0, 2800.0][random.usize(..5)]
}

fn check<D: Kind>(unit: Unit<D>, base: &str, scale: &Scale) {
    let mut random = Rng::with_seed(14);
    let (from, to) =
        (converter(unit.symbol(), base).unwrap(), converter(base, unit.symbol()).unwrap());
    for _ in 0..120 {
        let reading = random_reading(&mut random);
        let value = unit.of(reading).into_base();
        assert!(scale.has_value(reading, value), "{reading} {unit} gave {value:e}");
        let found = Quantity::<D>::from_base(value).get(unit);
        assert!(scale.has_reading(value, found), "{value:e} gave {found} {unit}");
        assert_eq!((from.apply(reading), to.apply(value)), (value, found));

        // Text with every digit of the float has the same true answer.
        let text = convert(&format!("{reading:.80} {unit}"), base).unwrap();
        assert!(scale.has_value(reading, text), "{reading} {unit} as text gave {text:e}");
        let text = convert(&format!("{value:.60e} {base}"), unit.symbol()).unwrap();
        assert!(scale.has_reading(value, text), "{value:e} as text gave {text} {unit}");
    }
}

#[test]
fn a_level_is_within_one_unit_in_the_last_place() {
    check(unit!(dBW), "W", &scale(10.0, 1.0, 1.0));
    check(unit!(dBm), "W", &scale(10.0, 1.0, 1e6));
    check(unit!(dBu), "V", &scale(20.0, 3.0, 5.0));
    check(unit!(dB SPL), "Pa", &scale(20.0, 4.0, 1e10));
}

#[test]
fn a_gain_is_within_two_units_in_the_last_place() {
    let mut random = Rng::with_seed(14);
    for _ in 0..300 {
        let (gain, volts) = (random_reading(&mut random), random.f64() + 0.5);
        let scale = Scale { per_decade: 20.0, reference_squared: exact(volts).pow(2) };
        let out = (qty!(volts V) + qty!(gain dB)).into_base();
        let is_near = [out.next_down(), out.next_up()].iter().any(|&x| scale.has_value(gain, x));
        assert!(is_near || scale.has_value(gain, out), "{volts} V + {gain} dB gave {out:e}");
        let found = qty!(out V).gain_over(qty!(volts V)).into_base();
        assert!(scale.has_reading(out, found), "{out:e} over {volts} gave {found}");
    }
}

#[test]
fn whole_decades_are_exact() {
    for decade in -300..=300 {
        let float = |digits, decade| format!("{digits}e{decade}").parse::<f64>().unwrap();
        let (tens, watts, pascals) =
            (f64::from(decade) * 10.0, float(1, decade - 3), float(2, decade - 5));
        assert_eq!((qty!(tens dBm).into_base(), qty!(watts W in dBm)), (watts, tens));
        assert_eq!(qty!((2.0 * tens) dB SPL).into_base(), pascals);
        assert_eq!(qty!(pascals Pa in dB SPL), 2.0 * tens);
        assert_eq!(convert(&format!("{tens} dBm"), "W"), Ok(watts));
        assert_eq!(convert(&format!("{watts:e} W"), "dBm"), Ok(tens));
        assert_eq!(qty!(tens dB).power_ratio(), float(1, decade));
        assert_eq!(Gain::from_power_ratio(float(1, decade)), qty!(tens dB));
    }
}

#[test]
fn a_level_with_a_few_decimals_comes_back_as_typed() {
    fn check<D: Kind>(unit: Unit<D>, number: &str) {
        let text = format!("{number} {unit}");
        let (double, single) = (number.parse::<f64>().unwrap(), number.parse::<f32>().unwrap());
        for quantity in [text.parse::<Quantity<D>>().unwrap(), unit.of(double)] {
            assert_eq!(
                (quantity.get(unit), quantity.display(unit).to_string()),
                (double, text.clone())
            );
        }
        for quantity in [text.parse::<Quantity<D, f32>>().unwrap(), unit.of(single)] {
            assert_eq!(
                (quantity.get(unit), quantity.display(unit).to_string()),
                (single, text.clone())
            );
        }
    }
    let mut random = Rng::with_seed(14);
    for _ in 0..1000 {
        let limit = [1000, 20_000, 200_000][random.usize(..3)];
        let number = (f64::from(random.i32(-limit..limit)) / 1000.0).to_string();
        check(unit!(dBm), &number);
        check(unit!(dBu), &number);
    }
}
