//! What a quantity can hold: one number, or a collection of them.
//!
//! A value has three jobs, each with a trait in a file of its own: arithmetic, printing and being
//! stored.

mod array;
mod numeric;
mod printable;
mod single;
mod storable;

pub use numeric::{ConstZero, Cross, Divide, Fixed, Multiply, Numeric, NumericVector};
pub use printable::Printable;
pub(crate) use printable::{WriteNumber, write_list};
pub use storable::{Layout, Storable};

use crate::number::Float;

pub(crate) mod sealed {
    pub trait Sealed {}
}

/// A value that is made of floats, with which a [`Quantity`](crate::Quantity) can do everything:
/// `f64`, `f32`, an array of them, or a type from one of the optional integrations.
///
/// The trait is sealed. Other types of number implement [`Number`](crate::number::Number).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not made of floats",
    label = "expected `f64`, `f32` or an array of them"
)]
pub trait Value: Numeric<Element = <Self as Value>::Scalar> + Printable + Storable {
    /// The float that it is made of.
    type Scalar: Float;
}

#[diagnostic::do_not_recommend]
impl<T: Numeric<Element: Float> + Printable + Storable> Value for T {
    type Scalar = T::Element;
}

/// A [`Value`] with a dot product: an array, or a vector from one of the optional integrations.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector")]
pub trait Vector: Value + NumericVector {}

#[diagnostic::do_not_recommend]
impl<T: Value + NumericVector> Vector for T {}
