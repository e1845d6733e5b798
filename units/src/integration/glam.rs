//! The vectors and matrices of glam inside a quantity.

use super::factor::{plain_factor, products, scalar_products};
use crate::quantity::scaling;
use crate::value::sealed::Sealed;
use crate::value::{
    ConstZero, Cross, Layout, Numeric, NumericVector, Printable, Storable, WriteNumber, write_list,
};
use core::fmt;

/// What vectors and matrices share. `$to` and `$from` lead to and from an array of the elements.
macro_rules! value {
    ($T:ty, $S:ty, $to:ident, $from:expr) => {
        impl Sealed for $T {}

        #[diagnostic::do_not_recommend]
        impl Numeric for $T {
            type Element = $S;

            #[inline]
            fn zeroed() -> Self {
                Self::ZERO
            }

            #[inline]
            fn update_each(this: &mut Self, f: impl Fn($S) -> $S) {
                *this = $from(this.$to().map(f));
            }

            #[inline]
            fn update_with(this: &mut Self, other: &Self, f: impl Fn($S, $S) -> $S) {
                let mut elements = this.$to();
                Numeric::update_with(&mut elements, &other.$to(), f);
                *this = $from(elements);
            }
        }

        impl ConstZero for $T {
            const ZERO: Self = <$T>::ZERO;
        }

        products!(Multiply::multiply * [] $T, $T => $T;);
        scalar_products!([] $T, $S);
        scaling!([] $T, $S);
        plain_factor!([] $T);
    };
}

macro_rules! vectors {
    ($S:ty: $($V:ident $len:literal),*) => {$(
        value!($V, $S, to_array, $V::from_array);

        #[diagnostic::do_not_recommend]
        impl Printable for $V {
            fn write_each(this: &Self, out: &mut dyn fmt::Write, number: WriteNumber<'_, $S>) -> fmt::Result {
                write_list(out, this.to_array(), number)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Storable for $V {
            fn layout() -> Layout {
                Layout::Tuple($len)
            }

            fn numbers(this: &Self) -> impl Iterator<Item = $S> {
                this.to_array().into_iter()
            }

            fn set_number(this: &mut Self, index: usize, number: $S) {
                this[index] = number;
            }
        }

        impl NumericVector for $V {
            #[inline]
            fn dot_of(a: &Self, b: &Self) -> $S {
                a.dot(*b)
            }

            #[inline]
            #[track_caller]
            fn element(this: &Self, index: usize) -> $S {
                this[index]
            }

            #[inline]
            #[track_caller]
            fn set_element(this: &mut Self, index: usize, value: $S) {
                this[index] = value;
            }
        }

        products!(Divide::divide / [] $V, $V => $V; $S, $V => $V;);
    )*};
}

macro_rules! matrices {
    ($S:ty: $($M:ident $V:ident $len:literal),*) => {$(
        value!($M, $S, to_cols_array, |elements| $M::from_cols_array(&elements));

        #[diagnostic::do_not_recommend]
        impl Printable for $M {
            fn write_each(this: &Self, out: &mut dyn fmt::Write, number: WriteNumber<'_, $S>) -> fmt::Result {
                write_list(out, 0..$len, |row, out| write_list(out, this.row(row).to_array(), number))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Storable for $M {
            fn layout() -> Layout {
                Layout::Rows($len, $len)
            }

            fn numbers(this: &Self) -> impl Iterator<Item = $S> {
                this.transpose().to_cols_array().into_iter()
            }

            fn set_number(this: &mut Self, index: usize, number: $S) {
                this.col_mut(index % $len)[index / $len] = number;
            }
        }

        products!(Multiply::multiply * [] $M, $V => $V;);
    )*};
}

macro_rules! spatial {
    ($($V:ident $Rotation:ident),*) => {$(
        impl Cross for $V {
            #[inline]
            fn cross_of(a: &Self, b: &Self) -> Self {
                a.cross(*b)
            }
        }

        products!(Multiply::multiply * [] $Rotation, $V => $V;);
    )*};
}

/// Everything above, for one version of glam.
macro_rules! version {
    ($glam:ident) => {
        const _: () = {
            use $glam::{DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, DVec4};
            use $glam::{Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A, Vec4};

    vectors!(f32: Vec2 2, Vec3 3, Vec3A 3, Vec4 4);
    vectors!(f64: DVec2 2, DVec3 3, DVec4 4);
    matrices!(f32: Mat2 Vec2 2, Mat3 Vec3 3, Mat3A Vec3A 3, Mat4 Vec4 4);
    matrices!(f64: DMat2 DVec2 2, DMat3 DVec3 3, DMat4 DVec4 4);
    spatial!(Vec3 Quat, Vec3A Quat, DVec3 DQuat);
    plain_factor!([] Quat);
    plain_factor!([] DQuat);
        };
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam-033")]
version!(glam_033);
