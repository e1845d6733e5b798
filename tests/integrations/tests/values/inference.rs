//! With every feature on, scalar code still needs no annotation.

use units::{Energy, Length, Mass, Velocity, qty, unit};

#[test]
fn a_literal_follows_the_float_beside_it() {
    let (x32, length32): (f32, Length<f32>) = (1.5, qty!(3 m));
    assert_eq!((x32 * qty!(2 m)).get(unit!(m)), 3.0f32);
    assert_eq!((length32 * qty!(2 m)).get(unit!(m ^ 2)), 6.0f32);
    assert_eq!((length32 + qty!(2 m)).get(unit!(m)), 5.0f32);
}

#[test]
fn a_chain_of_products_can_be_read_at_once() {
    let (m, v) = (qty!(2 kg), qty!(3 m/s));
    assert_eq!((0.5 * m * v * v).get(unit!(J)).sqrt(), 3.0);
    assert_eq!((1.0 / qty!(4 s)).get(unit!(Hz)).sqrt(), 0.5);
    let x = 2.0;
    assert_eq!((qty!(x m) * 2.0 / qty!(1 s)).get(unit!(m / s)).sqrt(), 2.0);
    assert_eq!(qty!([3, 4] m).norm().get(unit!(m)), 5.0);
    assert_eq!(qty!([3, 4] m).dot(qty!([1, 0] N)), qty!(3 J));
    assert_eq!(Length::from(qty!(1 m).display(unit!(mm))).abs(), qty!(1 m));
}

#[test]
fn generic_code_needs_no_more_bounds() {
    fn energy<T: units::Float>(mass: Mass<T>, speed: Velocity<T>) -> String {
        let twice: Energy<T> = mass * speed * speed;
        crate::support::json(&twice)
    }
    assert_eq!(energy::<f32>(qty!(2 kg), qty!(3 m/s)), r#""18 J""#);
}
