//! Every form of expansion, under strict lints and with `units` under another name.

#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![deny(rust_2018_idioms, unreachable_pub, unused_qualifications, unused_results)]
#![deny(trivial_casts, trivial_numeric_casts, unused_lifetimes, unused_macro_rules)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery)]

pub mod cellar;

use measures::{Force, Length, Qty, Temperature, Volume, qty, unit};

measures::system!(pub mod brew = "kegs.txt");
measures::system!(pub mod till = "money.txt");
// Most of this one goes unused.
measures::system!(mod imperial = "imperial.txt");

/// One brew.
pub const BATCH: Volume = brew::qty!(2 kegs);
/// A literal whose name has a second reading.
pub const SACK: Force<f32> = qty!(55 pounds);
/// Literals with many digits, and close to constants of `std`.
pub const DIGITS: (measures::Angle, Length<[f32; 2]>, f64) =
    (qty!(180 degrees), qty!([1, -2] survey_foot), qty!(1 turn in rad));

/// A unit whose size is a constant of `std`.
pub const TURN: measures::Unit<measures::dim::Angle> = unit!(turn);

/// What a volume sells for.
#[must_use = "it has no other effect"]
pub fn takings(volume: Volume) -> till::Qty![USD] {
    till::qty!(5 USD / 1 pint * till::Volume::from(volume))
}

/// A line of figures.
#[must_use]
pub fn brew_day(hours: f64, readings: &[f64]) -> String {
    let (low, high) = (readings[0], readings[1]);
    let mean = qty!(Temperature::mean(readings.iter().map(|reading| reading degC)));
    let heat: Qty![kWh] = qty!({
        let water = 4.184 kJ/(kg*K) * (1 kg * (high + 5));
        water * ((low + 5) degC - 20 degC) + (-0 J)
    });
    let flow = qty!((BATCH / (hours) h) L/h);
    let pipe = qty!([low / 20, 4] m).norm().display(unit!(m));
    let feet = imperial::qty!(hours mile in foot);
    let verdict = qty!(if 1 K < (high) degC && feet > 0.0 { "hot" } else { "cold" });
    format!(
        "{:.2}, {flow:.1}, {}, {pipe}, {verdict}",
        qty!(heat kWh),
        mean.unwrap_or_default().display(unit!("°C")),
    )
}
