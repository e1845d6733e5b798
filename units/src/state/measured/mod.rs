//! A value with its uncertainty.

mod print;

use crate::dim;
use crate::number::Float;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::ops::{Add, Div, Mul, Sub};

/// A measured value and its standard uncertainty, as in `9.81 ± 0.02 m/s^2`.
///
/// It is read from text with `str::parse` and by serde, and prints to the digits that its uncertainty
/// supports. It has no operators, since they would have to assume that any two measurements are
/// independent, even in `x - x`. Use `propagate_independent` or `propagate`, with the feature `num-dual`.
///
/// # Example
///
/// ```
/// use units::state::Measured;
/// use units::{Acceleration, Temperature, qty};
///
/// let g: Measured<Acceleration> = "9.81(2) m/s^2".parse()?;
/// assert_eq!((g.value, g.uncertainty), (qty!(9.81 m/s^2), qty!(0.02 m/s^2)));
/// assert_eq!(g.to_string(), "9.81 ± 0.02 m/s^2");
///
/// let air: Measured<Temperature> = "20 ± 0.5 °C".parse()?;
/// assert_eq!(air.uncertainty, qty!(0.5 delta_degC));
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Measured<Q: Measurand> {
    /// The best estimate.
    pub value: Q,
    /// Its standard deviation. That of a point, such as a `Temperature`, is a difference.
    pub uncertainty: Q::Uncertainty,
}

impl<Q: Measurand> Measured<Q> {
    /// A value with its uncertainty.
    pub const fn new(value: Q, uncertainty: Q::Uncertainty) -> Self {
        Self { value, uncertainty }
    }
}

/// What can be [`Measured`]: a scalar quantity of `f64` or `f32`, or a plain float.
///
/// Only this crate may implement it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not one float or a quantity of one, so it has no one uncertainty",
    note = "the uncertainty of several numbers is a `Covariance`, which `propagate` takes and gives"
)]
pub trait Measurand: Copy + PartialEq {
    /// The type of its uncertainty: for all but a point, this very one.
    type Uncertainty: Copy + PartialEq;
    #[doc(hidden)]
    type Dimension: Measurable;
    #[doc(hidden)]
    type Float: Float;

    /// The value and the uncertainty, in base units.
    #[doc(hidden)]
    fn numbers(measured: &Measured<Self>) -> [Self::Float; 2];

    #[doc(hidden)]
    fn measured(numbers: [Self::Float; 2]) -> Measured<Self>;
}

#[diagnostic::do_not_recommend]
impl<D: Measurable, T: Float> Measurand for Quantity<D, T> {
    type Uncertainty = Quantity<D::Difference, T>;
    type Dimension = D;
    type Float = T;

    fn numbers(measured: &Measured<Self>) -> [T; 2] {
        [measured.value.base, measured.uncertainty.base]
    }

    fn measured([value, uncertainty]: [T; 2]) -> Measured<Self> {
        Measured::new(Self::from_base(value), Quantity::from_base(uncertainty))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Float> Measurand for T {
    type Uncertainty = T;
    type Dimension = dim::Dimensionless;
    type Float = T;

    fn numbers(measured: &Measured<T>) -> [T; 2] {
        [measured.value, measured.uncertainty]
    }

    fn measured([value, uncertainty]: [T; 2]) -> Measured<T> {
        Measured::new(value, uncertainty)
    }
}

#[cfg(feature = "std")]
mod text {
    use super::{Measurable, Measurand, Measured};
    use crate::number::Float;
    use crate::text::{FromText, shape};
    use crate::typelevel::rules::Within;
    use core::str::FromStr;
    use unit_core::internal::parse_measured;
    use unit_core::{Error, Registry};

    impl<S, Q: Measurand<Dimension: Measurable<System: Within<S>>>> FromText<S> for Measured<Q> {
        fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
            let value = shape::<Q::Dimension>();
            let difference = shape::<<Q::Dimension as Measurable>::Difference>();
            let numbers = match size_of::<Q::Float>() == size_of::<f64>() {
                true => parse_measured::<f64>(registry, text, value, difference)?,
                false => parse_measured::<f32>(registry, text, value, difference)?.map(f64::from),
            };
            Ok(Q::measured(numbers.map(Float::nearest_to)))
        }
    }

    /// Reads `9.81 ± 0.02 m/s^2`, `9.81 +/- 0.02 m/s^2`, `9.81(2) m/s^2`, `5 V ± 20 mV` or `10 kΩ ±5%`, in
    /// any unit of the dimension. Each number is exact until it is rounded, once. This needs the
    /// feature `std`.
    impl<Q: Measurand> FromStr for Measured<Q> {
        type Err = Error;

        fn from_str(text: &str) -> Result<Self, Error> {
            type SystemOf<Q> = <<Q as Measurand>::Dimension as Measurable>::System;
            <Self as FromText<SystemOf<Q>>>::from_text(Q::Dimension::registry(), text)
        }
    }
}

/// Nothing implements this: it is here for its message.
#[diagnostic::on_unimplemented(
    message = "a `Measured` has no arithmetic, which would assume in silence that measurements are independent",
    label = "use `propagate`, or compute with `.value` alone",
    note = "for independent measurements, write `propagate_independent(|(a, b)| a * b, (a, b))`",
    note = "for correlated ones, give `propagate` their `Covariance`; both need the feature `num-dual`"
)]
pub trait Propagates<Other> {}

/// Impls that never apply, so that each operator gets our message.
macro_rules! refuse {
    ($($Trait:ident::$method:ident),*) => {$(
        refuse!(@one $Trait $method [Other] Measured<Q>, Other);
        refuse!(@one $Trait $method [D, T] Quantity<D, T>, Measured<Q>);
        refuse!(@one $Trait $method [] f64, Measured<Q>);
    )*};
    (@one $Trait:ident $method:ident [$($generics:tt)*] $A:ty, $B:ty) => {
        #[doc(hidden)]
        impl<Q: Measurand, $($generics)*> $Trait<$B> for $A
        where
            $B: Propagates<$A>,
        {
            type Output = ();

            fn $method(self, _: $B) {}
        }
    };
}

refuse!(Add::add, Sub::sub, Mul::mul, Div::div);
