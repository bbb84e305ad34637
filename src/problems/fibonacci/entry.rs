//! The inputs, methods, limits and generator for the Fibonacci numbers.

use crate::algorithms::dp::Solution;
use crate::algorithms::dp::fibonacci::Fibonacci;
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;

/// The table keeps every number on the way: about 110 MB at this size.
const LARGEST: usize = 50_000;

impl DpProblem for Fibonacci {
    const RANGES: Ranges =
        Ranges::up_to(90, "The answer fits 64 bits, but may not fit 32 bits or a double.");
    const COST: &str = "n";

    fn about() -> About {
        About {
            id: "fibonacci".into(),
            title: "Fibonacci".into(),
            fields: vec![Field::required("n", "which number, from 0 to 50,000")],
            example: "n=6".into(),
            edge_cases: ["n=0", "n=1", "n=2", "n=3", "n=50", "n=90"].map(String::from).into(),
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat],
            unit: "terms",
            most_random: LARGEST,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { n: inputs.required_whole("n", 0..=LARGEST)? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("n", draw.size)
    }

    fn size(&self) -> usize {
        self.n
    }

    fn caption(&self) -> String {
        format!("n = {}", self.n)
    }

    fn report(&self, Solution { value, .. }: &Solution<Self>) -> Report {
        Report::number(&value.clone().into())
    }
}
