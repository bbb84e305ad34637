//! Stopping a run that turns out to be too long or too deep.
//!
//! Most inputs can be declined beforehand by their size, but some costs (a run of bad pivots)
//! show only as they are paid. The tracer then unwinds out of the algorithm, which therefore
//! needs no error path of its own. `resume_unwind` skips the panic hook, so nothing is printed.

use std::panic::resume_unwind;
use std::thread;

use super::{Counter, Counts, Steps, Tracer};

/// Address space only: a page of it costs memory when a call first reaches it.
const STACK_BYTES: usize = 256 << 20;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// Counted operations, of all kinds together.
    pub work: u64,
    pub steps: usize,
}

impl Budget {
    /// Leaves 2.6 kB of stack to a call.
    pub const DEPTH: usize = 100_000;
    pub const RUN: Self = Self { work: 1_000_000_000, steps: usize::MAX };
    pub const STEP: Self = Self { work: 5_000_000, steps: 1_200_000 };
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Exceeded {
    Work(u64),
    Steps(usize),
    Depth(usize),
    /// The system would not start a thread with room for the recursion.
    Memory,
}

impl Exceeded {
    #[cold]
    pub fn stop(self) -> ! {
        resume_unwind(Box::new(self))
    }
}

/// Does `work` on a stack large enough for [`Budget::DEPTH`], and reports a budget that ran out.
pub(crate) fn within_budget<R: Send>(work: impl FnOnce() -> R + Send) -> Result<R, Exceeded> {
    let (mut work, mut result) = (Some(work), None);
    on_a_deep_stack(&mut || result = work.take().map(|work| work()))?;
    Ok(result.expect("the work has been done"))
}

/// Not generic, so that the binary has one copy of the code for threads, and not one for each use.
fn on_a_deep_stack(work: &mut (dyn FnMut() + Send)) -> Result<(), Exceeded> {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        worker.map_err(|_| Exceeded::Memory)?.join().map_err(|cause| match cause.downcast() {
            Ok(exceeded) => *exceeded,
            Err(panic) => resume_unwind(panic),
        })
    })
}

/// Counts operations against a budget. Use it inside [`within_budget`].
pub(crate) struct Meter {
    pub counts: Counts,
    pub(super) budget: Budget,
    work: u64,
    depth: usize,
}

impl Meter {
    pub fn new(budget: Budget) -> Self {
        Self { counts: Counts::default(), budget, work: 0, depth: 0 }
    }

    pub(super) fn ascend(&mut self) {
        self.depth -= 1;
    }

    pub(super) fn descend(&mut self) {
        self.depth += 1;
        if self.depth > Budget::DEPTH {
            Exceeded::Depth(Budget::DEPTH).stop();
        }
    }
}

impl<S: Steps> Tracer<S> for Meter {
    #[inline]
    fn count(&mut self, counter: Counter, amount: usize) {
        self.counts.add(counter, amount);
        self.work += amount as u64;
        if self.work > self.budget.work {
            Exceeded::Work(self.budget.work).stop();
        }
    }

    fn enter(&mut self, _args: impl FnOnce() -> S::Args) {
        Tracer::<S>::count(self, Counter::Calls, 1);
        self.descend();
    }

    fn leave_with(&mut self, _result: impl FnOnce() -> S::Return) {
        self.ascend();
    }
}
