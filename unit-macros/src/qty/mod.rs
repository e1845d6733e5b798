//! `qty!`: Rust expressions in which a unit may follow a value.
//!
//! syn reads the Rust, and our code only finds the units. `qty!(2 * 5 km)` passes through four files:
//!
//! | file | what it does | what it leaves |
//! |---|---|---|
//! | [`mark`] | swaps each unit for a marker that Rust's grammar takes | `2 * 5 * 0qty_mark` |
//! | [`tree`] | has syn parse that, and joins each marker to its value | `2 * 0qty_mark(5)` |
//! | [`fold`] | works out exactly whatever is made of literals | 10 km |
//! | [`constant`] | writes that in base units | `literal(10000.0)` |
//!
//! [`emit`] writes the code for what cannot be folded, and [`factor`] that for the 2 of `x * 2`.
//! [`extent`] tells `mark` where a unit ends, with the help of [`scope`] for variables, of
//! [`spacing`] for spaces and of [`fragment`] for `macro_rules!`.
//! [`owned`] lets a literal be of the kind that its unit belongs to. [`walk`] finds the expressions in the rest of Rust.
//!
//! The other files only check. [`levels`] refuses arithmetic in decibels that has two readings,
//! [`gauges`] a difference of pressures as a reading, and [`depth`] input that is too deep.
//! [`released`] warns where code means what the same text does not.

mod constant;
mod depth;
mod emit;
mod extent;
mod factor;
mod fold;
mod fragment;
mod gauges;
mod levels;
mod mark;
mod owned;
mod released;
mod scope;
mod spacing;
mod tree;
mod walk;

pub(crate) use spacing::Doubt;

use crate::context::Context;
use crate::token::{self, Token};
use mark::{Marked, Reading};
use proc_macro2::{Span, TokenStream};
use syn::{Block, Error, Result};

pub(crate) fn expand(context: &Context, input: TokenStream) -> Result<TokenStream> {
    let tokens = token::read(input)?;
    let tokens = match &tokens[..] {
        [rest @ .., comma] if comma.text() == "," => rest,
        all => all,
    };
    if tokens.is_empty() {
        return Err(Error::new(Span::call_site(), "expected a quantity, such as `5 meters`"));
    }
    spacing::guard(context, tokens, rewrite(context, tokens))
}

fn rewrite(context: &Context, tokens: &[Token]) -> Result<TokenStream> {
    // Most calls are one literal, which needs no parser of expressions.
    if let Some(literal) = mark::lone_literal(context, tokens) {
        return owned::literal(context, fold::literal(context, &literal)?);
    }
    depth::check(tokens)?;
    let (mut marked, mut code) = parse(context, tokens)?;
    // A variable that the input itself binds can end a unit sooner, and only the tree shows those.
    if scope::find_variables(&mut code, &marked.marks) {
        (marked, code) = parse(context, tokens)?;
    }
    let units = tree::join_units(context, &mut code, &marked.marks)?;
    emit::code(context, &units, code)
}

/// In `a % { b }` and `a % <T>::B`, only the whole of the code shows that `%` is no percent sign.
fn parse<'a>(context: &Context, tokens: &'a [Token]) -> Result<(Marked<'a>, Block)> {
    let attempt = |reading| {
        let marked = mark::units(context, tokens, reading)?;
        tree::parse(marked.tokens.clone()).map(|code| (marked, code))
    };
    attempt(Reading::Percent).or_else(|error| attempt(Reading::Remainder).map_err(|_| error))
}
