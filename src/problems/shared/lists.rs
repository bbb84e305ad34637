//! What the problems about lists share: their inputs, the choice of a pivot, and the parts of a split.

use crate::algorithms::partition::{Parts, PivotRule, Pivots};
use crate::catalog::read_seed;
use crate::problems::prelude::*;

pub(crate) const VALUES: Field = Field::data(Kind::List, "values", "a list, such as 3 1 2");
pub(crate) const CUTOFF: Field =
    Field::tuning("cutoff", "the largest size that is solved without recursion");
pub(crate) const PIVOT: Field =
    Field::tuning("pivot", "random (the default), first, last, middle, median-of-three or sample");

pub(crate) fn read_cutoff(inputs: &Inputs) -> Result<Option<usize>, InputError> {
    inputs.whole("cutoff", 1..=1_000_000)
}

#[derive(Clone, Copy)]
pub(crate) struct PivotChoice {
    pub rule: PivotRule,
    pub seed: u64,
}

impl PivotChoice {
    pub fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let rules = [
            ("random", PivotRule::Random),
            ("first", PivotRule::First),
            ("last", PivotRule::Last),
            ("middle", PivotRule::Middle),
            ("median-of-three", PivotRule::MedianOfThree),
            ("sample", PivotRule::Sample),
        ];
        let rule = inputs.word("pivot", &rules)?.unwrap_or(PivotRule::Random);
        Ok(Self { rule, seed: read_seed(inputs)? })
    }

    pub fn pivots(self) -> Pivots {
        Pivots::new(self.rule, self.seed)
    }

    /// Whether it takes the least or the greatest of these distinct `values`, split after split.
    pub fn is_worst_on(self, values: &[Number]) -> bool {
        let is_monotone = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
        is_monotone && matches!(self.rule, PivotRule::First | PivotRule::Last)
    }

    /// Completes "the pivot is …".
    pub fn describe(self) -> &'static str {
        match self.rule {
            PivotRule::Random => "drawn at random",
            PivotRule::First => "the first value",
            PivotRule::Last => "the last value",
            PivotRule::Middle => "the value in the middle position",
            PivotRule::MedianOfThree => "the median of the first, middle and last values",
            PivotRule::Sample => "the median of a random sample of about √n values",
        }
    }
}

/// The three parts of a split, each labelled with its size.
pub(crate) fn part_rows(parts: &Parts<Number>) -> [Row<'_>; 3] {
    [
        ("below", &parts.below, Mark::Low),
        ("equal", &parts.equal, Mark::Plain),
        ("above", &parts.above, Mark::High),
    ]
    .map(|(name, part, mark)| Row::of(format!("{name} ({})", part.len()), part, move |_| mark))
}
