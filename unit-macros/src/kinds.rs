//! `kind!` and `point!`, and the same types for the lines of a definition file.
//!
//! ```text
//! declaration = {attribute} [visibility] name ":" type ["," unit] [";"]
//! ```

use crate::context::Context;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Expr, Result, Token, Type, Visibility};
use unit_core::internal::key;

/// What makes a marker type a kind or a point.
pub(crate) struct Declaration<'a> {
    /// The path of `units`.
    pub units: &'a TokenTree,
    pub marker: TokenStream,
    /// The marker of the dimension under it.
    pub plain: TokenStream,
    pub is_point: bool,
    /// A constant expression for the key that says which units it reads.
    pub key: TokenStream,
    /// An `Option<RawUnit>` to print in.
    pub unit: TokenStream,
    /// The units that its text is read with, if not those of its system.
    pub registry: Option<TokenStream>,
}

impl Declaration<'_> {
    pub fn impls(&self) -> TokenStream {
        let Self { units, marker, plain, key, unit, .. } = self;
        let (measurable, private) =
            (quote!(#units::generic::Measurable), quote!(#units::__private));
        let (difference, role) = match self.is_point {
            true => (plain.clone(), quote!(#private::Point<Self, #private::Origin>)),
            false => (quote!(Self), quote!(#private::Linear)),
        };
        // A kind has the exponents of its dimension, so a product forgets it with no rule of its own.
        let amount = (!self.is_point).then(|| {
            quote! {
                #[diagnostic::do_not_recommend]
                impl #units::AnyDimension for #marker {
                    type Exponents = <#plain as #units::AnyDimension>::Exponents;
                    type Nature = #private::Apart<Self>;
                }
            }
        });
        let registry = self.registry.iter();
        quote! {
            #[diagnostic::do_not_recommend]
            impl #measurable for #marker {
                type Difference = #difference;
                type System = <#plain as #measurable>::System;
                type Role = #role;
                type Key = #private::Key<#key>;
                const UNIT: ::core::option::Option<#private::RawUnit> = #unit;
                #(#units::__system_registry!(#registry);)*
            }
            #amount
            #[diagnostic::do_not_recommend]
            impl #units::kinds::Declared for #marker {
                type Plain = #plain;
            }
        }
    }
}

/// The derives are for users' own: `#[derive(Clone)]` on a struct asks it of each parameter.
pub(crate) fn marker(name: &Ident, doc: &str) -> TokenStream {
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct #name;
    }
}

/// Some keys as a list type.
pub(crate) fn key_list(units: &TokenTree, keys: &[u64]) -> TokenStream {
    keys.iter().rfold(quote!(()), |rest, key| quote!((#units::__private::Key<#key>, #rest)))
}

struct Input {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    plain: Type,
    unit: Option<Expr>,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        let name = input.parse()?;
        input.parse::<Token![:]>()?;
        let plain = input.parse()?;
        let has_unit = input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty();
        let unit = has_unit.then(|| input.parse()).transpose()?;
        input.parse::<Option<Token![;]>>()?;
        Ok(Self { attributes, visibility, name, plain, unit })
    }
}

pub(crate) fn expand_kind(context: &Context, input: TokenStream) -> Result<TokenStream> {
    expand(context, input, false)
}

pub(crate) fn expand_point(context: &Context, input: TokenStream) -> Result<TokenStream> {
    expand(context, input, true)
}

fn expand(context: &Context, input: TokenStream, is_point: bool) -> Result<TokenStream> {
    let usage = "expected a name and a type of quantity, as in `pub Width: Length` or `pub Width: Length, unit!(mm)`";
    let Input { attributes, visibility, name, plain, unit } =
        syn::parse2(input).map_err(|error| Error::new(error.span(), usage))?;
    let units = &context.units;
    let parts = quote_spanned!(plain.span()=> <#plain as #units::__private::Parts>);
    let dimension = quote!(#parts::Dimension);
    // The compiler's errors show the marker, so it has the user's own word for its name. They show it
    // without a path only if no other item has that name, and a renaming `use` is no item.
    let (module, alias) = (format_ident!("__{name}"), format_ident!("__{name}Quantity"));
    let measurable = quote!(<#dimension as #units::generic::Measurable>);
    let unit = match unit {
        Some(unit) => {
            quote!(::core::option::Option::Some(#units::__private::raw_unit::<Self>(#unit)))
        }
        None => quote!(#measurable::UNIT),
    };
    let own_key = if is_point { key::POINT } else { key::KIND };
    let declaration = Declaration {
        units,
        marker: quote!(#module::#name),
        plain: dimension,
        is_point,
        key: quote!({ #units::__private::key_over::<#measurable::Key>(#own_key) }),
        unit,
        registry: Some(quote!(#measurable::registry())),
    };
    let what = if is_point { "A point with an origin of its own." } else { "A kind of quantity." };
    let has_doc = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let doc = (!has_doc).then(|| quote!(#[doc = #what]));
    let (marker, impls) = (marker(&name, what), declaration.impls());
    Ok(quote! {
        #[doc(hidden)]
        #[allow(non_snake_case)]
        #visibility mod #module { #marker }
        #[doc(hidden)]
        #[allow(non_camel_case_types)]
        #visibility type #alias<T = #parts::Number> = #units::Quantity<#module::#name, T>;
        #doc
        #(#attributes)*
        #[doc(inline)]
        #[allow(unused_imports)]
        #visibility use #alias as #name;
        #impls
    })
}
