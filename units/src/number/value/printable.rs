//! How the numbers of a value are arranged when it is printed.

use super::Numeric;
use core::fmt;

/// What a [`Quantity`](crate::Quantity) can print: any [`Number`](crate::number::Number), an array
/// of them, or a type from one of the optional integrations. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` cannot be printed",
    note = "in generic code, add the bound `T: units::number::Real`"
)]
pub trait Printable: Numeric {
    /// Writes the value, with `number` for each element.
    #[doc(hidden)]
    fn write_each(
        this: &Self,
        out: &mut dyn fmt::Write,
        number: WriteNumber<'_, Self::Element>,
    ) -> fmt::Result;
}

pub(crate) type WriteNumber<'a, S> = &'a dyn Fn(S, &mut dyn fmt::Write) -> fmt::Result;

/// Writes `[a, b, c]`.
pub(crate) fn write_list<T>(
    out: &mut dyn fmt::Write,
    items: impl IntoIterator<Item = T>,
    write: impl Fn(T, &mut dyn fmt::Write) -> fmt::Result,
) -> fmt::Result {
    out.write_char('[')?;
    for (i, item) in items.into_iter().enumerate() {
        out.write_str(if i == 0 { "" } else { ", " })?;
        write(item, out)?;
    }
    out.write_char(']')
}
