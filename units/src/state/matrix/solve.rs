//! The inverse of a square matrix, and solving with one.

use super::Matrix;
use super::operators::are_amounts;
use crate::state::axis::{Axis, Operand, column_of};
use crate::state::change::Change;
use crate::state::decomposition::{self, Method};
use crate::state::grid::convert;

/// The right side of an equation whose matrix has the rows `R`: an `R`, a [`Change<R>`](Change), or a
/// [`Matrix`] with those rows.
#[diagnostic::on_unimplemented(
    message = "cannot solve for `{Self}`, since the rows of the matrix are `{R}`",
    label = "expected a `{R}`, a `Change<{R}>` or a matrix with those rows"
)]
pub trait RightSide<R: Axis> {
    /// What the unknown is, if the matrix has the columns `C`.
    type Solution<C: Axis>;
    #[doc(hidden)]
    type Columns: Axis;

    #[doc(hidden)]
    fn to_matrix(this: Self) -> Matrix<R, Self::Columns>;

    #[doc(hidden)]
    fn solution<C: Axis>(matrix: Matrix<C, Self::Columns>) -> Self::Solution<C>;
}

#[diagnostic::do_not_recommend]
impl<R: Axis, K: Axis> RightSide<R> for Matrix<R, K> {
    type Solution<C: Axis> = Matrix<C, K>;
    type Columns = K;

    #[inline]
    fn to_matrix(this: Self) -> Self {
        this
    }

    #[inline]
    fn solution<C: Axis>(matrix: Matrix<C, K>) -> Matrix<C, K> {
        matrix
    }
}

#[diagnostic::do_not_recommend]
impl<R: Axis> RightSide<R> for Change<R> {
    type Solution<C: Axis> = Change<C>;
    type Columns = f64;

    #[inline]
    fn to_matrix(this: Self) -> Matrix<R, f64> {
        Matrix::new(this.column)
    }

    #[inline]
    fn solution<C: Axis>(matrix: Matrix<C, f64>) -> Change<C> {
        Change { column: matrix.grid }
    }
}

#[diagnostic::do_not_recommend]
impl<R: Operand> RightSide<R> for R {
    type Solution<C: Axis> = C;
    type Columns = f64;

    #[inline]
    fn to_matrix(this: R) -> Matrix<R, f64> {
        const {
            assert!(
                are_amounts::<R, R>(),
                "this takes no state that has a point, such as a `Temperature`; give it a change, as in `state.change_from(origin)`"
            );
        }
        Matrix::new(column_of(&this))
    }

    #[inline]
    fn solution<C: Axis>(matrix: Matrix<C, f64>) -> C {
        const {
            assert!(
                are_amounts::<C, C>(),
                "the solution would have a point, such as a `Temperature`; solve for a change, as in `state.change_from(origin)`"
            );
        }
        C::read_numbers(matrix.grid.as_slice())
    }
}

/// These take a square matrix. Each gives `None` if it is singular, so nearly singular that rounding
/// decides the result, or has an element that is not finite.
impl<R: Axis, C: Axis<Size = R::Size>> Matrix<R, C> {
    /// The inverse, which takes an `R` back to a `C`.
    #[inline]
    pub fn try_inverse(&self) -> Option<Matrix<C, R>> {
        let inverse = decomposition::invert::<_, R::Size>(&self.grid)?;
        Some(Matrix::from_fn(|row, column| convert(inverse[(row, column)].0)))
    }

    /// The `x` for which `self * x` is `right`, by the LU decomposition with partial pivoting.
    #[inline]
    pub fn solve_lu<B: RightSide<R>>(&self, right: B) -> Option<B::Solution<C>> {
        self.solve(Method::Lu, &B::to_matrix(right)).map(B::solution)
    }

    #[inline]
    pub(super) fn solve<K: Axis>(
        &self,
        method: Method,
        right: &Matrix<R, K>,
    ) -> Option<Matrix<C, K>> {
        let solved = decomposition::solve::<_, R::Size, K::Size>(method, &self.grid, &right.grid)?;
        Some(Matrix::from_fn(|row, column| convert(solved[(row, column)].0)))
    }
}
