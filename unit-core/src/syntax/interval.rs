//! Ranges, tolerances and bounds, which are refused by name since a quantity is one value.

use super::Cursor;
use crate::base::error::{Error, ErrorKind};

/// Replaces an error about `text` if it stands at the mark of a range, a tolerance or a bound.
#[cold]
pub(crate) fn explain_interval(error: Error, text: &str) -> Error {
    let is_unreadable =
        matches!(error.kind(), ErrorKind::Syntax | ErrorKind::UnknownUnit | ErrorKind::MissingUnit);
    let Some(span) = error.span().filter(|_| is_unreadable) else { return error };
    // The dots of `10..20` have been read as part of a number.
    let start = span.start - usize::from(text[..span.start].ends_with('.'));
    let start = start + text[start..span.end].find("..").unwrap_or(0);
    let mut mark = Cursor { text, at: start }.past_spaces();
    let (start, is_first) = (mark.at, text[..mark.at].trim().is_empty());
    if mark.peek() == '(' {
        mark.bump();
    }
    let mut takes = |marks: &[&str]| {
        marks.iter().any(|written| {
            let mut end = mark;
            let is_here = written.chars().all(|c| end.eat(c));
            let mut number = end.past_spaces();
            number.eat_sign();
            let found = is_here && number.at_number();
            if found {
                mark = end;
            }
            found
        })
    };
    let (what, help) = if takes(super::tolerance::MARKS) {
        (
            "with no tolerance",
            "give the nominal value alone, or read each end of the range by itself",
        )
    } else if is_first && takes(&["<=", ">=", "<", ">", "≤", "≥", "~", "≈"]) {
        ("not a bound or an estimate", "leave out the sign if the number itself is wanted")
    } else if !is_first && takes(&["-", "—", "to", "...", "..", "…", "~", "〜"]) {
        ("not a range", "read each end by itself, with its unit")
    } else {
        return error;
    };
    mark.error(ErrorKind::Syntax, start, format!("a quantity is one value, {what}")).with_help(help)
}
