//! A word that picks one variant of a unit, before it or after it. It needs a target.
//!
//! ```text
//! qualified = word name | name [power] (word | "(" words ")")
//! ```
//!
//! The words are joined to each spelling of the unit, in both orders, until they make a name. So
//! `pt (US)` finds `US_pt`, `metric hp` finds `metric_horsepower`, and the files need no more lines.

use super::parser::Mode;
use super::word::{Word, key_of_word};
use super::{Atom, Cursor, Keyword, Parser, Term};
use crate::base::error::{ErrorKind, Quoted, Result};
use crate::names::{Declares, Name, Names, When};

/// The most bytes in a qualifier.
const LONGEST: usize = 24;

/// The qualifiers that are also units in capitals.
pub(super) const COUNTRIES: [&str; 2] = ["US", "UK"];

impl Parser<'_> {
    /// As [`word`](Self::word), but a word that is no name may qualify the next.
    #[inline]
    pub(super) fn qualified_word(&mut self) -> Option<Word> {
        let start = self.cursor;
        let word = self.word();
        if self.mode != Mode::Loose || !matches!(word, None | Some(Word::Loose)) {
            return word;
        }
        let (after, end) = (self.cursor, end_of_letters(start));
        if after.at <= end.at && matches!(end.peek(), ' ' | '_' | '-') && end.next().at_letter() {
            self.cursor = end.next();
            if let Some(Word::Name(_) | Word::Loose) = self.word()
                && let Some(name) =
                    self.variant(self.cursor.since(end.next().at), end.since(start.at), false)
            {
                return Some(Word::Name(name));
            }
            self.cursor = after;
        }
        word
    }

    /// Takes a qualifier of the last of `terms`, if one is here.
    #[inline]
    pub(super) fn trailing_qualifier(&mut self, terms: &mut [Term]) -> bool {
        let (Mode::Loose, Some(last)) = (self.mode, terms.last_mut()) else { return false };
        let (start, is_bracketed) = (self.cursor, self.cursor.peek() == '(');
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
        let Some(name) = self.variant(&start.text[last.span()], words, is_bracketed) else {
            return false;
        };
        (last.atom, last.end, self.cursor.at) = (Atom::Name(name), end as u16, end);
        true
    }

    /// The one unit that `words` make of `unit`.
    fn variant(&mut self, unit: &str, words: &str, is_bracketed: bool) -> Option<Name> {
        let names = self.names;
        let is_name = |key: &str| names.find(key.as_bytes(), self.scope);
        if words.is_empty()
            || words.len() > LONGEST
            || is_name(words).is_some()
            || Keyword::of(words.as_bytes()).is_some()
        {
            return None;
        }
        let (unit, qualifier) = (key_of_word(unit), qualifier_key(words)?);
        // `US` is a microsecond in capitals, but any other unit in the wrong case stays a unit.
        let stands_out = is_bracketed || COUNTRIES.contains(&&*qualifier);
        if !stands_out && names.any_match(&qualifier, |name| !names.kind(name).is_hidden()) {
            return None;
        }
        let exact = is_name(&unit);
        let units = exact.map_or_else(|| names.find_caseless(&unit), |name| vec![name]);
        let mut found = units.iter().flat_map(|&unit| variants(names, unit, &qualifier));
        let first =
            found.next().filter(|&first| found.all(|other| names.same_unit(other, first)))?;
        self.has_recased |= exact.is_none();
        Some(first)
    }

    /// Refuses the `kilo` of `kilo Btu`, which as a name is a kilogram. It ends at the cursor.
    pub(super) fn refuse_lone_prefix(&mut self, name: Name, start: usize) -> Result<()> {
        let (end, names) = (self.cursor, self.names);
        if !matches!(end.byte(0), b' ' | b'_' | b'-')
            || !end.next().at_letter()
            || names.spelling(name.spelling).is_symbol
        {
            return Ok(());
        }
        let word = end.since(start);
        if names.find_prefix(word).is_none_or(|prefix| {
            names.scope(prefix) != names.scope(name) || names.spelling(prefix.spelling).is_symbol
        }) {
            return Ok(());
        }
        self.cursor = end.next();
        let is_before_unit = matches!(self.word(), Some(Word::Name(_)));
        self.cursor = end;
        if !is_before_unit {
            return Ok(());
        }
        let (word, unit) = (Quoted(word), names.written(names.symbol(name.unit)));
        let message = format!("{word} could be a prefix or the unit {}", Quoted(&unit));
        let help = "join a prefix to its unit, or scale the number";
        Err(end.error(ErrorKind::Ambiguous, start, message).with_help(help))
    }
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
