//! Pseudocode, and the sentence that goes with one of its lines.

/// The part that a line of pseudocode plays. A listing has each at most once, but for `Other`, so a
/// sentence names its line by this and stays with it when lines are added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    Start,
    Memo,
    Base,
    Prepare,
    Pivot,
    Divide,
    Order,
    Evaluate,
    Multiply,
    Recurse,
    /// What follows from a comparison.
    Below,
    Equal,
    Above,
    Loop,
    Body,
    Combine,
    Return,
    /// A last pass over the result.
    Finish,
    TraceBack,
    /// A line of a learner's own design, by its number.
    Written(usize),
    /// One that no sentence is about.
    Other,
}

pub(crate) type Code = Vec<(Line, String)>;

pub(crate) fn code(lines: &[(Line, &str)]) -> Code {
    lines.iter().map(|&(line, text)| (line, text.into())).collect()
}

pub(crate) struct Narration {
    pub line: Line,
    /// Says why, in this run's numbers. It should fit three lines of 78 columns.
    pub sentence: String,
}

impl Line {
    pub fn says(self, sentence: impl Into<String>) -> Narration {
        Narration { line: self, sentence: sentence.into() }
    }
}
