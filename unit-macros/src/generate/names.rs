//! The names that users write: aliases for dimensions and quantities, and constants.

use super::{Generator, Types, ident};
use crate::dimension::{builtin_marker, marker};
use crate::float;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use unit_core::internal::{Constant, Shape};

impl Generator {
    /// A dimension's type, from a module beside `dim`.
    pub(super) fn dimension_type(&self, shape: Shape) -> TokenStream {
        let (units, span) = (&self.units, Span::call_site());
        if self.types != Types::Own {
            return builtin_marker(units, shape, span);
        }
        let marker = marker(&self.registry, shape, span, &quote!(super::__types::));
        quote!(#units::Own<#marker>)
    }

    /// What `dim` has, apart from the built-in markers.
    pub(super) fn dimension_aliases(&self) -> TokenStream {
        let mut tokens = TokenStream::new();
        for dimension in &self.system.dimensions {
            let target = self.dimension_type(dimension.shape);
            let doc = format!("The dimension named {}.", dimension.words);
            for name in &dimension.names[usize::from(self.types == Types::Builtin)..] {
                let name = ident(name);
                tokens.extend(quote!(#[doc = #doc] pub type #name = #target;));
            }
        }
        tokens
    }

    pub(super) fn aliases(&self) -> TokenStream {
        let (units, mut tokens) = (&self.units, TokenStream::new());
        for dimension in &self.system.dimensions {
            let (main, words) = (&dimension.names[0], &dimension.words);
            for name in &dimension.names {
                let doc = match &dimension.unit {
                    _ if name != main => format!("Another name for [`{main}`]."),
                    Some(unit) if !unit.is_dimensionless() => {
                        format!("A quantity of {words}. It prints in `{unit}`.")
                    }
                    _ => format!("A quantity whose dimension is [`dim::{main}`]."),
                };
                let name = ident(name);
                tokens.extend(quote! {
                    #[doc = #doc]
                    pub type #name<T = f64> = #units::Quantity<dim::#name, T>;
                });
            }
        }
        tokens
    }

    /// The module `f32` of the built-in system.
    pub(super) fn narrow_aliases(&self) -> TokenStream {
        let names = self.system.dimensions.iter().flat_map(|dimension| &dimension.names);
        let aliases = names.map(|name| {
            let (doc, name) = (format!("A [`{name}`](super::{name}) of `f32`."), ident(name));
            quote!(#[doc = #doc] pub type #name = super::#name<f32>;)
        });
        quote! {
            /// Each named quantity with an `f32` in it: `units::f32::Length` is `units::Length<f32>`.
            ///
            /// `use units::*` imports this module, and the type `f32` works as ever beside it. If
            /// another glob brings an `f32` module too, as `glam::*` does, add
            /// `use core::primitive::f32;`.
            pub mod f32 {
                // Whoever writes `f32::consts::PI` after `use units::*` means these.
                #[doc(hidden)]
                pub use ::core::f32::consts;
                #(#aliases)*
            }
        }
    }

    pub(super) fn constants(&self) -> TokenStream {
        let (units, mut tokens) = (&self.units, TokenStream::new());
        for Constant { name, shape, value, doc } in &self.system.constants {
            let (name, dimension) = (ident(name), self.dimension_type(*shape));
            let value = float::argument(*value, Span::call_site());
            tokens.extend(quote! {
                #[doc = #doc]
                pub const #name: #units::Quantity<#dimension> = #units::Quantity::from_base(#value);
            });
        }
        tokens
    }
}
