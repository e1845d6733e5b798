//! The exponents as types, with their addition table.

use super::trie;
use crate::dimension::{exponent_name as name, fraction};
use crate::token;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use unit_core::internal::MAX_HALVES;

/// The addition table has a column for each of these and its negative, in halves. Any other
/// exponent is added in several steps, since a full table would take long to compile.
const STEPS: [i8; 4] = [1, 2, 4, 6];

/// The associated type that holds an exponent plus `halves`.
fn column(halves: i8) -> Ident {
    format_ident!("Plus{}", name(halves))
}

/// The type of `A` plus `halves`. The steps all go one way, so none leaves the range needlessly.
fn sum(mut halves: i8) -> TokenStream {
    let mut sum = quote!(A);
    for size in STEPS.into_iter().rev() {
        while halves.abs() >= size {
            let step = size * halves.signum();
            let column = column(step);
            (sum, halves) = (quote!(<#sum as Table>::#column), halves - step);
        }
    }
    sum
}

pub(crate) fn exponent_table() -> TokenStream {
    let steps: Vec<i8> = STEPS.into_iter().flat_map(|size| [size, -size]).collect();
    let columns: Vec<Ident> = steps.iter().map(|&step| column(step)).collect();
    let rows = (-MAX_HALVES..=MAX_HALVES).map(|halves| {
        let (this, exponent) = (name(halves), exponent(halves));
        let sums = steps.iter().map(|step| match halves + step {
            sum if sum.abs() <= MAX_HALVES => name(sum),
            _ => format_ident!("ExponentOutOfRange"),
        });
        quote!(#exponent impl Table for #this { #(type #columns = #sums;)* })
    });
    quote! {
        pub trait Table { #(type #columns: Exponent;)* }
        impl Table for ExponentOutOfRange { #(type #columns = Self;)* }
        #(#rows)*
    }
}

/// The type of one exponent, and all that it implements but the table.
fn exponent(halves: i8) -> TokenStream {
    let (this, negated, fraction) = (name(halves), name(-halves), fraction(halves));
    let (plus, minus) = (sum(halves), sum(-halves));
    let node = trie::branches(halves).into_iter().fold(quote!(N), |node, branch| {
        let branch = format_ident!("{}", trie::BRANCHES[branch]);
        quote!(<#node as Node<S>>::#branch)
    });
    let (alone, put) = match halves {
        0 => (quote!(Nil), quote!(P)),
        _ => (quote!(Cons<Self, Nil>), quote!(P::Push<B::Raised<#fraction>>)),
    };
    let divides = |degree: &i8| halves % degree == 0;
    let degrees = [2, 3].into_iter().filter(divides).map(Literal::i8_unsuffixed);
    let [half, third] = [2, 3].map(|by| name(if divides(&by) { halves / by } else { halves }));
    let value = token::integer(halves);
    quote! {
        pub enum #this {}
        #(impl Divisible<#degrees> for #this {})*
        #[diagnostic::do_not_recommend]
        impl InRange for Fraction<#fraction> { type Exponent = #this; }
        impl Exponent for #this {
            const HALVES: i8 = #value;
            type Negated = #negated;
            type Half = #half;
            type Third = #third;
            type AddTo<A: Exponent> = #plus;
            type TakeFrom<A: Exponent> = #minus;
            type Alone = #alone;
            type Walk<S: System, N: Node<S>, Rest: List> = Rest::Walk<S, #node>;
            type Put<S: System, B: Base<S>, P: Powers<S>> = #put;
        }
    }
}
