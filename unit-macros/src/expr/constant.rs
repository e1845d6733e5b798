//! Writing a value that was worked out. `expansion.rs` in `units` explains the form.

use super::fold::{Kind, Known};
use crate::context::Context;
use crate::fault::{Fault, Place, Result};
use crate::literal::Width;
use crate::typed::{self, float};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use unit_core::{DynUnit, Error, internal};

/// What decides a literal's float, where no suffix does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Inference {
    /// The type expected of it, or else it is an `f64`.
    Expected,
    /// The operand on its right, as with a Rust float literal.
    Open,
}

/// A number, rounded once to each float. It may be out of the range of `f32`.
pub(super) struct Rounded {
    double: f64,
    single: std::result::Result<f32, Error>,
}

impl Rounded {
    /// The number of a quantity in base units.
    pub fn base(context: &Context, known: &Known) -> Result<Self> {
        let (registry, shape) =
            (&context.registry, typed::shape_of(known.quantity.unit(), known.place)?);
        let double = internal::base_value(registry, &known.quantity, shape)
            .map_err(|error| Fault::from_core(known.place, &error))?;
        Ok(Self { double, single: internal::base_value(registry, &known.quantity, shape) })
    }

    fn as_written(known: &Known) -> Self {
        Self { double: known.quantity.value(), single: internal::narrow_value(&known.quantity) }
    }
}

/// The numbers of a literal, and how they are put together.
pub(super) struct Numbers<'a> {
    pub values: &'a [Rounded],
    pub arrange: &'a dyn Fn(Vec<TokenStream>) -> TokenStream,
    pub width: Option<Width>,
    pub place: Place,
}

impl Numbers<'_> {
    fn doubles(&self, suffix: &str) -> TokenStream {
        (self.arrange)(
            self.values
                .iter()
                .map(|value| float(value.double, suffix, self.place.ours()))
                .collect(),
        )
    }

    fn singles(&self, suffix: &str) -> Result<TokenStream> {
        let single = |value: &Rounded| match &value.single {
            Ok(single) => Ok(float(single, suffix, self.place.ours())),
            Err(error) => Err(Fault::from_core(self.place, error)),
        };
        Ok((self.arrange)(self.values.iter().map(single).collect::<Result<_>>()?))
    }

    /// The numbers as they are, where nothing is left to decide, or may be left open.
    fn settled(&self, inference: Inference) -> Result<Option<TokenStream>> {
        let fits_single = self.values.iter().all(|value| value.single.is_ok());
        Ok(match self.width {
            Some(Width::Single) => Some(self.singles("f32")?),
            None if fits_single && inference == Inference::Open => Some(self.doubles("")),
            None if fits_single => None,
            _ => Some(self.doubles("f64")),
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
        if let Some(numbers) = self.settled(inference)? {
            let make = |dimension| quote_spanned!(span=> #units::Quantity::<#dimension, _>::from_base(#numbers));
            return Ok(checked(None, &make));
        }
        let zeros = (self.arrange)(vec![quote_spanned!(span=> 0.0); self.values.len()]);
        let (doubles, singles) = (self.doubles(""), self.singles("")?);
        // A mismatch is then underlined from the number to the end of the unit.
        let arguments = quote_spanned!(Place::from(self.place.last).ours()=> (#doubles, #singles));
        let make = |dimension| quote_spanned!(span=> __units.__literal::<#dimension> #arguments);
        Ok(checked(Some(quote_spanned!(span=> #units::Quantity::from_base(#zeros))), &make))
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
    let is_base = !known.is_number() && !(keep_unit && known.kind == Kind::Converted);
    let value = if is_base { Rounded::base(context, known)? } else { Rounded::as_written(known) };
    let numbers = Numbers {
        values: &[value],
        arrange: &|numbers| quote!(#(#numbers)*),
        width: known.width,
        place: known.place,
    };
    if is_base {
        return numbers.quantity(context, unit, inference);
    }
    let units = context.units_at(span);
    if known.is_number() {
        return Ok(match numbers.settled(inference)? {
            Some(number) => quote_spanned!(span=> (#number)),
            None => {
                let (double, single) = (numbers.doubles(""), numbers.singles("")?);
                quote_spanned!(span=> ('__units: {
                    let __units = 0.0;
                    if false { break '__units __units }
                    *#units::Quantity::<(), _>::from_base(__units).__literal::<()>(#double, #single).as_base()
                }))
            }
        });
    }
    let number = numbers.settled(Inference::Expected)?.unwrap_or_else(|| numbers.doubles("f64"));
    let unit = typed::unit_value(context, unit, known.place)?;
    Ok(quote_spanned!(span=> #units::__private::converted(#number, #unit)))
}
