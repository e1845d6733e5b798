//! Steps in the units of a `system!`.

use units::{Error, Rounding};

units::system!(pub mod brew = "../files/kegs.txt");
units::system!(pub mod money = "../files/money.txt");

#[test]
fn a_system_that_shares_the_built_in_types() -> Result<(), Error> {
    type HalfKegs = brew::Qty![0.5 keg, u8];
    const BATCH: HalfKegs = units::qty!(31 gallons);
    assert_eq!(BATCH.to_string(), "2 keg");
    assert_eq!(BATCH.widen::<units::Qty![quart, u16]>().count(), 124);
    assert_eq!("2 keg".parse::<HalfKegs>()?, BATCH);
    assert_eq!(brew::parse::<units::Qty![gallon, u8]>("2 kegs")?.count(), 31);
    Ok(())
}

#[test]
fn a_system_reads_its_own_meaning_of_a_symbol() {
    type BuiltIn = units::Qty![growler, u8];
    let printed = BuiltIn::new(2).to_string();
    assert_eq!(printed.parse(), Ok(BuiltIn::new(2)));
    assert!(brew::parse::<BuiltIn>(&printed).is_err());
    assert_eq!(brew::parse(&printed), Ok(<brew::Qty![growler, u8]>::new(2)));
}

#[test]
fn a_system_with_dimensions_of_its_own() -> Result<(), Error> {
    use money::{Qty, qty};

    const PRICE: Qty![0.1 cents/L, u16] = qty!(1.799 USD/L);
    let volume: Qty![mL, u32] = qty!(40.5 L);
    let cost: Qty![cents, i64] = (PRICE * volume).rounded(Rounding::Nearest).unwrap();
    assert_eq!((cost + qty!(1 USD)).count(), 7386);
    assert_eq!(cost.to_f64(), qty!(72.86 USD));
    assert_eq!("72.86 dollars".parse::<Qty![cents, i64]>()?, cost);
    let built_in: units::Qty![mL, u32] = volume.into();
    assert_eq!((built_in.count(), <Qty![mL, u32]>::from(built_in)), (40_500, volume));

    let room: Qty![0.5 degC, i8] = qty!(77 degF);
    assert_eq!((room - qty!(20 degC)).count(), 10);
    assert_eq!(<Qty![ms, u8]>::new(5).exactly(), Some(std::time::Duration::from_millis(5)));
    Ok(())
}
