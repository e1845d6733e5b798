//! The bounds of `units::generic` with other numbers and systems. examples/numerics has their usual uses.

use crate::shop;
use units::generic::{Amount, Integral, Scalar, Slope, Square, exponent, exponents};
use units::number::{Real, derivative};
use units::{Dimension, Length, Per, Quantity, Temperature, Time, Times, dim, qty};

fn euler<T, X: Scalar<T>, Y: Slope<X, T>>(rate: impl Fn(Y) -> Y::Slope, y: Y, from: X, to: X) -> Y {
    y + Y::rise(rate(y), to - from)
}

#[test]
fn a_routine_is_differentiated_through_its_bounds() {
    fn cooled<T: Real>(start: Temperature<T>) -> Temperature<T> {
        let (from, to): (Time<T>, Time<T>) = (qty!(0 s), qty!(1 min));
        euler(|t: Temperature<T>| -(t - qty!(20 degC)) / qty!(4 min), start, from, to)
    }
    assert!(cooled(qty!(100f32 degC)).is_close(qty!(80 degC)));
    assert!(derivative(cooled, qty!(100 degC)).1.is_close(qty!(0.75)));
}

#[test]
fn any_dimension_has_the_bounds() {
    fn step<D: Dimension>(y: Quantity<D>) -> Quantity<D> {
        euler(|y: Quantity<D>| y / qty!(2 s), y, qty!(0 s), qty!(1 s))
    }
    assert_eq!(step(qty!(2 kg^3/m)), qty!(3 kg^3/m));
    let (from, to) = (shop::qty!(0 s), shop::qty!(2 s));
    let saved = euler(|_| shop::qty!(3 dollars/s), shop::qty!(1 dollar), from, to);
    assert_eq!(saved, shop::qty!(7 dollars));
}

#[test]
fn the_bounds_work_side_by_side() {
    fn all<X: Scalar, Y: Slope<X> + Integral<X> + Square>(y: [Y; 2], x: [X; 2]) -> [Y::Change; 3] {
        let (rise, run) = ((y[1] - y[0]) / 2.0 * 2.0, x[1] - x[0]);
        [Y::rise(-(rise / run).abs(), run), Y::average(rise * run, run), Y::root(rise * rise)]
    }
    let changes = all([qty!(300 K), qty!(304 K)], [qty!(1 m), qty!(3 m)]);
    assert_eq!(changes, [qty!(-4 delta_K), qty!(4 delta_K), qty!(4 delta_K)]);
}

#[test]
fn a_scalar_is_limited() {
    fn limited<Y: Scalar>(y: Y, low: Y, high: Y) -> [Y; 3] {
        [y.clamp(low, high), y.min(low), y.max(high)]
    }
    assert_eq!(limited(qty!(9 K), qty!(1 K), qty!(5 K)), [qty!(5 K), qty!(1 K), qty!(9 K)]);
}

#[test]
fn checked_as_names_an_equal_dimension() {
    fn back<A: Dimension, B: Dimension>(
        q: Quantity<Per<Times<A, B>, B>, [f32; 1]>,
    ) -> Quantity<A, [f32; 1]> {
        q.checked_as()
    }
    let length: Length<[f32; 1]> = back::<_, dim::Force>(qty!([2] m));
    assert_eq!(length, qty!([2f32] m));
}

#[test]
fn exponents_give_reduced_units() {
    /// A quantity in units where the length is 2 m, the mass 3 kg and the time 10 s.
    fn reduced<D: Dimension>(quantity: Quantity<D>) -> f64 {
        let sizes = [2.0_f64, 3.0, 10.0].into_iter().zip(const { exponents::<D>() });
        quantity.into_base() / sizes.map(|(size, &power)| size.powf(power)).product::<f64>()
    }
    assert_eq!(reduced(qty!(1 m/s)), 5.0);
    assert_eq!(exponents::<dim::Temperature>(), [0., 0., 0., 0., 1., 0., 0., 0., 0., 0.]);
    assert_eq!(exponent::<units::Sqrt<dim::Frequency>, dim::Time>(), -0.5);
    assert_eq!(exponent::<Per<shop::dim::Money, shop::dim::Mass>, dim::Mass>(), -1.0);
    assert_eq!(exponent::<shop::dim::Money, shop::dim::Money>(), 1.0);
}

#[test]
fn kinds_and_points_have_the_bounds_and_keep_their_types() {
    use units::kinds::{Activity, Torque};
    units::kinds::point!(Altitude: Length);

    let (from, to) = (qty!(0 s), qty!(1 s));
    let left: Activity =
        euler(|a: Activity| -a / qty!(4 s), Activity::from_plain(qty!(8 Hz)), from, to);
    assert_eq!(left.to_plain(), qty!(6 Hz));
    let high = euler(|_| qty!(5 m/s), Altitude::from_origin(qty!(1 km)), from, to);
    assert_eq!(high.above_origin(), qty!(1005 m));
    assert_eq!(derivative(|h| qty!(2 Pa/m) * h.above_origin(), high).1, qty!(2 Pa/m));

    fn back<A: Dimension>(a: Quantity<A>) -> Quantity<A> {
        (a * qty!(2 s) / qty!(1 s)).checked_as()
    }
    assert_eq!(back(Torque::from_plain(qty!(1 J))), Torque::from_plain(qty!(2 J)));
}
