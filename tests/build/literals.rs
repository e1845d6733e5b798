//! For each unit, a `qty!` literal beside its text.

use unit_core::{Registry, UnitInfo};

/// None is exact in binary, so a second rounding would show.
const NUMBERS: [&str; 5] = ["1.1", "0.3", "-273.16", "7e-3", "123456.789012345678"];

/// A list of functions, since the compiler is slow with one long one.
pub fn code() -> String {
    let registry = Registry::builtin();
    let checks: Vec<_> = registry
        .units()
        .zip(NUMBERS.iter().cycle())
        .map(|(info, number)| check(&registry, info, number))
        .collect();
    let functions = checks.chunks(20).map(|checks| format!("|seen| {{\n{}}},", checks.concat()));
    format!("&[{}]", functions.collect::<String>())
}

/// The `f64` goes by the unit's name, and the `f32` by its symbol.
fn check(registry: &Registry, info: UnitInfo<'_>, number: &str) -> String {
    let (name, symbol) = (info.name(), info.symbols().next().unwrap_or(info.name()));
    // The largest of the numbers is far out of range as a level.
    let number = if info.unit().is_level() { "-27.3" } else { number };
    let (text, short) = (format!("{number} {name}"), format!("{number} {symbol}"));
    let base = registry.quantity(&text).and_then(|quantity| quantity.to_base());
    let size = base.expect("a listed unit parses").value().abs() as f32;
    let single = match size.is_finite() && size != 0.0 {
        true => format!("Some({})", literal(&short)),
        false => "None".to_owned(),
    };
    format!("seen.check({name:?}, {text:?}, {}, {short:?}, {single});\n", literal(&text))
}

/// As tokens where Rust has them for the text, and otherwise as a string.
fn literal(text: &str) -> String {
    match text.chars().all(|c| c.is_ascii_alphanumeric() || " ._-%".contains(c)) {
        true => format!("qty!({text})"),
        false => format!("qty!({text:?})"),
    }
}
