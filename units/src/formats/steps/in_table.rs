//! Telling a table what a count of steps measures.

use crate::steps::step::{Exact, Label};
use crate::steps::{AnyStep, Integer, Steps};
use crate::table::hook;
use crate::text::shape;
use crate::typelevel::dimension::Measurable;
use std::string::ToString;
use unit_core::Registry;
use unit_core::internal::Notation;
use unit_core::internal::steps::Step;

/// `registry` has the units of a format, if the field has one.
pub(super) fn introduce<T, D: Measurable, S: AnyStep>(registry: Option<&'static Registry>) {
    hook::introduce::<T>(|| Notation {
        registry: registry.unwrap_or_else(D::registry),
        shape: shape::<D>(),
        written: Some(S::Label::SYMBOL),
        bare: None,
    });
}

/// `Serialize` has no bound on the dimension, so this goes by the unit of the step. If the built-in
/// units do not read that as the very same step, the table is told nothing and keeps the text.
pub(super) fn introduce_by_step<T, D, I: Integer, S: AnyStep>() {
    static BUILTIN: Registry = Registry::builtin();

    if hook::is_table::<T>()
        && let Ok(step) = Step::read(&BUILTIN, &Steps::<D, I, S>::new(I::wrapped(1)).to_string())
        && (step.size, step.zero) == (S::Size::NUMBER, S::Zero::NUMBER)
    {
        let written = Some(S::Label::SYMBOL);
        hook::introduce::<T>(|| Notation {
            registry: &BUILTIN,
            shape: step.shape,
            written,
            bare: None,
        });
    }
}
