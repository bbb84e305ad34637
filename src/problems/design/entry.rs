//! The inputs, methods and limits of a design.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{Answer, DesignProblem, Traced};
use crate::algorithms::dp::Strategy;
use crate::catalog::{AnyInstance, COMMON, Counting, Halt, Problem, Recording, Solved};
use crate::design::{Challenge, Graph, Replay, any_values, fields, with_runner, written};
use crate::language::{self, Design, Failure, FunctionId, Limits, Value};
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::{MEMO, NAIVE, TABLE, solve};
use crate::problems::shared::dp::limits::admit;
use crate::story::Playback;
use crate::trace::{Counts, within_budget};

const LINES: Method = Method {
    id: "lines",
    summary: "runs the design a line at a time, with its calls and its variables",
    tuning: &[],
    counters: &[Counter::Calls],
    limit: Limit::Other("steps through 300,000 steps"),
};
/// A run that is kept whole takes room for each step.
const STEPPING: Limits = Limits { steps: 600_000, work: 2_000_000, depth: 5000, ..Limits::RUN };

/// A run on a larger input may reach a limit and yet be right.
const SMALL: usize = 20;
const TABULATING: Limits = Limits { steps: 8_000_000, ..Limits::RUN };
/// A comment that gives an input to open on.
const EXAMPLE: &str = "# example:";

/// Each method, with how it solves equations if it is one that shows them as a table.
fn ways(design: &Design) -> &'static [(Option<Strategy>, Method)] {
    const ALL: [(Option<Strategy>, Method); 5] = [
        (None, LINES),
        (Some(Strategy::Memo), MEMO),
        (Some(Strategy::Naive), NAIVE),
        (Some(Strategy::Table), TABLE),
        (None, LINES),
    ];
    let has = |kind| design.functions().iter().any(|function| function.is_remembered() == kind);
    match (has(true), has(false)) {
        (false, _) => &ALL[..3],
        (true, false) => &ALL[1..4],
        (true, true) => &ALL[1..],
    }
}

impl DesignProblem {
    pub fn create(
        id: &str,
        title: &str,
        design: Design,
        challenge: Option<Arc<Challenge>>,
    ) -> Result<Arc<dyn Problem>, InputError> {
        let line = design.input_line();
        let length = |name: &String| Field {
            name: name.clone().into(),
            ..Field::optional("", "a length; it may be left out")
        };
        let fields =
            Vec::from_iter(fields(line).into_iter().chain(line.lengths().iter().map(length)));
        if let Some(taken) =
            fields.iter().find(|field| COMMON.iter().any(|common| common.name == field.name))
        {
            return Err(InputError::new(format!(
                "every problem has an option called {}, so give that input another name",
                taken.name
            )));
        }
        let typed = |values: &Vec<Value>| {
            joined(written(line, values).pairs().map(|(name, text)| format!("{name}={text}")), " ")
        };
        let edge_cases =
            Vec::from_iter(challenge.iter().flat_map(|challenge| &challenge.stated).map(typed));
        let own = design.source().lines().find_map(|line| line.strip_prefix(EXAMPLE));
        let otherwise = edge_cases
            .first()
            .map_or(if fields.is_empty() { "" } else { "random=5" }, String::as_str);
        let about = About {
            id: id.into(),
            title: title.into(),
            example: own.unwrap_or(otherwise).into(),
            fields,
            edge_cases,
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat, Topic::Traceback],
            unit: "items",
            most_random: 1000,
        };
        let methods = ways(&design).iter().map(|&(_, method)| method).collect();
        Ok(Arc::new(Self { about, methods, design: Arc::new(design), challenge }))
    }
}

impl Problem for DesignProblem {
    fn about(&self) -> &About {
        &self.about
    }

    fn methods(&self) -> &[Method] {
        &self.methods
    }

    fn race_options(&self) -> &'static str {
        ""
    }

    fn random(&self, given: &Inputs) -> Result<Option<Inputs>, InputError> {
        let (line, Some(mut draw)) = (self.design.input_line(), Draw::read(&self.about, given)?)
        else {
            return Ok(None);
        };
        let values = match &self.challenge {
            Some(challenge) => with_runner(None, |runner| {
                challenge.random(runner, draw.size.max(1), &mut draw.dice)
            })?,
            None => any_values(line, draw.size, &mut draw.dice),
        };
        Ok(Some(written(line, &values)))
    }

    fn read(&self, inputs: &Inputs) -> Result<Arc<dyn AnyInstance>, InputError> {
        let values = self.design.input_line().read(inputs)?;
        let admits = |challenge: &Arc<Challenge>| {
            with_runner(None, |runner| challenge.admits(runner, &values))
        };
        if self.challenge.as_ref().map(admits).transpose()? == Some(false) {
            return Err(InputError::new(
                "the statement of this challenge does not allow that input",
            ));
        }
        Ok(Arc::new(Given { design: self.design.clone(), values }))
    }
}

struct Given {
    design: Arc<Design>,
    values: Vec<Value>,
}

impl Given {
    fn blame(&self, failure: &Failure) -> InputError {
        let call = failure.chain.last().map(|call| {
            format!(" That is in {}.", self.design.call_text(call.function, &call.arguments))
        });
        InputError::new(format!("{failure}{}", call.unwrap_or_default()))
    }

    fn interpret(&self, strategy: language::Strategy) -> Result<(Counts, Value), InputError> {
        with_runner(None, |mut runner| {
            runner.strategy = strategy;
            let mut run = runner.start(&self.design, &self.values, Limits::RUN)?;
            let answer = run.answer().map_err(|failure| self.blame(&failure))?;
            let (mut counts, functions) = (Counts::default(), 0..self.design.functions().len());
            let subproblems = functions.map(|id| run.met(FunctionId(id))).sum();
            counts.add(Counter::Calls, (run.lookups + run.def_calls) as usize);
            counts.add(Counter::Subproblems, subproblems);
            counts.add(Counter::MemoHits, run.lookups as usize - subproblems);
            Ok((counts, answer))
        })
    }

    fn replay(&self) -> Result<Box<dyn Playback>, InputError> {
        let replay =
            with_runner(None, |runner| Replay::record(runner, &self.design, &self.values))?;
        match replay.failure.as_ref().map(|failure| failure.kind) {
            Some(language::FailureKind::Limit(_)) if self.size() > SMALL => Err(InputError::new(
                "it is too long to step through. Try a smaller input, or `subproblem run`.",
            )),
            _ => Ok(super::lines::playback(self.design.clone(), replay)),
        }
    }

    fn trace(&self, strategy: Strategy, purpose: Purpose) -> Result<Traced, InputError> {
        let limits = purpose.pick(TABULATING, STEPPING);
        let graph =
            with_runner(None, |runner| Graph::record(runner, &self.design, &self.values, limits))?;
        let is_over = |failure: &Failure| matches!(failure.kind, language::FailureKind::Limit(limit) if limit != language::Limit::Depth);
        if let Some((failure, _)) = graph.failure.as_ref().filter(|(failure, _)| {
            purpose == Purpose::Run || is_over(failure) || graph.nodes.len() == 1
        }) {
            return Err(self.blame(failure));
        }
        if graph.nodes.len() == 1 {
            return Err(InputError::new(
                "this design uses no equation here, so it has no table to show. Try method=lines.",
            ));
        }
        let is_an_index = |value: &Value| matches!(value, Value::Int(_) | Value::Bool(_));
        if strategy == Strategy::Table
            && !graph.nodes.iter().flat_map(|node| &node.arguments).all(is_an_index)
        {
            return Err(InputError::about(
                "method",
                "a table needs arguments that are whole numbers. Try method=memo.",
            ));
        }
        let traced = Traced::new(graph);
        admit(&traced, strategy, purpose).map_err(|cause| {
            InputError::about("method", format!("{cause}. Try a smaller input."))
        })?;
        Ok(traced)
    }
}

impl AnyInstance for Given {
    fn size(&self) -> usize {
        let length = self.values.iter().find_map(|value| Some(value.items()?.len()));
        length.or_else(|| usize::try_from(self.values.first()?.to_i64()?).ok()).unwrap_or(0)
    }

    fn caption(&self) -> String {
        let inputs = self.design.input_line().inputs().iter().zip(&self.values);
        joined(inputs.map(|(input, value)| format!("{} = {}", input.name, value.brief())), ", ")
    }

    fn display(&self, _field: &str) -> Option<String> {
        None
    }

    /// Nothing is known of a design's cost until it runs.
    fn admit(&self, method: usize, purpose: Purpose) -> Result<(), String> {
        let ways = ways(&self.design);
        match (ways[0].0, ways[method].0, purpose) {
            (None, Some(_), Purpose::Step) => Err("this design has no equations to show".into()),
            _ => Ok(()),
        }
    }

    fn run(self: Arc<Self>, method: usize) -> Result<(Counts, Box<dyn Solved>), Halt> {
        let (counts, answer) = match ways(&self.design)[method].0.unwrap_or(Strategy::Memo) {
            Strategy::Memo => self.interpret(language::Strategy::Memo)?,
            Strategy::Naive => self.interpret(language::Strategy::Naive)?,
            Strategy::Table => {
                let (traced, mut mode) =
                    (self.trace(Strategy::Table, Purpose::Run)?, Counting::default());
                let solution = within_budget(|| solve(&traced, Strategy::Table, &mut mode))?;
                (mode.0, solution.value.value.unwrap_or(Value::None))
            }
        };
        Ok((counts, Box::new(Answer(answer))))
    }

    fn record(&self, method: usize) -> Result<Box<dyn Playback>, Halt> {
        let Some(strategy) = ways(&self.design)[method].0 else { return Ok(self.replay()?) };
        let (traced, mut mode) = (self.trace(strategy, Purpose::Step)?, Recording::default());
        within_budget(|| solve(&traced, strategy, &mut mode))?;
        Ok(mode.0.expect("`solve` runs its algorithm through the mode"))
    }

    fn time(&self, method: usize) -> Result<Duration, Halt> {
        let (started, again) =
            (Instant::now(), Self { design: self.design.clone(), values: self.values.clone() });
        Arc::new(again).run(method).map(|_| started.elapsed())
    }

    fn cost_and_stride(&self, _method: usize) -> (Option<String>, usize) {
        (None, 2)
    }
}
