//! A literal in a unit that belongs to a kind, such as `2 Sv` or `30 psig`.
//!
//! It is of that kind where the kind is expected, and a plain quantity anywhere else.
//! `generated/expected.rs` in `units` explains the form.

use super::constant;
use super::fold::{Folded, Known};
use crate::context::Context;
use crate::kinds::key_list;
use proc_macro2::TokenStream;
use quote::quote_spanned;
use syn::Result;
use unit_core::internal;

/// A literal that is all of the macro's input.
pub(super) fn literal(context: &Context, known: Known) -> Result<TokenStream> {
    let owned = internal::owned(&known.quantity).filter(|_| known.kind == Folded::Quantity);
    let Some((owners, quantity)) = owned else { return constant::alone(context, known) };
    let span = known.place.ours();
    let units = context.units_at(span);
    let owners = key_list(&units, &owners);
    let own = constant::alone(context, Known { quantity, ..known.clone() })?;
    let plain = constant::alone(context, known)?;
    Ok(quote_spanned!(span=> ('__owned: {
        match #units::__private::Empty {
            #units::__private::Expected(__owned) => break '__owned __owned,
            __owned => break '__owned __owned.slot().literal::<#owners, _>(#plain, #own),
        }
    })))
}
