//! Whole counts from text.

use crate::support::{field, flat_trips, json, read, refusal};
use units::formats::ByteCount;
use units::{ErrorKind, parse_count, serde_format};

#[test]
fn a_count_is_exact_where_a_float_is_not() {
    assert_eq!(parse_count("9007199254740993 B", "B"), Ok(9_007_199_254_740_993u64));
    assert_eq!(parse_count("15 EiB 1152921504606846975 B", "B"), Ok(u64::MAX));
    assert_eq!(parse_count("1.1 GB", "bytes"), Ok(1_100_000_000u32));
    assert_eq!(parse_count("1 YiB", "bits"), Ok(1u128 << 83));
    assert_eq!(parse_count("-40 °F", "°C"), Ok(-40i8));
    assert_eq!(parse_count("-0 B", "B"), Ok(0u8));
    assert_eq!(parse_count(&format!("{} s", i128::MIN), "s"), Ok(i128::MIN));
    assert_eq!(parse_count(&format!("{} s", u128::MAX), "s"), Ok(u128::MAX));
    assert_eq!(crate::brew::registry().parse_count("2 kegs", "gallons"), Ok(31));
}

#[test]
fn a_count_that_does_not_fit_is_refused() {
    let message = |text| {
        let error = parse_count::<u64>(text, "B").unwrap_err();
        assert_eq!(error.kind(), ErrorKind::OutOfRange);
        error.to_string()
    };
    assert_eq!(message("1.1 KiB"), "`1.1 KiB` is not a whole number of `B`; it is 1126.4 B");
    assert_eq!(
        message("16 EiB"),
        "`16 EiB` is out of range: it is too large for a count of `B` in `u64`"
    );
    assert!(message("-1 B").contains("it is negative"));
    assert!(message("1e9999 B").contains("too large"));
    assert!(message("1e-9999 B").contains("not a whole number"));
    assert!(message("1.0000000000000000000000001 B").contains("not a whole number"));
    assert!(parse_count::<i8>("-129 m", "m").unwrap_err().message().contains("below zero"));
    assert_eq!(parse_count::<u64>("1 KB", "B").unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(parse_count::<u64>("512", "B").unwrap_err().kind(), ErrorKind::MissingUnit);
}

#[test]
fn a_field_holds_a_count() {
    serde_format!(Mebibytes: count(B), write(MiB), bare(MiB));
    serde_format!(Seconds: count(s), write(min));
    serde_format!(Wide: count(B), bare(B));
    serde_format!(Items: count(1), bare(dozen));
    field!(Size("ByteCount", u64));
    field!(Cache("Mebibytes", usize));
    field!(Shift("Seconds", i32));
    field!(Disk("Wide", u128));
    field!(Eggs("Items", u8));

    assert_eq!(json(&read::<Size>(r#""1.5 KiB""#)), r#""1536 B""#);
    assert_eq!(read::<Cache>("1.5"), Cache(3 << 19));
    assert_eq!(json(&[Cache(3 << 19), Cache(1)]), r#"["1.5 MiB","9.5367431640625e-7 MiB"]"#);
    assert_eq!(json(&[Shift(-90), Shift(100)]), r#"["-1.5 min","100 s"]"#);
    assert!(refusal::<Size>("4096").contains("add a unit"));
    assert!(refusal::<Size>(r#""4 bits""#).contains("not a whole number"));
    assert!(refusal::<Disk>("18446744073709551617").contains("too large to be exact"));

    let mut rng = fastrand::Rng::with_seed(1);
    for count in (0..40).map(|_| rng.u64(..) >> rng.u32(..64)).chain([0, u64::MAX]) {
        assert!(flat_trips(&Size(count)).iter().all(|back| back.0 == count));
        assert_eq!(read::<Cache>(&json(&Cache(count as usize))).0, count as usize);
        assert_eq!(read::<Shift>(&json(&Shift(count as i32))).0, count as i32);
        assert_eq!(read::<Eggs>(&json(&Eggs(count as u8))).0, count as u8);
    }
}
