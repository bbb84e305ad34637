//! The `closest-pair-1d` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::geometry::closest_on_line;
use crate::problems::prelude::*;

pub(crate) struct OnLine(Vec<Number>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Sorting,
    Brute,
}

fn gap(a: &Number, b: &Number) -> Number {
    a.max(b) - a.min(b)
}

type Step = closest_on_line::Step<Number>;

struct LineStory {
    values: Vec<Number>,
    algorithm: Algorithm,
}

impl LineStory {
    /// The list that positions refer to at this step: sorted, once it has been.
    fn list<'a>(&'a self, at: Moment<'a, Step>) -> &'a [Number] {
        match at.call.steps().next() {
            Some((index, Step::Sorted(sorted))) if index <= at.index => sorted,
            _ => &self.values,
        }
    }

    /// The closest pair before this step.
    fn best_before(at: Moment<Step>) -> Option<[usize; 2]> {
        match at.call.trace().at(at.index.checked_sub(1)?).event {
            Event::Step(Step::Measure { best, .. }) => Some(*best),
            _ => None,
        }
    }
}
