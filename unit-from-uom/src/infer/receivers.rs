//! Works out what stands before the dot of a field or a method, from the variables in sight.

use super::declarations::{Declarations, holds_quantity};
use crate::scopes::paths::Written;
use crate::scopes::{Scopes, Target};
use crate::source::{Source, fragments, range};
use crate::uom::Part;
use std::collections::BTreeMap;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Member, Pat};

/// Methods that give a quantity from a quantity, or lead into a container of them.
const KEEPING: &str = "abs min max sqrt cbrt recip powi hypot mul_add floor ceil round trunc atan2 \
    asin acos atan clone cloned copied unwrap unwrap_or unwrap_or_default expect as_ref as_mut \
    iter iter_mut into_iter rev skip take filter first last next";

/// Methods that hand their closure the quantities in a container.
const WITH_CLOSURE: &str = "map for_each filter filter_map any all and_then is_some_and";

/// Methods that give a quantity in uom, and a plain float here.
const PLAIN: &str = "sin cos tan sinh cosh tanh exp ln log2 log10 signum";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Receiver {
    Quantity,
    /// A quantity in uom that is a plain float here, such as a sine.
    Plain,
    /// The sine or the like of something that may be no quantity, and may have a `value` of its own.
    MaybePlain,
    /// One of the project's own types.
    Own,
}

/// The receivers that are known, by the offset of the name after the dot.
pub fn receivers(
    (index, source): (usize, &Source),
    scopes: &Scopes,
    declarations: &Declarations,
) -> BTreeMap<usize, Receiver> {
    let (variables, found) = (Vec::new(), BTreeMap::new());
    let mut walk = Walk { index, scopes, declarations, variables, found };
    source.visit(&mut walk);
    walk.found
}

struct Walk<'a> {
    index: usize,
    scopes: &'a Scopes,
    declarations: &'a Declarations,
    /// The variables in sight, with the newest last.
    variables: Vec<(String, Option<Receiver>)>,
    found: BTreeMap<usize, Receiver>,
}

fn is_among(names: &str, name: &syn::Ident) -> bool {
    names.split(' ').any(|listed| name == listed)
}

impl Walk<'_> {
    fn of(&self, expression: &Expr) -> Option<Receiver> {
        match expression {
            Expr::Paren(inner) => self.of(&inner.expr),
            Expr::Unary(inner) => self.of(&inner.expr),
            Expr::Reference(inner) => self.of(&inner.expr),
            Expr::Try(inner) => self.of(&inner.expr),
            Expr::Index(inner) => self.of(&inner.expr).filter(|&it| it == Receiver::Quantity),
            Expr::Call(call) => self.of(&call.func),
            Expr::Binary(binary) => self.of_arithmetic(binary),
            Expr::Path(path) => self.of_path(path),
            Expr::Field(syn::ExprField { member: Member::Named(name), .. }) => {
                self.declarations.is_quantity_field(name).then_some(Receiver::Quantity)
            }
            Expr::MethodCall(call) if is_among(PLAIN, &call.method) => {
                match self.of(&call.receiver) {
                    Some(Receiver::Quantity | Receiver::Plain) => Some(Receiver::Plain),
                    Some(Receiver::Own) => None,
                    Some(Receiver::MaybePlain) | None => Some(Receiver::MaybePlain),
                }
            }
            Expr::MethodCall(call) if is_among(KEEPING, &call.method) => {
                self.of(&call.receiver).filter(|&it| it != Receiver::Own)
            }
            Expr::MethodCall(call) => {
                self.declarations.gives_quantity(&call.method).then_some(Receiver::Quantity)
            }
            _ => None,
        }
    }

    fn of_arithmetic(&self, binary: &syn::ExprBinary) -> Option<Receiver> {
        use BinOp::{Add, Div, Mul, Rem, Sub};
        if !matches!(binary.op, Add(_) | Sub(_) | Mul(_) | Div(_) | Rem(_)) {
            return None;
        }
        let sides = [&*binary.left, &*binary.right];
        let known: Vec<_> =
            sides.iter().filter(|side| !matches!(side, Expr::Lit(_))).map(|s| self.of(s)).collect();
        if known.contains(&Some(Receiver::Quantity)) && !known.contains(&Some(Receiver::Own)) {
            return Some(Receiver::Quantity);
        }
        let is_plain = |it: &_| matches!(it, Some(Receiver::Plain | Receiver::MaybePlain));
        if known.is_empty() || !known.iter().all(is_plain) {
            return None;
        }
        let is_in_doubt = known.contains(&Some(Receiver::MaybePlain));
        Some(if is_in_doubt { Receiver::MaybePlain } else { Receiver::Plain })
    }

    fn of_path(&self, path: &syn::ExprPath) -> Option<Receiver> {
        let name = &path.path.segments.last()?.ident;
        match Written::owner(path) {
            Some(owner) => {
                let part = self.scopes.meaning(self.index, &owner).and_then(|it| it.part());
                if matches!(part, Some(Part::Quantity(..))) {
                    return Some(Receiver::Quantity);
                }
            }
            None => {
                if let Some((_, known)) = self.variables.iter().rfind(|(other, _)| name == other) {
                    return *known;
                }
            }
        }
        self.declarations.gives_quantity(name).then_some(Receiver::Quantity)
    }

    fn of_type(&self, ty: &syn::Type) -> Option<Receiver> {
        if let syn::Type::Reference(reference) = ty {
            return self.of_type(&reference.elem);
        }
        if holds_quantity(self.scopes, self.index, ty) {
            return Some(Receiver::Quantity);
        }
        let meaning = self.scopes.meaning(self.index, &Written::of_type(ty)?)?;
        (meaning.target == Target::Own).then_some(Receiver::Own)
    }

    /// Brings a pattern's variables into sight. Those that we cannot follow come in as unknown.
    fn bind(&mut self, pattern: &Pat, value: Option<Receiver>) {
        match pattern {
            Pat::Ident(name) => self.variables.push((name.ident.to_string(), value)),
            Pat::Type(typed) => self.bind(&typed.pat, self.of_type(&typed.ty)),
            Pat::Reference(inner) => self.bind(&inner.pat, value),
            Pat::TupleStruct(inner) if inner.path.is_ident("Some") || inner.path.is_ident("Ok") => {
                inner.elems.iter().for_each(|inner| self.bind(inner, value));
            }
            _ => visit::visit_pat(self, pattern),
        }
    }

    fn within(&mut self, walk: impl FnOnce(&mut Self)) {
        let outer = self.variables.len();
        walk(self);
        self.variables.truncate(outer);
    }

    fn closure(&mut self, closure: &syn::ExprClosure, argument: Option<Receiver>) {
        self.within(|walk| {
            closure.inputs.iter().for_each(|input| walk.bind(input, argument));
            walk.visit_expr(&closure.body);
        });
    }
}

impl<'ast> Visit<'ast> for Walk<'_> {
    fn visit_expr_field(&mut self, field: &'ast syn::ExprField) {
        if matches!(&field.member, Member::Named(name) if name == "value") {
            let known = self.of(&field.base);
            self.found.extend(known.map(|known| (range(&field.member).start, known)));
        }
        self.visit_expr(&field.base);
    }

    fn visit_expr_method_call(&mut self, call: &'ast syn::ExprMethodCall) {
        let known = self.of(&call.receiver);
        self.found.extend(known.map(|known| (range(&call.method).start, known)));
        self.visit_expr(&call.receiver);
        let passed = known.filter(|&it| it == Receiver::Quantity);
        for argument in &call.args {
            match argument {
                Expr::Closure(closure) if is_among(WITH_CLOSURE, &call.method) => {
                    self.closure(closure, passed);
                }
                _ => self.visit_expr(argument),
            }
        }
    }

    fn visit_expr_closure(&mut self, closure: &'ast syn::ExprClosure) {
        self.closure(closure, None);
    }

    fn visit_local(&mut self, local: &'ast syn::Local) {
        local.init.iter().for_each(|init| self.visit_local_init(init));
        self.bind(&local.pat, local.init.as_ref().and_then(|init| self.of(&init.expr)));
    }

    fn visit_expr_let(&mut self, test: &'ast syn::ExprLet) {
        self.visit_expr(&test.expr);
        self.bind(&test.pat, self.of(&test.expr));
    }

    fn visit_expr_if(&mut self, choice: &'ast syn::ExprIf) {
        self.within(|walk| {
            walk.visit_expr(&choice.cond);
            walk.visit_block(&choice.then_branch);
        });
        choice.else_branch.iter().for_each(|(_, otherwise)| self.visit_expr(otherwise));
    }

    fn visit_expr_while(&mut self, repeat: &'ast syn::ExprWhile) {
        self.within(|walk| visit::visit_expr_while(walk, repeat));
    }

    fn visit_expr_for_loop(&mut self, repeat: &'ast syn::ExprForLoop) {
        self.visit_expr(&repeat.expr);
        self.within(|walk| {
            walk.bind(&repeat.pat, walk.of(&repeat.expr).filter(|&it| it == Receiver::Quantity));
            walk.visit_block(&repeat.body);
        });
    }

    fn visit_arm(&mut self, arm: &'ast syn::Arm) {
        self.within(|walk| visit::visit_arm(walk, arm));
    }

    fn visit_block(&mut self, block: &'ast syn::Block) {
        self.within(|walk| visit::visit_block(walk, block));
    }

    fn visit_pat_ident(&mut self, pattern: &'ast syn::PatIdent) {
        self.variables.push((pattern.ident.to_string(), None));
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_pat_type(&mut self, parameter: &'ast syn::PatType) {
        self.bind(&parameter.pat, self.of_type(&parameter.ty));
    }

    fn visit_item(&mut self, item: &'ast syn::Item) {
        self.within(|walk| {
            if let syn::Item::Impl(block) = item {
                walk.variables.push(("self".to_owned(), walk.of_type(&block.self_ty)));
            }
            visit::visit_item(walk, item);
        });
    }

    fn visit_impl_item(&mut self, item: &'ast syn::ImplItem) {
        self.within(|walk| visit::visit_impl_item(walk, item));
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        self.within(|walk| fragments::visit_macro(walk, call));
    }
}
