//! What names the rows or the columns of a matrix.

use super::change::Change;
use super::field::FieldType;
use super::grid::{self, Entry, Grid, Size};
use super::outline::Outline;
use crate::number::Real;
use crate::typelevel::dimension::{AnyDimension, Inverse};
use core::marker::PhantomData;
use nalgebra::U1;

/// What can name the rows or the columns of a [`Matrix`](super::Matrix): a [`State`](trait@super::State), any
/// other [`FieldType`], a [`Rate`](super::Rate), or the [`Reciprocal`](super::Reciprocal) of one of those.
///
/// Generic code is usually bound by `State`. Only this crate and its derive may implement this trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state, so it cannot name the rows or columns of a matrix",
    note = "a state is a struct with `#[derive(State)]`, a quantity, or a tuple of them"
)]
pub trait Axis: Sized {
    /// The number that it is made of, such as `f64`.
    type Number: Real;
    /// How many numbers it has, as nalgebra's `Const<N>`.
    type Size: Size;
    /// The axis whose dimensions are one over these, which a transposed matrix has.
    type Flipped: Axis<Number = Self::Number, Size = Self::Size>;
    /// The type of a difference between two values. Without a point, it is this very one.
    type Difference: Axis;
    /// The state whose constants, such as `Track::x`, name its fields.
    type Names;
    /// The part of this axis that a field of the type `P` names.
    type Part<P: FieldType>: Axis;

    #[doc(hidden)]
    type Form: Form;
    #[doc(hidden)]
    type Points: PointsIf;
    #[doc(hidden)]
    const OUTLINE: Outline;
    /// The power that the dimensions of the outline are raised to.
    #[doc(hidden)]
    const POWER: i8 = 1;

    /// Puts its numbers, in base units, at the start of `numbers`.
    #[doc(hidden)]
    fn write_numbers<U: Real>(this: &Self, numbers: &mut [Entry<U>]);

    #[doc(hidden)]
    fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> Self;
}

/// The numbers of one value of an axis.
pub(crate) type Column<A> = Grid<Entry<<A as Axis>::Number>, <A as Axis>::Size, U1>;

#[inline]
pub(crate) fn column_of<A: Axis>(value: &A) -> Column<A> {
    let mut column = grid::filled::<_, A::Size, U1>(Entry(Real::ZERO));
    A::write_numbers(value, column.as_mut_slice());
    column
}

/// An axis whose values a matrix multiplies. A plain float is none, since it scales a matrix.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a state")]
pub trait Operand: Axis {}

/// Whether an axis is made of fields, or is one quantity.
pub trait Form {
    type Flipped: Form;
}

/// The form of a struct or a tuple.
pub enum Fields {}

/// The form of a quantity whose differences have the dimension `D`. `N` is [`One`] or [`Many`].
pub struct Leaf<D, N>(PhantomData<(D, N)>);
pub enum One {}
pub enum Many<const N: usize> {}

impl Form for Fields {
    type Flipped = Self;
}

impl<D: AnyDimension, N> Form for Leaf<D, N> {
    type Flipped = Leaf<Inverse<D>, N>;
}

/// Says whether an axis has a point among its fields.
pub trait PointsIf {
    /// Whether it has.
    const ANY: bool;
    /// What holds for this axis and another together.
    type Or<Other: PointsIf>: PointsIf;
    /// The type of a difference between two values of `S`.
    type Difference<S: Axis>: Axis;
}

/// No field is a point.
pub enum Amounts {}
/// Some field is a point.
pub enum Points {}

impl PointsIf for Amounts {
    const ANY: bool = false;
    type Or<Other: PointsIf> = Other;
    type Difference<S: Axis> = S;
}

impl PointsIf for Points {
    const ANY: bool = true;
    type Or<Other: PointsIf> = Self;
    type Difference<S: Axis> = Change<S>;
}

/// Lets the state `S` be added and scaled.
#[diagnostic::on_unimplemented(
    message = "`{S}` has a field that is a point, such as a `Temperature`, so it cannot be added, negated or scaled",
    label = "this needs amounts",
    note = "`a - b` is a `Change<{S}>`, which scales, and which a `{S}` moves by: `a + (b - a) * 0.5`"
)]
pub trait IsAmount<S> {}

#[diagnostic::do_not_recommend]
impl<S> IsAmount<S> for Amounts {}
