//! nalgebra's vectors and matrices inside a quantity.

use crate::support::{assert_trips, refusal};
use approx::assert_abs_diff_eq;
use nalgebra::{
    DMatrix, DVector, Matrix2x3, Matrix2xX, Rotation2, UnitComplex, UnitQuaternion, Vector2,
    Vector3,
};
use units::{Energy, Force, Length, Momentum, Stiffness, Torque, qty, unit};

#[test]
fn products_have_the_right_dimension() {
    let arm = unit!(cm).of(Vector3::new(300.0, 400.0, 0.0));
    let force: Force<Vector3<f64>> = Vector3::x() * qty!(2 N);
    let (work, torque): (Energy, Torque<Vector3<f64>>) = (force.dot(arm), arm.cross(force));
    assert_eq!(work, qty!(6 J));
    assert_eq!(torque.get(unit!(N * m)), Vector3::new(0.0, 0.0, -8.0));
    assert_eq!(arm.norm(), qty!(5 m));
    assert_eq!(arm.at(1), qty!(4 m));
    let momentum: Momentum<Vector3<f64>> = 0.5 * qty!(2 kg) * (arm / qty!(1 s));
    assert_eq!(momentum.into_base(), Vector3::new(3.0, 4.0, 0.0));
    assert_eq!(arm + Length::ZERO, arm);
}

#[test]
fn a_matrix_times_a_vector_is_the_matrix_product() {
    let stiffness = unit!(kN / m).of(Matrix2x3::new(1.0f32, 2.0, 3.0, 4.0, 5.0, 6.0));
    let force: Force<Vector2<f32>> = stiffness * unit!(m).of(Vector3::new(1.0f32, 0.0, 1.0));
    assert_eq!(force.get(unit!(kN)), Vector2::new(4.0, 10.0));
    assert_eq!(stiffness.display(unit!(N / mm)).to_string(), "[[1, 2, 3], [4, 5, 6]] N/mm");
    assert_eq!(force.to_string(), "[4000, 10000] N");
    assert_trips(&stiffness);
}

#[test]
fn a_rotation_keeps_the_dimension() {
    let quarter: f64 = qty!(90 deg in rad);
    let (x, y) = (unit!(m).of(Vector2::new(1.0, 0.0)), unit!(m).of(Vector2::new(0.0, 1.0)));
    assert_abs_diff_eq!(Rotation2::new(quarter) * x, y);
    assert_abs_diff_eq!(UnitComplex::new(quarter) * x, y);
    let turned =
        UnitQuaternion::from_euler_angles(0.0, 0.0, quarter) * (qty!(1 m) * Vector3::<f64>::x());
    assert_abs_diff_eq!(turned.at(1), qty!(1 m), epsilon = 1e-15);
}

#[test]
fn sizes_can_be_chosen_at_run_time() {
    let stiffness = unit!(N / m).of(DMatrix::from_row_slice(2, 2, &[2.0, 1.0, 0.0, 3.0]));
    let stretch = unit!(m).of(DVector::from_vec(vec![3.0, 4.0]));
    let force = &stiffness * &stretch;
    assert_eq!(force.get(unit!(N)).as_slice(), [10.0, 12.0]);
    assert_eq!(0.5 * force.dot(&stretch), qty!(39 J));
    assert_eq!(&DMatrix::<f64>::identity(2, 2) * &stretch, stretch);
    assert_trips(&stiffness);
    assert_trips(&stretch);
    assert_trips(&Stiffness::<DMatrix<f64>>::default());
    assert_eq!(
        refusal::<Length<Matrix2xX<f64>>>(r#"{"shape": [1, 1], "data": ["1 m"]}"#),
        "the field's type cannot have the shape [1, 1]"
    );
}

fn lengths(len: usize) -> Length<DVector<f64>> {
    unit!(m).of(DVector::zeros(len))
}

#[test]
#[should_panic = "different shapes: (2, 1) and (3, 1)"]
fn a_sum_needs_one_shape() {
    let _ = lengths(2) + lengths(3);
}

#[test]
#[should_panic = "different shapes"]
fn a_dot_product_needs_one_length() {
    let _ = lengths(2).dot(lengths(3));
}
