//! Complex numbers inside a quantity: impedances and phasors.

use super::factor::{plain_factor, products, scalar_products};
use crate::number::Float;
use crate::number::value::sealed::Sealed;
use crate::number::value::{ConstZero, Layout, Numeric, Printable, Storable, WriteNumber};
use crate::quantity::{Quantity, scaling};
use crate::typelevel::dimension::{AnyDimension, Inverse, Times};
use core::fmt::{self, Write};
use num_complex::Complex;

impl<S: Float> Sealed for Complex<S> {}

#[diagnostic::do_not_recommend]
impl<S: Float> Numeric for Complex<S> {
    type Element = S;
    const IS_COMPLEX: bool = true;

    #[inline]
    fn zeroed() -> Self {
        <Self as ConstZero>::ZERO
    }

    #[inline]
    fn update_each(this: &mut Self, f: impl Fn(S) -> S) {
        *this = Self::new(f(this.re), f(this.im));
    }

    #[inline]
    fn update_with(this: &mut Self, other: &Self, f: impl Fn(S, S) -> S) {
        *this = Self::new(f(this.re, other.re), f(this.im, other.im));
    }

    /// The offset of a scale is real.
    #[inline]
    fn shift_by(this: &mut Self, offset: S) {
        this.re += offset;
    }
}

#[diagnostic::do_not_recommend]
impl<S: Float> Printable for Complex<S> {
    fn write_each(this: &Self, out: &mut dyn Write, number: WriteNumber<'_, S>) -> fmt::Result {
        out.write_char('(')?;
        number(this.re, out)?;
        number(this.im, &mut SignApart { out, has_begun: false })?;
        out.write_str("i)")
    }
}

#[diagnostic::do_not_recommend]
impl<S: Float> Storable for Complex<S> {
    fn layout() -> Layout {
        Layout::Tuple(2)
    }

    fn numbers(this: &Self) -> impl Iterator<Item = S> {
        [this.re, this.im].into_iter()
    }

    fn set_number(this: &mut Self, index: usize, number: S) {
        *[&mut this.re, &mut this.im][index] = number;
    }
}

/// Writes a number as a term: ` + 4` or ` - 4`.
struct SignApart<'a> {
    out: &'a mut dyn Write,
    has_begun: bool,
}

impl Write for SignApart<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.is_empty() || core::mem::replace(&mut self.has_begun, true) {
            return self.out.write_str(text);
        }
        let sign = if text.starts_with('-') { '-' } else { '+' };
        write!(self.out, " {sign} {}", text.trim_start_matches(sign))
    }
}

impl<S: Float> ConstZero for Complex<S> {
    const ZERO: Self = Self::new(S::ZERO, S::ZERO);
}

macro_rules! arithmetic {
    ($($S:ty),*) => {$(
        products!(Multiply::multiply * [] Complex<$S>, Complex<$S> => Complex<$S>;);
        products!(Divide::divide / [] Complex<$S>, Complex<$S> => Complex<$S>; $S, Complex<$S> => Complex<$S>;);
        scalar_products!([] Complex<$S>, $S);
        scaling!([] Complex<$S>, $S);
        plain_factor!([] Complex<$S>);
    )*};
}

arithmetic!(f64, f32);

/// These need the feature `num-complex`.
impl<D: AnyDimension, S: Float> Quantity<D, Complex<S>> {
    /// A complex quantity from its real and imaginary parts.
    ///
    /// # Example
    ///
    /// ```
    /// use units::{Impedance, qty};
    ///
    /// let load = Impedance::from_parts(qty!(3 ohms), qty!(4 ohms));
    /// let current = qty!(10 V) / load;
    /// assert_eq!(load.norm(), qty!(5 ohms));
    /// assert_eq!(current.to_string(), "(1.2 - 1.6i) A");
    /// ```
    #[inline]
    pub const fn from_parts(re: Quantity<D, S>, im: Quantity<D, S>) -> Self {
        Self::from_base(Complex::new(re.base, im.base))
    }

    /// The real part.
    #[inline]
    pub const fn re(&self) -> Quantity<D, S> {
        Quantity::from_base(self.base.re)
    }

    /// The imaginary part.
    #[inline]
    pub const fn im(&self) -> Quantity<D, S> {
        Quantity::from_base(self.base.im)
    }

    /// The complex conjugate.
    #[inline]
    pub fn conj(&self) -> Self {
        Self::from_parts(self.re(), Quantity::from_base(-self.base.im))
    }

    /// One over the quantity, as an admittance is to an impedance.
    #[inline]
    pub fn recip(self) -> Quantity<Inverse<D>, Complex<S>> {
        // Scaled to about one, the squares neither overflow nor vanish.
        let size = S::max_of(S::abs_of(self.base.re), S::abs_of(self.base.im));
        let (re, im) = (self.base.re / size, self.base.im / size);
        let square = re * re + im * im;
        Quantity::from_base(Complex::new(re / square / size, -im / square / size))
    }

    /// The quantity times itself. For the square of its magnitude, use `norm_squared`.
    #[inline]
    pub fn squared(self) -> Quantity<Times<D, D>, Complex<S>> {
        let Complex { re, im } = self.base;
        Quantity::from_base(Complex::new(re * re - im * im, re * im + im * re))
    }

    /// The square of the magnitude.
    #[inline]
    pub fn norm_squared(&self) -> Quantity<Times<D, D>, S> {
        let Complex { re, im } = self.base;
        Quantity::from_base(re * re + im * im)
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
mod polar {
    use crate::dim;
    use crate::number::{Float, Real};
    use crate::quantity::Quantity;
    use crate::typelevel::dimension::{AnyDimension, Sqrt};
    use crate::typelevel::naming::Builtin;
    use crate::typelevel::roots::SquareRoot;
    use crate::typelevel::rules::{Like, Twin, Within};
    use num_complex::Complex;

    /// These need the feature `num-complex`, and `std` or `libm`.
    impl<D: AnyDimension, S: Float> Quantity<D, Complex<S>> {
        /// A complex quantity from its magnitude and phase.
        #[inline]
        pub fn from_polar<A: Like<dim::Angle>>(norm: Quantity<D, S>, arg: Quantity<A, S>) -> Self {
            let (sin, cos) = arg.sin_cos();
            Self::from_parts(norm.scale(cos), norm.scale(sin))
        }

        /// The magnitude.
        #[inline]
        pub fn norm(&self) -> Quantity<D, S> {
            self.re().hypot(self.im())
        }

        /// The square root whose real part is not negative.
        #[inline]
        pub fn sqrt(self) -> Quantity<Sqrt<D>, Complex<S>>
        where
            D: SquareRoot,
        {
            // num-complex has this only with a maths library of its own switched on. The larger part
            // comes from a sum and the smaller from a quotient, so that nothing cancels.
            let (Complex { re, im }, half) = (self.base, S::nearest_to(0.5));
            let larger = Real::sqrt(self.norm().base * half + S::abs_of(re) * half);
            let smaller = if im.into() == 0.0 { S::ZERO } else { S::abs_of(im) * half / larger };
            let (real, imaginary) =
                if re < S::ZERO { (smaller, larger) } else { (larger, smaller) };
            Quantity::from_base(Complex::new(real, Real::copysign(imaginary, im)))
        }

        /// The phase, from -π to π.
        #[inline]
        pub fn arg(&self) -> Quantity<Twin<D, dim::Angle>, S>
        where
            Builtin: Within<D::System>,
        {
            self.im().atan2(self.re())
        }
    }
}

/// This needs the feature `num-complex`.
impl<D, S: Float> Quantity<D, S> {
    /// A real quantity as a complex one, so that the two can be added.
    // A `From` impl would leave the float of `Length::from(x)` undecided, in code that compiles
    // without the feature.
    #[inline]
    pub const fn to_complex(self) -> Quantity<D, Complex<S>> {
        Quantity::from_base(Complex::new(self.base, S::ZERO))
    }
}
