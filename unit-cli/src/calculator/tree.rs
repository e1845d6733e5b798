//! A parsed calculation.

use super::{Function, Scope};
use std::cell::RefCell;
use std::ops::Range;
use units::DynQuantity;

pub struct Calculation<'a> {
    pub(super) scope: Scope<'a>,
    pub(super) line: &'a str,
    pub(super) root: Node<'a>,
    /// Kept apart from the tree, which is evaluated again for each way to read them.
    pub(super) operands: Vec<Operand>,
    pub(super) has_variables: bool,
    /// Set by a sum or a conversion that goes from a unit of one kind to that of another.
    pub(super) warning: RefCell<Option<String>>,
}

/// Text for the registry to read.
pub(super) struct Operand {
    pub span: Range<usize>,
    /// If not, it is a unit or a constant, and stands for one of itself.
    pub has_number: bool,
}

pub(super) struct Node<'a> {
    pub span: Range<usize>,
    pub form: Form<'a>,
}

pub(super) enum Form<'a> {
    /// An index into the operands.
    Operand(usize),
    Variable(&'a DynQuantity),
    /// The digits of a superscript.
    Whole(i32),
    Negated(Box<Node<'a>>),
    /// Applied from left to right. A list, so that a long sum makes no deep tree.
    Chain(Box<Node<'a>>, Vec<(Operator, Node<'a>)>),
    Call(Function, Vec<Node<'a>>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Raise,
    /// Gives a plain number a unit, as in `(1 + 2) m`.
    Attach,
}

impl Calculation<'_> {
    /// Whether there is nothing to calculate, since the text is one quantity.
    pub fn is_one_quantity(&self) -> bool {
        // Brackets widen the span of a node.
        matches!(&self.operands[..], [Operand { span, has_number: true }] if *span == self.root.span)
    }

    /// The text with brackets that leave no way to read it as one quantity.
    pub fn bracketed(&self) -> String {
        let whole = &self.root.span;
        let mut text = self.line[..whole.end].to_owned();
        for (index, Operand { span, has_number }) in self.operands.iter().enumerate().rev() {
            let is_compound = *has_number && self.line[span.clone()].contains([' ', '/']);
            if index == 0 || is_compound {
                text.insert(span.end, ')');
                text.insert(span.start, '(');
            }
        }
        text.split_off(whole.start)
    }

    pub fn has_variables(&self) -> bool {
        self.has_variables
    }
}
