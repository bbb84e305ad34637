//! The inputs, methods and limits of a design.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{Answer, DesignProblem, Traced};
use crate::algorithms::dp::Strategy;
use crate::catalog::{AnyInstance, COMMON, Halt, Problem, Recording, Solved};
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::{MEMO, NAIVE, TABLE, solve};
use crate::problems::shared::dp::limits::admit;
use crate::story::Playback;
use crate::trace::{Counts, within_budget};
use crate::workbench::challenge::{Challenge, any_values, fields, written};
use crate::workbench::language::with_runner;
use crate::workbench::language::{self, Design, Failure, FunctionId, Limits, Value};
use crate::workbench::playback::{Graph, Replay, Tabulating, is_an_index};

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
        let edge_cases = Vec::from_iter(
            challenge.iter().flat_map(|challenge| &challenge.specification.stated).map(typed),
        );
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
                challenge.specification.random(runner, draw.size.max(1), &mut draw.dice)
            })?,
            None => any_values(line, draw.size, 9, &mut draw.dice),
        };
        Ok(Some(written(line, &values)))
    }

    fn read(&self, inputs: &Inputs) -> Result<Arc<dyn AnyInstance>, InputError> {
        let values = self.design.input_line().read(inputs)?;
        let admits = |challenge: &Arc<Challenge>| {
            with_runner(None, |runner| challenge.specification.admits(runner, &values))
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

fn check_table(cells: usize, has_only_indices: bool) -> Result<(), InputError> {
    match (cells, has_only_indices) {
        (0, _) => Err(InputError::new(
            "this design uses no equation here, so it has no table to show. Try method=lines.",
        )),
        (_, false) => Err(InputError::about(
            "method",
            "a table needs arguments that are whole numbers. Try method=memo.",
        )),
        _ => Ok(()),
    }
}

impl Given {
    fn blame(&self, failure: &Failure) -> InputError {
        InputError::new(self.design.explain(failure))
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

    fn tabulate(&self) -> Result<(Counts, Value), InputError> {
        with_runner(None, |runner| {
            let mut table = Tabulating::new(&self.design);
            let mut run = runner.watch(&self.design, &self.values, Limits::RUN, &mut table)?;
            let answer = run.answer().map_err(|failure| self.blame(&failure))?;
            check_table(table.cells, table.has_only_indices)?;
            Ok((table.counts(), answer))
        })
    }

    fn trace(&self, strategy: Strategy) -> Result<Traced, InputError> {
        let graph = with_runner(None, |runner| {
            Graph::record(runner, &self.design, &self.values, STEPPING)
        })?;
        let is_over = |failure: &Failure| matches!(failure.kind, language::FailureKind::Limit(limit) if limit != language::Limit::Depth);
        if let Some((failure, _)) =
            graph.failure.as_ref().filter(|(failure, _)| is_over(failure) || graph.nodes.len() == 1)
        {
            return Err(self.blame(failure));
        }
        let mut arguments = graph.nodes.iter().flat_map(|node| &node.arguments);
        check_table(
            graph.nodes.len() - 1,
            strategy != Strategy::Table || arguments.all(is_an_index),
        )?;
        let traced = Traced::new(graph);
        admit(&traced, strategy, Purpose::Step).map_err(|cause| {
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
            Strategy::Table => self.tabulate()?,
        };
        Ok((counts, Box::new(Answer(answer))))
    }

    fn record(&self, method: usize) -> Result<Box<dyn Playback>, Halt> {
        let Some(strategy) = ways(&self.design)[method].0 else { return Ok(self.replay()?) };
        let (traced, mut mode) = (self.trace(strategy)?, Recording::default());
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Counting;

    #[test]
    fn a_table_is_counted_as_it_is_filled_on_screen() {
        let lines = "input n\nF(0) = 0\nF(1) = 1\nF(i) = max(F(i-1), 1 + F(i-2))\n";
        for end in [
            "answer = F(n)",
            "answer = F(n) + 1",
            "answer = sum(F(i) for i in 0..n)",
            "k = F(3)\nanswer = F(n)",
            "def twice(i): return F(i) + F(i)\nG(i) = twice(i)\nanswer = G(n)",
        ] {
            let design = Design::parse(&format!("{lines}{end}")).unwrap().into();
            let given = Given { design, values: vec![Value::Int(9)] };
            let (traced, mut mode) = (given.trace(Strategy::Table).unwrap(), Counting::default());
            let value = solve(&traced, Strategy::Table, &mut mode).value.value.unwrap();
            let (counts, answer) = given.tabulate().unwrap();
            let shown = |counts: Counts| [Counter::Reads, Counter::Cells].map(|it| counts[it]);
            assert_eq!((shown(counts), answer), (shown(mode.0), value), "{end}");
        }
    }

    #[test]
    fn the_spelling_of_a_sign_does_not_change_the_table() {
        let choices = |sign: &str| {
            let text = format!(
                "input n\nF(0) = 0\nF(i) = max(F(j) for j in 0..i-1) + (i {sign} 2)\nanswer = F(n)"
            );
            let given =
                Given { design: Design::parse(&text).unwrap().into(), values: vec![Value::Int(4)] };
            let traced = given.trace(Strategy::Table).unwrap();
            Vec::from_iter(traced.graph().nodes.iter().map(|node| node.alternatives.len()))
        };
        assert_eq!(choices("<="), choices("≤"));
        assert!(choices("<=").contains(&4));
    }
}
