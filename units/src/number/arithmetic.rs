//! The trait that a type of number implements to go inside a quantity.

use super::Logarithm;
use super::exact::{self, ExactScale};
use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};
use unit_exact::Rational;

/// Passes on the operators of a quantity's value. Each has a function that gives its result, and
/// one that works in place. They are functions of our own so that those of a float can be inlined
/// even in an unoptimised build, which would call a closure or `Add::add`.
macro_rules! with_operators {
    ($then:ident) => {
        $then! {
            with_value: plus add_to +, minus subtract_from -;
            with_element: times multiply_by *, over divide_by /;
        }
    };
}

pub(crate) use with_operators;

macro_rules! by_operators {
    (with_value: $($term:ident $term_in_place:ident $sign:tt),*;
     with_element: $($factor:ident $factor_in_place:ident $by:tt),*;) => {
        $(
            #[doc(hidden)]
            #[inline]
            fn $term(this: Self, other: Self) -> Self {
                this $sign other
            }

            #[doc(hidden)]
            #[inline]
            fn $term_in_place(this: &mut Self, other: &Self) {
                *this = this.clone() $sign other.clone();
            }
        )*
        $(
            #[doc(hidden)]
            #[inline]
            fn $factor(this: Self, other: Self) -> Self {
                this $by other
            }

            #[doc(hidden)]
            #[inline]
            fn $factor_in_place(this: &mut Self, other: Self) {
                *this = this.clone() $by other;
            }
        )*
    };
}

/// A type of number that a [`Quantity`](crate::Quantity) can hold.
///
/// Implement it for a type that has `+`, `-`, `*`, `/`, negation, `Clone` and `Display`. Its
/// quantities then have arithmetic, conversions, temperatures and printing. If the type is
/// `PartialOrd` too, they compare and have `abs`, `min`, `max` and `clamp`. [`Real`](super::Real)
/// adds roots and trigonometry.
///
/// # Example
///
/// ```
/// use units::number::Number;
/// use units::unit;
///
/// #[derive(Clone, Copy)]
/// struct Lanes([f64; 2]);
/// # macro_rules! operators {
/// #     ($($Trait:ident $method:ident),*) => {$(
/// #         impl std::ops::$Trait for Lanes {
/// #             type Output = Self;
/// #             fn $method(self, other: Self) -> Self {
/// #                 Self([0, 1].map(|i| self.0[i].$method(other.0[i])))
/// #             }
/// #         }
/// #     )*};
/// # }
/// # operators!(Add add, Sub sub, Mul mul, Div div);
/// # impl std::ops::Neg for Lanes {
/// #     type Output = Self;
/// #     fn neg(self) -> Self { Self(self.0.map(|x| -x)) }
/// # }
/// # impl std::fmt::Display for Lanes {
/// #     fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { write!(f, "{:?}", self.0) }
/// # }
///
/// impl Number for Lanes {
///     const EXACT_FACTORS: bool = false;
///
///     fn constant(value: f64) -> Self {
///         Self([value; 2])
///     }
/// }
///
/// let speeds = unit!(km).of(Lanes([1.0, 3.0])) / unit!(s).of(Lanes([10.0, 20.0]));
/// assert_eq!(speeds.to_string(), "[100.0, 150.0] m/s");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type of number that a quantity can hold",
    label = "expected `f64`, `f32` or another `Number`",
    note = "in generic code, add the bound `T: units::number::Real`; for a type of your own, implement `units::number::Number`"
)]
pub trait Number:
    Clone
    + fmt::Display
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// Whether units and literals reach this type as exact fractions.
    ///
    /// With `true`, feet become metres by `x * 381 / 1250`, in the type's own arithmetic. Choose
    /// that for a type that has more digits than an `f64`, or that keeps track of its rounding, as
    /// an interval does. It must be able to hold whole numbers of up to 38 digits, if only roughly.
    ///
    /// With `false` it is `x * 0.3048`, one operation with the nearest `f64`. Choose that for a type
    /// that is made of floats, as SIMD lanes and dual numbers are.
    const EXACT_FACTORS: bool;

    /// What decibels need. Without it, a sum with a gain does not build, and a conversion to or
    /// from a level such as `dBm` panics.
    const LOGARITHM: Option<Logarithm<Self>> = None;

    /// A plain constant, such as the half in `½mv²`: the number of this type that is nearest to
    /// `value`.
    fn constant(value: f64) -> Self;

    // The rest is how the built-in types keep their own rounding and speed.

    #[doc(hidden)]
    const ULP_OF_ONE: f64 = f64::EPSILON;

    /// The number itself, if it is an `f64` or an `f32`.
    #[doc(hidden)]
    #[inline]
    fn as_float(_: &Self) -> Option<f64> {
        None
    }

    with_operators!(by_operators);

    #[doc(hidden)]
    #[inline]
    fn negated(this: Self) -> Self {
        -this
    }

    #[doc(hidden)]
    #[inline(always)]
    fn remainder_of(x: Self, y: Self) -> Self
    where
        Self: Rem<Output = Self>,
    {
        x % y
    }

    /// Multiplies or divides by the factor of a unit.
    #[doc(hidden)]
    #[inline]
    fn by_factor(this: Self, factor: f64, divide: bool) -> Self {
        if divide { this / Self::constant(factor) } else { this * Self::constant(factor) }
    }

    #[doc(hidden)]
    fn from_exact(value: &Rational) -> Self {
        exact::times(Self::constant(1.0), value)
    }

    #[doc(hidden)]
    fn exact_base(reading: Self, unit: &ExactScale) -> Self {
        match unit.offset.numerator {
            0 => exact::times(reading, &unit.size),
            _ => exact::times(reading + Self::from_exact(&unit.offset), &unit.size),
        }
    }

    #[doc(hidden)]
    fn exact_reading(base: Self, unit: &ExactScale) -> Self {
        let steps = exact::times(base, &exact::inverse(&unit.size));
        if unit.offset.numerator == 0 { steps } else { steps - Self::from_exact(&unit.offset) }
    }

    #[doc(hidden)]
    #[inline]
    fn total_of(numbers: impl Iterator<Item = Self>) -> Self {
        numbers.reduce(Add::add).unwrap_or_else(|| Self::constant(0.0))
    }

    #[doc(hidden)]
    fn mean_of(mut numbers: impl Iterator<Item = Self>) -> Option<Self> {
        let first = numbers.next()?;
        let (sum, count) = numbers.fold((first, 1u64), |(sum, count), x| (sum + x, count + 1));
        Some(sum / Self::constant(count as f64))
    }

    #[doc(hidden)]
    #[inline]
    fn midpoint_of(x: Self, y: Self) -> Self {
        (x + y) / Self::constant(2.0)
    }

    #[doc(hidden)]
    #[inline]
    fn abs_of(x: Self) -> Self
    where
        Self: PartialOrd,
    {
        if x < Self::constant(0.0) { -x } else { x }
    }

    #[doc(hidden)]
    #[inline]
    fn min_of(x: Self, y: Self) -> Self
    where
        Self: PartialOrd,
    {
        if y < x || is_unordered(&x) { y } else { x }
    }

    #[doc(hidden)]
    #[inline]
    fn max_of(x: Self, y: Self) -> Self
    where
        Self: PartialOrd,
    {
        if y > x || is_unordered(&x) { y } else { x }
    }

    #[doc(hidden)]
    #[inline]
    fn clamp_of(x: Self, min: Self, max: Self) -> Self
    where
        Self: PartialOrd,
    {
        assert!(min <= max, "the limits of `clamp` are not in order: {min} and {max}");
        match (x < min, x > max) {
            (true, _) => min,
            (_, true) => max,
            _ => x,
        }
    }

    /// Writes a number that is no float, as it stands before a unit.
    #[doc(hidden)]
    fn write_before_unit(this: &Self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(this, f)
    }
}

/// Whether a number is a NaN, in a type that has no other way to say so.
#[inline]
fn is_unordered<T: PartialOrd>(number: &T) -> bool {
    number.partial_cmp(number).is_none()
}
