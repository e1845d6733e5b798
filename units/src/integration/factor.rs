//! Products for the values of other crates, inside a quantity and beside one.

/// Lets quantities of each pair of types be multiplied or divided, with the types' own operator.
#[cfg(any(feature = "glam", feature = "glam-033", feature = "num-complex"))]
macro_rules! products {
    ($Trait:ident::$method:ident $op:tt $generics:tt $($A:ty, $B:ty => $Output:ty;)*) => {
        $($crate::integration::factor::products!(@one $Trait $method $op $generics $A, $B, $Output);)*
    };
    (@one $Trait:ident $method:ident $op:tt [$($generics:tt)*] $A:ty, $B:ty, $Output:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::number::value::$Trait<$B> for $A {
            type Output = $Output;

            #[inline]
            fn $method(a: Self, b: $B) -> $Output {
                a $op b
            }
        }
    };
}

/// Lets a quantity of `$T` be multiplied and divided by one of its float `$S`.
macro_rules! scalar_products {
    ($generics:tt $T:ty, $S:ty) => {
        $crate::integration::factor::scalar_products!(@one $generics Multiply::multiply(many: $T, one: $S) -> $T, many, |x| x * one);
        $crate::integration::factor::scalar_products!(@one $generics Multiply::multiply(one: $S, many: $T) -> $T, many, |x| one * x);
        $crate::integration::factor::scalar_products!(@one $generics Divide::divide(many: $T, one: $S) -> $T, many, |x| x / one);
    };
    (@one [$($generics:tt)*] $Trait:ident::$method:ident($a:ident: $A:ty, $b:ident: $B:ty) -> $T:ty, $many:ident, $each:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::number::value::$Trait<$B> for $A {
            type Output = $T;

            #[inline]
            fn $method($a: Self, $b: $B) -> $T {
                let mut result = $many;
                $crate::number::Numeric::update_each(&mut result, $each);
                result
            }
        }
    };
}

/// Lets a rotation `$X` stand on either side of a matrix `$M`. `$matrix` makes one of it.
#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
macro_rules! rotation_products {
    ([$($generics:tt)*] $X:ty, $M:ty, $matrix:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::number::value::Multiply<$M> for $X {
            type Output = $M;

            #[inline]
            fn multiply(rotation: Self, matrix: $M) -> $M {
                $matrix(rotation) * matrix
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::number::value::Multiply<$X> for $M {
            type Output = $M;

            #[inline]
            fn multiply(matrix: Self, rotation: $X) -> $M {
                matrix * $matrix(rotation)
            }
        }
    };
}

/// Lets a `$X` with no unit, such as a direction or a rotation, be a factor on either side of any
/// quantity whose value it has a product with.
macro_rules! plain_factor {
    ([$($generics:tt)*] $X:ty) => {
        $crate::integration::factor::plain_factor!(@one [$($generics)*] $X, $X, $crate::Quantity<D, T>);
    };
    // With references too, for a type that may not be `Copy`.
    (& $generics:tt $X:ty) => {
        $crate::integration::factor::plain_factor!($generics $X);
        $crate::integration::factor::plain_factor!(@one $generics $X, &$X, $crate::Quantity<D, T>);
        $crate::integration::factor::plain_factor!(@one $generics $X, $X, &$crate::Quantity<D, T>);
        $crate::integration::factor::plain_factor!(@one $generics $X, &$X, &$crate::Quantity<D, T>);
    };
    (@one $generics:tt $X:ty, $Plain:ty, $Q:ty) => {
        $crate::integration::factor::plain_factor!(@op $generics $X, $Plain, $Q, Mul::mul, Multiply::multiply, D);
        $crate::integration::factor::plain_factor!(@op $generics $X, $Plain, $Q, Div::div, Divide::divide, $crate::Inverse<D>);
    };
    (@op [$($generics:tt)*] $X:ty, $Plain:ty, $Q:ty, $Op:ident::$op:ident, $Trait:ident::$method:ident, $Flipped:ty) => {
        #[diagnostic::do_not_recommend]
        impl<D: $crate::AnyDimension, T: Clone, $($generics)*> core::ops::$Op<$Q> for $Plain
        where
            $X: $crate::number::value::$Trait<T>,
        {
            type Output = $crate::Quantity<$Flipped, <$X as $crate::number::value::$Trait<T>>::Output>;

            #[inline]
            fn $op(self, quantity: $Q) -> Self::Output {
                let plain = $crate::integration::factor::Plain::<$X>::plain(self);
                let base = $crate::integration::factor::Plain::<$crate::Quantity<D, T>>::plain(quantity).into_base();
                $crate::Quantity::from_base($crate::number::value::$Trait::$method(plain, base))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: $crate::AnyDimension, T: Clone, $($generics)*> core::ops::$Op<$Plain> for $Q
        where
            T: $crate::number::value::$Trait<$X>,
        {
            type Output = $crate::Quantity<D, <T as $crate::number::value::$Trait<$X>>::Output>;

            #[inline]
            fn $op(self, plain: $Plain) -> Self::Output {
                let plain = $crate::integration::factor::Plain::<$X>::plain(plain);
                let base = $crate::integration::factor::Plain::<$crate::Quantity<D, T>>::plain(self).into_base();
                $crate::Quantity::from_base($crate::number::value::$Trait::$method(base, plain))
            }
        }
    };
}

#[cfg(any(feature = "glam", feature = "glam-033", feature = "num-complex"))]
pub(super) use products;
#[cfg(any(feature = "glam", feature = "glam-033", feature = "nalgebra"))]
pub(super) use rotation_products;
pub(super) use {plain_factor, scalar_products};

/// An `X`, or a reference to one.
pub(super) trait Plain<X> {
    fn plain(self) -> X;
}

impl<X> Plain<X> for X {
    #[inline]
    fn plain(self) -> X {
        self
    }
}

impl<X: Clone> Plain<X> for &X {
    #[inline]
    fn plain(self) -> X {
        self.clone()
    }
}
