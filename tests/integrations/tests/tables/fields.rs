//! The types that a field can have.

use crate::{One, brew, column, read, read_with, refuses, shop};
use serde::Deserialize;
use std::time::Duration;
use units::formats::{ByteCount, DurationText};
use units::kinds::{EquivalentDose, GaugePressure, Torque};
use units::table::{ErrorKind, Options};
use units::text::{AsWritten, ParsedUnit};
use units::{
    DynQuantity, Length, Mass, Power, Pressure, Qty, Quantity, Ratio, Temperature,
    TemperatureDelta, Volume, dim, qty, serde_format,
};

#[test]
fn a_cell_is_the_very_float_that_its_text_would_be() {
    fn check<D: units::generic::Measurable>(units: &[&str], rng: &mut fastrand::Rng) {
        for unit in units {
            let number = |_| match rng.u8(..3) {
                0 => format!("{}.{}", rng.i32(-300..300), rng.u32(..100)),
                1 => format!("{}e{}", rng.u64(..), rng.i32(-30..-17)),
                _ => format!("0.{}{}", rng.u64(..), rng.u32(..)),
            };
            let numbers: Vec<_> = (0..60)
                .map(number)
                .chain(["0", "32", "-40", "-273.15"].map(String::from))
                .collect();
            let file = format!("x [{unit}]\n{}", numbers.join("\n"));
            let texts = || numbers.iter().map(|number| format!("{number} {unit}"));
            let doubles: Vec<Quantity<D>> = texts().map(|text| text.parse().unwrap()).collect();
            let singles: Vec<Quantity<D, f32>> =
                texts().map(|text| text.parse().unwrap()).collect();
            assert_eq!(column::<Quantity<D>>(&file), doubles, "{unit}");
            assert_eq!(column::<Quantity<D, f32>>(&file), singles, "{unit}");
        }
    }

    let rng = &mut fastrand::Rng::with_seed(1);
    check::<dim::Length>(&["m", "ft", "nmi"], rng);
    check::<dim::Temperature>(&["K", "°C", "F"], rng);
    check::<dim::Pressure>(&["psi", "psig"], rng);
    check::<dim::Angle>(&["deg"], rng);
    check::<dim::Power>(&["dBm"], rng);
    // Rounded first to an `f64`, this would be halfway between two `f32`, and go down.
    assert_eq!(
        column::<Qty![m, f32]>("x [m]\n16777217.0000000001\n")[0].get(units::unit!(m)),
        16_777_218.0
    );
}

#[test]
fn the_field_settles_what_the_unit_means() {
    assert_eq!(column::<Length>("x [100 ft]\n35\n"), [qty!(3500 ft)]);
    assert_eq!(column::<Mass>("x [pounds]\n2\n"), [qty!(2 lb)]);
    assert_eq!(column::<Temperature>("x [C]\n10\n"), [qty!(283.15 K)]);
    assert_eq!(column::<TemperatureDelta>("x [°C]\n10\n"), [qty!(10 delta_K)]);
    assert_eq!(column::<Power>("x [0.1 dBm]\n300\n-inf\n"), [qty!(1 W), qty!(0 W)]);
    assert_eq!(column::<Ratio>("x [1e-3]\n35\n"), [Ratio::from_base(0.035)]);
    assert_eq!(column::<Ratio>("x\n35\n50%\n"), [35.0, 0.5].map(Ratio::from_base));
    assert_eq!(column::<Mass>("a;x\n1;3,1 t\n2;2lb\n"), [qty!(3.1 t), qty!(2 lb)]);
}

#[test]
fn counts_and_durations_are_exact() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Row {
        #[serde(with = "DurationText")]
        pause: Duration,
        #[serde(with = "ByteCount")]
        size: u64,
    }

    type Millivolts = Qty![mV, u16];
    assert_eq!(column::<Millivolts>("a;x [100 mV]\n1;77,5\n")[0].count(), 7750);
    refuses::<One<Millivolts>>("x [V]\n0.0005\n", ErrorKind::Cell, "line 2");
    let mismatch = ErrorKind::Unit(units::ErrorKind::DimensionMismatch);
    refuses::<One<Millivolts>>("x [A]\n", mismatch, "expected voltage");
    let row = Row { pause: Duration::from_nanos(90_000_000_001), size: 1536 };
    assert_eq!(read::<Row>("pause_ms,size (KiB)\n90000.000001,1.5\n"), [row]);
}

#[test]
fn kinds_and_points_keep_their_rules() {
    let mismatch = ErrorKind::Unit(units::ErrorKind::DimensionMismatch);
    assert_eq!(column::<Torque>("x (kN m)\n2\n"), ["2000 N*m".parse().unwrap()]);
    refuses::<One<Torque>>("x (J)\n2\n", mismatch, "expected torque");
    refuses::<One<EquivalentDose>>("x (mGy)\n2\n", mismatch, "absorbed dose");
    assert_eq!(column::<GaugePressure>("x (barg)\n2\n"), [GaugePressure::from_base(200_000.0)]);
    assert_eq!(column::<Pressure>("x (barg)\n2\n"), [qty!(301_325 Pa)]);
}

#[test]
fn a_program_s_own_kinds_and_points_are_fields() {
    units::kinds::kind!(Stroke: Length);
    units::kinds::point!(Altitude: Length);

    assert_eq!(column::<Stroke>("x_mm\n80\n"), [Stroke::from_base(0.08)]);
    assert_eq!(column::<Altitude>("x [100 ft]\n35\n"), [Altitude::from_base(1066.8)]);
}

#[test]
fn a_strict_field_takes_no_guess_at_its_header() {
    type Strict = units::text::Strict<Temperature>;

    assert_eq!(column::<Strict>("x [°C]\n10\n")[0].0, qty!(10 degC));
    refuses::<One<Strict>>(
        "x [C]\n10\n",
        ErrorKind::Unit(units::ErrorKind::Ambiguous),
        "line 1, column 1",
    );
}

#[test]
fn a_system_lends_its_units() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Row {
        #[serde(with = "brew::serde")]
        batch: Volume,
        price: shop::Money,
    }

    let row = || [Row { batch: qty!(31 gallons), price: shop::qty!(1500 USD) }];
    assert_eq!(read::<Row>("batch [kegs],price_kUSD\n2,1.5\n"), row());
    let options = Options::new().registry(brew::registry()).unit("price", "kUSD");
    assert_eq!(read_with::<Row>(options, "id,batch,price\n,kegs,\n1,2,1.5\n").unwrap(), row());
}

#[test]
fn the_header_comes_before_the_unit_that_a_format_gives_bare_numbers() {
    serde_format!(Feet: bare(ft));

    #[derive(Debug, PartialEq, Deserialize)]
    struct Row {
        #[serde(with = "Feet")]
        x: Length,
        #[serde(with = "units::formats::as_uom")]
        y: Length,
    }

    assert_eq!(read::<Row>("x,y [km]\n2,3\n"), [Row { x: qty!(2 ft), y: qty!(3 km) }]);
    assert_eq!(read::<Row>("x [m],y [m]\n2,3\n"), [Row { x: qty!(2 m), y: qty!(3 m) }]);
}

#[test]
fn a_field_with_no_target_loses_no_unit() {
    assert_eq!(column::<DynQuantity>("x [100 ft]\n35\n")[0].to_string(), "3500 ft");
    assert_eq!(column::<DynQuantity>("a;x\n1;1,5 kg\n")[0].to_string(), "1.5 kg");
    refuses::<One<DynQuantity>>("x [C]\n35\n", ErrorKind::Ambiguous, "charge or temperature");
    refuses::<One<DynQuantity>>("x [klicks]\n35\n", ErrorKind::Ambiguous, "no known unit");
    assert_eq!(column::<String>("x\nm\nft\n"), ["m", "ft"]);
    assert_eq!(column::<AsWritten<Length>>("x_fathoms\n6\n")[0].text(), "6 fathoms");
    assert_eq!(column::<ParsedUnit<dim::Length>>("a,x\n1,ft\n2,m\n")[0].symbol(), "ft");
}

#[test]
fn plain_fields_take_the_cell_as_it_is() {
    #[derive(Debug, PartialEq, Deserialize)]
    enum State {
        On,
    }

    #[derive(Debug, PartialEq, Deserialize)]
    struct Row {
        id: u128,
        n: i8,
        x: f64,
        ok: bool,
        state: State,
        text: Option<String>,
    }

    let file = format!("id;n;x (km);ok;state;text\n{};-12,0;1 234,5;TRUE;On;NA\n", u128::MAX);
    assert_eq!(
        read::<Row>(&file),
        [Row { id: u128::MAX, n: -12, x: 1234.5, ok: true, state: State::On, text: None }]
    );
    refuses::<One<u8>>("x\n1.5\n", ErrorKind::Cell, "no whole number");
    refuses::<One<u8>>("x\n256\n", ErrorKind::Cell, "expected u8");
}

#[test]
fn a_measurement_does_not_drop_the_unit_of_its_column() {
    use units::state::Measured;

    let length = Measured::new(qty!(1.5 m), qty!(0.1 m));
    for cell in ["1.5 ± 0.1 m", "1.5(1) m", "1.50(10) m", "150 ± 10 cm", "1.5 m ± 10 cm"] {
        assert_eq!(column::<Measured<Length>>(&format!("x\n{cell}\n")), [length]);
    }
    assert_eq!(column::<Measured<Length>>("id;x\nA;1,50(10) m\n"), [length]);
    assert_eq!(column::<Measured<f64>>("x\n45 ± 2\n"), [Measured::new(45.0, 2.0)]);
    refuses::<One<Measured<Ratio>>>("x [%]\n45 ± 2\n", ErrorKind::Cell, "not a number");
    refuses::<One<Measured<Ratio>>>("x [ppm]\n45(2)\n", ErrorKind::Cell, "not a number");
}
