//! A dimension has one type, however it was reached.

use std::any::TypeId;
use std::collections::HashMap;
use std::ops::{Div, Mul};
use units::Qty;

/// An operation, twice the exponents of its result, its type, and the type that `Qty!` writes.
type Row = (&'static str, [i8; 10], fn() -> TypeId, fn() -> TypeId);

const RESULTS: &[Row] = include!(concat!(env!("OUT_DIR"), "/pairs.rs"));

#[test]
fn a_result_has_the_type_that_is_written_for_it() {
    assert!(RESULTS.len() > 1500, "only {} results", RESULTS.len());
    for (operation, _, result, written) in RESULTS {
        assert_eq!(result(), written(), "{operation}");
    }
}

#[test]
fn no_two_dimensions_share_a_type() {
    let mut dimensions = HashMap::new();
    for (operation, halves, result, _) in RESULTS {
        assert_eq!(*dimensions.entry(result()).or_insert(halves), halves, "{operation}");
    }
}

#[test]
fn the_ends_of_the_range_have_types() {
    let (high, low): (Qty![m ^ 12], Qty![m ^ -12]) =
        (units::qty!(2 m).powi::<12>(), units::qty!(2 m).powi::<-12>());
    assert_eq!(high * low, 1.0);
    assert_eq!(high.sqrt().sqrt().sqrt().to_string(), "2.82842712474619 m^(3/2)");
}
