//! Arrays of floats, element by element.

use super::sealed::Sealed;
use super::{
    ConstZero, Cross, Divide, Float, Layout, Multiply, Value, Vector, WriteNumber, write_list,
};
use core::array::from_fn;
use core::fmt;

impl<S: Float, const N: usize> Sealed for [S; N] {}

#[diagnostic::do_not_recommend]
impl<S: Float, const N: usize> Value for [S; N] {
    type Scalar = S;

    #[inline]
    fn zeroed() -> Self {
        Self::ZERO
    }

    #[inline]
    fn update_each(this: &mut Self, f: impl Fn(S) -> S) {
        this.iter_mut().for_each(|x| *x = f(*x));
    }

    #[inline]
    fn update_with(this: &mut Self, other: &Self, f: impl Fn(S, S) -> S) {
        (0..N).for_each(|i| this[i] = f(this[i], other[i]));
    }

    fn write_each(
        this: &Self,
        out: &mut dyn fmt::Write,
        number: WriteNumber<'_, S>,
    ) -> fmt::Result {
        write_list(out, *this, number)
    }

    fn layout() -> Layout {
        Layout::Tuple(N)
    }

    fn numbers(this: &Self) -> impl Iterator<Item = S> {
        this.iter().copied()
    }

    fn set_number(this: &mut Self, index: usize, number: S) {
        this[index] = number;
    }
}

impl<S: Float, const N: usize> ConstZero for [S; N] {
    const ZERO: Self = [S::ZERO; N];
}

impl<S: Float, const N: usize> Vector for [S; N] {
    #[inline]
    fn dot_of(a: &Self, b: &Self) -> S {
        S::sum_of((0..N).map(|i| a[i] * b[i]))
    }

    #[inline]
    #[track_caller]
    fn element(this: &Self, index: usize) -> S {
        this[index]
    }

    #[inline]
    #[track_caller]
    fn set_element(this: &mut Self, index: usize, value: S) {
        this[index] = value;
    }
}

impl<S: Float> Cross for [S; 3] {
    #[inline]
    fn cross_of(a: &Self, b: &Self) -> Self {
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
    }
}

macro_rules! products {
    ($S:ty, $Trait:ident::$method:ident $op:tt) => {
        products!($S, $Trait::$method, [$S; N], [$S; N], |a, b, i| a[i] $op b[i]);
        products!($S, $Trait::$method, [$S; N], $S, |a, b, i| a[i] $op b);
        products!($S, $Trait::$method, $S, [$S; N], |a, b, i| a $op b[i]);
    };
    ($S:ty, $Trait:ident::$method:ident, $A:ty, $B:ty, |$a:ident, $b:ident, $i:ident| $element:expr) => {
        #[diagnostic::do_not_recommend]
        impl<const N: usize> $Trait<$B> for $A {
            type Output = [$S; N];

            #[inline]
            fn $method($a: Self, $b: $B) -> [$S; N] {
                from_fn(|$i| $element)
            }
        }
    };
}

products!(f64, Multiply::multiply *);
products!(f64, Divide::divide /);
products!(f32, Multiply::multiply *);
products!(f32, Divide::divide /);

crate::quantity::scaling!([const N: usize] [f64; N], f64);
crate::quantity::scaling!([const N: usize] [f32; N], f32);
