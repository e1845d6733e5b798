//! Quantities and plain floats as the fields of a state.

use super::axis::{Amounts, Axis, Leaf, Many, One, Operand, Points, PointsIf};
use super::field::{FieldType, WithNumber};
use super::grid::{Entry, Size, convert};
use super::outline::{Outline, Units};
use super::reciprocal::Reciprocal;
use crate::dim;
use crate::number::{Printable, Real};
use crate::quantity::Quantity;
use crate::typelevel::dimension::{AnyDimension, Measurable, Per};
use crate::typelevel::keys::PlainKey;
use crate::typelevel::naming::{ImportedTime, NoTime, System};
use crate::typelevel::roles::{Linear, Origin, Point};
use core::marker::PhantomData;
use nalgebra::{Const, SVector, U1};

/// The value inside a quantity that is a field: a number, or a vector of fixed size.
pub trait Elements: Copy + PartialEq + Printable {
    type Number: Real;
    type Size: Size;
    /// `One` or `Many`.
    type Count;
    /// The length of a vector.
    const LEN: Option<usize>;

    fn get(this: &Self, index: usize) -> Self::Number;
    fn from_fn(element: impl FnMut(usize) -> Self::Number) -> Self;
}

impl<T: Real> Elements for T {
    type Number = T;
    type Size = U1;
    type Count = One;
    const LEN: Option<usize> = None;

    #[inline]
    fn get(this: &T, _: usize) -> T {
        *this
    }

    #[inline]
    fn from_fn(mut element: impl FnMut(usize) -> T) -> T {
        element(0)
    }
}

/// Makes a vector of `$N` numbers `$T` a field. It must be indexed, and convert from an array.
macro_rules! vector_field {
    ([$($generics:tt)*] $V:ty, $T:ty, $N:tt) => {
        impl<$($generics)*> $crate::state::leaf::Elements for $V
        where
            ::nalgebra::Const<$N>: $crate::state::grid::Size,
        {
            type Number = $T;
            type Size = ::nalgebra::Const<$N>;
            type Count = $crate::state::leaf::Counted<$N>;
            const LEN: Option<usize> = Some($N);

            #[inline]
            fn get(this: &Self, index: usize) -> $T {
                this[index]
            }

            #[inline]
            fn from_fn(element: impl FnMut(usize) -> $T) -> Self {
                core::array::from_fn::<$T, $N, _>(element).into()
            }
        }
    };
}

#[cfg(any(feature = "glam", feature = "glam-033"))]
pub(crate) use vector_field;
pub(crate) type Counted<const N: usize> = Many<N>;

vector_field!([T: Real, const N: usize] [T; N], T, N);
vector_field!([T: Real, const N: usize] SVector<T, N>, T, N);

/// Leads from the role of a dimension to what a state needs to know of it.
pub trait HasRole {
    type Points: PointsIf;
}

impl HasRole for Linear {
    type Points = Amounts;
}

impl<P, Zero> HasRole for Point<P, Zero> {
    type Points = Points;
}

/// What a system knows of time.
pub trait Clock {
    type PerTime<D: AnyDimension>: Measurable;
}

impl Clock for ImportedTime {
    type PerTime<D: AnyDimension> = Per<D, dim::Time>;
}

impl Clock for NoTime {
    type PerTime<D: AnyDimension> = RatesNeedAFileThatImportsBuiltin<D>;
}

/// The dimension of a rate in a system that has no second. No literal or product has it.
pub struct RatesNeedAFileThatImportsBuiltin<D>(PhantomData<D>);

#[diagnostic::do_not_recommend]
impl<D: AnyDimension> Measurable for RatesNeedAFileThatImportsBuiltin<D> {
    type Difference = D;
    type System = D::System;
    type Role = Point<Self, Origin>;
    type Key = PlainKey;
    const UNIT: Option<crate::raw_unit::RawUnit> = None;
}

/// The dimension of the rate of a `D`.
pub(super) type PerTime<D> =
    <<<D as Measurable>::System as System>::Time as Clock>::PerTime<<D as Measurable>::Difference>;

#[diagnostic::do_not_recommend]
impl<D: Measurable<Role: HasRole>, V: Elements> Axis for Quantity<D, V> {
    type Number = V::Number;
    type Size = V::Size;
    type Flipped = Reciprocal<Self>;
    type Difference = Quantity<D::Difference, V>;
    type Names = Self;
    type Part<P: FieldType> = P;
    type Form = Leaf<D::Difference, V::Count>;
    type Points = <D::Role as HasRole>::Points;
    const OUTLINE: Outline = match V::LEN {
        None => Outline::Scalar(Units::of::<D>()),
        Some(len) => Outline::Vector(Units::of::<D>(), len),
    };

    #[inline]
    fn write_numbers<U: Real>(this: &Self, numbers: &mut [Entry<U>]) {
        for (index, number) in numbers[..V::LEN.unwrap_or(1)].iter_mut().enumerate() {
            *number = Entry(convert(V::get(&this.base, index)));
        }
    }

    #[inline]
    fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> Self {
        Self::from_base(V::from_fn(|index| convert(numbers[index].0)))
    }
}

impl<D: Measurable<Role: HasRole>, V: Elements> Operand for Quantity<D, V> {}

#[diagnostic::do_not_recommend]
impl<D: Measurable<Role: HasRole>, V: Elements> FieldType for Quantity<D, V>
where
    <D::System as System>::Time: Clock,
    <PerTime<D> as Measurable>::Role: HasRole,
{
    type PerTime = Quantity<PerTime<D>, V>;
}

#[diagnostic::do_not_recommend]
impl<T: Real> Axis for T {
    type Number = T;
    type Size = U1;
    type Flipped = Reciprocal<T>;
    type Difference = T;
    type Names = T;
    type Part<P: FieldType> = P;
    type Form = Leaf<dim::Dimensionless, One>;
    type Points = Amounts;
    const OUTLINE: Outline = Outline::Scalar(Units::of::<dim::Dimensionless>());

    #[inline]
    fn write_numbers<U: Real>(this: &T, numbers: &mut [Entry<U>]) {
        numbers[0] = Entry(convert(*this));
    }

    #[inline]
    fn read_numbers<U: Real>(numbers: &[Entry<U>]) -> T {
        convert(numbers[0].0)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Real> FieldType for T {
    type PerTime = Quantity<dim::Frequency, T>;
}

#[diagnostic::do_not_recommend]
impl<T: Real, U: Real> WithNumber<U> for T {
    type Output = U;
}

#[diagnostic::do_not_recommend]
impl<D: Measurable<Role: HasRole>, V: Elements + Refilled<U>, U: Real> WithNumber<U>
    for Quantity<D, V>
{
    type Output = Quantity<D, V::With>;
}

/// A value that has a counterpart made of the number `U`.
pub trait Refilled<U> {
    type With: Elements<Number = U>;
}

impl<T: Real, U: Real> Refilled<U> for T {
    type With = U;
}

impl<T, U: Real, const N: usize> Refilled<U> for [T; N]
where
    Const<N>: Size,
{
    type With = [U; N];
}

impl<T, U: Real, const N: usize> Refilled<U> for SVector<T, N>
where
    Const<N>: Size,
{
    type With = SVector<U, N>;
}
