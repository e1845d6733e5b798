//! Arithmetic whose result keeps the step: sums, differences and whole multiples.

use super::exact::plan::divide;
use super::integer::with_integers;
use super::rules::{Adds, Compares, Subtracts, Term, check_zero};
use super::{AnyStep, Integer, Rounding, Steps};
use crate::typelevel::dimension::{AnyDimension, Measurable};
use crate::typelevel::roles::IsStep;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

/// The result of an operator, which must not be lost in any build.
#[inline(always)]
#[track_caller]
fn in_range<T>(result: Option<T>) -> T {
    match result {
        Some(result) => result,
        None => panic!("a count of steps overflowed"),
    }
}

/// The count, for arithmetic that a unit such as `psig` does not allow. As a macro it puts the check
/// in the function that the user calls, and the error then names the user's line.
macro_rules! amount {
    ($steps:ident) => {{
        const { check_zero::<D, S>() };
        $steps.count
    }};
}

macro_rules! terms {
    ($($sign:literal $Rule:ident::$Output:ident $make:ident, $checked:ident $saturating:ident $wrapping:ident,
       $Op:ident::$op:ident $Assign:ident::$assign:ident;)*) => {$(
        impl<D: Measurable, I: Integer, S: AnyStep> Steps<D, I, S> {
            #[doc = concat!("`self ", $sign, " other`, or `None` if that is out of range.")]
            #[inline]
            pub fn $checked<R>(self, other: R) -> Option<<Self as $Rule<I, R>>::$Output>
            where
                Self: $Rule<I, R>,
            {
                I::$checked(amount!(self), <Self as Term<I, _>>::right(other)).map(Self::$make)
            }

            #[doc = concat!("`self ", $sign, " other`, or the nearest value that is in range.")]
            #[inline]
            pub fn $saturating<R>(self, other: R) -> <Self as $Rule<I, R>>::$Output
            where
                Self: $Rule<I, R>,
            {
                Self::$make(I::$saturating(amount!(self), <Self as Term<I, _>>::right(other)))
            }

            #[doc = concat!("`self ", $sign, " other`, wrapping around at the ends of the range.")]
            #[inline]
            pub fn $wrapping<R>(self, other: R) -> <Self as $Rule<I, R>>::$Output
            where
                Self: $Rule<I, R>,
            {
                Self::$make(I::$wrapping(amount!(self), <Self as Term<I, _>>::right(other)))
            }
        }

        /// It panics if the result is out of range, in release builds too.
        impl<D: Measurable, I: Integer, S: AnyStep, R> $Op<R> for Steps<D, I, S>
        where
            Self: $Rule<I, R>,
        {
            type Output = <Self as $Rule<I, R>>::$Output;

            #[inline]
            #[track_caller]
            fn $op(self, other: R) -> Self::Output {
                Self::$make(in_range(I::$checked(amount!(self), <Self as Term<I, _>>::right(other))))
            }
        }

        /// It panics if the result is out of range, in release builds too.
        impl<D: Measurable, I: Integer, S: AnyStep, E: Measurable<Role: IsStep>, J, T> $Assign<Steps<E, J, T>> for Steps<D, I, S>
        where
            Self: Term<I, Steps<E, J, T>>,
        {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: Steps<E, J, T>) {
                self.count = in_range(I::$checked(amount!(self), <Self as Term<I, _>>::right(other)));
            }
        }
    )*};
}

terms! {
    "+" Adds::Sum sum, checked_add saturating_add wrapping_add, Add::add AddAssign::add_assign;
    "-" Subtracts::Difference difference, checked_sub saturating_sub wrapping_sub, Sub::sub SubAssign::sub_assign;
}

impl<D, I: Integer, S> Steps<D, I, S> {
    /// The value halfway between two, rounded toward zero as `i32::midpoint` is. It cannot overflow,
    /// and it works for temperatures too.
    #[inline]
    pub fn midpoint(self, other: Self) -> Self {
        Self::new(I::midpoint(self.count, other.count))
    }
}

impl<D: AnyDimension, I: Integer, S: AnyStep> Steps<D, I, S> {
    /// `self * factor`, or `None` if that is out of range.
    #[inline]
    pub fn checked_mul(self, factor: I) -> Option<Self> {
        I::checked_mul(amount!(self), factor).map(Self::new)
    }

    /// `self * factor`, or the nearest value that is in range.
    #[inline]
    pub fn saturating_mul(self, factor: I) -> Self {
        Self::new(I::saturating_mul(amount!(self), factor))
    }

    /// `self * factor`, wrapping around at the ends of the range.
    #[inline]
    pub fn wrapping_mul(self, factor: I) -> Self {
        Self::new(I::wrapping_mul(amount!(self), factor))
    }

    /// `self / divisor` at the same step, or `None` if the divisor is zero or the result is out of
    /// range.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Qty, Rounding, qty};
    ///
    /// let pack: Qty![mV, u16] = qty!(11 V);
    /// assert!(pack.div_rounded(3, Rounding::Nearest) == Some(qty!(3667 mV)));
    /// ```
    #[inline]
    pub fn div_rounded(self, divisor: I, rounding: Rounding) -> Option<Self> {
        divide(amount!(self), divisor, Some(rounding)).map(Self::new)
    }

    /// The remainder that is never negative, as for an angle within one turn.
    ///
    /// # Panics
    ///
    /// If the divisor is zero.
    #[inline]
    #[track_caller]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        Self::new(I::wrapping_rem_euclid(amount!(self), divisor.count))
    }

    /// `-self`, or `None` if that is out of range.
    #[inline]
    pub fn checked_neg(self) -> Option<Self> {
        I::checked_sub(I::ZERO, amount!(self)).map(Self::new)
    }

    /// `-self`, or the nearest value that is in range.
    #[inline]
    pub fn saturating_neg(self) -> Self {
        Self::new(I::saturating_sub(I::ZERO, amount!(self)))
    }

    /// `-self`, wrapping around at the ends of the range.
    #[inline]
    pub fn wrapping_neg(self) -> Self {
        Self::new(I::wrapping_sub(I::ZERO, amount!(self)))
    }

    /// The size, without the sign.
    ///
    /// # Panics
    ///
    /// For the lowest value of a signed integer, in release builds too.
    #[inline]
    #[track_caller]
    pub fn abs(self) -> Self {
        in_range(self.checked_abs())
    }

    /// The size, or `None` for the lowest value of a signed integer.
    #[inline]
    pub fn checked_abs(self) -> Option<Self> {
        if self.count < I::ZERO { self.checked_neg() } else { Some(self) }
    }

    /// The size, or the nearest value that is in range.
    #[inline]
    pub fn saturating_abs(self) -> Self {
        self.checked_abs().unwrap_or(Self::MAX)
    }

    /// The size, wrapping around at the ends of the range.
    #[inline]
    pub fn wrapping_abs(self) -> Self {
        self.checked_abs().unwrap_or(Self::MIN)
    }
}

/// It panics if the result is out of range, in release builds too.
impl<D: AnyDimension, I: Integer + Neg, S: AnyStep> Neg for Steps<D, I, S> {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        in_range(self.checked_neg())
    }
}

/// It panics if the result is out of range, in release builds too.
impl<D: AnyDimension, I: Integer, S: AnyStep> Mul<I> for Steps<D, I, S> {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn mul(self, factor: I) -> Self {
        Self::new(in_range(I::checked_mul(amount!(self), factor)))
    }
}

/// It panics if the result is out of range, in release builds too.
impl<D: AnyDimension, I: Integer, S: AnyStep> MulAssign<I> for Steps<D, I, S> {
    #[inline]
    #[track_caller]
    fn mul_assign(&mut self, factor: I) {
        *self = *self * factor;
    }
}

macro_rules! factor_first {
    ($($integer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: AnyDimension, S: AnyStep> Mul<Steps<D, Self, S>> for $integer {
            type Output = Steps<D, Self, S>;

            #[inline]
            #[track_caller]
            fn mul(self, steps: Self::Output) -> Self::Output {
                steps * self
            }
        }
    )*};
}

with_integers!(factor_first);

/// It panics if the divisor is zero.
impl<D: AnyDimension, I: Integer, S: AnyStep, R> Rem<R> for Steps<D, I, S>
where
    Self: Compares<I, R>,
{
    type Output = Self;

    #[inline]
    #[track_caller]
    fn rem(self, divisor: R) -> Self {
        Self::new(I::wrapping_rem(amount!(self), <Self as Compares<I, R>>::right(&divisor)))
    }
}

/// It panics if the divisor is zero.
impl<D, I: Integer, S, R> RemAssign<R> for Steps<D, I, S>
where
    Self: Rem<R, Output = Self>,
{
    #[inline]
    #[track_caller]
    fn rem_assign(&mut self, divisor: R) {
        *self = *self % divisor;
    }
}

/// It panics if the total is out of range, in release builds too. A running total may be.
impl<D: AnyDimension, I: Integer, S: AnyStep> Sum for Steps<D, I, S> {
    #[inline]
    #[track_caller]
    fn sum<T: Iterator<Item = Self>>(terms: T) -> Self {
        // The total is right if it has wrapped around as often downward as upward.
        let (total, wraps) = terms.fold((I::ZERO, 0_i64), |(total, wraps), term| {
            let next = I::wrapping_add(total, amount!(term));
            let (is_down, has_fallen) = (term.count < I::ZERO, next < total);
            (next, wraps + i64::from(has_fallen) - i64::from(is_down))
        });
        in_range((wraps == 0).then_some(Self::new(total)))
    }
}

/// It panics if the total is out of range, in release builds too. A running total may be.
impl<'a, D: AnyDimension, I: Integer, S: AnyStep> Sum<&'a Self> for Steps<D, I, S> {
    #[inline]
    #[track_caller]
    fn sum<T: Iterator<Item = &'a Self>>(terms: T) -> Self {
        terms.copied().sum()
    }
}
