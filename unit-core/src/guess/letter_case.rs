//! Letter case: a word that is no name is tried without case, as in `30 PSI` and `5 ghz`.
//!
//! Case is often lost or careless, but it is all that parts milli from mega. So ignoring it never
//! turns one prefix into another, and never makes a prefix that nobody puts on that unit. Beside
//! such a word, a prefix that has a twin in the other case is in doubt too.

use super::{Case, Choice, Rank, Reading, Word};
use crate::catalog::Catalog;
use crate::names::{Declares, Name, When};
use crate::number::Exponent;
use crate::syntax::{Argument, Keyword, Parser};

/// A keyword in the wrong case, or one that only text with a target has.
pub(super) fn keyword(parser: &mut Parser<'_>, key: &str) -> Option<Keyword> {
    if matches!(key, "reciprocal" | "inverse") {
        return Some(Keyword::Before(Exponent::whole(-1)));
    }
    let is_short = key.len() <= "squared".len();
    let recased = is_short.then(|| Keyword::or_short(key.to_ascii_lowercase().as_bytes()))?;
    parser.has_recased |= recased.is_some();
    recased
}

/// The first readings of a word that is no name. `matches` are the names that it is without case.
pub(crate) fn recased(catalog: &Catalog, key: &str, matches: &[Name]) -> Vec<Reading> {
    let names = &catalog.names;
    let signature = |name: Name| &catalog.meaning(name.unit).measure.signature;
    // A file may settle a slip of case that would be ambiguous, as with `Mhz`.
    let is_settled = |name| {
        matches.iter().any(|&loose| {
            names.kind(loose) == Declares::Loose(When::Always)
                && names.is_written(loose, key)
                && names.scope(loose) >= names.scope(name)
                && signature(loose) == signature(name)
        })
    };
    let open = matches.iter().filter(|&&name| !names.kind(name).is_hidden() && !is_settled(name));
    let mut readings: Vec<_> = open.map(|&name| spelled(catalog, key, name, Rank::First)).collect();
    // A small prefix before a word with a capital is no accident: `mBar` has no rival in `Mbar`.
    if let [b'a'..=b'z', b'A'..=b'Z', b'a'..=b'z', ..] = key.as_bytes()
        && let Some(unit) = readings.iter().find(|it| it.is_trusted()).map(|it| it.name.unit)
    {
        readings.retain(|reading| reading.is_trusted() || reading.name.unit != unit);
    }
    readings
}

/// Whether each argument that doubts the case of a name has a word whose case is wrong.
pub(crate) fn is_consistent(
    arguments: &[Argument<'_>],
    choices: &[Choice<'_>],
    readings: &[Reading],
) -> bool {
    let picks = || choices.iter().map(|choice| choice.argument).zip(readings);
    picks().filter(|(_, reading)| reading.case == Case::Doubted).all(|(argument, _)| {
        arguments[argument].has_recased
            || picks().any(|(other, reading)| {
                other == argument && !matches!(reading.case, Case::AsWritten | Case::Doubted)
            })
    })
}

impl Word<'_> {
    /// The exact `name` with its prefix in the other case, if that case is in doubt.
    pub(super) fn twin(&self, key: &str, name: Name) -> Option<Reading> {
        // A capital may come of text in capitals, and a small letter of text that has none. The
        // `mm` of `n/mm2` is trusted all the same, since nobody counts in megameters or megaseconds.
        let is_base = || self.catalog.definition(name.unit).signature.is_some();
        let may_be_lowered = || !self.argument.text.contains(char::is_uppercase) && !is_base();
        let is_doubted =
            self.may_be_recased && (key.starts_with(char::is_uppercase) || may_be_lowered());
        let twin = is_doubted.then(|| self.catalog.names.with_other_case(name))??;
        Some(Reading { case: Case::Doubted, ..Reading::new(twin, Rank::First) })
    }

    /// The other units that an exact name is without case, if its case is in doubt.
    pub(super) fn add_doubted(&self, exact: Name, matches: &[Name], readings: &mut Vec<Reading>) {
        for &name in matches {
            if name.unit != exact.unit && !self.catalog.names.kind(name).is_hidden() {
                readings.push(Reading { case: Case::Doubted, ..Reading::new(name, Rank::Last) });
            }
        }
    }
}

/// The reading of `key` as `name`, which may be in another case.
pub(super) fn spelled(catalog: &Catalog, key: &str, name: Name, rank: Rank) -> Reading {
    let case = if catalog.names.is_written(name, key) {
        Case::AsWritten
    } else if flips_prefix(catalog, key, name) {
        Case::Flipped
    } else if has_rare_prefix(catalog, name) {
        Case::Rare
    } else {
        Case::Changed
    };
    Reading { case, ..Reading::new(name, rank) }
}

/// Whether a name has a prefix only because its unit takes them all, as the `GL` of gigaliters has.
fn has_rare_prefix(catalog: &Catalog, name: Name) -> bool {
    let names = &catalog.names;
    let Some(prefix) = name.prefix().map(|prefix| names.key(prefix)) else { return false };
    let symbol = names.key(names.symbol(name.unit).spelling);
    let is_taken = |rare| {
        names.find_prefix(rare).is_some_and(|rare| names.with_prefix(name, rare.spelling).is_some())
    };
    catalog.lists("rare_prefixes", prefix)
        && !catalog.list("usual").any(|usual| usual.strip_prefix(prefix) == Some(symbol))
        && catalog.list("rare_prefixes").all(is_taken)
}

/// Whether `name` turns the prefix that `key` starts with into another, as `mTorr` does the
/// mega of `MTorr`. The prefix may be built into a whole name, as in `mdeg`.
fn flips_prefix(catalog: &Catalog, key: &str, name: Name) -> bool {
    let names = &catalog.names;
    let Some((first, rest)) = key.split_at_checked(1) else { return false };
    let Some(other) = names.other_case(first) else { return false };
    if name.prefix().is_some() {
        return name.prefix() == Some(other.spelling);
    }
    // A small letter before capitals is no accident, so the stem of `mPSI` may be in any case.
    let is_marked = key.starts_with(char::is_lowercase) && rest.contains(char::is_uppercase);
    let recased = || is_marked.then(|| names.find_caseless(rest).pop())?;
    let Some(stem) = names.find(rest.as_bytes(), names.root()).or_else(recased) else {
        return false;
    };
    let seconds = names.alternatives_of(stem).iter().map(|other| other.reading);
    seconds.chain([stem]).any(|stem| {
        let (whole, stem) = (catalog.measure(name), catalog.measure(stem));
        whole.signature == stem.signature
            && whole.factor.nearly_equals(&stem.factor.mul(&catalog.measure(other).factor))
    })
}
