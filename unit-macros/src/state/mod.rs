//! `#[derive(State)]`: `input` checks the struct, and `output` writes its impls and its rate.

mod input;
mod output;
mod size;

use proc_macro2::TokenStream;

pub(crate) fn expand(item: TokenStream) -> syn::Result<TokenStream> {
    Ok(input::Input::read(syn::parse2(item)?)?.output())
}
