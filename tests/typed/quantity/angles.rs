//! Trigonometry, and the way between angular and linear motion.

use crate::assert_close;
use std::f64::consts::TAU;
use units::math::*;
use units::*;

#[test]
fn trigonometry() {
    let near = |a: f64, b: f64| (a - b).abs() < 1e-15;
    assert!(near(qty!(30 degrees).sin(), 0.5) && near(sin(qty!(1/12 turn)), 0.5));
    assert!(near(qty!(60 degrees).cos(), 0.5) && near(cos(qty!(200 gon)), -1.0));
    assert!(near(qty!(45 degrees).tan(), 1.0) && near(tan(qty!(-2700 arcmin)), -1.0));
    assert_eq!(sin_cos(qty!(1 rad)), (1_f64.sin(), 1_f64.cos()));
}

#[test]
fn inverses_give_angles() {
    let half = qty!(1 m) / qty!(2 m);
    assert_close!(half.asin(), qty!(30 degrees));
    assert_close!(acos(half), qty!(60 degrees));
    assert_close!(atan(1.0), qty!(45 degrees));
    assert_close!(qty!(1 m).atan2(qty!(-100 cm)), qty!(135 degrees));
    assert_close!(atan2(-1.0, 0.0), qty!(-90 degrees));
    assert_close!(qty!(-90 degrees).rem_euclid(qty!(1 turn)), qty!(270 degrees));
}

#[test]
fn angular_and_linear_motion() {
    let (spin, radius) = (qty!(60 rpm), qty!(0.5 m));
    let rim: Velocity = spin.to_linear(radius);
    assert_close!(rim, qty!((TAU / 2) m/s));
    assert_close!(rim.to_angular(radius), spin);
    assert_eq!(qty!(2 rad).to_linear(radius), qty!(1 m));
    assert_eq!(qty!(4 rad/s^2).to_linear(radius), qty!(2 m/s^2));

    let frequency: Frequency = spin / qty!(1 turn);
    assert_close!(frequency, qty!(1 Hz));
    let power: Power = qty!(5252 ft*lbf) * qty!(1 rpm).per_radian();
    assert!(power.is_close_rel(qty!(1 hp), 1e-4));
    assert_eq!(qty!(3 Hz).times_radian(), qty!(3 rad/s));
}
