//! Finds the fields that may be changed with no `&mut` or `=` beside them.
//!
//! `into_base()` gives a copy. In these places it would compile, and the change would be lost.

use super::Declarations;
use crate::source::{Source, fragments, range};
use std::collections::BTreeSet;
use syn::visit::{self, Visit};
use syn::{Expr, Pat};

/// The offsets of the names of such fields.
pub fn lent(source: &Source, declarations: &Declarations) -> BTreeSet<usize> {
    let mut walk = Walk { declarations, found: BTreeSet::new() };
    source.visit(&mut walk);
    walk.found
}

struct Walk<'a> {
    declarations: &'a Declarations,
    found: BTreeSet<usize>,
}

impl Walk<'_> {
    fn lend(&mut self, place: &Expr) {
        match place {
            Expr::Field(field) => _ = self.found.insert(range(&field.member).start),
            Expr::Paren(inner) => self.lend(&inner.expr),
            _ => {}
        }
    }
}

/// Whether a pattern for a number binds it with `ref mut`.
fn borrows_mutably(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => name.by_ref.is_some() && name.mutability.is_some(),
        Pat::Type(inner) => borrows_mutably(&inner.pat),
        Pat::Paren(inner) => borrows_mutably(&inner.pat),
        Pat::Guard(inner) => borrows_mutably(&inner.pat),
        _ => false,
    }
}

impl<'ast> Visit<'ast> for Walk<'_> {
    fn visit_expr(&mut self, expression: &'ast Expr) {
        match expression {
            Expr::Let(test) if borrows_mutably(&test.pat) => self.lend(&test.expr),
            Expr::Match(choice) if choice.arms.iter().any(|arm| borrows_mutably(&arm.pat)) => {
                self.lend(&choice.expr);
            }
            _ => {}
        }
        visit::visit_expr(self, expression);
    }

    fn visit_local(&mut self, local: &'ast syn::Local) {
        if let Some(init) = local.init.as_ref().filter(|_| borrows_mutably(&local.pat)) {
            self.lend(&init.expr);
        }
        visit::visit_local(self, local);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        if self.declarations.may_change_arguments(call) {
            for fragment in fragments::in_tokens(call.tokens.clone()) {
                fragment.expression().into_iter().for_each(|argument| self.lend(argument));
            }
        }
        fragments::visit_macro(self, call);
    }
}
