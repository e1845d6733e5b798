//! The methods of a quantity that holds one of nalgebra's matrices.

use super::Buffer;
use crate::number::{Float, Real};
use crate::quantity::Quantity;
use crate::state::decomposition::invert_floats;
use crate::typelevel::dimension::{AnyDimension, Inverse, Measurable};
use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, Matrix, Matrix3, OMatrix, RealField, Vector3};

/// These need the feature `nalgebra`.
impl<D: Measurable, S: Real, R: Dim, C: Dim, B: Buffer<S, R, C>> Quantity<D, Matrix<S, R, C, B>> {
    /// One element.
    ///
    /// # Panics
    ///
    /// If the row or the column is past the end.
    #[inline]
    #[track_caller]
    pub fn element(&self, row: usize, column: usize) -> Quantity<D, S> {
        Quantity::from_base(self.base[(row, column)])
    }

    /// Replaces one element.
    ///
    /// # Panics
    ///
    /// If the row or the column is past the end.
    #[inline]
    #[track_caller]
    pub fn set_element(&mut self, row: usize, column: usize, element: Quantity<D, S>) {
        self.base[(row, column)] = element.base;
    }

    /// The transpose.
    #[inline]
    pub fn transpose(&self) -> Quantity<D, OMatrix<S, C, R>>
    where
        DefaultAllocator: Allocator<C, R>,
    {
        Quantity::from_base(self.base.transpose())
    }
}

/// These take a square matrix, and need the feature `nalgebra`.
impl<D: AnyDimension, S: Real, N: Dim, B: Buffer<S, N, N>> Quantity<D, Matrix<S, N, N, B>> {
    /// The sum of the diagonal.
    ///
    /// # Panics
    ///
    /// If a matrix whose size is chosen at run time is not square.
    #[inline]
    #[track_caller]
    pub fn trace(&self) -> Quantity<D, S> {
        assert!(self.base.is_square(), "only a square matrix has a trace");
        (0..self.base.nrows()).map(|index| self.element(index, index)).sum()
    }

    /// The inverse, unless the matrix is singular, or so nearly that rounding decides the result.
    ///
    /// # Panics
    ///
    /// If a matrix whose size is chosen at run time is not square.
    ///
    /// # Example
    ///
    /// ```
    /// use nalgebra::Matrix2;
    /// use units::{qty, unit};
    ///
    /// let stiffness = unit!(N/m).of(Matrix2::new(2.0, 0.0, 0.0, 4.0));
    /// let compliance = stiffness.try_inverse().unwrap();
    /// assert_eq!(compliance.element(1, 1), qty!(0.25 m/N));
    /// ```
    #[inline]
    pub fn try_inverse(&self) -> Option<Quantity<Inverse<D>, OMatrix<S, N, N>>>
    where
        S: Float + RealField,
        DefaultAllocator: Allocator<N, N>,
    {
        invert_floats(&self.base.clone_owned()).map(Quantity::from_base)
    }
}

/// This needs the feature `nalgebra`.
impl<D: AnyDimension, S: Real> Quantity<D, Vector3<S>> {
    /// The matrix that takes a vector to its cross product with this one on the left.
    #[inline]
    pub fn cross_matrix(&self) -> Quantity<D, Matrix3<S>> {
        let ([x, y, z], zero) = (self.base.data.0[0], S::ZERO);
        Quantity::from_base(Matrix3::new(zero, -z, y, z, zero, -x, -y, x, zero))
    }
}
