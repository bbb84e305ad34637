//! The convex hull: its corners only, anticlockwise. It may be empty, one point, or a segment.
//!
//! The two divide-and-conquer methods sort once by (x, y), halve by position, and differ only in
//! how they merge two hulls in linear time. So each is T(n) = 2T(n/2) + O(n).

pub(crate) mod exhaustive;
pub(crate) mod graham;
pub(crate) mod graham_merge;
pub(crate) mod jarvis;
pub(crate) mod tangent_merge;

use super::{Coordinate, Id, Plane, Point, Turn, ids, on_plane, sorted};
use crate::trace::{Counter, Silent, Steps, Tracer};

/// The indices of the corners of the convex hull of `points`, anticlockwise from the leftmost.
pub fn convex_hull(points: &[(i64, i64)]) -> Vec<usize> {
    on_plane!(&Plane::of(points), points => divide_and_conquer(points, Merge::Tangents, 5, &mut Silent))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Merge {
    Graham,
    Tangents,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tangent {
    Lower,
    Upper,
}

pub(crate) enum Step {
    /// A pair was tried as an edge. It is one, in this direction, unless there is an `objector`.
    Edge {
        edge: [Id; 2],
        objector: Option<Id>,
    },
    /// Two hulls had so few corners that they were merged by exhaustive search.
    Tiny,
    /// The inner point is the centroid of these three corners of one hull.
    Inner([Id; 3]),
    /// That hull, and the other's far and near chains, each in order of angle.
    Sequences(Box<[Vec<Id>; 3]>),
    /// The points to scan, in order of angle.
    Ordered(Vec<Id>),
    /// The turn at the top of the stack. Unless it is to the left, the middle point is dropped.
    Test {
        path: [Id; 3],
        turn: Turn,
    },
    /// From a corner, the best next corner so far was compared with another point.
    Candidate {
        path: [Id; 3],
        is_better: bool,
    },
    /// The next corner was found, and with it this edge.
    Wrapped([Id; 2]),
    /// A bridge between the hulls, and a neighbour of one end, to which that end `moves` or not.
    Walk {
        tangent: Tangent,
        bridge: [Id; 2],
        neighbour: Id,
        moves: bool,
    },
    Found {
        tangent: Tangent,
        bridge: [Id; 2],
    },
}

impl Steps for Step {
    type Args = Vec<Id>;
    type Return = Vec<Id>;
}

/// The turn test: which way does the path from `a` to `b` to `c` bend?
fn turn<C: Coordinate>([a, b, c]: [Point<C>; 3], tracer: &mut impl Tracer<Step>) -> Turn {
    tracer.count(Counter::TurnTests, 1);
    a.to(b).turn_to(b.to(c))
}

/// The points in (x, y) order, with repeats dropped.
fn distinct<C: Coordinate>(points: &[Point<C>], tracer: &mut impl Tracer<Step>) -> Vec<Point<C>> {
    let mut points = sorted(points.to_vec(), tracer);
    points.dedup_by(|a, b| a.coincides(*b));
    points
}

pub(crate) fn brute<C: Coordinate>(points: &[Point<C>], tracer: &mut impl Tracer<Step>) -> Vec<Id> {
    let points = distinct(points, tracer);
    tracer.enter(|| ids(&points));
    let hull = exhaustive::hull(&points, tracer);
    tracer.leave(ids(&hull))
}

pub(crate) fn divide_and_conquer<C: Coordinate>(
    points: &[Point<C>],
    merge: Merge,
    cutoff: usize,
    tracer: &mut impl Tracer<Step>,
) -> Vec<Id> {
    let points = distinct(points, tracer);
    ids(&solve(&points, merge, cutoff, tracer))
}

/// The hull of distinct points in (x, y) order, starting from the first of them.
fn solve<C: Coordinate>(
    points: &[Point<C>],
    merge: Merge,
    cutoff: usize,
    tracer: &mut impl Tracer<Step>,
) -> Vec<Point<C>> {
    tracer.enter(|| ids(points));
    let mut hull = if points.len() <= cutoff {
        exhaustive::hull(points, &mut tracer.quietly())
    } else {
        let (left, right) = points.split_at(points.len().div_ceil(2));
        let (left, right) =
            (solve(left, merge, cutoff, tracer), solve(right, merge, cutoff, tracer));
        match merge {
            Merge::Graham => graham_merge::merge(left, right, tracer),
            Merge::Tangents => tangent_merge::merge(&left, &right, tracer),
        }
    };
    let leftmost = position_of(&hull, Iterator::min);
    hull.rotate_left(leftmost);
    tracer.leave(ids(&hull));
    hull
}

type Numbered<'a, T> = std::iter::Zip<std::slice::Iter<'a, T>, std::ops::RangeFrom<usize>>;

/// Where the least or the greatest item is, with `Iterator::min` or `Iterator::max` as `extreme`.
fn position_of<'a, T>(
    items: &'a [T],
    extreme: fn(Numbered<'a, T>) -> Option<(&'a T, usize)>,
) -> usize {
    extreme(items.iter().zip(0..)).map_or(0, |(_, position)| position)
}

/// The corners from position `from` to position `to`, going anticlockwise, both included.
fn arc<T: Copy>(ring: &[T], from: usize, to: usize) -> impl Iterator<Item = T> {
    let length = (to + ring.len() - from) % ring.len() + 1;
    ring.iter().copied().cycle().skip(from).take(length)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::geometry::testing::{grid_points, scattered};
    use crate::testing::seeded;
    use crate::trace::Counts;

    /// A hull, by its definition: distinct corners that turn left, with no point outside an edge.
    fn is_hull(ring: &[Point<i64>], points: &[Point<i64>]) -> bool {
        let cross = |a: Point<i64>, b: Point<i64>, c: Point<i64>| {
            i128::from(b.x - a.x) * i128::from(c.y - a.y)
                - i128::from(b.y - a.y) * i128::from(c.x - a.x)
        };
        let (corner, place) = (|at: usize| ring[at % ring.len()], |p: &Point<i64>| (p.x, p.y));
        let has = |end: Option<(i64, i64)>| {
            end.is_none_or(|end| ring.iter().any(|corner| place(corner) == end))
        };
        has(points.iter().map(place).min())
            && has(points.iter().map(place).max())
            && (0..ring.len()).all(|at| {
                ring[..at].iter().all(|earlier| !earlier.coincides(ring[at]))
                    && (ring.len() < 3 || cross(corner(at), corner(at + 1), corner(at + 2)) > 0)
                    && points.iter().all(|&point| cross(corner(at), corner(at + 1), point) >= 0)
            })
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 3000, ..seeded() })]

        #[test]
        fn every_method_finds_the_hull(points in grid_points(0), cutoff in 1..7usize) {
            for found in [
                divide_and_conquer(&points, Merge::Graham, cutoff, &mut Silent),
                divide_and_conquer(&points, Merge::Tangents, cutoff, &mut Silent),
                graham::hull(&points, &mut Silent),
                jarvis::hull(&points, &mut Silent),
                brute(&points, &mut Silent),
            ] {
                let ring: Vec<_> = found.iter().map(|&id| points[id]).collect();
                prop_assert!(is_hull(&ring, &points), "{:?}", ring);
            }
        }
    }

    #[test]
    fn the_whole_range_of_coordinates_is_exact() {
        let (low, high) = (i64::MIN, i64::MAX);
        assert_eq!(convex_hull(&[(high, high), (0, 0), (low, low), (1, 0)]), [2, 3, 0]);
    }

    #[test]
    fn merging_is_linear_even_when_every_point_is_a_corner() {
        for n in [1usize << 8, 1 << 14] {
            let parabola: Vec<_> =
                (0..n).map(|id| Point { x: id as i64, y: (id * id) as i64, id }).collect();
            let mut counts = Counts::default();
            let (left, right) = parabola.split_at(n / 2);
            assert_eq!(graham_merge::merge(left.to_vec(), right.to_vec(), &mut counts).len(), n);
            assert_eq!(tangent_merge::merge(left, right, &mut counts).len(), n);
            assert!(counts[Counter::Comparisons] + counts[Counter::TurnTests] < 7 * n as u64);
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        type Method<'a> = &'a dyn Fn(&[Point<i64>], &mut Counts) -> Vec<Id>;
        let work = |n: usize, method: Method| {
            let mut counts = Counts::default();
            method(&scattered(n), &mut counts);
            (counts[Counter::Comparisons] + counts[Counter::TurnTests]) as usize
        };
        for (n, lg) in [(1 << 8, 8), (1 << 14, 14)] {
            assert!(
                work(n, &|points, counts| divide_and_conquer(points, Merge::Graham, 5, counts))
                    < 3 * n * lg
            );
            assert!(
                work(n, &|points, counts| divide_and_conquer(points, Merge::Tangents, 5, counts))
                    < 3 * n * lg
            );
            assert!(work(n, &|points, counts| graham::hull(points, counts)) < 2 * n * lg);
        }
        assert!(
            (100 * 99 / 2..100 * 100 * 100 / 2)
                .contains(&work(100, &|points, counts| brute(points, counts)))
        );
    }
}
