//! The plain numbers of a state or a matrix, in base units, as nalgebra holds them.
//!
//! Stable Rust cannot write `SMatrix<T, { R::LEN }, { C::LEN }>`. So a size is a type, nalgebra's
//! `Const<N>`, and the storage for two sizes is looked up through one and then the other. Generic
//! code then needs none of nalgebra's bounds.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::decomposition;
use crate::number::{Float, Real};
use core::any::{Any, TypeId};
use core::ops::{Add, AddAssign, Mul, MulAssign};
use nalgebra::{ArrayStorage, Const, DimMin, DimName, IsContiguous, RealField, Scalar, StorageMut};
use num_traits::{One, Zero};

/// `R` rows and `C` columns of `E`.
pub type Grid<E, R, C> = nalgebra::Matrix<E, R, C, <R as Size>::Rows<E, C>>;

/// A number of rows or of columns.
pub trait Size: DimName {
    type Rows<E: Scalar + Copy, C: Size>: Cells<E, Self, C>;
    type Columns<E: Scalar + Copy, const R: usize>: Cells<E, Const<R>, Self>;

    /// Solves by one of nalgebra's decompositions, which need the size as a constant.
    fn solve<F: RealField + Float, C: Size>(
        method: decomposition::Method,
        square: Grid<F, Self, Self>,
        right: Grid<F, Self, C>,
    ) -> Option<Grid<F, Self, C>>;

    fn invert<F: RealField + Float>(square: Grid<F, Self, Self>) -> Option<Grid<F, Self, Self>>;
}

impl<const N: usize> Size for Const<N>
where
    Self: DimMin<Self, Output = Self>,
{
    type Rows<E: Scalar + Copy, C: Size> = C::Columns<E, N>;
    type Columns<E: Scalar + Copy, const R: usize> = ArrayStorage<E, R, N>;

    #[inline]
    fn solve<F: RealField + Float, C: Size>(
        method: decomposition::Method,
        square: Grid<F, Self, Self>,
        right: Grid<F, Self, C>,
    ) -> Option<Grid<F, Self, C>> {
        decomposition::solve_floats::<F, N, C>(method, square, right)
    }

    #[inline]
    fn invert<F: RealField + Float>(square: Grid<F, Self, Self>) -> Option<Grid<F, Self, Self>> {
        decomposition::invert_floats(&square)
    }
}

/// The storage of a grid, column by column.
pub trait Cells<E: Scalar, R: DimName, C: DimName>:
    StorageMut<E, R, C> + IsContiguous + Copy
{
    fn filled(cell: E) -> Self;
}

impl<E: Scalar + Copy, const R: usize, const C: usize> Cells<E, Const<R>, Const<C>>
    for ArrayStorage<E, R, C>
{
    #[inline]
    fn filled(cell: E) -> Self {
        Self([[cell; R]; C])
    }
}

#[inline]
pub(crate) fn filled<E: Scalar + Copy, R: Size, C: Size>(cell: E) -> Grid<E, R, C> {
    nalgebra::Matrix::from_data(Cells::filled(cell))
}

/// A grid from a function of the row and the column.
#[inline]
pub(crate) fn from_fn<T: Real, R: Size, C: Size>(
    mut number: impl FnMut(usize, usize) -> T,
) -> Grid<Entry<T>, R, C> {
    let mut grid = filled::<_, R, C>(Entry(T::ZERO));
    for column in 0..C::DIM {
        for row in 0..R::DIM {
            grid[(row, column)] = Entry(number(row, column));
        }
    }
    grid
}

/// A grid of the same shape, with `f` of each cell. `blank` is any cell of the result's type.
#[inline]
pub(crate) fn map<A: Scalar + Copy, B: Scalar + Copy, R: Size, C: Size>(
    grid: &Grid<A, R, C>,
    blank: B,
    f: impl Fn(A) -> B,
) -> Grid<B, R, C> {
    let mut result = filled::<B, R, C>(blank);
    for (to, from) in result.as_mut_slice().iter_mut().zip(grid.as_slice()) {
        *to = f(*from);
    }
    result
}

/// The matrix product, in the number of the left factor.
#[inline]
pub(crate) fn product<T: Real, U: Real, R: Size, K: Size, C: Size>(
    left: &Grid<Entry<T>, R, K>,
    right: &Grid<Entry<U>, K, C>,
) -> Grid<Entry<T>, R, C> {
    let right = map::<_, _, K, C>(right, Entry(T::ZERO), |entry| Entry(convert(entry.0)));
    let mut result = filled::<_, R, C>(Entry(T::ZERO));
    left.mul_to(&right, &mut result);
    result
}

#[inline]
pub(crate) fn is_float<T: Real>() -> bool {
    [TypeId::of::<f64>(), TypeId::of::<f32>()].contains(&TypeId::of::<T>())
}

/// A number as another type, which nearly always is the same one.
///
/// Code that is generic over two states would otherwise need a bound to say that they hold the same
/// number. A float converts to any number. Nothing else converts, since it would lose its derivative
/// or its digits. Constants cannot compare types, so the build refuses what it can tell by size.
#[inline(always)]
pub(crate) fn convert<T: Real, U: Real>(number: T) -> U {
    const REFUSAL: &str =
        "only `f64` and `f32` convert to another type of number; give both states the same one";
    const { assert!(size_of::<T>() <= 8 || size_of::<T>() == size_of::<U>(), "{}", REFUSAL) };
    match (&number as &dyn Any).downcast_ref() {
        Some(&same) => same,
        None if is_float::<T>() => U::constant(number.approximate()),
        None => panic!("{REFUSAL}"),
    }
}

/// A number, with the traits that nalgebra's products ask for and `Real` does not.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry<T>(pub(crate) T);

macro_rules! arithmetic {
    ($($Trait:ident::$method:ident $Assign:ident::$assign:ident),*) => {$(
        impl<T: Real> $Trait for Entry<T> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }

        impl<T: Real> $Assign for Entry<T> {
            #[inline(always)]
            fn $assign(&mut self, other: Self) {
                self.0.$assign(other.0);
            }
        }
    )*};
}

arithmetic!(Add::add AddAssign::add_assign, Mul::mul MulAssign::mul_assign);

impl<T: Real> Zero for Entry<T> {
    #[inline(always)]
    fn zero() -> Self {
        Self(T::ZERO)
    }

    #[inline(always)]
    fn is_zero(&self) -> bool {
        self.0 == T::ZERO
    }
}

impl<T: Real> One for Entry<T> {
    #[inline(always)]
    fn one() -> Self {
        Self(T::constant(1.0))
    }
}
