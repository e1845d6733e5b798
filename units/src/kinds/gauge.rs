//! Between a gauge pressure and an absolute one.

use super::GaugePressure;
use crate::Pressure;
use crate::constants::STANDARD_ATMOSPHERE;
use crate::number::{Number, Numeric};

impl<T: Numeric> GaugePressure<T> {
    /// The absolute pressure, given that of the surroundings.
    ///
    /// # Example
    ///
    /// ```
    /// use units::kinds::GaugePressure;
    /// use units::qty;
    ///
    /// let tire: GaugePressure = qty!(2.2 barg);
    /// assert_eq!(tire.to_absolute(qty!(0.8 bar)), qty!(3 bar));
    /// ```
    #[inline]
    pub fn to_absolute(self, ambient: Pressure<T>) -> Pressure<T> {
        Pressure::from_base(T::plus(self.base, ambient.base))
    }

    /// The absolute pressure, where that of the surroundings is 101.325 kPa.
    #[inline]
    pub fn to_absolute_at_standard_atmosphere(mut self) -> Pressure<T> {
        T::shift_by(&mut self.base, Number::constant(STANDARD_ATMOSPHERE.base));
        Pressure::from_base(self.base)
    }

    /// What a gauge reads for an `absolute` pressure, given that of the surroundings.
    #[inline]
    pub fn from_pressure(absolute: Pressure<T>, ambient: Pressure<T>) -> Self {
        Self::from_base(T::minus(absolute.base, ambient.base))
    }

    /// What a gauge reads for an `absolute` pressure, where that of the surroundings is 101.325 kPa.
    #[inline]
    pub fn from_pressure_at_standard_atmosphere(mut absolute: Pressure<T>) -> Self {
        T::shift_by(&mut absolute.base, Number::constant(-STANDARD_ATMOSPHERE.base));
        Self::from_base(absolute.base)
    }
}
