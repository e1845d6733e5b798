//! Bare numbers: `BaseNumber`, `BaseNumbers`, the option `number`, and what formats do to numbers.

use crate::support::{field, flat_trips, from_csv, json, read, refusal, to_csv};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::net::IpAddr;
use std::time::Duration;
use units::formats::{BaseNumber, BaseNumbers};
use units::{DynQuantity, Length, Mass, Ratio, Temperature, Time, Volume, qty, serde_format, unit};

serde_format!(Millis: bare(ms));
serde_format!(MillisNumber: number(ms));
serde_format!(Celsius: number(degC));
serde_format!(Feet: number(ft));

field!(Base("BaseNumber", Length));
field!(Narrow("BaseNumber", Length<f32>));
field!(Delay("Millis", Time));
field!(Reading("Celsius", Temperature));
field!(Height("Feet", Length));

#[test]
fn a_base_number_fits_any_dimension_and_collection() {
    field!(Point("BaseNumber", Temperature));
    field!(Price("BaseNumber", crate::shop::Price));
    field!(Many("BaseNumber", BTreeMap<String, Vec<Option<Mass<[f32; 2]>>>>));
    field!(Span("BaseNumber", Duration));
    assert_eq!(json(&Point(qty!(0 degC))), "273.15");
    assert_eq!(json(&Price(crate::shop::qty!(2 USD/L))), "2000.0");
    assert_eq!(json(&Span(Duration::from_millis(1500))), "1.5");
    assert_eq!(json(&read::<Many>(r#"{"a":[null,[0.1,2]]}"#)), r#"{"a":[null,[0.1,2.0]]}"#);
}

#[test]
fn a_bare_field_reads_text_too() {
    assert_eq!(read::<Base>(r#""2 km""#), Base(qty!(2 km)));
    assert_eq!(read::<Height>(r#""2""#), Height(qty!(2 ft)));
    assert!(refusal::<Base>(r#""2 kg""#).starts_with("expected length, found mass"));
    assert!(refusal::<Base>("null").ends_with("expected a number in base units"));
    assert!(refusal::<Height>(r#""""#).ends_with("expected a number in ft"));
}

#[test]
fn a_number_that_json_lacks_is_not_lost() {
    field!(Limit("BaseNumber", Option<Length>));
    assert_eq!(json(&Limit(Some(Length::INFINITY))), r#""inf""#);
    assert_eq!(to_csv(&(Base(Length::INFINITY),)), to_csv(&(f64::INFINITY,)));
    for number in [f64::INFINITY, f64::NEG_INFINITY, -0.0, 5e-324, f64::NAN] {
        for back in flat_trips(&Base(Length::from_base(number))) {
            assert_eq!(format!("{:?}", back.0.into_base()), format!("{number:?}"));
        }
    }
}

#[test]
fn a_number_out_of_range_is_refused() {
    assert!(refusal::<Narrow>("1e39").contains("out of range for a quantity of `f32`"));
    assert!(refusal::<Narrow>("1e-50").contains("out of range"));
    let error = serde_json::to_string(&Height(Length::from_base(f64::MAX))).unwrap_err();
    assert!(error.to_string().ends_with("out of range for a number of `ft`"));
    for cell in ["1e999", "-1e999", "1e-999"] {
        let csv = format!("x\n{cell}\n");
        for error in [
            from_csv::<(Ratio,)>(&csv).unwrap_err(),
            from_csv::<(Delay,)>(&csv).unwrap_err(),
            from_csv::<(Base,)>(&csv).unwrap_err(),
            from_csv::<(DynQuantity,)>(&csv).unwrap_err(),
            from_csv::<BaseNumbers<(Length,)>>(&csv).unwrap_err(),
        ] {
            assert!(error.to_string().contains("out of range"), "{error}");
        }
    }
    assert_eq!(from_csv::<(Ratio,)>("x\ninf\n").unwrap()[0].0, f64::INFINITY);
}

#[test]
fn an_exact_field_keeps_more_digits_than_a_float_has() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row<T> {
        x: T,
    }
    #[derive(Debug, Deserialize)]
    struct Flat<T> {
        #[serde(flatten)]
        _row: Row<T>,
    }
    fn check<T: serde::de::DeserializeOwned + PartialEq + std::fmt::Debug>(digits: &str, x: T) {
        let row = Row { x };
        assert_eq!(from_csv::<Row<T>>(&format!("x\n{digits}\n")).unwrap()[0], row);
        assert_eq!(
            quick_xml::de::from_str::<Row<T>>(&format!("<r><x>{digits}</x></r>")).unwrap(),
            row
        );
    }
    field!(Stamp("BaseNumber", Duration));
    field!(Wait("Millis", Duration));
    type Fine = units::Qty![1e-18, u64];
    let time = Duration::new(1_700_000_000, 123_456_789);
    check("1700000000.123456789", Stamp(time));
    check("1700000000123.456789", Wait(time));
    check("1.000000000000000001", Fine::new(10u64.pow(18) + 1));
    check("1.5", Fine::new(15 * 10u64.pow(17)));
    for digits in ["+2.0", "2.", ".2e1", "2E0", "002"] {
        check(digits, Wait(Duration::from_millis(2)));
    }
    // serde's buffer has made a float of the cell.
    let error = from_csv::<Flat<Fine>>("x\n1.000000000000000001\n").unwrap_err();
    assert!(error.to_string().contains("too many steps"), "{error}");
}

#[test]
fn an_f32_from_ron_is_widened_exactly() {
    serde_format!(Bytes: count(B), bare(B));
    field!(Size("Bytes", u64));
    assert_eq!(ron::from_str::<Size>("1073741824.0"), Ok(Size(1 << 30)));
    assert_eq!(ron::from_str::<Ratio>("1073741824.0").unwrap(), 1073741824.0);
    assert_eq!(ron::from_str::<DynQuantity>("1073741824.0").unwrap().value(), 1073741824.0);
}

#[test]
fn an_xml_attribute_is_never_dropped() {
    #[derive(Debug, Deserialize)]
    struct Row {
        x: Base,
    }
    let read = |xml| quick_xml::de::from_str::<Row>(xml).map(|row| row.x.0);
    assert_eq!(read("<r><x> 5 </x></r>").unwrap(), qty!(5 m));
    let error = read(r#"<r><x unit="ft">5</x></r>"#).unwrap_err().to_string();
    assert!(error.ends_with("map, expected a number in base units"), "{error}");
}

#[test]
fn a_number_in_a_unit_keeps_its_digits() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let text = json(&(f64::from(rng.i32(-27_000..900_000)) / 100.0));
        assert_eq!(json(&read::<Reading>(&text)), text);
        assert_eq!(json(&read::<Height>(&text)), text);
    }
}

#[test]
fn a_number_in_a_unit_is_the_value_that_its_text_is() {
    serde_format!(Fahrenheit: number(degF));
    serde_format!(Rpm: number(1/min));
    field!(Wide("Fahrenheit", Temperature));
    field!(Single("Fahrenheit", Temperature<f32>));
    field!(Rate("Rpm", units::Frequency));
    assert_eq!(json(&Wide(qty!(68 degF))), "68.0");
    assert_eq!(json(&Wide(qty!(20 degC))), "68.0");
    assert_eq!(json(&Wide(qty!(0 K))), "-459.67");
    assert_eq!(json(&Rate(qty!(50 Hz))), "3000.0");
    for tenths in (-4000..9000).step_by(7).chain([0]) {
        let number = json(&(f64::from(tenths) / 10.0));
        let text = format!("{number} degF");
        let (wide, single) = (Wide(text.parse().unwrap()), Single(text.parse().unwrap()));
        assert_eq!((json(&wide), json(&single)), (number.clone(), number.clone()));
        assert_eq!((read::<Wide>(&number), read::<Single>(&number)), (wide, single));
    }
}

#[test]
fn a_number_with_every_digit_is_written_as_the_same_value() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..1000 {
        let bytes = postcard::to_allocvec(&(rng.f64() * 1000.0)).unwrap();
        let height: Height = postcard::from_bytes(&bytes).unwrap();
        let reading: Reading = postcard::from_bytes(&bytes).unwrap();
        let again = postcard::to_allocvec(&(&height, &reading)).unwrap();
        assert_eq!(postcard::from_bytes(&again), Ok((height, reading)));
    }
}

#[test]
fn a_number_in_a_unit_is_within_rounding() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..2000 {
        let length = Length::from_base((rng.f64() - 0.5) * 10f64.powi(rng.i32(-30..30)));
        let bytes = postcard::to_allocvec(&Height(length)).unwrap();
        let number: f64 = postcard::from_bytes(&bytes).unwrap();
        approx::assert_relative_eq!(
            number,
            length.get(unit!(ft)),
            epsilon = 0.0,
            max_relative = 5e-16
        );
        let back = postcard::from_bytes::<Height>(&bytes).unwrap().0;
        assert!(back.into_base().to_bits().abs_diff(length.into_base().to_bits()) <= 1);
    }
}

#[test]
fn an_exact_field_is_written_exactly_or_not_at_all() {
    serde_format!(Minutes: count(s), number(min));
    field!(Shift("Minutes", i32));
    field!(Timeout("MillisNumber", Duration));
    assert_eq!(json(&[Shift(-120), Shift(90)]), "[-2,1.5]");
    assert_eq!(json(&Timeout(Duration::from_micros(250_001))), "250.001");
    let error = serde_json::to_string(&Shift(100)).unwrap_err().to_string();
    assert!(error.starts_with("no bare number of `min` is exactly `100 s`"), "{error}");
    let error = serde_json::to_string(&Timeout(Duration::MAX)).unwrap_err().to_string();
    assert!(error.starts_with("no bare number of `ms`"), "{error}");
}

#[test]
fn a_duration_that_is_written_reads_back_to_the_nanosecond() {
    field!(Span("BaseNumber", Duration));
    let (mut rng, mut written) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..1000 {
        let span = Span(Duration::from_nanos(rng.u64(..) >> rng.u32(6..16)));
        if let Ok(text) = serde_json::to_string(&span) {
            assert_eq!(read::<Span>(&text), span);
            written += 1;
        } else {
            assert!(span.0 > Duration::from_secs(97 * 86_400), "{span:?}");
        }
    }
    assert!(written > 400, "{written}");
}

#[test]
fn the_wrapper_changes_only_quantities_with_no_format() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Message<'a> {
        Ping { name: &'a str, host: IpAddr, wait: Duration, delay: Delay, range: Vec<Length> },
    }
    let text = r#"{"kind":"Ping","name":"a","host":"127.0.0.1","wait":{"secs":1,"nanos":0},"delay":"2 s","range":[1.5]}"#;
    let mut source = serde_json::Deserializer::from_str(text);
    let message = Message::deserialize(BaseNumbers(&mut source)).unwrap();
    assert!(matches!(&message, Message::Ping { range, .. } if *range == [qty!(1.5 m)]));

    let mut bytes = Vec::new();
    message.serialize(BaseNumbers(&mut serde_json::Serializer::new(&mut bytes))).unwrap();
    assert_eq!(bytes, text.as_bytes());
    assert_eq!(json(&BaseNumbers(BaseNumbers(&message))), text);
    assert_eq!(json(&(BaseNumbers(qty!(1 m)), qty!(1 m))), r#"[1.0,"1 m"]"#);
}

#[test]
fn the_wrapper_keeps_the_place_of_an_error() {
    let mut source = serde_json::Deserializer::from_str("[1,\ntrue]");
    let error = Vec::<Length>::deserialize(BaseNumbers(&mut source)).unwrap_err();
    assert_eq!((error.0.line(), error.to_string()), (2, error.0.to_string()));
}

#[test]
fn a_binary_number_chooses_no_untagged_variant() {
    serde_format!(Grams: bare(g));
    field!(Weight("Grams", Mass));
    #[derive(Debug, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Dose {
        Weighed(Weight),
        Timed(Time),
        Poured(Volume),
    }
    let bytes = rmp_serde::to_vec(&Dose::Poured(qty!(1 L))).unwrap();
    let error = rmp_serde::from_slice::<Dose>(&bytes).unwrap_err().to_string();
    assert!(error.contains("did not match any variant"), "{error}");
}
