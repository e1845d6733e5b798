//! Products and quotients, which stay exact until they are given a step.

use super::convert::{Source, conversions};
use super::exact::formula::Scale;
use super::exact::plan::Counts;
use super::integer::{Bounds, Count};
use super::rules::{ScalesByFloat, check_zero};
use super::{AnyStep, Integer, Ratio, Step, Steps};
use crate::quantity::Quantity;
use crate::typelevel::dimension::{AnyDimension, Measurable};
use crate::typelevel::rules::Factor;
use core::fmt::{self, Debug};
use core::marker::PhantomData;
use core::ops::{Div, Mul};
use unit_exact::Rational;

/// The exact product of two counts, `A` and `B`. Its dimension is `D`.
///
/// It has no step and cannot overflow. A conversion gives it a step, and rounds once at most.
///
/// # Example
///
/// ```
/// use units::{Qty, Rounding, qty};
///
/// let (current, time): (Qty![mA, u16], Qty![min, u8]) = (qty!(1.25 A), qty!(50 min));
/// let charge: Option<Qty![mAh, u16]> = (current * time).rounded(Rounding::Down);
/// assert_eq!(charge.unwrap().count(), 1041);
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Product<D, A, B>(A, B, PhantomData<fn() -> D>);

/// The exact quotient of two counts, `A` over `B`. Its dimension is `D`.
///
/// Like a [`Product`], it is given a step by a conversion. If the divisor is zero, a conversion to
/// steps gives `None`, and one to a float gives an infinity or NaN.
///
/// # Example
///
/// ```
/// use units::{Qty, Rounding, qty};
///
/// let (distance, time): (Qty![mm, u32], Qty![ms, u16]) = (qty!(100 m), qty!(9.58 s));
/// let speed: Option<Qty![0.1 km/h, u16]> = (distance / time).rounded(Rounding::Nearest);
/// assert_eq!(speed.unwrap().to_string(), "37.6 km/h");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Quotient<D, A, B>(A, B, PhantomData<fn() -> D>);

impl<D, A: Source, B: Source> Source for Product<D, A, B> {
    const SCALE: Scale = Scale { sizes: [size::<A>(), size::<B>()], ..Scale::BASE };
    const BOUNDS: Counts<Bounds> =
        Counts { factors: [A::BOUNDS.factors[0], B::BOUNDS.factors[0]], divisor: Bounds::ONE };

    #[inline(always)]
    fn counts(Self(a, b, _): &Self) -> Counts {
        Counts { factors: [A::counts(a).factors[0], B::counts(b).factors[0]], divisor: Count::ONE }
    }
}

impl<D, A: Source, B: Source> Source for Quotient<D, A, B> {
    const SCALE: Scale = Scale { per: size::<B>(), ..Scale::new(size::<A>(), Rational::ZERO) };
    const BOUNDS: Counts<Bounds> = Counts { divisor: B::BOUNDS.factors[0], ..A::BOUNDS };

    #[inline(always)]
    fn counts(Self(a, b, _): &Self) -> Counts {
        Counts { divisor: B::counts(b).factors[0], ..A::counts(a) }
    }
}

/// The step of an operand. The operators have made sure that it has no offset.
const fn size<F: Source>() -> Rational {
    F::SCALE.sizes[0]
}

impl<D, A: Source, B: Source> Product<D, A, B> {
    conversions!(widen);
    conversions!();
}

impl<D, A: Source, B: Source> Quotient<D, A, B> {
    conversions!();
}

macro_rules! operators {
    ($($Op:ident::$op:ident $sign:literal $Output:ident;)*) => {$(
        impl<D, A: Debug, B: Debug> Debug for $Output<D, A, B> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "({:?}) {} ({:?})", self.0, $sign, self.1)
            }
        }

        impl<D: Measurable, I, S: AnyStep, E: Measurable + Factor<D>, J, T: AnyStep> $Op<Steps<E, J, T>> for Steps<D, I, S> {
            type Output = $Output<E::$Output, Self, Steps<E, J, T>>;

            #[inline]
            fn $op(self, other: Steps<E, J, T>) -> Self::Output {
                const { check_zero::<D, S>() };
                const { check_zero::<E, T>() };
                $Output(self, other, PhantomData)
            }
        }

        /// It never applies, and is here for its message.
        #[doc(hidden)]
        impl<D, I: Integer, S, E: ScalesByFloat, T> $Op<Quantity<E, T>> for Steps<D, I, S> {
            type Output = ();

            fn $op(self, _: Quantity<E, T>) {}
        }

        /// Likewise.
        #[doc(hidden)]
        impl<D: ScalesByFloat, I: Integer, S> $Op<f64> for Steps<D, I, S> {
            type Output = ();

            fn $op(self, _: f64) {}
        }
    )*};
}

operators! {
    Mul::mul "*" Product;
    Div::div "/" Quotient;
}

/// The result may lie between two steps, so it is a [`Quotient`]. See also
/// [`div_rounded`](Steps::div_rounded).
impl<D: AnyDimension, I: Integer, S: AnyStep> Div<I> for Steps<D, I, S> {
    type Output = Quotient<D, Self, Steps<(), I, Step<Ratio<1>, ()>>>;

    #[inline]
    fn div(self, divisor: I) -> Self::Output {
        const { check_zero::<D, S>() };
        Quotient(self, Steps::new(divisor), PhantomData)
    }
}
