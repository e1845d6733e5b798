//! One number of any type. A float has its noise hidden, and any other prints as its type does.

use super::Style;
use crate::number::Number;
use core::fmt::{self, Write};

impl Style {
    pub(super) fn write_any<T: Number>(self, number: T, out: &mut dyn Write) -> fmt::Result {
        match T::as_float(&number) {
            Some(float) if const { T::ULP_OF_ONE == f64::EPSILON } => self.write(float, out),
            Some(float) => self.write(float as f32, out),
            None => self.write_other(&BeforeUnit(number), out),
        }
    }

    /// Passes on the flags that apply to the number alone.
    fn write_other(self, number: &dyn fmt::Display, out: &mut dyn Write) -> fmt::Result {
        let write = |width: usize, out: &mut dyn Write| match (self.plus, self.precision) {
            (false, None) => write!(out, "{number:0width$}"),
            (true, None) => write!(out, "{number:+0width$}"),
            (false, Some(places)) => write!(out, "{number:0width$.places$}"),
            (true, Some(places)) => write!(out, "{number:+0width$.places$}"),
        };
        match self.zeros {
            0 => write(0, out),
            zeros => write(unit_exact::length(&|out| write(0, out))? + zeros, out),
        }
    }
}

struct BeforeUnit<T>(T);

impl<T: Number> fmt::Display for BeforeUnit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::write_before_unit(&self.0, f)
    }
}
