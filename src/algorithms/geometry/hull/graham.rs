//! Graham's scan: sort by angle about the lowest point, then drop every corner that doesn't turn left.
//!
//! The sort is O(n log n). The scan is linear, as each point is pushed once and dropped at most once.

use std::cmp::Ordering;

use super::{Step, turn};
use crate::algorithms::geometry::{Coordinate, Id, Point, Turn, Vector, ids, sorted};
use crate::trace::Tracer;

/// A point, ordered by its direction from some centre, and then by its distance from there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Bearing<C> {
    /// Whether it is half a turn or more from the start. A turn test orders only within a half.
    pub is_past_half: bool,
    pub ray: Vector<C>,
    pub point: Point<C>,
}

impl<C: Coordinate> Ord for Bearing<C> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.is_past_half.cmp(&other.is_past_half).then_with(|| match self.ray.turn_to(other.ray) {
            Turn::Left => Ordering::Less,
            Turn::Right => Ordering::Greater,
            Turn::Straight => (self.ray.squared_length(), self.point)
                .cmp(&(other.ray.squared_length(), other.point)),
        })
    }
}

impl<C: Coordinate> PartialOrd for Bearing<C> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub(crate) fn hull<C: Coordinate>(points: &[Point<C>], tracer: &mut impl Tracer<Step>) -> Vec<Id> {
    tracer.enter(|| ids(points));
    let Some(&lowest) = points.iter().min_by_key(|point| (point.y, point.x)) else {
        return tracer.leave(Vec::new());
    };
    // Seen from the lowest point, all the others lie within half a turn.
    let others = points.iter().filter(|point| !point.coincides(lowest));
    let bearings =
        others.map(|&point| Bearing { is_past_half: false, ray: lowest.to(point), point });
    let mut order = vec![lowest];
    order.extend(sorted(bearings.collect(), tracer).iter().map(|bearing| bearing.point));
    order.dedup_by(|a, b| a.coincides(*b));
    let corners = scan(&order, tracer);
    tracer.leave(ids(&corners))
}

/// Walks the points in `order` of angle, from a sure corner, and keeps those where it turns left.
pub(super) fn scan<C: Coordinate>(
    order: &[Point<C>],
    tracer: &mut impl Tracer<Step>,
) -> Vec<Point<C>> {
    tracer.step(|| Step::Ordered(ids(order)));
    let mut stack: Vec<Point<C>> = Vec::new();
    for &next in order {
        while let [.., before, top] = stack[..] {
            let turn = turn([before, top, next], tracer);
            tracer.step(|| Step::Test { path: [before.id, top.id, next.id], turn });
            if turn == Turn::Left {
                break;
            }
            stack.pop();
        }
        stack.push(next);
    }
    stack
}
