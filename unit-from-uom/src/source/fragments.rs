//! Finds the Rust in tokens that follow no grammar that we know, such as a macro's input.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::visit::Visit;

/// How the name starts that stands for a `$name` in a `macro_rules!`, or a `#name` in `quote!`.
pub const PLACEHOLDER: &str = "__placeholder_";

pub enum Fragment {
    File(syn::File),
    Statement(Box<syn::Stmt>),
    Expression(Box<syn::Expr>),
    Type(Box<syn::Type>),
}

impl Fragment {
    /// The expression that is the whole of it.
    pub fn expression(&self) -> Option<&syn::Expr> {
        match self {
            Self::Expression(expression) => Some(expression),
            Self::Statement(statement) => match &**statement {
                syn::Stmt::Expr(expression, _) => Some(expression),
                _ => None,
            },
            Self::File(_) | Self::Type(_) => None,
        }
    }

    pub fn visit(&self, visitor: &mut impl for<'a> Visit<'a>) {
        match self {
            Self::File(file) => visitor.visit_file(file),
            Self::Statement(statement) => visitor.visit_stmt(statement),
            Self::Expression(expression) => visitor.visit_expr(expression),
            Self::Type(ty) => visitor.visit_type(ty),
        }
    }
}

/// The last name in a macro's path.
pub fn name(call: &syn::Macro) -> String {
    call.path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}

/// Whether the macro's input is code that will be compiled somewhere else.
pub fn is_template(call: &syn::Macro) -> bool {
    ["macro_rules", "quote", "quote_spanned", "parse_quote"].contains(&name(call).as_str())
}

/// Visits the Rust in a macro's input.
pub fn visit_macro(visitor: &mut impl for<'a> Visit<'a>, call: &syn::Macro) {
    let tokens = call.tokens.clone();
    let inputs = match name(call).as_str() {
        "macro_rules" => {
            // The groups are a pattern and its expansion by turns.
            let expansions = groups(tokens).skip(1).step_by(2);
            expansions.map(|group| with_placeholders(group.stream(), '$')).collect()
        }
        // Its braces make no block: what they hold belongs to the module around it.
        "cfg_if" => {
            let branches = groups(tokens).filter(|group| group.delimiter() == Delimiter::Brace);
            branches.map(|group| group.stream()).collect()
        }
        _ if is_template(call) => vec![with_placeholders(tokens, '#')],
        _ => vec![tokens],
    };
    inputs.into_iter().for_each(|tokens| visit_tokens(visitor, tokens));
}

pub fn visit_tokens(visitor: &mut impl for<'a> Visit<'a>, tokens: TokenStream) {
    in_tokens(tokens).iter().for_each(|fragment| fragment.visit(visitor));
}

/// Takes a statement, an expression or a type wherever one starts, and steps over the rest.
pub fn in_tokens(tokens: TokenStream) -> Vec<Fragment> {
    let mut found = Vec::new();
    let search = |input: ParseStream| {
        while !input.is_empty() {
            let fragment = (attempt(input).map(Fragment::Statement))
                .or_else(|| attempt(input).map(Fragment::Expression))
                .or_else(|| attempt(input).map(Fragment::Type));
            if let Some(fragment) = fragment {
                found.push(fragment);
            } else if let TokenTree::Group(group) = input.parse()? {
                found.extend(in_tokens(group.stream()));
            }
        }
        Ok(())
    };
    // syn reports tokens left over inside a fragment only at the end. What was found still holds.
    _ = search.parse2(tokens);
    found
}

fn attempt<T: Parse>(input: ParseStream) -> Option<T> {
    let fork = input.fork();
    let parsed = fork.parse().ok()?;
    input.advance_to(&fork);
    Some(parsed)
}

fn groups(tokens: TokenStream) -> impl Iterator<Item = Group> {
    tokens.into_iter().filter_map(|token| match token {
        TokenTree::Group(group) => Some(group),
        _ => None,
    })
}

/// Makes a template into Rust: `$x` becomes a name, and `$(..),*` becomes one of its repetitions.
fn with_placeholders(tokens: TokenStream, sign: char) -> TokenStream {
    let is_any_of = |token: &TokenTree, marks: &[char]| match token {
        TokenTree::Punct(mark) => marks.contains(&mark.as_char()),
        _ => false,
    };
    let (mut result, mut tokens) = (TokenStream::new(), tokens.into_iter().peekable());
    while let Some(token) = tokens.next() {
        match (&token, is_any_of(&token, &[sign]), tokens.peek()) {
            (_, true, Some(TokenTree::Ident(name))) => {
                let span = token.span().join(name.span()).unwrap_or(name.span());
                let name = match name.to_string().trim_start_matches("r#") {
                    "crate" => "crate".to_owned(),
                    name => format!("{PLACEHOLDER}{name}"),
                };
                result.extend([TokenTree::from(Ident::new(&name, span))]);
                tokens.next();
            }
            (_, true, Some(TokenTree::Group(group)))
                if group.delimiter() == Delimiter::Parenthesis =>
            {
                result.extend(with_placeholders(group.stream(), sign));
                tokens.find(|token| is_any_of(token, &['*', '+', '?']));
            }
            (TokenTree::Group(old), ..) => {
                let mut group = Group::new(old.delimiter(), with_placeholders(old.stream(), sign));
                group.set_span(old.span());
                result.extend([TokenTree::from(group)]);
            }
            _ => result.extend([token]),
        }
    }
    result
}
