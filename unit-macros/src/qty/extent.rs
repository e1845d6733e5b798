//! Where a unit ends among tokens.
//!
//! ```text
//! literal = number unit { number unit }
//! unit    = string | factor [power] { ["*" | "/"] factor [power] }
//! factor  = name | "%" | "(" unit ")"
//! ```
//!
//! Each function takes the tokens from some point on, and most give how many of them fit.

use super::fragment;
use super::mark::Reading;
use super::spacing::{self, Doubt};
use crate::phrase::Phrase;
use crate::token::{Lexeme, Token, number, starts_with_pair, text};
use proc_macro2::Delimiter;
use unit_core::{ErrorKind, Registry};

/// The words that can stand beside a value in Rust, and so are never a unit or a variable.
const KEYWORDS: &str = "as async break const continue dyn else enum extern fn for if impl in let \
    loop match mod move mut pub ref return static struct trait type unsafe use where while";

pub(super) fn is_keyword(word: &str) -> bool {
    // Most units are symbols, which this tells from a keyword sooner.
    word.len() > 1 && KEYWORDS.split(' ').any(|keyword| keyword == word)
}

/// What comes before a unit, which decides how it may start and go on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum After {
    Value,
    /// A number cannot be called, so a bracket may follow it.
    Number,
    /// `in`. No arithmetic is expected, so a number below the line is part of the unit.
    ReadOut,
}

pub(super) struct Extent<'r> {
    pub registry: &'r Registry,
    pub reading: Reading,
}

impl Extent<'_> {
    /// The length of a number with its unit, in one part or several.
    pub fn literal(&self, tokens: &[Token]) -> usize {
        let mut len = 0;
        while let part @ 1.. = self.part(&tokens[len..]) {
            len += part;
        }
        len
    }

    /// `1/3` without spaces is one number, as in text, and so is `3 1/2`. An `$a:expr` is one value, so
    /// `$a/3` divides, and no unit runs on from the `5km` that it may hold.
    fn part(&self, tokens: &[Token]) -> usize {
        let is_apart = |at: usize| fragment::is_expression(&tokens[at]);
        let with_unit = |len: usize| match number(tokens, len - 1) {
            Some(last) if !last.unit.is_empty() && is_apart(len - 1) => len,
            Some(last) if !last.unit.is_empty() => self.continued(tokens, len, After::Number),
            Some(_) => match self.unit(&tokens[len..], After::Number) {
                0 => 0,
                unit => len + unit,
            },
            None => 0,
        };
        let is_bare = |at| number(tokens, at).is_some_and(|number| number.unit.is_empty());
        let is_whole = |at| number(tokens, at).is_some_and(|number| number.is_whole());
        for above in [0, 1] {
            if is_bare(0)
                && is_bare(above)
                && text(tokens, above + 1) == "/"
                && is_whole(above)
                && is_whole(above + 2)
                && (above == 1 || !(is_apart(0) || is_apart(2)))
                && let len @ 1.. = with_unit(above + 3)
                && spacing::decides(&tokens[above..above + 3], Doubt::Fraction)
            {
                return len;
            }
        }
        with_unit(1)
    }

    /// The length of a unit.
    pub fn unit(&self, tokens: &[Token], after: After) -> usize {
        let len = match tokens.first().map(|token| &token.kind) {
            Some(Lexeme::Text(_)) => return 1,
            Some(Lexeme::Sign(sign)) if sign == "%" => {
                usize::from(after == After::ReadOut || is_percent(tokens, self.reading))
            }
            _ => start(tokens, after),
        };
        if len == 0 { 0 } else { self.continued(tokens, len, after) }
    }

    /// Where a unit ends whose first factor ends at `at`.
    fn continued(&self, tokens: &[Token], at: usize, after: After) -> usize {
        continued(tokens, at, after, &|rest| self.runs_on(rest))
    }

    /// Whether the name or brackets after a `*` or `/` belong to the unit, and are no Rust value.
    fn runs_on(&self, tokens: &[Token]) -> bool {
        let (pair, factor) = (&tokens[..2], &tokens[1..]);
        if self.names_unit(factor) {
            // No type would show that `2 m * count` took the unit for a variable of that name.
            let name = factor[0].text();
            if !matches!(name, "" | "pi" | "π")
                && spacing::touch(pair) == Some(false)
                && self.registry.unit(name).is_ok_and(|unit| unit.is_dimensionless())
                && !factor[0].is_variable.get()
            {
                factor[0].doubt.set(Some(Doubt::Number));
            }
            // Without a space it is a unit still, so that a variable `h` leaves `km/h` alone.
            !factor[0].is_variable.get() || spacing::decides(pair, Doubt::Variable)
        } else {
            // These are mistakes, for which the error about an unknown unit has the best advice.
            spacing::touch(pair) == Some(true) || power(&factor[1..]) > 0
        }
    }

    /// Whether `tokens` start with a unit that is defined. Its name may have several words.
    pub fn names_unit(&self, tokens: &[Token]) -> bool {
        let words = (0..tokens.len()).take_while(|&at| is_name(&tokens[at..])).count();
        let is_bracket = tokens.first().is_some_and(is_bracketed);
        (1..=words.max(is_bracket.into())).any(|len| {
            match self.registry.unit(&Phrase::new("", &tokens[..len]).text) {
                Ok(_) => true,
                Err(error) => !matches!(error.kind(), ErrorKind::UnknownUnit | ErrorKind::Syntax),
            }
        })
    }
}

/// Whether the `%` that `tokens` start with is the unit, and not the remainder.
fn is_percent(tokens: &[Token], reading: Reading) -> bool {
    let Some(next) = tokens.get(1) else { return true };
    match (&next.kind, next.text()) {
        _ if starts_with_pair(tokens, "%=") || next.fragment.is_some() => false,
        (Lexeme::Word(_), "in" | "as" | "else") => true,
        (Lexeme::Group(Delimiter::Brace, _), _) | (_, "<") => reading == Reading::Percent,
        (_, "-" | "*") => tokens.len() < 3 || !spacing::is_remainder(&tokens[..3]),
        (_, "&") => starts_with_pair(&tokens[1..], "&&"),
        (_, "!") => starts_with_pair(&tokens[1..], "!="),
        (_, ":") => !starts_with_pair(&tokens[1..], "::"),
        (Lexeme::Sign(_), sign) => sign != "'",
        _ => false,
    }
}

/// Whether `tokens` start with the `in` that reads out, and not with the inch.
pub(super) fn is_read_out(tokens: &[Token]) -> bool {
    // In a run of them the last decides, and they alternate from there.
    let run = tokens.iter().take_while(|token| token.text() == "in").count();
    let rest = &tokens[run..];
    let unit_follows = || match rest.first().map(|token| &token.kind) {
        Some(Lexeme::Text(_)) => true,
        Some(Lexeme::Word(word)) if ["per", "squared", "cubed"].contains(&word.as_str()) => false,
        Some(Lexeme::Sign(sign)) if sign == "%" => is_percent(rest, Reading::Percent),
        _ => start(rest, After::ReadOut) > 0,
    };
    run > 0 && unit_follows() == (run % 2 == 1)
}

/// The length of a unit's first factor, unless that is a string or `%`.
fn start(tokens: &[Token], after: After) -> usize {
    match tokens {
        [fragment, ..] if fragment.inside(Delimiter::None).is_some() => 1,
        [bracket, ..] if after != After::Value && is_bracketed(bracket) => 1,
        // The unit `1/s`.
        [one, slash, below, ..] if slash.text() == "/" && one.number().is_some() => {
            let is_one = one.number().is_some_and(|one| one.digits == "1" && one.unit.is_empty());
            3 * usize::from(is_one && (is_name(&tokens[2..]) || is_bracketed(below)))
        }
        _ => usize::from(is_name(tokens)),
    }
}

/// Where a unit ends whose first factor ends at `at`. `runs_on` has the last word on what follows
/// a `*` or `/`.
fn continued(
    tokens: &[Token],
    mut at: usize,
    after: After,
    runs_on: &dyn Fn(&[Token]) -> bool,
) -> usize {
    loop {
        at += power(&tokens[at..]);
        let rest = &tokens[at..];
        let (sign, is_read_out) = (text(rest, 0), after == After::ReadOut);
        let could_be_factor = |factor: &[Token]| {
            let is_cast = is_read_out && is_name(factor) && text(factor, 1) == "as";
            factor.first().is_some_and(|first| {
                first.fragment.is_none()
                    && (is_plain_name(factor) || is_bracketed(first) || is_cast)
            })
        };
        at += if is_name(rest) || rest.first().is_some_and(is_bracketed) {
            1
        } else if matches!(sign, "*" | "/") && could_be_factor(&rest[1..]) && runs_on(rest) {
            2
        } else if tokens[at - 1].text() == "per" && number(rest, 0).is_some() {
            1
        } else if sign == "/" && is_read_out && is_number_of_unit(&rest[1..]) {
            2
        } else {
            return at;
        };
    }
}

fn is_name(tokens: &[Token]) -> bool {
    match tokens.first().map(|token| &token.kind) {
        Some(Lexeme::Word(word)) if word == "in" => !is_read_out(tokens),
        // The dyne. Rust's `dyn` never follows a value.
        Some(Lexeme::Word(word)) => word == "dyn" || !is_keyword(word),
        _ => false,
    }
}

/// Whether `tokens` start with a name that starts no call, path, field, index, macro or cast.
fn is_plain_name(tokens: &[Token]) -> bool {
    let rest = tokens.get(1..).unwrap_or_default();
    let goes_on = match (rest.first().map(|token| &token.kind), text(rest, 0)) {
        (Some(Lexeme::Group(Delimiter::Parenthesis | Delimiter::Bracket, _)), _) => true,
        (_, ":") => starts_with_pair(rest, "::"),
        (_, ".") => !starts_with_pair(rest, ".."),
        (_, "!") => !starts_with_pair(rest, "!="),
        (_, next) => next == "?" || next == "as",
    };
    is_name(tokens) && !goes_on
}

/// Whether a token is brackets that have the form of a unit and hold nothing else: `(kg * K)`.
fn is_bracketed(token: &Token) -> bool {
    let Some(inner @ [first, ..]) = token.inside(Delimiter::Parenthesis) else { return false };
    let len = match first.kind {
        Lexeme::Word(_) => usize::from(is_plain_name(inner) && !first.is_variable.get()),
        _ if inner.len() == 1 && first.text() == "%" => 1,
        // The rest of `(1/s)` is read as any other divisor is.
        Lexeme::Number(_) => start(inner, After::Number).min(1),
        _ => start(inner, After::Number),
    };
    let runs_on = |rest: &[Token]| {
        !rest[1].is_variable.get() || spacing::decides(&rest[..2], Doubt::Variable)
    };
    first.fragment.is_none()
        && len > 0
        && continued(inner, len, After::Number, &runs_on) == inner.len()
}

/// Whether `tokens` start like the `100 km` or `100km` of `L/100km`.
fn is_number_of_unit(tokens: &[Token]) -> bool {
    number(tokens, 0).is_some_and(|number| !number.unit.is_empty() || is_name(&tokens[1..]))
}

/// The length of `^` or `**`, also with the space that rustfmt puts between the stars.
pub(super) fn power_sign(tokens: &[Token]) -> usize {
    let before_number = || number(tokens, 2 + usize::from(text(tokens, 2) == "-")).is_some();
    match (text(tokens, 0), text(tokens, 1)) {
        ("^", _) => 1,
        ("*", "*") if starts_with_pair(tokens, "**") || before_number() => 2,
        _ => 0,
    }
}

/// The length of a power. What is not a number is taken too, for the unit language to refuse.
fn power(tokens: &[Token]) -> usize {
    let sign @ 1.. = power_sign(tokens) else { return 0 };
    let len = sign + usize::from(matches!(text(tokens, sign), "-" | "+")) + 1;
    // The unit language has a message for `Hz^1/2`, which must not pass as a division by two.
    let is_fraction = text(tokens, len) == "/"
        && number(tokens, len + 1).is_some()
        && !is_number_of_unit(&tokens[len + 1..])
        && spacing::decides(&tokens[len - 1..len + 2], Doubt::Power);
    (len + 2 * usize::from(is_fraction)).min(tokens.len())
}
