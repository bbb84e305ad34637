//! The inputs, methods, limits and generator for the closest pair on a line.

use serde_json::json;

use super::{Algorithm, LineStory, OnLine};
use crate::algorithms::geometry::closest_on_line;
use crate::algorithms::geometry::closest_on_line::Ends;
use crate::problems::prelude::*;
use crate::problems::shared::lists::VALUES;

impl Instance for OnLine {
    type Algorithm = Algorithm;
    type Output = Ends<Number>;

    const RANGES: Ranges = Ranges::COMPARED;
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Sorting,
            Method {
                id: "sorting",
                summary: "sorts, then measures between neighbours; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Comparisons, Counter::Distances],
                limit: Limit::Size { run: 2_000_000, step: 100_000 },
            },
        ),
        (
            Algorithm::Brute,
            Method {
                id: "brute",
                summary: "measures every pair; Θ(n²)",
                tuning: &[],
                counters: &[Counter::Distances],
                limit: Limit::Size { run: 10_000, step: 1000 },
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "closest-pair-1d".into(),
            title: "Closest pair on a line".into(),
            fields: vec![VALUES],
            example: "values=31 4 58 17 45 27 10".into(),
            edge_cases: ["values=1 5", "values=4 4", "values=9 -2 1 -3", "values=0 10 11 21"]
                .map(String::from)
                .into(),
            topics: &[Topic::Closer],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        match inputs.list("values")? {
            values if values.len() < 2 => {
                Err(InputError::about("values", "a pair needs at least two values"))
            }
            values => Ok(Self(values)),
        }
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("values", joined(draw.values_up_to((3 * draw.size).max(99)), " "))
    }

    fn size(&self) -> usize {
        self.0.len()
    }

    fn caption(&self) -> String {
        counted(self.0.len(), "value")
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Ends<Number> {
        let found = mode.run(
            |tracer| match algorithm {
                Algorithm::Sorting => closest_on_line::by_sorting::<Number>(self.0.clone(), tracer),
                Algorithm::Brute => closest_on_line::brute::<Number>(&self.0, tracer),
            },
            |_| LineStory { values: self.0.clone(), algorithm },
        );
        found.expect("`read` requires two values")
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Sorting { "n log n" } else { "n^2" }.into())
    }

    fn report(&self, [low, high]: &Ends<Number>) -> Report {
        let distance = high - low;
        Report {
            text: format!("{} and {}, at distance {}", low.plain(), high.plain(), distance.plain()),
            json: json!({ "pair": [low.json(), high.json()], "distance": distance.json() }),
        }
    }
}
