//! Merging two hulls by Graham's scan, in linear time.
//!
//! The scan needs the corners in order of angle about an inner point. Seen from a point inside one
//! hull, that hull is in order already, and the other is two chains that each are. So merging
//! three sequences takes the place of a sort.

use super::graham::{Bearing, scan};
use super::{Step, arc, exhaustive, position_of};
use crate::algorithms::geometry::{Coordinate, Point, Turn, Vector};
use crate::algorithms::sorting::merge_sort;
use crate::trace::{Counter, Tracer};

/// Every corner of `left` must come before every corner of `right`, in (x, y) order.
pub(super) fn merge<C: Coordinate>(
    left: Vec<Point<C>>,
    right: Vec<Point<C>>,
    tracer: &mut impl Tracer<Step>,
) -> Vec<Point<C>> {
    // The host must have an inside. Its corner furthest from the guest is sure to stay a corner.
    let (start, mut host, guest) = match (left.len(), right.len()) {
        (3.., _) => (position_of(&left, Iterator::min), left, right),
        (_, 3..) => (position_of(&right, Iterator::max), right, left),
        _ => {
            // Two points or segments, each of which starts from its first end in (x, y) order.
            let hull = exhaustive::hull(&[left, right].concat(), &mut tracer.quietly());
            tracer.step(|| Step::Tiny);
            return hull;
        }
    };
    host.rotate_left(start);
    let triangle = [0, 1, 2].map(|third| host[third * host.len() / 3]);
    tracer.step(|| Step::Inner(triangle.map(|corner| corner.id)));

    // Three times the arrow from the triangle's centroid, which keeps it in whole numbers.
    let ray = |point: Point<C>| {
        let [a, b, c] = triangle.map(|corner| corner.to(point));
        Vector(a.0 + b.0 + c.0, a.1 + b.1 + c.1)
    };
    // Angles start at the host's first corner. That ray points away from the guest, so the guest's
    // angles don't wrap round.
    let bearing = |&point: &Point<C>| {
        let is_past_half = point != host[0] && ray(host[0]).turn_to(ray(point)) != Turn::Left;
        Bearing { is_past_half, ray: ray(point), point }
    };
    let own: Vec<_> = host.iter().map(bearing).collect();
    let [far, near] = chains(&guest.iter().map(bearing).collect::<Vec<_>>(), tracer);
    tracer.step(|| {
        Step::Sequences(Box::new(
            [&own, &far, &near].map(|chain| chain.iter().map(|b| b.point.id).collect()),
        ))
    });

    let (mut other, mut all) = (Vec::new(), Vec::new());
    merge_sort::merge(&far, &near, &mut other, &mut tracer.quietly());
    merge_sort::merge(&own, &other, &mut all, &mut tracer.quietly());
    // Coming back to the start tests the last corners too.
    let order: Vec<_> = all.iter().map(|bearing| bearing.point).chain([host[0]]).collect();
    let mut hull = scan(&order, tracer);
    hull.pop();
    hull
}

/// Cuts a hull that is seen from outside at its least and greatest angles. The angle rises along
/// the far side going anticlockwise, and along the near side going clockwise.
fn chains<C: Coordinate>(
    ring: &[Bearing<C>],
    tracer: &mut impl Tracer<Step>,
) -> [Vec<Bearing<C>>; 2] {
    tracer.count(Counter::Comparisons, 2 * (ring.len() - 1));
    let (least, greatest) = (position_of(ring, Iterator::min), position_of(ring, Iterator::max));
    let far: Vec<_> = arc(ring, least, greatest).collect();
    let mut near: Vec<_> =
        ring.iter().copied().cycle().skip(greatest + 1).take(ring.len() - far.len()).collect();
    near.reverse();
    [far, near]
}
