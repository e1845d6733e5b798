//! Writing the parsed input back as Rust.

use super::constant::{Inference, Numbers, constant};
use super::fold::{self, Kind, Known, fold};
use super::rounded::Rounded;
use super::{Chain, Expr, Form, Group, Item, UnitText};
use crate::context::Context;
use crate::fault::{Fault, Result};
use crate::template::{Part, append, quote, quote_spanned};
use crate::tokens::{is_punct, is_word, new_group};
use crate::typed;
use proc_macro::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};

/// What surrounds an expression.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Ordinary Rust, where `2` is an integer and `"2 m"` a string.
    Plain,
    /// The value of the macro, or of a block or branch that is. Arithmetic here is on floats, but a
    /// number or string alone stays as it is.
    Result,
    /// Arithmetic on quantities and floats.
    Operand,
}

pub(super) fn whole(context: &Context, items: &[Item]) -> Result<TokenStream> {
    let emitter = Emitter { context };
    if let [Item::Expr(only)] = items
        && let Some(known) = fold(context, only)?
    {
        // A number alone is a dimensionless quantity, since the macro was asked for one.
        let kind = if known.kind == Kind::Number { Kind::Quantity } else { known.kind };
        return constant(context, &Known { kind, ..known }, true, Inference::Alone);
    }
    let tokens = emitter.items(items, Position::Result)?;
    let starts_statement = |item: &Item| match item {
        Item::Token(word @ TokenTree::Ident(_)) => !is_word(Some(word), "as"),
        other => matches!(other, Item::Expr(_)),
    };
    let has_statements = items.iter().any(|item| is_separator(Some(item), ';'))
        || items
            .windows(2)
            .any(|pair| matches!(pair[0], Item::Expr(_)) && starts_statement(&pair[1]));
    Ok(new_group(
        if has_statements { Delimiter::Brace } else { Delimiter::Parenthesis },
        Span::mixed_site(),
        tokens,
    ))
}

struct Emitter<'a> {
    context: &'a Context,
}

impl Emitter<'_> {
    /// `position` is that of a last expression which stands alone.
    fn items(&self, items: &[Item], position: Position) -> Result<TokenStream> {
        joined(items, &|index| self.item(items, index, position))
    }

    fn item(&self, items: &[Item], index: usize, last: Position) -> Result<TokenStream> {
        match &items[index] {
            Item::Token(token) => Ok(quote!(#token)),
            Item::Brackets(group) => self.group(group, Position::Plain),
            // A literal takes its float from what it is compared with.
            Item::Expr(expr)
                if expr.has_unit()
                    && "<>=!".chars().any(|sign| is_separator(items.get(index + 1), sign))
                    && let Some(known) = fold(self.context, expr)? =>
            {
                constant(self.context, &known, false, Inference::Open)
            }
            Item::Expr(expr) => self.expr(expr, position_of(items, index, last)),
        }
    }

    fn group(&self, group: &Group, position: Position) -> Result<TokenStream> {
        // The compiler forgets invisible brackets once they have been through a macro.
        let (delimiter, span) = match group.delimiter {
            Delimiter::None => (Delimiter::Parenthesis, Span::mixed_site().located_at(group.span)),
            delimiter => (delimiter, group.span),
        };
        Ok(new_group(delimiter, span, self.items(&group.items, position)?))
    }

    fn expr(&self, expr: &Expr, position: Position) -> Result<TokenStream> {
        let position = if position == Position::Plain && expr.has_unit() {
            Position::Result
        } else {
            position
        };
        if (expr.has_unit()
            || (position == Position::Operand && matches!(expr.form, Form::Text(_))))
            && let Some(known) = fold(self.context, expr)?
        {
            return constant(
                self.context,
                &known,
                position != Position::Operand,
                Inference::Expected,
            );
        }
        let inner = match &expr.form {
            Form::Prefix(_, operand) if matches!(operand.form, Form::Number(..)) => position,
            _ if position == Position::Plain => position,
            _ => Position::Operand,
        };
        Ok(match &expr.form {
            Form::Number(number, token) if position == Position::Operand && number.is_whole() => {
                let mut float: Literal = format!("{}.0", number.digits)
                    .parse()
                    .map_err(|_| Fault::new(expr.place, "expected a number"))?;
                float.set_span(Span::mixed_site().located_at(token.span()));
                quote!(#float)
            }
            Form::Number(_, token) | Form::Text(token) => quote!(#token),
            Form::Literal(..) => unreachable!("a literal has a unit, and always folds"),
            Form::Group(group) => match group
                .only()
                .filter(|only| matches!(only.form, Form::Applied(..) | Form::ReadOut(..)))
            {
                Some(only) => self.expr(only, position)?,
                None => self.group(
                    group,
                    if group.delimiter == Delimiter::Bracket { Position::Plain } else { position },
                )?,
            },
            Form::Other(items) => self.other(items, position)?,
            Form::Prefix(prefix, operand) => {
                let operand = self.expr(operand, inner)?;
                quote!(#prefix #operand)
            }
            Form::Product(chain) | Form::Sum(chain) => self.chain(chain, inner)?,
            Form::Applied(value, unit) => self.applied(value, unit, position)?,
            Form::ReadOut(value, unit) => self.read_out(value, unit)?,
        })
    }

    /// The branches of an `if` or `match` are where it is. Arguments are ordinary Rust.
    fn other(&self, items: &[Item], position: Position) -> Result<TokenStream> {
        let branches = matches!(items.first(), Some(Item::Token(word))
            if ["if", "match", "const", "unsafe"].iter().any(|head| is_word(Some(word), head)));
        let part = |index: usize| match &items[index] {
            Item::Brackets(branch) if branches => self.group(branch, position),
            _ => self.item(items, index, Position::Plain),
        };
        joined(items, &part)
    }

    /// A literal on the left takes its float from what it meets on the right.
    fn chain(&self, chain: &Chain, position: Position) -> Result<TokenStream> {
        let leading =
            if position == Position::Plain { None } else { fold::leading(self.context, chain)? };
        let leading = leading.filter(|(known, _)| known.kind != Kind::Number);
        let (mut tokens, done) = match &leading {
            Some((known, count)) => {
                (constant(self.context, known, false, Inference::Open)?, *count)
            }
            None => (self.expr(&chain.operands[0], position)?, 1),
        };
        for (index, operand) in chain.operands.iter().enumerate().skip(done) {
            let mut operand_tokens = self.expr(operand, position)?;
            if leading.is_some() && index == done && !operand.has_unit() {
                let span = operand.place.ours();
                let units = self.context.units_at(span);
                // In a tuple, the user's brackets are not linted as needless.
                operand_tokens = quote_spanned!(span=> (match (#operand_tokens,) {
                    (__units,) => { #units::__private::probe(&__units).settle(); __units }
                }));
            }
            append(&mut tokens, TokenTree::Punct(chain.operators[index - 1].clone()).into());
            append(&mut tokens, operand_tokens);
        }
        Ok(tokens)
    }

    /// A value as an argument, where the parentheses that the user needed would raise a lint.
    fn argument(&self, value: &Expr) -> Result<TokenStream> {
        match &value.form {
            Form::Group(group) if group.delimiter == Delimiter::Bracket => {
                let part = |index: usize| match &group.items[index] {
                    Item::Expr(element)
                        if !is_separator(group.items.get(index.wrapping_sub(1)), ';') =>
                    {
                        self.expr(element, Position::Operand)
                    }
                    item => self.items(std::slice::from_ref(item), Position::Plain),
                };
                Ok(new_group(Delimiter::Bracket, group.span, joined(&group.items, &part)?))
            }
            Form::Group(group) if let Some(only) = group.only() => self.argument(only),
            _ => self.expr(value, Position::Operand),
        }
    }

    fn applied(&self, value: &Expr, unit: &UnitText, position: Position) -> Result<TokenStream> {
        if let Some(array) = self.literal_array(value, unit)? {
            return Ok(array);
        }
        let span = value.place.ours();
        let (units, method) = (
            self.context.units_at(span),
            Ident::new(if position == Position::Operand { "__operand" } else { "__alone" }, span),
        );
        let (value, unit) =
            (self.argument(value)?, typed::unit_value(self.context, &unit.unit, unit.place)?);
        // The value stays outside the labelled block, where a `break` in it would not be allowed.
        Ok(quote_spanned!(span=> (match (#value) {
            __units => '__applied: {
                let __how = #unit.#method(&__units);
                if false { break '__applied __how.result() }
                #units::__private::probe(&__units).apply(__how, __units)
            }
        })))
    }

    /// `[5, 7] m` or `[0; 3] m`, as a constant.
    fn literal_array(&self, value: &Expr, unit: &UnitText) -> Result<Option<TokenStream>> {
        let Form::Group(Group { delimiter: Delimiter::Bracket, items, .. }) = &value.form else {
            return Ok(None);
        };
        let (elements, length) = items.split_at(
            items.iter().position(|item| is_separator(Some(item), ';')).unwrap_or(items.len()),
        );
        let (mut values, mut width) = (Vec::new(), None);
        for pair in elements.chunks(2) {
            let known = match pair {
                [Item::Expr(element), rest @ ..]
                    if rest.is_empty() || is_separator(rest.first(), ',') =>
                {
                    fold(self.context, element)?
                }
                _ => None,
            };
            let Some(known) = known.filter(Known::is_number) else { return Ok(None) };
            width = width.or(known.width);
            values.push(Rounded::base(&fold::apply(&known, unit)?)?);
        }
        if values.is_empty() {
            return Ok(None);
        }
        let (length, span) = (self.items(length, Position::Plain)?, value.place.ours());
        let arrange = |numbers| quote_spanned!(span=> [#numbers #length]);
        let numbers = Numbers {
            values: &values,
            arrange: &arrange,
            width,
            place: value.place.to(unit.place),
        };
        numbers.quantity(self.context, &unit.unit, Inference::Expected).map(Some)
    }

    fn read_out(&self, value: &Expr, unit: &UnitText) -> Result<TokenStream> {
        let span = value.place.ours();
        let (units, value) = (self.context.units_at(span), self.argument(value)?);
        let unit = typed::unit_value(self.context, &unit.unit, unit.place)?;
        Ok(quote_spanned!(span=> #units::__private::read_out(&(#value), #unit)))
    }
}

/// What `part` writes for each of `items`, given its index.
fn joined(items: &[Item], part: &dyn Fn(usize) -> Result<TokenStream>) -> Result<TokenStream> {
    let mut tokens = Vec::new();
    for index in 0..items.len() {
        part(index)?.add_to(&mut tokens);
    }
    Ok(TokenStream::from_iter(tokens))
}

fn is_separator(item: Option<&Item>, wanted: char) -> bool {
    matches!(item, Some(Item::Token(token)) if is_punct(Some(token), wanted))
}

/// The position of the expression at `index`, given that of a last one which stands alone.
fn position_of(items: &[Item], index: usize, last: Position) -> Position {
    let is_read_out =
        |item: &Item| matches!(item, Item::Expr(Expr { form: Form::ReadOut(..), .. }));
    let is_operator =
        |item: &Item| "+-*/%<>=!".chars().any(|operator| is_separator(Some(item), operator));
    let operators = items[..index].iter().rev().take_while(|item| is_operator(item)).count();
    let is_arm = operators == 2
        && is_separator(items.get(index - 2), '=')
        && is_separator(items.get(index - 1), '>');
    if is_arm {
        let goes_on =
            matches!(items.get(index + 1), Some(Item::Token(token)) if !is_punct(Some(token), ','));
        return if goes_on { Position::Plain } else { last };
    }
    match index.checked_sub(operators + 1).map(|before| &items[before]) {
        // The 50 of `speed in km/h > 50`.
        Some(before) if operators > 0 && is_read_out(before) => Position::Operand,
        _ if operators > 0 || index + 1 < items.len() => Position::Plain,
        Some(Item::Token(token)) if !is_punct(Some(token), ';') => Position::Plain,
        _ => last,
    }
}
