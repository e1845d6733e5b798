//! Dual numbers, and typed derivatives.

use num_dual::{Dual, Dual32, Dual64, HyperDual64};
use units::math::{atan2, sin, sqrt};
use units::number::{Number, Real, derivative, second_derivative};
use units::*;

#[test]
fn a_generic_function_and_a_closure() {
    fn drag<T: Real>(v: Velocity<T>) -> Force<T> {
        v * v * qty!(0.4 kg/m).cast::<T>()
    }
    let (force, slope): (Force, Qty![N * s / m]) = derivative(drag, qty!(10 m/s));
    assert_eq!((force, slope), (qty!(40 N), qty!(8 N*s/m)));
    assert_eq!(second_derivative(drag, qty!(10 m/s)).2, qty!(0.8 kg/m));
    assert_eq!(derivative(drag, qty!(10f32 m/s)).1, qty!(8f32 N*s/m));

    let mass = qty!(4 kg);
    let (energy, momentum) = derivative(|v| 0.5 * mass * v * v + qty!(1 J), qty!(3 m/s));
    assert_eq!((energy, momentum), (qty!(19 J), qty!(12 N*s)));
    assert_eq!(derivative(|t| qty!(8 m) / (t * 4.0 / 2.0), qty!(2 s)).1, qty!(-1 m/s^2));
}

#[test]
fn by_a_temperature_and_of_one() {
    fn radiated<T: Real>(t: Temperature<T>) -> Power<T> {
        t.above_absolute_zero().powi::<4>() * qty!(1 W/K^4)
    }
    assert_eq!(second_derivative(radiated, qty!(2 K)), (qty!(16 W), qty!(32 W/K), qty!(48 W/K^2)));
    let (air, lapse) = derivative(|h| qty!(15 degC).cast() - h * qty!(6.5 K/km), qty!(2 km));
    assert!(air.is_close(qty!(2 degC)) && lapse.is_close(qty!(-6.5 K/km)));
}

#[test]
fn no_conversion_drops_the_derivative() {
    let x = Dual64::new(68.0, 1.0);
    let celsius = unit!(degF).of(x).get(unit!(degC));
    assert_eq!(celsius.re, unit!(degF).of(68.0).get(unit!(degC)));
    assert!((celsius.eps - 5.0 / 9.0).abs() < 1e-15);
    assert_eq!(qty!(x km in mm).eps, 1e6);
    let vast = unit!(Qm * Zm).of(Dual32::new(1e-30, 1e-20)).into_base();
    assert!((vast.eps / 1e31 - 1.0).abs() < 1e-6);
    assert_eq!(Length::mean([unit!(m).of(x), qty!(0 m)]).unwrap().into_base().eps, 0.5);
}

#[test]
fn nor_do_decibels() {
    let per_decibel = std::f64::consts::LN_10 / 10.0;
    let close = |a: f64, b: f64| (a / b - 1.0).abs() < 1e-13;
    let power = unit!(dBm).of(Dual64::new(20.0, 1.0));
    assert!(close(power.into_base().re, 0.1) && close(power.into_base().eps, 0.1 * per_decibel));
    let level = power.get(unit!(dBW));
    assert!(close(level.re, -10.0) && close(level.eps, 1.0));
    let (louder, slope) = derivative(|gain| qty!(2 W).cast() + gain, qty!(10 dB));
    assert!(louder.is_close(qty!(20 W)) && slope.is_close(qty!(20 W/dB) * per_decibel));
    assert!(
        derivative(|g| g.power_ratio(), qty!(0 dB)).1.is_close(qty!(1 dB).recip() * per_decibel)
    );
    let (_, slope) = derivative(|v| v.gain_over(qty!(1 V)), qty!(2 V));
    assert!(slope.is_close(qty!(1 dB/V) / per_decibel));
}

/// Each function of `Real`, at `x`.
fn functions<T: Real>(x: T) -> Vec<T> {
    let (two, size) = (T::constant(2.0), x.abs());
    let mut all = vec![size.sqrt(), x.cbrt(), size.ln(), size.log10(), size.log2(), x.exp()];
    all.extend([x.sin(), x.cos(), x.tan(), x.sin_cos().1, x.sinh(), x.cosh(), x.tanh()]);
    all.extend([(x / T::constant(4.0)).asin(), (x / T::constant(4.0)).acos(), x.atan()]);
    all.extend([x.atan2(two), two.atan2(x), x.hypot(two), x.mul_add(x, two), x.recip()]);
    all.extend([x.powi(-3), x.powf(two), size.powf(x), x.rem_euclid(-two), two.copysign(x)]);
    all.extend([x.floor(), x.ceil(), x.round(), x.trunc(), x.signum()]);
    all.extend([x.min(two), x.max(two), x.clamp(-two, two)]);
    all
}

#[test]
fn each_function_agrees_with_that_of_floats_and_with_a_difference_quotient() {
    for x in [-2.7, -0.3, 0.6, 2.4] {
        let (above, below) = (functions(x + 1e-6), functions(x - 1e-6));
        for (i, dual) in functions(Dual64::new(x, 1.0)).into_iter().enumerate() {
            let (value, slope) = (functions(x)[i], (above[i] - below[i]) / 2e-6);
            assert!((dual.re - value).abs() <= 1e-14 * value.abs(), "{i} at {x}: {dual}");
            assert!((dual.eps - slope).abs() <= 1e-6 * (1.0 + slope.abs()), "{i} at {x}: {dual}");
        }
    }
}

#[test]
fn derivatives_exist_wherever_the_function_has_one() {
    let parts = |x: Dual64| (x.re, x.eps);
    let at = |x: f64| Dual64::new(x, 1.0);
    let (bearing, turn) = derivative(|x| atan2(qty!(2 m).cast(), x), qty!(0 m));
    assert_eq!((bearing, turn), (qty!(90 degrees), qty!(-0.5 rad/m)));
    assert_eq!(parts(at(1000.0).tanh()), (1.0, 0.0));
    assert_eq!(parts(at(0.0).tanh()), (0.0, 1.0));
    assert_eq!(parts(at(0.0).powf(Dual64::constant(1.5))), (0.0, 0.0));
    assert_eq!(parts(at(0.0).powf(Dual64::constant(1.0))), (0.0, 1.0));
    assert!((at(3e200).hypot(Dual64::constant(4e200)).eps - 0.6).abs() < 1e-15);
}

#[test]
fn other_dual_numbers_and_nested_ones() {
    fn reach<T: Real>(area: Area<T>, angle: Angle<T>) -> Length<T> {
        sqrt(area).scale(sin(angle))
    }
    let (area, angle) =
        (HyperDual64::from_re(4.0).derivative1(), HyperDual64::from_re(0.0).derivative2());
    assert_eq!(reach(unit!(m ^ 2).of(area), unit!(rad).of(angle)).get(unit!(m)).eps1eps2, 0.25);

    let speed = |t: Time<Dual64>| {
        derivative(|t: Time<Dual<Dual64>>| t.cubed() * qty!(1 m).cast::<Dual<Dual64>>(), t).1
    };
    assert_eq!(derivative(speed, qty!(2 s)).1, qty!(12 m*s));
}

#[test]
fn printing_shows_the_derivative() {
    assert_eq!(unit!(km).of(Dual64::new(2.0, 1.0)).to_string(), "(2000 + 1000ε) m");
    assert_eq!(Length::<[Dual64; 1]>::ZERO.to_string(), "[(0 + 0ε)] m");
}

#[test]
fn a_remainder_keeps_the_derivatives_of_both_sides() {
    let length = |re, eps| unit!(m).of(Dual64::new(re, eps));
    let parts = |left: Length<Dual64>| (left.into_base().re, left.into_base().eps);
    assert_eq!(parts(length(7.0, 1.0) % length(2.0, 0.0)), (1.0, 1.0));
    assert_eq!(parts(length(-7.0, 0.0) % length(2.0, 1.0)), (-1.0, 3.0));
    // The quotient rounds to ten, but only nine fit.
    assert_eq!(parts(length(1.0, 0.0) % length(0.1, 1.0)), (1.0 % 0.1, -9.0));
    let mut left = length(7.0, 1.0);
    left %= length(2.0, 1.0);
    assert_eq!(parts(left), (1.0, -2.0));

    let nested = |re| unit!(m).of(Dual::new(Dual64::new(re, 1.0), Dual64::new(1.0, 0.0)));
    let left = (nested(7.0) % nested(2.0)).into_base();
    assert_eq!((left.re.re, left.re.eps, left.eps.re, left.eps.eps), (1.0, -2.0, -2.0, 0.0));
}

#[test]
fn a_literal_can_be_a_const() {
    const FOOT: Length<Dual64> = qty!(1 ft);
    const ROOM: Temperature<Dual32> = qty!(20 degC);
    const HALF: Ratio<HyperDual64> = qty!(50 percent);
    assert_eq!((FOOT.into_base().re, FOOT.into_base().eps), (0.3048, 0.0));
    assert_eq!((ROOM.into_base().re, HALF.into_base().re), (293.15, 0.5));
}
