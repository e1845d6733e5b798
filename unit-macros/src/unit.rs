//! Writing a unit as a value: all of `unit!`, and a part of `qty!`.

use crate::context::Context;
use crate::dimension;
use crate::fault::Place;
use crate::float;
use crate::kinds;
use crate::phrase::Phrase;
use crate::token;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;
use unit_core::DynUnit;
use unit_core::internal::steps::Rational;
use unit_core::internal::{self, Scale, Shape, key};

pub(crate) fn expand(context: &Context, input: TokenStream) -> Result<TokenStream> {
    let phrase = Phrase::new("", &token::read(input)?);
    adapting(context, &phrase.unit(&context.registry)?, phrase.place)
}

/// A `Unit` that is one of a kind or a point, where that is expected. `generated/expected.rs` in `units`
/// explains the form.
pub(crate) fn adapting(context: &Context, unit: &DynUnit, place: Place) -> Result<TokenStream> {
    let (span, shape, plain) =
        (place.ours(), dimension::shape_of(unit, place)?, value(context, unit, place)?);
    if shape.key != key::PLAIN || shape.is_point {
        return Ok(plain);
    }
    let units = context.units_at(span);
    let readers = match internal::readers(unit)[..] {
        [key::KIND, key::POINT] => quote_spanned!(span=> #units::__private::Unlisted),
        ref keys => kinds::key_list(&units, keys),
    };
    // The advice on a second reading needs the expected type to reach `plain`.
    let dimension = match has_advice(context, unit) {
        true => quote_spanned!(span=> _),
        false => dimension::in_expression(context, shape, span),
    };
    Ok(quote_spanned!(span=> ('__unit: {
        match #units::__private::Open {
            #units::__private::Filled(__unit) => break '__unit __unit,
            __unit => break '__unit __unit.unit::<#readers, #dimension>(#plain),
        }
    })))
}

/// Whether a mismatch can come with advice on the second readings of `unit`. An impl cannot name a
/// type that has to be inferred, as those of a system's own are.
pub(crate) fn has_advice(context: &Context, unit: &DynUnit) -> bool {
    context.own.is_none() && !internal::second_readings(unit).is_empty()
}

/// A `RawUnit`. `private` is the path of the module that has it.
pub(crate) fn raw(private: &TokenStream, unit: &DynUnit, place: Place) -> Result<TokenStream> {
    let (arguments, exact) = (arguments(unit, place)?, exact(private, unit, Span::call_site()));
    Ok(quote!(#private::RawUnit::new(#arguments) #exact))
}

/// A `Unit`.
pub(crate) fn value(context: &Context, unit: &DynUnit, place: Place) -> Result<TokenStream> {
    let (span, arguments) = (place.ours(), arguments(unit, place)?);
    let (units, shape) = (context.units_at(span), dimension::shape_of(unit, place)?);
    let [name, plural] = internal::unit_words(unit);
    let level = Scale::of(unit).ok().and_then(|scale| scale.level).map(|level| {
        let [per_decade, high, low] = [level.per_decade, level.mantissa.high, level.mantissa.low]
            .map(|value| float::literal(&format!("{value:?}"), span));
        let (decade, allow) = (token::integer(level.decade), float::allow_digits());
        quote_spanned!(span=> .__level(#allow &#units::__private::Level {
            per_decade: #per_decade,
            mantissa: #units::__private::Pair { high: #high, low: #low },
            decade: #decade,
        }))
    });
    let exact = exact(&quote_spanned!(span=> #units::__private), unit, span);
    let make = |dimension| quote_spanned!(span=> #units::Unit::<#dimension>::__new(#arguments, #name, #plural) #level #exact);
    Ok(checked(context, unit, shape, span, "Unit", &make))
}

/// The call that gives a `Unit` or a `RawUnit` its exact factors, if its floats are rounded.
fn exact(private: &TokenStream, unit: &DynUnit, span: Span) -> Option<TokenStream> {
    let [size, offset] = internal::exact_scale(unit)?.map(|number| {
        let Rational { is_negative, numerator, denominator, ten, pi } = number;
        if number == Rational::ZERO {
            return quote_spanned!(span=> #private::Rational::ZERO);
        }
        quote_spanned!(span=> #private::Rational {
            is_negative: #is_negative, numerator: #numerator, denominator: #denominator, ten: #ten, pi: #pi,
        })
    });
    Some(quote_spanned!(span=> .__exact(&#private::ExactScale { size: #size, offset: #offset })))
}

/// The arguments of `RawUnit::new`.
fn arguments(unit: &DynUnit, place: Place) -> Result<TokenStream> {
    let Scale { factor, is_inverted, offset, .. } =
        Scale::of(unit).map_err(|error| place.core_error(&error))?;
    if !offset.is_finite() {
        return Err(place.error("the unit's offset is too large for an `f64`"));
    }
    let [factor, offset] = [factor, offset].map(|value| float::argument(value, place.ours()));
    let symbol = unit.to_string();
    Ok(quote!(#factor, #is_inverted, #offset, #symbol))
}

/// The `Unit` or `Quantity`, as `kind` says, that `make` gives for the dimension of `unit`.
///
/// Where the unit's name has second readings, a mismatch is turned from the compiler's own error
/// into a failed bound, because that can carry advice.
pub(crate) fn checked(
    context: &Context,
    unit: &DynUnit,
    shape: Shape,
    span: Span,
    kind: &str,
    make: &dyn Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let dimension = dimension::in_expression(context, shape, span);
    if !has_advice(context, unit) {
        return make(dimension);
    }
    let value = make(quote_spanned!(span=> _));
    let number = (kind != "Unit").then(|| quote_spanned!(span=> T));
    let (units, name) = (context.units_at(span), Ident::new(kind, span));
    let impls = quote_spanned!(span=>
        #[diagnostic::do_not_recommend]
        impl<#number> FirstReading for #units::#name<#dimension, #number> {}
    );
    let check = first_reading(context, unit, shape, span, kind, &impls);
    // rust-analyzer takes the type of a labelled block from its breaks alone.
    quote_spanned!(span=> ('__units: {
        let __units = #value;
        if true { break '__units __units }
        break '__units { #check __units }
    }))
}

/// A statement that fails, with advice on the second readings of `unit`, unless the variable
/// `__units` has a type that `impls` implement `FirstReading` for.
pub(crate) fn first_reading(
    context: &Context,
    unit: &DynUnit,
    shape: Shape,
    span: Span,
    kind: &str,
    impls: &TokenStream,
) -> TokenStream {
    let found = internal::dimension_name(&context.registry, shape)
        .map_or_else(|| unit.dimension(), str::to_owned);
    let message = format!("expected `{{Self}}`, found `{kind}<{found}>`");
    // The compiler reads a note as a format string.
    let hints = internal::second_readings(unit);
    let notes = hints.iter().map(|hint| hint.replace('{', "{{").replace('}', "}}"));
    quote_spanned!(span=> {
        #[diagnostic::on_unimplemented(message = #message, label = "the dimensions differ" #(, note = #notes)*)]
        trait FirstReading {}
        #impls
        let _: &dyn FirstReading = &__units;
    })
}
