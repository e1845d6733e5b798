//! Functions of quantities, for formulas that read better without method calls. They need the feature
//! `std` or `libm`.
//!
//! Each takes a quantity, or a plain number as a dimensionless one.
//!
//! ```
//! use units::math::{asin, sin, sqrt};
//! use units::qty;
//!
//! assert!(qty!(10 cm * sin(30 degrees)).is_close(qty!(5 cm)));
//! assert!(asin(0.5).is_close(qty!(30 degrees)));
//! assert_eq!(sqrt(qty!(9 m^2)), qty!(3 m));
//! ```

use crate::dim;
use crate::number::Real;
use crate::quantity::Quantity;
use crate::quantity::operand::Operand;
use crate::typelevel::dimension::{AnyDimension, Cbrt, Measurable, Sqrt};
use crate::typelevel::naming::Builtin;
use crate::typelevel::roots::{CubeRoot, SquareRoot};
use crate::typelevel::rules::{IsPlain, Like, Twin, Within};

macro_rules! functions {
    ($Output:ty, $bounds:tt; $($name:ident $doc:literal),*) => { $(functions!(@one $Output, $bounds, $name $doc);)* };
    (@one $Output:ty, [$($bounds:tt)*], $name:ident $doc:literal) => {
        #[doc = $doc]
        #[inline]
        pub fn $name<D, T: Real>(x: impl Operand<Dimension = D, Number = T>) -> $Output where D: Measurable, $($bounds)* {
            Operand::quantity(x).$name()
        }
    };
}

functions! {
    T, [D: Like<dim::Angle>];
    sin "The sine of an angle.",
    cos "The cosine of an angle.",
    tan "The tangent of an angle."
}

functions! {
    Quantity<Twin<D, dim::Angle>, T>, [D: IsPlain, Builtin: Within<D::System>];
    asin "The angle that has this sine.",
    acos "The angle that has this cosine.",
    atan "The angle that has this tangent."
}

functions! {
    T, [D: IsPlain];
    exp "The exponential.",
    ln "The natural logarithm.",
    log10 "The decimal logarithm.",
    log2 "The binary logarithm.",
    sinh "The hyperbolic sine.",
    cosh "The hyperbolic cosine.",
    tanh "The hyperbolic tangent."
}

functions!((T, T), [D: Like<dim::Angle>]; sin_cos "The sine and the cosine of an angle.");
functions!(Quantity<Sqrt<D>, T>, [D: SquareRoot]; sqrt "The square root.");
functions!(Quantity<Cbrt<D>, T>, [D: CubeRoot]; cbrt "The cube root.");
functions!(Quantity<D, T>, [D: AnyDimension]; abs "The size, without the sign.");

/// The angle of the point `(x, y)` from the x axis, from -π to π.
#[inline]
pub fn atan2<D: AnyDimension, T: Real, Q: Operand<Dimension = D, Number = T>>(
    y: Q,
    x: Q,
) -> Quantity<Twin<D, dim::Angle>, T>
where
    Builtin: Within<D::System>,
{
    Q::quantity(y).atan2(Q::quantity(x))
}

/// The hypotenuse of a right triangle with these two sides.
#[inline]
pub fn hypot<D: AnyDimension, T: Real, Q: Operand<Dimension = D, Number = T>>(
    a: Q,
    b: Q,
) -> Quantity<D, T> {
    Q::quantity(a).hypot(Q::quantity(b))
}
