//! Converting on two threads at once.
//!
//! Two virtual cores are often less than twice one. Two processes share nothing, so they show how
//! much the machine gives.

use crate::running::{COMPOUND, convert};
use crate::timing::{medians, seconds};
use crate::{Result, report};
use std::process::Command;

/// The argument with which this program does one share of [`work`], and nothing else.
pub const WORKER: &str = "--worker";

pub fn work() {
    for _ in 0..200_000 {
        COMPOUND.iter().for_each(|(quantity, unit)| convert(quantity, unit));
    }
}

fn on_threads(count: usize) -> Result<f64> {
    seconds(|| {
        std::thread::scope(|scope| (0..count).for_each(|_| _ = scope.spawn(work)));
        Ok(())
    })
}

fn on_two_processes() -> Result<f64> {
    let mut worker = Command::new(std::env::current_exe()?);
    worker.arg(WORKER);
    seconds(|| {
        for mut child in [worker.spawn()?, worker.spawn()?] {
            if !child.wait()?.success() {
                return Err("a worker failed".into());
            }
        }
        Ok(())
    })
}

pub fn two_threads() -> Result {
    let [two, one, apart] =
        medians(31, [&mut || on_threads(2), &mut || on_threads(1), &mut on_two_processes])?;
    report::row(
        "two threads converting at once",
        &format!("{} for twice the work", report::time(two)),
        &format!("one thread: {}", report::time(one)),
        &format!(
            "{:.2}× the throughput; two processes get {:.2}×",
            2.0 * one / two,
            2.0 * one / apart
        ),
    );
    Ok(())
}
