//! The comparisons of `approx`.

use approx::*;
use ndarray::array;
use units::{qty, unit};

#[test]
fn each_comparison_works_on_a_scalar() {
    let sum = qty!(0.1 m) + qty!(0.2 m);
    assert_ne!(sum, qty!(0.3 m));
    assert_abs_diff_eq!(sum, qty!(0.3 m));
    assert_relative_eq!(sum, qty!(0.3 m));
    assert_ulps_eq!(sum, qty!(0.3 m), max_ulps = 1, epsilon = 0.0);
    assert_abs_diff_eq!(qty!(20f32 degC), qty!(69f32 degF), epsilon = 0.6);
    assert_abs_diff_ne!(qty!(20 degC), qty!(69 degF), epsilon = 0.5);
    assert_relative_ne!(qty!(1 eV), qty!(2 eV));
    assert_relative_eq!(qty!(1 yd), qty!(1 m), max_relative = 0.09);
    assert_relative_ne!(qty!(1 yd), qty!(1 m), max_relative = 0.08);
}

#[test]
fn every_element_and_the_shape_must_agree() {
    let m = unit!(m);
    assert_abs_diff_eq!(qty!([1, 2] m), qty!([1.05, 2] m), epsilon = 0.1);
    assert_abs_diff_ne!(qty!([1, 2] m), qty!([1, 2.2] m), epsilon = 0.1);
    assert_relative_eq!(m.of(glam::dvec2(0.1 + 0.2, 1.0)), m.of(glam::dvec2(0.3, 1.0)));
    assert_ulps_ne!(m.of(num_complex::c64(1.0, 1.0)), m.of(num_complex::c64(1.0, 1.1)));
    assert_relative_ne!(m.of(array![1.0, 2.0]), m.of(array![1.0]));
    assert_relative_ne!(m.of(array![[1.0, 2.0]]), m.of(array![[1.0], [2.0]]));
}

#[test]
fn in_the_older_version_small_quantities_are_compared_by_their_size() {
    use approx_05::{abs_diff_eq, relative_eq};
    assert!(!relative_eq!(qty!(1 eV), qty!(2 eV)));
    assert!(!relative_eq!(qty!(1 eV), qty!(2 eV), max_relative = 0.1));
    assert!(!relative_eq!(qty!(1f32 nm), qty!(2f32 nm)));
    assert!(!relative_eq!(qty!([1, 1] eV), qty!([1, 2] eV)));
    assert!(relative_eq!(qty!(0.1 eV) + qty!(0.2 eV), qty!(0.3 eV)));
    assert!(relative_eq!(qty!(0 eV), qty!(0 eV)));
    // A tolerance that is asked for is kept, even if it is the usual default.
    assert!(relative_eq!(qty!(1 eV), qty!(2 eV), epsilon = f64::EPSILON));
    assert!(abs_diff_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(0.3 m)));
}
