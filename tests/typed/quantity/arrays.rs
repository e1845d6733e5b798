//! Quantities that hold arrays.

use units::*;

const A: Length<[f64; 3]> = qty!([1, 2, 2] m);
const B: Length<[f64; 3]> = qty!([4, 8, -2] m);

#[test]
fn arithmetic_is_element_wise() {
    assert_eq!([A + B, B - A, -A], [qty!([5, 10, 0] m), qty!([3, 6, -4] m), qty!([-1, -2, -2] m)]);
    assert_eq!([A * 2.0, 2.0 * A, A / 0.5], [qty!([2, 4, 4] m); 3]);
    assert_eq!((A * B, B / A), (qty!([4, 16, -4] m^2), qty!([400, 400, -100] %)));
    assert_eq!((A / qty!(2 s), qty!(2 kg) * A), (qty!([0.5, 1, 1] m/s), qty!([2, 4, 4] kg*m)));
    assert_eq!(2.0 / A, qty!([2, 1, 1] 1/m));
    assert_eq!([A, B, A].iter().sum::<Length<_>>(), qty!([6, 12, 2] m));

    let mut x = Length::<[f64; 3]>::default();
    x += B;
    x -= A;
    x *= 2.0;
    assert_eq!(x, qty!([6, 12, -8] m));
}

#[test]
fn products_and_norms() {
    let force = qty!([0, 0, 10] N);
    let (work, torque): (Energy, Torque<[f64; 3]>) = (force.dot(A), A.cross(force));
    assert_eq!((work, torque), (qty!(20 J), qty!([20, -10, 0] N*m)));
    assert_eq!(A.cross(B), qty!([-20, 10, 0] m^2));
    assert_eq!((A.norm(), A.norm_squared()), (qty!(3 m), qty!(9 m^2)));
    assert_eq!((A / A.norm() * 3.0).value(), [1.0, 2.0, 2.0]);
    assert_eq!(qty!([3f32, 4] m).norm().into_base(), 5_f32);
}

#[test]
fn elements() {
    let mut x = A;
    x.set(2, qty!(1 km));
    let [a, b, c] = x.to_array();
    assert_eq!([x.at(0), x.at(1), x.at(2)], [qty!(1 m), qty!(2 m), qty!(1 km)]);
    assert_eq!(Length::from([a, b, c]), x);
    assert_eq!(x.iter().sum::<Length>(), qty!(1003 m));
    assert_eq!(x.into_iter().next_back(), Some(c));
    assert_eq!(x.get(unit!(cm)), [100.0, 200.0, 100_000.0]);
}

#[test]
#[should_panic(expected = "index out of bounds")]
fn an_element_past_the_end_panics() {
    let _ = A.at(3);
}

#[test]
fn temperatures() {
    let rise = qty!([300, 310] K) - qty!([290, 290] K);
    assert_eq!(rise, qty!([18, 36] delta_degF));
    assert_eq!(qty!([0, 100] degC).display(unit!("°F")).to_string(), "[32, 212] °F");
}
