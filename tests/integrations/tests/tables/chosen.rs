//! `ParsedUnit`, `AsWritten` and `Preferred`.

use crate::{brew, shop};
use units::kinds::{GaugePressure, Torque};
use units::text::{AsWritten, ParsedUnit, Preferred};
use units::{ErrorKind, Length, Mass, Qty, Quantity, Temperature, Volume, dim, qty, unit};

fn parsed<D: units::generic::Measurable>(text: &str) -> ParsedUnit<D> {
    let unit: ParsedUnit<D> = text.parse().unwrap();
    assert_eq!(unit.symbol().parse::<ParsedUnit<D>>().unwrap(), unit);
    unit
}

#[test]
fn a_parsed_unit_gives_what_the_same_unit_in_code_gives() {
    macro_rules! same {
        ($($text:literal $unit:expr;)*) => {$({
            let (ours, theirs) = (parsed($text), $unit);
            let quantity = theirs.of(21.7);
            assert_eq!((ours.of(21.7), ours.of(21.7_f32)), (quantity, theirs.of(21.7_f32)));
            assert_eq!((ours.get(quantity), ours.of([1.0, 2.0])), (quantity.get(theirs), theirs.of([1.0, 2.0])));
            assert_eq!(format!("{:>+12}", ours.display(quantity)), format!("{:>+12}", quantity.display(theirs)));
            assert_eq!((ours.symbol(), ours.name(), ours.plural()), (theirs.symbol(), theirs.name(), theirs.plural()));
            assert_eq!((ours.offset(), ours.is_level()), (theirs.offset(), theirs.is_level()));
        })*};
    }

    same! {
        "km / h" unit!(km/h);
        "F" unit!(degF);
        "dBm" unit!(dBm);
        "1/s" unit!(1/s);
        "mm" unit!(mm);
    }
}

#[test]
fn a_parsed_unit_may_be_scaled() {
    let level = parsed::<dim::Length>("100 ft");
    assert_eq!((level.of(35.0), level.name(), level.scale()), (qty!(3500 ft), "100 feet", 30.48));
    let shown = level.display(qty!(3500 ft)).to_string();
    assert_eq!(shown, "35 × 100 ft");
    assert!(
        shown
            .parse::<Length>()
            .map_or_else(|error| error.kind() == ErrorKind::Syntax, |read| read == qty!(3500 ft))
    );
    assert_eq!(parsed::<dim::Dimensionless>("1e-3").of(35.0), qty!(3.5 %));
    assert!(parsed::<dim::Temperature>("0.1 °C").of(215.0).is_close(qty!(21.5 degC)));
    assert_eq!(parsed::<dim::Power>("0.1 dBm").display(qty!(1 W)).to_string(), "300 × 0.1 dBm");
    assert!(parsed::<dim::Frequency>("1000/min").of(6.0).is_close(qty!(100 Hz)));
    assert_ne!(parsed::<dim::Power>("0.1 dBm"), parsed("dBm"));
}

#[test]
fn a_parsed_unit_is_checked_against_its_dimension() {
    let kind = |text: &str| text.parse::<ParsedUnit<dim::Length>>().unwrap_err().kind();
    assert_eq!(
        ["kg", "klicks", "0 m", ""].map(kind),
        [
            ErrorKind::DimensionMismatch,
            ErrorKind::UnknownUnit,
            ErrorKind::OutOfRange,
            ErrorKind::MissingUnit
        ]
    );
    assert_eq!(kind("5 ft 2 in"), ErrorKind::Syntax);
    assert_eq!(parsed::<dim::TemperatureDelta>("°F").display(qty!(5 delta_K)).to_string(), "9 Δ°F");
    assert_eq!("Δ°C".parse::<ParsedUnit<dim::Temperature>>().unwrap_err().kind(), ErrorKind::Scale);
    let tire: GaugePressure = parsed("barg").of(2.0);
    assert_eq!(tire, GaugePressure::from_base(200_000.0));
    assert_eq!(brew::parse::<ParsedUnit<dim::Volume>>("kegs").unwrap().get(qty!(31 gallons)), 2.0);
}

#[test]
fn a_quantity_as_written_keeps_its_text_until_it_changes() {
    let mut height: AsWritten<Length> = " 5 ft 6 in ".parse().unwrap();
    height.set(qty!(66 in)).unwrap();
    assert_eq!(format!("{height:>10.1}"), " 5 ft 6 in");
    height.set(qty!(78 in)).unwrap();
    assert_eq!((height.text(), *height), ("6.5 ft", qty!(78 in)));
    assert_eq!(height.set(Length::from_base(f64::NAN)).unwrap_err().kind(), ErrorKind::OutOfRange);

    let mut oven: AsWritten<Temperature> = "350 F".parse().unwrap();
    oven.set(qty!(200 degC)).unwrap();
    assert_eq!(oven.text(), "392 degF");
    let mut batch: AsWritten<Volume> = brew::parse("2 kegs").unwrap();
    batch.set(qty!(62 gallons)).unwrap();
    assert_eq!(batch.text(), "4 kegs");
    let cell: AsWritten<Qty![mV, u16]> = "7.7 V".parse().unwrap();
    assert_eq!((cell.count(), cell.text()), (7700, "7.7 V"));
}

#[test]
fn a_set_chooses_the_unit_that_suits_the_size() {
    let (si, metric, us) = (Preferred::si(), Preferred::metric(), Preferred::us());
    let lengths: [Length; 6] =
        [qty!(0 m), qty!(0.1 mm), qty!(12 in), qty!(-2 mi), qty!(1 km), qty!(1 ft) - qty!(1e-17 m)];
    let shown = |set: &Preferred| lengths.map(|length| format!("{:.1}", set.display(length)));
    assert_eq!(shown(&si), ["0.0 m", "0.0 m", "0.3 m", "-3218.7 m", "1000.0 m", "0.3 m"]);
    assert_eq!(shown(&metric), ["0.0 m", "0.1 mm", "30.5 cm", "-3.2 km", "1.0 km", "30.5 cm"]);
    assert_eq!(shown(&us), ["0.0 ft", "0.0 in", "1.0 ft", "-2.0 mi", "3280.8 ft", "1.0 ft"]);
    assert_eq!(us.display(qty!(5 delta_K)).to_string(), "9 Δ°F");
    assert_eq!(us.display(qty!(2 T)).to_string(), "2 T");
    assert_eq!(
        metric.display(qty!([500.0, 2000.0] m)).to_string(),
        qty!([500.0, 2000.0] m).display(unit!(km)).to_string()
    );
    assert_eq!(metric.display(Torque::from_base(5000.0)).to_string(), "5000 N*m");
    assert_eq!(metric.display(qty!(5000 J)).to_string(), "5 kJ");
    assert_eq!(metric.display(shop::qty!(2 USD)).to_string(), shop::qty!(2 USD).to_string());
    let single: Quantity<dim::Mass, f32> = qty!(1 lb);
    assert_eq!(us.display(single).to_string(), "1 lb");
}

#[test]
fn a_set_is_data() {
    for set in [Preferred::si(), Preferred::metric(), Preferred::us()] {
        assert_eq!(set.to_string().parse::<Preferred>().unwrap(), set);
    }
    let config: Preferred =
        toml::from_str("base = 'us'\nMass = 'stone'\nvolume_flow_rate = ['L/s']").unwrap();
    let mass: Mass = qty!(28 lb);
    assert_eq!(
        format!("{}, {}", config.display(mass), config.display(qty!(3 ft))),
        "2 stone, 3 ft"
    );
    assert_eq!(serde_json::from_str::<Preferred>("\"SI\"").unwrap(), Preferred::si());
    assert_eq!(
        Preferred::default().with(&parsed::<dim::Mass>("g")).unwrap(),
        "mass: g".parse().unwrap()
    );
    assert_eq!(
        brew::parse::<Preferred>("volume: kegs").unwrap().display(qty!(31 gallons)).to_string(),
        "2 kegs"
    );
    for (text, part) in [
        ("lenght: m", "the nearest name is `length`"),
        ("length: kg", "expected length, found mass"),
        ("length:", "has no unit"),
        ("speed: mph\nvelocity: kph", "listed already"),
        ("base: imperial", "`imperial` is no set"),
        ("length: m\nkg", "no line of a set"),
    ] {
        let error = text.parse::<Preferred>().unwrap_err().to_string();
        assert!(error.contains(part), "{error}");
    }
}
