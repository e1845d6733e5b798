use units::kinds::GaugePressure;
use units::{DynQuantity, Pressure, qty, unit};

const TIRE: GaugePressure = qty!(2 barg);

#[test]
fn every_door_counts_from_the_ambient_pressure() {
    assert_eq!(TIRE.above_origin(), qty!(2 bar));
    assert_eq!("2 barg".parse(), Ok(TIRE));
    assert_eq!("0.2 MPag".parse(), Ok(TIRE));
    assert_eq!(GaugePressure::of(2.0, unit!(barg)), TIRE);
    assert_eq!(TIRE.get(unit!(mbarg)), 2000.0);
    assert_eq!(qty!(TIRE in kPag), 200.0);
    assert_eq!(TIRE.to_string(), "200 kPag");
    assert_eq!(TIRE.prefixed().to_string(), "200 kPag");
    assert_eq!(format!("{:.1}", TIRE.display(unit!(psig))), "29.0 psig");
    assert_eq!(TIRE.display(unit!(barg)).prefixed().to_string(), "2 barg");
    assert!(TIRE > qty!(1.9 barg) && TIRE < qty!(2.1 barg));
    let vacuum: GaugePressure<f32> = qty!(-0.5 barg);
    assert_eq!(vacuum.above_origin(), qty!(-50f32 kPa));
}

#[test]
fn it_is_absolute_only_given_the_ambient_pressure() {
    assert_eq!(TIRE.to_absolute(qty!(0.8 bar)), qty!(2.8 bar));
    assert_eq!(GaugePressure::from_pressure(qty!(2.8 bar), qty!(0.8 bar)), TIRE);
    let standard: Pressure = qty!(2 barg);
    assert_eq!(TIRE.to_absolute_at_standard_atmosphere(), standard);
    assert_eq!(GaugePressure::from_pressure_at_standard_atmosphere(standard), TIRE);
}

#[test]
fn two_readings_differ_by_a_plain_pressure() {
    let low: GaugePressure = qty!(1.5 barg);
    assert_eq!(TIRE - low, qty!(0.5 bar));
    assert_eq!(low + qty!(0.5 bar), TIRE);
}

#[test]
fn as_a_run_time_quantity_it_keeps_its_gauge_unit() {
    let dynamic = DynQuantity::try_from(TIRE).unwrap();
    assert_eq!(dynamic, "2 barg".parse().unwrap());
    assert_eq!(GaugePressure::try_from(&dynamic), Ok(TIRE));
    let absolute = GaugePressure::<f64>::try_from(dynamic.to("bara").unwrap()).unwrap_err();
    assert!(absolute.to_string().contains("`bara` is not one of its units"), "{absolute}");
}
