//! Top-down: the recurrence as a recursive function, with or without a memo.
//!
//! Both write each value down, since the traceback needs them. The whole difference is that the
//! memoised one looks before it computes, and so solves no subproblem twice.

use rustc_hash::FxHashMap;

use super::{Cell, Recurrence, Solution, Step, Strategy, best_choice, trace_back};
use crate::trace::{Counter, Tracer};

pub(super) fn solve<R: Recurrence>(
    recurrence: &R,
    strategy: Strategy,
    tracer: &mut impl Tracer<Step<R>>,
) -> Solution<R> {
    let mut solver = Solver { recurrence, strategy, known: FxHashMap::default() };
    solver.value(recurrence.goal(), tracer);
    trace_back(recurrence, |at| solver.known[&at].clone(), tracer)
}

struct Solver<'a, R: Recurrence> {
    recurrence: &'a R,
    strategy: Strategy,
    known: FxHashMap<Cell, R::Value>,
}

impl<R: Recurrence> Solver<'_, R> {
    fn value(&mut self, at: Cell, tracer: &mut impl Tracer<Step<R>>) -> R::Value {
        tracer.enter(|| at);
        if self.strategy == Strategy::Memo
            && let Some(value) = self.known.get(&at)
        {
            tracer.count(Counter::MemoHits, 1);
            return tracer.leave(value.clone());
        }
        let value = match self.recurrence.base(at) {
            Some(value) => value,
            None => best_choice(self.recurrence, at, |smaller| self.value(smaller, tracer)).1,
        };
        self.known.entry(at).or_insert_with(|| {
            tracer.count(Counter::Subproblems, 1);
            value.clone()
        });
        tracer.leave(value)
    }
}
