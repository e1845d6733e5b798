//! From the dimensions of a definition file to Rust types. The built-in types come this way too.

mod exponents;
mod kinds;
mod markers;
mod names;
mod trie;

pub(crate) use exponents::exponent_table;

use crate::fault::Place;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Result;
use unit_core::Registry;
use unit_core::internal::System;

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// Whose types a system has.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Types {
    /// It is the built-in system.
    Builtin,
    /// It uses the built-in types.
    Shared,
    Own,
}

pub(crate) struct Generator {
    /// The path of `units`.
    units: TokenTree,
    registry: Registry,
    system: System,
    pub types: Types,
    /// Where errors go.
    place: Place,
}

impl Generator {
    pub fn builtin() -> Result<Self> {
        let generator =
            Self::new(ident("crate").into(), Registry::builtin(), Span::call_site().into())?;
        Ok(Self { types: Types::Builtin, ..generator })
    }

    pub fn new(units: TokenTree, registry: Registry, place: Place) -> Result<Self> {
        let system = System::of(&registry).map_err(|error| place.core_error(&error))?;
        let types = if system.fits_builtin_types() { Types::Shared } else { Types::Own };
        Ok(Self { units, registry, system, types, place })
    }

    /// The modules `dim` and `constants`, an alias for each name, and what these need.
    pub fn items(&self) -> Result<TokenStream> {
        let (aliases, dim, constants) =
            (self.aliases(), self.dimension_aliases(), self.constants());
        let is_builtin = self.types == Types::Builtin;
        let public = is_builtin.then(|| self.markers());
        // Rustdoc then lists the many built-in aliases on a page of their own, and not at the root.
        let aliases = match is_builtin {
            true => quote! {
                /// A type for each named dimension, such as [`Length`]. All of them are at the root too.
                pub mod quantities { use super::dim; #aliases }
                #[doc(no_inline)]
                pub use quantities::*;
            },
            false => aliases,
        };
        let narrow = is_builtin.then(|| self.narrow_aliases());
        let hidden = match self.types {
            Types::Builtin => {
                let impls = self.impls()?;
                // Public, or the compiler would find the trie reachable one level at a time.
                quote!(#[doc(hidden)] pub mod __builtin { use crate::dim::*; #impls })
            }
            Types::Shared => TokenStream::new(),
            Types::Own => {
                let (markers, impls) = (self.markers(), self.impls()?);
                quote!(#[doc(hidden)] pub mod __types { pub enum __System {} #markers #impls })
            }
        };
        // The built-in kinds have a module of their own, since `Torque` is also a name for `Energy`.
        let (kind_markers, kind_aliases) = match is_builtin {
            true => Default::default(),
            false => (self.kind_markers()?, self.kind_aliases()),
        };
        Ok(quote! {
            #hidden
            /// The dimensions, for use as the first parameter of `Quantity` and in generic code.
            pub mod dim { #public #dim #kind_markers }
            /// The constants of the definition files, as typed quantities.
            pub mod constants { #constants }
            #aliases
            #kind_aliases
            #narrow
        })
    }

    /// The system's type, from inside the module that holds the implementations.
    fn system_type(&self) -> TokenStream {
        let units = &self.units;
        if self.types == Types::Own { quote!(__System) } else { quote!(#units::__private::Builtin) }
    }
}
