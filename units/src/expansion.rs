//! What the output of `qty!` and `unit!` calls.
//!
//! A literal must become an `f32` where the code around it asks for one, and otherwise a definite
//! `f64`: with an undecided float, `(0.5 * mass).get(..)` would need an annotation. So it expands to
//!
//! ```text
//! 'q: { let z = Quantity::from_base(0.0); if false { break 'q z } z.__literal::<Length>(0.003, 0.003) }
//! ```
//!
//! The `break` never runs, but gives `z` the type that is expected, if one is. Method look-up then
//! tries receivers by value before those by reference, and so takes the `f64` method unless `z` is
//! known to hold an `f32`.

#![allow(missing_docs, reason = "only generated code names these items")]

use crate::typelevel::naming::{Canonical, HasPoints, System};
use crate::{InUnit, Kind, Quantity, Unit, Value};
use core::marker::PhantomData;
use core::ops::Deref;

#[doc(hidden)]
impl<X> Quantity<X, f64> {
    #[inline(always)]
    pub const fn __literal<D>(self, value: f64, _: f32) -> Quantity<D, f64> {
        Quantity::from_base(value)
    }
}

#[doc(hidden)]
impl<X> Quantity<X, f32> {
    #[inline(always)]
    pub const fn __literal<D>(&self, _: f64, value: f32) -> Quantity<D, f32> {
        Quantity::from_base(value)
    }
}

#[doc(hidden)]
impl<X, const N: usize> Quantity<X, [f64; N]> {
    #[inline(always)]
    pub const fn __literal<D>(self, values: [f64; N], _: [f32; N]) -> Quantity<D, [f64; N]> {
        Quantity::from_base(values)
    }
}

#[doc(hidden)]
impl<X, const N: usize> Quantity<X, [f32; N]> {
    #[inline(always)]
    pub const fn __literal<D>(&self, _: [f64; N], values: [f32; N]) -> Quantity<D, [f32; N]> {
        Quantity::from_base(values)
    }
}

/// A conversion that the macro worked out.
#[inline]
pub const fn converted<D, T>(value: T, unit: Unit<D>) -> InUnit<D, T> {
    InUnit::new(value, unit)
}

/// What a unit can be written after: a number gets the unit, and a quantity is converted to it.
#[diagnostic::on_unimplemented(
    message = "a unit cannot be applied to a `{Self}`",
    label = "expected `f64`, `f32`, an array of them or a quantity",
    note = "convert a whole number first, as in `f64::from(n)` or `n as f64`; write `*x` for a reference"
)]
pub trait TakesUnit<D> {
    type Value;
    type Alone;

    /// The result where it is the whole expression.
    fn alone(self, unit: Unit<D>) -> Self::Alone;
    /// The result where arithmetic goes on with it.
    fn operand(self, unit: Unit<D>) -> Quantity<D, Self::Value>;
}

#[diagnostic::do_not_recommend]
impl<D, T: Value> TakesUnit<D> for T {
    type Value = T;
    type Alone = Quantity<D, T>;

    #[inline]
    fn alone(self, unit: Unit<D>) -> Quantity<D, T> {
        unit.of(self)
    }

    #[inline]
    fn operand(self, unit: Unit<D>) -> Quantity<D, T> {
        unit.of(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot convert `{Self}` to a unit of `{D}`",
    label = "the dimensions differ"
)]
pub trait ConvertsTo<D> {}

impl<D> ConvertsTo<D> for D {}

impl<D: Kind, X: ConvertsTo<D>, T: Value> TakesUnit<D> for Quantity<X, T> {
    type Value = T;
    type Alone = InUnit<D, T>;

    #[inline]
    fn alone(self, unit: Unit<D>) -> InUnit<D, T> {
        InUnit::new(unit.raw.reading(self.base), unit)
    }

    #[inline]
    fn operand(self, _: Unit<D>) -> Quantity<D, T> {
        Quantity::from_base(self.base)
    }
}

/// `quantity in unit`.
#[inline]
pub fn read_out<D: Kind, T: Value>(quantity: &Quantity<D, T>, unit: Unit<D>) -> T {
    quantity.get(unit)
}

/// Settles an undecided float as `f64`, by method look-up again, and leaves any other type alone.
pub struct Probe<T>(PhantomData<T>);
pub struct Settled;

#[inline(always)]
pub const fn probe<T>(_: &T) -> Probe<T> {
    Probe(PhantomData)
}

impl Probe<f64> {
    #[inline(always)]
    pub const fn settle(self) {}
}

impl<D> Probe<Quantity<D, f64>> {
    #[inline(always)]
    pub const fn settle(self) {}
}

impl<D, const N: usize> Probe<Quantity<D, [f64; N]>> {
    #[inline(always)]
    pub const fn settle(self) {}
}

impl<T> Deref for Probe<T> {
    type Target = Settled;

    #[inline(always)]
    fn deref(&self) -> &Settled {
        &Settled
    }
}

impl Settled {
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
