//! A design on the inputs of a specification.

use super::coverage::{Coverage, Witnesses};
use super::testing::Solution;
use crate::catalog::Field;
use crate::order::Arrange;
use crate::text::{InputError, Inputs};
use crate::workbench::challenge::{
    Example, Maker, OVERHEAD, Reach, Specification, cells, fields, written,
};
use crate::workbench::language::{
    Design, Failure, FailureKind, Limit, Limits, Observer, Runner, Value, allowing,
};

/// No run is given more steps than this just to show that it is slow.
const LONGEST_RUN: u64 = 5_000_000;
const HARDEST_KEPT: usize = 3;

pub(super) type Given = Result<Value, Failure>;

/// How many steps a run may take, and what it means to take more.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Patience {
    /// Nothing is known of the design's cost yet.
    Generous,
    /// It has this many steps for each unit of the aim on hard inputs. To take 50 times as many is a fault.
    Measured(f64),
    /// Only wrong answers are looked for, so a long run is cut short and is no fault.
    Short,
}

pub(super) struct Trial<'a> {
    pub design: &'a Design,
    /// It counts the steps of every run, the design's too.
    pub maker: Maker<'a>,
    pub patience: Patience,
    /// The steps that shrinking may take, for each fault.
    pub shrinking: u64,
    /// How many inputs it answered rightly.
    pub passed: usize,
    /// The steps of the last run.
    pub steps: u64,
    /// The inputs on which it worked hardest for their size, the hardest first.
    pub hardest: Vec<(f64, Example)>,
    /// While this is `Some`, runs are watched.
    pub witnesses: Option<Witnesses>,
    /// The most steps that it took on a tiny input, which is a cost that the aim does not count.
    fixed_steps: u64,
    last_step: u64,
}

pub(super) fn ran_out(given: &Given) -> bool {
    given.as_ref().is_err_and(|failure| matches!(failure.kind, FailureKind::Limit(_)))
}

impl<'a> Trial<'a> {
    pub fn new(specification: &'a Specification, design: &'a Design, runner: Runner<'a>) -> Self {
        let (hardest, witnesses) = Default::default();
        let maker = Maker::new(specification, runner, "search");
        Self {
            design,
            maker,
            patience: Patience::Generous,
            shrinking: 0,
            passed: 0,
            steps: 0,
            hardest,
            witnesses,
            fixed_steps: 0,
            last_step: 0,
        }
    }

    /// The steps that a run may take, and whether it is a fault to take more.
    fn allowance(&self, example: &Example) -> (u64, bool) {
        match self.patience {
            Patience::Generous => (600_000 + 100 * example.steps, true),
            Patience::Short => (30_000 + 2 * self.fixed_steps + 5 * example.steps, false),
            Patience::Measured(rate) => {
                let usual = example.steps.max((rate * example.aim) as u64);
                let steps = 150_000 + 2 * self.fixed_steps + 50 * usual;
                if steps <= LONGEST_RUN {
                    (steps, true)
                } else {
                    (LONGEST_RUN.max(4 * usual), false)
                }
            }
        }
    }

    /// What the design gives within so many steps.
    pub fn run(
        &mut self,
        example: &Example,
        steps: u64,
        observer: Option<&mut dyn Observer>,
    ) -> Result<Given, InputError> {
        let depth = 4000
            + example.steps as usize
            + 4 * (example.aim.min(1e6) as usize + cells(&example.values) as usize);
        let (limits, runner) =
            (Limits { depth: depth.min(Limits::RUN.depth), ..allowing(steps) }, self.maker.runner);
        let mut run = match observer {
            Some(observer) => runner.watch(self.design, &example.values, limits, observer)?,
            None => runner.start(self.design, &example.values, limits)?,
        };
        let given = run.answer();
        (self.steps, self.maker.spent) = (run.steps(), self.maker.spent + OVERHEAD + run.effort());
        runner.go_on().map(|()| given)
    }

    fn take_note(&mut self, example: &Example, coverage: Option<&Coverage>) {
        if let (Some(witnesses), Some(coverage)) = (&mut self.witnesses, coverage) {
            witnesses.add(example, coverage);
            self.maker.spent += self.steps;
        }
        match self.patience {
            Patience::Generous if example.steps == 0 && example.aim < 50.0 => {
                self.fixed_steps = self.fixed_steps.max(self.steps)
            }
            Patience::Measured(rate) if rate * example.aim < LONGEST_RUN as f64 / 60.0 => {
                let share =
                    self.steps as f64 / (3000.0 + (rate * example.aim).max(example.steps as f64));
                if self.hardest.get(HARDEST_KEPT - 1).is_none_or(|(least, _)| share > *least) {
                    self.hardest.push((share, example.clone()));
                    self.hardest.arrange_by(|a, b| b.0.total_cmp(&a.0));
                    self.hardest.truncate(HARDEST_KEPT);
                }
            }
            _ => {}
        }
    }
}

impl Solution for Trial<'_> {
    type Case = Example;
    type Fault = Given;

    fn fault_on(&mut self, example: &Example) -> Result<Option<Given>, InputError> {
        let (steps, is_binding) = self.allowance(example);
        let mut coverage = self.witnesses.as_ref().map(|_| Coverage::new(self.design));
        let observer = coverage.as_mut().map(|coverage| coverage as &mut dyn Observer);
        let given = self.run(example, steps, observer)?;
        self.maker.runner.count_an_input();
        let is_a_fault = match given.as_ref().map_err(|failure| failure.kind) {
            Ok(answer) if self.maker.specification.accepts(example, answer) => {
                self.passed += 1;
                self.take_note(example, coverage.as_ref());
                false
            }
            // These are limits of the machine, and say nothing of the cost on paper.
            Err(FailureKind::Limit(Limit::Work | Limit::NumberSize)) => {
                self.patience == Patience::Generous
            }
            Err(FailureKind::Limit(Limit::Steps | Limit::Memory)) => is_binding,
            Err(FailureKind::Limit(Limit::Depth)) => {
                is_binding || cells(&example.values) < 50 && example.aim == 0.0
            }
            _ => true,
        };
        Ok(is_a_fault.then_some(given))
    }

    fn written(&self, example: &Example) -> (Vec<Field>, Inputs) {
        let line = &self.maker.specification.inputs;
        (fields(line), written(line, &example.values))
    }

    fn case(&mut self, typed: Inputs) -> Result<Option<Example>, InputError> {
        self.maker.spent +=
            500 + 10 * typed.pairs().map(|(_, text)| text.len() as u64).sum::<u64>();
        let values = self.maker.specification.inputs.read(&typed);
        values.map_or(Ok(None), |values| self.maker.answered(values, Reach::ANY))
    }

    fn is_like(found: &Given, known: &Given) -> bool {
        ran_out(known) || !ran_out(found)
    }

    fn begin_shrinking(&mut self, _: &Example, _: &Given) {
        self.last_step = self.maker.spent + self.shrinking;
    }

    fn may_shrink(&self) -> bool {
        self.maker.spent < self.last_step
    }
}
