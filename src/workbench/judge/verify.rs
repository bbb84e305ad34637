//! Finding what is wrong with a challenge itself, by running all of it.

use super::cost::factor;
use super::fit::Trend;
use super::series::{Against, Count, Ending, Series};
use super::{Judgement, judge, locate};
use crate::answer::{AnswerKind, Question, Verdict};
use crate::formula::Bound;
use crate::text::InputError;
use crate::workbench::challenge::{Challenge, Lineage, Sizes, Specification, shown};
use crate::workbench::language::{Runner, with_runner};

/// How many inputs of the corpus the definition is tried on, and for how many steps each.
const SAMPLES: usize = 150;
const SAMPLE_STEPS: u64 = 30_000;

impl Specification {
    fn verify_answers(&self, runner: Runner) -> Result<(), InputError> {
        for values in &self.stated {
            if !self.admits(runner, values)? {
                return Err(InputError::about(
                    "tests",
                    format!("{} is empty or not valid", shown(&self.inputs, values)),
                ));
            }
        }
        let mut pairs = Vec::new();
        for example in self.examples(runner)? {
            pairs.push((
                &example.values,
                self.by_model(runner, example.values.clone())?.answer,
                example.answer.clone(),
            ));
        }
        let corpus = if self.is_valid_complete { self.corpus(runner)? } else { &[] };
        // A core has no limit on its steps, so it is given only what the model finds easy.
        for example in corpus
            .iter()
            .step_by(1 + corpus.len() / SAMPLES)
            .filter(|it| it.steps < SAMPLE_STEPS / 10)
        {
            let truth = self.truth_within(runner, &example.values, SAMPLE_STEPS);
            pairs
                .extend(truth.map(|truth| (&example.values, example.answer.clone(), truth.answer)));
        }
        if let Some((values, given, right)) =
            pairs.into_iter().find(|(_, given, right)| given != right)
        {
            let on = shown(&self.inputs, values);
            return Err(InputError::about(
                "model",
                format!("on {on} it gives {given}, and the definition {right}"),
            ));
        }
        let has_witness =
            |values: &Vec<_>| self.truth(runner, values).is_ok_and(|truth| truth.witness.is_some());
        match self.witness.is_none() || self.stated.iter().any(has_witness) {
            true => Ok(()),
            false => Err(InputError::about("witness", "the definition never sets what it names")),
        }
    }

    /// A design that grows as the model does always passes, so the model's own growth is checked apart.
    fn verify_cost(&self, runner: Runner) -> Result<(), InputError> {
        let (Some(bound), aim) = (self.bound()?, &self.aim) else { return Ok(()) };
        for family in
            self.families(runner)?.iter().filter(|it| matches!(it.lineage, Lineage::Stated(_)))
        {
            let (series, Ending::Finished) = Series::run(self, &self.model, runner, family)? else {
                continue;
            };
            let ([few, many], grows) = (series.ends(), &family.grows);
            let (rise, allowed) =
                (many.steps as f64 / few.steps.max(1) as f64, many.example.aim / few.example.aim);
            if many.example.aim < 1.05 * series.samples[series.samples.len() / 2 - 1].example.aim {
                return Err(InputError::about(
                    "hard",
                    format!("the aim, {aim}, does not grow in the family for {grows}"),
                ));
            }
            let cause = match series.trend(Against::Aim(bound), Count::Steps) {
                Trend::PowerAbove => format!(
                    "when {grows} is made 4 times as large, it takes {} times the steps, and {aim} allows {}",
                    factor(rise),
                    factor(allowed)
                ),
                Trend::LogAbove if self.is_valid_complete && bound.letters_used().len() == 1 => {
                    format!("as {grows} grows, its steps are over {aim} by a log factor")
                }
                _ => continue,
            };
            return Err(InputError::about("model", cause));
        }
        Ok(())
    }
}

/// A true bound must pass the question, and must fail it with any letter left out.
fn verify_question(
    question: &Question,
    key: &str,
    text: &str,
    bound: &Bound,
) -> Result<(), InputError> {
    let fault =
        |cause: String| Err(InputError::about(key, format!("to \"{}\", {cause}", question.prompt)));
    match question.key.judge(text) {
        Ok(Verdict::Right) => {}
        Ok(Verdict::Wrong(miss)) => {
            return fault(format!(
                "{text} is marked wrong for the model. {} State the model's own bound as {key}, or give the family a largest size",
                miss.feedback()
            ));
        }
        Err(cause) => return fault(format!("{text} can't be read: {cause}")),
    }
    let passes_without = |letter: &&str| {
        question.key.judge(&bound.without(letter).to_string()) == Ok(Verdict::Right)
    };
    match bound.letters_used().into_iter().find(passes_without) {
        Some(letter) => fault(format!(
            "{text} passes with {letter} left out. It needs a hard family in which {letter} makes the model work harder"
        )),
        None => Ok(()),
    }
}

impl Challenge {
    pub fn verify(&self) -> Result<(), InputError> {
        with_runner(None, |runner| {
            let specification = &self.specification;
            let model = self
                .read(specification.model.source())
                .map_err(|error| InputError::about("model", error))?;
            specification.verify_answers(runner)?;
            specification.verify_cost(runner)?;
            locate::verify(self, runner)?;
            match judge(self, &model, runner)? {
                Judgement::Right(_, questions, _) => self.verify_questions(&questions),
                other => Err(InputError::about("model", other.explanation())),
            }
        })
    }

    /// The last question that asks for a bound is about time, and one before it about subproblems.
    fn verify_questions(&self, questions: &[Question]) -> Result<(), InputError> {
        let specification = &self.specification;
        let sizes = Sizes::of(&specification.inputs, &specification.stated[0]);
        let time = self
            .time
            .as_ref()
            .or(Some(&specification.aim).filter(|_| specification.is_valid_complete));
        let mut counts = questions
            .iter()
            .rev()
            .filter(|it| matches!(it.key.kind(), AnswerKind::Count | AnswerKind::Growth));
        for (key, text) in [("time", time), ("subproblems", self.subproblems.as_ref())] {
            let (question, Some(text)) = (counts.next(), text.filter(|text| !text.is_empty()))
            else {
                continue;
            };
            let bound = sizes.read(text).map_err(|cause| InputError::about(key, cause))?;
            match question {
                // A recurrence has n for the size, whatever the inputs are called.
                Some(question) if question.key.kind() == AnswerKind::Growth => {
                    let rate = bound.rate().map_err(|cause| InputError::about(key, cause))?;
                    verify_question(question, key, &rate.write('n'), &rate.into())?
                }
                Some(question) => verify_question(question, key, text, &bound)?,
                None => {
                    return Err(InputError::about(
                        key,
                        "the model has nothing of that kind to count",
                    ));
                }
            }
        }
        Ok(())
    }
}
