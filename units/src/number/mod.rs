//! Any type of number inside a quantity, and code that is generic over it.
//!
//! | to | use |
//! |---|---|
//! | write a formula once, for `f64`, `f32` and dual numbers | the bound [`Real`] |
//! | bring a literal or a constant into it | [`Quantity::cast`](crate::Quantity::cast), [`Number::constant`] |
//! | take its derivative | `derivative` and `second_derivative`, with the feature `num-dual` |
//! | keep exact decimals | `rust_decimal::Decimal`, with the feature `rust_decimal` |
//! | add a type of your own | [`Number`] |
//!
//! ```
//! use units::number::Real;
//! use units::{Energy, Mass, Velocity, qty};
//!
//! fn kinetic_energy<T: Real>(mass: Mass<T>, speed: Velocity<T>) -> Energy<T> {
//!     (mass * speed * speed).scale(T::constant(0.5))
//! }
//! assert_eq!(kinetic_energy::<f32>(qty!(2 kg), qty!(3 m/s)), qty!(9f32 J));
//! ```
//!
//! A quantity may also hold many numbers, as an array does. [`Numeric`], [`Printable`] and
//! [`Storable`] say what can be done with such a value, and [`Value`](crate::Value) is all three.

mod arithmetic;
pub(crate) mod exact;
mod float;
#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
mod inverse;
pub(crate) mod level;
mod real;
pub(crate) mod value;

#[cfg(feature = "num-dual")]
pub use crate::integration::derivative::{derivative, second_derivative};
pub use arithmetic::Number;
pub(crate) use arithmetic::with_operators;
pub use float::Float;
#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
pub(crate) use inverse::{is_sound_inverse, size_of_terms};
pub use level::Logarithm;
pub use real::Real;
pub(crate) use real::whole_power;
pub use value::{Divide, Multiply, Numeric, NumericVector, Printable, Storable};
