//! One number as the value of a quantity.

use super::sealed::Sealed;
use super::{ConstZero, Divide, Layout, Multiply, Numeric, Printable, Storable, WriteNumber};
use crate::number::{Number, Real, with_operators};
use core::fmt;

macro_rules! as_the_number_does {
    (with_value: $($term:ident $term_in_place:ident $sign:tt),*;
     with_element: $($factor:ident $factor_in_place:ident $by:tt),*;) => {
        $(
            #[inline(always)]
            fn $term(this: T, other: T) -> T {
                Number::$term(this, other)
            }

            #[inline(always)]
            fn $term_in_place(this: &mut T, other: &T) {
                Number::$term_in_place(this, other);
            }
        )*
        $(
            #[inline(always)]
            fn $factor(this: T, other: T) -> T {
                Number::$factor(this, other)
            }

            #[inline(always)]
            fn $factor_in_place(this: &mut T, other: T) {
                Number::$factor_in_place(this, other);
            }
        )*
    };
}

impl<T: Number> Sealed for T {}

#[diagnostic::do_not_recommend]
impl<T: Number> Numeric for T {
    type Element = T;

    #[inline]
    fn zeroed() -> T {
        T::constant(0.0)
    }

    #[inline]
    fn update_each(this: &mut T, f: impl Fn(T) -> T) {
        *this = f(this.clone());
    }

    #[inline]
    fn update_with(this: &mut T, other: &T, f: impl Fn(T, T) -> T) {
        *this = f(this.clone(), other.clone());
    }

    with_operators!(as_the_number_does);

    #[inline(always)]
    fn negated(this: T) -> T {
        Number::negated(this)
    }

    #[inline]
    fn sum_of(values: impl Iterator<Item = T>) -> T {
        T::total_of(values)
    }

    fn average_of(values: impl Iterator<Item = T>) -> Option<T> {
        T::mean_of(values)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Number> Printable for T {
    fn write_each(this: &T, out: &mut dyn fmt::Write, number: WriteNumber<'_, T>) -> fmt::Result {
        number(this.clone(), out)
    }
}

impl<T: Real> ConstZero for T {
    const ZERO: T = <T as Real>::ZERO;
}

#[diagnostic::do_not_recommend]
impl<T: Number> Multiply<T> for T {
    type Output = T;
    const MULTIPLY: fn(T, T) -> T = Number::times;

    #[inline(always)]
    fn multiply(a: T, b: T) -> T {
        Number::times(a, b)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Number> Divide<T> for T {
    type Output = T;
    const DIVIDE: fn(T, T) -> T = Number::over;

    #[inline(always)]
    fn divide(a: T, b: T) -> T {
        Number::over(a, b)
    }
}

macro_rules! floats {
    ($($float:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Storable for $float {
            const IS_ONE_NUMBER: bool = true;

            fn layout() -> Layout {
                Layout::Number
            }

            fn numbers(this: &Self) -> impl Iterator<Item = Self> {
                core::iter::once(*this)
            }

            fn set_number(this: &mut Self, _: usize, number: Self) {
                *this = number;
            }
        }
    )*};
}

floats!(f64, f32);
