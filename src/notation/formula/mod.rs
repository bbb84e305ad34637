//! Formulas as people write them: `3x² − 1`, `√2/2`, `n lg n`, `2T(⌊n/2⌋)`.
//!
//! This finds a formula's shape. What it means is for the caller: a polynomial, a complex number
//! or a recurrence.

mod exact;
mod lexer;
mod parser;
mod value;

pub(crate) use exact::read_exact;
pub(crate) use value::read_value;

use super::Number;
use super::phrase::quoted;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Formula {
    /// Where it starts, in characters.
    pub at: usize,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Number(Number),
    Letter(char),
    Sum(Vec<Formula>),
    Product(Vec<Formula>),
    Negative(Box<Formula>),
    Reciprocal(Box<Formula>),
    Power(Box<Formula>, Box<Formula>),
    Apply(Function, Box<Formula>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Function {
    Root,
    /// With its base, if one is given or implied.
    Log(Option<Number>),
    NaturalLog,
    Floor,
    Ceiling,
    Factorial,
    /// A letter that the caller has named as a function.
    Letter(char),
    /// One that is known by name only, such as `cos`.
    Other(&'static str),
}

/// What is wrong with a formula, and at which character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
    pub at: usize,
    pub cause: String,
}

impl Mistake {
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self { at, cause: cause.into() }
    }

    /// For where there is no room to point at the place.
    pub fn in_text(&self, text: &str) -> super::Unreadable {
        let rest: String = text.chars().skip(self.at).take(12).collect();
        super::Unreadable(match rest.trim().is_empty() {
            true => format!("{} at the end", self.cause),
            false => format!("{} at {}", self.cause, quoted(&rest)),
        })
    }
}

impl Formula {
    /// Reads `text`. A letter among `functions` that is followed by a bracket is applied to it;
    /// any other multiplies it.
    pub fn read(text: &str, functions: &[char]) -> Result<Self, Mistake> {
        parser::parse(&lexer::tokens(text)?, functions, text.chars().count())
    }

    pub fn mistake(&self, cause: impl Into<String>) -> Mistake {
        Mistake::new(self.at, cause)
    }
}
