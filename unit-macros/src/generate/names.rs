//! The names that users write: aliases for dimensions and quantities, and constants.

use super::{Generator, Types, ident};
use crate::fault::Result;
use crate::typed::{builtin_marker, float_argument, marker};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::collections::HashSet;
use unit_core::internal::{self, Shape};

impl Generator {
    /// A dimension's type, from a module beside `dim`.
    fn dimension_type(&self, shape: Shape) -> TokenStream {
        let (units, span) = (&self.units, Span::call_site());
        if self.types != Types::Own {
            return builtin_marker(units, shape, span);
        }
        let marker = marker(&self.registry, shape, span, &|name| quote!(super::__types::#name));
        quote!(#units::Own<#marker>)
    }

    /// What `dim` has, apart from the built-in markers.
    pub(super) fn dimension_aliases(&self) -> TokenStream {
        let aliases = self.system.dimensions.iter().flat_map(|dimension| {
            let (target, doc) = (
                self.dimension_type(dimension.shape),
                format!("The dimension named {}.", dimension.words),
            );
            let names = dimension
                .names
                .iter()
                .skip(usize::from(self.types == Types::Builtin))
                .map(|name| ident(name));
            names.map(move |name| quote!(#[doc = #doc] pub type #name = #target;))
        });
        aliases.collect()
    }

    pub(super) fn aliases(&self) -> TokenStream {
        let units = &self.units;
        let aliases = self.system.dimensions.iter().flat_map(|dimension| {
            let main = &dimension.names[0];
            dimension.names.iter().map(move |name| {
                let unit =
                    dimension.unit.as_ref().map(ToString::to_string).filter(|unit| unit != "1");
                let doc = match unit {
                    _ if name != main => format!("Another name for [`{main}`]."),
                    Some(unit) => {
                        format!("A quantity of {}. It prints in `{unit}`.", dimension.words)
                    }
                    None => format!("A quantity whose dimension is [`dim::{main}`]."),
                };
                let name = ident(name);
                quote!(#[doc = #doc] pub type #name<T = f64> = #units::Quantity<dim::#name, T>;)
            })
        });
        aliases.collect()
    }

    /// Each long name of each `@constant`, in capitals. One that no type or `f64` can hold, or whose
    /// name is not ASCII, is still a unit in text, but has no constant.
    pub(super) fn constants(&self) -> Result<TokenStream> {
        let (units, mut taken, mut tokens) = (&self.units, HashSet::new(), TokenStream::new());
        // From the last, so that a file's own name wins here too.
        for info in self
            .registry
            .units()
            .filter(|info| info.is_constant())
            .collect::<Vec<_>>()
            .into_iter()
            .rev()
        {
            let typed = unit_core::DynQuantity::with_unit(1.0, info.unit()).and_then(|one| {
                let shape = Shape::of(one.unit())?;
                Ok((shape, internal::base_value::<f64>(&self.registry, &one, shape)?, one))
            });
            let Ok((shape, value, one)) = typed else { continue };
            let text = one.to_base().map_or_else(|_| value.to_string(), |base| base.to_string());
            let doc = format!("`{}` in unit text: `{text}`.", info.name());
            let (dimension, value) =
                (self.dimension_type(shape), float_argument(value, Span::call_site()));
            let is_ascii =
                |name: &&str| name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
            for name in info
                .names()
                .filter(is_ascii)
                .map(str::to_ascii_uppercase)
                .filter(|name| taken.insert(name.clone()))
            {
                let name = ident(&name);
                tokens.extend(quote!(#[doc = #doc] pub const #name: #units::Quantity<#dimension> = #units::Quantity::from_base(#value);));
            }
        }
        Ok(tokens)
    }
}
