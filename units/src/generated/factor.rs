//! What the whole number of `qty!(x * 2)` expands to.
//!
//! It is a float, unless `x` is a count of steps, which only an integer scales:
//!
//! ```text
//! let two = factor(&x, 2.0).times(2);
//! x * two
//! ```
//!
//! Method look-up first tries the float, on the condition that `x * 2.0` exists. That also serves
//! an `x` whose type is not known yet. Each step of `Deref` then tries one more case.

#![allow(missing_docs, reason = "only generated code names these items")]

use core::marker::PhantomData;
use core::ops::{Deref, Div, Mul};

/// The float `F`, as a factor of a `T`.
pub struct Factor<T, F>(F, PhantomData<fn() -> T>);
/// The second case, for a count of steps. Its methods are in `steps/factor.rs`.
pub struct Whole<T>(PhantomData<fn() -> T>);
/// The last case. Nothing scales the value, and the operator will say so of the float.
pub struct Refused;

#[inline(always)]
pub const fn factor<T, F>(_: &T, float: F) -> Factor<T, F> {
    Factor(float, PhantomData)
}

macro_rules! operators {
    ($($method:ident: $Left:ident $Operator:ident $Right:ident;)*) => {$(
        impl<T, F: Copy> Factor<T, F> where $Left: $Operator<$Right> {
            #[inline(always)]
            pub const fn $method(self, _: i128) -> F {
                self.0
            }
        }

        impl Refused {
            pub fn $method(&self, whole: i128) -> f64 {
                whole as f64
            }
        }
    )*};
}

operators! {
    times: T Mul F;
    over: T Div F;
    before: F Mul T;
}

impl<T, F> Deref for Factor<T, F> {
    type Target = Whole<T>;

    #[inline(always)]
    fn deref(&self) -> &Whole<T> {
        &Whole(PhantomData)
    }
}

impl<T> Deref for Whole<T> {
    type Target = Refused;

    fn deref(&self) -> &Refused {
        &Refused
    }
}
