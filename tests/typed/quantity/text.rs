//! Between typed quantities and run-time text.

use units::*;

#[test]
fn parsing_checks_the_dimension() -> Result<(), Error> {
    let volume: Volume = "2 gallons".parse()?;
    assert_eq!(volume, qty!(7.570_823_568 L));
    assert_eq!("5 ft 2 in".parse::<Length<f32>>()?, qty!(62f32 in));
    assert_eq!("0.5".parse::<Dimensionless>()?, 0.5);

    let error = "2 kg".parse::<Volume>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::DimensionMismatch);
    assert!(error.to_string().contains("expected volume, found mass"), "{error}");
    for (bad, kind) in [
        ("", ErrorKind::Syntax),
        ("2", ErrorKind::MissingUnit),
        ("gallons", ErrorKind::Syntax),
        ("2 galons", ErrorKind::UnknownUnit),
        ("1e400 L", ErrorKind::OutOfRange),
        ("2 L extra", ErrorKind::UnknownUnit),
    ] {
        assert_eq!(bad.parse::<Volume>().unwrap_err().kind(), kind, "{bad}");
    }
    assert_eq!("1e40 m".parse::<Length<f32>>().unwrap_err().kind(), ErrorKind::OutOfRange);
    Ok(())
}

#[test]
fn the_type_chooses_among_readings() -> Result<(), Error> {
    assert_eq!("150 pounds".parse::<Mass>()?, qty!(150 lb));
    assert_eq!("150 pounds".parse::<Force>()?, qty!(150 lbf));
    assert_eq!("20 C".parse::<Temperature>()?, qty!(20 degC));
    assert_eq!("5 K".parse::<TemperatureDelta>()?, qty!(5 delta_K));
    assert_eq!("60 rpm".parse::<Frequency>()?, qty!(1 Hz));
    assert_eq!("5 degC".parse::<TemperatureDelta>().unwrap_err().kind(), ErrorKind::Scale);
    assert_eq!("5 delta_degC".parse::<Temperature>().unwrap_err().kind(), ErrorKind::Scale);
    Ok(())
}

#[test]
fn from_a_dynamic_quantity() -> Result<(), Error> {
    let (force, warm) = ("3 kN".parse::<DynQuantity>()?, DynQuantity::new(25.0, "°C")?);
    assert_eq!(Force::try_from(&force)?, qty!(3000 N));
    assert_eq!(Temperature::<f32>::try_from(&warm)?, qty!(298.15f32 K));
    assert_eq!(Length::<f64>::try_from(force).unwrap_err().kind(), ErrorKind::DimensionMismatch);
    assert_eq!(TemperatureDelta::<f64>::try_from(warm).unwrap_err().kind(), ErrorKind::Scale);
    Ok(())
}

#[test]
fn to_a_dynamic_quantity() -> Result<(), Error> {
    assert_eq!(DynQuantity::try_from(qty!(3 kN))?.to_string(), "3000 N");
    assert_eq!(DynQuantity::try_from(qty!(0.1f32 m))?.value(), 0.1);
    assert_eq!(DynQuantity::try_from(qty!(100 degC))?.to("degF")?.value(), 212.0);
    assert_eq!(DynQuantity::try_from(qty!(5 delta_K))?.to("delta_degF")?.value(), 9.0);
    assert_eq!(DynQuantity::try_from(qty!(4 nV/Hz^(1/2)))?.to("nV/Hz^(1/2)")?.value(), 4.0);
    assert_eq!(
        DynQuantity::try_from(Length::<f64>::INFINITY).unwrap_err().kind(),
        ErrorKind::OutOfRange
    );
    Ok(())
}
