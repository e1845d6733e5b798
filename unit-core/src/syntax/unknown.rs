//! What to say about a word that names no unit.

use super::word::possible_names;
use super::{Cursor, Keyword, key_of};
use crate::base::error::{Error, ErrorKind, Escaped, Quoted, either};
use crate::names::{Declares, Name, Names, Scope, When};

/// The error for the unknown word at byte `start` of `text`.
#[cold]
pub fn unknown_name(names: &Names, text: &str, start: usize, scope: Scope) -> Error {
    let ends = word_ends(Cursor { text, at: start });
    let unknown = |end: usize| {
        let message = format!("unknown unit {}", Quoted(&text[start..end]));
        Error::new(ErrorKind::UnknownUnit, message).at(text, start..end)
    };
    let suggest = |end: usize, name: String| {
        unknown(end).with_help(format!("did you mean {}?", Quoted(&name))).with_suggestion(name)
    };
    let key_to = |end: usize| key_of(&text[start..end]).0;
    for (key, end) in &possible_names(names, Cursor { text, at: start }) {
        if let Some((help, suggestion)) = advice_on_hidden(names, key) {
            let error = unknown(*end).with_help(help);
            return suggestion.into_iter().fold(error, Error::with_suggestion);
        }
        let found = names.find_caseless(key);
        match found[..] {
            [] if Keyword::of(key.to_lowercase().as_bytes()).is_some() => {
                return suggest(*end, key.to_lowercase());
            }
            [] => {}
            [only] => return suggest(*end, names.written(only)),
            _ => {
                let quote = |&name: &Name| Quoted(&names.written(name)).to_string();
                let quoted: Vec<_> = found.iter().take(6).map(quote).collect();
                return unknown(*end).with_help(format!("did you mean {}?", either(&quoted)));
            }
        }
    }
    let (end, key) = (&ends[0], &key_to(ends[0]));
    let misuse = names.prefix_misuse(key, scope);
    if let Some(foreign) = foreign_letter(key) {
        let code = foreign as u32;
        return unknown(*end).with_help(format!("`{foreign}` is U+{code:04X}, not a Latin letter"));
    }
    let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
    if !matches!(misuse, Some((_, true)))
        && let Some([first, second]) = names.two_symbols(stem, scope)
        && let (first, second) = (names.written(first), names.written(second))
        && (misuse.is_none() || first.len() > 1)
    {
        let product = format!("{first} {second}{}", &key[stem.len()..]);
        // Small letters alone are as likely a slip: `yrd` is seldom years times days.
        return match names.nearest(key).filter(|_| key.bytes().all(|b| b.is_ascii_lowercase())) {
            None => suggest(*end, product),
            Some(near) => unknown(*end).with_help(format!(
                "did you mean {}, or the product {}?",
                Quoted(&near),
                Quoted(&product)
            )),
        };
    }
    let nearest = ends.iter().rev().find_map(|&end| Some((end, names.nearest(&key_to(end))?)));
    // A short stem is seldom what was meant: `metes` is no misused milli-.
    match (nearest, misuse) {
        (Some((end, name)), None | Some((_, false))) => suggest(end, name),
        (_, Some((help, _))) => unknown(*end).with_help(help),
        (None, None) => unknown(*end),
    }
}

/// What a `@refuse` or a `@loose` line has to say about a word, and the text to put in its place.
fn advice_on_hidden(names: &Names, key: &str) -> Option<(String, Option<String>)> {
    let matches = names.matches(key);
    let is_recased = matches.iter().any(|&name| !names.kind(name).is_hidden());
    // A single letter is more likely in the wrong case than one of its rare readings.
    let counts = |name| !is_recased || (names.is_written(name, key) && key.len() > 1);
    matches.iter().filter(|&&name| counts(name)).find_map(|&name| match names.kind(name) {
        Declares::Refused => Some((Escaped(names.body_of_hidden(name.unit)).to_string(), None)),
        Declares::Loose(When::Always) => {
            let body = names.body_of_hidden(name.unit);
            let text = name.prefix().map_or("", |prefix| names.key(prefix)).to_owned() + body;
            let first = text
                .split(['*', '/'])
                .next()
                .and_then(|first| names.find(first.as_bytes(), names.root()));
            let help = "it is read only where there is a unit or a type to convert to";
            Some(match (name.prefix(), first) {
                _ if text == "1" => {
                    ("for a plain number write `1`, as in `unit!(1)`".into(), Some(text))
                }
                (Some(prefix), first)
                    if first.is_none_or(|first| first.prefix() != Some(prefix)) =>
                {
                    (format!("{help}; here use {} and scale the number", Quoted(body)), None)
                }
                _ if text.contains(['*', '/', '^']) => {
                    (format!("{help}; here write {}", Quoted(&text)), Some(format!("({text})")))
                }
                _ => (format!("{help}; here write {}", Quoted(&text)), Some(text)),
            })
        }
        _ => None,
    })
}

/// A Cyrillic letter or a Greek capital among Latin letters, which is hard to see in a message.
fn foreign_letter(key: &str) -> Option<char> {
    let is_foreign = |c: &char| matches!(c, '\u{400}'..='\u{4ff}' | 'Α' | 'Β' | 'Ε'..='Η' | 'Κ' | 'Ν' | 'Ρ' | 'Τ');
    key.chars().find(is_foreign).filter(|_| key.contains(|c: char| c.is_ascii_alphabetic()))
}

/// Where the word ends, and where it would with each of the next two words joined on.
fn word_ends(mut cursor: Cursor<'_>) -> Vec<usize> {
    let mut ends = Vec::new();
    loop {
        while cursor.at_letter() || cursor.at_digit() {
            cursor.bump();
        }
        ends.push(cursor.at);
        if ends.len() == 3
            || !matches!(cursor.peek(), '_' | ' ' | '-')
            || !cursor.next().at_letter()
        {
            return ends;
        }
        cursor.bump();
    }
}
