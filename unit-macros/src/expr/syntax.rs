//! How far pieces of Rust's own syntax reach among tokens.

use crate::tokens::{flatten, group, is_keyword, is_punct, is_word, starts_with_pair};
use proc_macro::{Delimiter, TokenTree};

/// How many of `tokens` are a path, such as `x`, `Vec::<f64>::new` or `<T as Default>::default`.
pub(super) fn path_len(tokens: &[TokenTree]) -> usize {
    let is_name = |token: Option<&TokenTree>| match token {
        Some(TokenTree::Ident(word)) => !is_keyword(&word.to_string()),
        _ => group(token, Delimiter::None).is_some_and(|fragment| {
            let inner = flatten(fragment.stream());
            path_len(&inner) == inner.len()
        }),
    };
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
pub(super) fn generics_len(tokens: &[TokenTree]) -> usize {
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

pub(super) fn is_braces(token: Option<&TokenTree>) -> bool {
    group(token, Delimiter::Brace).is_some()
}

/// Where the pattern ends that follows the `let` or `for` at `start`: at its `=`, `;` or `in`.
pub(super) fn pattern_end(tokens: &[TokenTree], start: usize) -> Option<usize> {
    let mut after = start + 1..tokens.len();
    if is_word(tokens.get(start), "let") {
        return after.find(|&at| {
            is_punct(tokens.get(at), ';')
                || (is_punct(tokens.get(at), '=') && !is_punct(tokens.get(at - 1), '.'))
        });
    }
    // The `for` of `impl A for B {}` has no `in`.
    let is_in = |at: usize| is_word(tokens.get(at), "in");
    after
        .find(|&at| {
            is_in(at)
                || is_punct(tokens.get(at), ';')
                || (is_braces(tokens.get(at)) && !is_in(at + 1))
        })
        .filter(|&at| is_in(at))
}

/// Where the body is that follows the condition or scrutinee at `start`. The guard of a match arm
/// has none.
pub(super) fn body_at(tokens: &[TokenTree], start: usize) -> Option<usize> {
    let (mut at, mut inner_bodies) = (start, 0);
    loop {
        let token = Some(tokens.get(at)?);
        let has_body = |word| is_word(token, word) && is_braces(tokens.get(at + 1));
        if is_punct(token, ';') || starts_with_pair(&tokens[at..], '=', '>') {
            return None;
        } else if is_word(token, "let") {
            at = pattern_end(tokens, at)?;
        } else if is_word(token, "if") || is_word(token, "match") {
            inner_bodies += 1;
        } else if ["else", "const", "unsafe", "loop"].into_iter().any(has_body)
            || ("!=<&|+-*/".chars().any(|operator| is_punct(token, operator))
                && is_braces(tokens.get(at + 1)))
        {
            at += 1;
        } else if is_braces(token) && at > start {
            if inner_bodies == 0 {
                return Some(at);
            }
            inner_bodies -= 1;
        }
        at += 1;
    }
}

/// Where the second bar is, if a closure's parameters start at `start`.
pub(super) fn parameters_end(tokens: &[TokenTree], start: usize) -> Option<usize> {
    let expects_value = match tokens.get(start.wrapping_sub(1)) {
        None => true,
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), '|' | '?' | '%'),
        Some(TokenTree::Ident(word)) => is_keyword(&word.to_string()),
        Some(_) => false,
    };
    if !expects_value || !is_punct(tokens.get(start), '|') {
        return None;
    }
    (start + 1..tokens.len()).find(|&at| is_punct(tokens.get(at), '|'))
}

/// Where the `,` or `;` is that ends the expression at `start`.
pub(super) fn expression_end(tokens: &[TokenTree], start: usize) -> usize {
    let mut at = start;
    while at < tokens.len() && !is_punct(tokens.get(at), ',') && !is_punct(tokens.get(at), ';') {
        at = match starts_with_pair(&tokens[at..], ':', ':') {
            true => at + 2 + generics_len(&tokens[at + 2..]),
            false => parameters_end(tokens, at).unwrap_or(at) + 1,
        };
    }
    at
}

/// How many of `tokens` are syntax that could be mistaken for a value with a unit.
pub(super) fn foreign_len(tokens: &[TokenTree]) -> usize {
    match &tokens[0] {
        TokenTree::Punct(punct) if punct.as_char() == '\'' => 2,
        TokenTree::Punct(punct) if punct.as_char() == '#' => {
            2 + usize::from(is_punct(tokens.get(1), '!'))
        }
        TokenTree::Ident(word) => match word.to_string().as_str() {
            "pub" if group(tokens.get(1), Delimiter::Parenthesis).is_some() => 2,
            "macro_rules" if is_punct(tokens.get(1), '!') => 4,
            "extern" if is_word(tokens.get(1), "crate") => 3,
            _ => 0,
        },
        // A fragment from `macro_rules!` that is no expression, and so can have no brackets put
        // round it: a label, statement, item or visibility, or a type with parameters.
        TokenTree::Group(fragment) if fragment.delimiter() == Delimiter::None => {
            let inner = flatten(fragment.stream());
            let starts_with = |word| is_word(inner.first(), word);
            let words = ["enum", "fn", "impl", "let", "mod", "pub", "static", "struct", "trait"];
            usize::from(
                words.into_iter().any(starts_with)
                    || is_punct(inner.first(), '#')
                    || (is_punct(inner.first(), '\'') && inner.len() == 2)
                    || (starts_with("const") && !is_braces(inner.get(1)))
                    || is_punct(inner.last(), ';')
                    || (is_punct(inner.last(), '>') && path_len(&inner) < inner.len()),
            )
        }
        _ => 0,
    }
}
