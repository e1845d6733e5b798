//! The derivatives of a function between two states, and the uncertainty that they carry.

use super::axis::{Axis, column_of};
use super::field::WithNumber;
use super::grid::{self, Entry, convert};
use super::matrix::{Covariance, Matrix};
use super::measured::{Measurand, Measured};
use crate::number::Real;
use nalgebra::{DimName, U1};
use num_dual::Dual;

/// The value of `f` at a state, and its derivatives there: the matrix that takes a small change in the
/// state to the change in the value. It needs the feature `num-dual`.
///
/// `f` is a function that is generic in `T: Real`, or a closure. It is called with dual numbers, once for
/// each number of the state, so the derivatives are exact but for rounding. Its argument and its result
/// are each a struct that is generic in its number, a quantity, a plain number or a tuple of those.
///
/// # Example
///
/// ```
/// use units::number::Real;
/// use units::state::{Field, State, jacobian};
/// use units::{Length, qty};
///
/// #[derive(Clone, Copy, State)]
/// struct Place<T = f64> {
///     east: Length<T>,
///     north: Length<T>,
/// }
///
/// fn range<T: Real>(place: Place<T>) -> Length<T> {
///     place.east.hypot(place.north)
/// }
///
/// let (distance, h) = jacobian(range, Place { east: qty!(3 m), north: qty!(4 m) });
/// assert!(distance.is_close(qty!(5 m)));
/// assert!(h.get(Field::whole(), Place::east).is_close(0.6.into()));
/// ```
#[inline]
pub fn jacobian<T, X, Y>(f: impl Fn(X::Output) -> Y, at: X) -> (Y::Output, Matrix<Y::Output, X>)
where
    T: Real,
    Dual<T>: Real,
    X: Axis<Number = T> + WithNumber<Dual<T>>,
    Y: Axis<Number = Dual<T>> + WithNumber<T>,
{
    let at = column_of(&at);
    let along = |direction: usize| {
        let seeded = grid::from_fn::<_, X::Size, U1>(|row, _| Dual {
            re: at[row].0,
            eps: T::constant(if row == direction { 1.0 } else { 0.0 }),
        });
        column_of(&f(Axis::read_numbers(seeded.as_slice())))
    };
    let mut value = grid::filled::<_, Y::Size, U1>(Entry(T::ZERO));
    let mut slopes = Matrix::<Y::Output, X>::zero();
    for column in 0..X::Size::DIM {
        for (row, Entry(dual)) in along(column).as_slice().iter().enumerate() {
            value[row] = Entry(dual.re);
            slopes.grid[(row, column)] = Entry(dual.eps);
        }
    }
    (Axis::read_numbers(value.as_slice()), slopes)
}

/// The value of `f` at a state, and the covariance of that value. It needs the feature `num-dual`.
///
/// This is the law of propagation of uncertainty of the GUM, with correlations: `J * covariance * Jᵀ`,
/// where `J` is the [`jacobian`]. It is of the first order, so it holds where `f` is nearly linear over
/// the uncertainty.
///
/// # Example
///
/// ```
/// use units::qty;
/// use units::state::{Covariance, Field, propagate};
///
/// let sides = (qty!(4 m), qty!(3 m));
/// let covariance = Covariance::from_deviations((qty!(1 cm), qty!(1 cm)))
///     .with_correlation(Field::first(), Field::second(), 1.0);
/// let (area, spread) = propagate(|(a, b)| a * b, sides, covariance);
/// assert_eq!(area, qty!(12 m^2));
/// assert!(spread.deviations().is_close(qty!(0.07 m^2)));
/// ```
#[inline]
pub fn propagate<T, X, Y>(
    f: impl Fn(X::Output) -> Y,
    at: X,
    covariance: Covariance<X>,
) -> (Y::Output, Covariance<Y::Output>)
where
    T: Real,
    Dual<T>: Real,
    X: Axis<Number = T> + WithNumber<Dual<T>>,
    Y: Axis<Number = Dual<T>> + WithNumber<T>,
{
    let (value, slopes) = jacobian(f, at);
    let weighted = slopes * covariance;
    let element = |row, column| -> T {
        (0..X::Size::DIM).map(|k| weighted.at(row, k) * slopes.at(column, k)).sum()
    };
    // Each element is worked out once, so the result is symmetric to the bit. Where correlated terms
    // cancel, rounding may leave a variance below zero, whose root would be no number.
    let covariance =
        Matrix::from_fn(|row, column| match element(row.max(column), row.min(column)) {
            variance if row == column && variance < T::ZERO => T::ZERO,
            other => other,
        });
    (value, covariance)
}

/// [`propagate`] for measurements that are independent of one another, and a result that is one
/// quantity. It needs the feature `num-dual`.
///
/// It takes one [`Measured`] or a tuple of them. Inside `f`, bring in a constant with `.cast()`.
///
/// # Example
///
/// ```
/// use units::state::{Measured, propagate_independent};
/// use units::{Current, Voltage};
///
/// let v: Measured<Voltage> = "12.0 ± 0.3 V".parse()?;
/// let i: Measured<Current> = "2.00 ± 0.04 A".parse()?;
/// let power = propagate_independent(|(v, i)| v * i, (v, i));
/// assert_eq!(power.to_string(), "24.00 ± 0.77 W");
/// # Ok::<(), units::Error>(())
/// ```
#[inline]
pub fn propagate_independent<T, M, X, Y>(
    f: impl Fn(X::Output) -> Y,
    measurements: M,
) -> Measured<Y::Output>
where
    T: Real,
    Dual<T>: Real,
    M: Independent<Values = X>,
    X: Axis<Number = T> + WithNumber<Dual<T>>,
    Y: Axis<Number = Dual<T>> + WithNumber<T, Output: Measurand>,
{
    let (at, deviations) = M::split(measurements);
    let ((value, slopes), deviations) = (jacobian(f, at), column_of(&deviations));
    // No variance is formed, since in an `f32` the square of a proton's mass is zero.
    let terms = (0..X::Size::DIM).map(|k| slopes.at(0, k) * convert(deviations[k].0));
    let numbers = [column_of(&value)[0].0, terms.fold(T::ZERO, Real::hypot)];
    Measurand::measured(numbers.map(convert))
}

/// One [`Measured`], or a tuple of up to eight. It needs the feature `num-dual`.
#[diagnostic::on_unimplemented(
    message = "expected a `Measured` or a tuple of them, found `{Self}`"
)]
pub trait Independent {
    /// The values, without their uncertainties.
    type Values;
    /// The uncertainties.
    type Deviations: Axis;

    #[doc(hidden)]
    fn split(this: Self) -> (Self::Values, Self::Deviations);
}

impl<Q: Measurand<Uncertainty: Axis>> Independent for Measured<Q> {
    type Values = Q;
    type Deviations = Q::Uncertainty;

    fn split(this: Self) -> (Q, Q::Uncertainty) {
        (this.value, this.uncertainty)
    }
}

macro_rules! independent {
    ($($Q:ident $place:tt),*) => {
        impl<$($Q: Measurand),*> Independent for ($(Measured<$Q>,)*)
        where
            ($($Q::Uncertainty,)*): Axis,
        {
            type Values = ($($Q,)*);
            type Deviations = ($($Q::Uncertainty,)*);

            fn split(this: Self) -> (Self::Values, Self::Deviations) {
                (($(this.$place.value,)*), ($(this.$place.uncertainty,)*))
            }
        }
    };
}

super::tuple::for_tuples!(independent);
