//! The dual numbers of num-dual inside a quantity.

use crate::number::{Divide, Logarithm, Multiply, Number, Real};
use crate::quantity::{Quantity, scaling};
use crate::typelevel::dimension::AnyDimension;
use core::fmt;
use core::ops::{Div, Mul};
use num_dual::{Dual, Dual2, Dual3, DualNum, HyperDual, HyperHyperDual};

/// Passes each method on to that of num-dual.
macro_rules! own_methods {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            DualNum::$name(&self)
        }
    )*};
}

/// `$zero` is the zero of `$Dual`, whose parts are each a `T`. That may be a dual number itself.
macro_rules! dual {
    ([$($generics:tt)*] $Dual:ty, $zero:expr) => {
        #[diagnostic::do_not_recommend]
        impl<T: Real + DualNum<Primitive: Number>, $($generics)*> Number for $Dual {
            const EXACT_FACTORS: bool = false;
            const LOGARITHM: Option<Logarithm<Self>> = Some(Logarithm::OF_REAL);
            const ULP_OF_ONE: f64 = T::ULP_OF_ONE;

            #[inline]
            fn constant(value: f64) -> Self {
                Self::from_re(T::constant(value))
            }

            /// With the plain float, the value is rounded just as that of a float quantity is.
            #[inline]
            fn by_factor(this: Self, factor: f64, divide: bool) -> Self {
                let factor = T::Primitive::constant(factor);
                if divide { this / factor } else { this * factor }
            }

            /// num-dual has the operator, but it panics. A remainder is `x` less a whole number of
            /// `y`, and that number has no derivative.
            #[inline]
            fn remainder_of(x: Self, y: Self) -> Self {
                let re = T::remainder_of(x.re, y.re);
                let times = ((x.re - re) / y.re + T::constant(0.5)).floor();
                Self { re, ..x - y * Self::from_re(times) }
            }

            fn write_before_unit(this: &Self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "({this})")
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Real + DualNum<Primitive: Number>, $($generics)*> Real for $Dual {
            const ZERO: Self = $zero;

            #[inline]
            fn approximate(self) -> f64 {
                self.re.approximate()
            }

            own_methods!(sqrt cbrt exp ln log10 log2 sin cos tan asin acos atan sinh cosh recip);

            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                DualNum::sin_cos(&self)
            }

            #[inline]
            fn powf(self, power: Self) -> Self {
                powf(self, power)
            }

            /// num-dual takes the derivative from `y / x`, which on the y axis is not a number.
            /// There, the point is turned by a right angle, which changes no derivative.
            #[inline]
            fn atan2(self, x: Self) -> Self {
                let is_steep = x.approximate().abs() < self.approximate().abs();
                let (across, along) = if is_steep { (-x, self) } else { (self, x) };
                Self { re: Real::atan2(self.re, x.re), ..DualNum::atan(&(across / along)) }
            }

            /// num-dual divides `sinh` by `cosh`, which both overflow where this is one.
            #[inline]
            fn tanh(self) -> Self {
                let rise = DualNum::exp_m1(&(Real::abs(self) * Self::constant(-2.0)));
                let size = -rise / (rise + Self::constant(2.0));
                Self { re: Real::tanh(self.re), ..if self < Self::ZERO { -size } else { size } }
            }

            #[inline]
            fn floor(self) -> Self {
                Self::from_re(self.re.floor())
            }
        }
    };
}

/// num-dual goes through the logarithm of the base, which only a positive base has.
#[inline]
fn powf<T: Real + DualNum>(base: T, power: T) -> T {
    let (size, exponent) = (base.approximate(), power.approximate());
    if size <= 0.0 && exponent == f64::from(exponent as i32) {
        Real::powi(base, exponent as i32)
    } else if size == 0.0 && exponent > T::NDERIV as f64 {
        T::ZERO
    } else {
        base.powd(power)
    }
}

dual!([] Dual<T>, Self { re: T::ZERO, eps: T::ZERO });
dual!([] Dual2<T>, Self { re: T::ZERO, v1: T::ZERO, v2: T::ZERO });
dual!([] Dual3<T>, Self { re: T::ZERO, v1: T::ZERO, v2: T::ZERO, v3: T::ZERO });
dual!([] HyperDual<T>, Self { re: T::ZERO, eps1: T::ZERO, eps2: T::ZERO, eps1eps2: T::ZERO });
dual!([] HyperHyperDual<T>, Self {
    re: T::ZERO, eps1: T::ZERO, eps2: T::ZERO, eps3: T::ZERO,
    eps1eps2: T::ZERO, eps1eps3: T::ZERO, eps2eps3: T::ZERO, eps1eps2eps3: T::ZERO,
});

/// A closure that is given a quantity of `$Dual` can mix it with the constants and literals of its
/// float, which have no derivative.
macro_rules! with_floats {
    ($($Dual:ty, $Float:ty;)*) => {$(
        scaling!(@left [] $Dual, $Dual);
        with_floats!(@plain Mul::mul(a: Quantity<D, $Dual>, b: $Float) -> $Dual { a.base * b });
        with_floats!(@plain Mul::mul(a: $Float, b: Quantity<D, $Dual>) -> $Dual { b.base * a });
        with_floats!(@plain Div::div(a: Quantity<D, $Dual>, b: $Float) -> $Dual { a.base / b });
        with_floats!(@one Multiply::multiply(a: $Dual, b: $Float) -> $Dual { a * b });
        with_floats!(@one Multiply::multiply(a: $Float, b: $Dual) -> $Dual { b * a });
        with_floats!(@one Divide::divide(a: $Dual, b: $Float) -> $Dual { a / b });
        with_floats!(@one Divide::divide(a: $Float, b: $Dual) -> $Dual { DualNum::recip(&b) * a });
    )*};
    (@plain $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty) -> $Dual:ty { $base:expr }) => {
        impl<D: AnyDimension> $Trait<$B> for $A {
            type Output = Quantity<D, $Dual>;

            #[inline]
            fn $method(self, $b: $B) -> Self::Output {
                let $a = self;
                Quantity::from_base($base)
            }
        }
    };
    (@one $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty) -> $Dual:ty $body:block) => {
        #[diagnostic::do_not_recommend]
        impl $Trait<$B> for $A {
            type Output = $Dual;

            #[inline]
            fn $method($a: Self, $b: $B) -> $Dual $body
        }
    };
}

with_floats! {
    Dual<f64>, f64;
    Dual<f32>, f32;
    Dual2<f64>, f64;
    Dual2<f32>, f32;
}

/// The dual numbers that carry a whole gradient, which num-dual keeps in the vectors of nalgebra.
#[cfg(feature = "nalgebra")]
mod gradients {
    use super::{DualNum, Logarithm, Number, Real, fmt, powf};
    use num_dual::{Derivative, Dual2SVec, DualSVec};

    dual!([const N: usize] DualSVec<T, N>, Self { re: T::ZERO, eps: Derivative(None) });
    dual!([const N: usize] Dual2SVec<T, N>, Self { re: T::ZERO, v1: Derivative(None), v2: Derivative(None) });
}
