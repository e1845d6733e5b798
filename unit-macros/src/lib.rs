//! The procedural macros behind the `units` crate: tokens to `unit-core`, and back to tokens.
//!
//! Use them through `units`, whose `qty!`, `unit!`, `Qty!` and `system!` supply their first
//! argument, the path of that crate.

mod context;
mod expr;
mod fault;
mod generate;
mod literal;
mod phrase;
mod system;
mod template;
mod tokens;
mod typed;

use context::Context;
use fault::Result;
use proc_macro::{TokenStream, TokenTree};

type Expander = fn(&Context, &[TokenTree]) -> Result<TokenStream>;

fn expand(input: TokenStream, expander: Expander) -> TokenStream {
    let tokens = tokens::flatten(input);
    let output = Context::read(&tokens).and_then(|(context, rest)| expander(&context, rest));
    output.unwrap_or_else(fault::Fault::into_tokens)
}

/// The body of `qty!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_qty(input: TokenStream) -> TokenStream {
    expand(input, expr::expand)
}

/// The body of `unit!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_unit(input: TokenStream) -> TokenStream {
    expand(input, typed::expand_unit)
}

/// The body of `Qty!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_type(input: TokenStream) -> TokenStream {
    expand(input, typed::expand_type)
}

/// The body of `system!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_system(input: TokenStream) -> TokenStream {
    expand(input, system::expand)
}

/// The built-in types, for the root of `units`.
#[doc(hidden)]
#[proc_macro]
pub fn builtin_system(_: TokenStream) -> TokenStream {
    generate::builtin().unwrap_or_else(fault::Fault::into_tokens)
}

/// The exponents and their addition table, for `units`.
#[doc(hidden)]
#[proc_macro]
pub fn exponent_table(_: TokenStream) -> TokenStream {
    generate::exponent_table().parse().expect("generated code is made of tokens")
}
