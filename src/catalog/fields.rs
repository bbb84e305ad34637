//! The inputs that problems declare, and those that several of them share.

use crate::algorithms::partition::{PivotRule, Pivots};
use crate::notation::{InputError, Inputs, Number, Unreadable};
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Required,
    /// Part of the question, with a default.
    Optional,
    /// Changes how some methods work, and never the result.
    Tuning,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Numbers,
    /// Points, which the editor can place on a plot.
    Points,
    /// Any characters at all.
    Text,
}

#[derive(Clone)]
pub(crate) struct Field {
    pub name: Cow<'static, str>,
    pub role: Role,
    pub help: Cow<'static, str>,
    pub kind: Kind,
    /// Whether `check` gives it to a learner's program, as a line of its input.
    pub is_sent: bool,
}

impl Field {
    const fn new(name: &'static str, help: &'static str, role: Role, kind: Kind) -> Self {
        Self {
            name: Cow::Borrowed(name),
            help: Cow::Borrowed(help),
            role,
            kind,
            is_sent: matches!(role, Role::Required),
        }
    }

    pub const fn required(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Required, Kind::Numbers)
    }

    pub const fn optional(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Optional, Kind::Numbers)
    }

    pub const fn tuning(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Tuning, Kind::Numbers)
    }

    pub const fn text(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Required, Kind::Text)
    }

    pub const fn points(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Required, Kind::Points)
    }

    pub fn sent(self) -> Self {
        Self { is_sent: true, ..self }
    }

    pub fn is_plotted(&self) -> bool {
        self.kind == Kind::Points
    }

    pub fn is_text(&self) -> bool {
        self.kind == Kind::Text
    }

    pub fn is_required(&self) -> bool {
        self.role == Role::Required
    }
}

/// What every problem takes.
pub(crate) static COMMON: [Field; 4] = [
    Field::optional("method", "which method; by default the first that can take the input"),
    Field::optional("random", "makes an input of this size"),
    Field::optional("seed", "fixes the random input and random pivots; 1 by default"),
    Field::optional("shape", "of a random input: random, repeats, sorted, reversed or equal"),
];

pub(super) const VALUES: Field = Field::required("values", "a list, such as 3 1 2");
pub(super) const CUTOFF: Field =
    Field::tuning("cutoff", "the largest size that is solved without recursion");
pub(super) const PIVOT: Field =
    Field::tuning("pivot", "random (the default), first, last, middle, median-of-three or sample");

pub(super) fn read_cutoff(inputs: &Inputs) -> Result<Option<usize>, InputError> {
    inputs.whole("cutoff", 1..=1_000_000)
}

pub(super) fn read_seed(inputs: &Inputs) -> Result<u64, InputError> {
    let read = |text: &str| {
        text.trim()
            .parse()
            .map_err(|_| Unreadable("it must be a whole number, from 0 and below 2⁶⁴".into()))
    };
    Ok(inputs.optional("seed", read)?.unwrap_or(1))
}

#[derive(Clone, Copy)]
pub(super) struct PivotChoice {
    pub rule: PivotRule,
    seed: u64,
}

impl PivotChoice {
    pub fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let rules = [
            ("random", PivotRule::Random),
            ("first", PivotRule::First),
            ("last", PivotRule::Last),
            ("middle", PivotRule::Middle),
            ("median-of-three", PivotRule::MedianOfThree),
            ("sample", PivotRule::Sample),
        ];
        let rule = inputs.word("pivot", &rules)?.unwrap_or(PivotRule::Random);
        Ok(Self { rule, seed: read_seed(inputs)? })
    }

    pub fn pivots(self) -> Pivots {
        Pivots::new(self.rule, self.seed)
    }

    /// Whether it takes the least or the greatest of these distinct `values`, split after split.
    pub fn is_worst_on(self, values: &[Number]) -> bool {
        let is_monotone = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
        is_monotone && matches!(self.rule, PivotRule::First | PivotRule::Last)
    }

    /// Completes "the pivot is …".
    pub fn describe(self) -> &'static str {
        match self.rule {
            PivotRule::Random => "drawn at random",
            PivotRule::First => "the first value",
            PivotRule::Last => "the last value",
            PivotRule::Middle => "the value in the middle position",
            PivotRule::MedianOfThree => "the median of the first, middle and last values",
            PivotRule::Sample => "the median of a random sample of about √n values",
        }
    }
}
