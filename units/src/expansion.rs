//! What the output of `qty!` and `unit!` calls.

#![allow(missing_docs, reason = "only generated code names these items")]

use crate::typelevel::naming::{Canonical, HasPoints, System};
use crate::{InUnit, Kind, Quantity, Unit, Value};
use core::marker::PhantomData;
use core::ops::Deref;

/// A conversion that the macro worked out.
#[inline]
pub const fn converted<D, T>(value: T, unit: Unit<D>) -> InUnit<D, T> {
    InUnit::new(value, unit)
}

/// What a unit can be written after: a number gets the unit, and a quantity is converted to it.
/// `WAY` is inferred, and only keeps the impls apart.
#[diagnostic::on_unimplemented(
    message = "a unit cannot be applied to a `{Self}`",
    label = "expected `f64`, `f32`, an array of them or a quantity",
    note = "convert a whole number first, as in `f64::from(n)` or `n as f64`"
)]
pub trait TakesUnit<D, const WAY: u8> {
    /// The dimension that it has already, or else `D`.
    type From;
    type Value;
    type Alone;

    /// The result where it is the whole expression.
    fn alone(self, unit: Unit<D>) -> Self::Alone;
    /// The result where arithmetic goes on with it.
    fn operand(self, unit: Unit<D>) -> Quantity<D, Self::Value>;
}

/// With the result a parameter, a value that takes no unit gives one error and not two.
#[doc(hidden)]
impl<D> Unit<D> {
    #[inline]
    pub fn __alone<X, F: ConvertsTo<D>, R, const WAY: u8>(self, value: X) -> R
    where
        X: TakesUnit<D, WAY, From = F, Alone = R>,
    {
        value.alone(self)
    }

    #[inline]
    pub fn __operand<X, F: ConvertsTo<D>, T, const WAY: u8>(self, value: X) -> Quantity<D, T>
    where
        X: TakesUnit<D, WAY, From = F, Value = T>,
    {
        value.operand(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot convert `{Self}` to a unit of `{D}`",
    label = "the dimensions differ"
)]
pub trait ConvertsTo<D> {}

impl<D> ConvertsTo<D> for D {}

macro_rules! takes_unit {
    ($way:literal $Number:ty, $other_way:literal $Quantity:ty, $owned:expr) => {
        #[diagnostic::do_not_recommend]
        impl<D, T: Value> TakesUnit<D, $way> for $Number {
            type From = D;
            type Value = T;
            type Alone = Quantity<D, T>;

            #[inline]
            fn alone(self, unit: Unit<D>) -> Quantity<D, T> {
                unit.of($owned(self))
            }

            #[inline]
            fn operand(self, unit: Unit<D>) -> Quantity<D, T> {
                unit.of($owned(self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D, X, T: Value> TakesUnit<D, $other_way> for $Quantity {
            type From = X;
            type Value = T;
            type Alone = InUnit<D, T>;

            #[inline]
            fn alone(self, unit: Unit<D>) -> InUnit<D, T> {
                InUnit::new(unit.raw.reading($owned(self).base), unit)
            }

            #[inline]
            fn operand(self, _: Unit<D>) -> Quantity<D, T> {
                Quantity::from_base($owned(self).base)
            }
        }
    };
}

takes_unit!(0 T, 1 Quantity<X, T>, core::convert::identity);
takes_unit!(2 &T, 3 &Quantity<X, T>, Clone::clone);

/// `quantity in unit`.
#[inline]
pub fn read_out<D: Kind, T: Value>(quantity: &Quantity<D, T>, unit: Unit<D>) -> T {
    quantity.get(unit)
}

/// Settles an undecided float as `f64`, by method look-up as a literal does, and leaves any other type alone.
/// Each step of `Deref` tries one form that the float may have.
pub struct Probe<T, const STEP: u8>(PhantomData<fn() -> T>);

#[inline(always)]
pub const fn probe<T>(_: &T) -> Probe<T, 0> {
    Probe(PhantomData)
}

macro_rules! steps {
    ($($step:literal [$($generics:tt)*] $T:ty;)*) => {$(
        impl<$($generics)*> Probe<$T, $step> {
            #[inline(always)]
            pub const fn settle(&self) {}
        }

        impl<T> Deref for Probe<T, $step> {
            type Target = Probe<T, { $step + 1 }>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &Probe(PhantomData)
            }
        }
    )*};
}

steps! {
    0 [] f64;
    1 [] &f64;
    2 [const N: usize] [f64; N];
}

impl<T> Probe<T, 3> {
    #[inline(always)]
    pub const fn settle(&self) {}
}

/// A name for a `system!` that its macros can write without knowing the module's path. The system
/// is the one `S` for which it implements [`Locate`], and so can be inferred.
pub struct Anchor<const ID: u64>;

pub trait Locate<S> {
    type System: System;
}

/// The dimension with the exponents `L` in the system `ID`. `S` is `_`.
pub type Located<const ID: u64, S, L> = Canonical<<Anchor<ID> as Locate<S>>::System, L>;
/// Likewise, a point on a scale.
pub type LocatedPoint<const ID: u64, S, L> =
    <<Anchor<ID> as Locate<S>>::System as HasPoints<L>>::Point;
