//! Derivatives that have their dimensions, by the dual numbers of num-dual.

use crate::number::{Number, Real};
use crate::quantity::Quantity;
use crate::typelevel::dimension::{Measurable, Per};
use num_dual::{Dual, Dual2, DualNum};

/// The dimension of a change in `Y` over one in `X`, where either may be a point on a scale.
type Over<Y, X> = Per<<Y as Measurable>::Difference, <X as Measurable>::Difference>;

/// The value of a function and its derivative, exact but for rounding. It needs the feature
/// `num-dual`.
///
/// The function is called once, with a dual number. Write it for any `T: Real`, or as a closure.
/// Its argument and its result may be temperatures, or other points on a scale.
///
/// # Example
///
/// ```
/// use units::number::{Real, derivative};
/// use units::{Force, Qty, Velocity, qty};
///
/// fn drag<T: Real>(v: Velocity<T>) -> Force<T> {
///     v * v * qty!(0.4 kg/m).cast::<T>()
/// }
/// let (force, slope): (Force, Qty![N*s/m]) = derivative(drag, qty!(10 m/s));
/// assert_eq!((force, slope), (qty!(40 N), qty!(8 N*s/m)));
/// ```
#[inline]
pub fn derivative<X, Y, T>(
    function: impl FnOnce(Quantity<X, Dual<T>>) -> Quantity<Y, Dual<T>>,
    at: Quantity<X, T>,
) -> (Quantity<Y, T>, Quantity<Over<Y, X>, T>)
where
    X: Measurable,
    Y: Measurable<System = X::System>,
    T: Real + DualNum<Primitive: Number>,
{
    let Dual { re, eps } = function(Quantity::from_base(Dual::from_re(at.base).derivative())).base;
    (Quantity::from_base(re), Quantity::from_base(eps))
}

/// The value of a function, its derivative and its second derivative. See [`derivative`]. It needs the
/// feature `num-dual`.
///
/// # Example
///
/// ```
/// use units::number::second_derivative;
/// use units::qty;
///
/// let (height, speed, acceleration) = second_derivative(|t| t * t * qty!(5 m/s^2), qty!(3 s));
/// assert_eq!((height, speed, acceleration), (qty!(45 m), qty!(30 m/s), qty!(10 m/s^2)));
/// ```
#[inline]
#[expect(clippy::type_complexity, reason = "an alias would hide what the three results are")]
pub fn second_derivative<X, Y, T>(
    function: impl FnOnce(Quantity<X, Dual2<T>>) -> Quantity<Y, Dual2<T>>,
    at: Quantity<X, T>,
) -> (Quantity<Y, T>, Quantity<Over<Y, X>, T>, Quantity<Over<Over<Y, X>, X>, T>)
where
    X: Measurable,
    Y: Measurable<System = X::System>,
    T: Real + DualNum<Primitive: Number>,
{
    let argument = Quantity::from_base(Dual2::from_re(at.base).derivative());
    let Dual2 { re, v1, v2 } = function(argument).base;
    (Quantity::from_base(re), Quantity::from_base(v1), Quantity::from_base(v2))
}
