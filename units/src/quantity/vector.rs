//! Quantities that hold several numbers.

use super::Quantity;
use crate::number::{Number, NumericVector};
use crate::typelevel::rules::Factor;
use crate::value::Cross;
use crate::{AnyDimension, Measurable, Times};
use core::borrow::Borrow;
use core::ops::Index;

impl<D: Measurable, V: NumericVector> Quantity<D, V> {
    /// One element. `[]` cannot serve, since it must give a reference, and there is no safe way
    /// from a reference to a float to one to a quantity.
    ///
    /// # Panics
    ///
    /// If `index` is past the end.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// let mut velocity = qty!([3.0, 0.0] m/s);
    /// velocity.set(1, qty!(4 m/s));
    /// assert_eq!(velocity.at(0), qty!(3 m/s));
    /// assert_eq!(velocity.norm(), qty!(5 m/s));
    /// ```
    #[inline]
    #[track_caller]
    pub fn at(&self, index: usize) -> Quantity<D, V::Element> {
        Quantity::from_base(V::element(&self.base, index))
    }

    /// Replaces one element.
    ///
    /// # Panics
    ///
    /// If `index` is past the end.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, index: usize, element: Quantity<D, V::Element>) {
        V::set_element(&mut self.base, index, element.base);
    }

    /// The dot product, with a quantity or a reference to one.
    #[inline]
    pub fn dot<B: Factor<D>>(
        &self,
        other: impl Borrow<Quantity<B, V>>,
    ) -> Quantity<B::Product, V::Element> {
        Quantity::from_base(V::dot_of(&self.base, &other.borrow().base))
    }

    /// The cross product of two vectors of three elements.
    #[inline]
    pub fn cross<B: Factor<D>>(&self, other: impl Borrow<Quantity<B, V>>) -> Quantity<B::Product, V>
    where
        V: Cross,
    {
        Quantity::from_base(V::cross_of(&self.base, &other.borrow().base))
    }

    /// The square of the Euclidean length.
    #[inline]
    pub fn norm_squared(&self) -> Quantity<Times<D, D>, V::Element>
    where
        D: AnyDimension,
    {
        Quantity::from_base(V::dot_of(&self.base, &self.base))
    }

    /// The Euclidean length. It needs the feature `std` or `libm`.
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn norm(&self) -> Quantity<D, V::Element>
    where
        D: AnyDimension,
        V::Element: crate::number::Real,
    {
        Quantity::from_base(crate::number::Real::sqrt(V::dot_of(&self.base, &self.base)))
    }
}

impl<D, S: Number, const N: usize> Quantity<D, [S; N]> {
    /// The elements as separate quantities, as in `let [x, y, z] = position.to_array();`.
    #[inline]
    pub fn to_array(self) -> [Quantity<D, S>; N] {
        self.base.map(Quantity::from_base)
    }

    /// The elements, one by one.
    #[inline]
    pub fn iter(&self) -> core::array::IntoIter<Quantity<D, S>, N> {
        self.clone().to_array().into_iter()
    }
}

impl<D, S: Number, const N: usize> From<[Quantity<D, S>; N]> for Quantity<D, [S; N]> {
    #[inline]
    fn from(elements: [Quantity<D, S>; N]) -> Self {
        Self::from_base(elements.map(Quantity::into_base))
    }
}

impl<D, S: Number, const N: usize> From<Quantity<D, [S; N]>> for [Quantity<D, S>; N] {
    #[inline]
    fn from(quantity: Quantity<D, [S; N]>) -> Self {
        quantity.to_array()
    }
}

impl<D, S: Number, const N: usize> IntoIterator for Quantity<D, [S; N]> {
    type Item = Quantity<D, S>;
    type IntoIter = core::array::IntoIter<Self::Item, N>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<D, S: Number, const N: usize> IntoIterator for &Quantity<D, [S; N]> {
    type Item = Quantity<D, S>;
    type IntoIter = core::array::IntoIter<Self::Item, N>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// Nothing implements this: it is here for its message.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot be indexed with `[]`",
    label = "write `.at(i)` to read an element, or `.set(i, q)` to replace one",
    note = "`let [x, y, z] = q.to_array();` takes an array quantity apart"
)]
pub trait Bracket {}

#[doc(hidden)]
impl<D, V: NumericVector, I: Bracket> Index<I> for Quantity<D, V> {
    type Output = Self;

    fn index(&self, _: I) -> &Self {
        self
    }
}
