//! The verdict on a design. It comes from testing, and is no proof.

use super::analysis;
use super::cost::{Standing, in_brackets, over_in_words};
use super::examination::{DEFINITION, Finding, Tested, examine};
use super::locate::{self, FirstWrong};
use super::pattern::Pattern;
use super::repair::{self, Edit};
use super::series::Series;
use super::trial::Given;
use crate::answer::Question;
use crate::formula::{Rate, Real};
use crate::text::phrase::{counted, grouped, joined};
use crate::text::{InputError, Inputs};
use crate::workbench::challenge::{Challenge, Example, Lineage, Specification, shown, written};
use crate::workbench::language::{Design, Failure, FailureKind, Limit, Runner, Span, Value};

/// The steps that shrinking may take.
const SHRINKING: u64 = 15_000_000;
const CALLS_SHOWN: usize = 5;

pub(crate) enum Judgement {
    /// With what was established, and the questions that follow.
    Right(String, Vec<Question>, Option<Pattern>),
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

    pub fn explanation(&self) -> String {
        match self {
            Self::Right(account, ..) => account.clone(),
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
    match examine(&challenge.specification, design, runner, SHRINKING)? {
        Finding::Wrong(example, given) => wrong(challenge, design, runner, &example, given),
        Finding::Tested(tested) => on_cost(&challenge.specification, design, runner, *tested),
    }
}

fn on_cost(
    specification: &Specification,
    design: &Design,
    runner: Runner,
    tested: Tested,
) -> Result<Judgement, InputError> {
    let (Tested { passed, cost, unfinished }, aim) = (tested, &specification.aim);
    let right = format!("It gave the right answer on all {}", counted(passed, "input"));
    if !specification.is_timed() {
        return Ok(Judgement::Right(
            format!("{right}. That is testing, not proof."),
            Vec::new(),
            None,
        ));
    }
    let read = |series: &Series| Pattern::read(runner, design, &series.inputs());
    let (pattern, growth) = match (&cost.stopped, cost.standing(specification)?, unfinished) {
        (Some((series, why)), ..) => return Ok(Judgement::TooSlow(why.clone(), read(series)?)),
        (_, Standing::Over(series, trend), _) => {
            // A recurrence that is within the aim is not the reason.
            let pattern = read(series)?.filter(|it| it.exceeds(specification) != Some(false));
            return Ok(Judgement::TooSlow(over_in_words(series, trend, aim), pattern));
        }
        (_, _, Some((example, steps))) => {
            let why = format!(
                "On {} it takes at least {} steps, where the model design takes {}. That is far more than the aim, O({aim}), allows for an input of this size.",
                shown(design.input_line(), &example.values),
                grouped(steps),
                grouped(specification.by_model(runner, example.values.clone())?.steps),
            );
            return Ok(Judgement::TooSlow(why, None));
        }
        (_, Standing::Between(series), _) => match read(series)? {
            Some(pattern) if pattern.exceeds(specification) == Some(true) => {
                return Ok(Judgement::TooSlow(format!("The aim is O({aim})."), Some(pattern)));
            }
            pattern => {
                let more = times_a_log(specification, &series.grows);
                (
                    pattern,
                    format!(
                        "at a rate between {aim} and {more}, and measuring could not tell which"
                    ),
                )
            }
        },
        (_, Standing::Within, _) => {
            let judged = cost.series.iter().filter(|series| series.lineage != Lineage::Outside);
            let hardest =
                judged.min_by(|a, b| b.ends()[1].quotient().total_cmp(&a.ends()[1].quotient()));
            let pattern = hardest.map_or(Ok(None), read)?;
            (
                pattern.filter(|it| it.exceeds(specification) != Some(true)),
                format!("within O({aim})"),
            )
        }
    };
    let account = format!(
        "{right}, and on those its steps grew {growth}. That is testing and measuring, not proof."
    );
    let questions = match pattern.as_ref().and_then(analysis::about_the_recurrence) {
        Some(questions) => questions,
        None => analysis::questions(specification, design, runner, cost.series)?,
    };
    Ok(Judgement::Right(account, questions, pattern))
}

/// The aim, with one more factor of the logarithm of `grows`.
fn times_a_log(specification: &Specification, grows: &str) -> String {
    let aim = specification.bound().ok().flatten().filter(|aim| aim.letters_used() == [grows]);
    match aim.and_then(|aim| aim.rate().ok()) {
        Some(rate) => rate.times(&Rate::single(2, Real::whole(1))).write(grows),
        None => format!("{}·log {}", in_brackets(&specification.aim), in_brackets(grows)),
    }
}

fn wrong(
    challenge: &Challenge,
    design: &Design,
    runner: Runner,
    example: &Example,
    given: Given,
) -> Result<Judgement, InputError> {
    let (on, right) = (shown(design.input_line(), &example.values), &example.answer);
    let witness = challenge
        .specification
        .truth_within(runner, &example.values, DEFINITION)
        .ok()
        .and_then(|it| it.witness);
    let account = match &given {
        Ok(value) => {
            let witness = witness.map(|words| format!(": {words}")).unwrap_or_default();
            format!("On {on} it gives {value}, and the answer is {right}{witness}.")
        }
        Err(failure) => format!(
            "On {on} the answer is {right}, but your design {}",
            how_it_stopped(design, failure)
        ),
    };
    let edit = repair::find(challenge, design, runner, example)?;
    let first_wrong = locate::first_wrong(challenge, design, edit.as_ref(), runner, example)?;
    let inputs = written(design.input_line(), &example.values);
    Ok(Judgement::Wrong(Box::new(Counterexample {
        inputs,
        given,
        right: right.clone(),
        account,
        first_wrong,
        edit,
    })))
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
