//! The small things that the output of `qty!` and `unit!` names.

#![allow(missing_docs, reason = "only generated code names these items")]

use crate::number::Numeric;
use crate::quantity::{InUnit, Quantity, Unit};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::naming::{Canonical, HasPoints, System};

/// A conversion that the macro worked out.
#[inline]
pub const fn converted<D, T>(value: T, unit: Unit<D>) -> InUnit<D, T> {
    InUnit::new(value, unit)
}

/// `quantity in unit`.
#[inline]
pub fn read_out<D: Measurable, T: Numeric>(quantity: &Quantity<D, T>, unit: Unit<D>) -> T {
    quantity.get(unit)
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
pub type LocatedPoint<const ID: u64, S, L, const KEY: u64> =
    <<Anchor<ID> as Locate<S>>::System as HasPoints<L, KEY>>::Point;

/// The two parameters of the type that a kind or a point is declared over.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type of quantity",
    label = "expected a type such as `Length` or `Qty![m/s]`"
)]
pub trait Parts {
    type Dimension;
    type Number;
}

#[diagnostic::do_not_recommend]
impl<D, T> Parts for Quantity<D, T> {
    type Dimension = D;
    type Number = T;
}

/// The unit that a declaration gives its type to print in.
pub const fn raw_unit<D>(unit: Unit<D>) -> crate::raw_unit::RawUnit {
    unit.raw
}

/// What an editor gets for a `qty!` whose meaning depends on spaces, which it does not pass on.
/// It has whatever type is wanted. The compiler always sees the spaces, and could not build this.
pub const fn unseen<T>() -> T {
    const { panic!("`qty!` cannot see the spaces that decide what this call means; add brackets") }
}
