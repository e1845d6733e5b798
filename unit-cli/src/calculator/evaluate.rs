//! Working out the value of a calculation.

use super::tree::{Form, Node, Operand, Operator};
use super::{Calculation, numbers};
use crate::problem::{Problem, Result};
use std::cell::RefCell;
use std::ops::Range;
use units::__private::internal::{cli, kind_warning};
use units::text::Explanation;
use units::{DynQuantity, ErrorKind};

impl Calculation<'_> {
    /// The value by exact spellings and first readings.
    pub fn value(&self) -> Result<DynQuantity> {
        let operands = self.operands.iter().map(|operand| self.read(operand));
        self.evaluate(&self.root, &operands.collect::<Result<Vec<_>>>()?)
    }

    /// The value in the unit at `target`, with whatever second readings and letter cases fit it.
    pub fn value_in(&self, target: Range<usize>) -> Result<DynQuantity> {
        let unit = &self.line[target.clone()];
        let first = self.value().and_then(|value| {
            let parts = [self.root.span.clone(), target.clone()];
            let result = value.to(unit).map_err(|error| match Problem::from(&error) {
                problem if problem.is_misfit() => problem.at(self.root.span.clone()),
                _ => Problem::within(&error, self.line, &parts),
            })?;
            self.check_kinds(&value, &result).map(|()| result)
        });
        let refusal = match first {
            Err(problem) if problem.is_misfit() || problem.kind == ErrorKind::UnknownUnit => {
                problem
            }
            settled => return settled,
        };
        let values = RefCell::new(Vec::new());
        let calculate = |operands: &[DynQuantity]| {
            let value = self.evaluate(&self.root, operands).ok()?;
            values.borrow_mut().push(value.clone());
            Some(value)
        };
        let result = cli::calculate_to(self.scope.registry, &self.texts(), unit, &calculate)
            .map_err(|error| {
                if !matches!(error.kind(), ErrorKind::Ambiguous | ErrorKind::UnknownUnit) {
                    return refusal;
                }
                let spans = self.operands.iter().map(|operand| operand.span.clone());
                Problem::within(&error, self.line, &spans.chain([target]).collect::<Vec<_>>())
            })?;
        values
            .take()
            .iter()
            .filter(|value| **value == result)
            .try_for_each(|value| self.check_kinds(value, &result))?;
        Ok(result)
    }

    /// Why the last value that was worked out may be a mistake.
    pub fn warning(&self) -> Option<String> {
        self.warning.borrow().clone()
    }

    /// Notes that a unit of one kind meets that of another, or refuses it if the reading is strict.
    fn check_kinds(&self, from: &DynQuantity, to: &DynQuantity) -> Result<()> {
        match kind_warning(from.unit(), to.unit()) {
            Some(error) if self.scope.registry.is_strict() => {
                return Err(Problem::from(error).at(self.root.span.clone()));
            }
            Some(error) => *self.warning.borrow_mut() = Some(error.to_string()),
            None => {}
        }
        Ok(())
    }

    /// How [`value`](Self::value) or [`value_in`](Self::value_in) read each operand, and the target.
    pub fn explain(&self, target: Option<&str>) -> Vec<Explanation> {
        let (registry, texts) = (self.scope.registry, self.texts());
        // This only repeats work that was within the limit, so it does not count against it.
        let operations = self.scope.operations.take();
        let exactly = || -> Option<Vec<_>> {
            let value = self.value().ok()?;
            let operands = texts.iter().map(|&text| cli::explain(registry, text).ok());
            operands.chain(target.map(|unit| cli::explain_target(&value, unit).ok())).collect()
        };
        let calculate = |operands: &[DynQuantity]| self.evaluate(&self.root, operands).ok();
        let explanations = exactly()
            .or_else(|| cli::explain_calculation(registry, &texts, target?, &calculate).ok());
        self.scope.operations.set(operations);
        explanations.unwrap_or_default()
    }

    fn texts(&self) -> Vec<cli::Operand<'_>> {
        let texts = self.operands.iter().map(|operand| match &self.line[operand.span.clone()] {
            text if operand.has_number => cli::Operand::Quantity(text),
            text => cli::Operand::Unit(text),
        });
        texts.collect()
    }

    fn read(&self, operand: &Operand) -> Result<DynQuantity> {
        let (registry, text) = (self.scope.registry, &self.line[operand.span.clone()]);
        let value = if operand.has_number {
            registry.quantity(text)
        } else {
            registry.unit(text).and_then(|unit| DynQuantity::with_unit(1.0, unit))
        };
        value.map_err(|error| {
            Problem::within(&error, self.line, std::slice::from_ref(&operand.span))
        })
    }

    fn evaluate(&self, node: &Node<'_>, operands: &[DynQuantity]) -> Result<DynQuantity> {
        let registry = self.scope.registry;
        match &node.form {
            Form::Operand(index) => Ok(operands[*index].clone()),
            Form::Variable(value) => Ok((*value).clone()),
            Form::Whole(number) => numbers::number(registry, f64::from(*number)),
            Form::Negated(inner) => Ok(-self.evaluate(inner, operands)?),
            Form::Chain(first, rest) => {
                let terms = rest.iter().filter(|(operator, _)| *operator != Operator::Attach);
                for term in terms.map(|(_, term)| term).chain([&**first]) {
                    self.refuse_bare_level(term, operands)?;
                }
                rest.iter().try_fold(self.evaluate(first, operands)?, |left, (operator, right)| {
                    self.scope.count_operation()?;
                    let value = self.evaluate(right, operands)?;
                    if matches!(operator, Operator::Add | Operator::Subtract) {
                        self.check_kinds(&left, &value)?;
                    }
                    apply(*operator, &left, &value)
                        .map_err(|problem| problem.at(first.span.start..right.span.end))
                })
            }
            Form::Call(function, arguments) => {
                self.scope.count_operation()?;
                let values = arguments.iter().map(|argument| self.evaluate(argument, operands));
                function
                    .apply(registry, &values.collect::<Result<Vec<_>>>()?)
                    .map_err(|problem| problem.at(node.span.clone()))
            }
        }
    }

    /// A unit alone stands for one of itself, but `20 * dBm` is not meant as twenty times 1 dBm.
    fn refuse_bare_level(&self, node: &Node<'_>, operands: &[DynQuantity]) -> Result<()> {
        match &node.form {
            Form::Negated(inner) => self.refuse_bare_level(inner, operands),
            &Form::Operand(at)
                if !self.operands[at].has_number && operands[at].unit().is_level() =>
            {
                let problem = Problem::new("a level needs its number straight before it");
                Err(problem.with_help("write `20 dBm`, or `(x + 3) dBm`").at(node.span.clone()))
            }
            _ => Ok(()),
        }
    }
}

fn apply(operator: Operator, left: &DynQuantity, right: &DynQuantity) -> Result<DynQuantity> {
    match operator {
        Operator::Add => Ok((left + right)?),
        Operator::Subtract => Ok((left - right)?),
        Operator::Multiply => Ok((left * right)?),
        Operator::Divide => Ok((left / right)?),
        Operator::Raise => numbers::raise(left, right),
        Operator::Attach => {
            let number = numbers::plain(left, "a unit can only follow").map_err(|problem| {
                problem.with_help("write `*` to multiply, or `to` to convert")
            })?;
            if right.unit().is_point() || right.unit().is_level() {
                Ok(DynQuantity::with_unit(number.value(), right.unit().clone())?)
            } else {
                Ok((number * right)?)
            }
        }
    }
}
