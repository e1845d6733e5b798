//! The syntax of one line of a definition file.
//!
//! ```text
//! line      = [import | [directive] names ":" body {option}] [comment]
//! import    = "@import" ("builtin" | '"' path '"')
//! directive = "@prefix" | "@dimension" | "@constant" | "@also" | "@hint" | "@ambiguous"
//! names     = [name {"," name}] ["|" name {"," name}]       long names, then symbols
//! name      = word ["(" ending ")"]                         inch(es) is inch and inches
//! option    = "@" word {argument}
//! ```
//!
//! The macros read the built-in files unoptimised, where `str`'s iterators are many times slower
//! than the loops over bytes used here.

use crate::catalog::{Kind, Use};
use crate::error::{Error, ErrorKind, Quoted, Result};
use crate::limits;
use crate::number::Exponent;
use crate::text::{Keyword, chars, key_of};
use std::ops::Range;

/// Some bytes of a file or a line. Errors point into the whole.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub whole: &'a str,
    pub start: usize,
    pub end: usize,
}

pub(super) struct Line<'a> {
    pub kind: Kind,
    pub head: Piece<'a>,
    pub body: Piece<'a>,
    /// Each option's word, and its arguments.
    pub options: Vec<(Piece<'a>, Piece<'a>)>,
}

pub(super) enum Import {
    Builtin,
    /// The path, in bytes of the line.
    File(Range<usize>),
}

impl<'a> Piece<'a> {
    pub fn text(self) -> &'a str {
        &self.whole[self.start..self.end]
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn error(self, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Definition, message).at("", self.range())
    }

    /// What comes before the first `mark`, and what comes after if there is one.
    pub fn split(self, mark: u8) -> (Self, Option<Self>) {
        let (bytes, mut at) = (self.whole.as_bytes(), self.start);
        while at < self.end {
            if bytes[at] == mark {
                return (Self { end: at, ..self }, Some(Self { start: at + 1, ..self }));
            }
            at += 1;
        }
        (self, None)
    }

    /// The first line without its comment, and the other lines if there are any.
    pub fn first_line(self) -> (Self, Option<Self>) {
        let (bytes, mut at) = (self.whole.as_bytes(), self.start);
        while at < self.end && !matches!(bytes[at], b'\n' | b'#' | b';') {
            at += 1;
        }
        (Self { end: at, ..self }, Self { start: at, ..self }.split(b'\n').1)
    }

    #[inline]
    pub fn trim(mut self) -> Self {
        let bytes = self.whole.as_bytes();
        while self.start < self.end && bytes[self.start] == b' ' {
            self.start += 1;
        }
        while self.start < self.end && bytes[self.end - 1] == b' ' {
            self.end -= 1;
        }
        if self.start < self.end
            && !matches!((bytes[self.start], bytes[self.end - 1]), (b'!'..=b'~', b'!'..=b'~'))
        {
            return self.trim_unusual();
        }
        self
    }

    #[cold]
    fn trim_unusual(mut self) -> Self {
        self.start = self.end - self.text().trim_start().len();
        self.end = self.start + self.text().trim_end().len();
        self
    }

    /// The first word, and the rest.
    pub fn word(self) -> (Self, Self) {
        let (bytes, mut at) = (self.whole.as_bytes(), self.start);
        while at < self.end && matches!(bytes[at], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_') {
            at += 1;
        }
        (Self { end: at, ..self }, Self { start: at, ..self }.trim())
    }
}

/// Reads an `@import` line; any other gives `None`.
pub(super) fn import(line: &str) -> Result<Option<Import>> {
    let piece = Piece { whole: line, start: 0, end: line.len() }.trim();
    if !piece.text().starts_with('@') {
        return Ok(None);
    }
    let (directive, rest) = Piece { start: piece.start + 1, ..piece }.word();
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

/// Reads a line without its comment. Blank lines and imports give `None`.
pub(super) fn parse(line: Piece<'_>) -> Result<Option<Line<'_>>> {
    let mut line = line.trim();
    if line.is_empty() {
        return Ok(None);
    }
    let mut kind = Kind::Unit;
    if line.whole.as_bytes()[line.start] == b'@' {
        let (directive, rest) = Piece { start: line.start + 1, ..line }.word();
        kind = match directive.text() {
            "import" => return Ok(None),
            "dimension" => Kind::Dimension,
            "constant" => Kind::Constant,
            "prefix" => Kind::Prefix,
            "also" => Kind::Alternative(Use::SecondReading),
            "hint" => Kind::Alternative(Use::Hint),
            "ambiguous" => Kind::Ambiguous,
            _ => {
                let known = "the directives are @import, @dimension, @constant, @prefix, @also, @hint and @ambiguous";
                let directive = Piece { start: line.start, ..directive };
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
    Ok(Some(Line { kind, head: head.trim(), body: body.trim(), options }))
}

/// One spelling in a line's head.
pub(super) struct Declared<'a> {
    pub key: &'a str,
    pub words: usize,
    pub is_symbol: bool,
    pub place: Piece<'a>,
}

/// Calls `each` for every spelling that `head` declares, plurals included.
pub(super) fn spellings(
    head: Piece<'_>,
    each: &mut dyn FnMut(Declared<'_>) -> Result<()>,
) -> Result<()> {
    let (long, symbols) = head.split(b'|');
    let long = if long.trim().is_empty() && symbols.is_some() { None } else { Some(long) };
    for (mut list, is_symbol) in [(long, false), (symbols, true)] {
        while let Some(names) = list {
            let (place, rest) = names.split(b',');
            let (place, (stem, ending)) = (place.trim(), place.split(b'('));
            let stem = stem.trim().text();
            declare(stem, is_symbol, place, each)?;
            if let Some(ending) = ending {
                let ending = ending
                    .trim()
                    .text()
                    .strip_suffix(')')
                    .ok_or_else(|| place.error("expected `)` after the plural ending"))?;
                declare(&[stem, ending].concat(), is_symbol, place, each)?;
            }
            list = rest;
        }
    }
    Ok(())
}

fn declare(
    name: &str,
    is_symbol: bool,
    place: Piece<'_>,
    each: &mut dyn FnMut(Declared<'_>) -> Result<()>,
) -> Result<()> {
    if name.len() > limits::NAME_BYTES {
        let message = format!("the name is past the limit of {} bytes", limits::NAME_BYTES);
        return Err(Error::new(ErrorKind::Limit, message).at("", place.range()));
    }
    let folded;
    let (key, words) = match plain_words(name.as_bytes()) {
        Some(words) => (name, words),
        None => {
            folded = unusual_name(name).map_err(|message| place.error(message))?;
            (folded.as_str(), folded.split('_').count())
        }
    };
    if Keyword::of(key.as_bytes()).is_some() {
        return Err(place.error(format!("{} is a keyword and cannot be a name", Quoted(key))));
    }
    each(Declared { key, words, is_symbol, place })
}

/// Counts the words of a name that is ASCII letters and digits joined by single underscores.
fn plain_words(name: &[u8]) -> Option<usize> {
    let [b'a'..=b'z' | b'A'..=b'Z', ..] = name else { return None };
    let (mut rest, mut words) = (name, 1);
    loop {
        match rest {
            [] => return Some(words),
            [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9', tail @ ..] => rest = tail,
            [b'_', b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9', tail @ ..] => {
                (rest, words) = (tail, words + 1)
            }
            _ => return None,
        }
    }
}

/// The key of a name with signs, accents or spaces in it, or what is wrong with it.
fn unusual_name(name: &str) -> std::result::Result<String, String> {
    let is_letter = |c| chars::is_letter(chars::fold(c));
    let (key, end) = key_of(name);
    if name.is_empty() {
        Err("a name is missing".to_owned())
    } else if name.starts_with(is_letter) && end == name.len() {
        Ok(key)
    } else {
        Err(format!(
            "{} is not a name: a name starts with a letter and goes on with letters, digits and single underscores",
            Quoted(name)
        ))
    }
}

/// The exponents between the brackets of `[1 0 -2]` or `[0.5, 0, -1/2]`.
pub(super) fn signature(inside: Piece<'_>) -> Result<Vec<Exponent>> {
    let folded: String = inside.text().chars().map(chars::fold).collect();
    let exponent = |text: &str| {
        let (above, below) = match (text.split_once('/'), text.split_once('.')) {
            (Some((above, below)), _) => (above.parse::<i32>().ok()?, below.parse::<i32>().ok()?),
            (None, Some((whole, places))) if places.bytes().all(|byte| byte.is_ascii_digit()) => {
                ([whole, places].concat().parse().ok()?, 10i32.checked_pow(places.len() as u32)?)
            }
            _ => (text.parse().ok()?, 1),
        };
        Exponent::new(above.into(), below.into()).filter(|exponent| exponent.is_allowed())
    };
    let is_hollow = |cell: &str| cell.trim().is_empty();
    if folded.trim_end().trim_end_matches(',').split(',').any(is_hollow) {
        return Err(inside.error("an exponent is missing from the signature"));
    }
    let cells = folded.split([' ', ',']).filter(|cell| !cell.is_empty());
    let refuse = |cell| {
        inside.error(format!(
            "{} is not an exponent: a number or fraction within the limit of ±{}",
            Quoted(cell),
            limits::EXPONENT
        ))
    };
    cells.map(|cell| exponent(cell).ok_or_else(|| refuse(cell))).collect()
}
