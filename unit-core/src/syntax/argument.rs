//! One text of a call, parsed.

use super::{Atom, Part, Term};
use std::borrow::Cow;

#[derive(Clone)]
pub(crate) struct Argument<'a> {
    pub original: &'a str,
    /// What was parsed, which differs from the original if that is in another notation.
    pub text: Cow<'a, str>,
    pub parts: Vec<Part>,
    pub form: Form,
    pub has_target: bool,
    /// Whether the text is read into a `Duration`, where a lone `m` is a minute.
    pub is_duration: bool,
    /// Whether the text is Rust code, which holds no pairs and no ranges.
    pub is_rust: bool,
    /// Whether the parser had to ignore the case of some word.
    pub has_recased: bool,
}

/// What kind of text an argument was.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Unit,
    Quantity,
    /// Parts that add up by the rules of their notation, as in `PT1H60M`.
    Sum,
    /// A component's value such as `4k7`, whose letter has no other meaning.
    Code,
}

impl Argument<'_> {
    /// Whether it is a number with no unit written.
    pub fn is_bare(&self) -> bool {
        self.parts[0].terms.is_empty()
    }

    pub fn has_parts(&self) -> bool {
        self.parts.len() > 1
    }

    /// Whether some word is no name as it is written.
    pub fn may_be_recased(&self) -> bool {
        self.has_recased || self.terms().any(|term| term.atom == Atom::Loose)
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.parts.iter().flat_map(|part| part.terms.iter())
    }
}
