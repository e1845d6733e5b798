//! glam's vectors and matrices inside a quantity.

use crate::support::assert_trips;
use approx::assert_abs_diff_eq;
use glam::{DMat3, DQuat, DVec3, Mat2, Mat4, Vec2, Vec3, Vec3A, Vec4, dvec3, vec2, vec3};
use units::{AngularMomentum, Energy, Force, Length, Torque, Velocity, qty, unit};

#[test]
fn products_have_the_right_dimension() {
    let arm = unit!(cm).of(dvec3(300.0, 400.0, 0.0));
    let force: Force<DVec3> = qty!(2 kg) * unit!(m / s ^ 2).of(dvec3(1.0, 0.0, 0.0));
    let (work, torque): (Energy, Torque<DVec3>) = (force.dot(arm), arm.cross(force));
    assert_eq!(work, qty!(6 J));
    assert_eq!(torque.get(unit!(N * m)), dvec3(0.0, 0.0, -8.0));
    assert_eq!(arm.norm(), qty!(5 m));
    assert_eq!((arm / arm.norm()).value(), dvec3(0.6, 0.8, 0.0));

    let inertia = unit!(kg * m ^ 2).of(DMat3::from_diagonal(dvec3(1.0, 2.0, 3.0)));
    let spin: AngularMomentum<DVec3> = inertia * unit!(1 / s).of(DVec3::ONE);
    assert_eq!(spin.into_base(), dvec3(1.0, 2.0, 3.0));
}

#[test]
fn a_frame_is_stepped_in_f32() {
    let mut position = Length::<Vec3>::ZERO;
    let velocity: Velocity<Vec3> = Vec3::X * qty!(4f32 m/s) + qty!(2f32 m/s) * Vec3::Y;
    position += velocity * qty!(500 ms);
    position *= 2.0;
    position.set(2, qty!(1 m));
    assert_eq!((-position / 2.0).get(unit!(m)), vec3(-2.0, -1.0, -0.5));
    assert_eq!(position.at(0), qty!(4f32 m));
    assert_eq!(unit!(m).of(Vec3A::X).cross(unit!(N).of(Vec3A::Y)).get(unit!(J)), Vec3A::Z);
}

#[test]
fn a_rotation_keeps_the_dimension() {
    let arm = DVec3::X * qty!(2 m);
    let turned = DQuat::from_rotation_z(qty!(90 deg in rad)) * arm;
    assert_abs_diff_eq!(turned, DVec3::Y * qty!(2 m), epsilon = 1e-15);
    assert_eq!(Mat4::IDENTITY * unit!(m).of(Vec4::W), unit!(m).of(Vec4::W));
}

#[test]
fn matrices_print_and_are_stored_row_by_row() {
    let matrix = unit!(N / m).of(Mat2::from_cols(vec2(1.0, 3.0), vec2(2.0, 4.0)));
    assert_eq!(matrix.to_string(), "[[1, 2], [3, 4]] N/m");
    assert_eq!((matrix * unit!(m).of(Vec2::X)).to_string(), "[1, 3] N");
    assert_trips(&matrix);
    assert_trips(&unit!(ft).of(Vec3A::new(1.0, 2.0, 3.0)));
}
