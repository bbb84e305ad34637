//! The hull by exhaustive search: try every pair of points as an edge. O(n³) turn tests.

use super::{Step, turn};
use crate::algorithms::geometry::{Coordinate, Point, Turn};
use crate::trace::Tracer;

/// The hull of distinct points in (x, y) order.
pub(super) fn hull<C: Coordinate>(
    points: &[Point<C>],
    tracer: &mut impl Tracer<Step>,
) -> Vec<Point<C>> {
    // In this order, the lower edges run rightwards and the upper ones leftwards.
    let (mut lower, mut upper) = (Vec::new(), Vec::new());
    for (index, &a) in points.iter().enumerate() {
        for &b in &points[index + 1..] {
            match side_of_the_rest(points, a, b, tracer) {
                Some(Turn::Left) => lower.push(a),
                Some(Turn::Right) => upper.push(b),
                Some(Turn::Straight) => return vec![a, b],
                None => {}
            }
        }
    }
    lower.extend(upper.iter().rev());
    if lower.is_empty() { points.to_vec() } else { lower }
}

/// If `a` and `b` are the ends of an edge, the side of it that all the other points are on.
fn side_of_the_rest<C: Coordinate>(
    points: &[Point<C>],
    a: Point<C>,
    b: Point<C>,
    tracer: &mut impl Tracer<Step>,
) -> Option<Turn> {
    let mut side = Turn::Straight;
    let objector =
        points.iter().filter(|&&c| c != a && c != b).find(|&&c| match turn([a, b, c], tracer) {
            // A point on the line is harmless between the two, but beyond one it makes that no corner.
            Turn::Straight => c < a || c > b,
            bend if side == Turn::Straight => {
                side = bend;
                false
            }
            bend => bend != side,
        });
    let edge = if side == Turn::Right { [b.id, a.id] } else { [a.id, b.id] };
    tracer.step(|| Step::Edge { edge, objector: objector.map(|point| point.id) });
    objector.is_none().then_some(side)
}
