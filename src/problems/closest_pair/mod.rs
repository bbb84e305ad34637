//! The `closest-pair` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use super::shared::points::{NamedPoints, PlottedPoints};
use crate::algorithms::geometry::closest_pair::{Pair, Step};
use crate::algorithms::geometry::{Id, Plane};
use crate::problems::prelude::*;

pub(crate) struct ClosestPair {
    sites: NamedPoints,
    plane: Plane,
    cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Presorted,
    Resorting,
    Brute,
}

struct PairStory {
    chart: PlottedPoints,
    algorithm: Algorithm,
    cutoff: usize,
}

/// What a call that divides has to work with.
struct Division<'a> {
    /// The last point of the left half, which the line passes through.
    median: Id,
    halves: [Option<Pair>; 2],
    delta: Option<Pair>,
    strip: &'a [Id],
}

impl<'a> Division<'a> {
    fn of(call: Call<'a, Step>) -> Option<Self> {
        let mut steps = call.steps().map(|(_, step)| step);
        let (Step::Delta(delta), Step::Strip(strip)) = (steps.next()?, steps.next()?) else {
            return None;
        };
        let halves = call.children();
        Some(Self {
            median: *halves[0].args.last()?,
            halves: [*halves[0].result, *halves[1].result],
            delta: *delta,
            strip,
        })
    }
}

/// The closest pair that the current call knew of before this step.
fn best_before(at: Moment<Step>) -> Option<Pair> {
    let earlier = (at.call.first_step()..at.index).rev().map(|index| at.call.trace().at(index));
    earlier.take_while(|moment| moment.call.id == at.call.id).find_map(|moment| {
        match moment.event {
            Event::Step(Step::Measure { best, .. }) => Some(Some(*best)),
            Event::Step(Step::Delta(delta)) => Some(*delta),
            _ => None,
        }
    })?
}

impl PairStory {
    fn length(&self, pair: Option<Pair>) -> String {
        pair.map_or("∞".into(), |pair| self.chart.sites.length(pair))
    }

    fn short_length(&self, pair: Option<Pair>) -> String {
        pair.map_or("∞".into(), |pair| rounded(self.chart.sites.distance(pair)))
    }
}
