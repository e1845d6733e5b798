//! A typed derivative beside bare num-dual, for the van der Waals equation.

use crate::timing::{medians, per_call};
use crate::{Result, report};
use num_dual::{Dual64, first_derivative};
use std::hint::black_box;
use units::constants::GAS_CONSTANT;
use units::number::{Real, derivative};
use units::{Pressure, Qty, Temperature, qty};

const R: f64 = 8.314_462_618_153_24;

fn pressure<T: Real>(t: Temperature<T>, v: Qty![m ^ 3 / mol, T]) -> Pressure<T> {
    GAS_CONSTANT.cast::<T>() * t.above_absolute_zero() / (v - qty!(4.267e-5 m^3/mol))
        - qty!(0.364 Pa*m^6/mol^2).cast::<T>() / (v * v)
}

fn typed(t: f64, v: f64) -> (f64, f64) {
    let (p, slope) = derivative(|v| pressure(qty!(t K).cast(), v), qty!(v m^3/mol));
    (p.into_base(), slope.into_base())
}

/// The same operations, with each constant a dual number.
fn bare(t: f64, v: f64) -> (f64, f64) {
    let dual = Dual64::from_re;
    first_derivative(
        |v: Dual64| dual(R) * dual(t) / (v - dual(4.267e-5)) - dual(0.364) / (v * v),
        v,
    )
}

/// With the constants as floats, which num-dual multiplies by in fewer operations.
fn by_hand(t: f64, v: f64) -> (f64, f64) {
    use num_dual::DualNum;
    let over = |v: Dual64, float: f64| DualNum::recip(&v) * float;
    first_derivative(|v: Dual64| over(v - 4.267e-5, R * t) - over(v * v, 0.364), v)
}

/// The seconds for a thousand volumes.
fn time(function: impl Fn(f64, f64) -> (f64, f64)) -> Result<f64> {
    per_call(|| {
        for step in 1..=1000 {
            black_box(function(black_box(313.15), black_box(f64::from(step) * 1e-4)));
        }
    })
}

pub fn van_der_waals() -> Result {
    let slopes = [typed, bare, by_hand].map(|function| function(313.15, 1e-3).1);
    if slopes.iter().any(|slope| (slope / slopes[0] - 1.0).abs() > 1e-12) {
        return Err(format!("the three versions disagree: {slopes:?}").into());
    }
    let [typed, bare, by_hand] =
        medians(21, [&mut || time(typed), &mut || time(bare), &mut || time(by_hand)])?;
    report::ratio("1,000 derivatives of a gas law", typed, ("num-dual", bare));
    report::ratio("the same, with the peer's constants as floats", typed, ("num-dual", by_hand));
    Ok(())
}
