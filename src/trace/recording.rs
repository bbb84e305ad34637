//! A recorded run, and the view of it from any one step.
//!
//! A call's arguments are its checkpoint, and its steps are the changes since. Whatever is shown
//! for a step is worked out from those alone, so every step is as quick to reach as the next, and
//! looks the same from whichever side it is reached.

use super::{Budget, CallId, Counter, Exceeded, Meter, Outline, Steps, Tracer};

pub(crate) enum Event<S> {
    Enter,
    Step(S),
    Leave,
    /// A call that returned without a step between: a base case, or a hit in a memo.
    Leaf,
}

pub(crate) struct Trace<S: Steps> {
    pub outline: Outline,
    events: Vec<Event<S>>,
    /// Each call's arguments, and its place in `results`.
    calls: Vec<(S::Args, u32)>,
    results: Vec<S::Return>,
}

impl<S: Steps> Trace<S> {
    pub fn call(&self, id: CallId) -> Call<'_, S> {
        let (args, result) = &self.calls[id];
        Call { trace: self, id, args, result: &self.results[*result as usize] }
    }

    pub fn at(&self, index: usize) -> Moment<'_, S> {
        Moment { index, event: &self.events[index], call: self.call(self.outline.call_at(index)) }
    }
}

pub(crate) struct Call<'a, S: Steps> {
    trace: &'a Trace<S>,
    pub id: CallId,
    pub args: &'a S::Args,
    /// What the call is going to return, whether or not it has yet.
    pub result: &'a S::Return,
}

impl<'a, S: Steps> Call<'a, S> {
    pub fn trace(self) -> &'a Trace<S> {
        self.trace
    }

    pub fn is_root(self) -> bool {
        self.id == Outline::ROOT
    }

    pub fn root(self) -> Self {
        self.trace.call(Outline::ROOT)
    }

    pub fn parent(self) -> Option<Self> {
        self.trace.outline.parent(self.id).map(|id| self.trace.call(id))
    }

    pub fn first_step(self) -> usize {
        self.trace.outline.first_step(self.id)
    }

    pub fn last_step(self) -> usize {
        self.trace.outline.last_step(self.id)
    }

    /// All the calls that this one makes, in order.
    pub fn children(self) -> Vec<Self> {
        let latest_first = self.trace.outline.children(self.id, usize::MAX);
        let mut children: Vec<_> = latest_first.map(|id| self.trace.call(id)).collect();
        children.reverse();
        children
    }

    /// Its place among its caller's calls.
    pub fn place(self) -> Option<usize> {
        self.parent()?.children().iter().position(|child| child.id == self.id)
    }

    /// How many calls below this one its result has been passed up from, with nothing done to it.
    pub fn passes_through(self) -> usize {
        let outline = &self.trace.outline;
        let last_call = |&call: &CallId| outline.children(call, usize::MAX).next();
        // A call that is a single step keeps it, just before the return of the rest.
        std::iter::successors(last_call(&self.id), last_call)
            .take_while(|&call| outline.last_step(call) + 1 >= self.last_step())
            .count()
    }

    /// The call's own steps with their indices, passing over the calls that it makes.
    pub fn steps(self) -> impl Iterator<Item = (usize, &'a S)> {
        let outline = &self.trace.outline;
        let next = move |&index: &usize| {
            (index < self.last_step()).then(|| match outline.call_at(index + 1) {
                owner if owner == self.id => index + 1,
                child => outline.last_step(child),
            })
        };
        std::iter::successors(Some(self.first_step()), next).filter_map(move |index| {
            match &self.trace.events[index] {
                Event::Step(step) => Some((index, step)),
                _ => None,
            }
        })
    }
}

/// One step of a trace.
pub(crate) struct Moment<'a, S: Steps> {
    pub index: usize,
    pub event: &'a Event<S>,
    pub call: Call<'a, S>,
}

impl<S: Steps> Moment<'_, S> {
    /// A counter's total so far.
    pub fn count(self, counter: Counter) -> usize {
        self.call.trace.outline.count_at(counter, self.index) as usize
    }

    pub fn has_returned(self) -> bool {
        self.index >= self.call.last_step()
    }
}

// Derived impls would demand `S: Copy`, though only references are held.
impl<S: Steps> Copy for Call<'_, S> {}
impl<S: Steps> Clone for Call<'_, S> {
    fn clone(&self) -> Self {
        *self
    }
}
impl<S: Steps> Copy for Moment<'_, S> {}
impl<S: Steps> Clone for Moment<'_, S> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Keeps every report. Steps made after the outermost call returns (a traceback) belong to it.
pub(crate) struct Recorder<S: Steps> {
    trace: Trace<S>,
    meter: Meter,
    current: Option<CallId>,
    /// Counters that have moved since the last step. Work is charged to the step that follows it.
    moved: Vec<Counter>,
}

impl<S: Steps> Recorder<S> {
    pub fn new(budget: Budget) -> Self {
        let (events, calls, results) = Default::default();
        let trace = Trace { outline: Outline::default(), events, calls, results };
        Self { trace, meter: Meter::new(budget), current: None, moved: Vec::new() }
    }

    pub fn finish(mut self) -> Trace<S> {
        self.charge();
        self.trace
    }

    fn call(&self) -> CallId {
        self.current.unwrap_or(Outline::ROOT)
    }

    fn push(&mut self, event: Event<S>) {
        if self.trace.events.len() >= self.meter.budget.steps {
            Exceeded::Steps(self.meter.budget.steps).stop();
        }
        self.trace.events.push(event);
        self.trace.outline.add_step(self.call());
        self.charge();
    }

    /// Ends the current call at the latest step.
    fn close(&mut self, result: S::Return) {
        let call = self.call();
        self.trace.outline.close_call(call);
        self.trace.calls[call].1 = self.trace.results.len() as u32;
        self.trace.results.push(result);
        self.current = self.trace.outline.parent(call);
        self.meter.ascend();
    }

    fn charge(&mut self) {
        for counter in self.moved.drain(..) {
            self.trace.outline.set_count(counter, self.meter.counts[counter]);
        }
    }
}

impl<S: Steps> Tracer<S> for Recorder<S> {
    fn count(&mut self, counter: Counter, amount: usize) {
        Tracer::<S>::count(&mut self.meter, counter, amount);
        if !self.moved.contains(&counter) {
            self.moved.push(counter);
        }
    }

    fn enter(&mut self, args: impl FnOnce() -> S::Args) {
        self.trace.calls.push((args(), 0));
        self.meter.descend();
        self.count(Counter::Calls, 1);
        self.current = Some(self.trace.outline.open_call(self.current));
        self.push(Event::Enter);
    }

    fn step(&mut self, step: impl FnOnce() -> S) {
        self.push(Event::Step(step()));
    }

    fn leave_with(&mut self, result: impl FnOnce() -> S::Return) {
        if let Some(event @ Event::Enter) = self.trace.events.last_mut() {
            *event = Event::Leaf;
            self.charge();
        } else {
            self.push(Event::Leave);
        }
        self.close(result());
    }

    fn pass_up(&mut self, result: S::Return) -> S::Return {
        if !matches!(self.trace.events.last(), Some(Event::Leave)) {
            return self.leave(result);
        }
        self.trace.outline.hand_last_step_to(self.call());
        self.close(result.clone());
        result
    }
}
