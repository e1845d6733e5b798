//! From one name of a dimension to another, where generic code cannot see that they are the same.

use super::Quantity;
use crate::typelevel::dimension::{AnyDimension, ExponentsOf, Measurable};
use crate::typelevel::keys::{AnyKey, PlainKey};
use crate::typelevel::list::{List, MAX_BASES};

impl<D: Measurable, T> Quantity<D, T> {
    /// The same quantity as one of the dimension `E`, which must be equal to its own.
    ///
    /// Inside a generic function the compiler cannot see that `Per<Times<A, B>, B>` is `A`. This
    /// leaves the check until the function is used with known dimensions. If they differ, that use
    /// fails to build. `cargo check` stops too early to find it. Either dimension may be a
    /// [kind](crate::kinds), but not both.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Dimension, Quantity, qty};
    ///
    /// fn weighted_mean<A: Dimension, W: Dimension>(pairs: [(Quantity<A>, Quantity<W>); 2]) -> Quantity<A> {
    ///     let [(a, a_weight), (b, b_weight)] = pairs;
    ///     ((a * a_weight + b * b_weight) / (a_weight + b_weight)).checked_as()
    /// }
    /// assert_eq!(weighted_mean([(qty!(0 m), qty!(1 kg)), (qty!(4 m), qty!(3 kg))]), qty!(3 m));
    /// ```
    #[inline]
    pub fn checked_as<E: AnyDimension<System = D::System>>(self) -> Quantity<E, T>
    where
        D: AnyDimension,
    {
        const {
            assert!(
                are_equal(&ExponentsOf::<D>::HALVES, &ExponentsOf::<E>::HALVES),
                "the dimensions differ: `checked_as` turns a dimension only into an equal one"
            );
            assert!(
                D::Key::VALUE == PlainKey::VALUE || E::Key::VALUE == PlainKey::VALUE,
                "`checked_as` does not go from one kind to another; call `.to_plain()` first"
            );
        }
        Quantity::from_base(self.base)
    }
}

const fn are_equal(a: &[i8; MAX_BASES], b: &[i8; MAX_BASES]) -> bool {
    let mut base = 0;
    while base < MAX_BASES && a[base] == b[base] {
        base += 1;
    }
    base == MAX_BASES
}
