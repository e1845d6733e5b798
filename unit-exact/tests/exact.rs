//! The arithmetic against `num-bigint`, and the digits and the rounding against those of `std`.

use num_bigint::BigUint;
use num_integer::Integer;
use unit_exact::{Big, Decimal, FloatFormat, Fraction, Natural, POSITIONAL};

/// Limbs at the extremes are what exercise carries and the corrections in division.
fn random(rng: &mut fastrand::Rng) -> (Big, BigUint) {
    let (mut ours, mut theirs) = (Big::ZERO, BigUint::ZERO);
    for _ in 0..rng.usize(0..8) {
        let limb = [0, 1, u64::MAX, 1 << 63, rng.u64(..), rng.u64(..)][rng.usize(..6)];
        ours = ours.shifted(64).plus(&Big::new(limb.into()));
        theirs = (theirs << 64) + limb;
    }
    (ours, theirs)
}

#[test]
fn both_kinds_of_whole_number_agree_with_num_bigint() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let same = |big: Big, natural: Natural, theirs: BigUint| {
        assert_eq!(Natural::from(big).to_string(), theirs.to_string());
        assert_eq!(natural.to_string(), theirs.to_string());
        assert_eq!((u64::from(big.bits()), natural.bits()), (theirs.bits(), theirs.bits()));
    };
    for _ in 0..3000 {
        let ((a, their_a), (b, their_b)) = (random(rng), random(rng));
        let (x, y, shift, power) =
            (Natural::from(a), Natural::from(b), rng.u32(..200), rng.u32(..5));
        assert_eq!([a.compare(&b), x.cmp(&y)], [their_a.cmp(&their_b); 2]);
        same(a.plus(&b), x.add(&y), &their_a + &their_b);
        same(a.times(&b), x.mul(&y), &their_a * &their_b);
        same(a.shifted(shift), x.shl(shift.into()), &their_a << shift);
        same(a.gcd(b), x.gcd(&y), their_a.gcd(&their_b));
        assert_eq!(x.pow(power).to_string(), their_a.pow(power).to_string());
        if x >= y {
            same(a.minus(&b), x.sub(&y), &their_a - &their_b);
        }
        if !b.is_zero() {
            same(a.div_rem(&b).0, x.div_rem(&y).0, &their_a / &their_b);
            same(a.div_rem(&b).1, x.div_rem(&y).1, &their_a % &their_b);
        }
    }
}

#[test]
fn decimal_text_rounds_to_the_float_that_std_reads() {
    let rng = &mut fastrand::Rng::with_seed(2);
    for _ in 0..2000 {
        let (whole, zeros) = (rng.u128(..) >> rng.u32(..128) >> rng.u32(..64), rng.usize(..60));
        let text = format!("-{whole}.{}{}1", "0".repeat(zeros), rng.u64(..));
        let fraction = Fraction::read(&text).unwrap();
        let (double, single): (f64, f32) = (text.parse().unwrap(), text.parse().unwrap());
        assert_eq!(FloatFormat::DOUBLE.nearest(&fraction), double.to_bits(), "{text}");
        assert_eq!(FloatFormat::SINGLE.nearest(&fraction), single.to_bits().into(), "{text}");
        let mut written = String::from("-");
        fraction.write_size(&mut written, None).unwrap();
        assert_eq!(written, text);
    }
}

#[test]
fn a_float_is_written_as_std_writes_it_in_the_notation_for_its_size() {
    let rng = &mut fastrand::Rng::with_seed(3);
    let edges = [POSITIONAL.start, POSITIONAL.end].map(|edge| [edge, edge.next_down()]).concat();
    let spread = (0..2000).map(|_| rng.f64() * 10f64.powi(rng.i32(-20..25)));
    for size in spread.chain(edges).chain([0.0, 1200.0, 5e-324, f64::MAX]) {
        let written = |scientific| {
            let mut text = String::new();
            Decimal::shortest(size).unwrap().write(&mut text, scientific).unwrap();
            text
        };
        let is_plain = size == 0.0 || POSITIONAL.contains(&size);
        assert_eq!(written(false), if is_plain { format!("{size}") } else { format!("{size:e}") });
        assert_eq!(written(true), format!("{size:e}"));
    }
    assert_eq!([f64::NAN, f64::NEG_INFINITY].map(Decimal::shortest), [None; 2]);
}
