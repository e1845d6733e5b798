//! What a literal expands to.
//!
//! It must hold an `f32` where the code around it asks for one, and otherwise a definite `f64`: with
//! an undecided float, `(0.5 * mass).get(..)` would need an annotation. So it is a labelled block.
//! The `break` gives the value, and with that the type that is expected, if one is. The last line
//! never runs, but gives the dimension and settles the float: method look-up tries receivers by
//! value before those by reference, and so takes `f64` unless the value is known to hold an `f32`.

use crate::Quantity;
use core::marker::PhantomData;

/// A literal of a built-in dimension that has a name. `qty!` writes the others out in this form.
#[doc(hidden)]
#[macro_export]
macro_rules! __literal {
    ($dimension:ident, $($number:tt)*) => {
        'literal: {
            let __units = $crate::__private::literal($($number)*);
            if true {
                break 'literal __units;
            }
            __units.__settle::<$crate::dim::$dimension>()
        }
    };
}

/// `Quantity::from_base`, which as a free function the compiler finds sooner. It does not call that,
/// since the compiler would then have one more call to interpret for each constant.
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
                Quantity::from_base(self.base)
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
