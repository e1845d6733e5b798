//! What the library costs in every build.

use crate::project::{Library, Project};
use crate::timing::medians;
use crate::{Result, report};

const TYPED: &str = "pub fn speed(t: units::Time) -> units::Velocity { units::qty!(100 m) / t }";
const PEER: &str = "use uom::si::{f64::*, length::meter};
    pub fn speed(t: Time) -> Velocity { Length::new::<meter>(100.0) / t }";

pub fn cold_build() -> Result {
    let (ours, uom) = (Project::new(Library::Units)?, Project::new(Library::Uom)?);
    let mut by_git = || ours.cold_build(TYPED, false);
    let mut by_path = || ours.cold_build(TYPED, true);
    let [by_git, by_path, uom] =
        medians(5, [&mut by_git, &mut by_path, &mut || uom.cold_build(PEER, false)])?;
    report::ratio("cold debug build", by_git, ("uom", uom));
    report::ratio("the same, as a path dependency", by_path, ("uom", uom));
    Ok(())
}

/// An application builds syn for its derives anyway, and has other crates to keep each core busy.
pub fn added_to_an_application() -> Result {
    const MANIFEST: &str = "[dependencies.clap]\nversion = '4'\nfeatures = ['derive']
        [dependencies.serde]\nversion = '1'\nfeatures = ['derive']";
    const SETTINGS: &str = "#[derive(clap::Parser, serde::Serialize, serde::Deserialize)]
        pub struct Settings { #[arg(long)] pub distance: f64 }\n";
    let project = |library| Project::with(library, "-application", MANIFEST);
    let (alone, ours, uom) =
        (project(Library::None)?, project(Library::Units)?, project(Library::Uom)?);
    let build = |project: &Project, code| project.cold_build(&format!("{SETTINGS}{code}"), false);
    let [alone, ours, uom] = medians(
        5,
        [&mut || build(&alone, ""), &mut || build(&ours, TYPED), &mut || build(&uom, PEER)],
    )?;
    let what =
        format!("added to the {} of an application with serde and clap", report::time(alone));
    report::ratio(&what, ours - alone, ("uom", uom - alone));
    Ok(())
}

/// 1,000 functions over three of eight dimensions each. `path` names a dimension's type.
fn functions(path: impl Fn(&str) -> String) -> String {
    let dimensions =
        ["Length", "Mass", "Time", "Velocity", "Acceleration", "Force", "Energy", "Power"];
    let function = |i: usize| {
        let [a, b, c] = [i, i / 8, i / 64].map(|digit| path(dimensions[digit % 8]));
        format!("pub fn f{i}(a: {a}, b: {b}, c: {c}) -> {a} {{ a + a * b / c / b * c }}\n")
    };
    (0..1000).map(function).collect()
}

pub fn products() -> Result {
    let (ours, uom) = (Project::new(Library::Units)?, Project::new(Library::Uom)?);
    let (typed, peer) = (
        functions(|name| format!("units::{name}")),
        functions(|name| format!("uom::si::f64::{name}")),
    );
    let [ours, uom] = medians(5, [&mut || ours.check(&typed), &mut || uom.check(&peer)])?;
    report::ratio("`cargo check`, 1,000 functions of 4 products", ours, ("uom", uom));
    Ok(())
}

pub fn literals() -> Result {
    const UNITS: [(&str, &str); 20] = [
        ("Length", "m"),
        ("Length", "feet"),
        ("Length", "nautical_miles"),
        ("Mass", "kg"),
        ("Mass", "lb"),
        ("Time", "ms"),
        ("Time", "hours"),
        ("Velocity", "km/h"),
        ("Velocity", "miles per hour"),
        ("Acceleration", "meters_per_sec_squared"),
        ("Acceleration", "ft/s^2"),
        ("Force", "lbf"),
        ("Force", "kg*m/s^2"),
        ("Energy", "kWh"),
        ("Pressure", "psi"),
        ("Volume", "gallons"),
        ("Temperature", "degF"),
        ("Temperature", "K"),
        ("Angle", "degrees"),
        ("SpecificHeatCapacity", "J/(kg*K)"),
    ];
    /// A step, and the unit of its literals.
    const STEPS: [(&str, &str); 10] = [
        ("mV", "V"),
        ("10 mA", "A"),
        ("us", "ms"),
        ("1/32768 s", "min"),
        ("0.1 mm", "feet"),
        ("0.01 degC", "degC"),
        ("0.01 deg", "degrees"),
        ("0.01 km/h", "km/h"),
        ("bytes", "MiB"),
        ("0.01 %", "%"),
    ];
    let typed = |i: usize| {
        let (dimension, unit) = UNITS[i % UNITS.len()];
        format!("pub const C{i}: units::{dimension} = units::qty!({i}.25 {unit});\n")
    };
    let plain = |i: usize| format!("pub const C{i}: f64 = {i}.25;\n");
    let counted = |i: usize| {
        let (step, (_, unit)) = (i % STEPS.len(), STEPS[i % STEPS.len()]);
        format!("pub const C{i}: Step{step} = units::qty!({i}.25 {unit});\n")
    };
    let alias = |(i, (step, _))| format!("pub type Step{i} = units::Qty![{step}, i64];\n");
    let aliases: String = STEPS.into_iter().enumerate().map(alias).collect();
    let [one_counted, all_counted] =
        [1, 1000].map(|count| aliases.clone() + &(0..count).map(counted).collect::<String>());
    let [one_typed, all_typed] = [1, 1000].map(|count| (0..count).map(typed).collect::<String>());
    let [one_plain, all_plain] = [1, 1000].map(|count| (0..count).map(plain).collect::<String>());
    let project = Project::new(Library::Units)?;
    let check = |source: &str| project.check(source);
    let [one, base, all, floats, one_count, counts] = medians(
        15,
        [
            &mut || check(&one_typed),
            &mut || check(&one_plain),
            &mut || check(&all_typed),
            &mut || check(&all_plain),
            &mut || check(&one_counted),
            &mut || check(&all_counted),
        ],
    )?;
    let row = |what, ours, plain, extra: f64| {
        report::row(
            what,
            &report::time(ours),
            &format!("`f64`: {}", report::time(plain)),
            &format!("{}{}", if extra < 0.0 { "" } else { "+" }, report::time(extra)),
        );
    };
    row("`cargo check`, the first literal", one, base, one - base);
    let each = |all: f64, one: f64| ((all - floats) - (one - base)) / 999.0;
    row("`cargo check`, each of 1,000 literals", all, floats, each(all, one));
    report::ratio(
        "`cargo check`, each of 1,000 literals that are counts of steps",
        each(counts, one_count),
        ("a float literal", each(all, one)),
    );
    Ok(())
}
