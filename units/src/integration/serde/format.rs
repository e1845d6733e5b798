//! The choices that a field makes, as a type, so that the compiler checks them against the field.

#![allow(missing_docs, reason = "only generated code names these items")]

#[cfg(feature = "std")]
pub use choices::*;
use core::marker::PhantomData;

pub trait Format {
    /// The dimension of the units that it names, or `AnyOf`.
    type Dimension;
    #[cfg(feature = "std")]
    const OPTIONS: Options<Self::Dimension>;
}

/// The format of a field with no `with`.
pub struct Usual<D>(PhantomData<D>);

impl<D> Format for Usual<D> {
    type Dimension = D;
    #[cfg(feature = "std")]
    const OPTIONS: Options<D> = Options::new(None);
}

#[cfg(feature = "std")]
mod choices {
    use super::{Format, PhantomData};
    use crate::text::shape;
    use crate::typelevel::naming::{Builtin, System};
    use crate::typelevel::rules::Within;
    use crate::{Kind, Quantity, Registry, Unit};
    use unit_core::internal::Notation;

    pub struct Options<D> {
        /// The units to read with, if not those of the field's type.
        pub(crate) registry: Option<fn() -> &'static Registry>,
        pub(crate) write: Option<&'static str>,
        pub(crate) bare: Option<&'static str>,
        pub(crate) count: Option<&'static str>,
        dimension: PhantomData<D>,
    }

    macro_rules! setters {
        ($($option:ident)*) => {$(
            pub const fn $option(self, unit: Unit<D>) -> Self {
                assert!(self.$option.is_none(), concat!("`", stringify!($option), "` is given twice"));
                Self { $option: Some(unit.symbol()), ..self }
            }
        )*};
    }

    impl<D> Options<D> {
        pub const fn new(registry: Option<fn() -> &'static Registry>) -> Self {
            Self { registry, write: None, bare: None, count: None, dimension: PhantomData }
        }

        setters!(write bare count);
    }

    /// The notation of a field of dimension `D` in the format `F`.
    pub(crate) fn notation<F: Format, D: Kind>() -> Notation<'static> {
        let Options { registry, write, bare, count, .. } = F::OPTIONS;
        let registry = registry.unwrap_or(D::System::registry)();
        Notation { registry, shape: const { shape::<D>() }, written: write.or(count), bare }
    }

    /// Stands for every dimension of the system `S`.
    pub struct AnyOf<S>(PhantomData<S>);

    #[diagnostic::on_unimplemented(
        message = "the field holds `{Self}`, but its format is for `{D}`",
        label = "the dimensions differ"
    )]
    pub trait Fits<D> {}

    #[diagnostic::do_not_recommend]
    impl<D: Kind> Fits<D> for D {}

    #[diagnostic::do_not_recommend]
    impl<D: Kind<System: Within<S>>, S> Fits<AnyOf<S>> for D {}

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
