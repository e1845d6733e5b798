//! The type of an element or a block, from the fields of its row and its column.

use super::Matrix;
use crate::number::Real;
use crate::quantity::Quantity;
use crate::state::axis::{Axis, Fields, Leaf, Many, One};
use crate::typelevel::dimension::{AnyDimension, ExponentsOf};
use crate::typelevel::list::List;
use crate::typelevel::naming::{Builtin, Canonical, ImportsBuiltin, System};
use nalgebra::SMatrix;

/// What a matrix has where the row's field is an `R` and the column's a `C`.
///
/// | the row is | the column is | the element is |
/// |---|---|---|
/// | a scalar | a scalar | a scalar quantity, with the dimension of the row over the column |
/// | a vector | a scalar | such a quantity that holds nalgebra's `SVector` |
/// | a scalar or a vector | a vector | such a quantity that holds a `RowSVector` or an `SMatrix` |
/// | an inner state | anything | a `Matrix<R, C>` |
/// | anything | an inner state | a `Matrix<R, C>` |
pub type Element<R, C> = <R as Over<C>>::Element;

/// Says that a matrix has an [`Element`] for the row `Self` and the column `C`.
///
/// That holds for any two fields, unless they are of two `system!`s that have nothing in common.
pub trait Over<C: Axis>: Axis {
    /// The element.
    type Element;

    #[doc(hidden)]
    fn to_element(block: Matrix<Self, C>) -> Self::Element;

    #[doc(hidden)]
    fn to_block(element: Self::Element) -> Matrix<Self, C>;
}

impl<R: Axis, C: Axis> Over<C> for R
where
    (R::Form, C::Form): Block<R, C>,
{
    type Element = <(R::Form, C::Form) as Block<R, C>>::Element;

    #[inline]
    fn to_element(block: Matrix<R, C>) -> Self::Element {
        <(R::Form, C::Form)>::to_element(block)
    }

    #[inline]
    fn to_block(element: Self::Element) -> Matrix<R, C> {
        <(R::Form, C::Form)>::to_block(element)
    }
}

/// [`Over`], for the forms of the two axes.
pub trait Block<R: Axis, C: Axis> {
    type Element;

    fn to_element(block: Matrix<R, C>) -> Self::Element;
    fn to_block(element: Self::Element) -> Matrix<R, C>;
}

macro_rules! matrices {
    ($([$($generics:tt)*] $Forms:ty;)*) => {$(
        impl<R: Axis, C: Axis, $($generics)*> Block<R, C> for $Forms {
            type Element = Matrix<R, C>;

            #[inline]
            fn to_element(block: Matrix<R, C>) -> Matrix<R, C> {
                block
            }

            #[inline]
            fn to_block(element: Matrix<R, C>) -> Matrix<R, C> {
                element
            }
        }
    )*};
}

matrices! {
    [Form] (Fields, Form);
    [D, N] (Leaf<D, N>, Fields);
}

impl<R: Axis, C: Axis, A, B, M, N> Block<R, C> for (Leaf<A, M>, Leaf<B, N>)
where
    A: AnyDimension<System: Joint<B::System>>,
    B: AnyDimension,
    (M, N): Arranged<R::Number>,
{
    type Element = Quantity<
        Canonical<
            <A::System as Joint<B::System>>::System,
            <ExponentsOf<A> as List>::Minus<ExponentsOf<B>>,
        >,
        <(M, N) as Arranged<R::Number>>::Value,
    >;

    #[inline]
    fn to_element(block: Matrix<R, C>) -> Self::Element {
        Quantity::from_base(<(M, N)>::from_fn(|row, column| block.at(row, column)))
    }

    #[inline]
    fn to_block(element: Self::Element) -> Matrix<R, C> {
        Matrix::from_fn(|row, column| <(M, N)>::at(&element.base, row, column))
    }
}

/// The system that has the dimensions of both `Self` and `S`.
#[diagnostic::on_unimplemented(
    message = "these fields come from definition files with different base dimensions",
    label = "one is from `{Self}`, the other from `{S}`"
)]
pub trait Joint<S> {
    type System: System;
}

#[diagnostic::do_not_recommend]
impl<S: System> Joint<S> for S {
    type System = S;
}

#[diagnostic::do_not_recommend]
impl<S: ImportsBuiltin> Joint<S> for Builtin {
    type System = S;
}

#[diagnostic::do_not_recommend]
impl<S: ImportsBuiltin> Joint<Builtin> for S {
    type System = S;
}

/// The value that holds so many rows and columns of `T`.
pub trait Arranged<T> {
    type Value;

    fn from_fn(number: impl FnMut(usize, usize) -> T) -> Self::Value;
    fn at(value: &Self::Value, row: usize, column: usize) -> T;
}

impl<T: Real> Arranged<T> for (One, One) {
    type Value = T;

    #[inline]
    fn from_fn(mut number: impl FnMut(usize, usize) -> T) -> T {
        number(0, 0)
    }

    #[inline]
    fn at(value: &T, _: usize, _: usize) -> T {
        *value
    }
}

macro_rules! arranged {
    ($([$($N:ident),*] $Counts:ty => $rows:tt $columns:tt;)*) => {$(
        impl<T: Real, $(const $N: usize),*> Arranged<T> for $Counts {
            type Value = SMatrix<T, $rows, $columns>;

            #[inline]
            fn from_fn(number: impl FnMut(usize, usize) -> T) -> Self::Value {
                SMatrix::from_fn(number)
            }

            #[inline]
            fn at(value: &Self::Value, row: usize, column: usize) -> T {
                value[(row, column)]
            }
        }
    )*};
}

arranged! {
    [M] (Many<M>, One) => M 1;
    [N] (One, Many<N>) => 1 N;
    [M, N] (Many<M>, Many<N>) => M N;
}
