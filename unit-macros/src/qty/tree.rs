//! Parsing the marked code with syn, and joining each marker to the value that it belongs to.
//!
//! To syn a marker is one more factor: `-x * 0qty_mark`. Here it becomes a call with its value,
//! `0qty_mark(-x)`. A unit takes the operand before it, and `in` takes the whole sum before it.

use super::fold::{self, Unit};
use super::mark::{self, Form, MARKER, Mark};
use super::walk;
use crate::context::Context;
use crate::fault::Place;
use crate::token::{self, Number, quoted};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::mem;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::visit_mut::{visit_block_mut, visit_expr_mut};
use syn::{
    BinOp, Block, Error, Expr, ExprBinary, ExprCall, ExprTuple, Lit, Member, Result, Stmt, Token,
    UnOp,
};

/// Parses the input as an expression, a list of them, or statements. All come out as a block.
pub(super) fn parse(tokens: TokenStream) -> Result<Block> {
    let statements = Block::parse_within.parse2(tokens.clone());
    // As statements, `if a { b } else { c } * 2` would end at the brace.
    let is_cut_short = |statements: &[Stmt]| match statements {
        [Stmt::Expr(Expr::ForLoop(_) | Expr::While(_), _), ..] => false,
        [Stmt::Expr(_, None), next, ..] => {
            matches!(next.to_token_stream().into_iter().next(), Some(TokenTree::Punct(_)))
        }
        _ => false,
    };
    let stmts = match statements {
        Ok(statements) if !is_cut_short(&statements) => statements,
        other => match Punctuated::parse_separated_nonempty.parse2(tokens) {
            Ok(list) => vec![Stmt::Expr(tuple(list)?, None)],
            Err(_) => other?,
        },
    };
    Ok(Block { brace_token: Default::default(), stmts })
}

/// The one expression of a list, or else a tuple of them all.
fn tuple(mut elems: Punctuated<Expr, Token![,]>) -> Result<Expr> {
    let is_number = |token| match token {
        Some(TokenTree::Literal(literal)) => {
            Number::of(&Lit::new(literal)).is_some_and(|number| number.unit != MARKER)
        }
        _ => false,
    };
    let tokens = |expr: &Expr| expr.to_token_stream().into_iter();
    for (pair, next) in elems.pairs().zip(elems.iter().skip(1)) {
        // Rust would take `1,000 m` for a pair.
        if is_number(tokens(pair.value()).last()) && is_number(tokens(next).next()) {
            let message = "a number in code has no comma; write `1_000` to group digits, and `2.5` for a fraction";
            return Err(Error::new_spanned(pair.punct(), message));
        }
    }
    Ok(match elems.len() {
        1 => mem::replace(&mut elems[0], Expr::PLACEHOLDER),
        _ => Expr::Tuple(ExprTuple { attrs: Vec::new(), paren_token: Default::default(), elems }),
    })
}

/// Joins each marker in `code` to its value, and reads its unit. A marker's number is then its
/// index in the list that this gives.
pub(super) fn join_units<'a>(
    context: &Context,
    code: &mut Block,
    marks: &'a [Mark<'a>],
) -> Result<Units<'a>> {
    let units = Units { marks, read: marks.iter().map(|_| None).collect() };
    let mut joiner = Joiner { context, units };
    walk::expressions(|walker| visit_block_mut(walker, code), &mut |expr| joiner.expr(expr))?;
    Ok(joiner.units)
}

/// The unit behind each marker.
pub(super) struct Units<'a> {
    marks: &'a [Mark<'a>],
    read: Vec<Option<Unit>>,
}

impl Units<'_> {
    /// The unit and the value of an expression that is a marker with its value.
    pub fn split<'e>(&self, expr: &'e Expr) -> Option<(&Unit, &'e Expr)> {
        let Expr::Call(call) = expr else { return None };
        Some((self.read.get(mark::index(&call.func)?)?.as_ref()?, call.args.first()?))
    }

    /// Whether a unit is written in this arithmetic, which makes it arithmetic on floats.
    pub fn are_in(&self, expr: &Expr) -> bool {
        any_operand(expr, &|operand| self.split(operand).is_some())
    }

    /// Code with its units put back, for a message.
    fn written(&self, code: impl ToTokens) -> TokenStream {
        let (mut output, mut tokens) = (TokenStream::new(), code.into_token_stream().into_iter());
        while let Some(token) = tokens.next() {
            let marker = syn::parse2(token.clone().into()).ok().and_then(|expr| mark::index(&expr));
            match (marker.and_then(|index| self.marks.get(index)), token) {
                (Some(Mark { form, tokens: unit, .. }), _) => {
                    let Some(TokenTree::Group(value)) = tokens.next() else { continue };
                    let word = (*form == Form::ReadOut).then(|| quote!(in));
                    // A literal's first number is its value.
                    let unit = token::stream(&unit[usize::from(*form == Form::Literal)..]);
                    output.extend([self.written(value.stream()), quote!(#word #unit)]);
                }
                (None, TokenTree::Group(group)) => {
                    Group::new(group.delimiter(), self.written(group.stream()))
                        .to_tokens(&mut output);
                }
                (None, other) => output.extend([other]),
            }
        }
        output
    }
}

/// Whether some operand of this arithmetic passes a test.
pub(super) fn any_operand(expr: &Expr, test: &dyn Fn(&Expr) -> bool) -> bool {
    match expr {
        Expr::Paren(inner) => any_operand(&inner.expr, test),
        Expr::Unary(inner) => any_operand(&inner.expr, test),
        Expr::Reference(inner) => any_operand(&inner.expr, test),
        Expr::Binary(both) if is_arithmetic(both.op) => {
            any_operand(&both.right, test) || any_operand(&both.left, test)
        }
        operand => test(operand),
    }
}

pub(super) fn is_arithmetic(operator: BinOp) -> bool {
    is_sum(operator) || matches!(operator, BinOp::Mul(_) | BinOp::Div(_) | BinOp::Rem(_))
}

fn is_sum(operator: BinOp) -> bool {
    matches!(operator, BinOp::Add(_) | BinOp::Sub(_))
}

/// An operand of some arithmetic, and the operator before it. The first one's is not used.
type Operand = (BinOp, Expr);

struct Joiner<'a, 'c> {
    context: &'c Context,
    units: Units<'a>,
}

impl Joiner<'_, '_> {
    fn expr(&mut self, expr: &mut Expr) -> Result<()> {
        if let Expr::Binary(both) = expr
            && is_arithmetic(both.op)
        {
            let mut operands = Vec::new();
            flatten((both.op, mem::replace(expr, Expr::PLACEHOLDER)), &mut operands);
            return self.arithmetic(operands).map(|joined| *expr = joined);
        }
        walk::expressions(|walker| visit_expr_mut(walker, expr), &mut |inner| self.expr(inner))?;
        match expr {
            Expr::Binary(ExprBinary { left, op: op @ BinOp::BitXor(_), .. })
                if self.units.are_in(left) =>
            {
                Err(self.power_error(last_operand(left), op))
            }
            _ => Ok(()),
        }
    }

    fn arithmetic(&mut self, operands: Vec<Operand>) -> Result<Expr> {
        // `in` takes the operands from `sum_start` on: those after the last `in`, if there was one.
        let (mut done, mut sum_start): (Vec<Operand>, _) = (Vec::new(), 0);
        for (operator, mut operand) in operands {
            self.expr(&mut operand)?;
            let head = head(&mut operand);
            let marked = mark::index(head).and_then(|at| Some((at, self.units.marks.get(at)?)));
            let Some((index, mark)) = marked.filter(|_| !done.is_empty()) else {
                if let (BinOp::Mul(_), Some((_, value))) = (operator, done.last())
                    && is_starred_number(&operand)
                {
                    return Err(self.power_error(value, &operator));
                }
                done.push((operator, operand));
                continue;
            };
            let last = done.len() - 1;
            let taken = done.split_off(match mark.form {
                Form::ReadOut if sum_start == 0 => 0,
                Form::ReadOut => second_reading(&done, sum_start.min(last), mark.word)?,
                _ => last,
            });
            let (operator, value) = (taken[0].0, unflatten(taken));
            *head = self.join(index, mem::replace(head, Expr::PLACEHOLDER), value)?;
            done.push((operator, operand));
            if mark.form == Form::ReadOut {
                sum_start = done.len();
            }
        }
        Ok(unflatten(done))
    }

    /// `marker(value)`, with the marker's unit read.
    fn join(&mut self, index: usize, mut marker: Expr, value: Expr) -> Result<Expr> {
        let mark = &self.units.marks[index];
        let value = match value {
            // `&4 m` is a reference to a quantity.
            Expr::Reference(mut reference) if mark.form != Form::ReadOut => {
                *reference.expr = self.join(index, marker, *reference.expr)?;
                return Ok(Expr::Reference(reference));
            }
            Expr::Field(field) if matches!(&field.member, Member::Named(name) if name == "__block") => {
                *field.base
            }
            value => value,
        };
        let written = || quoted(self.units.written(&value));
        self.units.read[index] = Some(fold::read(self.context, mark, &value, &written)?);
        if let Expr::Lit(marker) = &mut marker {
            marker.lit.set_span(Place::of(&value).first);
        }
        let (func, args) = (Box::new(marker), Punctuated::from_iter([value]));
        let paren_token = syn::token::Paren(mark.tokens[mark.tokens.len() - 1].tree.span());
        Ok(Expr::Call(ExprCall { attrs: Vec::new(), func, paren_token, args }))
    }

    fn power_error(&self, value: &Expr, sign: &BinOp) -> Error {
        let value = quoted(self.units.written(value));
        let message = format!(
            "only a unit takes a power like this; write `{value}.powi::<2>()`, with your power"
        );
        Error::new_spanned(sign, message)
    }
}

/// Where the value starts that a second `in` reads out, given the first operand after the last `in`.
/// Taking several operands puts them in brackets, which must not change what their operators mean.
fn second_reading(operands: &[Operand], first: usize, word: Span) -> Result<usize> {
    let start = (first..operands.len()).find(|&at| is_sum(operands[at].0)).unwrap_or(first);
    let is_kept = |(operator, _): &Operand| match operands[start].0 {
        BinOp::Add(_) => true,
        BinOp::Sub(_) => !is_sum(*operator),
        BinOp::Mul(_) => !matches!(operator, BinOp::Rem(_)),
        _ => false,
    };
    let message = "it is not clear how much this second `in` reads out; put brackets round it and its value, as in `(a + b in m)`";
    operands[start + 1..]
        .iter()
        .all(is_kept)
        .then_some(start)
        .ok_or_else(|| Error::new(word, message))
}

/// Lists the operands of some arithmetic from left to right.
fn flatten((before, expr): Operand, operands: &mut Vec<Operand>) {
    match expr {
        Expr::Binary(both) if is_arithmetic(both.op) => {
            flatten((before, *both.left), operands);
            flatten((both.op, *both.right), operands);
        }
        operand => operands.push((before, operand)),
    }
}

/// The tree of a list of operands: the sum of its products.
fn unflatten(operands: Vec<Operand>) -> Expr {
    let binary = |(before, left): Operand, (op, right): Operand| {
        let (left, right) = (Box::new(left), Box::new(right));
        (before, Expr::Binary(ExprBinary { attrs: Vec::new(), left, op, right }))
    };
    let mut products: Vec<Operand> = Vec::new();
    for operand in operands {
        let next = match products.pop_if(|_| !is_sum(operand.0)) {
            Some(product) => binary(product, operand),
            None => operand,
        };
        products.push(next);
    }
    products.into_iter().reduce(binary).expect("arithmetic has an operand").1
}

/// What an operand starts with: the `x` of `x.abs()[0] as f32`.
fn head(operand: &mut Expr) -> &mut Expr {
    match operand {
        Expr::Await(outer) => head(&mut outer.base),
        Expr::Call(outer) => head(&mut outer.func),
        Expr::Cast(outer) => head(&mut outer.expr),
        Expr::Field(outer) => head(&mut outer.base),
        Expr::Index(outer) => head(&mut outer.expr),
        Expr::MethodCall(outer) => head(&mut outer.receiver),
        Expr::Try(outer) => head(&mut outer.expr),
        other => other,
    }
}

fn last_operand(expr: &Expr) -> &Expr {
    if let Expr::Binary(both) = expr { last_operand(&both.right) } else { expr }
}

/// Whether this is the `*2` of `x**2`, which Rust takes for a dereference.
fn is_starred_number(operand: &Expr) -> bool {
    matches!(operand, Expr::Unary(star)
        if matches!(star.op, UnOp::Deref(_)) && fold::signed_number(&star.expr).is_some())
}
