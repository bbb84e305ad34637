//! Which parts of a design a run reaches.

use rustc_hash::FxHashMap;

use crate::workbench::language::{Aggregate, Candidate, Design, FunctionId, Observer, Span, Value};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Reached {
    /// A statement, a line of an equation that applied, or a branch of `x if c else y`.
    Ran(Span),
    /// A candidate that was the best of a choice.
    Won(Span),
}

pub(super) struct Coverage<'a> {
    design: &'a Design,
    /// How often each part was reached.
    pub counts: FxHashMap<Reached, u32>,
    /// The candidates of the choices in progress, and where each choice's own start.
    candidates: Vec<Span>,
    choices: Vec<usize>,
}

impl<'a> Coverage<'a> {
    pub fn new(design: &'a Design) -> Self {
        Self { design, counts: Default::default(), candidates: Vec::new(), choices: Vec::new() }
    }

    fn reach(&mut self, part: Reached) {
        *self.counts.entry(part).or_default() += 1;
    }
}

impl Observer for Coverage<'_> {
    fn spent(&mut self, line: Span, _steps: u64) {
        self.reach(Reached::Ran(line));
    }

    fn line_matched(&mut self, function: FunctionId, line: usize) {
        self.reach(Reached::Ran(self.design.function(function).lines()[line].value.span));
    }

    fn took(&mut self, branch: Span) {
        self.reach(Reached::Ran(branch));
    }

    fn choosing(&mut self, _choice: Aggregate, _span: Span) {
        self.choices.push(self.candidates.len());
    }

    fn candidate(&mut self, candidate: Candidate) {
        self.candidates.push(candidate.span);
        self.reach(Reached::Ran(candidate.span));
    }

    fn chosen(&mut self, winner: Option<usize>, _value: &Value) {
        let first = self.choices.pop().unwrap_or(0);
        if let Some(&span) = winner.and_then(|winner| self.candidates.get(first + winner)) {
            self.reach(Reached::Won(span));
        }
        self.candidates.truncate(first);
    }
}
