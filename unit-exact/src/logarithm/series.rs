//! The power of ten and the logarithm, over one decade.

use super::Pair;

const LN_10: Pair = Pair { high: core::f64::consts::LN_10, low: -2.1707562233822494e-16 };

/// How far a series is carried.
#[derive(Clone, Copy)]
pub enum Precision {
    /// Far enough that rounding to an `f64` is nearly all of the error.
    Float,
    /// To about 31 digits.
    Full,
}

/// 1/0!, 1/1!, 1/2! and so on.
const EXPONENTIAL: [Pair; 32] = {
    let (mut terms, mut n) = ([Pair::ONE; 32], 1);
    while n < terms.len() {
        terms[n] = terms[n - 1].over(Pair::of(n as f64));
        n += 1;
    }
    terms
};

/// 1/1, 1/3, 1/5 and so on.
const AREA_TANGENT: [Pair; 60] = {
    let (mut terms, mut n) = ([Pair::ONE; 60], 1);
    while n < terms.len() {
        terms[n] = Pair::ONE.over(Pair::of((2 * n + 1) as f64));
        n += 1;
    }
    terms
};

/// `10^x`, for an `x` from -1/2 to 1/2. It is exact at zero.
#[inline]
pub const fn ten_to(x: Pair, precision: Precision) -> Pair {
    let (count, careful) = match precision {
        Precision::Float => (22, 5),
        Precision::Full => (EXPONENTIAL.len(), EXPONENTIAL.len()),
    };
    polynomial(&EXPONENTIAL, count, careful, x.times(LN_10))
}

/// `log10(1 + x)`, for a `1 + x` from 0.31 to 3.2. It is exact at zero.
#[inline]
pub const fn log10_of_one_plus(x: Pair, precision: Precision) -> Pair {
    let (count, careful) = match precision {
        Precision::Float => (32, 3),
        Precision::Full => (AREA_TANGENT.len(), AREA_TANGENT.len()),
    };
    // ln(1 + x) = 2 (s + s³/3 + s⁵/5 + ...), where s = x / (2 + x).
    let s = x.over(x.plus(Pair::of(2.0)));
    let half_ln = s.times(polynomial(&AREA_TANGENT, count, careful, s.times(s)));
    half_ln.times(const { Pair::of(2.0).over(LN_10) })
}

/// The polynomial of the first `count` terms. Those after the first `careful` are so small that
/// plain floats will do for them.
#[inline]
const fn polynomial(terms: &[Pair], count: usize, careful: usize, x: Pair) -> Pair {
    let (mut sum, mut n) = (Pair::of(0.0), count);
    while n > careful {
        n -= 1;
        sum.high = sum.high * x.high + terms[n].high;
    }
    while n > 0 {
        n -= 1;
        sum = sum.times(x).plus(terms[n]);
    }
    sum
}
