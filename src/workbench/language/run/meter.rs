//! The limits of a run, and the counting that enforces them. No clock is read, so a run ends in
//! the same way on every machine.

use std::marker::PhantomData;
use std::sync::atomic::{AtomicBool, Ordering};

use super::failure::{Failure, FailureKind, Limit, Outcome, failure};
use crate::text::phrase::grouped;
use crate::trace::{Exceeded, within_budget};
use crate::workbench::language::error::Span;
use crate::workbench::language::value::order::{Comparison, Effort, compare};
use crate::workbench::language::value::{Value, memory};

/// A little under the size of the stack that [`within_budget`] provides.
const STACK_BYTES: usize = 224 << 20;
/// How many steps may pass between two looks at the memory and the cancel flag.
const POLL_INTERVAL: u64 = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    /// The cost as it would be counted on paper.
    pub steps: u64,
    /// Real effort that steps leave out, such as copying a slice or adding long numbers. A unit
    /// takes about as long as a step.
    pub work: u64,
    /// Calls in progress.
    pub depth: usize,
    /// Bytes held at one time, apart from the inputs and the stack.
    pub memory: usize,
    /// In one number.
    pub bits: u64,
}

impl Limits {
    /// Each is reached in a second or so.
    pub const RUN: Self = Self {
        steps: 50_000_000,
        work: 100_000_000,
        depth: 100_000,
        memory: 256 << 20,
        bits: 1 << 18,
    };
    /// For inputs of a few items. Each is reached in a few milliseconds.
    #[cfg(test)]
    pub const TINY: Self =
        Self { steps: 200_000, work: 400_000, depth: 2000, memory: 8 << 20, bits: 1 << 13 };
}

/// Proof that the present thread has room for deep recursion. It can't be sent to another.
pub(crate) struct Stack {
    base: usize,
    thread: PhantomData<*const ()>,
}

/// Starts one thread, on which `work` can make any number of runs.
pub(crate) fn with_deep_stack<R: Send>(
    work: impl FnOnce(&Stack) -> R + Send,
) -> Result<R, Exceeded> {
    within_budget(|| work(&Stack { base: stack_position(), thread: PhantomData }))
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    (&raw const marker).addr()
}

pub(super) struct Meter<'a> {
    pub steps: u64,
    pub limits: Limits,
    pub work: u64,
    next_poll: u64,
    depth: usize,
    held_at_start: isize,
    stack: &'a Stack,
    cancel: &'a AtomicBool,
}

impl<'a> Meter<'a> {
    pub fn new(limits: Limits, stack: &'a Stack, cancel: &'a AtomicBool) -> Self {
        let held_at_start = memory::held();
        Self { steps: 0, limits, work: 0, next_poll: 0, depth: 0, held_at_start, stack, cancel }
    }

    /// A step that checks nothing. Every loop and call uses [`Self::charge`], so few come in a row.
    #[inline(always)]
    pub fn tick(&mut self) {
        self.steps += 1;
    }

    #[inline(always)]
    pub fn charge(&mut self, steps: u64, span: Span) -> Outcome<()> {
        self.steps += steps;
        if self.steps >= self.next_poll { self.poll(span) } else { Ok(()) }
    }

    pub fn charge_work(&mut self, work: u64, span: Span) -> Outcome<()> {
        self.work = self.work.saturating_add(work);
        if self.work > self.limits.work {
            return Err(self.exceeded(Limit::Work, span));
        }
        if work > 16 { self.poll(span) } else { Ok(()) }
    }

    #[cold]
    fn poll(&mut self, span: Span) -> Outcome<()> {
        if self.cancel.load(Ordering::Relaxed) {
            return Err(failure(FailureKind::Cancelled, span, "The run was stopped."));
        }
        if self.steps > self.limits.steps {
            return Err(self.exceeded(Limit::Steps, span));
        }
        self.next_poll = (self.steps + POLL_INTERVAL).min(self.limits.steps.saturating_add(1));
        self.make_room(0, span)
    }

    /// Checks that so many more values would fit, before they are made.
    pub fn make_room(&self, values: u64, span: Span) -> Outcome<()> {
        let held = memory::held().wrapping_sub(self.held_at_start).max(0) as u64;
        let needed = values.saturating_mul(size_of::<Value>() as u64).saturating_add(held);
        if needed > self.limits.memory as u64 {
            Err(self.exceeded(Limit::Memory, span))
        } else {
            Ok(())
        }
    }

    pub fn check_bits(&self, bits: u64, span: Span) -> Outcome<()> {
        if bits > self.limits.bits { Err(self.exceeded(Limit::NumberSize, span)) } else { Ok(()) }
    }

    /// The stack that a call uses depends on its expressions, so that is measured too.
    #[inline(always)]
    pub fn descend(&mut self, span: Span) -> Outcome<()> {
        if self.depth >= self.limits.depth
            || stack_position().abs_diff(self.stack.base) > STACK_BYTES
        {
            return Err(self.exceeded(Limit::Depth, span));
        }
        self.depth += 1;
        Ok(())
    }

    #[inline(always)]
    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// With the number of items that were compared. It is never `TooLong`.
    pub fn compare(&mut self, a: &Value, b: &Value, span: Span) -> Outcome<(Comparison, u64)> {
        let mut effort = Effort::up_to(self.limits.work.saturating_sub(self.work));
        let comparison = compare(a, b, &mut effort);
        self.charge_work(effort.work, span)?;
        Ok((comparison, effort.items))
    }

    #[cold]
    pub fn exceeded(&self, limit: Limit, span: Span) -> Box<Failure> {
        let message = match limit {
            Limit::Steps => format!(
                "The run took over {} steps. A loop may never end, or the input may be too large.",
                grouped(self.limits.steps)
            ),
            Limit::Work => {
                "The run spent too long on long lists or long numbers. Try a smaller input.".into()
            }
            Limit::Depth => format!(
                "The calls went {} deep. Check that every call moves toward a base case.",
                grouped(self.depth)
            ),
            Limit::Memory => format!(
                "The run needs over {} MB of memory. A list or a table may be growing without end.",
                self.limits.memory >> 20
            ),
            Limit::NumberSize => format!(
                "A number would have over {} bits. If only a remainder is wanted, take it at each step.",
                grouped(self.limits.bits)
            ),
        };
        failure(FailureKind::Limit(limit), span, message)
    }
}
