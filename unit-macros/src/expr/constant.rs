//! Writing a value that was worked out. `literal.rs` in `units` explains the form.

use super::fold::{Kind, Known};
use super::rounded::{Rounded, for_both};
use crate::context::Context;
use crate::fault::{Fault, Place, Result};
use crate::literal::Width;
use crate::template::{append, quote, quote_spanned};
use crate::typed::{self, float};
use proc_macro::{Ident, TokenStream};
use unit_core::{DynUnit, Registry, internal};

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
        let mut floats = TokenStream::new();
        for value in self.values {
            let text = match (&value.single, self.width) {
                (Ok(single), Some(Width::Single)) => format!("{single:?}f32"),
                (Err(error), Some(Width::Single)) => {
                    return Err(Fault::from_core(self.place, error));
                }
                (Ok(single), _) if is_open => for_both(value.double, *single),
                _ => format!("{:?}f64", value.double),
            };
            if !floats.is_empty() {
                append(&mut floats, quote_spanned!(self.place.ours()=> ,));
            }
            append(&mut floats, float(&text, self.place.ours()));
        }
        let mut numbers = (self.arrange)(floats);
        if let Some(allow) = typed::allow_digits() {
            numbers = quote!(#allow #numbers);
        }
        Ok(if is_open && inference != Inference::Open {
            Written::Undecided(numbers)
        } else {
            Written::Settled(numbers)
        })
    }

    /// A quantity in the dimension of `unit`.
    pub fn quantity(
        &self,
        context: &Context,
        unit: &DynUnit,
        inference: Inference,
    ) -> Result<TokenStream> {
        let (span, shape) = (self.place.ours(), typed::shape_of(unit, self.place)?);
        let units = context.units_at(span);
        let checked = |seed, make: &dyn Fn(TokenStream) -> TokenStream| {
            typed::checked(context, unit, shape, span, "Quantity", seed, make)
        };
        let numbers = match self.written(inference)? {
            Written::Settled(numbers) => {
                return Ok(checked(
                    None,
                    &|dimension| quote_spanned!(span=> #units::Quantity::<#dimension, _>::from_base(#numbers)),
                ));
            }
            Written::Undecided(numbers) => numbers,
        };
        // The commonest case is left to a `macro_rules!`, which the compiler expands much faster
        // than an unoptimised macro builds tokens.
        if inference == Inference::Alone
            && context.own.is_none()
            && let Some(name) = internal::dimension_name(const { &Registry::builtin() }, shape)
            && internal::second_readings(unit).is_empty()
        {
            let (units, name) = (&context.units, Ident::new(name, span));
            return Ok(quote!(#units::__literal!(#name, #numbers)));
        }
        // A mismatch is then underlined from the number to the end of the unit.
        let call = quote_spanned!(Place::from(self.place.last).ours()=> ());
        let make = |dimension| quote_spanned!(span=> __units.__settle::<#dimension> #call);
        Ok(checked(Some(quote_spanned!(span=> #units::__private::literal(#numbers))), &make))
    }
}

/// With `keep_unit`, a converted quantity stays in its unit.
pub(super) fn constant(
    context: &Context,
    known: &Known,
    keep_unit: bool,
    inference: Inference,
) -> Result<TokenStream> {
    let (span, unit) = (known.place.ours(), known.quantity.unit());
    let is_base = !(known.is_number() || (keep_unit && known.kind == Kind::Converted));
    let value = if is_base { Rounded::base(known)? } else { Rounded::as_written(known) };
    let numbers =
        Numbers { values: &[value], arrange: &|only| only, width: known.width, place: known.place };
    if is_base {
        return numbers.quantity(context, unit, inference);
    }
    let units = context.units_at(span);
    let (written, is_number) = (numbers.written(inference)?, known.is_number());
    Ok(match written {
        Written::Settled(number) if is_number => quote_spanned!(span=> (#number,).0),
        Written::Undecided(number) if is_number => quote_spanned!(span=> ('__units: {
            let (__units,) = (#number,);
            if true { break '__units __units }
            *#units::__private::literal::<(), _>(__units).__settle::<()>().as_base()
        })),
        Written::Settled(number) => {
            let unit = typed::unit_value(context, unit, known.place)?;
            quote_spanned!(span=> #units::__private::converted(#number, #unit))
        }
        Written::Undecided(number) => {
            let unit = typed::unit_value(context, unit, known.place)?;
            quote_spanned!(span=> #units::__private::converted::<_, f64>(#number, #unit))
        }
    })
}
