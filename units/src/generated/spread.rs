//! A literal of one number where an array is expected, as in `qty!([20, 30] dBm) + qty!(10 dB)`.
//!
//! A gain applies to each element. Any other literal gets an error that says how to write an array.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::literal::{Draft, literal};
use crate::dim;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::rules::Like;

/// One float, which is to be each of `N`.
pub struct Spread<F, const N: usize>(F);

#[diagnostic::on_unimplemented(
    message = "expected an array, found one value of `{Self}`",
    label = "only a gain applies to each element",
    note = "repeat the number for each element, as in `qty!([5; 3] m)`"
)]
pub trait AppliesToEach {}

#[diagnostic::do_not_recommend]
impl<D: Like<dim::Gain>> AppliesToEach for D {}

impl<X, V, F: Float, const N: usize> Draft<X, [F; N], V, F> {
    #[inline]
    pub const fn typed(&self) -> Spread<F, N> {
        Spread(self.0.floats)
    }
}

impl<F: Copy, const N: usize> Spread<F, N> {
    #[inline]
    pub const fn __settle<D: AppliesToEach>(self) -> Quantity<D, [F; N]> {
        literal([self.0; N])
    }
}
