//! `f64` and `f32` behind one trait, with their maths from `std` or from `libm`.

use super::{ConstZero, Divide, Layout, Multiply, Value, WriteNumber, sealed::Sealed};
use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

/// Passes on the functions that `core` lacks: our name, the name in `std`, those in `libm`, and
/// the arguments after the first.
macro_rules! with_maths {
    ($then:ident $($given:tt)*) => {
        #[cfg(any(feature = "std", feature = "libm"))]
        $then! {
            $($given)*;
            sqrt_of sqrt sqrt(), cbrt_of cbrt cbrt(), hypot_of hypot hypot(y), mul_add_of mul_add fma(a, b),
            round_of round round(), floor_of floor floor(), ceil_of ceil ceil(), trunc_of trunc trunc(),
            sin_of sin sin(), cos_of cos cos(), tan_of tan tan(),
            asin_of asin asin(), acos_of acos acos(), atan_of atan atan(), atan2_of atan2 atan2(y),
            sinh_of sinh sinh(), cosh_of cosh cosh(), tanh_of tanh tanh(),
            exp_of exp exp(), ln_of ln log(), log10_of log10 log10(), log2_of log2 log2(), powf_of powf pow(y)
        }
    };
}

#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! declare {
    (; $($name:ident $std:ident $libm:ident($($arg:ident),*)),*) => {$(
        #[doc(hidden)]
        fn $name(x: Self $(, $arg: Self)*) -> Self;
    )*};
}

#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! define {
    ($float:ident; $($name:ident $std:ident $libm:ident($($arg:ident),*)),*) => {$(
        #[inline]
        fn $name(x: Self $(, $arg: Self)*) -> Self {
            #[cfg(feature = "std")]
            return x.$std($($arg),*);
            #[cfg(not(feature = "std"))]
            return libm::Libm::<$float>::$libm(x $(, $arg)*);
        }
    )*};
}

/// `f64` or `f32`: the bound for code that works with both. The trait is sealed.
///
/// # Example
///
/// ```
/// use units::{Float, Length, Time, Velocity, qty};
///
/// fn speed<T: Float>(distance: Length<T>, time: Time<T>) -> Velocity<T> {
///     distance / time
/// }
/// assert_eq!(speed::<f32>(qty!(6 m), qty!(2 s)), qty!(3f32 m/s));
/// ```
#[diagnostic::on_unimplemented(message = "expected `f64` or `f32`, found `{Self}`")]
pub trait Float:
    Value<Scalar = Self>
    + ConstZero
    + Multiply<Self, Output = Self>
    + Divide<Self, Output = Self>
    + Copy
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + Neg<Output = Self>
    + Into<f64>
    + core::str::FromStr
    + fmt::Debug
    + fmt::Display
    + fmt::LowerExp
    + Send
    + Sync
    + 'static
{
    /// Decimal digits that survive a trip through this type.
    #[doc(hidden)]
    const SURE_DIGITS: u32;
    #[doc(hidden)]
    const ULP_OF_ONE: f64;
    /// The relative tolerance of `is_close`.
    #[doc(hidden)]
    const CLOSE: Self;
    #[doc(hidden)]
    const UNBOUNDED: Self;

    #[doc(hidden)]
    fn nearest_to(value: f64) -> Self;
    #[doc(hidden)]
    fn abs_of(x: Self) -> Self;
    #[doc(hidden)]
    fn min_of(x: Self, y: Self) -> Self;
    #[doc(hidden)]
    fn max_of(x: Self, y: Self) -> Self;
    #[doc(hidden)]
    fn clamp_of(x: Self, min: Self, max: Self) -> Self;
    #[doc(hidden)]
    fn copysign_of(x: Self, sign: Self) -> Self;
    #[doc(hidden)]
    fn midpoint_of(x: Self, y: Self) -> Self;
    #[doc(hidden)]
    fn total_cmp_of(x: Self, y: Self) -> Ordering;

    with_maths!(declare);
}

macro_rules! directly {
    (with_value: $($term:ident $term_in_place:ident $sign:tt),*;
     with_scalar: $($factor:ident $factor_in_place:ident $by:tt),*;) => {
        $(
            #[inline(always)]
            fn $term(this: Self, other: Self) -> Self {
                this $sign other
            }

            #[inline(always)]
            #[allow(clippy::assign_op_pattern, reason = "a macro cannot join `+` and `=`")]
            fn $term_in_place(this: &mut Self, other: &Self) {
                *this = *this $sign *other;
            }
        )*
        $(
            #[inline(always)]
            fn $factor(this: Self, scalar: Self) -> Self {
                this $by scalar
            }

            #[inline(always)]
            #[allow(clippy::assign_op_pattern, reason = "a macro cannot join `+` and `=`")]
            fn $factor_in_place(this: &mut Self, scalar: Self) {
                *this = *this $by scalar;
            }
        )*
    };
}

macro_rules! floats {
    ($($float:ident $close:literal),*) => {$(
        impl Sealed for $float {}

        impl Float for $float {
            const SURE_DIGITS: u32 = $float::DIGITS;
            const ULP_OF_ONE: f64 = $float::EPSILON as f64;
            const CLOSE: Self = $close;
            const UNBOUNDED: Self = $float::INFINITY;

            #[inline]
            fn nearest_to(value: f64) -> Self {
                value as Self
            }

            #[inline]
            fn abs_of(x: Self) -> Self {
                x.abs()
            }

            #[inline]
            fn min_of(x: Self, y: Self) -> Self {
                x.min(y)
            }

            #[inline]
            fn max_of(x: Self, y: Self) -> Self {
                x.max(y)
            }

            #[inline]
            fn clamp_of(x: Self, min: Self, max: Self) -> Self {
                x.clamp(min, max)
            }

            #[inline]
            fn copysign_of(x: Self, sign: Self) -> Self {
                x.copysign(sign)
            }

            #[inline]
            fn midpoint_of(x: Self, y: Self) -> Self {
                x.midpoint(y)
            }

            #[inline]
            fn total_cmp_of(x: Self, y: Self) -> Ordering {
                x.total_cmp(&y)
            }

            with_maths!(define $float);
        }

        #[diagnostic::do_not_recommend]
        impl Value for $float {
            type Scalar = Self;

            #[inline]
            fn zeroed() -> Self {
                0.0
            }

            #[inline]
            fn update_each(this: &mut Self, f: impl Fn(Self) -> Self) {
                *this = f(*this);
            }

            #[inline]
            fn update_with(this: &mut Self, other: &Self, f: impl Fn(Self, Self) -> Self) {
                *this = f(*this, *other);
            }

            super::with_operators!(directly);

            #[inline(always)]
            fn negated(this: Self) -> Self {
                -this
            }

            fn write_each(this: &Self, out: &mut dyn fmt::Write, number: WriteNumber<'_, Self>) -> fmt::Result {
                number(*this, out)
            }

            fn layout() -> Layout {
                Layout::Number
            }

            fn numbers(this: &Self) -> impl Iterator<Item = Self> {
                core::iter::once(*this)
            }

            fn set_number(this: &mut Self, _: usize, number: Self) {
                *this = number;
            }

            #[inline]
            fn sum_of(values: impl Iterator<Item = Self>) -> Self {
                values.sum()
            }
        }

        impl ConstZero for $float {
            const ZERO: Self = 0.0;
        }

        #[diagnostic::do_not_recommend]
        impl Multiply<Self> for $float {
            type Output = Self;

            #[inline(always)]
            fn multiply(a: Self, b: Self) -> Self {
                a * b
            }
        }

        #[diagnostic::do_not_recommend]
        impl Divide<Self> for $float {
            type Output = Self;

            #[inline(always)]
            fn divide(a: Self, b: Self) -> Self {
                a / b
            }
        }

        crate::quantity::scaling!([] $float, $float);
    )*};
}

floats!(f64 1e-9, f32 1e-5);
