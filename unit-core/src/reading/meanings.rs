//! What one word of an argument could mean.

use super::argument::Form;
use super::choice::{Case, Rank, Reading, Shape};
use super::word::Word;
use crate::names::{Declares, Name, Use, When};
use crate::number::Exponent;
use crate::syntax::{Atom, key_of_word};

impl Word<'_> {
    /// Every reading up to a rank, the best first.
    pub fn readings(&self, worst: Rank) -> Vec<Reading> {
        let (names, key) = (&self.catalog.names, key_of_word(self.written()));
        let exact = self.term().name();
        let wants_last = worst == Rank::Last && self.argument.has_target;
        let matches = match exact {
            Some(_) if !wants_last => Vec::new(),
            Some(_) if !self.may_be_recased => names.find_hidden(&key),
            _ => names.matches(&key),
        };
        let mut readings = Vec::with_capacity(4);
        if self.argument.form != Form::Code {
            self.add_first(&key, &matches, &mut readings);
            self.add_second(&mut readings);
        }
        if wants_last {
            self.add_loose(&key, &matches, &mut readings);
        }
        if wants_last && self.argument.form != Form::Code {
            self.add_taken_apart(&key, &mut readings);
            let others = matches.iter().filter(|&&name| {
                self.may_be_recased
                    && !names.kind(name).is_hidden()
                    && exact.is_some_and(|exact| exact.unit != name.unit)
            });
            readings.extend(
                others
                    .map(|&name| Reading { case: Case::Doubted, ..Reading::new(name, Rank::Last) }),
            );
        }
        if let (true, Some(name), [_, _, ..]) = (wants_last, exact, &readings[..]) {
            self.keep_ratio(name, &mut readings);
        }
        if self.argument.has_target && !self.is_alone() {
            for reading in &mut readings {
                if let Some(steps) = self.catalog.steps_of(reading.name) {
                    let scale = std::mem::replace(&mut reading.name, steps);
                    if reading.shape == Shape::Name {
                        reading.shape = Shape::StepsOf(scale);
                    }
                }
            }
        }
        readings
    }

    /// `12 oz / 340 g` is a ratio, and never a force over a mass or over an acceleration. A long
    /// name such as `pound` can make one by its second reading.
    fn keep_ratio(&self, name: Name, readings: &mut Vec<Reading>) {
        let is_in_ratio = |reading: &Reading| self.is_in_ratio(reading.name);
        let is_long = !self.catalog.names.spelling(name.spelling).is_symbol;
        if self.is_in_ratio(name) || (is_long && readings.iter().any(is_in_ratio)) {
            readings.retain(is_in_ratio);
        }
    }

    fn add_first(&self, key: &str, matches: &[Name], readings: &mut Vec<Reading>) {
        let names = &self.catalog.names;
        let Some(name) = self.term().name() else {
            // A file may settle a slip of case that would be ambiguous, as with `Mhz`.
            let is_settled = |name| {
                matches.iter().any(|&loose| {
                    names.kind(loose) == Declares::Loose(When::Always)
                        && names.is_written(loose, key)
                        && names.scope(loose) >= names.scope(name)
                        && self.signature(loose) == self.signature(name)
                })
            };
            let recased =
                matches.iter().filter(|&&name| !names.kind(name).is_hidden() && !is_settled(name));
            return readings.extend(recased.map(|&name| self.spelled(key, name, Rank::First)));
        };
        readings.push(Reading::new(name, Rank::First));
        // A capital may come of text in capitals, and a small letter of text that has none. The
        // `mm` of `n/mm2` is trusted all the same, since nobody counts in megameters or megaseconds.
        let is_base = || self.catalog.definition(name.unit).signature.is_some();
        let may_be_lowered = || !self.argument.text.contains(char::is_uppercase) && !is_base();
        if self.may_be_recased
            && (key.starts_with(char::is_uppercase) || may_be_lowered())
            && let Some(twin) = names.with_other_case(name)
        {
            readings.push(Reading { case: Case::Doubted, ..Reading::new(twin, Rank::First) });
        }
    }

    fn add_second(&self, readings: &mut Vec<Reading>) {
        for first in 0..readings.len() {
            let first = readings[first];
            for other in self.catalog.names.alternatives_of(first.name) {
                let rank = match other.usage {
                    Use::SecondReading | Use::InRates => Rank::Second,
                    Use::InCompounds if !self.is_alone() => Rank::Second,
                    Use::InParts if self.part.span != self.argument.parts[0].span => Rank::Second,
                    Use::OverMetric if self.argument.has_target && self.is_over_metric() => {
                        Rank::First
                    }
                    _ => continue,
                };
                readings.push(Reading { name: other.reading, rank, ..first });
            }
        }
        for scale in 0..readings.len() {
            let measure = &self.catalog.meaning(readings[scale].name.unit).measure;
            if self.is_alone()
                && measure.is_point()
                && !measure.has_offset()
                && self.catalog.may_be_steps(readings[scale].name)
            {
                readings.push(Reading {
                    rank: Rank::Second,
                    shape: Shape::Difference,
                    ..readings[scale]
                });
            }
        }
    }

    fn add_loose(&self, key: &str, matches: &[Name], readings: &mut Vec<Reading>) {
        let (names, exact, earlier) = (&self.catalog.names, self.term().name(), readings.len());
        for &name in matches {
            let Declares::Loose(when) = names.kind(name) else { continue };
            if !self.is_at(when) {
                continue;
            }
            let is_exact_rival = |&other: &Name| {
                names.is_written(other, key) && self.signature(other) == self.signature(name)
            };
            let needs_own_case = || {
                exact.is_some()
                    || key.ends_with(|c: char| c.is_ascii_digit())
                    || matches!(when, When::Codes | When::Parts | When::Durations)
                    || matches.iter().any(is_exact_rival)
            };
            if (!names.is_written(name, key) && needs_own_case())
                || exact.is_some_and(|exact| names.scope(exact) > names.scope(name))
            {
                continue;
            }
            let is_alike = |other: &Reading| self.signature(other.name) == self.signature(name);
            // A body that only parts the word, as `m s` does `ms`, is two symbols run together.
            let body = self.catalog.body(name.unit);
            let pair = (body.len() == key.len() + 1).then(|| body.split_once(' ')).flatten();
            let pair = pair.filter(|(a, b)| key.strip_prefix(a) == Some(b));
            let find = |half: &str| names.find(half.as_bytes(), names.scope(name));
            match pair.and_then(|(a, b)| find(a).zip(find(b))) {
                Some((first, second)) => self.add_run_together(first, second, readings),
                None if readings[..earlier].iter().any(is_alike) => {}
                None if body.eq_ignore_ascii_case(key) => {
                    readings.push(Reading { case: Case::Changed, ..Reading::new(name, Rank::Last) })
                }
                None => readings.push(self.spelled(key, name, Rank::Last)),
            }
        }
    }

    /// The word as two symbols, as a name that ends in its power, or as the next word's prefix.
    fn add_taken_apart(&self, key: &str, readings: &mut Vec<Reading>) {
        let (names, term) = (&self.catalog.names, self.term());
        if term.atom == Atom::Loose {
            for [first, second] in names.splits(key, names.root()) {
                self.add_run_together(first, second, readings);
            }
        }
        if let Exponent { numerator: power @ (-3 | -2 | 2 | 3), denominator: 1 } = term.exponent
            && let joined = [key.as_bytes(), &[b'0' + power.unsigned_abs() as u8]].concat()
            && let Some(name) = names.find(&joined, names.root())
            && names.kind(name) == Declares::Unit
        {
            readings.push(Reading {
                shape: Shape::WithPower(power.abs()),
                ..Reading::new(name, Rank::Last)
            });
        }
        readings.extend(self.prefix_apart(key).map(|prefix| Reading::new(prefix, Rank::Last)));
    }

    /// The word as two symbols, of which the second may be a degree, as the `F` of `Btu/lbF` is.
    fn add_run_together(&self, first: Name, second: Name, readings: &mut Vec<Reading>) {
        let others = self.catalog.names.alternatives_of(second).iter();
        let scales = others
            .filter(|other| other.usage == Use::SecondReading && self.is_scale(other.reading));
        let seconds = [second].into_iter().chain(scales.map(|other| other.reading));
        readings.extend(seconds.filter_map(|second| self.run_together(first, second)));
    }

    /// The reading as two symbols, unless that would only hide a mistake. `72 mN/m` is no force,
    /// `mmm` no area and `m°C` no product.
    fn run_together(&self, first: Name, second: Name) -> Option<Reading> {
        let (term, [a, b]) = (self.term(), [first, second].map(|name| self.signature(name)));
        let has_offset = |name: Name| self.catalog.meaning(name.unit).measure.has_offset();
        // Lengths do cancel in a coefficient of expansion: `µm/mK`.
        let is_per_degree = term.exponent == -1 && self.is_scale(second);
        let cancels = self.others().any(|other| {
            (!is_per_degree && self.has_signature(other, |other| other == a))
                || (other.exponent == term.exponent.neg()
                    && self.has_signature(other, |other| other == b))
        });
        let is_sound = a != b
            && !a.is_none()
            && !b.is_none()
            && !cancels
            && !has_offset(first)
            && (!has_offset(second) || !self.is_alone());
        is_sound
            .then_some(Reading { shape: Shape::After(first), ..Reading::new(second, Rank::Last) })
    }

    /// The prefix that the word is, if it stands before a unit: `kilo Btu`, `4.7 k Ω`.
    fn prefix_apart(&self, key: &str) -> Option<Name> {
        let (names, term, next) =
            (&self.catalog.names, self.term(), self.part.terms.get(self.index + 1)?);
        let unit = next.name().filter(|unit| unit.prefix().is_none())?;
        let gap = self.argument.text.get(term.span().end..next.span().start)?;
        let is_joined = matches!(gap, " " | "\u{a0}" | "-" | "_")
            && term.exponent == next.exponent
            && matches!(term.exponent.numerator, 1 | -1);
        let prefix = is_joined.then(|| names.find_prefix(key))??;
        // A symbol must be no unit itself, and must be one that the unit takes.
        let fits = !names.spelling(prefix.spelling).is_symbol
            || (term.atom == Atom::Loose
                && names.entry(prefix.unit).groups & names.entry(unit.unit).groups != 0);
        fits.then_some(prefix)
    }

    /// The reading of `key` as `name`, which may be in another case.
    fn spelled(&self, key: &str, name: Name, rank: Rank) -> Reading {
        let case = if self.catalog.names.is_written(name, key) {
            Case::AsWritten
        } else if self.flips_prefix(key, name) {
            Case::Flipped
        } else {
            Case::Changed
        };
        Reading { case, ..Reading::new(name, rank) }
    }

    /// Whether `name` turns the prefix that `key` starts with into another, as `mTorr` does the
    /// mega of `MTorr`. The prefix may be built into a whole name, as in `mdeg`.
    fn flips_prefix(&self, key: &str, name: Name) -> bool {
        let (catalog, names) = (self.catalog, &self.catalog.names);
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
}
