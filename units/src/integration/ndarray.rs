//! The owned arrays of ndarray inside a quantity.
//!
//! Nothing is broadcast. A sum is made in place in its left operand, and broadcasting to that shape
//! could drop elements: an empty array plus one of a single element would stay empty.

extern crate alloc;

use super::factor::{plain_factor, scalar_products};
use crate::number::Float;
use crate::number::value::sealed::Sealed;
use crate::number::value::{
    Cross, Divide, Layout, Multiply, Numeric, NumericVector, Printable, Storable, WriteNumber,
    write_list,
};
use crate::quantity::{Quantity, scaling};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::Factor;
use core::borrow::Borrow;
use core::fmt;
use ndarray::linalg::Dot;
use ndarray::{Array, Array1, Array2, ArrayViewD, Dimension, IxDyn, arr1};

impl<S: Float, I: Dimension> Sealed for Array<S, I> {}

#[diagnostic::do_not_recommend]
impl<S: Float, I: Dimension> Numeric for Array<S, I> {
    type Element = S;

    fn zeroed() -> Self {
        Self::from_elem(I::default(), S::ZERO)
    }

    #[inline]
    fn update_each(this: &mut Self, f: impl Fn(S) -> S) {
        this.mapv_inplace(f);
    }

    #[inline]
    fn update_with(this: &mut Self, other: &Self, f: impl Fn(S, S) -> S) {
        check_shapes(this.shape(), other.shape());
        this.zip_mut_with(other, |x, &y| *x = f(*x, y));
    }
}

#[diagnostic::do_not_recommend]
impl<S: Float, I: Dimension> Printable for Array<S, I> {
    fn write_each(
        this: &Self,
        out: &mut dyn fmt::Write,
        number: WriteNumber<'_, S>,
    ) -> fmt::Result {
        write_nested(out, this.view().into_dyn(), number)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Float, I: Dimension> Storable for Array<S, I> {
    fn layout() -> Layout {
        if I::NDIM == Some(1) { Layout::List } else { Layout::Shaped }
    }

    fn numbers(this: &Self) -> impl Iterator<Item = S> {
        this.iter().copied()
    }

    fn set_number(this: &mut Self, index: usize, number: S) {
        this.as_slice_mut().expect("a new array is in row order")[index] = number;
    }

    fn extents(this: &Self) -> impl Iterator<Item = usize> {
        this.shape().iter().copied()
    }

    fn with_extents(extents: &[usize]) -> Option<Self> {
        let len = extents.iter().try_fold(1usize, |len, &extent| len.checked_mul(extent))?;
        let array = Array::from_shape_vec(IxDyn(extents), alloc::vec![S::ZERO; len]).ok()?;
        array.into_dimensionality().ok()
    }
}

fn check_shapes(a: &[usize], b: &[usize]) {
    assert!(a == b, "the quantities have different shapes: {a:?} and {b:?}");
}

fn write_nested<S: Float>(
    out: &mut dyn fmt::Write,
    array: ArrayViewD<'_, S>,
    number: WriteNumber<'_, S>,
) -> fmt::Result {
    match array.first() {
        None => out.write_str("[]"),
        Some(&only) if array.ndim() == 0 => number(only, out),
        Some(_) => write_list(out, array.outer_iter(), |part, out| write_nested(out, part, number)),
    }
}

impl<S: Float> NumericVector for Array1<S> {
    fn dot_of(a: &Self, b: &Self) -> S {
        check_shapes(a.shape(), b.shape());
        S::total_of(a.iter().zip(b).map(|(&a, &b)| a * b))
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

impl<S: Float> Cross for Array1<S> {
    fn cross_of(a: &Self, b: &Self) -> Self {
        let three = |vector: &Self| {
            assert!(vector.len() == 3, "a cross product takes 3 elements, not {}", vector.len());
            [vector[0], vector[1], vector[2]]
        };
        arr1(&Cross::cross_of(&three(a), &three(b)))
    }
}

/// This needs the feature `ndarray`.
impl<D: Measurable, S: Float> Quantity<D, Array2<S>> {
    /// The product of this matrix with a vector or a matrix. `*` goes element by element.
    ///
    /// # Panics
    ///
    /// If `other` does not have a row for each column of this matrix.
    ///
    /// # Example
    ///
    /// ```
    /// use ndarray::array;
    /// use units::unit;
    ///
    /// let stiffness = unit!(N/m).of(array![[2.0, 0.0], [1.0, 3.0]]);
    /// let force = stiffness.dot(unit!(m).of(array![1.0, 2.0]));
    /// assert_eq!(force.get(unit!(N)), array![2.0, 7.0]);
    /// ```
    pub fn dot<B: Factor<D>, I: Dimension>(
        &self,
        other: impl Borrow<Quantity<B, Array<S, I>>>,
    ) -> Quantity<B::Product, Array<S, I>>
    where
        Array2<S>: Dot<Array<S, I>, Output = Array<S, I>>,
    {
        Quantity::from_base(Dot::dot(&self.base, &other.borrow().base))
    }
}

macro_rules! arithmetic {
    ($($S:ty),*) => {$(
        arithmetic!(@each $S, Multiply::multiply *);
        arithmetic!(@each $S, Divide::divide /);
        scalar_products!([I: Dimension] Array<$S, I>, $S);
        scalar_products!(@one [I: Dimension] Divide::divide(one: $S, many: Array<$S, I>) -> Array<$S, I>, many, |x| one / x);
        scaling!([I: Dimension] Array<$S, I>, $S);
        plain_factor!(&[I: Dimension] Array<$S, I>);
    )*};
    (@each $S:ty, $Trait:ident::$method:ident $op:tt) => {
        #[diagnostic::do_not_recommend]
        impl<I: Dimension> $Trait<Self> for Array<$S, I> {
            type Output = Self;

            #[inline]
            fn $method(mut a: Self, b: Self) -> Self {
                Numeric::update_with(&mut a, &b, |a, b| a $op b);
                a
            }
        }
    };
}

arithmetic!(f64, f32);
