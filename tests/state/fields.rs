//! Each sort of field.

use crate::{Track, market, shop};
use nalgebra::{Matrix2x3, RowVector3, Vector2, Vector3};
use units::kinds::{self, GaugePressure};
use units::state::{Change, Covariance, Matrix, Rate, State};
use units::{Angle, Length, Power, Temperature, Time, Velocity, qty, unit};

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Robot {
    place: Length<Vector3<f64>>,
    wheels: Angle<[f64; 2]>,
    slip: f64,
    arm: Track,
}

#[test]
fn vectors_and_inner_states_are_blocks() {
    let block = Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    let inner = Matrix::<Track, Track>::identity().with(Track::x, Track::v, qty!(7 s));
    let m = Matrix::<Robot, Robot>::zero()
        .with(Robot::wheels, Robot::place, unit!(rad / m).of(block))
        .with(Robot::slip, Robot::place, unit!(1 / m).of(RowVector3::new(1.0, 0.0, 1.0)))
        .with(Robot::place, Robot::slip, unit!(m).of(Vector3::new(2.0, 4.0, 6.0)))
        .with(Robot::arm, Robot::arm, inner);
    assert_eq!(m.get(Robot::wheels, Robot::place).get(unit!(rad / m)), block);
    assert_eq!(m.get(Robot::arm, Robot::arm), inner);
    assert_eq!(m.get(Robot::arm.then(Track::x), Robot::arm.then(Track::v)), qty!(7 s));

    let robot = Robot {
        place: unit!(m).of(Vector3::new(1.0, 0.0, 2.0)),
        wheels: qty!([0.0, 0.0] rad),
        slip: 0.5,
        arm: Track { x: qty!(1 m), v: qty!(2 m/s) },
    };
    let expected = Robot {
        place: unit!(m).of(Vector3::new(1.0, 2.0, 3.0)),
        wheels: qty!([7.0, 16.0] rad),
        slip: 3.0,
        arm: Track { x: qty!(15 m), v: qty!(2 m/s) },
    };
    assert_eq!(m * robot, expected);

    let p = Covariance::from_deviations(expected);
    let arm: Covariance<Track> = p.get(Robot::arm, Robot::arm);
    assert_eq!(arm.deviations(), expected.arm);
    assert_eq!(p.get(Robot::wheels, Robot::wheels).element(1, 1), qty!(256 rad^2));
    assert_eq!(p.deviation(Robot::place), expected.place);
}

#[test]
fn a_state_adds_subtracts_and_scales() {
    let (a, b) = (Track { x: qty!(1 m), v: qty!(2 m/s) }, Track { x: qty!(4 m), v: qty!(8 m/s) });
    assert_eq!((2.0 * a + b / 2.0 - a * 3.0).v, qty!(2 m/s));
    assert_eq!(-(a - b), a * 3.0);
    let mut c = a;
    c += b;
    c *= 2.0;
    c -= a;
    c /= 9.0;
    assert_eq!(c, a);
}

#[test]
fn a_field_may_hold_a_vector_of_glam() {
    #[derive(Clone, Copy, State)]
    struct Body {
        place: Length<glam::Vec2>,
        speed: Velocity<f32>,
    }
    let body = Body { place: unit!(m).of(glam::vec2(1.0, 2.0)), speed: qty!(3 m/s) };
    let m = Matrix::<Body, Body>::identity().with(
        Body::place,
        Body::speed,
        unit!(s).of(Vector2::new(1.0, 2.0)),
    );
    assert_eq!((m * body).place.get(unit!(m)), glam::vec2(4.0, 8.0));
    assert_eq!((2f32 * body).speed, qty!(6f32 m/s));
}

#[test]
fn a_temperature_is_a_point() {
    #[derive(Clone, Copy, Debug, PartialEq, State)]
    struct Room {
        air: Temperature,
        heating: Power,
    }
    let room = Room { air: qty!(290 K), heating: qty!(1 kW) };
    let warmer =
        room + Rate::<Room> { air: qty!(0.5 delta_degC/s), heating: qty!(0 W/s) } * qty!(8 s);
    assert_eq!(warmer.air, qty!(294 K));
    let change: Change<Room> = warmer - room;
    assert_eq!(format!("{change:?}"), "{air: 4 K, heating: 0 m^2*kg/s^3}");

    let p = Covariance::<Room>::zero().with_deviation(Room::air, qty!(2 delta_degC));
    assert_eq!(p.deviation(Room::air), qty!(2 delta_degC));
    let decay = Matrix::<Room, Room>::identity() * 0.5;
    assert_eq!((room + decay * change).air, qty!(292 K));
    assert_eq!(warmer - Change::zero().with(Room::air, qty!(4 delta_degC)), room);
}

#[test]
fn kinds_and_points_are_fields() {
    kinds::point!(Altitude: Length);
    #[derive(Clone, Copy, State)]
    struct Plane {
        altitude: Altitude,
        torque: kinds::Torque,
        cabin: GaugePressure,
    }
    let torque = kinds::Torque::from_plain(qty!(10 N*m));
    let cabin = GaugePressure::from_origin(qty!(50 kPa));
    let plane = Plane { altitude: Altitude::from_origin(qty!(1 km)), torque, cabin };
    let rate = Rate::<Plane> { altitude: qty!(5 m/s), torque: qty!(1 N*m/s), cabin: qty!(1 kPa/s) };
    let later = plane + rate * qty!(10 s);
    assert_eq!(later.altitude.above_origin(), qty!(1050 m));
    assert_eq!((later - plane).get(Plane::torque), torque);
    assert_eq!((later - plane).get(Plane::cabin), qty!(10 kPa));
    assert_eq!(crate::rates::rk4(torque, qty!(10 s), |_| qty!(1 N*m/s).into()), torque * 2.0);
}

#[test]
fn fields_may_be_of_a_system() {
    #[derive(Clone, Copy, State)]
    struct Till {
        cash: shop::Money,
        open: Time,
    }
    let till = Till { cash: shop::qty!(5 USD), open: qty!(0 s) };
    let rate = Rate::<Till> { cash: shop::qty!(2 USD/s), open: 1.0.into() };
    assert_eq!((till + rate * qty!(3 s)).cash, shop::qty!(11 USD));
    assert_eq!((till + rate * shop::qty!(3 s)).open, qty!(3 s));
    let m = Matrix::<Till, Till>::identity().with(Till::open, Till::cash, shop::qty!(2 s/USD));
    assert_eq!((m * till).open, qty!(10 s));
    assert!(format!("{m:?}").contains("2 s/USD"), "{m:?}");

    #[derive(Clone, Copy, State)]
    struct Stall {
        cash: market::Money,
        stock: market::Fruit,
    }
    let sale = Matrix::<Stall, Stall>::identity().with(
        Stall::cash,
        Stall::stock,
        market::qty!(2 coins/apple),
    );
    let stall = sale * Stall { cash: market::qty!(1 coin), stock: market::qty!(4 apples) };
    assert_eq!(stall.cash, market::qty!(9 coins));
}

#[test]
fn the_derive_takes_bounds_raw_names_and_a_path() {
    use units as renamed;

    #[derive(Clone, Copy, State)]
    #[state(crate = renamed)]
    struct Odd<Number: units::Float = f32>
    where
        Number: Default,
    {
        r#type: Length<Number>,
        numbers: Number,
    }
    let p = Covariance::<Odd>::from_deviations(Odd { r#type: qty!(2 m), numbers: 3.0 });
    assert_eq!(p.deviation(Odd::numbers), 3.0);
    assert!(format!("{p:?}").contains("\ntype "), "{p:?}");
}
