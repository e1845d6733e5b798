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
        let key_to = |end: usize| key_of(&text[start..end]).0;
        for end in ends.iter().rev() {
            let (key, names) = (key_to(*end), self.find_caseless(key_to(*end).as_bytes()));
            match names[..] {
                [] if Keyword::of(key.to_lowercase().as_bytes()).is_some() => {
                    return suggest(*end, key.to_lowercase());
                }
                [] => {}
                [only] => return suggest(*end, self.written(only)),
                _ => {
                    let mut quoted = Vec::new();
                    for &name in &names[..names.len().min(6)] {
                        quoted.push(Quoted(&self.written(name)).to_string());
                    }
                    return unknown(*end).with_help(format!("did you mean {}?", either(&quoted)));
                }
            }
        }
        let (end, key) = (&ends[0], &key_to(ends[0]));
        let misuse = self.prefix_misuse(key, scope);
        if let Some(foreign) = foreign_letter(key) {
            let code = foreign as u32;
            return unknown(*end)
                .with_help(format!("`{foreign}` is U+{code:04X}, not a Latin letter"));
        }
        let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
        if !matches!(misuse, Some((_, true)))
            && let Some([first, second]) = self.two_symbols(stem, scope)
            && let (first, second) = (self.written(first), self.written(second))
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
        let mut nearest = None;
        for &end in ends.iter().rev() {
            if nearest.is_none() {
                nearest = self.nearest(&key_to(end)).map(|name| (end, name));
            }
        }
        // A short stem is seldom what was meant: `metes` is no misused milli-.
        match (nearest, misuse) {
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
        let mut best: Option<[Name; 2]> = None;
        for cut in 1..key.len().min(3 * char::MAX.len_utf8() + 1) {
            if let Some((head, tail)) = key.split_at_checked(cut)
                && let (Some(first), Some(second)) = (symbol(head), symbol(tail))
                && best
                    .is_none_or(|[_, other]| other.prefix().is_some() && second.prefix().is_none())
            {
                best = Some([first, second]);
            }
        }
        best
    }

    /// Explains a word that is a prefix and a unit which do not go together, and tells whether
    /// that is surely what the writer meant.
    fn prefix_misuse(&self, key: &str, scope: Scope) -> Option<(String, bool)> {
        let (mut split, mut longest) = (None, 0);
        for &prefix in &self.names.prefix_spellings {
            let head = self.names.key(prefix);
            if let Some(rest) = key.strip_prefix(head)
                && head.len() >= longest
                && let Some(stem) = self.find(rest.as_bytes(), scope)
            {
                (split, longest) = (Some((prefix, stem)), head.len());
            }
        }
        let (prefix, stem) = split?;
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
        let mut typed = Vec::new();
        push_small_letters(&mut typed, key);
        let reach = match typed.len() {
            0..=2 => return None,
            3..=5 => 1,
            6..=limits::NAME_BYTES => 2,
            _ => return None,
        };
        // Only prefixes that start like the word are worth trying on every name.
        let mut prefixes = Vec::new();
        for &prefix in &self.names.prefix_spellings {
            if self.names.key(prefix).chars().next() == key.chars().next() {
                prefixes.push(prefix);
            }
        }
        let (mut best, mut letters) = (None, Vec::new());
        let mut consider = |name: Name| {
            let head = name.prefix().map_or("", |prefix| self.names.key(prefix));
            let stem = self.names.key(name.spelling);
            if (head.len() + stem.len()).abs_diff(key.len()) > reach + 1 {
                return;
            }
            letters.clear();
            push_small_letters(&mut letters, head);
            push_small_letters(&mut letters, stem);
            let mut new_letters = 0;
            for letter in &letters {
                new_letters += usize::from(!typed.contains(letter));
            }
            if letters.len().abs_diff(typed.len()) > reach || new_letters > reach {
                return;
            }
            // Among equally near names, the ends count most, and then having no prefix.
            let slips = slips(&typed, &letters);
            let rank = 8 * slips
                + 4 * usize::from(letters.first() != typed.first())
                + 2 * usize::from(letters.last() != typed.last())
                + usize::from(!head.is_empty());
            if slips <= reach && best.is_none_or(|(least, _)| rank < least) {
                best = Some((rank, name));
            }
        };
        for spelling in 0..self.names.spellings.len() as u32 {
            let Some(whole) = self.whole_name(spelling) else { continue };
            if self.definition(whole.unit).kind != Kind::Ambiguous {
                for &prefix in &prefixes {
                    if let Some(name) = self.with_prefix(whole, prefix) {
                        consider(name);
                    }
                }
                consider(whole);
            }
        }
        best.map(|(_, name)| self.written(name))
    }
}

fn push_small_letters(letters: &mut Vec<char>, text: &str) {
    for c in text.chars() {
        letters.push(c.to_lowercase().next().unwrap_or(c));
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
