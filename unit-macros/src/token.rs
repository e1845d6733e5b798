//! A macro's input as a list that is easy to look along, with each literal read by syn.

use crate::qty::Doubt;
use proc_macro2::{Delimiter, Literal, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::cell::Cell;
use syn::{Error, Expr, Lit, Result, Type, TypeGroup, TypeParen};

/// Brackets, or prefixes such as `-`, may nest this deep. syn reads them by recursion, and deeper
/// input could exhaust the compiler's stack.
const MAX_DEPTH: usize = 128;

const INTEGERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

pub(crate) struct Token {
    pub tree: TokenTree,
    pub kind: Lexeme,
    /// If it came in a fragment from `macro_rules!`, such as `$e:expr`: where that `$e` stands.
    pub fragment: Option<Span>,
    /// Set on a name that is a variable bound inside the macro's own input.
    pub is_variable: Cell<bool>,
    /// Set where the spaces beside this token decided what the code means.
    pub doubt: Cell<Option<Doubt>>,
}

pub(crate) enum Lexeme {
    /// An identifier or a keyword.
    Word(String),
    /// One character of punctuation.
    Sign(String),
    Number(Number),
    /// A string literal's value.
    Text(String),
    /// Brackets and their contents. With `Delimiter::None` it is an expression from `macro_rules!`.
    Group(Delimiter, Vec<Token>),
    /// Any other literal, such as `'a'` or `5_u8`.
    Other,
}

/// The float that a suffix asks for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Width {
    Single,
    Double,
}

/// A number literal that may be a float.
pub(crate) struct Number {
    /// As the unit language reads it.
    pub digits: String,
    pub width: Option<Width>,
    /// Any other suffix: the unit of `5km`.
    pub unit: String,
}

impl Number {
    /// `None` for any other literal, and for a number with an integer's suffix.
    pub fn of(literal: &Lit) -> Option<Self> {
        let mut digits = match literal {
            Lit::Int(number) => number.base10_digits().to_owned(),
            Lit::Float(number) => number.base10_digits().to_owned(),
            _ => return None,
        };
        if digits.ends_with('.') {
            digits.push('0');
        }
        let (width, unit) = match literal.suffix() {
            "f32" => (Some(Width::Single), ""),
            "f64" => (Some(Width::Double), ""),
            suffix if INTEGERS.contains(&suffix) => return None,
            unit => (None, unit),
        };
        Some(Self { digits, width, unit: unit.to_owned() })
    }

    /// Whether Rust would take it for an integer.
    pub fn is_whole(&self) -> bool {
        self.width.is_none() && !self.digits.contains(['.', 'e', 'E'])
    }
}

/// Whether a type is a primitive integer. A macro sees only names, so an alias of one is not.
pub(crate) fn is_integer_type(number: &Type) -> bool {
    match number {
        Type::Group(TypeGroup { elem, .. }) | Type::Paren(TypeParen { elem, .. }) => {
            is_integer_type(elem)
        }
        Type::Path(path) => {
            path.path.segments.last().is_some_and(|last| INTEGERS.iter().any(|it| last.ident == it))
        }
        _ => false,
    }
}

/// Lists the tokens of a macro's input.
pub(crate) fn read(input: TokenStream) -> Result<Vec<Token>> {
    read_nested(input, 0)
}

fn read_nested(input: TokenStream, depth: usize) -> Result<Vec<Token>> {
    let (mut tokens, mut input) = (Vec::new(), input.into_iter().peekable());
    let mut signs = 0;
    while let Some(tree) = input.next() {
        if depth + signs > MAX_DEPTH {
            let message = format!("the expression is nested past the limit of {MAX_DEPTH} deep");
            return Err(Error::new(tree.span(), message));
        }
        let kind = match &tree {
            TokenTree::Ident(word) => Lexeme::Word(word.to_string()),
            TokenTree::Punct(sign) => Lexeme::Sign(sign.as_char().into()),
            TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                Lit::Str(text) => Lexeme::Text(text.value()),
                other => Number::of(&other).map_or(Lexeme::Other, Lexeme::Number),
            },
            TokenTree::Group(group) => {
                Lexeme::Group(group.delimiter(), read_nested(group.stream(), depth + 1)?)
            }
        };
        signs = match &kind {
            Lexeme::Sign(sign) if sign != "," && sign != ";" => signs + 1,
            _ => 0,
        };
        let fragment = matches!(kind, Lexeme::Group(Delimiter::None, _)).then(|| tree.span());
        let before_dot = || matches!(input.peek(), Some(TokenTree::Punct(p)) if p.as_char() == '.');
        match kind {
            Lexeme::Group(Delimiter::None, inner) if !needs_brackets(&inner, before_dot) => {
                tokens.extend(inner.into_iter().map(|token| Token { fragment, ..token }));
            }
            kind => {
                let (is_variable, doubt) = Default::default();
                tokens.push(Token { tree, kind, fragment, is_variable, doubt });
            }
        }
    }
    Ok(tokens)
}

/// Whether a fragment must be kept together, as `a + b` must in `$e * 2`. Any other is as good as
/// written out: one token, a negative number, a path, a type, a statement or an item.
fn needs_brackets(fragment: &[Token], before_dot: impl FnOnce() -> bool) -> bool {
    match fragment {
        [] | [_] => false,
        [sign, Token { tree: TokenTree::Literal(_), .. }] if sign.text() == "-" => before_dot(),
        _ => !matches!(syn::parse2(stream(fragment)), Err(_) | Ok(Expr::Path(_) | Expr::Let(_))),
    }
}

impl Token {
    /// A word or a sign as it is written. For any other token it is empty.
    pub fn text(&self) -> &str {
        match &self.kind {
            Lexeme::Word(text) | Lexeme::Sign(text) => text,
            _ => "",
        }
    }

    pub fn number(&self) -> Option<&Number> {
        if let Lexeme::Number(number) = &self.kind { Some(number) } else { None }
    }

    /// What is inside, if it is a group with these brackets.
    pub fn inside(&self, wanted: Delimiter) -> Option<&[Token]> {
        match &self.kind {
            Lexeme::Group(delimiter, inner) if *delimiter == wanted => Some(inner),
            _ => None,
        }
    }
}

impl ToTokens for Token {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tree.to_tokens(tokens);
    }
}

/// The [text](Token::text) of the token at `index`, which is empty past the end.
pub(crate) fn text(tokens: &[Token], index: usize) -> &str {
    tokens.get(index).map_or("", Token::text)
}

/// The number at `index`, if one is there.
pub(crate) fn number(tokens: &[Token], index: usize) -> Option<&Number> {
    tokens.get(index)?.number()
}

/// Whether `tokens` start with an operator of two characters, such as `::`.
pub(crate) fn starts_with_pair(tokens: &[Token], pair: &str) -> bool {
    (text(tokens, 0), text(tokens, 1)) == pair.split_at(1)
        && matches!(&tokens[0].tree, TokenTree::Punct(first) if first.spacing() == Spacing::Joint)
}

/// The tokens as they came.
pub(crate) fn stream(tokens: &[Token]) -> TokenStream {
    tokens.iter().map(|token| token.tree.clone()).collect()
}

/// An integer as code. rust-analyzer reads a negative one as zero unless its sign stands apart.
pub(crate) fn integer(value: impl Into<i32>) -> TokenStream {
    let value = value.into();
    let size = Literal::u32_unsuffixed(value.unsigned_abs());
    if value < 0 { quote!(-#size) } else { quote!(#size) }
}

/// Code on one line, as a message quotes it.
pub(crate) fn quoted(code: impl ToTokens) -> String {
    let text = code.into_token_stream().to_string();
    let words: Vec<&str> = text.split_whitespace().collect();
    unit_core::internal::Escaped(&words.join(" ")).to_string()
}
