//! Quantities in and beside the arrays of nalgebra and ndarray, with their approx 0.5 and num-traits.

use approx::{assert_abs_diff_eq, assert_relative_eq, assert_relative_ne, assert_ulps_eq};
use nalgebra::{Vector3, vector};
use ndarray::{Array1, Array2, Axis, array};
use num_traits::{ConstZero, Zero};
use units::{Force, Length, Mass, qty, unit};

#[test]
fn one_approx_compares_plain_arrays_and_quantities() {
    let (near, exact) = (vector![0.1 + 0.2, 1.0], vector![0.3, 1.0]);
    assert_relative_eq!(near, exact);
    assert_relative_eq!(unit!(m).of(near), unit!(m).of(exact));
    assert_ulps_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(0.3 m));
    assert_relative_ne!(unit!(m).of(array![1.0, 2.0]), unit!(m).of(array![1.0, 2.1]));
}

#[test]
fn arrays_of_quantities_are_compared() {
    assert_abs_diff_eq!(array![qty!(1 yd)], array![qty!(1 m)], epsilon = 0.1);
    assert_relative_eq!(vector![qty!(0.1 m) + qty!(0.2 m)], vector![qty!(0.3 m)]);
    assert_relative_ne!(vector![qty!(1 yd)], vector![qty!(1 m)]);
}

#[test]
fn arrays_of_quantities_are_filled_and_summed() {
    let mut masses = Array2::<Mass>::zeros((2, 2));
    (masses[[0, 0]], masses[[1, 0]]) = (qty!(1 kg), qty!(500 g));
    assert_eq!(masses.sum(), qty!(1.5 kg));
    assert_eq!(masses.sum_axis(Axis(0)), Array1::from(vec![qty!(1.5 kg), Mass::ZERO]));
    assert_eq!(Vector3::<Force<f32>>::zeros().sum(), qty!(0f32 N));
}

#[test]
fn zero_is_every_element_zero() {
    assert!(<Length as ConstZero>::ZERO.is_zero() && qty!(-0.0 m).is_zero());
    assert!(Length::<[f64; 2]>::zero().is_zero());
    assert!(!qty!([0, 1] m).is_zero() && !Length::from_base(f64::NAN).is_zero());
}
