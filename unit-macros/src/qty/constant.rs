//! Writing a value that was worked out. `generated/literal.rs` in `units` explains the form.

use super::fold::{Folded, Known};
use crate::context::Context;
use crate::dimension::steps;
use crate::fault::Place;
use crate::token::Width;
use crate::{dimension, float, unit};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;
use unit_core::internal::steps::{Rational, base_rational};
use unit_core::{DynUnit, Error, Registry, internal};

/// What decides a literal's float, where no suffix does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Inference {
    /// The type expected of it, or else it is an `f64`.
    Expected,
    /// The same, for a literal that is all of the input.
    Alone,
    /// The operand on its right, as with a Rust float literal.
    Open,
}

/// A value that is all of the macro's input.
pub(super) fn alone(context: &Context, known: Known) -> Result<TokenStream> {
    // A number alone is a dimensionless quantity, since the macro was asked for one.
    let kind = if known.kind == Folded::Number { Folded::Quantity } else { known.kind };
    constant(context, &Known { kind, ..known }, true, Inference::Alone)
}

/// A quantity or a number. With `keep_unit`, a converted quantity stays in its unit.
pub(super) fn constant(
    context: &Context,
    known: &Known,
    keep_unit: bool,
    inference: Inference,
) -> Result<TokenStream> {
    let (unit, width, place) = (known.quantity.unit(), known.width, known.place);
    let is_base = !(known.is_number() || (keep_unit && known.kind == Folded::Converted));
    let value = if is_base { Rounded::base(known)? } else { Rounded::as_written(known) };
    let numbers = Numbers { values: &[value], arrange: &|only| only, width, place };
    if is_base && width.is_none() && inference != Inference::Open {
        // A number beyond the range of `f32` is settled as a float, but may still be a count.
        let (Written::Undecided(number) | Written::Settled(number)) = numbers.written(inference)?;
        return undecided(context, unit, place, base_rational(&known.quantity), &number, inference);
    } else if is_base {
        return numbers.quantity(context, unit, inference);
    }
    let span = place.ours();
    let units = context.units_at(span);
    Ok(match (numbers.written(inference)?, known.is_number()) {
        (Written::Settled(number), true) => quote_spanned!(span=> (#number,).0),
        (Written::Undecided(number), true) => quote_spanned!(span=> ('__units: {
            let (__units,) = (#number,);
            if true { break '__units __units }
            *#units::__private::literal::<(), _>(__units).__settle::<()>().as_base()
        })),
        (Written::Settled(number), false) => {
            let unit = unit::value(context, unit, place)?;
            quote_spanned!(span=> #units::__private::converted(#number, #unit))
        }
        (Written::Undecided(number), false) => {
            let unit = unit::value(context, unit, place)?;
            quote_spanned!(span=> #units::__private::converted::<_, f64>(#number, #unit))
        }
    })
}

/// A number, rounded once to each float. It may be out of the range of `f32`.
pub(super) struct Rounded {
    double: f64,
    single: std::result::Result<f32, Error>,
}

impl Rounded {
    /// The number of a quantity in base units.
    pub fn base(known: &Known) -> Result<Self> {
        let (double, single) = internal::base_floats(&known.quantity);
        Ok(Self { double: double.map_err(|error| known.place.core_error(&error))?, single })
    }

    fn as_written(known: &Known) -> Self {
        Self { double: known.quantity.value(), single: internal::narrow_value(&known.quantity) }
    }
}

/// The numbers of a literal, and what goes round them once they have commas between them.
pub(super) struct Numbers<'a> {
    pub values: &'a [Rounded],
    pub arrange: &'a dyn Fn(TokenStream) -> TokenStream,
    pub width: Option<Width>,
    pub place: Place,
}

/// The numbers as tokens. They may have an attribute, so they must go in a call or a tuple.
enum Written {
    /// With a suffix, or left open.
    Settled(TokenStream),
    /// To be of the float that is expected.
    Undecided(TokenStream),
}

impl Numbers<'_> {
    fn written(&self, inference: Inference) -> Result<Written> {
        let is_open = self.width.is_none() && self.values.iter().all(|value| value.single.is_ok());
        let mut floats = Vec::new();
        for value in self.values {
            let text = match (&value.single, self.width) {
                (Ok(single), Some(Width::Single)) => format!("{single:?}f32"),
                (Err(error), Some(Width::Single)) => return Err(self.place.core_error(error)),
                (Ok(single), _) if is_open => float::for_both(value.double, *single),
                _ => format!("{:?}f64", value.double),
            };
            floats.push(float::literal(&text, self.place.ours()));
        }
        let (allow, numbers) = (float::allow_digits(), (self.arrange)(quote!(#(#floats),*)));
        let numbers = quote!(#allow #numbers);
        Ok(if is_open && inference != Inference::Open {
            Written::Undecided(numbers)
        } else {
            Written::Settled(numbers)
        })
    }

    /// A float quantity in the dimension of `unit`.
    pub fn quantity(
        &self,
        context: &Context,
        unit: &DynUnit,
        inference: Inference,
    ) -> Result<TokenStream> {
        let numbers = match self.written(inference)? {
            Written::Settled(numbers) => numbers,
            Written::Undecided(numbers) => {
                return undecided(context, unit, self.place, None, &numbers, inference);
            }
        };
        let (span, shape) = (self.place.ours(), dimension::shape_of(unit, self.place)?);
        let units = context.units_at(span);
        let make = |dimension| quote_spanned!(span=> #units::Quantity::<#dimension, _>::from_base(#numbers));
        Ok(unit::checked(context, unit, shape, span, "Quantity", &make))
    }
}

/// A quantity of whichever type of number is expected, or a count of steps.
fn undecided(
    context: &Context,
    unit: &DynUnit,
    place: Place,
    exact: Option<Rational>,
    number: &TokenStream,
    inference: Inference,
) -> Result<TokenStream> {
    let (span, shape) = (place.ours(), dimension::shape_of(unit, place)?);
    let has_advice = unit::has_advice(context, unit);
    // The commonest case is left to a `macro_rules!`, which the compiler expands much faster than an
    // unoptimised macro builds tokens.
    if inference == Inference::Alone
        && context.own.is_none()
        && !has_advice
        && let Some(name) = internal::dimension_name(const { &Registry::builtin() }, shape)
        && let Some(packed) = steps::packed(exact)
    {
        let (units, name) = (&context.units, Ident::new(name, span));
        return Ok(quote!(#units::__literal!(#name, #packed, #number)));
    }
    let (units, dimension) =
        (context.units_at(span), dimension::in_expression(context, shape, span));
    let exact = steps::exact_value(&units, exact, span);
    // A mismatch is then underlined from the number to the end of the unit.
    let call = quote_spanned!(Place::from(place.last).ours()=> ());
    let value = quote_spanned!(span=> __units.with::<#exact, _>(#number).typed());
    let value = if has_advice {
        let impls = quote_spanned!(span=>
            #[diagnostic::do_not_recommend]
            impl<T> FirstReading for #units::Quantity<#dimension, T> {}
            #[diagnostic::do_not_recommend]
            impl<I, S> FirstReading for #units::steps::Steps<#dimension, I, S> {}
        );
        let check = unit::first_reading(context, unit, shape, span, "Quantity", &impls);
        quote_spanned!(span=> {
            let __units = #value.__settle #call;
            if false { break '__units __units }
            #check
            __units
        })
    } else {
        quote_spanned!(span=> #value.__settle::<#dimension> #call)
    };
    Ok(quote_spanned!(span=> ('__units: {
        match #units::__private::Empty {
            #units::__private::Expected(__units) => break '__units __units,
            __units => break '__units #value,
        }
    })))
}
