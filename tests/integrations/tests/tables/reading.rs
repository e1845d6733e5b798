//! Finding each field's column, and telling what does not fit.

use crate::{One, column, read, read_with, refuses};
use serde::Deserialize;
use std::io::{self, Read};
use units::table::{ErrorKind, Options, Reader};
use units::{Length, Ratio, Temperature, Time, Velocity, qty};

const MISMATCH: ErrorKind = ErrorKind::Unit(units::ErrorKind::DimensionMismatch);

#[derive(Debug, PartialEq, Deserialize)]
struct Row {
    air_temperature: Temperature,
    speed: Option<Velocity>,
    note: String,
}

const WEATHER: &str = "Station 7\n\nNote;Air Temperature [F];Speed (km/h)\nNA;68;NA\n;70,7;36\n";

#[test]
fn a_column_matches_a_field_whatever_its_case_spaces_and_punctuation() {
    let rows = [
        Row { air_temperature: qty!(20 degC), speed: None, note: "NA".into() },
        Row { air_temperature: qty!(21.5 degC), speed: Some(qty!(10 m/s)), note: String::new() },
    ];
    assert_eq!(read::<Row>(WEATHER), rows);
}

#[test]
fn a_caller_sees_how_each_column_was_read() {
    let reader = Reader::new(WEATHER.as_bytes()).unwrap();
    assert_eq!((reader.header_line(), reader.unit_line(), reader.separator()), (3, None, ';'));
    let columns: Vec<_> =
        reader.columns().iter().map(|column| (column.name(), column.unit())).collect();
    assert_eq!(columns, [("Note", None), ("Air Temperature", Some("F")), ("Speed", Some("km/h"))]);
    let rows = reader.rows::<Row>();
    let fields: Vec<_> = rows.fields().iter().map(ToString::to_string).collect();
    assert_eq!(
        fields,
        [
            "air_temperature: `Air Temperature [F]` in degrees Fahrenheit (temperature)",
            "speed: `Speed (km/h)` in kilometers per hour (velocity)",
            "note: `Note`",
        ]
    );
}

#[test]
fn what_does_not_fit_is_told_before_the_first_row_and_ends_the_rows() {
    for body in ["", "a,1,2\nb,3,4\n"] {
        let file = |header: &str| format!("note,{header}\n{body}");
        let nearest = "no column is called `air_temperature`; the nearest names are `Air Temp`";
        refuses::<Row>(&file("Air Temp (K),speed (mph)"), ErrorKind::MissingColumn, nearest);
        refuses::<Row>(
            &file("air temperature (K),sped (mph)"),
            ErrorKind::MissingColumn,
            "may_lack(\"speed\")",
        );
        refuses::<Row>(
            &file("air temperature,speed (mph)"),
            ErrorKind::MissingUnit,
            "Options::unit",
        );
        let file = file("air temperature (K),speed (kg)");
        refuses::<Row>(
            &file,
            MISMATCH,
            "line 1, column 3 (`speed (kg)`): expected velocity, found mass",
        );
        assert_eq!(Reader::new(file.as_bytes()).unwrap().rows::<Row>().count(), 1);
    }
    refuses::<One<Length>>("a,x\n1,5 kg\n", MISMATCH, "line 1, column 2");
    refuses::<One<Ratio>>(
        "a,x (permyriadz)\n1,5\n",
        ErrorKind::Unit(units::ErrorKind::UnknownUnit),
        "permyriadz",
    );
    refuses::<(f64, f64)>("a,b\n1,2\n", ErrorKind::Usage, "a row is a struct");
    refuses::<One<Vec<Length>>>("a,x [m]\n1,2\n", ErrorKind::Usage, "several values");
}

#[test]
fn defaults_aliases_and_renames_work_as_in_any_format() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Row {
        #[serde(alias = "Höhe", alias = "Height")]
        height: Length,
        #[serde(alias = "v")]
        speed: Option<Velocity>,
        #[serde(default)]
        pause: Time,
        #[serde(rename = "T/2")]
        half: Option<Time>,
    }

    let row = |half| Row { height: qty!(2 km), speed: Some(qty!(3 m/s)), pause: qty!(0 s), half };
    assert_eq!(read::<Row>("HÖHE [km],v [m/s],T/2 [min]\n2,3,4\n"), [row(Some(qty!(4 min)))]);
    let lacking =
        read_with::<Row>(Options::new().may_lack("T/2"), "height [km],speed [m/s]\n2,3\n");
    assert_eq!(lacking.unwrap(), [row(None)]);
}

#[test]
fn a_suffix_counts_only_if_it_fits_the_field() {
    assert_eq!(column::<Time>("x_min,x_m\n2,3\n"), [qty!(2 min)]);
    assert_eq!(column::<Length>("x_min,x_m\n2,3\n"), [qty!(3 m)]);
    refuses::<One<Velocity>>("a,x_min\n1,2\n", MISMATCH, "expected velocity, found time");
    refuses::<One<f64>>("a,x_min\n1,2\n", ErrorKind::MissingColumn, "`x_min`");
    refuses::<One<Length>>("x,x_in\n1,2\n", ErrorKind::MissingUnit, "column 1");
}

#[test]
fn missing_values_are_none_or_an_error() {
    let file = "a,x [m]\n1,\n2,NaN\n3,NAN\n4,NA\n5,-\n6,7\n";
    assert_eq!(column::<Option<Length>>(file), [None, None, None, None, None, Some(qty!(7 m))]);
    refuses::<One<Length>>(file, ErrorKind::MissingValue, "line 2, column 2");
    for mark in ["-999", "-9999.0", "-7999", "-9.9E+03"] {
        let file = format!("a,x [m]\n1,{mark}\n");
        refuses::<One<Option<Length>>>(&file, ErrorKind::PossibleMark, "Options::not_missing");
        refuses::<One<f64>>(&file, ErrorKind::PossibleMark, "Options::missing");
        let read = |options| read_with::<One<Option<Length>>>(options, &file).unwrap()[0].x;
        assert_eq!(read(Options::new().missing(mark)), None);
        assert_eq!(
            read(Options::new().not_missing(mark)),
            Some(Length::from_base(mark.parse().unwrap()))
        );
    }
}

#[test]
fn rows_go_on_after_a_fault_and_each_has_its_line() {
    // Long enough that the faults lie beyond the part that is looked at first.
    let file = format!("a,x [m]\r\n{}\"b\r\nc\",?\r\n1,2,3\r\nd,4", "a,1\r\n".repeat(30_000));
    let mut rows = Reader::new(file.as_bytes()).unwrap().rows::<One<Length>>();
    let error = rows.nth(30_000).unwrap().unwrap_err();
    assert_eq!(
        (error.line(), error.column(), error.cell()),
        (Some(30_002), Some("x [m]"), Some("?"))
    );
    let error = rows.next().unwrap().unwrap_err();
    assert_eq!((error.line(), error.kind()), (Some(30_004), ErrorKind::Layout));
    assert_eq!((rows.next().unwrap().unwrap().x, rows.line()), (qty!(4 m), 30_005));
    assert!(rows.next().is_none());
}

#[test]
fn an_endless_line_is_refused() {
    let start = format!("a,x [m]\n{}1,\"", "1,2\n".repeat(20_000));
    for byte in [b'1', b'\n'] {
        let endless = start.as_bytes().chain(io::repeat(byte));
        let error =
            Reader::new(endless).unwrap().rows::<One<Length>>().last().unwrap().unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::Limit, Some(20_002)));
    }
}

#[test]
fn any_bytes_give_rows_or_an_error_and_no_panic() {
    const PIECES: [&str; 26] = [
        "x", "x [m]", "(", ")", "[", "]", "km", "/", "_", " ", ",", ",", ";", "\t", "\n", "\n",
        "\r", "\"", "#", "1", "1,250", "-999", "e9", "°", "\u{feff}", "\0",
    ];
    let (mut rng, mut values) = (fastrand::Rng::with_seed(23), 0);
    for _ in 0..1500 {
        let start = ["", "a,x [m]\n1,"][rng.usize(..2)];
        let file: String =
            (0..rng.usize(..14)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        match read_with::<One<Option<Length>>>(Options::new(), &format!("{start}{file}")) {
            Ok(rows) => values += rows.iter().flat_map(|row| row.x).count(),
            Err(error) => assert!(!error.to_string().contains(char::is_control), "{error}"),
        }
    }
    assert!(values > 5, "{values}");
}

#[test]
fn a_percentage_in_a_name_is_never_taken_for_a_plain_ratio() {
    for file in ["id,x%\na,5\n", "id,% x\na,5\n"] {
        refuses::<One<units::Ratio>>(file, ErrorKind::MissingUnit, "a unit such as `%`");
        let rows: Vec<One<units::Ratio>> = read_with(Options::new().unit("x", "%"), file).unwrap();
        assert_eq!(rows[0].x.value(), 0.05);
    }
}

#[test]
fn a_row_of_totals_is_refused_until_it_is_allowed() {
    for label in ["Total,", "SUM:,", ",Grand total", "\"Summe\","] {
        let file = format!("a,b,x [m]\n1,Total,2\n{label},2\nTotal Oil,z,3\n");
        let mut rows = Options::new().read(file.as_bytes()).unwrap().rows::<One<Length>>();
        assert_eq!(rows.next().unwrap().unwrap().x, qty!(2 m));
        let error = rows.next().unwrap().unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::PossibleTotals, Some(3)));
        assert!(error.to_string().contains("`Options::allow_totals`"), "{error}");
        assert_eq!(rows.next().unwrap().unwrap().x, qty!(3 m));
        assert_eq!(
            read_with::<One<Length>>(Options::new().allow_totals(), &file).unwrap().len(),
            3
        );
    }
}
