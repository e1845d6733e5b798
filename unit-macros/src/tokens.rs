//! Small questions about tokens.

use crate::fault::Place;
use crate::template::quote;
use proc_macro::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

/// Lists a stream, taking off the invisible brackets that `macro_rules!` puts round a fragment
/// wherever they cannot matter: round one token, or a negative number.
pub(crate) fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let (mut tokens, mut stream) = (Vec::new(), stream.into_iter().peekable());
    while let Some(token) = stream.next() {
        let inner = group(Some(&token), Delimiter::None).map(|group| flatten(group.stream()));
        let is_bare = |inner: &Vec<TokenTree>| match &inner[..] {
            // The `$e` of `2 m * $e` is a value, even if it has the name of a unit.
            [TokenTree::Ident(_)] => !is_punct(tokens.last(), '*') && !is_punct(tokens.last(), '/'),
            [sign, TokenTree::Literal(_)] => {
                is_punct(Some(sign), '-') && !is_punct(stream.peek(), '.')
            }
            inner => inner.len() <= 1,
        };
        match inner.filter(is_bare) {
            Some(inner) => tokens.extend(inner),
            None => tokens.push(token),
        }
    }
    tokens
}

pub(crate) fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

/// Whether `tokens` start with an operator of two characters, such as `::`.
pub(crate) fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(a), TokenTree::Punct(b), ..]
        if a.as_char() == first && a.spacing() == Spacing::Joint && b.as_char() == second)
}

pub(crate) fn is_word(token: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident.to_string() == wanted)
}

pub(crate) fn group(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<&Group> {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

pub(crate) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub(crate) fn new_group(delimiter: Delimiter, span: Span, stream: TokenStream) -> TokenStream {
    let mut group = Group::new(delimiter, stream);
    group.set_span(span);
    TokenTree::from(group).into()
}

/// Whether no space stands between two tokens in the source.
pub(crate) fn touch(a: &TokenTree, b: &TokenTree) -> bool {
    let (end, start) = (a.span().end(), b.span().start());
    (end.line(), end.column()) == (start.line(), start.column())
}

pub(crate) fn place(tokens: &[TokenTree]) -> Place {
    let span = |token: Option<&TokenTree>| token.map_or_else(Span::call_site, TokenTree::span);
    Place { first: span(tokens.first()), last: span(tokens.last()) }
}

/// Tokens as a message quotes them.
pub(crate) fn quoted(tokens: &[TokenTree]) -> String {
    let mut line = String::new();
    for c in quote!(#tokens).to_string().chars() {
        if !c.is_whitespace() {
            line.push(c);
        } else if !matches!(line.as_bytes(), [] | [.., b' ']) {
            line.push(' ');
        }
    }
    unit_core::internal::Escaped(&line).to_string()
}

/// The words that can stand beside a value in Rust, and so are never a unit or a variable.
pub(crate) fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "as" | "async"
            | "break"
            | "const"
            | "continue"
            | "dyn"
            | "else"
            | "enum"
            | "extern"
            | "fn"
            | "for"
            | "if"
            | "impl"
            | "in"
            | "let"
            | "loop"
            | "match"
            | "mod"
            | "move"
            | "mut"
            | "pub"
            | "ref"
            | "return"
            | "static"
            | "struct"
            | "trait"
            | "type"
            | "unsafe"
            | "use"
            | "where"
            | "while"
    )
}
