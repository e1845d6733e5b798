//! Finding the name or keyword at a place in the text. The longest defined name wins.

use super::{Cursor, Parser};
use crate::base::chars;
use crate::base::error::{ErrorKind, Quoted, Result};
use crate::base::small_vec::SmallVec;
use crate::names::{Declares, Name, Names};
use crate::number::Exponent;
use std::borrow::Cow;
use std::ops::{ControlFlow, Range};

/// A word with a meaning in the grammar.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Keyword {
    Per,
    /// `square`, `cubic` or `√`.
    Before(Exponent),
    /// `squared` or `cubed`.
    After(i32),
}

impl Keyword {
    #[inline]
    pub fn of(word: &[u8]) -> Option<Self> {
        match word {
            b"per" => Some(Self::Per),
            b"square" => Some(Self::Before(Exponent::whole(2))),
            b"cubic" => Some(Self::Before(Exponent::whole(3))),
            b"squared" => Some(Self::After(2)),
            b"cubed" => Some(Self::After(3)),
            _ => None,
        }
    }

    /// `sq`, `cu` and `sqrt` are not reserved: a file may define them, and then that wins.
    pub fn or_short(word: &[u8]) -> Option<Self> {
        match word {
            b"sq" => Self::of(b"square"),
            b"cu" => Self::of(b"cubic"),
            b"sqrt" => Some(Self::Before(Exponent::HALF)),
            _ => Self::of(word),
        }
    }
}

/// What a word is.
pub(crate) enum Found {
    Name(Name),
    /// No exact name, but something that a target could make sense of.
    Loose,
    Keyword(Keyword),
}

/// A place where a name could end: its length as a key, and its end in the text.
type Cut = (u16, u16);

impl Parser<'_> {
    /// Takes a name or a keyword. The cursor is at a letter.
    #[inline]
    pub fn word(&mut self) -> Option<Found> {
        let len = (0..).take_while(|&i| self.cursor.byte(i).is_ascii_alphabetic()).count();
        if matches!(self.cursor.byte(len), 0 | b'*' | b'/' | b'^' | b')') {
            let word = &self.cursor.text.as_bytes()[self.cursor.at..][..len];
            if let Some(name) = self.names.find(word, self.scope) {
                self.cursor.at += len;
                return Some(Found::Name(name));
            }
        }
        self.longest_word()
    }

    fn longest_word(&mut self) -> Option<Found> {
        let (key, cuts) = scan(self.cursor, self.names.longest_name(), self.names.most_words());
        let key = str::from_utf8(&key).ok()?;
        for &(len, end) in cuts.iter().rev() {
            let key = &key[..len as usize];
            let word = if let Some(name) = self.names.find(key.as_bytes(), self.scope) {
                Found::Name(name)
            } else if let Some(keyword) = Keyword::or_short(key.as_bytes()) {
                Found::Keyword(keyword)
            } else if let Some(guesses) = self.guesses {
                let ControlFlow::Break(guessed) = guesses.word(self, key) else { continue };
                guessed?
            } else if self.is_wary() && key.contains('_') && self.is_nearly_a_name(key) {
                return None;
            } else {
                continue;
            };
            self.cursor.at = end as usize;
            self.skip_optional_plural(key.as_bytes());
            return Some(word);
        }
        let guesses = self.guesses?;
        let &(_, end) =
            cuts.iter().rfind(|&&(len, _)| guesses.is_in_pieces(&key[..len as usize]))?;
        self.cursor.at = end as usize;
        Some(Found::Loose)
    }

    /// Whether `key` is a name in another case, or one that is read only against a target.
    pub fn is_nearly_a_name(&self, key: &str) -> bool {
        let names = self.names;
        // A word that a file has defined is never part of an imported name.
        let is_taken = |name| {
            let mut words =
                key.split('_').filter_map(|word| names.find(word.as_bytes(), self.scope));
            key.contains('_') && words.any(|word| names.scope(word) > names.scope(name))
        };
        // `m ohm` is not `M ohm`.
        let flips_prefix = |name: Name| {
            key.split_once('_').is_some_and(|(first, _)| {
                names.other_case(first).is_some() && !names.key(name.spelling).starts_with(first)
            })
        };
        names.any_match(key, |name| match names.kind(name) {
            Declares::Refused => false,
            Declares::Loose(_) if is_taken(name) || flips_prefix(name) => false,
            _ if self.is_wary() && is_taken(name) => false,
            _ => names.is_written(name, key) || !self.ends_in_symbol(key.as_bytes()),
        })
    }

    /// Whether `key` is a name and then a one-letter symbol, as in `Btu/(lb F)`, which is no `lb_f`.
    fn ends_in_symbol(&self, key: &[u8]) -> bool {
        let is_name = |word| self.names.find(word, self.scope).is_some();
        matches!(key, [head @ .., b'_', _] if is_name(head) && is_name(&key[head.len() + 1..]))
    }

    /// Takes the `(s)` of `3 day(s)`, which would otherwise multiply by seconds.
    fn skip_optional_plural(&mut self, key: &[u8]) {
        let rest = &self.cursor.text[self.cursor.at..];
        let ending = if rest.starts_with("(s)") { "(s)" } else { "(es)" };
        if !rest.starts_with(ending) {
            return;
        }
        let mut plural = key.to_vec();
        plural.extend_from_slice(&ending.as_bytes()[1..ending.len() - 1]);
        if let (Some(one), Some(many)) =
            (self.names.find(key, self.scope), self.names.find(&plural, self.scope))
            && self.names.same_unit(one, many)
        {
            self.cursor.at += ending.len();
        }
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
        let is_before_unit = matches!(self.word(), Some(Found::Name(_)));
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

/// Reads as far as any name could reach, joining words with `_`, and notes where one could end.
fn scan(
    mut cursor: Cursor<'_>,
    longest: usize,
    most_words: usize,
) -> (SmallVec<u8, 48>, SmallVec<Cut, 8>) {
    let (mut key, mut cuts, mut words) = (SmallVec::filled(0, 0), SmallVec::filled((0, 0), 0), 1);
    while key.len() <= longest {
        let c = cursor.peek();
        if c == 'U'
            && key.is_empty()
            && let [b'.', second @ (b'S' | b'K'), b'.'] = [1, 2, 3].map(|i| cursor.byte(i))
        {
            // `U.S. gal` is `US gal`.
            key.push(b'U');
            key.push(second);
            cursor.at += "U.".len();
        } else if c.is_ascii_alphabetic() {
            key.push(c as u8);
        } else if chars::is_letter(c) {
            chars::push_to_key(&mut key, c);
        } else if c.is_ascii_digit() {
            if !matches!(key.last(), Some(b'0'..=b'9' | b'_')) {
                cuts.push((key.len() as u16, cursor.at as u16));
            }
            key.push(c as u8);
        } else if matches!(c, '²' | '³') {
            // `Nm³` is a name, whereas the `³` of `km³` or `Nm³⁰` is a power.
            cuts.push((key.len() as u16, cursor.at as u16));
            if chars::superscript(cursor.next().peek()).is_none() {
                chars::push_to_key(&mut key, c);
                cuts.push((key.len() as u16, cursor.next().at as u16));
            }
            break;
        } else {
            cuts.push((key.len() as u16, cursor.at as u16));
            if let Some(qualifier) = qualifier(cursor) {
                key.push(b'_');
                cursor.text[qualifier.clone()].bytes().for_each(|byte| key.push(byte));
                cuts.push((key.len() as u16, qualifier.end as u16 + 1));
                break;
            }
            let next = match c {
                '_' | '-' => cursor.next(),
                ' ' | '.' => cursor.next().past_spaces(),
                _ => break,
            };
            if words >= most_words || !(next.at_letter() || (c == '_' && next.at_digit())) {
                break;
            }
            key.push(b'_');
            (cursor, words) = (next, words + 1);
            continue;
        }
        cursor.bump();
    }
    (key, cuts)
}

/// The word in brackets of `bar(g)` or `gal (US)`, which joins on as any other word does.
fn qualifier(mut cursor: Cursor<'_>) -> Option<Range<usize>> {
    cursor.at += usize::from(cursor.byte(0) == b' ');
    if cursor.byte(0) != b'(' {
        return None;
    }
    let len = (1..).take_while(|&i| cursor.byte(i).is_ascii_alphabetic()).count();
    (len > 0 && cursor.byte(len + 1) == b')').then(|| cursor.at + 1..cursor.at + 1 + len)
}

/// The spelling under which `name` would be filed, and how many of its bytes that covers.
pub(crate) fn key_of(name: &str) -> (String, usize) {
    let (key, cuts) = scan(Cursor { text: name, at: 0 }, usize::MAX, usize::MAX);
    (String::from_utf8_lossy(&key).into_owned(), cuts.last().map_or(0, |&(_, end)| end as usize))
}

/// The spelling under which the whole of a word would be filed.
pub(crate) fn key_of_word(word: &str) -> Cow<'_, str> {
    if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        word.into()
    } else {
        key_of(word).0.into()
    }
}

/// Where in the text each name that starts at `cursor` could end, with its key, the longest first.
pub(super) fn possible_names(names: &Names, cursor: Cursor<'_>) -> Vec<(String, usize)> {
    let (key, cuts) = scan(cursor, names.longest_name(), names.most_words());
    let cut = |&(len, end): &Cut| {
        (String::from_utf8_lossy(&key[..len as usize]).into_owned(), end as usize)
    };
    cuts.iter().rev().map(cut).collect()
}
