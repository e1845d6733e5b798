//! Arrays of numbers, element by element.

use super::sealed::Sealed;
use super::{
    ConstZero, Cross, Divide, Layout, Multiply, Numeric, NumericVector, Printable, Storable,
    WriteNumber, write_list,
};
use crate::number::{Float, Number, Real};
use core::array::from_fn;
use core::fmt;

impl<S: Number, const N: usize> Sealed for [S; N] {}

#[diagnostic::do_not_recommend]
impl<S: Number, const N: usize> Numeric for [S; N] {
    type Element = S;

    #[inline]
    fn zeroed() -> Self {
        from_fn(|_| S::constant(0.0))
    }

    #[inline]
    fn update_each(this: &mut Self, f: impl Fn(S) -> S) {
        this.iter_mut().for_each(|x| *x = f(x.clone()));
    }

    #[inline]
    fn update_with(this: &mut Self, other: &Self, f: impl Fn(S, S) -> S) {
        (0..N).for_each(|i| this[i] = f(this[i].clone(), other[i].clone()));
    }
}

#[diagnostic::do_not_recommend]
impl<S: Number, const N: usize> Printable for [S; N] {
    fn write_each(
        this: &Self,
        out: &mut dyn fmt::Write,
        number: WriteNumber<'_, S>,
    ) -> fmt::Result {
        write_list(out, this.iter().cloned(), number)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Float, const N: usize> Storable for [S; N] {
    fn layout() -> Layout {
        Layout::Tuple(N)
    }

    fn numbers(this: &Self) -> impl Iterator<Item = S> {
        this.iter().copied()
    }

    fn set_number(this: &mut Self, index: usize, number: S) {
        this[index] = number;
    }
}

impl<S: Number + ConstZero, const N: usize> ConstZero for [S; N] {
    const ZERO: Self = [<S as ConstZero>::ZERO; N];
}

impl<S: Number, const N: usize> NumericVector for [S; N] {
    #[inline]
    fn dot_of(a: &Self, b: &Self) -> S {
        S::total_of((0..N).map(|i| a[i].clone() * b[i].clone()))
    }

    #[inline]
    #[track_caller]
    fn element(this: &Self, index: usize) -> S {
        this[index].clone()
    }

    #[inline]
    #[track_caller]
    fn set_element(this: &mut Self, index: usize, value: S) {
        this[index] = value;
    }
}

impl<S: Number> Cross for [S; 3] {
    #[inline]
    fn cross_of(a: &Self, b: &Self) -> Self {
        let term = |i: usize, j: usize| a[i].clone() * b[j].clone();
        [term(1, 2) - term(2, 1), term(2, 0) - term(0, 2), term(0, 1) - term(1, 0)]
    }
}

/// A single number on the left of an array must be `Real`. For any other type of number there is
/// then one product only, and so a literal on its right can take its type.
macro_rules! products {
    ($Trait:ident::$method:ident $op:tt) => {
        products!($Trait::$method, Number, [S; N], [S; N], |a, b, i| a[i].clone() $op b[i].clone());
        products!($Trait::$method, Number, [S; N], S, |a, b, i| a[i].clone() $op b.clone());
        products!($Trait::$method, Real, S, [S; N], |a, b, i| a $op b[i]);
    };
    ($Trait:ident::$method:ident, $Bound:ident, $A:ty, $B:ty, |$a:ident, $b:ident, $i:ident| $element:expr) => {
        #[diagnostic::do_not_recommend]
        impl<S: $Bound, const N: usize> $Trait<$B> for $A {
            type Output = [S; N];

            #[inline]
            fn $method($a: Self, $b: $B) -> [S; N] {
                from_fn(|$i| $element)
            }
        }
    };
}

products!(Multiply::multiply *);
products!(Divide::divide /);
