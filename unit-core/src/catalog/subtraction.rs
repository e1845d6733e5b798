//! Refusing the `pi-1` that is a power by the grammar, but a subtraction to a reader.

use super::Catalog;
use crate::base::error::{Error, ErrorKind, Quoted};
use crate::measure::Measure;
use crate::syntax::{Atom, Cursor, Term};

/// Whether `term` is the `pi` of `pi-1`: a plain number, a gain or a level with a bare negative
/// power.
pub(crate) fn looks_like_subtraction(catalog: &Catalog, text: &str, term: &Term) -> bool {
    let after = Cursor { text, at: term.span().end };
    let is_never_inverted = |measure: &Measure| {
        measure.signature.is_none() || measure.is_level() || catalog.is_gain(&measure.signature)
    };
    matches!(term.atom, Atom::Name(name) if after.peek() == '-'
        && after.next().at_digit()
        && is_never_inverted(&catalog.meaning(name.unit).measure))
}

#[cold]
pub(super) fn subtraction(text: &str, term: &Term) -> Error {
    let (name, sign) = (&text[term.span()], Cursor { text, at: term.span().end });
    let digits = Cursor { at: sign.next().at + sign.next().digits_ahead(), ..sign };
    let message =
        format!("{} could be a power or a subtraction", Quoted(digits.since(term.span().start)));
    let power = format!("{name}^{}", digits.since(sign.at));
    digits
        .error(ErrorKind::Ambiguous, term.span().start, message)
        .with_help(format!("for the power write {}", Quoted(&power)))
}
