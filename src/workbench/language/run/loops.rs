//! Ranges, and going through the turns of a loop.

use std::ops::ControlFlow;

use num_traits::ToPrimitive;

use super::Run;
use super::failure::{FailureKind, Limit, Outcome, failure, wrong_type};
use super::lists::items_of;
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{Clause, Expr, Node, Range, RangeStyle};
use crate::workbench::language::value::{SequenceKind, Value};

/// The values that a loop has yet to take.
pub(super) enum Turns {
    Numbers(Progression),
    /// A list is read as the loop goes, so items that are appended meanwhile are reached.
    Items {
        list: Value,
        next: usize,
    },
}

pub(super) struct Progression {
    next: i64,
    step: i64,
    count: u64,
}

impl Progression {
    /// From `first` as far as `last`, in steps that are not 0.
    fn new(first: i64, last: i128, step: i64) -> Self {
        let distance = (last - i128::from(first)) * i128::from(step.signum());
        let count =
            u64::try_from(distance).map_or(0, |d| (d / step.unsigned_abs()).saturating_add(1));
        Self { next: first, step, count }
    }

    fn contains(&self, number: i64) -> bool {
        let (offset, step) = (i128::from(number) - i128::from(self.next), i128::from(self.step));
        offset % step == 0 && (0..self.count.into()).contains(&(offset / step))
    }
}

impl Iterator for Turns {
    type Item = Value;

    #[inline(always)]
    fn next(&mut self) -> Option<Value> {
        match self {
            Self::Numbers(Progression { next, step, count }) => {
                *count = count.checked_sub(1)?;
                Some(Value::Int(std::mem::replace(next, next.wrapping_add(*step))))
            }
            Self::Items { list, next } => {
                *next += 1;
                list.items()?.get(*next - 1).cloned()
            }
        }
    }
}

impl<'a> Run<'a> {
    #[inline(never)]
    pub(super) fn turns(&mut self, source: &'a Expr) -> Outcome<Turns> {
        if let Node::Range(range) = &source.node {
            return self.progression(range).map(Turns::Numbers);
        }
        let list = self.value_of(source)?;
        if items_of(&list, source.span).is_err() {
            return Err(wrong_type(
                source.span,
                "A loop runs over a list, or a range such as `1..n`",
                &list,
            ));
        }
        Ok(Turns::Items { list, next: 0 })
    }

    /// Calls `visit` for each way to satisfy the `clauses`, until it asks to stop.
    #[inline(always)]
    pub(super) fn each_turn(
        &mut self,
        clauses: &'a [Clause],
        visit: &mut impl FnMut(&mut Self) -> Outcome<ControlFlow<()>>,
    ) -> Outcome<ControlFlow<()>> {
        match clauses.split_first() {
            None => visit(self),
            Some((first, rest)) => self.each_turn_of(first, rest, visit),
        }
    }

    fn each_turn_of(
        &mut self,
        first: &'a Clause,
        rest: &'a [Clause],
        visit: &mut impl FnMut(&mut Self) -> Outcome<ControlFlow<()>>,
    ) -> Outcome<ControlFlow<()>> {
        match first {
            Clause::If(condition) if self.holds(condition)? => return self.each_turn(rest, visit),
            Clause::If(_) => {}
            Clause::For(target, source) => {
                for value in self.turns(source)? {
                    self.meter.charge(1, source.span)?;
                    self.assign(target, value)?;
                    if self.each_turn(rest, visit)?.is_break() {
                        return Ok(ControlFlow::Break(()));
                    }
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn progression(&mut self, Range { from, to, style }: &'a Range) -> Outcome<Progression> {
        if let RangeStyle::Between { includes_from, includes_to } = *style {
            let (low, high) = (self.rounded(from)?, self.rounded(to)?);
            let first = if includes_from { low.ceiling } else { low.floor.saturating_add(1) };
            let last = if includes_to { high.floor.into() } else { i128::from(high.ceiling) - 1 };
            return Ok(Progression::new(first, last, 1));
        }
        let (first, end) = (self.range_end(from)?, i128::from(self.range_end(to)?));
        Ok(match style {
            RangeStyle::Falling => Progression::new(first, end, -1),
            RangeStyle::Python { step: None } => Progression::new(first, end - 1, 1),
            RangeStyle::Python { step: Some(given) } => match self.range_end(given)? {
                0 => {
                    return Err(failure(
                        FailureKind::Arithmetic,
                        given.span,
                        "A range's step can't be 0.",
                    ));
                }
                step => Progression::new(first, end - i128::from(step.signum()), step),
            },
            _ => Progression::new(first, end, 1),
        })
    }

    fn range_end(&mut self, end: &'a Expr) -> Outcome<i64> {
        let value = self.value_of(end)?;
        value.to_i64().ok_or_else(|| match value.to_bigint() {
            Some(_) => too_long(end.span),
            None => wrong_type(end.span, "A range needs a whole number", &value),
        })
    }

    fn rounded(&mut self, end: &'a Expr) -> Outcome<Rounded> {
        let value = self.value_of(end)?;
        if let Some(whole) = value.to_i64() {
            return Ok(Rounded { floor: whole, ceiling: whole });
        }
        let ratio = value
            .to_ratio()
            .ok_or_else(|| wrong_type(end.span, "A range needs a finite number", &value))?;
        self.meter.charge_work(50 + value.words(), end.span)?;
        let ends = ratio.floor().numer().to_i64().zip(ratio.ceil().numer().to_i64());
        ends.map(|(floor, ceiling)| Rounded { floor, ceiling }).ok_or_else(|| too_long(end.span))
    }

    #[inline(never)]
    pub(super) fn range_as_list(&mut self, range: &'a Range, span: Span) -> Outcome<Value> {
        let progression = self.progression(range)?;
        self.reserve(progression.count, span)?;
        let mut values = Vec::with_capacity(progression.count as usize);
        values.extend(Turns::Numbers(progression));
        self.make(SequenceKind::List, values, span)
    }

    #[inline(never)]
    pub(super) fn within(&mut self, value: &'a Expr, range: &'a Range) -> Outcome<bool> {
        self.meter.tick();
        let (value, progression) = (self.value_of(value)?, self.progression(range)?);
        Ok(value.to_i64().is_some_and(|number| progression.contains(number)))
    }
}

struct Rounded {
    floor: i64,
    ceiling: i64,
}

fn too_long(span: Span) -> Box<super::Failure> {
    failure(
        FailureKind::Limit(Limit::NumberSize),
        span,
        "The end of a range can have at most 18 digits.",
    )
}
