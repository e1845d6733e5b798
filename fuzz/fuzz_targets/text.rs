//! A quantity, a tab and a target, with the built-in units.

#![no_main]

use unit_core::Registry;
use units_fuzz::{check_error, check_texts};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (text, target) = input.split_once('\t').unwrap_or((input, ""));
    let registry = Registry::builtin();
    match target.split_once('\t') {
        None => check_texts(&registry, text, target),
        Some((other, target)) => {
            for call in [Registry::add, Registry::divide] {
                _ = call(&registry, text, other, target).inspect_err(check_error);
            }
            _ = registry.converter(other, target).inspect_err(check_error);
        }
    }
});
