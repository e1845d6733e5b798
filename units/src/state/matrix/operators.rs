//! The operators of a matrix.

use super::Matrix;
use crate::dim;
use crate::number::Real;
use crate::quantity::Quantity;
use crate::state::axis::{Axis, Operand, PointsIf, column_of};
use crate::state::change::Change;
use crate::state::grid::{self, convert};
use crate::state::operators::{Compound, IsSingle, Rates};
use crate::typelevel::rules::Like;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use nalgebra::U1;

/// A matrix that can be the right factor of `Left`.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `{Left}` by `{Self}`",
    label = "the columns on the left are not the rows on the right",
    note = "`Matrix<A, B> * Matrix<B, C>` is a `Matrix<A, C>`; is a `.transpose()` missing, or are the factors swapped?",
    note = "a `Covariance<S>` is a `Matrix<S, Reciprocal<S>>`"
)]
pub trait Follows<Left> {
    type Product;

    fn after(self, left: Left) -> Self::Product;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, K: Axis, C: Axis> Follows<Matrix<R, K>> for Matrix<K, C> {
    type Product = Matrix<R, C>;

    #[inline]
    fn after(self, left: Matrix<R, K>) -> Matrix<R, C> {
        Matrix::new(grid::product::<_, _, R::Size, K::Size, C::Size>(&left.grid, &self.grid))
    }
}

impl<R: Axis, K: Axis, L: Axis, C: Axis> Mul<Matrix<L, C>> for Matrix<R, K>
where
    Matrix<L, C>: Follows<Self>,
{
    type Output = <Matrix<L, C> as Follows<Self>>::Product;

    #[inline]
    fn mul(self, right: Matrix<L, C>) -> Self::Output {
        right.after(self)
    }
}

impl<R: Axis, C: Axis> Mul<Change<C>> for Matrix<R, C> {
    type Output = Change<R>;

    #[inline]
    fn mul(self, change: Change<C>) -> Change<R> {
        Change { column: grid::product::<_, _, R::Size, C::Size, U1>(&self.grid, &change.column) }
    }
}

/// Whether neither axis has a point.
///
/// It is checked when the program is built, since a bound would have to be repeated by every function
/// that is generic over a state.
pub(super) const fn are_amounts<R: Axis, C: Axis>() -> bool {
    !R::Points::ANY && !C::Points::ANY
}

impl<R: Axis, C: Operand> Mul<C> for Matrix<R, C> {
    type Output = R;

    #[inline]
    fn mul(self, state: C) -> R {
        const {
            assert!(
                are_amounts::<R, C>(),
                "a matrix neither takes nor gives a state that has a point, such as a `Temperature`; give it a change, as in `matrix * state.change_from(origin)`"
            );
        }
        R::read_numbers((self * Change::<C> { column: column_of(&state) }).column.as_slice())
    }
}

#[diagnostic::do_not_recommend]
impl<R: Rates, C: Axis + Compound, D: Like<dim::Time>, T: Real> Mul<Quantity<D, T>>
    for Matrix<R, C>
{
    type Output = Matrix<R::Of, C>;

    #[inline]
    fn mul(self, time: Quantity<D, T>) -> Self::Output {
        self.times(time.base)
    }
}

macro_rules! terms {
    ($($Trait:ident::$method:ident $Assign:ident::$assign:ident),*) => {$(
        impl<R: Axis, C: Axis> $Trait for Matrix<R, C> {
            type Output = Self;

            #[inline]
            fn $method(mut self, other: Self) -> Self {
                self.$assign(other);
                self
            }
        }

        impl<R: Axis, C: Axis> $Assign for Matrix<R, C> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                for (a, b) in self.grid.as_mut_slice().iter_mut().zip(other.grid.as_slice()) {
                    a.0.$assign(b.0);
                }
            }
        }
    )*};
}

terms!(Add::add AddAssign::add_assign, Sub::sub SubAssign::sub_assign);

impl<R: Axis, C: Axis> Neg for Matrix<R, C> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.map(Neg::neg)
    }
}

macro_rules! scaling {
    ($K:ty, $($Bound:ident)?) => {
        scaling!(@right $K, [$($Bound)?] Mul::mul MulAssign::mul_assign);
        scaling!(@right $K, [$($Bound)?] Div::div DivAssign::div_assign);

        #[diagnostic::do_not_recommend]
        impl<R: Axis$(<Number: $Bound>)?, C: Axis> Mul<Matrix<R, C>> for $K {
            type Output = Matrix<R, C>;

            #[inline]
            fn mul(self, matrix: Matrix<R, C>) -> Matrix<R, C> {
                matrix.scale(convert(self))
            }
        }
    };
    (@right $K:ty, [$($Bound:ident)?] $Trait:ident::$method:ident $Assign:ident::$assign:ident) => {
        #[diagnostic::do_not_recommend]
        impl<R: Axis$(<Number: $Bound>)?, C: Axis> $Trait<$K> for Matrix<R, C> {
            type Output = Self;

            #[inline]
            fn $method(self, number: $K) -> Self {
                let number: R::Number = convert(number);
                self.map(|x| x.$method(number))
            }
        }

        impl<R: Axis$(<Number: $Bound>)?, C: Axis> $Assign<$K> for Matrix<R, C> {
            #[inline]
            fn $assign(&mut self, number: $K) {
                *self = $Trait::$method(*self, number);
            }
        }
    };
}

scaling!(f64,);
scaling!(f32, IsSingle);
