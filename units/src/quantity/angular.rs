//! Angles, and angular motion.
//!
//! Angle is a base dimension, so `ω * r` has a radian left in it that textbooks drop silently.

use super::Quantity;
use crate::dim;
use crate::number::exact::ExactScale;
use crate::number::{Numeric, Real};
use crate::raw_unit::RawUnit;
use crate::typelevel::dimension::{AnyDimension, Measurable, Per, Times};
use crate::typelevel::naming::Builtin;
use crate::typelevel::rules::{Like, Twin, Within};
use core::f64::consts::{PI, TAU};
use unit_exact::Rational;

/// One turn in radians. It is a unit so that a decimal gets all the digits of 2π.
const TURN: RawUnit = RawUnit::new(TAU, false, 0.0, "").__exact(&ExactScale {
    size: Rational { pi: 1, ..Rational::ratio(2, 1) },
    offset: Rational::ZERO,
});

impl<D: AnyDimension, T: Numeric> Quantity<D, T>
where
    Builtin: Within<D::System>,
{
    /// The linear motion at a radius: an arc from an angle, a speed from an angular velocity, a
    /// tangential acceleration from an angular one.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// let (spin, radius) = (qty!(20 rad/s), qty!(30 cm));
    /// assert_eq!(spin.to_linear(radius), qty!(6 m/s));
    /// assert_eq!(qty!(6 m/s).to_angular(radius), spin);
    /// ```
    #[inline]
    pub fn to_linear(
        self,
        radius: Quantity<Twin<D, dim::Length>, T::Element>,
    ) -> Quantity<Per<D, dim::Curvature>, T> {
        self.map(|x| x * radius.base.clone())
    }

    /// The angular motion that gives this linear one at a radius. It undoes
    /// [`to_linear`](Self::to_linear).
    #[inline]
    pub fn to_angular(
        self,
        radius: Quantity<Twin<D, dim::Length>, T::Element>,
    ) -> Quantity<Times<D, dim::Curvature>, T> {
        self.map(|x| x / radius.base.clone())
    }

    /// Divides by one radian, where a formula takes the radian for the number 1.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Power, qty};
    ///
    /// let power: Power = qty!(30 N*m) * qty!(100 rad/s).per_radian();
    /// assert_eq!(power, qty!(3 kW));
    /// ```
    #[inline]
    pub fn per_radian(self) -> Quantity<Per<D, dim::Angle>, T> {
        Quantity::from_base(self.base)
    }

    /// Multiplies by one radian, as to make `sqrt(k / m)` an angular velocity.
    #[inline]
    pub fn times_radian(self) -> Quantity<Times<D, dim::Angle>, T> {
        Quantity::from_base(self.base)
    }

    /// The angular velocity of a frequency, at one turn in each cycle: 50 Hz is 314 rad/s.
    ///
    /// `(k / m).sqrt()` is not a frequency, though it prints in `Hz`. It is in radians per second
    /// already, and needs [`times_radian`](Self::times_radian).
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// assert!(qty!(50 Hz).to_angular_velocity().is_close(qty!(3000 rpm)));
    /// assert!(qty!(3000 rpm).to_frequency().is_close(qty!(50 Hz)));
    /// ```
    #[inline]
    pub fn to_angular_velocity(self) -> Quantity<Twin<D, dim::AngularVelocity>, T>
    where
        D: Like<dim::Frequency>,
    {
        Quantity::from_base(TURN.base(self.base))
    }

    /// The frequency of an angular velocity: its turns in each second.
    #[inline]
    pub fn to_frequency(self) -> Quantity<Twin<D, dim::Frequency>, T>
    where
        D: Like<dim::AngularVelocity>,
    {
        Quantity::from_base(TURN.reading(self.base))
    }
}

impl<D: Measurable, T: Real> Quantity<D, T> {
    /// The same direction as an angle above -π and up to π. One in that range is left as it is.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// assert!(qty!(350 deg).wrap_to_pi().is_close(qty!(-10 deg)));
    /// assert!(qty!(-10 deg).wrap_to_turn().is_close(qty!(350 deg)));
    /// ```
    #[inline]
    pub fn wrap_to_pi(self) -> Self
    where
        D: Like<dim::Angle>,
    {
        let half = T::constant(PI);
        if -half < self.base && self.base <= half {
            return self;
        }
        self.wrap_to_turn().map(|x| if x > half { x - T::constant(TAU) } else { x })
    }

    /// The same direction as an angle from zero up to, but not including, one turn.
    #[inline]
    pub fn wrap_to_turn(self) -> Self
    where
        D: Like<dim::Angle>,
    {
        let turn = T::constant(TAU);
        let rest = self.base.rem_euclid(turn);
        // The rest of a tiny negative angle rounds to a whole turn.
        Self::from_base(if rest >= turn { rest - turn } else { rest })
    }
}
