//! Writing a count of steps as a type, and a literal's exact value. `steps/step.rs` in `units`
//! explains the form.

use crate::context::Context;
use crate::phrase::Phrase;
use crate::token::{self, Token};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Result;
use unit_core::internal::steps::{Rational, Step};

/// `Qty![step, integer]`.
pub(super) fn expand(context: &Context, step: &Phrase, integer: &[Token]) -> Result<TokenStream> {
    if step.text.is_empty() {
        return Err(step
            .place
            .error("expected a step, such as `50 mV`, or `1` for a plain number"));
    }
    let span = step.place.ours();
    let Step { shape, size, zero, multiple, symbol, difference } =
        Step::read(&context.registry, &step.text)
            .map_err(|error| step.place_of(&error).core_error(&error))?;
    let units = context.units_at(span);
    let ratio = |value| ratio(&units, value, span);
    let mut label = text(&units, &symbol, span);
    if let Some(difference) = difference {
        let difference = text(&units, &difference, span);
        label = quote_spanned!(span=> #units::steps::OnScale<#label, #difference>);
    }
    if (multiple.numerator, multiple.denominator) != (1, 1) {
        let multiple = ratio(multiple);
        label = quote_spanned!(span=> #units::steps::Multiple<#multiple, #label>);
    }
    let (dimension, size, zero) = (super::in_type(context, shape, span), ratio(size), ratio(zero));
    let step = quote_spanned!(span=> #units::steps::Step<#size, #label, #zero>);
    Ok(quote_spanned!(span=> #units::steps::Steps<#dimension, #(#integer)*, #step>))
}

fn ratio(units: &TokenTree, value: Rational, span: Span) -> TokenStream {
    let [numerator, denominator] =
        [value.numerator, value.denominator].map(Literal::u128_unsuffixed);
    let powers = ((value.ten, value.pi) != (0, 0)).then(|| {
        let [ten, pi] = [value.ten, value.pi.into()].map(token::integer);
        quote!(, #ten, #pi)
    });
    let size = quote_spanned!(span=> #units::steps::Ratio<#numerator, #denominator #powers>);
    if value.is_negative { quote_spanned!(span=> #units::steps::Negative<#size>) } else { size }
}

/// A `Symbol` holds eight characters, and then another `Symbol`.
fn text(units: &TokenTree, symbol: &str, span: Span) -> TokenStream {
    let mut rest = symbol.chars();
    let first: Vec<char> = rest.by_ref().take(8).collect();
    let rest =
        Some(rest.as_str()).filter(|rest| !rest.is_empty()).map(|rest| text(units, rest, span));
    quote_spanned!(span=> #units::steps::Symbol<#(#first,)* #rest>)
}

/// The parameter of `Packed` for a value that is a short fraction, as most literals are.
pub(crate) fn packed(value: Option<Rational>) -> Option<Literal> {
    let Rational { is_negative, numerator, denominator, ten: 0, pi: 0 } = value? else {
        return None;
    };
    let packed = numerator << 64 | denominator << 1 | u128::from(is_negative);
    (numerator >> 64 == 0 && denominator >> 63 == 0).then(|| Literal::u128_unsuffixed(packed))
}

/// The type that carries a literal's exact value, if it has one.
pub(crate) fn exact_value(units: &TokenTree, value: Option<Rational>, span: Span) -> TokenStream {
    match (packed(value), value) {
        (Some(packed), _) => quote_spanned!(span=> #units::__private::Packed<#packed>),
        (None, Some(value)) => ratio(units, value, span),
        (None, None) => quote_spanned!(span=> #units::__private::Inexact),
    }
}
