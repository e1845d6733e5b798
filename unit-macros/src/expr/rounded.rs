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
}

/// One literal that is right whichever float the compiler makes of it: the shortest text of
/// `double`, unless that lies on the wrong side of a tie between two `f32`s. It is then moved
/// towards `single`, by less than an `f64` can notice.
pub(super) fn for_both(double: f64, single: f32) -> String {
    let shortest = format!("{double:?}");
    if shortest.parse() == Ok(single) {
        return shortest;
    }
    let long = format!("{:.18e}", double.abs());
    let (mut digits, (mantissa, exponent)) = (0_u64, long.split_at("0.".len() + 18));
    for digit in mantissa.bytes().filter(u8::is_ascii_digit) {
        digits = digits * 10 + u64::from(digit - b'0');
    }
    let digits = if f64::from(single).abs() > double.abs() { digits + 2 } else { digits - 2 };
    let (sign, one) = (if double < 0.0 { "-" } else { "" }, 10_u64.pow(18));
    format!("{sign}{}.{:018}{exponent}", digits / one, digits % one)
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
                let text = for_both(tie, single);
                assert_eq!((text.parse(), text.parse()), (Ok(tie), Ok(single)));
            }
        }
    }
}
