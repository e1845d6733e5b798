//! `qty!`: Rust expressions in which a unit may follow a value.
//!
//! The input is not Rust, so no Rust parser reads it. [`parse`] picks out only values and the
//! arithmetic between them, and passes every other token through for the compiler to judge.
//! [`extent`] finds where a unit ends, [`fold`] works out what is all literals, and [`emit`] writes
//! the result.

mod constant;
mod emit;
mod extent;
mod fold;
mod locals;
mod parse;
mod primary;
mod rounded;
mod syntax;

use crate::context::Context;
use crate::fault::{Fault, Place, Result};
use crate::literal::{Number, Width};
use crate::tokens;
use proc_macro::{Delimiter, Punct, Span, TokenStream, TokenTree};
use unit_core::{DynQuantity, DynUnit};

pub(crate) fn expand(context: &Context, input: &[TokenTree]) -> Result<TokenStream> {
    let input = if tokens::is_punct(input.last(), ',') { &input[..input.len() - 1] } else { input };
    if input.is_empty() {
        return Err(Fault::new(Span::call_site(), "expected a quantity, such as `5 meters`"));
    }
    // Rust would take `1,000 m` for a pair.
    if let Some([_, comma, _]) = input.windows(3).find(|three| {
        Number::of(three.first()).is_some()
            && tokens::is_punct(three.get(1), ',')
            && Number::of(three.last()).is_some()
    }) {
        let message = "a number in code has no comma; write `1_000` to group digits, and `2.5` for a fraction";
        return Err(Fault::new(comma.span(), message));
    }
    emit::whole(context, &parse::whole(context, input)?)
}

enum Item {
    Token(TokenTree),
    /// Brackets that are part of the syntax around them: arguments, an index, a body.
    Brackets(Group),
    Expr(Expr),
}

struct Group {
    delimiter: Delimiter,
    span: Span,
    items: Vec<Item>,
}

struct Expr {
    form: Form,
    place: Place,
}

enum Form {
    Number(Number, TokenTree),
    /// A string. It is a quantity only where arithmetic makes it one.
    Text(TokenTree),
    /// A number with its unit.
    Literal(Box<DynQuantity>, Option<Width>),
    /// Parentheses, an array or a block.
    Group(Group),
    /// A path, call, field, cast, struct, `if`, `match` or loop.
    Other(Vec<Item>),
    Prefix(Punct, Box<Expr>),
    /// Factors joined by `*`, `/` and `%`.
    Product(Chain),
    /// Terms joined by `+` and `-`.
    Sum(Chain),
    /// `value unit`.
    Applied(Box<Expr>, Box<UnitText>),
    /// `value in unit`.
    ReadOut(Box<Expr>, Box<UnitText>),
}

/// Two or more operands, and one operator fewer.
struct Chain {
    operands: Vec<Expr>,
    operators: Vec<Punct>,
}

struct UnitText {
    unit: DynUnit,
    place: Place,
}

impl Group {
    /// What is inside, if it is one expression in parentheses.
    fn only(&self) -> Option<&Expr> {
        match (&self.items[..], self.delimiter) {
            ([Item::Expr(only)], Delimiter::Parenthesis | Delimiter::None) => Some(only),
            _ => None,
        }
    }
}

impl Expr {
    /// Whether a unit is written in this arithmetic, which makes it arithmetic on floats.
    fn has_unit(&self) -> bool {
        match &self.form {
            Form::Literal(..) | Form::Applied(..) | Form::ReadOut(..) => true,
            Form::Number(..) | Form::Text(_) | Form::Other(_) => false,
            Form::Group(group) => group.only().is_some_and(Self::has_unit),
            Form::Prefix(_, operand) => operand.has_unit(),
            Form::Product(chain) | Form::Sum(chain) => chain.operands.iter().any(Self::has_unit),
        }
    }
}
