//! The `evaluate` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::algebra::evaluate;
use crate::problems::prelude::*;

#[derive(Clone)]
pub(crate) struct Evaluate {
    a: Vec<Number>,
    x: Number,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Horner,
    Naive,
}

type Term = evaluate::Term<Number>;

struct EvaluateStory {
    input: Evaluate,
    algorithm: Algorithm,
}

impl EvaluateStory {
    /// The degree in a column, which is also the step that takes it in.
    fn degree(&self, column: usize) -> usize {
        if self.algorithm == Algorithm::Horner { self.input.a.len() - 1 - column } else { column }
    }

    fn total<'a>(&'a self, call: Call<'a, Term>, column: usize) -> &'a Number {
        if let Event::Step(term) = call.trace().at(column).event {
            &term.total
        } else {
            &self.input.a[self.degree(0)]
        }
    }
}
