//! A type of SIMD lanes, as a user would define it. It has no order.

use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};
use units::number::Number;
use units::{Energy, Length, Temperature, Unit, dim, qty, unit};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Lanes([f32; 4]);

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Lanes {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self([0, 1, 2, 3].map(|lane| self.0[lane].$method(other.0[lane])))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Lanes {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl fmt::Display for Lanes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, f)
    }
}

impl Number for Lanes {
    const EXACT_FACTORS: bool = false;

    fn constant(value: f64) -> Self {
        Self([value as f32; 4])
    }
}

const SOME: Lanes = Lanes([1.0, 2.5, -40.0, 0.0]);

#[test]
fn each_lane_converts_as_its_float_does() {
    fn check<D: units::Kind>(unit: Unit<D>) {
        let quantity = unit.of(SOME);
        assert_eq!(quantity.into_base().0, SOME.0.map(|x| unit.of(x).into_base()));
        assert_eq!(quantity.get(unit).0, SOME.0.map(|x| unit.of(x).get(unit)));
    }
    check(unit!(km));
    check(unit!(mm));
    check(unit!(psi));
    check(unit!(degF));
}

#[test]
fn a_factor_may_be_past_the_range_of_the_lanes() {
    const VAST: Unit<dim::Area> = unit!(Qm * Zm);
    let area = VAST.of(Lanes::constant(1e-30));
    assert!((area.into_base().0[0] / 1e21 - 1.0).abs() < 1e-6, "{area}");
    assert!((area.get(VAST).0[0] / 1e-30 - 1.0).abs() < 1e-6);
}

#[test]
fn arithmetic() {
    let speed = unit!(m / s).of(SOME);
    let mut energy: Energy<Lanes> = speed.squared() * qty!(4 kg) / Lanes::constant(2.0);
    energy += qty!(1 J);
    assert_eq!(energy.get(unit!(J)), Lanes([3.0, 13.5, 3201.0, 1.0]));
    assert_eq!([energy, -energy].iter().sum::<Energy<Lanes>>(), Energy::default());
    let arm: Length<[Lanes; 2]> = unit!(m).of([SOME, SOME]);
    assert_eq!(arm.dot(arm), arm.at(0).squared().scale(Lanes::constant(2.0)));
}

#[test]
fn temperatures() {
    let readings: Temperature<Lanes> = qty!(SOME K);
    assert_eq!((readings + qty!(2 delta_K) - readings).get(unit!(delta_K)), Lanes::constant(2.0));
    let mean = Temperature::mean([readings, qty!(100 K)]).unwrap();
    assert_eq!(mean.get(unit!(K)), Lanes([50.5, 51.25, 30.0, 50.0]));
}

#[test]
fn printing_passes_on_the_precision_and_pads_the_whole() {
    let length = unit!(km).of(SOME);
    assert_eq!(length.to_string(), "[1000.0, 2500.0, -40000.0, 0.0] m");
    assert_eq!(format!("{:>25.0}|", length.display(unit!(km))), "        [1, 2, -40, 0] km|");
}

#[test]
#[should_panic = "decibels need a logarithm, and this type of number has none"]
fn a_level_needs_a_logarithm() {
    let _ = unit!(dBm).of(SOME);
}
