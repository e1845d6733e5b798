//! Writing a dimension as a type: all of `Qty!`, and a part of each other macro.

pub(crate) mod steps;

use crate::context::Context;
use crate::fault::Place;
use crate::phrase::Phrase;
use crate::token::{self, integer};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::Result;
use unit_core::internal::{self, MAX_BASES, PLAIN, Shape, key};
use unit_core::{DynUnit, Registry};

/// `Qty![unit]`, `Qty![unit, number]` or `Qty![step, integer]`.
pub(crate) fn expand(context: &Context, input: TokenStream) -> Result<TokenStream> {
    let tokens = token::read(input)?;
    let comma = tokens.iter().position(|token| token.text() == ",");
    let (unit, number) = tokens.split_at(comma.unwrap_or(tokens.len()));
    let phrase = Phrase::new("", unit);
    if let [_, storage @ ..] = number {
        let end = storage.last().filter(|last| last.text() == ",").map_or(0, |_| 1);
        let storage = &storage[..storage.len() - end];
        if syn::parse2(token::stream(storage)).is_ok_and(|it| token::is_integer_type(&it)) {
            return steps::expand(context, &phrase, storage);
        }
    }
    let shape = shape_of(&phrase.unit(&context.registry)?, phrase.place)?;
    let span = phrase.place.ours();
    let (units, dimension) = (context.units_at(span), in_type(context, shape, span));
    Ok(quote_spanned!(span=> #units::Quantity<#dimension #(#number)*>))
}

pub(crate) fn shape_of(unit: &DynUnit, place: Place) -> Result<Shape> {
    Shape::of(unit).map_err(|error| place.core_error(&error))
}

/// A dimension's type, for use anywhere. That of a system's own needs the path of its module.
pub(crate) fn in_type(context: &Context, shape: Shape, span: Span) -> TokenStream {
    let units = context.units_at(span);
    let Some(own) = &context.own else { return builtin_marker(&units, shape, span) };
    let module = &own.module;
    if shape.key != key::PLAIN {
        return marker(&context.registry, shape, span, &quote!(#module::dim::));
    }
    let marker = marker(&context.registry, shape, span, &quote!(#module::__types::));
    quote_spanned!(span=> #units::Own<#marker>)
}

/// A dimension's type for use inside an expression. That of a system's own has a `_` in it, from
/// which the compiler finds the system with no path.
pub(crate) fn in_expression(context: &Context, shape: Shape, span: Span) -> TokenStream {
    let units = context.units_at(span);
    let Some(own) = &context.own else { return builtin_marker(&units, shape, span) };
    let (id, list) = (&own.id, exponent_list(&quote!(#units::__private), &shape.halves));
    match (shape.is_point, shape.key) {
        (false, key::PLAIN) => quote_spanned!(span=> #units::__private::Located<#id, _, #list>),
        (_, key) => quote_spanned!(span=> #units::__private::LocatedPoint<#id, _, #list, #key>),
    }
}

pub(crate) fn builtin_marker(units: &TokenTree, shape: Shape, span: Span) -> TokenStream {
    marker(&Registry::builtin(), shape, span, &quote_spanned!(span=> #units::dim::))
}

/// A dimension's name, or else the tuple of its base powers. `module` goes before each name.
pub(crate) fn marker(
    registry: &Registry,
    shape: Shape,
    span: Span,
    module: &TokenStream,
) -> TokenStream {
    let path = |name| {
        let name = Ident::new(name, span);
        quote!(#module #name)
    };
    if let Some(name) = internal::dimension_name(registry, shape) {
        return path(name);
    } else if shape == Shape::PLAIN {
        return path(PLAIN);
    }
    let powers = (0..MAX_BASES).filter(|&base| shape.halves[base] != 0).map(|base| {
        let mut unit = Shape::PLAIN;
        unit.halves[base] = 2;
        let name = internal::dimension_name(registry, unit).expect("a base dimension has a name");
        let (name, exponent) = (path(name), fraction(shape.halves[base]));
        quote_spanned!(span=> #name<#exponent>)
    });
    quote_spanned!(span=> (#(#powers,)*))
}

/// An exponent in lowest terms, as two generic arguments: `-3, 2`.
pub(crate) fn fraction(halves: i8) -> TokenStream {
    let (numerator, denominator) = if halves % 2 == 0 { (halves / 2, 1) } else { (halves, 2) };
    let (numerator, denominator) = (integer(numerator), integer(denominator));
    quote!(#numerator, #denominator)
}

/// The name of the type for an exponent: `P2` is plus two halves, and `M3` minus three.
pub(crate) fn exponent_name(halves: i8) -> Ident {
    let sign = ['M', 'Z', 'P'][(halves.signum() + 1) as usize];
    format_ident!("{sign}{}", halves.unsigned_abs())
}

/// Exponents as a list type. `private` is the path of the module that has its parts.
pub(crate) fn exponent_list(private: &TokenStream, halves: &[i8]) -> TokenStream {
    let from_last = halves.iter().rev().skip_while(|&&halves| halves == 0);
    from_last.fold(quote!(#private::Nil), |tail, &halves| {
        let head = exponent_name(halves);
        quote!(#private::Cons<#private::#head, #tail>)
    })
}
