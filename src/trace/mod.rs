//! How an algorithm reports what it does, and how a report is kept and read back.
//!
//! An algorithm is written once, against [`Tracer`]. With [`Silent`] the reports compile away,
//! a [`Meter`] counts them, and a [`Recorder`] keeps them as a [`Trace`].

mod budget;
mod counts;
mod cursor;
mod outline;
mod recording;

pub(crate) use budget::{Budget, Exceeded, Meter, within_budget};
pub(crate) use counts::{Counter, Counts};
pub(crate) use cursor::Cursor;
pub(crate) use outline::{CallId, Outline};
pub(crate) use recording::{Call, Event, Moment, Recorder, Trace};

/// Implemented by an algorithm's type of step, to name what its calls take and return.
pub(crate) trait Steps {
    type Args;
    type Return: Clone;
}

/// Reports are closures, so that nothing is built unless it is going to be kept.
pub(crate) trait Tracer<S: Steps> {
    fn count(&mut self, _counter: Counter, _amount: usize) {}

    /// A call begins. Every run starts with one, recursive or not.
    fn enter(&mut self, _args: impl FnOnce() -> S::Args) {}

    fn step(&mut self, _step: impl FnOnce() -> S) {}

    /// The current call returns.
    fn leave_with(&mut self, _result: impl FnOnce() -> S::Return) {}

    /// The current call returns `result`, which is handed back.
    fn leave(&mut self, result: S::Return) -> S::Return {
        self.leave_with(|| result.clone());
        result
    }

    /// The same, with nothing done since the last call that it made. A chain of such returns is
    /// one step.
    fn pass_up(&mut self, result: S::Return) -> S::Return {
        self.leave(result)
    }

    /// A tracer for a helper whose work is counted, but whose steps are not worth showing.
    fn quietly(&mut self) -> Quiet<'_, S, Self>
    where
        Self: Sized,
    {
        Quiet(self, std::marker::PhantomData)
    }
}

pub(crate) struct Silent;

impl<S: Steps> Tracer<S> for Silent {}

pub(crate) struct Quiet<'a, S, T>(&'a mut T, std::marker::PhantomData<S>);

impl<Helper: Steps, S: Steps, T: Tracer<S>> Tracer<Helper> for Quiet<'_, S, T> {
    fn count(&mut self, counter: Counter, amount: usize) {
        self.0.count(counter, amount);
    }
}
