//! Teaching the library the spellings of one field, with a definition file and no code.
//!
//! MAVLink, the protocol of drones, has units such as `cdeg` and `degE7`. The same file serves the
//! types of a message's fields and the text of a log.
//!
//! ```text
//! cargo run --example mavlink
//! ```

use mavlink::{Qty, unit};

units::system!(mod mavlink = "examples/mavlink.txt");

/// Some fields of telemetry, as the whole numbers that are sent.
struct Telemetry {
    latitude: Qty![degE7, i32],
    heading: Qty![cdeg, u16],
    temperature: Qty![cdegC, i16],
    upward: Qty![mG, i16],
}

/// Lines of a log, and the unit to show each in.
const LOG: [(&str, &str); 3] = [("2150 cdegC", "degF"), ("125 c%", "%"), ("-1000 mG", "m/s^2")];

fn main() -> Result<(), units::Error> {
    let Telemetry { latitude, heading, temperature, upward } = telemetry()?;
    println!("latitude     {:.7}", latitude.to_f64().display(unit!(deg)));
    println!("heading      {:.2}", heading.to_f64().display(unit!(deg)));
    println!("temperature  {:.2}", temperature.to_f64().display(unit!(degC)));
    println!("upward       {:.2}", upward.to_f64());

    // Each name is exact, so nothing needs a guess.
    let registry = mavlink::registry().strict();
    for (text, unit) in LOG {
        let read = registry.explain(text, unit)?;
        println!("{text} is {read}, or {} {unit}", registry.convert(text, unit)?);
    }
    Ok(())
}

fn telemetry() -> Result<Telemetry, units::Error> {
    Ok(Telemetry {
        latitude: mavlink::parse("47.3977419 deg")?,
        heading: mavlink::parse("27000 cdeg")?,
        temperature: mavlink::parse("21.5 degC")?,
        upward: mavlink::parse("1 standard_gravity")?,
    })
}

#[test]
fn the_fields_hold_the_numbers_that_are_sent() {
    let Telemetry { latitude, heading, temperature, upward } = telemetry().unwrap();
    assert_eq!((latitude.count(), heading.count()), (473_977_419, 27_000));
    assert_eq!((temperature.count(), upward.count()), (2150, 1000));
}

#[test]
fn each_spelling_is_read_with_no_guess() {
    let registry = mavlink::registry().strict();
    for (text, unit, value) in [
        ("27000 cdeg", "deg", 270.0),
        ("150 cdeg/s", "deg/s", 1.5),
        ("473977419 degE7", "deg", 47.3977419),
        ("250000 degE5", "deg", 2.5),
        ("2150 cdegC", "degF", 70.7),
        ("-4000 cdegC", "K", 233.15),
        ("125 c%", "%", 1.25),
        ("125 d%", "%", 12.5),
        ("-1000 mG", "m/s/s", -9.80665),
        ("500 mgauss", "uT", 50.0),
        ("25 dpix", "pix", 2.5),
        ("1260 cV", "V", 12.6),
        ("36 hJ", "Wh", 1.0),
    ] {
        assert_eq!(registry.convert(text, unit), Ok(value), "{text}");
    }
}

#[test]
fn milligees_are_no_magnetic_field_here() {
    assert_eq!(units::convert("500 mG", "uT"), Ok(50.0));
    let error = mavlink::convert("500 mG", "uT").unwrap_err();
    assert_eq!(error.kind(), units::ErrorKind::DimensionMismatch);
}
