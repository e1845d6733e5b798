//! Where gains and levels may stand in a unit, and which dimensions have a level.

use super::meaning::fault;
use super::{Catalog, Factor, UnitExpr};
use crate::base::chars::{fold, is_letter};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::measure::{Measure, Signature};
use crate::names::{Declares, Id, Name};
use crate::number::Exponent;
use crate::syntax::Term;

/// The place of gain among the built-in base dimensions.
///
/// Signatures in definition files and `DynUnit::exponents` leave it out, and so do the limits on
/// base dimensions: version 1 of both has nine built-in ones, with a file's own straight after.
pub(crate) const GAIN: usize = 9;

impl Catalog {
    /// Whether the base dimension at [`GAIN`] is gain, and not one of a file's own.
    pub fn has_gain(&self) -> bool {
        self.has_builtin && self.bases.len() > GAIN
    }

    /// Whether this is the index of gain. A file may take its name for a dimension of its own.
    pub fn is_gain_base(&self, base: usize) -> bool {
        self.has_gain() && base == GAIN
    }

    /// How many base dimensions there are apart from gain.
    pub fn listed_bases(&self) -> usize {
        self.bases.len() - usize::from(self.has_gain())
    }

    /// Whether a dimension is gain itself.
    pub fn is_gain(&self, signature: &Signature) -> bool {
        self.has_builtin
            && signature.exponents().len() > GAIN
            && *signature == Signature::base(GAIN)
    }

    /// Whether gain is among the base dimensions of a dimension, as it is for an attenuation.
    pub fn involves_gain(&self, signature: &Signature) -> bool {
        self.has_builtin && signature.exponents().get(GAIN).is_some_and(|&exponent| exponent != 0)
    }

    /// The decibels in a factor of ten, if some line gives this dimension a level.
    pub fn level_of(&self, signature: &Signature) -> Option<u8> {
        self.levels().find(|level| level.signature == *signature)?.level
    }

    /// The lines with `@level`. While a file loads, these are the ones whose turn has come.
    pub fn levels(&self) -> impl Iterator<Item = &Measure> {
        let is_settled = |&&id: &&Id| self.is_settled(Name::whole(id, 0));
        self.level_lines.iter().filter(is_settled).map(|&id| &self.meaning(id).measure)
    }

    /// Checks a line that has `@level`, or whose body is a level. `body` is what the body means.
    pub(super) fn check_level(&self, id: Id, body: &Measure) -> Result<()> {
        let (definition, entry) = (self.definition(id), self.names.entry(id));
        let Some(level) = definition.level.or(body.level) else { return Ok(()) };
        let is_alias = definition.level.is_none()
            && !matches!(entry.kind, Declares::Constant | Declares::Dimension)
            && self.body(id).starts_with(is_letter);
        if body.is_level() && !is_alias {
            return Err(fault(
                "a level can be given another name, but nothing can be defined from it",
            )
            .with_help("start from a unit that is no level, as in `dBk: 1 kW @level 10`"));
        } else if body.is_point() || definition.offset.is_some() {
            return Err(fault("a point on a scale cannot be the reference of a level"));
        } else if definition.signature.is_some() {
            return Err(fault("a base unit cannot be a level")
                .with_help("let this line define the unit, and another the level"));
        } else if self.involves_gain(&body.signature) {
            return Err(fault("a gain cannot be the reference of a level"));
        } else if entry.groups != 0 {
            return Err(fault("a level cannot take prefixes"));
        }
        // The built-in lines are worked out one at a time, and the tests see that they agree.
        match (id >= self.first_own).then(|| self.level_of(&body.signature)).flatten() {
            Some(other) if other != level => {
                Err(fault(&format!("another level of this dimension has `@level {other}`"))
                    .with_help("a gain must mean one thing for a dimension, so its levels agree"))
            }
            _ => Ok(()),
        }
    }
}

/// Checks a compound unit that has a gain or a level in it, and gives its own `level`.
pub(super) fn check_compound(catalog: &Catalog, unit: &UnitExpr) -> Result<Option<u8>> {
    let measure = |factor: &Factor| match factor {
        Factor::Name(name) => Some(&catalog.meaning(name.unit).measure),
        Factor::Number(_) => None,
    };
    let text = || Quoted(&unit.text_as_written(catalog)).to_string();
    let levels = || unit.factors.iter().filter_map(|(factor, _)| measure(factor)?.level);
    let (above, below): (Vec<_>, Vec<_>) =
        unit.factors.iter().partition(|(_, exponent)| exponent.numerator > 0);
    let head = match above[..] {
        [(head, Exponent::ONE)] => measure(head),
        _ => None,
    };
    if let Some(level) = levels().next() {
        // `dBm/Hz` is the level of a density. In `dBm/km` a slope is meant, which is another thing.
        let is_density = head.is_some_and(Measure::is_level)
            && levels().count() == 1
            && catalog.level_of(&unit.measure.signature) == Some(level);
        let error = || {
            let message = format!("{} has a level in it, but is no level itself", text());
            Error::new(ErrorKind::Scale, message).with_help(
                "a level can be divided only to give another, as in `dBm/Hz`; a slope is in `dB`, as in `dB/km`",
            )
        };
        return is_density.then_some(Some(level)).ok_or_else(error);
    }
    let is_frequency = |measure: &Measure| measure.signature.exponents() == [0, 0, -1];
    let is_decade = |(factor, _): &&(Factor, Exponent)| {
        let mut decades = catalog
            .list("decades")
            .filter_map(|name| catalog.names.find(name.as_bytes(), catalog.names.root()));
        matches!(factor, Factor::Name(name) if decades.any(|it| it.unit == name.unit))
            && measure(factor).is_some_and(|it| it.signature.exponents() == [0, 0, 1])
    };
    let is_gain = head.is_some_and(|head| catalog.is_gain(&head.signature));
    if is_gain && below.iter().any(is_decade) {
        let message = format!("in {} a decade would be ten years", text());
        return Err(Error::new(ErrorKind::Ambiguous, message)
            .with_help("give the gain over one decade of frequency in `dB`"));
    }
    let mut divisors = below.iter().filter_map(|(factor, power)| Some((measure(factor)?, *power)));
    if is_gain
        && let (Some((divisor, power)), None) = (divisors.next(), divisors.next())
        && power == -1
        && is_frequency(divisor)
    {
        let message = format!("{} could be a slope, or the logarithm of a density", text());
        return Err(Error::new(ErrorKind::Ambiguous, message).with_help(
            "for a density write a level such as `dBm/Hz`, and for a slope a gain times a time, as `dB*us` for `dB/MHz`",
        ));
    }
    Ok(None)
}

/// Refuses `dBm/dBm`, whose levels would cancel as if their numbers could be divided.
#[cold]
pub(super) fn repeated_level(catalog: &Catalog, level: Name) -> Error {
    let message =
        format!("a unit cannot have the level {} twice", Quoted(&catalog.names.written(level)));
    Error::new(ErrorKind::Scale, message)
        .with_help("for the gain between two levels use `gain_over`")
}

/// Refuses `dB mW`, `dB(μV/m)` and `dB-Hz`. They name the reference of a level, and are no product.
pub(super) fn check_reference(catalog: &Catalog, text: &str, terms: &[Term]) -> Result<()> {
    let is_gain = |name: Name| catalog.is_gain(&catalog.meaning(name.unit).measure.signature);
    for pair in terms.windows(2) {
        let between = text.get(pair[0].span().end..pair[1].span().start).unwrap_or("*");
        if pair[0].exponent == 1
            && pair[1].exponent.numerator > 0
            && pair[0].name().is_some_and(is_gain)
            && !between.chars().any(|c| matches!(fold(c), '*' | '·'))
        {
            let span = pair[0].span().start..pair[1].span().end;
            let message = "a unit straight after decibels looks like the reference of a level";
            return Err(Error::new(ErrorKind::Ambiguous, message).at(text, span).with_help(
                "write a level by its name, such as `dBm`, or define one with `@level`; for a product write `*`",
            ));
        }
    }
    Ok(())
}
