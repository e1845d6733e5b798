//! Swapping each unit for a marker, so that what is left is Rust.
//!
//! A unit can start only right after a value, where Rust allows no name. It becomes `* 0qty_mark`, a
//! product with a literal whose number says which [`Mark`] it stands for.

use super::extent::{After, Extent, is_keyword, is_read_out};
use super::released;
use crate::context::Context;
use crate::fault::Place;
use crate::token::{self, Lexeme, Token, number, starts_with_pair, text};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Error, Expr, ExprLit, Lit, LitInt, Pat, Result};

/// The suffix of a marker.
pub(super) const MARKER: &str = "qty_mark";

/// The macros whose arguments are known to be expressions. Any other keeps its tokens.
const EXPRESSION_MACROS: &str = "assert assert_eq assert_ne dbg debug_assert debug_assert_eq \
    debug_assert_ne eprint eprintln format format_args panic print println todo unimplemented \
    unreachable vec write writeln";

pub(super) fn takes_expressions(macro_name: &str) -> bool {
    EXPRESSION_MACROS.split(' ').any(|name| name == macro_name)
}

/// The tokens that a marker stands for.
pub(super) struct Mark<'a> {
    pub form: Form,
    pub tokens: &'a [Token],
    /// Where it starts, which for a read-out is at the word `in`.
    pub word: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// A number with its unit, perhaps in parts: `5 ft 2 in`. The first number stays in the code.
    Literal,
    /// A unit after any other value.
    Applied,
    /// The unit after `in`.
    ReadOut,
    /// A number right after a unit, which is a mistake.
    Stray,
}

/// What to take a `%` for when `{` or `<` follows it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reading {
    Percent,
    Remainder,
}

/// Code with markers in place of its units.
pub(super) struct Marked<'a> {
    pub tokens: TokenStream,
    pub marks: Vec<Mark<'a>>,
}

/// A literal and its sign.
pub(super) struct Literal<'a> {
    pub is_negative: bool,
    pub tokens: &'a [Token],
}

/// The literal that is all of `tokens`, if they are one.
pub(super) fn lone_literal<'a>(context: &Context, tokens: &'a [Token]) -> Option<Literal<'a>> {
    let is_negative = text(tokens, 0) == "-";
    let tokens = &tokens[usize::from(is_negative)..];
    let len = Extent { registry: &context.registry, reading: Reading::Percent }.literal(tokens);
    (len > 0 && len == tokens.len()).then_some(Literal { is_negative, tokens })
}

pub(super) fn units<'a>(
    context: &Context,
    tokens: &'a [Token],
    reading: Reading,
) -> Result<Marked<'a>> {
    let extent = Extent { registry: &context.registry, reading };
    let mut marker = Marker { context, extent, marks: Vec::new() };
    Ok(Marked { tokens: marker.list(tokens, false)?, marks: marker.marks })
}

/// Which mark an expression is the marker of.
pub(super) fn index(expr: &Expr) -> Option<usize> {
    match expr {
        Expr::Lit(ExprLit { lit: Lit::Int(marker), .. }) if marker.suffix() == MARKER => {
            marker.base10_parse().ok()
        }
        _ => None,
    }
}

/// What the tokens so far end with.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    /// An operator or keyword, or nothing yet.
    Other,
    Value,
    /// Braces. They may end a statement, so that a name after them starts the next one.
    Block,
    Unit,
}

struct Marker<'a, 'r> {
    context: &'r Context,
    extent: Extent<'r>,
    marks: Vec<Mark<'a>>,
}

impl<'a> Marker<'a, '_> {
    /// Marks one list of tokens. `in_block` says whether it starts with a statement.
    fn list(&mut self, tokens: &'a [Token], in_block: bool) -> Result<TokenStream> {
        let (mut output, mut last, mut at) = (TokenStream::new(), Last::Other, 0);
        while let Some(token) = tokens.get(at) {
            let (before, rest) = tokens.split_at(at);
            if let Some((form, len)) = self.find(before, rest, last)? {
                if form == Form::Literal {
                    released::check_split_number(self.context, &tokens[..at + len], at);
                    token.to_tokens(&mut output);
                } else if before.last().is_some_and(is_block) {
                    // At the head of a statement, a field keeps the block from ending it.
                    output.extend(quote!(.__block));
                }
                let marker = format!("{}{MARKER}", self.marks.len());
                let marker = LitInt::new(&marker, rest[len - 1].tree.span());
                output.extend(quote!(* #marker));
                self.marks.push(Mark {
                    form,
                    tokens: &rest[usize::from(form == Form::ReadOut)..len],
                    word: token.tree.span(),
                });
                (at, last) = (at + len, Last::Unit);
            } else if let Some((len, ends)) = opaque(before, rest) {
                output.extend(token::stream(&rest[..len.min(rest.len())]));
                (at, last) = (at + len, ends);
            } else if last == Last::Unit
                && rest.len() == 1
                && matches!(token.text(), "+" | "-" | "*" | "/")
            {
                let message = format!("expected a unit or a value after `{}`", token.text());
                return Err(Error::new(token.tree.span(), message));
            } else {
                let is_plus_sign = token.text() == "+"
                    && last == Last::Other
                    && self.extent.literal(&rest[1..]) > 0;
                if !is_plus_sign {
                    output.extend([self.token(token)?]);
                }
                (at, last) = (at + 1, self.ends(before, rest, in_block));
            }
        }
        Ok(output)
    }

    /// If a mark starts at `rest`: its form and its length.
    fn find(&self, before: &[Token], rest: &[Token], last: Last) -> Result<Option<(Form, usize)>> {
        if last != Last::Other && is_read_out(rest) {
            let len = self.extent.unit(&rest[1..], After::ReadOut);
            return Ok(Some((Form::ReadOut, 1 + len)));
        }
        if matches!(last, Last::Value | Last::Unit)
            && let len @ 1.. = self.extent.unit(rest, After::Value)
        {
            return Ok(Some((Form::Applied, len)));
        }
        if rest[0].number().is_none() {
            return Ok(None);
        }
        let signs = |count: usize| &before[before.len().saturating_sub(count)..];
        let is_field = text(signs(1), 0) == "." && !starts_with_pair(signs(2), "..");
        let len = if is_field { 0 } else { self.extent.literal(rest) };
        if last == Last::Unit {
            return Ok(Some((Form::Stray, len.max(1))));
        }
        if len > 0 && text(signs(1), 0) == "/" && text(rest, 1) == "/" && number(rest, 2).is_some()
        {
            let message = "after `/`, this could be a fraction or two divisions; put the quantity in brackets, or spaces round the `/`";
            return Err(Place::of(token::stream(&rest[..3])).error(message));
        }
        Ok((len > 0).then_some((Form::Literal, len)))
    }

    /// A token that is no part of a unit, with its contents marked.
    fn token(&mut self, token: &'a Token) -> Result<TokenTree> {
        let Lexeme::Group(delimiter, inner) = &token.kind else { return Ok(token.tree.clone()) };
        let (span, inner) = (token.tree.span(), self.list(inner, *delimiter == Delimiter::Brace)?);
        // The compiler forgets a fragment's invisible brackets once they have been through a macro.
        let (delimiter, span) = match delimiter {
            Delimiter::None => (Delimiter::Parenthesis, Span::mixed_site().located_at(span)),
            visible => (*visible, span),
        };
        let mut group = Group::new(delimiter, inner);
        group.set_span(span);
        Ok(group.into())
    }

    /// What the code ends with once the first of `rest` is added to it.
    fn ends(&self, before: &[Token], rest: &[Token], in_block: bool) -> Last {
        match &rest[0].kind {
            Lexeme::Word(word) if is_keyword(word) => Last::Other,
            Lexeme::Sign(sign) if sign != "?" => Last::Other,
            Lexeme::Group(Delimiter::Brace, inner) => {
                let is_operand = match before.last() {
                    Some(sign) => ["=", "+", "-", "*", "/", ",", "|"].contains(&sign.text()),
                    None => !in_block,
                };
                let has_value = inner.last().is_some_and(|last| last.text() != ";");
                let takes_unit = is_operand && has_value && self.extent.names_unit(&rest[1..]);
                if takes_unit { Last::Value } else { Last::Block }
            }
            _ => Last::Value,
        }
    }
}

fn is_block(token: &Token) -> bool {
    token.inside(Delimiter::Brace).is_some()
}

/// If `rest` starts with Rust that could be mistaken for a value with a unit: its length, and what
/// it ends with.
fn opaque(before: &[Token], rest: &[Token]) -> Option<(usize, Last)> {
    let is_group = |at: usize| matches!(rest.get(at), Some(Token { kind: Lexeme::Group(..), .. }));
    let is_word = |at: usize| matches!(rest.get(at), Some(Token { kind: Lexeme::Word(_), .. }));
    let len = match (text(rest, 0), text(rest, 1)) {
        ("#", "!") | ("extern", "crate") => 3,
        ("'" | "#", _) => 2,
        ("pub", _) if is_group(1) => 2,
        ("macro_rules", "!") => 4,
        ("union", _)
            if is_word(1) && (text(rest, 2) == "<" || rest.get(2).is_some_and(is_block)) =>
        {
            2
        }
        ("for", _) => {
            let len = rest.iter().position(|token| token.text() == "in")?;
            Pat::parse_multi_with_leading_vert.parse2(token::stream(&rest[1..len])).ok()?;
            len + 1
        }
        ("!", _) if is_group(1) => {
            let Lexeme::Word(name) = &before.last()?.kind else { return None };
            let ends = if is_block(&rest[1]) { Last::Block } else { Last::Value };
            return (!is_keyword(name) && !takes_expressions(name)).then_some((2, ends));
        }
        _ => return None,
    };
    Some((len, Last::Other))
}
