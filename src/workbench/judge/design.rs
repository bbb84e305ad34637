//! The verdict on a design. It comes from testing, and is no proof.

use super::analysis;
use super::cost::{self, Finding, Growth};
use super::locate::{self, FirstWrong};
use super::pattern::Pattern;
use super::repair::{self, Edit};
use super::testing::{Found, test};
use super::trial::{Given, Trial, ran_out};
use crate::answer::Question;
use crate::text::phrase::{counted, grouped, joined};
use crate::text::{InputError, Inputs};
use crate::workbench::challenge::Challenge;
use crate::workbench::challenge::Family;
use crate::workbench::challenge::{shown, written};
use crate::workbench::language::{Design, Failure, FailureKind, Limit, Span, Value};
use crate::workbench::language::{Runner, allowing, with_runner};

/// An input is tiny if brute force takes fewer steps than this on it.
const TINY: u64 = 3000;
const CALLS_SHOWN: usize = 5;

pub(crate) enum Judgement {
    /// With the number of inputs tried, and the questions that follow.
    Right(usize, Vec<Question>, Option<Pattern>),
    Wrong(Box<Counterexample>),
    TooSlow(String, Option<Pattern>),
}

pub(crate) struct Counterexample {
    /// Under the design's own names.
    pub inputs: Inputs,
    pub given: Result<Value, Failure>,
    pub right: Value,
    /// What happens on that input, and what should.
    account: String,
    first_wrong: Option<FirstWrong>,
    pub edit: Option<Edit>,
}

impl Counterexample {
    /// The step to open at, if that is known.
    pub fn step(&self) -> Option<usize> {
        self.first_wrong.as_ref()?.step
    }

    /// What to look for when stepping through it.
    pub fn pointer(&self) -> String {
        let first_wrong = self.first_wrong.as_ref().map_or("", |first| &first.words);
        format!("On this input the answer should be {}. {first_wrong}", self.right.brief())
    }
}

impl Judgement {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Right(..) => "right",
            Self::Wrong(_) => "wrong",
            Self::TooSlow(..) => "too-slow",
        }
    }

    pub fn pattern(&self) -> Option<&Pattern> {
        match self {
            Self::Right(_, _, pattern) | Self::TooSlow(_, pattern) => pattern.as_ref(),
            Self::Wrong(_) => None,
        }
    }

    /// The place of the fault, as nearly as it is known.
    pub fn span(&self) -> Option<Span> {
        let Self::Wrong(found) = self else { return None };
        // Of a recursion without end, the calls that are shown are its first.
        let failure =
            found.given.as_ref().err().map(|failure| match failure.chain.get(CALLS_SHOWN - 1) {
                Some(call) if failure.kind == FailureKind::Limit(Limit::Depth) => call.site,
                _ => failure.span,
            });
        found
            .edit
            .as_ref()
            .map(|edit| edit.place)
            .or(failure)
            .or(found.first_wrong.as_ref().map(|first| first.span))
    }

    pub fn explanation(&self, challenge: &Challenge) -> String {
        match self {
            Self::Right(tried, ..) if !challenge.specification.is_timed() => format!(
                "It gave the right answer on all {}. That is testing, not proof.",
                counted(*tried, "input")
            ),
            Self::Right(tried, ..) => format!(
                "It gave the right answer on all {}, and its steps grow within O({}). That is testing and measuring, not proof.",
                counted(*tried, "input"),
                challenge.specification.aim
            ),
            Self::TooSlow(why, pattern) => {
                let cause = pattern
                    .as_ref()
                    .map(|pattern| format!("{} ", pattern.account))
                    .unwrap_or_default();
                format!("It gave no wrong answer, but it is too slow. {cause}{why}")
            }
            Self::Wrong(found) => {
                let edit = found.edit.as_ref().map(|edit| {
                    format!(
                        "One small change to {}, on line {}, would make every tested answer right.",
                        edit.part, edit.line
                    )
                });
                let first_wrong = found.first_wrong.as_ref().map(|first| first.words.clone());
                joined([Some(found.account.clone()), first_wrong, edit].into_iter().flatten(), " ")
            }
        }
    }
}

pub(crate) fn judge(
    challenge: &Challenge,
    design: &Design,
    runner: Runner,
) -> Result<Judgement, InputError> {
    let (judge, examples) =
        (Judge { challenge, design, runner }, challenge.specification.examples(runner)?);
    // A design that runs out of steps may never end, or may only be slow.
    let mut unfinished = None;
    let (mut trial, mut waiting) =
        (Trial::new(&challenge.specification, design, runner), examples.iter());
    if let (_, Some(Found { case, fault, .. })) =
        test(&mut trial, &mut |_| Ok(waiting.next().cloned()))?
    {
        let is_tiny = |truth: crate::workbench::challenge::Truth| {
            truth.steps < TINY && is_short(&case.values)
        };
        if !ran_out(&fault)
            || challenge.specification.truth(runner, &case.values).is_ok_and(is_tiny)
        {
            return judge.wrong(case.values, fault);
        }
        unfinished = Some((case.values, fault));
    }
    let (mut growths, mut tried, mut slow) = (Vec::<Growth>::new(), examples.len(), None);
    for family in challenge.specification.families(runner)? {
        match cost::measure(runner, design, family, &challenge.specification)? {
            Finding::Within(growth) => growths.push(growth),
            Finding::Over(why, member) => {
                let pattern = judge.pattern(family, member)?;
                // Another family may show a clearer reason.
                let is_unclear = pattern.as_ref().is_some_and(|pattern| pattern.reading.is_none());
                slow = slow.filter(|_| is_unclear).or(Some(Judgement::TooSlow(why, pattern)));
                if !is_unclear {
                    break;
                }
            }
            Finding::Wrong(example) => {
                let mut only = Some(example.clone());
                if let (_, Some(found)) = test(&mut trial, &mut |_| Ok(only.take()))? {
                    return judge.wrong(found.case.values, found.fault);
                }
            }
        }
        tried += growths.last().map_or(0, |growth| growth.tried);
    }
    match (slow, unfinished) {
        (Some(slow), _) => Ok(slow),
        (None, Some((values, given))) => judge.wrong(values, given),
        (None, None) => {
            let hardest = challenge
                .specification
                .families(runner)?
                .iter()
                .zip(&growths)
                .max_by(|a, b| a.1.excess.total_cmp(&b.1.excess));
            let pattern = hardest
                .map_or(Ok(None), |(family, growth)| judge.pattern(family, growth.affordable))?;
            let questions = match pattern.as_ref().and_then(analysis::about_the_recurrence) {
                _ if !challenge.specification.is_timed() => Vec::new(),
                Some(questions) => questions,
                None => analysis::questions(runner, design, examples, growths)?,
            };
            Ok(Judgement::Right(tried, questions, pattern))
        }
    }
}

/// Whether even a method that tries every order would finish at once.
fn is_short(values: &[Value]) -> bool {
    let is_short = |value: &Value| match value.items() {
        Some(items) => items.len() <= 6,
        None => value.to_i64().is_some_and(|whole| whole.abs() <= 9),
    };
    values.iter().all(is_short)
}

struct Judge<'a> {
    challenge: &'a Challenge,
    design: &'a Design,
    runner: Runner<'a>,
}

impl Judge<'_> {
    fn pattern(&self, family: &Family, member: usize) -> Result<Option<Pattern>, InputError> {
        let values = &family.members[member].0.values;
        Ok(Pattern::read(self.runner, self.design, values, allowing(4_000_000))?
            .map(|(pattern, _)| pattern))
    }

    fn wrong(&self, values: Vec<Value>, given: Given) -> Result<Judgement, InputError> {
        let Self { challenge, design, runner } = *self;
        let mut example = challenge.specification.by_model(runner, values)?;
        let mut witness = String::new();
        if let Ok(truth) = challenge.specification.truth(runner, &example.values) {
            example.answer = truth.answer;
            witness.extend(truth.witness.map(|words| format!(": {words}")));
        }
        let (on, right) = (shown(design.input_line(), &example.values), &example.answer);
        let account = match &given {
            Ok(value) if value == right => {
                return Err(InputError::about(
                    "model",
                    format!("on {on}, it differs from the definition"),
                ));
            }
            Ok(value) => format!("On {on} it gives {value}, and the answer is {right}{witness}."),
            Err(failure) => {
                format!(
                    "On {on} the answer is {right}, but your design {}",
                    how_it_stopped(design, failure)
                )
            }
        };
        let edit = repair::find(challenge, design, runner, &example)?;
        let first_wrong = locate::first_wrong(challenge, design, edit.as_ref(), runner, &example)?;
        let inputs = written(design.input_line(), &example.values);
        Ok(Judgement::Wrong(Box::new(Counterexample {
            inputs,
            given,
            right: example.answer,
            account,
            first_wrong,
            edit,
        })))
    }
}

/// What follows "it" in a sentence on how a run stopped, with the chain of calls that led there.
pub(crate) fn how_it_stopped(design: &Design, failure: &Failure) -> String {
    let calls = failure.chain.iter().map(|call| design.call_text(call.function, &call.arguments));
    let line = failure.place.line;
    match (failure.kind, failure.chain.len()) {
        (FailureKind::Limit(Limit::Depth), _) => format!(
            "reaches no base case in {} calls: {} → …. Check that every chain of calls ends at a base case.",
            grouped(failure.chain.len()),
            joined(calls.take(CALLS_SHOWN), " → ")
        ),
        (FailureKind::Limit(_), _) => {
            format!("does not finish. It was stopped on line {line}. {}", failure.message)
        }
        (_, count) => {
            let gap = (count > CALLS_SHOWN + 1).then(|| "…".to_string());
            let shown = calls
                .clone()
                .take(1)
                .chain(gap)
                .chain(calls.skip(count.saturating_sub(CALLS_SHOWN).max(1)));
            let chain = if count > 0 {
                format!(" The calls: {}.", joined(shown, " → "))
            } else {
                String::new()
            };
            format!("stops on line {line}. {}{chain}", failure.message)
        }
    }
}

impl Challenge {
    /// Finds what is wrong with the challenge itself, by running all of it.
    pub fn verify(&self) -> Result<(), InputError> {
        with_runner(None, |runner| {
            for values in &self.specification.stated {
                if !self.specification.admits(runner, values)? {
                    return Err(InputError::about(
                        "tests",
                        format!(
                            "{} is empty or not valid",
                            shown(&self.specification.inputs, values)
                        ),
                    ));
                }
            }
            let model = self
                .read(self.specification.model.source())
                .map_err(|error| InputError::about("model", error))?;
            for example in self.specification.examples(runner)? {
                let given = self.specification.by_model(runner, example.values.clone())?.answer;
                if given != example.answer {
                    let on = shown(&self.specification.inputs, &example.values);
                    return Err(InputError::about(
                        "model",
                        format!("on {on} it gives {given}, and the definition {}", example.answer),
                    ));
                }
            }
            self.specification
                .families(runner)?
                .iter()
                .try_for_each(|family| cost::verify(family, &self.specification.aim))?;
            locate::verify(self, runner)?;
            let has_witness = |values| {
                self.specification.truth(runner, values).is_ok_and(|truth| truth.witness.is_some())
            };
            if self.specification.witness.is_some()
                && !self.specification.stated.iter().any(|values| has_witness(values))
            {
                return Err(InputError::about(
                    "witness",
                    "the definition never sets what it names",
                ));
            }
            match judge(self, &model, runner)? {
                Judgement::Right(..) => Ok(()),
                other => Err(InputError::about("model", other.explanation(self))),
            }
        })
    }
}
