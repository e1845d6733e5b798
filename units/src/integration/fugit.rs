//! The durations and rates of `fugit` as counts of steps.

use crate::dim;
use crate::steps::convert::{Source, Target, check_widening, widened};
use crate::steps::exact::formula::Scale;
use crate::steps::exact::plan::{Conversion, Counts};
use crate::steps::integer::{Bounds, Count, Primitive};
use crate::steps::{AnyStep, Integer, Stepped, Steps};
use crate::typelevel::rules::Like;
use unit_exact::Rational;

macro_rules! counted {
    ($($Type:ident<$integer:ident> $Dimension:ident $new:ident $count:ident;)*) => {$(
        impl<const N: u32, const M: u32> Source for fugit::$Type<$integer, N, M> {
            const SCALE: Scale = {
                assert!(N > 0 && M > 0, "the fraction of a `fugit` type cannot have a zero in it");
                Scale::new(Rational::ratio(N as u128, M as u128), Rational::ZERO)
            };
            const BOUNDS: Counts<Bounds> = Counts::within($integer::BOUNDS);

            #[inline]
            fn counts(this: &Self) -> Counts {
                Counts::one($integer::count(this.$count()))
            }
        }

        impl<const N: u32, const M: u32> Target for fugit::$Type<$integer, N, M> {
            #[inline]
            fn from_count(count: Count) -> Self {
                Self::$new($integer::wrapped(count.bits))
            }
        }

        impl<D: Like<dim::$Dimension>, const N: u32, const M: u32> Stepped<D> for fugit::$Type<$integer, N, M> {}

        counted!(@from $Dimension fugit::$Type<$integer, N, M>, Steps<D, I, S>);
        counted!(@from $Dimension Steps<D, I, S>, fugit::$Type<$integer, N, M>);
    )*};
    (@from $Dimension:ident $From:ty, $To:ty) => {
        /// As [`Steps::widen`]: the build fails unless every value fits exactly.
        impl<D: Like<dim::$Dimension>, I: Integer, S: AnyStep, const N: u32, const M: u32> From<$From> for $To {
            #[inline]
            fn from(value: $From) -> Self {
                const { check_widening(Conversion::<$From, Self>::PLAN) };
                widened(&value)
            }
        }
    };
}

counted! {
    Duration<u32> Time from_ticks ticks;
    Duration<u64> Time from_ticks ticks;
    Rate<u32> Frequency from_raw raw;
    Rate<u64> Frequency from_raw raw;
}
