//! Declaring a kind, and going between it and its plain dimension.

use crate::quantity::Quantity;
use crate::typelevel::dimension::{AnyDimension, Declared, Measurable};

/// Declares a kind: an amount that has the dimension of another, but does not mix with it.
///
/// A kind adds to, compares with and is passed as only itself, and scaling keeps it. In a product or
/// a quotient it acts as its plain dimension. A unit after the type is the one that it prints in.
///
/// # Example
///
/// ```
/// use units::{Area, Length, qty, unit};
///
/// units::kinds::kind!(
///     /// The distance across a board.
///     pub Width: Length, unit!(mm)
/// );
///
/// let width = Width::from_plain(qty!(2 cm)) * 3.0;
/// assert_eq!(width.to_string(), "60 mm");
/// let area: Area = width * qty!(2 m);
/// assert_eq!(area, qty!(0.12 m^2));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __kind {
    ($($input:tt)*) => { $crate::__private::expand_kind! { $crate $($input)* } };
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is a point, and not a kind",
    note = "write `from_origin` or `above_origin`"
)]
pub trait IsKind: Declared {}

#[diagnostic::do_not_recommend]
impl<D: Declared + AnyDimension> IsKind for D {}

impl<D: Measurable, T: Copy> Quantity<D, T> {
    /// Says that a plain quantity is of this [kind](crate::kinds).
    #[inline(always)]
    pub const fn from_plain(plain: Quantity<D::Plain, T>) -> Self
    where
        D: IsKind,
    {
        Self::from_base(plain.base)
    }

    /// The same amount, with its [kind](crate::kinds) forgotten.
    #[inline(always)]
    pub const fn to_plain(self) -> Quantity<D::Plain, T>
    where
        D: IsKind,
    {
        Quantity::from_base(self.base)
    }
}

/// A quantity of any kind, for generic code.
///
/// A `const fn` cannot take apart a value that is not `Copy`. So import this trait to use
/// `from_plain` and `to_plain` on such a value, as an array of ndarray is.
pub trait AnyKind {
    /// The quantity that it is a kind of.
    type Plain;

    /// See [`Quantity::from_plain`].
    fn from_plain(plain: Self::Plain) -> Self;

    /// See [`Quantity::to_plain`].
    fn to_plain(self) -> Self::Plain;
}

impl<D: Declared + AnyDimension, T> AnyKind for Quantity<D, T> {
    type Plain = Quantity<D::Plain, T>;

    #[inline(always)]
    fn from_plain(plain: Self::Plain) -> Self {
        Self::from_base(plain.base)
    }

    #[inline(always)]
    fn to_plain(self) -> Self::Plain {
        Quantity::from_base(self.base)
    }
}
