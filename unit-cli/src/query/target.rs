//! Finding where the expression ends and the target unit begins.

use super::reading::read;
use super::{Answer, Outcome, parts};
use crate::calculator::{Function, Scope};
use crate::limits;
use crate::problem::{Problem, Result, quoted};
use crate::token::{Class, Tokens};
use std::ops::Range;
use units::__private::internal::cli;
use units::ErrorKind;

/// Where a line came from, which says how much its spaces mean.
#[derive(Clone, Copy)]
pub enum Layout<'a> {
    /// These words of a command, joined by spaces.
    Arguments(&'a [String]),
    Stream,
    Prompt,
    /// What follows `name =`. A target needs its `to` or `in` here.
    Assignment,
}

/// One way to cut the tokens: the expression is before `end`, and the target from `start` on.
#[derive(Clone, Copy)]
struct Cut {
    end: usize,
    start: usize,
}

struct Query<'a> {
    scope: Scope<'a>,
    tokens: Tokens<'a>,
    layout: Layout<'a>,
}

pub fn answer(scope: Scope<'_>, tokens: Tokens<'_>, layout: Layout<'_>) -> Result<Answer> {
    let query = Query { scope, tokens, layout };
    if tokens.len() == 0 {
        return Err(missing("expected a quantity, such as `5 feet`", tokens));
    }
    if let Some(to) = tokens.outermost().find(|&index| query.is_word(index, "to")) {
        return query.answer_with_to(to);
    }
    let Some(cut) = query.two_arguments() else { return query.search() };
    if !query.is_pair(cut) {
        return query.search().or_else(|problem| query.number_and_target(cut, problem));
    }
    // In `convert "5 m" "in cm"`, the `in` is no inch.
    if query.is_word(cut.start, "in") && cut.start + 1 < tokens.len() {
        return query.read(cut).or_else(|_| query.read(Cut { start: cut.start + 1, ..cut }));
    }
    query.read(cut)
}

fn missing(message: &str, tokens: Tokens<'_>) -> Problem {
    Problem::new(message).at(tokens.span_at(0))
}

impl Query<'_> {
    fn read(&self, cut: Cut) -> Result<Answer> {
        let (expression, target) = (self.tokens.before(cut.end), self.tokens.from(cut.start));
        // Where only a space sets the target apart, a `+` that gives no parts may be one of a sum.
        let is_target = cut.end < cut.start || self.two_arguments().is_some();
        parts::answer(self.scope, expression, target)
            .filter(|answer| is_target || answer.is_ok())
            .unwrap_or_else(|| read(self.scope, expression, Some(target)))
    }

    fn is_word(&self, index: usize, word: &str) -> bool {
        self.tokens.text_at(index).eq_ignore_ascii_case(word)
            && (index == 0 || self.tokens.is_spaced(index))
            && (index + 1 == self.tokens.len() || self.tokens.is_spaced(index + 1))
    }

    fn answer_with_to(&self, to: usize) -> Result<Answer> {
        let target = self.tokens.from(to + 1);
        if to == 0 {
            Err(missing("expected a quantity before `to`", self.tokens))
        } else if target.len() == 0 {
            Err(missing("expected a unit after `to`", target))
        } else if let Some(again) = (to + 1..self.tokens.len()).find(|&i| self.is_word(i, "to")) {
            Err(missing("there can be only one `to`", self.tokens.from(again)))
        } else {
            self.read(Cut { end: to, start: to + 1 })
        }
    }

    /// The cut between the words of a command that has two.
    fn two_arguments(&self) -> Option<Cut> {
        let Layout::Arguments([first, _]) = self.layout else { return None };
        let end = self.tokens.count_in(first.len())?;
        Some(Cut { end, start: end })
    }

    /// `convert QUANTITY UNIT`, but neither `convert 5 feet` nor `convert 5ft 2in`.
    fn is_pair(&self, Cut { end, .. }: Cut) -> bool {
        let is_quoted = matches!(self.layout, Layout::Arguments(words)
            if words.iter().any(|word| word.is_empty() || word.contains(' ')));
        (self.tokens.before(end).has(Class::Word) || self.ends_clock(end))
            && (is_quoted || self.could_start_target(end))
    }

    /// `convert 50 %` is one quantity, but `convert "1 /100" %` is none, and so has a target.
    fn number_and_target(&self, cut: Cut, problem: Problem) -> Result<Answer> {
        let is_unread = matches!(problem.kind, ErrorKind::Syntax | ErrorKind::Ambiguous);
        if !is_unread || self.tokens.before(cut.end).has(Class::Word) {
            return Err(problem);
        }
        self.read(cut).map_err(|_| problem)
    }

    /// Tries each `in` and each space, and takes the one at which the two sides fit.
    fn search(&self) -> Result<Answer> {
        let mut starts: Vec<usize> = (self.tokens.outermost())
            .filter(|&index| self.tokens.is_spaced(index) && self.could_start_target(index))
            .collect();
        starts.drain(..starts.len().saturating_sub(limits::TARGET_STARTS));
        let attempt = |cut| (cut, self.read(cut));

        let after_in = starts.iter().filter(|&&start| start > 1 && self.is_word(start - 1, "in"));
        let mut attempts: Vec<_> =
            after_in.map(|&start| attempt(Cut { end: start - 1, start })).collect();
        // Where `in` could be the separator, it is: `1 acre in ft` asks for no inch-feet.
        let separates = |(cut, result): &&(Cut, Result<Answer>)| {
            !self.awaits_unit(cut.end)
                && !result.as_ref().is_err_and(|problem| problem.kind == ErrorKind::Syntax)
        };
        if let Some((_, result)) = attempts.iter().rfind(separates) {
            let refusal = result.as_ref().err().cloned();
            return self.only_fit(attempts).unwrap_or_else(|| {
                Err(refusal.expect("no attempt fitted, and this was one of them"))
            });
        }

        let gaps = starts.iter().filter(|&&start| self.is_gap(start));
        let gaps = gaps.map(|&start| attempt(Cut { end: start, start }));
        attempts.extend(gaps.filter(|&(cut, _)| !self.is_rather_a_product(cut)));
        let near_miss = attempts.iter().rev().find_map(|(cut, result)| {
            let problem = result.as_ref().err()?;
            let was_understood = problem.is_misfit()
                || matches!(problem.kind, ErrorKind::Ambiguous | ErrorKind::OutOfRange);
            (was_understood && cut.end == cut.start).then(|| (*cut, problem.clone()))
        });
        self.only_fit(attempts).unwrap_or_else(|| self.without_target(near_miss))
    }

    /// `2 g cm/s^2` is a force where a product may stand alone, and no acceleration to convert.
    fn is_rather_a_product(&self, cut: Cut) -> bool {
        let (quantity, target) =
            (self.tokens.before(cut.end).text(), self.tokens.from(cut.start).text());
        self.takes_products()
            && cli::is_far_fetched(self.scope.registry, quantity, target)
            && read(self.scope, self.tokens, None).is_ok()
    }

    fn takes_products(&self) -> bool {
        matches!(self.layout, Layout::Prompt | Layout::Arguments([_]))
    }

    /// The answer of the attempts that worked, if any did.
    fn only_fit(&self, attempts: Vec<(Cut, Result<Answer>)>) -> Option<Result<Answer>> {
        let mut fits = attempts.into_iter().filter_map(|(cut, result)| Some((cut, result.ok()?)));
        let (cut, answer) = fits.next()?;
        if cut.end == cut.start && self.is_multiplier(cut.start) {
            let (all, target) = (self.tokens.text(), self.tokens.from(cut.start).text());
            let message = format!(
                "{} could be one number, or a conversion to {}",
                quoted(all),
                quoted(target)
            );
            return Some(Err(self
                .ambiguous(message)
                .with_help("write `to` before a target, or put one number in brackets")));
        }
        let Some((rival, _)) = fits.find(|(_, other)| !other.agrees_with(&answer)) else {
            return Some(Ok(answer));
        };
        let [a, b] = [cut, rival].map(|Cut { end, start }| {
            let (expression, target) = (self.tokens.before(end), self.tokens.from(start));
            quoted(&format!("{} to {}", expression.text(), target.text()))
        });
        let problem = self.ambiguous(format!("this could be {a} or {b}"));
        Some(Err(problem.with_help("write `to` before the target")))
    }

    fn ambiguous(&self, message: String) -> Problem {
        Problem::new(message).of_kind(ErrorKind::Ambiguous).at(self.tokens.span())
    }

    /// Whether the rest is a word for a number, like the end of `2 hundred thousand`.
    fn is_multiplier(&self, start: usize) -> bool {
        let unit = self.scope.registry.unit(self.tokens.from(start).text());
        unit.is_ok_and(|unit| unit.is_dimensionless() && unit.scale() > 1.0)
    }

    /// `5 feet kg` is a product of two units, but more likely a conversion gone wrong, and a
    /// program that reads the output would not notice.
    fn without_target(&self, near_miss: Option<(Cut, Problem)>) -> Result<Answer> {
        let whole = read(self.scope, self.tokens, None);
        let Some((cut, mut problem)) = near_miss else { return whole };
        if whole.as_ref().is_err_and(|problem| problem.kind == ErrorKind::Ambiguous) {
            return whole;
        }
        if whole.is_ok() && problem.is_misfit() {
            if self.takes_products() || self.is_plain_number(0..cut.end) {
                return whole;
            }
            let product = quoted(&format!("({})", self.tokens.text()));
            problem.help.get_or_insert(format!("if the units are to multiply, write {product}"));
        }
        Err(problem)
    }

    fn could_start_target(&self, index: usize) -> bool {
        let tokens = self.tokens;
        match (tokens.kind(index), tokens.kind(index + 1), tokens.kind(index + 2)) {
            (Class::Word, ..) => !self.is_word(index, "per"),
            (Class::Open, ..) => true,
            (Class::Number, Class::End, _)
            | (Class::Number, Class::Slash, Class::Word | Class::Open) => {
                tokens.text_at(index) == "1"
            }
            _ => false,
        }
    }

    /// Whether the space before `index` could stand for `to`.
    fn is_gap(&self, index: usize) -> bool {
        let start = self.tokens.span_at(index).start;
        let is_allowed = match self.layout {
            Layout::Assignment => false,
            Layout::Arguments(words @ [_, _, ..]) => {
                let mut next = 0;
                words.iter().any(|word| {
                    next += word.len() + 1;
                    next == start
                })
            }
            _ => true,
        };
        is_allowed && !self.awaits_unit(index) && !self.is_inside_name(index)
    }

    /// Whether a unit at `index` would belong to what is before it, as after a number.
    fn awaits_unit(&self, index: usize) -> bool {
        let last = index - 1;
        match self.tokens.kind(last) {
            Class::Number if !self.tokens.is_exponent(last) => !self.ends_clock(index),
            Class::Word if !self.scope.is_variable(self.tokens.text_at(last)) => false,
            Class::Word | Class::Number | Class::Close | Class::Superscript => {
                self.is_plain_number(self.value_start(last)..index)
            }
            Class::Other => false,
            _ => true,
        }
    }

    /// Whether what is before `index` ends as `01:30:00` does, which takes no unit.
    fn ends_clock(&self, index: usize) -> bool {
        index >= 5 && [2, 4].iter().all(|back| self.tokens.text_at(index - back) == ":")
    }

    /// Where the bracket, call or power begins that ends with the token at `last`.
    fn value_start(&self, mut last: usize) -> usize {
        let tokens = self.tokens;
        loop {
            let mut start = tokens.opening(last).unwrap_or(last);
            if start > 0 && Function::named(tokens.text_at(start - 1)).is_some() && start < last {
                start -= 1;
            }
            let kinds = [2, 1, 0].map(|steps| tokens.kind_before(start, steps));
            let steps = match kinds {
                [_, _, Class::Superscript] => 1,
                [_, Class::Power, _] => 2,
                [Class::Word, Class::Minus, _] if tokens.is_exponent(start) => 2,
                [Class::Power, Class::Plus | Class::Minus, _] => 3,
                _ => return start,
            };
            let Some(base) = start.checked_sub(steps) else { return start };
            last = base;
        }
    }

    fn is_plain_number(&self, range: Range<usize>) -> bool {
        let value = read(self.scope, self.tokens.slice(range), None);
        matches!(value, Ok(Answer { outcome: Outcome::Base(value), .. }) if value.unit().is_dimensionless())
    }

    /// Neither `2 fl oz` nor `2 fl. oz.` is a conversion of femtoliters to ounces.
    fn is_inside_name(&self, index: usize) -> bool {
        let is_word = |at: &usize| self.tokens.kind(*at) == Class::Word;
        let in_name = |at: &usize| is_word(at) || self.tokens.text_at(*at) == ".";
        let words = (0..index).rev().take_while(in_name).filter(is_word);
        words.take(limits::TARGET_STARTS).any(|word| {
            let rest = self.tokens.from(word);
            cli::first_name(self.scope.registry, rest.text())
                .is_some_and(|name| rest.span().start + name.len > self.tokens.span_at(index).start)
        })
    }
}
