//! The bounds that refuse an operation, each with the words of its compile error.
//!
//! An operator's bounds all involve its right operand. One on the left operand alone would fail
//! before the compiler looks to the right, and give its own vague error instead of ours.

use super::list::Nil;
use super::naming::{Builtin, Canonical, ImportsBuiltin, System};
use super::roles::ZeroOf;
use super::terms::Amount;
use crate::typelevel::dimension::{AnyDimension, ExponentsOf, Measurable, Per, Times};

#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to `{D}`",
    label = "the dimensions differ"
)]
pub trait AddsTo<D> {}

impl<D> AddsTo<D> for D {}

#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from `{D}`",
    label = "the dimensions differ"
)]
pub trait SubtractsFrom<D> {}

impl<D> SubtractsFrom<D> for D {}

/// Nothing implements this: it is here for its message.
#[diagnostic::on_unimplemented(
    message = "a quantity is scaled by a float, not by an integer",
    label = "write `2.0` for `2`, or `f64::from(n)` for `n`"
)]
pub trait ScalesByInteger {}

/// Likewise.
#[diagnostic::on_unimplemented(
    message = "`^` does not raise a quantity to a power",
    label = "write `.squared()`, `.cubed()` or `.powi::<N>()`"
)]
pub trait RaisedByCaret {}

#[diagnostic::on_unimplemented(
    message = "these quantities come from definition files with different base dimensions",
    label = "one is from `{Self}`, the other from `{S}`",
    note = "if the file imports `builtin`, convert one of them with `From`, as in `brew::Volume::from(volume)`"
)]
pub trait SameSystem<S> {}

impl<S> SameSystem<S> for S {}

/// The right side of a product or quotient with an `A`. The two are of one system, and neither is a
/// point on a scale.
pub trait Factor<A> {
    /// The dimension of the product.
    type Product;
    /// The dimension of the quotient.
    type Quotient;
}

impl<A: AnyDimension, B: AnyDimension<System: SameSystem<A::System>>> Factor<A> for B {
    type Product = Times<A, B>;
    type Quotient = Per<A, B>;
}

/// A system whose base dimensions are the first ones of `S`.
#[diagnostic::on_unimplemented(
    message = "the definition file of `{S}` does not have the dimensions of `{Self}`",
    note = "a file has the built-in dimensions if it says `@import builtin`"
)]
pub trait Within<S> {}

#[diagnostic::do_not_recommend]
impl<S: System> Within<S> for S {}

#[diagnostic::do_not_recommend]
impl<S: ImportsBuiltin> Within<S> for Builtin {}

/// The built-in dimension `D`, or its twin in a system that imports it.
#[diagnostic::on_unimplemented(
    message = "expected `{D}`, found `{Self}`",
    label = "the dimensions differ"
)]
pub trait Like<D>: Measurable {}

#[diagnostic::do_not_recommend]
impl<D: Measurable<System = Builtin>, X: Measurable> Like<D> for X
where
    ZeroOf<X>: SubtractsFrom<ZeroOf<D>>,
    Builtin: Within<X::System>,
    ExponentsOf<X::Difference>: SubtractsFrom<ExponentsOf<D::Difference>>,
{
}

/// The twin of the built-in dimension `D` in the system of `X`.
pub type Twin<X, D> = Canonical<<X as Measurable>::System, ExponentsOf<D>>;

/// A dimension whose exponents are all zero.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a plain number",
    label = "this needs a dimensionless quantity",
    note = "give the number a unit, as in `qty!(5 m)`, or read the quantity in one, as in `q.get(unit!(m))`",
    note = "for its number in SI units, which uom calls `value`, write `q.into_base()`",
    note = "a `Gain` has a `.power_ratio()` and an `.amplitude_ratio()`"
)]
pub trait IsPlain: AnyDimension {}

#[diagnostic::do_not_recommend]
impl<D: AnyDimension<Exponents: SubtractsFrom<Nil>, Nature: SubtractsFrom<Amount>>> IsPlain for D {}
