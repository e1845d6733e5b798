//! The trait `State`, and the rate at which a state changes.

use super::axis::{Amounts, Axis, Fields, Operand, column_of};
use super::change::Change;
use super::field::FieldType;
use super::grid::{self, Entry, Grid};
use super::leaf::PerTime;
use super::operators::{Compound, Linear, Rates};
use super::outline::Outline;
use super::reciprocal::Reciprocal;
use crate::Time;
use crate::number::Real;
use crate::quantity::Quantity;
use crate::typelevel::dimension::{AnyDimension, Measurable};
use crate::typelevel::naming::{Builtin, ImportsBuiltin};
use crate::typelevel::terms::{Amount, Apart, Decibels};
use core::fmt;
use core::ops::{Add, AddAssign, Deref, Mul, Sub};
use nalgebra::U1;

/// A struct with [`#[derive(State)]`](macro@super::State), a scalar quantity, or a tuple of up to eight
/// [fields](FieldType). It is the one bound that generic code needs.
///
/// Whatever number the state holds, generic code scales its rate by an `f64` and a `Time`, which go on
/// the right. Only this crate and its derive may implement this trait.
///
/// # Example
///
/// ```
/// use units::state::{Rate, State};
/// use units::{Length, Time, Velocity, qty};
///
/// fn midpoint<S: State>(s: S, dt: Time, rate: impl Fn(S) -> Rate<S>) -> S {
///     s + rate(s + rate(s) * (dt / 2.0)) * dt
/// }
///
/// #[derive(Clone, Copy, State)]
/// struct Ball {
///     h: Length,
///     v: Velocity,
/// }
///
/// let ball = Ball { h: qty!(20 m), v: qty!(0 m/s) };
/// let ball = midpoint(ball, qty!(1 s), |ball| Rate::<Ball> { h: ball.v, v: qty!(-10 m/s^2) });
/// assert_eq!(ball.h, qty!(15 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state",
    note = "a state is a struct with `#[derive(State)]`, a scalar quantity, or a tuple of them",
    note = "a tuple of one field, such as `(position,)`, makes a state of any other quantity"
)]
pub trait State:
    FieldType
    + Operand
    + Add<<Self as State>::Step, Output = Self>
    + AddAssign<<Self as State>::Step>
    + Sub<<Self as State>::Step, Output = Self>
    + Add<Change<Self>, Output = Self>
    + Sub<Change<Self>, Output = Self>
{
    /// Each field per time. It is written [`Rate<S>`](Rate).
    type Rate: Operand<Flipped = Reciprocal<Self::Rate>>
        + Linear
        + Mul<Time, Output = Self::Step>
        + fmt::Debug;
    /// A rate times a time: a [`Change<Self>`](Change), or for an `f64` quantity a plain difference.
    type Step: Linear;

    /// The change that leads from `origin` to this state.
    #[inline]
    fn change_from(self, origin: Self) -> Change<Self> {
        Change::between(&origin, &self)
    }

    /// Its numbers in base units, as nalgebra's `SVector`, in the order of the fields.
    #[inline]
    fn to_nalgebra(&self) -> Grid<Self::Number, Self::Size, U1> {
        grid::map::<_, _, Self::Size, U1>(&column_of(self), Real::ZERO, |entry| entry.0)
    }

    /// The state that has these numbers in base units. Nothing checks what they mean.
    #[inline]
    fn from_nalgebra(numbers: Grid<Self::Number, Self::Size, U1>) -> Self {
        let column = grid::map::<_, _, Self::Size, U1>(&numbers, Entry(Real::ZERO), Entry);
        Self::read_numbers(column.as_slice())
    }
}

/// The rate at which the state `S` changes: each of its fields per time.
///
/// | `S` | its rate |
/// |---|---|
/// | a struct | a struct with the same field names, as in `Rate::<Ball> { h: ball.v, v: -G }` |
/// | a built-in quantity of `f64`, other than a kind or a gain | that quantity per time |
/// | a tuple, or any other scalar quantity | a [`RateOf`], as in `(ball.1, -G).into()` |
///
/// Rates add and scale, and `state + rate * dt` is a state. A `Matrix<Rate<S>, S>` is a system in
/// continuous form.
pub type Rate<S> = <S as State>::Rate;

/// The [`Rate`] of a tuple, or of a quantity whose own operators would not do for generic code.
///
/// It is made with `into` from the tuple or the quantity per time, and dereferences to that.
#[derive(Clone, Copy)]
#[must_use]
pub struct RateOf<S: FieldType>(pub(super) S::PerTime);

impl<S: FieldType> Deref for RateOf<S> {
    type Target = S::PerTime;

    fn deref(&self) -> &S::PerTime {
        &self.0
    }
}

impl<S: FieldType> PartialEq for RateOf<S> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<S: FieldType> fmt::Debug for RateOf<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

#[diagnostic::do_not_recommend]
impl<S: FieldType> Axis for RateOf<S> {
    type Number = S::Number;
    type Size = S::Size;
    type Flipped = Reciprocal<Self>;
    type Difference = Self;
    type Names = S;
    type Part<P: FieldType> = P::PerTime;
    type Form = Fields;
    type Points = Amounts;
    const OUTLINE: Outline = S::PerTime::OUTLINE;

    #[inline]
    fn write_numbers<U: Real>(this: &Self, numbers: &mut [Entry<U>]) {
        Axis::write_numbers(&this.0, numbers);
    }

    #[inline]
    fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> Self {
        Self(Axis::read_numbers(numbers))
    }
}

impl<S: FieldType> Operand for RateOf<S> {}

impl<S: FieldType> Compound for RateOf<S> {}

impl<S: FieldType> Rates for RateOf<S> {
    type Of = S;
}

crate::__state_operators!(rates [S: FieldType,] RateOf<S> where []);

impl<D, E, T> From<Quantity<E, T>> for RateOf<Quantity<D, T>>
where
    Quantity<D, T>: FieldType<PerTime = Quantity<E, T>>,
{
    #[inline]
    fn from(rate: Quantity<E, T>) -> Self {
        Self(rate)
    }
}

/// Chooses the rate of a scalar quantity `Q`, by its nature, its system and its number.
pub trait ScalarRate<Q> {
    type Rate;
    type Step;
}

impl<D: Measurable<System = Builtin>> ScalarRate<Quantity<D, f64>> for (Amount, Builtin, f64) {
    type Rate = Quantity<PerTime<D>, f64>;
    type Step = Quantity<D::Difference, f64>;
}

macro_rules! wrapped_rates {
    ($([$($generics:tt)*] $Key:ty;)*) => {$(
        impl<Q: FieldType, $($generics)*> ScalarRate<Q> for $Key {
            type Rate = RateOf<Q>;
            type Step = Change<Q>;
        }
    )*};
}

wrapped_rates! {
    [] (Decibels, Builtin, f64);
    [K] (Apart<K>, Builtin, f64);
    [N, S: ImportsBuiltin] (N, S, f64);
    [N, S] (N, S, f32);
}

#[cfg(feature = "num-dual")]
wrapped_rates!([N, S, T] (N, S, num_dual::Dual<T>););

#[diagnostic::do_not_recommend]
impl<D: Measurable, T, Rate, Step: Linear> State for Quantity<D, T>
where
    (<D::Difference as AnyDimension>::Nature, D::System, T):
        ScalarRate<Self, Rate = Rate, Step = Step>,
    Rate: Operand<Flipped = Reciprocal<Rate>> + Linear + Mul<Time, Output = Step> + fmt::Debug,
    Self: FieldType + Operand + AddAssign<Step>,
    Self: Add<Step, Output = Self> + Sub<Step, Output = Self>,
    Self: Add<Change<Self>, Output = Self> + Sub<Change<Self>, Output = Self>,
{
    type Rate = Rate;
    type Step = Step;
}

crate::__state_operators!(changes [D, T,] Quantity<D, T> where [Quantity<D, T>: Axis,]);

/// Implements serde's traits for a rate. A `cfg` in the derive's output would test the user's features.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __state_serde {
    ($($input:tt)*) => {};
}
