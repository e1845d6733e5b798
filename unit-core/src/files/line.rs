//! The syntax of one line of a definition file.
//!
//! ```text
//! line      = [import | "@list" word ":" word {"," word} | [directive] names ":" body {option}] [comment]
//! import    = "@import" ("builtin" | '"' path '"')
//! directive = "@prefix" | "@dimension" | "@kind" | "@point" | "@constant" | "@also" | "@loose"
//!           | "@hint" | "@ambiguous" | "@refuse"
//! names     = [name {"," name}] ["|" name {"," name}]       long names, then symbols
//! name      = word ["(" ending ")"]                         inch(es) is inch and inches
//! option    = "@" word {argument}
//! ```

use super::excerpt::Excerpt;
use crate::base::chars;
use crate::base::error::{Quoted, Result};
use crate::base::limits;
use crate::catalog::KindLine;
use crate::names::{Declares, Use, When};
use crate::number::Exponent;
use std::ops::Range;

pub(super) struct Line<'a> {
    pub kind: Declares,
    /// Set for a `@kind` or a `@point`, which is otherwise filed as a `@dimension` is.
    pub kind_line: Option<KindLine>,
    pub head: Excerpt<'a>,
    pub body: Excerpt<'a>,
    /// Each option's word, and its arguments.
    pub options: Vec<(Excerpt<'a>, Excerpt<'a>)>,
}

pub(super) enum Import {
    Builtin,
    /// The path, in bytes of the line.
    File(Range<usize>),
}

/// Reads an `@import` line; any other gives `None`.
pub(super) fn import(line: &str) -> Result<Option<Import>> {
    let excerpt = Excerpt { whole: line, start: 0, end: line.len() }.trim();
    if !excerpt.text().starts_with('@') {
        return Ok(None);
    }
    let (directive, rest) = Excerpt { start: excerpt.start + 1, ..excerpt }.word();
    if directive.text() != "import" {
        return Ok(None);
    }
    let is_quote = |c| chars::fold(c) == '"';
    let quoted = rest
        .text()
        .strip_prefix(is_quote)
        .and_then(|inside| Some((inside.len(), inside.split_once(is_quote)?)));
    let (import, after) = match quoted {
        Some((len, (path, after))) => {
            (Some(Import::File(rest.end - len..rest.end - len + path.len())), after)
        }
        None => {
            ((rest.word().0.text() == "builtin").then_some(Import::Builtin), rest.word().1.text())
        }
    };
    if import.is_none() || !matches!(after.trim_start().chars().next(), None | Some('#' | ';')) {
        return Err(rest.error("`@import` takes `builtin` or a path in double quotes"));
    }
    Ok(import)
}

/// What follows the directive of a `@list` line; any other gives `None`.
pub(super) fn list(line: Excerpt<'_>) -> Option<Excerpt<'_>> {
    let line = line.trim();
    line.text().starts_with("@list").then_some(())?;
    let (directive, rest) = Excerpt { start: line.start + 1, ..line }.word();
    (directive.text() == "list").then_some(rest)
}

/// Reads a line without its comment. Blank lines and imports give `None`.
pub(super) fn parse(line: Excerpt<'_>) -> Result<Option<Line<'_>>> {
    let mut line = line.trim();
    if line.is_empty() {
        return Ok(None);
    }
    let (mut kind, mut kind_line) = (Declares::Unit, None);
    if line.whole.as_bytes()[line.start] == b'@' {
        let (directive, rest) = Excerpt { start: line.start + 1, ..line }.word();
        kind = match directive.text() {
            "import" => return Ok(None),
            "dimension" => Declares::Dimension,
            word @ ("kind" | "point") => {
                kind_line = Some(KindLine { is_point: word == "point", ..KindLine::default() });
                Declares::Dimension
            }
            "constant" => Declares::Constant,
            "prefix" => Declares::Prefix,
            "also" => Declares::Alternative(Use::SecondReading),
            "hint" => Declares::Alternative(Use::Hint),
            "loose" => Declares::Loose(When::Always),
            "refuse" => Declares::Refused,
            "ambiguous" => Declares::Ambiguous,
            _ => {
                let known = "the directives are @import, @dimension, @kind, @point, @constant, @prefix, @also, @loose, @hint, @ambiguous, @refuse and @list";
                let directive = Excerpt { start: line.start, ..directive };
                return Err(directive
                    .error(format!("unknown directive {}", Quoted(directive.text())))
                    .with_help(known));
            }
        };
        line = rest;
    }
    let (head, Some(rest)) = line.split(b':') else {
        let error =
            line.error(format!("expected `name: definition`, found {}", Quoted(line.text())));
        return Err(error.with_help("as in `minute: 60 second`"));
    };
    let (body, mut rest) = rest.split(b'@');
    let mut options = Vec::new();
    while let Some(option) = rest {
        let (option, next) = option.split(b'@');
        options.push(option.word());
        rest = next;
    }
    Ok(Some(Line { kind, kind_line, head: head.trim(), body: body.trim(), options }))
}

/// The exponents between the brackets of `[1 0 -2]` or `[0.5, 0, -1/2]`.
pub(super) fn signature(inside: Excerpt<'_>) -> Result<Vec<Exponent>> {
    let folded: String = inside.text().chars().map(chars::fold).collect();
    let exponent = |text: &str| {
        let (above, below) = match (text.split_once('/'), text.split_once('.')) {
            (Some((above, below)), _) => (above.parse::<i32>().ok()?, below.parse::<i32>().ok()?),
            (None, Some((whole, places))) if places.bytes().all(|byte| byte.is_ascii_digit()) => {
                ((whole.to_owned() + places).parse().ok()?, 10i32.checked_pow(places.len() as u32)?)
            }
            _ => (text.parse().ok()?, 1),
        };
        Exponent::new(above.into(), below.into()).filter(|exponent| exponent.is_allowed())
    };
    let (list, mut exponents) = (folded.trim(), Vec::new());
    for part in list.strip_suffix(',').unwrap_or(list).split(',') {
        if part.trim().is_empty() {
            return Err(inside.error("an exponent is missing from the signature"));
        }
        for cell in part.split(' ') {
            match exponent(cell) {
                Some(exponent) => exponents.push(exponent),
                None if cell.is_empty() => {}
                None => {
                    let (cell, limit) = (Quoted(cell), limits::EXPONENT);
                    return Err(inside.error(format!(
                        "{cell} is not an exponent: a number or fraction within the limit of ±{limit}"
                    )));
                }
            }
        }
    }
    Ok(exponents)
}
