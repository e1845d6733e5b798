//! One text of a call, parsed.

use super::parts;
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::{chars, limits};
use crate::catalog::Catalog;
use crate::syntax::{
    Atom, Decimal, Number, Parser, Part, Term, explain_interval, new_terms, rewrite,
};
use std::borrow::Cow;

/// One argument of a call, parsed.
#[derive(Clone)]
pub(crate) struct Argument<'a> {
    pub(super) original: &'a str,
    /// What was parsed, which differs from the original if that is in another notation.
    pub(super) text: Cow<'a, str>,
    pub(super) parts: Vec<Part>,
    pub(super) form: Form,
    pub(super) has_target: bool,
    /// Whether the text is read into a `Duration`, where a lone `m` is a minute.
    pub(super) is_duration: bool,
    /// Whether the text is Rust code, where a `/` between numbers can only divide.
    pub(super) is_rust: bool,
    /// Whether the parser had to ignore the case of some word.
    pub(super) has_recased: bool,
}

/// What kind of text an argument was.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Unit,
    Quantity,
    /// Parts that add up by the rules of their notation, as in `PT1H60M`.
    Sum,
    /// A component's value such as `4k7`, whose letter has no other meaning.
    Code,
}

impl<'a> Argument<'a> {
    /// With `has_target`, words need not be exact names, and more notations are read.
    pub fn quantity(catalog: &Catalog, text: &'a str, has_target: bool) -> Result<Self> {
        let parse = |plain, form| Self::parse(catalog, text, plain, form, has_target);
        if text.len() > limits::TEXT_BYTES {
            return parse(text.into(), Form::Quantity);
        }
        let plain =
            rewrite::narrowed(text).filter(|_| has_target).map_or(Cow::from(text), Cow::from);
        let trimmed = plain.trim();
        // These notations are no ordinary text, so they need no target to tell them from it.
        if let Some(sum) = rewrite::iso_duration(trimmed).or_else(|| rewrite::clock(trimmed)) {
            return parse(sum.into(), Form::Sum);
        } else if let Some(height) = rewrite::height(trimmed) {
            return parse(height.into(), Form::Quantity);
        } else if !has_target {
            refuse_without_target(text)?;
        }
        parse(plain.clone(), Form::Quantity).or_else(|error| {
            let other = other_notation(&plain).filter(|_| has_target);
            let read = other.and_then(|(other, form)| parse(other.into(), form).ok());
            read.ok_or_else(|| explain_levels(catalog, error, text))
        })
    }

    /// A unit, as one of itself.
    pub fn unit(catalog: &Catalog, text: &'a str, has_target: bool) -> Result<Self> {
        let plain =
            rewrite::narrowed(text).filter(|_| has_target).map_or(Cow::from(text), Cow::from);
        Self::parse(catalog, text, plain, Form::Unit, has_target)
    }

    /// A quantity to be read into a `Duration`.
    pub fn duration(catalog: &Catalog, text: &'a str) -> Result<Self> {
        Ok(Self { is_duration: true, ..Self::quantity(catalog, text, true)? })
    }

    /// A literal of `qty!`.
    pub fn literal(catalog: &Catalog, text: &'a str) -> Result<Self> {
        Ok(Self { is_rust: true, ..Self::quantity(catalog, text, false)? })
    }

    fn parse(
        catalog: &Catalog,
        original: &'a str,
        text: Cow<'a, str>,
        form: Form,
        has_target: bool,
    ) -> Result<Self> {
        let mut parser = Parser::new(&catalog.names, &text)?.with_target(has_target);
        let parts = if form == Form::Unit {
            let (number, mut terms) =
                (Number { negative: false, value: Decimal::whole(1), fraction: None }, new_terms());
            parser
                .whole_unit(&mut terms)
                .map(|()| vec![Part { number, terms, span: 0..text.len() }])
        } else {
            parser.quantity(catalog).map_err(|error| explain_interval(error, &text))
        };
        let (parts, has_recased) =
            (parts.map_err(|error| error.traced(&text, original))?, parser.has_recased);
        let (is_duration, is_rust) = (false, false);
        Ok(Self { original, text, parts, form, has_target, is_duration, is_rust, has_recased })
    }

    /// The text in a notation that counts only if its ordinary reading does not fit.
    pub(super) fn fallback(&self, catalog: &Catalog) -> Option<Self> {
        let (text, form) = (self.has_target && self.form == Form::Quantity)
            .then(|| other_notation(&self.text))??;
        let other = Self::parse(catalog, self.original, text.into(), form, true).ok()?;
        Some(Self { is_duration: self.is_duration, ..other })
    }

    /// Whether it is a number with no unit written.
    pub fn is_bare(&self) -> bool {
        self.parts[0].terms.is_empty()
    }

    pub fn has_parts(&self) -> bool {
        self.parts.len() > 1
    }

    /// Whether some word is no name as it is written.
    pub(super) fn may_be_recased(&self) -> bool {
        self.has_recased || self.terms().any(|term| term.atom == Atom::Loose)
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = &Term> {
        self.parts.iter().flat_map(|part| part.terms.iter())
    }

    /// The sum of the parts by their first readings, in the first one's unit.
    pub fn amount(&self, catalog: &Catalog) -> Result<Amount> {
        parts::sum(catalog, self, &self.parts, false)
            .map_err(|error| error.traced(&self.text, self.original))
    }
}

/// Refuses the notations that need a target, and would be misread as products without one.
fn refuse_without_target(text: &str) -> Result<()> {
    let trimmed = text.trim();
    let (what, help) = if let Some(angle) = rewrite::compass(trimmed).filter(|_| !text.is_ascii()) {
        ("a hemisphere", format!("here write {}", Quoted(&angle)))
    } else if let Some((_, true)) = rewrite::code(trimmed) {
        ("a letter in place of the point", "here write a point, or a power with `^`".to_owned())
    } else {
        return Ok(());
    };
    let message = format!("{what} is read only where there is a unit or a type to convert to");
    Err(Error::new(ErrorKind::Ambiguous, message).at(text, 0..text.len()).with_help(help))
}

/// Replaces an error at the `-` of `20 dBm - 10 dBm` with one that gives its two readings.
#[cold]
fn explain_levels(catalog: &Catalog, error: Error, text: &str) -> Error {
    let level = |text: &str| {
        let argument = Argument::parse(catalog, text, text.into(), Form::Quantity, true).ok()?;
        argument.amount(catalog).ok().filter(|amount| amount.unit.measure.is_level())
    };
    let explained = || {
        let span = error.span()?;
        let (before, rest) = text.split_at_checked(span.start)?;
        let after = rest.strip_prefix(|c| chars::fold(c) == '-')?;
        let refusal = level(before)?.sub(catalog, &level(after)?).err()?;
        Some(refusal.at(text, span))
    };
    explained().unwrap_or(error)
}

/// The notations that can also be ordinary text: `4k7` is 4 K⁷ and `2h4m` is 2 h⁴·m.
fn other_notation(text: &str) -> Option<(String, Form)> {
    let text = text.trim();
    let code = rewrite::code(text)
        .map(|(code, is_bare)| (code, if is_bare { Form::Code } else { Form::Quantity }));
    code.or_else(|| {
        Some((rewrite::packed(text).or_else(|| rewrite::compass(text))?, Form::Quantity))
    })
}
