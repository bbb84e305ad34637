//! Telling a recorded run: a sentence, a picture and questions for each of its steps.
//!
//! A [`Story`] computes nothing of the algorithm's; it only puts the trace into words and shapes.
//! [`Playback`] is a story with its trace, in a form that names no particular algorithm.

mod picture;
mod plot;

pub(crate) use picture::{
    Bar, Block, Figure, Grid, Item, Listing, Mark, Panel, Picture, Row, Stage,
};
pub(crate) use plot::{Bounds, Dot, Pen, Plot, Spot};

use crate::answer::Question;
use crate::answer::Topic;
use crate::trace::{Call, CallId, Moment, Outline, Steps, Trace};

pub(crate) struct Narration {
    /// The line of pseudocode, counted from 1.
    pub line: usize,
    /// Says why, in this run's numbers. It should fit three lines of 78 columns.
    pub sentence: String,
}

pub(crate) fn say(line: usize, sentence: impl Into<String>) -> Narration {
    Narration { line, sentence: sentence.into() }
}

pub(crate) fn lines(code: &[&str]) -> Vec<String> {
    code.iter().map(|&line| line.into()).collect()
}

/// How a call appears in the recursion tree.
pub(crate) struct Label {
    /// The function's name, which is dropped where room is short.
    pub name: &'static str,
    pub args: String,
    pub result: String,
    /// The size of its input, where that is what shrinks.
    pub size: Option<usize>,
    pub repeat: Option<Repeat>,
}

impl Label {
    pub fn new(name: &'static str, args: String, result: impl ToString, size: usize) -> Self {
        Self { name, args, result: result.to_string(), size: Some(size), repeat: None }
    }
}

/// What happened to a subproblem that had been solved before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repeat {
    SolvedAgain,
    MemoHit,
}

/// The topic of the question being asked about a step. While there is one, the picture shows the
/// moment before the step, so as not to give the answer away.
pub(crate) type Asking = Option<Topic>;

pub(crate) trait Story: Send + 'static {
    type Step: Steps<Args: Send, Return: Send> + Send;

    fn code(&self) -> Vec<String>;

    fn stage(&self) -> Stage {
        Stage::Standard
    }

    fn label(&self, call: Call<Self::Step>) -> Label;

    fn narrate(&self, at: Moment<Self::Step>) -> Narration;

    fn picture<'a>(&'a self, at: Moment<'a, Self::Step>, asking: Asking) -> Picture<'a>;

    /// What a learner could predict about this step, in the order to ask it.
    fn questions(&self, at: Moment<Self::Step>) -> Vec<Question>;

    /// Whether a question on this topic names the call that is beginning, which may then be shown.
    fn names_its_call(&self, _topic: Topic) -> bool {
        false
    }

    /// The table row, or the pass of a loop, that a step is part of. `n` moves to its end.
    fn row(&self, _at: Moment<Self::Step>) -> Option<usize> {
        None
    }

    /// A yardstick to show beside the counts.
    fn yardstick(&self) -> Option<String> {
        None
    }
}

pub(crate) trait Playback: Send {
    fn outline(&self) -> &Outline;
    fn code(&self) -> Vec<String>;
    fn stage(&self) -> Stage;
    fn label(&self, call: CallId) -> Label;
    fn narrate(&self, step: usize) -> Narration;
    fn picture(&self, step: usize, asking: Asking) -> Picture<'_>;
    fn questions(&self, step: usize) -> Vec<Question>;
    fn names_its_call(&self, topic: Topic) -> bool;
    fn row(&self, step: usize) -> Option<usize>;
    fn yardstick(&self) -> Option<String>;
}

pub(crate) struct Recorded<S: Story> {
    pub story: S,
    pub trace: Trace<S::Step>,
}

impl<S: Story> Playback for Recorded<S> {
    fn outline(&self) -> &Outline {
        &self.trace.outline
    }

    fn code(&self) -> Vec<String> {
        self.story.code()
    }

    fn stage(&self) -> Stage {
        self.story.stage()
    }

    fn label(&self, call: CallId) -> Label {
        self.story.label(self.trace.call(call))
    }

    fn narrate(&self, step: usize) -> Narration {
        self.story.narrate(self.trace.at(step))
    }

    fn picture(&self, step: usize, asking: Asking) -> Picture<'_> {
        self.story.picture(self.trace.at(step), asking)
    }

    fn questions(&self, step: usize) -> Vec<Question> {
        self.story.questions(self.trace.at(step))
    }

    fn names_its_call(&self, topic: Topic) -> bool {
        self.story.names_its_call(topic)
    }

    fn row(&self, step: usize) -> Option<usize> {
        self.story.row(self.trace.at(step))
    }

    fn yardstick(&self) -> Option<String> {
        self.story.yardstick()
    }
}
