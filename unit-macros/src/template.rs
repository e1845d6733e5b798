//! Tokens from a template.
//!
//! The crate `quote` does this too, but it and `proc-macro2` would lengthen every cold build.

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

/// These tokens with the span of the call, and each `#name` replaced by that variable's.
/// They may not include comments, strings, or numbers with a point.
macro_rules! quote {
    ($($token:tt)*) => { $crate::template::quote_spanned!(proc_macro::Span::call_site()=> $($token)*) };
}

/// [`quote!`] with another span. The tokens are kept as text, which is no code to compile.
macro_rules! quote_spanned {
    ($span:expr=> $($token:tt)*) => {
        $crate::template::fill($span, stringify!($($token)*), $crate::template::named!([] $($token)*))
    };
}

/// The variables that a template names, in order. It recurses once for each token, so a template
/// past the recursion limit has to be split.
macro_rules! named {
    ([$($found:ident)*]) => { &[$(&$found),*] };
    ([$($found:ident)*] #$name:ident $($rest:tt)*) => { $crate::template::named!([$($found)* $name] $($rest)*) };
    ($found:tt ($($inner:tt)*) $($rest:tt)*) => { $crate::template::named!($found $($inner)* $($rest)*) };
    ($found:tt [$($inner:tt)*] $($rest:tt)*) => { $crate::template::named!($found $($inner)* $($rest)*) };
    ($found:tt {$($inner:tt)*} $($rest:tt)*) => { $crate::template::named!($found $($inner)* $($rest)*) };
    ($found:tt $other:tt $($rest:tt)*) => { $crate::template::named!($found $($rest)*) };
}

pub(crate) use {named, quote, quote_spanned};

/// What can stand for a `#name`. Text becomes a string literal, so it is never read as code.
pub(crate) trait Part {
    fn add_to(&self, tokens: &mut Vec<TokenTree>);
}

macro_rules! parts {
    ($($Type:ty: $value:ident => $token:expr,)*) => {$(
        impl Part for $Type {
            fn add_to(&self, tokens: &mut Vec<TokenTree>) {
                let $value = self;
                tokens.push($token);
            }
        }
    )*};
}

parts! {
    TokenTree: token => token.clone(),
    Ident: name => TokenTree::Ident(name.clone()),
    Literal: literal => TokenTree::Literal(literal.clone()),
    Punct: punct => TokenTree::Punct(punct.clone()),
    str: text => TokenTree::Literal(Literal::string(text)),
    String: text => TokenTree::Literal(Literal::string(text)),
    bool: truth => TokenTree::Ident(Ident::new(&truth.to_string(), Span::call_site())),
}

impl Part for TokenStream {
    fn add_to(&self, tokens: &mut Vec<TokenTree>) {
        for token in self.clone() {
            tokens.push(token);
        }
    }
}

impl Part for [TokenTree] {
    fn add_to(&self, tokens: &mut Vec<TokenTree>) {
        for token in self {
            tokens.push(token.clone());
        }
    }
}

impl<T: Part + ?Sized> Part for &T {
    fn add_to(&self, tokens: &mut Vec<TokenTree>) {
        T::add_to(self, tokens);
    }
}

/// The body of [`quote_spanned!`].
pub(crate) fn fill(span: Span, mut template: &str, mut parts: &[&dyn Part]) -> TokenStream {
    up_to_closing(span, &mut template, &mut parts)
}

/// Takes from `rest` all before the next unmatched bracket, and that bracket.
fn up_to_closing(span: Span, rest: &mut &str, parts: &mut &[&dyn Part]) -> TokenStream {
    let mut tokens = Vec::new();
    loop {
        let mut token = match *rest.as_bytes() {
            [] => break,
            [b')' | b']' | b'}', ..] => {
                take(rest, 1);
                break;
            }
            [b' ' | b'\n', ..] => {
                *rest = rest.trim_ascii_start();
                continue;
            }
            [b'#', ref after @ ..] if let [b'a'..=b'z', ..] = after.trim_ascii_start() => {
                *rest = rest[1..].trim_ascii_start();
                word(rest);
                parts[0].add_to(&mut tokens);
                *parts = &parts[1..];
                continue;
            }
            [b'(' | b'[' | b'{', ..] => {
                let delimiter = match take(rest, 1) {
                    "(" => Delimiter::Parenthesis,
                    "[" => Delimiter::Bracket,
                    _ => Delimiter::Brace,
                };
                TokenTree::Group(Group::new(delimiter, up_to_closing(span, rest, parts)))
            }
            [b'0'..=b'9', ..] => TokenTree::Literal(word(rest).parse().expect("a whole number")),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                TokenTree::Ident(Ident::new(word(rest), span))
            }
            [sign, ..] => {
                let spacing = match rest.as_bytes() {
                    [b'\'', ..] | [_, b':' | b'=' | b'<' | b'>' | b'.' | b'&' | b'|', ..] => {
                        Spacing::Joint
                    }
                    _ => Spacing::Alone,
                };
                take(rest, 1);
                TokenTree::Punct(Punct::new(sign as char, spacing))
            }
        };
        token.set_span(span);
        tokens.push(token);
    }
    TokenStream::from_iter(tokens)
}

fn take<'a>(rest: &mut &'a str, len: usize) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(len);
    taken
}

fn word<'a>(rest: &mut &'a str) -> &'a str {
    let (mut bytes, mut len) = (rest.as_bytes(), 0);
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_', after @ ..] = bytes {
        (bytes, len) = (after, len + 1);
    }
    take(rest, len)
}

/// Adds `more` to `tokens`. Each other way of extending a stream would be more code to compile.
pub(crate) fn append(tokens: &mut TokenStream, more: TokenStream) {
    tokens.extend([more]);
}
