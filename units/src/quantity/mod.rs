//! The typed quantity, and what every one of them can do.

#[cfg(any(feature = "std", feature = "libm"))]
mod analytic;
mod angular;
mod cast;
mod checked;
mod constant;
mod gain;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod operand;
mod operators;
mod plain;
mod point;
mod powers;
mod scalar;
mod scaling;
mod unit;
mod vector;

pub(crate) use scaling::scaling;
pub use unit::{InUnit, Unit};
pub(crate) use vector::{Partner, Unitless, plain_partner};

use crate::number::value::ConstZero;
use crate::number::{Number, Numeric};
use crate::typelevel::dimension::{AnyDimension, Measurable, Own};
use crate::typelevel::naming::Bare;
use crate::typelevel::roles::HasZero__for_a_temperature_write_qty_0_K_or_qty_0_degC as HasZero;
use crate::typelevel::rules::Like;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// A number with a dimension `D`, which the compiler checks.
///
/// It has the layout of its number `T`, which it holds in base units: SI for the built-in
/// dimensions. Make one with [`qty!`](crate::qty), [`Unit::of`] or `str::parse`, and name its type
/// with an alias such as [`Length`](crate::Length) or with [`Qty!`](crate::Qty).
///
/// `+`, `-`, `%` and comparisons need one dimension on both sides. `*` and `/` take any two, or a
/// plain number. All work on references too, and each is the one float operation that it looks like,
/// except for a sum with a [`Gain`](crate::Gain), which scales the other term.
///
/// # Example
///
/// ```
/// use units::{Energy, Length, Velocity, qty, unit};
///
/// let speed: Velocity = qty!(100 m) / qty!(10 s);
/// let energy: Energy = 0.5 * qty!(70 kg) * speed * speed;
/// assert_eq!(energy.get(unit!(kJ)), 3.5);
///
/// const RADIUS: Length<f32> = qty!(3 mm);
/// assert_eq!(RADIUS.to_string(), "0.003 m");
/// ```
#[repr(transparent)]
#[must_use]
pub struct Quantity<D, T = f64> {
    pub(crate) base: T,
    pub(crate) dimension: PhantomData<fn() -> D>,
}

impl<D, T> Quantity<D, T> {
    /// A quantity from its number in base units. Prefer [`Unit::of`], which says what is meant.
    #[inline(always)]
    pub const fn from_base(value: T) -> Self {
        Self { base: value, dimension: PhantomData }
    }

    /// Its number in base units. Prefer [`get`](Self::get), which says what is meant.
    #[inline(always)]
    pub fn into_base(self) -> T {
        self.base
    }

    /// Its number in base units, by reference.
    #[inline]
    pub const fn as_base(&self) -> &T {
        &self.base
    }

    /// Its number in base units, to change in place.
    #[inline]
    pub const fn as_base_mut(&mut self) -> &mut T {
        &mut self.base
    }
}

impl<D: Measurable, T: Numeric> Quantity<D, T> {
    /// The quantity that is `value` of a unit, which must be a unit of this type.
    ///
    /// [`Unit::of`] gives the same value. Here the type is written too, so the compiler checks the
    /// unit wherever the result goes.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Mass, qty, unit};
    ///
    /// assert_eq!(Mass::of(2.0, unit!(tonne)), qty!(2000 kg));
    /// ```
    #[inline]
    pub fn of(value: T, unit: Unit<D>) -> Self {
        unit.of(value)
    }

    /// Its number in a unit. See [`Unit`] for the rounding.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{qty, unit};
    ///
    /// assert_eq!(qty!(12 in).get(unit!(ft)), 1.0);
    /// ```
    #[inline]
    pub fn get(&self, unit: Unit<D>) -> T {
        unit.raw.reading(self.base.clone())
    }

    /// The quantity in a unit, to print.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{qty, unit};
    ///
    /// assert_eq!(format!("{:.1}", qty!(10 m/s).display(unit!(mph))), "22.4 mph");
    /// ```
    #[inline]
    pub fn display(&self, unit: Unit<D>) -> InUnit<D, T> {
        InUnit::new(self.get(unit), unit)
    }

    /// Multiplies by a plain number. It is `*` for code that is generic over the value, which may
    /// be an array.
    #[inline(always)]
    pub fn scale(self, factor: T::Element) -> Self
    where
        D: AnyDimension,
    {
        Self::from_base(T::times(self.base, factor))
    }

    #[inline]
    pub(crate) fn map<E>(mut self, f: impl Fn(T::Element) -> T::Element) -> Quantity<E, T> {
        T::update_each(&mut self.base, f);
        Quantity::from_base(self.base)
    }
}

impl<D: Measurable<Role: HasZero>, T: ConstZero> Quantity<D, T> {
    /// Zero.
    pub const ZERO: Self = Self::from_base(T::ZERO);
}

impl<D, T: Clone> Clone for Quantity<D, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self::from_base(self.base.clone())
    }
}

impl<D, T: Copy> Copy for Quantity<D, T> {}

/// Zero in base units, which for a temperature is absolute zero.
impl<D, T: Numeric> Default for Quantity<D, T> {
    #[inline]
    fn default() -> Self {
        Self::from_base(T::zeroed())
    }
}

impl<D, T: PartialEq> PartialEq for Quantity<D, T> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.base == other.base
    }
}

impl<D, T: Number + Eq> Eq for Quantity<D, T> {}

impl<D, T: Number + Hash> Hash for Quantity<D, T> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.base.hash(state);
    }
}

impl<D, T: Number + Ord> Ord for Quantity<D, T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.base.cmp(&other.base)
    }
}

/// Each comparison is the number's own, so that none goes through an `Ordering`.
impl<D, T: Number + PartialOrd> PartialOrd for Quantity<D, T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.base.partial_cmp(&other.base)
    }

    #[inline(always)]
    fn lt(&self, other: &Self) -> bool {
        self.base < other.base
    }

    #[inline(always)]
    fn le(&self, other: &Self) -> bool {
        self.base <= other.base
    }

    #[inline(always)]
    fn gt(&self, other: &Self) -> bool {
        self.base > other.base
    }

    #[inline(always)]
    fn ge(&self, other: &Self) -> bool {
        self.base >= other.base
    }
}

/// From a built-in quantity to its twin in a [`system!`](crate::system) that imports `builtin`.
impl<D: Bare, X: Like<D>, T> From<Quantity<D, T>> for Quantity<Own<X>, T> {
    #[inline]
    fn from(quantity: Quantity<D, T>) -> Self {
        Self::from_base(quantity.base)
    }
}

/// To a built-in quantity from its twin in a [`system!`](crate::system) that imports `builtin`.
impl<D: Bare, X: Like<D>, T> From<Quantity<Own<X>, T>> for Quantity<D, T> {
    #[inline]
    fn from(quantity: Quantity<Own<X>, T>) -> Self {
        Self::from_base(quantity.base)
    }
}
