//! What a literal expands to.
//!
//! It must be a count of steps, or hold an `f32` or another type of number, where the code around it
//! asks for that. Otherwise it must hold a definite `f64`: with an undecided float,
//! `(0.5 * mass).get(..)` would need an annotation. So `qty!(7.7 V)` is a labelled block:
//!
//! ```text
//! 'literal: {
//!     match Seed::Empty {
//!         Seed::Expected(value) => break 'literal value,
//!         seed => break 'literal seed.with::<Ratio<77, 10>, _>(7.7).typed().__settle::<Voltage>(),
//!     }
//! }
//! ```
//!
//! The first arm never runs, but it gives the seed the type that is expected, if one is. The second
//! arm then makes three choices by method look-up, which tries receivers by value before those by
//! reference, and so has a default:
//!
//! 1. `with` gives a `Quantity`, unless the seed is known to be of a count of steps. That case is in
//!    `steps/literal.rs`, and uses the exact value in the type instead of the float.
//! 2. `typed` gives it a float, unless it is known to hold another type of number.
//! 3. `__settle` gives the dimension, and takes `f64` unless the quantity is known to hold an `f32`.
//!
//! They are three calls because an operator learns from each choice before the next is made. A sum
//! tells the number of its right side once it knows that side to be a `Quantity`, and a product tells
//! the float once it knows the number to be one. Both arms break, because rust-analyzer takes the
//! type of a labelled block from its breaks alone.

#![allow(missing_docs, reason = "only generated code names these items")]

use crate::number::Number;
use crate::quantity::Quantity;
use core::marker::PhantomData;
use core::ops::Deref;
use unit_exact::Rational;

/// A literal of a built-in dimension that has a name. `qty!` writes the others out in this form.
#[doc(hidden)]
#[macro_export]
macro_rules! __literal {
    ($dimension:ident, $packed:literal, $($number:tt)*) => {
        'literal: {
            match $crate::__private::Empty {
                $crate::__private::Expected(__units) => break 'literal __units,
                __units => break 'literal __units
                    .with::<$crate::__private::Packed<$packed>, _>($($number)*)
                    .typed()
                    .__settle::<$crate::dim::$dimension>(),
            }
        }
    };
}

/// The start of a literal whose type is `Q`.
pub enum Seed<Q> {
    Empty,
    Expected(Q),
}

/// The value of a literal in base units, if that is an exact number.
pub trait Literal {
    const VALUE: Option<Rational>;
}

/// A short fraction in one parameter, since each parameter adds to the time that every literal takes
/// to compile. From the top, its bits are 64 of the numerator, 63 of the denominator and the sign.
pub struct Packed<const BITS: u128>;

impl<const BITS: u128> Literal for Packed<BITS> {
    const VALUE: Option<Rational> = Some(Rational {
        is_negative: BITS % 2 == 1,
        numerator: BITS >> 64,
        denominator: (BITS as u64 >> 1) as u128,
        ..Rational::ONE
    });
}

/// The value of a literal that is no short fraction, or is an array.
pub enum Inexact {}

impl Literal for Inexact {
    const VALUE: Option<Rational> = None;
}

impl<X, T> Seed<Quantity<X, T>> {
    /// It calls nothing, since the compiler would have one more call to interpret for each constant.
    #[inline(always)]
    pub const fn with<V, F>(self, floats: F) -> Draft<X, T, V, F> {
        Draft(AnyNumber { floats, seed: self, exact: PhantomData })
    }
}

/// A literal that is to hold a `T`. It is written as `F`, which is a float or an array of them.
pub struct Draft<X, T, V, F>(pub(super) AnyNumber<X, T, V, F>);

/// The same, one step later in the look-up.
pub struct AnyNumber<X, T, V, F> {
    pub(super) floats: F,
    /// A `const fn` cannot drop it, since a `T` may have a destructor.
    #[expect(dead_code)]
    seed: Seed<Quantity<X, T>>,
    exact: PhantomData<V>,
}

impl<X, V, F: Copy> Draft<X, F, V, F> {
    #[inline(always)]
    pub const fn typed(self) -> Quantity<X, F> {
        Quantity { base: self.0.floats, dimension: PhantomData }
    }
}

/// A literal that is beyond the range of `f32` is written as an `f64`, and must stay a mismatch.
impl<X, V> Draft<X, f32, V, f64> {
    pub const fn typed(&self) -> Quantity<X, f64> {
        literal(self.0.floats)
    }
}

#[cfg(feature = "num-complex")]
impl<X, V, F: crate::number::Float> Draft<X, num_complex::Complex<F>, V, F> {
    #[inline]
    pub const fn typed(&self) -> Quantity<X, num_complex::Complex<F>> {
        literal(num_complex::Complex::new(self.0.floats, F::NOUGHT))
    }
}

impl<X, T, V, F> Deref for Draft<X, T, V, F> {
    type Target = AnyNumber<X, T, V, F>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<X, T: FromLiteral<F>, V: Literal, F: Copy> AnyNumber<X, T, V, F> {
    #[inline]
    pub fn typed(&self) -> Converted<T> {
        Converted(T::from_literal(self.floats, V::VALUE))
    }
}

/// A value that a literal which is written as `F` can become.
pub trait FromLiteral<F> {
    fn from_literal(floats: F, exact: Option<Rational>) -> Self;
}

impl<T: Number> FromLiteral<f64> for T {
    #[inline]
    fn from_literal(float: f64, exact: Option<Rational>) -> T {
        match exact {
            Some(exact) if T::EXACT_FACTORS => T::from_exact(&exact),
            _ => T::constant(float),
        }
    }
}

impl<T: Number, const N: usize> FromLiteral<[f64; N]> for [T; N] {
    #[inline]
    fn from_literal(floats: [f64; N], _: Option<Rational>) -> Self {
        floats.map(T::constant)
    }
}

/// The number of a literal that has no float to settle.
pub struct Converted<T>(T);

impl<T> Converted<T> {
    #[inline]
    pub fn __settle<D>(self) -> Quantity<D, T> {
        Quantity::from_base(self.0)
    }
}

/// Where look-up ends if the type that is expected cannot be had. The literal then holds its floats,
/// so that the error is a plain mismatch of types.
pub struct Unexpected<F>(PhantomData<F>);

impl<Q> Deref for Seed<Q> {
    type Target = Unexpected<()>;

    fn deref(&self) -> &Unexpected<()> {
        &Unexpected(PhantomData)
    }
}

impl<X, T, V, F> Deref for AnyNumber<X, T, V, F> {
    type Target = Unexpected<F>;

    fn deref(&self) -> &Unexpected<F> {
        &Unexpected(PhantomData)
    }
}

impl<F> Unexpected<F> {
    pub fn with<V, G>(&self, floats: G) -> Draft<(), G, V, G> {
        Seed::<Quantity<(), G>>::Empty.with(floats)
    }

    pub fn typed(&self) -> Quantity<(), F> {
        unreachable!("the code that calls this does not compile")
    }
}

/// `Quantity::from_base`, for the literals that are plain numbers.
#[inline(always)]
pub const fn literal<D, T>(base: T) -> Quantity<D, T> {
    Quantity { base, dimension: PhantomData }
}

macro_rules! settle {
    ($([$($generics:tt)*] $T:ty, $Receiver:ty;)*) => {$(
        #[doc(hidden)]
        impl<X, $($generics)*> Quantity<X, $T> {
            #[inline(always)]
            pub const fn __settle<D>(self: $Receiver) -> Quantity<D, $T> {
                Quantity { base: self.base, dimension: PhantomData }
            }
        }
    )*};
}

settle! {
    [] f64, Self;
    [] f32, &Self;
    [const N: usize] [f64; N], Self;
    [const N: usize] [f32; N], &Self;
}

#[cfg(feature = "rust_decimal")]
settle!([] rust_decimal::Decimal, &Self;);
#[cfg(feature = "num-complex")]
settle!([F: crate::number::Float] num_complex::Complex<F>, &Self;);

/// These need no call of a trait's method, so a literal that holds one can be a `const`.
#[cfg(feature = "num-dual")]
macro_rules! duals {
    ($($Dual:ident)*) => {$(
        impl<X, V, F: crate::number::Float> Draft<X, num_dual::$Dual<F>, V, F>
        where
            num_dual::$Dual<F>: crate::number::Real,
        {
            #[inline]
            pub const fn typed(&self) -> Quantity<X, num_dual::$Dual<F>> {
                literal(num_dual::$Dual { re: self.0.floats, ..crate::number::Real::ZERO })
            }
        }

        settle!([F: crate::number::Float] num_dual::$Dual<F>, &Self;);
    )*};
}

#[cfg(feature = "num-dual")]
duals!(Dual Dual2 Dual3 HyperDual HyperHyperDual);
