//! The impls of a state, and the struct that is its rate.
//!
//! A field of the wrong type must give one error, though every impl names it. So each impl applies
//! only `where` its fields are right, and only the constant of `size` insists on it.

use super::input::Input;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Type, TypeParam};

impl Input {
    pub fn output(&self) -> TokenStream {
        let (units, state, parameter, bounds) = self.parts();
        let (constants, rate) = (self.constants(), self.rate());
        let (axis, size, with_number) = (self.state_axis(), self.size(), self.with_number());
        let rate_type = self.rate_type();
        // The block keeps the rate's name and the imports out of the user's module.
        quote! {
            const _: () = {
                use #units::state as __state;
                use #units::state::__private as __private;

                #size
                #constants
                #axis
                #with_number
                #rate

                impl<#parameter> __state::FieldType for #state where #bounds {
                    type PerTime = #rate_type;
                }

                impl<#parameter> __state::State for #state where #bounds {
                    type Rate = #rate_type;
                    type Step = __state::Change<Self>;
                }

                #units::__state_operators!(changes [#parameter] #state where [#bounds]);
                #units::__state_operators!(amounts [#parameter] #state where [#bounds]);
            };
        }
    }

    /// What every impl needs: the crate, the state's type, its parameter and its bounds.
    fn parts(&self) -> (&syn::Path, TokenStream, TokenStream, TokenStream) {
        let (units, name, number) = (&self.units, &self.name, self.number.iter());
        let (arguments, written, types) =
            (self.generics.split_for_impl().1, self.written_bounds(), self.types());
        // Without `for`, a bound that has no generic parameter is an error where it is false.
        let bounds = quote!(#written #(for<'__any> #types: __state::FieldType,)*);
        (units, quote!(#name #arguments), quote!(#(#number: #units::number::Real,)*), bounds)
    }

    /// The bounds that the struct itself puts on its number, each with a comma.
    fn written_bounds(&self) -> TokenStream {
        let inline = self.generics.type_params().filter(|parameter| !parameter.bounds.is_empty());
        let inline = inline.map(|TypeParam { ident, bounds, .. }| quote!(#ident: #bounds));
        let clause = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        quote!(#(#inline,)* #(#clause,)*)
    }

    pub fn names(&self) -> Vec<&Ident> {
        self.fields.iter().filter_map(|field| field.ident.as_ref()).collect()
    }

    fn types(&self) -> Vec<&Type> {
        self.fields.iter().map(|field| &field.ty).collect()
    }

    fn rate_name(&self) -> Ident {
        format_ident!("RateOf{}", self.name.unraw())
    }

    fn rate_type(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (self.rate_name(), self.generics.split_for_impl());
        quote!(#name #arguments)
    }

    /// `Track::x` for each field.
    fn constants(&self) -> TokenStream {
        let (_, state, parameter, bounds) = self.parts();
        let types = self.types();
        let constants =
            self.fields.iter().zip(self.names()).enumerate().map(|(index, (field, name))| {
                let (visibility, ty, before) = (&field.vis, &field.ty, &types[..index]);
                let doc =
                    format!("Names the field `{}` as a row or a column of a matrix.", name.unraw());
                quote! {
                    #[doc = #doc]
                    #visibility const #name: __state::Field<Self, #ty> =
                        __private::field_at(0 #(+ __private::size::<#before>())*);
                }
            });
        quote! {
            #[allow(dead_code, non_upper_case_globals)]
            impl<#parameter> #state where #bounds {
                #(#constants)*
            }
        }
    }

    fn state_axis(&self) -> TokenStream {
        let types = self.types();
        let points = types.iter().fold(
            quote!(__private::Amounts),
            |rest, ty| quote!(<<#ty as __state::Axis>::Points as __private::PointsIf>::Or<#rest>),
        );
        let differences = quote! {
            type Points = #points;
            type Difference = <Self::Points as __private::PointsIf>::Difference<Self>;
            type Part<__P: __state::FieldType> = __P;
        };
        self.axis(
            &self.parts().1,
            &types.iter().map(|ty| quote!(#ty)).collect::<Vec<_>>(),
            &differences,
        )
    }

    /// The impl of `Axis` for the state or for its rate, whose fields have these `types`.
    fn axis(&self, owner: &TokenStream, types: &[TokenStream], rest: &TokenStream) -> TokenStream {
        let (units, state, parameter, bounds) = self.parts();
        let (names, first) = (self.names(), self.types()[0]);
        let labels = names.iter().map(|name| name.unraw().to_string());
        let number = match &self.number {
            Some(number) => quote!(#number),
            None => quote!(<#first as __state::Axis>::Number),
        };
        quote! {
            impl<#parameter> __state::Axis for #owner where #bounds {
                type Number = #number;
                type Size = __private::Const<__SIZE>;
                type Flipped = __state::Reciprocal<Self>;
                type Names = #state;
                type Form = __private::Fields;
                #rest
                const OUTLINE: __private::Outline =
                    __private::Outline::Fields(&[#(#labels),*], &[#(<#types as __state::Axis>::OUTLINE),*]);

                #[inline]
                fn write_numbers<__U: #units::number::Real>(__this: &Self, __numbers: &mut [__private::Entry<__U>]) {
                    #(__private::write(<#state>::#names, &__this.#names, __numbers);)*
                }

                #[inline]
                fn read_numbers<__U: #units::number::Real>(__numbers: &[__private::Entry<__U>]) -> Self {
                    Self { #(#names: __private::read(<#state>::#names, __numbers)),* }
                }
            }

            impl<#parameter> __private::Operand for #owner where #bounds {}

            impl<#parameter> __private::Compound for #owner where #bounds {}
        }
    }

    fn with_number(&self) -> Option<TokenStream> {
        let (units, state, parameter, bounds) = self.parts();
        let name = &self.name;
        // The struct's own bounds on its number hold for the other number too.
        let other = replaced(self.written_bounds(), self.number.as_ref()?, &format_ident!("__U"));
        Some(quote! {
            impl<#parameter __U: #units::number::Real> __state::WithNumber<__U> for #state
            where
                #bounds
                #other
                #name<__U>: __state::Axis<Number = __U>,
            {
                type Output = #name<__U>;
            }
        })
    }

    fn rate(&self) -> TokenStream {
        let (units, state, parameter, bounds) = self.parts();
        let (visibility, name, rate) = (&self.visibility, self.rate_name(), self.rate_type());
        let types: Vec<_> =
            self.types().iter().map(|ty| quote!(<#ty as __state::FieldType>::PerTime)).collect();
        let (names, visibilities) = (self.names(), self.fields.iter().map(|field| &field.vis));
        let doc = format!("The rate of `{}`: each of its fields per time.", self.name.unraw());
        let amounts = quote! {
            type Points = __private::Amounts;
            type Difference = Self;
            type Part<__P: __state::FieldType> = __P::PerTime;
        };
        let axis = self.axis(&rate, &types, &amounts);
        let constants = self.fields.iter().zip(&names).map(|(field, name)| {
            let (visibility, ty) = (&field.vis, &field.ty);
            quote!(#visibility const #name: __state::Field<#state, #ty> = <#state>::#name;)
        });
        quote! {
            #[doc = #doc]
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq)]
            #[allow(missing_docs, non_snake_case)]
            #visibility struct #name<#parameter> where #bounds {
                #(#visibilities #names: #types,)*
            }

            #[allow(dead_code, missing_docs, non_upper_case_globals)]
            impl<#parameter> #rate where #bounds {
                #(#constants)*
            }

            #axis

            impl<#parameter> __private::Rates for #rate where #bounds {
                type Of = #state;
            }

            #units::__state_operators!(rates [#parameter] #rate where [#bounds]);
            #units::__state_serde!([#parameter] #rate where [#bounds]);
        }
    }
}

/// The tokens with one name in place of another.
fn replaced(tokens: TokenStream, old: &Ident, new: &Ident) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(name) if name == *old => new.clone().into(),
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), replaced(group.stream(), old, new)).into()
        }
        other => other,
    };
    tokens.into_iter().map(replace).collect()
}
