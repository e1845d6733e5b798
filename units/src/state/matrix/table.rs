//! `Debug` for a matrix and for a column, with field names and units and without an allocator.

use super::Matrix;
use crate::dim;
use crate::number::Real;
use crate::quantity::Quantity;
use crate::state::axis::{Axis, column_of};
use crate::state::grid;
use crate::state::outline::Stretch;
use core::fmt::{self, Write};
use nalgebra::{DimName, U1};
use unit_exact::length;

/// Something that writes one cell of a table.
type Cell<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Writes a number as a quantity prints it.
fn write_number<T: Real>(number: T, places: Option<usize>, out: &mut dyn Write) -> fmt::Result {
    let number = Quantity::<dim::Dimensionless, T>::from_base(number);
    match places {
        Some(places) => write!(out, "{number:.places$}"),
        None => write!(out, "{number}"),
    }
}

fn write_spaces(count: usize, out: &mut dyn Write) -> fmt::Result {
    write!(out, "{:count$}", "")
}

/// A table with the name of each row and column, and each element in base units. A precision applies
/// to the numbers.
///
/// ```text
///          x          v
/// x    4 m^2    0 m^2/s
/// v  0 m^2/s  9 m^2/s^2
/// ```
impl<R: Axis, C: Axis> fmt::Debug for Matrix<R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (rows, columns, places) = (Stretch::of::<R>(), Stretch::of::<C>(), f.precision());
        // The line `None` is the heading.
        let lines = || core::iter::once(None).chain((0..R::Size::DIM).map(Some));
        let label = |line: Option<usize>, out: &mut dyn Write| match line {
            Some(row) => rows.write_name(row, out),
            None => Ok(()),
        };
        let cell = |line: Option<usize>, column: usize, out: &mut dyn Write| {
            let Some(row) = line else { return columns.write_name(column, out) };
            write_number(self.at(row, column), places, out)?;
            match rows.units_at(row).over(columns.units_at(column)) {
                Some(units) => units.write(out),
                None => out.write_str(" (base units)"),
            }
        };

        let mut margin = 0;
        let mut widths = grid::filled::<usize, C::Size, U1>(0);
        for line in lines() {
            margin = margin.max(length(&|out| label(line, out))?);
            for (column, width) in widths.as_mut_slice().iter_mut().enumerate() {
                *width = length(&|out| cell(line, column, out))?.max(*width);
            }
        }

        for line in lines() {
            f.write_str(if line.is_some() { "\n" } else { "" })?;
            label(line, f)?;
            write_spaces(margin - length(&|out| label(line, out))?, f)?;
            for (column, width) in widths.as_slice().iter().enumerate() {
                let cell: Cell<'_> = &|out| cell(line, column, out);
                write_spaces(2 + width - length(cell)?, f)?;
                cell(f)?;
            }
        }
        Ok(())
    }
}

/// Writes one value of an axis on one line, as in `{x: 1 m, v: 2 m/s}`.
pub(in crate::state) fn write_column<A: Axis>(
    value: &A,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let axis = Stretch::of::<A>();
    f.write_char('{')?;
    for (index, number) in column_of(value).as_slice().iter().enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        if axis.parts().next().is_some() {
            axis.write_name(index, f)?;
            f.write_str(": ")?;
        }
        write_number(number.0, f.precision(), f)?;
        axis.units_at(index).write(f)?;
    }
    f.write_char('}')
}
