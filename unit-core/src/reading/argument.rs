//! Parsing one text of a call, in whichever notation it has.

use super::parts;
use crate::algebra::Amount;
use crate::base::error::{Error, Result};
use crate::base::{chars, limits};
use crate::catalog::Catalog;
use crate::guess::notation;
use crate::syntax::{
    Argument, Decimal, Form, Guesses, Number, Parser, Part, explain_interval, new_terms, rewrite,
};
use std::borrow::Cow;

impl<'a> Argument<'a> {
    /// With `has_target`, words need not be exact names, and more notations are read.
    pub fn quantity(catalog: &Catalog, text: &'a str, has_target: bool) -> Result<Self> {
        let parse = |plain, form| Self::parse(catalog, text, plain, form, has_target);
        if text.len() > limits::TEXT_BYTES {
            return parse(text.into(), Form::Quantity);
        }
        let plain = if has_target { notation::respelled(text) } else { text.into() };
        let trimmed = plain.trim();
        // These notations are no ordinary text, so they need no target to tell them from it.
        if let Some(sum) = rewrite::iso_duration(trimmed).or_else(|| rewrite::clock(trimmed)) {
            return parse(sum.into(), Form::Sum);
        } else if let Some(height) = rewrite::height(trimmed) {
            return parse(height.into(), Form::Quantity);
        } else if !has_target {
            notation::refuse_without_target(catalog, text)?;
        }
        parse(plain.clone(), Form::Quantity).or_else(|error| {
            let other = has_target.then(|| notation::other(catalog, &plain)).flatten();
            let read = other.and_then(|(other, form)| parse(other.into(), form).ok());
            read.ok_or_else(|| explain_levels(catalog, error, text))
        })
    }

    /// A unit, as one of itself.
    pub fn unit(catalog: &Catalog, text: &'a str, has_target: bool) -> Result<Self> {
        let plain = if has_target { notation::respelled(text) } else { text.into() };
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
        let guesses = has_target.then_some(catalog as &dyn Guesses);
        let mut parser = Parser::new(&catalog.names, &text)?.with_guesses(guesses);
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
            .then(|| notation::other(catalog, &self.text))??;
        let other = Self::parse(catalog, self.original, text.into(), form, true).ok()?;
        Some(Self { is_duration: self.is_duration, ..other })
    }

    /// The sum of the parts by their first readings, in the first one's unit.
    pub fn amount(&self, catalog: &Catalog) -> Result<Amount> {
        parts::sum(catalog, self, &self.parts, false)
            .map_err(|error| error.traced(&self.text, self.original))
    }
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
