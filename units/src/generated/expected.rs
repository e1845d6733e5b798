//! How a unit or a literal becomes that of a kind or a point, where one is expected.
//!
//! `unit!(ft)` is a unit of length, and in `altitude.get(unit!(ft))` it is one of `Altitude`. As in
//! `literal.rs`, a `break` that never runs learns the type that is expected, and method look-up
//! prefers a receiver by value, which is the plain case:
//!
//! ```text
//! 'unit: {
//!     match UnitSlot::Open {
//!         UnitSlot::Filled(unit) => break 'unit unit,
//!         slot => break 'unit slot.unit::<Readers, Length>(Unit::__new(..)),
//!     }
//! }
//! ```
//!
//! A literal gets the same block only if its unit belongs to a kind, as that of `qty!(2 Sv)` does.

#![allow(missing_docs, reason = "only generated code names these items")]
#![allow(clippy::extra_unused_type_parameters, reason = "both ways take the same parameters")]

use super::literal::{Seed, Unexpected};
use crate::quantity::{Quantity, Unit};
use crate::typelevel::dimension::{Declared, ExponentsOf, Measurable};
use crate::typelevel::keys::{PlainKey, Reads};
use crate::typelevel::naming::Canonical;
use crate::typelevel::roles::Role;
use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Deref;

/// The place of a `Unit<X>`. `Way` is inferred, and keeps the impls apart.
pub enum UnitSlot<X, Way> {
    Open,
    Filled(Unit<X>),
    Never(Infallible, PhantomData<Way>),
}

pub enum AsPlain {}
pub struct AsDeclared<Place>(PhantomData<Place>);

/// The plain dimension under a kind or a point, however many kinds lie between.
type Root<K> = Canonical<<K as Measurable>::System, ExponentsOf<<K as Measurable>::Difference>>;

#[diagnostic::on_unimplemented(
    message = "expected `{K}`, whose dimension is `{Root}`, but found `{Self}`",
    label = "the dimensions differ"
)]
pub trait Underlies<K, Root> {
    /// It is `T`. Going through it keeps the compiler from blaming the unit's kind as well.
    type Then<T>;
}

impl<K, Root> Underlies<K, Root> for Root {
    type Then<T> = T;
}

impl<X: Measurable<Key = PlainKey>> UnitSlot<X, AsPlain> {
    #[inline(always)]
    pub const fn unit<Readers, D>(self, unit: Unit<D>) -> Unit<D> {
        unit
    }
}

impl<K: Declared, Place> UnitSlot<K, AsDeclared<Place>> {
    #[inline]
    pub const fn unit<Readers, D>(&self, unit: Unit<D>) -> Unit<K>
    where
        D: Underlies<K, Root<K>>,
        D::Then<Readers>: Reads<K, K::Key, Place>,
    {
        unit.retyped(K::Role::IS_POINT)
    }
}

/// The place of a `Quantity<X, T>`.
pub struct LiteralSlot<X, T, Way>(PhantomData<(X, T, Way)>);

impl<X, T> Seed<Quantity<X, T>> {
    /// An operator tells what its right side measures only once it knows that side to be a
    /// `Quantity`, so this is a call of its own.
    #[inline(always)]
    pub const fn slot<Way>(self) -> LiteralSlot<X, T, Way> {
        core::mem::forget(self);
        LiteralSlot(PhantomData)
    }
}

/// Each `literal` is given the plain quantity, and then what the unit's owner makes of the same text.
/// The two differ for a gauge pressure.
impl<X: Measurable<Key = PlainKey>, T> LiteralSlot<X, T, AsPlain> {
    #[inline(always)]
    pub const fn literal<Owners, D>(
        self,
        plain: Quantity<X, T>,
        _: Quantity<D, impl Copy>,
    ) -> Quantity<X, T> {
        plain
    }
}

impl<K: Declared, T: Copy, Place> LiteralSlot<K, T, AsDeclared<Place>> {
    #[inline(always)]
    pub const fn literal<Owners, D>(
        &self,
        _: Quantity<D, impl Copy>,
        own: Quantity<D, T>,
    ) -> Quantity<K, T>
    where
        D: Underlies<K, Root<K>>,
        D::Then<Owners>: Reads<K, K::Key, Place>,
    {
        Quantity::from_base(own.base)
    }
}

/// Where look-up ends if neither is expected. The value then goes through as it is.
pub struct Passing;

impl Passing {
    #[inline(always)]
    pub const fn unit<Readers, D>(&self, unit: Unit<D>) -> Unit<D> {
        unit
    }

    #[inline(always)]
    pub const fn literal<Owners, V>(&self, plain: V, _: impl Copy) -> V {
        plain
    }
}

impl<F> Unexpected<F> {
    pub fn slot(&self) -> Passing {
        Passing
    }
}

impl<X, Way> Deref for UnitSlot<X, Way> {
    type Target = Passing;

    fn deref(&self) -> &Passing {
        &Passing
    }
}

impl<X, T, Way> Deref for LiteralSlot<X, T, Way> {
    type Target = Passing;

    fn deref(&self) -> &Passing {
        &Passing
    }
}
