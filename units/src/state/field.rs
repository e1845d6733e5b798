//! The fields of a state: their types, and the constants that name them.

use super::axis::Axis;
use super::grid::Entry;
use super::reciprocal::Reciprocal;
use crate::number::Real;
use core::fmt;
use core::marker::PhantomData;
use nalgebra::DimName;

/// What a field of a state can be: a scalar quantity, a plain float, a vector quantity of fixed size,
/// another state, or a tuple of those.
///
/// Only this crate and its derive may implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a state",
    label = "expected a quantity, a float, a vector quantity of fixed size, or another state",
    note = "several numbers of one dimension are a vector quantity, as in `Length<[f64; 3]>`",
    note = "a struct of your own needs `#[derive(State)]` too"
)]
pub trait FieldType: Axis<Flipped = Reciprocal<Self>> + Copy {
    /// The type of this field in a [`Rate`](super::Rate).
    type PerTime: Axis + Copy + fmt::Debug + PartialEq;
}

/// A state, or the type of a field, that can hold the number `U` in place of its own.
///
/// The derive implements it for a struct that is generic in its number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not generic in its number, so it cannot hold a derivative",
    note = "declare a state as `struct Track<T = f64> {{ x: Length<T> }}`",
    note = "its vectors must be arrays or nalgebra's, since glam's hold only floats"
)]
pub trait WithNumber<U: Real>: Axis {
    /// The same state, holding `U`.
    type Output: Axis<Number = U>;
}

/// Names a field of the state `S`, whose type is `P`, as a row or a column of a matrix.
///
/// The derive makes one for each field, such as `Track::x`. A tuple has [`Field::first`] and its kin,
/// and a quantity has [`Field::whole`].
pub struct Field<S, P> {
    /// The place of its first number among those of the state.
    pub(super) start: usize,
    types: PhantomData<fn(S) -> P>,
}

impl<S> Field<S, S> {
    /// The whole state. It names the one row or column of a scalar quantity.
    pub const fn whole() -> Self {
        field_at(0)
    }
}

impl<S, P> Field<S, P> {
    /// A field of this field, as in `Robot::pose.then(Pose::heading)`.
    pub const fn then<Q>(self, inner: Field<P, Q>) -> Field<S, Q> {
        field_at(self.start + inner.start)
    }
}

impl<S, P> Clone for Field<S, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, P> Copy for Field<S, P> {}

impl<S, P> fmt::Debug for Field<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Field").field("start", &self.start).finish()
    }
}

/// The field whose numbers start at this place.
pub const fn field_at<S, P>(start: usize) -> Field<S, P> {
    Field { start, types: PhantomData }
}

/// Reads a field, or its counterpart in a rate, from the numbers of the whole.
#[inline]
pub fn read<S, P, A: Axis, U: Real>(field: Field<S, P>, numbers: &[Entry<U>]) -> A {
    A::read_numbers(&numbers[field.start..])
}

/// Writes a field, or its counterpart in a rate, among the numbers of the whole.
#[inline]
pub fn write<S, P, A: Axis, U: Real>(field: Field<S, P>, value: &A, numbers: &mut [Entry<U>]) {
    A::write_numbers(value, &mut numbers[field.start..]);
}

/// How many numbers a field has.
pub const fn size<P: Axis>() -> usize {
    P::Size::DIM
}

/// How many numbers a field has, and the bytes of each.
///
/// A call of this is the one place where the derive's output fails for a field of the wrong type.
pub const fn measure<P: FieldType>() -> (usize, usize) {
    (P::Size::DIM, size_of::<P::Number>())
}
