//! uom's public field `value`, where it is read, changed, or given in a struct literal.

use super::Rewriter;
use crate::infer::Receiver;
use crate::notes::Advice;
use crate::scopes::paths::Written;
use crate::source::fragments::PLACEHOLDER;
use crate::source::range;
use crate::uom::Part;
use std::ops::Range;
use syn::visit::Visit;
use syn::{Expr, ExprStruct, Member};

/// What the code around a field does with it.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Assign,
    /// `&x.value`, with the offset of the `&`.
    Borrow(usize),
    BorrowMut(usize),
    /// It calls a method that changes it, such as `add_assign`.
    Change,
}

fn is_named(member: &Member, name: &str) -> bool {
    matches!(member, Member::Named(ident) if ident == name)
}

impl Rewriter<'_> {
    /// Rewrites a quantity's `.value` and what is before it, or else gives `None`.
    pub(super) fn value(&mut self, expression: &Expr, access: Access) -> Option<()> {
        let field = match (expression, access) {
            (Expr::Field(field), _) => field,
            (Expr::Paren(inner), Access::Assign | Access::BorrowMut(_) | Access::Change) => {
                return self.value(&inner.expr, Access::Assign);
            }
            _ => return None,
        };
        let name = Some(range(&field.member)).filter(|_| is_named(&field.member, "value"))?;
        match self.receivers.get(&name.start) {
            Some(Receiver::Quantity) => self.base_number(range(field).start, name, access),
            Some(Receiver::Plain) => self.drop_member(&field.dot_token, name.end),
            Some(Receiver::Own) => return None,
            None | Some(Receiver::MaybePlain) if access == Access::Read => {
                self.note(name.start, Advice::UnknownValue);
                return None;
            }
            // The walk comes to the field again, as one that is read.
            None | Some(Receiver::MaybePlain) => return None,
        }
        self.visit_expr(&field.base);
        Some(())
    }

    fn base_number(&mut self, start: usize, name: Range<usize>, access: Access) {
        let code = &self.context.source.code;
        // A `*` straight after a `/` would open a comment.
        let needs_brackets =
            code[name.end..].trim_start().starts_with('.') || code[..start].ends_with('/');
        let (before, after) = match access {
            Access::Read if self.lent.contains(&name.start) => ("*", "as_base_mut()"),
            // `into_base` is no `const fn`.
            Access::Read if self.is_const && needs_brackets => ("(*", "as_base())"),
            Access::Read if self.is_const => ("*", "as_base()"),
            Access::Read => ("", "into_base()"),
            Access::Assign => ("*", "as_base_mut()"),
            Access::Borrow(_) => ("", "as_base()"),
            Access::BorrowMut(_) | Access::Change => ("", "as_base_mut()"),
        };
        match access {
            Access::Borrow(ampersand) | Access::BorrowMut(ampersand) => {
                self.replace(ampersand..start, "");
            }
            _ if before.is_empty() => {}
            _ => self.insert(start, before),
        }
        self.replace(name, after);
    }

    /// `Q { dimension: PhantomData, units: PhantomData, value: x }` becomes `Q::from_base(x)`.
    pub(super) fn struct_literal(&mut self, literal: &ExprStruct) -> Option<()> {
        let field = |name| literal.fields.iter().find(|field| is_named(&field.member, name));
        let (markers, value) = ([field("dimension")?, field("units")?], &field("value")?.expr);
        let markers = markers.map(|marker| Written::of_expression(&marker.expr));
        let [Some(dimension), Some(units)] = markers else { return None };
        if literal.fields.len() != 3 || dimension.last() != "PhantomData" {
            return None;
        }

        let path = Written::new(&literal.path);
        let meaning = self.meaning(&path);
        let mut head = range(&literal.path).end..range(value).start;
        let mut text = "::from_base(".to_owned();
        match meaning.as_ref().map(|meaning| (meaning.part(), meaning.is_alias)) {
            Some((Some(Part::Quantity(..)), _) | (Some(Part::Generic), true)) => self.refer(&path),
            Some((Some(Part::Generic), false)) => {
                self.free(&path);
                head.start = path.start();
                text = format!("{}::Quantity{text}", self.context.units(head.start));
            }
            _ if path.last().starts_with(PLACEHOLDER) => {
                self.insert(path.start(), "<");
                text.insert(0, '>');
            }
            _ => return None,
        }
        let tail = range(value).end..range(literal).end;
        // A comment among the fields would be lost with them.
        for dropped in [&head, &tail] {
            let comments = self.context.source.comments(dropped.clone());
            text.extend(
                comments.map(|comment| comment + &self.context.source.new_line(tail.start)),
            );
        }
        self.free(&dimension);
        self.free(&units);
        self.replace(head, text);
        self.visit_expr(value);
        self.replace(tail, ")");
        Some(())
    }
}
