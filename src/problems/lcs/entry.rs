//! The inputs, methods, limits and generator for the longest common subsequence.

use crate::algorithms::dp::Solution;
use crate::algorithms::dp::alignment::Lcs;
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;
use crate::problems::shared::texts::{FIELDS, TOPICS, random_texts, read_texts};

impl DpProblem for Lcs {
    const RANGES: Ranges = Ranges::up_to(100, "");
    const COST: &str = "n^2";

    fn about() -> About {
        About {
            id: "lcs".into(),
            title: "Longest common subsequence".into(),
            fields: FIELDS.to_vec(),
            example: "a=stare b=treat".into(),
            edge_cases: ["a=a b=a", "a=a b=b", "a= b=abc", "a=abc b=", "a=ab b=ba", "a=aaa b=aa"]
                .map(String::from)
                .into(),
            topics: TOPICS,
            unit: "characters",
            most_random: 20_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        read_texts(inputs).map(Self)
    }

    fn random(draw: &mut Draw) -> Inputs {
        random_texts(draw)
    }

    fn size(&self) -> usize {
        self.0.a.len().max(self.0.b.len())
    }

    fn caption(&self) -> String {
        self.0.caption()
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        let common = self.0.kept(&solution.moves);
        Report { text: format!("\"{common}\""), json: common.into() }
    }
}
