//! The inputs, methods, limits and generator for the closest pair.

use serde_json::json;

use super::{Algorithm, ClosestPair, PairStory};
use crate::algorithms::geometry::closest_pair::Pair;
use crate::algorithms::geometry::{closest_pair, on_plane};
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, read_cutoff};
use crate::problems::shared::points::{
    NamedPoints, POINTS, PlottedPoints, place_json, random_points, read_plane,
};
use crate::text::place_text;

const HALVING: Method = Method {
    id: "presorted",
    summary: "halves the points, sorted once by x and once by y; Θ(n log n)",
    tuning: &["cutoff"],
    counters: &[Counter::Comparisons, Counter::Distances, Counter::Calls],
    limit: Limit::Size { run: 2_000_000, step: 10_000 },
};

impl Instance for ClosestPair {
    type Algorithm = Algorithm;
    type Output = Pair;

    const RANGES: Ranges = Ranges {
        // In the strip, two other points come between the closest pair.
        hard: &[
            "points=-92 73; 0 0; 3 93; 91 23",
            "points=-94 77; -1 0; 2 90; 99 40",
            "points=92 73; 0 0; -3 93; -91 23",
            "points=5 0; 5 9; 5 19; 5 20; 5 31; 5 40",
        ],
        ..Ranges::up_to(500, "Coordinates are within 10⁹, so a product of two needs 64 bits.")
            .widening(&["points"], &[(30_000_000, -500_000_000)])
    };
    const METHODS: &[(Algorithm, Method)] = &[
        (Algorithm::Presorted, HALVING),
        (
            Algorithm::Resorting,
            Method {
                id: "resorting",
                summary: "halves the points, and sorts by y in every call; Θ(n log² n)",
                limit: Limit::Size { run: 1_000_000, step: 10_000 },
                ..HALVING
            },
        ),
        (
            Algorithm::Brute,
            Method {
                id: "brute",
                summary: "measures every pair; Θ(n²)",
                tuning: &[],
                counters: &[Counter::Distances],
                limit: Limit::Size { run: 20_000, step: 1000 },
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "closest-pair".into(),
            title: "Closest pair".into(),
            fields: vec![POINTS, CUTOFF],
            example:
                "points=1 3; 3 11; 5 7; 8 0; 10 12; 11 5; 13 7; 14 3; 15 12; 19 5; 22 10; 24 1"
                    .into(),
            edge_cases: [
                "points=0 0; 3 4",
                "points=2 2; 7 1; 2 2",
                "points=1 0; 1 9; 1 4; 1 6; 1 20",
                "points=0 0; 10 0; 11 0; 21 0",
                "points=-5 -5; 5 5; -4 -3; 6 9",
                "points=1 8; 6 13; 7 17; 12 16",
                "points=0 0; 1 100; 2 200; 3 300; 4 400; 5 500; 6 600; 7 700; 8 800; 9 0",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::LeftHalf,
                Topic::Delta,
                Topic::Strip,
                Topic::Box,
                Topic::Closer,
                Topic::Distance,
            ],
            unit: "points",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let (points, plane) = read_plane(inputs)?;
        if points.len() < 2 {
            return Err(InputError::about(
                "points",
                format!("a pair needs at least two points, not {}", points.len()),
            ));
        }
        Ok(Self { sites: NamedPoints(points), plane, cutoff: read_cutoff(inputs)?.unwrap_or(3) })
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

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Pair {
        let cutoff = self.cutoff;
        let found = mode.run(
            |tracer| {
                on_plane!(&self.plane, points => match algorithm {
                    Algorithm::Presorted => closest_pair::presorted(points, cutoff, tracer),
                    Algorithm::Resorting => closest_pair::resorting(points, cutoff, tracer),
                    Algorithm::Brute => closest_pair::brute(points, tracer),
                })
            },
            |_| PairStory { chart: PlottedPoints::new(&self.sites), algorithm, cutoff },
        );
        found.expect("`read` requires two points")
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(
            match algorithm {
                Algorithm::Presorted => "n log n",
                Algorithm::Resorting => "n log^2 n",
                Algorithm::Brute => "n^2",
            }
            .into(),
        )
    }

    fn report(&self, &pair: &Pair) -> Report {
        let ([a, b], distance) = (pair.map(|id| &self.sites.0[id]), self.sites.distance(pair));
        Report {
            text: format!("{} and {}, at distance {distance}", place_text(a), place_text(b)),
            json: json!({ "pair": [place_json(a), place_json(b)], "distance": distance }),
        }
    }
}
