//! An interval that rounds outwards, as a user would define it. It is not even `Copy`.

use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};
use units::number::{Logarithm, Number};
use units::{Length, Temperature, Velocity, qty, unit};

#[derive(Clone, Debug, PartialEq)]
struct Interval(f64, f64);

impl Interval {
    fn around(ends: [f64; 4]) -> Self {
        let (low, high) = (ends.into_iter().reduce(f64::min), ends.into_iter().reduce(f64::max));
        Self(low.unwrap().next_down(), high.unwrap().next_up())
    }

    fn map(self, rising: fn(f64) -> f64) -> Self {
        Self::around([self.0, self.0, self.1, self.1].map(rising))
    }

    /// Whether the real number that is nearest to `value` is inside, and little else is.
    fn pins(&self, value: f64) -> bool {
        self.0 < value && value < self.1 && self.1 - self.0 < value.abs() * 1e-13
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Interval {
            type Output = Self;

            fn $method(self, Self(c, d): Self) -> Self {
                let Self(a, b) = self;
                Self::around([a.$method(c), a.$method(d), b.$method(c), b.$method(d)])
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.1, -self.0)
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2}..{:.2}", self.0, self.1)
    }
}

impl Number for Interval {
    const EXACT_FACTORS: bool = true;
    const LOGARITHM: Option<Logarithm<Self>> =
        Some(Logarithm { log10: |x| x.map(f64::log10), exp10: |x| x.map(|x| 10f64.powf(x)) });

    fn constant(value: f64) -> Self {
        Self(value, value)
    }
}

#[test]
fn a_conversion_encloses_the_true_value() {
    let one = || Interval::constant(1.0);
    assert!(unit!(ft).of(one()).into_base().pins(0.3048));
    assert!(unit!(psi).of(one()).into_base().pins(qty!(1 psi).into_base()));
    assert!(unit!(degrees).of(one()).into_base().pins(qty!(1 degree).into_base()));
    assert!(unit!(amu).of(one()).into_base().pins(qty!(1 amu).into_base()));
    assert!(unit!(km).of(one()).get(unit!(mi)).pins(qty!(1 km in mi)));
}

#[test]
fn a_literal_encloses_its_exact_value() {
    let speed: Velocity<Interval> = qty!(-1 km/h);
    assert!(speed.into_base().pins(-1.0 / 3.6));
}

#[test]
fn arithmetic_temperatures_and_printing() {
    let side: Length<Interval> = unit!(m).of(Interval(2.0, 3.0));
    assert_eq!((&side * &side + qty!(1 m^2)).to_string(), "5.00..10.00 m^2");
    assert_eq!(side.clone().powi::<-1>().to_string(), "0.33..0.50 /m");
    let room: Temperature<Interval> = unit!(degF).of(Interval(68.0, 77.0));
    assert_eq!(room.display(unit!("°C")).to_string(), "20.00..25.00 °C");
    assert_eq!((room - qty!(0 degC)).get(unit!(delta_degF)).to_string(), "36.00..45.00");
}

#[test]
fn decibels() {
    let power = unit!(dBm).of(Interval(30.0, 40.0));
    assert_eq!(power.to_string(), "1.00..10.00 W");
    assert_eq!((power + qty!(3 dB)).display(unit!(dBW)).to_string(), "3.00..13.00 dBW");
}
