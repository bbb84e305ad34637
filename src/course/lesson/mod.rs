//! Lessons: Markdown files with runs, figures and exercises set in the text.

mod blocks;
mod built_in;
mod course;
#[cfg(test)]
mod design_tests;
mod front_matter;
mod lint;
mod markdown;
#[cfg(test)]
mod marking_tests;
mod passed;
mod settings;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod verdict_tests;

use crate::workbench::challenge::Challenge;
use crate::workbench::language::Design;
use crate::workbench::playback::DesignProblem;
use std::cell::LazyCell;
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) use course::{Course, Source};
pub(crate) use lint::{lint, readings};
pub(crate) use passed::Passed;
use serde::Deserialize;

use crate::catalog::{Job, Problem, Run};
use crate::course::exercise::Spec;
use crate::recurrence::Working;
use crate::text::{InputError, Inputs};

pub(crate) struct Lesson {
    pub id: String,
    pub title: String,
    pub unit: String,
    pub summary: String,
    /// The file's name, as it is given in messages.
    pub file: String,
    /// `LESSON/ID` for each exercise, which is known without reading the blocks.
    pub addresses: Vec<String>,
    /// What `lint` names, though the lesson opens in spite of it. A built-in lesson's are found by `lint` alone.
    remarks: Vec<LineError>,
    pub blocks: LazyCell<Vec<Block>, Box<dyn FnOnce() -> Vec<Block>>>,
}

pub(crate) struct Block {
    pub line: usize,
    pub content: Content,
}

pub(crate) enum Content {
    Heading(Prose),
    Paragraph(Prose),
    /// An item of a list. Later paragraphs of the same item have an empty marker.
    Item {
        depth: usize,
        marker: String,
        text: Prose,
    },
    Quote(Prose),
    Code(String),
    /// The first row holds the headings.
    Table(Vec<Vec<Prose>>),
    Rule,
    Step(Demo),
    Figure(Still),
    /// A recurrence to open in the solver.
    Solve {
        recurrence: String,
        guess: Option<String>,
        working: Working,
    },
    Race(Demo),
    Exercise(Spec),
}

impl Content {
    /// Whether it can be opened.
    pub fn is_card(&self) -> bool {
        matches!(self, Self::Step(_) | Self::Solve { .. } | Self::Race(_) | Self::Exercise(_))
    }
}

pub(crate) type Prose = Vec<(Emphasis, String)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Emphasis {
    None,
    Strong,
    Italic,
    Code,
}

pub(crate) fn plain(prose: &Prose) -> String {
    prose.iter().map(|(_, text)| text.as_str()).collect()
}

/// A run to step through.
pub(crate) struct Demo {
    pub problem: Arc<dyn Problem>,
    pub inputs: Inputs,
    pub title: Option<String>,
    pub coach: Vec<Cue>,
}

impl Demo {
    pub fn job(&self) -> Result<Job, InputError> {
        Job::or_example(&self.problem, self.inputs.clone())
    }
}

/// A line of coaching in step mode, shown until the learner does what it asks.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cue {
    pub say: String,
    pub until: Option<Activity>,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Activity {
    Next,
    Back,
    Over,
    Out,
    First,
    Last,
    Play,
    Test,
    /// A question of "test me" is settled.
    Answer,
    Edit,
    /// The editor's input is accepted.
    Apply,
    Random,
    Method,
    Panel,
    Zoom,
}

/// One step of a run, drawn in the text.
pub(crate) struct Still {
    pub demo: Demo,
    pub at: Instant,
}

pub(crate) enum Instant {
    /// Counted from 1, as in the header of step mode.
    Step(usize),
    Last,
    /// The first step that raises this question.
    Topic(String),
}

impl Still {
    pub fn find(&self) -> Result<(Run, usize), InputError> {
        let run = self.demo.job()?.record()?;
        let mut steps = 0..run.playback.outline().steps();
        let step = match &self.at {
            Instant::Step(number) => steps.find(|step| step + 1 == *number),
            Instant::Last => steps.next_back(),
            Instant::Topic(topic) => steps
                .find(|&step| run.playback.questions(step).iter().any(|q| q.topic.name() == topic)),
        };
        Ok((run, step.ok_or_else(|| InputError::about("at", "the run has no such step"))?))
    }
}

impl Lesson {
    pub fn exercises(&self) -> impl Iterator<Item = &Spec> {
        self.blocks.iter().filter_map(|block| match &block.content {
            Content::Exercise(spec) => Some(spec),
            _ => None,
        })
    }

    /// Whether its headings or its paragraphs hold `words`, which must be in lower case.
    pub fn mentions(&self, words: &str) -> bool {
        self.blocks.iter().any(|block| match &block.content {
            Content::Heading(text) | Content::Paragraph(text) | Content::Item { text, .. } => {
                plain(text).to_lowercase().contains(words)
            }
            _ => false,
        })
    }
}

/// A challenge, where a lesson poses it.
#[derive(Clone)]
pub(crate) struct LessonChallenge {
    pub lesson: Rc<Lesson>,
    pub challenge: Arc<Challenge>,
    number: usize,
}

impl LessonChallenge {
    /// `None` unless the lesson's exercise of this id is a challenge.
    pub fn new(lesson: &Rc<Lesson>, id: &str) -> Option<Self> {
        let (number, spec) = lesson.exercises().enumerate().find(|(_, spec)| spec.id == id)?;
        Some(Self { lesson: lesson.clone(), challenge: spec.challenge()?.clone(), number })
    }

    /// The same for the mending of a bug. Breaking it is what counts toward progress.
    pub fn mending(lesson: &Rc<Lesson>, id: &str) -> Option<Self> {
        let (number, spec) = lesson.exercises().enumerate().find(|(_, spec)| spec.id == id)?;
        Some(Self { lesson: lesson.clone(), challenge: spec.mending()?.clone(), number })
    }

    /// What progress knows a try at it by, unless it is a mending.
    pub fn address(&self) -> Option<&str> {
        self.spec().challenge().map(|_| self.spec().address.as_str())
    }

    pub fn spec(&self) -> &Spec {
        self.lesson.exercises().nth(self.number).expect("`new` found it there")
    }

    /// A design for it, as a problem to run.
    pub fn problem(&self, design: Design) -> Result<Arc<dyn Problem>, InputError> {
        DesignProblem::create(
            &self.spec().id,
            &self.spec().name(),
            design,
            Some(self.challenge.clone()),
        )
    }
}

/// Something wrong in a lesson file.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub(crate) struct Fault {
    pub file: String,
    pub line: usize,
    pub message: String,
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}: {}", self.file, self.line, self.message)
    }
}

/// A fault's line and message, before its file is known.
type LineError = (usize, String);
