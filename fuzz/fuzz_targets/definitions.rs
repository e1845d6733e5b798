//! A definition file, whose own units are then put to use.

#![no_main]

use unit_core::Registry;
use unit_core::internal::System;
use units_fuzz::{check_error, check_texts};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let registry = match input.parse::<Registry>() {
        Ok(registry) => registry,
        Err(error) => {
            assert!(error.location().is_some(), "{error}");
            return check_error(&error);
        }
    };
    _ = System::of(&registry).inspect_err(check_error);
    let own = registry.units().filter(|info| info.file() == "<text>");
    let names: Vec<_> = own.map(|info| info.name()).take(4).collect();
    for (name, other) in names.iter().zip(names.iter().rev()) {
        assert_eq!(registry.convert_value(1.0, name, name), Ok(1.0), "{name}");
        check_texts(&registry, &format!("2 {name}"), other);
    }
});
