//! The bounds that lead from the changes of two quantities to a third, and back.
//!
//! The way back is a function and not an operator. A product has a plain dimension, so for a kind
//! such as a torque it is not of the type that the quotient came from.

use super::{Amount, Scalar};
use crate::number::{Number, Real};
use crate::quantity::Quantity;
use crate::typelevel::dimension::{Measurable, Per, Times};
use core::ops::{Div, Mul};

/// A quantity that changes with another, `X`: what an integrator, a root finder or a fit needs.
///
/// A change in this quantity over a change in `X` is a [`Slope`](Self::Slope).
/// [`rise`](Self::rise) and [`run`](Self::run) lead back to either change. Any two quantities of
/// one system and one type of number have this bound, temperatures too.
///
/// # Example
///
/// ```
/// use units::generic::{Scalar, Slope};
/// use units::qty;
///
/// fn euler<X: Scalar, Y: Slope<X>>(rate: impl Fn(X, Y) -> Y::Slope, x: X, y: Y, step: X::Change) -> Y {
///     y + Y::rise(rate(x, y), step)
/// }
/// let cooled = euler(|_, t| (qty!(20 degC) - t) / qty!(10 min), qty!(0 s), qty!(90 degC), qty!(1 min));
/// assert!(cooled.is_close(qty!(83 degC)));
/// ```
// `Div<T>` is said again, or the compiler would take every divisor of a change for an `X::Change`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no slope over `{X}`",
    note = "in generic code, add the bound `{Self}: units::generic::Slope<{X}>`",
    note = "both must be quantities of one `{T}`, from one system; for another number, name it, as in `Slope<X, f32>`"
)]
pub trait Slope<X: Scalar<T>, T = f64>:
    Scalar<T, Change: Div<X::Change, Output = <Self as Slope<X, T>>::Slope> + Div<T>>
{
    /// A change in this quantity over a change in `X`.
    type Slope: Amount<T>;

    /// `slope * run`: how much this quantity changes along with `X`.
    fn rise(slope: Self::Slope, run: X::Change) -> Self::Change;

    /// `rise / slope`: the change in `X` that changes this quantity by so much.
    fn run(rise: Self::Change, slope: Self::Slope) -> X::Change;
}

#[diagnostic::do_not_recommend]
impl<Y, X, T> Slope<Quantity<X, T>, T> for Quantity<Y, T>
where
    Y: Measurable,
    X: Measurable<System = Y::System>,
    T: Number + Copy + PartialOrd,
    Self: Scalar<T, Change = Change<Y, T>>,
    Quantity<X, T>: Scalar<T, Change = Change<X, T>>,
{
    type Slope = Quantity<Per<Y::Difference, X::Difference>, T>;

    #[inline]
    fn rise(slope: Self::Slope, run: Change<X, T>) -> Change<Y, T> {
        Quantity::from_base(slope.base * run.base)
    }

    #[inline]
    fn run(rise: Change<Y, T>, slope: Self::Slope) -> Change<X, T> {
        Quantity::from_base(rise.base / slope.base)
    }
}

type Change<D, T> = Quantity<<D as Measurable>::Difference, T>;

/// A quantity that is summed along another, `X`: what a rule of quadrature needs.
///
/// A change in this quantity times a change in `X` is an [`Integral`](Self::Integral), and
/// [`average`](Self::average) leads back. An [`Amount`] is its own change. A temperature is
/// integrated as its difference from another, as degree-days are.
///
/// # Example
///
/// ```
/// use units::generic::{Amount, Integral, Scalar};
/// use units::qty;
///
/// fn rectangles<X: Scalar, Y: Amount + Integral<X>>(heights: &[Y], width: X::Change) -> Y::Integral {
///     heights.iter().map(|&height| height * width).sum()
/// }
/// assert_eq!(rectangles::<units::Time, _>(&[qty!(1 kW), qty!(3 kW)], qty!(30 min)), qty!(2 kWh));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no integral over `{X}`",
    note = "in generic code, add the bound `{Self}: units::generic::Integral<{X}>`",
    note = "both must be quantities of one `{T}`, from one system; for another number, name it, as in `Integral<X, f32>`"
)]
pub trait Integral<X: Scalar<T>, T = f64>:
    Scalar<T, Change: Mul<X::Change, Output = <Self as Integral<X, T>>::Integral> + Mul<T>>
{
    /// A change in this quantity times a change in `X`.
    type Integral: Amount<T>;

    /// `integral / run`: the steady value that has this integral.
    fn average(integral: Self::Integral, run: X::Change) -> Self::Change;
}

#[diagnostic::do_not_recommend]
impl<Y, X, T> Integral<Quantity<X, T>, T> for Quantity<Y, T>
where
    Y: Measurable,
    X: Measurable<System = Y::System>,
    T: Number + Copy + PartialOrd,
    Self: Scalar<T, Change = Change<Y, T>>,
    Quantity<X, T>: Scalar<T, Change = Change<X, T>>,
{
    type Integral = Quantity<Times<Y::Difference, X::Difference>, T>;

    #[inline]
    fn average(integral: Self::Integral, run: Change<X, T>) -> Change<Y, T> {
        Quantity::from_base(integral.base / run.base)
    }
}

/// A quantity whose changes are squared: what a variance or a root mean square needs.
///
/// A change times a change is a [`Square`](Self::Square), and [`root`](Self::root) leads back. The
/// number must be [`Real`].
///
/// # Example
///
/// ```
/// use units::generic::Square;
/// use units::qty;
///
/// fn in_quadrature<Y: Square>(a: Y::Change, b: Y::Change) -> Y::Change {
///     Y::root(a * a + b * b)
/// }
/// assert_eq!(in_quadrature::<units::Length>(qty!(3 m), qty!(4 m)), qty!(5 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "the changes of `{Self}` have no square and root",
    note = "in generic code, add the bound `{Self}: units::generic::Square`",
    note = "it must be a quantity of one `{T}`, which must be `Real`; for another number, name it, as in `Square<f32>`"
)]
pub trait Square<T = f64>:
    Scalar<T, Change: Mul<<Self as Scalar<T>>::Change, Output = <Self as Square<T>>::Square> + Mul<T>>
{
    /// A change times a change.
    type Square: Amount<T>;

    /// The square root. For floats it needs the feature `std` or `libm`.
    fn root(square: Self::Square) -> Self::Change;
}

#[diagnostic::do_not_recommend]
impl<Y: Measurable, T: Real> Square<T> for Quantity<Y, T>
where
    Self: Scalar<T, Change = Change<Y, T>>,
{
    type Square = Quantity<Times<Y::Difference, Y::Difference>, T>;

    #[inline]
    fn root(square: Self::Square) -> Change<Y, T> {
        Quantity::from_base(square.base.sqrt())
    }
}
