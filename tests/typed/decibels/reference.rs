//! Powers of ten to about 90 digits, in whole numbers alone.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use std::sync::LazyLock;

/// The bits after the point.
const POINT: usize = 320;

/// ln 10 = 2 artanh(9/11).
static LN_10: LazyLock<BigInt> = LazyLock::new(|| {
    let (mut sum, mut power, mut odd) =
        (BigInt::zero(), (BigInt::from(9) << POINT) / 11_u32, 1_u32);
    while !power.is_zero() {
        sum += &power / odd;
        (power, odd) = (power * 81 / 121, odd + 2);
    }
    sum * 2
});

pub fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).expect("a finite number")
}

pub fn ten_to(exponent: &BigRational) -> BigRational {
    let (whole, rest) = (exponent.floor(), exponent - exponent.floor());
    let x = &*LN_10 * rest.numer() / rest.denom();
    let (mut sum, mut term, mut count) = (BigInt::zero(), BigInt::one() << POINT, 0_u32);
    while !term.is_zero() {
        sum += &term;
        count += 1;
        term = ((term * &x) >> POINT) / count;
    }
    BigRational::new_raw(sum, BigInt::one() << POINT) * exact(10.0).pow(whole.to_i32().unwrap())
}
