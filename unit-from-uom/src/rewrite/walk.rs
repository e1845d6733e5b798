//! Walks the syntax, and offers each piece to the rule for its shape.

use super::Rewriter;
use super::associated::Associated;
use super::value::Access;
use crate::notes::Advice;
use crate::scopes::paths::Written;
use crate::source::{fragments, range};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, BinOp, Expr, Item};

impl Rewriter<'_> {
    /// Each rule gives `None` if it does not apply, and otherwise walks what is inside.
    fn expression(&mut self, expression: &Expr) -> Option<()> {
        match expression {
            Expr::Path(path) => self.associated(&Associated::new(path, None)?),
            Expr::Call(call) => {
                let Expr::Path(path) = &*call.func else { return None };
                let it = Associated::new(path, Some(call));
                if it.and_then(|it| self.associated(&it)).is_none() {
                    // The path must not be taken again, for a function that is only named.
                    self.visit_expr_path(path);
                    call.args.iter().for_each(|argument| self.visit_expr(argument));
                }
                Some(())
            }
            Expr::MethodCall(call) if self.declarations.changes_its_receiver(&call.method) => {
                self.value(&call.receiver, Access::Change)?;
                call.args.iter().for_each(|argument| self.visit_expr(argument));
                Some(())
            }
            Expr::MethodCall(call) => self.method(call),
            Expr::Struct(literal) => self.struct_literal(literal),
            Expr::Field(_) => self.value(expression, Access::Read),
            Expr::Reference(borrow) => {
                let start = range(&borrow.and_token).start;
                match borrow.mutability {
                    Some(_) => self.value(&borrow.expr, Access::BorrowMut(start)),
                    None => self.value(&borrow.expr, Access::Borrow(start)),
                }
            }
            Expr::Assign(assignment) => self.assignment(&assignment.left, &assignment.right),
            Expr::Binary(binary) if assigns(binary.op) => {
                self.assignment(&binary.left, &binary.right)
            }
            _ => None,
        }
    }

    fn assignment(&mut self, left: &Expr, right: &Expr) -> Option<()> {
        self.value(left, Access::Assign)?;
        self.visit_expr(right);
        Some(())
    }

    fn with_const(&mut self, is_const: bool, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.is_const, is_const);
        walk(self);
        self.is_const = outer;
    }

    fn note_conditional(&mut self, attributes: &[Attribute], syntax: &impl Spanned) {
        let mut names = attributes.iter().filter_map(|attribute| attribute.path().segments.last());
        if names.any(|name| name.ident == "cfg" || name.ident.to_string().ends_with("test")) {
            self.output.conditional.push(range(syntax));
        }
    }
}

/// uom's macros that define units are told by their first word, since `#[macro_use]` hides
/// where they come from.
fn is_uoms_macro(call: &syn::Macro) -> bool {
    let text = call.tokens.to_string();
    match fragments::name(call).as_str() {
        "ISQ" => true,
        "unit" => text.starts_with("system :"),
        "quantity" => text.contains("dimension :"),
        "system" => text.contains("quantities :"),
        _ => false,
    }
}

fn assigns(operator: BinOp) -> bool {
    use BinOp::{AddAssign, DivAssign, MulAssign, RemAssign, SubAssign};
    matches!(operator, AddAssign(_) | SubAssign(_) | MulAssign(_) | DivAssign(_) | RemAssign(_))
}

impl<'ast> Visit<'ast> for Rewriter<'_> {
    fn visit_expr(&mut self, expression: &'ast Expr) {
        if self.expression(expression).is_none() {
            visit::visit_expr(self, expression);
        }
    }

    fn visit_type(&mut self, ty: &'ast syn::Type) {
        if self.spelled_out(ty).is_none() {
            visit::visit_type(self, ty);
        }
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        self.refer(&Written::new(path));
        visit::visit_path(self, path);
    }

    fn visit_item(&mut self, item: &'ast Item) {
        let mut is_const = false;
        match item {
            Item::Struct(it) => self.stored(&it.attrs, &it.ident, &it.fields),
            Item::Enum(it) => {
                self.stored(&it.attrs, &it.ident, it.variants.iter().flat_map(|v| &v.fields));
            }
            Item::Impl(it) => self.note_conditional(&it.attrs, it),
            Item::Fn(it) => {
                self.note_conditional(&it.attrs, it);
                is_const = it.sig.constness.is_some();
            }
            Item::Const(_) | Item::Static(_) => is_const = true,
            _ => {}
        }
        self.with_const(is_const, |rewriter| visit::visit_item(rewriter, item));
    }

    fn visit_impl_item(&mut self, item: &'ast syn::ImplItem) {
        let is_const = match item {
            syn::ImplItem::Fn(function) => {
                self.note_conditional(&function.attrs, function);
                function.sig.constness.is_some()
            }
            _ => true,
        };
        self.with_const(is_const, |rewriter| visit::visit_impl_item(rewriter, item));
    }

    fn visit_expr_block(&mut self, block: &'ast syn::ExprBlock) {
        self.note_conditional(&block.attrs, block);
        visit::visit_expr_block(self, block);
    }

    fn visit_meta(&mut self, meta: &'ast syn::Meta) {
        // These hold no code, though their words may be spelled like units.
        const WORDS_ONLY: [&str; 6] = ["cfg", "cfg_attr", "doc", "serde", "allow", "expect"];
        if let syn::Meta::List(list) = meta
            && !WORDS_ONLY.iter().any(|name| list.path.is_ident(name))
        {
            let outer = std::mem::replace(&mut self.is_template, true);
            fragments::visit_tokens(self, list.tokens.clone());
            self.is_template = outer;
        }
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        let path = Written::new(&call.path);
        if is_uoms_macro(call) {
            return self.leave(&path, Advice::Macro(path.last()));
        }
        // A macro's own name is in another namespace than the units, so `second!` is no unit.
        if path.segments.len() > 1 {
            self.refer(&path);
        }
        let is_template = self.is_template || fragments::is_template(call);
        let outer = std::mem::replace(&mut self.is_template, is_template);
        fragments::visit_macro(self, call);
        self.is_template = outer;
    }
}
