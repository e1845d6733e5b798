//! The procedural macros behind the `units` crate: tokens to `unit-core`, and back to tokens.
//!
//! Use them through `units`, whose `qty!`, `unit!`, `Qty!` and `system!` supply their first
//! argument, the path of that crate.

mod context;
mod dimension;
mod fault;
mod float;
mod generate;
mod kinds;
mod manual;
mod phrase;
mod qty;
#[cfg(feature = "state")]
mod state;
mod system;
mod token;
mod unit;

use context::Context;
use generate::Generator;
use proc_macro::TokenStream;

type Expander = fn(&Context, proc_macro2::TokenStream) -> syn::Result<proc_macro2::TokenStream>;

fn expand(input: TokenStream, expander: Expander) -> TokenStream {
    let output = Context::read(input.into()).and_then(|(context, rest)| expander(&context, rest));
    output.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The body of `qty!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_qty(input: TokenStream) -> TokenStream {
    expand(input, qty::expand)
}

/// The body of `unit!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_unit(input: TokenStream) -> TokenStream {
    expand(input, unit::expand)
}

/// The body of `Qty!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_type(input: TokenStream) -> TokenStream {
    expand(input, dimension::expand)
}

/// The body of `system!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_system(input: TokenStream) -> TokenStream {
    expand(input, system::expand)
}

/// The body of `kind!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_kind(input: TokenStream) -> TokenStream {
    expand(input, kinds::expand_kind)
}

/// The body of `point!`.
#[doc(hidden)]
#[proc_macro]
pub fn expand_point(input: TokenStream) -> TokenStream {
    expand(input, kinds::expand_point)
}

/// The built-in kinds and points, for `units::kinds`.
#[doc(hidden)]
#[proc_macro]
pub fn builtin_kinds(_: TokenStream) -> TokenStream {
    let kinds = Generator::builtin().and_then(|generator| generator.builtin_kinds());
    kinds.unwrap_or_else(syn::Error::into_compile_error).into()
}

// `units::state` documents it.
#[expect(missing_docs)]
#[cfg(feature = "state")]
#[proc_macro_derive(State, attributes(state))]
pub fn derive_state(item: TokenStream) -> TokenStream {
    state::expand(item.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The built-in types, for the root of `units`.
#[doc(hidden)]
#[proc_macro]
pub fn builtin_system(_: TokenStream) -> TokenStream {
    let items = Generator::builtin().and_then(|generator| generator.items());
    items.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The exponents and their addition table, for `units`.
#[doc(hidden)]
#[proc_macro]
pub fn exponent_table(_: TokenStream) -> TokenStream {
    generate::exponent_table().into()
}

/// The list of the manual's pages, as a string for the front page of `units`.
#[doc(hidden)]
#[proc_macro]
pub fn manual_index(_: TokenStream) -> TokenStream {
    manual::index().unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The manual's pages, for `units::manual`.
#[doc(hidden)]
#[proc_macro]
pub fn manual_pages(_: TokenStream) -> TokenStream {
    manual::modules().unwrap_or_else(syn::Error::into_compile_error).into()
}
