//! The inputs, methods, limits and generator for the maximum.

use super::{Algorithm, Max, MaxStory};
use crate::algorithms::maximum;
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, VALUES, read_cutoff};

impl Instance for Max {
    type Algorithm = Algorithm;
    type Output = usize;

    const RANGES: Ranges = Ranges::COMPARED;
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Split,
            Method {
                id: "split",
                summary: "the larger of the two halves' maxima; n − 1 comparisons",
                tuning: &["cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: Limit::Size { run: 2_000_000, step: 250_000 },
            },
        ),
        (
            Algorithm::Scan,
            Method {
                id: "scan",
                summary: "one pass, keeping the best so far; n − 1 comparisons",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: Limit::Size { run: 2_000_000, step: 1_000_000 },
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "max".into(),
            title: "Maximum".into(),
            fields: vec![VALUES, CUTOFF],
            example: "values=12 31 7 25 18 44 3 29".into(),
            edge_cases: ["values=7", "values=1 2", "values=2 1", "values=4 4 4", "values=-3 -1 -2"]
                .map(String::from)
                .into(),
            topics: &[Topic::Returned, Topic::Best],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let values = inputs.list("values")?;
        if values.is_empty() {
            return Err(InputError::about("values", "an empty list has no maximum"));
        }
        Ok(Self { values, cutoff: read_cutoff(inputs)?.unwrap_or(1) })
    }

    fn random(draw: &mut Draw) -> Inputs {
        draw.list()
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        counted(self.values.len(), "value")
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> usize {
        let (values, all) = (&self.values, 0..self.values.len());
        mode.run(
            |tracer| match algorithm {
                Algorithm::Split => maximum::split(values, all, self.cutoff, tracer),
                Algorithm::Scan => maximum::scan(values, all, tracer),
            },
            |_| MaxStory { values: values.clone(), algorithm, cutoff: self.cutoff },
        )
    }

    fn cost(&self, _: Algorithm) -> Option<String> {
        Some("n".into())
    }

    fn report(&self, &at: &usize) -> Report {
        Report::number(&self.values[at])
    }
}
