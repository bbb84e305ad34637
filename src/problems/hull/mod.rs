//! The `hull` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use super::shared::points::{NamedPoints, PlottedPoints};
use crate::algorithms::geometry::hull::{Merge, Step, Tangent};
use crate::algorithms::geometry::{Id, Plane};
use crate::problems::prelude::*;
use crate::story::Spot;

pub(crate) struct Hull {
    sites: NamedPoints,
    plane: Plane,
    cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Halving(Merge),
    Graham,
    Jarvis,
    Brute,
}

struct HullStory {
    chart: PlottedPoints,
    algorithm: Algorithm,
    cutoff: usize,
}

fn starts_a_walk(at: Moment<Step>) -> bool {
    !matches!(at.call.trace().at(at.index - 1).event, Event::Step(Step::Walk { .. }))
}

fn centroid(chart: &PlottedPoints, triangle: [Id; 3]) -> Spot {
    [0, 1].map(|axis| chart.trail(&triangle).map(|spot| spot[axis]).sum::<f64>() / 3.0)
}

impl NamedPoints {
    /// The two products whose difference is the turn test of a path.
    fn cross_terms(&self, [a, b, c]: [Id; 3]) -> [[Number; 2]; 2] {
        let ([ux, uy], [vx, vy]) = (self.arrow([a, b]), self.arrow([b, c]));
        [[ux, vy], [uy, vx]]
    }

    /// The turn test of a path, written out if that is short.
    fn turn_test(&self, path: [Id; 3]) -> String {
        let [[p, q], [r, s]] = self.cross_terms(path).map(|term| term.map(operand));
        let sum = format!("{p}·{q} − {r}·{s} = {}", self.cross(path));
        if sum.len() > 60 { self.cross(path).to_string() } else { sum }
    }

    fn cross(&self, path: [Id; 3]) -> Number {
        let [[a, b], [c, d]] = self.cross_terms(path);
        &(&a * &b) - &(&c * &d)
    }
}

impl Tangent {
    fn name(self) -> &'static str {
        if self == Self::Lower { "lower" } else { "upper" }
    }

    fn beyond(self) -> &'static str {
        if self == Self::Lower { "below" } else { "above" }
    }
}
