//! Strict fields, and a definition file that adds to the list of a rule.

use super::stored;
use crate::support::{json, read};
use std::time::Duration;
use units::text::Strict;
use units::{ErrorKind, Length, Qty, Registry, qty};

#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Fields {
    length: Strict<Length>,
    supply: Strict<Qty![mV, u16]>,
    timeout: Strict<Duration>,
}

#[test]
fn strict_fields_open() {
    let fields = Fields {
        length: Strict(qty!(5 ft 2 in)),
        supply: Strict(qty!(3.3 V)),
        timeout: Strict(Duration::from_millis(1500)),
    };
    assert_eq!(read::<Fields>(&stored("v3-strict.json")), fields);
    assert_eq!(json(&fields), stored("v3-strict.json").trim_end());
}

#[test]
fn a_file_with_a_list_opens() {
    let registry: Registry = stored("v3-lists.txt").parse().unwrap();
    assert_eq!(registry.convert("90/120 N", "N").unwrap_err().kind(), ErrorKind::Ambiguous);
}
