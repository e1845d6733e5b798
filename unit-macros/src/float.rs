//! Writing a worked-out number as a float literal.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::env::consts::EXE_SUFFIX;
use std::sync::LazyLock;

/// A float literal, with its sign as a token of its own.
pub(crate) fn literal(text: &str, span: Span) -> TokenStream {
    let size = text.strip_prefix('-');
    let mut literal: Literal = size.unwrap_or(text).parse().expect("a finite float");
    literal.set_span(span);
    if size.is_some() { quote_spanned!(span=> -#literal) } else { quote!(#literal) }
}

/// A float as the argument of a call.
pub(crate) fn argument(value: f64, span: Span) -> TokenStream {
    let (allow, float) = (allow_digits(), literal(&format!("{value:?}"), span));
    quote!(#allow #float)
}

/// An attribute for an argument that holds floats. Clippy checks even the literals that a macro
/// writes: `45 degrees` is close to π/4, and has more digits than an `f32` keeps.
/// The compiler alone has no such lints, and is spared the attribute.
pub(crate) fn allow_digits() -> Option<TokenStream> {
    static IS_CLIPPY: LazyLock<bool> = LazyLock::new(|| {
        std::env::current_exe()
            .is_ok_and(|driver| driver.ends_with(format!("clippy-driver{EXE_SUFFIX}")))
    });
    IS_CLIPPY.then(|| quote!(#[allow(clippy::approx_constant, clippy::excessive_precision)]))
}

/// One literal that is right whichever float the compiler makes of it: the shortest text of
/// `double`, unless that lies on the wrong side of a tie between two `f32`s. It is then moved
/// towards `single`, by less than an `f64` can notice.
pub(crate) fn for_both(double: f64, single: f32) -> String {
    let shortest = format!("{double:?}");
    if shortest.parse() == Ok(single) {
        return shortest;
    }
    let long = format!("{:.18e}", double.abs());
    let (mantissa, exponent) = long.split_at("0.".len() + 18);
    let digits: u64 = mantissa.replace('.', "").parse().expect("19 digits fit");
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
