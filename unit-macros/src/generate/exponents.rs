//! The exponents as types, with their addition table.

use super::trie;
use crate::typed::{exponent_name as name, fraction};
use std::fmt::Write;
use unit_core::internal::MAX_HALVES;

const OUT_OF_RANGE: &str = "ExponentOutOfRange";

/// The addition table has a column for each of these and its negative, in halves. Any other
/// exponent is added in several steps, since a full table would take long to compile.
const COLUMNS: [i8; 4] = [1, 2, 4, 6];

fn name_of(halves: i8) -> String {
    if halves.abs() <= MAX_HALVES { name(halves) } else { OUT_OF_RANGE.to_owned() }
}

/// What `entry` writes for each column.
fn columns(entry: &dyn Fn(i8) -> String) -> String {
    let mut text = String::new();
    for &column in &COLUMNS {
        text = text + &entry(column) + &entry(-column);
    }
    text
}

/// The type of `A` plus `halves`. The steps all go one way, so none leaves the range needlessly.
fn sum(mut halves: i8) -> String {
    let mut sum = "A".to_owned();
    for &column in COLUMNS.iter().rev() {
        while halves.abs() >= column {
            let step = column * halves.signum();
            (sum, halves) = (format!("<{sum} as Table>::Plus{}", name(step)), halves - step);
        }
    }
    sum
}

/// Source text, which the compiler lexes far faster than an unoptimised macro builds tokens.
pub(crate) fn exponent_table() -> String {
    let mut code = format!(
        "pub trait Table {{ {} }} impl Table for {OUT_OF_RANGE} {{ {} }}",
        columns(&|column| format!("type Plus{}: Exponent;", name(column))),
        columns(&|column| format!("type Plus{} = Self;", name(column))),
    );
    for halves in -MAX_HALVES..MAX_HALVES + 1 {
        let (this, negated, (numerator, denominator)) =
            (name(halves), name(-halves), fraction(halves));
        let row =
            columns(&|column| format!("type Plus{} = {};", name(column), name_of(halves + column)));
        let (plus, minus, mut node) = (sum(halves), sum(-halves), "N".to_owned());
        for &branch in &trie::branches(halves) {
            node = format!("<{node} as Node<S>>::{}", trie::BRANCHES[branch]);
        }
        let (alone, put) = match halves {
            0 => ("Nil", "P".to_owned()),
            _ => ("Cons<Self, Nil>", format!("P::Push<B::Raised<{numerator}, {denominator}>>")),
        };
        let mut divided = |degree: i8| {
            if halves % degree != 0 {
                return name(halves);
            }
            _ = write!(code, "impl Divisible<{degree}> for {this} {{}}");
            name(halves / degree)
        };
        let (half, third) = (divided(2), divided(3));
        _ = write!(
            code,
            "pub enum {this} {{}}
            impl Table for {this} {{ {row} }}
            #[diagnostic::do_not_recommend]
            impl InRange for Fraction<{numerator}, {denominator}> {{ type Exponent = {this}; }}
            impl Exponent for {this} {{
                const HALVES: i8 = {halves};
                type Negated = {negated};
                type Half = {half};
                type Third = {third};
                type AddTo<A: Exponent> = {plus};
                type TakeFrom<A: Exponent> = {minus};
                type Alone = {alone};
                type Walk<S: System, N: Node<S>, Rest: List> = Rest::Walk<S, {node}>;
                type Put<S: System, B: Base<S>, P: Powers<S>> = {put};
            }}",
        );
    }
    code
}
