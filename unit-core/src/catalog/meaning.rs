//! Working out a definition's exact size and dimension from its text.

use super::{Catalog, Offset, UnitExpr};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;
use crate::measure::{Measure, Signature};
use crate::names::{Declares, Id, Name, Use};
use crate::number::{Exact, Wide};
use crate::syntax::{Atom, Parser, Parts, Term, Terms, new_terms};
use std::ops::Range;
use std::sync::OnceLock;

pub(crate) struct Meaning {
    pub measure: Measure,
    /// Absent where only exact arithmetic will do: unusual exponents, decibels, or an ambiguous name.
    pub fast: Option<Fast>,
    /// The unit that the definition starts from, as `Bq` for the curie. A line that sets an offset
    /// starts a scale of its own, and has none.
    pub source: Option<Id>,
    /// For a scale, the name of its steps, once that has been looked for.
    pub steps: OnceLock<Option<Name>>,
}

/// A definition as the fast path needs it.
pub(crate) struct Fast {
    pub factor: Wide,
    pub inverse: Wide,
    pub packed: i128,
    pub is_point: bool,
    pub has_offset: bool,
    /// The base value where a scale reads zero, if that is more than zero.
    pub zero: Option<Wide>,
}

/// Some `[factor] unit` of a definition, and where it starts in its file.
struct Clause<'a> {
    text: &'a str,
    start: usize,
    factor: Exact,
    terms: Terms,
}

impl Catalog {
    #[inline]
    pub fn meaning(&self, id: Id) -> &Meaning {
        match self.definition(id).meaning.get() {
            Some(meaning) => meaning,
            None => self.first_meaning(id),
        }
    }

    /// The measure of a name with its prefix.
    pub fn measure(&self, name: Name) -> Measure {
        let mut measure = self.meaning(name.unit).measure.clone();
        if let Some(prefix) = self.names.prefix_of(name) {
            measure.factor = measure.factor.mul(&self.meaning(prefix).measure.factor);
        }
        measure
    }

    #[cold]
    fn first_meaning(&self, id: Id) -> &Meaning {
        let resolved = self.resolve(id, &mut vec![false; self.definitions.len()]);
        resolved.expect(
            "only built-in definitions are left unresolved, and the tests resolve them all",
        );
        self.meaning(id)
    }

    /// Whether [`meaning`](Self::meaning) may be asked for: while a user's file loads, a line whose
    /// turn has not come may be at fault, or may be waiting for the one that asks.
    pub fn is_settled(&self, name: Name) -> bool {
        let is_settled = |id| id < self.first_own || self.definition(id).meaning.get().is_some();
        is_settled(name.unit) && self.names.prefix_of(name).is_none_or(is_settled)
    }

    /// Works out the definitions that are not built in, and gives the first fault among them.
    pub fn resolve_own(&self) -> Result<()> {
        let mut open = vec![false; self.definitions.len()];
        (self.first_own..self.definitions.len() as Id)
            .try_for_each(|id| self.resolve(id, &mut open))
    }

    /// Goes depth first on a stack of its own, since a chain can be as long as the file. `open`
    /// marks the definitions whose turn has begun.
    fn resolve(&self, id: Id, open: &mut [bool]) -> Result<()> {
        let mut stack = vec![id];
        while let Some(&id) = stack.last() {
            let definition = self.definition(id);
            if definition.meaning.get().is_some() {
                stack.pop();
                continue;
            }
            open[id as usize] = true;
            let (clauses, height) = (self.clauses(id)?, stack.len());
            for clause in &clauses {
                for term in clause.terms.iter() {
                    let Atom::Name(name) = term.atom else { continue };
                    if self.definition(name.unit).meaning.get().is_some() {
                        continue;
                    }
                    if open[name.unit as usize] {
                        return Err(self.locate(
                            self.cycle(id, name).at(clause.text, term.span()),
                            id,
                            clause.start,
                        ));
                    }
                    stack.push(name.unit);
                }
                let names = clause.terms.iter().filter_map(Term::name);
                let prefixes = names.filter_map(|name| self.names.prefix_of(name));
                stack.extend(prefixes.filter(|&id| self.definition(id).meaning.get().is_none()));
            }
            if stack.len() == height {
                let measure = self
                    .measure_of(id, &clauses)
                    .map_err(|error| self.locate(error, id, definition.body.start))?;
                // A user's scale with no offset may be that of a point with an origin of its own.
                let may_have_origin =
                    id >= self.first_own && measure.is_point() && !measure.has_offset();
                let is_plain = self.is_plain(id)
                    && !may_have_origin
                    && !measure.is_level()
                    && !self.involves_gain(&measure.signature);
                let source = clauses.first().filter(|_| definition.offset.is_none());
                let source = source.and_then(|body| self.first_unit(body));
                definition
                    .meaning
                    .get_or_init(|| Box::new(Meaning::new(measure, is_plain, source)));
            }
        }
        Ok(())
    }

    /// The first name in a clause that has a dimension, unless it has a power.
    fn first_unit(&self, clause: &Clause<'_>) -> Option<Id> {
        let has_dimension = |name: Name| !self.meaning(name.unit).measure.signature.is_none();
        let with_dimension =
            clause.terms.iter().find(|term| term.name().is_some_and(has_dimension));
        let first = with_dimension.or(clause.terms.first())?;
        first.name().filter(|_| first.exponent == 1).map(|name| name.unit)
    }

    /// Whether a name of this line that fits its target needs no second thought.
    fn is_plain(&self, id: Id) -> bool {
        let entry = self.names.entry(id);
        let mut others = (entry.spellings.clone())
            .flat_map(|spelling| self.names.alternatives_of(Name::whole(id, spelling)));
        entry.kind != Declares::Ambiguous && !others.any(|other| other.usage == Use::OverMetric)
    }

    fn cycle(&self, id: Id, used: Name) -> Error {
        let (own, used_text) =
            (self.names.spelled_out(self.names.symbol(id)), self.names.written(used));
        let message = if used.unit == id {
            format!("{} is defined by itself, which is a cycle", Quoted(&own))
        } else {
            format!(
                "{0} is defined by {1}, which depends on {0} in a cycle",
                Quoted(&own),
                Quoted(&used_text)
            )
        };
        Error::new(ErrorKind::Definition, message)
    }

    /// The body and then any `@zero`, or each candidate of an ambiguous name.
    fn clauses(&self, id: Id) -> Result<Vec<Clause<'_>>> {
        let definition = self.definition(id);
        let mut clauses = Vec::new();
        let mut read = |range: Range<usize>| match self.clause(id, range.clone()) {
            Ok(clause) => {
                clauses.push(clause);
                Ok(())
            }
            Err(error) => Err(self.locate(error, id, range.start)),
        };
        if self.names.entry(id).kind == Declares::Ambiguous {
            let mut start = definition.body.start;
            for candidate in self.body(id).split(',') {
                read(start..start + candidate.len())?;
                start += candidate.len() + 1;
            }
        } else if definition.signature.is_none() && self.names.entry(id).kind != Declares::Refused {
            read(definition.body.clone())?;
        }
        if let Some(Offset::Steps(range) | Offset::Zero(range)) = &definition.offset {
            read(range.clone())?;
        }
        Ok(clauses)
    }

    fn clause(&self, id: Id, range: Range<usize>) -> Result<Clause<'_>> {
        let (file, start) = (self.file_of(id), range.start);
        let text = &file.text[range];
        let mut parser = Parser::new(&self.names, text)?.in_scope(file.scope);
        let (mut terms, first) = (new_terms(), parser.cursor.past_spaces());
        if first.is_done() {
            return Err(first.expected("a number or a unit"));
        }
        let factor = if first.at_number() || matches!(first.peek(), '-' | '+') {
            parser.part(&mut terms)?.exact(text)
        } else {
            Exact::ONE
        };
        if terms.is_empty() { parser.whole_unit(&mut terms) } else { parser.end() }?;
        if self.names.entry(id).kind == Declares::Prefix && !terms.is_empty() {
            return Err(fault("a prefix is a plain number").at(text, terms[0].span()));
        }
        Ok(Clause { text, start, factor, terms })
    }

    fn measure_of(&self, id: Id, mut clauses: &[Clause<'_>]) -> Result<Measure> {
        let definition = self.definition(id);
        let mut measure = match &definition.signature {
            Some(signature) => Measure::linear(Exact::ONE, (**signature).clone()),
            None if matches!(
                self.names.entry(id).kind,
                Declares::Ambiguous | Declares::Refused
            ) =>
            {
                return Ok(Measure::linear(Exact::ONE, Signature::NONE));
            }
            None => self.body_measure(id, clauses.split_off_first().expect("a body was parsed"))?,
        };
        if let (Some(offset), [clause]) = (&definition.offset, clauses) {
            let steps = self
                .offset_steps(offset, clause, &measure)
                .map_err(|error| self.locate(error, id, clause.start))?;
            measure.offset = Some(steps.reduced());
        }
        if measure.has_offset() && definition.signature.is_some() {
            return Err(fault("a base unit cannot have an offset")
                .with_help("let this line define the steps, and another the scale"));
        }
        if measure.has_offset() && self.names.entry(id).groups != 0 {
            return Err(fault("a scale with an offset cannot take prefixes"));
        }
        if measure.is_point() && definition.is_difference {
            return Err(fault("a point on a scale cannot be a `@difference`"));
        }
        measure.is_difference =
            (measure.is_difference || definition.is_difference) && !measure.is_point();
        self.check_level(id, &measure)?;
        measure.level = measure.level.or(definition.level);
        Ok(measure)
    }

    fn body_measure(&self, id: Id, body: &Clause<'_>) -> Result<Measure> {
        if body.factor.is_zero() || body.factor.is_negative() {
            return Err(fault("the factor must be positive"));
        }
        if self.names.entry(id).kind.is_hidden() && !body.factor.is_one() {
            let help = "it prints as that unit, so define one with this size first";
            return Err(fault("a loose name stands for a unit, with no number").with_help(help));
        }
        let mut measure = self.clause_measure(body)?;
        if measure.has_offset() && (!body.factor.is_one() || self.definition(id).offset.is_some()) {
            let error = fault("a scale with an offset cannot be scaled or shifted again");
            return Err(
                error.with_help("define the new unit from a difference, and give it an `@offset`")
            );
        }
        measure.factor = measure.factor.mul(&body.factor);
        // Lowest terms are slow to find for a long number, so the hopeless ones are refused first.
        if measure.factor.bits() <= 4 * limits::FACTOR_BITS {
            measure.factor = measure.factor.reduced();
        }
        Ok(Measure { factor: measure.factor.within(limits::FACTOR_BITS)?, ..measure })
    }

    fn offset_steps(&self, offset: &Offset, clause: &Clause<'_>, scale: &Measure) -> Result<Exact> {
        let steps = match offset {
            Offset::Steps(_) if clause.terms.is_empty() => clause.factor.clone(),
            Offset::Steps(_) => {
                return Err(fault("`@offset` takes a plain number")
                    .with_help("for a quantity, write `@zero`"));
            }
            Offset::Zero(_) => {
                let zero = self.clause_measure(clause)?;
                if zero.signature != scale.signature {
                    return Err(fault("`@zero` takes a quantity of the unit's own dimension"));
                }
                zero.to_base(&clause.factor)?.div(&scale.factor)
            }
        };
        steps.within(limits::FACTOR_BITS)
    }

    fn clause_measure(&self, clause: &Clause<'_>) -> Result<Measure> {
        UnitExpr::from_terms(self, clause.text, &clause.terms, 4 * limits::FACTOR_BITS)
            .map(|unit| unit.measure)
    }
}

impl Parts for Catalog {
    fn could_be_parts(&self, a: Name, b: Name) -> bool {
        let signature = |name: Name| &self.meaning(name.unit).measure.signature;
        let by_some_reading = |name: Name, fits: &dyn Fn(Name) -> bool| {
            fits(name) || self.names.alternatives_of(name).iter().any(|other| fits(other.reading))
        };
        by_some_reading(a, &|a| by_some_reading(b, &|b| signature(a) == signature(b)))
    }
}

impl Meaning {
    fn new(measure: Measure, is_plain: bool, source: Option<Id>) -> Self {
        let packed = measure.signature.packed().filter(|_| is_plain);
        let (size, is_one) = (&measure.factor, measure.factor.is_one());
        let fast = packed.map(|packed| Fast {
            factor: if is_one { Wide::ONE } else { size.to_wide() },
            inverse: if is_one { Wide::ONE } else { size.recip().to_wide() },
            packed,
            is_point: measure.is_point(),
            has_offset: measure.has_offset(),
            zero: (measure.offset.as_ref())
                .filter(|offset| !offset.is_zero() && !offset.is_negative())
                .map(|offset| offset.mul(size).to_wide()),
        });
        Self { measure, fast, source, steps: OnceLock::new() }
    }
}

pub(super) fn fault(message: &str) -> Error {
    Error::new(ErrorKind::Definition, message)
}
