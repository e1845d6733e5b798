//! The few places where spaces decide what code means, and what is done about each.
//!
//! rustfmt respaces a macro call whose input happens to be valid Rust, so such a call gets a warning
//! with a spelling that is safe. In an editor, tokens have no positions at all.

use super::{mark, walk};
use crate::context::Context;
use crate::token::{self, Lexeme, Token, number, text};
use proc_macro2::{Delimiter, Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

/// What spaces decided.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Doubt {
    /// `1/3 cup` or `1 / 3 s`.
    Fraction,
    /// `Hz^1/2` or `m^2 / 2`.
    Power,
    /// `km/h` or `km / h`, where `h` is a variable too.
    Variable,
    /// `a % - b`, read as a percentage less `b`.
    Percent,
    /// `a % -b`, read as a remainder.
    Remainder,
    /// `mm / count`, where the name is a unit with no dimension and may be a variable too.
    Number,
    /// One of these, where the spaces cannot be seen.
    Unseen,
}

impl Doubt {
    fn advice(self) -> &'static str {
        match self {
            Self::Fraction => {
                "whether this is a fraction or a division; put a space before the unit, as in `1/3 cup` or `1 / 3 s`"
            }
            Self::Power => {
                "whether this `/` is part of the power; write `^(1/2)` for a root, or `/ 2.0` after brackets to divide"
            }
            Self::Variable => {
                "whether this name is a unit or the variable; put a space between the number and its unit, as in `36 km/h`, or brackets round the variable"
            }
            Self::Percent | Self::Remainder => {
                "whether this `%` is percent or the remainder; write `percent`, or put the divisor in brackets, as in `a % (-b)`"
            }
            Self::Number => {
                "this name is read as a unit, even if there is such a variable; for the unit leave out the spaces, as in `5 mm/count`, and for the variable write `(5 mm) / count`"
            }
            Self::Unseen => "what this means; add brackets",
        }
    }
}

/// Whether no space stands among `tokens`, which decides the matter of `doubt`.
pub(super) fn decides(tokens: &[Token], doubt: Doubt) -> bool {
    let touch = touch(tokens);
    // `Hz^1/2` is an error, which an editor need not find.
    if touch.is_some() || doubt != Doubt::Power {
        tokens[1].doubt.set(Some(if touch.is_some() { doubt } else { Doubt::Unseen }));
    }
    touch == Some(true)
}

/// Whether `%`, a sign and a value are spaced like `a % -b`, and not like `5 % - x` or `5%*x`.
pub(super) fn is_remainder(tokens: &[Token]) -> bool {
    let (doubt, is_remainder) = match (touch(&tokens[..2]), touch(&tokens[1..])) {
        (Some(false), Some(true)) => (Doubt::Remainder, true),
        (Some(_), Some(_)) => (Doubt::Percent, false),
        _ => (Doubt::Unseen, false),
    };
    tokens[0].doubt.set(Some(doubt));
    is_remainder
}

/// Whether no space stands among `tokens`, or `None` if that cannot be seen.
pub(super) fn touch(tokens: &[Token]) -> Option<bool> {
    tokens.windows(2).try_fold(true, |all, pair| Some(all && pair_touches(&pair[0], &pair[1])?))
}

fn pair_touches(a: &Token, b: &Token) -> Option<bool> {
    let position = |span: proc_macro::Span| (span.line(), span.column());
    let adjacent = |a: Span, b: Span| position(a.unwrap().end()) == position(b.unwrap().start());
    let (left, right) = (a.tree.span(), b.tree.span());
    if is_in_editor(a) {
        return None;
    } else if adjacent(left, right)
        || adjacent(a.fragment.unwrap_or(left), b.fragment.unwrap_or(right))
    {
        return Some(true);
    }
    // A token that `macro_rules!` put in for `$name` lies elsewhere, so the source must be read.
    let ends_with_variable = |code: &str| {
        code.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').ends_with('$')
    };
    match (line_round(a), line_round(b)) {
        (Some((_, after)), _) if after.starts_with('$') => Some(true),
        (_, Some((before, _))) => Some(ends_with_variable(&before)),
        (Some(_), None) => Some(false),
        (None, None) => (left.unwrap().line() == right.unwrap().line()).then_some(false),
    }
}

/// The source before and after a token on its line, if it can be read.
fn line_round(token: &Token) -> Option<(String, String)> {
    let span = token.tree.span().unwrap();
    let source = std::fs::read_to_string(span.local_file()?).ok()?;
    let line = source.trim_start_matches('\u{feff}').lines().nth(span.line().checked_sub(1)?)?;
    let (start, _) = line.char_indices().nth(span.column().checked_sub(1)?)?;
    let after = line[start..].strip_prefix(&token.tree.to_string())?;
    Some((line[..start].to_owned(), after.to_owned()))
}

/// In rust-analyzer every token starts and ends at the same place.
fn is_in_editor(token: &Token) -> bool {
    let span = token.tree.span().unwrap();
    (span.line(), span.column()) == (span.end().line(), span.end().column())
}

/// The expansion of a call, with a warning or an error for each doubt that marking left on `tokens`.
pub(super) fn guard(
    context: &Context,
    tokens: &[Token],
    expansion: Result<TokenStream>,
) -> Result<TokenStream> {
    let mut doubts = Vec::new();
    collect(tokens, &[tokens], &mut doubts);
    for Found { list, at, doubt, is_formatted } in doubts {
        let (span, advice) = (list[at].tree.span(), doubt.advice());
        if doubt == Doubt::Unseen && is_in_editor(&list[at]) {
            // Either reading could show a false error, so the editor gets a value of any type.
            let units = &context.units;
            return Ok(quote!(#units::__private::unseen()));
        } else if doubt == Doubt::Unseen {
            let message = format!("spaces that the macro cannot see decide {advice}");
            return Err(Error::new(span, message));
        }
        let is_misread = is_misread(list, at, doubt);
        let note = match doubt {
            Doubt::Number => advice.to_owned(),
            _ if is_misread && (is_formatted || doubt == Doubt::Percent) => {
                return Err(Error::new(span, format!("only spaces say {advice}")));
            }
            _ if is_formatted => {
                format!("rustfmt respaces this call, and only spaces say {advice}")
            }
            // rustfmt may have respaced a call of the user's own macro, which passed its input on.
            _ if is_misread => format!("only spaces say {advice}"),
            _ => continue,
        };
        context.warn(span, note);
    }
    Ok(context.with_warnings(expansion?))
}

/// Whether the reading that the spaces gave is surely not the one that was meant.
fn is_misread(list: &[Token], at: usize, doubt: Doubt) -> bool {
    let Some(left) = at.checked_sub(1).map(|at| &list[at]) else { return false };
    match doubt {
        _ if text(list, at + 1) != "-" => false,
        // This is what rustfmt makes of `100% - loss`. The sign of a divisor changes no remainder.
        Doubt::Remainder => {
            let is_whole = left.number().is_some_and(|number| number.is_whole());
            is_whole && left.fragment.is_none() && number(list, at + 2).is_none()
        }
        // To Rust, `a%-b` is a remainder.
        Doubt::Percent => left.number().is_none() && touch(&list[at..at + 3]) == Some(true),
        _ => false,
    }
}

struct Found<'a> {
    list: &'a [Token],
    at: usize,
    doubt: Doubt,
    is_formatted: bool,
}

/// Lists the doubts in `list`. `calls` are the inputs of the macro calls round it, each of which
/// rustfmt must be able to parse.
fn collect<'a>(list: &'a [Token], calls: &[&'a [Token]], found: &mut Vec<Found<'a>>) {
    for (at, token) in list.iter().enumerate() {
        if let Some(doubt) = token.doubt.get() {
            let is_formatted = calls.iter().all(|call| walk::are_arguments(token::stream(call)));
            found.push(Found { list, at, doubt, is_formatted });
        }
        let Lexeme::Group(delimiter, inner) = &token.kind else { continue };
        if *delimiter == Delimiter::None {
            // A fragment was written in another call.
            collect(inner, &[], found);
        } else if at >= 2
            && text(list, at - 1) == "!"
            && mark::takes_expressions(text(list, at - 2))
        {
            collect(inner, &[calls, &[&inner[..]]].concat(), found);
        } else {
            collect(inner, calls, found);
        }
    }
}
