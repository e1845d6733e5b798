//! The `@list` lines, which define nothing.

use super::Indexer;
use crate::base::error::{Quoted, Result};
use crate::files::builtin;
use crate::files::excerpt::Excerpt;

impl Indexer {
    /// The built-in lists hold only names, and so serve a file that imports nothing too.
    pub(super) fn builtin_lists(&mut self) {
        let lines = builtin::LISTS.lines().filter_map(|line| line.strip_prefix("@list "));
        let lists = lines.filter_map(|line| line.split_once(':'));
        self.catalog.lists.extend(lists.map(|(name, entries)| (name, entries.into())));
    }

    /// Adds to a list. `line` is what follows `@list`.
    pub(super) fn list(&mut self, line: Excerpt<'_>) -> Result<()> {
        let (name, Some(entries)) = line.split(b':') else {
            return Err(line.error("expected `@list name: entries`"));
        };
        let (name, lists) = (name.trim(), &mut self.catalog.lists);
        let Some((_, known)) = lists.iter_mut().find(|(known, _)| *known == name.text()) else {
            let error = name.error(format!("no rule goes by a list {}", Quoted(name.text())));
            return Err(error.with_help("the built-in `guesses.txt` has all the lists"));
        };
        known.to_mut().extend([",", entries.text()]);
        Ok(())
    }
}
