//! Exercises: what a lesson asks for, and one drawing of it from a seed.

mod breaking;
mod choice;
mod computed;
mod designing;
mod miscounts;
mod recurrence;
mod stated;
mod tally;

pub(crate) use choice::MultipleChoice;
pub(crate) use computed::{Ask, Computed};
pub(crate) use recurrence::{Finding, Generated, Wanted};
pub(crate) use stated::Stated;

use crate::workbench::challenge::Challenge;
use std::sync::Arc;

use crate::answer::{Key, Verdict};
use crate::catalog::{Job, Run};
use crate::dice::Dice;
use crate::recurrence::Working;
use crate::story::Asking;
use crate::text::InputError;
use crate::text::phrase::capitalised;
use crate::workbench::challenge::bugs::Bug;

/// An exercise as a lesson states it.
pub(crate) struct Spec {
    pub id: String,
    /// `LESSON/ID`, by which progress knows it.
    pub address: String,
    pub title: Option<String>,
    pub hints: Vec<String>,
    /// The lesson's own comment, for once the answer is known.
    pub explain: Option<String>,
    pub kind: Kind,
}

pub(crate) enum Kind {
    Computed(Computed),
    Recurrence(Generated),
    Finding(Finding),
    Choice(MultipleChoice),
    Stated(Stated),
    Design(Arc<Challenge>),
    Break { bug: Arc<Bug>, prompt: Option<String> },
}

/// An exercise with its numbers drawn.
pub(crate) struct Exercise {
    pub prompt: String,
    /// The inputs, or the options, each with its name.
    pub given: Vec<(String, String)>,
    pub key: Box<dyn Key>,
    pub hints: Vec<String>,
    /// Whether the first hint leaves only arithmetic to do.
    pub hint_tells: bool,
    /// How the answer comes about.
    pub working: String,
    pub source: Option<Origin>,
    /// The moment of that run to draw beside the question.
    pub scene: Option<Scene>,
    /// Whether another seed gives other numbers.
    pub varies: bool,
    /// How many inputs were tried in drawing it.
    pub tries: usize,
}

/// What an exercise was made from, which is what "show me" opens.
pub(crate) enum Origin {
    /// It opens at the `step` that is asked about.
    Run {
        job: Job,
        step: usize,
    },
    Recurrence(String, Working),
}

pub(crate) struct Scene {
    pub run: Run,
    pub step: usize,
    pub asking: Asking,
}

impl Exercise {
    /// One that is the same on every seed, and has no hint or working of its own.
    fn fixed(prompt: String, given: Vec<(String, String)>, key: Box<dyn Key>) -> Self {
        let (hints, working, source, scene) = Default::default();
        Self {
            prompt,
            given,
            key,
            hints,
            hint_tells: false,
            working,
            source,
            scene,
            varies: false,
            tries: 1,
        }
    }

    /// Whether the two would look alike to a learner.
    pub fn is_same_as(&self, other: &Self) -> bool {
        (&self.prompt, &self.given, self.key.answer())
            == (&other.prompt, &other.given, other.key.answer())
    }

    /// The hint that goes with the feedback on this verdict, if one does.
    pub fn hint_for(&self, verdict: &Verdict) -> Option<&str> {
        self.hints
            .first()
            .map(String::as_str)
            .filter(|hint| verdict.miss().is_some_and(|miss| miss.calls_for(hint)))
    }

    /// Whether this verdict, with its feedback, lets the answer be found without knowing it.
    pub fn is_given_away_by(&self, verdict: &Verdict) -> bool {
        verdict.miss().is_some() && self.key.has_few_options()
            || self.hint_tells && self.hint_for(verdict).is_some()
    }

    /// The working, after what this right answer leads to.
    pub fn working_for(&self, typed: &str) -> String {
        let outcome = self.key.outcome_of(typed).map(|outcome| outcome + "\n");
        outcome.unwrap_or_default() + &self.working
    }
}

impl Spec {
    pub(crate) fn lesson_id(&self) -> &str {
        self.address.split('/').next().unwrap_or_default()
    }

    pub fn draw(&self, seed: u64) -> Result<Exercise, InputError> {
        let dice = &mut Dice::named(seed, &self.address);
        let mut exercise = match &self.kind {
            Kind::Computed(computed) => computed.draw(dice)?,
            Kind::Recurrence(generated) => generated.draw(dice)?,
            Kind::Finding(finding) => finding.draw(dice)?,
            Kind::Choice(choice) => choice.draw(dice),
            Kind::Stated(stated) => stated.draw()?,
            Kind::Design(challenge) => designing::draw(challenge)?,
            Kind::Break { bug, prompt } => breaking::draw(bug, prompt.as_deref()),
        };
        if !self.hints.is_empty() {
            exercise.hints.clone_from(&self.hints);
            exercise.hint_tells = false;
        }
        if let Some(explain) = &self.explain {
            exercise.working = format!("{} {explain}", exercise.working).trim().into();
        }
        Ok(exercise)
    }

    pub fn challenge(&self) -> Option<&Arc<Challenge>> {
        if let Kind::Design(challenge) = &self.kind { Some(challenge) } else { None }
    }

    /// What judges a mending, if this is a bug that can be mended once it is broken.
    pub fn mending(&self) -> Option<&Arc<Challenge>> {
        if let Kind::Break { bug, .. } = &self.kind { bug.challenge() } else { None }
    }

    /// The checks that are too slow to make each time that a lesson is opened.
    pub fn verify(&self) -> Result<(), InputError> {
        match &self.kind {
            Kind::Design(challenge) => challenge.verify(),
            Kind::Finding(finding) => finding.verify(),
            Kind::Break { bug, .. } => bug.verify(),
            _ => Ok(()),
        }
    }

    /// What to call it in a list.
    pub fn name(&self) -> String {
        let from_id = || capitalised(&self.id.replace(['-', '_'], " "));
        self.title.clone().unwrap_or_else(from_id)
    }
}

/// Code, as what is given. The indent goes with the line's number, so that a line that wraps stays
/// under its own start.
fn numbered(code: &str) -> Vec<(String, String)> {
    let width = code.lines().count().to_string().len();
    let line = |(line, number): (&str, usize)| {
        let text = line.trim_start();
        (format!("{number:>width$} {}", &line[..line.len() - text.len()]), text.into())
    };
    code.lines().zip(1..).map(line).collect()
}

/// The numbers that `6..12` stands for.
fn range(text: &str) -> Option<std::ops::RangeInclusive<i64>> {
    let (least, most) = text.split_once("..")?;
    Some(least.trim().parse().ok()?..=most.trim().parse().ok()?).filter(|range| !range.is_empty())
}
