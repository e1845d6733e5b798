//! Writing a dimension as a type and a unit as a value: `Qty!`, `unit!`, and parts of `qty!`.

use crate::context::Context;
use crate::fault::{Fault, Place, Result};
use crate::phrase::Phrase;
use crate::template::{append, quote, quote_spanned};
use crate::tokens::{self, is_punct};
use proc_macro::{Ident, Literal, Span, TokenStream, TokenTree};
use std::env::consts::EXE_SUFFIX;
use std::sync::LazyLock;
use unit_core::internal::{self, MAX_BASES, Scale, Shape};
use unit_core::{DynUnit, Registry};

pub(crate) fn expand_unit(context: &Context, input: &[TokenTree]) -> Result<TokenStream> {
    let phrase = unit_phrase(input)?;
    unit_value(context, &phrase.unit(&context.registry)?, phrase.place)
}

pub(crate) fn expand_type(context: &Context, input: &[TokenTree]) -> Result<TokenStream> {
    let (unit, number) = input
        .split_at(input.iter().position(|token| is_punct(Some(token), ',')).unwrap_or(input.len()));
    let phrase = unit_phrase(unit)?;
    let (shape, span) =
        (shape_of(&phrase.unit(&context.registry)?, phrase.place)?, phrase.place.ours());
    let units = context.units_at(span);
    let dimension = match &context.own {
        None => builtin_marker(&units, shape, span),
        Some(own) => {
            let module = &own.module;
            let marker =
                marker(&context.registry, shape, span, &|name| quote!(#module::__types::#name));
            quote_spanned!(span=> #units::Own<#marker>)
        }
    };
    Ok(quote_spanned!(span=> #units::Quantity<#dimension #number>))
}

fn unit_phrase(input: &[TokenTree]) -> Result<Phrase> {
    match input {
        [] => Err(Fault::new(
            tokens::place(input),
            "expected a unit, such as `km/h`, or `1` for a plain number",
        )),
        _ => Ok(Phrase::new(input)),
    }
}

pub(crate) fn shape_of(unit: &DynUnit, place: Place) -> Result<Shape> {
    Shape::of(unit).map_err(|error| Fault::from_core(place, &error))
}

/// A dimension's name, or else the tuple of its base powers. `path` says where a name is.
pub(crate) fn marker(
    registry: &Registry,
    shape: Shape,
    span: Span,
    path: &dyn Fn(Ident) -> TokenStream,
) -> TokenStream {
    if let Some(name) = internal::dimension_name(registry, shape) {
        return path(Ident::new(name, span));
    }
    let mut powers = TokenStream::new();
    for base in 0..MAX_BASES {
        if shape.halves[base] == 0 {
            continue;
        }
        let mut unit = Shape { halves: [0; MAX_BASES], is_point: false };
        unit.halves[base] = 2;
        let name = internal::dimension_name(registry, unit).expect("a base dimension has a name");
        let (name, (numerator, denominator)) =
            (path(Ident::new(name, span)), fraction(shape.halves[base]));
        let (numerator, denominator) =
            (Literal::i8_unsuffixed(numerator), Literal::i8_unsuffixed(denominator));
        append(&mut powers, quote_spanned!(span=> #name<#numerator, #denominator>,));
    }
    if powers.is_empty() {
        path(Ident::new(crate::generate::PLAIN, span))
    } else {
        quote_spanned!(span=> (#powers))
    }
}

pub(crate) fn builtin_marker(units: &TokenTree, shape: Shape, span: Span) -> TokenStream {
    marker(&Registry::builtin(), shape, span, &|name| quote_spanned!(span=> #units::dim::#name))
}

/// An exponent in lowest terms.
pub(crate) fn fraction(halves: i8) -> (i8, i8) {
    if halves % 2 == 0 { (halves / 2, 1) } else { (halves, 2) }
}

/// The name of the type for an exponent.
pub(crate) fn exponent_name(halves: i8) -> String {
    format!("{}{}", ['M', 'Z', 'P'][(halves.signum() + 1) as usize], halves.abs())
}

/// Exponents as a list type. `private` is the path of the module that has its parts.
pub(crate) fn exponent_list(private: &TokenStream, halves: &[i8]) -> TokenStream {
    halves.iter().rev().skip_while(|&&halves| halves == 0).fold(
        quote!(#private::Nil),
        |tail, &halves| {
            let head = Ident::new(&exponent_name(halves), Span::call_site());
            quote!(#private::Cons<#private::#head, #tail>)
        },
    )
}

/// A dimension's type for use inside an expression, where it may have a `_` in it.
pub(crate) fn dimension(context: &Context, shape: Shape, span: Span) -> TokenStream {
    let units = context.units_at(span);
    let Some(own) = &context.own else { return builtin_marker(&units, shape, span) };
    let (id, list) = (&own.id, exponent_list(&quote!(#units::__private), &shape.halves));
    let located = Ident::new(if shape.is_point { "LocatedPoint" } else { "Located" }, span);
    quote_spanned!(span=> #units::__private::#located<#id, _, #list>)
}

/// The arguments of `RawUnit::new`.
pub(crate) fn unit_arguments(unit: &DynUnit, place: Place) -> Result<TokenStream> {
    let Scale { factor, is_inverted, offset } =
        Scale::of(unit).map_err(|error| Fault::from_core(place, &error))?;
    if !offset.is_finite() {
        return Err(Fault::new(place, "the unit's offset is too large for an `f64`"));
    }
    let (factor, offset, symbol) = (
        float_argument(factor, place.ours()),
        float_argument(offset, place.ours()),
        unit.to_string(),
    );
    Ok(quote!(#factor, #is_inverted, #offset, #symbol))
}

pub(crate) fn unit_value(context: &Context, unit: &DynUnit, place: Place) -> Result<TokenStream> {
    let (span, arguments) = (place.ours(), unit_arguments(unit, place)?);
    let (units, shape) = (context.units_at(span), shape_of(unit, place)?);
    let make = |dimension| quote_spanned!(span=> #units::Unit::<#dimension>::__new(#arguments));
    Ok(checked(context, unit, shape, span, "Unit", None, &make))
}

/// The value that `make` gives for the dimension of `unit`.
///
/// With a `seed`, `make` may use `__units`, which is that seed with the type that is expected.
/// Where the unit's name has second readings, a mismatch is turned from the compiler's own error
/// into a failed bound, because that can carry advice.
pub(crate) fn checked(
    context: &Context,
    unit: &DynUnit,
    shape: Shape,
    span: Span,
    kind: &str,
    seed: Option<TokenStream>,
    make: &dyn Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let block = |seed, rest| quote_spanned!(span=> ('__units: { let __units = #seed; if true { break '__units __units } #rest }));
    let (hints, dimension) = (internal::second_readings(unit), dimension(context, shape, span));
    // An impl cannot name a type that has to be inferred, as those of a system's own are.
    if hints.is_empty() || context.own.is_some() {
        let value = make(dimension);
        return seed.map_or(value.clone(), |seed| block(seed, value));
    }
    let value = make(quote_spanned!(span=> _));
    let (seed, value) =
        seed.map_or((value.clone(), quote_spanned!(span=> __units)), |seed| (seed, value));
    let found = internal::dimension_name(&context.registry, shape)
        .map_or_else(|| unit.dimension(), str::to_owned);
    let message = format!("expected `{{Self}}`, found `{kind}<{found}>`");
    let (label, mut notes) = ("the dimensions differ", TokenStream::new());
    for hint in &hints {
        // The compiler reads a note as a format string.
        let mut note = String::new();
        for c in hint.chars() {
            note.push(c);
            if matches!(c, '{' | '}') {
                note.push(c);
            }
        }
        append(&mut notes, quote_spanned!(span=> , note = #note));
    }
    let units = context.units_at(span);
    let number = if kind == "Unit" { TokenStream::new() } else { quote_spanned!(span=> T) };
    let kind = Ident::new(kind, span);
    let check = quote_spanned!(span=> {
        #[diagnostic::on_unimplemented(message = #message, label = #label #notes)]
        trait FirstReading {}
        #[diagnostic::do_not_recommend]
        impl<#number> FirstReading for #units::#kind<#dimension, #number> {}
        let _: &dyn FirstReading = &__units;
    });
    block(seed, quote!(#check #value))
}

/// A float literal, with its sign as a token of its own.
pub(crate) fn float(text: &str, span: Span) -> TokenStream {
    let is_negative = text.as_bytes()[0] == b'-';
    let mut literal: Literal = text[usize::from(is_negative)..].parse().expect("a finite float");
    literal.set_span(span);
    if is_negative { quote_spanned!(span=> -#literal) } else { TokenTree::from(literal).into() }
}

/// An attribute for an argument that holds floats. Clippy checks even the literals that a macro
/// writes: `45 degrees` is close to π/4, and has more digits than an `f32` keeps.
/// The compiler alone has no such lints, and is spared the attribute.
pub(crate) fn allow_digits() -> Option<TokenStream> {
    static IS_CLIPPY: LazyLock<bool> = LazyLock::new(|| {
        std::env::current_exe()
            .is_ok_and(|driver| driver.ends_with(format!("clippy-driver{EXE_SUFFIX}")))
    });
    IS_CLIPPY.then(|| quote!(#[allow(clippy::approx_constant, clippy::excessive_precision)]))
}

/// A float as the argument of a call.
pub(crate) fn float_argument(value: f64, span: Span) -> TokenStream {
    let (allow, float) = (allow_digits().unwrap_or_default(), float(&format!("{value:?}"), span));
    quote!(#allow #float)
}
