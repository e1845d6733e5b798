//! Which dimensions have roots: those whose exponents divide.

use super::list::{Cons, Nil};
use crate::typelevel::dimension::AnyDimension;

/// An exponent, or a list of them, that is still a multiple of a half when divided by `N`.
pub trait Divisible<const N: u8> {}

impl<const N: u8> Divisible<N> for Nil {}

impl<Head: Divisible<N>, Tail: Divisible<N>, const N: u8> Divisible<N> for Cons<Head, Tail> {}

/// A dimension that has a square root, [`Sqrt`](crate::Sqrt): one whose exponents are all whole.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no square root",
    label = "exponents in types go in halves, so those under a square root must be whole",
    note = "for a temperature, write `.above_absolute_zero()` first"
)]
pub trait SquareRoot: AnyDimension {}

#[diagnostic::do_not_recommend]
impl<D: AnyDimension<Exponents: Divisible<2>>> SquareRoot for D {}

/// A dimension that has a cube root, [`Cbrt`](crate::Cbrt): one whose exponents are all multiples
/// of 3/2.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cube root",
    label = "exponents in types go in halves, so those under a cube root must be multiples of 3/2"
)]
pub trait CubeRoot: AnyDimension {}

#[diagnostic::do_not_recommend]
impl<D: AnyDimension<Exponents: Divisible<3>>> CubeRoot for D {}
