//! A worked-out number as a float literal.

use super::fold::Known;
use crate::fault::{Fault, Result};
use unit_core::{Error, internal};

/// A number, rounded once to each float. It may be out of the range of `f32`.
pub(super) struct Rounded {
    pub double: f64,
    pub single: std::result::Result<f32, Error>,
}

impl Rounded {
    /// The number of a quantity in base units.
    pub fn base(known: &Known) -> Result<Self> {
        let (double, single) = internal::base_floats(&known.quantity);
        Ok(Self { double: double.map_err(|error| Fault::from_core(known.place, &error))?, single })
    }

    pub fn as_written(known: &Known) -> Self {
        Self { double: known.quantity.value(), single: internal::narrow_value(&known.quantity) }
    }

    /// One literal that is right whichever float the compiler makes of it.
    pub fn for_both(&self) -> Option<String> {
        for_both(self.double, *self.single.as_ref().ok()?)
    }
}

/// The shortest text of `double`, unless that lies on the wrong side of a tie between two `f32`s.
/// It is then moved by less than an `f64` can notice.
fn for_both(double: f64, single: f32) -> Option<String> {
    let shortest = format!("{double:?}");
    if shortest.parse() == Ok(single) {
        return Some(shortest);
    }
    let long = format!("{double:.20e}").replace('.', "");
    let (digits, exponent) = long.split_once('e')?;
    let (digits, exponent) = (digits.parse::<i128>().ok()?, exponent.parse::<i32>().ok()? - 20);
    let mut nudged = [-100, 100].into_iter().map(|nudge| format!("{}e{exponent}", digits + nudge));
    nudged.find(|text| text.parse() == Ok(single) && text.parse() == Ok(double))
}

#[cfg(test)]
mod tests {
    use super::for_both;

    #[test]
    fn a_tie_between_singles_goes_the_way_of_the_exact_number() {
        for below in [1.0_f32, 0.3, -7e-20, 16_777_216.0, 3e38] {
            let above = below.next_up();
            let tie = f64::from(below).midpoint(above.into());
            for single in [below, above] {
                let text = for_both(tie, single).unwrap();
                assert_eq!((text.parse(), text.parse()), (Ok(tie), Ok(single)));
            }
        }
    }
}
