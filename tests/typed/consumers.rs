//! The modules that other crates made with `system!`.

use brewery::cellar::accounts::ledger;
use brewery::{brew, till};
use units::qty;

#[test]
fn shared_types_from_another_crate() -> Result<(), units::Error> {
    const BATCH: brew::Qty![kegs] = brew::qty!(2 kegs);
    assert_eq!(BATCH, qty!(31 gallons));
    assert_eq!(brewery::BATCH, BATCH);
    assert_eq!(BATCH.get(brew::unit!(keg)), 2.0);
    assert_eq!(brew::parse::<units::Volume>("2 kegs")?, BATCH);
    Ok(())
}

#[test]
fn own_types_from_another_crate() -> Result<(), units::Error> {
    use till::{Qty, qty};
    fn wage(pay: Qty![USD], time: Qty![h]) -> Qty![USD / h] {
        pay / time
    }
    let takings: till::Money = brewery::takings(brewery::BATCH);
    crate::assert_close!(wage(takings, qty!(4 h)), qty!(310 USD/h));
    assert_eq!("5 cents".parse::<till::Money>()?, qty!(0.05 USD));

    let owed: ledger::Qty![cents ^ 2] = ledger::qty!(2 USD).squared();
    assert_eq!(owed.to_string(), "4 USD^2");
    Ok(())
}

#[test]
fn the_strict_crate_computes() {
    assert_eq!(brewery::brew_day(2.0, &[60.0, 70.0]), "3.92 kWh, 58.7 L/h, 65 °C, 5 m, hot");
}

#[test]
fn the_no_std_crate_computes() {
    assert_eq!(firmware::arriving(units::qty!(101.5 dB)), -87.5);
    crate::assert_close!(firmware::travel(400), firmware::motor::qty!(16 mm));
    let mut line = String::new();
    firmware::report(&mut line, 400).unwrap();
    assert_eq!(line, "16.0 mm at 3.3 V");
    line.clear();
    firmware::uptime(&mut line, units::qty!(7190 s)).unwrap();
    assert_eq!(line, "2 h 0 min");
}
