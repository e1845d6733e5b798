//! The whole number of `x * 2`, which is a float unless `x` is a count of steps.
//!
//! `generated/factor.rs` in `units` explains the form.

use crate::context::Context;
use crate::fault::Place;
use crate::token::{Number, quoted};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::{BinOp, Expr, ExprBinary};

/// Arithmetic on whole numbers that is written this short cannot overflow an `i128`.
const LONGEST: usize = 38;
/// The code for one factor holds that for the last, and the compiler's stack takes only so many. In
/// arithmetic that is deeper, a whole number is a float.
const DEEPEST: usize = 24;

/// The whole number that scales the other operand, as it is written.
pub(super) struct Factor {
    whole: Expr,
    pub is_first: bool,
}

impl Factor {
    pub fn of(both: &ExprBinary) -> Option<Self> {
        let (whole, is_first) = match both.op {
            BinOp::Mul(_) | BinOp::Div(_) if is_whole(&both.right) => (&*both.right, false),
            BinOp::Mul(_) if is_whole(&both.left) => (&*both.left, true),
            _ => return None,
        };
        let is_shallow = depth(&both.left).max(depth(&both.right)) <= DEEPEST;
        (is_shallow && quoted(whole).len() <= LONGEST)
            .then(|| Self { whole: whole.clone(), is_first })
    }

    /// The product or quotient, once its operands are code and the number is a float.
    pub fn code(self, context: &Context, both: &ExprBinary) -> TokenStream {
        let (Self { whole, is_first }, ExprBinary { left, op, right, .. }) = (self, both);
        let (value, float) = if is_first { (right, left) } else { (left, right) };
        let (span, end) = (Place::of(left).ours(), Place::from(Place::of(right).last).ours());
        let (first, second) = (Ident::new("__units", span), Ident::new("__factor", end));
        let (method, result) = match op {
            _ if is_first => (quote!(before), quote!(#second #op #first)),
            BinOp::Mul(_) => (quote!(times), quote!(#first #op #second)),
            _ => (quote!(over), quote!(#first #op #second)),
        };
        let units = context.units_at(span);
        // In a tuple, the user's brackets are not linted as needless.
        quote_spanned!(span=> (match (#value,) {
            (#first,) => {
                let #second = #units::__private::factor(&#first, (#float,).0).#method((#whole,).0);
                #result
            }
        }))
    }
}

fn is_whole(expr: &Expr) -> bool {
    match expr {
        Expr::Lit(literal) => Number::of(&literal.lit)
            .is_some_and(|number| number.is_whole() && number.unit.is_empty()),
        Expr::Paren(inner) => is_whole(&inner.expr),
        Expr::Unary(signed) => matches!(signed.op, syn::UnOp::Neg(_)) && is_whole(&signed.expr),
        Expr::Binary(ExprBinary {
            left,
            op: BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_),
            right,
            ..
        }) => is_whole(right) && is_whole(left),
        _ => false,
    }
}

fn depth(expr: &Expr) -> usize {
    match expr {
        Expr::Paren(inner) => depth(&inner.expr),
        Expr::Unary(signed) => depth(&signed.expr),
        Expr::Binary(both) => 1 + depth(&both.left).max(depth(&both.right)),
        _ => 0,
    }
}
