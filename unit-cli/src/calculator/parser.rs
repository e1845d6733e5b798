//! The grammar of calculations.
//!
//! ```text
//! sum      = product { ("+" | "-") product }
//! product  = measured { ("*" | "/") measured }
//! measured = signed [unit]
//! signed   = operand | ["+" | "-"] power             a sign before a number is the operand's
//! power    = primary ["^" signed | superscript]      no unit follows in an exponent
//! primary  = "(" sum ")" | function "(" sum { "," sum } ")" | variable | operand
//! ```

use super::operand::{Place, Scanner};
use super::tree::{Form, Node, Operand, Operator};
use super::{Calculation, Function, Scope};
use crate::limits;
use crate::problem::{Problem, Result, quoted};
use crate::token::{Class, Tokens};
use units::__private::internal::cli;

struct Parser<'a> {
    scope: Scope<'a>,
    tokens: Tokens<'a>,
    at: usize,
    depth: usize,
    in_call: bool,
    operands: Vec<Operand>,
    has_variables: bool,
}

impl<'a> Calculation<'a> {
    pub fn parse(scope: Scope<'a>, tokens: Tokens<'a>) -> Result<Self> {
        let mut parser = Parser {
            scope,
            tokens,
            at: 0,
            depth: 0,
            in_call: false,
            operands: Vec::new(),
            has_variables: false,
        };
        let root = parser.sum()?;
        if parser.peek() != Class::End {
            return Err(parser.leftover("an operator or the end"));
        }
        let Parser { operands, has_variables, .. } = parser;
        Ok(Self {
            scope,
            line: tokens.line,
            root,
            operands,
            has_variables,
            warning: Default::default(),
        })
    }
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<Node<'a>> {
        let (first, mut rest) = (self.product()?, Vec::new());
        loop {
            let operator = match self.peek() {
                Class::Plus => Operator::Add,
                Class::Minus => Operator::Subtract,
                _ => return Ok(chain(first, rest)),
            };
            self.refuse_tolerance()?;
            self.at += 1;
            rest.push((operator, self.product()?));
        }
    }

    fn product(&mut self) -> Result<Node<'a>> {
        let (first, mut rest) = (self.measured(Place::First)?, Vec::new());
        loop {
            let (operator, place) = match self.peek() {
                Class::Times => (Operator::Multiply, Place::Factor),
                Class::Slash if self.tokens.is_tight(self.at) => {
                    (Operator::Divide, Place::TightDivisor)
                }
                Class::Slash => (Operator::Divide, Place::SpacedDivisor),
                _ => return Ok(chain(first, rest)),
            };
            self.at += 1;
            rest.push((operator, self.measured(place)?));
        }
    }

    fn measured(&mut self, place: Place) -> Result<Node<'a>> {
        let value = self.signed(place)?;
        if !self.scanner().starts_unit(self.at) {
            return Ok(value);
        }
        let end = self.scanner().unit_end(self.at, place)?;
        Ok(chain(value, vec![(Operator::Attach, self.operand(end))]))
    }

    /// The reader gets a number with its sign, since `-30 dBm` is not the negative of `30 dBm`.
    fn signed(&mut self, place: Place) -> Result<Node<'a>> {
        let start = self.at;
        let has_sign = matches!(self.peek(), Class::Plus | Class::Minus);
        if has_sign && self.tokens.kind(start + 1) == Class::Number {
            let end = self.scanner().operand_end(start + 1, place)?;
            // A power comes before a sign: `-2^2` is -4.
            if !self.tokens.starts_power(end) {
                return Ok(self.operand(end));
            }
        }
        if self.eat(Class::Minus) {
            let inner = Box::new(self.power(place)?);
            return Ok(self.node(start, Form::Negated(inner)));
        }
        self.eat(Class::Plus);
        self.power(place)
    }

    fn power(&mut self, place: Place) -> Result<Node<'a>> {
        let base = self.primary(place)?;
        let start = self.at;
        let exponent = if self.eat(Class::Power) {
            self.nested(|parser| parser.signed(Place::Exponent))?
        } else if self.peek() == Class::Superscript {
            let digits = self.tokens.text_at(start).chars().filter_map(cli::superscript);
            let power = digits.collect::<String>().parse();
            let power = power.map_err(|_| self.expected("a whole power"))?;
            self.at += 1;
            self.node(start, Form::Whole(power))
        } else {
            return Ok(base);
        };
        Ok(chain(base, vec![(Operator::Raise, exponent)]))
    }

    fn primary(&mut self, place: Place) -> Result<Node<'a>> {
        let (start, name) = (self.at, self.tokens.text_at(self.at));
        if self.peek() == Class::Open {
            let mut inner = self.bracket(false, |parser| parser.sum())?;
            inner.span = self.tokens.slice(start..self.at).span();
            return Ok(inner);
        }
        if let Some(function) = self.scanner().call(start) {
            return self.call(function);
        }
        if let Some(value) = self.scope.variables.get(name) {
            (self.at, self.has_variables) = (start + 1, true);
            return Ok(self.node(start, Form::Variable(value)));
        }
        match self.peek() {
            Class::Number => {}
            Class::Word => self.check_bare_name(place)?,
            _ => return Err(self.expected("a number")),
        }
        let end = self.scanner().operand_end(start, place)?;
        Ok(self.operand(end))
    }

    fn call(&mut self, function: Function) -> Result<Node<'a>> {
        let start = self.at;
        self.at += 1;
        let arguments = self.bracket(true, |parser| {
            let mut arguments = vec![parser.sum()?];
            while parser.eat(Class::Comma) {
                arguments.push(parser.sum()?);
            }
            Ok(arguments)
        })?;
        let has_comma = |&index: &usize| {
            self.tokens.kind(index) == Class::Number && self.tokens.text_at(index).contains(',')
        };
        if let Some(index) = (start..self.at).find(has_comma).filter(|_| function.takes_several()) {
            let number = quoted(self.tokens.text_at(index));
            return Err(Problem::new(format!("{number} could be one number or a list"))
                .at(self.tokens.span_at(index))
                .with_help("put a space after a comma between arguments, and none in a number"));
        }
        let span = self.tokens.slice(start..self.at).span();
        function.check_count(arguments.len()).map_err(|problem| problem.at(span))?;
        Ok(self.node(start, Form::Call(function, arguments)))
    }

    fn bracket<T>(&mut self, is_call: bool, inside: fn(&mut Self) -> Result<T>) -> Result<T> {
        let (open, was_in_call) = (self.at, std::mem::replace(&mut self.in_call, is_call));
        self.at += 1;
        let value = self.nested(inside)?;
        self.in_call = was_in_call;
        match self.peek() {
            Class::Close => self.at += 1,
            Class::End => {
                return Err(Problem::new("this `(` is never closed").at(self.tokens.span_at(open)));
            }
            _ => return Err(self.leftover("an operator or `)`")),
        }
        Ok(value)
    }

    fn nested<T>(&mut self, inside: fn(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::DEPTH {
            let message =
                format!("brackets and powers are nested past the limit of {} deep", limits::DEPTH);
            return Err(Problem::new(message).at(self.tokens.span_at(self.at - 1)));
        }
        self.depth += 1;
        let value = inside(self);
        self.depth -= 1;
        value
    }

    /// Takes the tokens up to `end` as text for the registry.
    fn operand(&mut self, end: usize) -> Node<'a> {
        let (start, has_number) = (self.at, !matches!(self.peek(), Class::Word | Class::Open));
        self.at = end;
        self.operands.push(Operand { span: self.tokens.slice(start..end).span(), has_number });
        self.node(start, Form::Operand(self.operands.len() - 1))
    }

    /// A name with no number is a constant, or a unit to multiply or divide by.
    fn check_bare_name(&self, place: Place) -> Result<()> {
        let (name, span) = (self.tokens.text_at(self.at), self.tokens.span_at(self.at));
        let is_called = self.tokens.kind(self.at + 1) == Class::Open
            && !self.tokens.is_spaced(self.at + 1)
            && !self.scanner().is_root_of_unit(self.at);
        let needs_number = matches!(place, Place::First | Place::Exponent);
        let problem = match cli::first_name(self.scope.registry, self.tokens.from(self.at).text()) {
            _ if is_called && !self.scope.is_unit(name) => Function::unknown(name),
            None if Function::named(name).is_some() => {
                Problem::new(format!("`{name}` is a function, and needs brackets"))
                    .with_help(format!("write `{name}(…)`"))
            }
            None if name == "e" => Problem::new("unknown unit `e`")
                .with_help("for Euler's number write `exp(1)`, and for its powers `exp(x)`"),
            Some(first) if needs_number && !first.is_constant && !matches!(name, "pi" | "π") => {
                let end = self.scanner().unit_end(self.at, Place::First)?;
                let unit = self.tokens.slice(self.at..end);
                let placed = |error| Problem::within(&error, unit.line, &[unit.span()]);
                self.scope.registry.unit(unit.text()).map_err(placed)?;
                let unit = unit.text();
                Problem::new(format!("expected a number before {}", quoted(name)))
                    .with_help(format!("write, for example, {}", quoted(&format!("1 {unit}"))))
            }
            _ => return Ok(()),
        };
        Err(problem.at(span))
    }

    /// `5 m +- 2 cm` is no sum.
    fn refuse_tolerance(&self) -> Result<()> {
        let rest = self.tokens.from(self.at);
        let Some(sign) = ["+-", "+/-"].into_iter().find(|sign| rest.text().starts_with(sign))
        else {
            return Ok(());
        };
        Err(Problem::new(format!("`{sign}` reads as a tolerance, which is not supported"))
            .at(rest.before(sign.len()).span())
            .with_help("to add a negative number, put a space after the `+`"))
    }

    fn scanner(&self) -> Scanner<'a> {
        Scanner { scope: self.scope, tokens: self.tokens, in_call: self.in_call }
    }

    fn peek(&self) -> Class {
        self.tokens.kind(self.at)
    }

    fn eat(&mut self, kind: Class) -> bool {
        let found = self.peek() == kind;
        self.at += usize::from(found);
        found
    }

    fn node(&self, start: usize, form: Form<'a>) -> Node<'a> {
        Node { span: self.tokens.slice(start..self.at).span(), form }
    }

    fn expected(&self, what: &str) -> Problem {
        let message = match self.tokens.text_at(self.at) {
            "" => format!("expected {what}, but the text ends"),
            found => format!("expected {what}, found {}", quoted(found)),
        };
        Problem::new(message).at(self.tokens.span_at(self.at))
    }

    /// The error for what follows a complete value.
    fn leftover(&self, what: &str) -> Problem {
        let problem = self.expected(what);
        match self.peek() {
            Class::Number | Class::Word | Class::Open => problem
                .with_help("values side by side are never multiplied; write `*` between them"),
            Class::Close => Problem { message: "this `)` closes nothing".to_owned(), ..problem },
            Class::Equals => problem.with_help("only a name can stand before `=`, as in `x = 5 m`"),
            _ => problem,
        }
    }
}

fn chain<'a>(first: Node<'a>, rest: Vec<(Operator, Node<'a>)>) -> Node<'a> {
    let Some((_, last)) = rest.last() else { return first };
    Node { span: first.span.start..last.span.end, form: Form::Chain(Box::new(first), rest) }
}
