//! How the numbers of a value are arranged when it is stored.

use super::Numeric;

/// What a [`Quantity`](crate::Quantity) can store as floats: `f64`, `f32`, an array of them, or a
/// type from one of the optional integrations. The trait is sealed.
#[diagnostic::on_unimplemented(message = "a quantity of `{Self}` cannot be stored")]
pub trait Storable: Numeric {
    /// Whether its layout is one number. As a constant, it spares a float the code for lists.
    #[doc(hidden)]
    const IS_ONE_NUMBER: bool = false;

    #[doc(hidden)]
    fn layout() -> Layout;

    /// The elements, row by row.
    #[doc(hidden)]
    fn numbers(this: &Self) -> impl Iterator<Item = Self::Element>;

    /// Replaces one of the `numbers` of a value from `zeroed` or `with_extents`.
    #[doc(hidden)]
    fn set_number(this: &mut Self, index: usize, number: Self::Element);

    /// The length of each axis, for a type that may not fix them.
    #[doc(hidden)]
    fn extents(_: &Self) -> impl Iterator<Item = usize> {
        core::iter::empty()
    }

    /// Zeros, if the type can have these `extents`.
    #[doc(hidden)]
    fn with_extents(_: &[usize]) -> Option<Self> {
        None
    }
}

/// The arrangements that there are.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Number,
    /// A list whose length is in the type.
    Tuple(usize),
    /// So many rows, of so many numbers each.
    Rows(usize, usize),
    /// A list of any length.
    List,
    /// The extents, and then all the numbers in one list.
    Shaped,
}
