//! The vectors of bevy and rapier, which are those of glam 0.33, inside a quantity.

use approx::assert_relative_eq;
use bevy_math::{Quat, Vec3};
use rapier3d::prelude::{ColliderBuilder, RigidBodyBuilder, RigidBodySet, Vector};
use units::f32::{Length, Mass, Time};
use units::{Momentum, Velocity, qty, unit};

#[test]
fn a_position_of_bevy_is_stepped() {
    let heading = Quat::from_rotation_z(qty!(90f32 deg in rad));
    let velocity: Velocity<Vec3> = heading * (Vec3::X * qty!(36 km/h));
    let frame: Time = qty!(500 ms);
    let position = velocity * frame;
    assert_relative_eq!(position.get(unit!(m)), Vec3::Y * 5.0, epsilon = 1e-5);
    assert_relative_eq!(position, Vec3::Y * qty!(5 m), epsilon = 1e-5);
}

#[test]
fn a_body_of_rapier_is_pushed() {
    let (mass, radius): (Mass, Length) = (qty!(2000 g), qty!(10 cm));
    let (mut bodies, mut colliders) = (RigidBodySet::new(), rapier3d::prelude::ColliderSet::new());
    let body = bodies.insert(RigidBodyBuilder::dynamic());
    let ball = ColliderBuilder::ball(radius.into_base()).mass(mass.into_base());
    colliders.insert_with_parent(ball, body, &mut bodies);

    let push: Momentum<Vector> = Vector::X * qty!(6 N*s);
    bodies[body].apply_impulse(push.into_base(), true);
    assert_relative_eq!(unit!(m / s).of(bodies[body].linvel()), push / mass);
}
