//! Conversions, products and quotients against big-rational arithmetic.

use crate::oracle::{ROUNDINGS, Scale, Whole, count, exact, samples};
use crate::scale;
use num_traits::Zero;
use std::time::Duration;
use units::steps::{AnyStep, ConversionError, Stepped, Steps};
use units::{Qty, Rounding, qty};

#[track_caller]
fn converts<D, I: Whole, S: AnyStep, J: Whole, T: AnyStep>(
    counts: impl Iterator<Item = I>,
    from: &Scale<D, I, S>,
    to: &Scale<D, J, T>,
) where
    Steps<D, J, T>: Stepped<D>,
{
    for count in counts {
        let value = (from.make)(count);
        to.check(&to.steps(&from.value(count)), |rounding| match rounding {
            Some(rounding) => value.rounded(rounding),
            None => value.exactly(),
        });
    }
}

#[test]
fn every_u8_and_i8() {
    let (all, signed) = (|| 0..=u8::MAX, || i8::MIN..=i8::MAX);
    converts(all(), &scale!([50 mV, u8] "0.05"), &scale!([20 mV, u8] "0.02"));
    converts(all(), &scale!([inch, u8] "0.0254"), &scale!([cm, i8] "0.01"));
    converts(all(), &scale!([1/256 turn, u8] "360/256"), &scale!([degree, u16] "1"));
    converts(all(), &scale!([K, u8] "1"), &scale!([0.5 degC, i8] "0.5" "273.15"));
    converts(signed(), &scale!([mV, i8] "0.001"), &scale!([2 mV, u8] "0.002"));
    converts(signed(), &scale!([km/h, i8] "5/18"), &scale!([mph, i8] "0.44704"));
    converts(signed(), &scale!([degC, i8] "1" "273.15"), &scale!([degF, i8] "5/9" "459.67*5/9"));
    converts(signed(), &scale!([1/128, i8] "1/128"), &scale!([%, i8] "0.01"));
}

#[test]
fn every_u16_of_millivolts() {
    converts(0..=u16::MAX, &scale!([mV, u16] "0.001"), &scale!([0.1 V, u8] "0.1"));
}

#[test]
fn every_u16_of_an_angle() {
    converts(0..=u16::MAX, &scale!([1/4096 turn, u16] "360/4096"), &scale!([0.1 deg, u16] "0.1"));
}

#[test]
fn every_u16_of_a_temperature() {
    let fahrenheit = scale!([0.1 degF, i16] "5/90" "459.67*5/9");
    converts(0..=u16::MAX, &scale!([0.02 K, u16] "0.02"), &fahrenheit);
}

/// Between them these need each width of intermediate, up to the big numbers.
#[test]
fn seeded_counts_of_every_integer() {
    macro_rules! both_ways {
        ($($a:expr, $b:expr;)*) => {$(
            converts(samples(1, 300), &$a, &$b);
            converts(samples(2, 300), &$b, &$a);
        )*};
    }
    both_ways! {
        scale!([s, u16] "1"), scale!([us, u32] "1e-6");
        scale!([1/32768 s, u32] "1/32768"), scale!([ms, i32] "0.001");
        scale!([ns, u64] "1e-9"), scale!([1/48 us, u64] "1e-6/48");
        scale!([ft, i64] "0.3048"), scale!([mm, isize] "0.001");
        scale!([1/65536 m, i32] "1/65536"), scale!([mile, usize] "1609.344");
        scale!([lb, u128] "0.45359237"), scale!([g, i128] "0.001");
        scale!([m, u128] "1"), scale!([m, i128] "1");
        scale!([m, i64] "1"), scale!([m, u32] "1");
        scale!([1/16 degC, i16] "1/16" "273.15"), scale!([mK, u32] "0.001");
        scale!([degF, i128] "5/9" "459.67*5/9"), scale!([0.01 degC, i64] "0.01" "273.15");
        scale!([eV, u128] "1.602176634e-19"), scale!([kWh, i16] "3.6e6");
        scale!([qm, i128] "1e-30"), scale!([Qm, i8] "1e30");
        scale!([psig, i16] "0.45359237*9.80665/0.00064516" "101325"), scale!([hPa, u32] "100");
        scale!([deg, i32] "3.141592653589793238462643383279502884197/180"), scale!([mrad, i32] "0.001");
    }
}

/// Tries every pair of some samples of two scales.
macro_rules! operation {
    ($a:expr, $op:tt, $b:expr => $to:expr) => {{
        let (a, b, to) = ($a, $b, $to);
        for (x, y) in samples(3, 30).flat_map(|x| samples(4, 30).map(move |y| (x, y))) {
            let result = (a.make)(x) $op (b.make)(y);
            let convert = |rounding| match rounding {
                Some(rounding) => result.rounded(rounding),
                None => result.exactly(),
            };
            if stringify!($op) == "/" && b.value(y).is_zero() {
                assert_eq!((convert(None), convert(Some(Rounding::Up))), (None, None));
            } else {
                to.check(&to.steps(&(a.value(x) $op b.value(y))), convert);
            }
        }
    }};
}

#[test]
fn products_round_once() {
    operation!(scale!([50 mV, u16] "0.05"), *, scale!([10 mA, u16] "0.01") => scale!([mW, u32] "0.001"));
    operation!(scale!([mV, i8] "0.001"), *, scale!([A, u8] "1") => scale!([10 mW, i8] "0.01"));
    operation!(scale!([mA, i32] "0.001"), *, scale!([ms, i32] "0.001") => scale!([mAh, i32] "3.6"));
    operation!(scale!([m, i64] "1"), *, scale!([m, i64] "1") => scale!([m^2, i128] "1"));
    operation!(scale!([nm, u128] "1e-9"), *, scale!([nm, i128] "1e-9") => scale!([km^2, i128] "1e6"));
}

#[test]
fn quotients_round_once() {
    operation!(scale!([mm, u32] "0.001"), /, scale!([ms, u16] "0.001") => scale!([0.1 km/h, u16] "1/36"));
    operation!(scale!([V, i32] "1"), /, scale!([A, i32] "1") => scale!([ohm, i64] "1"));
    operation!(scale!([V, u8] "1"), /, scale!([mA, i8] "0.001") => scale!([ohm, i16] "1"));
    operation!(scale!([J, i128] "1"), /, scale!([h, i128] "3600") => scale!([mW, i128] "0.001"));
}

#[test]
fn a_product_or_a_quotient_converts_to_a_unit_with_an_offset() {
    let (pascals, bars) = (|| scale!([Pa, i32] "1"), || scale!([0.001 barg, i32] "100" "101325"));
    operation!(pascals(), *, scale!([%, u8] "0.01") => bars());
    operation!(scale!([kN, u16] "1000"), /, scale!([cm^2, u8] "1e-4") => bars());
    operation!(scale!([N, u8] "1"), /, scale!([m^2, u32] "1") => bars());
    operation!(scale!([N, i64] "1"), /, scale!([mm^2, i64] "1e-6") => bars());
    operation!(scale!([N, i128] "1"), /, scale!([mm^2, i128] "1e-6") => bars());
}

#[test]
fn division_by_an_integer_for_every_i8() {
    for (a, b) in (i8::MIN..=i8::MAX).flat_map(|a| [-128, -7, -2, -1, 2, 3, 127].map(|b| (a, b))) {
        let value = <Qty![mV, i8]>::new(a);
        for rounding in ROUNDINGS {
            let right = count(&(exact(a) / exact(b)), Some(rounding)).map(Steps::new);
            assert_eq!(value.div_rounded(b, rounding), right);
            assert_eq!((value / b).rounded::<Qty![mV, i8]>(rounding), right);
        }
        assert_eq!(value.div_rounded(0, Rounding::Down), None);
    }
}

#[test]
fn widening_reaches_the_ends_of_the_range() {
    let most: Qty![uV, u32] = <Qty![mV, u16]>::MAX.widen();
    let least: Qty![0.01 degF, i16] = <Qty![degC, i8]>::MIN.widen();
    let product: Qty![uW, i32] = (<Qty![mV, u16]>::MAX * <Qty![mA, i16]>::MIN).widen();
    let turn: Qty![1/32 deg, u16] = <Qty![1/256 turn, u8]>::MAX.widen();
    assert_eq!((most.count(), least.count()), (65_535_000, -19_840));
    assert_eq!((product.count(), turn.count()), (65_535 * -32_768, 255 * 45));
}

#[test]
fn a_time_that_would_overflow_is_none() {
    let long: Qty![s, u16] = qty!(9000 s);
    assert_eq!(long.exactly::<Qty![us, u32]>(), None);
    assert_eq!(long.widen::<Qty![us, u64]>().count(), 9_000_000_000);
}

#[test]
fn durations() {
    type Ticks = Qty![1/32768 s, i64];
    let wait: Duration = <Qty![ms, u32]>::new(1500).widen();
    assert_eq!(wait, Duration::from_millis(1500));
    assert_eq!(Ticks::try_from(wait), Ok(Ticks::new(49_152)));
    assert_eq!(Duration::try_from(Ticks::new(64)), Ok(Duration::from_nanos(1_953_125)));
    assert_eq!(Ticks::new(1).rounded(Rounding::Up), Some(Duration::from_nanos(30_518)));
    assert_eq!(Ticks::rounded_from(Duration::from_millis(1), Rounding::Down), Some(Ticks::new(32)));

    let refused: [Result<_, ConversionError>; 3] =
        [Ticks::new(1).try_into(), Ticks::new(-64).try_into(), <Qty![h, u64]>::MAX.try_into()];
    assert_eq!(refused.map(Result::ok), [None::<Duration>; 3]);
    let error = Ticks::try_from(Duration::from_millis(1)).unwrap_err();
    assert!(error.to_string().contains("between two steps"), "{error}");

    let longest = <Qty![ns, u128]>::exactly_from(Duration::MAX).unwrap();
    assert_eq!(longest.exactly(), Some(Duration::MAX));
    assert_eq!((longest + qty!(1 ns)).exactly::<Duration>(), None);
}
