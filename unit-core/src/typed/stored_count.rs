//! Durations and whole counts as stored text.

use super::{Notation, Shape};
use crate::api::integers::{self, Count};
use crate::base::error::Result;
use crate::measure::Measure;
use crate::number::{Exact, Natural};
use crate::reading::{self, Argument};
use std::time::Duration;

impl Notation<'_> {
    /// Reads a time, to the nearest nanosecond.
    pub fn read_duration(&self, text: &str) -> Result<Duration> {
        if self.bare.is_some() && Argument::duration(self.registry.catalog(), text)?.is_bare() {
            return integers::duration(&self.exact(text)?, text);
        }
        self.registry
            .read_duration(text, || Ok(Measure::linear(Exact::ONE, self.shape.signature())))
    }

    /// The shortest text in the written unit that reads back as `duration`.
    pub fn write_duration(&self, duration: Duration) -> Result<String> {
        let (seconds, unit) =
            (Exact::decimal(Natural::new(duration.as_nanos()), -9), self.written_unit()?);
        let reading = unit.measure.reading_of(&seconds)?;
        // A reading that ends is written in full, though fewer digits might round to the same.
        let number = in_full(&reading).or_else(|| {
            reading.shortest_text_that(|reading| {
                let read =
                    unit.measure.to_base(reading).and_then(|base| integers::duration(&base, ""));
                read.is_ok_and(|read| read == duration)
            })
        });
        Ok(self.join(&number.expect("enough digits come within half a nanosecond"), &unit))
    }

    /// Reads a whole number of `unit`.
    pub fn read_count<N: Count>(&self, text: &str, unit: &str) -> Result<N> {
        let catalog = self.registry.catalog();
        let (counted, (amount, value)) = (catalog.unit(unit)?, self.fit(text)?);
        // A field that gives bare numbers a unit, or that writes them itself, has no doubt of them.
        if self.shape == Shape::PLAIN
            && self.bare.is_none()
            && !self.written_unit()?.factors.is_empty()
        {
            integers::refuse_bare_ratio(catalog, text, &value, &counted.measure.factor, unit)?;
        }
        // By way of base units, a whole level would come back a little off.
        integers::count(&amount.to(catalog, &counted)?.value, text, unit)
    }

    /// Writes the integer `digits` of `unit`: in the written unit, if its digits end there.
    pub fn write_count(&self, digits: &str, unit: &str) -> Result<String> {
        let catalog = self.registry.catalog();
        let (counted, written) = (catalog.unit(unit)?, self.written_unit()?);
        let count = reading::quantity(catalog, digits)?.value;
        // Between a level and any other unit the digits do not end, though those worked out do.
        if counted.measure.level != written.measure.level {
            return Ok(self.join(digits, &counted));
        }
        let reading = counted.measure.convert(&count, &written.measure)?;
        Ok(match (reading.nearest_whole(), in_full(&reading)) {
            ((whole, true), _) => {
                let sign = if reading.is_negative() { "-" } else { "" };
                self.join(&format!("{sign}{whole}"), &written)
            }
            (_, Some(number)) => self.join(&number, &written),
            // A plain number would be read back in the unit of bare ones.
            _ if counted.factors.is_empty() => format!("{digits} /(1.0)"),
            _ => self.join(digits, &counted),
        })
    }
}

/// All the digits of a number, unless they go on past 100 places.
pub(super) fn in_full(number: &Exact) -> Option<String> {
    let (_, ends) = number.mul(&Exact::decimal(Natural::ONE, 100)).nearest_whole();
    ends.then(|| number.shortest_text_that(|digits| digits.sub(number).is_zero()))?
}
