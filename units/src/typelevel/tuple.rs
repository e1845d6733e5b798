//! Dimensions without a name, as tuples of base powers.

use super::exponent::{Fraction, InRange};
use super::keys::PlainKey;
use super::list::{List, Nil};
use super::naming::{Bare, System};
use super::roles::Linear;
use super::terms::Amount;
use crate::raw_unit::RawUnit;
use crate::typelevel::dimension::{AnyDimension, Measurable};

/// A base dimension.
pub trait Base<S: System> {
    /// The next one. The last is its own.
    type Next: Base<S>;
    type Raised<const N: i8, const D: u8>: BasePower<System = S>
    where
        Fraction<N, D>: InRange;
}

/// A member of a tuple, such as `Time<-5>`.
pub trait BasePower: 'static {
    type System: System;
    type Exponents: List;
}

/// A tuple being built.
pub trait Powers<S: System> {
    type Push<P: BasePower<System = S>>: Powers<S>;
    type Tuple: AnyDimension<System = S>;
}

pub enum NoPowers {}

impl<S: System> Powers<S> for NoPowers {
    type Push<P: BasePower<System = S>> = (P,);
    type Tuple = S::Dimensionless;
}

macro_rules! sum {
    () => { Nil };
    ($first:ident $($rest:ident)*) => { <$first::Exponents as List>::Plus<sum!($($rest)*)> };
}

macro_rules! tuples {
    ([$($B:ident)*] $next:ident $($more:ident)*) => {
        tuples!(@one [$($B)*] P (A, $($B,)* P));
        tuples!([$($B)* $next] $($more)*);
    };
    // No system has a fourteenth base dimension to push.
    ([$($B:ident)*]) => { tuples!(@one [$($B)*] P Self); };
    (@one [$($B:ident)*] $P:ident $pushed:ty) => {
        impl<A: BasePower, $($B: BasePower<System = A::System>),*> Powers<A::System> for (A, $($B,)*) {
            type Push<$P: BasePower<System = A::System>> = $pushed;
            type Tuple = Self;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<A: BasePower, $($B: BasePower<System = A::System>),*> Measurable for (A, $($B,)*) {
            type Difference = Self;
            type System = A::System;
            type Role = Linear;
            type Key = PlainKey;
            const UNIT: Option<RawUnit> = None;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<A: BasePower, $($B: BasePower<System = A::System>),*> AnyDimension for (A, $($B,)*) {
            type Nature = Amount;
            type Exponents = sum!(A $($B)*);
        }

        impl<A, $($B),*> Bare for (A, $($B,)*) {}
    };
}

tuples!([] B C D E F G H I J K L M);
