//! Unit text, read into a flat list of terms.
//!
//! A number is allowed below the line only. A `per` between underscores reaches to the end of its
//! word, so `a_per_b / c_per_d` is a quotient of two units. One between spaces reaches to the end
//! of the text or bracket.

use super::word::Found;
use super::{Atom, Cursor, Keyword, Parser, Term, Terms, unknown_name};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::number::{Exponent, exponent_limit};

/// Where the terms being read go.
#[derive(Clone, Copy)]
struct Position {
    /// After a `/` or a `per` in this bracket.
    below: bool,
    /// After a `per` between spaces in this bracket.
    after_per: bool,
    /// Inside a bracket that is below the line.
    nested_below: bool,
}

impl Parser<'_> {
    /// Reads the rest of the text as a unit. No text at all is the unit one.
    #[inline]
    pub fn whole_unit(&mut self, terms: &mut Terms) -> Result<()> {
        self.cursor.skip_spaces();
        if !self.cursor.is_done() {
            self.unit(terms, false)?;
        }
        self.end()
    }

    #[inline]
    pub fn end(&mut self) -> Result<()> {
        self.cursor.skip_spaces();
        if self.cursor.is_done() {
            Ok(())
        } else {
            Err(self.cursor.expected("a unit, `*`, `/` or the end"))
        }
    }

    /// Reads up to the first thing that cannot go on with the unit.
    pub(super) fn unit(&mut self, terms: &mut Terms, nested_below: bool) -> Result<()> {
        let mut side = Position { below: self.cursor.eat('/'), after_per: false, nested_below };
        loop {
            self.cursor.skip_spaces();
            self.group(terms, &mut side)?;
            let operator = self.cursor.past_spaces();
            side.below = match operator.peek() {
                '*' => side.after_per,
                '/' => true,
                _ => return Ok(()),
            };
            self.cursor = operator.next();
        }
    }

    fn group(&mut self, terms: &mut Terms, side: &mut Position) -> Result<()> {
        let (start, first) = (self.cursor.at, terms.len());
        let (mut flipped_from, mut joined_per) = (None, false);
        let mut more = true;
        if let Some(guesses) = self.guesses
            && first == 0
            && !side.below
            && guesses.power_of_ten(&mut self.cursor, terms)?
        {
            more = self.joiner();
        } else if self.cursor.at_digit() || self.cursor.peek() == '.' {
            self.number(terms, side.below || side.nested_below)?;
            if side.below && self.cursor.peek() == '/' && self.cursor.next().at_digit() {
                return Err(self.unclear_fraction(start));
            }
            more = self.joiner();
        }
        while more {
            let word_start = self.cursor.at;
            let is_qualifier = (self.guesses.zip(terms[first..].last_mut()))
                .is_some_and(|(guesses, last)| guesses.trailing_qualifier(self, last));
            if is_qualifier
                || self.factor(terms, side.below || side.nested_below || flipped_from.is_some())?
            {
                more = self.joiner();
                if more && joined_per && !self.cursor.since(0).ends_with('_') {
                    return Err(self.unclear_reach(start));
                }
                continue;
            }
            if flipped_from.is_some() || side.after_per {
                let message = "a unit has at most one `per`";
                let help = "all that follows the first is below the line, as in `meters_per_second_squared`";
                return Err(self
                    .cursor
                    .error(ErrorKind::Syntax, word_start, message)
                    .with_help(help));
            }
            joined_per = self.cursor.peek() == '_';
            side.after_per = !joined_per;
            flipped_from = Some(terms.len());
            self.after_keyword(word_start, true)?;
            if self.cursor.at_digit() {
                self.number(terms, true)?;
                more = self.joiner();
            }
        }
        // `a/b per c` is a/(b c), but `a/b_per_c` is a/(b/c).
        let split = flipped_from.unwrap_or(terms.len());
        for (i, term) in terms.iter_mut().enumerate().skip(first) {
            let below = if i < split { side.below } else { !(joined_per && side.below) };
            if below {
                term.exponent = term.exponent.neg();
            }
        }
        Ok(())
    }

    /// Takes what joins two factors, and tells whether another follows.
    #[inline]
    fn joiner(&mut self) -> bool {
        let mut ahead = self.cursor;
        match ahead.peek() {
            super::cursor::END | '*' | '/' | ')' => return false,
            '_' => {
                self.cursor.bump();
                return true;
            }
            '-' if ahead.next().at_letter() => ahead.bump(),
            // The dot of an abbreviation, as in `5 ft. 2 in.`, or of a product, as in `N.m`.
            '.' if !ahead.next().at_digit() => {
                ahead.bump();
                self.cursor = ahead;
            }
            _ => {}
        }
        ahead.skip_spaces();
        let follows = ahead.eat('·')
            || ((ahead.at_letter() || matches!(ahead.peek(), '(' | '√')) && !self.at_and(ahead));
        if follows {
            self.cursor = ahead.past_spaces();
        }
        follows
    }

    /// Reads a factor and gives `true`, or reads `per` and gives `false`.
    fn factor(&mut self, terms: &mut Terms, below: bool) -> Result<bool> {
        let (start, first) = (self.cursor.at, terms.len());
        let mut before = None;
        match self.atom(terms, below)? {
            None => {}
            Some(Keyword::Per) => return Ok(false),
            Some(Keyword::After(_)) => {
                let message =
                    format!("{} must follow the name of a unit", Quoted(self.cursor.since(start)));
                return Err(self
                    .cursor
                    .error(ErrorKind::Syntax, start, message)
                    .with_help("as in `meters_squared`"));
            }
            Some(Keyword::Before(power)) => {
                let word = self.cursor;
                self.after_keyword(start, false)?;
                if self.atom(terms, below)?.is_some() {
                    return Err(needs_unit(word, start));
                }
                before = Some(power);
            }
        }
        if before.is_none() && matches!(self.cursor.byte(0), 0 | b'/' | b')') {
            return Ok(true);
        }
        let bare = !self.cursor.since(start).ends_with(')') && !self.starts_next_part(terms);
        let mut power = before;
        if !bare && self.cursor.at_digit() {
            return self.raise(&mut terms[first..], power, start).map(|()| true);
        }
        while let Some((place, next)) = self.next_power(bare && power == before)? {
            if power.replace(next).is_some() {
                let word = Quoted(self.cursor.since(place).trim());
                let help = "write one power, such as `meters^4`, or repeat the name: `meters_cubed_meters`";
                let message = format!("{word} follows another power, and powers do not chain");
                return Err(self.cursor.error(ErrorKind::Syntax, place, message).with_help(help));
            }
        }
        self.raise(&mut terms[first..], power, start).map(|()| true)
    }

    /// Takes a power in symbols or in words, and tells where it starts.
    fn next_power(&mut self, bare: bool) -> Result<Option<(usize, Exponent)>> {
        let before = self.cursor;
        if matches!(before.byte(0), 0 | b'/' | b')') {
            return Ok(None);
        }
        if let Some(power) = self.cursor.power(bare)? {
            return Ok(Some((before.at, power)));
        }
        if matches!(before.peek(), '_' | ' ' | '-') {
            self.cursor = before.next().past_spaces();
            let start = self.cursor.at;
            let initials = [0, 1].map(|i| self.cursor.byte(i).to_ascii_lowercase());
            if matches!(&initials, b"sq" | b"cu")
                && let Some(Found::Keyword(Keyword::After(power))) = self.word()
            {
                return Ok(Some((start, Exponent::whole(power))));
            }
        }
        self.cursor = before;
        Ok(None)
    }

    fn raise(&self, terms: &mut [Term], power: Option<Exponent>, start: usize) -> Result<()> {
        let Some(power) = power else { return Ok(()) };
        for term in terms {
            let raised = if term.exponent == 1 { Some(power) } else { term.exponent.mul(power) };
            term.exponent = raised
                .filter(|exponent| exponent.is_allowed())
                .ok_or_else(|| exponent_limit().at(self.cursor.text, start..self.cursor.at))?;
        }
        Ok(())
    }

    /// Reads a name or a bracket into `terms`, or gives the keyword that stands in its place.
    #[inline]
    fn atom(&mut self, terms: &mut Terms, below: bool) -> Result<Option<Keyword>> {
        let start = self.cursor.at;
        if !self.cursor.at_letter() {
            if self.cursor.eat('√') {
                return Ok(Some(Keyword::Before(Exponent::HALF)));
            }
            return self.bracket(terms, below).map(|()| None);
        }
        let mut word = self.word();
        if let (None | Some(Found::Loose), Some(guesses)) = (&word, self.guesses) {
            word = guesses.qualified(self, start).or(word);
        }
        let atom = match word {
            Some(Found::Keyword(keyword)) => return Ok(Some(keyword)),
            Some(Found::Name(name)) => Atom::Name(name),
            Some(Found::Loose) => Atom::Loose,
            None if self.is_trial => return Err(Error::new(ErrorKind::UnknownUnit, "")),
            None => return Err(unknown_name(self.names, self.cursor.text, start, self.scope)),
        };
        if self.is_wary()
            && let Atom::Name(name) = atom
        {
            self.refuse_lone_prefix(name, start)?;
        }
        terms.push(Term {
            atom,
            exponent: Exponent::ONE,
            start: start as u16,
            end: self.cursor.at as u16,
        });
        Ok(None)
    }

    fn bracket(&mut self, terms: &mut Terms, below: bool) -> Result<()> {
        let start = self.cursor.at;
        if !self.cursor.eat('(') {
            return Err(self.cursor.expected("a unit"));
        }
        self.depth += 1;
        if self.depth > limits::BRACKETS {
            let message =
                format!("brackets are nested past the limit of {} deep", limits::BRACKETS);
            return Err(self.cursor.error(ErrorKind::Limit, start, message));
        }
        self.cursor.skip_spaces();
        self.unit(terms, below)?;
        self.cursor.skip_spaces();
        self.depth -= 1;
        if self.cursor.eat(')') { Ok(()) } else { Err(self.cursor.expected("`)`")) }
    }

    /// Reads a number below the line, or the `1` of `1/s`.
    fn number(&mut self, terms: &mut Terms, below: bool) -> Result<()> {
        let start = self.cursor.at;
        let value = self.cursor.decimal()?;
        let text = self.cursor.since(start);
        if text == "1"
            && (below || matches!(self.cursor.past_spaces().peek(), '/' | ')' | super::cursor::END))
        {
            return Ok(());
        }
        if !below {
            let message = format!("expected a unit, found the number {}", Quoted(text));
            let help = "a unit has a number only below the line, as in `L/100km`";
            return Err(self.cursor.error(ErrorKind::Syntax, start, message).with_help(help));
        }
        if value.digits == Some(0) {
            return Err(self.cursor.error(
                ErrorKind::OutOfRange,
                start,
                "the unit divides by zero",
            ));
        }
        let end = self.cursor.at as u16;
        let exponent = self.cursor.power(false)?.unwrap_or(Exponent::ONE);
        terms.push(Term { atom: Atom::Number, exponent, start: start as u16, end });
        Ok(())
    }

    /// Moves from the keyword at `start` to what it applies to.
    fn after_keyword(&mut self, start: usize, number_allowed: bool) -> Result<()> {
        let word = self.cursor;
        if matches!(word.peek(), '_' | '-' | '.') {
            self.cursor.bump();
        }
        self.cursor.skip_spaces();
        let follows = self.cursor.at_letter()
            || matches!(self.cursor.peek(), '(' | '√')
            || (number_allowed && self.cursor.at_digit());
        if follows { Ok(()) } else { Err(needs_unit(word, start)) }
    }

    /// In `3 cups / 1/2 cup`, the second `/` could be part of a number.
    #[cold]
    fn unclear_fraction(&self, start: usize) -> Error {
        let digits = self.cursor.next();
        let end = Cursor { at: digits.at + digits.digits_ahead(), ..digits };
        let message = format!(
            "{} below the line could be a fraction or two divisions",
            Quoted(end.since(start))
        );
        end.error(ErrorKind::Ambiguous, start, message).with_help("write it as one decimal number")
    }

    /// In `joules_per_kg K`, the `K` could be on either side of the line.
    #[cold]
    fn unclear_reach(&self, start: usize) -> Error {
        let (head, rest) = (
            self.cursor.since(start).trim_end_matches([' ', '·', '.', '-']),
            &self.cursor.text[self.cursor.at..],
        );
        let (above, below) = (format!("{head} * {rest}"), format!("{head}_{rest}"));
        let message = format!("this could be {} or {}", Quoted(&above), Quoted(&below));
        Error::new(ErrorKind::Ambiguous, message)
            .at(self.cursor.text, start..self.cursor.text.len())
    }
}

fn needs_unit(word: Cursor<'_>, start: usize) -> Error {
    word.error(
        ErrorKind::Syntax,
        start,
        format!("{} must be followed by a unit", Quoted(word.since(start))),
    )
}
