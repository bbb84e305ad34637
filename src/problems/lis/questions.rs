//! The questions about the longest increasing subsequence, and their slips.

use super::{Algorithm, Lis, PatienceStory, piles};
use crate::algorithms::dp::lis::Step;
use crate::algorithms::dp::{Cell, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips::VALUE_ONLY;
use crate::problems::shared::dp::wording::{CellQuestions, Known};

slips! {
    CONTIGUOUS "contiguous-run":
        "That looks only at values that are adjacent. A subsequence may skip some.";
    TIES "ties-allowed":
        "That lets a value follow an equal one. Each must be strictly larger than the last.";
    TAILS "tails-as-the-subsequence":
        "Those are the tops of the piles. Their number is the right length, but they don't come in that order in the list. Follow the links back.";
    LAST_CELL "last-cell-for-the-best":
        "That is the longest increasing subsequence that ends at the last value. The longest of all may end anywhere.";
    GREEDY "greedy":
        "That takes each value that is larger than the last one taken. A large value taken early \
         can rule out several later ones.";
    SORTED "order-ignored":
        "That takes the values out of their order. A subsequence keeps the order of the list.";
    BACKWARDS "traceback-not-reversed":
        "That is the order in which the traceback finds them, which is from the end. Reverse it.";
    SMALLER_COUNTED "smaller-values-counted":
        "That counts the smaller values before it. Those values may not be in increasing order.";
    BEST_SO_FAR "best-so-far":
        "That is the longest among all the values so far, or one more. This cell is for a \
         subsequence that ends exactly at this value.";
    ONE_ADDED "one-added-at-the-end":
        "That adds 1 to the best cell. The answer is the best cell as it is.";
    LAST_VALUE "value-for-length":
        "That is the value that the subsequence ends with. The cell holds its length.";
    NEW_PILE "new-pile-started":
        "A new pile is started only by a value that is larger than every top.";
    ONE_EARLY "pile-one-early":
        "That is one pile too far left, or counts the piles from 0. It goes on the first pile \
         whose top is at least as large.";
    LAST_PILE "last-pile-that-fits":
        "That pile's top is large enough, but so is the top of an earlier pile. Take the first such pile.";
}

impl Lis {
    fn tails(&self) -> Vec<Number> {
        self.values.iter().fold(Vec::new(), |mut tails, value| {
            let pile = tails.partition_point(|tail| tail < value);
            tails.splice(pile..tails.len().min(pile + 1), [value.clone()]);
            tails
        })
    }
}

impl Graded for Lis {
    fn question(&self, algorithm: Algorithm, positions: &Vec<usize>) -> Question {
        let (values, longest) = (self.values.clone(), positions.len());
        let run = self
            .values
            .chunk_by(|a, b| a < b)
            .max_by_key(|run| run.len())
            .map(|run| Sequence(run.to_vec()));
        let key = Expect::new(Sequence(self.at(positions)))
            .steering_slip(CONTIGUOUS, run)
            .steering_slip(VALUE_ONLY, Sequence(vec![longest.into()]))
            .steering_slip(
                TAILS,
                matches!(algorithm, Algorithm::Patience).then(|| Sequence(self.tails())),
            )
            .slip(TAILS, Sequence(self.tails()))
            .slip(
                GREEDY,
                Sequence(self.values.iter().fold(Vec::new(), |mut taken, value| {
                    taken.extend((taken.last() < Some(value)).then(|| value.clone()));
                    taken
                })),
            )
            .slip(
                SORTED,
                Sequence(
                    std::collections::BTreeSet::from_iter(self.values.iter().cloned())
                        .into_iter()
                        .collect(),
                ),
            )
            .slip(BACKWARDS, Sequence(self.at(positions).into_iter().rev().collect()))
            .slips(
                Slip::POSITIONS,
                [0, 1]
                    .map(|from| Sequence(positions.iter().map(|&at| (at + from).into()).collect())),
            )
            .fact(&["length"], |given| Some(given.0.len() as f64));
        let key = key.check(move |Sequence(given)| {
            let mut rest = values.iter();
            match (
                given.windows(2).find(|pair| pair[0] >= pair[1]),
                given.iter().find(|&value| !rest.any(|other| other == value)),
            ) {
                (Some([a, b]), _) if a == b => Err(TIES.advice.into()),
                (Some([a, b]), _) => Err(format!("It goes down, from {a} to {b}.")),
                (_, Some(stray)) => {
                    Err(format!("{stray} does not come after the values before it, in the list."))
                }
                _ if given.len() == longest => Ok(()),
                _ => Err(format!(
                    "That increases, and has {}, but there is a longer one.",
                    counted(given.len(), "value")
                )),
            }
        });
        Question::new(
            Topic::Result,
            "Give a longest strictly increasing subsequence.",
            "For each value, find the longest increasing subsequence that ends there.",
            key,
        )
        .called(["LIS", "subsequence", "of"])
        .because(format!("None has more than {}.", counted(longest, "value")))
    }

    fn is_dull(&self, positions: &Vec<usize>) -> bool {
        positions.len() < 3
    }
}

impl CellQuestions for Lis {
    type Answer = Number;

    const UNITS: &[&str] = &["length", "long", "values"];
    const WHICH_READS: &str = " (Only those for values that could come just before.)";
    const READS_HINT: Option<&str> = Some(
        "Which of the earlier values are strictly smaller? The cell ★ reads every earlier cell.",
    );

    fn as_answer(value: &u32) -> Number {
        i64::from(*value).into()
    }

    fn value_key(&self, at: Cell, length: &u32, known: Known<Self>) -> Expect<Number> {
        let (i, count) = (at.column, |length: u32| Number::from(i64::from(length)));
        let (key, before) = (Expect::new(count(*length)), known(cell(0, i - 1)));
        let Some(value) = self.values.get(i) else {
            let longest_run = self.values.chunk_by(|a, b| a < b).map(<[_]>::len).max();
            return key
                .steering_slip(LAST_CELL, before.map(count))
                .slip(CONTIGUOUS, longest_run.map(Number::from))
                .slip(ONE_ADDED, count(length + 1))
                .slips(
                    LAST_VALUE,
                    (0..i)
                        .filter(|&j| known(cell(0, j)) == Some(*length))
                        .map(|j| self.values[j].clone()),
                );
        };
        let after_equal =
            (0..i).filter(|&j| self.values[j] == *value).filter_map(|j| known(cell(0, j))).max();
        let (smaller, best) = (
            self.values[..i].iter().filter(|&earlier| earlier < value).count(),
            (0..i).filter_map(|j| known(cell(0, j))).max(),
        );
        let in_run =
            if self.values[i - 1] < *value { before.map(|length| length + 1) } else { Some(1) };
        key.steering_slip(TIES, after_equal.map(|length| count(length + 1)))
            .steering_slip(CONTIGUOUS, in_run.map(count))
            .slips(SMALLER_COUNTED, [smaller, smaller + 1].map(Number::from))
            .slips(BEST_SO_FAR, best.into_iter().flat_map(|best| [best, best + 1]).map(count))
    }
}

impl Questions for PatienceStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let values = &self.0;
        match at.event {
            Event::Step(Step::Place { position: position @ 1.., pile, .. }) => {
                let tops: Vec<_> = piles(at.call, at.index)
                    .iter()
                    .map(|pile| &values[pile[pile.len() - 1]])
                    .collect();
                let is_tie = tops.get(*pile) == Some(&&values[*position]);
                let key = Expect::new(Number::from(pile + 1))
                    .steering_slip(TIES, is_tie.then(|| Number::from(pile + 2)))
                    .slip(NEW_PILE, Number::from(tops.len() + 1))
                    .slip(ONE_EARLY, Number::from(*pile))
                    .slip(LAST_PILE, (*pile < tops.len()).then(|| Number::from(tops.len())));
                let prompt = format!(
                    "The tops are {}, and {} is next. Which pile does it go on, counting from 1? (A new one would be pile {}.)",
                    abridged(&tops, 12),
                    values[*position],
                    tops.len() + 1
                );
                vec![
                    Question::new(
                        Topic::Pile,
                        prompt,
                        "Find the leftmost pile whose top is at least as large as the value. If there is none, start a new pile.",
                        key,
                    )
                    .called(["pile", "on", "number"])
                    .dull_if(tops.len() < 3 && !(1..tops.len()).contains(pile)),
                ]
            }
            Event::Step(Step::Back(position)) if at.call.result.last() != Some(position) => {
                vec![Question::new(
                    Topic::Link,
                    "Which value does the traceback come to next?",
                    "When the current value was placed, what was on top of the pile to its left?",
                    Expect::new(values[*position].clone()),
                )]
            }
            _ => Vec::new(),
        }
    }
}
