//! A set of units, and the calls that read text with it.

use crate::algebra::{Amount, Operation};
use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::Catalog;
use crate::fast;
use crate::fast::learned::{Packed, nearest};
use crate::files::{Sources, index};
use crate::number::Exact;
use crate::reading::{self, Explanation, Guessing, Reader};
use crate::{Converter, DynQuantity, DynUnit};
use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

/// The units of a definition file, or the built-in ones. It needs the feature `std`.
///
/// A registry never changes, is cheap to clone, and serves many threads without a lock.
///
/// # Example
///
/// ```
/// # use unit_core as units;
/// let registry: units::Registry = "@import builtin\nkeg(s): 15.5 gallons".parse()?;
/// assert_eq!(registry.convert("2 kegs", "gallons")?, 31.0);
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Registry {
    /// `None` for the built-in units, so that threads share no reference count.
    own: Option<Arc<Catalog>>,
    guessing: Guessing,
}

impl Registry {
    /// The built-in units.
    pub const fn builtin() -> Self {
        Self { own: None, guessing: Guessing::Freely }
    }

    /// Loads a definition file with all that it imports, and checks every line.
    ///
    /// # Errors
    ///
    /// If a file cannot be read or has a fault. [`Error::location`] gives the place.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Self> {
        Self::load(Sources::read(Path::new(""), path.as_ref())?)
    }

    pub(crate) fn load(sources: Sources) -> Result<Self> {
        let catalog = index(Some(sources)).map_err(advise_import)?;
        Ok(Self { own: Some(Arc::new(catalog)), guessing: Guessing::Freely })
    }

    /// The same units, with guessing switched off.
    ///
    /// Every call then takes exact spellings and first readings only, as [`quantity`](Self::quantity)
    /// always does. Text that needs a guess is refused with the kind [`ErrorKind::Ambiguous`], and
    /// with its exact spelling as the [`suggestion`](Error::suggestion).
    ///
    /// # Example
    ///
    /// ```
    /// # use unit_core as units;
    /// let strict = units::Registry::builtin().strict();
    /// assert_eq!(strict.convert("2 kg", "g")?, 2000.0);
    /// assert_eq!(strict.convert("30 PSI", "kPa").unwrap_err().suggestion(), Some("30 psi"));
    /// # Ok::<(), units::Error>(())
    /// ```
    #[must_use]
    pub fn strict(&self) -> Self {
        self.with_guessing(Guessing::Never)
    }

    /// Whether guessing is switched off, as by [`strict`](Self::strict).
    pub fn is_strict(&self) -> bool {
        self.guessing == Guessing::Never
    }

    /// The same units, which guess no more than this, nor more than they did.
    #[doc(hidden)]
    #[must_use]
    pub fn with_guessing(&self, guessing: Guessing) -> Self {
        Self { own: self.own.clone(), guessing: guessing.max(self.guessing) }
    }

    pub(crate) fn reader(&self) -> Reader<'_> {
        Reader { guessing: self.guessing, ..Reader::new(self.catalog()) }
    }

    /// The catalog for the fast path, which does not tell when it guesses.
    #[inline]
    pub(crate) fn for_fast_path(&self) -> Option<&Catalog> {
        (self.guessing == Guessing::Freely).then(|| self.catalog())
    }

    #[inline]
    pub(crate) fn catalog(&self) -> &Catalog {
        static BUILTIN: OnceLock<Catalog> = OnceLock::new();
        match &self.own {
            Some(catalog) => catalog,
            None => BUILTIN.get_or_init(|| index(None).expect("the tests load the built-in files")),
        }
    }

    /// Of two registries, the one that has all the units of both.
    pub(crate) fn wider<'a>(&'a self, other: &'a Self) -> Option<&'a Self> {
        match (&self.own, &other.own) {
            (None, None) => Some(self),
            (Some(a), Some(b)) => (Arc::ptr_eq(a, b) || a.has_same_files(b)).then_some(self),
            (Some(own), None) => own.has_builtin.then_some(self),
            (None, Some(own)) => own.has_builtin.then_some(other),
        }
    }

    /// [`convert`](crate::convert) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn convert(&self, quantity: &str, unit: &str) -> Result<f64> {
        if Packed::could_be(quantity)
            && let Some(packed) = self.packed(quantity, Some(unit))
        {
            let known = packed.value(self.catalog()).and_then(nearest);
            return known.map_or_else(|| self.convert_anew(quantity, unit, Some(&packed)), Ok);
        }
        self.convert_anew(quantity, unit, None)
    }

    #[inline]
    fn convert_anew(&self, quantity: &str, unit: &str, packed: Option<&Packed>) -> Result<f64> {
        match self.for_fast_path().and_then(|catalog| fast::convert(catalog, quantity, unit)) {
            Some(value) => Ok(value),
            None => rounded(&self.convert_exactly(quantity, unit, packed)?, quantity),
        }
    }

    /// The text as one whose reading can be learned, if it is.
    pub(super) fn packed(&self, text: &str, target: Option<&str>) -> Option<Packed> {
        (self.own.is_none() && self.guessing == Guessing::Freely)
            .then(|| Packed::new(text, target))?
    }

    pub(super) fn convert_exactly(
        &self,
        quantity: &str,
        unit: &str,
        packed: Option<&Packed>,
    ) -> Result<Amount> {
        let solution = reading::convert(self.reader(), quantity, unit)?;
        if let Some(packed) = packed {
            packed.learn(self.catalog(), &solution.lone_names, &solution.result.unit.measure);
        }
        Ok(solution.result)
    }

    /// [`convert_value`](crate::convert_value) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn convert_value(&self, value: f64, from: &str, to: &str) -> Result<f64> {
        match self.for_fast_path().and_then(|catalog| fast::convert_value(catalog, value, from, to))
        {
            Some(value) => Ok(value),
            None => reading::convert_value(self.reader(), &Exact::from_shortest(value)?, from, to)?
                .result
                .value
                .to_f64(),
        }
    }

    /// [`add`](crate::add) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn add(&self, a: &str, b: &str, unit: &str) -> Result<f64> {
        reading::calculate(self.reader(), Operation::Add, a, b, unit)?.value.to_f64()
    }

    /// [`subtract`](crate::subtract) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn subtract(&self, a: &str, b: &str, unit: &str) -> Result<f64> {
        reading::calculate(self.reader(), Operation::Subtract, a, b, unit)?.value.to_f64()
    }

    /// [`multiply`](crate::multiply) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn multiply(&self, a: &str, b: &str, unit: &str) -> Result<f64> {
        reading::calculate(self.reader(), Operation::Multiply, a, b, unit)?.value.to_f64()
    }

    /// [`divide`](crate::divide) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn divide(&self, a: &str, b: &str, unit: &str) -> Result<f64> {
        reading::calculate(self.reader(), Operation::Divide, a, b, unit)?.value.to_f64()
    }

    /// [`converter`](crate::converter()) with these units.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn converter(&self, from: &str, to: &str) -> Result<Converter> {
        let units = reading::convert_value(self.reader(), &Exact::ONE, from, to)?.amounts;
        Converter::new(&units[0].unit.measure, &units[1].unit.measure)
    }

    /// Says how [`convert`](Self::convert) reads a quantity and the unit to convert it to.
    ///
    /// # Errors
    ///
    /// If either text is not understood, or the dimensions differ.
    ///
    /// # Example
    ///
    /// ```
    /// # use unit_core as units;
    /// let explanation = units::Registry::builtin().explain("16 g", "m/s^2")?;
    /// assert_eq!(explanation.to_string(), "16 standard gravities");
    /// assert!(explanation.is_guess());
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn explain(&self, quantity: &str, unit: &str) -> Result<Explanation> {
        let reader = self.reader().explaining();
        let mut explanations = reading::convert(reader, quantity, unit)?.explanations;
        let target = explanations.pop().map(Box::new);
        let mut explanation = explanations.swap_remove(0);
        explanation.target = target;
        Ok(explanation)
    }

    /// Reads a quantity and keeps its unit. With no target to fit, every name needs its exact
    /// spelling and has its first reading.
    ///
    /// # Errors
    ///
    /// If the text is not understood, or its number does not fit an `f64`.
    pub fn quantity(&self, text: &str) -> Result<DynQuantity> {
        DynQuantity::from_amount(self, reading::quantity(self.catalog(), text)?)
            .map_err(|error| error.at(text, 0..text.len()))
    }

    /// Reads a unit, by exact spellings and first readings. Empty text is the unit one.
    ///
    /// # Errors
    ///
    /// If the text is not understood.
    pub fn unit(&self, text: &str) -> Result<DynUnit> {
        Ok(DynUnit { registry: self.clone(), unit: self.catalog().unit(text)? })
    }
}

/// The likeliest cause of an unknown name is that the file does not import the built-in ones.
fn advise_import(error: Error) -> Error {
    let name = error.text().zip(error.span()).and_then(|(text, span)| text.get(span));
    let is_builtin = |name| Registry::builtin().unit(name).is_ok();
    if error.kind() == ErrorKind::UnknownUnit
        && error.help().is_none()
        && name.is_some_and(is_builtin)
    {
        return error.with_help("define it, or add `@import builtin` to this file");
    }
    error
}

fn rounded(amount: &Amount, text: &str) -> Result<f64> {
    amount.value.to_f64().map_err(|error| error.at(text, 0..text.len()))
}

/// Reads definitions given as text. They may import `builtin`, but no file.
impl FromStr for Registry {
    type Err = Error;

    fn from_str(definitions: &str) -> Result<Self> {
        Self::load(Sources::from_text(definitions)?)
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.own.as_ref().and_then(|catalog| catalog.files.last());
        f.debug_tuple("Registry").field(&file.map_or("builtin", |file| &file.name)).finish()
    }
}
