//! The format of one definition file. Its faults are in the table of messages.

use crate::support::{kind, registry};
use unit_core::ErrorKind::*;
use unit_core::Registry;

fn extended(lines: &str) -> Registry {
    registry(&format!("@import builtin\n{lines}"))
}

#[test]
fn a_plain_file_stands_alone() {
    let plain = registry(include_str!("../data/plain.txt"));
    assert_eq!(plain.convert("60 mph", "foot_per_second"), Ok(88.0));
    assert_eq!(plain.convert("1 psi", "kip/foot^2"), Ok(0.144));
    assert_eq!(plain.convert("1 hertz", "per hour"), Ok(3600.0));
    assert_eq!(plain.convert("3 rootFoot_squared", "yard"), Ok(1.0));
    assert_eq!(plain.multiply("2 slug", "3 foot_per_second_squared", "pound"), Ok(6.0));
    assert_eq!(plain.add("1 yard", "6 inch", "foot"), Ok(3.5));
    assert_eq!(plain.subtract("1 yard", "6 inch", "foot"), Ok(2.5));
    assert_eq!(plain.divide("1 mile", "1 hour", "mph"), Ok(1.0));
    assert_eq!(plain.convert_value(2.0, "yard", "inch"), Ok(72.0));
    assert_eq!(plain.quantity("1 mile").unwrap().to_base().unwrap().to_string(), "5280 foot");
    assert_eq!(plain.unit("mph").unwrap().dimension(), "foot / second");
    assert_eq!(kind(plain.convert("1 meter", "foot")), UnknownUnit);
}

#[test]
fn a_plain_file_may_leave_plurals_to_the_reader() {
    let plain = registry(
        "meter: [1 0]\nm: 1 meter\nsecond: [0 1]\ninch: 0.0254 meters\nhr: 3600 seconds\n\
         century: 876000 hrs\nday: 24 hr\nPa: 1 meter\nrod: 5 meter\nrods: 1 second",
    );
    assert_eq!(
        plain.convert("5 meters_per_second", "inches per hr"),
        plain.convert("5 m/second", "inch/hr")
    );
    assert_eq!(plain.convert("2 centuries", "days"), Ok(73000.0));
    assert_eq!(plain.quantity("5 meters").unwrap().to_string(), "5 meters");
    assert_eq!(plain.convert("2 rods", "second"), Ok(2.0));
    for symbol in ["ms", "Pas"] {
        assert_eq!(kind(plain.convert(&format!("5 {symbol}"), "meter")), UnknownUnit);
    }
    // A file in the full form lists its plurals.
    assert_eq!(kind(registry("@import builtin\nkeg: 50 L").convert("2 kegs", "L")), UnknownUnit);
    assert_eq!(kind(registry("meter | m: [Length]\nrod: 5 m").convert("2 rods", "m")), UnknownUnit);
}

#[test]
fn an_empty_file_has_numbers_and_no_units() {
    let empty = registry("# nothing yet\n");
    assert_eq!((empty.units().count(), empty.convert("1/4", "")), (0, Ok(0.25)));
    assert_eq!(kind(empty.convert("1 m", "m")), UnknownUnit);
}

#[test]
fn a_line_declares_aliases_plurals_and_symbols() {
    let brew = extended("keg(s), half bbl, box(es) | kgg, Kg2: 15.5 gallons");
    for name in ["keg", "kegs", "half_bbl", "half bbl", "box", "boxes", "kgg", "Kg2", "KEGS"] {
        assert_eq!(brew.convert(&format!("2 {name}"), "gallons"), Ok(31.0), "{name}");
    }
    assert_eq!(kind(brew.convert("2 boxs", "gallons")), UnknownUnit);
}

#[test]
fn a_unit_takes_only_the_prefixes_that_it_asks_for() {
    let own = extended(
        "@prefix myria | my: 1e4 @in old\n\
         smoot(s) | smt: 67 in @prefixes large old\n\
         ell | el: 45 in",
    );
    assert_eq!(own.convert("1 kilosmoots", "smt"), Ok(1e3));
    assert_eq!(own.convert("1 mysmt", "ksmt"), Ok(10.0));
    for refused in ["millismoot", "ksmoot", "kilosmt", "kel", "myriameter"] {
        assert_eq!(kind(own.unit(refused)), UnknownUnit, "{refused}");
    }
}

#[test]
fn a_new_base_dimension_and_its_named_products() {
    let shop = extended(
        "dollar(s) | USD, $: [Money]\ncent(s): 1/100 dollar\n@dimension UnitPrice: dollar / liter",
    );
    assert_eq!(shop.multiply("2 $/L", "50 mL", "cents"), Ok(10.0));
    assert_eq!(shop.unit("cents/gallon").unwrap().dimension(), "unit price");
    assert_eq!(shop.unit("USD").unwrap().exponents().len(), 10);
    assert_eq!(
        shop.convert("1 USD", "m").unwrap_err().message(),
        "cannot convert money (`USD`) to length (`m`)"
    );
}

#[test]
fn a_scale_has_an_offset_in_steps_or_a_zero() {
    let own = extended(
        "delta_newton: 100/33 ΔK\n\
         degN: delta_newton @zero 0 °C\n\
         gas_mark: 25 Δ°F @offset 28.3868\n\
         flight_level: 100 ft @offset -2",
    );
    assert_eq!(own.convert("33 degN", "°C"), Ok(100.0));
    assert_eq!(own.convert("4 gas_mark", "°F"), Ok(350.0));
    assert_eq!(own.convert("3 flight_level", "ft"), Ok(100.0));
    assert_eq!(own.subtract("33 degN", "0 degN", "ΔK"), Ok(100.0));
    assert_eq!(own.unit("W/degN").unwrap_err().suggestion(), Some("delta_newton"));
}

#[test]
fn other_readings_count_where_their_lines_say() {
    let own = extended(
        "bag: 50 lb\nsack: 2 bag\nnip: 1 kg\nsip: 1 kg\n\
         @also bag: bushel\n\
         @also sack: bushel @only compounds\n\
         @also nip: fl_oz @only parts\n\
         @hint sip: mL\n\
         @ambiguous load(s): bag, sack",
    );
    assert_eq!((own.convert("2 bag", "lb"), own.convert("2 bag", "pecks")), (Ok(100.0), Ok(8.0)));
    assert_eq!(own.convert("2 sack/h", "pecks/h"), Ok(8.0));
    assert_eq!(own.convert("1 cup 2 nip", "fl oz"), Ok(10.0));
    for refused in ["2 sack", "2 nip", "2 sip"] {
        assert_eq!(kind(own.convert(refused, "L")), DimensionMismatch);
    }
    assert!(own.convert("2 sip", "L").unwrap_err().help().unwrap().ends_with("write `mL`"));
    assert_eq!(own.convert("2 loads", "lb").unwrap_err().help(), Some("write `bag` or `sack`"));
}

#[test]
fn a_constant_is_a_unit_that_is_listed_as_one() {
    let own = extended("@constant lunar_gravity: 1.62 m/s^2");
    assert_eq!(own.convert("100 kg*lunar_gravity", "N"), Ok(162.0));
    assert!(own.units().last().unwrap().is_constant());
}

#[test]
fn a_files_own_name_wins_but_leaves_the_built_in_definitions_alone() {
    let own = extended("gallon: imperial_gallon\nkm: 7 m\npound: 0.5 kg\njug: 2 gallon");
    assert_eq!(own.convert("1 jug", "L"), Ok(9.09218));
    assert_eq!(own.convert("4 quarts", "L"), Ok(3.785411784));
    assert_eq!(own.convert("1 gallons", "L"), Ok(3.785411784));
    assert_eq!((own.convert("1 km", "m"), own.convert("1 kph", "m/h")), (Ok(7.0), Ok(1000.0)));
    assert_eq!(kind(own.convert("1 pound", "N")), DimensionMismatch);
    assert_eq!(unit_core::convert("1 km", "m"), Ok(1000.0));
}

#[test]
fn a_fault_has_its_line_and_its_column_in_characters() {
    let error = "ångström: [1]\r\n\r\nµ: 2 ångström/metr # no".parse::<Registry>().unwrap_err();
    let location = error.location().unwrap();
    assert_eq!((location.file.as_str(), location.line, location.column), ("<text>", 3, 15));
    assert_eq!(&error.text().unwrap()[error.span().unwrap()], "metr");
}

#[test]
fn a_line_that_the_steps_of_a_scale_depend_on_may_come_later() {
    let own = extended("rise: K*m/m\nΔK: 2 rise");
    assert_eq!(own.convert("1 ΔK", "delta_kelvin"), Ok(2.0));
}

#[test]
fn two_points_differ_in_named_steps_or_else_in_base_units() {
    let own = extended("hot: 1 degC\ngas_mark: 25 Δ°F @offset 28.3868");
    let gap = |a, b| (own.quantity(a).unwrap() - own.quantity(b).unwrap()).unwrap().to_string();
    assert_eq!(gap("30 hot", "20 hot"), "10 ΔdegC");
    assert_eq!(gap("10 gas_mark", "1 gas_mark"), "125 ΔK");
}
