//! The variables that `qty!` can see being bound, by `let`, `for` or a closure in its own input.

use crate::tokens::{flatten, is_punct, is_word, starts_with_pair};
use proc_macro2::TokenTree;

#[derive(Default)]
pub(super) struct Locals {
    bound: Vec<String>,
    /// Those of a `let` whose value is still being read.
    pending: Vec<String>,
}

impl Locals {
    pub fn names(&self) -> &[String] {
        &self.bound
    }

    /// For the inside of some brackets.
    pub fn inner(&self) -> Self {
        Self { bound: self.bound.clone(), pending: Vec::new() }
    }

    /// Takes note of what starts at the head of `tokens`.
    pub fn see(&mut self, tokens: &[TokenTree], after_value: bool) {
        let (first, rest) = (tokens.first(), &tokens[1..]);
        let until = |ends: &dyn Fn(Option<&TokenTree>) -> bool| {
            let end = rest.iter().position(|token| ends(Some(token)) || is_punct(Some(token), ';'));
            end.filter(|&end| ends(rest.get(end))).map_or(&[][..], |end| &rest[..end])
        };
        if is_punct(first, ';') {
            self.bound.append(&mut self.pending);
        } else if is_word(first, "let") {
            collect(
                until(&|token| is_punct(token, '=') || is_punct(token, ';')),
                &mut self.pending,
            );
        } else if is_word(first, "for") {
            collect(until(&|token| is_word(token, "in")), &mut self.bound);
        } else if is_punct(first, '|') && !after_value {
            // The second bar of `a || b` passes for a closure's first, but has no partner but `||`.
            let parameters = until(&|token| is_punct(token, '|'));
            if !starts_with_pair(&rest[parameters.len()..], '|', '|') {
                collect(parameters, &mut self.bound);
            }
        }
    }
}

/// The names in a pattern. Those of types and variants do no harm, since they are no units.
fn collect(pattern: &[TokenTree], names: &mut Vec<String>) {
    for (index, token) in pattern.iter().enumerate() {
        match token {
            TokenTree::Ident(name) => names.push(name.to_string()),
            // The arguments of a macro such as `Qty![m/s]` are.
            TokenTree::Group(group) if !is_punct(pattern.get(index.wrapping_sub(1)), '!') => {
                collect(&flatten(group.stream()), names)
            }
            _ => {}
        }
    }
}
