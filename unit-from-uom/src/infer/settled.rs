//! Finds the places where the code around an expression says what its type is.
//!
//! `Power` is `Power<T = f64>`, and in an expression Rust infers `T` rather than take the default.
//! Elsewhere than in these places the rewrite writes `<Power>::ZERO`, which does take it.

use crate::scopes::paths::Written;
use crate::source::{Source, fragments, range};
use std::collections::BTreeSet;
use syn::visit::{self, Visit};
use syn::{BinOp, Block, Expr, Pat, Stmt};

/// The offsets of the paths that stand in such a place, alone or as the function of a call.
pub fn settled(source: &Source) -> BTreeSet<usize> {
    let mut walk = Walk(BTreeSet::new());
    source.visit(&mut walk);
    walk.0
}

struct Walk(BTreeSet<usize>);

impl Walk {
    fn settle(&mut self, expression: &Expr) {
        match expression {
            Expr::Path(path) => _ = self.0.insert(range(path).start),
            Expr::Call(call) => {
                self.settle(&call.func);
                call.args.iter().for_each(|argument| self.settle(argument));
            }
            Expr::Paren(inner) => self.settle(&inner.expr),
            Expr::Reference(inner) => self.settle(&inner.expr),
            Expr::Array(array) => array.elems.iter().for_each(|element| self.settle(element)),
            Expr::Tuple(tuple) => tuple.elems.iter().for_each(|element| self.settle(element)),
            Expr::Block(inner) => self.settle_tail(&inner.block),
            Expr::Match(choice) => choice.arms.iter().for_each(|arm| self.settle(&arm.body)),
            Expr::If(choice) => {
                self.settle_tail(&choice.then_branch);
                choice.else_branch.iter().for_each(|(_, otherwise)| self.settle(otherwise));
            }
            _ => {}
        }
    }

    fn settle_tail(&mut self, block: &Block) {
        if let Some(Stmt::Expr(tail, None)) = block.stmts.last() {
            self.settle(tail);
        }
    }
}

impl<'ast> Visit<'ast> for Walk {
    fn visit_expr(&mut self, expression: &'ast Expr) {
        match expression {
            Expr::Assign(assignment) => self.settle(&assignment.right),
            Expr::Return(exit) => exit.expr.iter().for_each(|value| self.settle(value)),
            Expr::Struct(value) => value.fields.iter().for_each(|field| self.settle(&field.expr)),
            Expr::MethodCall(call) => call.args.iter().for_each(|argument| self.settle(argument)),
            Expr::Call(call) if !is_generic_wrapper(&call.func) => {
                call.args.iter().for_each(|argument| self.settle(argument));
            }
            Expr::Binary(binary) if !matches!(binary.op, BinOp::Mul(_) | BinOp::Div(_)) => {
                self.settle(&binary.right);
            }
            _ => {}
        }
        visit::visit_expr(self, expression);
    }

    fn visit_local(&mut self, local: &'ast syn::Local) {
        if let (Pat::Type(_), Some(init)) = (&local.pat, &local.init) {
            self.settle(&init.expr);
        }
        visit::visit_local(self, local);
    }

    fn visit_item_const(&mut self, item: &'ast syn::ItemConst) {
        self.settle(&item.expr);
        visit::visit_item_const(self, item);
    }

    fn visit_item_fn(&mut self, function: &'ast syn::ItemFn) {
        self.settle_tail(&function.block);
        visit::visit_item_fn(self, function);
    }

    fn visit_impl_item_fn(&mut self, function: &'ast syn::ImplItemFn) {
        self.settle_tail(&function.block);
        visit::visit_impl_item_fn(self, function);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        fragments::visit_macro(self, call);
    }
}

/// `Some(..)`, `Box::new(..)` and the like take any type, and so say nothing of their argument's.
fn is_generic_wrapper(function: &Expr) -> bool {
    let name = Written::of_expression(function).map(|path| path.last());
    matches!(name.as_deref(), Some("Some" | "Ok" | "new"))
}
