//! serde with the units of a project's own definition file.

use crate::support::{assert_trips, field, json, read, refusal};
use crate::{brew, shop};
use std::time::Duration;
use units::{DynQuantity, DynUnit, Volume, qty, serde_format};

#[test]
fn a_module_lends_its_units_to_a_built_in_type() {
    field!(Batch("brew::serde", Volume));
    field!(Batches("brew::serde", Option<Vec<Volume>>));
    field!(Boil("brew::serde", Duration));
    assert_eq!(read::<Batch>(r#""2 kegs""#), Batch(qty!(31 gallons)));
    assert_eq!(read::<Batch>(r#""1 pint""#), Batch(qty!(1 imperial_pint)));
    assert_eq!(json(&Batches(Some(vec![brew::qty!(1 keg)]))), r#"["15.5 gallon"]"#);
    assert_eq!(read::<Boil>(r#""1 h""#).0, Duration::from_secs(3600));
    assert!(refusal::<Volume>(r#""2 kegs""#).contains("`kegs`"));
}

#[test]
fn types_of_its_own_need_no_attribute() {
    assert_eq!(read::<shop::Money>(r#""1.5 kUSD""#), shop::qty!(1500 dollars));
    assert!(refusal::<shop::Price>(r#""2 USD""#).starts_with("expected price, found money"));
    field!(Mixed("shop::serde", Volume));
    assert_trips(&Mixed(qty!(1 L)));
}

#[test]
fn a_format_can_name_its_units() {
    serde_format!(Kegs in brew: write(kegs), bare(pints));
    serde_format!(PerLiter in crate::shop: write(USD/L));
    field!(Batch("Kegs", Volume));
    field!(Tag("PerLiter", shop::Price));
    assert_eq!(json(&Batch(qty!(31 gallons))), r#""2 kegs""#);
    assert_eq!(read::<Batch>("8"), Batch(qty!(1 imperial_gallon)));
    assert_eq!(json(&Tag(shop::qty!(0.002 USD/mL))), r#""2 USD/L""#);
}

#[test]
fn run_time_values_are_read_with_the_module() {
    field!(Any("brew::serde", DynQuantity));
    field!(Measure("brew::serde", DynUnit));
    let any: Any = read(r#""2 kegs""#);
    assert_eq!(any.0.to("gallons").unwrap().value(), 31.0);
    assert_trips(&any);
    assert_eq!(json(&read::<Measure>(r#""kegs per day""#)), r#""kegs/day""#);
}
