//! Quantities that hold several numbers.

use super::Quantity;
#[cfg(any(feature = "std", feature = "libm"))]
use crate::number::Real;
use crate::number::value::{Cross, Fixed};
use crate::number::{Number, NumericVector};
use crate::typelevel::dimension::{AnyDimension, Measurable, Times};
use crate::typelevel::rules::Factor;
use core::borrow::Borrow;
use core::ops::Index;

impl<D: Measurable, V: NumericVector> Quantity<D, V> {
    /// A vector of fixed size from scalar quantities.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Length, qty};
    ///
    /// let position: Length<[f64; 3]> = Length::from_elements([qty!(1 km), qty!(20 m), qty!(3 m)]);
    /// assert_eq!((position.x(), position.z()), (qty!(1000 m), qty!(3 m)));
    /// ```
    #[inline]
    pub fn from_elements<const N: usize>(elements: [Quantity<D, V::Element>; N]) -> Self
    where
        V: From<[V::Element; N]>,
    {
        Self::from_base(elements.map(Quantity::into_base).into())
    }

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

    /// The dot product, with a quantity, a plain direction, or a reference to either.
    #[inline]
    pub fn dot<B: Factor<D>>(&self, other: impl Partner<B, V>) -> Quantity<B::Product, V::Element> {
        Quantity::from_base(V::dot_of(&self.base, other.value()))
    }

    /// The cross product of two vectors of three elements.
    #[inline]
    pub fn cross<B: Factor<D>>(&self, other: impl Partner<B, V>) -> Quantity<B::Product, V>
    where
        V: Cross,
    {
        Quantity::from_base(V::cross_of(&self.base, other.value()))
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
        V::Element: Real,
    {
        Quantity::from_base(Real::sqrt(V::dot_of(&self.base, &self.base)))
    }

    /// The direction, as a plain vector of length one. Its elements are NaN if there is none, as for
    /// the zero vector. It needs the feature `std` or `libm`.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// let heading = qty!([0.0, 4.0] km).normalize();
    /// assert_eq!(heading, [0.0, 1.0]);
    /// assert_eq!(qty!([3.0, 5.0] m/s).dot(heading), qty!(5 m/s));
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn normalize(&self) -> V
    where
        D: AnyDimension,
        V::Element: Real,
    {
        let mut direction = self.base.clone();
        // Scaled to about one, the squares neither overflow nor vanish.
        let largest = core::cell::Cell::new(0.0f64);
        V::update_each(&mut direction, |x| {
            largest.set(largest.get().max(x.approximate().abs()));
            x
        });
        V::divide_by(&mut direction, Number::constant(largest.get()));
        let length = Real::sqrt(V::dot_of(&direction, &direction));
        V::over(direction, length)
    }
}

macro_rules! coordinates {
    ($($name:ident $index:literal $doc:literal),*) => {
        impl<D: Measurable, V: Fixed> Quantity<D, V> {$(
            #[doc = $doc]
            #[inline]
            pub fn $name(&self) -> Quantity<D, V::Element> {
                const { assert!($index < V::LEN, concat!("this vector has no `", stringify!($name), "`")) };
                self.at($index)
            }
        )*}
    };
}

coordinates! {
    x 0 "The first element of a vector of fixed size.",
    y 1 "The second element. The build fails if there is none.",
    z 2 "The third element. The build fails if there is none."
}

/// The other side of a dot or cross product with a `V`, which has the dimension `B`.
#[diagnostic::on_unimplemented(
    message = "expected a quantity that holds `{V}`, or a plain `{V}`, found `{Self}`"
)]
pub trait Partner<B, V> {
    fn value<'a>(&'a self) -> &'a V
    where
        B: 'a;
}

#[diagnostic::do_not_recommend]
impl<B, V, Q: Borrow<Quantity<B, V>>> Partner<B, V> for Q {
    #[inline]
    fn value<'a>(&'a self) -> &'a V
    where
        B: 'a,
    {
        &self.borrow().base
    }
}

/// Stands for the dimension of a plain direction, in any system.
pub enum Unitless {}

#[diagnostic::do_not_recommend]
impl<D: AnyDimension> Factor<D> for Unitless {
    type Product = D;
    type Quotient = D;
}

/// Lets a plain vector, or a reference to one, be the other side of a dot or cross product.
macro_rules! plain_partner {
    ($generics:tt $V:ty) => {
        $crate::quantity::plain_partner!(@one $generics $V, $V);
        $crate::quantity::plain_partner!(@one $generics $V, &$V);
    };
    (@one [$($generics:tt)*] $V:ty, $Given:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::quantity::Partner<$crate::quantity::Unitless, $V> for $Given {
            #[inline]
            fn value<'a>(&'a self) -> &'a $V
            where
                $crate::quantity::Unitless: 'a,
            {
                self
            }
        }
    };
}

pub(crate) use plain_partner;

plain_partner!([S, const N: usize] [S; N]);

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
