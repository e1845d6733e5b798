//! What `qty!(x meters)` expands to.
//!
//! ```text
//! let how = unit.__alone(&x);
//! if false { break 'applied how.result() }
//! probe(&x).apply(how, x)
//! ```
//!
//! As in `literal.rs`, the `break` passes on the type that is expected, and method look-up does the
//! rest. It settles an undecided float as `f64`, and for a float it finds a `const fn`, which no
//! trait can offer.

#![allow(missing_docs, reason = "only generated code names these items")]

use crate::number::Numeric;
use crate::quantity::{InUnit, Quantity, Unit};
use core::marker::PhantomData;
use core::ops::Deref;

/// What a unit can be written after: a number gets the unit, and a quantity is converted to it.
/// `WAY` is inferred, and only keeps the impls apart.
#[diagnostic::on_unimplemented(
    message = "a unit cannot be applied to a `{Self}`",
    label = "expected `f64`, `f32`, another `Number`, an array of them or a quantity",
    note = "convert a whole number first, as in `f64::from(n)` or `n as f64`",
    note = "or make it a count of steps, as in `<Qty![mV, u16]>::new(n)`"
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

/// How a unit applies to an `X`, with the result `R`.
pub struct Application<D, X, R> {
    unit: Unit<D>,
    apply: fn(X, Unit<D>) -> R,
}

/// With the result a parameter, a value that takes no unit gives one error and not two.
#[doc(hidden)]
impl<D> Unit<D> {
    #[inline]
    pub const fn __alone<X, F: ConvertsTo<D>, R, const WAY: u8>(self, _: &X) -> Application<D, X, R>
    where
        X: TakesUnit<D, WAY, From = F, Alone = R>,
    {
        Application { unit: self, apply: X::alone }
    }

    #[inline]
    pub const fn __operand<X, F: ConvertsTo<D>, T, const WAY: u8>(
        self,
        _: &X,
    ) -> Application<D, X, Quantity<D, T>>
    where
        X: TakesUnit<D, WAY, From = F, Value = T>,
    {
        Application { unit: self, apply: X::operand }
    }
}

impl<D, X, R> Application<D, X, R> {
    /// The result, for its type alone: the call is behind `if false`.
    pub const fn result(&self) -> R {
        unreachable!()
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
        impl<D, T: Numeric> TakesUnit<D, $way> for $Number {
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
        impl<D, X, T: Numeric> TakesUnit<D, $other_way> for $Quantity {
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

/// A value's type, for method look-up. Each step of `Deref` tries one form that a float may have.
pub struct Probe<T, const STEP: u8>(PhantomData<fn() -> T>);

#[inline(always)]
pub const fn probe<T>(_: &T) -> Probe<T, 0> {
    Probe(PhantomData)
}

macro_rules! floats {
    ($($float:ty, $Receiver:ty, $base:ident;)*) => {$(
        impl Probe<$float, 0> {
            #[inline(always)]
            pub const fn settle(self: $Receiver) {}

            #[inline]
            pub const fn apply<D>(self: $Receiver, how: Application<D, $float, Quantity<D, $float>>, value: $float) -> Quantity<D, $float> {
                Quantity::from_base(how.unit.raw.$base(value))
            }
        }
    )*};
}

floats! {
    f64, Self, base_f64;
    f32, &Self, base_f32;
}

macro_rules! steps {
    ($($step:literal [$($generics:tt)*] $T:ty;)*) => {$(
        impl<T> Deref for Probe<T, { $step - 1 }> {
            type Target = Probe<T, $step>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &Probe(PhantomData)
            }
        }

        impl<$($generics)*> Probe<$T, $step> {
            #[inline(always)]
            pub fn settle(&self) {}

            #[inline(always)]
            pub fn apply<D, R>(&self, how: Application<D, $T, R>, value: $T) -> R {
                (how.apply)(value, how.unit)
            }
        }
    )*};
}

steps! {
    1 ['a] &'a f64;
    2 [const N: usize] [f64; N];
    3 [T] T;
}
