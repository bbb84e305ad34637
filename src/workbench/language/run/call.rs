//! Calls: the frame, the memo, and finding the line of an equation that applies.

use std::mem::replace;

use super::failure::{Call, Failure, FailureKind, Outcome, failure};
use super::memo::Cell;
use super::{Run, Strategy};
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{Body, Expr, FunctionId, Line};
use crate::workbench::language::value::Value;

impl<'a> Run<'a> {
    #[inline(never)]
    pub(super) fn call_with(
        &mut self,
        id: FunctionId,
        arguments: &'a [Expr],
        site: Span,
    ) -> Outcome<Value> {
        let base = self.slots.len();
        for argument in arguments {
            if let Some(whole) = self.shifted(argument) {
                self.slots.push(Value::Int(whole));
            } else {
                let value = self.evaluate(argument)?;
                self.slots.push(value);
            }
        }
        self.invoke(id, base, site)
    }

    /// The arguments are in the slots from `base` on, and are removed.
    #[inline(always)]
    pub(super) fn invoke(&mut self, id: FunctionId, base: usize, site: Span) -> Outcome<Value> {
        self.meter.charge(1, site)?;
        let mut outcome = match &self.program.functions[id.0].body {
            Body::Lines(lines) => self.recall(id, lines, base, site),
            Body::Def(def) => {
                self.def_calls += 1;
                self.in_frame(id, base, site, |run| run.run_def(def))
            }
        };
        if let Err(failure) = &mut outcome {
            failure.chain.push(self.call_at(id, base, site));
        }
        self.slots.truncate(base);
        outcome
    }

    #[inline(never)]
    fn call_at(&self, function: FunctionId, base: usize, site: Span) -> Call {
        let arity = self.program.functions[function.0].parameters.len();
        Call { function, arguments: self.slots[base..][..arity].to_vec(), site }
    }

    #[inline(always)]
    fn recall(
        &mut self,
        id: FunctionId,
        lines: &'a [Line],
        base: usize,
        site: Span,
    ) -> Outcome<Value> {
        self.lookups += 1;
        let memo = &mut self.memos[id.0];
        let position = memo.position(&self.slots[base..], &mut self.meter, site)?;
        match &mut memo.cells[position] {
            Cell::Known(value) => {
                let value = value.clone();
                if self.observer.is_some() {
                    let call = self.call_at(id, base, site);
                    self.tell(|observer| observer.memo_hit(&call, &value));
                    self.record_read(call)?;
                }
                return Ok(value);
            }
            Cell::InProgress => return Err(self.circle(id, base, site)),
            cell => *cell = Cell::InProgress,
        }
        let outer = replace(&mut self.is_in_equation, true);
        let outcome = self.in_frame(id, base, site, |run| run.first_matching(id, lines, site));
        self.is_in_equation = outer;
        self.memos[id.0].cells[position] = match &outcome {
            Ok(value) if self.strategy == Strategy::Memo => Cell::Known(value.clone()),
            _ => Cell::Unknown,
        };
        outcome
    }

    #[inline(always)]
    fn in_frame(
        &mut self,
        id: FunctionId,
        base: usize,
        site: Span,
        body: impl FnOnce(&mut Self) -> Outcome<Value>,
    ) -> Outcome<Value> {
        self.meter.descend(site)?;
        let (reads, line) = (self.reads.len(), self.line.0);
        if self.observer.is_some() {
            let (call, steps) = (self.call_at(id, base, site), self.meter.steps);
            self.tell(|observer| observer.entered(&call, steps));
        }
        let end = base + self.program.functions[id.0].slots;
        let outer = (replace(&mut self.base, base), self.assigned);
        let outcome = self.widen_frame(end, site).and_then(|()| body(self));
        (self.base, self.assigned) = outer;
        self.meter.ascend();
        self.move_to(line);
        if self.observer.is_some()
            && let Ok(value) = &outcome
        {
            let call = self.call_at(id, base, site);
            if let Some(observer) = &mut self.observer {
                observer.returned(&call, value, &self.reads[reads..], self.meter.steps);
            }
            self.reads.truncate(reads);
            self.record_read(call)?;
        }
        outcome
    }

    #[inline(always)]
    fn widen_frame(&mut self, end: usize, site: Span) -> Outcome<()> {
        let added = end - self.slots.len();
        if added > 0 {
            self.slots.resize(end, Value::None);
            self.meter.make_room(end as u64, site)?;
            self.meter.charge_work(added as u64 / 4, site)?;
        }
        Ok(())
    }

    fn record_read(&mut self, call: Call) -> Outcome<()> {
        // A call with a few arguments takes about as much room as six values.
        self.meter.make_room(6 * self.reads.len() as u64, call.site)?;
        self.reads.push(call);
        Ok(())
    }

    #[inline(always)]
    fn first_matching(&mut self, id: FunctionId, lines: &'a [Line], site: Span) -> Outcome<Value> {
        for (position, line) in lines.iter().enumerate() {
            self.move_to(line.span);
            if self.applies(line)? {
                self.tell(|observer| observer.line_matched(id, position));
                return self.value_of(&line.value).inspect(Value::freeze);
            }
        }
        Err(self.no_line_matches(id, site))
    }

    #[inline(always)]
    fn applies(&mut self, line: &'a Line) -> Outcome<bool> {
        for (slot, target) in &line.unpacked {
            self.assign(target, self.slots[self.base + slot].clone())?;
        }
        for (slot, fixed) in &line.fixed {
            self.meter.tick();
            let wanted = self.value_of(fixed)?;
            let is_equal = match (&self.slots[self.base + slot], &wanted) {
                (Value::Int(given), Value::Int(wanted)) => given == wanted,
                (given, wanted) => self.meter.compare(given, wanted, fixed.span)?.0.is_equal(),
            };
            if !is_equal {
                return Ok(false);
            }
        }
        line.condition.as_ref().map_or(Ok(true), |condition| self.holds(condition))
    }

    #[cold]
    fn circle(&self, id: FunctionId, base: usize, site: Span) -> Box<Failure> {
        let call = self.design.call_text(id, &self.slots[base..]);
        let message =
            format!("{call} needs its own value. Each call must be for a smaller subproblem.");
        failure(FailureKind::Circle, site, message)
    }

    #[cold]
    fn no_line_matches(&self, id: FunctionId, site: Span) -> Box<Failure> {
        let call = self.design.call_text(id, &self.call_at(id, self.base, site).arguments);
        let message =
            format!("No line matches {call}. Add a base case for it, or an `otherwise` line.");
        failure(FailureKind::NoLineMatches, site, message)
    }
}
