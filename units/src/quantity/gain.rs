//! Between gains and plain ratios. `typelevel/terms.rs` has the sum of a quantity and a gain.

use super::Quantity;
use crate::dim;
use crate::number::{Number, level};
use crate::typelevel::dimension::Measurable;
use crate::typelevel::naming::System;
use crate::typelevel::rules::{Like, Twin};
use crate::typelevel::terms::HasLevel;
use unit_exact::Level;

const POWERS: Level = Level::of_ratios(10.0);
const AMPLITUDES: Level = Level::of_ratios(20.0);

type Plain<D, T> = Quantity<<<D as Measurable>::System as System>::Dimensionless, T>;

/// Decibels. A [`Gain`](crate::Gain) is never a plain number by itself, since 20 dB is 100 times a
/// power but 10 times an amplitude.
impl<D: Measurable, T: Number> Quantity<D, T> {
    /// The ratio of two powers that this gain stands for.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// assert_eq!(qty!(20 dB).power_ratio(), 100.0);
    /// assert_eq!(qty!(20 dB).amplitude_ratio(), 10.0);
    /// ```
    #[inline]
    pub fn power_ratio(self) -> Plain<D, T>
    where
        D: Like<dim::Gain>,
    {
        const { level::require::<T>() };
        Quantity::from_base(level::value(&POWERS, self.base))
    }

    /// The ratio of two amplitudes, such as voltages, that this gain stands for.
    #[inline]
    pub fn amplitude_ratio(self) -> Plain<D, T>
    where
        D: Like<dim::Gain>,
    {
        const { level::require::<T>() };
        Quantity::from_base(level::value(&AMPLITUDES, self.base))
    }

    /// The gain that multiplies a power by `ratio`. Zero gives minus infinity, and less gives NaN.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Gain, qty};
    ///
    /// assert_eq!(Gain::from_power_ratio(0.01), qty!(-20 dB));
    /// assert_eq!(Gain::from_amplitude_ratio(0.01), qty!(-40 dB));
    /// ```
    #[inline]
    pub fn from_power_ratio(ratio: T) -> Self
    where
        D: Like<dim::Gain>,
    {
        const { level::require::<T>() };
        Self::from_base(level::reading(&POWERS, ratio))
    }

    /// The gain that multiplies an amplitude by `ratio`. Zero gives minus infinity, and less gives
    /// NaN.
    #[inline]
    pub fn from_amplitude_ratio(ratio: T) -> Self
    where
        D: Like<dim::Gain>,
    {
        const { level::require::<T>() };
        Self::from_base(level::reading(&AMPLITUDES, ratio))
    }

    /// The gain that takes `reference` to this quantity: 10 log of the ratio of two powers, and
    /// 20 log of that of two amplitudes. It is NaN if their signs differ.
    ///
    /// # Example
    ///
    /// ```
    /// use units::qty;
    ///
    /// assert_eq!(qty!(20 dBm).gain_over(qty!(10 dBm)), qty!(10 dB));
    /// assert_eq!(qty!(1 V).gain_over(qty!(10 V)), qty!(-20 dB));
    /// ```
    #[inline]
    pub fn gain_over(self, reference: Self) -> Quantity<Twin<D, dim::Gain>, T>
    where
        D: HasLevel,
    {
        const { level::require::<T>() };
        Quantity::from_base(level::gain(D::PER_DECADE, self.base, reference.base))
    }
}
