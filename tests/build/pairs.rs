//! Products and quotients of dimensions, beside the type that `Qty!` writes for each.

use unit_core::Registry;
use unit_core::internal::System;

const BASES: [&str; 10] = ["m", "kg", "s", "A", "delta_K", "mol", "cd", "rad", "B", "dB"];
/// Twice each exponent.
type Halves = [i8; BASES.len()];

const UNNAMED: usize = 40;
/// Each dimension meets those that are this far on in the list.
const STRIDES: [usize; 6] = [0, 1, 7, 31, 64, 101];

/// The named dimensions by their aliases, and unnamed ones with whole and half exponents.
fn dimensions() -> Vec<(String, Halves)> {
    let system = System::of(&Registry::builtin()).expect("the built-in system has types");
    let named = system.dimensions.iter().filter(|named| !named.shape.is_point).map(|named| {
        (format!("units::{}", named.names[0]), std::array::from_fn(|i| named.shape.halves[i]))
    });
    let mut state = 1_u32;
    let mut exponent = move |_| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        if state >> 31 == 0 { 0 } else { ((state >> 16) % 25) as i8 - 12 }
    };
    let unnamed = (0..UNNAMED).map(|_| std::array::from_fn(&mut exponent));
    named.chain(unnamed.map(|halves| (written(halves), halves))).collect()
}

fn written(halves: Halves) -> String {
    let powers = BASES.iter().zip(halves).filter(|&(_, halves)| halves != 0);
    let powers: Vec<_> = powers.map(|(base, halves)| format!("{base}^({halves}/2)")).collect();
    format!("Qty![{}]", if powers.is_empty() { "1".to_owned() } else { powers.join("*") })
}

pub fn code() -> String {
    let (dimensions, mut rows) = (dimensions(), String::new());
    for (index, (a, left)) in dimensions.iter().enumerate() {
        for stride in STRIDES {
            let (b, right) = &dimensions[(index + stride) % dimensions.len()];
            for (operator, sign) in [("Mul", 1), ("Div", -1)] {
                let halves: Halves = std::array::from_fn(|i| left[i] + sign * right[i]);
                let (result, expected) =
                    (format!("<{a} as {operator}<{b}>>::Output"), written(halves));
                rows += &format!(
                    "({result:?}, {halves:?}, TypeId::of::<{result}>, TypeId::of::<{expected}>),\n"
                );
            }
        }
    }
    format!("&[{rows}]")
}
