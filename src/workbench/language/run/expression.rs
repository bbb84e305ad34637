//! The value of an expression, and the truth of a condition.
//!
//! `evaluate` is on the stack several times for each call in progress. So all but the commonest
//! cases are kept out of it, in functions that are not inlined.

use std::cmp::Ordering;

use super::failure::{Failure, FailureKind, Outcome, failure, wrong_type};
use super::{Run, arithmetic};
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{Expr, Node};
use crate::workbench::language::syntax::{Operator, Relation};
use crate::workbench::language::value::Value;
use crate::workbench::language::value::order::Comparison;

impl<'a> Run<'a> {
    /// A small number that can be read with no step and no failure.
    #[inline(always)]
    pub(super) fn ready(&self, expr: &Expr) -> Option<i64> {
        let value = match &expr.node {
            Node::Local(slot) => &self.slots[self.base + slot],
            Node::Constant(value) => value,
            Node::Global(index) => self.globals[*index].as_ref()?,
            _ => return None,
        };
        if let Value::Int(whole) = value { Some(*whole) } else { None }
    }

    #[inline(always)]
    pub(super) fn value_of(&mut self, expr: &'a Expr) -> Outcome<Value> {
        match self.ready(expr) {
            Some(whole) => Ok(Value::Int(whole)),
            None => self.evaluate(expr),
        }
    }

    /// A small number that needs at most one step, as `i-1` does. Most arguments are such.
    #[inline(always)]
    pub(super) fn shifted(&mut self, expr: &Expr) -> Option<i64> {
        let Node::Binary(operator, operands) = &expr.node else { return self.ready(expr) };
        let result =
            arithmetic::small(*operator, self.ready(&operands[0])?, self.ready(&operands[1])?)?;
        self.meter.tick();
        Some(result)
    }

    pub(super) fn evaluate(&mut self, expr: &'a Expr) -> Outcome<Value> {
        let span = expr.span;
        match &expr.node {
            Node::Constant(value) => Ok(value.clone()),
            Node::Local(slot) => Ok(self.slots[self.base + slot].clone()),
            Node::Variable(slot) if self.assigned >> slot & 1 == 0 => Err(self.unset(span)),
            Node::Variable(slot) => Ok(self.slots[self.base + slot].clone()),
            Node::Global(index) => self.global(*index, span),
            Node::Binary(operator, operands) => self.binary(*operator, operands, span),
            Node::Negate(operand) => self.negated(operand, span),
            Node::If(parts) => {
                let taken = if self.holds(&parts[0])? { &parts[1] } else { &parts[2] };
                self.tell(|observer| observer.took(taken.span));
                self.evaluate(taken)
            }
            Node::Not(_) | Node::And(_) | Node::Or(_) => self.decide(expr).map(Value::Bool),
            Node::Compare(..) | Node::Chain(..) | Node::Within(..) => {
                self.decide(expr).map(Value::Bool)
            }
            Node::Tuple(parts) => self.tuple(parts, span),
            Node::List(items) => self.list(items, span),
            Node::Range(range) => self.range_as_list(range, span),
            Node::Index(operands) => self.index(operands, span),
            Node::Slice(operands) => self.slice(operands, span),
            Node::Call(id, arguments) => self.call_with(*id, arguments, span),
            Node::Choose(choice, items) => self.choose(*choice, items, span),
            Node::ChooseFrom(choice, list) => self.choose_from(*choice, list, span),
            Node::Builtin(builtin, arguments) => self.builtin(*builtin, arguments, span),
            Node::Method(method, operands) => self.method(*method, operands, span),
        }
    }

    #[inline(never)]
    fn binary(&mut self, operator: Operator, [a, b]: &'a [Expr; 2], span: Span) -> Outcome<Value> {
        if let (Some(a), Some(b)) = (self.ready(a), self.ready(b))
            && let Some(result) = arithmetic::small(operator, a, b)
        {
            self.meter.tick();
            return Ok(Value::Int(result));
        }
        let (a, b) = (self.value_of(a)?, self.value_of(b)?);
        self.operate(operator, &a, &b, span)
    }

    #[inline(always)]
    pub(super) fn operate(
        &mut self,
        operator: Operator,
        a: &Value,
        b: &Value,
        span: Span,
    ) -> Outcome<Value> {
        self.meter.tick();
        if let (Some(a), Some(b)) = (a.to_i64(), b.to_i64())
            && let Some(result) = arithmetic::small(operator, a, b)
        {
            return Ok(Value::Int(result));
        }
        match a.is_number() && b.is_number() {
            true => arithmetic::exact(operator, a, b, &mut self.meter, span),
            false => self.operate_on_sequences(operator, a, b, span),
        }
    }

    #[inline(never)]
    fn negated(&mut self, operand: &'a Expr, span: Span) -> Outcome<Value> {
        let value = self.value_of(operand)?;
        self.operate(Operator::Subtract, &Value::Int(0), &value, span)
    }

    #[inline(always)]
    pub(super) fn holds(&mut self, condition: &'a Expr) -> Outcome<bool> {
        if let Node::Compare(relation, operands) = &condition.node
            && let (Some(a), Some(b)) = (self.ready(&operands[0]), self.ready(&operands[1]))
            && let Some(truth) = satisfies(a.cmp(&b), *relation)
        {
            self.meter.tick();
            return Ok(truth);
        }
        self.decide(condition)
    }

    fn decide(&mut self, condition: &'a Expr) -> Outcome<bool> {
        match &condition.node {
            Node::Compare(relation, operands) => {
                let [a, b] = &**operands;
                let (a, b) = (self.value_of(a)?, self.value_of(b)?);
                self.relates(*relation, &a, &b, condition.span)
            }
            Node::Chain(first, links) => self.chain(first, links, condition.span),
            Node::Within(value, range) => self.within(value, range),
            Node::Not(inner) => {
                self.meter.tick();
                Ok(!self.holds(inner)?)
            }
            Node::And(parts) => Ok(!self.some_part_is(false, parts)?),
            Node::Or(parts) => self.some_part_is(true, parts),
            _ => {
                self.meter.tick();
                truth(&self.evaluate(condition)?, condition.span)
            }
        }
    }

    #[inline(always)]
    fn some_part_is(&mut self, wanted: bool, parts: &'a [Expr]) -> Outcome<bool> {
        for part in parts {
            self.tell(|observer| observer.took(part.span));
            if self.holds(part)? == wanted {
                return Ok(true);
            }
        }
        Ok(false)
    }

    #[inline(never)]
    fn chain(
        &mut self,
        first: &'a Expr,
        links: &'a [(Relation, Expr)],
        span: Span,
    ) -> Outcome<bool> {
        let mut left = self.value_of(first)?;
        for (relation, next) in links {
            let right = self.value_of(next)?;
            if !self.relates(*relation, &left, &right, span)? {
                return Ok(false);
            }
            left = right;
        }
        Ok(true)
    }

    #[inline(always)]
    pub(super) fn relates(
        &mut self,
        relation: Relation,
        a: &Value,
        b: &Value,
        span: Span,
    ) -> Outcome<bool> {
        self.meter.tick();
        let quick = match (a, b) {
            (Value::Int(a), Value::Int(b)) => satisfies(a.cmp(b), relation),
            (Value::Letter(a), Value::Letter(b)) => satisfies(a.cmp(b), relation),
            _ => None,
        };
        quick.map_or_else(|| self.relates_in_general(relation, a, b, span), Ok)
    }

    #[inline(never)]
    fn relates_in_general(
        &mut self,
        relation: Relation,
        a: &Value,
        b: &Value,
        span: Span,
    ) -> Outcome<bool> {
        if let Relation::In | Relation::NotIn = relation {
            return Ok(self.contains(b, a, span)? == (relation == Relation::In));
        }
        let (comparison, items) = self.meter.compare(a, b, span)?;
        self.meter.charge(items, span)?;
        match (comparison, relation) {
            (Comparison::Ordered(ordering), _) => Ok(satisfies(ordering, relation) == Some(true)),
            (_, Relation::Equal | Relation::Unequal) => {
                check_digit(a, b, span).and(check_digit(b, a, span))?;
                Ok(relation == Relation::Unequal)
            }
            _ => Err(unordered(a, b, span)),
        }
    }

    #[cold]
    fn unset(&self, span: Span) -> Box<Failure> {
        let name = self.quote(span);
        let advice = match self.program.globals.iter().any(|global| global.name == name) {
            true => "This `def` assigns to it, which hides the one outside. Use a new name.",
            false => "Give it one before this line.",
        };
        failure(FailureKind::Unset, span, format!("`{name}` has no value yet. {advice}"))
    }
}

/// `None` for `in` and `not in`.
#[inline(always)]
fn satisfies(ordering: Ordering, relation: Relation) -> Option<bool> {
    Some(match relation {
        Relation::Equal => ordering.is_eq(),
        Relation::Unequal => ordering.is_ne(),
        Relation::Less => ordering.is_lt(),
        Relation::AtMost => ordering.is_le(),
        Relation::Greater => ordering.is_gt(),
        Relation::AtLeast => ordering.is_ge(),
        Relation::In | Relation::NotIn => return None,
    })
}

#[inline(always)]
pub(super) fn truth(value: &Value, span: Span) -> Outcome<bool> {
    match value {
        Value::Bool(truth) => Ok(*truth),
        _ => Err(not_a_condition(value, span)),
    }
}

#[cold]
fn not_a_condition(value: &Value, span: Span) -> Box<Failure> {
    let mut failure = wrong_type(span, "A condition must be true or false", value);
    if value.is_number() {
        failure.message += " Write each comparison in full, as in `i = 0 or j = 0`.";
    } else if value.shape().is_some() {
        failure.message += " To ask if it has any items, write `len(L) > 0`.";
    }
    failure
}

#[cold]
pub(super) fn unordered(a: &Value, b: &Value, span: Span) -> Box<Failure> {
    let message = format!("There is no order between {} and {}.", a.described(), b.described());
    failure(FailureKind::Type, span, message)
}

/// `s[i] = 1` for a text of digits would otherwise be false without a word.
fn check_digit(text: &Value, number: &Value, span: Span) -> Outcome<()> {
    match (text, number) {
        (Value::Letter(digit), Value::Int(whole))
            if digit.to_digit(10).map(i64::from) == Some(*whole) =>
        {
            let message = format!(
                "The text \"{digit}\" is not the number {digit}. Write '{digit}' in quotes."
            );
            Err(failure(FailureKind::Type, span, message))
        }
        _ => Ok(()),
    }
}
