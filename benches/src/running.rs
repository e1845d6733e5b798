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

/// Forms that uom does not read.
const FORGIVING: &[(&str, &str)] = &[
    ("5 ft 2 in", "cm"),
    ("3 1/2 cups", "mL"),
    ("150 pounds", "kg"),
    ("72 F", "C"),
    ("2,5 L", "fl oz"),
    ("10 KM", "miles"),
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

pub fn simple_text() -> Result {
    for (what, cases) in
        [("`convert(\"3.25 gallons\", \"liters\")`", &SIMPLE[..1]), ("a mix of 10 such", SIMPLE)]
    {
        let ours = || cases.iter().for_each(|(quantity, unit, _)| convert(quantity, unit));
        let uom = || {
            cases.iter().for_each(|(quantity, _, reads)| {
                assert!(reads(black_box(quantity)), "uom refuses {quantity}")
            })
        };
        let times = medians(ROUNDS, [&mut || per_call(ours), &mut || per_call(uom)])?;
        let [each, theirs] = times.map(|time| time / cases.len() as f64);
        let allocations = allocation_counter::measure(ours).count_total;
        report::ratio(
            &format!("{what}, with {allocations} allocations"),
            each,
            ("uom's `FromStr`", theirs),
            "≤ 4×",
        );
    }
    let mut forgiving =
        || per_call(|| FORGIVING.iter().for_each(|(quantity, unit)| convert(quantity, unit)));
    let [time] = medians(ROUNDS, [&mut forgiving])?;
    report::row(
        "a mix of 6 such as `5 ft 2 in`, `72 F`, `10 KM`",
        &report::time(time / FORGIVING.len() as f64),
        "uom reads none",
        "",
        "",
    );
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
            "≥ 500×",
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
            "≤ 1.05×",
        );
        Ok(())
    }
    compare("ft", "m", |feet| feet * 0.3048)?;
    compare("°F", "°C", |degrees| (degrees - 32.0) * (5.0 / 9.0))
}
