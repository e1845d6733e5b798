//! Qualifier: a word before a unit or after it picks a variant, as in `pt (US)` and `metric hp`.
//!
//! Each unit would otherwise need a line for every order and spelling. The word is joined to each
//! spelling of the unit, in both orders, and counts only if that makes the name of just one unit.

use crate::catalog::Catalog;
use crate::names::{Declares, Name, Names, When};
use crate::syntax::{Atom, Cursor, Found, Keyword, Parser, Term, key_of_word};

/// The most bytes in a qualifier.
const LONGEST: usize = 24;

/// Takes the name after the word at `start`, if that word qualifies it.
pub(super) fn leading(catalog: &Catalog, parser: &mut Parser<'_>, start: usize) -> Option<Name> {
    let (after, end) = (parser.cursor, end_of_letters(Cursor { at: start, ..parser.cursor }));
    if after.at > end.at || !matches!(end.peek(), ' ' | '_' | '-') || !end.next().at_letter() {
        return None;
    }
    parser.cursor = end.next();
    if let Some(Found::Name(_) | Found::Loose) = parser.word()
        && let unit = parser.cursor.since(end.next().at)
        && let Some(name) = variant(catalog, parser, unit, end.since(start), false)
    {
        return Some(name);
    }
    parser.cursor = after;
    None
}

/// Takes a qualifier of `last`, if one is here.
pub(super) fn trailing(catalog: &Catalog, parser: &mut Parser<'_>, last: &mut Term) -> bool {
    let (start, is_bracketed) = (parser.cursor, parser.cursor.peek() == '(');
    let (words, end) = if is_bracketed {
        let inside = &start.text[start.at + 1..];
        let Some(len) = inside.bytes().take(LONGEST).position(|byte| byte == b')') else {
            return false;
        };
        (&inside[..len], start.at + len + "()".len())
    } else {
        let end = end_of_letters(start);
        if !matches!(end.byte(0), 0 | b'/' | b'*' | b')') {
            return false;
        }
        (end.since(start.at), end.at)
    };
    let Some(name) = variant(catalog, parser, &start.text[last.span()], words, is_bracketed) else {
        return false;
    };
    (last.atom, last.end, parser.cursor.at) = (Atom::Name(name), end as u16, end);
    true
}

/// The one unit that `words` make of `unit`.
fn variant(
    catalog: &Catalog,
    parser: &mut Parser<'_>,
    unit: &str,
    words: &str,
    is_bracketed: bool,
) -> Option<Name> {
    let names = parser.names;
    let is_name = |key: &str| names.find(key.as_bytes(), names.root());
    if words.is_empty()
        || words.len() > LONGEST
        || is_name(words).is_some()
        || Keyword::of(words.as_bytes()).is_some()
    {
        return None;
    }
    let (unit, qualifier) = (key_of_word(unit), qualifier_key(words)?);
    // `US` is a microsecond in capitals, but any other unit in the wrong case stays a unit.
    let stands_out = is_bracketed || catalog.lists("countries", &qualifier);
    if !stands_out && names.any_match(&qualifier, |name| !names.kind(name).is_hidden()) {
        return None;
    }
    let exact = is_name(&unit);
    let units = exact.map_or_else(|| names.find_caseless(&unit), |name| vec![name]);
    let mut found = units.iter().flat_map(|&unit| variants(names, unit, &qualifier));
    let first = found.next().filter(|&first| found.all(|other| names.same_unit(other, first)))?;
    parser.has_recased |= exact.is_none();
    Some(first)
}

/// The names that `qualifier`, in any case, makes with the spellings of `unit`, in their own.
fn variants(names: &Names, unit: Name, qualifier: &str) -> Vec<Name> {
    let mut found = Vec::new();
    for stem in names.entry(unit.unit).spellings.clone().map(|spelling| names.key(spelling)) {
        for key in [[qualifier, stem], [stem, qualifier]] {
            found.extend(names.matches(&key.join("_")).into_iter().filter(|&name| {
                matches!(names.kind(name), Declares::Unit | Declares::Loose(When::Always))
                    && name.prefix().is_none()
                    && names.key(name.spelling).contains(stem)
            }));
        }
    }
    let Some(prefix) = unit.prefix() else { return found };
    found.into_iter().filter_map(|name| names.with_prefix(name, prefix)).collect()
}

/// The end of a word that may have dots in it, as `U.S.` has.
fn end_of_letters(mut cursor: Cursor<'_>) -> Cursor<'_> {
    while cursor.byte(0).is_ascii_alphabetic() || cursor.byte(0) == b'.' {
        cursor.at += 1;
    }
    cursor
}

/// `U.S. survey` becomes `US_survey`, `printer's` `printers`, and `39.2 °F` `39_2F`.
fn qualifier_key(words: &str) -> Option<String> {
    let mut key = String::new();
    for c in words.chars() {
        let after_digit = key.ends_with(|c: char| c.is_ascii_digit());
        match c {
            _ if c.is_ascii_alphanumeric() => key.push(c),
            '.' if after_digit => key.push('_'),
            ' ' if !after_digit => key.push('_'),
            '.' | ' ' | '\'' | '°' => {}
            _ => return None,
        }
    }
    Some(key)
}
