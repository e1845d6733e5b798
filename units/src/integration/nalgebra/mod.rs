//! The vectors and matrices of nalgebra inside a quantity, of fixed size or not.

mod matrix;

use super::factor::{plain_factor, rotation_products, scalar_products};
use crate::number::value::sealed::Sealed;
use crate::number::value::{
    ConstZero, Cross, Fixed, Layout, Multiply, Numeric, NumericVector, Printable, Storable,
    WriteNumber, write_list,
};
use crate::number::{Float, Real};
use crate::quantity::{Quantity, plain_partner, scaling};
use core::fmt;
use core::iter::repeat_n;
use core::ops::Mul;
use nalgebra::allocator::Allocator;
use nalgebra::{
    ArrayStorage, DefaultAllocator, Dim, Matrix, Rotation, SMatrix, SVector, StorageMut, U1,
    UnitComplex, UnitQuaternion, Vector3,
};

/// The storage of a matrix that owns its elements. Naming it through the allocator covers the
/// growable kind without this crate asking for `alloc`.
pub trait Buffer<S: Real, R: Dim, C: Dim>: StorageMut<S, R, C> + Clone {
    fn zeros(rows: R, columns: C) -> Self;
}

impl<S: Real, R: Dim, C: Dim, B: StorageMut<S, R, C> + Clone> Buffer<S, R, C> for B
where
    DefaultAllocator: Allocator<R, C, Buffer<S> = B>,
{
    #[inline]
    fn zeros(rows: R, columns: C) -> Self {
        let zeros = repeat_n(S::ZERO, rows.value() * columns.value());
        <DefaultAllocator as Allocator<R, C>>::allocate_from_iterator(rows, columns, zeros)
    }
}

impl<S: Real, R: Dim, C: Dim, B: Buffer<S, R, C>> Sealed for Matrix<S, R, C, B> {}

#[diagnostic::do_not_recommend]
impl<S: Real, R: Dim, C: Dim, B: Buffer<S, R, C>> Numeric for Matrix<S, R, C, B> {
    type Element = S;

    #[inline]
    fn zeroed() -> Self {
        let (rows, columns) = (R::try_to_usize().unwrap_or(0), C::try_to_usize().unwrap_or(0));
        Self::from_data(B::zeros(R::from_usize(rows), C::from_usize(columns)))
    }

    #[inline]
    fn update_each(this: &mut Self, f: impl Fn(S) -> S) {
        this.apply(|x| *x = f(*x));
    }

    #[inline]
    fn update_with(this: &mut Self, other: &Self, f: impl Fn(S, S) -> S) {
        check_shapes(this.shape(), other.shape());
        this.zip_apply(other, |x, y| *x = f(*x, y));
    }
}

#[diagnostic::do_not_recommend]
impl<S: Real, R: Dim, C: Dim, B: Buffer<S, R, C>> Printable for Matrix<S, R, C, B> {
    fn write_each(
        this: &Self,
        out: &mut dyn fmt::Write,
        number: WriteNumber<'_, S>,
    ) -> fmt::Result {
        if C::is::<U1>() {
            return write_list(out, this.iter().copied(), number);
        }
        write_list(out, 0..this.nrows(), |row, out| {
            write_list(out, (0..this.ncols()).map(|column| this[(row, column)]), number)
        })
    }
}

#[diagnostic::do_not_recommend]
impl<S: Float, R: Dim, C: Dim, B: Buffer<S, R, C>> Storable for Matrix<S, R, C, B> {
    fn layout() -> Layout {
        match (R::try_to_usize(), C::try_to_usize()) {
            (Some(rows), Some(1)) => Layout::Tuple(rows),
            (Some(rows), Some(columns)) => Layout::Rows(rows, columns),
            (None, Some(1)) => Layout::List,
            _ => Layout::Shaped,
        }
    }

    fn numbers(this: &Self) -> impl Iterator<Item = S> {
        (0..this.len()).map(|index| this[(index / this.ncols(), index % this.ncols())])
    }

    fn set_number(this: &mut Self, index: usize, number: S) {
        let columns = this.ncols();
        this[(index / columns, index % columns)] = number;
    }

    fn extents(this: &Self) -> impl Iterator<Item = usize> {
        [this.nrows(), this.ncols()].into_iter()
    }

    fn with_extents(extents: &[usize]) -> Option<Self> {
        let (rows, columns) = match *extents {
            [rows] if C::is::<U1>() => (rows, 1),
            [rows, columns] => (rows, columns),
            _ => return None,
        };
        let fits = |fixed: Option<usize>, extent| fixed.is_none_or(|fixed| fixed == extent);
        (fits(R::try_to_usize(), rows) && fits(C::try_to_usize(), columns))
            .then(|| Self::from_data(B::zeros(R::from_usize(rows), C::from_usize(columns))))
    }
}

#[inline]
fn check_shapes(a: (usize, usize), b: (usize, usize)) {
    assert!(a == b, "the quantities have different shapes: {a:?} and {b:?}");
}

impl<S: Real, const R: usize, const C: usize> ConstZero for SMatrix<S, R, C> {
    const ZERO: Self = Self::from_array_storage(ArrayStorage([[S::ZERO; R]; C]));
}

impl<S: Real, R: Dim, B: Buffer<S, R, U1>> NumericVector for Matrix<S, R, U1, B> {
    #[inline]
    fn dot_of(a: &Self, b: &Self) -> S {
        check_shapes(a.shape(), b.shape());
        S::total_of(a.iter().zip(b.iter()).map(|(&a, &b)| a * b))
    }

    #[inline]
    #[track_caller]
    fn element(this: &Self, index: usize) -> S {
        this[index]
    }

    #[inline]
    #[track_caller]
    fn set_element(this: &mut Self, index: usize, value: S) {
        this[index] = value;
    }
}

impl<S: Real, const N: usize> Fixed for SVector<S, N> {
    const LEN: usize = N;
}

plain_partner!([S, R, B] Matrix<S, R, U1, B>);

impl<S: Real> Cross for Vector3<S> {
    #[inline]
    fn cross_of(a: &Self, b: &Self) -> Self {
        Self::from_array_storage(ArrayStorage([Cross::cross_of(&a.data.0[0], &b.data.0[0])]))
    }
}

/// The product that nalgebra gives two types, wherever it gives one.
macro_rules! own_product {
    ($([$($generics:tt)*] $A:ty, $B:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Real, $($generics)*> Multiply<$B> for $A
        where
            Self: Mul<$B>,
        {
            type Output = <Self as Mul<$B>>::Output;

            #[inline]
            fn multiply(a: Self, b: $B) -> <Self as Mul<$B>>::Output {
                a * b
            }
        }
    )*};
}

own_product! {
    [R, C, B, R2, C2, B2] Matrix<S, R, C, B>, Matrix<S, R2, C2, B2>;
    [const N: usize, const C: usize] Rotation<S, N>, SMatrix<S, N, C>;
    [const R: usize, const N: usize] SMatrix<S, R, N>, Rotation<S, N>;
    [] UnitQuaternion<S>, SVector<S, 3>;
    [] UnitComplex<S>, SVector<S, 2>;
}

scalar_products!([S: Real, R: Dim, C: Dim, B: Buffer<S, R, C>] Matrix<S, R, C, B>, S);

/// This needs the feature `nalgebra`.
impl<D, S: Float, const R: usize, const C: usize> Quantity<D, SMatrix<S, R, C>> {
    /// The same quantity with each element in another type of number.
    #[inline]
    pub fn cast<U: Real>(self) -> Quantity<D, SMatrix<U, R, C>> {
        Quantity::from_base(self.base.map(|x| U::constant(x.into())))
    }
}

macro_rules! arithmetic {
    ($($S:ty),*) => {$(
        scaling!([R: Dim, C: Dim, B: Buffer<$S, R, C>] Matrix<$S, R, C, B>, $S);
        plain_factor!(&[R: Dim, C: Dim, B: Buffer<$S, R, C>] Matrix<$S, R, C, B>);
        plain_factor!([const N: usize] Rotation<$S, N>);
        plain_factor!([] UnitQuaternion<$S>);
        plain_factor!([] UnitComplex<$S>);
        rotation_products!([] UnitQuaternion<$S>, SMatrix<$S, 3, 3>, UnitQuaternion::to_rotation_matrix);
        rotation_products!([] UnitComplex<$S>, SMatrix<$S, 2, 2>, UnitComplex::to_rotation_matrix);
    )*};
}

arithmetic!(f64, f32);
