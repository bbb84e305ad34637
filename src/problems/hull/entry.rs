//! The inputs, methods, limits and generator for the convex hull.

use super::{Algorithm, Hull, HullStory};
use crate::algorithms::geometry::hull::{Merge, graham, jarvis};
use crate::algorithms::geometry::{Id, hull, on_plane};
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, read_cutoff};
use crate::problems::shared::points::{
    NamedPoints, POINTS, PlottedPoints, place_json, random_points, read_plane,
};
use crate::text::place_text;

const HALVING: Method = Method {
    id: "graham-merge",
    summary: "halves the points, and merges the hulls by angle and a scan; Θ(n log n)",
    tuning: &["cutoff"],
    counters: &[Counter::Comparisons, Counter::TurnTests, Counter::Calls],
    limit: Limit::Size { run: 2_000_000, step: 10_000 },
};

impl Instance for Hull {
    type Algorithm = Algorithm;
    type Output = Vec<Id>;

    const RANGES: Ranges = Ranges {
        // Points in line on every side, and a turn that a double takes for a straight line.
        hard: &[
            "points=0 0; 1 0; 2 0; 2 1; 2 2; 1 2; 0 2; 0 1; 1 1",
            "points=3 0; 3 4; 3 2; 3 9; 3 7; 3 1",
            "points=0 0; 999999999 999999998; 1000000000 999999999; 0 1000000000",
        ],
        ..Ranges::up_to(500, "Coordinates are within 10⁹, so a product of two needs 64 bits.")
            .widening(&["points"], &[(30_000_000, -500_000_000)])
    };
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
            Algorithm::Jarvis,
            Method {
                id: "jarvis",
                summary: "finds each next corner by one pass over the points; O(nh) for h corners",
                tuning: &[],
                counters: &[Counter::TurnTests],
                limit: Limit::Size { run: 2_000_000, step: 300 },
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
                Topic::Next,
            ],
            unit: "points",
            most_random: 2_000_000,
        }
    }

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
                Algorithm::Jarvis => jarvis::hull(points, tracer),
                Algorithm::Brute => hull::brute(points, tracer),
            }),
            |_| HullStory { chart: PlottedPoints::new(&self.sites), algorithm, cutoff: self.cutoff },
        )
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        match algorithm {
            Algorithm::Brute => Some("n^3".into()),
            // For Jarvis's march it is n·h, and random points in a rectangle have about log n corners.
            _ => Some("n log n".into()),
        }
    }

    fn report(&self, corners: &Vec<Id>) -> Report {
        let places = || corners.iter().map(|&id| &self.sites.0[id]);
        let text =
            if corners.is_empty() { "[]".into() } else { joined(places().map(place_text), " ") };
        Report { text, json: places().map(place_json).collect() }
    }
}
