//! A design's program, for an analysis to read. Its structure comes from here, and never from its
//! text, which has many spellings.

use super::design::Design;
use super::error::Span;
use super::program::{
    Action, Body, Clause, Expr, Instruction, Item, Node, Range, RangeStyle, Target,
};
use super::syntax::Operator;
use super::value::Value;

impl Design {
    /// Every expression, each before those that are within it.
    pub fn expressions(&self) -> Vec<&Expr> {
        let mut all = Vec::new();
        for function in &self.program.functions {
            match &function.body {
                Body::Def(def) => add_block(&def.statements, &mut all),
                Body::Lines(lines) => {
                    for line in lines {
                        line.fixed.iter().for_each(|(_, fixed)| fixed.add_to(&mut all));
                        line.condition.iter().for_each(|condition| condition.add_to(&mut all));
                        line.value.add_to(&mut all);
                    }
                }
            }
        }
        self.program.definitions.iter().for_each(|definition| definition.value.add_to(&mut all));
        all
    }

    pub fn expressions_in(&self, span: Span) -> Vec<&Expr> {
        let mut all = self.expressions();
        all.retain(|expr| span.contains(expr.span));
        all
    }

    /// Whether the value at `whole` is the one at `part`, with at most something added.
    pub fn is_a_term(&self, part: Span, whole: Span) -> bool {
        let around = self.expressions_in(whole).into_iter();
        let mut around = around.filter(|expr| expr.span != part && expr.span.contains(part));
        whole.contains(part)
            && around.all(|expr| match &expr.node {
                Node::Binary(Operator::Add, _) => true,
                Node::Binary(Operator::Subtract, operands) => operands[0].span.contains(part),
                // One case of a value that is given by cases.
                Node::If(parts) => !whole.contains(parts[0].span),
                _ => false,
            })
    }
}

fn add_block<'a>(block: &'a [Instruction], all: &mut Vec<&'a Expr>) {
    for instruction in block {
        match &instruction.action {
            Action::Assign(target, value) => {
                add_target(target, all);
                value.add_to(all);
            }
            Action::Update(place, _, value) => {
                place.add_to(all);
                value.add_to(all);
            }
            Action::If(branches, otherwise) => {
                for (condition, body) in branches {
                    condition.add_to(all);
                    add_block(body, all);
                }
                add_block(otherwise, all);
            }
            Action::For(_, head, body) | Action::While(head, body) => {
                head.add_to(all);
                add_block(body, all);
            }
            Action::Return(value) | Action::Evaluate(value) => value.add_to(all),
            Action::Break | Action::Continue | Action::Pass => {}
        }
    }
}

fn add_target<'a>(target: &'a Target, all: &mut Vec<&'a Expr>) {
    match target {
        Target::Item(operands, _) => operands.iter().for_each(|operand| operand.add_to(all)),
        Target::Tuple(parts, _) => parts.iter().for_each(|part| add_target(part, all)),
        Target::Nothing | Target::Local(_) | Target::Global(_) => {}
    }
}

impl Range {
    fn parts(&self) -> Vec<&Expr> {
        match &self.style {
            RangeStyle::Python { step: Some(step) } => vec![&self.from, &self.to, step],
            _ => vec![&self.from, &self.to],
        }
    }
}

impl Expr {
    fn add_to<'a>(&'a self, all: &mut Vec<&'a Expr>) {
        all.push(self);
        self.parts().into_iter().for_each(|part| part.add_to(all));
    }

    /// The expressions that it is directly made of.
    pub fn parts(&self) -> Vec<&Self> {
        match &self.node {
            Node::Constant(_) | Node::Local(_) | Node::Variable(_) | Node::Global(_) => Vec::new(),
            Node::Negate(inner) | Node::Not(inner) | Node::ChooseFrom(_, inner) => vec![inner],
            Node::Tuple(parts)
            | Node::And(parts)
            | Node::Or(parts)
            | Node::Call(_, parts)
            | Node::Builtin(_, parts)
            | Node::Method(_, parts) => parts.iter().collect(),
            Node::Binary(_, pair) | Node::Compare(_, pair) | Node::Index(pair) => {
                pair.iter().collect()
            }
            Node::If(parts) | Node::Slice(parts) => parts.iter().collect(),
            Node::Range(range) => range.parts(),
            Node::Within(value, range) => [vec![&**value], range.parts()].concat(),
            Node::Chain(first, links) => {
                [&**first].into_iter().chain(links.iter().map(|(_, next)| next)).collect()
            }
            Node::List(items) | Node::Choose(_, items) => {
                let mut parts = Vec::new();
                for Item { value, clauses, .. } in items {
                    parts.push(value);
                    parts.extend(
                        clauses.iter().map(|(Clause::For(_, part) | Clause::If(part))| part),
                    );
                }
                parts
            }
        }
    }

    /// Its value, if it is arithmetic on whole numbers alone, as `10^9 + 7` is.
    pub fn constant(&self) -> Option<i128> {
        match &self.node {
            Node::Constant(Value::Bool(_)) => None,
            Node::Constant(value) => value.to_bigint()?.try_into().ok(),
            Node::Negate(inner) => inner.constant()?.checked_neg(),
            Node::Binary(operator, operands) => {
                let (a, b) = (operands[0].constant()?, operands[1].constant()?);
                match operator {
                    Operator::Add => a.checked_add(b),
                    Operator::Subtract => a.checked_sub(b),
                    Operator::Multiply => a.checked_mul(b),
                    Operator::Divide | Operator::Quotient => a.checked_div_euclid(b),
                    Operator::Remainder => a.checked_rem_euclid(b),
                    Operator::Power => a.checked_pow(b.try_into().ok()?),
                }
            }
            _ => None,
        }
    }

    /// Whether it is a list or a choice with a `for` in it.
    pub fn is_a_loop(&self) -> bool {
        let (Node::List(items) | Node::Choose(_, items)) = &self.node else { return false };
        items.iter().flat_map(|item| &item.clauses).any(|clause| matches!(clause, Clause::For(..)))
    }
}
