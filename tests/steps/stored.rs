//! Counts through serde. These forms must open in every later release.

use crate::systems::{brew, money};
use serde::{Deserialize, Serialize};
use serde_json::{from_str, json, to_value};
use units::{Qty, qty};

type Millivolts = Qty![50 mV, u16];

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Settings {
    limit: Millivolts,
    room: Option<Qty![0.01 degC, i16]>,
    ticks: Vec<Qty![1/3 s, u8]>,
    gain: Qty![1 / 256, u16],
    cost: money::Qty![cents, u8],
}

#[test]
fn text_for_people_and_integers_for_binary_formats() {
    let settings = Settings {
        limit: qty!(7.7 V),
        room: Some(qty!(-0.05 degC)),
        ticks: vec![qty!(1 s), qty!(7/3 s)],
        gain: qty!(0.25),
        cost: money::qty!(1 USD),
    };
    let text = json!({
        "limit": "7700 mV", "room": "-0.05 °C", "ticks": ["1 s", "7/3 s"], "gain": "0.25",
        "cost": "100 cent",
    });
    assert_eq!(to_value(&settings).unwrap(), text);
    assert_eq!(from_str::<Settings>(&text.to_string()).unwrap(), settings);

    let bytes = postcard::to_allocvec(&(154_u16, Some(-5_i16), vec![3_u8, 7], 64_u16, 100_u8));
    assert_eq!(postcard::to_allocvec(&settings), bytes);
    assert_eq!(postcard::from_bytes(&bytes.unwrap()), Ok(settings));
}

#[test]
fn text_is_read_in_any_unit_and_never_rounded() {
    let read = |json| from_str::<Millivolts>(json).map_err(|error| error.to_string());
    assert_eq!(read(r#""7.7 V""#), Ok(Millivolts::new(154)));
    assert!(read(r#""7.72 V""#).unwrap_err().contains("between two steps"));
    assert!(read(r#""5 A""#).unwrap_err().contains("expected voltage"));
    assert!(read("154").unwrap_err().contains("add a unit"));
}

#[test]
fn a_count_with_no_unit_may_be_a_number() {
    let read = |json| from_str::<Qty![0.01, u64]>(json).ok().map(|gain| gain.count());
    assert_eq!(["2", "0.07", r#""7 %""#].map(read), [Some(200), Some(7), Some(7)]);
    assert_eq!(["0.075", "-1", "9007199254740993.0"].map(read), [None; 3]);
}

#[test]
fn a_field_is_not_written_in_a_symbol_that_its_system_reads_otherwise() {
    #[derive(Serialize)]
    struct BuiltIn(#[serde(with = "brew::serde")] Qty![growler, u8]);
    #[derive(Serialize)]
    struct Own(#[serde(with = "brew::serde")] brew::Qty![growler, u8]);

    let refusal = to_value(BuiltIn(qty!(2 growler))).unwrap_err().to_string();
    assert!(refusal.contains("the system's own `Qty!`"), "{refusal}");
    assert_eq!(postcard::to_allocvec(&BuiltIn(qty!(2 growler))), Ok(vec![2]));
    assert_eq!(to_value(Own(brew::qty!(2 growler))).unwrap(), "2 growler");
}

#[test]
fn a_field_may_use_the_units_of_a_system() {
    #[derive(Deserialize)]
    struct Batch(#[serde(with = "brew::serde")] Qty![gallon, u16]);
    assert_eq!(from_str::<Batch>(r#""2 kegs""#).unwrap().0.count(), 31);
}

#[test]
fn the_schema_gives_the_range_and_the_step() {
    let schema = schemars::schema_for!(Millivolts);
    assert_eq!(schema.get("description").unwrap(), "From 0 mV to 3276750 mV, in steps of 50 mV.");
}

#[test]
fn a_system_writes_and_reads_a_count_that_prints_as_a_fraction() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Thirds(#[serde(with = "brew::serde")] Qty![1/3 V, u8]);

    let eleven = Thirds(<Qty![1/3 V, u8]>::new(11));
    assert_eq!(to_value(&eleven).unwrap(), "11/3 V");
    assert_eq!(from_str::<Thirds>(r#""11/3 V""#).unwrap(), eleven);
}

#[test]
fn a_bare_whole_number_is_no_count_of_a_ratio_unless_the_format_writes_one() {
    units::serde_format!(Ppm: count(ppm));
    units::serde_format!(BarePpm: count(ppm), bare(ppm));
    units::serde_format!(AsRatio: count(%), write(1));
    #[derive(Debug, Deserialize)]
    struct Counted(#[serde(with = "Ppm")] u32);
    #[derive(Deserialize)]
    struct Bare(#[serde(with = "BarePpm")] u32);
    #[derive(Serialize, Deserialize)]
    struct Ratio(#[serde(with = "AsRatio")] u8);

    for json in ["400", "400.0", r#""400""#] {
        let errors =
            [from_str::<Qty![ppm, u32]>(json).unwrap_err(), from_str::<Counted>(json).unwrap_err()];
        for error in errors {
            assert!(error.to_string().contains("could be `400 ppm`"), "{json}: {error}");
        }
        assert_eq!(from_str::<Bare>(json).unwrap().0, 400);
    }
    assert_eq!(["0", "0.0004"].map(|json| from_str::<Counted>(json).unwrap().0), [0, 400]);
    assert_eq!(to_value(Ratio(200)).unwrap(), "2");
    assert_eq!(from_str::<Ratio>(r#""2""#).unwrap().0, 200);
}
