//! The dimensions of roots, which exist only where the exponents divide.

use super::exponent::Exponent;
use super::list::{Cons, List, Nil};
use super::naming::Canonical;
use crate::AnyDimension;

/// An exponent that is whole.
pub trait Halve {
    type Output: Exponent;
}

/// An exponent whose third is a multiple of a half.
pub trait Third {
    type Output: Exponent;
}

macro_rules! root {
    ($(#[$meta:meta])* $Root:ident, $Each:ident, $Divide:ident) => {
        pub trait $Each {
            type Output: List;
        }

        impl $Each for Nil {
            type Output = Nil;
        }

        impl<Head: $Divide, Tail: $Each> $Each for Cons<Head, Tail> {
            type Output = Cons<Head::Output, Tail::Output>;
        }

        $(#[$meta])*
        pub trait $Root: AnyDimension {
            /// The dimension of the root.
            type Root: AnyDimension<System = Self::System>;
        }

        #[diagnostic::do_not_recommend]
        impl<D: AnyDimension<Exponents: $Each>> $Root for D {
            type Root = Canonical<D::System, <D::Exponents as $Each>::Output>;
        }
    };
}

root! {
    /// A dimension that has a square root: one whose exponents are all whole.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no square root",
        note = "exponents in types go in halves, so those under a square root must be whole",
        note = "for a temperature, write `.above_absolute_zero()` first"
    )]
    SquareRoot, HalveEach, Halve
}

root! {
    /// A dimension that has a cube root: one whose exponents are all multiples of 3/2.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no cube root",
        note = "exponents in types go in halves, so those under a cube root must be multiples of 3/2"
    )]
    CubeRoot, ThirdOfEach, Third
}
