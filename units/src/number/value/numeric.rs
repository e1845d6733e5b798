//! The arithmetic of a value.

use super::sealed::Sealed;
use crate::number::{Number, with_operators};

macro_rules! by_elements {
    (with_value: $($term:ident $term_in_place:ident $sign:tt),*;
     with_element: $($factor:ident $factor_in_place:ident $by:tt),*;) => {
        $(
            #[doc(hidden)]
            #[inline]
            fn $term(mut this: Self, other: Self) -> Self {
                Self::$term_in_place(&mut this, &other);
                this
            }

            #[doc(hidden)]
            #[inline]
            fn $term_in_place(this: &mut Self, other: &Self) {
                Self::update_with(this, other, |a, b| a $sign b);
            }
        )*
        $(
            #[doc(hidden)]
            #[inline]
            fn $factor(mut this: Self, element: Self::Element) -> Self {
                Self::$factor_in_place(&mut this, element);
                this
            }

            #[doc(hidden)]
            #[inline]
            fn $factor_in_place(this: &mut Self, element: Self::Element) {
                Self::update_each(this, |x| x $by element.clone());
            }
        )*
    };
}

/// What a [`Quantity`](crate::Quantity) can add, scale and convert: any [`Number`], an array of
/// them, or a type from one of the optional integrations.
///
/// The trait is sealed. A type of your own gets it by implementing [`Number`].
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold a `{Self}`",
    label = "expected `f64`, `f32`, another `Number` or an array of them",
    note = "convert a whole number first, as in `f64::from(n)` or `n as f64`",
    note = "to keep it whole, make a count of steps with `new`, as in `<Qty![mV, u32]>::new(5)`",
    note = "in generic code, add the bound `T: units::number::Real`"
)]
pub trait Numeric: Clone + Sealed {
    /// The number that it is made of. For a single number, that is its own type.
    type Element: Number;

    /// Whether its elements are the two parts of one number, which decibels do not apply to.
    #[doc(hidden)]
    const IS_COMPLEX: bool = false;

    #[doc(hidden)]
    fn zeroed() -> Self;

    /// Replaces each element.
    #[doc(hidden)]
    fn update_each(this: &mut Self, f: impl Fn(Self::Element) -> Self::Element);

    /// Replaces each element, given its counterpart in `other`.
    #[doc(hidden)]
    fn update_with(
        this: &mut Self,
        other: &Self,
        f: impl Fn(Self::Element, Self::Element) -> Self::Element,
    );

    with_operators!(by_elements);

    #[doc(hidden)]
    #[inline]
    fn negated(mut this: Self) -> Self {
        Self::update_each(&mut this, |x| -x);
        this
    }

    /// Moves the zero of the scale.
    #[doc(hidden)]
    #[inline]
    fn shift_by(this: &mut Self, offset: Self::Element) {
        Self::update_each(this, |x| x + offset.clone());
    }

    #[doc(hidden)]
    #[inline]
    fn sum_of(values: impl Iterator<Item = Self>) -> Self {
        values.reduce(Self::plus).unwrap_or_else(Self::zeroed)
    }

    #[doc(hidden)]
    fn average_of(mut values: impl Iterator<Item = Self>) -> Option<Self> {
        let first = values.next()?;
        let add = |(sum, count): (Self, u64), value| (Self::plus(sum, value), count + 1);
        let (sum, count) = values.fold((first, 1), add);
        Some(Self::over(sum, Number::constant(count as f64)))
    }
}

/// A value whose zero is a constant.
pub trait ConstZero {
    const ZERO: Self;
}

/// The value of a quantity that can be multiplied by a quantity of `Rhs`.
///
/// Every [`Number`] can be multiplied by its own type, and so can the vectors that are made of it.
#[diagnostic::on_unimplemented(
    message = "cannot multiply a quantity of `{Self}` by one of `{Rhs}`",
    note = "convert one with `.cast::<T>()`, `.to_f32()` or `.to_f64()`; a literal on the left of an `f32` needs a suffix, as in `qty!(2f32 m)`"
)]
pub trait Multiply<Rhs>: Sized {
    /// The value of the product.
    type Output;

    /// The product.
    fn multiply(a: Self, b: Rhs) -> Self::Output;

    /// What the operator calls. A single number names its own function here, which spares an
    /// unoptimised build the copies of one more call.
    #[doc(hidden)]
    const MULTIPLY: fn(Self, Rhs) -> Self::Output = Self::multiply;
}

/// The value of a quantity that can be divided by a quantity of `Rhs`.
///
/// Every [`Number`] can be divided by its own type, and so can the vectors that are made of it.
#[diagnostic::on_unimplemented(
    message = "cannot divide a quantity of `{Self}` by one of `{Rhs}`",
    note = "convert one with `.cast::<T>()`, `.to_f32()` or `.to_f64()`; a literal on the left of an `f32` needs a suffix, as in `qty!(2f32 m)`"
)]
pub trait Divide<Rhs>: Sized {
    /// The value of the quotient.
    type Output;

    /// The quotient.
    fn divide(a: Self, b: Rhs) -> Self::Output;

    /// As `Multiply::MULTIPLY`.
    #[doc(hidden)]
    const DIVIDE: fn(Self, Rhs) -> Self::Output = Self::divide;
}

/// A [`Numeric`] with a dot product: an array, or a vector from one of the optional integrations.
/// If it is made of floats, it is a [`Vector`](crate::Vector) too.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector")]
pub trait NumericVector: Numeric {
    #[doc(hidden)]
    fn dot_of(a: &Self, b: &Self) -> Self::Element;

    /// Panics past the end, as a slice does.
    #[doc(hidden)]
    fn element(this: &Self, index: usize) -> Self::Element;

    #[doc(hidden)]
    fn set_element(this: &mut Self, index: usize, value: Self::Element);
}

/// A vector whose length is in its type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector of fixed size",
    note = "use `.at(i)`"
)]
pub trait Fixed: NumericVector {
    const LEN: usize;
}

impl<S: Number, const N: usize> Fixed for [S; N] {
    const LEN: usize = N;
}

/// A vector with three elements.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cross product",
    note = "it takes three elements"
)]
pub trait Cross: NumericVector {
    fn cross_of(a: &Self, b: &Self) -> Self;
}
