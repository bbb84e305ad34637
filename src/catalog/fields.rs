//! The inputs that problems declare.

use crate::text::{InputError, Inputs, Kind, Unreadable};
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Required,
    /// Part of the question, with a default.
    Optional,
    /// Changes how some methods work, and never the result.
    Tuning,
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
        Self::new(name, help, Role::Required, Kind::Single)
    }

    /// A required input that is more than one number.
    pub const fn data(kind: Kind, name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Required, kind)
    }

    pub const fn optional(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Optional, Kind::Single)
    }

    pub const fn tuning(name: &'static str, help: &'static str) -> Self {
        Self::new(name, help, Role::Tuning, Kind::Single)
    }

    pub fn sent(self) -> Self {
        Self { is_sent: true, ..self }
    }

    /// Whether the editor can place its points on a plot.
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

pub(crate) fn read_seed(inputs: &Inputs) -> Result<u64, InputError> {
    let read = |text: &str| {
        text.trim()
            .parse()
            .map_err(|_| Unreadable("it must be a whole number, from 0 and below 2⁶⁴".into()))
    };
    Ok(inputs.optional("seed", read)?.unwrap_or(1))
}
