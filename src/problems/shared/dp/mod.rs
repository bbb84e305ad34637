//! The story of any recurrence, and what its files share.

pub(crate) mod entry;
mod erased;
mod inspection;
pub(crate) mod limits;
mod picture;
mod questions;
pub(crate) mod slips;
mod story;
pub(crate) mod wording;

use rustc_hash::FxHashMap;

use crate::algorithms::dp::{Cell, Choice, Strategy, cell};
use crate::problems::prelude::*;
use crate::trace::Trace;
use erased::{AnyRecurrence, Move, Step, Value};
use wording::Join;

/// The step of a table's trace that fills in its base cases.
const BASES_STEP: usize = 1;

/// When each cell was solved, found by one pass over the trace.
enum History {
    /// For each cell of the table that is filled, the step that fills it and the place of its value.
    Table(Vec<Option<(u32, u32)>>),
    /// For each cell that is met, the place of its value and the steps at which calls on it return.
    Calls(FxHashMap<Cell, (u32, Vec<u32>)>),
}

struct DpStory {
    recurrence: Box<dyn AnyRecurrence>,
    strategy: Strategy,
    history: History,
    /// The traceback, which begins at the step after the outermost call returns.
    path: Vec<(Cell, Choice<Move>)>,
    /// The widest value, in columns.
    width: usize,
    /// For a table of one row, its values as bars.
    heights: Vec<Number>,
    yardstick: Option<String>,
}

impl DpStory {
    /// `naive` is the logarithm of the calls that plain recursion would make.
    fn new(
        recurrence: Box<dyn AnyRecurrence>,
        strategy: Strategy,
        trace: &Trace<Step>,
        naive: Option<f64>,
    ) -> Self {
        let (rows, columns) = recurrence.shape();
        let mut history = match strategy {
            Strategy::Table => History::Table(vec![None; rows * columns]),
            _ => History::Calls(FxHashMap::default()),
        };
        let mut path = Vec::new();
        for at in (0..trace.outline.steps()).map(|step| trace.at(step)) {
            match (at.event, &mut history) {
                (Event::Step(Step::Back(cell, choice)), _) => {
                    path.push((*cell, (**choice).clone()))
                }
                (Event::Step(Step::Fill(cell, value)), History::Table(cells)) => {
                    cells[cell.row * columns + cell.column] = Some((at.index as u32, *value));
                }
                (Event::Leave | Event::Leaf, History::Calls(cells)) => {
                    let fresh = || (*at.call.result, Vec::new());
                    cells.entry(*at.call.args).or_insert_with(fresh).1.push(at.index as u32);
                }
                _ => {}
            }
        }
        let yardstick = naive
            .filter(|_| strategy != Strategy::Naive && !recurrence.has_stopped())
            .map(|calls| format!("naive: {} calls", amount(calls)));
        let mut story =
            Self { recurrence, strategy, history, path, width: 1, heights: Vec::new(), yardstick };
        if rows as u128 * columns as u128 <= 400 {
            let values: Vec<_> =
                story.recurrence.order().map(|cell| story.value(cell, usize::MAX)).collect();
            story.width = values
                .iter()
                .flatten()
                .map(|v| story.recurrence.mark(v).chars().count())
                .max()
                .unwrap_or(1);
            let height = |column| {
                story
                    .value(cell(0, column), usize::MAX)
                    .and_then(|value| story.recurrence.height(&value))
            };
            story.heights =
                (0..columns).map(|column| height(column).unwrap_or(0i64.into())).collect();
        }
        story
    }

    /// The cell's value, if it is known once `step` is done.
    fn value(&self, cell: Cell, step: usize) -> Option<Value> {
        match &self.history {
            History::Table(cells) => {
                match cells.get(cell.row * self.recurrence.shape().1 + cell.column)? {
                    Some((filled, value)) => {
                        (*filled as usize <= step).then_some(Value::Recorded(*value))
                    }
                    None if step >= BASES_STEP
                        && !self.recurrence.habits().bases_in_turn
                        && self.recurrence.holds(cell) =>
                    {
                        self.recurrence.base(cell)
                    }
                    None => None,
                }
            }
            History::Calls(cells) => cells
                .get(&cell)
                .filter(|(_, returns)| returns[0] as usize <= step)
                .map(|(value, _)| Value::Recorded(*value)),
        }
    }

    /// How many calls on the cell have returned once `step` is done.
    fn times(&self, cell: Cell, step: usize) -> usize {
        let History::Calls(cells) = &self.history else { return 0 };
        cells
            .get(&cell)
            .map_or(0, |(_, returns)| returns.partition_point(|&at| at as usize <= step))
    }

    /// How many calls on the same cell came before this one.
    fn earlier(&self, call: Call<Step>) -> usize {
        call.first_step().checked_sub(1).map_or(0, |before| self.times(*call.args, before))
    }

    fn is_base(&self, cell: Cell) -> bool {
        self.recurrence.base(cell).is_some()
    }

    /// Why a cell has its value.
    fn reason(&self, cell: Cell) -> String {
        let value = self.final_value(cell);
        if self.is_base(cell) {
            return format!(
                "{} = {}, a base case. {}",
                self.name(cell),
                self.recurrence.show(&value),
                self.recurrence.base_reason(Some(cell))
            );
        }
        let tie = if self.ties(cell) > 1 { self.recurrence.habits().tie } else { "" };
        self.recurrence.reason(cell, &self.best(cell).kind, &value) + tie
    }

    fn final_value(&self, cell: Cell) -> Value {
        self.value(cell, usize::MAX).unwrap_or_default()
    }

    fn worth(&self, at: Cell, choice: &Choice<Move>) -> Value {
        let read = Vec::from_iter(choice.reads().iter().map(|&cell| self.final_value(cell)));
        self.recurrence.worth(at, &choice.kind, &read)
    }

    fn best(&self, at: Cell) -> Choice<Move> {
        self.recurrence.best(at, &|cell| self.final_value(cell))
    }

    /// How many choices give the cell its value, where it is the best of them that is wanted.
    fn ties(&self, at: Cell) -> usize {
        let value = self.final_value(at);
        if !matches!(self.recurrence.join(at), Join::Function(_))
            || !self.recurrence.is_feasible(&value)
        {
            return 0;
        }
        self.recurrence
            .choices(at)
            .filter(|choice| self.recurrence.are_equal(&self.worth(at, choice), &value))
            .count()
    }

    fn reads(&self, at: Cell) -> Vec<Cell> {
        self.recurrence.choices(at).flat_map(|choice| choice.reads().to_vec()).collect()
    }

    fn name(&self, cell: Cell) -> String {
        self.recurrence.name(cell, self.strategy)
    }

    /// A choice's formula, with the names of the cells that it reads or with their values.
    fn term(&self, at: Cell, choice: &Choice<Move>, with_values: bool) -> String {
        let part = |&cell: &Cell| {
            if with_values {
                self.recurrence.show(&self.final_value(cell))
            } else {
                self.name(cell)
            }
        };
        self.recurrence.formula(
            at,
            &choice.kind,
            &choice.reads().iter().map(part).collect::<Vec<_>>(),
        )
    }

    /// The moves of the traceback, up to and including the one at `at`.
    fn moves(&self, at: Moment<Step>) -> Vec<(Cell, Move)> {
        let made = at.index.saturating_sub(at.call.root().last_step());
        self.path.iter().take(made).map(|(cell, choice)| (*cell, choice.kind.clone())).collect()
    }
}
