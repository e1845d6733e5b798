//! Amounts and points, and which sums and differences each has.
//!
//! A temperature and a point from `point!` have one role, [`Point`], and so follow one set of rules.
//! They differ only in their advice. An impl for [`Origin`] whose bound nothing meets is there to
//! give such a point an error with its own name in it.

use crate::typelevel::dimension::Measurable;
use core::marker::PhantomData;

/// The role of an amount, which is proportional to its number.
pub enum Linear {}

/// The role of the point `P`. `Zero` is [`TrueZero`] or [`Origin`].
pub struct Point<P, Zero>(PhantomData<(P, Zero)>);

/// The zero of a scale that a `@dimension` line declares, such as absolute zero.
pub enum TrueZero {}
/// A zero that someone chose, such as sea level.
pub enum Origin {}

pub trait Role {
    const IS_POINT: bool;
    /// `Linear` for an amount, and otherwise the sort of zero that the point has.
    type Zero;
}

impl Role for Linear {
    const IS_POINT: bool = false;
    type Zero = Self;
}

impl<P, Zero> Role for Point<P, Zero> {
    const IS_POINT: bool = true;
    type Zero = Zero;
}

pub type ZeroOf<D> = <<D as Measurable>::Role as Role>::Zero;

/// The roles of two terms, left and right, that have a sum.
#[diagnostic::on_unimplemented(
    message = "cannot add two temperatures, or any two points on a scale",
    label = "one side must be a difference",
    note = "to raise a temperature, add a difference: `t + qty!(5 delta_degC)`",
    note = "to average readings, write `Temperature::mean(readings)` or `a.midpoint(b)`"
)]
pub trait HasSum {
    type Sum<A: Measurable, B: Measurable>;
}

#[diagnostic::do_not_recommend]
impl HasSum for (Linear, Linear) {
    type Sum<A: Measurable, B: Measurable> = A;
}

#[diagnostic::do_not_recommend]
impl<P, Z> HasSum for (Point<P, Z>, Linear) {
    type Sum<A: Measurable, B: Measurable> = A;
}

#[diagnostic::do_not_recommend]
impl<P, Z> HasSum for (Linear, Point<P, Z>) {
    type Sum<A: Measurable, B: Measurable> = B;
}

impl<P, Q: AddsToPoint<P>> HasSum for (Point<P, Origin>, Point<Q, Origin>) {
    type Sum<A: Measurable, B: Measurable> = A;
}

#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to `{P}`",
    label = "both are points, and one side must be a distance",
    note = "to move a point, add a plain quantity; `.above_origin()` gives one from a point",
    note = "to average points, write `a.midpoint(b)` or `{P}::mean(points)`"
)]
pub trait AddsToPoint<P> {}

/// The roles of two terms, left and right, that have a difference.
#[diagnostic::on_unimplemented(
    message = "cannot subtract a temperature, or any point on a scale, from a difference",
    label = "the right side is a point on a scale",
    note = "swap the two sides, or make the right one a difference: `qty!(5 delta_degC)` or `t.above_absolute_zero()`"
)]
pub trait HasDifference {
    type Difference<A: Measurable>;
}

#[diagnostic::do_not_recommend]
impl HasDifference for (Linear, Linear) {
    type Difference<A: Measurable> = A;
}

#[diagnostic::do_not_recommend]
impl<P, Z> HasDifference for (Point<P, Z>, Linear) {
    type Difference<A: Measurable> = A;
}

impl<P, Y, Q: SameOrigin<P>, Z> HasDifference for (Point<P, Y>, Point<Q, Z>) {
    type Difference<A: Measurable> = A::Difference;
}

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from `{P}`",
    label = "these points have different origins",
    note = "convert one first: with `{P}::from_point(..)` if `origin!` ties the two, or else with `.with_origin_at(..)`"
)]
pub trait SameOrigin<P> {}

impl<P> SameOrigin<P> for P {}

impl<P: IsDistance> HasDifference for (Linear, Point<P, Origin>) {
    type Difference<A: Measurable> = A;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is a point, and this needs a distance",
    label = "a point can be subtracted only from another point",
    note = "for its distance from its origin, write `.above_origin()`"
)]
pub trait IsDistance {}

/// The role of the right side of `+=` and `-=`.
#[diagnostic::on_unimplemented(
    message = "the right side of `+=` or `-=` cannot be a temperature, or any point on a scale",
    label = "this must be a difference",
    note = "write a difference, as in `t += qty!(5 delta_degC)`",
    note = "to average readings, write `Temperature::mean(readings)`"
)]
pub trait IsStep {}

#[diagnostic::do_not_recommend]
impl IsStep for Linear {}

impl<P: IsDistance> IsStep for Point<P, Origin> {}

/// The error for `-` shows no message of ours, only the name of this trait.
#[expect(non_camel_case_types)]
pub trait Negatable__for_a_temperature_put_the_sign_inside_qty_or_use_above_absolute_zero {}

impl Negatable__for_a_temperature_put_the_sign_inside_qty_or_use_above_absolute_zero for Linear {}

#[expect(non_camel_case_types)]
pub trait Negatable__for_a_point_use_above_origin {}

impl<P: Negatable__for_a_point_use_above_origin>
    Negatable__for_a_temperature_put_the_sign_inside_qty_or_use_above_absolute_zero
    for Point<P, Origin>
{
}

/// Likewise for `Temperature::ZERO`.
#[expect(non_camel_case_types)]
pub trait HasZero__for_a_temperature_write_qty_0_K_or_qty_0_degC {}

impl HasZero__for_a_temperature_write_qty_0_K_or_qty_0_degC for Linear {}

#[expect(non_camel_case_types)]
pub trait HasZero__for_a_point_use_from_origin {}

impl<P: HasZero__for_a_point_use_from_origin> HasZero__for_a_temperature_write_qty_0_K_or_qty_0_degC
    for Point<P, Origin>
{
}

#[diagnostic::on_unimplemented(
    message = "this is not a point on a scale, such as a `Temperature`",
    note = "a `TemperatureDelta` is a difference already, and can be used as it is"
)]
pub trait IsPoint {}

#[diagnostic::do_not_recommend]
impl<P> IsPoint for Point<P, TrueZero> {}

impl<P: HasTrueZero> IsPoint for Point<P, Origin> {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is measured from an origin of its own, and not from absolute zero",
    note = "write `from_origin` or `above_origin`; a gauge pressure has `to_absolute` and `from_pressure`"
)]
pub trait HasTrueZero {}

/// The role of any point.
#[diagnostic::on_unimplemented(
    message = "this is not a point, so it has no origin",
    note = "a plain quantity can be used as it is; for a kind, write `from_plain` or `to_plain`"
)]
pub trait HasOrigin {}

#[diagnostic::do_not_recommend]
impl<P, Zero> HasOrigin for Point<P, Zero> {}

/// A zero that a gain can scale from.
pub trait Scalable {}

impl Scalable for Linear {}
impl Scalable for TrueZero {}
