//! The little that the rewrite has to know of the types of expressions.
//!
//! `x.value` is uom's only if `x` is a quantity. Where the declarations in sight do not show that,
//! the rewrite leaves the code and says so.

mod declarations;
mod lent;
mod receivers;
mod settled;

pub use declarations::Declarations;
pub use lent::lent;
pub use receivers::{Receiver, receivers};
pub use settled::settled;
