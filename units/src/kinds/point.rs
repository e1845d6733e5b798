//! Declaring a point, and going between it and its distance from its origin.

use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use crate::typelevel::roles::HasOrigin;

/// Declares a point: a place that is measured from an origin of its own.
///
/// It follows the rules of [`Temperature`](crate::Temperature). Two points subtract to a plain
/// quantity, a point moves by one, and points compare, average and interpolate. They neither add nor
/// scale. A unit after the type is the one that it prints in.
///
/// # Example
///
/// ```
/// use units::kinds::point;
/// use units::{Length, Time, qty, unit};
///
/// point!(pub Altitude: Length, unit!(ft));
/// point!(pub Timestamp: Time);
/// point!(pub Position: Length<[f64; 3]>);
///
/// let cruise = Altitude::from_origin(qty!(3000 ft)) + qty!(500 ft);
/// assert_eq!(cruise.to_string(), "3500 ft");
///
/// let here: Position = Position::from_origin(qty!([1.0, 2.0, 0.0] m));
/// let there = here + qty!([3.0, 4.0, 0.0] m);
/// assert_eq!((there - here).norm(), qty!(5 m));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __point {
    ($($input:tt)*) => { $crate::__private::expand_point! { $crate $($input)* } };
}

impl<D: Measurable, T: Copy> Quantity<D, T> {
    /// The [point](crate::kinds) that lies this far from its origin. That of a temperature is
    /// absolute zero.
    ///
    /// For a [`GaugePressure`](crate::kinds::GaugePressure), write the distance in `psi` or `bar`. As
    /// a plain pressure, `qty!(30 psig)` has an atmosphere in it.
    #[inline(always)]
    pub const fn from_origin(distance: Quantity<D::Difference, T>) -> Self
    where
        D::Role: HasOrigin,
    {
        Self::from_base(distance.base)
    }

    /// How far this [point](crate::kinds) lies from its origin, as an amount that can be multiplied.
    #[inline(always)]
    pub const fn above_origin(self) -> Quantity<D::Difference, T>
    where
        D::Role: HasOrigin,
    {
        Quantity::from_base(self.base)
    }
}

/// Any point, for generic code. A [`Temperature`](crate::Temperature) is one too.
///
/// A `const fn` cannot take apart a value that is not `Copy`. So import this trait to use
/// `from_origin` and `above_origin` on such a value, as an array of ndarray is.
pub trait AnyPoint {
    /// The quantity that lies between two such points.
    type Distance;

    /// See [`Quantity::from_origin`].
    fn from_origin(distance: Self::Distance) -> Self;

    /// See [`Quantity::above_origin`].
    fn above_origin(self) -> Self::Distance;
}

impl<D: Measurable<Role: HasOrigin>, T> AnyPoint for Quantity<D, T> {
    type Distance = Quantity<D::Difference, T>;

    #[inline(always)]
    fn from_origin(distance: Self::Distance) -> Self {
        Self::from_base(distance.base)
    }

    #[inline(always)]
    fn above_origin(self) -> Self::Distance {
        Quantity::from_base(self.base)
    }
}
