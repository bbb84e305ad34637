//! Merging two hulls by their tangents, in linear time.
//!
//! Lay a bridge between their corners that are nearest in x, and walk its ends outwards until no corner is beyond
//! it. An end never steps back, so each walk is linear.

use super::{Step, Tangent, arc, position_of, turn};
use crate::algorithms::geometry::{Coordinate, Point, Turn};
use crate::trace::Tracer;

/// Every corner of `left` must come before every corner of `right`, in (x, y) order.
pub(super) fn merge<C: Coordinate>(
    left: &[Point<C>],
    right: &[Point<C>],
    tracer: &mut impl Tracer<Step>,
) -> Vec<Point<C>> {
    let lower = walk([left, right], Tangent::Lower, tracer);
    let upper = walk([left, right], Tangent::Upper, tracer);
    arc(left, upper[0], lower[0]).chain(arc(right, lower[1], upper[1])).collect()
}

/// The positions in the two hulls at which the tangent touches them.
fn walk<C: Coordinate>(
    hulls: [&[Point<C>]; 2],
    tangent: Tangent,
    tracer: &mut impl Tracer<Step>,
) -> [usize; 2] {
    let outside = if tangent == Tangent::Lower { Turn::Right } else { Turn::Left };
    let mut ends = [position_of(hulls[0], Iterator::max), position_of(hulls[1], Iterator::min)];
    let (mut side, mut settled) = (0, 0);
    while settled < 2 {
        let (hull, [a, b]) = (hulls[side], [hulls[0][ends[0]], hulls[1][ends[1]]]);
        // Downwards is clockwise on the left hull, and anticlockwise on the right one.
        let is_anticlockwise = (side == 1) == (tangent == Tangent::Lower);
        let next = (ends[side] + if is_anticlockwise { 1 } else { hull.len() - 1 }) % hull.len();
        let neighbour = hull[next];
        let mut moves = false;
        if hull.len() > 1 {
            moves = match turn([a, b, neighbour], tracer) {
                // In line with the bridge, the further point is the corner.
                Turn::Straight => neighbour < a || neighbour > b,
                bend => bend == outside,
            };
            tracer.step(|| Step::Walk {
                tangent,
                bridge: [a.id, b.id],
                neighbour: neighbour.id,
                moves,
            });
        }
        if moves {
            (ends[side], settled) = (next, 0);
        } else {
            (side, settled) = (1 - side, settled + 1);
        }
    }
    tracer.step(|| Step::Found { tangent, bridge: [hulls[0][ends[0]].id, hulls[1][ends[1]].id] });
    ends
}
