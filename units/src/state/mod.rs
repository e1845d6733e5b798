//! States and matrices whose elements have different dimensions. This needs the feature `nalgebra`.
//!
//! A state is a struct of quantities. It names the rows and columns of a [`Matrix`], so the compiler
//! knows the dimension of each element, and which matrices can be multiplied.
//!
//! ```
//! use units::state::{Covariance, Matrix, State};
//! use units::{Length, Velocity, qty};
//!
//! #[derive(Clone, Copy, Debug, State)]
//! struct Track {
//!     x: Length,
//!     v: Velocity,
//! }
//!
//! let f = Matrix::<Track, Track>::identity().with(Track::x, Track::v, qty!(2 s));
//! let x = Track { x: qty!(0 m), v: qty!(5 m/s) };
//! let p = Covariance::from_deviations(Track { x: qty!(3 m), v: qty!(2 m/s) });
//!
//! let (x, p) = (f * x, f * p * f.transpose());
//! assert_eq!(x.x, qty!(10 m));
//! assert_eq!(p.get(Track::x, Track::x), qty!(25 m^2));
//! ```
//!
//! | to | use |
//! |---|---|
//! | declare a state | [`#[derive(State)]`](macro@State), a quantity, or a tuple of them |
//! | integrate over time | [`Rate`], and the bound [`State`](trait@State) |
//! | filter, control or fit | [`Matrix`], [`Covariance`] |
//! | work with a temperature, or another point | [`Change`] |
//! | take derivatives and carry uncertainty through them | `jacobian` and `propagate`, with the feature `num-dual` |
//! | read, print and store `9.81 ± 0.02 m/s^2` | [`Measured`] |

mod axis;
mod change;
pub(crate) mod decomposition;
#[cfg(feature = "num-dual")]
mod derivative;
mod field;
pub(crate) mod grid;
pub(crate) mod leaf;
mod matrix;
mod measured;
mod operators;
pub(crate) mod outline;
mod rate;
mod reciprocal;
mod tuple;

pub use axis::Axis;
pub use change::Change;
#[cfg(feature = "num-dual")]
pub use derivative::{Independent, jacobian, propagate, propagate_independent};
pub use field::{Field, FieldType, WithNumber};
pub use matrix::{Covariance, Element, Matrix, Over, RightSide};
pub use measured::{Measurand, Measured};
pub use operators::Linear;
pub use rate::{Rate, RateOf, State};
pub use reciprocal::Reciprocal;
/// Makes a struct with named fields a [`State`](trait@State).
///
/// Each field is a [`FieldType`], and all hold one type of number, which may be the struct's one type
/// parameter, as in `struct Track<T = f64> { x: Length<T> }`. To derive `Debug` too, write
/// `T: Real = f64`. The struct must be `Copy`.
///
/// The struct gains a constant for each field, such as `Track::x`, which names a row or a column of
/// a [`Matrix`]. It gains `+` and `-`, and `*` and `/` by a plain number. Its [`Rate`] is a struct with
/// the same field names, which error messages call `RateOfTrack`.
///
/// If the dependency on this crate is renamed, give its name: `#[state(crate = my_units)]`.
pub use unit_macros::State;

/// What the derive's output uses. It is not a public interface.
#[doc(hidden)]
pub mod __private {
    pub use super::axis::{Amounts, Fields, IsAmount, Operand, Points, PointsIf};
    pub use super::field::{field_at, measure, read, size, write};
    pub use super::grid::Entry;
    pub use super::operators::{Compound, Factor, IsSingle, Rates, quotient, sum};
    pub use super::outline::Outline;
    pub use nalgebra::Const;
}
