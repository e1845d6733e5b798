//! Steps in the units of a `system!`.

use units::{Error, ErrorKind, Rounding};

units::system!(pub mod brew = "../files/kegs.txt");
units::system!(pub mod money = "../files/money.txt");
units::system!(pub mod memory = "../files/memory.txt");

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
    assert_eq!(brew::parse::<BuiltIn>(&printed).unwrap_err().kind(), ErrorKind::OutOfRange);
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

#[test]
fn a_count_keeps_its_own_meaning_of_a_symbol_however_that_is_spaced() {
    type Size = memory::Qty![kB, u32];
    for text in ["1024 kB", "1024kB", "1024  kB", "+1.024e3 kB", "2048/2kB", "1 MiB"] {
        assert_eq!(text.parse(), Ok(Size::new(1024)), "{text}");
        assert_eq!(memory::parse(text), Ok(Size::new(1024)), "{text}");
    }
    for text in ["1024 kilobytes", "1024 (kB)", "1 MiB 128 kB"] {
        let error = text.parse::<Size>().unwrap_err();
        assert!(error.message().contains("has one meaning in this type"), "{text}: {error}");
    }
    assert_eq!("2,500 kB".parse::<Size>().unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!("1/2keg".parse(), Ok(<brew::Qty![0.5 keg, u8]>::new(1)));
}

#[test]
fn a_system_reads_the_fraction_that_a_count_prints() {
    type Thirds = brew::Qty![1/3 V, u8];
    assert_eq!(brew::parse(&Thirds::new(11).to_string()), Ok(Thirds::new(11)));
    assert_eq!(brew::parse::<Thirds>("22/6 V").unwrap_err().kind(), ErrorKind::Ambiguous);
}
