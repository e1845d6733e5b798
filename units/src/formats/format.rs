//! The choices that a field makes, as a type, so that the compiler checks them against the field.

#![allow(missing_docs, reason = "only generated code names these items")]

use super::wrapper::wrapper_of;
use crate::typelevel::dimension::Measurable;
use crate::typelevel::rules::Within;
#[cfg(feature = "std")]
pub use choices::*;
use core::marker::PhantomData;
#[cfg(feature = "std")]
use unit_core::internal::Guessing;
use unit_formats::Wrapper;

/// The name and the fields of the struct that stores an array with its shape.
pub(super) const SHAPED: (&str, &[&str]) = ("Array", &["shape", "data"]);

pub trait Format {
    /// The dimension of the units that it names, or `AnyOf` or `Any`.
    type Dimension;
    const IN_BASE: InBase = InBase::Never;
    #[cfg(feature = "std")]
    const OPTIONS: Options<Self::Dimension>;
    /// How far it may guess at what text means.
    #[cfg(feature = "std")]
    const GUESSING: Guessing = Guessing::Freely;
}

/// When a format is a bare number in base units, even in text.
pub enum InBase {
    Never,
    /// Inside `BaseNumbers` or `AsUom`.
    IfWrapped,
    Always,
}

/// The format of a field with no `with`.
pub struct Usual<D>(PhantomData<D>);

impl<D> Format for Usual<D> {
    type Dimension = D;
    const IN_BASE: InBase = InBase::IfWrapped;
    #[cfg(feature = "std")]
    const OPTIONS: Options<D> = Options::new(None);
}

/// The form of a field that is a bare number in every format.
#[derive(Clone, Copy)]
pub(super) struct Bare {
    /// Whether it is inside `AsUom`, which leaves infinity and NaN to the format.
    pub is_as_uom: bool,
}

impl Bare {
    /// Whether `F` has this form in a serializer or deserializer whose error is an `E`.
    #[inline]
    pub fn of<F: Format, E>() -> Option<Self> {
        #[cfg(feature = "std")]
        if F::OPTIONS.number.is_some() {
            return Some(Self { is_as_uom: false });
        }
        let wrapper = wrapper_of::<E>();
        let is_bare = match F::IN_BASE {
            InBase::Never => false,
            InBase::IfWrapped => wrapper.is_some(),
            InBase::Always => true,
        };
        is_bare.then_some(Self { is_as_uom: wrapper == Some(Wrapper::AsUom) })
    }
}

/// Stands for every dimension.
pub enum Any {}

/// Stands for every dimension of the system `S`.
pub struct AnyOf<S>(PhantomData<S>);

#[diagnostic::on_unimplemented(
    message = "the field holds `{Self}`, but its format is for `{D}`",
    label = "the dimensions differ",
    note = "a format for a kind or a point names it, as in `serde_format!(Feet for Altitude: write(ft))`"
)]
pub trait Fits<D> {}

#[diagnostic::do_not_recommend]
impl<D: Measurable> Fits<D> for D {}

#[diagnostic::do_not_recommend]
impl<D: Measurable<System: Within<S>>, S> Fits<AnyOf<S>> for D {}

#[diagnostic::do_not_recommend]
impl<D: Measurable> Fits<Any> for D {}

#[cfg(feature = "std")]
mod choices {
    use super::{AnyOf, Format, PhantomData};
    use crate::quantity::{Quantity, Unit};
    use crate::raw_unit::RawUnit;
    use crate::text::shape;
    use crate::typelevel::dimension::Measurable;
    use crate::typelevel::naming::Builtin;
    use unit_core::Registry;
    use unit_core::internal::Notation;

    pub struct Options<D> {
        /// The units to read with, if not those of the field's type.
        pub(crate) registry: Option<fn() -> &'static Registry>,
        pub(crate) write: Option<&'static str>,
        pub(crate) bare: Option<&'static str>,
        pub(crate) count: Option<&'static str>,
        pub(crate) number: Option<RawUnit>,
        dimension: PhantomData<D>,
    }

    macro_rules! setters {
        ($($option:ident)*) => {$(
            pub const fn $option(self, unit: Unit<D>) -> Self {
                assert!(self.$option.is_none(), concat!("`", stringify!($option), "` is given twice"));
                Self { $option: Some(unit.symbol()), ..self }.checked()
            }
        )*};
    }

    impl<D> Options<D> {
        pub const fn new(registry: Option<fn() -> &'static Registry>) -> Self {
            Self {
                registry,
                write: None,
                bare: None,
                count: None,
                number: None,
                dimension: PhantomData,
            }
        }

        setters!(write bare count);

        pub const fn number(self, unit: Unit<D>) -> Self {
            assert!(self.number.is_none(), "`number` is given twice");
            Self { number: Some(unit.raw), ..self }.checked()
        }

        const fn checked(self) -> Self {
            assert!(
                self.number.is_none() || (self.write.is_none() && self.bare.is_none()),
                "`number` is the unit for both writing and reading, so leave out `write` and `bare`"
            );
            self
        }

        /// Whether text needs the registry to be written.
        pub(crate) const fn names_units(&self) -> bool {
            self.registry.is_some()
                || self.write.is_some()
                || self.bare.is_some()
                || self.count.is_some()
        }
    }

    /// The notation of a field of dimension `D` in the format `F`.
    #[inline]
    pub(crate) fn notation<F: Format, D: Measurable>() -> Notation<'static> {
        let Options { registry, write, bare, count, number, .. } = F::OPTIONS;
        let (registry, number) =
            (registry.unwrap_or(D::registry)(), number.map(|unit| unit.symbol));
        let (written, bare) = (number.or(write).or(count), number.or(bare));
        Notation { registry, shape: const { shape::<D>() }, written, bare }
    }

    /// A format that has the option `count`.
    #[diagnostic::on_unimplemented(
        message = "the field holds an integer, but its format does not say what that counts",
        note = "give the format the option `count`, as in `serde_format!(Size: count(bytes))`"
    )]
    pub trait Counts: Format {}

    /// Leads from the output of `Qty!` to its dimension.
    pub trait Holds {
        type Dimension;
    }

    impl<D> Holds for Quantity<D> {
        type Dimension = D;
    }

    /// What the compiler makes of a `Qty!` with an unknown unit. It has said so, and need say no more.
    impl Holds for () {
        type Dimension = AnyOf<Builtin>;
    }
}
