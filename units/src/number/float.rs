//! `f64` and `f32` behind one trait, with their maths from `std` or from `libm`.

use super::{Divide, Logarithm, Multiply, Number, Real, with_operators};
use crate::number::value::{ConstZero, Value};
use core::cmp::Ordering;
use core::fmt;
use core::iter::Sum;
use core::ops::{AddAssign, DivAssign, MulAssign, Rem, SubAssign};
use unit_exact::Level;

/// Passes on the functions that `core` lacks: our name, the name in `std`, that in `libm`, and
/// the arguments after the first.
macro_rules! with_maths {
    ($then:ident $($given:tt)*) => {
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

/// `Real` has the same methods whatever the features, since other crates implement it.
macro_rules! forward {
    (; $($name:ident $std:ident $libm:ident($($arg:ident),*)),*) => {$(
        #[cfg(any(feature = "std", feature = "libm"))]
        #[inline]
        fn $std(self $(, $arg: Self)*) -> Self {
            Self::$name(self $(, $arg)*)
        }

        #[cfg(not(any(feature = "std", feature = "libm")))]
        fn $std(self $(, $arg: Self)*) -> Self {
            $(let _ = $arg;)*
            const { panic!(concat!("`", stringify!($std), "` needs the feature `std` or `libm` of `units`")) }
        }
    )*};
}

/// `f64` or `f32`: the bound for code that works with both, and with nothing else. The trait is
/// sealed. Every `Float` is [`Real`].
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
// `Real` is no supertrait. Its `sqrt` would then clash with that of any other bound beside this one.
#[diagnostic::on_unimplemented(message = "expected `f64` or `f32`, found `{Self}`")]
pub trait Float:
    Value<Scalar = Self>
    + Number
    + ConstZero
    + Multiply<Self, Output = Self>
    + Divide<Self, Output = Self>
    + Copy
    + PartialOrd
    + Rem<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + Sum
    + Into<f64>
    + core::str::FromStr
    + fmt::Debug
    + fmt::LowerExp
    + Send
    + Sync
    + 'static
{
    /// Decimal digits that survive a trip through this type.
    #[doc(hidden)]
    const SURE_DIGITS: u32;
    #[doc(hidden)]
    const NOUGHT: Self;
    #[doc(hidden)]
    const UNBOUNDED: Self;

    #[doc(hidden)]
    #[inline]
    fn nearest_to(value: f64) -> Self {
        Self::constant(value)
    }

    #[doc(hidden)]
    fn copysign_of(x: Self, sign: Self) -> Self;
    #[doc(hidden)]
    fn total_cmp_of(x: Self, y: Self) -> Ordering;

    #[cfg(any(feature = "std", feature = "libm"))]
    with_maths!(declare);
}

#[diagnostic::do_not_recommend]
impl<T: Float> Real for T {
    const ZERO: Self = T::NOUGHT;

    #[inline]
    fn approximate(self) -> f64 {
        self.into()
    }

    #[inline]
    fn rem_euclid(self, divisor: Self) -> Self {
        let rest = self % divisor;
        if rest < T::NOUGHT { rest + T::abs_of(divisor) } else { rest }
    }

    #[inline]
    fn copysign(self, sign: Self) -> Self {
        T::copysign_of(self, sign)
    }

    #[inline]
    fn total_cmp(&self, other: &Self) -> Ordering {
        T::total_cmp_of(*self, *other)
    }

    with_maths!(forward);
}

macro_rules! directly {
    (with_value: $($term:ident $term_in_place:ident $sign:tt),*;
     with_element: $($factor:ident $factor_in_place:ident $by:tt),*;) => {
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
            fn $factor(this: Self, other: Self) -> Self {
                this $by other
            }

            #[inline(always)]
            #[allow(clippy::assign_op_pattern, reason = "a macro cannot join `+` and `=`")]
            fn $factor_in_place(this: &mut Self, other: Self) {
                *this = *this $by other;
            }
        )*
    };
}

/// Passes each function on to the float's own method.
macro_rules! own_methods {
    ($($name:ident $own:ident($($arg:ident),*)),*) => {$(
        #[inline]
        fn $name(x: Self $(, $arg: Self)*) -> Self {
            x.$own($($arg),*)
        }
    )*};
}

/// A scale whose readings are decimal logarithms.
const DECADES: Level = Level::of_ratios(1.0);

macro_rules! floats {
    ($($float:ident),*) => {$(
        impl Float for $float {
            const SURE_DIGITS: u32 = $float::DIGITS;
            const NOUGHT: Self = 0.0;
            const UNBOUNDED: Self = $float::INFINITY;

            own_methods!(copysign_of copysign(sign));

            #[inline]
            fn total_cmp_of(x: Self, y: Self) -> Ordering {
                x.total_cmp(&y)
            }

            #[cfg(any(feature = "std", feature = "libm"))]
            with_maths!(define $float);
        }

        #[diagnostic::do_not_recommend]
        impl Number for $float {
            const EXACT_FACTORS: bool = false;
            const LOGARITHM: Option<Logarithm<Self>> = Some(Logarithm {
                log10: |x| DECADES.reading(x.into(), 0.0) as Self,
                exp10: |x| DECADES.value(x.into()) as Self,
            });
            const ULP_OF_ONE: f64 = $float::EPSILON as f64;

            #[inline]
            fn constant(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn as_float(this: &Self) -> Option<f64> {
                Some(*this as f64)
            }

            with_operators!(directly);

            #[inline(always)]
            fn negated(this: Self) -> Self {
                -this
            }

            #[inline]
            fn total_of(numbers: impl Iterator<Item = Self>) -> Self {
                numbers.sum()
            }

            /// Summing in `f64` keeps a long run of `f32` readings from drifting.
            fn mean_of(numbers: impl Iterator<Item = Self>) -> Option<Self> {
                let (sum, count) = numbers.fold((0.0, 0u64), |(sum, count), x| (sum + f64::from(x), count + 1));
                (count > 0).then(|| (sum / count as f64) as Self)
            }

            own_methods!(midpoint_of midpoint(y), abs_of abs(), min_of min(y), max_of max(y), clamp_of clamp(min, max));
        }
    )*};
}

floats!(f64, f32);
