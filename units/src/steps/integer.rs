//! The primitive integers behind one trait.

use core::fmt::{Debug, Display};
use core::hash::Hash;
use unit_exact::Signed;

/// A primitive integer: the bound for code that works with any count. The trait is sealed.
#[diagnostic::on_unimplemented(message = "expected a primitive integer, found `{Self}`")]
pub trait Integer: Primitive + Hash + Debug + Display + Default + Send + Sync + 'static {}

/// A value of any primitive integer.
#[derive(Clone, Copy)]
pub struct Count {
    pub(crate) is_negative: bool,
    /// The lowest 128 bits, in two's complement.
    pub(crate) bits: u128,
}

impl Count {
    pub(crate) const ONE: Self = Self::new(false, 1);

    pub(crate) const fn new(is_negative: bool, size: u128) -> Self {
        let bits = if is_negative { size.wrapping_neg() } else { size };
        Self { is_negative: is_negative && size != 0, bits }
    }

    #[inline(always)]
    pub(crate) const fn size(self) -> u128 {
        if self.is_negative { self.bits.wrapping_neg() } else { self.bits }
    }
}

/// How far a count may be from zero, on either side.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub(crate) below: u128,
    pub(crate) above: u128,
}

impl Bounds {
    /// For a factor that is always one.
    pub(crate) const ONE: Self = Self { below: 0, above: 1 };
    pub(crate) const ANY: Self = Self { below: i128::MIN.unsigned_abs(), above: u128::MAX };

    pub(crate) const fn farthest(self) -> u128 {
        if self.below > self.above { self.below } else { self.above }
    }

    #[inline(always)]
    pub(crate) const fn hold(self, count: Count) -> bool {
        if count.is_negative {
            self.below > 0 && count.bits >= self.below.wrapping_neg()
        } else {
            count.bits <= self.above
        }
    }

    /// `whole` as a count, if it is within these bounds.
    pub(crate) const fn admit(self, whole: &Signed) -> Option<Count> {
        let Some(size) = whole.size.to_u128() else { return None };
        let count = Count::new(whole.is_negative, size);
        if self.hold(count) { Some(count) } else { None }
    }
}

/// Passes on the methods of two integers that [`Primitive`] has too, with their results.
macro_rules! with_operations {
    ($then:ident) => {
        $then! {
            checked_add Option<Self>, checked_sub Option<Self>, checked_mul Option<Self>,
            checked_div Option<Self>, saturating_add Self, saturating_sub Self, saturating_mul Self,
            wrapping_add Self, wrapping_sub Self, wrapping_mul Self, wrapping_rem Self,
            wrapping_rem_euclid Self, midpoint Self
        }
    };
}

macro_rules! declare {
    ($($name:ident $Output:ty),*) => {$(
        fn $name(a: Self, b: Self) -> $Output;
    )*};
}

macro_rules! define {
    ($($name:ident $Output:ty),*) => {$(
        #[inline(always)]
        #[track_caller]
        fn $name(a: Self, b: Self) -> $Output {
            a.$name(b)
        }
    )*};
}

/// What this crate needs of an [`Integer`]. No other crate can name it.
pub trait Primitive: Copy + Ord {
    const NAME: &'static str;
    const BOUNDS: Bounds;
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;

    fn count(this: Self) -> Count;
    /// The integer with the lowest of these bits.
    fn wrapped(bits: u128) -> Self;

    with_operations!(declare);
}

/// Passes on the primitive integers.
macro_rules! with_integers {
    ($then:ident) => {
        $then!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}

pub(super) use with_integers;

macro_rules! integers {
    ($($integer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $integer {}

        impl Primitive for $integer {
            const NAME: &'static str = stringify!($integer);
            const BOUNDS: Bounds =
                Bounds { below: (Self::MIN as i128).unsigned_abs(), above: Self::MAX as u128 };
            const ZERO: Self = 0;
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;

            #[inline(always)]
            fn count(this: Self) -> Count {
                Count { is_negative: this < Self::ZERO, bits: this as u128 }
            }

            #[inline(always)]
            fn wrapped(bits: u128) -> Self {
                bits as Self
            }

            with_operations!(define);
        }
    )*};
}

with_integers!(integers);
