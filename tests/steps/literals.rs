//! One literal is a float or a count, as its place asks.

use units::{Qty, Rounding, Voltage, qty, unit};

type Millivolts = Qty![mV, u16];

#[test]
fn constants_are_exact() {
    const LIMIT: Millivolts = qty!(7.7 V);
    const ROOM: Qty![0.01 degC, i16] = qty!(77 degF);
    const RAW: u16 = <Qty![50 mV, u16]>::new(LIMIT.count() / 50).count();
    assert_eq!((LIMIT.count(), ROOM.count(), RAW), (7700, 2500, 154));
}

#[test]
fn counts_of_every_kind_of_step() {
    macro_rules! counts {
        ($([$($step:tt)*] $literal:tt $count:expr;)*) => {$(
            let steps: Qty![$($step)*] = qty! $literal;
            assert_eq!(steps.count(), $count);
        )*};
    }
    counts! {
        [V, i8] (-128 V) -128;
        [V, u8] (-0 V) 0;
        [1/256 m, i16] (-1.5 m) -384;
        [1/3 s, usize] (2 min) 360;
        [1/4096 turn, u16] (90 degrees) 1024;
        [degree, isize] (1 pi rad) 180;
        [0.1 %, u16] (0.5) 500;
        [1, u8] (2 dozen) 24;
        [oz, u32] (2 lb) 32;
        [mm, i32] (5 ft + 1 m) 2524;
        [inch, u8] (5 ft 2 in) 62;
        [rpm, i32] (1 turn/s) 60;
        [psig, i16] (1 atm) 0;
        [mW, u16] (20 dBm) 100;
        [0.5 dB, i8] (-3 dB) -6;
        [eV, u64] (2 MeV) 2_000_000;
        [nm, u64] (18446744073709551615 nm) u64::MAX;
        [m, u128] (340282366920938463463374607431768211455 m) u128::MAX;
        [nm, u128] (340282366920938463463374607431768211453 nm) u128::MAX - 2;
        [m, i128] (-170141183460469231731687303715884105728 m) i128::MIN;
        [kg*m^2/s^5, i64] (3 W/s^2) 3;
        [qm^2, u8] (7 qm^2) 7;
        [Qm^2, u8] (7 Qm^2) 7;
        // These lie on both sides of the sizes at which a literal needs big numbers.
        [1/9223372036854775807 m, u128] (9223372036854775807 m) (i64::MAX as u128).pow(2);
        [1/9223372036854775808 m, u128] (9223372036854775808 m) 1 << 126;
        [1/4000000000000 degC, i128] (4e12 K) (400_000_000_000_000 - 27_315) * 40_000_000_000;
        [0.01 degC, i64] (4398046511103 K) 439_804_651_110_300 - 27_315;
        [0.01 degC, i64] (4398046511104 K) 439_804_651_110_400 - 27_315;
        [0.01 degF, i16] (-40 degC) -4000;
        [0.01 deg, i32] (-1.25 turn) -45_000;
    }
}

#[test]
fn each_place_gives_its_type() {
    struct Limits {
        low: Millivolts,
        high: Option<Millivolts>,
    }
    fn choose(is_high: bool, low: Millivolts) -> Millivolts {
        if is_high { qty!(5 V) } else { low }
    }
    let limits = Limits { low: qty!(3 V), high: Some(qty!(4.2 V)) };
    let list: [Millivolts; 2] = [qty!(1 V), qty!(2 V)];
    assert_eq!(limits.high.map(|high| (high - limits.low).count()), Some(1200));
    assert_eq!((choose(true, list[0]).count(), choose(false, qty!(2 V))), (5000, list[1]));
    let low = limits.low;
    assert_eq!(qty!(low + 1 V).count(), 4000);
    assert!(qty!(low < 3.1 V));
}

#[test]
fn floats_keep_their_inference() {
    const SINGLE: Voltage<f32> = qty!(7.7 V);
    let free = qty!(7.7 V);
    assert_eq!((0.5 * free).get(unit!(V)).to_bits(), 3.85_f64.to_bits());
    assert_eq!((SINGLE + qty!(1 V)).into_base().to_bits(), (7.7_f32 + 1.0).to_bits());
    assert_eq!(qty!(1 pi V).rounded(Rounding::Down), Some(Millivolts::new(3141)));
}

#[test]
fn a_whole_number_in_the_macro_scales_a_count() {
    let p = <Qty![mV, i16]>::new(150);
    let scaled =
        [qty!(p * 2), qty!(2 * p), qty!(p * -2), qty!(2 * 3 * p * (1 + 1)), qty!(p * 2 + 5 mV)];
    assert_eq!(scaled.map(|steps| steps.count()), [300, 300, -300, 1800, 305]);
    assert_eq!(qty!((p + 5 mV) * 2).count(), 310);
    assert_eq!(qty!(p / 2).exactly(), Some(<Qty![mV, u8]>::new(75)));
}

#[test]
fn a_whole_number_is_a_float_beside_anything_else() {
    const SIDE: f64 = 3.0;
    const HALF: f64 = qty!(SIDE / 2);
    let (double, single, open) = (|x| qty!(x * 2), qty!(1f32 m), 0.5);
    assert_eq!((HALF, double(single)), (1.5, qty!(2f32 m)));
    assert_eq!(qty!(open * single * 3).into_base(), 1.5);
    assert_eq!(qty!(2 * &single).into_base(), 2.0);
}
