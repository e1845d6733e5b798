//! The Rust values that a unit can follow.
//!
//! ```text
//! primary = literal | path ["!" brackets] | "(" items ")" | "[" items "]" | block
//! block   = "{" items "}" | "match" items "{" items "}" | "if" items "{" items "}" ["else" block]
//! postfix = "." name [generics] | "." number | "(" items ")" | "[" items "]" | "?" | "as" path
//! ```

use super::parse::{Parser, items};
use super::{Expr, Form, Item};
use crate::fault::Result;
use crate::literal::{self, Number};
use crate::tokens::{group, is_keyword, is_punct, is_word, starts_with_pair};
use proc_macro2::{Delimiter, TokenTree};

/// The macros whose arguments are known to be expressions. Any other keeps its tokens.
const EXPRESSION_MACROS: &[&str] = &[
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "debug_assert",
    "debug_assert_eq",
    "debug_assert_ne",
    "eprint",
    "eprintln",
    "format",
    "format_args",
    "panic",
    "print",
    "println",
    "vec",
    "write",
    "writeln",
];

impl Parser<'_> {
    pub(super) fn primary(&mut self) -> Result<Option<Expr>> {
        if let Some(block) = self.block()? {
            return Ok(Some(block));
        }
        let (start, mut items) = (self.at, Vec::new());
        let form = match self.next() {
            Some(TokenTree::Group(group)) => Form::Group(self.group(group)?),
            Some(token @ TokenTree::Literal(_)) => {
                self.at += 1;
                match Number::of(Some(token)) {
                    Some(number) => Form::Number(number, token.clone()),
                    None if literal::string(Some(token)).is_some() => Form::Text(token.clone()),
                    None => Form::Other(vec![Item::Token(token.clone())]),
                }
            }
            _ => {
                let len @ 1.. = path_len(self.rest()) else { return Ok(None) };
                self.keep(len, &mut items);
                self.macro_arguments(&mut items)?;
                Form::Other(items)
            }
        };
        Ok(Some(self.since(start, form)))
    }

    fn macro_arguments(&mut self, items: &mut Vec<Item>) -> Result<()> {
        let [bang, TokenTree::Group(arguments), ..] = self.rest() else { return Ok(()) };
        if !is_punct(Some(bang), '!') {
            return Ok(());
        }
        if EXPRESSION_MACROS.iter().any(|name| is_word(self.tokens.get(self.at - 1), name)) {
            self.keep(1, items);
            items.push(Item::Brackets(self.group(arguments)?));
        } else {
            self.keep(2, items);
        }
        Ok(())
    }

    pub(super) fn block(&mut self) -> Result<Option<Expr>> {
        let (start, mut parts) = (self.at, Vec::new());
        if let Some(block) = group(self.next(), Delimiter::Brace) {
            let form = Form::Group(self.group(block)?);
            return Ok(Some(self.since(start, form)));
        }
        while is_word(self.next(), "if") || is_word(self.next(), "match") || !parts.is_empty() {
            // The `if` of a match arm's guard meets its `=>` before any body.
            let rest = self.rest();
            let ends = |&at: &usize| {
                group(rest.get(at), Delimiter::Brace).is_some()
                    || starts_with_pair(&rest[at..], '=', '>')
            };
            let Some((len, body)) = (0..rest.len())
                .find(ends)
                .and_then(|len| Some((len, group(rest.get(len), Delimiter::Brace)?)))
            else {
                break;
            };
            if len > 0 {
                self.keep(1, &mut parts);
                parts.extend(items(self.context, &rest[1..len], self.depth, self.locals.inner())?);
                self.at += len - 1;
            }
            parts.push(Item::Brackets(self.group(body)?));
            if !is_word(self.next(), "else") {
                break;
            }
            self.keep(1, &mut parts);
        }
        Ok((!parts.is_empty()).then(|| self.since(start, Form::Other(parts))))
    }

    /// `value`, which starts at `start`, with the fields, calls and casts after it.
    pub(super) fn postfixes(&mut self, start: usize, value: Expr) -> Result<Expr> {
        let mut items = Vec::new();
        loop {
            let (rest, after_block) =
                (self.rest(), group(self.tokens.get(self.at - 1), Delimiter::Brace).is_some());
            match rest {
                [TokenTree::Group(brackets), ..]
                    if !after_block
                        && matches!(
                            brackets.delimiter(),
                            Delimiter::Parenthesis | Delimiter::Bracket
                        ) =>
                {
                    items.push(Item::Brackets(self.group(brackets)?));
                }
                [dot, TokenTree::Ident(_) | TokenTree::Literal(_), more @ ..]
                    if is_punct(Some(dot), '.') =>
                {
                    let generics = if starts_with_pair(more, ':', ':') {
                        2 + generics_len(&more[2..])
                    } else {
                        0
                    };
                    self.keep(2 + generics, &mut items);
                }
                [mark, ..] if is_punct(Some(mark), '?') => self.keep(1, &mut items),
                [word, more @ ..] if is_word(Some(word), "as") => {
                    self.keep(1 + path_len(more), &mut items)
                }
                _ => break,
            }
        }
        if items.is_empty() {
            return Ok(value);
        }
        items.insert(0, Item::Expr(value));
        Ok(self.since(start, Form::Other(items)))
    }
}

/// How many of `tokens` are a path, such as `x`, `Vec::<f64>::new` or `<T as Default>::default`.
fn path_len(tokens: &[TokenTree]) -> usize {
    let is_name = |token: Option<&TokenTree>| matches!(token, Some(TokenTree::Ident(word)) if !is_keyword(&word.to_string()));
    let mut len = usize::from(is_name(tokens.first()));
    if let generics @ 1.. = generics_len(tokens)
        && starts_with_pair(&tokens[generics..], ':', ':')
    {
        len = generics;
    }
    while starts_with_pair(&tokens[len..], ':', ':') {
        match generics_len(&tokens[len + 2..]).max(usize::from(is_name(tokens.get(len + 2)))) {
            0 => break,
            segment => len += 2 + segment,
        }
    }
    len
}

/// How many of `tokens` are in angle brackets, with the brackets.
fn generics_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate() {
        if is_punct(Some(token), '<') {
            depth += 1;
        } else if depth == 0 || is_punct(Some(token), ';') {
            break;
        } else if is_punct(Some(token), '>') && !starts_with_pair(&tokens[at - 1..], '-', '>') {
            depth -= 1;
            if depth == 0 {
                return at + 1;
            }
        }
    }
    0
}
