//! Tuples as states. Each is its first field and the tuple of the rest.

use super::axis::{Axis, Fields, Operand, PointsIf};
use super::change::Change;
use super::field::{Field, FieldType, WithNumber, field_at};
use super::grid::{Entry, Size};
use super::operators::Compound;
use super::outline::Outline;
use super::rate::{RateOf, State};
use super::reciprocal::Reciprocal;
use crate::number::Real;
use core::fmt::Debug;
use nalgebra::{DimName, DimNameAdd, U0};

macro_rules! selectors {
    ($($name:ident $place:literal),*) => {
        /// The fields of a tuple.
        ///
        /// # Example
        ///
        /// ```
        /// use units::qty;
        /// use units::state::{Covariance, Field};
        ///
        /// let p = Covariance::from_deviations((qty!(2 m), qty!(3 s)));
        /// assert_eq!(p.get(Field::second(), Field::second()), qty!(9 s^2));
        /// ```
        impl<S, P> Field<S, P> {$(
            #[doc = concat!("The field `.", $place, "` of a tuple.")]
            pub const fn $name() -> Self
            where
                S: Nth<$place, Field = P>,
            {
                field_at(S::START)
            }
        )*}
    };
}

selectors!(first 0, second 1, third 2, fourth 3, fifth 4, sixth 5, seventh 6, eighth 7);

#[diagnostic::on_unimplemented(message = "`{Self}` is not a tuple with a field at the place {N}")]
pub trait Nth<const N: usize> {
    type Field;
    const START: usize;
}

/// A tuple that is not empty.
pub trait Split {
    type First: Axis;
    type Rest;
}

#[diagnostic::do_not_recommend]
impl<S: Split> Nth<0> for S {
    type Field = S::First;
    const START: usize = 0;
}

macro_rules! places {
    ($($place:literal $before:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Split<Rest: Nth<$before>>> Nth<$place> for S {
            type Field = <S::Rest as Nth<$before>>::Field;
            const START: usize = <S::First as Axis>::Size::DIM + <S::Rest as Nth<$before>>::START;
        }
    )*};
}

places!(1 0, 2 1, 3 2, 4 3, 5 4, 6 5, 7 6);

#[diagnostic::on_unimplemented(
    message = "one field of this tuple holds `{Self}`, and another `{T}`"
)]
pub trait SameNumber<T> {}

impl<T> SameNumber<T> for T {}

/// What the fields of a tuple come to, if each holds the number `T`.
pub trait Total<T> {
    type Size: Size;
    type Points: PointsIf;
}

impl<T> Total<T> for () {
    type Size = U0;
    type Points = super::axis::Amounts;
}

impl<T, S: Split<Rest: Total<T>>> Total<T> for S
where
    <S::First as Axis>::Number: SameNumber<T>,
    <S::First as Axis>::Size: DimNameAdd<<S::Rest as Total<T>>::Size, Output: Size>,
{
    type Size = <<S::First as Axis>::Size as DimNameAdd<<S::Rest as Total<T>>::Size>>::Output;
    type Points = <<S::First as Axis>::Points as PointsIf>::Or<<S::Rest as Total<T>>::Points>;
}

macro_rules! tuple {
    ($A:ident $a:tt $(, $Rest:ident $rest:tt)*) => {
        impl<$A: Axis, $($Rest),*> Split for ($A, $($Rest),*) {
            type First = $A;
            type Rest = ($($Rest,)*);
        }

        tuple!(@all ($A, $($Rest),*), $A, $A $a $(, $Rest $rest)*);
    };
    (@all $Tuple:ty, $First:ident, $($P:ident $place:tt),*) => {
        #[diagnostic::do_not_recommend]
        impl<$($P: Axis),*> Axis for $Tuple
        where
            Self: Total<$First::Number>,
        {
            type Number = $First::Number;
            type Size = <Self as Total<$First::Number>>::Size;
            type Flipped = Reciprocal<Self>;
            type Difference = <Self::Points as PointsIf>::Difference<Self>;
            type Names = Self;
            type Part<P: FieldType> = P;
            type Form = Fields;
            type Points = <Self as Total<$First::Number>>::Points;
            const OUTLINE: Outline = Outline::Fields(&[$(stringify!($place)),*], &[$($P::OUTLINE),*]);

            #[inline]
            fn write_numbers<U: Real>(this: &Self, numbers: &mut [Entry<U>]) {
                $($P::write_numbers(&this.$place, &mut numbers[<Self as Nth<$place>>::START..]);)*
            }

            #[inline]
            fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> Self {
                ($($P::read_numbers(&numbers[<Self as Nth<$place>>::START..]),)*)
            }
        }

        impl<$($P),*> Operand for $Tuple where Self: Axis {}

        impl<$($P),*> Compound for $Tuple {}

        #[diagnostic::do_not_recommend]
        impl<$($P: FieldType),*> FieldType for $Tuple
        where
            Self: Axis<Flipped = Reciprocal<Self>>,
            ($($P::PerTime,)*): Axis + Debug,
        {
            type PerTime = ($($P::PerTime,)*);
        }

        #[diagnostic::do_not_recommend]
        impl<$($P),*> State for $Tuple
        where
            Self: FieldType,
        {
            type Rate = RateOf<Self>;
            type Step = Change<Self>;
        }

        #[diagnostic::do_not_recommend]
        impl<U: Real, $($P: WithNumber<U>),*> WithNumber<U> for $Tuple
        where
            Self: Axis,
            ($($P::Output,)*): Axis<Number = U>,
        {
            type Output = ($($P::Output,)*);
        }

        impl<$($P: FieldType),*> From<($($P::PerTime,)*)> for RateOf<$Tuple>
        where
            $Tuple: FieldType<PerTime = ($($P::PerTime,)*)>,
        {
            #[inline]
            fn from(rates: ($($P::PerTime,)*)) -> Self {
                Self(rates)
            }
        }

        crate::__state_operators!(changes [$($P,)*] $Tuple where [$Tuple: Axis,]);
    };
}

/// Calls a macro with the fields and the places of each length of tuple.
macro_rules! for_tuples {
    ($each:ident) => {
        $each!(A 0);
        $each!(A 0, B 1);
        $each!(A 0, B 1, C 2);
        $each!(A 0, B 1, C 2, D 3);
        $each!(A 0, B 1, C 2, D 3, E 4);
        $each!(A 0, B 1, C 2, D 3, E 4, F 5);
        $each!(A 0, B 1, C 2, D 3, E 4, F 5, G 6);
        $each!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);
    };
}

#[cfg(feature = "num-dual")]
pub(super) use for_tuples;

for_tuples!(tuple);
