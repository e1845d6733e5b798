//! Finding the names in units that are variables bound inside the macro's own input, such as the `h`
//! of `|h| 2 m * h`.

use super::mark::{self, Mark};
use super::walk;
use crate::token::{Lexeme, Token};
use syn::visit_mut::{self, VisitMut};
use syn::{Arm, Block, Expr, ImplItemFn, Item, ItemFn, Local, Macro, PatIdent, Stmt, TraitItemFn};

/// Sets `is_variable` on each such name, and says whether there was one.
pub(super) fn find_variables(code: &mut Block, marks: &[Mark<'_>]) -> bool {
    let mut scopes = Scopes { marks, names: vec!["self".to_owned()], found: false };
    scopes.visit_block_mut(code);
    scopes.found
}

struct Scopes<'a> {
    marks: &'a [Mark<'a>],
    /// The variables in scope at the code that is being visited.
    names: Vec<String>,
    found: bool,
}

impl Scopes<'_> {
    /// Forgets afterwards whatever `visit` binds.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.names.len();
        visit(self);
        self.names.truncate(outer);
    }

    fn flag(&mut self, tokens: &[Token]) {
        for token in tokens {
            match &token.kind {
                Lexeme::Group(_, inner) => self.flag(inner),
                Lexeme::Word(name) if self.names.contains(name) => {
                    token.is_variable.set(true);
                    self.found = true;
                }
                _ => {}
            }
        }
    }
}

/// A pattern binds its names when it is visited, so the value that it matches is visited first.
impl VisitMut for Scopes<'_> {
    fn visit_pat_ident_mut(&mut self, pattern: &mut PatIdent) {
        self.names.push(pattern.ident.to_string());
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Some(mark) = mark::index(expr).and_then(|index| self.marks.get(index)) {
            return self.flag(mark.tokens);
        }
        match expr {
            Expr::Let(condition) => {
                self.visit_expr_mut(&mut condition.expr);
                self.visit_pat_mut(&mut condition.pat);
            }
            Expr::If(branch) => {
                self.scoped(|scopes| {
                    scopes.visit_expr_mut(&mut branch.cond);
                    scopes.visit_block_mut(&mut branch.then_branch);
                });
                branch.else_branch.iter_mut().for_each(|(_, other)| self.visit_expr_mut(other));
            }
            Expr::ForLoop(each) => self.scoped(|scopes| {
                scopes.visit_expr_mut(&mut each.expr);
                scopes.visit_pat_mut(&mut each.pat);
                scopes.visit_block_mut(&mut each.body);
            }),
            Expr::While(_) | Expr::Closure(_) => {
                self.scoped(|scopes| visit_mut::visit_expr_mut(scopes, expr));
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn visit_local_mut(&mut self, local: &mut Local) {
        local.init.iter_mut().for_each(|init| self.visit_local_init_mut(init));
        self.visit_pat_mut(&mut local.pat);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        self.scoped(|scopes| {
            scopes.names.extend(block.stmts.iter().filter_map(|statement| match statement {
                Stmt::Item(Item::Const(item)) => Some(item.ident.to_string()),
                Stmt::Item(Item::Static(item)) => Some(item.ident.to_string()),
                _ => None,
            }));
            visit_mut::visit_block_mut(scopes, block);
        });
    }

    fn visit_arm_mut(&mut self, arm: &mut Arm) {
        self.scoped(|scopes| visit_mut::visit_arm_mut(scopes, arm));
    }

    fn visit_item_fn_mut(&mut self, function: &mut ItemFn) {
        self.scoped(|scopes| visit_mut::visit_item_fn_mut(scopes, function));
    }

    fn visit_impl_item_fn_mut(&mut self, function: &mut ImplItemFn) {
        self.scoped(|scopes| visit_mut::visit_impl_item_fn_mut(scopes, function));
    }

    fn visit_trait_item_fn_mut(&mut self, function: &mut TraitItemFn) {
        self.scoped(|scopes| visit_mut::visit_trait_item_fn_mut(scopes, function));
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        // The next step reports arguments that do not parse.
        _ = walk::visit_arguments(call, &mut |argument| self.visit_expr_mut(argument));
    }
}
