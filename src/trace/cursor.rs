//! A position in a trace, and the ways to move it.

use super::Outline;

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub outline: &'a Outline,
    pub step: usize,
}

impl Cursor<'_> {
    pub fn last(self) -> usize {
        self.outline.steps() - 1
    }

    pub fn next(self) -> usize {
        (self.step + 1).min(self.last())
    }

    /// The return of the call that has just begun, or is about to. Failing that, the end of the
    /// row that the next step is in, where `row` says which row a step belongs to, if any.
    pub fn over(self, row: impl Fn(usize) -> Option<usize>) -> usize {
        for step in [self.step, self.next()] {
            let call = self.outline.call_at(step);
            let (first, last) = (self.outline.first_step(call), self.outline.last_step(call));
            if call != Outline::ROOT && first == step && last > self.step {
                return last;
            }
        }
        let Some(current) = row(self.next()) else { return self.next() };
        let same_row = (self.next()..=self.last()).take_while(|&step| row(step) == Some(current));
        same_row.last().unwrap_or(self.next())
    }

    /// The return of the innermost call that has yet to return.
    pub fn out(self) -> usize {
        let call = self.outline.call_at(self.step);
        std::iter::successors(Some(call), |&call| self.outline.parent(call))
            .map(|call| self.outline.last_step(call))
            .find(|&step| step > self.step)
            .unwrap_or(self.last())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::trace::{Budget, Counter, Recorder, Steps, Trace, Tracer};

    struct Work;

    impl Steps for Work {
        type Args = u8;
        type Return = ();
    }

    fn halve(depth: u8, tracer: &mut Recorder<Work>) {
        tracer.enter(|| depth);
        if depth > 0 {
            halve(depth - 1, tracer);
            halve(depth - 1, tracer);
            tracer.count(Counter::Comparisons, 1);
            tracer.step(|| Work);
        }
        tracer.leave(());
    }

    /// Steps: 0 enter, 1–5 the first child, 6–10 the second, 11 work, 12 leave.
    fn trace() -> Trace<Work> {
        let mut recorder = Recorder::new(Budget::STEP);
        halve(2, &mut recorder);
        recorder.finish()
    }

    #[test]
    fn over_and_out_land_on_returns() {
        let trace = trace();
        let at = |step| Cursor { outline: &trace.outline, step };
        let over: Vec<_> = (0..13).map(|step| at(step).over(|_| None)).collect();
        assert_eq!(over, [5, 5, 3, 4, 5, 10, 10, 8, 9, 10, 11, 12, 12]);
        let out: Vec<_> = (0..13).map(|step| at(step).out()).collect();
        assert_eq!(out, [12, 5, 5, 5, 5, 12, 10, 10, 10, 10, 12, 12, 12]);
    }

    #[test]
    fn a_chain_of_returns_is_one_step() {
        fn descend(depth: u8, tracer: &mut Recorder<Work>) {
            tracer.enter(|| depth);
            tracer.step(|| Work);
            if depth > 0 {
                descend(depth - 1, tracer);
            }
            tracer.pass_up(());
        }
        let mut recorder = Recorder::<Work>::new(Budget::STEP);
        recorder.enter(|| 1);
        recorder.enter(|| 0);
        recorder.leave(());
        recorder.pass_up(());
        assert_eq!(recorder.finish().call(0).passes_through(), 1);

        let mut recorder = Recorder::new(Budget::STEP);
        descend(3, &mut recorder);
        let trace = recorder.finish();
        assert_eq!((trace.outline.steps(), trace.outline.call_at(8)), (9, Outline::ROOT));
        for id in 0..4 {
            let call = trace.call(id);
            assert_eq!((call.last_step(), call.passes_through()), (8, 3 - id));
            assert_eq!(Vec::from_iter(call.steps().map(|(index, _)| index)), [2 * id + 1]);
        }
    }

    #[test]
    fn a_call_sees_only_its_own_steps_and_counts_follow_them() {
        let trace = trace();
        assert_eq!(trace.call(0).steps().map(|(index, _)| index).collect::<Vec<_>>(), [11]);
        let counts = [3, 4, 8, 9, 11].map(|at| trace.outline.count_at(Counter::Comparisons, at));
        assert_eq!(counts, [0, 1, 1, 2, 3]);
    }
}
