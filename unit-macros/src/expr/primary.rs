//! The Rust values that a unit can follow.
//!
//! ```text
//! primary = literal | path ["!" brackets | "{" items "}"] | "(" items ")" | "[" items "]" | block
//! block   = ["const" | "unsafe" | "loop"] "{" items "}"
//!         | ("match" | "while" | "for" pattern "in") items "{" items "}"
//!         | "if" items "{" items "}" ["else" block]
//! postfix = "." name [generics] | "." number | "(" items ")" | "[" items "]" | "?" | "as" path
//! ```

use super::parse::Parser;
use super::syntax::{body_at, generics_len, is_braces, path_len, pattern_end};
use super::{Expr, Form, Item};
use crate::fault::Result;
use crate::literal::{self, Number};
use crate::tokens::{group, is_punct, is_word, starts_with_pair};
use proc_macro::{Delimiter, TokenTree};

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
    "todo",
    "unimplemented",
    "unreachable",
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
            Some(TokenTree::Group(group)) if path_len(self.rest()) == 0 => {
                Form::Group(self.group(group)?)
            }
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
                match group(self.next(), Delimiter::Brace) {
                    Some(fields) => items.push(Item::Brackets(self.group(fields)?)),
                    None => self.macro_arguments(&mut items)?,
                }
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
        while let Some((head, at)) = self.head(!parts.is_empty())
            && let Some(body) = group(self.tokens.get(at), Delimiter::Brace)
        {
            let is_if = is_word(self.next(), "if");
            self.keep(head - self.at, &mut parts);
            parts.extend(self.items(at)?);
            parts.push(Item::Brackets(self.group(body)?));
            if !is_if || !is_word(self.next(), "else") {
                break;
            }
            self.keep(1, &mut parts);
        }
        Ok((!parts.is_empty()).then(|| self.since(start, Form::Other(parts))))
    }

    /// If a construct with a body may start here: where its condition starts, and where its body is.
    fn head(&self, after_else: bool) -> Option<(usize, usize)> {
        let TokenTree::Ident(word) = self.next()? else {
            return after_else.then_some((self.at, self.at));
        };
        let head = match word.to_string().as_str() {
            "const" | "unsafe" | "loop" => return Some((self.at + 1, self.at + 1)),
            "if" | "match" | "while" => self.at + 1,
            "for" => pattern_end(self.tokens, self.at)? + 1,
            _ => return None,
        };
        Some((head, body_at(self.tokens, head)?))
    }

    /// `value`, which starts at `start`, with the fields, calls and casts after it.
    pub(super) fn postfixes(&mut self, start: usize, value: Expr) -> Result<Expr> {
        let mut items = Vec::new();
        loop {
            let (rest, after_block) = (self.rest(), is_braces(self.tokens.get(self.at - 1)));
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
