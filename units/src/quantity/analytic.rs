//! What needs a maths library: roots, rounding and trigonometry.

use super::Quantity;
use crate::dim;
use crate::number::Real;
use crate::quantity::Unit;
use crate::quantity::operand::Operand;
use crate::typelevel::dimension::{AnyDimension, Cbrt, Measurable, Sqrt};
use crate::typelevel::naming::Builtin;
use crate::typelevel::roots::{CubeRoot, SquareRoot};
use crate::typelevel::rules::{IsPlain, Like, Twin, Within};
use core::ops::Mul;

/// These need the feature `std` or `libm`.
impl<D: Measurable, T: Real> Quantity<D, T> {
    /// The square root. The exponents may become halves.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Voltage, qty};
    ///
    /// let noise: Voltage = qty!(4 nV/Hz^(1/2)) * qty!(10 kHz).sqrt();
    /// assert!(noise.is_close(qty!(400 nV)));
    /// ```
    #[inline]
    pub fn sqrt(self) -> Quantity<Sqrt<D>, T>
    where
        D: SquareRoot,
    {
        self.map(T::sqrt)
    }

    /// The cube root.
    #[inline]
    pub fn cbrt(self) -> Quantity<Cbrt<D>, T>
    where
        D: CubeRoot,
    {
        self.map(T::cbrt)
    }

    /// The hypotenuse of a right triangle with these two sides.
    #[inline]
    pub fn hypot(self, other: Self) -> Self
    where
        D: AnyDimension,
    {
        self.map(|x| T::hypot(x, other.base))
    }

    /// `self * factor + term` with one rounding. The factor is a quantity or a plain number.
    #[inline]
    pub fn mul_add<F: Operand<Number = T>, P>(
        self,
        factor: F,
        term: Quantity<P, T>,
    ) -> Quantity<P, T>
    where
        Self: Mul<F, Output = Quantity<P, T>>,
    {
        Quantity::from_base(T::mul_add(self.base, F::quantity(factor).base, term.base))
    }

    /// Rounds to the nearest whole number of a unit, and halves away from zero.
    ///
    /// This and its kin allow for the rounding in the conversion: 3 ft is 36 in, not a hair less.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{qty, unit};
    ///
    /// assert_eq!(qty!(1 m).round_to(unit!(ft)).display(unit!(ft)).to_string(), "3 ft");
    /// ```
    pub fn round_to(self, unit: Unit<D>) -> Self {
        self.whole(unit, T::round)
    }

    /// Rounds down to a whole number of a unit.
    pub fn floor_to(self, unit: Unit<D>) -> Self {
        self.whole(unit, T::floor)
    }

    /// Rounds up to a whole number of a unit.
    pub fn ceil_to(self, unit: Unit<D>) -> Self {
        self.whole(unit, T::ceil)
    }

    /// Rounds towards zero to a whole number of a unit.
    pub fn trunc_to(self, unit: Unit<D>) -> Self {
        self.whole(unit, T::trunc)
    }

    #[inline]
    fn whole(self, unit: Unit<D>, round: impl Fn(T) -> T) -> Self {
        let (reading, two) = (self.get(unit), T::constant(2.0));
        let nearest_half = T::round(reading * two) / two;
        let noise = (reading.approximate().abs() + unit.raw.noise_floor()) * 2.0 * T::ULP_OF_ONE;
        // A base unit has no rounding to allow for, and what shows in the third place is no hair.
        let is_base = unit.scale() == 1.0 && unit.offset() == 0.0;
        let noise = T::constant(if is_base { 0.0 } else { noise.min(1e-3) });
        unit.of(round(if T::abs(reading - nearest_half) <= noise { nearest_half } else { reading }))
    }

    /// The sine and the cosine of an angle.
    #[inline]
    pub fn sin_cos(self) -> (T, T)
    where
        D: Like<dim::Angle>,
    {
        self.base.sin_cos()
    }

    /// The angle of the point `(x, self)` from the x axis, from -π to π.
    #[inline]
    pub fn atan2(self, x: Self) -> Quantity<Twin<D, dim::Angle>, T>
    where
        D: AnyDimension,
        Builtin: Within<D::System>,
    {
        self.map(|y| T::atan2(y, x.base))
    }

    /// A dimensionless quantity to any power.
    #[inline]
    pub fn powf(self, power: T) -> Self
    where
        D: IsPlain,
    {
        self.map(|x| T::powf(x, power))
    }
}

macro_rules! functions {
    ($Output:ty, $bounds:tt, $wrap:expr; $($name:ident $doc:literal),*) => {
        /// These need the feature `std` or `libm`.
        impl<D: Measurable, T: Real> Quantity<D, T> {
            $(functions!(@one $Output, $bounds, $wrap, $name $doc);)*
        }
    };
    (@one $Output:ty, [$($bounds:tt)*], $wrap:expr, $name:ident $doc:literal) => {
        #[doc = $doc]
        #[inline]
        pub fn $name(self) -> $Output where $($bounds)* {
            $wrap(T::$name(self.base))
        }
    };
}

functions! {
    T, [D: Like<dim::Angle>], core::convert::identity;
    sin "The sine of an angle.",
    cos "The cosine of an angle.",
    tan "The tangent of an angle."
}

functions! {
    Quantity<Twin<D, dim::Angle>, T>, [D: IsPlain, Builtin: Within<D::System>], Quantity::from_base;
    asin "The angle whose sine is this ratio.",
    acos "The angle whose cosine is this ratio.",
    atan "The angle whose tangent is this ratio."
}

functions! {
    T, [D: IsPlain], core::convert::identity;
    exp "The exponential of a dimensionless quantity.",
    ln "The natural logarithm of a dimensionless quantity.",
    log10 "The decimal logarithm of a dimensionless quantity.",
    log2 "The binary logarithm of a dimensionless quantity.",
    sinh "The hyperbolic sine of a dimensionless quantity.",
    cosh "The hyperbolic cosine of a dimensionless quantity.",
    tanh "The hyperbolic tangent of a dimensionless quantity."
}
