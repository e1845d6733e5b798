//! The variables that `qty!` can see being bound in its own input, and how far each one reaches.

use super::syntax::{
    body_at, expression_end, generics_len, is_braces, parameters_end, pattern_end,
};
use crate::tokens::{flatten, group, is_punct, is_word, starts_with_pair};
use proc_macro::{Delimiter, TokenTree};
use std::ops::Range;

/// The variables of one list of tokens, each with the tokens in its scope.
pub(super) struct Locals(Vec<(String, Range<usize>)>);

impl Locals {
    /// `outer` are the variables in scope at the brackets round `tokens`.
    pub fn new(tokens: &[TokenTree], outer: &[String]) -> Self {
        let mut locals = Self(Vec::new());
        for name in outer {
            locals.0.push((name.clone(), 0..usize::MAX));
        }
        let arms = arm_starts(tokens);
        for (index, &start) in arms.iter().enumerate() {
            let end = (start..tokens.len())
                .find(|&at| is_word(tokens.get(at), "if") || is_arrow(tokens, at))
                .unwrap_or(start);
            let next = arms.get(index + 1).copied().unwrap_or(usize::MAX);
            locals.bind(&tokens[start..end], false, &(end..next));
        }
        let mut at = 0;
        while at < tokens.len() {
            let Some((pattern, scope)) = binding(tokens, at) else {
                at += 1;
                continue;
            };
            at = pattern.end + 1;
            locals.bind(&tokens[pattern], false, &scope);
        }
        locals
    }

    /// The names in scope at a token.
    pub fn at(&self, index: usize) -> Vec<String> {
        let mut visible = Vec::new();
        for (name, scope) in &self.0 {
            if scope.contains(&index) {
                visible.push(name.clone());
            }
        }
        visible
    }

    /// Takes the names from a list of patterns, but no type, path or field: `T` and `N` are units.
    fn bind(&mut self, patterns: &[TokenTree], are_fields: bool, scope: &Range<usize>) {
        let (mut at, mut in_type) = (0, false);
        while let Some(token) = patterns.get(at) {
            let next = patterns.get(at + 1);
            match token {
                _ if starts_with_pair(&patterns[at..], ':', ':') => {
                    at += 1 + generics_len(&patterns[at + 2..]).max(1);
                }
                TokenTree::Punct(punct) => match punct.as_char() {
                    ':' => in_type = !are_fields,
                    ',' => in_type = false,
                    _ => at += generics_len(&patterns[at..]).saturating_sub(1),
                },
                _ if in_type => {}
                TokenTree::Group(inner) => {
                    self.bind(&flatten(inner.stream()), is_braces(Some(token)), scope);
                }
                TokenTree::Ident(name) => {
                    let is_path = starts_with_pair(&patterns[at + 1..], ':', ':')
                        || matches!(next, Some(TokenTree::Group(_)));
                    if !(is_path || (are_fields && is_punct(next, ':'))) {
                        self.0.push((name.to_string(), scope.clone()));
                    }
                }
                TokenTree::Literal(_) => {}
            }
            at += 1;
        }
    }
}

/// The pattern and the scope of a binding that starts at `at`.
fn binding(tokens: &[TokenTree], at: usize) -> Option<(Range<usize>, Range<usize>)> {
    let (token, before) = (tokens.get(at), tokens.get(at.wrapping_sub(1)));
    let find =
        |from: usize, found: &dyn Fn(usize) -> bool| (from..tokens.len()).find(|&at| found(at));
    if is_word(token, "let") {
        let end = pattern_end(tokens, at)?;
        if !(is_word(before, "if") || is_word(before, "while") || is_punct(before, '&')) {
            return Some((
                at + 1..end,
                find(end, &|at| is_punct(tokens.get(at), ';'))?..usize::MAX,
            ));
        }
        // A condition binds for the conditions after it and for the body, or for its match arm.
        let body = body_at(tokens, end + 1).or_else(|| find(end, &|at| is_arrow(tokens, at)))?;
        let last = if is_arrow(tokens, body) { expression_end(tokens, body) } else { body };
        let next = find(end, &|at| at == body || starts_with_pair(&tokens[at..], '&', '&'))?;
        Some((at + 1..end, next..last + 1))
    } else if is_word(token, "for") {
        let end = pattern_end(tokens, at)?;
        body_at(tokens, end + 1).map(|body| (at + 1..end, body..body + 1))
    } else if is_word(token, "fn") && matches!(tokens.get(at + 1), Some(TokenTree::Ident(_))) {
        let parameters = at + 2 + generics_len(&tokens[at + 2..]);
        group(tokens.get(parameters), Delimiter::Parenthesis)?;
        let body =
            find(parameters, &|at| is_braces(tokens.get(at)) || is_punct(tokens.get(at), ';'))?;
        Some((parameters..parameters + 1, body..body + 1))
    } else if (is_word(token, "const") || is_word(token, "static"))
        && is_punct(tokens.get(at + 2), ':')
    {
        Some((at + 1..at + 2, 0..usize::MAX))
    } else {
        let end = parameters_end(tokens, at)?;
        Some((at + 1..end, end..expression_end(tokens, end + 1)))
    }
}

fn is_arrow(tokens: &[TokenTree], at: usize) -> bool {
    starts_with_pair(&tokens[at..], '=', '>')
}

/// Where each match arm starts: after a comma, or after braces that are no part of its pattern.
fn arm_starts(tokens: &[TokenTree]) -> Vec<usize> {
    let ends_arm = |at: usize| {
        let next = tokens.get(at + 1);
        let goes_on = is_arrow(tokens, at + 1)
            || is_word(next, "if")
            || is_punct(next, '|')
            || is_punct(next, '=');
        is_punct(tokens.get(at), ',') || (is_braces(tokens.get(at)) && !goes_on)
    };
    let mut starts = Vec::new();
    for mut at in 0..tokens.len() {
        if is_arrow(tokens, at) {
            while at > 0 && !ends_arm(at - 1) {
                at -= 1;
            }
            starts.push(at);
        }
    }
    starts
}
