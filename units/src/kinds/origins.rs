//! Going from the points of one origin to those of another.

use crate::number::Numeric;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use crate::typelevel::roles::HasOrigin;

/// Declares that the origin of one point lies a fixed distance above that of another.
///
/// Each then converts to the other by [`from_point`](crate::Quantity::from_point). The distance may be
/// negative, and is a vector for positions.
///
/// # Example
///
/// ```
/// use units::kinds::{origin, point};
/// use units::{Length, qty};
///
/// point!(Altitude: Length);
/// point!(AboveRunway: Length);
/// origin!(AboveRunway: qty!(350 m), above Altitude);
///
/// let flare = AboveRunway::from_origin(qty!(10 m));
/// let altitude = Altitude::from_point(flare);
/// assert_eq!(altitude.above_origin(), qty!(360 m));
/// assert_eq!(AboveRunway::from_point(altitude), flare);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __origin {
    ($Upper:ty: $distance:expr, above $Lower:ty $(;)?) => {
        const _: () = {
            pub enum __Down {}
            pub enum __Up {}
            type __Upper = $crate::kinds::Marker<$Upper>;
            type __Lower = $crate::kinds::Marker<$Lower>;

            impl $crate::kinds::TiedTo<__Lower, __Down> for __Upper {
                type Number = <$Upper as $crate::__private::Parts>::Number;

                fn distance() -> $crate::Quantity<Self::Difference, Self::Number> {
                    $distance
                }
            }

            impl $crate::kinds::TiedTo<__Upper, __Up> for __Lower {
                type Number = <$Upper as $crate::__private::Parts>::Number;

                fn distance() -> $crate::Quantity<Self::Difference, Self::Number> {
                    -<__Upper as $crate::kinds::TiedTo<__Lower, __Down>>::distance()
                }
            }
        };
    };
}

/// A point whose origin lies a fixed distance from that of the point `P`.
/// [`origin!`](crate::kinds::origin) implements it, both ways. `Tie` is inferred: it is a type of
/// the declaring crate, which Rust's rule on foreign impls asks for.
#[diagnostic::on_unimplemented(
    message = "nothing says how far the origin of `{Self}` lies from that of `{P}`",
    note = "if the distance is fixed, declare it with `units::kinds::origin!`",
    note = "otherwise give it here, with `.with_origin_at(..)` or `{P}::measured_from(..)`"
)]
pub trait TiedTo<P, Tie>: Measurable<Role: HasOrigin> {
    /// The number that the distance is declared in.
    type Number;

    /// How far the origin of this point lies above that of `P`.
    fn distance() -> Quantity<Self::Difference, Self::Number>;
}

impl<D: Measurable<Role: HasOrigin>, T: Numeric> Quantity<D, T> {
    /// A `point` of another origin as one of these, where [`origin!`](crate::kinds::origin) ties the two.
    ///
    /// The number must be of the type that the first point of `origin!` was declared with. For any
    /// other, [`cast`](Self::cast) the place of the origin and use [`with_origin_at`](Self::with_origin_at).
    #[inline]
    pub fn from_point<P, Tie>(point: Quantity<P, T>) -> Self
    where
        P: TiedTo<D, Tie, Number = T>,
    {
        Self::from_base(T::plus(point.base, P::distance().base))
    }

    /// The same place as a point of another origin, given where this one's `origin` lies among those.
    ///
    /// # Example
    ///
    /// ```
    /// use units::kinds::point;
    /// use units::{Length, qty};
    ///
    /// point!(Altitude: Length);
    /// point!(Height: Length);
    ///
    /// let ground = Altitude::from_origin(qty!(1200 m));
    /// let height = Height::from_origin(qty!(300 m));
    /// let altitude = height.with_origin_at(ground);
    /// assert_eq!(altitude.above_origin(), qty!(1500 m));
    /// assert_eq!(Height::measured_from(altitude, ground), height);
    /// ```
    #[inline]
    pub fn with_origin_at<P>(self, origin: Quantity<P, T>) -> Quantity<P, T>
    where
        P: Measurable<Difference = D::Difference, Role: HasOrigin>,
    {
        Quantity::from_base(T::plus(origin.base, self.base))
    }

    /// A `point` of another origin as one of these, given where this one's `origin` lies among those.
    /// It undoes [`with_origin_at`](Self::with_origin_at).
    #[inline]
    pub fn measured_from<P>(point: Quantity<P, T>, origin: Quantity<P, T>) -> Self
    where
        P: Measurable<Difference = D::Difference, Role: HasOrigin>,
    {
        Self::from_base(T::minus(point.base, origin.base))
    }
}
