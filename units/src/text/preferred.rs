//! The units that a reader wants to see, one or a few for each dimension.

use super::parsed_unit::{ParsedUnit, Prepared};
use super::{FromText, shape};
use crate::number::value::Value;
use crate::quantity::Quantity;
use crate::typelevel::dimension::Measurable;
use core::fmt;
use core::str::FromStr;
use std::string::{String, ToString};
use std::sync::{Arc, OnceLock};
use std::vec::Vec;
use unit_core::internal::{ScaledUnit, Shape, key, refuse_set, shape_named, share_dimensions};
use unit_core::{Error, Registry};

/// The sets that come with the crate, by name.
const SETS: [(&str, &str); 3] = [
    ("si", include_str!("sets/si.txt")),
    ("metric", include_str!("sets/metric.txt")),
    ("us", include_str!("sets/us.txt")),
];

/// The key that names a set to start from.
const BASE: &str = "base";

/// A set of preferred units, which prints any quantity for its reader.
///
/// As text it has a line for each dimension, such as `length: m, mm, km`, and perhaps a line such as
/// `base: metric` for all that it does not list. The name of a set alone is that set. With the
/// feature `serde` it is a map of the same, or a name.
///
/// # Example
///
/// ```
/// use units::qty;
/// use units::text::Preferred;
///
/// assert_eq!(Preferred::metric().display(qty!(1500 m)).to_string(), "1.5 km");
/// assert_eq!(Preferred::us().display(qty!(20 degC)).to_string(), "68 °F");
///
/// let sailor: Preferred = "base: metric\nvelocity: knots".parse()?;
/// assert_eq!(format!("{:.1}", sailor.display(qty!(10 m/s))), "19.4 knots");
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Preferred {
    lines: Vec<Line>,
}

#[derive(Clone)]
struct Line {
    name: String,
    shape: Shape,
    /// There is at least one.
    units: Vec<Arc<Prepared>>,
}

impl Preferred {
    /// The coherent units of the SI, with no prefixes: `m`, `kg`, `K`, `Pa`.
    pub fn si() -> Self {
        Self::built_in(0)
    }

    /// Metric units as they are used every day: `km`, `L`, `°C`, `km/h`.
    pub fn metric() -> Self {
        Self::built_in(1)
    }

    /// US customary units: `mi`, `gal`, `°F`, `mph`.
    pub fn us() -> Self {
        Self::built_in(2)
    }

    /// The set that is called `si`, `metric` or `us`, in any case.
    pub fn named(name: &str) -> Option<Self> {
        SETS.iter().position(|(own, _)| own.eq_ignore_ascii_case(name.trim())).map(Self::built_in)
    }

    fn built_in(index: usize) -> Self {
        static READ: [OnceLock<Preferred>; SETS.len()] = [const { OnceLock::new() }; SETS.len()];
        READ[index].get_or_init(|| SETS[index].1.parse().expect("the tests read each set")).clone()
    }

    /// The set with `unit` as the only one of its dimension.
    ///
    /// # Errors
    ///
    /// If the dimension has no name, which the set would need to be stored.
    pub fn with<D: Measurable>(mut self, unit: &ParsedUnit<D>) -> Result<Self, Error> {
        let (registry, shape) = (unit.prepared.unit.unit.registry(), shape::<D>());
        let name = unit_core::internal::name_of_shape(registry, shape)?;
        self.put(Line { name, shape, units: std::vec![unit.prepared.clone()] });
        Ok(self)
    }

    /// The unit to show a quantity in, if the set lists its dimension.
    ///
    /// Of several, it is the largest of which the quantity is at least one, or else the smallest.
    /// Zero is in the first, and so is everything if some unit has an offset or is a level.
    pub fn unit_for<D: Measurable, T: Value>(
        &self,
        quantity: &Quantity<D, T>,
    ) -> Option<ParsedUnit<D>> {
        /// 12 in is a foot, though its float may be a little less.
        const NEARLY_ONE: f64 = 1.0 - 1e-7;

        let units = self.units(D::registry(), shape::<D>())?;
        let size = T::numbers(&quantity.base).map(|number| number.into().abs()).fold(0.0, f64::max);
        let by_size = |a: &&Arc<Prepared>, b: &&Arc<Prepared>| a.scale.total_cmp(&b.scale);
        let unit = match size.is_normal() && units.iter().all(|unit| unit.is_linear()) {
            true => (units.iter().filter(|unit| size / unit.scale >= NEARLY_ONE).max_by(by_size))
                .or_else(|| units.iter().min_by(by_size)),
            false => units.first(),
        };
        unit.cloned().map(ParsedUnit::new)
    }

    /// A quantity to print in [its unit](Self::unit_for), or else as it prints by itself.
    pub fn display<D: Measurable, T: Value>(
        &self,
        quantity: Quantity<D, T>,
    ) -> impl fmt::Display + use<D, T> {
        Shown { unit: self.unit_for(&quantity), quantity }
    }

    /// A kind or a point that has no units of its own takes those of its dimension. A point counts from
    /// its own origin, so it takes none that has another zero, as `psig` and `dBm` have.
    fn units(&self, registry: &Registry, shape: Shape) -> Option<&[Arc<Prepared>]> {
        let line = |shape: Shape| {
            let is_known =
                |line: &Line| share_dimensions(registry, line.units[0].unit.unit.registry());
            self.lines.iter().find(|line| line.shape == shape && is_known(line))
        };
        let plain =
            if shape.key <= key::POINT { Shape { key: key::PLAIN, ..shape } } else { shape };
        let fits = |line: &&Line| {
            shape.key != key::POINT || line.units.iter().all(|unit| unit.is_linear())
        };
        line(shape).or_else(|| line(plain).filter(fits)).map(|line| &line.units[..])
    }

    /// The units of a dimension, in their order.
    #[doc(hidden)]
    pub fn __units(
        &self,
        registry: &Registry,
        shape: Shape,
    ) -> impl Iterator<Item = &ScaledUnit> + use<'_> {
        self.units(registry, shape).unwrap_or_default().iter().map(|prepared| &prepared.unit)
    }

    fn put(&mut self, line: Line) {
        match self.lines.iter_mut().find(|other| other.shape == line.shape) {
            Some(other) => *other = line,
            None => self.lines.push(line),
        }
    }

    /// A set from the name of each dimension, and the texts of its units.
    pub(crate) fn from_entries(
        registry: &Registry,
        entries: &[(String, Vec<String>)],
    ) -> Result<Self, Error> {
        let mut set = match entries.iter().find(|(name, _)| name == BASE) {
            Some((_, base)) => Self::by_name(&base.join(", "))?,
            None => Self::default(),
        };
        let mut listed = Vec::new();
        for (name, texts) in entries.iter().filter(|(name, _)| name != BASE) {
            let shape = shape_named(registry, name)?;
            if texts.is_empty() {
                return Err(refuse_set(name, "has no unit"));
            } else if listed.contains(&shape) {
                return Err(refuse_set(name, "names a dimension that the set has listed already"));
            }
            let units =
                texts.iter().map(|text| Prepared::new(ScaledUnit::fit(registry, text, shape)?));
            set.put(Line { name: name.clone(), shape, units: units.collect::<Result<_, _>>()? });
            listed.push(shape);
        }
        Ok(set)
    }

    fn by_name(name: &str) -> Result<Self, Error> {
        Self::named(name)
            .ok_or_else(|| refuse_set(name, "is no set; the sets are `si`, `metric` and `us`"))
    }

    /// The name of each dimension, and the symbols of its units.
    pub(crate) fn entries(&self) -> impl ExactSizeIterator<Item = (&str, Vec<String>)> {
        let symbols =
            |line: &Line| line.units.iter().map(|prepared| prepared.unit.to_string()).collect();
        self.lines.iter().map(move |line| (line.name.as_str(), symbols(line)))
    }

    pub(crate) fn read(registry: &Registry, text: &str) -> Result<Self, Error> {
        let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default().trim());
        let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
        if let [name] = lines[..]
            && !name.contains(':')
        {
            return Self::by_name(name);
        }
        let entry = |line: &&str| {
            let fault = || refuse_set(line, "is no line of a set, such as `length: m, km`");
            let (name, units) = line.split_once(':').ok_or_else(fault)?;
            let units = units.split(',').map(str::trim).filter(|unit| !unit.is_empty());
            Ok((name.trim().into(), units.map(String::from).collect()))
        };
        Self::from_entries(registry, &lines.iter().map(entry).collect::<Result<Vec<_>, Error>>()?)
    }
}

impl<S> FromText<S> for Preferred {
    fn from_text(registry: &Registry, text: &str) -> Result<Self, Error> {
        Self::read(registry, text)
    }
}

impl FromStr for Preferred {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(&Registry::builtin(), text)
    }
}

/// Its lines, which read back as the same set.
impl fmt::Display for Preferred {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.entries().try_for_each(|(name, units)| writeln!(f, "{name}: {}", units.join(", ")))
    }
}

impl fmt::Debug for Preferred {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.entries()).finish()
    }
}

/// Two sets are equal if they have equal units, in one order, for each dimension.
impl PartialEq for Preferred {
    fn eq(&self, other: &Self) -> bool {
        let is_same = |a: &Line, b: &Line| {
            a.shape == b.shape
                && a.units.iter().map(|own| &own.unit).eq(b.units.iter().map(|own| &own.unit))
        };
        self.lines.len() == other.lines.len()
            && self.lines.iter().all(|line| other.lines.iter().any(|theirs| is_same(line, theirs)))
    }
}

struct Shown<D, T> {
    quantity: Quantity<D, T>,
    unit: Option<ParsedUnit<D>>,
}

impl<D: Measurable, T: Value> fmt::Display for Shown<D, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.unit {
            Some(unit) => unit.display(self.quantity.clone()).fmt(f),
            None => self.quantity.fmt(f),
        }
    }
}
