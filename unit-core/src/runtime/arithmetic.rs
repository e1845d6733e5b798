//! Refusing text that is a quantity by the grammar, but that a reader may take for a calculation
//! with another value of the same dimension. No target would catch the mistake.

use super::Unit;
use crate::catalog::Catalog;
use crate::error::{Error, ErrorKind, Quoted, Result};
use crate::limits;
use crate::text::{Atom, Cursor, Part, Term};

/// Whether `term` is the `pi` of `pi-1`: a plain number with a bare negative power.
pub(super) fn looks_like_subtraction(catalog: &Catalog, text: &str, term: &Term) -> bool {
    let after = Cursor { text, at: term.span().end };
    matches!(term.atom, Atom::Name(name) if after.peek() == '-'
        && after.next().at_digit()
        && catalog.meaning(name.unit).measure.signature.is_none())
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

/// In `5 ft 2 in / 2`, the division could be of the last part or of them all.
pub(super) fn check_last_part(
    catalog: &Catalog,
    text: &str,
    part: &Part,
    sum: &Unit,
) -> Result<()> {
    let [first, second, ..] = &part.terms[..] else { return Ok(()) };
    let head = Unit::from_terms(catalog, text, &[*first], limits::CALCULATION_BITS)?;
    if head.measure.signature != sum.measure.signature {
        return Ok(());
    }
    let rest = second.span().start..part.span.end;
    let message = format!(
        "{} could apply to the last part or to the whole",
        Quoted(text[rest.clone()].trim_end())
    );
    Err(Error::new(ErrorKind::Ambiguous, message)
        .at(text, rest)
        .with_help("write the quantity in one unit"))
}
