//! Reading a count where there is no parser: only in the form that is written.

use crate::steps::message::Message;
use crate::steps::{AnyStep, Integer, Steps};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{Error, Unexpected, Visitor};

pub(super) struct Printed<Q>(pub PhantomData<Q>);

impl<D, I: Integer, S: AnyStep> Visitor<'_> for Printed<Steps<D, I, S>> {
    type Value = Steps<D, I, S>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "text such as \"{}\", in no other unit", Steps::<D, I, S>::new(I::wrapped(5)))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        let read = Steps::read_printed(text);
        read.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))?.map_err(|misfit| {
            E::custom(misfit.explain::<I, S::Label>(Message::EMPTY.str("the value ")))
        })
    }
}
