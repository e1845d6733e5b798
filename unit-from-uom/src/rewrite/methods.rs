//! Method calls: `.get::<U>()` and its kin, `.powi(P2::new())`, and formatting.

use super::Rewriter;
use super::references::{Unit, only_type};
use crate::infer::Receiver;
use crate::notes::Advice;
use crate::scopes::paths::Written;
use crate::source::range;
use crate::uom::{self, Part, renames};
use std::ops::Range;
use syn::punctuated::Punctuated;
use syn::visit::Visit;
use syn::{Expr, ExprMethodCall, Token};

/// Our name for one of uom's functions that take a unit as a type.
pub fn with_unit(theirs: &syn::Ident) -> Option<String> {
    match theirs.to_string().as_str() {
        "new" => Some("of".to_owned()),
        "get" => Some("get".to_owned()),
        "round" | "floor" | "ceil" | "trunc" => Some(format!("{theirs}_to")),
        _ => None,
    }
}

/// From a method's name to the end of its call.
fn tail(call: &ExprMethodCall) -> Range<usize> {
    range(&call.method).start..call.paren_token.span.close().byte_range().end
}

impl Rewriter<'_> {
    /// Rewrites a call and what is in it, or else gives `None`.
    pub(super) fn method(&mut self, call: &ExprMethodCall) -> Option<()> {
        let receiver = match self.receivers.get(&range(&call.method).start).copied() {
            // A unit or an exponent of uom's in the call settles the doubt.
            Some(Receiver::MaybePlain) => Some(Receiver::Plain),
            known => known,
        };
        match call.method.to_string().as_str() {
            "powi" => self.power(call, receiver),
            "into_format_args" => self.display(call),
            "with" => self.display_with(call),
            "fract" => {
                let unit = self.unit_argument(call.turbofish.as_ref()?)?;
                self.leave(&unit.path, Advice::Fract);
                Some(())
            }
            "is_zero" => {
                self.keep_zero_trait(tail(call).start);
                None
            }
            "parse" => {
                let target = Written::of_type(only_type(call.turbofish.as_ref()?)?)?;
                if let Part::Quantity(..) = self.part(&target)? {
                    self.note(target.start(), Advice::Parsed);
                }
                None
            }
            _ => self.in_unit(call, receiver),
        }?;
        if call.method != "with" {
            self.visit_expr(&call.receiver);
        }
        Some(())
    }

    fn in_unit(&mut self, call: &ExprMethodCall, receiver: Option<Receiver>) -> Option<()> {
        let ours = with_unit(&call.method).filter(|_| call.args.is_empty())?;
        let unit = self.unit_argument(call.turbofish.as_ref()?)?;
        match receiver {
            Some(Receiver::Own) => return None,
            None if self.declarations.has_own_method_with_unit(&call.method) => return None,
            Some(Receiver::Plain) if ours == "get" && unit.theirs.name == "ratio" => {
                self.free(&unit.path);
                self.drop_member(&call.dot_token, tail(call).end);
                return Some(());
            }
            Some(Receiver::Plain) => self.note(tail(call).start, Advice::PlainFloat),
            _ => {}
        }
        let unit = self.unit_call(unit);
        self.replace_with_unit(tail(call), format!("{ours}({unit})"));
        Some(())
    }

    /// Takes out a field or a method call, from its dot to `end`.
    pub(super) fn drop_member(&mut self, dot: &Token![.], end: usize) {
        let before = &self.context.source.code[..range(dot).start];
        let last_line = before.trim_end().rsplit('\n').next().unwrap_or_default();
        // What follows must not end up inside a comment.
        let start = if last_line.contains("//") { before.len() } else { before.trim_end().len() };
        self.replace(start..end, "");
    }

    fn power(&mut self, call: &ExprMethodCall, receiver: Option<Receiver>) -> Option<()> {
        let Expr::Call(argument) = call.args.first()? else { return None };
        let Expr::Path(function) = &*argument.func else { return None };
        let owner = Written::owner(function)?;
        let meaning = self.meaning(&owner)?;
        let name =
            meaning.outside().last().filter(|_| meaning.outside().contains(&"typenum".into()));
        let power = uom::exponent(name?)?;
        self.free(&owner);
        let text = match receiver {
            Some(Receiver::Plain) => format!("powi({power})"),
            _ => format!("powi::<{power}>()"),
        };
        self.replace(tail(call), text);
        Some(())
    }

    /// `q.into_format_args(U, Abbreviation)`.
    fn display(&mut self, call: &ExprMethodCall) -> Option<()> {
        let unit = self.abbreviated(&call.args)?;
        let unit = self.unit_call(unit);
        self.replace_with_unit(tail(call), format!("display({unit})"));
        Some(())
    }

    /// `Q::format_args(U, Abbreviation).with(q)`.
    fn display_with(&mut self, call: &ExprMethodCall) -> Option<()> {
        let Expr::Call(format) = &*call.receiver else { return None };
        let Expr::Path(function) = &*format.func else { return None };
        function.path.segments.last().filter(|last| last.ident == "format_args")?;
        let owner = Written::owner(function)?;
        let Part::Quantity(..) = self.part(&owner)? else { return None };
        let quantity = call.args.first()?;
        let unit = self.abbreviated(&format.args)?;
        let unit = self.unit_call(unit);
        self.free(&owner);

        let is_operand = matches!(
            quantity,
            Expr::Path(_) | Expr::Field(_) | Expr::Index(_) | Expr::Call(_) | Expr::MethodCall(_)
        );
        let (open, close) = if is_operand { ("", "") } else { ("(", ")") };
        self.replace(range(format).start..range(quantity).start, open);
        self.visit_expr(quantity);
        let after = range(quantity).end..tail(call).end;
        self.replace_with_unit(after, format!("{close}.display({unit})"));
        Some(())
    }

    /// The unit of the arguments `U, Abbreviation`, as its symbol if we read that rightly.
    fn abbreviated(&mut self, arguments: &Punctuated<Expr, Token![,]>) -> Option<Unit> {
        let mut unit = self.unit(Written::of_expression(arguments.first()?)?)?;
        let style = Written::of_expression(arguments.last()?)?;
        self.meaning(&style)?.outside().last().filter(|name| *name == "Abbreviation")?;
        self.free(&style);
        // A unit prints as it is written, so `unit!(foot)` would print `foot`.
        if renames::is_same_unit(unit.theirs.symbol, &unit.ours) {
            unit.ours = format!("{:?}", unit.theirs.symbol);
        }
        self.note(unit.path.start(), Advice::Printed);
        Some(unit)
    }

    pub(super) fn keep_zero_trait(&mut self, offset: usize) {
        let Some(meaning) = self.zero_trait(offset) else { return };
        self.usage.leave(&meaning);
        if meaning.part().is_some() {
            self.note(offset, super::references::advice(&meaning));
        }
    }
}
