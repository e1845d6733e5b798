//! Tables of `quantity, unit, expected`, run through `convert`.
//!
//! A plain number must match bit for bit, `~number` to 1e-14, and `~number@tolerance` to that
//! relative tolerance. `?number` is that value or a refusal. `error WORDS` is a refusal whose message
//! has each of the words.

use crate::support::{assert_none, rows};
use unit_core::{Error, convert};

fn holds(expected: &str, result: &Result<f64, Error>) -> bool {
    let number = |text: &str| text.parse::<f64>().expect("a number in the table");
    if let Some(either) = expected.strip_prefix('?') {
        return result.is_err() || holds(&format!("~{either}@1e-9"), result);
    }
    match (result, expected.strip_prefix("error"), expected.strip_prefix('~')) {
        (Err(error), Some(words), _) => {
            words.split_whitespace().all(|word| error.to_string().contains(word))
        }
        (Ok(value), None, Some(near)) => {
            let (near, tolerance) = near.split_once('@').unwrap_or((near, "1e-14"));
            (value / number(near) - 1.0).abs() <= number(tolerance)
        }
        (Ok(value), None, None) => value.to_bits() == number(expected).to_bits(),
        _ => false,
    }
}

#[track_caller]
fn check(table: &str) {
    assert_none(rows(table).filter(|row| row[0] != "quantity").filter_map(|row| {
        let [quantity, unit, expected] = row[..] else { panic!("{row:?} is not three cells") };
        let result = convert(quantity, unit);
        (!holds(expected, &result))
            .then(|| format!("{quantity:?} in {unit:?}: expected {expected}, got {result:?}"))
    }));
}

#[test]
fn the_language_by_example() {
    check(include_str!("../data/conversions.tsv"));
}

#[test]
fn other_forms_that_people_type() {
    check(include_str!("../data/forms.tsv"));
}

#[test]
fn each_unit_against_another() {
    check(include_str!("../data/relations.tsv"));
}

#[test]
fn what_real_files_hold() {
    check(include_str!("../data/field.tsv"));
}

#[test]
fn other_forms_of_the_same_kinds() {
    check(include_str!("../data/loose.tsv"));
}

#[test]
fn one_reading_of_text() {
    check(include_str!("../data/reading.tsv"));
}

#[test]
fn gains_and_levels() {
    check(include_str!("../data/decibels.tsv"));
}
