//! What people try on a count because it works on a float quantity. None of it compiles: it is here
//! so that the error says what to write instead.

use super::Steps;
use crate::quantity::Unit;

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "a count of steps is not read in another unit with `get`",
    label = "the result might not be a whole number",
    note = "for its own number of steps, call `.count()`",
    note = "for a whole number of another unit, call `.widen::<Qty![uV, u32]>().count()`, or `.rounded(..)` where a part of a step could be lost",
    note = "for a float, call `.to_f64().get(..)`"
)]
pub trait ReadsCount {}

impl<D, I, S> Steps<D, I, S> {
    #[doc(hidden)]
    pub fn get<E>(&self, _: Unit<E>) -> I
    where
        Unit<E>: ReadsCount,
    {
        unreachable!("no unit has the bound")
    }
}

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "`into` and `from` do not convert between counts of steps",
    label = "the conversion must say what becomes of a value that does not fit",
    note = "call `.widen()` if every value fits the new type, and otherwise `.rounded(..)` or `.exactly()`, which give an `Option`"
)]
pub trait ConvertsByInto {}

/// The bound is not on a count, since the compiler would then report `Into` and drop our message.
#[doc(hidden)]
impl<D, I, S, E, J, T> From<Steps<D, I, S>> for Steps<E, J, T>
where
    (I, J): ConvertsByInto,
{
    fn from(_: Steps<D, I, S>) -> Self {
        unreachable!("no integers have the bound")
    }
}
