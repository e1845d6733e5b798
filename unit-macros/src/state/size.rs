//! The constant that counts the numbers of a state, and checks its fields.

use super::input::Input;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

impl Input {
    /// A constant cannot be generic, so an alias stands in for the struct's parameter. With `f32`
    /// there, a field that was left as the default `f64` is noticed.
    pub fn size(&self) -> TokenStream {
        let alias = self.number.iter();
        let types = self.fields.iter().map(|field| &field.ty);
        let (bytes, advice) = match &self.number {
            Some(number) => (quote!(4), format!("`{number}`; name it, as in `Length<{number}>`")),
            None => (quote!(__fields[0].1), "the same type of number as the first".to_owned()),
        };
        let checks = self.fields.iter().zip(self.names()).enumerate().map(|(at, (field, name))| {
            let message = format!("the field `{}` of a state must hold {advice}", name.unraw());
            let place = Span::call_site().located_at(field.ty.span());
            quote_spanned! {place=>
                ::core::assert!(__fields[#at].1 == #bytes, #message);
                __size += __fields[#at].0;
            }
        });
        quote! {
            const __SIZE: usize = {
                #(type #alias = f32;)*
                let __fields = [#(__private::measure::<#types>()),*];
                let mut __size = 0;
                #(#checks)*
                __size
            };
        }
    }
}
