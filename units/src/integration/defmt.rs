//! Logging with `defmt`, for counts of steps and for float quantities.
//!
//! Text is sent with the hint `:a`, which leaves it as it is. With no hint of its own it would take the
//! `:?` that `#[derive(Format)]` gives a field, and each piece would be shown in quotes.

use crate::number::value::Value;
use crate::print::base_units;
use crate::quantity::{InUnit, Quantity};
use crate::steps::print::write_size;
use crate::steps::step::Label;
use crate::steps::{AnyStep, Integer, Steps};
use crate::typelevel::dimension::Measurable;
use core::fmt;
use defmt::{Format, Formatter};
use unit_exact::Sink;

/// Sends what `write` gives as text.
fn send(f: Formatter<'_>, write: impl FnOnce(&mut dyn fmt::Write) -> fmt::Result) {
    let mut sink = Sink(|text: &str| {
        if !text.is_empty() {
            defmt::write!(f, "{=str:a}", text);
        }
    });
    // Only a writer can make writing fail, and this one never does.
    write(&mut sink).ok();
}

/// Sends a number in the binary form that the host turns into digits, and its unit.
fn with_symbol(f: Formatter<'_>, number: impl Format, symbol: &str) {
    match symbol.strip_prefix('1').filter(|rest| rest.is_empty() || rest.starts_with('/')) {
        Some("") => defmt::write!(f, "{}", number),
        rest => defmt::write!(f, "{} {=str:a}", number, rest.unwrap_or(symbol)),
    }
}

/// It shows as with `Display`. The host makes the digits if a step is one of its unit, and otherwise
/// the device does, with integers alone. This needs the feature `defmt`.
impl<D, I: Integer + Format, S: AnyStep> Format for Steps<D, I, S> {
    fn format(&self, f: Formatter<'_>) {
        let symbol = S::Label::SYMBOL;
        if const { matches!(S::Label::MULTIPLE, (1, 1)) } {
            return with_symbol(f, self.count(), if symbol.is_empty() { "1" } else { symbol });
        }
        let count = I::count(self.count());
        send(f, |out| {
            out.write_str(if count.is_negative { "-" } else { "" })?;
            write_size::<I, S::Label>(out, count, None)?;
            out.write_str(if symbol.is_empty() { "" } else { " " })?;
            out.write_str(symbol)
        });
    }
}

/// It shows the number, whose digits the host makes, and its dimension's usual unit. This needs the
/// feature `defmt`.
impl<D: Measurable, T: Value + Format> Format for Quantity<D, T> {
    fn format(&self, f: Formatter<'_>) {
        match D::UNIT {
            Some(unit) => with_symbol(f, unit.reading(self.base.clone()), unit.symbol),
            None => {
                defmt::write!(f, "{}", self.base);
                send(f, base_units::<D>);
            }
        }
    }
}

/// It shows the number, whose digits the host makes, and the unit. This needs the feature `defmt`.
impl<D, T: Format> Format for InUnit<D, T> {
    fn format(&self, f: Formatter<'_>) {
        with_symbol(f, &self.value, self.unit.symbol());
    }
}
