//! The traits and aliases that generic code uses to speak of dimensions.

use crate::raw_unit::RawUnit;
use crate::typelevel::keys::AnyKey;
use crate::typelevel::list::{List, Multiplier, Whole};
use crate::typelevel::naming::{Builtin, Canonical, System};
use crate::typelevel::roles::{Linear, Role};
use core::marker::PhantomData;

/// What a [`Quantity`](crate::Quantity) measures: a dimension, a [kind](crate::kinds) of one, or a
/// point such as a [`Temperature`](crate::dim::Temperature).
///
/// It is the bound for code that compares, converts or prints any quantity. The types that the
/// macros generate implement it, and no others may.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    note = "`units::Length` is a whole quantity type; its dimension is `units::dim::Length`"
)]
pub trait Measurable: Sized + 'static {
    /// The dimension of a difference between two values: for all but a point, this very one.
    type Difference: AnyDimension<System = Self::System>;
    #[doc(hidden)]
    type System: System;
    /// `Linear` or `Point`.
    #[doc(hidden)]
    type Role: Role;
    /// Which units it reads.
    #[doc(hidden)]
    type Key: AnyKey;
    /// The unit to print in, if the definition file gives one.
    #[doc(hidden)]
    const UNIT: Option<RawUnit>;

    /// The units that its text is read with.
    #[cfg(feature = "std")]
    #[doc(hidden)]
    #[inline]
    fn registry() -> &'static unit_core::Registry {
        Self::System::registry()
    }
}

/// What a kind or a point measures. [`kind!`](crate::kinds::kind), [`point!`](crate::kinds::point) and
/// definition files implement it, and no others may.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a kind nor a point with an origin of its own"
)]
pub trait Declared: Measurable {
    /// The dimension that it is declared over.
    type Plain: AnyDimension<System = Self::System>;
}

/// A dimension of any system, built in or from [`system!`](crate::system). A point on a scale is
/// not one.
///
/// Code that multiplies two different dimensions needs them to be of one system, which
/// [`Dimension`] ensures.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be multiplied, divided, scaled, negated or summed",
    label = "this needs an amount, not a point on a scale",
    note = "for a temperature in a formula such as `n * R * T`, write `T.above_absolute_zero()`",
    note = "for a change of temperature, subtract two readings or write `qty!(5 delta_degC)`",
    note = "to average readings, write `Temperature::mean(readings)` or `a.midpoint(b)`",
    note = "for any other point, `.above_origin()` gives its distance from its origin",
    note = "in generic code, add the bound `D: units::Dimension`"
)]
pub trait AnyDimension: Measurable<Difference = Self, Role = Linear> {
    #[doc(hidden)]
    type Exponents: List;
    /// `Amount`, `Decibels` for gain, or `Apart` for a kind.
    #[doc(hidden)]
    type Nature;
}

/// A dimension over the built-in base dimensions. It is the only bound that generic arithmetic needs.
///
/// # Example
///
/// ```
/// use units::{Area, Dimension, Quantity, Times, qty};
///
/// fn square<D: Dimension>(x: Quantity<D>) -> Quantity<Times<D, D>> {
///     x * x
/// }
/// let area: Area = square(qty!(3 m));
/// assert_eq!(area, qty!(9 m^2));
/// ```
pub trait Dimension: AnyDimension<System = Builtin> {}

impl<D: AnyDimension<System = Builtin>> Dimension for D {}

pub(crate) type ExponentsOf<D> = <D as AnyDimension>::Exponents;

/// The dimension of a product.
pub type Times<A, B> =
    Canonical<<A as Measurable>::System, <ExponentsOf<A> as List>::Plus<ExponentsOf<B>>>;

/// The dimension of a quotient.
pub type Per<A, B> =
    Canonical<<A as Measurable>::System, <ExponentsOf<A> as List>::Minus<ExponentsOf<B>>>;

/// The dimension of a reciprocal.
pub type Inverse<D> = Canonical<<D as Measurable>::System, <ExponentsOf<D> as List>::Negated>;

/// The dimension of a whole power, from -12 to 12.
pub type Pow<D, const N: i8> =
    Canonical<<D as Measurable>::System, <Whole<N> as Multiplier>::Times<ExponentsOf<D>>>;

/// The dimension of the square root of a `D` that is [`SquareRoot`](crate::SquareRoot).
pub type Sqrt<D> = Canonical<
    <D as Measurable>::System,
    <ExponentsOf<<D as Measurable>::Difference> as List>::Half,
>;

/// The dimension of the cube root of a `D` that is [`CubeRoot`](crate::CubeRoot).
pub type Cbrt<D> = Canonical<
    <D as Measurable>::System,
    <ExponentsOf<<D as Measurable>::Difference> as List>::Third,
>;

/// Marks a dimension from a definition file that has base dimensions of its own, as in
/// `Quantity<Own<Price>>`. The aliases that [`system!`](crate::system) makes include it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Own<D>(PhantomData<D>);

#[diagnostic::do_not_recommend]
impl<D: Measurable> Measurable for Own<D> {
    type Difference = Own<D::Difference>;
    type System = D::System;
    type Role = D::Role;
    type Key = D::Key;
    const UNIT: Option<RawUnit> = D::UNIT;
}

#[diagnostic::do_not_recommend]
impl<D: AnyDimension> AnyDimension for Own<D> {
    type Exponents = D::Exponents;
    type Nature = D::Nature;
}
