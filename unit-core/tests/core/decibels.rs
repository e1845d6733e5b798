//! Arithmetic with gains and levels, and levels in definition files. `data/decibels.tsv` has the
//! conversions.

use crate::support::{kind, quantity, registry, unit};
use unit_core::{DynQuantity, Error, ErrorKind, Registry, add, converter, multiply, subtract};

fn text(result: Result<DynQuantity, Error>) -> String {
    result.unwrap().to_string()
}

#[test]
fn a_gain_scales_a_power_or_an_amplitude() {
    assert_eq!(text(quantity("20 dBm") - quantity("3 dB")), "17 dBm");
    assert_eq!(text(quantity("6.5 dBi") + quantity("20.1 dBm")), "26.6 dBm");
    assert_eq!(text(quantity("1 V") + quantity("20 dB")), "10 V");
    assert_eq!(text(quantity("3 mW") - quantity("20 dB")), "0.03 mW");
    assert_eq!(add("1 V", "1 Np", "V"), Ok(std::f64::consts::E));
    let there_and_back = (quantity("1 W") + quantity("3 dB")).unwrap() - quantity("3 dB");
    assert_eq!(text(there_and_back.unwrap().to("dBW")), "0 dBW");

    let error = (quantity("1 m") + quantity("3 dB")).unwrap_err();
    assert!(error.to_string().contains("length (`m`), which has no level"), "{error}");
    assert_eq!(kind(quantity("3 dB") - quantity("1 W")), ErrorKind::DimensionMismatch);
    assert_eq!(kind(quantity("1 psig") + quantity("3 dB")), ErrorKind::Scale);
}

#[test]
fn a_level_computes_as_its_quantity() {
    assert_eq!(add("20 dBm", "20 dBm", "dBm"), Ok(23.010299956639813));
    assert_eq!(text(quantity("20 dBm") + quantity("900 mW")), "30 dBm");
    assert_eq!(text(quantity("1 W") - quantity("20 dBm")), "0.9 W");
    assert_eq!(text(quantity("20 dBm") - quantity("1 W")), "-0.9 W");
    assert_eq!(subtract("20 dBm", "100 mW", "W"), Ok(0.0));
    assert_eq!(kind(subtract("20 dBm", "1 W", "dBm")), ErrorKind::OutOfRange);
    assert_eq!((-quantity("20 dBm")).to_string(), "-0.1 W");
    assert_eq!(kind(DynQuantity::new(1e6, "dBm")), ErrorKind::OutOfRange);
    assert_eq!(text(quantity("20 dBm") * 10.0), "30 dBm");
    assert_eq!(text(-1.0 * quantity("20 dBm")), "-0.1 W");
    assert_eq!(text(quantity("20 dBm") / quantity("10 dBm")), "10");
    assert_eq!(text(quantity("20 dBV").powi(2)), "100 V^2");
    assert_eq!(multiply("-174 dBm/Hz", "1 MHz", "dBm"), Ok(-114.0));
    assert_eq!(kind(quantity("-3 dBm").abs()), ErrorKind::Scale);
    assert!(quantity("-3 dBm") > quantity("0 W") && quantity("30 dBm") == quantity("1 W"));
}

#[test]
fn one_level_less_another_is_refused_with_both_readings() {
    for error in [
        subtract("20 dBm", "-20 dBW", "dB").unwrap_err(),
        "20 dBm - 10 dBm".parse::<DynQuantity>().unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::Ambiguous);
        assert!(error.message().contains("`10 dB`, or what is left, `0.09 W`"), "{error}");
    }
    assert_eq!(text(quantity("20.3 dBm").gain_over(&quantity("-20 dBW"))), "10.3 dB");
    assert_eq!(text(quantity("1 mV").gain_over(&quantity("1 V"))), "-60 dB");
    assert_eq!(kind(quantity("1 V").gain_over(&quantity("-1 V"))), ErrorKind::OutOfRange);
    assert_eq!(kind(quantity("1 V").gain_over(&quantity("1 W"))), ErrorKind::DimensionMismatch);
    assert_eq!(kind(quantity("2 m").gain_over(&quantity("1 m"))), ErrorKind::DimensionMismatch);
}

#[test]
fn a_level_is_not_mistaken_for_its_reference() {
    assert!(unit("dBm").is_level() && !unit("dB").is_level());
    assert!(unit("dBm").scale().is_nan());
    assert_ne!(unit("dBm"), unit("mW"));
    assert_eq!((unit("dBm") / unit("Hz")).unwrap(), unit("dBW/kHz"));
    assert_eq!(text(quantity("20 dBW").to_base()), "100 W");
}

#[test]
fn what_only_looks_like_a_unit_is_refused() {
    for (text, target, words) in [
        ("20 dBm / 10 dBm", "", "twice"),
        ("20 dBm/dBmW", "", "twice"),
        ("20 dBm*dBm/dBm", "W", "twice"),
        ("20 dB/decade", "dB/s", "ten years"),
        ("20 dBMW", "W", "milli or mega"),
        ("0 dBv", "V", "`dBu`"),
    ] {
        let error = unit_core::convert(text, target).unwrap_err();
        assert!(error.to_string().contains(words), "{text}: {error}");
    }
    assert_eq!(unit_core::convert("20 dbm", "mW"), Ok(100.0));
    assert_eq!(unit_core::convert("20 DBV", "V"), Ok(10.0));
}

#[test]
fn a_product_may_pass_through_a_slope() {
    let slope = (quantity("0.5 dB/(cm*MHz)") * quantity("2 cm")).unwrap();
    assert_eq!(slope.to_string().parse(), Ok(slope.clone()));
    assert_eq!((slope * quantity("3 MHz")).unwrap(), quantity("3 dB"));
}

#[test]
fn a_converter_takes_levels() {
    let apply = |from, to, value| converter(from, to).unwrap().apply(value);
    assert_eq!(apply("dBm", "W", -70.0), 1e-10);
    assert_eq!(apply("mW", "dBm", 2.0), 3.010299956639812);
    assert_eq!(apply("dBu", "dBV", 0.0), -2.2184874961635637);
    assert_eq!(apply("Np", "dB", 1.0), 8.685889638065037);
    assert_eq!(apply("W", "dBm", 0.0), f64::NEG_INFINITY);
    assert!(apply("W", "dBm", -1.0).is_nan());
    let mut values: Vec<_> = (0..20).map(|decade| f64::from(decade) * 10.0).collect();
    converter("dBW", "W").unwrap().apply_slice(&mut values);
    assert_eq!((values[3], values[19]), (1e3, 1e19));
}

#[test]
fn a_file_can_add_levels() {
    let lab = registry("@import builtin\n| dBuA: 1 uA @level 20\n| dBk: kW @level 10\n| dBK: dBk");
    assert_eq!(lab.convert("60 dBuA", "mA"), Ok(1.0));
    assert_eq!(lab.add("1 A", "20 dB", "A"), Ok(10.0));
    assert_eq!(lab.convert("0 dBK", "dBm"), Ok(60.0));
    assert_eq!(registry("watt: [Power]\ndBW: watt @level 10").convert("20 dBW", "watt"), Ok(100.0));
}

#[test]
fn a_line_that_is_no_level_is_refused() {
    for (line, words) in [
        ("x: 1 W @level 3", "10 for a power"),
        ("x: 1 W @level 10 @level 10", "one `@level`"),
        ("x: 1 W @level 20", "`@level 10`"),
        ("x: 1 m @level 20\ny: 1 ft @level 10", "`@level 20`"),
        ("x: 1 dBm", "nothing can be defined from it"),
        ("x: dBm @level 10", "nothing can be defined from it"),
        ("@constant x: 20 dBm", "nothing can be defined from it"),
        ("@dimension X: dBm", "nothing can be defined from it"),
        ("x: dBm @offset 3", "point on a scale"),
        ("x: degC @level 10", "point on a scale"),
        ("x: [Loudness] @level 10", "base unit"),
        ("x: dB @level 10", "a gain cannot"),
        ("x: W @level 10 @prefixes si", "prefixes"),
    ] {
        let error = format!("@import builtin\n{line}").parse::<Registry>().unwrap_err();
        assert!(error.to_string().contains(words), "{line}: {error}");
    }
}

#[test]
fn the_built_in_levels_of_a_dimension_agree() {
    let builtin = Registry::builtin();
    let levels: Vec<_> = builtin.units().filter(|info| info.unit().is_level()).collect();
    assert!(levels.len() >= 8);
    for info in levels {
        let zero = DynQuantity::with_unit(0.0, info.unit()).unwrap();
        let as_level = (&zero + quantity("20 dB")).unwrap();
        let as_quantity = (zero.to_base().unwrap() + quantity("20 dB")).unwrap();
        assert_eq!(as_level, as_quantity, "{info:?}");
    }
}

/// A file of version 1 could not know that gain would become a base dimension, or take these names.
#[test]
fn files_from_before_decibels_keep_their_meaning() {
    let shop = registry("@import builtin\nstep: [1 0 0 0 0 0 0 0 0]\ncoin: [Money]");
    assert_eq!(shop.convert("1 step", "m"), Ok(1.0));
    assert_eq!(shop.unit("coin").unwrap().exponents(), [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    let priced = registry("@import builtin\ncoin: [Money]\nprice: [0 -1 0 0 0 0 0 0 0 1]");
    assert_eq!(priced.convert("1 price", "coin/kg"), Ok(1.0));
    assert_eq!(unit("m").exponents().len(), 9);
    assert_eq!(unit("dB/m").exponents(), [-1, 0, 0, 0, 0, 0, 0, 0, 0, 1]);

    let own_base = registry("@import builtin\ndecibel | dB: [Gain]\nbel: 10 dB");
    assert_eq!(own_base.convert("1 bel", "dB"), Ok(10.0));
    assert_eq!(own_base.unit("dB").unwrap().dimension(), "gain");
    assert_eq!(kind(own_base.add("1 W", "3 dB", "W")), ErrorKind::DimensionMismatch);
    let own_name = registry("@import builtin\n@dimension Gain: V/A\n@dimension Attenuation: 1/m");
    assert_eq!(own_name.unit("ohm").unwrap().dimension(), "gain");
    let prefixed = registry("@import builtin\nbel | B: 1 @prefixes si\nstep: 3 dB");
    assert_eq!(prefixed.convert("10 step", "B"), Ok(3.0));
    assert_eq!(prefixed.convert("20 dBm", "mW"), Ok(100.0));
}
