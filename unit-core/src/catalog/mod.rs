//! What a set of definition files says, indexed for look-up.
//!
//! Loading only files the names. A definition's text is worked out when it is first needed, so a
//! macro or a one-off command pays for the few units it uses. Users' files are worked out in full
//! at once, to report their faults.

mod caseless;
mod dimensions;
mod meaning;
mod names;
mod unknown;

pub(crate) use dimensions::{Dimensions, Places, is_type_name};
pub(crate) use meaning::Meaning;
pub(crate) use names::{Name, Names};

use crate::error::Error;
use crate::signature::Signature;
use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

/// A user's file, or all the built-in files together. Imports come before their importers.
pub(crate) type Scope = u16;
/// An index into [`Catalog::definitions`].
pub(crate) type Id = u32;

#[derive(Default)]
pub(crate) struct Catalog {
    pub files: Vec<File>,
    /// For each scope, which scopes it imports, directly or not, itself included.
    pub sees: Vec<Vec<bool>>,
    /// Whether scope 0 is the built-in files. Their ids are then the same in every catalog.
    pub has_builtin: bool,
    pub definitions: Vec<Definition>,
    /// The first definition that is not built in.
    pub first_own: Id,
    pub names: Names,
    /// Sorted by name.
    pub alternatives: Vec<Alternative>,
    /// For each base dimension, the line that names it; a plain signature names none.
    pub bases: Vec<Option<Id>>,
    caseless: OnceLock<caseless::Index>,
    dimensions: OnceLock<Dimensions>,
}

pub(crate) struct File {
    pub name: Cow<'static, str>,
    pub text: Cow<'static, str>,
    pub scope: Scope,
}

/// One line of a file. Ranges are bytes of that file.
pub(crate) struct Definition {
    pub kind: Kind,
    pub file: u16,
    /// The names, before the colon.
    pub head: Range<usize>,
    /// What follows the colon, up to any option.
    pub body: Range<usize>,
    pub offset: Option<Offset>,
    /// Its entries in [`Names::spellings`].
    pub spellings: Range<u32>,
    /// One bit for each group of prefixes: those that a unit takes, or that a prefix is in.
    pub groups: u32,
    /// Set where the body is in square brackets.
    pub signature: Option<Box<Signature>>,
    pub meaning: OnceLock<Box<Meaning>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Unit,
    Constant,
    Prefix,
    Dimension,
    Ambiguous,
    Alternative(Use),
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
    Hint,
}

/// Where the zero of a scale lies.
pub(crate) enum Offset {
    /// A number in the scale's own steps.
    Steps(Range<usize>),
    /// A quantity.
    Zero(Range<usize>),
}

pub(crate) struct Alternative {
    pub of: Name,
    pub reading: Name,
    pub usage: Use,
}

impl Catalog {
    /// The scope of the file that the user named, which sees every other.
    #[inline]
    pub fn root(&self) -> Scope {
        self.sees.len() as Scope - 1
    }

    #[inline]
    pub fn definition(&self, id: Id) -> &Definition {
        &self.definitions[id as usize]
    }

    /// Whether two catalogs were loaded from the same text, so that their ids agree.
    pub fn has_same_files(&self, other: &Self) -> bool {
        self.sees == other.sees
            && self
                .files
                .iter()
                .map(|file| &file.text)
                .eq(other.files.iter().map(|file| &file.text))
    }

    pub fn file_of(&self, id: Id) -> &File {
        &self.files[self.definition(id).file as usize]
    }

    pub fn body(&self, id: Id) -> &str {
        &self.file_of(id).text[self.definition(id).body.clone()]
    }

    /// Places an error about the text that starts at byte `start` of a definition's file.
    pub fn locate(&self, error: Error, id: Id, start: usize) -> Error {
        let file = self.file_of(id);
        error.in_file(&file.name, &file.text, start)
    }

    pub fn alternatives_of(&self, name: Name) -> &[Alternative] {
        let start = self.alternatives.partition_point(|alternative| alternative.of < name);
        let rest = &self.alternatives[start..];
        &rest[..rest.partition_point(|alternative| alternative.of == name)]
    }
}
