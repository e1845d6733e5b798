//! Which kinds and points read a unit, as types.
//!
//! Each type of quantity has a key, and `unit!` lists the keys of those that read its unit. Both come
//! from the rule that reads text, in `unit-core`, so a unit fits a type in code as it does in a file.

use core::marker::PhantomData;

/// The keys are those of `unit_core::internal::key`.
pub struct Key<const VALUE: u64>;

/// The key of every type that is no kind and has no origin of its own.
pub type PlainKey = Key<0>;

/// The readers of nearly every unit: the kinds and points that have no units of their own.
pub type Unlisted = (Key<1>, (Key<2>, ()));

pub trait AnyKey {
    const VALUE: u64;
}

impl<const VALUE: u64> AnyKey for Key<VALUE> {
    const VALUE: u64 = VALUE;
}

/// A list of keys that has `K`, the key of `D`. `Place` is inferred, and keeps the impls apart.
#[diagnostic::on_unimplemented(
    message = "`{D}` is not measured in this unit",
    label = "the dimension is right, but this unit is for something else",
    note = "use a unit of `{D}`, or first take the plain quantity with `.to_plain()` or `.above_origin()`"
)]
pub trait Reads<D, K, Place> {}

pub enum First {}
pub struct Later<Place>(PhantomData<Place>);

#[diagnostic::do_not_recommend]
impl<D, K, Rest> Reads<D, K, First> for (K, Rest) {}

#[diagnostic::do_not_recommend]
impl<D, K, Other, Rest: Reads<D, K, Place>, Place> Reads<D, K, Later<Place>> for (Other, Rest) {}

/// The key of a kind or a point that is declared over a type with the key `K`. If that type has units
/// of its own, so has this one, or a kind of equivalent dose would read grays.
pub const fn key_over<K: AnyKey>(own: u64) -> u64 {
    const LAST_UNLISTED: u64 = 2;

    if K::VALUE > LAST_UNLISTED { K::VALUE } else { own }
}
