//! What vectors, matrices, complex values and angles can do inside a quantity.

use glam::{DMat3, DQuat, DVec3, Mat2, Vec3};
use nalgebra::{DMatrix, Matrix2, Matrix2x3, Matrix3, Rotation3, UnitQuaternion, Vector3};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use units::{Angle, Impedance, Length, qty, unit};

#[test]
fn a_vector_is_made_of_scalars_and_has_a_direction() {
    let place: Length<Vector3<f64>> = Length::from_elements([qty!(3 km), qty!(0 m), qty!(4 km)]);
    assert_eq!((place.x(), place.y(), place.z()), (qty!(3 km), qty!(0 m), qty!(4 km)));
    let direction = place.normalize();
    assert_eq!(direction, Vector3::new(0.6, 0.0, 0.8));
    assert_eq!(place.dot(direction), qty!(5 km));
    assert_eq!(place.cross(Vector3::y()).x(), qty!(-4 km));
    assert_eq!(place.cross_matrix() * Vector3::<f64>::y(), place.cross(Vector3::y()));
    assert!(Length::<[f64; 2]>::ZERO.normalize()[0].is_nan());

    // The square of either length is no `f32`.
    for size in [qty!(1e25f32 m), qty!(1e-25f32 m)] {
        let far: Length<Vec3> = Length::from_elements([size * 0.0, -size, size * 0.0]);
        assert_eq!((far.normalize(), far.dot(Vec3::Y)), (Vec3::NEG_Y, far.y()));
    }
}

#[test]
fn a_matrix_of_nalgebra_has_its_methods() {
    let mut wide = unit!(m).of(Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0));
    wide.set_element(0, 2, qty!(1 km));
    assert_eq!(wide.transpose().element(2, 0), qty!(1 km));

    let stiffness = unit!(N / m).of(Matrix2::new(2.0, 2.0, 0.0, 4.0));
    assert_eq!(stiffness.trace(), qty!(6 N/m));
    assert_eq!(stiffness.try_inverse().unwrap().element(0, 1), qty!(-0.25 m/N));
    let tenths = DMatrix::from_fn(3, 3, |row, column| (row * 3 + column + 1) as f64 / 10.0);
    assert_eq!(unit!(m).of(tenths).try_inverse(), None);
}

#[test]
fn a_matrix_of_glam_has_its_methods() {
    let mut stiffness = unit!(N / m).of(Mat2::from_cols_array(&[2.0, 0.0, 0.0, 4.0]));
    stiffness.set_element(0, 1, qty!(2 N/m));
    assert_eq!(
        (stiffness.trace(), stiffness.transpose().element(1, 0)),
        (qty!(6f32 N/m), qty!(2f32 N/m))
    );
    assert_eq!(stiffness.try_inverse().unwrap().element(0, 1), qty!(-0.25f32 m/N));
    assert!((stiffness * 1e30).try_inverse().unwrap().element(0, 1).is_close(qty!(-0.25e-30 m/N)));
    let tenths = DMat3::from_cols_array(&[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
    assert_eq!(unit!(m).of(tenths).try_inverse(), None);
    let line = DVec3::new(0.3, 0.7, 1.1);
    assert_eq!(
        unit!(m).of(DMat3::from_cols(line * 0.1, line * 0.7, line * 1.3)).try_inverse(),
        None
    );
    assert_eq!(unit!(m).of(DMat3::ZERO).try_inverse(), None);
}

#[test]
fn a_rotation_turns_a_tensor() {
    let inertia = unit!(kg * m ^ 2).of(Matrix3::from_diagonal(&Vector3::new(1.0, 2.0, 3.0)));
    let rotation = Rotation3::from_euler_angles(0.0, 0.0, FRAC_PI_2);
    let quaternion = UnitQuaternion::from(rotation);
    for turned in
        [rotation * inertia * rotation.inverse(), quaternion * inertia * quaternion.inverse()]
    {
        assert!(turned.element(0, 0).is_close(qty!(2 kg*m^2)), "{turned}");
    }
    assert!((quaternion * inertia).element(0, 1).is_close(qty!(-2 kg*m^2)));

    let inertia = unit!(kg * m ^ 2).of(DMat3::from_diagonal(DVec3::new(1.0, 2.0, 3.0)));
    let rotation = DQuat::from_rotation_z(FRAC_PI_2);
    assert!((rotation * inertia).element(0, 1).is_close(qty!(-2 kg*m^2)));
    assert!((rotation * inertia * rotation.inverse()).element(0, 0).is_close(qty!(2 kg*m^2)));
}

#[test]
fn complex_powers_are_those_of_num_complex() {
    for (re, im) in [(3.0, 4.0), (-3.0, 4.0), (-3.0, -4.0), (-4.0, 0.0), (-4.0, -0.0), (1.0, 1e-20)]
    {
        let z = Complex64::new(re, im);
        let is_near = |a: Complex64, b: Complex64| (a - b).norm() < 1e-15 * b.norm();
        let load: Impedance<Complex64> = unit!(ohm).of(z);
        assert!(is_near(load.recip().get(unit!(S)), z.inv()), "{z}");
        assert_eq!(load.squared().get(unit!(ohm ^ 2)), z * z);
        assert!(is_near(unit!(ohm ^ 2).of(z).sqrt().get(unit!(ohm)), z.sqrt()), "{z}");
    }
    assert_eq!(unit!(m ^ 2).of(Complex64::ZERO).sqrt().get(unit!(m)), Complex64::ZERO);
    assert_eq!(unit!(ohm).of(Complex64::new(0.0, 1e200)).recip().im(), qty!(-1e-200 S));
}

#[test]
fn an_angle_wraps_into_its_range() {
    let radians = |angle: f64| unit!(rad).of(angle);
    for (angle, to_pi, to_turn) in
        [(PI, PI, PI), (-PI, PI, PI), (TAU, 0.0, 0.0), (-1e-20, -1e-20, 0.0)]
    {
        assert_eq!(radians(angle).wrap_to_pi(), radians(to_pi), "{angle}");
        assert_eq!(radians(angle).wrap_to_turn(), radians(to_turn), "{angle}");
    }
    assert!(qty!(-725 deg).wrap_to_pi().is_close(qty!(-5 deg)));
    assert!(qty!(-725f32 deg).wrap_to_turn().is_close(qty!(355 deg)));
    assert!(Angle::<f64>::INFINITY.wrap_to_pi().is_nan());
}

#[test]
fn a_cycle_is_a_turn() {
    assert_eq!(qty!(1 Hz).to_angular_velocity(), unit!(rad / s).of(TAU));
    assert!(qty!(60f32 rpm).to_frequency().is_close(qty!(1 Hz)));
}
