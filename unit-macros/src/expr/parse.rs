//! Finding the arithmetic among tokens.
//!
//! ```text
//! items   = { token | sum ["in" unit] }
//! sum     = product { ("+" | "-") product }
//! product = operand { ("*" | "/" | "%") operand }
//! operand = "&" operand | (literal | {"-" | "*" | "!"} primary {postfix}) { unit {postfix} }
//! literal = ["-"] number unit { number unit }
//! ```

use super::extent::{self, After};
use super::locals::Locals;
use super::syntax::{foreign_len, is_braces};
use super::{Chain, Expr, Form, Group, Item, UnitText};
use crate::context::Context;
use crate::fault::{Fault, Result};
use crate::literal::Number;
use crate::phrase::Phrase;
use crate::tokens::{self, flatten, is_punct, is_word, quoted, starts_with_pair, touch};
use proc_macro::{Delimiter, Punct, TokenTree};
use unit_core::{Error, ErrorKind};

/// Nesting past this is refused, well before the compiler's stack would run out.
const DEPTH: usize = 128;

pub(super) struct Parser<'a> {
    pub context: &'a Context,
    pub tokens: &'a [TokenTree],
    pub at: usize,
    pub depth: usize,
    locals: Locals,
    /// Whether the tokens are in braces, and so start with a statement.
    in_block: bool,
}

pub(super) fn whole(context: &Context, tokens: &[TokenTree]) -> Result<Vec<Item>> {
    let locals = Locals::new(tokens, &["self".to_owned()]);
    Parser { context, tokens, at: 0, depth: 0, locals, in_block: false }.items(tokens.len())
}

impl<'a> Parser<'a> {
    pub fn rest(&self) -> &'a [TokenTree] {
        &self.tokens[self.at..]
    }

    pub fn next(&self) -> Option<&'a TokenTree> {
        self.tokens.get(self.at)
    }

    /// Passes the next `count` tokens through.
    pub fn keep(&mut self, count: usize, items: &mut Vec<Item>) {
        let count = count.min(self.rest().len());
        items.extend(self.rest()[..count].iter().cloned().map(Item::Token));
        self.at += count;
    }

    pub fn since(&self, start: usize, form: Form) -> Expr {
        Expr { form, place: tokens::place(&self.tokens[start..self.at]) }
    }

    pub fn deeper(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEPTH {
            return Err(Fault::new(
                tokens::place(self.rest()),
                format!("the expression is nested past the limit of {DEPTH} deep"),
            ));
        }
        Ok(())
    }

    /// The variables in scope here.
    fn locals(&self) -> Vec<String> {
        self.locals.at(self.at)
    }

    pub fn group(&mut self, group: &proc_macro::Group) -> Result<Group> {
        let (tokens, delimiter) = (&flatten(group.stream()), group.delimiter());
        let (locals, in_block) =
            (Locals::new(tokens, &self.locals()), delimiter == Delimiter::Brace);
        let mut inner = Parser { tokens, at: 0, locals, in_block, ..*self };
        self.at += 1;
        Ok(Group { delimiter, span: group.span(), items: inner.items(tokens.len())? })
    }

    /// Reads on to `end`, and looks no further.
    pub fn items(&mut self, end: usize) -> Result<Vec<Item>> {
        let (tokens, depth, mut items) = (self.tokens, self.depth, Vec::new());
        self.tokens = &tokens[..end];
        self.deeper()?;
        while self.at < end {
            self.item(&mut items)?;
        }
        (self.tokens, self.depth) = (tokens, depth);
        Ok(items)
    }

    fn item(&mut self, items: &mut Vec<Item>) -> Result<()> {
        let start = self.at;
        let is_read_out =
            matches!(items.last(), Some(Item::Expr(Expr { form: Form::ReadOut(..), .. })));
        if is_read_out && self.operator(&['+', '-', '*', '/', '%']).is_some() {
            self.keep(1, items);
        } else if matches!(items.last(), Some(Item::Expr(_))) && is_punct(self.next(), '&') {
            // After a value this is an operator, and takes no reference.
            self.keep(1 + usize::from(starts_with_pair(self.rest(), '&', '&')), items);
        } else if let count @ 1.. = foreign_len(self.rest()) {
            self.keep(count, items);
        } else if let Some(value) = self.statement()? {
            items.push(Item::Expr(self.read_out(start, value)?));
        } else {
            self.keep(1, items);
        }
        Ok(())
    }

    /// A block, `if` or `match` at the head of a statement ends it, whatever follows.
    fn statement(&mut self) -> Result<Option<Expr>> {
        let (start, before) = (self.at, self.tokens.get(self.at.wrapping_sub(1)));
        let is_head = (start == 0 && self.in_block)
            || is_punct(before, ';')
            || is_braces(before)
            || is_word(self.next(), "for")
            || is_word(self.next(), "while");
        if is_head && let Some(block) = self.block()? {
            return self.postfixes(start, block).map(Some);
        }
        self.chain(true)
    }

    fn read_out(&mut self, start: usize, value: Expr) -> Result<Expr> {
        if !extent::is_read_out(self.rest()) {
            return Ok(value);
        }
        if let Form::Number(..) = value.form {
            let (number, unit) = (quoted(&self.tokens[start..self.at]), quoted(&self.rest()[1..2]));
            let message = format!(
                "`in` before a unit reads a quantity out, but `{number}` has no unit; for inches write `{number} in*{unit}` or `{number} in in {unit}`"
            );
            return Err(Fault::new(self.rest()[0].span(), message));
        }
        self.at += 1;
        let unit =
            self.unit(start, extent::unit_len(self.rest(), After::ReadOut, &self.locals()))?;
        Ok(self.since(start, Form::ReadOut(Box::new(value), unit)))
    }

    /// The operator here, if it is one of `wanted` and not the start of `+=` or `->`.
    fn operator(&self, wanted: &[char]) -> Option<Punct> {
        let Some(TokenTree::Punct(punct)) = self.next() else { return None };
        let is_longer = starts_with_pair(self.rest(), punct.as_char(), '=')
            || starts_with_pair(self.rest(), '-', '>');
        (wanted.contains(&punct.as_char()) && !is_longer).then(|| punct.clone())
    }

    fn chain(&mut self, is_sum: bool) -> Result<Option<Expr>> {
        let start = self.at;
        let operand =
            |parser: &mut Self| if is_sum { parser.chain(false) } else { parser.operand() };
        let Some(first) = operand(self)? else { return Ok(None) };
        let (mut operands, mut operators) = (vec![first], Vec::new());
        while let Some(operator) =
            self.operator(if is_sum { &['+', '-'] } else { &['*', '/', '%'] })
        {
            self.at += 1;
            match operand(self)? {
                Some(next) => operands.push(next),
                None if self.rest().is_empty() && operands.iter().any(Expr::has_unit) => {
                    return Err(Fault::new(
                        operator.span(),
                        format!("expected a unit or a value after `{operator}`"),
                    ));
                }
                None => {
                    self.at -= 1;
                    break;
                }
            }
            operators.push(operator);
        }
        if operators.is_empty() {
            return Ok(operands.pop());
        }
        let chain = Chain { operands, operators };
        Ok(Some(self.since(start, if is_sum { Form::Sum(chain) } else { Form::Product(chain) })))
    }

    fn operand(&mut self) -> Result<Option<Expr>> {
        let start = self.at;
        if let Some(reference) = self.operator(&['&']) {
            return self.prefixed(reference, Self::operand);
        }
        let value = match self.literal()? {
            Some(literal) => Some(self.postfixes(start, literal)?),
            None => self.unary()?,
        };
        let Some(mut value) = value else { return Ok(None) };
        let depth = self.depth;
        // After a block a name starts the next statement.
        while !is_braces(self.tokens.get(self.at - 1))
            && let len @ 1.. = extent::unit_len(self.rest(), After::Value, &self.locals())
        {
            self.deeper()?;
            let unit = self.unit(start, len)?;
            value = self.since(start, Form::Applied(Box::new(value), unit));
            value = self.postfixes(start, value)?;
        }
        self.depth = depth;
        self.refuse_leftovers(start, &value)?;
        Ok(Some(value))
    }

    /// What the compiler would only call a syntax error, or an unknown operator.
    fn refuse_leftovers(&self, start: usize, value: &Expr) -> Result<()> {
        let (rest, written) = (self.rest(), || quoted(&self.tokens[start..self.at]));
        // After a plain value, `^` and `** x` are Rust's own.
        if extent::is_starred_power(rest) || (value.has_unit() && extent::power_sign_len(rest) > 0)
        {
            Err(Fault::new(
                rest[0].span(),
                format!(
                    "only a unit takes a power like this; write `{}.powi::<2>()`, with your power",
                    written()
                ),
            ))
        } else if value.has_unit() && Number::of(rest.first()).is_some() {
            Err(Fault::new(
                rest[0].span(),
                format!("expected an operator between `{}` and this number", written()),
            ))
        } else {
            Ok(())
        }
    }

    /// A sign goes inside the unit, since `-40 degF` is no negated temperature.
    fn unary(&mut self) -> Result<Option<Expr>> {
        let start = self.at;
        match self.operator(&['-', '*', '!']) {
            Some(prefix) => self.prefixed(prefix, Self::unary),
            None => self.primary()?.map(|value| self.postfixes(start, value)).transpose(),
        }
    }

    fn prefixed(
        &mut self,
        prefix: Punct,
        operand: fn(&mut Self) -> Result<Option<Expr>>,
    ) -> Result<Option<Expr>> {
        let (start, depth) = (self.at, self.depth);
        self.deeper()?;
        self.at += 1;
        let value = operand(self)?;
        self.depth = depth;
        if value.is_none() {
            self.at = start;
        }
        Ok(value.map(|value| self.since(start, Form::Prefix(prefix, Box::new(value)))))
    }

    /// A number with its unit, perhaps in several parts. The text goes to the run-time parser whole.
    fn literal(&mut self) -> Result<Option<Expr>> {
        let (start, rest) = (self.at, self.rest());
        let mut len = usize::from(is_punct(rest.first(), '-') || is_punct(rest.first(), '+'));
        let mut parts = 0;
        while let part @ 1.. = part_len(&rest[len..], &self.locals()) {
            (len, parts) = (len + part, parts + 1);
        }
        if parts == 0 {
            return Ok(None);
        }
        let divides = start > 0 && is_punct(self.tokens.get(start - 1), '/');
        if divides && is_punct(rest.get(1), '/') && Number::of(rest.get(2)).is_some() {
            let message = "after `/`, this could be a fraction or two divisions; put the quantity in brackets, or spaces round the `/`";
            return Err(Fault::new(tokens::place(&rest[..3]), message));
        }
        let phrase = Phrase::new(&rest[..len]);
        let quantity = self
            .context
            .registry
            .quantity(&phrase.text)
            .map_err(|error| self.unit_fault(start, len, &phrase, &error))?;
        let width = rest[..len].iter().find_map(|token| Number::of(Some(token))?.width);
        self.at += len;
        Ok(Some(self.since(start, Form::Literal(Box::new(quantity), width))))
    }

    /// Reads the next `len` tokens as the unit of the value that starts at `start`.
    fn unit(&mut self, start: usize, len: usize) -> Result<Box<UnitText>> {
        let phrase = Phrase::new(&self.rest()[..len]);
        let unit = self
            .context
            .registry
            .unit(&phrase.text)
            .map_err(|error| self.unit_fault(start, len, &phrase, &error))?;
        self.at += len;
        Ok(Box::new(UnitText { unit, place: phrase.place }))
    }

    /// An unknown name after `*` or `/` is as likely a variable as a typo.
    fn unit_fault(&self, start: usize, len: usize, phrase: &Phrase, error: &Error) -> Fault {
        let guilty = phrase
            .token_at(error)
            .filter(|&index| index > 0 && error.kind() == ErrorKind::UnknownUnit)
            .map(|index| self.at + index);
        let follows_operator = |&at: &usize| {
            is_punct(self.tokens.get(at - 1), '*') || is_punct(self.tokens.get(at - 1), '/')
        };
        let (Some(at), Some(name)) =
            (guilty.filter(follows_operator), error.span().and_then(|span| phrase.text.get(span)))
        else {
            return phrase.fault(error);
        };
        let (before, after) =
            (quoted(&self.tokens[start..at - 1]), quoted(&self.tokens[at..self.at + len]));
        let after = match &self.tokens[at..self.at + len] {
            [_, power @ ..]
                if let sign @ 1.. = extent::power_sign_len(power)
                    && power.len() == sign + 1 =>
            {
                format!("{name}.powi::<{}>()", quoted(&power[sign..]))
            }
            _ => after,
        };
        let advice =
            format!("`{name}` is not a unit; write `({before}) {} {after}`", self.tokens[at - 1]);
        let message = match error.help() {
            Some(help) if error.suggestion().is_some() => {
                format!("{advice} if it is a variable, or {help}")
            }
            Some(help) => format!("{advice} if it is a variable; {help}"),
            None => advice,
        };
        Fault::new(phrase.place_of(error), message)
    }
}

/// How many of `tokens` are a number and its unit. `1/3` without spaces is one number, as in text.
fn part_len(tokens: &[TokenTree], locals: &[String]) -> usize {
    let Some(number) = Number::of(tokens.first()) else { return 0 };
    let is_fraction = |tokens: &[TokenTree]| match tokens {
        [above, slash, below, ..] if is_punct(Some(slash), '/') => {
            Number::of(Some(above)).is_some_and(|above| above.is_whole() && above.unit.is_empty())
                && Number::of(Some(below)).is_some_and(|below| below.is_whole())
                && touch(above, slash)
                && touch(slash, below)
        }
        _ => false,
    };
    let len = match number.unit.is_empty() {
        true if is_fraction(tokens) => 3,
        true if is_fraction(&tokens[1..]) => 4,
        _ => 1,
    };
    if Number::of(tokens.get(len - 1)).is_some_and(|last| !last.unit.is_empty()) {
        return extent::continued(tokens, len, After::Number, locals);
    }
    match extent::unit_len(&tokens[len..], After::Number, locals) {
        0 => 0,
        unit => len + unit,
    }
}
