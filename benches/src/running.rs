//! Conversions at run time.

use crate::timing::{medians, per_call, seconds};
use crate::{Result, report};
use std::hint::black_box;
use std::str::FromStr;
use uom::si::f64 as si;

const ROUNDS: usize = 31;

/// A quantity, a target unit, and uom's way to read the quantity.
type Simple = (&'static str, &'static str, fn(&str) -> bool);

fn reads<Q: FromStr>(text: &str) -> bool {
    black_box(text.parse::<Q>()).is_ok()
}

const SIMPLE: &[Simple] = &[
    ("3.25 gallons", "liters", reads::<si::Volume>),
    ("12 in", "cm", reads::<si::Length>),
    ("26.2 miles", "km", reads::<si::Length>),
    ("150 lb", "kg", reads::<si::Mass>),
    ("250 ms", "s", reads::<si::Time>),
    ("88 km/h", "mph", reads::<si::Velocity>),
    ("32.5 psi", "kPa", reads::<si::Pressure>),
    ("1.21 GW", "hp", reads::<si::Power>),
    ("72 °F", "°C", reads::<si::ThermodynamicTemperature>),
    ("1500 kcal", "MJ", reads::<si::Energy>),
];

/// Forms that uom does not read, by kind. Each is set against uom's time for a simple quantity.
const FORGIVING: &[(&str, &[(&str, &str)])] = &[
    ("`6 ft 1 in`", &[("6 ft 1 in", "cm")]),
    ("`12 Feet`", &[("12 Feet", "m")]),
    (
        "fractions and second readings, such as `3 1/2 cups` and `72 F`",
        &[("3 1/2 cups", "mL"), ("2,5 L", "fl oz"), ("150 pounds", "kg"), ("72 F", "C")],
    ),
    (
        "durations and sizes, such as `1h30m` and `256Mi`",
        &[("1h30m", "min"), ("PT3H30M", "s"), ("01:30:00", "s"), ("26w", "d"), ("256Mi", "B")],
    ),
    (
        "data sheets, such as `62 °C/W` and `4k7`",
        &[
            ("62 °C/W", "K/W"),
            ("0.035 W/mK", "W/(m*K)"),
            ("10 kg/cm2", "psi"),
            ("16 g", "m/s^2"),
            ("4k7", "ohm"),
            ("7200 /uL", "10^9/L"),
            ("1 pt (US)", "L"),
            ("12 kvarh", "J"),
            ("34°15'N", "deg"),
        ],
    ),
];

/// Texts that all three read.
pub const COMPOUND: &[(&str, &str)] = &[
    ("3.25 kg*m/s^2", "lbf"),
    ("9.81 m/s^2", "ft/s^2"),
    ("1000 kg/m^3", "lb/ft^3"),
    ("14.7 lbf/inch^2", "kPa"),
    ("120 L/minute", "m^3/hour"),
    ("250 N*m", "ft*lbf"),
    ("60 miles/hour", "m/s"),
    ("2.5 kW*hour", "MJ"),
];

pub fn convert(quantity: &str, unit: &str) {
    black_box(units::convert(black_box(quantity), black_box(unit)))
        .expect("the benchmark's text is valid");
}

/// Seconds for each quantity, ours and uom's.
fn against_uom(ours: &[(&str, &str)], theirs: &[Simple]) -> Result<[f64; 2]> {
    let by_us = || ours.iter().for_each(|(quantity, unit)| convert(quantity, unit));
    let by_uom = || {
        theirs.iter().for_each(|(quantity, _, reads)| {
            assert!(reads(black_box(quantity)), "uom refuses {quantity}")
        })
    };
    let [us, uom] = medians(ROUNDS, [&mut || per_call(by_us), &mut || per_call(by_uom)])?;
    Ok([us / ours.len() as f64, uom / theirs.len() as f64])
}

pub fn simple_text() -> Result {
    for (what, simple) in
        [("`convert(\"3.25 gallons\", \"liters\")`", &SIMPLE[..1]), ("a mix of 10 such", SIMPLE)]
    {
        let cases: Vec<_> = simple.iter().map(|&(quantity, unit, _)| (quantity, unit)).collect();
        let [ours, uom] = against_uom(&cases, simple)?;
        let once = || cases.iter().for_each(|(quantity, unit)| convert(quantity, unit));
        let allocations = allocation_counter::measure(once).count_total;
        let what = format!("{what}, with {allocations} allocations");
        report::ratio(&what, ours, ("uom's `FromStr`", uom));
    }
    for (what, cases) in FORGIVING {
        let [ours, uom] = against_uom(cases, SIMPLE)?;
        report::ratio(what, ours, ("uom's `FromStr` on the simple mix", uom));
    }
    Ok(())
}

pub fn compound_text() -> Result {
    let (mut rink, mut fend) = (rink_core::simple_context()?, fend_core::Context::new());
    for (what, cases) in
        [("`convert(\"3.25 kg*m/s^2\", \"lbf\")`", &COMPOUND[..1]), ("a mix of 8 such", COMPOUND)]
    {
        let queries: Vec<_> =
            cases.iter().map(|(quantity, unit)| format!("{quantity} to {unit}")).collect();
        let ours = || cases.iter().for_each(|(quantity, unit)| convert(quantity, unit));
        let mut by_rink = || {
            queries.iter().for_each(|query| {
                _ = black_box(rink_core::one_line(&mut rink, query).expect("rink reads it"))
            })
        };
        let mut by_fend = || {
            queries.iter().for_each(|query| {
                _ = black_box(fend_core::evaluate(query, &mut fend).expect("fend reads it"))
            })
        };
        let times = medians(
            ROUNDS,
            [&mut || per_call(ours), &mut || per_call(&mut by_rink), &mut || {
                per_call(&mut by_fend)
            }],
        )?;
        let [ours, rink, fend] = times.map(|time| time / cases.len() as f64);
        let peers = format!("rink: {}, fend: {}", report::time(rink), report::time(fend));
        report::row(
            what,
            &report::time(ours),
            &peers,
            &format!("{:.0}× faster", rink.min(fend) / ours),
        );
    }
    Ok(())
}

pub fn slices() -> Result {
    fn compare(from: &str, to: &str, by_hand: impl Fn(f64) -> f64) -> Result {
        let converter = units::converter(from, to)?;
        // Both work on one buffer, since its place in memory matters more than the code does.
        let values = std::cell::RefCell::new(vec![0.0; 1_000_000]);
        let time = |work: &dyn Fn(&mut [f64])| {
            let values = &mut *values.borrow_mut();
            values.iter_mut().zip(0..).for_each(|(value, i)| *value = f64::from(i));
            seconds(|| {
                work(black_box(values));
                Ok(())
            })
        };
        let mut ours = || time(&|values| black_box(converter).apply_slice(values));
        let mut plain =
            || time(&|values| values.iter_mut().for_each(|value| *value = by_hand(*value)));
        let [ours, plain] = medians(1001, [&mut ours, &mut plain])?;
        report::ratio(
            &format!("`apply_slice`, a million values, {from} to {to}"),
            ours,
            ("a loop", plain),
        );
        Ok(())
    }
    compare("ft", "m", |feet| feet * 0.3048)?;
    compare("°F", "°C", |degrees| (degrees - 32.0) * (5.0 / 9.0))
}
