//! Writing tables, and reading them back.

use crate::{One, brew, read, shop};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::Debug;
use std::time::Duration;
use units::formats::DurationText;
use units::kinds::GaugePressure;
use units::table::{ErrorKind, Writer};
use units::text::Preferred;
use units::{Frequency, Length, Power, Qty, Ratio, Temperature, TemperatureDelta, Volume, qty};

fn writer() -> Writer<Vec<u8>> {
    Writer::new(Vec::new())
}

/// The text of the rows, which must read back as they were.
#[track_caller]
fn trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(
    mut writer: Writer<Vec<u8>>,
    rows: &[T],
) -> String {
    rows.iter().for_each(|row| writer.write(row).unwrap());
    let text = String::from_utf8(writer.finish().unwrap()).unwrap();
    assert_eq!(read::<T>(&text), rows, "{text}");
    text
}

#[test]
fn every_type_of_field_gets_its_unit_in_the_header() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        air: Temperature,
        rise: TemperatureDelta,
        tire: GaugePressure,
        share: Ratio,
        cell: Qty![50 mV, u16],
        #[serde(with = "DurationText")]
        pause: Duration,
        #[serde(with = "brew::serde")]
        batch: Volume,
        price: shop::Money,
        id: u8,
    }

    let rows = [Row {
        air: qty!(0 degF),
        rise: qty!(5 delta_K),
        tire: "30 psig".parse().unwrap(),
        share: qty!(40 %),
        cell: qty!(7.7 V),
        pause: Duration::from_millis(1500),
        batch: qty!(31 gallons),
        price: shop::qty!(2 USD),
        id: 1,
    }];
    let chosen = writer()
        .preferred(&Preferred::us())
        .unit("batch", "kegs")
        .unit("share", "%")
        .unit("pause", "ms");
    assert_eq!(
        trip(chosen, &rows),
        "air [°F],rise [Δ°F],tire [psig],share [%],cell [V],pause [ms],batch [kegs],price [USD],id\n\
         0,9,30,40,7.7,1500,2,2,1\n"
    );
    assert!(
        trip(writer(), &rows)
            .starts_with("air [K],rise [ΔK],tire [kPag],share [1],cell [mV],pause [s]")
    );
}

#[test]
fn any_float_comes_back_whatever_the_unit_and_the_marks() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        height: Length,
        air: Temperature,
        small: Qty![m, f32],
        signal: Power,
    }

    let mut rng = fastrand::Rng::with_seed(4);
    let mut number = || (rng.f64() + 0.01) * 10_f64.powi(rng.i32(-6..6));
    let row = |_| Row {
        height: Length::from_base(-number()),
        air: Temperature::from_base(number()),
        small: units::Quantity::from_base(number() as f32),
        signal: Power::from_base(number()),
    };
    let rows: Vec<_> = (0..25).map(row).collect();
    for (separator, mark) in [(',', '.'), (';', ','), (',', ','), ('\t', '.')] {
        let units = writer()
            .unit("height", "100 ft")
            .unit("air", "°F")
            .unit("small", "in")
            .unit("signal", "dBm");
        trip(units.separator(separator).decimal_mark(mark), &rows);
    }
}

#[test]
fn nothing_that_is_written_can_be_mistaken() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        #[serde(rename = "=cmd()")]
        text: String,
        x: Option<Length>,
    }

    let row = |text: &str, x: Option<f64>| Row { text: text.into(), x: x.map(Length::from_base) };
    let rows = [
        row("#1", Some(-999.0)),
        row(" a;b ", Some(1.125)),
        row("", None),
        row("z", Some(f64::INFINITY)),
    ];
    let text = "'=cmd();x [m]\n\"#1\";-999e0\n\" a;b \";\"1.1250\"\n\"\";\"\"\nz;inf\n";
    assert_eq!(trip(writer().separator(';'), &rows), text);
}

#[test]
fn a_column_that_begins_with_none_still_gets_its_unit() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        id: usize,
        x: Option<Frequency>,
    }

    let rows = |empty| {
        (0..=empty).map(|id| Row { id, x: (id == empty).then_some(qty!(5 Hz)) }).collect::<Vec<_>>()
    };
    assert_eq!(trip(writer(), &rows(1)), "id,x [Hz]\n0,\n1,5\n");
    assert!(trip(writer(), &rows(1000)).ends_with("999,\n1000,5 Hz\n"));
    assert_eq!(trip(writer(), &[One::<Option<Length>> { x: None }]), "x\n\"\"\n");
}

#[test]
fn a_unit_that_does_not_fit_is_refused() {
    fn refusal<T: Serialize>(mut writer: Writer<Vec<u8>>, x: T) -> (ErrorKind, String) {
        let error = writer.write(&One { x }).unwrap_err();
        assert_eq!(writer.finish().unwrap(), b"");
        (error.kind(), error.to_string())
    }

    let length: Length = qty!(1 m);
    let count: Qty![s, u8] = qty!(1 s);
    let mismatch = ErrorKind::Unit(units::ErrorKind::DimensionMismatch);
    assert_eq!(refusal(writer().unit("x", "kg"), length).0, mismatch);
    assert_eq!(
        refusal(writer().unit("y", "m"), length).1,
        "no field is called `y`; the fields are `x`"
    );
    assert!(
        refusal(writer().unit("x", "min"), count)
            .1
            .contains("no decimal number of `min` is exactly `1 s`")
    );
    assert!(refusal(writer().unit("x", "dBm"), -qty!(1.0 W)).1.contains("has no level"));
    assert_eq!(refusal(writer(), [length; 2]).0, ErrorKind::Usage);
}

#[test]
fn places_round_the_number_in_its_unit() {
    fn cells<T: Serialize>(mut writer: Writer<Vec<u8>>, values: &[T]) -> String {
        values.iter().for_each(|x| writer.write(&One { x }).unwrap());
        String::from_utf8(writer.finish().unwrap()).unwrap().replace('\n', " ")
    }
    let numbers =
        [3.000_000_000_000_000_4, 2.675, -9.995, -0.001, 1e-300, 1200.0, -999.001, f64::NAN];
    assert_eq!(cells(writer().places(2), &numbers), "x 3 2.68 -10 0 0 1200 -999e0 NaN ");
    let lengths: [Length; 2] = [qty!(1 m), qty!(30.48 m)];
    assert_eq!(cells(writer().unit("x", "ft").places(0), &lengths), "x [ft] 3 100 ");
    let with_commas = writer().unit("x", "ft").separator(';').decimal_mark(',');
    assert_eq!(cells(with_commas.places(2), &lengths), "x [ft] 3,28 100 ");
}
