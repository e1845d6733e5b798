//! What lasts from one line to the next: the units, the variables and the last answer.

use crate::calculator::{Function, Scope, Variables};
use crate::explain::Shown;
use crate::limits;
use crate::problem::{Problem, Result, quoted};
use crate::query::{self, Answer, Layout};
use crate::report;
use crate::token::{self, Class, Tokens};
use std::cell::Cell;
use units::Registry;

/// The variable that holds the last answer.
const LAST: &str = "ans";
/// Words of the grammar and commands of the prompt.
const RESERVED: [&str; 8] = [LAST, "to", "in", "per", "help", "list", "quit", "exit"];

pub struct Session {
    registry: Registry,
    shown: Shown,
    variables: Variables,
    /// Becomes the variable `ans` only when a line names it, since most never do.
    last: Option<Answer>,
    /// The last warning, which a long stream would otherwise repeat for each line.
    warned: Option<String>,
}

impl Session {
    pub fn new(registry: Registry, shown: Shown) -> Self {
        Self { registry, shown, variables: Variables::new(), last: None, warned: None }
    }

    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.variables.keys().map(String::as_str).chain(self.last.as_ref().map(|_| LAST))
    }

    /// Answers `[name =] expression [[to | in] unit]`.
    pub fn answer(&mut self, line: &str, layout: Layout<'_>) -> Result<&Answer> {
        if line.len() > limits::LINE_BYTES {
            return Err(limits::line_too_long());
        }
        let tokens = token::scan(line);
        let tokens = Tokens::new(line, &tokens);
        self.recall(tokens)?;
        let answer = if (tokens.kind(0), tokens.kind(1)) == (Class::Word, Class::Equals) {
            let name = tokens.text_at(0);
            self.check_name(name).map_err(|problem| problem.at(tokens.span_at(0)))?;
            let answer = self.query(tokens.from(2), Layout::Assignment)?;
            self.variables.insert(name.to_owned(), answer.quantity(&self.registry)?);
            answer
        } else {
            self.query(tokens, layout)?
        };
        if let Some(warning) = answer.warning(&self.registry)
            && !(matches!(layout, Layout::Stream) && self.warned.as_ref() == Some(&warning))
        {
            report::warning(self.warned.insert(warning));
        }
        Ok(self.last.insert(answer))
    }

    fn query(&self, tokens: Tokens<'_>, layout: Layout<'_>) -> Result<Answer> {
        let operations = &Cell::new(0);
        let scope = Scope {
            registry: &self.registry,
            shown: self.shown,
            variables: &self.variables,
            operations,
        };
        let answer = query::answer(scope, tokens, layout);
        // A reading that was cut short might have fitted too, so no other can be trusted.
        scope.check_operations().and(answer)
    }

    /// Brings `ans` up to date, if the line uses it.
    fn recall(&mut self, tokens: Tokens<'_>) -> Result<()> {
        let Some(index) = (0..tokens.len()).find(|&index| tokens.text_at(index) == LAST) else {
            return Ok(());
        };
        if let Some(last) = &self.last {
            self.variables.insert(LAST.to_owned(), last.quantity(&self.registry)?);
        } else if self.registry.unit(LAST).is_err() && tokens.kind(index + 1) != Class::Equals {
            let message = format!("`{LAST}` is the last answer, and there is none yet");
            return Err(Problem::new(message).at(tokens.span_at(index)));
        }
        Ok(())
    }

    fn check_name(&self, name: &str) -> Result<()> {
        let count = self.variables.len() - usize::from(self.variables.contains_key(LAST));
        let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
        let reason = if RESERVED.contains(&name) {
            "it is a reserved word".to_owned()
        } else if Function::named(name).is_some() {
            "it is a function".to_owned()
        } else if !is_plain {
            "a name has only letters, digits and `_`".to_owned()
        } else if count >= limits::VARIABLES && !self.variables.contains_key(name) {
            format!("the limit of {} variables is reached", limits::VARIABLES)
        } else {
            return Ok(());
        };
        Err(Problem::new(format!("{} cannot be a variable: {reason}", quoted(name))))
    }
}
