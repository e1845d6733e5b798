//! A file that adds units to the built-in ones shares their types.

use units::{Error, ErrorKind, qty};

units::system!(pub mod brew = "files/kegs.txt");

#[test]
fn the_macros_know_the_files_units() {
    const BATCH: units::Volume = brew::qty!(2 kegs);
    let same: brew::Qty![kegs] = BATCH;
    let alias: brew::Volume<f32> = brew::qty!(1 keg);
    assert_eq!(same, qty!(31 gallons));
    assert_eq!(alias, qty!(15.5f32 gallons));
    assert_eq!(BATCH.display(brew::unit!(kegs)).to_string(), "2 kegs");
    assert_eq!(brew::qty!(BATCH + 15.5 gallons in kegs).round(), 3.0);
}

#[test]
fn the_file_is_embedded() -> Result<(), Error> {
    assert_eq!(brew::convert("1 keg", "liters")?, 58.673882652);
    assert_eq!(brew::registry().convert("31 gallons", "kegs")?, 2.0);
    let v: units::Volume = brew::parse("3 kegs")?;
    assert_eq!(v, brew::qty!(3 kegs));
    assert_eq!(
        brew::parse::<units::Mass>("3 kegs").unwrap_err().kind(),
        ErrorKind::DimensionMismatch
    );
    assert_eq!("3 kegs".parse::<units::Volume>().unwrap_err().kind(), ErrorKind::UnknownUnit);

    assert_eq!(brew::convert_value(2.0, "kegs", "gallons")?, 31.0);
    assert_eq!(brew::add("1 keg", "0.5 gallons", "gallons")?, 16.0);
    assert_eq!(brew::subtract("1 keg", "0.5 gallons", "gallons")?, 15.0);
    assert_eq!(brew::multiply("2 kegs/h", "3 h", "kegs")?, 6.0);
    assert_eq!(brew::divide("1 keg", "31 min", "gallons/h")?, 30.0);
    assert_eq!(brew::converter("kegs", "gallons")?.apply(2.0), 31.0);
    Ok(())
}

#[test]
fn the_files_own_name_wins() -> Result<(), Error> {
    assert_eq!(brew::qty!(1 growler), qty!(2 L));
    assert_eq!(brew::convert("1 growler", "L")?, 2.0);
    assert_eq!(qty!(1 growler), qty!(64 fl_oz));
    Ok(())
}

#[test]
fn it_names_dimensions_and_constants() {
    let yield_: brew::Extraction = brew::qty!(3 L^2/kg);
    let same: units::Qty![m ^ 6 / kg] = yield_;
    assert_eq!(same, qty!(3e-6 m^6/kg));
    assert_eq!(brew::constants::WORT_DENSITY, qty!(1050 kg/m^3));
    assert_eq!(brew::constants::SPEED_OF_LIGHT, units::constants::SPEED_OF_LIGHT);
}
