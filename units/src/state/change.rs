//! The difference between two states.

use super::axis::{Amounts, Axis, Column, Fields};
use super::field::{self, Field, FieldType};
use super::grid::{self, Entry, convert};
use super::operators::sum;
use super::outline::Outline;
use super::reciprocal::Reciprocal;
use crate::number::Real;
use nalgebra::U1;

/// How much each field of the state `S` changes: what `rate * dt` is, and what a state moves by.
///
/// It is made of amounts, so it adds and scales even if `S` has a point, such as a `Temperature`, and
/// a `Matrix<R, S>` takes it to a `Change<R>`. Two states with a point subtract to one, and
/// [`change_from`](super::State::change_from) gives one for any state.
///
/// # Example
///
/// ```
/// use units::state::{Change, State};
/// use units::{Power, Temperature, qty};
///
/// #[derive(Clone, Copy, State)]
/// struct Room {
///     air: Temperature,
///     heating: Power,
/// }
///
/// let cold = Room { air: qty!(280 K), heating: qty!(2 kW) };
/// let warm = Room { air: qty!(290 K), heating: qty!(0 kW) };
/// let change: Change<Room> = warm - cold;
/// assert_eq!(change.get(Room::air), qty!(10 delta_degC));
/// assert_eq!((cold + change * 0.5).air, qty!(285 K));
/// ```
#[must_use]
pub struct Change<S: Axis> {
    pub(crate) column: Column<S>,
}

/// The type of the change in the field `P` of the axis `S`.
pub(super) type ChangeIn<S, P> = <<S as Axis>::Part<P> as Axis>::Difference;

impl<S: Axis> Change<S> {
    /// No change.
    #[inline]
    pub fn zero() -> Self {
        Self { column: grid::filled::<_, S::Size, U1>(Entry(Real::ZERO)) }
    }

    /// The change in one field.
    #[inline]
    pub fn get<P: FieldType>(&self, field: Field<S::Names, P>) -> ChangeIn<S, P> {
        field::read(field, self.column.as_slice())
    }

    /// The same, with another change in one field.
    #[inline]
    pub fn with<P: FieldType>(mut self, field: Field<S::Names, P>, change: ChangeIn<S, P>) -> Self {
        field::write(field, &change, self.column.as_mut_slice());
        self
    }

    /// The change that leads from `origin` to `end`.
    #[inline]
    pub(super) fn between(origin: &S, end: &S) -> Self {
        sum(end, origin, true)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Axis> Axis for Change<S> {
    type Number = S::Number;
    type Size = S::Size;
    type Flipped = Reciprocal<Self>;
    type Difference = Self;
    type Names = S::Names;
    type Part<P: FieldType> = ChangeIn<S, P>;
    type Form = Fields;
    type Points = Amounts;
    const OUTLINE: Outline = S::OUTLINE;
    const POWER: i8 = S::POWER;

    #[inline]
    fn write_numbers<U: Real>(this: &Self, numbers: &mut [Entry<U>]) {
        for (to, from) in numbers.iter_mut().zip(this.column.as_slice()) {
            *to = Entry(convert(from.0));
        }
    }

    #[inline]
    fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> Self {
        Self { column: grid::from_fn::<_, S::Size, U1>(|row, _| convert(numbers[row].0)) }
    }
}

/// The traits of a struct that is one `column`. A derive would ask each of them of the axis too.
macro_rules! column_traits {
    ($Type:ident) => {
        impl<S: Axis> Clone for $Type<S> {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<S: Axis> Copy for $Type<S> {}

        impl<S: Axis> PartialEq for $Type<S> {
            fn eq(&self, other: &Self) -> bool {
                self.column.as_slice() == other.column.as_slice()
            }
        }

        /// Each number with its field's name and its unit, as in `{x: 1 m, v: 2 m/s}`.
        impl<S: Axis> core::fmt::Debug for $Type<S> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                super::matrix::write_column(self, f)
            }
        }
    };
}

pub(super) use column_traits;

column_traits!(Change);
crate::__state_operators!(amounts [S: Axis,] Change<S> where []);
