//! The types of a file's `@kind` and `@point` lines.

use super::{Generator, Types, ident};
use crate::dimension::exponent_list;
use crate::kinds::{Declaration, marker};
use crate::unit;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Result;
use unit_core::internal::KindType;

impl Generator {
    /// The contents of `units::kinds` that come from the built-in files.
    pub fn builtin_kinds(&self) -> Result<TokenStream> {
        let (markers, aliases) = (self.kind_markers()?, self.kind_aliases());
        Ok(quote! {
            /// What the built-in kinds and points measure, for use as the first parameter of `Quantity`.
            pub mod dim { #markers }
            #aliases
        })
    }

    /// What goes in the module `dim`.
    pub(super) fn kind_markers(&self) -> Result<TokenStream> {
        self.system.kinds.iter().map(|kind| self.kind_marker(kind)).collect()
    }

    fn kind_marker(&self, kind: &KindType) -> Result<TokenStream> {
        let (units, name) = (&self.units, ident(&kind.names[0]));
        let doc = format!("What [`{name}`](super::{name}) measures.");
        let unit = unit::raw(&quote!(#units::__private), &kind.unit, self.place)?;
        let declaration = Declaration {
            units,
            marker: quote!(#name),
            plain: self.dimension_type(kind.plain),
            is_point: kind.is_point,
            key: kind.key.to_token_stream(),
            unit: quote!(::core::option::Option::Some(#unit)),
            registry: (self.types != Types::Builtin).then(|| quote!(super::registry())),
        };
        // This is how a literal such as `5 m_agl` finds its type.
        let located = kind.has_origin_units.then(|| {
            let (key, exponents) =
                (kind.key, exponent_list(&quote!(#units::__private), &kind.plain.halves));
            quote! {
                impl #units::__private::HasPoints<#exponents, #key> for super::__types::__System {
                    type Point = #name;
                }
            }
        });
        let (marker, impls) = (marker(&name, &doc), declaration.impls());
        let others = kind.names[1..].iter().map(|other| ident(other));
        Ok(quote!(#marker #impls #located #(#[doc = #doc] pub type #others = #name;)*))
    }

    pub(super) fn kind_aliases(&self) -> TokenStream {
        let (units, mut tokens) = (&self.units, TokenStream::new());
        for KindType { names, words, is_point, unit, .. } in &self.system.kinds {
            let doc = match is_point {
                true => format!("A point on the scale of {words}. It prints in `{unit}`."),
                false => format!("The kind of quantity named {words}. It prints in `{unit}`."),
            };
            for name in names.iter().map(|name| ident(name)) {
                tokens.extend(quote! {
                    #[doc = #doc]
                    pub type #name<T = f64> = #units::Quantity<dim::#name, T>;
                });
            }
        }
        tokens
    }
}
