//! Exercises whose answers come from running a problem.
//!
//! Several inputs are drawn from the seed. The first is kept that raises the question, is not
//! trivial, and makes every slip show; failing that, the nearest to it.

use crate::answer::Topic;
use crate::order::Arrange;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Exercise, Origin, Scene, range, tally};
use crate::answer::Question;
use crate::catalog::{Job, Outcome, Problem, Run};
use crate::dice::Dice;
use crate::text::phrase::unknown;
use crate::text::{InputError, Inputs, Number};
use crate::trace::Counter;

/// How many inputs to compare, and how many to try for one that raises the question at all.
const CANDIDATES: usize = 24;
const MOST_DRAWS: usize = 300;
/// An exercise is for a person to read, and is drawn many times over.
const LARGEST: usize = 2000;

pub(crate) struct Computed {
    pub problem: Arc<dyn Problem>,
    /// A value such as `6..12` is drawn from that range, ends included.
    pub inputs: Inputs,
    pub ask: Ask,
    /// Whether to draw the run, as it stands before the answer is known.
    pub picture: bool,
    /// Whether to list the inputs under the prompt.
    pub given: bool,
    /// `{name}` stands for an input, `{size}` for its size, and `{question}` for the run's own wording.
    pub prompt: Option<String>,
}

pub(crate) enum Ask {
    Result,
    Count(Counter),
    Topic { topic: Topic, which: Which, depth: Option<usize> },
}

/// Which to take, of the times that a run raises a question.
#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Which {
    #[default]
    First,
    Last,
    /// One of those that show the most slips.
    Any,
    /// One whose answer is as likely to be any of theirs as any other, trivial ones included.
    Varied,
}

impl Ask {
    pub fn named(name: &str, problem: &dyn Problem) -> Result<Self, String> {
        let mut counters: Vec<_> =
            problem.methods().iter().flat_map(|method| method.counters).collect();
        counters.arrange_by_key(|counter| counter.name());
        counters.dedup();
        let topics = problem.about().topics;
        if name == Topic::Result.name() {
            Ok(Self::Result)
        } else if let Some(counter) = counters.iter().find(|counter| counter.name() == name) {
            Ok(Self::Count(**counter))
        } else if let Some(&topic) = topics.iter().find(|topic| topic.name() == name) {
            Ok(Self::Topic { topic, which: Which::First, depth: None })
        } else {
            let counters = counters.iter().map(|counter| counter.name());
            let known: Vec<_> = [Topic::Result.name()]
                .into_iter()
                .chain(counters)
                .chain(topics.iter().map(|topic| topic.name()))
                .collect();
            Err(unknown(&format!("question of {} called", problem.about().id), name, &known))
        }
    }
}

struct Candidate {
    job: Job,
    question: Question,
    working: String,
    /// The step that raises the question, or else the first.
    step: usize,
    scene: Option<Scene>,
    is_dull: bool,
    hidden_slips: usize,
}

impl Candidate {
    fn flaws(&self) -> (bool, usize) {
        (self.is_dull, self.hidden_slips)
    }
}

impl Computed {
    fn varies(&self) -> bool {
        let is_random = self.inputs.has("random") && !self.inputs.has("seed");
        let is_any = matches!(self.ask, Ask::Topic { which: Which::Any | Which::Varied, .. });
        is_random || is_any || self.inputs.pairs().any(|(_, text)| range(text).is_some())
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> Result<Exercise, InputError> {
        let mut best: Option<Candidate> = None;
        let draws = if self.varies() { MOST_DRAWS } else { 1 };
        let mut tries = 0;
        for draw in 0..draws {
            tries += 1;
            let candidate = self.candidate(dice)?;
            best = best.into_iter().chain(candidate).min_by_key(Candidate::flaws);
            match best.as_ref().map(Candidate::flaws) {
                Some((false, 0)) => break,
                Some((false, _)) if draw >= CANDIDATES => break,
                _ => {}
            }
        }
        let never = || {
            InputError::about(
                "ask",
                "the run never raises this question; check the method and the size",
            )
        };
        self.present(best.ok_or_else(never)?, tries)
    }

    fn candidate(&self, dice: &mut Dice) -> Result<Option<Candidate>, InputError> {
        let mut inputs = self.inputs.clone();
        for (name, text) in self.inputs.pairs() {
            if let Some(range) = range(text) {
                inputs.set(name, dice.within(range));
            }
        }
        if inputs.has("random") && !inputs.has("seed") {
            inputs.set("seed", dice.below(1_000_000_000));
        }
        let job = Job::new(&self.problem, inputs)?;
        if job.size() > LARGEST {
            return Err(InputError::new(format!(
                "an exercise's input has a size of {LARGEST} at most"
            )));
        }
        let outcome = job.run()?;
        let Outcome { method, solved, .. } = &outcome;
        let job = job.with_method(method.id);
        let mut raised_at = 0;
        let (question, working, scene) = match self.ask {
            Ask::Result => (solved.question(), String::new(), None),
            Ask::Count(counter) if !method.counters.contains(&counter) => {
                return Err(InputError::about(
                    "ask",
                    format!("{} does not count {}", method.id, counter.label()),
                ));
            }
            Ask::Count(counter) => (tally::question(&outcome, counter), String::new(), None),
            Ask::Topic { topic, which, depth } => {
                let run = job.record()?;
                let outline = run.playback.outline();
                let steps = (0..outline.steps()).filter(|&step| {
                    depth.is_none_or(|d| d == outline.depth(outline.call_at(step)))
                });
                let raised = steps.flat_map(|step| {
                    run.playback.questions(step).into_iter().map(move |q| (step, q))
                });
                let Some((step, question)) =
                    pick(raised.filter(|(_, q)| q.topic == topic), which, dice)
                else {
                    return Ok(None);
                };
                let working = run.playback.narrate(step).sentence;
                raised_at = step;
                (
                    question,
                    working,
                    self.picture.then_some(Scene { run, step, asking: Some(topic) }),
                )
            }
        };
        Ok(Some(Candidate {
            hidden_slips: match self.ask {
                // Choosing by slips would bring back the usual answers.
                Ask::Topic { which: Which::Varied, .. } => 0,
                _ => question.key.steering().hidden,
            },
            is_dull: solved.is_dull() || question.is_dull,
            job,
            question,
            working,
            step: raised_at,
            scene,
        }))
    }

    fn present(&self, chosen: Candidate, tries: usize) -> Result<Exercise, InputError> {
        let Candidate { job, mut question, mut working, step, mut scene, .. } = chosen;
        if let Ask::Count(counter) = self.ask {
            question = tally::with_working(&job, counter)?;
        }
        let numbers = job
            .inputs
            .pairs()
            .filter(|(name, text)| *name != "seed" && text.parse::<Number>().is_ok());
        let numbers = numbers.map(|(name, text)| (name.to_string(), text.to_string()));
        let question = question.knowing(numbers.chain([("n".into(), job.size().to_string())]));
        if let (Ask::Result, Ok(Run { playback, .. })) = (&self.ask, job.record()) {
            working = playback.narrate(playback.outline().steps() - 1).sentence;
        }
        if self.picture && scene.is_none() {
            scene = Some(Scene { run: job.record()?, step: 0, asking: Some(Topic::Result) });
        }
        let mut prompt = self
            .prompt
            .as_deref()
            .unwrap_or("{question}")
            .replace("{question}", &question.prompt)
            .replace("{size}", &job.size().to_string());
        let mut given = Vec::new();
        for field in &self.problem.about().fields {
            let placeholder = format!("{{{}}}", field.name);
            match (job.display(&field.name), prompt.contains(&placeholder)) {
                (Some(text), true) => prompt = prompt.replace(&placeholder, &text),
                (Some(text), false) if self.given => {
                    given.push((format!("{} =", field.name), text))
                }
                (None, true) => {
                    return Err(InputError::about(
                        "prompt",
                        format!("{placeholder} names an input that is not given"),
                    ));
                }
                (_, false) => {}
            }
        }
        let (key, hints, working) =
            (question.key, vec![question.hint], question.working.unwrap_or(working));
        Ok(Exercise {
            prompt,
            given,
            key,
            hints,
            hint_tells: question.hint_tells,
            working,
            source: Some(Origin::Run { job, step }),
            scene,
            varies: self.varies(),
            tries,
        })
    }
}

fn pick(
    mut raised: impl Iterator<Item = (usize, Question)>,
    which: Which,
    dice: &mut Dice,
) -> Option<(usize, Question)> {
    match which {
        Which::First => raised.next(),
        Which::Last => raised.last(),
        Which::Varied => {
            let mut by_answer: BTreeMap<_, Vec<_>> = BTreeMap::new();
            for (step, question) in raised.take(5000) {
                by_answer
                    .entry(question.key.answer())
                    .or_default()
                    .push((step, question.dull_if(false)));
            }
            let chosen = dice.below(by_answer.len());
            by_answer
                .into_values()
                .nth(chosen)
                .map(|mut alike| alike.swap_remove(dice.below(alike.len())))
        }
        Which::Any => {
            let mut all: Vec<_> = raised.take(5000).collect();
            dice.shuffle(&mut all);
            all.into_iter()
                .max_by_key(|(_, question)| (!question.is_dull, question.key.steering().shown))
        }
    }
}
