//! Jarvis's march: from each corner, the next is the point that has no other on its right.
//!
//! That takes one pass over the n points for each of the h corners: O(nh).

use super::{Step, turn};
use crate::algorithms::geometry::{Coordinate, Id, Point, Turn, ids};
use crate::trace::Tracer;

pub(crate) fn hull<C: Coordinate>(points: &[Point<C>], tracer: &mut impl Tracer<Step>) -> Vec<Id> {
    tracer.enter(|| ids(points));
    let mut corners = Vec::from_iter(points.iter().copied().min_by_key(|point| (point.y, point.x)));
    while let Some(next) = corners.last().and_then(|&corner| next_corner(corner, points, tracer)) {
        if next.coincides(corners[0]) {
            break;
        }
        corners.push(next);
    }
    tracer.leave(ids(&corners))
}

/// Seen from a corner, the other points lie within half a turn, so turn tests put them in order.
fn next_corner<C: Coordinate>(
    corner: Point<C>,
    points: &[Point<C>],
    tracer: &mut impl Tracer<Step>,
) -> Option<Point<C>> {
    let mut others = points.iter().copied().filter(|point| !point.coincides(corner));
    let mut best = others.next()?;
    for other in others {
        let is_better = match turn([corner, best, other], tracer) {
            Turn::Left => false,
            Turn::Right => true,
            Turn::Straight => corner.to(other).squared_length() > corner.to(best).squared_length(),
        };
        tracer.step(|| Step::Candidate { path: [corner.id, best.id, other.id], is_better });
        if is_better {
            best = other;
        }
    }
    tracer.step(|| Step::Wrapped([corner.id, best.id]));
    Some(best)
}
