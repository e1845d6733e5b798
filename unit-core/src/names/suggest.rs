//! The names that a misspelled word may have been meant for.

use super::{Declares, Name, Names, Scope};
use crate::base::error::Quoted;
use crate::base::limits;

impl Names {
    /// Each way in which two symbols make up `key`, as `kg` and `K` do `kgK`.
    pub fn splits(&self, key: &str, scope: Scope) -> impl Iterator<Item = [Name; 2]> {
        const LETTERS: usize = 4;
        let symbol = move |part: &str| {
            self.find(part.as_bytes(), scope).filter(|&name| {
                part.chars().count() <= LETTERS
                    && self.spelling(name.spelling).is_symbol
                    && self.kind(name) == Declares::Unit
            })
        };
        let cuts = key.char_indices().skip(1).take(LETTERS);
        cuts.filter_map(move |(cut, _)| Some([symbol(&key[..cut])?, symbol(&key[cut..])?]))
    }

    /// The likeliest of the [`splits`](Self::splits).
    pub fn two_symbols(&self, key: &str, scope: Scope) -> Option<[Name; 2]> {
        self.splits(key, scope).min_by_key(|[_, second]| second.prefix().is_some())
    }

    /// Explains a word that is a prefix and a unit which do not go together, and tells whether
    /// that is surely what the writer meant.
    pub fn prefix_misuse(&self, key: &str, scope: Scope) -> Option<(String, bool)> {
        let (mut split, mut longest) = (None, 0);
        for &prefix in &self.table.prefix_spellings {
            let head = self.key(prefix);
            if let Some(rest) = key.strip_prefix(head)
                && head.len() >= longest
                && let Some(stem) = self.find(rest.as_bytes(), scope)
            {
                (split, longest) = (Some((prefix, stem)), head.len());
            }
        }
        let (prefix, stem) = split?;
        let (head, written) = (self.key(prefix), self.written(stem));
        let taken = self.entry(stem.unit).groups;
        // `pcs` and `mps` are abbreviations, and no centiseconds or picoseconds with a prefix.
        if stem.prefix().is_some() && head.len() == 1 && self.key(stem.spelling) == "s" {
            return None;
        }
        let help = if stem.prefix().is_some() {
            format!("{} already has a prefix, and a unit takes one at most", Quoted(&written))
        } else if taken == 0 {
            format!("{} takes no prefix", Quoted(&written))
        } else if taken & self.entry(self.spelling(prefix).definition).groups == 0 {
            format!("{} does not take the prefix {}", Quoted(&written), Quoted(head))
        } else {
            let long = self.spelled_out(Name::whole(self.spelling(prefix).definition, prefix))
                + &self.spelled_out(stem);
            format!(
                "a long prefix goes on a long name and a symbol on a symbol, as in {}",
                Quoted(&long)
            )
        };
        let is_point = self.entry(stem.unit).is_scale;
        Some((help, head.len() > 2 || written.len() > 4 || is_point || stem.prefix().is_some()))
    }

    /// The name that is the fewest slips of the keyboard from `key`, if any is close.
    pub fn nearest(&self, key: &str) -> Option<String> {
        let typed: Vec<_> = small_letters(key).collect();
        let reach = match typed.len() {
            0..=2 => return None,
            // One letter is all that parts many a symbol from another, as `mIU` from `min`.
            3..=4 if key.chars().skip(1).any(char::is_uppercase) => return None,
            3..=5 => 1,
            6..=limits::NAME_BYTES => 2,
            _ => return None,
        };
        // Only prefixes that start like the word are worth trying on every name.
        let starts_alike = |&prefix: &u32| self.key(prefix).chars().next() == key.chars().next();
        let prefixes: Vec<_> =
            self.table.prefix_spellings.iter().copied().filter(starts_alike).collect();
        let (mut best, mut letters) = (None, Vec::new());
        let mut consider = |name: Name| {
            let head = name.prefix().map_or("", |prefix| self.key(prefix));
            let stem = self.key(name.spelling);
            if (head.len() + stem.len()).abs_diff(key.len()) > reach + 1 {
                return;
            }
            letters.clear();
            letters.extend(small_letters(head).chain(small_letters(stem)));
            let new_letters = letters.iter().filter(|letter| !typed.contains(letter)).count();
            if letters.len().abs_diff(typed.len()) > reach || new_letters > reach {
                return;
            }
            // Among equally near names, the ends count most, and then having no prefix.
            let slips = slips(&typed, &letters);
            let rank = 8 * slips
                + 4 * usize::from(letters.first() != typed.first())
                + 2 * usize::from(letters.last() != typed.last())
                + usize::from(!head.is_empty());
            // Three letters with one changed are another word: `mtr` is no `msr`.
            let is_other = typed.len() == 3 && letters.len() == 3 && new_letters > 0;
            if slips <= reach && !is_other && best.is_none_or(|(least, _)| rank < least) {
                best = Some((rank, name));
            }
        };
        for spelling in 0..self.table.spellings.len() as u32 {
            let Some(whole) = self.whole_name(spelling) else { continue };
            if self.entry(whole.unit).kind != Declares::Ambiguous {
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

fn small_letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|c| c.to_lowercase().next().unwrap_or(c))
}

/// How many letters must be added, dropped, changed or swapped with the next to make `a` into `b`.
pub fn slips(a: &[char], b: &[char]) -> usize {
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
