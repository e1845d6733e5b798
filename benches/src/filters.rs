//! Kalman filters with `units::state`, beside the same ones in bare nalgebra.

#[path = "../kernels/filters_bare.rs"]
mod bare;
#[path = "../kernels/filters_typed.rs"]
mod typed;

use crate::project::{Library, Project};
use crate::timing::{medians, per_call};
use crate::{Result, report};
use nalgebra::SVector;
use std::hint::black_box;
use units::qty;
use units::state::{Matrix, State};

/// A state with a full covariance.
fn estimate<const N: usize>() -> bare::Estimate<N> {
    let covariance = |row: usize, column| 0.5f64.powi(row.abs_diff(column) as i32);
    (SVector::from_fn(|row, _| row as f64 + 1.0), bare::Square::from_fn(covariance))
}

/// Times the two functions of one name, once it has checked that they agree.
macro_rules! compare {
    ($name:ident, $states:literal, $readings:literal) => {{
        let (now, fix) = (estimate::<$states>(), estimate::<$readings>());
        let typed_now = (State::from_nalgebra(now.0), Matrix::from_nalgebra(now.1));
        let typed_fix = (State::from_nalgebra(fix.0), Matrix::from_nalgebra(fix.1));
        let ours = || {
            let (now, fix, dt) = black_box((&typed_now, &typed_fix, qty!(0.1 s)));
            typed::$name(now, black_box(&now.1), fix, dt)
        };
        let theirs = || {
            let (now, fix, dt) = black_box((&now, &fix, 0.1));
            bare::$name(now, black_box(&now.1), fix, dt)
        };
        let found = ours().map(|(x, p)| (x.to_nalgebra(), p.to_nalgebra()));
        if found.is_none() || found != theirs() {
            return Err(concat!("the filters of ", $states, " states disagree").into());
        }
        let allocations = allocation_counter::measure(|| _ = black_box(&ours())).count_total;
        let [ours, theirs] = medians(
            31,
            [&mut || per_call(|| _ = black_box(&ours())), &mut || per_call(|| _ = black_box(&theirs()))],
        )?;
        let what = format!("a Kalman step of {} states, with {allocations} allocations", $states);
        report::ratio(&what, ours, ("nalgebra", theirs));
    }};
}

pub fn steps() -> Result {
    compare!(two, 2, 1);
    compare!(six, 6, 3);
    compare!(fifteen, 15, 3);
    Ok(())
}

pub fn check() -> Result {
    let more = "features = ['nalgebra']\n[dependencies.nalgebra]\nversion = '0.35'";
    let project = Project::with(Library::Units, "-filters", more)?;
    let mut ours = || project.check(include_str!("../kernels/filters_typed.rs"));
    let mut theirs = || project.check(include_str!("../kernels/filters_bare.rs"));
    let [ours, theirs] = medians(5, [&mut ours, &mut theirs])?;
    report::row(
        "`cargo check`, the filters of 2, 6 and 15 states",
        &report::time(ours),
        &format!("nalgebra: {}", report::time(theirs)),
        &format!("+{}", report::time(ours - theirs)),
    );
    Ok(())
}
