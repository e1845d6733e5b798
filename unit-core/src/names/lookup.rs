//! From a spelling to its unit, and back.

use super::table::{NONE, Spelling};
use super::{Id, Name, Names, Scope};

impl Names {
    /// The unit that a spelling names: a whole name, or else one with the longest prefix that fits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, key: &[u8], scope: Scope) -> Option<Name> {
        let (spelling, prefix) = match self.visible(key, scope) {
            Some(spelling) if scope == 0 => (spelling, NONE),
            Some(spelling) => self.own_prefixed(spelling, key, scope).unwrap_or((spelling, NONE)),
            None => self.find_prefixed(key, scope)?,
        };
        Some(Name { unit: self.spelling(spelling).definition, spelling, prefix })
    }

    /// The prefixed unit of a user's file that a whole built-in `spelling` gives way to.
    fn own_prefixed(&self, spelling: u32, key: &[u8], scope: Scope) -> Option<(u32, u32)> {
        self.yielding.contains(&self.spelling(spelling).definition).then_some(())?;
        self.find_prefixed(key, scope).filter(|&(stem, _)| self.spelling(stem).scope != 0)
    }

    pub fn find_whole(&self, key: &[u8], scope: Scope) -> Option<Name> {
        let spelling = self.visible(key, scope)?;
        Some(Name::whole(self.spelling(spelling).definition, spelling))
    }

    /// The spelling of a whole name that `scope` sees.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visible(&self, key: &[u8], scope: Scope) -> Option<u32> {
        let mut spelling = self.table.latest(key)?;
        while !self.is_visible(self.spelling(spelling), scope) {
            spelling = Some(self.spelling(spelling).next).filter(|&next| next != NONE)?;
        }
        Some(spelling)
    }

    /// The spellings of the stem and of the prefix.
    fn find_prefixed(&self, key: &[u8], scope: Scope) -> Option<(u32, u32)> {
        let mut prefix = self.table.prefixes[*key.first()? as usize];
        while prefix != NONE {
            let (text, found) = (self.table.bytes(prefix), self.spelling(prefix));
            if key.len() > text.len()
                && (text.len() == 1 || (key[1] == text[1] && key.starts_with(text)))
                && self.is_visible(found, scope)
                // A long prefix may stand apart: `kilo-ohm`, `milli seconds`.
                && let is_apart = (key[text.len()] == b'_' && !found.is_symbol)
                && let Some(stem) = self.visible(&key[text.len() + is_apart as usize..], scope)
                && self.with_prefix(Name::whole(self.spelling(stem).definition, stem), prefix).is_some()
            {
                return Some((stem, prefix));
            }
            prefix = found.next;
        }
        None
    }

    /// A prefix that stands by itself, as a name.
    pub fn find_prefix(&self, key: &str) -> Option<Name> {
        let first = self.table.prefixes[*key.as_bytes().first()? as usize];
        let listed = |prefix: u32| (prefix != NONE).then_some(prefix);
        std::iter::successors(listed(first), |&prefix| listed(self.spelling(prefix).next))
            .find(|&prefix| self.key(prefix) == key)
            .map(|prefix| Name::whole(self.spelling(prefix).definition, prefix))
    }

    /// The name with its one-letter prefix in the other case, if that is a name too: `Mm` for `mm`.
    pub fn with_other_case(&self, name: Name) -> Option<Name> {
        let other = self.other_case(self.key(name.prefix()?))?;
        let key = self.key(other.spelling).to_owned() + self.key(name.spelling);
        self.find(key.as_bytes(), self.root()).filter(|twin| twin.unit == name.unit)
    }

    /// The prefix that differs from a one-letter prefix in case alone, as `M` does from `m`.
    pub fn other_case(&self, prefix: &str) -> Option<Name> {
        let &[letter] = prefix.as_bytes() else { return None };
        self.find_prefix(prefix).filter(|_| letter.is_ascii_alphabetic())?;
        self.find_prefix(char::from(letter ^ 0x20).encode_utf8(&mut [0]))
    }

    /// Puts a prefix on a name, if the unit takes it and the two are both long or both symbols.
    #[inline]
    pub fn with_prefix(&self, name: Name, prefix: u32) -> Option<Name> {
        let (head, stem) = (self.spelling(prefix), self.spelling(name.spelling));
        let alike = (head.is_long && stem.is_long) || (head.is_symbol && stem.is_symbol);
        let taken = self.entry(head.definition).groups & self.entry(name.unit).groups != 0;
        if alike && taken { Some(Name { prefix, ..name }) } else { None }
    }

    #[inline]
    fn is_visible(&self, spelling: &Spelling, scope: Scope) -> bool {
        scope == self.root()
            || self.sees[scope as usize].get(spelling.scope as usize) == Some(&true)
    }

    #[inline]
    pub fn spelling(&self, spelling: u32) -> &Spelling {
        &self.table.spellings[spelling as usize]
    }

    /// The definition of a name's prefix.
    #[inline]
    pub fn prefix_of(&self, name: Name) -> Option<Id> {
        Some(self.spelling(name.prefix()?).definition)
    }

    /// The name of a spelling, unless that is hidden or is no unit's.
    pub fn whole_name(&self, spelling: u32) -> Option<Name> {
        (self.table.latest(self.table.bytes(spelling)) == Some(spelling))
            .then(|| Name::whole(self.spelling(spelling).definition, spelling))
    }

    /// A name as it was spelled.
    pub fn written(&self, name: Name) -> String {
        name.prefix().map_or("", |prefix| self.key(prefix)).to_owned() + self.key(name.spelling)
    }

    /// A name in full: `millimeter` for `mm`.
    pub fn spelled_out(&self, name: Name) -> String {
        let first = |id| self.key(self.entry(id).spellings.start);
        self.prefix_of(name).map_or("", first).to_owned() + first(name.unit)
    }

    /// A unit's first symbol, or else its first name.
    pub fn symbol(&self, id: Id) -> Name {
        let spellings = self.entry(id).spellings.clone();
        let symbol = spellings.clone().find(|&spelling| self.spelling(spelling).is_symbol);
        Name::whole(id, symbol.unwrap_or(spellings.start))
    }

    pub fn longest_name(&self) -> usize {
        self.table.longest + "_".len() + self.table.longest_prefix
    }

    /// In one name, with a prefix that stands apart.
    pub fn most_words(&self) -> usize {
        self.table.most_words + 1
    }
}
