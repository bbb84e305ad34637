//! Faulty closest pairs and hulls.

use num_traits::Zero;

use super::{Bug, Log};
use crate::notation::phrase::joined;
use crate::notation::{Coordinates, InputError, Inputs, Number, place_text, read_points};

pub(super) const BUGS: &[Bug] = &[
    Bug {
        name: "split-by-x-value",
        problem: "closest-pair",
        fields: &["points"],
        purpose: "find the two closest points",
        listing: &[
            "Closest(P):",
            "  if P has at most 3 points: try every pair",
            "  m ← the x of the point at index ⌊n/2⌋, in order of x",
            "  L ← the points with x < m, R ← the rest",
            "  find Closest(L) and Closest(R)",
            "  return the closest pair of those two and of the strip around m",
        ],
        harmless: "points=0 0; 1 5; 3 1; 7 2",
        witness: "points=1 0; 1 2; 1 5; 1 9",
        hint: "Can L be empty?",
        cure: "Line 4 must cut the sorted list by position, so that both halves are smaller even if points share an x.",
        run: |inputs, log| pair(inputs, PairBug::SplitByValue, log),
    },
    Bug {
        name: "two-points-are-infinite",
        problem: "closest-pair",
        fields: &["points"],
        purpose: "find the two closest points",
        listing: &[
            "Closest(P):",
            "  if P has at most 2 points: return no pair, at distance ∞",
            "  L ← the first ⌊n/2⌋ points in order of x, R ← the rest",
            "  find Closest(L) and Closest(R)",
            "  check the pairs in the strip that have a point on each side",
            "  return the closest pair found",
        ],
        harmless: "points=0 0; 5 0; 6 0; 11 0",
        witness: "points=0 0; 1 0; 6 0; 11 0",
        hint: "Which pairs are ever measured?",
        cure: "Line 2 may return ∞ for one point only. Two points have a distance.",
        run: |inputs, log| pair(inputs, PairBug::TwoAreInfinite, log),
    },
    Bug {
        name: "collinear-point-kept",
        problem: "hull",
        fields: &["points"],
        purpose: "list the corners of the convex hull, anticlockwise",
        listing: &[
            "s ← the lowest of the distinct points, and push it on a stack",
            "sort the others by angle about s, the nearer first in a tie",
            "for each point p, in that order:",
            "  while the top two points and p make a right turn: pop",
            "  push p",
            "return the stack",
        ],
        harmless: "points=0 0; 4 0; 2 1; 2 5",
        witness: "points=0 0; 2 0; 4 0; 2 5",
        hint: "Three points make a left turn, a right turn, or …",
        cure: "Line 4 must pop unless the turn is to the left. A point in the middle of an edge is no corner.",
        run: |inputs, log| {
            let mut points = sorted(inputs)?;
            points.dedup();
            Ok(written(&scan(points, log)))
        },
    },
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum PairBug {
    SplitByValue,
    TwoAreInfinite,
}

fn sorted(inputs: &Inputs) -> Result<Vec<Coordinates>, InputError> {
    let mut points = inputs.required("points", read_points)?;
    points.sort();
    Ok(points)
}

fn written(points: &[Coordinates]) -> String {
    joined(points.iter().map(place_text), " ")
}

type Pair<'a> = [&'a Coordinates; 2];

fn named(pair: Option<Pair>) -> String {
    pair.map_or("no pair".into(), |pair| written(&pair.map(Clone::clone)))
}

fn pair(inputs: &Inputs, flaw: PairBug, log: &mut Log) -> Result<String, InputError> {
    Ok(named(closest(&sorted(inputs)?, flaw, log)))
}

fn square([a, b]: &Pair) -> Number {
    let (across, up) = (&a[0] - &b[0], &a[1] - &b[1]);
    &across * &across + &up * &up
}

fn closest<'a>(points: &'a [Coordinates], flaw: PairBug, log: &mut Log) -> Option<Pair<'a>> {
    log.note(format!("Closest is called on [{}]", written(points)));
    let least = if points.len() > if flaw == PairBug::SplitByValue { 3 } else { 2 } {
        let mut cut = points.len() / 2;
        if log.is_faulty && flaw == PairBug::SplitByValue {
            cut = points.partition_point(|point| point[0] < points[cut][0]);
        }
        let (left, right) = points.split_at(cut);
        let halves = [closest(left, flaw, log), closest(right, flaw, log)];
        // Pairs outside the strip are farther apart than those, so measuring them changes nothing.
        let across = left.iter().flat_map(|a| right.iter().map(move |b| [a, b]));
        halves.into_iter().flatten().chain(across).min_by_key(square)
    } else if log.is_faulty && flaw == PairBug::TwoAreInfinite {
        None
    } else {
        let later = |(at, a)| points[at + 1..].iter().map(move |b| [a, b]);
        points.iter().enumerate().flat_map(later).min_by_key(square)
    };
    log.note(format!("Closest of [{}] returns {}", written(points), named(least)));
    least
}

fn cross([a, b, c]: [&Coordinates; 3]) -> Number {
    let (ab, ac) = ([&b[0] - &a[0], &b[1] - &a[1]], [&c[0] - &a[0], &c[1] - &a[1]]);
    &(&ab[0] * &ac[1]) - &(&ab[1] * &ac[0])
}

fn scan(mut points: Vec<Coordinates>, log: &mut Log) -> Vec<Coordinates> {
    points.sort_by(|[px, py], [qx, qy]| (py, px).cmp(&(qy, qx)));
    // That order puts the nearer first along any ray from the start, and this sort is stable.
    if let [start, others @ ..] = &mut points[..] {
        others.sort_by(|p, q| Number::zero().cmp(&cross([start, p, q])));
    }
    let mut stack: Vec<Coordinates> = Vec::new();
    for point in points {
        while let [.., a, b] = &stack[..] {
            let turn = cross([a, b, &point]);
            if turn > Number::zero() || (log.is_faulty && turn.is_zero()) {
                break;
            }
            stack.pop();
        }
        stack.push(point);
        log.note(format!("the stack is {}", written(&stack)));
    }
    stack
}
