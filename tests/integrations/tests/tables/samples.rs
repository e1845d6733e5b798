//! The stored forms, which every later release must still open. Never edit these files.

use serde::{Deserialize, Serialize};
use units::table::{Reader, Writer};
use units::text::{AsWritten, ParsedUnit, Preferred};
use units::{Length, Qty, Temperature, Velocity, dim, qty};

fn stored(file: &str) -> String {
    let path = format!("{}/samples/{file}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().replace('\r', "")
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Settings {
    level: ParsedUnit<dim::Length>,
    rise: ParsedUnit<dim::TemperatureDelta>,
    depth: AsWritten<Length>,
    shown: Preferred,
}

#[test]
fn chosen_units_open_and_are_written_the_same() {
    let settings = Settings {
        level: "100 ft".parse().unwrap(),
        rise: "°C".parse().unwrap(),
        depth: "6 fathoms".parse().unwrap(),
        shown: "length: m, km\ntemperature: °F".parse().unwrap(),
    };
    let (json, hex) = (stored("v3-chosen-units.json"), stored("v3-chosen-units.postcard.hex"));
    let bytes: Vec<_> =
        hex.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect();
    assert_eq!(serde_json::from_str::<Settings>(&json).unwrap(), settings);
    assert_eq!(postcard::from_bytes::<Settings>(&bytes).unwrap(), settings);
    assert_eq!(serde_json::to_string(&settings).unwrap(), json.trim_end());
    assert_eq!(postcard::to_allocvec(&settings).unwrap(), bytes);

    let written: Settings = toml::from_str(&stored("v3-chosen-units.toml")).unwrap();
    assert_eq!(
        (written.depth.text(), written.level, written.rise),
        ("6 fathoms", settings.level, settings.rise)
    );
    assert_eq!(written.shown.display(qty!(1852 m)).to_string(), "1 nmi");
    assert_eq!(written.shown.display(qty!(300 K)).to_string(), "26.85 °C");
}

#[test]
fn a_table_opens_and_is_written_the_same() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        note: String,
        level: Length,
        air: Temperature,
        wind: Option<Velocity>,
        cell: Qty![mV, u16],
    }

    let rows = [
        Row {
            note: "a, b".into(),
            level: qty!(3500 ft),
            air: qty!(70.7 degF),
            wind: None,
            cell: qty!(7.7 V),
        },
        Row {
            note: "c".into(),
            level: qty!(-99900 ft),
            air: qty!(0 degC),
            wind: Some(qty!(18 km/h)),
            cell: qty!(0 V),
        },
    ];
    let file = stored("v3-table.csv");
    let read: Result<Vec<Row>, _> = Reader::new(file.as_bytes()).unwrap().rows().collect();
    assert_eq!(read.unwrap(), rows);
    let mut writer = Writer::new(Vec::new()).unit("level", "100 ft").unit("air", "°F");
    rows.iter().for_each(|row| writer.write(row).unwrap());
    assert_eq!(writer.finish().unwrap(), file.as_bytes());
}
