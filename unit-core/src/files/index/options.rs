//! The options at the end of a line, such as `@prefixes si`.

use super::{Indexer, limit};
use crate::base::error::{Quoted, Result};
use crate::base::limits;
use crate::catalog::{Definition, KindLine, Offset};
use crate::files::excerpt::Excerpt;
use crate::names::{Declares, Entry, Id, Use, When};

impl Indexer {
    pub(super) fn option(
        &mut self,
        entry: &mut Entry,
        definition: &mut Definition,
        word: Excerpt<'_>,
        arguments: Excerpt<'_>,
    ) -> Result<()> {
        if let Some(kind) = &mut definition.kind {
            return kind_option(kind, word, arguments);
        }
        match (entry.kind, word.text()) {
            (Declares::Unit | Declares::Loose(_) | Declares::Refused, "prefixes")
            | (Declares::Prefix, "in") => entry.groups |= self.groups(arguments, entry.kind)?,
            (Declares::Unit, "offset" | "zero") if definition.offset.is_some() => {
                return Err(word.error("a unit has one offset at most"));
            }
            (Declares::Unit, "offset") => {
                definition.offset = Some(Offset::Steps(arguments.range()))
            }
            (Declares::Unit, "zero") => definition.offset = Some(Offset::Zero(arguments.range())),
            (Declares::Unit, "difference") if !arguments.is_empty() => {
                return Err(arguments.error("`@difference` takes nothing after it"));
            }
            (Declares::Unit, "difference") => definition.is_difference = true,
            (Declares::Unit, "level") if definition.level.is_some() => {
                return Err(word.error("a unit has one `@level` at most"));
            }
            (Declares::Unit, "level") if self.catalog.level_lines.len() == limits::LEVELS => {
                return Err(limit(word, limits::LEVELS, "levels"));
            }
            (Declares::Unit, "level") => {
                let level = arguments.text().parse().ok().filter(|level| matches!(level, 10 | 20));
                let fault =
                    || arguments.error("`@level` takes 10 for a power, or 20 for an amplitude");
                definition.level = Some(level.ok_or_else(fault)?);
                self.catalog.level_lines.push(self.catalog.definitions.len() as Id);
            }
            (Declares::Alternative(Use::SecondReading), "only") => {
                entry.kind = Declares::Alternative(match arguments.text() {
                    "compounds" => Use::InCompounds,
                    "parts" => Use::InParts,
                    "rates" => Use::InRates,
                    "metric" => Use::OverMetric,
                    _ => {
                        return Err(arguments
                            .error("`@only` takes `compounds`, `parts`, `rates` or `metric`"));
                    }
                });
            }
            (Declares::Loose(When::Always), "only") => {
                entry.kind = Declares::Loose(match arguments.text() {
                    "compounds" => When::Compounds,
                    "divisors" => When::Divisors,
                    "loads" => When::Loads,
                    "parts" => When::Parts,
                    "codes" => When::Codes,
                    "durations" => When::Durations,
                    _ => {
                        let known =
                            "`compounds`, `divisors`, `loads`, `parts`, `codes` or `durations`";
                        return Err(arguments.error(format!("`@only` takes {known}")));
                    }
                });
            }
            (_, other) => {
                let help = "a unit takes @prefixes, @offset, @zero, @difference and @level, a prefix takes @in, and @also and @loose take @only";
                return Err(word
                    .error(format!(
                        "{} is not an option for this line",
                        Quoted(&format!("@{other}"))
                    ))
                    .with_help(help));
            }
        }
        Ok(())
    }

    /// The bits of the groups of prefixes that `list` names.
    fn groups(&mut self, mut list: Excerpt<'_>, kind: Declares) -> Result<u32> {
        let mut bits = 0;
        loop {
            let (word, rest) = list.word();
            if word.is_empty() {
                return Err(list.error("expected the name of a group of prefixes, such as `si`"));
            }
            let bit = self
                .groups
                .iter()
                .position(|group| group == word.text())
                .unwrap_or(self.groups.len());
            if bit == limits::PREFIX_GROUPS {
                return Err(limit(word, limits::PREFIX_GROUPS, "groups of prefixes"));
            } else if bit == self.groups.len() {
                self.groups.push(word.text().to_owned());
                self.wanted_groups.push((bit, self.catalog.definitions.len() as Id, word.start));
            }
            bits |= 1 << bit;
            if rest.is_empty() {
                self.joined_groups |= if kind == Declares::Prefix { bits } else { 0 };
                return Ok(bits);
            }
            list =
                Excerpt { start: rest.start + usize::from(rest.text().starts_with(',')), ..rest }
                    .trim();
        }
    }
}

/// An option of a `@kind` or a `@point`.
fn kind_option(kind: &mut KindLine, word: Excerpt<'_>, arguments: Excerpt<'_>) -> Result<()> {
    let list = match word.text() {
        "units" => &mut kind.units,
        "shares" if !kind.is_point => &mut kind.shares,
        _ => return Err(word.error("a kind takes @units and @shares, and a point takes @units")),
    };
    match list.replace(arguments.range()) {
        Some(_) => Err(word.error("this option comes once at most; list the names with commas")),
        None => Ok(()),
    }
}
