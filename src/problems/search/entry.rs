//! The inputs, methods, limits and generator for search.

use super::{Algorithm, Search, SearchStory};
use crate::algorithms::search;
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, read_cutoff};

impl Instance for Search {
    type Algorithm = Algorithm;
    type Output = Option<usize>;

    const RANGES: Ranges = Ranges::COMPARED;
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Binary,
            Method {
                id: "binary",
                summary: "halves the window; at most ⌈lg n⌉ + 1 comparisons",
                tuning: &["cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: Limit::Size { run: 2_000_000, step: 1_000_000 },
            },
        ),
        (
            Algorithm::Linear,
            Method {
                id: "linear",
                summary: "looks at each value from the left; up to n comparisons",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: Limit::Size { run: 2_000_000, step: 1_000_000 },
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "search".into(),
            title: "Search".into(),
            fields: vec![
                Field::data(Kind::List, "values", "a sorted list, such as 1 3 3 8"),
                Field::required("target", "the number to look for"),
                CUTOFF,
            ],
            example: "values=2 5 8 12 16 23 23 38 45 56 72 91 target=23".into(),
            edge_cases: [
                "values=5 target=5",
                "values=5 target=4",
                "values= target=1",
                "values=2 5 target=5",
                "values=2 5 target=9",
                "values=3 3 3 3 target=3",
                "values=-4 -1 -1 0 target=-1",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::Middle, Topic::Side, Topic::Stop],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let values = inputs.list("values")?;
        if let Some([high, low]) = values.windows(2).find(|pair| pair[0] > pair[1]) {
            let cause = format!("they must be sorted, but {high} comes before {low}");
            return Err(InputError::about("values", cause));
        }
        let cutoff = read_cutoff(inputs)?.unwrap_or(1);
        Ok(Self { values, target: inputs.number("target")?, cutoff })
    }

    /// The target is one of the values three times in four.
    fn random(draw: &mut Draw) -> Inputs {
        let mut values = draw.values();
        let near = values.get(draw.dice.below(values.len())).copied().unwrap_or(0);
        values.sort_unstable();
        let absent = (near..).find(|value| values.binary_search(value).is_err()).unwrap_or(0);
        let target = if draw.dice.below(4) == 0 { absent } else { near };
        Inputs::default().with("values", joined(values, " ")).with("target", target)
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        format!("target {}", self.target)
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Option<usize> {
        let Self { values, target, cutoff } = self;
        mode.run(
            |tracer| match algorithm {
                Algorithm::Binary => {
                    search::binary(values, 0..values.len(), target, *cutoff, tracer)
                }
                Algorithm::Linear => search::linear(values, 0..values.len(), target, tracer),
            },
            |_| SearchStory { input: self.clone(), algorithm },
        )
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Binary { "log n" } else { "n" }.into())
    }

    fn report(&self, found: &Option<usize>) -> Report {
        found.map_or_else(Report::none, |index| Report::number(&index.into()))
    }
}
