//! What a float can do.

use crate::assert_close;
use units::*;

#[test]
fn signs_and_bounds() {
    let (a, b, nan) = (qty!(-3 m), qty!(4 m), qty!(f64::NAN m));
    assert_eq!((a.abs(), a.signum(), b.copysign(qty!(-1 s))), (qty!(3 m), -1.0, qty!(-4 m)));
    assert_eq!([a.min(b), a.max(b), a.min(nan), nan.max(b)], [a, b, a, b]);
    assert_eq!([qty!(-1 km), qty!(1 m), qty!(1 km)].map(|x| x.clamp(a, b)), [a, qty!(1 m), b]);
    assert_eq!((a.rem_euclid(b), a.rem_euclid(-b)), (qty!(1 m), qty!(1 m)));
    assert_eq!((a.midpoint(b), a.lerp(b, 1.0), a.lerp(b, 0.25)), (qty!(0.5 m), b, qty!(-1.25 m)));
    assert!(a.is_sign_negative() && b.is_sign_positive() && a.is_finite() && !a.is_nan());
    assert!(nan.is_nan() && nan.signum().is_nan() && Length::<f64>::INFINITY.is_infinite());
    assert_eq!(math::abs(a), qty!(3 m));
}

#[test]
fn powers_and_roots() {
    let x = qty!(2 m);
    assert_eq!((x.squared(), x.cubed(), x.recip()), (qty!(4 m^2), qty!(8 L * 1000), qty!(0.5 1/m)));
    assert_eq!((x.powi::<5>(), x.powi::<-3>()), (qty!(32 m^5), qty!(0.125 m^-3)));
    assert_eq!((x.powi::<0>(), x.powi::<1>()), (qty!(1), x));
    assert_eq!((qty!(4 m^2).sqrt(), qty!(8 m^3).cbrt(), qty!(-8 m^3).cbrt()), (x, x, -x));
    assert_eq!(qty!(3 m).hypot(qty!(4 m)), qty!(5 m));
    assert_eq!(math::hypot(qty!(3 m), qty!(4 m)), math::cbrt(qty!(125 m^3)));
}

#[test]
fn half_exponents() {
    let density: Qty![V / Hz ^ (1 / 2)] = qty!(4 nV/Hz^(1/2));
    assert_close!(density * qty!(100 Hz).sqrt(), qty!(40 nV));
    assert_close!(density.squared(), qty!(16e-18 V^2/Hz));
    let toughness: Qty![Pa * m ^ 0.5] = qty!(50 MPa) * qty!(4 m).sqrt();
    assert_eq!(qty!(toughness in MPa*m^(1/2)), 100.0);
    assert_eq!(qty!(8 m^(3/2)).cbrt(), qty!(2 m^(1/2)));
}

#[test]
fn mul_add_rounds_once() {
    let (speed, time, start) = (qty!(0.1 m/s), qty!(10 s), qty!(-1 m));
    assert_eq!(speed * time + start, qty!(0 m));
    assert_eq!(speed.mul_add(time, start).into_base(), 2_f64.powi(-54));
    assert_eq!(start.mul_add(3.0, start), qty!(-4 m));
}

#[test]
fn sorting() {
    let mut lengths = [qty!(1 m), qty!(f64::NAN m).abs(), qty!(1 ft), qty!(-1 km), qty!(1 yd)];
    lengths.sort_by(Length::total_cmp);
    assert_eq!(lengths[..4], [qty!(-1 km), qty!(1 ft), qty!(1 yd), qty!(1 m)]);
}

#[test]
fn closeness() {
    let (x, infinite) = (qty!(1 m), Length::INFINITY);
    assert!(x.is_close(qty!(1 m + 0.5 nm)) && !x.is_close(qty!(1 m + 2 nm)));
    assert!(x.to_f32().is_close(qty!(1 m + 5 um)) && !x.to_f32().is_close(qty!(1 m + 20 um)));
    assert!(x.is_close_rel(qty!(1 yd), 0.09) && !x.is_close_rel(qty!(1 yd), 0.08));
    assert!(x.is_close_abs(qty!(1 yd), qty!(9 cm)) && !x.is_close_abs(qty!(1 yd), qty!(8 cm)));
    assert!(infinite.is_close(infinite) && !infinite.is_close(x) && !infinite.is_close(-infinite));
    assert!(!qty!(f64::NAN m).is_close(qty!(f64::NAN m)));
}

#[test]
fn rounding_in_a_unit() {
    let feet = unit!(ft);
    let all = |x: Length| {
        [x.round_to(feet), x.floor_to(feet), x.ceil_to(feet), x.trunc_to(feet)]
            .map(|whole| whole.display(feet).to_string())
    };
    assert_eq!(all(qty!(1 m)), ["3 ft", "3 ft", "4 ft", "3 ft"]);
    assert_eq!(all(qty!(-42 in)), ["-4 ft", "-4 ft", "-3 ft", "-3 ft"]);
    assert_close!(qty!(21.4 degC).round_to(unit!(degF)), qty!(71 degF));
    // A whole number stays itself, whichever way its conversion was rounded.
    for inches in (0..2000).map(|feet| f64::from(feet * 12)) {
        let x = qty!(inches inch);
        assert_eq!(x.floor_to(feet), x.ceil_to(feet), "{inches} in");
    }
}

#[test]
fn functions_of_plain_numbers() {
    let (ratio, x) = (qty!(1 m / 2 m), 0.5_f64);
    assert_eq!(
        [ratio.exp(), ratio.ln(), ratio.log10(), ratio.log2()],
        [x.exp(), x.ln(), x.log10(), -1.0]
    );
    assert_eq!([ratio.sinh(), ratio.cosh(), ratio.tanh()], [x.sinh(), x.cosh(), x.tanh()]);
    assert_eq!([math::exp(ratio), math::ln(x)], [x.exp(), x.ln()]);
    assert_eq!(ratio.powf(-3.0), 8.0);
}

#[test]
fn rounding_a_large_f32_keeps_to_its_fraction() {
    assert_eq!(qty!(500_000.4f32 m).round_to(unit!(m)), qty!(500_000f32 m));
    assert_eq!(qty!(500_000.9f32 m).floor_to(unit!(m)), qty!(500_000f32 m));
    assert_eq!(qty!(3_000_000.25f32 m).ceil_to(unit!(m)), qty!(3_000_001f32 m));
    assert_eq!(qty!(500_000.9f32 km).floor_to(unit!(km)), qty!(500_000f32 km));
    assert_eq!(qty!(3f32 ft).floor_to(unit!(in)), unit!(in).of(36.0));
}
