//! Which float a literal holds.

use std::any::type_name_of_val;
use units::math::{sin, sqrt};
use units::*;

fn float<D, T>(quantity: Quantity<D, T>) -> &'static str {
    type_name_of_val(quantity.as_base())
}

#[test]
fn the_expected_type_decides() {
    const R: Length<f32> = qty!(3 mm);
    const TABLE: [Temperature<f32>; 2] = [qty!(0 degC), qty!(300 K)];
    const AXIS: Length<[f32; 2]> = qty!([1, 0.1] m);
    const READING: f32 = qty!(1 in in mm);
    fn half(length: Length<f32>) -> Option<Length<f32>> {
        if length.is_nan() { Some(qty!(0 m)) } else { Some(length / 2.0) }
    }
    assert_eq!(R.into_base(), 0.003_f32);
    assert_eq!(TABLE.map(Quantity::into_base), [273.15_f32, 300.0]);
    assert_eq!(AXIS.into_base(), [1.0, 0.1_f32]);
    assert_eq!(READING, 25.4);
    assert_eq!(half(qty!(6 mm)), Some(R));
    assert_eq!(R.max(qty!(1 m)).get(unit!(mm)), 1000.0_f32);
}

#[test]
fn an_operand_decides() {
    let (r, x) = (qty!(3f32 m), 2.0_f32);
    let results = [
        float(r + qty!(1 m)),
        float(r * qty!(1 s)),
        float(2.0 * r),
        float(qty!(x m)),
        float(qty!(1 m + r)),
        float(qty!(2 * r)),
        float(qty!(x * 2 m)),
        float(qty!((2 m) * x)),
        float(qty!(2 m * 3 s / x.abs() s)),
        float(qty!((1 m + r) * 2 kg - 1 kg*m)),
        float(qty!(sqrt(r * 3 m))),
        float(qty!(2 m * sin(x rad))),
        float(qty!([x, 1] m).at(0)),
    ];
    assert_eq!(results, ["f32"; 13]);
    assert!(r > qty!(2 m) && r == qty!(3 m));
    assert!(qty!(2 m < r && r < 4 m && 3 m == r && 1 m + 1 m != r));
    assert!(qty!(if 2 m <= r { r in m > 2 } else { false }));
}

#[test]
fn otherwise_it_is_an_f64_with_no_annotation() {
    let (x, mass) = (2.0, qty!(70 kg));
    assert_eq!((0.5 * mass).get(unit!(kg)).sqrt(), 35_f64.sqrt());
    assert_eq!(qty!(x m).get(unit!(cm)).abs(), 200.0);
    assert_eq!(qty!((2 m) * x).get(unit!(m)).sqrt(), 2.0);
    assert_eq!(qty!(1 km in m).log10(), 3.0);
    assert_eq!(float(qty!([1, 2] m).norm()), "f64");
    assert!(qty!(1 m < 1.000_000_000_1 m));
}

#[test]
fn an_f32_is_rounded_once() {
    // This is just above the midpoint of two `f32`s, and its nearest `f64` is that midpoint.
    const ONCE: Length<f32> = qty!(1.000_000_059_604_644_775_390_626 m);
    assert_eq!(ONCE.into_base(), 1.0 + f32::EPSILON);
    assert_eq!(qty!(1.000_000_059_604_644_775_390_626 m).to_f32().into_base(), 1.0);
    assert_eq!("1.000000059604644775390626 m".parse::<Length<f32>>().unwrap(), ONCE);
}

#[test]
fn casts() {
    let single = qty!(0.1 m).to_f32();
    assert_eq!(single.into_base(), 0.1_f32);
    assert_eq!(single.to_f64().into_base(), f64::from(0.1_f32));
    assert_eq!(Length::<f64>::from(single), single.to_f64());
    assert_eq!(qty!([0.5, 2] m).to_f32().to_f64(), qty!([0.5, 2] m));
    assert_eq!([float(qty!(1f64 m)), float(qty!(5 ft 2f32 in))], ["f64", "f32"]);
}
