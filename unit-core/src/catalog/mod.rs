//! What each line of a set of definition files means, and the units that their names make.
//!
//! It may use `syntax`, `measure` and the layers below them.
//!
//! Loading only files the names. A definition's text is worked out when it is first needed, so a
//! macro or a one-off command pays for the few units it uses. Users' files are worked out in full
//! at once, to report their faults.

mod decibels;
mod dimensions;
mod kinds;
mod lists;
mod meaning;
mod steps;
mod subtraction;
mod unit_expr;
mod usual;
mod wording;

pub(crate) use decibels::GAIN;
pub(crate) use dimensions::{is_type_name, words_of};
pub use kinds::key;
pub(crate) use kinds::{Kind, KindLine};
pub(crate) use steps::difference_name;
pub(crate) use subtraction::looks_like_subtraction;
pub(crate) use unit_expr::{Factor, UnitExpr};

use crate::base::error::Error;
use crate::measure::Signature;
use crate::names::{Id, Names, Scope};
use dimensions::Dimensions;
use meaning::Meaning;
use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

#[derive(Default)]
pub(crate) struct Catalog {
    pub files: Vec<File>,
    /// Whether scope 0 is the built-in files. Their ids are then the same in every catalog.
    pub has_builtin: bool,
    pub definitions: Vec<Definition>,
    /// The first definition that is not built in.
    pub first_own: Id,
    pub names: Names,
    /// For each base dimension, the line that names it; a plain signature names none.
    pub bases: Vec<Option<Id>>,
    /// The lines that have `@level`.
    pub level_lines: Vec<Id>,
    /// The name of each `@list` line, and its entries with commas between them.
    pub lists: Vec<(&'static str, Cow<'static, str>)>,
    dimensions: OnceLock<Dimensions>,
    kinds: OnceLock<Vec<Kind>>,
}

pub(crate) struct File {
    pub name: Cow<'static, str>,
    pub text: Cow<'static, str>,
    pub scope: Scope,
}

/// What one line of a file defines; `names` has an entry for it under the same id. Ranges are bytes of that file.
pub(crate) struct Definition {
    pub file: u16,
    /// The names, before the colon.
    pub head: Range<usize>,
    /// What follows the colon, up to any option.
    pub body: Range<usize>,
    pub offset: Option<Offset>,
    /// The number after `@level`.
    pub level: Option<u8>,
    /// Whether the line has `@difference`.
    pub is_difference: bool,
    /// Set for a `@kind` or a `@point`.
    pub kind: Option<Box<KindLine>>,
    /// Set where the body is in square brackets.
    pub signature: Option<Box<Signature>>,
    pub meaning: OnceLock<Box<Meaning>>,
}

/// Where the zero of a scale lies.
pub(crate) enum Offset {
    /// A number in the scale's own steps.
    Steps(Range<usize>),
    /// A quantity.
    Zero(Range<usize>),
}

impl Catalog {
    #[inline]
    pub fn definition(&self, id: Id) -> &Definition {
        &self.definitions[id as usize]
    }

    /// Whether two catalogs were loaded from the same text, so that their ids agree.
    pub fn has_same_files(&self, other: &Self) -> bool {
        self.names.sees == other.names.sees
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
}
