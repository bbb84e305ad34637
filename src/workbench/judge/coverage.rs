//! Which parts of a design a run reaches.

use rustc_hash::FxHashMap;

use crate::dice::Dice;
use crate::workbench::challenge::Example;
use crate::workbench::language::{Aggregate, Candidate, Design, FunctionId, Observer, Span, Value};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Reached {
    /// A statement, a line of an equation that applied, a branch, or a part of a condition.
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

/// For each part of a design, how many inputs have reached it, and the last few that did. A part
/// that is reached many times in one run counts apart from the same part reached once.
#[derive(Default)]
pub(super) struct Witnesses {
    places: FxHashMap<(Reached, u32), usize>,
    parts: Vec<(usize, Vec<Example>)>,
}

impl Witnesses {
    const KEPT: usize = 8;

    pub fn add(&mut self, example: &Example, coverage: &Coverage) {
        for (&part, count) in &coverage.counts {
            let place =
                *self.places.entry((part, count.ilog2().min(3))).or_insert(self.parts.len());
            self.parts.resize_with(self.places.len(), Default::default);
            let (inputs, kept) = &mut self.parts[place];
            match kept.get_mut(*inputs % Self::KEPT) {
                Some(old) => *old = example.clone(),
                None => kept.push(example.clone()),
            }
            *inputs += 1;
        }
    }

    /// An input that reaches a part which few others do. A fault that is still unseen is likely there.
    pub fn rare(&self, dice: &mut Dice) -> Option<&Example> {
        let some = (0..6).filter_map(|_| self.parts.get(dice.below(self.parts.len())));
        let (_, kept) = some.min_by_key(|(inputs, _)| *inputs)?;
        kept.get(dice.below(kept.len()))
    }
}
