//! Telling a recorded run: a sentence, a picture and questions for each of its steps.
//!
//! A [`Story`] computes nothing of the algorithm's; it only puts the trace into words and shapes.
//! [`Playback`] is a story with its trace, in a form that names no particular algorithm.

mod code;
mod picture;
mod plot;

pub(crate) use code::{Code, Line, Narration, code};
pub(crate) use picture::{
    Bar, Block, Figure, Grid, Item, Listing, Mark, Network, Panel, Picture, Row, Stage,
};
pub(crate) use plot::{Bounds, Dot, Pen, Plot, Spot};

use crate::algorithms::dp::Cell;
use crate::answer::Question;
use crate::answer::Topic;
use crate::text::Inputs;
use crate::text::phrase::counted;
use crate::trace::{Call, CallId, Counter, Event, Moment, Outline, Steps, Trace};

/// How a call appears in the recursion tree.
#[derive(PartialEq)]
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
    /// How many items of a list may be shown. A label is drawn in the longest form that fits.
    pub const LENGTHS: [usize; 6] = [4, 6, 8, 12, 16, 32];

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

/// The last step whose results a picture may show.
pub(crate) fn last_shown<S: Steps>(at: Moment<S>, asking: Asking) -> usize {
    at.index.saturating_sub(usize::from(asking.is_some()))
}

/// The call to draw. A base case is shown where it belongs, within its caller.
pub(crate) fn call_shown<S: Steps>(at: Moment<S>) -> Call<S> {
    at.call.parent().filter(|_| matches!(at.event, Event::Leaf)).unwrap_or(at.call)
}

/// A counter's total so far, in words: "1 comparison".
pub(crate) fn so_far<S: Steps>(at: Moment<S>, counter: Counter) -> String {
    counted(at.count(counter), counter.label().trim_end_matches('s'))
}

/// Another run, which shows in full what a step does at once.
pub(crate) struct Detail<'a> {
    /// What it is called in the footer.
    pub name: &'static str,
    pub problem: &'static str,
    pub inputs: Box<dyn FnOnce() -> Inputs + 'a>,
}

/// A finished table, in which a cursor shows why each cell has its value.
pub(crate) trait Inspection {
    fn start(&self) -> Cell;

    /// The next cell that has a value, so many rows and columns on from `from`.
    fn neighbour(&self, from: Cell, by: [isize; 2]) -> Option<Cell>;

    fn picture_at(&self, cursor: Cell) -> Picture<'_>;

    fn sentence_at(&self, cursor: Cell) -> String;
}

/// The words for a run.
pub(crate) trait Story: Send + 'static {
    type Step: Steps<Args: Send, Return: Send> + Send;

    fn code(&self) -> Code;

    /// A list in it shows at most `most` items. A run of one call has no tree, and so needs no label.
    fn label(&self, _call: Call<Self::Step>, _most: usize) -> Label {
        Label::new("", String::new(), "", 0)
    }

    fn narrate(&self, at: Moment<Self::Step>) -> Narration;

    /// The table row, or the pass of a loop, that a step is part of. `n` moves to its end.
    fn row(&self, _at: Moment<Self::Step>) -> Option<usize> {
        None
    }

    /// A yardstick to show beside the counts.
    fn yardstick(&self) -> Option<String> {
        None
    }
}

pub(crate) trait Pictures: Story {
    fn stage(&self) -> Stage {
        Stage::Standard
    }

    fn picture<'a>(&'a self, at: Moment<'a, Self::Step>, asking: Asking) -> Picture<'a>;

    fn details<'a>(&'a self, _at: Moment<'a, Self::Step>) -> Vec<Detail<'a>> {
        Vec::new()
    }

    fn inspection(&self, _at: Moment<Self::Step>) -> Option<&dyn Inspection> {
        None
    }
}

pub(crate) trait Questions: Story {
    /// What a learner could predict about this step, in the order to ask it.
    fn questions(&self, at: Moment<Self::Step>) -> Vec<Question>;

    /// Whether a question on this topic names the call that is beginning, which may then be shown.
    fn names_its_call(&self, _topic: Topic) -> bool {
        false
    }
}

pub(crate) trait Playback: Send {
    fn outline(&self) -> &Outline;
    fn code(&self) -> Code;
    fn stage(&self) -> Stage;
    fn label_within(&self, call: CallId, most: usize) -> Label;
    fn narrate(&self, step: usize) -> Narration;
    fn picture(&self, step: usize, asking: Asking) -> Picture<'_>;
    fn details(&self, step: usize) -> Vec<Detail<'_>>;
    fn inspection(&self, step: usize) -> Option<&dyn Inspection>;
    fn questions(&self, step: usize) -> Vec<Question>;
    fn names_its_call(&self, topic: Topic) -> bool;
    fn row(&self, step: usize) -> Option<usize>;
    fn yardstick(&self) -> Option<String>;

    /// In its shortest form.
    fn label(&self, call: CallId) -> Label {
        self.label_within(call, Label::LENGTHS[0])
    }
}

pub(crate) struct Recorded<S: Story> {
    pub story: S,
    pub trace: Trace<S::Step>,
}

impl<S: Pictures + Questions> Playback for Recorded<S> {
    fn outline(&self) -> &Outline {
        &self.trace.outline
    }

    fn code(&self) -> Code {
        self.story.code()
    }

    fn stage(&self) -> Stage {
        self.story.stage()
    }

    fn label_within(&self, call: CallId, most: usize) -> Label {
        self.story.label(self.trace.call(call), most)
    }

    fn narrate(&self, step: usize) -> Narration {
        self.story.narrate(self.trace.at(step))
    }

    fn picture(&self, step: usize, asking: Asking) -> Picture<'_> {
        self.story.picture(self.trace.at(step), asking)
    }

    fn details(&self, step: usize) -> Vec<Detail<'_>> {
        self.story.details(self.trace.at(step))
    }

    fn inspection(&self, step: usize) -> Option<&dyn Inspection> {
        self.story.inspection(self.trace.at(step))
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
