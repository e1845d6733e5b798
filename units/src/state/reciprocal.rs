//! One over each field of a state.

use super::axis::{Amounts, Axis, Column, Form, Operand};
use super::change::Change;
use super::field::{Field, FieldType};
use super::grid::{Entry, convert};
use super::matrix::{Element, Matrix, Over};
use super::operators::Compound;
use super::outline::Outline;
use crate::number::Real;

/// The axis whose dimensions are one over those of the state `S`.
///
/// It names the columns of a [`Covariance`](super::Covariance), and both axes of a transposed matrix.
/// A value of it is a gradient, or a state that was weighted by the inverse of a covariance.
#[must_use]
pub struct Reciprocal<S: Axis> {
    column: Column<S>,
}

impl<S: Axis> Reciprocal<S> {
    /// What it has for one field: one over that field's dimension.
    pub fn get<P: FieldType>(
        &self,
        field: Field<S::Names, P>,
    ) -> Element<<S::Part<P> as Axis>::Flipped, S::Number>
    where
        <S::Part<P> as Axis>::Flipped: Over<S::Number>,
    {
        let number = |row: usize, _| convert(self.column[field.start + row].0);
        Over::to_element(Matrix::<<S::Part<P> as Axis>::Flipped, S::Number>::from_fn(number))
    }
}

#[diagnostic::do_not_recommend]
impl<S: Axis> Axis for Reciprocal<S> {
    type Number = S::Number;
    type Size = S::Size;
    type Flipped = S;
    type Difference = Self;
    type Names = S::Names;
    type Part<P: FieldType> = <S::Part<P> as Axis>::Flipped;
    type Form = <S::Form as Form>::Flipped;
    type Points = Amounts;
    const OUTLINE: Outline = S::OUTLINE;
    const POWER: i8 = -S::POWER;

    #[inline]
    fn write_numbers<U: Real>(this: &Self, numbers: &mut [Entry<U>]) {
        Change::write_numbers(&Change::<S> { column: this.column }, numbers);
    }

    #[inline]
    fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> Self {
        Self { column: Change::<S>::read_numbers(numbers).column }
    }
}

impl<S: Axis> Operand for Reciprocal<S> {}

impl<S: Axis> Compound for Reciprocal<S> {}

super::change::column_traits!(Reciprocal);
crate::__state_operators!(amounts [S: Axis,] Reciprocal<S> where []);
