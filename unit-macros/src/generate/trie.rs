//! The trie that leads from a list of exponents to a dimension's name.

use super::{Generator, Types, ident};
use proc_macro2::TokenStream;
use quote::quote;
use unit_core::internal::MAX_HALVES;

/// The associated types of `Node`.
pub(super) const BRANCHES: [&str; 7] =
    ["Zero", "One", "Two", "MinusOne", "MinusTwo", "MinusThree", "Other"];
/// Twice the exponent that each branch but the last is for.
const COMMON: [i8; 6] = [0, 2, 4, -2, -4, -6];

/// The way through the trie for one exponent.
pub(super) fn branches(halves: i8) -> Vec<usize> {
    let code = (halves + MAX_HALVES) as usize;
    match COMMON.iter().position(|&common| common == halves) {
        Some(branch) => vec![branch],
        None => vec![COMMON.len(), code / BRANCHES.len(), code % BRANCHES.len()],
    }
}

#[derive(Clone, Default)]
struct Node<'a> {
    children: [Option<usize>; BRANCHES.len()],
    name: Option<&'a str>,
}

impl Generator {
    /// The nodes. The root is `__Node<0>`.
    pub(super) fn trie(&self) -> TokenStream {
        let mut nodes = vec![Node::default()];
        for dimension in self.system.dimensions.iter().filter(|dimension| !dimension.shape.is_point)
        {
            let halves = &dimension.shape.halves;
            let mut at = 0;
            for branch in halves
                [..halves.iter().rposition(|&halves| halves != 0).map_or(0, |last| last + 1)]
                .iter()
                .flat_map(|&halves| branches(halves))
            {
                let fresh = nodes.len();
                at = *nodes[at].children[branch].get_or_insert(fresh);
                nodes.resize(nodes.len().max(at + 1), Node::default());
            }
            nodes[at].name = Some(&dimension.names[0]);
        }
        let (units, system, branches) = (&self.units, self.system_type(), BRANCHES.map(ident));
        let impls = nodes.iter().enumerate().map(|(index, node)| {
            let children = node
                .children
                .map(|child| child.map_or(quote!(__Unnamed), |child| quote!(__Node<#child>)));
            let name = match node.name.map(ident) {
                Some(name) if self.types == Types::Own => quote!(#units::Own<#name>),
                Some(name) => quote!(#name),
                None => quote!(__units::Spelled<#system, __L>),
            };
            quote! {
                impl __units::Node<#system> for __Node<#index> {
                    #(type #branches = #children;)*
                    type Name<__L: __units::List> = #name;
                }
            }
        });
        quote! {
            use __units::Unnamed as __Unnamed;
            pub enum __Node<const INDEX: usize> {}
            #(#impls)*
        }
    }
}
