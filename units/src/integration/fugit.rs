//! The durations and rates of `fugit` as counts of steps.

use crate::dim;
use crate::steps::convert::{Source, Target, check_widening, widened};
use crate::steps::exact::formula::Scale;
use crate::steps::exact::plan::{Conversion, Counts};
use crate::steps::integer::{Bounds, Count, Primitive};
use crate::steps::{AnyStep, Integer, Stepped, Steps};
use crate::typelevel::rules::Like;
use unit_exact::Rational;

/// The impls for one version, whose fractions are of the type `$Whole`.
macro_rules! counted {
    ($fugit:ident $Whole:ident: $($Type:ident<$integer:ident> $Dimension:ident $new:ident $count:ident;)*) => {$(
        impl<const N: $Whole, const M: $Whole> Source for $fugit::$Type<$integer, N, M> {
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

        impl<const N: $Whole, const M: $Whole> Target for $fugit::$Type<$integer, N, M> {
            #[inline]
            fn from_count(count: Count) -> Self {
                Self::$new($integer::wrapped(count.bits))
            }
        }

        impl<D: Like<dim::$Dimension>, const N: $Whole, const M: $Whole> Stepped<D> for $fugit::$Type<$integer, N, M> {}

        counted!(@from $Whole $Dimension $fugit::$Type<$integer, N, M>, Steps<D, I, S>);
        counted!(@from $Whole $Dimension Steps<D, I, S>, $fugit::$Type<$integer, N, M>);
    )*};
    (@from $Whole:ident $Dimension:ident $From:ty, $To:ty) => {
        /// As [`Steps::widen`]: the build fails unless every value fits exactly. This needs the feature
        /// `fugit` or `fugit-06`.
        impl<D: Like<dim::$Dimension>, I: Integer, S: AnyStep, const N: $Whole, const M: $Whole> From<$From> for $To {
            #[inline]
            fn from(value: $From) -> Self {
                const { check_widening(Conversion::<$From, Self>::PLAN) };
                widened(&value)
            }
        }
    };
}

#[cfg(feature = "fugit")]
counted! {
    fugit u32:
    Duration<u32> Time from_ticks ticks;
    Duration<u64> Time from_ticks ticks;
    Rate<u32> Frequency from_raw raw;
    Rate<u64> Frequency from_raw raw;
}

#[cfg(feature = "fugit-06")]
counted! {
    fugit_06 u64:
    Duration<u32> Time from_ticks as_ticks;
    Duration<u64> Time from_ticks as_ticks;
    Rate<u32> Frequency from_raw to_raw;
    Rate<u64> Frequency from_raw to_raw;
}
