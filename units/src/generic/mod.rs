//! Bounds for code that is generic over the dimension.
//!
//! A routine such as an integrator takes whole quantity types as its parameters, and states one
//! bound for each thing that it does with them.
//!
//! | to | the bound is |
//! |---|---|
//! | subtract two values, move one by a change, compare or interpolate | [`Y: Scalar`](Scalar) |
//! | also add, negate and scale, which a temperature does not allow | [`Y: Amount`](Amount) |
//! | divide a change in `Y` by one in `X`, and go back | [`Y: Slope<X>`](Slope) |
//! | multiply a change in `Y` by one in `X`, and go back | [`Y: Integral<X>`](Integral) |
//! | square a change, and take the root | [`Y: Square`](Square) |
//!
//! ```
//! use units::generic::{Scalar, Slope};
//! use units::qty;
//!
//! /// Follows the line through two points out to `x`.
//! fn extrapolate<X: Scalar, Y: Slope<X>>((x0, y0): (X, Y), (x1, y1): (X, Y), x: X) -> Y {
//!     let slope = (y1 - y0) / (x1 - x0);
//!     y1 + Y::rise(slope, x - x1)
//! }
//! let (early, late) = ((qty!(0 min), qty!(20 degC)), (qty!(2 min), qty!(30 degC)));
//! assert!(extrapolate(early, late, qty!(4 min)).is_close(qty!(40 degC)));
//! ```
//!
//! Each bound has the type of the number as its last parameter, and that is `f64` unless it is
//! given. Code that works with the dimensions themselves has [`Measurable`],
//! [`Dimension`](crate::Dimension), [`exponents`] and
//! [`checked_as`](crate::Quantity::checked_as).

mod exponents;
pub mod operators;
mod pairs;
mod scalar;

pub use crate::typelevel::dimension::Measurable;
pub use exponents::{exponent, exponents};
pub use pairs::{Integral, Slope, Square};
pub use scalar::{Amount, Scalar};

mod sealed {
    pub trait Sealed {}

    impl<D, T> Sealed for crate::quantity::Quantity<D, T> {}
}
