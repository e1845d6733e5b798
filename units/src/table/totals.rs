//! Telling a row of totals by its label.

use super::error::{Error, ErrorKind, Remedy};

/// The labels of such a row, in any case.
const LABELS: &[&str] = &[
    "total",
    "totals",
    "subtotal",
    "grand total",
    "sum",
    "gesamt",
    "somme",
    "suma",
    "summe",
    "totaal",
    "totale",
];

/// Whether the first filled cell of a row names it as one of totals.
#[inline]
pub(super) fn is_label(cell: &[u8]) -> bool {
    let word = cell.strip_suffix(b":").unwrap_or(cell).trim_ascii_end();
    // Most rows begin with a number or a date, which the first test passes over.
    word.first().is_some_and(u8::is_ascii_alphabetic)
        && LABELS.iter().any(|label| word.eq_ignore_ascii_case(label.as_bytes()))
}

#[cold]
pub(super) fn refusal() -> Error {
    let message =
        "the row may hold totals, and a sum of temperatures or levels would be converted wrongly";
    Error::new(ErrorKind::PossibleTotals, message).with_remedy(Remedy::AllowTotals)
}
