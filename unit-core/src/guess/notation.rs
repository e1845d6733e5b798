//! The order of the rules that rewrite a whole text before the parser reads it.

use super::{component_code, full_width, hemisphere, packed_parts, signed_power};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::Catalog;
use crate::syntax::Form;
use std::borrow::Cow;

/// The text with those spellings replaced that are no ordinary text at all.
pub(crate) fn respelled(text: &str) -> Cow<'_, str> {
    let narrow = full_width::narrowed(text).map_or(Cow::from(text), Cow::from);
    signed_power::respelled(&narrow).map_or(narrow, Cow::from)
}

/// The notations that can also be ordinary text: `4k7` is 4 K⁷ and `2h4m` is 2 h⁴·m.
pub(crate) fn other(catalog: &Catalog, text: &str) -> Option<(String, Form)> {
    let text = text.trim();
    let ordinary = || packed_parts::spaced(text).or_else(|| hemisphere::signed(catalog, text));
    component_code::with_point(catalog, text).or_else(|| Some((ordinary()?, Form::Quantity)))
}

/// Refuses the notations that need a target, and would be misread as products without one.
pub(crate) fn refuse_without_target(catalog: &Catalog, text: &str) -> Result<()> {
    let trimmed = text.trim();
    let (what, help) = if !text.is_ascii()
        && let Some(angle) = hemisphere::signed(catalog, trimmed)
    {
        ("a hemisphere", format!("here write {}", Quoted(&angle)))
    } else if component_code::is_surely_one(catalog, trimmed) {
        ("a letter in place of the point", "here write a point, or a power with `^`".to_owned())
    } else {
        return Ok(());
    };
    let message = format!("{what} is read only where there is a unit or a type to convert to");
    Err(Error::new(ErrorKind::Ambiguous, message).at(text, 0..text.len()).with_help(help))
}
