//! Going through ordinary Rust to the expressions in it, also those in the arguments of `format!`.

use super::mark::{self, MARKER};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::VisitMut;
use syn::{Expr, Ident, Macro, Result, Token};

pub(super) struct Walker<'a> {
    visit: &'a mut dyn FnMut(&mut Expr) -> Result<()>,
    /// The first error, since a visitor cannot return one.
    outcome: Result<()>,
}

/// Passes to `visit` each outermost expression in the code that `start` sends the walker to.
pub(super) fn expressions(
    start: impl FnOnce(&mut Walker<'_>),
    visit: &mut dyn FnMut(&mut Expr) -> Result<()>,
) -> Result<()> {
    let mut walker = Walker { visit, outcome: Ok(()) };
    start(&mut walker);
    walker.outcome
}

impl VisitMut for Walker<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if self.outcome.is_ok() {
            self.outcome = (self.visit)(expr);
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let parsed = visit_arguments(call, &mut |argument| self.visit_expr_mut(argument));
        if self.outcome.is_ok() {
            self.outcome = parsed;
        }
    }
}

/// Passes each argument of a macro to `visit`, if they are known to be expressions.
pub(super) fn visit_arguments(call: &mut Macro, visit: &mut dyn FnMut(&mut Expr)) -> Result<()> {
    let name = call.path.segments.last().map(|last| last.ident.to_string());
    if name.is_some_and(|name| mark::takes_expressions(&name))
        && call.tokens.to_string().contains(MARKER)
    {
        call.tokens = call.parse_body_with(|input: ParseStream<'_>| arguments(input, visit))?;
    }
    Ok(())
}

/// Whether some code is valid Rust as the arguments of a macro.
pub(super) fn are_arguments(code: TokenStream) -> bool {
    (|input: ParseStream<'_>| arguments(input, &mut |_| {})).parse2(code).is_ok()
}

/// Expressions with `,` or `;` between them, each perhaps with a name: `"{x}", x = 2 m`.
fn arguments(input: ParseStream<'_>, visit: &mut dyn FnMut(&mut Expr)) -> Result<TokenStream> {
    let mut output = TokenStream::new();
    while !input.is_empty() {
        if input.peek(Ident::peek_any) && input.peek2(Token![=]) && !input.peek2(Token![==]) {
            output.extend([input.parse::<TokenTree>()?, input.parse()?]);
        }
        let mut argument = input.parse()?;
        visit(&mut argument);
        argument.to_tokens(&mut output);
        if input.peek(Token![;]) {
            input.parse::<Token![;]>()?.to_tokens(&mut output);
        } else if !input.is_empty() {
            input.parse::<Token![,]>()?.to_tokens(&mut output);
        }
    }
    Ok(output)
}
