//! Bottom-up: fill every cell once, in an order that has each cell's subproblems ready.
//!
//! The cost is the number of cells times the choices at each.

use super::{Cell, Recurrence, Solution, Step, best_choice, trace_back};
use crate::trace::{Counter, Tracer};

pub(super) fn solve<R: Recurrence>(
    recurrence: &R,
    tracer: &mut impl Tracer<Step<R>>,
) -> Solution<R> {
    tracer.enter(|| recurrence.goal());
    let (rows, columns) = recurrence.shape();
    let slot = |at: Cell| at.row * columns + at.column;
    let mut table = vec![R::Value::default(); rows * columns];

    if !R::BASES_IN_TURN {
        for at in recurrence.order() {
            if let Some(value) = recurrence.base(at) {
                table[slot(at)] = value;
                tracer.count(Counter::Cells, 1);
            }
        }
        tracer.step(|| Step::Bases);
    }

    for at in recurrence.order() {
        let value = match recurrence.base(at) {
            Some(value) if R::BASES_IN_TURN => value,
            Some(_) => continue,
            None => {
                best_choice(recurrence, at, |smaller| {
                    tracer.count(Counter::Reads, 1);
                    table[slot(smaller)].clone()
                })
                .1
            }
        };
        tracer.count(Counter::Cells, 1);
        tracer.step(|| Step::Fill(at, value.clone()));
        table[slot(at)] = value;
    }

    tracer.leave(table[slot(recurrence.goal())].clone());
    trace_back(recurrence, |at| table[slot(at)].clone(), tracer)
}
