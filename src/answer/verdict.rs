//! What is found in an answer, and how that is told.

use std::fmt;

use crate::text::phrase::joined;

/// More than this many slips would be a list to search, and no diagnosis.
const MOST_NAMED: usize = 3;

/// A usual mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slip {
    /// Kept in progress files, so it never changes.
    pub name: &'static str,
    pub advice: &'static str,
    /// The names of more general slips, which add nothing where this one is named.
    pub instance_of: &'static [&'static str],
}

impl Slip {
    pub const TERM_LEFT_OUT: Self =
        Self::new("term-left-out", "That is the sum with one of its terms left out.");
    pub const TERM_NEGATED: Self = Self::new(
        "term-with-wrong-sign",
        "That is the sum with the wrong sign on one of its terms.",
    );
    pub const NEGATED: Self =
        Self::new("sign-reversed", "That has the right absolute value but the opposite sign.");
    pub const REVERSED: Self =
        Self::new("order-reversed", "Those are the right values, in the reverse order.");
    pub const FROM_ONE: Self = Self::new(
        "index-from-one",
        "That is the answer when counting from 1. Here indices start at 0.",
    );
    pub const POSITIONS: Self = Self::new(
        "index-for-value",
        "That gives positions in the list. The question asks for what is at those positions.",
    );

    pub const fn new(name: &'static str, advice: &'static str) -> Self {
        Self { name, advice, instance_of: &[] }
    }
}

/// A table of slips. Each has a constant, its name, any slips that it is an instance `of`, and advice.
macro_rules! slips {
    ($($(#[$doc:meta])* $vis:vis $slip:ident $name:literal $(of [$($general:expr),*])?: $advice:literal;)*) => {$(
        $(#[$doc])*
        $vis const $slip: $crate::answer::Slip =
            $crate::answer::Slip { name: $name, advice: $advice, instance_of: &[$($($general.name),*)?] };
    )*};
}
pub(crate) use slips;

/// What fails in an answer, said without giving the right one away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// This number, as it is shown, is too low or too high.
    TooLow(String),
    TooHigh(String),
    Other(String),
}

impl<T: Into<String>> From<T> for Fault {
    fn from(words: T) -> Self {
        Self::Other(words.into())
    }
}

impl Fault {
    /// The same, for where the answer has just been quoted.
    pub fn about_that(&self) -> Self {
        match self {
            Self::TooLow(_) => Self::TooLow("That".into()),
            Self::TooHigh(_) => Self::TooHigh("That".into()),
            other => other.clone(),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLow(given) => write!(out, "{given} is too low."),
            Self::TooHigh(given) => write!(out, "{given} is too high."),
            Self::Other(words) => write!(out, "{words}"),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Miss {
    pub fault: Fault,
    /// Every slip that leads to this answer.
    pub slips: Vec<Slip>,
    /// What to say first, such as how the answer was read.
    pub preface: Option<String>,
}

impl Miss {
    /// The slip to hold against the learner, which there is only if no other gives this answer.
    pub fn sure_slip(&self) -> Option<Slip> {
        if let [only] = self.slips[..] { Some(only) } else { None }
    }

    /// Whether this hint would add to the feedback.
    pub fn calls_for(&self, hint: &str) -> bool {
        self.slips.is_empty() && self.fault.to_string() != hint
    }

    pub fn feedback(&self) -> String {
        let diagnosis = match &self.slips[..] {
            [] => self.fault.to_string(),
            [only] => only.advice.into(),
            several => {
                let count = if several.len() == 2 { "Two" } else { "Several" };
                let each = several
                    .iter()
                    .zip(1..=MOST_NAMED)
                    .map(|(slip, number)| format!("({number}) {}", slip.advice));
                format!("{count} different mistakes give that answer. {}", joined(each, " "))
            }
        };
        let reading = self.preface.as_ref().map(|words| format!("{words} "));
        reading.unwrap_or_default() + &diagnosis
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Right,
    Wrong(Miss),
}

impl Verdict {
    /// Wrong, in no usual way.
    pub fn wrong(fault: impl Into<Fault>) -> Self {
        Self::Wrong(Miss { fault: fault.into(), slips: Vec::new(), preface: None })
    }

    pub fn miss(&self) -> Option<&Miss> {
        if let Self::Wrong(miss) = self { Some(miss) } else { None }
    }

    pub fn slips(&self) -> &[Slip] {
        self.miss().map_or(&[], |miss| &miss.slips)
    }
}
