//! The `hull` problem.

mod picture;
mod questions;
mod story;

use crate::answer::Topic;
use story::HullStory;

use super::{
    NamedPoints, POINTS, PlottedPoints, place_json, place_text, random_points, read_plane,
};
use crate::algorithms::geometry::hull::{self, Merge, graham};
use crate::algorithms::geometry::{Id, Plane, on_plane};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::draw::Draw;
use crate::catalog::fields::{CUTOFF, read_cutoff};
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Report};
use crate::notation::phrase::{counted, joined, operand};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::{Counter, Silent};

const NO_RETEST: Slip = Slip::new(
    "one-test-for-each-point",
    "That is one test for each point. After each drop, the scan tests again.",
);
const DROPS_ONLY: Slip = Slip::new(
    "drops-counted",
    "That is the number of points dropped. A test that finds a left turn counts too.",
);

pub(crate) struct Hull {
    sites: NamedPoints,
    plane: Plane,
    cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Halving(Merge),
    Graham,
    Brute,
}

const HALVING: Method = Method {
    id: "graham-merge",
    summary: "halves the points, and merges the hulls by angle and a scan; Θ(n log n)",
    tuning: &["cutoff"],
    counters: &[Counter::Comparisons, Counter::TurnTests, Counter::Calls],
    limit: Limit::Size { run: 2_000_000, step: 10_000 },
};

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

impl Instance for Hull {
    type Algorithm = Algorithm;
    type Output = Vec<Id>;

    fn about() -> About {
        About {
            id: "hull".into(),
            title: "Convex hull".into(),
            fields: vec![POINTS, CUTOFF],
            example: "points=0 5; 3 0; 4 10; 5 5; 9 4; 13 7; 15 1; 17 12; 18 6; 23 5".into(),
            edge_cases: [
                "points=0 0; 4 0; 0 3",
                "points=1 1",
                "points=1 1; 4 2",
                "points=0 0; 1 1; 2 2",
                "points=0 0; 2 0; 4 0; 4 4; 0 4; 0 2; 2 2",
                "points=-1 -1; 3 0; -1 -1; 0 3",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::BaseHull,
                Topic::Edge,
                Topic::Order,
                Topic::Dropped,
                Topic::Turn,
                Topic::Moves,
                Topic::Tangent,
            ],
            unit: "points",
            most_random: 2_000_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (Algorithm::Halving(Merge::Graham), HALVING),
        (
            Algorithm::Halving(Merge::Tangents),
            Method {
                id: "tangent-merge",
                summary: "halves the points, and joins the hulls by two tangents; Θ(n log n)",
                ..HALVING
            },
        ),
        (
            Algorithm::Graham,
            Method {
                id: "graham",
                summary: "sorts by angle, and drops each corner that doesn't turn left; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Comparisons, Counter::TurnTests],
                ..HALVING
            },
        ),
        (
            Algorithm::Brute,
            Method {
                id: "brute",
                summary: "tries every pair as an edge; O(n³)",
                tuning: &[],
                counters: &[Counter::TurnTests],
                limit: Limit::Size { run: 1000, step: 200 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let (points, plane) = read_plane(inputs)?;
        Ok(Self { sites: NamedPoints(points), plane, cutoff: read_cutoff(inputs)?.unwrap_or(5) })
    }

    fn random(draw: &mut Draw) -> Inputs {
        random_points(draw)
    }

    fn size(&self) -> usize {
        self.sites.len()
    }

    fn caption(&self) -> String {
        counted(self.sites.len(), "point")
    }

    fn display(&self, field: &str) -> Option<String> {
        (field == POINTS.name).then(|| self.sites.listing(0..self.sites.len()))
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Vec<Id> {
        mode.run(
            |tracer| on_plane!(&self.plane, points => match algorithm {
                Algorithm::Halving(merge) => hull::divide_and_conquer(points, merge, self.cutoff, tracer),
                Algorithm::Graham => graham::hull(points, tracer),
                Algorithm::Brute => hull::brute(points, tracer),
            }),
            |_| HullStory { chart: PlottedPoints::new(&self.sites), algorithm, cutoff: self.cutoff },
        )
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Brute { "n^3" } else { "n log n" }.into())
    }

    fn report(&self, corners: &Vec<Id>) -> Report {
        let places = || corners.iter().map(|&id| &self.sites.0[id]);
        let text =
            if corners.is_empty() { "[]".into() } else { joined(places().map(place_text), " ") };
        Report { text, json: places().map(place_json).collect() }
    }

    fn question(&self, _: Algorithm, corners: &Vec<Id>) -> Question {
        let all: Vec<_> = (0..self.sites.len()).collect();
        questions::corners(Topic::Result, &self.sites, &all, corners)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        if (algorithm, counter) != (Algorithm::Graham, Counter::TurnTests) {
            return key;
        }
        let (n, corners) = (
            self.sites.len(),
            on_plane!(&self.plane, points => graham::hull(points, &mut Silent)).len(),
        );
        key.slips(NO_RETEST, [n.saturating_sub(2), n.saturating_sub(1), n].map(Number::from))
            .slip(DROPS_ONLY, Number::from(n - corners))
    }

    fn is_dull(&self, corners: &Vec<Id>) -> bool {
        corners.len() < 4 || corners.len() + 2 > self.sites.len()
    }
}
