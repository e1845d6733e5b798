//! What Tab offers: units, with their prefixes, and functions and variables.

use crate::calculator::Function;
use crate::token::is_word_character;
use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};
use std::collections::BTreeSet;
use units::__private::internal::cli::is_letter;
use units::Registry;

pub struct Names {
    registry: Registry,
    variables: Vec<String>,
}

impl Names {
    pub fn new(registry: &Registry) -> Self {
        Self { registry: registry.clone(), variables: Vec::new() }
    }

    pub fn set_variables<'a>(&mut self, names: impl Iterator<Item = &'a str>) {
        self.variables = names.map(str::to_owned).collect();
    }

    /// Where the name before the cursor starts, and what it could become.
    fn offers(&self, before: &str) -> (usize, Vec<String>) {
        // The word of `5km` starts after its number.
        let word = &before[before.trim_end_matches(is_word_character).len()..];
        let word = word.trim_start_matches(|c| !is_letter(c));
        if word.is_empty() {
            return (before.len(), Vec::new());
        }
        let mut names = self.units(word);
        names.extend(Function::names().map(|name| format!("{name}(")));
        names.extend(self.variables.iter().cloned());
        names.retain(|name| name.starts_with(word));
        if names.is_empty()
            && let Some((head, last)) = word.rsplit_once('_')
        {
            // The next name in `meters_per_sec`.
            names = self.units(last);
            names.extend(["per_", "squared", "cubed"].map(str::to_owned));
            names.retain(|name| !last.is_empty() && name.starts_with(last));
            names = names.iter().map(|name| format!("{head}_{name}")).collect();
        }
        (before.len() - word.len(), names.into_iter().collect())
    }

    /// Prefixed names come in only once the prefix is typed, or they would drown the others.
    fn units(&self, word: &str) -> BTreeSet<String> {
        let mut names = BTreeSet::new();
        for info in self.registry.units() {
            let whole = info.names().chain(info.symbols());
            names.extend(whole.filter(|name| name.starts_with(word)).map(str::to_owned));
            for (prefix, _) in info.prefixes() {
                let Some(rest) = word.strip_prefix(prefix) else { continue };
                let stems = info.names().filter(|name| name.starts_with(rest));
                names.extend(stems.map(|name| format!("{prefix}{name}")));
            }
        }
        names
    }
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.offers(&line[..cursor]))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}

impl Validator for Names {}

impl Helper for Names {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offers_units_functions_and_variables() {
        let mut names = Names::new(&Registry::builtin());
        names.set_variables(["wingspan"].into_iter());
        for (typed, start, offer) in [
            ("5 furl", 2, "furlongs"),
            ("5furl", 1, "furlong"),
            ("5 µm to kilomet", 9, "kilometers"),
            ("1 m/fortn", 4, "fortnight"),
            ("1 miles_per_fortn", 2, "miles_per_fortnight"),
            ("2 * sqr", 4, "sqrt("),
            ("wings", 0, "wingspan"),
        ] {
            let (at, offers) = names.offers(typed);
            assert_eq!(at, start, "{typed}");
            assert!(offers.iter().any(|name| name == offer), "{typed}: {offers:?}");
            assert!(offers.iter().all(|name| name.starts_with(&typed[at..])), "{typed}");
        }
        assert_eq!(names.offers("5 "), (2, Vec::new()));
    }
}
