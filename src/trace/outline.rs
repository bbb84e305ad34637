//! The part of a trace that is the same for every algorithm: its tree of calls and its counts.

use super::Counter;

/// Calls are numbered in the order in which they begin, so a subtree is a range of numbers.
pub(crate) type CallId = usize;

const NONE: u32 = u32::MAX;

struct Node {
    parent: u32,
    previous_sibling: u32,
    last_child: u32,
    depth: u32,
    first_step: u32,
    last_step: u32,
}

fn link(id: u32) -> Option<CallId> {
    (id != NONE).then_some(id as usize)
}

#[derive(Default)]
pub(crate) struct Outline {
    call_of_step: Vec<u32>,
    calls: Vec<Node>,
    /// For each counter, the steps at which it changed and its total from there on.
    changes: [Vec<(u32, u32)>; Counter::KINDS],
}

impl Outline {
    pub const ROOT: CallId = 0;

    pub fn steps(&self) -> usize {
        self.call_of_step.len()
    }

    pub fn calls(&self) -> usize {
        self.calls.len()
    }

    pub fn call_at(&self, step: usize) -> CallId {
        self.call_of_step[step] as usize
    }

    /// How many calls have begun by `step`.
    pub fn begun(&self, step: usize) -> usize {
        self.calls.partition_point(|call| call.first_step as usize <= step)
    }

    pub fn parent(&self, call: CallId) -> Option<CallId> {
        link(self.calls[call].parent)
    }

    pub fn depth(&self, call: CallId) -> usize {
        self.calls[call].depth as usize
    }

    pub fn first_step(&self, call: CallId) -> usize {
        self.calls[call].first_step as usize
    }

    /// The step at which the call returns.
    pub fn last_step(&self, call: CallId) -> usize {
        self.calls[call].last_step as usize
    }

    /// The calls that `call` has made by `step`, the latest first.
    pub fn children(&self, call: CallId, step: usize) -> impl Iterator<Item = CallId> {
        let previous = |&child: &CallId| link(self.calls[child].previous_sibling);
        std::iter::successors(link(self.calls[call].last_child), previous)
            .skip_while(move |&child| self.first_step(child) > step)
    }

    /// The counter's total once `step` is done.
    pub fn count_at(&self, counter: Counter, step: usize) -> u64 {
        let changes = &self.changes[counter as usize];
        let known = changes.partition_point(|&(at, _)| at as usize <= step);
        changes[..known].last().map_or(0, |&(_, total)| total.into())
    }

    pub(super) fn open_call(&mut self, parent: Option<CallId>) -> CallId {
        let id = self.calls.len();
        let (previous_sibling, depth) = parent.map_or((NONE, 0), |parent| {
            let parent = &mut self.calls[parent];
            (std::mem::replace(&mut parent.last_child, id as u32), parent.depth + 1)
        });
        let step = self.steps() as u32;
        self.calls.push(Node {
            parent: parent.map_or(NONE, |parent| parent as u32),
            previous_sibling,
            last_child: NONE,
            depth,
            first_step: step,
            last_step: step,
        });
        id
    }

    pub(super) fn add_step(&mut self, call: CallId) {
        self.call_of_step.push(call as u32);
    }

    pub(super) fn hand_last_step_to(&mut self, call: CallId) {
        self.call_of_step.pop();
        self.add_step(call);
    }

    pub(super) fn close_call(&mut self, call: CallId) {
        self.calls[call].last_step = self.steps() as u32 - 1;
    }

    /// Notes a counter's total at the latest step. The budget for stepping keeps it small.
    pub(super) fn set_count(&mut self, counter: Counter, total: u64) {
        let change = (self.steps() as u32 - 1, total as u32);
        self.changes[counter as usize].push(change);
    }
}
