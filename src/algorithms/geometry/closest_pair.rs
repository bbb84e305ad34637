//! The closest pair of points in the plane.
//!
//! Halve the points by x, and let δ be the least distance within a half. A closer pair must cross
//! the line, so it lies in the strip within δ of it. There, in order of y, each point has at most
//! 7 others less than δ above it. Given the order of y, that is T(n) = 2T(n/2) + O(n).
//!
//! The halves are by position in (x, y) order, and never by comparing with the median's x. So they
//! are true halves, however many points share an x or coincide.

use super::{Coordinate, Id, Plane, Point, ids, on_plane, sorted};
use crate::algorithms::sorting::Keyed;
use crate::trace::{Counter, Silent, Steps, Tracer};

/// The indices of two of the `points` that are closest together; `None` if there are fewer than two.
pub fn closest_pair(points: &[(i64, i64)]) -> Option<[usize; 2]> {
    on_plane!(&Plane::of(points), points => presorted(points, 3, &mut Silent))
}

pub(crate) type Pair = [Id; 2];

pub(crate) enum Step {
    /// Both halves are solved, and this is the closer of their pairs. One point has no pair.
    Delta(Option<Pair>),
    /// The points within δ of the line, from the bottom up.
    Strip(Vec<Id>),
    /// This point of the strip has no other in the box above it.
    EmptyBox(Id),
    /// A distance was measured, after which `best` was the closest pair.
    Measure { pair: Pair, best: Pair },
}

impl Steps for Step {
    /// In (x, y) order, where the method halves.
    type Args = Vec<Id>;
    type Return = Option<Pair>;
}

/// A point's position in a list that is in (x, y) order.
type Position = usize;

/// The closest pair so far, with the square of its distance.
type Best<C> = Option<(<C as Coordinate>::Wide, Pair)>;

fn finish<C: Coordinate>(best: Best<C>, tracer: &mut impl Tracer<Step>) -> Best<C> {
    tracer.leave(best.map(|(_, pair)| pair));
    best
}

fn measure<C: Coordinate>(
    p: Point<C>,
    q: Point<C>,
    best: &mut Best<C>,
    tracer: &mut impl Tracer<Step>,
) {
    tracer.count(Counter::Distances, 1);
    let (squared, pair) = (p.to(q).squared_length(), [p.id, q.id]);
    let closest = best.filter(|&(least, _)| least <= squared).unwrap_or((squared, pair));
    *best = Some(closest);
    tracer.step(|| Step::Measure { pair, best: closest.1 });
}

pub(crate) fn brute<C: Coordinate>(
    points: &[Point<C>],
    tracer: &mut impl Tracer<Step>,
) -> Option<Pair> {
    all_pairs(points, tracer).map(|(_, pair)| pair)
}

fn all_pairs<C: Coordinate>(points: &[Point<C>], tracer: &mut impl Tracer<Step>) -> Best<C> {
    tracer.enter(|| ids(points));
    let mut best = None;
    for (index, &p) in points.iter().enumerate() {
        for &q in &points[index + 1..] {
            measure(p, q, &mut best, tracer);
        }
    }
    finish::<C>(best, tracer)
}

/// Sorts by y in every call: T(n) = 2T(n/2) + O(n log n), which is O(n log² n).
pub(crate) fn resorting<C: Coordinate>(
    points: &[Point<C>],
    cutoff: usize,
    tracer: &mut impl Tracer<Step>,
) -> Option<Pair> {
    fn solve<C: Coordinate>(
        by_x: &[Point<C>],
        cutoff: usize,
        tracer: &mut impl Tracer<Step>,
    ) -> Best<C> {
        if by_x.len() <= cutoff {
            return all_pairs(by_x, tracer);
        }
        tracer.enter(|| ids(by_x));
        let (left, right) = by_x.split_at(by_x.len().div_ceil(2));
        let delta = closer::<C>(solve(left, cutoff, tracer), solve(right, cutoff, tracer), tracer);
        let by_y = order_of_y(by_x, tracer);
        let best = search_strip(by_x, &by_y, left[left.len() - 1].x, delta, tracer);
        finish::<C>(best, tracer)
    }
    let by_x = sorted(points.to_vec(), tracer);
    solve(&by_x, cutoff, tracer).map(|(_, pair)| pair)
}

/// Sorts by y once, and hands each half its share by filtering, which keeps the order: O(n log n).
pub(crate) fn presorted<C: Coordinate>(
    points: &[Point<C>],
    cutoff: usize,
    tracer: &mut impl Tracer<Step>,
) -> Option<Pair> {
    fn solve<C: Coordinate>(
        by_x: &[Point<C>],
        by_y: &[Position],
        cutoff: usize,
        tracer: &mut impl Tracer<Step>,
    ) -> Best<C> {
        if by_x.len() <= cutoff {
            return all_pairs(by_x, tracer);
        }
        tracer.count(Counter::Comparisons, by_y.len());
        tracer.enter(|| ids(by_x));
        let (left, right) = by_x.split_at(by_x.len().div_ceil(2));
        let [left_by_y, right_by_y] = share_out(by_y, left.len());
        let from_left = solve(left, &left_by_y, cutoff, tracer);
        let from_right = solve(right, &right_by_y, cutoff, tracer);
        let delta = closer::<C>(from_left, from_right, tracer);
        let best = search_strip(by_x, by_y, left[left.len() - 1].x, delta, tracer);
        finish::<C>(best, tracer)
    }
    let by_x = sorted(points.to_vec(), tracer);
    let by_y = order_of_y(&by_x, tracer);
    solve(&by_x, &by_y, cutoff, tracer).map(|(_, pair)| pair)
}

/// The places of the points, from the lowest point to the highest.
fn order_of_y<C: Coordinate>(by_x: &[Point<C>], tracer: &mut impl Tracer<Step>) -> Vec<Position> {
    let heights = by_x.iter().zip(0..).map(|(point, place)| Keyed(point.y, place)).collect();
    sorted(heights, tracer).into_iter().map(|Keyed(_, place)| place).collect()
}

/// Deals the places below `half` to the left and the rest to the right, keeping their order. Those
/// on the right are counted from the start of their own half.
fn share_out(by_y: &[Position], half: usize) -> [Vec<Position>; 2] {
    let mut halves = [Vec::with_capacity(half), Vec::with_capacity(half)];
    for &place in by_y {
        let side = usize::from(place >= half);
        halves[side].push(place - side * half);
    }
    halves
}

/// The closer of the halves' pairs, whose distance is δ.
fn closer<C: Coordinate>(left: Best<C>, right: Best<C>, tracer: &mut impl Tracer<Step>) -> Best<C> {
    let delta = left.into_iter().chain(right).min_by_key(|&(squared, _)| squared);
    tracer.step(|| Step::Delta(delta.map(|(_, pair)| pair)));
    delta
}

/// Looks for a pair across the `line` that is closer than `delta`.
fn search_strip<C: Coordinate>(
    by_x: &[Point<C>],
    by_y: &[Position],
    line: C,
    delta: Best<C>,
    tracer: &mut impl Tracer<Step>,
) -> Best<C> {
    let is_within_delta = |gap: C| delta.is_none_or(|(squared, _)| gap.times(gap) < squared);
    // In order of x, the strip's points stand together.
    let start = by_x.partition_point(|p| p.x <= line && !is_within_delta(p.x - line));
    let end = by_x.partition_point(|p| p.x <= line || is_within_delta(p.x - line));
    tracer.count(Counter::Comparisons, by_y.len());
    let in_strip = by_y.iter().filter(|place| (start..end).contains(place));
    let strip: Vec<_> = in_strip.map(|&place| by_x[place]).collect();
    tracer.step(|| Step::Strip(ids(&strip)));

    let mut best = delta;
    for (index, &p) in strip.iter().enumerate() {
        let above = &strip[index + 1..];
        let in_box = above.iter().take_while(|q| is_within_delta(q.y - p.y)).count();
        for &q in &above[..in_box] {
            measure(p, q, &mut best, tracer);
        }
        if in_box == 0 && !above.is_empty() {
            tracer.step(|| Step::EmptyBox(p.id));
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::geometry::testing::{grid_points, scattered};
    use crate::testing::seeded;
    use crate::trace::Counts;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 1500, ..seeded() })]

        #[test]
        fn every_method_finds_a_closest_pair(mut points in grid_points(2), cutoff in 1..5usize, distinct: bool) {
            if distinct {
                let mut seen = std::collections::BTreeSet::new();
                points.retain(|p| p.id < 2 || seen.insert((p.x, p.y)));
                points.iter_mut().enumerate().for_each(|(id, point)| point.id = id);
            }
            let squared = |[a, b]: Pair| {
                i128::from(points[a].x - points[b].x).pow(2) + i128::from(points[a].y - points[b].y).pow(2)
            };
            let least = (0..points.len()).flat_map(|a| (0..a).map(move |b| [a, b])).map(squared).min();
            for found in [presorted(&points, cutoff, &mut Silent), resorting(&points, cutoff, &mut Silent), brute(&points, &mut Silent)] {
                prop_assert_eq!(found.filter(|[a, b]| a != b).map(squared), least);
            }
        }
    }

    #[test]
    fn the_whole_range_of_coordinates_is_exact() {
        let (low, high) = (i64::MIN, i64::MAX);
        assert_eq!(
            closest_pair(&[(low, low), (high, low), (high, high - 1), (low, high)]),
            Some([1, 2])
        );
        assert_eq!(closest_pair(&[(0, 0)]), None);
    }

    #[test]
    fn presorting_is_n_log_n_where_resorting_is_n_log_squared_n() {
        let work = |lg: i32,
                    method: fn(&[Point<i64>], usize, &mut Counts) -> Option<Pair>,
                    on_a_line: bool| {
            let (mut points, mut counts) = (scattered(1 << lg), Counts::default());
            points.iter_mut().filter(|_| on_a_line).for_each(|point| point.x = 0);
            method(&points, 3, &mut counts);
            (counts[Counter::Comparisons] + counts[Counter::Distances]) as f64 / f64::from(lg << lg)
        };
        for on_a_line in [false, true] {
            assert!(work(15, presorted, on_a_line) < 1.1 * work(9, presorted, on_a_line));
        }
        // Divided by n lg n, it still gains about a half for each doubling of n.
        assert!((2.5..3.5).contains(&(work(15, resorting, false) - work(9, resorting, false))));
    }
}
