//! The statements of a `def`, and assignment.

use std::mem::replace;
use std::ops::Range;

use super::failure::{FailureKind, Outcome, failure, wrong_type};
use super::lists::items_of;
use super::{Access, Effect, Run};
use crate::text::phrase::counted;
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{
    Action, Def, Expr, Instruction, MAX_VARIABLE_SLOT, Node, Slot, Target,
};
use crate::workbench::language::syntax::{Method, Operator};
use crate::workbench::language::value::{SequenceKind, Value};

enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

impl<'a> Run<'a> {
    pub(super) fn run_def(&mut self, def: &'a Def) -> Outcome<Value> {
        self.assigned = 0;
        let mut parameters = def.parameters.iter().enumerate();
        let flow = parameters
            .try_for_each(|(slot, target)| {
                self.assign(target, self.slots[self.base + slot].clone())
            })
            .and_then(|()| self.block(&def.statements));
        Ok(if let Flow::Return(value) = flow? { value } else { Value::None })
    }

    fn block(&mut self, statements: &'a [Instruction]) -> Outcome<Flow> {
        for statement in statements {
            match self.statement(statement)? {
                Flow::Next => {}
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    #[inline(always)]
    fn statement(&mut self, Instruction { action, span }: &'a Instruction) -> Outcome<Flow> {
        self.move_to(*span);
        self.meter.charge(1, *span)?;
        match action {
            Action::Assign(target, operand) => {
                let value = self.value_of(operand)?;
                self.assign(target, value)?;
                self.report_execution(Effect::Changed, *span, operand.span);
            }
            Action::Update(place, operator, value) => {
                self.update(place, *operator, value, *span)?;
                self.report_execution(Effect::Changed, *span, value.span);
            }
            Action::If(branches, otherwise) => return self.branch(branches, otherwise),
            Action::For(target, source, body) => {
                let mut turns = self.turns(source)?;
                return self.repeat(body, *span, |run| {
                    let Some(value) = turns.next() else { return Ok(false) };
                    run.assign(target, value)?;
                    run.report_execution(Effect::Turned, source.span, source.span);
                    Ok(true)
                });
            }
            Action::While(condition, body) => {
                return self.repeat(body, *span, |run| run.test(condition));
            }
            Action::Return(operand) => {
                let value = self.value_of(operand)?;
                self.report_execution(Effect::Returned, *span, operand.span);
                return Ok(Flow::Return(value));
            }
            Action::Evaluate(call) => {
                self.value_of(call)?;
                self.report_execution(Effect::Changed, *span, call.span);
            }
            Action::Break => return Ok(Flow::Break),
            Action::Continue => return Ok(Flow::Continue),
            Action::Pass => {}
        }
        Ok(Flow::Next)
    }

    #[inline(always)]
    fn test(&mut self, condition: &'a Expr) -> Outcome<bool> {
        let holds = self.holds(condition)?;
        self.report_execution(Effect::Tested(holds), condition.span, condition.span);
        Ok(holds)
    }

    fn branch(
        &mut self,
        branches: &'a [(Expr, Vec<Instruction>)],
        otherwise: &'a [Instruction],
    ) -> Outcome<Flow> {
        for (position, (condition, body)) in branches.iter().enumerate() {
            if position > 0 {
                self.move_to(condition.span);
                self.meter.charge(1, condition.span)?;
            }
            if self.test(condition)? {
                return self.block(body);
            }
        }
        self.block(otherwise)
    }

    #[inline(never)]
    fn repeat(
        &mut self,
        body: &'a [Instruction],
        span: Span,
        mut starts_turn: impl FnMut(&mut Self) -> Outcome<bool>,
    ) -> Outcome<Flow> {
        while starts_turn(self)? {
            match self.block(body)? {
                Flow::Next | Flow::Continue => {
                    self.move_to(span);
                    self.meter.charge(1, span)?
                }
                Flow::Break => break,
                flow @ Flow::Return(_) => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    /// Only the names of loops lie beyond the last bit, and theirs are never read.
    #[inline(always)]
    fn set(&mut self, slot: Slot, value: Value) {
        self.slots[self.base + slot] = value;
        self.assigned |= 1 << slot.min(MAX_VARIABLE_SLOT);
    }

    #[inline(always)]
    pub(super) fn assign(&mut self, target: &'a Target, value: Value) -> Outcome<()> {
        match target {
            Target::Local(slot) => self.set(*slot, value),
            Target::Nothing => {}
            Target::Global(index) => self.globals[*index] = Some(value),
            Target::Tuple(parts, span) => self.unpack(parts, &value, *span)?,
            Target::Item(operands, span) => {
                let (list, position) = self.locate(operands, *span)?;
                self.store(&list, position, value, *span)?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn unpack(&mut self, parts: &'a [Target], value: &Value, span: Span) -> Outcome<()> {
        // The items are copied first, since an assignment may change the list that they come from.
        let Some(items) =
            value.items().filter(|items| items.len() == parts.len()).map(|items| items.to_vec())
        else {
            return Err(wrong_type(
                span,
                &format!("This needs {}", counted(parts.len(), "value")),
                value,
            ));
        };
        self.meter.charge(parts.len() as u64, span)?;
        parts.iter().zip(items).try_for_each(|(part, item)| self.assign(part, item))
    }

    #[inline(never)]
    fn locate(&mut self, [list, index]: &'a [Expr; 2], span: Span) -> Outcome<(Value, usize)> {
        self.meter.tick();
        let (whole, at) = (self.value_of(list)?, self.value_of(index)?);
        let position = self.position(&whole, &at, [list.span, index.span, span])?;
        self.tell(|observer| {
            observer.accessed(Access { list: list.span, index: index.span, at: &at, item: None })
        });
        Ok((whole, position))
    }

    #[inline(never)]
    fn store(&mut self, list: &Value, position: usize, value: Value, span: Span) -> Outcome<()> {
        self.check_outside(list, &value, span)?;
        let old =
            change(list, span, |items| items.get_mut(position).map(|item| replace(item, value)))?;
        let shortened =
            || failure(FailureKind::OutOfRange, span, "The list no longer has this item.");
        old.ok_or_else(shortened).map(|_| self.report_stores(list, position..position + 1, span))
    }

    #[inline(always)]
    fn report_stores(&mut self, list: &Value, positions: Range<usize>, span: Span) {
        if let Some(observer) = &mut self.observer
            && let Some(items) = list.items()
        {
            positions.for_each(|at| observer.stored(list, at, &items[at], span));
        }
    }

    fn append(
        &mut self,
        list: &Value,
        more: impl IntoIterator<Item = Value>,
        span: Span,
    ) -> Outcome<()> {
        let added = change(list, span, |items| {
            let before = items.len();
            items.extend(more);
            before..items.len()
        })?;
        self.report_stores(list, added, span);
        Ok(())
    }

    #[inline(never)]
    fn update(
        &mut self,
        place: &'a Expr,
        operator: Operator,
        value: &'a Expr,
        span: Span,
    ) -> Outcome<()> {
        if let Node::Index(operands) = &place.node {
            let (list, position) = self.locate(operands, place.span)?;
            let old = items_of(&list, span)?[position].clone();
            let new = self.updated(old, operator, value, span)?;
            return self.store(&list, position, new, place.span);
        }
        let old = self.value_of(place)?;
        let new = self.updated(old, operator, value, span)?;
        if let Node::Local(slot) | Node::Variable(slot) = place.node {
            self.set(slot, new);
        }
        Ok(())
    }

    /// As in Python, `+=` on a list changes that list.
    fn updated(
        &mut self,
        old: Value,
        operator: Operator,
        value: &'a Expr,
        span: Span,
    ) -> Outcome<Value> {
        let value = self.value_of(value)?;
        if operator == Operator::Add && old.shape() == Some(SequenceKind::List) {
            return self.extend(&old, &value, span).map(|()| old);
        }
        self.operate(operator, &old, &value, span)
    }

    fn extend(&mut self, list: &Value, more: &Value, span: Span) -> Outcome<()> {
        self.reserve(items_of(more, span)?.len() as u64, span)?;
        let more = items_of(more, span)?.to_vec();
        more.iter().try_for_each(|item| self.check_outside(list, item, span))?;
        self.append(list, more, span)
    }

    #[inline(never)]
    pub(super) fn method(
        &mut self,
        method: Method,
        operands: &'a [Expr],
        span: Span,
    ) -> Outcome<Value> {
        self.meter.tick();
        let list = self.value_of(&operands[0])?;
        if method == Method::Pop {
            let empty = || {
                failure(
                    FailureKind::OutOfRange,
                    span,
                    "The list is empty, so there is nothing to pop.",
                )
            };
            return change(&list, span, Vec::pop)?.ok_or_else(empty);
        }
        let value = self.value_of(&operands[1])?;
        if method == Method::Extend {
            self.extend(&list, &value, span)?;
        } else {
            self.check_outside(&list, &value, span)?;
            self.append(&list, [value], span)?;
        }
        Ok(Value::None)
    }

    fn check_outside(&mut self, list: &Value, item: &Value, span: Span) -> Outcome<()> {
        let (Value::Sequence(list), Value::Sequence(_)) = (list, item) else { return Ok(()) };
        let (is_inside, visits) = item.reaches(list);
        if is_inside {
            let message = "A list can't be put inside itself. For a copy, write `list(L)`.";
            return Err(failure(FailureKind::ForbiddenChange, span, message));
        }
        self.meter.charge_work(visits, span)
    }
}

fn change<T>(list: &Value, span: Span, edit: impl FnOnce(&mut Vec<Value>) -> T) -> Outcome<T> {
    match list {
        Value::Sequence(sequence) if sequence.shape() == SequenceKind::List => {
            sequence.change(edit).ok_or_else(|| {
                let message = "An equation reads or remembers this list, so it can't be changed. \
                           Change a copy: `M = list(L)`.";
                failure(FailureKind::ForbiddenChange, span, message)
            })
        }
        _ => Err(wrong_type(span, "Only a list can be changed", list)),
    }
}
