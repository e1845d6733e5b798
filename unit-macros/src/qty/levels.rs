//! Refusing arithmetic on levels that means one thing to the types and another to an engineer.
//!
//! Once it has a type, a level is its quantity. Only here is it still known to be written in dBm.

use super::fold::{Unit, signed_number};
use super::tree::Units;
use syn::{BinOp, Error, Expr, ExprBinary, ExprLit, ExprUnary, Lit, Result, UnOp};
use unit_core::{Registry, internal};

/// Checks the outermost operator of `expr`.
pub(super) fn check(registry: &Registry, units: &Units<'_>, expr: &Expr) -> Result<()> {
    let is_level = |expr| is_level(registry, units, expr);
    match expr {
        Expr::Unary(ExprUnary { op: op @ UnOp::Neg(_), expr, .. }) if is_level(expr) => {
            let message = "this `-` could be the sign of the level, or make the quantity negative; write the sign with the number, as in `-20 dBm`";
            Err(Error::new_spanned(op, message))
        }
        Expr::Binary(ExprBinary { left, op: op @ BinOp::Sub(_), right, .. })
            if is_level(right) && is_level(left) =>
        {
            let message = "one level less another could be the gain between them, or what is left; for the gain use `gain_over`, and for what is left give each a `qty!` of its own";
            Err(Error::new_spanned(op, message))
        }
        _ => Ok(()),
    }
}

/// Whether an expression is written as a level, perhaps scaled or with something added.
fn is_level(registry: &Registry, units: &Units<'_>, expr: &Expr) -> bool {
    let is_level = |expr| is_level(registry, units, expr);
    match (expr, units.split(expr)) {
        (_, Some((Unit::Literal(known), _))) => known.quantity.unit().is_level(),
        (_, Some((Unit::Applied(unit, _), _))) => unit.is_level(),
        (Expr::Lit(ExprLit { lit: Lit::Str(text), .. }), _) => {
            internal::literal(registry, &text.value()).is_ok_and(|it| it.unit().is_level())
        }
        (Expr::Paren(inner), _) => is_level(&inner.expr),
        (Expr::Binary(ExprBinary { left, op, right, .. }), _) => match op {
            BinOp::Add(_) => is_level(right) || is_level(left),
            BinOp::Sub(_) => is_level(left),
            BinOp::Mul(_) if signed_number(left).is_some() => is_level(right),
            BinOp::Mul(_) | BinOp::Div(_) => signed_number(right).is_some() && is_level(left),
            _ => false,
        },
        _ => false,
    }
}
