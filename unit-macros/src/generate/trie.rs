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

#[derive(Default)]
struct Node<'a> {
    /// Places among the nodes. Zero, which is the root's, stands for none.
    children: [usize; BRANCHES.len()],
    name: Option<&'a str>,
}

impl Generator {
    /// The type of the root, and the items that it needs.
    pub(super) fn trie(&self) -> (TokenStream, TokenStream) {
        let mut nodes = vec![Node::default()];
        for dimension in &self.system.dimensions {
            let (mut halves, mut at) = (&dimension.shape.halves[..], 0);
            if dimension.shape.is_point {
                continue;
            }
            while let [rest @ .., 0] = halves {
                halves = rest;
            }
            for &halves in halves {
                for &branch in &branches(halves) {
                    if nodes[at].children[branch] == 0 {
                        nodes[at].children[branch] = nodes.len();
                        nodes.push(Node::default());
                    }
                    at = nodes[at].children[branch];
                }
            }
            nodes[at].name = Some(&dimension.names[0]);
        }
        let mut items = TokenStream::new();
        (self.node(&nodes, 0, &mut items), items)
    }

    /// The type of one node. Most have one of two simple forms, which need no items of their own.
    fn node(&self, nodes: &[Node<'_>], index: usize, items: &mut TokenStream) -> TokenStream {
        let (units, system, Node { children, name }) =
            (&self.units, self.system_type(), &nodes[index]);
        let name = match name.map(ident) {
            Some(name) if self.types == Types::Own => Some(quote!(#units::Own<#name>)),
            name => name.map(|name| quote!(#name)),
        };
        match (&name, children) {
            (Some(name), [0, 0, 0, 0, 0, 0, 0]) => return quote!(__units::Leaf<#name>),
            (None, &[next @ 1..=usize::MAX, 0, 0, 0, 0, 0, 0]) => {
                let next = self.node(nodes, next, items);
                return quote!(__units::AfterZero<#next>);
            }
            _ => {}
        }
        let (this, mut branches) = (ident(&format!("__Node{index}")), TokenStream::new());
        for (branch, &child) in children.iter().enumerate() {
            let child =
                if child == 0 { quote!(__units::Unnamed) } else { self.node(nodes, child, items) };
            let branch = ident(BRANCHES[branch]);
            branches.extend(quote!(type #branch = #child;));
        }
        let name = name.unwrap_or_else(|| quote!(__units::Spelled<#system, __L>));
        items.extend(quote! {
            pub enum #this {}
            impl __units::Node<#system> for #this {
                #branches
                type Name<__L: __units::List> = #name;
            }
        });
        quote!(#this)
    }
}
