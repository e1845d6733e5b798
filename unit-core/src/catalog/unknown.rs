//! What to say about a word that names no unit.

use super::{Catalog, Kind, Name, Scope};
use crate::error::{Error, ErrorKind, Quoted, either};
use crate::limits;
use crate::text::{Cursor, Keyword, key_of};

impl Catalog {
    /// The error for the unknown word at byte `start` of `text`.
    #[cold]
    pub fn unknown_name(&self, text: &str, start: usize, scope: Scope) -> Error {
        let ends = word_ends(Cursor { text, at: start });
        let unknown = |end: usize| {
            let message = format!("unknown unit {}", Quoted(&text[start..end]));
            Error::new(ErrorKind::UnknownUnit, message).at(text, start..end)
        };
        let suggest = |end: usize, name: String| {
            unknown(end).with_help(format!("did you mean {}?", Quoted(&name))).with_suggestion(name)
        };
        let keys: Vec<_> =
            ends.iter().rev().map(|&end| (end, key_of(&text[start..end]).0)).collect();
        for (end, key) in &keys {
            let names: Vec<_> = self
                .find_caseless(key.as_bytes())
                .into_iter()
                .map(|name| self.written(name))
                .collect();
            match &names[..] {
                [] if Keyword::of(key.to_lowercase().as_bytes()).is_some() => {
                    return suggest(*end, key.to_lowercase());
                }
                [] => {}
                [only] => return suggest(*end, only.clone()),
                _ => {
                    let names: Vec<_> =
                        names.iter().take(6).map(|name| Quoted(name).to_string()).collect();
                    return unknown(*end).with_help(format!("did you mean {}?", either(&names)));
                }
            }
        }
        let (end, key) = &keys[keys.len() - 1];
        let misuse = self.prefix_misuse(key, scope);
        if let Some(foreign) = foreign_letter(key) {
            let code = foreign as u32;
            return unknown(*end)
                .with_help(format!("`{foreign}` is U+{code:04X}, not a Latin letter"));
        }
        let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
        if !matches!(misuse, Some((_, true)))
            && let Some(pair) = self.two_symbols(stem, scope)
            && let [first, second] = pair.map(|name| self.written(name))
            && (misuse.is_none() || first.len() > 1)
        {
            let product = format!("{first} {second}{}", &key[stem.len()..]);
            // Small letters alone are as likely a slip: `yrd` is seldom years times days.
            return match self.nearest(key).filter(|_| key.bytes().all(|b| b.is_ascii_lowercase())) {
                None => suggest(*end, product),
                Some(near) => unknown(*end).with_help(format!(
                    "did you mean {}, or the product {}?",
                    Quoted(&near),
                    Quoted(&product)
                )),
            };
        }
        // A short stem is seldom what was meant: `metes` is no misused milli-.
        match (keys.iter().find_map(|(end, key)| Some((*end, self.nearest(key)?))), misuse) {
            (Some((end, name)), None | Some((_, false))) => suggest(end, name),
            (_, Some((help, _))) => unknown(*end).with_help(help),
            (None, None) => unknown(*end),
        }
    }

    /// The two symbols that make up `key`, as `kg` and `K` do `kgK`.
    pub fn two_symbols(&self, key: &str, scope: Scope) -> Option<[Name; 2]> {
        let symbol = |part: &str| {
            self.find(part.as_bytes(), scope).filter(|name| {
                part.chars().count() <= 3
                    && self.spelling(name.spelling).is_symbol
                    && self.definition(name.unit).kind == Kind::Unit
            })
        };
        let cuts = key.char_indices().skip(1).take(3);
        let pairs = cuts.filter_map(|(cut, _)| Some([symbol(&key[..cut])?, symbol(&key[cut..])?]));
        pairs.min_by_key(|[_, second]| second.prefix().is_some())
    }

    /// Explains a word that is a prefix and a unit which do not go together, and tells whether
    /// that is surely what the writer meant.
    fn prefix_misuse(&self, key: &str, scope: Scope) -> Option<(String, bool)> {
        let prefixes = self.names.prefix_spellings.iter();
        let splits = prefixes.filter_map(|&prefix| {
            Some((prefix, self.find(key.strip_prefix(self.names.key(prefix))?.as_bytes(), scope)?))
        });
        let (prefix, stem) = splits.max_by_key(|&(prefix, _)| self.names.key(prefix).len())?;
        let (head, written) = (self.names.key(prefix), self.written(stem));
        let taken = self.definition(stem.unit).groups;
        let help = if stem.prefix().is_some() {
            format!("{} already has a prefix, and a unit takes one at most", Quoted(&written))
        } else if taken == 0 {
            format!("{} takes no prefix", Quoted(&written))
        } else if taken & self.definition(self.spelling(prefix).definition).groups == 0 {
            format!("{} does not take the prefix {}", Quoted(&written), Quoted(head))
        } else {
            let long = self.spelled_out(Name::whole(self.spelling(prefix).definition, prefix))
                + &self.spelled_out(stem);
            format!(
                "a long prefix goes on a long name and a symbol on a symbol, as in {}",
                Quoted(&long)
            )
        };
        let is_point = self.definition(stem.unit).offset.is_some();
        Some((help, head.len() > 2 || written.len() > 4 || is_point || stem.prefix().is_some()))
    }

    /// The name that is the fewest slips of the keyboard from `key`, if any is close.
    fn nearest(&self, key: &str) -> Option<String> {
        let typed: Vec<char> = key.to_lowercase().chars().collect();
        let reach = match typed.len() {
            0..=2 => return None,
            3..=5 => 1,
            6..=limits::NAME_BYTES => 2,
            _ => return None,
        };
        // Only prefixes that start like the word are worth trying on every name.
        let prefixes = self.names.prefix_spellings.iter().copied();
        let prefixes: Vec<_> = prefixes
            .filter(|&prefix| self.names.key(prefix).chars().next() == key.chars().next())
            .collect();
        let (mut best, mut letters) = (None, Vec::new());
        for whole in
            self.whole_names().filter(|name| self.definition(name.unit).kind != Kind::Ambiguous)
        {
            for name in
                prefixes.iter().filter_map(|&prefix| self.with_prefix(whole, prefix)).chain([whole])
            {
                let len = self.names.key(name.spelling).len()
                    + name.prefix().map_or(0, |prefix| self.names.key(prefix).len());
                if len.abs_diff(key.len()) > reach + 1 {
                    continue;
                }
                letters.clear();
                for spelling in name.prefix().into_iter().chain([name.spelling]) {
                    letters.extend(self.names.key(spelling).chars().flat_map(char::to_lowercase));
                }
                let is_new = |letter: &&char| !typed.contains(letter);
                if letters.len().abs_diff(typed.len()) > reach
                    || letters.iter().filter(is_new).count() > reach
                {
                    continue;
                }
                let rank = (
                    slips(&typed, &letters),
                    letters.first() != typed.first(),
                    letters.last() != typed.last(),
                    name != whole,
                );
                if rank.0 <= reach && best.as_ref().is_none_or(|(least, _)| rank < *least) {
                    best = Some((rank, name));
                }
            }
        }
        best.map(|(_, name)| self.written(name))
    }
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

/// How many letters must be added, dropped, changed or swapped with the next to make `a` into `b`.
fn slips(a: &[char], b: &[char]) -> usize {
    let width = b.len() + 1;
    let mut table = vec![0; (a.len() + 1) * width];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let at = |up: usize, left: usize| table[(i - up) * width + j - left];
            table[i * width + j] = if i == 0 || j == 0 {
                i + j
            } else {
                let swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                let least = (at(1, 1) + usize::from(a[i - 1] != b[j - 1]))
                    .min(at(1, 0) + 1)
                    .min(at(0, 1) + 1);
                if swapped { least.min(at(2, 2) + 1) } else { least }
            };
        }
    }
    table[table.len() - 1]
}
