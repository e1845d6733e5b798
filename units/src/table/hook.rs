//! Where the serde code of a quantity meets a table.
//!
//! serde lets a value tell its format nothing about itself, and a column needs to know its field's
//! dimension. So a field that finds itself in a table leaves that here, and the table takes it
//! before the same call returns.

use super::read::{Cell, Probe};
use super::write::CellWriter;
use unit_core::Registry;
use unit_core::internal::{Guessing, Notation, Shape};
use unit_formats::is_same;

/// What a field holds.
#[derive(Clone)]
pub(super) struct Wanted {
    pub registry: Registry,
    pub shape: Shape,
    /// The unit that its format writes.
    pub written: Option<&'static str>,
    /// The unit that its format gives a bare number.
    pub bare: Option<&'static str>,
}

impl Wanted {
    pub fn notation(&self) -> Notation<'_> {
        Notation {
            registry: &self.registry,
            shape: self.shape,
            written: self.written,
            bare: self.bare,
        }
    }
}

std::thread_local! {
    static WANTED: core::cell::Cell<Option<Wanted>> = const { core::cell::Cell::new(None) };
}

/// Whether the deserializer `S` only asks what a field holds, and has no value to give.
#[inline(always)]
pub(crate) fn is_probe<S>() -> bool {
    is_same::<S, Probe<'_>>()
}

/// Whether the serializer or deserializer `S` belongs to a table.
#[inline(always)]
pub(crate) fn is_table<S>() -> bool {
    is_probe::<S>() || is_same::<S, Cell<'_>>() || is_same::<S, CellWriter<'_>>()
}

/// Tells a table what a field holds, and says whether `S` belongs to one. If it does, a float that
/// it gives or takes is in base units.
#[inline(always)]
pub(crate) fn introduce<S>(notation: impl FnOnce() -> Notation<'static>) -> bool {
    // A cell that is read knows its field from the probe.
    if is_table::<S>() && !is_same::<S, Cell<'_>>() {
        let Notation { registry, shape, written, bare } = notation();
        WANTED.set(Some(Wanted { registry: registry.clone(), shape, written, bare }));
    }
    is_table::<S>()
}

/// Says how far the field that has just been introduced may guess at its column's unit.
#[inline(always)]
pub(crate) fn limit_guessing<S>(guessing: Guessing) {
    if is_probe::<S>()
        && guessing == Guessing::Never
        && let Some(mut wanted) = WANTED.take()
    {
        wanted.registry = wanted.registry.strict();
        WANTED.set(Some(wanted));
    }
}

pub(super) fn take() -> Option<Wanted> {
    WANTED.take()
}
