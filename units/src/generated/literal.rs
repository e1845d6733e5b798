//! What a literal expands to.
//!
//! It must be a count of steps, or hold an `f32`, where the code around it asks for that. Otherwise
//! it must hold a definite `f64`: with an undecided float, `(0.5 * mass).get(..)` would need an
//! annotation. So `qty!(7.7 V)` is a labelled block:
//!
//! ```text
//! 'literal: {
//!     match Seed::Empty {
//!         Seed::Expected(value) => break 'literal value,
//!         seed => break 'literal seed.with::<Ratio<77, 10>>(7.7).__settle::<Voltage>(),
//!     }
//! }
//! ```
//!
//! The first arm never runs, but it gives the seed the type that is expected, if one is. The second
//! arm then makes two choices by method look-up, which tries receivers by value before those by
//! reference, and so has a default:
//!
//! 1. `with` gives a `Quantity`, unless the seed is known to be of a count of steps. That case is in
//!    `steps/literal.rs`, and uses the exact value in the type instead of the float.
//! 2. `__settle` gives the dimension, and takes `f64` unless the quantity is known to hold an `f32`.
//!
//! They are two calls because an operator tells the float of its right side only once it knows that
//! side to be a `Quantity`. Both arms break, because rust-analyzer takes the type of a labelled block
//! from its breaks alone.

#![allow(missing_docs, reason = "only generated code names these items")]
#![allow(clippy::extra_unused_type_parameters, reason = "only the `with` of a count reads `V`")]

use crate::Quantity;
use core::marker::PhantomData;
use core::ops::Deref;

/// A literal of a built-in dimension that has a name. `qty!` writes the others out in this form.
#[doc(hidden)]
#[macro_export]
macro_rules! __literal {
    ($dimension:ident, $packed:literal, $($number:tt)*) => {
        'literal: {
            match $crate::__private::Empty {
                $crate::__private::Expected(__units) => break 'literal __units,
                __units => break 'literal __units
                    .with::<$crate::__private::Packed<$packed>>($($number)*)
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

impl<X, T: Copy> Seed<Quantity<X, T>> {
    /// It calls nothing, since the compiler would have one more call to interpret for each constant.
    #[inline(always)]
    pub const fn with<V>(self, base: T) -> Quantity<X, T> {
        Quantity { base, dimension: PhantomData }
    }
}

/// Where look-up ends if the type that is expected is no quantity at all. The literal is then a
/// `Quantity`, so that the error is a plain mismatch of types.
pub struct Unexpected;

impl<Q> Deref for Seed<Q> {
    type Target = Unexpected;

    fn deref(&self) -> &Unexpected {
        &Unexpected
    }
}

impl Unexpected {
    pub fn with<V>(&self, base: f64) -> Quantity<()> {
        Quantity::from_base(base)
    }
}

/// `Quantity::from_base`, for the literals that cannot be counts: arrays and plain numbers.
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
