//! Rewriting the tree as ordinary Rust: constants for what folds, and calls for the other units.

use super::constant::{self, Inference, Numbers, Rounded, constant};
use super::factor::Factor;
use super::fold::{self, Folded, Known, Unit};
use super::tree::{self, Units, is_arithmetic};
use super::walk::{self, Walker};
use super::{gauges, levels};
use crate::context::Context;
use crate::fault::Place;
use crate::token::{self, Number};
use crate::{float, unit};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::mem;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Expr, ExprBinary, ExprLit, Lit, Result, Stmt};
use unit_core::DynUnit;

/// What surrounds an expression.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Ordinary Rust, where `2` is an integer and `"2 m"` a string.
    Plain,
    /// The value of the macro, or of a block or branch that is. Arithmetic here is on floats, but a
    /// number or string alone stays as it is.
    Result,
    /// Arithmetic on quantities and floats.
    Operand,
}

/// The expansion of the whole input.
pub(super) fn code(context: &Context, units: &Units<'_>, mut code: Block) -> Result<TokenStream> {
    let mut emitter = Emitter { context, units };
    if let [Stmt::Expr(only, None)] = &code.stmts[..]
        && let Some(known) = emitter.fold(only)?
    {
        return constant::alone(context, known);
    }
    emitter.block(&mut code, Position::Result)?;
    Ok(match &code.stmts[..] {
        [Stmt::Expr(only, None)] => quote_spanned!(Span::mixed_site()=> (#only)),
        statements => quote_spanned!(Span::mixed_site()=> { #(#statements)* }),
    })
}

struct Emitter<'a> {
    context: &'a Context,
    units: &'a Units<'a>,
}

impl Emitter<'_> {
    /// Goes through ordinary Rust, in search of units.
    fn plain(&mut self, start: impl FnOnce(&mut Walker<'_>)) -> Result<()> {
        walk::expressions(start, &mut |expr| self.expr(expr, Position::Plain))
    }

    fn fold(&self, expr: &Expr) -> Result<Option<Known>> {
        fold::value(self.context, self.units, expr)
    }

    /// The value of `expr`, if it folds to more than the plain numbers written in it.
    fn fold_quantity(&self, expr: &Expr) -> Result<Option<Known>> {
        Ok(self.fold(expr)?.filter(|known| known.kind != Folded::Number))
    }

    fn expr(&mut self, expr: &mut Expr, mut position: Position) -> Result<()> {
        let has_unit = self.units.are_in(expr);
        if has_unit && position == Position::Plain {
            position = Position::Result;
        } else if !has_unit && tree::any_operand(expr, &is_cast_to_integer) {
            position = Position::Plain;
        }
        let is_operand = position == Position::Operand;
        let operands = if position == Position::Plain { position } else { Position::Operand };
        // In arithmetic a string is a quantity too.
        let is_chain = matches!(expr, Expr::Binary(both) if is_arithmetic(both.op));
        if (has_unit || is_operand || (is_chain && position == Position::Result))
            && let Some(known) = self.fold_quantity(expr)?
        {
            *expr =
                Expr::Verbatim(constant(self.context, &known, !is_operand, Inference::Expected)?);
            return Ok(());
        }
        levels::check(&self.context.registry, self.units, expr)?;
        gauges::check(self.context, self.units, expr)?;
        if let Some(code) = self.with_unit(expr, position)? {
            *expr = Expr::Verbatim(code);
            return Ok(());
        }
        match expr {
            Expr::Lit(ExprLit { lit: literal @ Lit::Int(_), .. }) if is_operand => {
                if let Some(number) = Number::of(literal).filter(Number::is_whole) {
                    let span = Place::from(literal.span()).ours();
                    *expr = Expr::Verbatim(float::literal(&format!("{}.0", number.digits), span));
                }
            }
            Expr::Unary(signed) if matches!(*signed.expr, Expr::Lit(_)) && !is_operand => {}
            Expr::Unary(signed) => self.expr(&mut signed.expr, operands)?,
            Expr::Reference(borrow) if matches!(*borrow.expr, Expr::Lit(_)) && !is_operand => {}
            Expr::Reference(borrow) => self.expr(&mut borrow.expr, operands)?,
            Expr::Binary(both) if is_chain => {
                let factor = self.factor(both, operands)?;
                self.arithmetic(both, operands)?;
                if let Some(factor) = factor {
                    *expr = Expr::Verbatim(factor.code(self.context, both));
                }
            }
            Expr::Binary(both) if is_comparison(both.op) => self.comparison(both)?,
            // Our code has brackets of its own, beside which the user's would be linted as needless.
            Expr::Paren(inner) if self.units.split(&inner.expr).is_some() => {
                *expr = mem::replace(&mut inner.expr, Expr::PLACEHOLDER);
                self.expr(expr, position)?;
            }
            // The last expression of a block or a branch stands where the whole does.
            Expr::Paren(inner) => self.expr(&mut inner.expr, position)?,
            Expr::Block(inner) if inner.label.is_none() => {
                self.block(&mut inner.block, position)?
            }
            Expr::Const(inner) => self.block(&mut inner.block, position)?,
            Expr::Unsafe(inner) => self.block(&mut inner.block, position)?,
            Expr::If(branch) => {
                self.expr(&mut branch.cond, Position::Plain)?;
                self.block(&mut branch.then_branch, position)?;
                if let Some((_, other)) = &mut branch.else_branch {
                    self.expr(other, position)?;
                }
            }
            Expr::Match(choice) => {
                self.expr(&mut choice.expr, Position::Plain)?;
                for arm in &mut choice.arms {
                    self.plain(|walker| walker.visit_pat_mut(&mut arm.pat))?;
                    self.expr(&mut arm.body, position)?;
                }
            }
            _ => self.plain(|walker| visit_mut::visit_expr_mut(walker, expr))?,
        }
        Ok(())
    }

    fn block(&mut self, block: &mut Block, position: Position) -> Result<()> {
        let Some((last, before)) = block.stmts.split_last_mut() else { return Ok(()) };
        self.plain(|walker| before.iter_mut().for_each(|other| walker.visit_stmt_mut(other)))?;
        match last {
            Stmt::Expr(value, None) => self.expr(value, position),
            other => self.plain(|walker| walker.visit_stmt_mut(other)),
        }
    }

    /// The whole number of `x * 2`, unless `x` is written as a float and so is no count of steps.
    fn factor(&self, both: &ExprBinary, position: Position) -> Result<Option<Factor>> {
        let Some(factor) = Factor::of(both).filter(|_| position != Position::Plain) else {
            return Ok(None);
        };
        let value = if factor.is_first { &both.right } else { &both.left };
        let is_float = self.units.split(value).is_some() || self.fold(value)?.is_some();
        Ok((!is_float).then_some(factor))
    }

    /// A literal on the left takes its float from what it meets on the right.
    fn arithmetic(&mut self, both: &mut ExprBinary, position: Position) -> Result<()> {
        let known =
            if position == Position::Plain { None } else { self.fold_quantity(&both.left)? };
        let Some(known) = known else {
            self.expr(&mut both.left, position)?;
            return self.expr(&mut both.right, position);
        };
        *both.left = Expr::Verbatim(constant(self.context, &known, false, Inference::Open)?);
        let right = &mut *both.right;
        let (has_unit, span) = (self.units.are_in(right), Place::of(&*right).ours());
        self.expr(right, position)?;
        if !has_unit {
            let units = self.context.units_at(span);
            // In a tuple, the user's brackets are not linted as needless.
            *right = Expr::Verbatim(quote_spanned!(span=> (match (#right,) {
                (__units,) => { #units::__private::probe(&__units).settle(); __units }
            })));
        }
        Ok(())
    }

    /// A literal takes its float from what it is compared with, and the 50 of `speed in km/h > 50`
    /// is a float.
    fn comparison(&mut self, both: &mut ExprBinary) -> Result<()> {
        let beside =
            |other| if self.reads_out(other) { Position::Operand } else { Position::Plain };
        let (left, right) = (beside(&both.right), beside(&both.left));
        match if self.units.are_in(&both.left) { self.fold(&both.left)? } else { None } {
            Some(known) => {
                *both.left =
                    Expr::Verbatim(constant(self.context, &known, false, Inference::Open)?);
            }
            None => self.expr(&mut both.left, left)?,
        }
        self.expr(&mut both.right, right)
    }

    /// Whether `in` is written in this arithmetic.
    fn reads_out(&self, expr: &Expr) -> bool {
        tree::any_operand(expr, &|it| matches!(self.units.split(it), Some((Unit::ReadOut(..), _))))
    }

    /// The code for `value unit` or `value in unit`, if `expr` is one of them.
    fn with_unit(&mut self, expr: &Expr, position: Position) -> Result<Option<TokenStream>> {
        let (unit, value, is_read_out) = match self.units.split(expr) {
            Some((Unit::Applied(unit, place), value)) => ((unit, *place), value, false),
            Some((Unit::ReadOut(unit, place), value)) => ((unit, *place), value, true),
            _ => return Ok(None),
        };
        if !is_read_out && let Some(array) = self.literal_array(value, unit)? {
            return Ok(Some(array));
        }
        let span = Place::of(value).ours();
        let (units, value) = (self.context.units_at(span), self.argument(value.clone())?);
        let write = if is_read_out { unit::adapting } else { unit::value };
        let unit = write(self.context, unit.0, unit.1)?;
        if is_read_out {
            return Ok(Some(quote_spanned!(span=> #units::__private::read_out(&(#value), #unit))));
        }
        let method = if position == Position::Operand { "__operand" } else { "__alone" };
        let method = Ident::new(method, span);
        // The value stays outside the labelled block, where a `break` in it would not be allowed.
        Ok(Some(quote_spanned!(span=> (match (#value) {
            __units => '__applied: {
                let __how = #unit.#method(&__units);
                if false { break '__applied __how.result() }
                #units::__private::probe(&__units).apply(__how, __units)
            }
        }))))
    }

    /// A value as an argument, where the brackets that the user needed would raise a lint.
    fn argument(&mut self, mut value: Expr) -> Result<Expr> {
        match &mut value {
            Expr::Paren(inner) => {
                return self.argument(mem::replace(&mut inner.expr, Expr::PLACEHOLDER));
            }
            Expr::Array(array) => {
                array
                    .elems
                    .iter_mut()
                    .try_for_each(|element| self.expr(element, Position::Operand))?;
            }
            Expr::Repeat(array) => {
                self.expr(&mut array.expr, Position::Operand)?;
                self.expr(&mut array.len, Position::Plain)?;
            }
            other => self.expr(other, Position::Operand)?,
        }
        Ok(value)
    }

    /// `[5, 7] m` or `[0; 3] m`, as a constant.
    fn literal_array(
        &mut self,
        value: &Expr,
        (unit, place): (&DynUnit, Place),
    ) -> Result<Option<TokenStream>> {
        let (elements, mut length) = match value {
            Expr::Array(array) if !array.elems.is_empty() => (array.elems.iter().collect(), None),
            Expr::Repeat(array) => (vec![&*array.expr], Some((*array.len).clone())),
            _ => return Ok(None),
        };
        let (mut values, mut width) = (Vec::new(), None);
        for element in elements {
            let Some(known) = self.fold(element)?.filter(Known::is_number) else { return Ok(None) };
            width = width.or(known.width);
            values.push(Rounded::base(&fold::apply(&known, unit, place)?)?);
        }
        length.iter_mut().try_for_each(|length| self.expr(length, Position::Plain))?;
        let (length, place) = (length.map(|length| quote!(; #length)), Place::of(value).to(place));
        let arrange = |numbers| quote_spanned!(place.ours()=> [#numbers #length]);
        let numbers = Numbers { values: &values, arrange: &arrange, width, place };
        numbers.quantity(self.context, unit, Inference::Expected).map(Some)
    }
}

fn is_cast_to_integer(expr: &Expr) -> bool {
    matches!(expr, Expr::Cast(cast) if token::is_integer_type(&cast.ty))
}

fn is_comparison(operator: BinOp) -> bool {
    use BinOp::{Eq, Ge, Gt, Le, Lt, Ne};
    matches!(operator, Eq(_) | Ne(_) | Lt(_) | Le(_) | Gt(_) | Ge(_))
}
