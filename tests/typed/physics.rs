//! Textbook formulas, written as a user would, against their known results.

use crate::assert_close;
use std::f64::consts::{PI, TAU};
use units::constants::*;
use units::math::{asin, exp, log10, sin, sqrt};
use units::*;

#[test]
fn a_projectile_flies_as_far_as_the_formula_says() {
    let (speed, angle, step) = (qty!(20 m/s), qty!(30 degrees), qty!(1 ms));
    let gravity = qty!([0, -9.80665] m/s^2);
    let mut velocity = Velocity::from([speed * angle.cos(), speed * angle.sin()]);
    let mut position = Length::<[f64; 2]>::ZERO;
    while position.at(1) >= Length::ZERO {
        position += velocity * step + 0.5 * gravity * step * step;
        velocity += gravity * step;
    }
    let range = speed.squared() * sin(2.0 * angle) / STANDARD_GRAVITY;
    assert_eq!(format!("{range:.2}"), "35.32 m");
    assert!(position.at(0).is_close_abs(range, qty!(2 cm)));
}

#[test]
fn oscillators() {
    let pendulum: Time = qty!(TAU * sqrt((0.9936 m) / STANDARD_GRAVITY));
    assert!(pendulum.is_close_abs(qty!(2 s), qty!(0.1 ms)));

    let omega: AngularVelocity = sqrt(qty!(200 N/m / 0.5 kg)).times_radian();
    assert_close!(qty!(3 cm * sin(omega * (PI / 120) s)), qty!(1.5 cm));

    let resonance: Frequency = qty!(1 / (TAU * sqrt(1 mH * 1 uF)));
    assert_eq!(format!("{:.3}", resonance.display(unit!(kHz))), "5.033 kHz");
}

#[test]
fn circuits() {
    let (r, c) = (qty!(4.7 kohm), qty!(100 uF));
    let charged: Voltage = qty!(5 V * (1 - exp((-470 ms) / (r * c))));
    assert_eq!(format!("{charged:.3}"), "3.161 V");
    assert_eq!(qty!(20 * log10(10 V / 10 mV)).round(), 60.0);

    let warmth = qty!(300 K).above_absolute_zero();
    let noise = sqrt(4.0 * BOLTZMANN_CONSTANT * warmth * qty!(1 kohm));
    assert_eq!(format!("{:.2}", qty!(noise in nV/Hz^(1/2))), "4.07");
}

#[test]
fn light_and_atoms() {
    let photon = PLANCK_CONSTANT * SPEED_OF_LIGHT / qty!(500 nm);
    assert_eq!(format!("{:.4}", qty!(photon in eV)), "2.4797");
    assert_close!(ELECTRON_MASS * SPEED_OF_LIGHT.squared(), qty!(0.510_998_950_69 MeV));

    let sun = qty!(5772 K).above_absolute_zero();
    let shine: Power =
        4.0 * PI * qty!(1 solar_radius).squared() * STEFAN_BOLTZMANN_CONSTANT * sun.powi::<4>();
    assert!(shine.is_close_rel(qty!(3.828e26 W), 1e-5));
    assert_eq!(format!("{:.1}", qty!(asin(1.0 / 1.333) in degrees)), "48.6");
}

#[test]
fn flow_and_heat() {
    let (flow, bore) = (qty!(30 L/min), qty!(25 mm));
    let speed = flow / (PI / 4.0 * bore * bore);
    let reynolds = qty!(speed * bore * 1000 kg/m^3 / 1 cP).value();
    assert_eq!(reynolds.round(), 25465.0);

    let boil: Time = qty!(1.5 kg * 4.184 J/(g*K) * (100 degC - 20 degC) / 2 kW);
    assert_close!(boil, qty!(251.04 s));
}
