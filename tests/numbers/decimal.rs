//! Decimals: exact factors, literals, text and stored forms.

use crate::shop;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use units::formats::BaseNumber;
use units::generic::{Amount, Integral, Scalar};
use units::number::Number;
use units::text::Strict;
use units::*;

fn dec(digits: &str) -> Decimal {
    Decimal::from_str_exact(digits).unwrap()
}

#[test]
fn factors_are_exact() {
    assert_eq!(unit!(ft).of(Decimal::ONE).get(unit!(m)), dec("0.3048"));
    assert_eq!(unit!(lbf).of(Decimal::ONE).into_base(), dec("4.4482216152605"));
    assert_eq!(unit!(km / h).of(dec("36")).into_base(), dec("10"));
    assert_eq!(unit!(ZiB).of(Decimal::ONE).get(unit!(B)), dec("1180591620717411303424"));
    assert_eq!(unit!(degF).of(dec("212")).get(unit!(degC)), dec("100"));
    let energy = unit!(kW).of(dec("0.1")) * unit!(h).of(dec("3"));
    assert_eq!(energy.get(unit!(kWh)), dec("0.3"));
}

#[test]
fn what_has_no_end_is_rounded_once_to_every_digit() {
    assert_eq!(unit!(psi).of(Decimal::ONE).into_base(), dec("6894.7572931683613367226734453"));
    assert_eq!(unit!(degrees).of(dec("180")).into_base(), dec("3.1415926535897932384626433833"));
    assert_eq!(unit!(m).of(Decimal::ONE).get(unit!(ft)), dec("3.2808398950131233595800524934"));
}

#[test]
fn a_reading_comes_back_as_it_went_in() {
    fn check<D: Kind>(unit: Unit<D>) {
        for digits in ["1", "70", "-0.25", "123456.789", "0.000001"] {
            assert_eq!(unit.of(dec(digits)).get(unit).to_string(), digits, "{unit}");
        }
    }
    check(unit!(km / h));
    check(unit!(degF));
    check(unit!(psig));
    check(unit!(rpm));
    check(shop::unit!(USD / kWh));
}

#[test]
fn literals_and_constants_are_exact() {
    const LIMIT: Energy<Decimal> = qty!(0.3 kWh);
    let power: Power<Decimal> = qty!(0.1 kW);
    assert_eq!(power * qty!(3 h), LIMIT);
    assert_eq!(qty!(0.1 kW).cast::<Decimal>() * qty!(3 h).cast::<Decimal>(), LIMIT);
    let long: Length<Decimal> = qty!(-1.2345678901234567890123456789 m);
    assert_eq!(long.into_base(), dec("-1.2345678901234567890123456789"));
    assert_eq!(long.to_f64(), qty!(-1.2345678901234567890123456789 m));
    assert_eq!(
        [0.1, -2.5e20, 1e-40].map(Decimal::constant),
        ["0.1", "-250000000000000000000", "0"].map(dec)
    );
}

#[test]
#[should_panic = "a `Decimal` cannot hold NaN"]
fn a_cast_of_no_number_panics_as_decimals_do() {
    let _ = (qty!(0 m) / 0.0).cast::<Decimal>();
}

#[test]
fn arithmetic_order_and_generic_code() {
    fn strip<T, X: Scalar<T>, Y: Amount<T> + Integral<X, T>>(y: Y, from: X, to: X) -> Y::Integral {
        y * (to - from)
    }
    let (from, to): (Time<Decimal>, Time<Decimal>) = (qty!(1 h), qty!(4 h));
    let used = strip(unit!(kW).of(dec("0.1")), from, to);
    let mut bills = [dec("3") * used, Energy::ZERO, -used / dec("3"), used % qty!(0.2 kWh)];
    bills.sort();
    assert_eq!(bills.map(|bill| bill.get(unit!(Wh))), ["-100", "0", "100", "900"].map(dec));
    assert_eq!(bills[0].abs().max(qty!(50 Wh)), qty!(0.1 kWh).cast());
}

#[test]
fn printing_rounds_and_has_no_zeros_to_spare() {
    let length = unit!(m).of(dec("1.50")) * dec("1.790");
    assert_eq!(length.to_string(), "2.685 m");
    assert_eq!(
        format!("{length:.1}|{length:+.5}|{:08.2}|{length:<9}|", -length),
        "2.7 m|+2.68500 m|-02.68 m|2.685 m  |"
    );
    assert_eq!(format!("{:.0} {:.1}", -length / dec("9"), length / length), "0 m 1.0");
    assert_eq!(format!("{length:.40}").len(), 44);
}

#[test]
fn text_is_read_exactly() {
    let read = |text: &str| text.parse::<Length<Decimal>>().map(Quantity::into_base);
    assert_eq!(read("5 ft 2 in"), Ok(dec("1.5748")));
    assert_eq!(
        read("-0.1234567890123456789012345678 m"),
        Ok(dec("-0.1234567890123456789012345678"))
    );
    assert_eq!(read("79228162514264337593543950335 m"), Ok(Decimal::MAX));
    assert_eq!(read("2.5e-28 m"), Ok(dec("0.0000000000000000000000000002")));
    assert_eq!(read("2.500000000001e-28 m"), Ok(dec("0.0000000000000000000000000003")));
    assert_eq!("70 °F".parse(), Ok(unit!(degF).of(dec("70"))));
    assert_eq!(
        shop::parse::<shop::Money<Decimal>>("1999 cents").unwrap().into_base(),
        dec("19.99")
    );
    assert_eq!(*"1 ft".parse::<Strict<Length<Decimal>>>().unwrap(), qty!(1 ft).cast());

    let fault = |text| read(text).unwrap_err();
    assert_eq!(fault("2 kg").kind(), ErrorKind::DimensionMismatch);
    assert!(fault("8e28 m").message().contains("too large for a decimal"));
    assert!(fault("1e300 m").message().contains("too large for a decimal"));
    assert!(fault("1e-29 m").message().contains("too small for a decimal"));
}

serde_format!(InKwh: write(kWh), bare(kWh));
serde_format!(KwhNumber: number(kWh));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Meter {
    total: Energy<Decimal>,
    #[serde(with = "InKwh")]
    month: Energy<Decimal>,
    #[serde(with = "KwhNumber")]
    day: Energy<Decimal>,
    #[serde(with = "BaseNumber")]
    hour: Energy<Decimal>,
    air: Temperature<Decimal>,
    loss: Ratio<Decimal>,
}

fn meter() -> Meter {
    Meter {
        total: qty!(123456789012345678.9012345 J),
        month: qty!(0.3 kWh),
        day: qty!(1 J),
        hour: qty!(0.1 J),
        air: qty!(70 degF),
        loss: qty!(2.5 percent),
    }
}

#[test]
fn the_stored_samples_open_and_are_what_is_written() {
    let json = include_str!("../integrations/samples/v3-decimal.json");
    assert_eq!(serde_json::from_str::<Meter>(json).unwrap(), meter());
    assert_eq!(serde_json::to_string(&meter()).unwrap(), json.trim());

    let hex = include_str!("../integrations/samples/v3-decimal.postcard.hex");
    let bytes: Vec<u8> =
        hex.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect();
    assert_eq!(postcard::from_bytes::<Meter>(&bytes).unwrap(), meter());
    assert_eq!(postcard::to_allocvec(&meter()).unwrap(), bytes);
}

#[test]
fn every_digit_survives_a_round_trip() {
    let mut random = fastrand::Rng::with_seed(20);
    for _ in 0..40 {
        let mut any = || {
            let digits = random.i128(-(1 << 95)..1 << 95) >> random.u32(..90);
            Decimal::from_i128_with_scale(digits, random.u32(..=28))
        };
        let [total, month, day, hour] = [(); 4].map(|()| Quantity::from_base(any()));
        let (air, loss) = (Quantity::from_base(any().abs()), Quantity::from_base(any()));
        let meter = Meter { total, month, day, hour, air, loss };
        let json = serde_json::to_string(&meter).unwrap();
        assert_eq!(serde_json::from_str::<Meter>(&json).unwrap(), meter, "{json}");
    }
}

#[test]
fn a_bare_number_is_read_only_if_it_cannot_have_lost_digits() {
    let json = r#"{"total":"1 kWh","month":0.3,"day":2,"hour":0.1,"air":"20 °C","loss":0.025}"#;
    let read: Meter = serde_json::from_str(json).unwrap();
    assert_eq!((read.month, read.hour, read.loss), (meter().month, meter().hour, meter().loss));
    assert_eq!(read.day, qty!(2 kWh).cast());
    let error = serde_json::from_str::<Ratio<Decimal>>("0.12345678901234567891").unwrap_err();
    assert!(error.to_string().contains("may have lost digits as a float"), "{error}");
    let error = serde_json::from_str::<Energy<Decimal>>("5").unwrap_err();
    assert!(error.to_string().contains("unit"), "{error}");
}

#[test]
fn a_table_keeps_every_digit_and_applies_its_headers() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        #[serde(with = "KwhNumber")]
        energy: Energy<Decimal>,
        loss: Ratio<Decimal>,
    }
    let read =
        |file: &[u8]| table::Reader::new(file).unwrap().rows::<Row>().next().unwrap().unwrap();
    let row = read(b"energy (Wh),loss (%)\n0.12345678901234567890123,5\n");
    assert_eq!(row, Row { energy: qty!(0.12345678901234567890123 Wh), loss: qty!(0.05) });

    let mut file = Vec::new();
    let mut writer = table::Writer::new(&mut file);
    writer.write(&row).unwrap();
    drop(writer);
    assert_eq!(read(&file), row);
}

#[test]
fn a_frequency_becomes_an_angular_velocity_with_every_digit() {
    let (mains, shaft): (Frequency<Decimal>, AngularVelocity<Decimal>) =
        (qty!(50 Hz), qty!(3000 rpm));
    assert_eq!(mains.to_angular_velocity(), shaft);
    assert_eq!(shaft.to_frequency(), mains);
}
