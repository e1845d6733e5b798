//! A quantity: a number and a unit, perhaps several times over.

use super::{Atom, Cursor, Number, Parser, Parts, Terms, new_terms, word::Found};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::names::Name;
use std::ops::Range;

/// One number with its unit: the `2 in` of `5 ft 2 in`.
#[derive(Clone)]
pub(crate) struct Part {
    pub number: Number,
    pub terms: Terms,
    pub span: Range<usize>,
}

impl Part {
    /// The name that is all of its unit, if one is.
    pub fn lone_name(&self) -> Option<Name> {
        if let [term] = self.terms[..]
            && term.exponent == 1
        {
            term.name()
        } else {
            None
        }
    }
}

impl<'a> Parser<'a> {
    /// Reads the whole text. The first part's sign is that of them all.
    pub fn quantity(&mut self, rule: &'a dyn Parts) -> Result<Vec<Part>> {
        self.parts = Some(rule);
        let mut parts = Vec::with_capacity(1);
        loop {
            let (start, mut terms) = (self.cursor.past_spaces().at, new_terms());
            let number = self.part(&mut terms)?;
            if terms.is_empty() && !parts.is_empty() {
                let message =
                    format!("{} has no unit", Quoted(self.cursor.since(start).trim_end()));
                let error = self.cursor.error(ErrorKind::MissingUnit, start, message);
                return Err(error.with_help("each part needs its own, as in `5 ft 2 in`"));
            }
            parts.push(Part { number, terms, span: start..self.cursor.at });
            match self.next_part() {
                Some(next) => self.cursor = next,
                None => return self.end().map(|()| parts).map_err(|error| self.advise_sign(error)),
            }
        }
    }

    /// Reads the rest of the text, if it is one unit and no more.
    pub fn rest(&mut self, terms: &mut Terms, after_number: Option<&'a dyn Parts>) -> Option<()> {
        self.parts = after_number;
        if after_number.is_some() { self.after_number(terms) } else { self.whole_unit(terms) }
            .ok()?;
        self.cursor.past_spaces().is_done().then_some(())
    }

    /// Reads a number and the unit after it, if any.
    pub fn part(&mut self, terms: &mut Terms) -> Result<Number> {
        let number = self.cursor.number()?;
        self.after_number(terms).map(|()| number)
    }

    fn after_number(&mut self, terms: &mut Terms) -> Result<()> {
        let mut unit = self.cursor.past_spaces();
        if unit.is_done() {
            return Ok(());
        }
        if !unit.byte(0).is_ascii_alphabetic()
            && !self.guesses.is_some_and(|guesses| guesses.at_power_of_ten(unit))
        {
            if unit.eat('*')
                || unit.eat('·')
                || (unit.next().at_letter() && (unit.eat('-') || unit.eat('_')))
            {
                unit.skip_spaces();
            }
            if unit.peek() == ':' && unit.next().past_spaces().at_number() {
                let help = "give each part its unit, as in `1 h 30 min`, or write all three, as in `1:30:00`";
                return Err(unit.expected("a unit").with_help(help));
            }
            if unit.at_number() && !(unit.peek() == '1' && unit.next().past_spaces().peek() == '/')
            {
                let end = Cursor { at: unit.next().at + unit.next().digits_ahead(), ..unit };
                let message = "two numbers stand side by side, and they are never multiplied";
                return Err(end
                    .error(ErrorKind::Syntax, unit.at, message)
                    .with_help("write one number, then its unit"));
            }
        }
        self.cursor = unit;
        self.unit(terms, false)
    }

    #[cold]
    fn advise_sign(&self, error: Error) -> Error {
        if matches!(self.cursor.peek(), '+' | '-') && self.cursor.next().past_spaces().at_number() {
            return error.with_help("parts add up under the first one's sign, as in `5 ft 2 in`");
        }
        error
    }

    /// Where the next part starts, if there is one.
    fn next_part(&self) -> Option<Cursor<'a>> {
        let mut ahead = self.cursor;
        // Drawings write 5'-2" and 5' - 2".
        let after_mark =
            ahead.since(0).chars().next_back().map(crate::base::chars::fold) == Some('\'');
        let dash = ahead.past_spaces();
        if ahead.peek() == ',' && ahead.next().peek() == ' ' {
            ahead.bump();
        } else if after_mark
            && dash.peek() == '-'
            && (dash.at == ahead.at || dash.next().peek() == ' ')
        {
            ahead = dash.next();
        }
        ahead.skip_spaces();
        if self.at_and(ahead) {
            ahead.at += "and".len();
            ahead.skip_spaces();
        }
        // The dot of `5 ft.2 in` could end `ft` or start `.2`.
        (ahead.at_number() && self.cursor.peek() != '.').then_some(ahead)
    }

    /// Whether `cursor` is at the `and` of `5 feet and 2 inches`.
    pub(super) fn at_and(&self, cursor: Cursor<'_>) -> bool {
        self.parts.is_some()
            && cursor.text.as_bytes()[cursor.at..].starts_with(b"and ")
            && Cursor { at: cursor.at + "and".len(), ..cursor }.past_spaces().at_number()
    }

    /// Whether the digits here start another part, as in `5ft2in`, and are no power, as in `m2K`.
    pub(super) fn starts_next_part(&mut self, terms: &Terms) -> bool {
        let here = self.cursor;
        let ([first], Some(rule)) = (&terms[..], self.parts) else { return false };
        if !(here.at_digit() || here.peek() == '-') {
            return false;
        }
        if matches!(Cursor { at: first.span().start, ..here }.peek(), '\'' | '"') {
            return true;
        }
        let mut unit = here;
        if !here.at_digit() || unit.number().is_err() {
            return false;
        }
        // Nobody raises a lone name to the first power, or packs a high one, so `6ft1` and `5ft6`
        // have lost a unit.
        let is_packed = here.text[..first.span().start].ends_with(|c: char| c.is_ascii_digit());
        let is_no_power = here.peek() == '1' || (is_packed && here.peek() > '4');
        let has_lost_unit = is_no_power && unit.past_spaces().is_done() && !self.is_definition;
        // The dot of `m2.K` joins two names, though that of `5ft2.in` may end a number.
        let is_dotted = here.next().peek() == '.' && here.next().next().at_letter();
        if is_dotted && !is_packed {
            return false;
        } else if (unit.at > here.at + 1 && !is_dotted) || here.peek() == '0' || has_lost_unit {
            return true;
        }
        self.cursor = unit;
        let next = if unit.at_letter() { self.word() } else { None };
        let has_power = matches!(self.cursor.power(true), Ok(Some(power)) if power.numerator < 0);
        self.cursor = here;
        match (first.atom, next) {
            // As in `5 m3s-1`, where `m` and `s` could otherwise be minutes and seconds.
            _ if has_power => false,
            (Atom::Name(first), Some(Found::Name(next))) => rule.could_be_parts(first, next),
            (_, next) => matches!(next, Some(Found::Loose)),
        }
    }
}
