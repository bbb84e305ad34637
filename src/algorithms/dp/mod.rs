//! Dynamic programming: a problem states its recurrence once, and shared code runs it.
//!
//! Every recurrence here has one form. A subproblem is a [`Cell`]. Either it is a base case, or
//! it offers some [`Choice`]s, each worth something in terms of other cells, and its value is that
//! of the best. [`top_down`] runs this with or without a memo, and [`table`] runs it in order.

pub(crate) mod alignment;
pub(crate) mod binomial;
pub(crate) mod coin_change;
pub(crate) mod fibonacci;
pub(crate) mod forecast;
pub(crate) mod knapsack;
pub(crate) mod lis;
pub(crate) mod matrix_chain;
pub(crate) mod subset_sum;
pub(crate) mod table;
mod top_down;

use crate::trace::{Steps, Tracer};
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell {
    pub row: usize,
    pub column: usize,
}

pub(crate) fn cell(row: usize, column: usize) -> Cell {
    Cell { row, column }
}

/// One way to solve a subproblem: a move, and the smaller subproblems that it leaves.
#[derive(Clone)]
pub(crate) struct Choice<M> {
    pub kind: M,
    reads: SmallVec<[Cell; 2]>,
}

impl<M> Choice<M> {
    #[inline]
    pub fn new(kind: M, cells: impl AsRef<[Cell]>) -> Self {
        Self { kind, reads: SmallVec::from_slice(cells.as_ref()) }
    }

    pub fn reads(&self) -> &[Cell] {
        &self.reads
    }
}

pub(crate) trait Recurrence {
    type Value: Clone + Default;
    type Move: Copy;

    /// Whether a table fills its base cases as it comes to them, and not all at the start.
    const BASES_IN_TURN: bool = false;

    /// Whether the answer is the choices made, and not only the value at the goal.
    fn traces_back(&self) -> bool {
        true
    }

    /// The numbers of rows and of columns.
    fn shape(&self) -> (usize, usize);

    fn goal(&self) -> Cell {
        let (rows, columns) = self.shape();
        cell(rows - 1, columns - 1)
    }

    /// Whether a cell of that rectangle is a subproblem.
    fn holds(&self, _at: Cell) -> bool {
        true
    }

    /// The cells of the table, each after all those that it reads.
    fn order(&self) -> impl Iterator<Item = Cell> {
        let (rows, columns) = self.shape();
        (0..rows)
            .flat_map(move |row| (0..columns).map(move |column| cell(row, column)))
            .filter(|&at| self.holds(at))
    }

    fn base(&self, at: Cell) -> Option<Self::Value>;

    /// The choices at a cell that is not a base case. There must be at least one.
    fn choices(&self, at: Cell) -> impl Iterator<Item = Choice<Self::Move>>;

    /// What a move is worth, given the values of the cells that it reads.
    fn worth(&self, at: Cell, kind: Self::Move, read: &[Self::Value]) -> Self::Value;

    /// Whether `new` is strictly better than `old`. So a tie goes to the earlier choice.
    fn better(_new: &Self::Value, _old: &Self::Value) -> bool {
        false
    }

    /// Whether a goal with this value has an answer to trace back.
    fn is_feasible(_value: &Self::Value) -> bool {
        true
    }
}

/// The ways to run a recurrence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    Table,
    Memo,
    Naive,
}

pub(crate) struct Solution<R: Recurrence> {
    pub value: R::Value,
    /// The moves that achieve it, from the goal down to the base cases.
    pub moves: Vec<(Cell, R::Move)>,
}

pub(crate) enum Step<R: Recurrence> {
    /// A table's base cases were all filled in.
    Bases,
    Fill(Cell, R::Value),
    /// The traceback stood at a cell, and found the choice that gave it its value.
    Back(Cell, Choice<R::Move>),
    Done,
}

impl<R: Recurrence> Steps for Step<R> {
    type Args = Cell;
    type Return = R::Value;
}

pub(crate) fn solve<R: Recurrence>(
    recurrence: &R,
    strategy: Strategy,
    tracer: &mut impl Tracer<Step<R>>,
) -> Solution<R> {
    match strategy {
        Strategy::Table => table::solve(recurrence, tracer),
        Strategy::Memo | Strategy::Naive => top_down::solve(recurrence, strategy, tracer),
    }
}

/// What one choice is worth, where `value_of` supplies the smaller subproblems.
#[inline]
pub(crate) fn worth_of<R: Recurrence>(
    recurrence: &R,
    at: Cell,
    choice: &Choice<R::Move>,
    value_of: &mut impl FnMut(Cell) -> R::Value,
) -> R::Value {
    match *choice.reads() {
        [one] => recurrence.worth(at, choice.kind, &[value_of(one)]),
        [one, two] => recurrence.worth(at, choice.kind, &[value_of(one), value_of(two)]),
        ref all => recurrence.worth(
            at,
            choice.kind,
            &Vec::from_iter(all.iter().map(|&read| value_of(read))),
        ),
    }
}

/// The recurrence itself: the best choice at a cell that is not a base case, and its worth.
#[inline]
pub(crate) fn best_choice<R: Recurrence>(
    recurrence: &R,
    at: Cell,
    mut value_of: impl FnMut(Cell) -> R::Value,
) -> (Choice<R::Move>, R::Value) {
    recurrence
        .choices(at)
        .map(|choice| {
            let worth = worth_of(recurrence, at, &choice, &mut value_of);
            (choice, worth)
        })
        .reduce(|best, next| if R::better(&next.1, &best.1) { next } else { best })
        .expect("a cell that is not a base case has a choice")
}

/// Recovers the moves behind the goal's value, by asking at each cell which choice was best.
fn trace_back<R: Recurrence>(
    recurrence: &R,
    value_of: impl Fn(Cell) -> R::Value,
    tracer: &mut impl Tracer<Step<R>>,
) -> Solution<R> {
    let value = value_of(recurrence.goal());
    let mut moves = Vec::new();
    if recurrence.traces_back() && R::is_feasible(&value) {
        let mut pending = vec![recurrence.goal()];
        while let Some(at) = pending.pop() {
            if recurrence.base(at).is_none() {
                let (choice, _) = best_choice(recurrence, at, &value_of);
                tracer.step(|| Step::Back(at, choice.clone()));
                moves.push((at, choice.kind));
                pending.extend(choice.reads().iter().rev());
            }
        }
        tracer.step(|| Step::Done);
    }
    Solution { value, moves }
}

#[cfg(test)]
mod testing {
    use super::*;
    use crate::trace::{Counts, Silent};

    const STRATEGIES: [Strategy; 3] = [Strategy::Table, Strategy::Memo, Strategy::Naive];

    pub fn solutions<R: Recurrence>(recurrence: &R) -> [Solution<R>; 3] {
        STRATEGIES.map(|strategy| solve(recurrence, strategy, &mut Silent))
    }

    /// For the table, the memo and plain recursion.
    pub fn counts(recurrence: &impl Recurrence) -> [Counts; 3] {
        STRATEGIES.map(|strategy| {
            let mut counts = Counts::default();
            solve(recurrence, strategy, &mut counts);
            counts
        })
    }

    /// Every set of indices below `n`, each in rising order.
    pub fn subsets(n: usize) -> impl Iterator<Item = Vec<usize>> {
        (0..1u32 << n).map(move |set| (0..n).filter(|i| set >> i & 1 == 1).collect())
    }
}
