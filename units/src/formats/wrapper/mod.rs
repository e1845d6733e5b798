//! Base-unit numbers for a whole document.
//!
//! A wrapper changes nothing that passes through it. It only swaps the serializer's type of error
//! for its own, and a quantity looks for that type. The error is the one thing that serde keeps when
//! it buffers input for `flatten` or `tag`, so the choice reaches those fields too.
//!
//! erased-serde keeps no type at all. For the quantities behind it, and for no others, a wrapper
//! also leaves word with its thread while it is at work.

mod as_uom;
mod base_numbers;

pub use as_uom::{AsUom, AsUomError};
pub use base_numbers::{BaseNumbers, BaseNumbersError};

use unit_formats::Wrapper;

#[cfg(feature = "std")]
std::thread_local! {
    static AT_WORK: core::cell::Cell<Option<Wrapper>> = const { core::cell::Cell::new(None) };
}

/// The innermost wrapper round a serializer or deserializer whose error is an `E`.
#[inline]
pub(super) fn wrapper_of<E>() -> Option<Wrapper> {
    #[cfg(feature = "std")]
    if unit_formats::is_erased::<E>() {
        return AT_WORK.get();
    }
    unit_formats::wrapper::<E>()
}

/// Does the work of `wrapper`.
#[inline]
#[cfg_attr(not(feature = "std"), expect(unused_variables))]
fn within<T>(wrapper: Wrapper, work: impl FnOnce() -> T) -> T {
    #[cfg(feature = "std")]
    let _outer = Outer(AT_WORK.replace(Some(wrapper)));
    work()
}

/// Puts back the wrapper that was at work before, even after a panic.
#[cfg(feature = "std")]
struct Outer(Option<Wrapper>);

#[cfg(feature = "std")]
impl Drop for Outer {
    #[inline]
    fn drop(&mut self) {
        AT_WORK.set(self.0);
    }
}
