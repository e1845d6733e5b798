//! Arithmetic on digits in base 2⁶⁴, the lowest first.
//!
//! Operands have no zero at the top. A result goes into limbs that start as zeros.

use core::cmp::Ordering;

/// How many limbs are left without the zeros at the top.
#[inline]
pub(super) const fn significant(limbs: &[u64]) -> usize {
    let mut len = limbs.len();
    while len > 0 && limbs[len - 1] == 0 {
        len -= 1;
    }
    len
}

#[inline]
pub(super) const fn to_u128(limbs: &[u64]) -> Option<u128> {
    match *limbs {
        [] => Some(0),
        [low] => Some(low as u128),
        [low, high] => Some((high as u128) << 64 | low as u128),
        _ => None,
    }
}

#[inline]
pub(super) const fn bits(limbs: &[u64]) -> u64 {
    match limbs {
        [] => 0,
        [.., top] => limbs.len() as u64 * 64 - top.leading_zeros() as u64,
    }
}

#[inline]
pub(super) const fn compare(left: &[u64], right: &[u64]) -> Ordering {
    if left.len() != right.len() {
        return if left.len() < right.len() { Ordering::Less } else { Ordering::Greater };
    }
    let mut at = left.len();
    while at > 0 {
        at -= 1;
        if left[at] != right[at] {
            return if left[at] < right[at] { Ordering::Less } else { Ordering::Greater };
        }
    }
    Ordering::Equal
}

/// Adds in place, and tells whether a carry is left over.
pub(super) const fn add(target: &mut [u64], addend: &[u64]) -> bool {
    let (mut at, mut carry) = (0, 0);
    while at < target.len() {
        carry += target[at] as u128 + if at < addend.len() { addend[at] as u128 } else { 0 };
        target[at] = carry as u64;
        carry >>= 64;
        at += 1;
    }
    carry != 0
}

/// Subtracts `times * limbs` in place, and tells whether the result went below zero.
pub(super) const fn subtract(target: &mut [u64], limbs: &[u64], times: u64) -> bool {
    let (mut at, mut owed) = (0, 0);
    while at < target.len() {
        if at < limbs.len() {
            owed += limbs[at] as u128 * times as u128;
        }
        let (rest, borrowed) = target[at].overflowing_sub(owed as u64);
        target[at] = rest;
        owed = (owed >> 64) + borrowed as u128;
        at += 1;
    }
    owed != 0
}

/// `product` has as many limbs as both factors together.
pub(super) const fn multiply(product: &mut [u64], left: &[u64], right: &[u64]) {
    let mut row = 0;
    while row < left.len() {
        let (mut column, mut carry) = (0, 0);
        while column < right.len() {
            carry += left[row] as u128 * right[column] as u128 + product[row + column] as u128;
            product[row + column] = carry as u64;
            carry >>= 64;
            column += 1;
        }
        product[row + column] = carry as u64;
        row += 1;
    }
}

/// The room that [`shift`] needs.
#[inline]
pub(super) const fn shifted_len(limbs: &[u64], bits: u64) -> usize {
    limbs.len() + (bits / 64) as usize + 1
}

/// Multiplies by `2^bits`.
pub(super) const fn shift(result: &mut [u64], limbs: &[u64], bits: u64) {
    let (mut at, whole) = (0, (bits / 64) as usize);
    while at < limbs.len() {
        let wide = (limbs[at] as u128) << (bits % 64);
        result[whole + at] |= wide as u64;
        result[whole + at + 1] = (wide >> 64) as u64;
        at += 1;
    }
}

/// Divides by Knuth's algorithm D, and leaves the remainder in `rest`.
///
/// `rest` starts as the dividend with one zero at the top, and `quotient` has as many limbs as that
/// has more than the divisor. The divisor is not zero.
pub(super) const fn divide(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) {
    /// The limb at `at`, once the whole number is shifted up.
    const fn raised(limbs: &[u64], at: usize, shift: u32) -> u128 {
        let lower = if at == 0 { 0 } else { limbs[at - 1] };
        ((limbs[at] as u128) << 64 | lower as u128) << shift >> 64
    }
    let len = divisor.len();
    let shift = divisor[len - 1].leading_zeros();
    let top = raised(divisor, len - 1, shift);
    let mut at = quotient.len();
    while at > 0 {
        at -= 1;
        let window = rest.split_at_mut(at).1.split_at_mut(len + 1).0;
        // With the divisor's top bit set, this guess is at most two too high.
        let guess = (raised(window, len, shift) << 64 | raised(window, len - 1, shift)) / top;
        quotient[at] = if guess >> 64 == 0 { guess as u64 } else { u64::MAX };
        let mut is_negative = subtract(window, divisor, quotient[at]);
        while is_negative {
            quotient[at] -= 1;
            is_negative = !add(window, divisor);
        }
    }
}
