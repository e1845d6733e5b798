//! Refusing input whose tree would be too deep for the compiler's stack.
//!
//! Each operator of `a + b + c` is one more level of the tree, and syn and our code both walk it by
//! recursion. An unoptimised macro takes up to 15 kB of the compiler's 8 MB for a level.

use super::extent::is_keyword;
use crate::token::{Lexeme, Token};
use proc_macro2::Delimiter;
use syn::{Error, Result};

const MAX_OPERATORS: usize = 400;
/// How many operators a pair of brackets counts as.
const BRACKETS: usize = 3;

pub(super) fn check(tokens: &[Token]) -> Result<()> {
    depth(tokens).map(drop)
}

/// A bound on the depth of the deepest expression in a list of tokens.
fn depth(tokens: &[Token]) -> Result<usize> {
    let (mut deepest, mut operators, mut inner) = (0, 0, 0);
    for (at, token) in tokens.iter().enumerate() {
        if starts_expression(&tokens[..at], token) {
            (operators, inner) = (0, 0);
        }
        match &token.kind {
            Lexeme::Group(_, contents) => inner = inner.max(depth(contents)? + BRACKETS),
            Lexeme::Sign(_) => operators += 1,
            Lexeme::Word(word) => operators += usize::from(is_keyword(word) && word != "if"),
            _ => {}
        }
        // A call or an index has no sign of its own.
        let is_postfix = at > 0 && [token, &tokens[at - 1]].iter().all(|it| is_group(it));
        operators += usize::from(is_postfix);
        deepest = deepest.max(operators + inner);
        if deepest > MAX_OPERATORS {
            let message = format!(
                "the expression has more than the limit of {MAX_OPERATORS} operators; split it with `let`"
            );
            return Err(Error::new(token.tree.span(), message));
        }
    }
    Ok(deepest)
}

/// Whether `token` starts the next item of a list, or the next statement.
fn starts_expression(before: &[Token], token: &Token) -> bool {
    let goes_on = matches!(token.kind, Lexeme::Sign(_)) || matches!(token.text(), "else" | "as");
    before.last().is_some_and(|last| {
        matches!(last.text(), "," | ";") || (last.inside(Delimiter::Brace).is_some() && !goes_on)
    })
}

fn is_group(token: &Token) -> bool {
    matches!(token.kind, Lexeme::Group(..))
}
