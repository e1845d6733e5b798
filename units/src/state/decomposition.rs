//! Inverting and solving, by nalgebra's decompositions.
//!
//! nalgebra takes a matrix for singular only if a pivot is exactly zero, and rounding seldom leaves
//! it so. The checks here also refuse a pivot that is mere rounding. Each compares numbers of one
//! dimension, so the sizes of the base units do not matter, as they would to a condition number.

use super::grid::{self, Entry, Grid, Size, is_float};
use crate::number::{Float, Real, is_sound_inverse, size_of_terms};
use nalgebra::allocator::Allocator;
use nalgebra::{Cholesky, Const, DefaultAllocator, Dim, DimMin, LU, OMatrix, RealField, SMatrix};

#[derive(Clone, Copy)]
pub enum Method {
    Lu,
    Cholesky,
}

/// The share of a number that the rounding in a decomposition of this size may have made.
#[inline]
fn noise<F: Float>(size: usize) -> F {
    F::nearest_to(2.0 * size as f64 * F::ULP_OF_ONE)
}

#[inline]
pub(crate) fn invert_floats<F: RealField + Float, N: Dim>(
    square: &OMatrix<F, N, N>,
) -> Option<OMatrix<F, N, N>>
where
    DefaultAllocator: Allocator<N, N>,
{
    let is_sound = |inverse: &OMatrix<F, N, N>| {
        let mirrored = inverse.transpose();
        is_sound_inverse(square.as_slice().iter().copied().zip(mirrored.as_slice().iter().copied()))
    };
    // nalgebra inverts up to four rows by the determinant. That is quick, but its terms can cancel, and
    // it can leave the range of the float.
    let has_determinant = match square.shape() {
        (..=2, _) => true,
        (3, 3) => {
            let terms = size_of_terms(3, |row, column| square[(row, column)]);
            Real::abs(square.fixed_view::<3, 3>(0, 0).determinant()) > F::nearest_to(1e-3) * terms
        }
        _ => false,
    };
    let inverse = has_determinant.then(|| square.clone().try_inverse()).flatten().filter(is_sound);
    inverse.or_else(|| invert_by_lu(square).filter(is_sound))
}

#[inline(never)]
fn invert_by_lu<F: RealField + Float, N: Dim>(square: &OMatrix<F, N, N>) -> Option<OMatrix<F, N, N>>
where
    DefaultAllocator: Allocator<N, N>,
{
    let mut inverse = square.clone();
    nalgebra::try_invert_to(square.clone(), &mut inverse).then_some(inverse)
}

#[inline]
pub(super) fn solve_floats<F: RealField + Float, const N: usize, C: Size>(
    method: Method,
    square: SMatrix<F, N, N>,
    mut right: Grid<F, Const<N>, C>,
) -> Option<Grid<F, Const<N>, C>>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    match method {
        Method::Cholesky => cholesky(square)?.solve_mut(&mut right),
        Method::Lu => lu(square)?.solve_mut(&mut right).then_some(())?,
    }
    Some(right)
}

#[inline]
fn lu<F: RealField + Float, const N: usize>(
    square: SMatrix<F, N, N>,
) -> Option<LU<F, Const<N>, Const<N>>>
where
    Const<N>: DimMin<Const<N>, Output = Const<N>>,
{
    let lu = LU::new(square);
    let factors = lu.lu_internal();
    // A pivot is what is left of an element once these terms are taken from it.
    let is_sound = |at: usize| {
        let taken: F = (0..at).map(|k| Real::abs(factors[(at, k)] * factors[(k, at)])).sum();
        let pivot = Real::abs(factors[(at, at)]);
        pivot > noise::<F>(N) * (taken + pivot)
    };
    (0..N).all(is_sound).then_some(lu)
}

/// The decomposition reads only the lower triangle, so a matrix that is not symmetric is refused.
#[inline]
fn cholesky<F: RealField + Float, const N: usize>(
    square: SMatrix<F, N, N>,
) -> Option<Cholesky<F, Const<N>>> {
    /// How far two mirrored correlations may differ. A filter's rounding stays well below it.
    const ASYMMETRY: f64 = 1e-3;

    let cholesky = Cholesky::new(square)?;
    let deviations = square.map_diagonal(Real::sqrt);
    let is_sound = |row: usize| {
        let pivot = cholesky.l_dirty()[(row, row)];
        let is_mirrored = |column: usize| {
            let gap = Real::abs(square[(row, column)] - square[(column, row)]);
            gap <= F::nearest_to(ASYMMETRY) * deviations[row] * deviations[column]
        };
        pivot * pivot > noise::<F>(N) * square[(row, row)] && (0..row).all(is_mirrored)
    };
    (0..N).all(is_sound).then_some(cholesky)
}

/// What is done to a square matrix in floats, of whichever width.
trait Job<T: Real, N: Size, C: Size> {
    fn run<F: RealField + Float>(self) -> Option<Grid<F, N, C>>;

    #[inline]
    fn in_floats(self) -> Option<Grid<Entry<T>, N, C>>
    where
        Self: Sized,
    {
        let zero = Entry(T::ZERO);
        if const { size_of::<T>() == size_of::<f32>() } {
            Some(grid::map::<_, _, N, C>(&self.run::<f32>()?, zero, |x| {
                Entry(T::constant(x.into()))
            }))
        } else {
            Some(grid::map::<_, _, N, C>(&self.run::<f64>()?, zero, |x| Entry(T::constant(x))))
        }
    }
}

#[inline]
fn floats<F: Float, T: Real, R: Size, C: Size>(numbers: &Grid<Entry<T>, R, C>) -> Grid<F, R, C> {
    grid::map::<_, _, R, C>(numbers, F::nearest_to(0.0), |x| F::nearest_to(x.0.approximate()))
}

struct Invert<'a, T: Real, N: Size>(&'a Grid<Entry<T>, N, N>);

impl<T: Real, N: Size> Job<T, N, N> for Invert<'_, T, N> {
    #[inline]
    fn run<F: RealField + Float>(self) -> Option<Grid<F, N, N>> {
        N::invert(floats::<F, T, N, N>(self.0))
    }
}

struct Solve<'a, T: Real, N: Size, C: Size>(
    Method,
    &'a Grid<Entry<T>, N, N>,
    &'a Grid<Entry<T>, N, C>,
);

impl<T: Real, N: Size, C: Size> Job<T, N, C> for Solve<'_, T, N, C> {
    #[inline]
    fn run<F: RealField + Float>(self) -> Option<Grid<F, N, C>> {
        N::solve::<F, C>(self.0, floats::<F, T, N, N>(self.1), floats::<F, T, N, C>(self.2))
    }
}

#[inline]
pub(super) fn invert<T: Real, N: Size>(
    square: &Grid<Entry<T>, N, N>,
) -> Option<Grid<Entry<T>, N, N>> {
    let mut inverse = Invert::<T, N>(square).in_floats()?;
    if !is_float::<T>() {
        // The floats have dropped the derivatives. Each of Newton's steps, from X to 2X - XAX,
        // doubles the number of orders that are right, and likewise the digits of a wide number.
        for _ in 0..3 {
            let near_one = grid::product::<T, T, N, N, N>(square, &inverse);
            let excess = grid::product::<T, T, N, N, N>(&inverse, &near_one);
            inverse.zip_apply(&excess, |x, excess| x.0 += x.0 - excess.0);
        }
    }
    Some(inverse)
}

#[inline]
pub(super) fn solve<T: Real, N: Size, C: Size>(
    method: Method,
    square: &Grid<Entry<T>, N, N>,
    right: &Grid<Entry<T>, N, C>,
) -> Option<Grid<Entry<T>, N, C>> {
    let solution = Solve::<T, N, C>(method, square, right).in_floats()?;
    if is_float::<T>() {
        return Some(solution);
    }
    Some(grid::product::<T, T, N, N, C>(&invert::<T, N>(square)?, right))
}
