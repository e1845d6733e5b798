//! The comparisons of `approx`.
//!
//! They go element by element, not through the value's own impls: nalgebra, glam and ndarray
//! implement the traits of an older `approx`.

use crate::{Float, Quantity, Value};
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

fn all<D, T: Value>(
    a: &Quantity<D, T>,
    b: &Quantity<D, T>,
    is_close: impl Fn(T::Scalar, T::Scalar) -> bool,
) -> bool {
    T::extents(&a.base).eq(T::extents(&b.base))
        && T::numbers(&a.base).zip(T::numbers(&b.base)).all(|(a, b)| is_close(a, b))
}

/// `epsilon` is a plain number in base units, since `approx` gives it the type of `max_relative`.
///
/// # Example
///
/// ```
/// use units::qty;
///
/// approx::assert_abs_diff_eq!(qty!(1 yd), qty!(1 m), epsilon = qty!(10 cm).into_base());
/// approx::assert_relative_eq!(qty!(1 yd), qty!(1 m), max_relative = 0.1);
/// ```
impl<D, T, S> AbsDiffEq for Quantity<D, T>
where
    T: Value<Scalar = S> + PartialEq,
    S: Float + AbsDiffEq<Epsilon = S>,
{
    type Epsilon = S;

    fn default_epsilon() -> S {
        S::default_epsilon()
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: S) -> bool {
        all(self, other, |a, b| a.abs_diff_eq(&b, epsilon))
    }
}

impl<D, T, S> RelativeEq for Quantity<D, T>
where
    T: Value<Scalar = S> + PartialEq,
    S: Float + RelativeEq<Epsilon = S>,
{
    fn default_relative_epsilon() -> S {
        S::default_relative_epsilon()
    }

    fn default_max_relative() -> S {
        S::default_max_relative()
    }

    fn relative_eq(&self, other: &Self, epsilon: S, max_relative: S) -> bool {
        all(self, other, |a, b| a.relative_eq(&b, epsilon, max_relative))
    }
}

impl<D, T, S> UlpsEq for Quantity<D, T>
where
    T: Value<Scalar = S> + PartialEq,
    S: Float + UlpsEq<Epsilon = S>,
{
    fn default_max_ulps() -> u32 {
        S::default_max_ulps()
    }

    fn ulps_eq(&self, other: &Self, epsilon: S, max_ulps: u32) -> bool {
        all(self, other, |a, b| a.ulps_eq(&b, epsilon, max_ulps))
    }
}
