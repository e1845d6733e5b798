//! The names and dimensions of an axis as a constant, for printing and storing.

use super::axis::Axis;
use crate::typelevel::dimension::{ExponentsOf, Measurable};
use crate::typelevel::list::{List, MAX_BASES};
use crate::typelevel::naming::System;
use core::fmt::{self, Write};

/// What an axis is made of.
#[derive(Clone, Copy)]
pub enum Outline {
    /// One number.
    Scalar(Units),
    /// So many numbers of one dimension.
    Vector(Units, usize),
    /// The name and the outline of each field.
    Fields(&'static [&'static str], &'static [Outline]),
}

/// A dimension, and the system that it is of.
#[derive(Clone, Copy)]
pub struct Units {
    pub(crate) halves: [i8; MAX_BASES],
    symbols: &'static [&'static str],
    #[cfg(all(feature = "std", feature = "serde"))]
    pub(crate) registry: fn() -> &'static unit_core::Registry,
}

impl Units {
    pub(super) const fn of<D: Measurable>() -> Self {
        Self {
            halves: ExponentsOf::<D::Difference>::HALVES,
            symbols: D::System::SYMBOLS,
            #[cfg(all(feature = "std", feature = "serde"))]
            registry: D::System::registry,
        }
    }

    /// The dimension of a quotient, unless the two are of systems that have nothing in common.
    pub(crate) fn over(self, other: Self) -> Option<Self> {
        let is_plain = |units: Self| units.halves == [0; MAX_BASES];
        let holds = |a: Self, b: Self| a.symbols.starts_with(b.symbols) || is_plain(b);
        let system = [(self, other), (other, self)].into_iter().find(|&(a, b)| holds(a, b))?.0;
        Some(Self { halves: core::array::from_fn(|i| self.halves[i] - other.halves[i]), ..system })
    }

    /// Writes a space and a product of base units, or nothing for a plain number.
    pub(crate) fn write(&self, out: &mut dyn Write) -> fmt::Result {
        crate::print::write_product(out, &self.halves, self.symbols)
    }
}

/// An axis or a part of one, with the place of its first number.
#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    pub outline: Outline,
    pub start: usize,
    power: i8,
}

impl Stretch {
    pub const fn of<A: Axis>() -> Self {
        Self { outline: A::OUTLINE, start: 0, power: A::POWER }
    }

    pub fn len(self) -> usize {
        match self.outline {
            Outline::Scalar(_) => 1,
            Outline::Vector(_, len) => len,
            Outline::Fields(..) => self.parts().map(Self::len).sum(),
        }
    }

    /// Its fields, or the elements of a vector. A scalar has no parts.
    pub fn parts(self) -> impl Iterator<Item = Self> {
        let mut start = self.start;
        (0..).map_while(move |index| {
            let outline = match self.outline {
                Outline::Vector(units, len) if index < len => Outline::Scalar(units),
                Outline::Fields(_, fields) => *fields.get(index)?,
                _ => return None,
            };
            let part = Self { outline, start, ..self };
            start += part.len();
            Some(part)
        })
    }

    /// The part that has the number at `index` of the whole axis, and its place among the parts.
    fn part_at(self, index: usize) -> Option<(usize, Self)> {
        self.parts().enumerate().find(|(_, part)| index < part.start + part.len())
    }

    /// The dimension of the number at `index` of the whole axis.
    pub fn units_at(self, index: usize) -> Units {
        match self.outline {
            Outline::Scalar(units) | Outline::Vector(units, _) => {
                Units { halves: units.halves.map(|halves| halves * self.power), ..units }
            }
            Outline::Fields(..) => {
                self.part_at(index).expect("an index within the axis").1.units_at(index)
            }
        }
    }

    /// Writes the name of the number at `index` of the whole axis, such as `pose.position[2]`.
    pub fn write_name(self, index: usize, out: &mut dyn Write) -> fmt::Result {
        let Some((place, part)) = self.part_at(index) else { return Ok(()) };
        let Outline::Fields(names, _) = self.outline else { return write!(out, "[{place}]") };
        let dot = if matches!(part.outline, Outline::Fields(..)) { "." } else { "" };
        write!(out, "{}{dot}", names[place])?;
        part.write_name(index, out)
    }
}
