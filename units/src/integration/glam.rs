//! The vectors and matrices of glam inside a quantity.

use super::factor::{plain_factor, products, rotation_products, scalar_products};
use crate::number::value::sealed::Sealed;
use crate::number::value::{
    ConstZero, Cross, Fixed, Layout, Numeric, NumericVector, Printable, Storable, WriteNumber,
    write_list,
};
use crate::number::{is_sound_inverse, size_of_terms};
use crate::quantity::{Quantity, plain_partner, scaling};
use crate::typelevel::dimension::{AnyDimension, Inverse};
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

        impl Fixed for $V {
            const LEN: usize = $len;
        }

        plain_partner!([] $V);
        #[cfg(feature = "nalgebra")]
        crate::state::leaf::vector_field!([] $V, $S, $len);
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

        /// These need the feature `glam` or `glam-033`.
        impl<D: AnyDimension> Quantity<D, $M> {
            /// One element.
            ///
            /// # Panics
            ///
            /// If the row or the column is past the end.
            #[inline]
            #[track_caller]
            pub fn element(&self, row: usize, column: usize) -> Quantity<D, $S> {
                Quantity::from_base(self.base.col(column)[row])
            }

            /// Replaces one element.
            ///
            /// # Panics
            ///
            /// If the row or the column is past the end.
            #[inline]
            #[track_caller]
            pub fn set_element(&mut self, row: usize, column: usize, element: Quantity<D, $S>) {
                self.base.col_mut(column)[row] = element.base;
            }

            /// The transpose.
            #[inline]
            pub fn transpose(&self) -> Self {
                Self::from_base(self.base.transpose())
            }

            /// The sum of the diagonal.
            #[inline]
            pub fn trace(&self) -> Quantity<D, $S> {
                (0..$len).map(|index| self.element(index, index)).sum()
            }

            /// The inverse, unless the matrix is singular, or so nearly that rounding decides the result.
            #[inline]
            pub fn try_inverse(&self) -> Option<Quantity<Inverse<D>, $M>> {
                // Scaled to about one, the determinant neither overflows nor vanishes.
                let size = self.base.to_cols_array().map(<$S>::abs).into_iter().fold(0.0, <$S>::max);
                let scaled = Numeric::over(self.base, size);
                let noise = size_of_terms($len, |row, column| scaled.col(column)[row]) * <$S>::EPSILON;
                let determinant = scaled.determinant().abs();
                let inverse = (determinant.is_normal() && determinant > 8.0 * noise).then(|| scaled.inverse())?;
                let pairs = scaled.to_cols_array().into_iter().zip(inverse.transpose().to_cols_array());
                is_sound_inverse(pairs).then(|| Quantity::from_base(Numeric::over(inverse, size)))
            }
        }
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

/// A quaternion on either side of a matrix, as its own matrix is.
macro_rules! rotations {
    ($($M:ident $Rotation:ident),*) => {$(
        rotation_products!([] $Rotation, $M, $M::from_quat);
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
    rotations!(Mat3 Quat, Mat3A Quat, DMat3 DQuat);
    plain_factor!([] Quat);
    plain_factor!([] DQuat);
        };
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam-033")]
version!(glam_033);
