//! `From` both ways between our quantities and uom's.
//!
//! Both hold the same number in SI units, so only the dimension needs work. uom has seven exponents,
//! and tells an angle from a plain number by a *kind* beside them. Here the exponents are multiplied
//! up, and then the kind supplies the angle or the information that they leave out.

use crate::dim;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::dimension::{Dimension, Measurable, Pow, Times};
use core::marker::PhantomData;
use uom::si::{self, SI, marker};
use uom::typenum::{self as n, IsEqual};

/// A dimension of uom's, with the one of ours that it stands for.
pub trait Translated: si::Dimension {
    type Ours: Measurable;
}

type Raised<N, D> = <N as Exponent>::Of<D>;
type Mechanical<U> = Times<
    Times<Raised<<U as si::Dimension>::L, dim::Length>, Raised<<U as si::Dimension>::M, dim::Mass>>,
    Raised<<U as si::Dimension>::T, dim::Time>,
>;
type Others<U> = Times<
    Times<
        Raised<<U as si::Dimension>::I, dim::Current>,
        Raised<<U as si::Dimension>::Th, dim::TemperatureDelta>,
    >,
    Times<
        Raised<<U as si::Dimension>::N, dim::Amount>,
        Raised<<U as si::Dimension>::J, dim::LuminousIntensity>,
    >,
>;

impl<U: si::Dimension + ?Sized> Translated for U
where
    U::L: Exponent,
    U::M: Exponent + IsEqual<n::Z0>,
    U::T: Exponent,
    U::I: Exponent,
    U::Th: Exponent,
    U::N: Exponent,
    U::J: Exponent,
    U::Kind: Completes<Times<Mechanical<U>, Others<U>>, n::Eq<U::M, n::Z0>>,
{
    type Ours = <U::Kind as Completes<Times<Mechanical<U>, Others<U>>, n::Eq<U::M, n::Z0>>>::Whole;
}

/// One of uom's exponents.
#[diagnostic::on_unimplemented(message = "a power in a type goes from -12 to 12")]
pub trait Exponent {
    type Of<D: Dimension>: Dimension;
}

macro_rules! exponents {
    ($($N:ident $power:literal)*) => {$(
        impl Exponent for n::$N {
            type Of<D: Dimension> = Pow<D, $power>;
        }
    )*};
}

exponents! {
    Z0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8 P9 9 P10 10 P11 11 P12 12
    N1 -1 N2 -2 N3 -3 N4 -4 N5 -5 N6 -6 N7 -7 N8 -8 N9 -9 N10 -10 N11 -11 N12 -12
}

/// One of uom's kinds, which adds to the dimension `D` what its exponents leave out.
pub trait Completes<D, IsMassless> {
    type Whole: Measurable;
}

macro_rules! kinds {
    ($($Kind:path => $Whole:ty;)*) => {$(
        impl<D: Dimension, IsMassless> Completes<D, IsMassless> for dyn $Kind {
            type Whole = $Whole;
        }
    )*};
}

kinds! {
    uom::Kind => D;
    marker::ConstituentConcentrationKind => D;
    marker::KinematicViscosityKind => D;
    marker::SurfaceTensionKind => D;
    marker::SolidAngleKind => Times<D, dim::SolidAngle>;
    marker::IlluminanceKind => Times<D, dim::SolidAngle>;
    marker::InformationKind => Times<D, dim::Information>;
}

impl<D: Dimension> Completes<D, n::True> for dyn marker::AngleKind {
    type Whole = Times<D, dim::Angle>;
}

/// uom gives a torque and an angular momentum the kind of an angle, though their units have no radian.
impl<D: Dimension> Completes<D, n::False> for dyn marker::AngleKind {
    type Whole = D;
}

impl Completes<dim::TemperatureDelta, n::True> for dyn marker::TemperatureKind {
    type Whole = dim::Temperature;
}

#[diagnostic::on_unimplemented(
    message = "uom's quantity is `{Self}`, but the other is `{D}`",
    label = "the dimensions differ",
    note = "a product in uom loses its angle; give it one of uom's named types first, with `.into()`"
)]
pub trait IsSame<D, U: ?Sized> {}

impl<D, U: ?Sized> IsSame<D, U> for D {}

// uom keeps these two apart from their dimensions, so they convert to our kinds as well.
#[diagnostic::do_not_recommend]
impl IsSame<crate::kinds::dim::Torque, si::torque::Dimension> for dim::Energy {}

#[diagnostic::do_not_recommend]
impl IsSame<crate::kinds::dim::Activity, si::radioactivity::Dimension> for dim::Frequency {}

/// Checks the dimension when compiling. This needs the feature `uom`.
impl<U, D, T> From<si::Quantity<U, SI<T>, T>> for Quantity<D, T>
where
    U: Translated<Ours: IsSame<D, U>> + ?Sized,
    T: Float + uom::num::Num + uom::Conversion<T>,
    SI<T>: si::Units<T>,
{
    #[inline]
    fn from(quantity: si::Quantity<U, SI<T>, T>) -> Self {
        Self::from_base(quantity.value)
    }
}

/// Checks the dimension when compiling. This needs the feature `uom`.
impl<U, D, T> From<Quantity<D, T>> for si::Quantity<U, SI<T>, T>
where
    U: Translated<Ours: IsSame<D, U>> + ?Sized,
    T: Float + uom::num::Num + uom::Conversion<T>,
    SI<T>: si::Units<T>,
{
    #[inline]
    fn from(quantity: Quantity<D, T>) -> Self {
        Self { dimension: PhantomData, units: PhantomData, value: quantity.base }
    }
}
