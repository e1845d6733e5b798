//! From a spelling to its unit: a hash table of whole names, and then the prefixes.

use super::{Catalog, Id, Scope};

const NONE: u32 = u32::MAX;

/// A unit as it was spelled.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Name {
    pub unit: Id,
    pub spelling: u32,
    /// The spelling of the prefix, or `NONE`.
    prefix: u32,
}

pub(crate) struct Spelling {
    start: u32,
    end: u32,
    pub definition: Id,
    /// The next spelling to try after this one: the imported name that it hides, or for a prefix
    /// the next with the same first byte.
    next: u32,
    pub scope: Scope,
    pub is_long: bool,
    pub is_symbol: bool,
}

/// The table is open-addressed by hand because `HashMap` is too slow for both of its users: the
/// hot path, and the macros, which run unoptimised.
pub(crate) struct Names {
    keys: String,
    pub spellings: Vec<Spelling>,
    slots: Vec<u32>,
    /// For each first byte, the longest prefix that starts with it.
    prefixes: [u32; 256],
    pub prefix_spellings: Vec<u32>,
    longest: usize,
    longest_prefix: usize,
    most_words: usize,
}

impl Default for Names {
    fn default() -> Self {
        Self {
            keys: String::new(),
            spellings: Vec::new(),
            slots: vec![NONE; 8192],
            prefixes: [NONE; 256],
            prefix_spellings: Vec::new(),
            longest: "squared".len(),
            longest_prefix: 0,
            most_words: 1,
        }
    }
}

impl Names {
    pub fn reserve(&mut self, spellings: usize) {
        self.spellings.reserve(spellings);
        self.keys.reserve(spellings * 12);
    }

    /// Stores a spelling without making it findable.
    pub fn add(&mut self, key: &str, definition: Id, scope: Scope, is_symbol: bool) -> u32 {
        let start = self.keys.len() as u32;
        self.keys.push_str(key);
        let end = self.keys.len() as u32;
        self.spellings.push(Spelling {
            start,
            end,
            definition,
            next: NONE,
            scope,
            is_long: !is_symbol,
            is_symbol,
        });
        self.spellings.len() as u32 - 1
    }

    /// Makes a spelling findable, and gives the one that it hides.
    pub fn insert(&mut self, spelling: u32, words: usize) -> Option<u32> {
        if self.spellings.len() * 2 > self.slots.len() {
            let size = self.spellings.len().next_power_of_two() * 4;
            for old in std::mem::replace(&mut self.slots, vec![NONE; size]) {
                if old != NONE {
                    let slot = self.slot(self.key(old).as_bytes());
                    self.slots[slot] = old;
                }
            }
        }
        let key = self.bytes(spelling);
        let (slot, len) = (self.slot(key), key.len());
        (self.longest, self.most_words) = (self.longest.max(len), self.most_words.max(words));
        let hidden = std::mem::replace(&mut self.slots[slot], spelling);
        self.spellings[spelling as usize].next = hidden;
        (hidden != NONE).then_some(hidden)
    }

    /// Makes a prefix findable, and gives the one that it hides.
    pub fn insert_prefix(&mut self, spelling: u32) -> Option<u32> {
        let (first, len) = (self.bytes(spelling)[0] as usize, self.bytes(spelling).len());
        let hidden = self
            .prefix_spellings
            .iter()
            .rfind(|&&other| self.bytes(other) == self.bytes(spelling))
            .copied();
        let (mut before, mut after) = (NONE, self.prefixes[first]);
        while after != NONE && self.bytes(after).len() > len {
            (before, after) = (after, self.spellings[after as usize].next);
        }
        self.spellings[spelling as usize].next = after;
        match before {
            NONE => self.prefixes[first] = spelling,
            _ => self.spellings[before as usize].next = spelling,
        }
        self.prefix_spellings.push(spelling);
        self.longest_prefix = self.longest_prefix.max(len);
        hidden
    }

    pub fn key(&self, spelling: u32) -> &str {
        let Spelling { start, end, .. } = self.spellings[spelling as usize];
        &self.keys[start as usize..end as usize]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bytes(&self, spelling: u32) -> &[u8] {
        let Spelling { start, end, .. } = self.spellings[spelling as usize];
        &self.keys.as_bytes()[start as usize..end as usize]
    }

    /// The spelling of `key` in the latest scope that has one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn latest(&self, key: &[u8]) -> Option<u32> {
        let spelling = self.slots[self.slot(key)];
        if spelling == NONE { None } else { Some(spelling) }
    }

    /// The slot that holds `key`, or the empty one where it belongs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&self, key: &[u8]) -> usize {
        let (ends, mask) = (ends(key), self.slots.len() - 1);
        let mut hash = mix(ends.0, ends.1 ^ key.len() as u64);
        if key.len() > 16 {
            hash =
                key[8..].chunks_exact(8).fold(hash, |hash, middle| mix(hash, self::ends(middle).0));
        }
        let mut slot = hash as usize & mask;
        loop {
            let spelling = self.slots[slot];
            if spelling == NONE {
                return slot;
            }
            let found = self.bytes(spelling);
            if found.len() == key.len()
                && self::ends(found) == ends
                && (key.len() <= 16 || found == key)
            {
                return slot;
            }
            slot = (slot + 1) & mask;
        }
    }
}

/// The bytes at each end of a key. With its length, they tell apart any two of up to 16 bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ends(key: &[u8]) -> (u64, u64) {
    match (key, key) {
        (&[a, b, c, d, e, f, g, h, ..], &[.., s, t, u, v, w, x, y, z]) => (
            u64::from_le_bytes([a, b, c, d, e, f, g, h]),
            u64::from_le_bytes([s, t, u, v, w, x, y, z]),
        ),
        (&[a, b, c, d, ..], &[.., w, x, y, z]) => {
            (u32::from_le_bytes([a, b, c, d]) as u64, u32::from_le_bytes([w, x, y, z]) as u64)
        }
        (&[first, ..], &[.., last]) => {
            ((first as u64) << 8 | key[key.len() / 2] as u64, last as u64)
        }
        _ => (0, 0),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn mix(a: u64, b: u64) -> u64 {
    let product = (a ^ 0x9e37_79b9_7f4a_7c15) as u128 * (b ^ 0xd6e8_feb8_6659_fd93) as u128;
    (product >> 64) as u64 ^ product as u64
}

impl Name {
    pub fn whole(unit: Id, spelling: u32) -> Self {
        Self { unit, spelling, prefix: NONE }
    }

    #[inline]
    pub fn prefix(self) -> Option<u32> {
        if self.prefix == NONE { None } else { Some(self.prefix) }
    }
}

impl Catalog {
    /// The unit that a spelling names: a whole name, or else one with the longest prefix that fits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, key: &[u8], scope: Scope) -> Option<Name> {
        let (spelling, prefix) = match self.visible(key, scope) {
            Some(spelling) => (spelling, NONE),
            None => self.find_prefixed(key, scope)?,
        };
        Some(Name { unit: self.spelling(spelling).definition, spelling, prefix })
    }

    pub fn find_whole(&self, key: &[u8], scope: Scope) -> Option<Name> {
        let spelling = self.visible(key, scope)?;
        Some(Name::whole(self.spelling(spelling).definition, spelling))
    }

    /// The spelling of a whole name that `scope` sees.
    fn visible(&self, key: &[u8], scope: Scope) -> Option<u32> {
        let mut spelling = self.names.latest(key)?;
        while !self.is_visible(self.spelling(spelling), scope) {
            spelling = Some(self.spelling(spelling).next).filter(|&next| next != NONE)?;
        }
        Some(spelling)
    }

    /// The spellings of the stem and of the prefix.
    fn find_prefixed(&self, key: &[u8], scope: Scope) -> Option<(u32, u32)> {
        let mut prefix = self.names.prefixes[*key.first()? as usize];
        while prefix != NONE {
            let (text, found) = (self.names.bytes(prefix), self.spelling(prefix));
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

    /// Puts a prefix on a name, if the unit takes it and the two are both long or both symbols.
    #[inline]
    pub fn with_prefix(&self, name: Name, prefix: u32) -> Option<Name> {
        let (head, stem) = (self.spelling(prefix), self.spelling(name.spelling));
        let alike = (head.is_long && stem.is_long) || (head.is_symbol && stem.is_symbol);
        let taken =
            self.definition(head.definition).groups & self.definition(name.unit).groups != 0;
        if alike && taken { Some(Name { prefix, ..name }) } else { None }
    }

    #[inline]
    fn is_visible(&self, spelling: &Spelling, scope: Scope) -> bool {
        scope == self.root()
            || self.sees[scope as usize].get(spelling.scope as usize) == Some(&true)
    }

    #[inline]
    pub fn spelling(&self, spelling: u32) -> &Spelling {
        &self.names.spellings[spelling as usize]
    }

    /// The definition of a name's prefix.
    #[inline]
    pub fn prefix_of(&self, name: Name) -> Option<Id> {
        Some(self.spelling(name.prefix()?).definition)
    }

    /// The name of a spelling, unless that is hidden or is no unit's.
    pub fn whole_name(&self, spelling: u32) -> Option<Name> {
        (self.names.latest(self.names.bytes(spelling)) == Some(spelling))
            .then(|| Name::whole(self.spelling(spelling).definition, spelling))
    }

    /// A name as it was spelled.
    pub fn written(&self, name: Name) -> String {
        name.prefix().map_or("", |prefix| self.names.key(prefix)).to_owned()
            + self.names.key(name.spelling)
    }

    /// A name in full: `millimeter` for `mm`.
    pub fn spelled_out(&self, name: Name) -> String {
        let first = |id| self.names.key(self.definition(id).spellings.start);
        self.prefix_of(name).map_or("", first).to_owned() + first(name.unit)
    }

    /// A unit's first symbol, or else its first name.
    pub fn symbol(&self, id: Id) -> Name {
        let spellings = self.definition(id).spellings.clone();
        let symbol = spellings.clone().find(|&spelling| self.spelling(spelling).is_symbol);
        Name::whole(id, symbol.unwrap_or(spellings.start))
    }

    pub fn longest_name(&self) -> usize {
        self.names.longest + "_".len() + self.names.longest_prefix
    }

    /// In one name, with a prefix that stands apart.
    pub fn most_words(&self) -> usize {
        self.names.most_words + 1
    }
}
