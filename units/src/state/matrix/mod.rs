//! A matrix whose rows and columns are named by states.

mod covariance;
mod element;
mod operators;
mod solve;
mod table;

pub use covariance::Covariance;
pub use element::{Element, Over};
pub use solve::RightSide;
pub(super) use table::write_column;

use super::axis::Axis;
use super::field::{Field, FieldType};
use super::grid::{self, Entry, Grid, convert};
use super::rate::State;
use crate::dim;
use crate::number::{Number, Real};
use crate::quantity::Quantity;
use crate::typelevel::rules::Like;
use core::marker::PhantomData;

/// A linear map that takes a `C` to an `R`. Its element `(r, c)` has the dimension of `r` over `c`.
///
/// | written | is |
/// |---|---|
/// | `Matrix<R, K> * Matrix<K, C>` | a `Matrix<R, C>` |
/// | `Matrix<R, C> * C` | an `R`; the build fails if either has a point, such as a `Temperature` |
/// | `Matrix<R, C> * Change<C>` | a `Change<R>` |
/// | `Matrix<Rate<S>, C> * dt` | a `Matrix<S, C>`; see [`over`](Self::over) |
/// | `a + b`, `a - b`, `-a`, `a * 2.0`, `a / 2.0` | a matrix of the same type |
///
/// It holds the number of `R` in base units, has no other field, and never allocates. `Debug` prints
/// a table with field names and units.
///
/// # Example
///
/// ```
/// use units::state::{Matrix, State};
/// use units::{Length, Time, Velocity, qty};
///
/// #[derive(Clone, Copy, State)]
/// struct Track {
///     x: Length,
///     v: Velocity,
/// }
///
/// let step = Matrix::<Track, Track>::identity().with(Track::x, Track::v, qty!(2 s));
/// let twice: Time = (step * step).get(Track::x, Track::v);
/// assert_eq!(twice, qty!(4 s));
/// ```
#[must_use]
pub struct Matrix<R: Axis, C: Axis> {
    pub(crate) grid: Grid<Entry<R::Number>, R::Size, C::Size>,
    axes: PhantomData<fn(C) -> R>,
}

impl<R: Axis, C: Axis> Matrix<R, C> {
    #[inline]
    pub(super) fn new(grid: Grid<Entry<R::Number>, R::Size, C::Size>) -> Self {
        Self { grid, axes: PhantomData }
    }

    #[inline]
    pub(super) fn from_fn(number: impl FnMut(usize, usize) -> R::Number) -> Self {
        Self::new(grid::from_fn::<_, R::Size, C::Size>(number))
    }

    #[inline]
    pub(super) fn at(&self, row: usize, column: usize) -> R::Number {
        self.grid[(row, column)].0
    }

    #[inline]
    fn map(mut self, f: impl Fn(R::Number) -> R::Number) -> Self {
        self.grid.as_mut_slice().iter_mut().for_each(|entry| entry.0 = f(entry.0));
        self
    }

    /// The matrix of zeros.
    #[inline]
    pub fn zero() -> Self {
        Self::new(grid::filled::<_, R::Size, C::Size>(Entry(Real::ZERO)))
    }

    /// The element of two scalar fields, or the block of a vector or an inner state. See [`Element`].
    #[inline]
    pub fn get<P: FieldType, Q: FieldType>(
        &self,
        row: Field<R::Names, P>,
        column: Field<C::Names, Q>,
    ) -> Element<R::Part<P>, C::Part<Q>>
    where
        R::Part<P>: Over<C::Part<Q>>,
    {
        let number = |r, c| convert(self.at(row.start + r, column.start + c));
        Over::to_element(Matrix::<R::Part<P>, C::Part<Q>>::from_fn(number))
    }

    /// The same matrix with one element or block replaced.
    #[inline]
    pub fn with<P: FieldType, Q: FieldType>(
        mut self,
        row: Field<R::Names, P>,
        column: Field<C::Names, Q>,
        element: Element<R::Part<P>, C::Part<Q>>,
    ) -> Self
    where
        R::Part<P>: Over<C::Part<Q>>,
    {
        self.set(row, column, element);
        self
    }

    /// Replaces one element or block.
    #[inline]
    pub fn set<P: FieldType, Q: FieldType>(
        &mut self,
        row: Field<R::Names, P>,
        column: Field<C::Names, Q>,
        element: Element<R::Part<P>, C::Part<Q>>,
    ) where
        R::Part<P>: Over<C::Part<Q>>,
    {
        self.put(row.start, column.start, &<R::Part<P>>::to_block(element));
    }

    #[inline]
    fn put<P: Axis, Q: Axis>(&mut self, top: usize, left: usize, block: &Matrix<P, Q>) {
        let (rows, columns) = block.grid.shape();
        for column in 0..columns {
            for row in 0..rows {
                self.grid[(top + row, left + column)] = Entry(convert(block.at(row, column)));
            }
        }
    }

    /// The transpose. Its axes are the [`Reciprocal`](super::Reciprocal)s of these, swapped.
    #[inline]
    pub fn transpose(&self) -> Matrix<C::Flipped, R::Flipped> {
        Matrix::from_fn(|row, column| convert(self.at(column, row)))
    }

    /// Multiplies by a plain number. It is `*` for code that is generic over the number.
    #[inline]
    pub fn scale(self, factor: R::Number) -> Self {
        self.map(|x| x * factor)
    }

    /// A matrix whose rows are a rate, times a time.
    ///
    /// It is `*` for generic code, and for a matrix whose columns are one bare quantity.
    #[inline]
    pub fn over<S: State<Rate = R>, D: Like<dim::Time>, T: Real>(
        &self,
        time: Quantity<D, T>,
    ) -> Matrix<S, C> {
        self.times(time.base)
    }

    #[inline]
    fn times<S: Axis, T: Real>(&self, factor: T) -> Matrix<S, C> {
        let factor: R::Number = convert(factor);
        Matrix::from_fn(|row, column| convert(self.at(row, column) * factor))
    }

    /// Its numbers in base units, as nalgebra's `SMatrix`, in the order of the fields.
    #[inline]
    pub fn to_nalgebra(&self) -> Grid<R::Number, R::Size, C::Size> {
        grid::map::<_, _, R::Size, C::Size>(&self.grid, Real::ZERO, |entry| entry.0)
    }

    /// The matrix that has these numbers in base units. Nothing checks what they mean.
    #[inline]
    pub fn from_nalgebra(numbers: Grid<R::Number, R::Size, C::Size>) -> Self {
        Self::new(grid::map::<_, _, R::Size, C::Size>(&numbers, Entry(Real::ZERO), Entry))
    }
}

impl<S: Axis> Matrix<S, S> {
    /// The matrix that leaves a state as it is.
    #[inline]
    pub fn identity() -> Self {
        Self::from_fn(|row, column| Number::constant(if row == column { 1.0 } else { 0.0 }))
    }
}

impl<R: Axis, C: Axis> Clone for Matrix<R, C> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Axis, C: Axis> Copy for Matrix<R, C> {}

impl<R: Axis, C: Axis> PartialEq for Matrix<R, C> {
    fn eq(&self, other: &Self) -> bool {
        self.grid.as_slice() == other.grid.as_slice()
    }
}

/// The matrix of zeros.
impl<R: Axis, C: Axis> Default for Matrix<R, C> {
    fn default() -> Self {
        Self::zero()
    }
}
