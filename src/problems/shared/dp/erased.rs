//! A recurrence with its types hidden, so that one copy of the story serves them all.
//!
//! The algorithm still runs on the recurrence's own values. As it is recorded they are put aside,
//! and the trace holds only their places.

use std::any::Any;
use std::cell::RefCell;
use std::sync::Arc;

use super::wording::{Askable, Heading, Join, Pseudocode, Wording};
use crate::algorithms::dp::{self, Cell, Choice, Strategy, best_choice};
use crate::answer::{Key, Naming};
use crate::problems::prelude::*;
use crate::trace::{Steps, Tracer};

pub(super) type Move = Arc<dyn Any + Send + Sync>;

#[derive(Clone, Default)]
pub(super) enum Value {
    #[default]
    Unknown,
    /// Its place among those that the run made.
    Recorded(u32),
    Base(Cell),
    Made(Arc<dyn Any + Send + Sync>),
}

/// The value of any cell that has been filled so far.
pub(super) type Known<'a> = &'a dyn Fn(Cell) -> Option<Value>;

/// A [`dp::Step`], with the place of a value for the value.
pub(super) enum Step {
    Bases,
    Fill(Cell, u32),
    Back(Cell, Box<Choice<Move>>),
    Done,
}

impl Steps for Step {
    type Args = Cell;
    type Return = u32;
}

/// Passes on what an algorithm reports, and keeps the values.
pub(super) struct Keeping<'a, R: Wording, T> {
    pub tracer: &'a mut T,
    pub values: &'a RefCell<Vec<R::Value>>,
}

fn keep<V>(values: &RefCell<Vec<V>>, value: V) -> u32 {
    let mut values = values.borrow_mut();
    values.push(value);
    values.len() as u32 - 1
}

fn hide<M: Copy + Send + Sync + 'static>(choice: Choice<M>) -> Choice<Move> {
    Choice::new(Arc::new(choice.kind), choice.reads())
}

impl<R: Wording, T: Tracer<Step>> Tracer<dp::Step<R>> for Keeping<'_, R, T> {
    #[inline]
    fn count(&mut self, counter: Counter, amount: usize) {
        self.tracer.count(counter, amount);
    }

    fn enter(&mut self, at: impl FnOnce() -> Cell) {
        self.tracer.enter(at);
    }

    fn step(&mut self, step: impl FnOnce() -> dp::Step<R>) {
        self.tracer.step(|| match step() {
            dp::Step::Bases => Step::Bases,
            dp::Step::Fill(at, value) => Step::Fill(at, keep(self.values, value)),
            dp::Step::Back(at, choice) => Step::Back(at, Box::new(hide(choice))),
            dp::Step::Done => Step::Done,
        });
    }

    fn leave_with(&mut self, result: impl FnOnce() -> R::Value) {
        self.tracer.leave_with(|| keep(self.values, result()));
    }
}

/// A recurrence, and the values that its run made.
pub(super) struct Solved<R: Wording> {
    pub recurrence: R,
    pub values: Vec<R::Value>,
}

fn revealed<T: Clone + 'static>(hidden: &(dyn Any + Send + Sync)) -> T {
    hidden.downcast_ref::<T>().expect("a story has one recurrence").clone()
}

impl<R: Wording> Solved<R> {
    fn value(&self, value: &Value) -> R::Value {
        match value {
            Value::Unknown => Default::default(),
            Value::Recorded(place) => self.values[*place as usize].clone(),
            Value::Base(at) => self.recurrence.base(*at).unwrap_or_default(),
            Value::Made(value) => revealed(&**value),
        }
    }

    fn moves(moves: &[(Cell, Move)]) -> Vec<(Cell, R::Move)> {
        moves.iter().map(|(at, kind)| (*at, revealed(&**kind))).collect()
    }
}

/// The constants of a [`Wording`].
pub(super) struct Habits {
    pub bases_in_turn: bool,
    pub links: Option<&'static str>,
    pub splits: Option<&'static str>,
    pub arrows: &'static [&'static str],
    pub hides_reads: bool,
    pub which_reads: &'static str,
    pub reads_hint: Option<&'static str>,
    pub units: &'static [&'static str],
    pub tie: &'static str,
}

/// Declares each method, and gives it the body that follows. There `$this` is the [`Solved`].
macro_rules! erased {
    ($this:ident; $(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {
        /// The methods of [`Wording`] and its supertraits, which say what each means.
        pub(super) trait AnyRecurrence: Send {
            $(fn $name(&self, $($argument: $type),*) -> $result;)*
        }

        impl<R: Wording> AnyRecurrence for Solved<R> {
            $(fn $name(&self, $($argument: $type),*) -> $result {
                #[allow(unused_variables, reason = "some methods are the same for any input")]
                let $this = self;
                $body
            })*
        }
    };
}

erased! { it;
    fn habits() -> Habits = Habits {
        bases_in_turn: R::BASES_IN_TURN,
        links: R::LINKS,
        splits: R::SPLITS,
        arrows: R::ARROWS,
        hides_reads: R::HIDES_READS,
        which_reads: R::WHICH_READS,
        reads_hint: R::READS_HINT,
        units: R::UNITS,
        tie: R::TIE,
    };

    fn traces_back() -> bool = it.recurrence.traces_back();
    fn shape() -> (usize, usize) = it.recurrence.shape();
    fn goal() -> Cell = it.recurrence.goal();
    fn holds(at: Cell) -> bool = it.recurrence.holds(at);
    fn order() -> Box<dyn Iterator<Item = Cell> + '_> = Box::new(it.recurrence.order());
    fn base(at: Cell) -> Option<Value> = it.recurrence.base(at).map(|_| Value::Base(at));
    fn choices(at: Cell) -> Box<dyn Iterator<Item = Choice<Move>> + '_> =
        Box::new(it.recurrence.choices(at).map(hide));
    fn best(at: Cell, value_of: &dyn Fn(Cell) -> Value) -> Choice<Move> =
        hide(best_choice(&it.recurrence, at, |cell| it.value(&value_of(cell))).0);
    fn worth(at: Cell, kind: &Move, read: &[Value]) -> Value = {
        let read = Vec::from_iter(read.iter().map(|value| it.value(value)));
        Value::Made(Arc::new(it.recurrence.worth(at, revealed(&**kind), &read)))
    };
    fn better(new: &Value, old: &Value) -> bool = R::better(&it.value(new), &it.value(old));
    fn are_equal(a: &Value, b: &Value) -> bool = it.value(a) == it.value(b);
    fn is_feasible(value: &Value) -> bool = R::is_feasible(&it.value(value));

    fn heading() -> Heading<'_> = it.recurrence.heading();
    fn pass(at: Cell) -> usize = R::pass(at);
    fn column_label(column: usize) -> Option<String> = it.recurrence.column_label(column);
    fn column_label_name() -> &str = it.recurrence.column_label_name();
    fn has_arrows() -> bool = it.recurrence.has_arrows();
    fn bars() -> Option<&[Number]> = it.recurrence.bars();
    fn arrow(kind: &Move) -> Option<char> = R::arrow(revealed(&**kind));
    fn link(kind: &Move) -> String = it.recurrence.link(revealed(&**kind));
    fn row_heading(row: usize) -> String = it.recurrence.row_heading(row);
    fn column_heading(column: usize) -> String = it.recurrence.column_heading(column);
    fn show(value: &Value) -> String = R::show(&it.value(value));
    fn mark(value: &Value) -> String = R::mark(&it.value(value));
    fn height(value: &Value) -> Option<Number> = R::height(&it.value(value));
    fn is_flat() -> bool = it.recurrence.is_flat();
    fn indices(at: Cell) -> Vec<usize> = it.recurrence.indices(at);
    fn naming(strategy: Strategy) -> Naming = it.recurrence.naming(strategy);
    fn name(at: Cell, strategy: Strategy) -> String = it.recurrence.name(at, strategy);

    fn is_near_the_base(at: Cell) -> bool = it.recurrence.is_near_the_base(at);
    fn askable(at: Cell) -> Askable = it.recurrence.askable(at);
    fn value_key(at: Cell, value: &Value, known: Known, slips: &[(Slip, Value)]) -> Box<dyn Key> = {
        let known = |cell| known(cell).map(|value| it.value(&value));
        let mut key = it.recurrence.value_key(at, &it.value(value), &known);
        for (slip, wrong) in slips {
            key = key.slip(*slip, R::as_answer(&it.value(wrong)));
        }
        key.into()
    };
    fn whole_answer(moves: &[(Cell, Move)]) -> Option<Question> =
        it.recurrence.whole_answer(&Self::moves(moves));
    fn misreads(at: Cell) -> Vec<(Slip, Vec<Cell>)> = it.recurrence.misreads(at);
    fn other_misreads(at: Cell) -> Vec<(Slip, Vec<Cell>)> = it.recurrence.other_misreads(at);

    fn pseudocode() -> Pseudocode = it.recurrence.pseudocode();
    fn line(at: Cell) -> Option<Line> = it.recurrence.line(at);
    fn join(at: Cell) -> Join = it.recurrence.join(at);
    fn has_stopped() -> bool = it.recurrence.has_stopped();
    fn subproblem(at: Cell) -> String = it.recurrence.subproblem(at);
    fn base_reason(at: Option<Cell>) -> String = it.recurrence.base_reason(at);
    fn action(at: Cell, kind: &Move) -> String = it.recurrence.action(at, revealed(&**kind));
    fn formula(at: Cell, kind: &Move, read: &[String]) -> String =
        it.recurrence.formula(at, revealed(&**kind), read);
    fn reason(at: Cell, best: &Move, value: &Value) -> String =
        it.recurrence.reason(at, revealed(&**best), &it.value(value));
    fn conclusion(value: &Value) -> String = it.recurrence.conclusion(&it.value(value));
    fn traced(moves: &[(Cell, Move)]) -> String = it.recurrence.traced(&Self::moves(moves));
    fn progress(moves: &[(Cell, Move)]) -> String = it.recurrence.progress(&Self::moves(moves));
}
