//! A difference of two pressures is no gauge reading.

use crate::support::{kind, quantity, registry, unit};
use unit_core::{Error, ErrorKind, Registry, convert, convert_value, converter, subtract};

#[test]
fn a_difference_stays_one_through_conversions_and_scaling() -> Result<(), Error> {
    let drop = (quantity("30 psig") - quantity("10 psig"))?;
    assert_eq!(drop.to("psi")?.value(), 20.0);
    let differences = [
        drop.to("kPa")?,
        drop.to_base()?,
        (&drop * 2.0)?,
        (quantity("50 %") * &drop)?,
        (&drop + quantity("1 psid"))?,
        -&drop,
        (quantity("44.7 psia") - quantity("1 barg"))?,
        quantity("5 psi").to("psid")?,
        drop,
    ];
    for difference in differences {
        assert_eq!(kind(difference.to("psig")), ErrorKind::Scale, "{difference}");
        assert_eq!(kind(difference.to_unit(&unit("barg"))), ErrorKind::Scale, "{difference}");
    }
    Ok(())
}

#[test]
fn a_difference_moves_a_reading() -> Result<(), Error> {
    let drop = (quantity("30 psig") - quantity("10 psig"))?;
    assert_eq!((quantity("50 psig") - &drop)?.to("psig")?.value(), 30.0);
    assert_eq!((&drop + quantity("5 psig"))?.to("psig")?.value(), 25.0);
    assert_eq!((&drop + quantity("1 atm"))?.to("psig")?.value(), 20.0);
    assert_eq!(unit_core::add("5 psid", "1 atm", "psig")?, 5.0);
    Ok(())
}

#[test]
fn every_call_keeps_a_differential_unit_from_a_gauge_unit() {
    for (from, to) in [("psid", "psig"), ("psid", "barg"), ("psig", "psid"), ("PSID", "kPag")] {
        assert_eq!(kind(convert(&format!("5 {from}"), to)), ErrorKind::Scale, "{from} {to}");
        assert_eq!(kind(convert_value(5.0, from, to)), ErrorKind::Scale, "{from} {to}");
        assert_eq!(kind(converter(from, to)), ErrorKind::Scale, "{from} {to}");
    }
    assert_eq!(kind(subtract("30 psig", "10 psig", "psig")), ErrorKind::Scale);
    assert_eq!(subtract("30 psig", "10 psig", "psid"), Ok(20.0));
    assert_eq!(convert("5 psid", "psi"), Ok(5.0));
}

#[test]
fn a_file_declares_a_difference() {
    let own = registry("@import builtin\nbard: bar @difference\nkPad: 0.01 bard");
    assert_eq!(own.convert("2 bard", "kPa"), Ok(200.0));
    assert_eq!(kind(own.convert("2 kPad", "barg")), ErrorKind::Scale);
    for (line, words) in [
        ("a: psig @difference", "a point on a scale cannot be a `@difference`"),
        ("a: psi @difference 3", "takes nothing after it"),
    ] {
        let error = format!("@import builtin\n{line}").parse::<Registry>().unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
}
