//! `max`, `min`, `sum`, `any` and `all`.

use std::ops::ControlFlow;

use super::expression::truth;
use super::failure::{Outcome, wrong_type};
use super::loops::Turns;
use super::{Candidate, Run};
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{Expr, Item, Slot};
use crate::workbench::language::syntax::{Operator, Relation};
use crate::workbench::language::value::{Sign, Value};
use crate::workbench::language::vocabulary::Aggregate;

/// A choice, after the candidates seen so far.
struct Tally {
    choice: Aggregate,
    value: Value,
    seen: usize,
    winner: Option<usize>,
}

impl Tally {
    fn of_nothing(choice: Aggregate) -> Self {
        let value = match choice {
            Aggregate::Max => Value::Infinite(Sign::Minus),
            Aggregate::Min => Value::Infinite(Sign::Plus),
            Aggregate::Sum => Value::Int(0),
            Aggregate::Any => Value::Bool(false),
            Aggregate::All => Value::Bool(true),
        };
        Self { choice, value, seen: 0, winner: None }
    }
}

impl<'a> Run<'a> {
    #[inline(never)]
    pub(super) fn choose(
        &mut self,
        choice: Aggregate,
        items: &'a [Item],
        span: Span,
    ) -> Outcome<Value> {
        self.meter.tick();
        self.tell(|observer| observer.choosing(choice, span));
        let mut tally = Tally::of_nothing(choice);
        for item in items {
            let flow = self.each_turn(&item.clauses, &mut |run| {
                let reads = run.reads.len();
                let value = run.value_of(&item.value)?;
                run.report(&value, item.value.span, &item.names, reads);
                run.count_in(&mut tally, value, item.value.span)
            })?;
            if flow.is_break() {
                break;
            }
        }
        self.tell(|observer| observer.chosen(tally.winner, &tally.value));
        Ok(tally.value)
    }

    #[inline(never)]
    pub(super) fn choose_from(
        &mut self,
        choice: Aggregate,
        list: &'a Expr,
        span: Span,
    ) -> Outcome<Value> {
        self.meter.tick();
        self.tell(|observer| observer.choosing(choice, span));
        let (mut tally, reads) = (Tally::of_nothing(choice), self.reads.len());
        let whole = self.value_of(list)?;
        if whole.shape().is_none() {
            self.report(&whole, list.span, &[], reads);
            _ = self.count_in(&mut tally, whole, list.span)?;
        } else {
            for value in (Turns::Items { list: whole, next: 0 }) {
                self.meter.charge(0, span)?;
                self.report(&value, list.span, &[], self.reads.len());
                if self.count_in(&mut tally, value, list.span)?.is_break() {
                    break;
                }
            }
        }
        self.tell(|observer| observer.chosen(tally.winner, &tally.value));
        Ok(tally.value)
    }

    #[inline(always)]
    fn report(&mut self, value: &Value, span: Span, names: &[(String, Slot)], first_read: usize) {
        if let Some(observer) = &mut self.observer {
            let (reads, frame) = (&self.reads[first_read..], &self.slots[self.base..]);
            observer.candidate(Candidate { span, value, reads, names, frame });
        }
    }

    #[inline(always)]
    fn count_in(
        &mut self,
        tally: &mut Tally,
        value: Value,
        span: Span,
    ) -> Outcome<ControlFlow<()>> {
        let wins = match tally.choice {
            Aggregate::Max | Aggregate::Min if tally.seen == 0 => true,
            Aggregate::Max => self.relates(Relation::Greater, &value, &tally.value, span)?,
            Aggregate::Min => self.relates(Relation::Less, &value, &tally.value, span)?,
            Aggregate::Sum if !value.is_number() => {
                return Err(wrong_type(span, "`sum` adds numbers", &value));
            }
            Aggregate::Sum => {
                tally.value = self.operate(Operator::Add, &tally.value, &value, span)?;
                false
            }
            Aggregate::Any | Aggregate::All => {
                self.meter.tick();
                truth(&value, span)? == (tally.choice == Aggregate::Any)
            }
        };
        if wins {
            (tally.value, tally.winner) = (value, Some(tally.seen));
        }
        tally.seen += 1;
        let is_decided = wins && matches!(tally.choice, Aggregate::Any | Aggregate::All);
        Ok(if is_decided { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    }
}
