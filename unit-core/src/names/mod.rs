//! Spellings, prefixes and letter case: which line of a definition file a word refers to.
//!
//! It may use `base`. It knows nothing of what a line means.

mod caseless;
mod lookup;
mod suggest;
mod table;

use std::ops::Range;
use std::sync::OnceLock;
pub use suggest::slips;
use table::{NONE, Table};

/// A user's file, or all the built-in files together. Imports come before their importers.
pub(crate) type Scope = u16;
/// An index into the lines of all the files, in their order.
pub(crate) type Id = u32;

/// Every name of a set of definition files.
#[derive(Default)]
pub(crate) struct Names {
    pub table: Table,
    pub entries: Vec<Entry>,
    /// For each scope, which scopes it imports, directly or not, itself included.
    pub sees: Vec<Vec<bool>>,
    /// Sorted by name.
    pub alternatives: Vec<Alternative>,
    /// The built-in lines whose names give way to a prefix and a unit of a user's file, since such
    /// a file may have defined the bel, and with it `dB`.
    pub yielding: Range<Id>,
    caseless: OnceLock<caseless::Index>,
}

/// What look-up needs to know of one line.
pub(crate) struct Entry {
    pub kind: Declares,
    /// Its entries in [`Table::spellings`].
    pub spellings: Range<u32>,
    /// One bit for each group of prefixes: those that a unit takes, or that a prefix is in.
    pub groups: u32,
    /// Whether the line gives an `@offset` or a `@zero`.
    pub is_scale: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Declares {
    Unit,
    Constant,
    Prefix,
    Dimension,
    Ambiguous,
    Alternative(Use),
    /// Names that are read only against a target, and only where nothing else fits it.
    Loose(When),
    /// Names that are no units, with the reason to give.
    Refused,
}

impl Declares {
    /// Whether the line's names are kept from exact look-up.
    pub fn is_hidden(self) -> bool {
        matches!(self, Self::Loose(_) | Self::Refused)
    }
}

/// Where in a text a loose name counts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum When {
    Always,
    /// Beside another unit, or with a power.
    Compounds,
    /// With a negative power, which includes below the line.
    Divisors,
    /// Times a length, or over a length or its square: a torque, a line load or a pressure.
    Loads,
    /// As the unit of one of several parts, like the `m` of `1h30m`.
    Parts,
    /// As all that follows a number, like the `k` of `47k`.
    Codes,
    /// In text that is read into a `Duration`.
    Durations,
}

/// When an alternative reading of a name counts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Use {
    SecondReading,
    InCompounds,
    /// After the first part of a quantity, as the `min` of `12 deg 30 min` is.
    InParts,
    /// Where no dimension but time is involved.
    InRates,
    /// Over a metric unit, where it is as likely as the first reading: the `gr` of `gr/m2`.
    OverMetric,
    Hint,
}

pub(crate) struct Alternative {
    pub of: Name,
    pub reading: Name,
    pub usage: Use,
}

/// A unit as it was spelled.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Name {
    pub unit: Id,
    pub spelling: u32,
    /// The spelling of the prefix, or `NONE`.
    prefix: u32,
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

impl Names {
    /// The scope of the file that the user named, which sees every other.
    #[inline]
    pub fn root(&self) -> Scope {
        self.sees.len() as Scope - 1
    }

    #[inline]
    pub fn entry(&self, id: Id) -> &Entry {
        &self.entries[id as usize]
    }

    pub fn key(&self, spelling: u32) -> &str {
        self.table.key(spelling)
    }

    /// What follows the colon of a hidden line. It is stored just before the line's names.
    pub fn body_of_hidden(&self, id: Id) -> &str {
        self.key(self.entry(id).spellings.start - 1)
    }

    pub fn kind(&self, name: Name) -> Declares {
        self.entry(name.unit).kind
    }

    pub fn scope(&self, name: Name) -> Scope {
        self.spelling(name.spelling).scope
    }

    #[inline]
    pub fn alternatives_of(&self, name: Name) -> &[Alternative] {
        if !self.spelling(name.spelling).has_alternatives {
            return &[];
        }
        let start = self.alternatives.partition_point(|alternative| alternative.of < name);
        let rest = &self.alternatives[start..];
        &rest[..rest.iter().take_while(|alternative| alternative.of == name).count()]
    }
}
