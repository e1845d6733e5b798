//! The numbers that a quantity can hold: floats, and collections of them.

mod array;
mod float;

pub use float::Float;

use core::fmt;

pub(crate) mod sealed {
    pub trait Sealed {}
}

/// Passes on the operators that work element by element. Each has a method that gives its result,
/// and one that works in place. They are methods so that a float can do them with no closure, which
/// an unoptimised build would call.
macro_rules! with_operators {
    ($then:ident) => {
        $then! {
            with_value: plus add_to +, minus subtract_from -;
            with_scalar: times multiply_by *, over divide_by /;
        }
    };
}

use with_operators;

macro_rules! by_elements {
    (with_value: $($term:ident $term_in_place:ident $sign:tt),*;
     with_scalar: $($factor:ident $factor_in_place:ident $by:tt),*;) => {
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
            fn $factor(mut this: Self, scalar: Self::Scalar) -> Self {
                Self::$factor_in_place(&mut this, scalar);
                this
            }

            #[doc(hidden)]
            #[inline]
            fn $factor_in_place(this: &mut Self, scalar: Self::Scalar) {
                Self::update_each(this, |x| x $by scalar);
            }
        )*
    };
}

/// What a [`Quantity`](crate::Quantity) can hold: `f64`, `f32`, an array of them, or a type from
/// one of the optional integrations. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold a `{Self}`",
    label = "expected `f64`, `f32` or an array of them",
    note = "convert a whole number first, as in `f64::from(n)` or `n as f64`"
)]
pub trait Value: Clone + sealed::Sealed {
    /// The float that it is made of.
    type Scalar: Float;

    /// Whether its floats are the two parts of one number, which decibels do not apply to.
    #[doc(hidden)]
    const IS_COMPLEX: bool = false;

    #[doc(hidden)]
    fn zeroed() -> Self;

    /// Replaces each element.
    #[doc(hidden)]
    fn update_each(this: &mut Self, f: impl Fn(Self::Scalar) -> Self::Scalar);

    /// Replaces each element, given its counterpart in `other`.
    #[doc(hidden)]
    fn update_with(
        this: &mut Self,
        other: &Self,
        f: impl Fn(Self::Scalar, Self::Scalar) -> Self::Scalar,
    );

    with_operators!(by_elements);

    #[doc(hidden)]
    #[inline]
    fn negated(mut this: Self) -> Self {
        Self::update_each(&mut this, |x| -x);
        this
    }

    /// Writes the value, with `number` for each element.
    #[doc(hidden)]
    fn write_each(
        this: &Self,
        out: &mut dyn fmt::Write,
        number: WriteNumber<'_, Self::Scalar>,
    ) -> fmt::Result;

    #[doc(hidden)]
    fn layout() -> Layout;

    /// The elements, row by row.
    #[doc(hidden)]
    fn numbers(this: &Self) -> impl Iterator<Item = Self::Scalar>;

    /// Replaces one of the `numbers` of a value from `zeroed` or `with_extents`.
    #[doc(hidden)]
    fn set_number(this: &mut Self, index: usize, number: Self::Scalar);

    /// The length of each axis, for a type that may not fix them.
    #[doc(hidden)]
    fn extents(_: &Self) -> impl Iterator<Item = usize> {
        core::iter::empty()
    }

    /// Zeros, if the type can have these `extents`.
    #[doc(hidden)]
    fn with_extents(_: &[usize]) -> Option<Self> {
        None
    }

    /// Moves the zero of the scale.
    #[doc(hidden)]
    #[inline]
    fn shift_by(this: &mut Self, offset: Self::Scalar) {
        Self::update_each(this, |x| x + offset);
    }

    #[doc(hidden)]
    #[inline]
    fn sum_of(values: impl Iterator<Item = Self>) -> Self {
        values.reduce(Self::plus).unwrap_or_else(Self::zeroed)
    }
}

/// How the numbers of a value are arranged when it is stored.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Number,
    /// A list whose length is in the type.
    Tuple(usize),
    /// So many rows, of so many numbers each.
    Rows(usize, usize),
    /// A list of any length.
    List,
    /// The extents, and then all the numbers in one list.
    Shaped,
}

pub(crate) type WriteNumber<'a, S> = &'a dyn Fn(S, &mut dyn fmt::Write) -> fmt::Result;

/// A value whose zero is a constant.
pub trait ConstZero {
    const ZERO: Self;
}

/// A value that can be multiplied by a `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply a quantity of `{Self}` by one of `{Rhs}`",
    note = "convert one with `.to_f32()` or `.to_f64()`; a literal on the left of an `f32` needs a suffix, as in `qty!(2f32 m)`"
)]
pub trait Multiply<Rhs> {
    type Output;

    fn multiply(a: Self, b: Rhs) -> Self::Output;
}

/// A value that can be divided by a `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot divide a quantity of `{Self}` by one of `{Rhs}`",
    note = "convert one with `.to_f32()` or `.to_f64()`; a literal on the left of an `f32` needs a suffix, as in `qty!(2f32 m)`"
)]
pub trait Divide<Rhs> {
    type Output;

    fn divide(a: Self, b: Rhs) -> Self::Output;
}

/// A [`Value`] with a dot product: an array, or a vector from one of the optional integrations.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector")]
pub trait Vector: Value {
    #[doc(hidden)]
    fn dot_of(a: &Self, b: &Self) -> Self::Scalar;

    /// Panics past the end, as a slice does.
    #[doc(hidden)]
    fn element(this: &Self, index: usize) -> Self::Scalar;

    #[doc(hidden)]
    fn set_element(this: &mut Self, index: usize, value: Self::Scalar);
}

/// A vector with three elements.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no cross product",
    note = "it takes three elements"
)]
pub trait Cross: Vector {
    fn cross_of(a: &Self, b: &Self) -> Self;
}

/// Writes `[a, b, c]`.
pub(crate) fn write_list<T>(
    out: &mut dyn fmt::Write,
    items: impl IntoIterator<Item = T>,
    write: impl Fn(T, &mut dyn fmt::Write) -> fmt::Result,
) -> fmt::Result {
    out.write_char('[')?;
    for (i, item) in items.into_iter().enumerate() {
        out.write_str(if i == 0 { "" } else { ", " })?;
        write(item, out)?;
    }
    out.write_char(']')
}
