//! Warning of code that has to keep a meaning which the same text does not have.
//!
//! A program that compiled must keep its values, so these cannot be errors. Each warning gives a
//! spelling for either meaning.

use super::{fragment, spacing};
use crate::context::Context;
use crate::phrase::Phrase;
use crate::token::{Token, text};
use proc_macro2::Span;
use unit_core::{DynQuantity, Error, internal};

/// Reads the text of a literal. Code takes some that run-time text refuses, such as `240/120 V`.
pub(super) fn read(context: &Context, text: &str, span: Span) -> Result<DynQuantity, Error> {
    let refusal = match context.registry.quantity(text) {
        Err(refusal) => refusal,
        quantity => return quantity,
    };
    let quantity = internal::literal(&context.registry, text)?;
    let text = internal::Escaped(text.trim()).to_string();
    let (number, unit) = text.split_once(' ').unwrap_or((&text, ""));
    let advice = match number.split_once('/') {
        Some((above, below)) => format!(
            "write `({number}) {unit}` for the fraction, or `{above} {unit}` and `{below} {unit}` for two values"
        ),
        None => format!("write `{quantity}` if that is meant"),
    };
    let reason = refusal.message();
    context.warn(
        span,
        format!("`{text}` is `{quantity}` here, but is refused as text: {reason}; {advice}"),
    );
    Ok(quantity)
}

/// Warns if the `/` or `-` before a literal is an operator here, but part of one number as text:
/// `1.5/2 %` and `1-1/2 %`. `tokens` are all those of the list, up to the end of the literal.
pub(super) fn check_split_number(context: &Context, tokens: &[Token], literal: usize) {
    let Some(start) = literal.checked_sub(2) else { return };
    let [first, operator, second, ..] = &tokens[start..] else { return };
    // The first number may be an exponent, a field or a divisor, and an `$a:expr` is a value apart.
    let is_taken =
        start.checked_sub(1).is_some_and(|at| ["^", ".", "/"].contains(&text(tokens, at)));
    let has_expression = || fragment::is_expression(first) || fragment::is_expression(second);
    let Some(number) = first.number().filter(|number| number.unit.is_empty()) else { return };
    if is_taken || !["/", "-"].contains(&operator.text()) || has_expression() {
        return;
    }
    let whole = Phrase::new("", &tokens[start..]).text;
    let Ok(as_text) = context.registry.quantity(&whole) else { return };
    // With spaces, `1 / 3 s` is plainly a division, and its type shows that. `1 / 2 dozen` has the
    // same type either way.
    let is_tight = spacing::touch(&tokens[start..=literal]) == Some(true);
    let is_division = operator.text() == "/";
    if !(is_tight || (is_division && as_text.unit().is_dimensionless())) {
        return;
    }
    let (left, right) = (&number.digits, Phrase::new("", &tokens[literal..]).text);
    let (verb, as_one_number) = match right.split_once(' ').filter(|_| is_division) {
        Some((below, unit)) => ("divides", format!("({left}/{below}) {unit}")),
        None => ("subtracts", format!("{left} {right}")),
    };
    let sign = operator.text();
    let note = format!(
        "this `{sign}` {verb}, but as text `{whole}` is `{as_text}`; write `{left} {sign} ({right})` for what it means here, or `{as_one_number}` for that"
    );
    context.warn(operator.tree.span(), internal::Escaped(&note).to_string());
}
