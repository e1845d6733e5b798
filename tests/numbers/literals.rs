//! A literal takes its type of number from its place.

use num_complex::Complex;
use num_dual::Dual64;
use units::number::{Number, Real};
use units::{Acceleration, Force, Impedance, Length, Mass, Ratio, Temperature, qty};

fn every_place<T: Real>(a: Length<T>) -> Length<T> {
    let mut b: Length<T> = qty!(1 m);
    b += qty!(2 m);
    if a < qty!(0 m) || a == qty!(7 m) {
        return qty!(0 m);
    }
    (a + qty!(1 m) - qty!(2 m)) * qty!(6 s) / qty!(2 s)
        + b.max(qty!(1 km))
        + qty!(a * 2 kg / 1 kg + 1 m)
}

#[test]
fn in_code_that_is_generic_over_the_number() {
    assert_eq!(every_place(qty!(3 m)), qty!(1013 m));
    assert_eq!(every_place(qty!(3f32 m)), qty!(1013f32 m));
    assert_eq!(every_place::<Dual64>(qty!(3 m)), qty!(1013 m).cast());
}

#[test]
fn with_each_bound() {
    fn warmer<T: Number>(t: Temperature<T>) -> Temperature<T> {
        t + qty!(5 delta_K)
    }
    fn heavier<T: units::Float>(m: Mass<T>) -> Mass<T> {
        m + qty!(1 pounds / standard_gravity)
    }
    assert_eq!(warmer(qty!(300 K)), qty!(305 K));
    assert_eq!(heavier(qty!(0 kg)), qty!(1 lb));
}

#[test]
fn arrays() {
    fn net<T: Real>(mass: Mass<T>, thrust: Acceleration<[T; 2]>) -> Force<T> {
        (mass * (thrust + qty!([0, -10] m/s^2))).norm()
    }
    assert_eq!(net(qty!(2 kg), qty!([3, 14] m/s^2)), qty!(10 N));
}

#[test]
fn a_plain_number_of_the_type_scales_and_is_a_ratio() {
    fn third<T: Real>(mut a: Length<T>) -> Length<T> {
        a *= T::constant(2.0);
        a * T::constant(2.0) / T::constant(3.0) / Ratio::from(T::constant(4.0))
    }
    assert_eq!(third(qty!(9 m)), qty!(3 m));
}

#[test]
fn complex_numbers() {
    const LINE: Impedance<Complex<f32>> = qty!(50 ohm);
    let load = Impedance::from_parts(qty!(3 ohm), qty!(4 ohm));
    assert_eq!((load + qty!(1 ohm)).to_string(), "(4 + 4i) Ω");
    assert_eq!((load * qty!(2 A)).to_string(), "(6 + 8i) V");
    assert_eq!(LINE.re(), qty!(50f32 ohm));
}

#[test]
fn in_a_system_of_its_own() {
    use crate::shop;
    fn with_fee<T: Real>(bill: shop::Money<T>) -> shop::Money<T> {
        bill + shop::qty!(2 dollars)
    }
    assert_eq!(with_fee::<Dual64>(shop::qty!(1 dollar)), shop::qty!(3 dollars).cast());
}
