//! ndarray's arrays inside a quantity.

use crate::support::{assert_trips, refusal};
use approx::assert_relative_eq;
use ndarray::{Array1, Array2, Array3, ArrayD, arr0, array};
use std::panic::{UnwindSafe, catch_unwind};
use units::{Energy, Force, Length, Velocity, qty, unit};

#[test]
fn a_whole_array_converts() {
    let readings = unit!(degF).of(array![[32.0, 212.0], [-40.0, 98.6]]);
    let celsius = unit!(degC).of(array![[0.0, 100.0], [-40.0, 37.0]]);
    assert_relative_eq!(readings, celsius, max_relative = 1e-15);
    assert_eq!(readings.display(unit!("°C")).to_string(), "[[0, 100], [-40, 37]] °C");
    let feet = array![1.0f32, 2.0];
    assert_eq!(qty!(feet km in m), array![1000.0, 2000.0]);
}

#[test]
fn arithmetic_goes_element_by_element() {
    let (distance, time) = (unit!(m).of(array![6.0, 8.0]), unit!(s).of(array![2.0f64, 4.0]));
    let speed: Velocity<Array1<f64>> = &distance / &time;
    let energy: Energy<Array1<f64>> = 0.5 * qty!(2 kg) * &speed * &speed;
    assert_eq!(energy.get(unit!(J)), array![9.0, 4.0]);
    assert_eq!((1.0 / &time).get(unit!(Hz)), array![0.5, 0.25]);
    assert_eq!((array![1.0, 0.5] * &distance).get(unit!(m)), array![6.0, 4.0]);
    assert_eq!([&distance, &distance].into_iter().sum::<Length<_>>(), 2.0 * &distance);
    assert_eq!(distance.norm(), qty!(10 m));
    assert_eq!(distance.dot(&distance), qty!(100 m^2));
}

#[test]
fn matrix_and_cross_products_have_the_right_dimension() {
    let stiffness = unit!(N / m).of(array![[1.0, 2.0], [3.0, 4.0]]);
    let force: Force<Array1<f64>> = stiffness.dot(unit!(m).of(array![1.0, 1.0]));
    assert_eq!(force.into_base(), array![3.0, 7.0]);
    assert_eq!(
        stiffness.dot(&stiffness).get(unit!(N ^ 2 / m ^ 2)),
        array![[7.0, 10.0], [15.0, 22.0]]
    );
    let torque = unit!(m).of(array![1.0, 0.0, 0.0]).cross(unit!(N).of(array![0.0, 2.0, 0.0]));
    assert_eq!(torque.get(unit!(N * m)), array![0.0, 0.0, 2.0]);
}

#[test]
fn shapes_that_differ_always_panic() {
    #[track_caller]
    fn assert_panics<T>(words: &str, operation: impl FnOnce() -> T + UnwindSafe) {
        let panic = catch_unwind(operation).err().expect("it panics");
        let message = panic.downcast::<String>().expect("the message names the shapes");
        assert!(message.contains(words), "{message}");
    }
    let ones = |len| unit!(m).of(Array1::<f64>::ones(len));
    let grid = |shape: (usize, usize)| unit!(m).of(Array2::<f64>::ones(shape));
    for (a, b) in [(2, 3), (3, 2), (3, 1), (1, 3), (0, 1)] {
        assert_panics("different shapes", || ones(a) + ones(b));
        assert_panics("different shapes", || ones(a) - ones(b));
        assert_panics("different shapes", || ones(a) * ones(b));
        assert_panics("different shapes", || ones(a) / ones(b));
        assert_panics("different shapes", || ones(a).dot(ones(b)));
        assert_panics("a cross product takes 3 elements", || ones(a).cross(ones(b)));
        assert_panics("different shapes", || grid((a, b)) + grid((b, a)));
        assert_panics("not compatible", || grid((2, a)).dot(ones(b)));
    }
}

#[test]
fn any_shape_is_stored() {
    let numbers = Array3::from_shape_fn((2, 1, 3), |(i, _, k)| (i * 3 + k) as f64);
    assert_trips(&unit!(ft).of(numbers.clone().reversed_axes()));
    assert_trips(&unit!(ft).of(numbers.into_dyn()));
    assert_trips(&unit!(ft).of(Array2::<f32>::zeros((0, 3))));
    assert_trips(&unit!(ft).of(arr0(1.0)));
}

#[test]
fn a_stored_shape_is_checked() {
    type Grid = Length<Array2<f64>>;
    let stored = |shape: &str, data: &str| format!(r#"{{"shape": {shape}, "data": {data}}}"#);
    let most = usize::MAX;
    assert_eq!(
        refusal::<Grid>(&stored("[2, 2]", r#"["1 m"]"#)),
        "the shape [2, 2] does not fit 1 quantities"
    );
    assert!(refusal::<Grid>(&stored("[1]", r#"["1 m"]"#)).contains("cannot have the shape"));
    assert!(refusal::<Grid>(&stored(&format!("[{most}, {most}]"), "[]")).contains("does not fit"));
    assert!(
        refusal::<Length<ArrayD<f64>>>(&stored(&format!("[0, {most}]"), "[]"))
            .contains("cannot have")
    );
    assert_eq!(refusal::<Grid>(r#"{"shape": [0, 0]}"#), "missing field `data`");
    assert!(refusal::<Grid>(r#"[["1 m"]]"#).contains("expected"));
}
