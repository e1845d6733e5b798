//! Timing rivals in turns, so that a change in the machine's load falls on all of them alike.

use crate::Result;
use std::time::{Duration, Instant};

/// The median over `rounds` of the seconds that each rival reports.
pub fn medians<const N: usize>(
    rounds: usize,
    mut rivals: [&mut dyn FnMut() -> Result<f64>; N],
) -> Result<[f64; N]> {
    let mut times = [(); N].map(|()| Vec::new());
    for _ in 0..rounds {
        for (rival, times) in rivals.iter_mut().zip(&mut times) {
            times.push(rival()?);
        }
    }
    Ok(times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    }))
}

pub fn seconds(work: impl FnOnce() -> Result) -> Result<f64> {
    let start = Instant::now();
    work()?;
    Ok(start.elapsed().as_secs_f64())
}

/// Seconds for one call, from calls that take at least 10 ms together.
pub fn per_call(mut call: impl FnMut()) -> Result<f64> {
    let mut calls = 1_u32;
    loop {
        let start = Instant::now();
        (0..calls).for_each(|_| call());
        let taken = start.elapsed();
        if taken >= Duration::from_millis(10) {
            return Ok(taken.as_secs_f64() / f64::from(calls));
        }
        calls *= 2;
    }
}
