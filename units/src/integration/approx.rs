//! The comparisons of `approx`.
//!
//! They go element by element, not through the value's own impls, which may be for another version
//! of `approx`.

use crate::number::Float;
use crate::number::value::Value;
use crate::quantity::Quantity;

fn all<D, T: Value>(
    a: &Quantity<D, T>,
    b: &Quantity<D, T>,
    is_close: impl Fn(T::Scalar, T::Scalar) -> bool,
) -> bool {
    T::extents(&a.base).eq(T::extents(&b.base))
        && T::numbers(&a.base).zip(T::numbers(&b.base)).all(|(a, b)| is_close(a, b))
}

/// The default `epsilon` for approx 0.5, which gives the same one to every comparison. It is the float
/// just above the usual one, so that `relative_eq` can tell it from one that was asked for.
#[cfg(feature = "approx-05")]
fn unchosen<S: Float + approx_05::AbsDiffEq<Epsilon = S>>() -> S {
    let usual = S::default_epsilon();
    usual + usual * usual
}

/// The `epsilon` of a relative comparison in approx 0.5. Left as it is, the default would make any
/// two small quantities equal, such as 1 eV and 2 eV.
#[cfg(feature = "approx-05")]
fn only_if_chosen<S: Float + approx_05::AbsDiffEq<Epsilon = S>>(epsilon: S) -> S {
    if epsilon == unchosen() { S::ZERO } else { epsilon }
}

/// The impls for one version. `$default` gives its default `epsilon`, `$relative` gives the one that a
/// relative comparison uses, and `$more` is what its `RelativeEq` has that the other's lacks.
macro_rules! version {
    ($approx:ident, $default:path, $relative:path, { $($more:tt)* }) => {
        /// `epsilon` is a plain number in base units, since `approx` gives it the type of
        /// `max_relative`. This needs the feature `approx` or `approx-05`.
        impl<D, T, S> $approx::AbsDiffEq for Quantity<D, T>
        where
            T: Value<Scalar = S> + PartialEq,
            S: Float + $approx::AbsDiffEq<Epsilon = S>,
        {
            type Epsilon = S;

            fn default_epsilon() -> S {
                $default()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: S) -> bool {
                all(self, other, |a, b| a.abs_diff_eq(&b, epsilon))
            }
        }

        /// This needs the feature `approx` or `approx-05`.
        impl<D, T, S> $approx::RelativeEq for Quantity<D, T>
        where
            T: Value<Scalar = S> + PartialEq,
            S: Float + $approx::RelativeEq<Epsilon = S>,
        {
            $($more)*

            fn default_max_relative() -> S {
                S::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: S, max_relative: S) -> bool {
                all(self, other, |a, b| a.relative_eq(&b, $relative(epsilon), max_relative))
            }
        }

        /// This needs the feature `approx` or `approx-05`.
        impl<D, T, S> $approx::UlpsEq for Quantity<D, T>
        where
            T: Value<Scalar = S> + PartialEq,
            S: Float + $approx::UlpsEq<Epsilon = S>,
        {
            fn default_max_ulps() -> u32 {
                S::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: S, max_ulps: u32) -> bool {
                all(self, other, |a, b| a.ulps_eq(&b, epsilon, max_ulps))
            }
        }
    };
}

#[cfg(feature = "approx")]
version!(approx, S::default_epsilon, core::convert::identity, {
    fn default_relative_epsilon() -> S {
        S::default_relative_epsilon()
    }
});
#[cfg(feature = "approx-05")]
version!(approx_05, unchosen, only_if_chosen, {});
