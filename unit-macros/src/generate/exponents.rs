//! The exponents as types, with their addition table.

use super::trie;
use crate::typed::{exponent_name as name, fraction};
use std::fmt::Write;
use unit_core::internal::MAX_HALVES;

const OUT_OF_RANGE: &str = "ExponentOutOfRange";

/// Source text, which the compiler lexes far faster than an unoptimised macro builds tokens.
pub(crate) fn exponent_table() -> String {
    let names: Vec<_> = (-MAX_HALVES..=MAX_HALVES).map(name).collect();
    let name_of = |halves: i8| {
        usize::try_from(halves + MAX_HALVES)
            .ok()
            .and_then(|index| names.get(index))
            .map_or(OUT_OF_RANGE, String::as_str)
    };
    let row = |of: &str, halves: Option<i8>| {
        let entry = |other| {
            [
                "type Plus",
                name_of(other),
                "=",
                halves.map_or(OUT_OF_RANGE, |halves| name_of(halves + other)),
                ";",
            ]
            .concat()
        };
        format!(
            "impl Table for {of} {{ {} }}",
            (-MAX_HALVES..=MAX_HALVES).map(entry).collect::<String>()
        )
    };
    let columns: String = names.iter().map(|name| format!("type Plus{name}: Exponent;")).collect();
    let mut code = format!("pub trait Table {{ {columns} }} {}", row(OUT_OF_RANGE, None));
    for halves in -MAX_HALVES..=MAX_HALVES {
        let (this, negated, (numerator, denominator)) =
            (name_of(halves), name_of(-halves), fraction(halves));
        let node = trie::branches(halves).iter().fold("N".to_owned(), |node, &branch| {
            format!("<{node} as Node<S>>::{}", trie::BRANCHES[branch])
        });
        let (alone, put) = match halves {
            0 => ("Nil", "P".to_owned()),
            _ => ("Cons<Self, Nil>", format!("P::Push<B::Raised<{numerator}, {denominator}>>")),
        };
        let [half, third] =
            [2, 3].map(|n| if halves % n == 0 { name_of(halves / n) } else { this });
        _ = write!(
            code,
            "pub enum {this} {{}}
            {}
            #[diagnostic::do_not_recommend]
            impl InRange for Fraction<{numerator}, {denominator}> {{ type Exponent = {this}; }}
            impl Exponent for {this} {{
                const HALVES: i8 = {halves};
                type Negated = {negated};
                type Half = {half};
                type Third = {third};
                type AddTo<A: Exponent> = A::Plus{this};
                type TakeFrom<A: Exponent> = A::Plus{negated};
                type Alone = {alone};
                type Walk<S: System, N: Node<S>, Rest: List> = Rest::Walk<S, {node}>;
                type Put<S: System, B: Base<S>, P: Powers<S>> = {put};
            }}",
            row(this, Some(halves)),
        );
        for degree in [2, 3].into_iter().filter(|degree| halves % degree == 0) {
            _ = write!(code, "impl Divisible<{degree}> for {this} {{}}");
        }
    }
    code
}
