//! The marker type of each dimension, and the traits that make it one.

use super::{Generator, Types, ident};
use crate::dimension::{exponent_list, marker};
use crate::unit;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Result;
use unit_core::internal::{Dimension, Shape};

impl Generator {
    fn bases(&self) -> &[Dimension] {
        &self.system.dimensions[..self.system.base_symbols.len()]
    }

    /// The marker of a dimension, from inside the module that has them all in scope.
    fn marker(&self, shape: Shape) -> TokenStream {
        marker(&self.registry, shape, Span::call_site(), &TokenStream::new())
    }

    /// The derives are for users' own: `#[derive(Clone)]` on a struct asks it of each parameter.
    pub(super) fn markers(&self) -> TokenStream {
        // The derive of `Pod` for a count of steps asks the same. Only `units` has the feature.
        let pod = (self.types == Types::Builtin).then(|| {
            quote!(#[cfg_attr(
                feature = "bytemuck",
                derive(::bytemuck::Pod, ::bytemuck::Zeroable),
                repr(transparent)
            )])
        });
        let mut markers = TokenStream::new();
        for (index, dimension) in self.system.dimensions.iter().enumerate() {
            let (name, words) = (ident(&dimension.names[0]), &dimension.words);
            let (doc, parameters) = match index < self.bases().len() {
                true => (
                    format!(
                        "The base dimension {words}. In the tuple of a dimension that has no name, it is raised to the power `N / D`."
                    ),
                    quote!(<const N: i8 = 1, const D: u8 = 1>),
                ),
                false if dimension.shape.is_point => {
                    (format!("A point on a scale of {words}."), TokenStream::new())
                }
                false => (format!("The dimension named {words}."), TokenStream::new()),
            };
            markers.extend(quote! {
                #[doc = #doc]
                #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
                #pod
                pub struct #name #parameters;
            });
        }
        markers
    }

    /// The module that holds these has the markers in scope, under any name that a file may give.
    /// So every other name in it starts with two underscores.
    pub(super) fn impls(&self) -> Result<TokenStream> {
        let (units, (root, mut items)) = (&self.units, self.trie());
        items.extend(self.system_impl(&root));
        for dimension in &self.system.dimensions {
            items.extend(self.measurable(dimension)?);
        }
        for index in 0..self.bases().len() {
            items.extend(self.base(index));
        }
        items.extend(self.levels());
        Ok(quote!(use #units::__private as __units; #items))
    }

    /// Says which dimensions a gain applies to. A file without the built-in units has no gain.
    fn levels(&self) -> TokenStream {
        let system = self.system_type();
        let levels = self.system.levels.iter().filter(|_| self.system.imports_builtin);
        let impls = levels.map(|(shape, per_decade)| {
            let exponents = exponent_list(&quote!(__units), &shape.halves);
            quote!(impl __units::Levels<#exponents> for #system { const PER_DECADE: f64 = #per_decade as f64; })
        });
        impls.collect()
    }

    fn system_impl(&self, root: &TokenStream) -> TokenStream {
        let (units, system) = (&self.units, self.system_type());
        let plain = self.marker(Shape::PLAIN);
        let bases = self.bases().iter().zip(&self.system.base_symbols);
        let symbols = bases.map(|(base, symbol)| symbol.as_ref().unwrap_or(&base.names[0]));
        let first = ident(&self.bases()[0].names[0]);
        let (plain, wrap, registry) = match self.types {
            Types::Own => {
                (quote!(#units::Own<#plain>), quote!(#units::Own<__D>), quote!(super::registry()))
            }
            _ => (quote!(#plain), quote!(__D), quote!(const { &#units::Registry::builtin() })),
        };
        let imports = (self.types == Types::Own && self.system.imports_builtin)
            .then(|| quote!(impl __units::ImportsBuiltin for #system {}));
        let has_time = self.types != Types::Own || self.system.imports_builtin;
        let time = ident(if has_time { "ImportedTime" } else { "NoTime" });
        quote! {
            impl __units::System for #system {
                type Root = #root;
                type FirstBase = #first;
                type Dimensionless = #plain;
                type Wrap<__D: #units::AnyDimension<System = Self>> = #wrap;
                type Time = __units::#time;
                const SYMBOLS: &'static [&'static str] = &[#(#symbols),*];
                #units::__system_registry!(#registry);
            }
            #imports
        }
    }

    fn measurable(&self, dimension: &Dimension) -> Result<TokenStream> {
        let (units, system, name) = (&self.units, self.system_type(), ident(&dimension.names[0]));
        let exponents = exponent_list(&quote!(__units), &dimension.shape.halves);
        let unit = match &dimension.unit {
            Some(unit) => {
                unit::raw(&quote!(__units), unit, self.place).map(|raw| quote!(Some(#raw)))?
            }
            None => quote!(None),
        };
        let (role, difference, more) = if dimension.shape.is_point {
            let difference = self.marker(Shape { is_point: false, ..dimension.shape });
            let located = quote!(impl __units::HasPoints<#exponents, 0> for #system { type Point = #units::Own<#name>; });
            (
                quote!(Point<Self, __units::TrueZero>),
                difference,
                (self.types == Types::Own).then_some(located),
            )
        } else {
            let nature = ident(if dimension.is_gain { "Decibels" } else { "Amount" });
            let more = quote! {
                #[diagnostic::do_not_recommend]
                impl #units::AnyDimension for #name {
                    type Exponents = #exponents;
                    type Nature = __units::#nature;
                }
            };
            (quote!(Linear), quote!(Self), Some(more))
        };
        let bare = (self.types == Types::Builtin).then(|| quote!(impl __units::Bare for #name {}));
        Ok(quote! {
            #[diagnostic::do_not_recommend]
            impl #units::generic::Measurable for #name {
                type Difference = #difference;
                type System = #system;
                type Role = __units::#role;
                type Key = __units::PlainKey;
                const UNIT: ::core::option::Option<__units::RawUnit> = ::core::option::Option::#unit;
            }
            #more
            #bare
        })
    }

    fn base(&self, index: usize) -> TokenStream {
        let (system, bases) = (self.system_type(), self.bases());
        let [name, next] =
            [index, (index + 1).min(bases.len() - 1)].map(|at| ident(&bases[at].names[0]));
        let last = quote!(__units::Cons<<__units::Fraction<__N, __D> as __units::InRange>::Exponent, __units::Nil>);
        let exponents = (0..index).fold(last, |tail, _| quote!(__units::Cons<__units::Z0, #tail>));
        quote! {
            impl __units::Base<#system> for #name {
                type Next = #next;
                type Raised<const __N: i8, const __D: u8> = #name<__N, __D> where __units::Fraction<__N, __D>: __units::InRange;
            }
            impl<const __N: i8, const __D: u8> __units::BasePower for #name<__N, __D> where __units::Fraction<__N, __D>: __units::InRange {
                type System = #system;
                type Exponents = #exponents;
            }
        }
    }
}
