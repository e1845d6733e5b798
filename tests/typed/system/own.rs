//! A file that adds a base dimension has types of its own.

use crate::assert_close;
use money::{Money, Price, Qty, Temperature, Volume, qty, unit};
use units::{AnyDimension, DynQuantity, Error, ErrorKind, Quantity, Times};

units::system!(mod money = "files/money.txt");

#[test]
fn arithmetic_reaches_the_named_types() {
    const PRICE: Price = qty!(4 dollars/L);
    let (liters, time) = (2.5, qty!(2 h));
    let cost: Money = PRICE * qty!(liters L);
    let rate: Qty![dollars / hour] = cost / time;
    assert_close!(cost, qty!(1000 cents));
    assert_close!(rate, unit!(cents / h).of(500.0));
    assert_eq!(format!("{PRICE}, {cost}, {:.4}", rate), "4 USD/L, 10 USD, 0.0014 USD/s");
    assert_eq!((cost / qty!(5 USD)).value().round(), 2.0);
}

#[test]
fn from_leads_to_and_from_the_built_in_types() {
    let own = Volume::from(units::qty!(2 L));
    assert_eq!(own, qty!(2 L));
    assert_eq!(units::Volume::from(own), units::qty!(2 L));
    let odd: Qty![kg ^ 2 / s ^ 5] = units::qty!(3 kg^2/s^5).into();
    let back: units::Qty![kg ^ 2 / s ^ 5] = odd.into();
    assert_eq!(back.into_base(), 3.0);
    let warm: units::Temperature = qty!(25 degC).into();
    assert_eq!(warm, units::qty!(77 degF));
}

#[test]
fn the_rest_of_the_typed_interface_works() {
    fn square<D: AnyDimension>(x: Quantity<D>) -> Quantity<Times<D, D>> {
        x * x
    }
    const COIN: Money<f32> = qty!(25 cents);
    let warm: Temperature = qty!(20 degC) + qty!(5 delta_degC);
    assert_close!(warm.above_absolute_zero(), qty!(298.15 delta_K));
    assert_eq!(square(qty!(3 USD)).sqrt(), qty!(3 USD));
    assert_eq!(qty!(COIN * 4 in USD), 1_f32);
    assert_eq!(qty!([3, 4] USD).norm(), qty!(5 USD));
    assert_eq!(qty!(90 degrees).sin(), 1.0);
    assert_close!(qty!(1 USD).atan2(qty!(1 USD)), qty!(45 degrees));
    assert_eq!(qty!(2 rad/s).to_linear(qty!(3 m)), qty!(6 m/s));
    assert_eq!(money::constants::SPEED_OF_LIGHT, qty!(299_792_458 m/s));
}

#[test]
fn text_at_run_time() -> Result<(), Error> {
    assert_eq!("250 cents".parse::<Money>()?, qty!(2.5 USD));
    assert_eq!(money::parse::<Price>("2 cents/mL")?, qty!(20 USD/L));
    assert_eq!(money::parse::<units::Volume>("2 L")?, units::qty!(2 L));
    let error = "2 L".parse::<Money>().unwrap_err();
    assert!(error.to_string().contains("expected money, found volume"), "{error}");

    let dynamic = DynQuantity::try_from(qty!(2 USD))?.to("cents")?;
    assert_eq!(dynamic.value(), 200.0);
    assert_eq!(Money::try_from(&dynamic)?, qty!(2 USD));
    let error = units::Dimensionless::<f64>::try_from(&dynamic).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::DimensionMismatch);
    assert_eq!(Volume::try_from("2 L".parse::<DynQuantity>()?)?, qty!(2 L));
    Ok(())
}
