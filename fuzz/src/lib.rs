//! What must hold for any text, with any registry.

use unit_core::{Error, Registry};

/// An error points at whole characters of its text, and prints as one line.
pub fn check_error(error: &Error) {
    if let (Some(text), Some(span)) = (error.text(), error.span()) {
        assert!(text.get(span).is_some(), "{error}");
    }
    assert!(!error.to_string().contains(char::is_control), "{error}");
}

/// Runs the calls on a quantity and a target.
pub fn check_texts(registry: &Registry, text: &str, target: &str) {
    let converted = registry.convert(text, target).inspect_err(check_error);
    assert!(converted.as_ref().map_or(true, |value| value.is_finite()));
    let Ok(quantity) = registry.quantity(text).inspect_err(check_error) else { return };

    // `to` never takes the fast path, and `convert` usually does.
    if let (Ok(converted), Ok(exact)) = (converted, quantity.to(target)) {
        assert_eq!(converted, exact.value());
    }
    let results = [
        quantity.to_base(),
        quantity.sqrt(),
        &quantity - quantity.clone(),
        &quantity * &quantity,
        Ok(quantity),
    ];
    for quantity in results.into_iter().filter_map(|result| result.inspect_err(check_error).ok()) {
        let printed = quantity.to_string();
        match registry.quantity(&printed) {
            Ok(back) => {
                assert_eq!((back.value(), back.unit()), (quantity.value(), quantity.unit()))
            }
            // Tidy text can be longer than what it was read from.
            Err(error) => {
                assert_eq!(error.kind(), unit_core::ErrorKind::Limit, "{printed}: {error}")
            }
        }
    }
}
