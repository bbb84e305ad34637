//! The questions about the longest common subsequence, and their slips.

use crate::algorithms::dp::alignment::{Lcs, Texts};
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::answer::Letters;
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::slips::VALUE_ONLY;
use crate::problems::shared::dp::wording::{CellQuestions, Known};
use crate::problems::shared::texts::count;

slips! {
    CONTIGUOUS "contiguous-run":
        "That is the longest common substring, whose characters are adjacent. A subsequence may skip characters.";
    MATCH_FROM_THE_SIDE "match-added-to-a-neighbour" of [slips::INDEX_OFF_BY_ONE]:
        "That adds 1 to the cell above or to the left, which may have used one of these two \
         characters already. A match extends the diagonal cell.";
    MISMATCH_COUNTED "mismatch-counted":
        "That adds 1, but these two characters differ. Only a match makes the subsequence longer.";
    ORDER_IGNORED "order-ignored":
        "Those are the characters that both strings have. They must come in the same order in both.";
    BACKWARDS "traceback-not-reversed":
        "That is the order in which the traceback finds them, which is from the end. Reverse it.";
    GREEDY "greedy":
        "That takes each match as soon as it is found. An early match can rule out several later \
         ones.";
    IN_PLACE "no-shifting":
        "Those are the matches at equal positions. A character may match one at any position.";
    DIAGONAL_COPIED "diagonal-on-a-mismatch":
        "That is the cell on the diagonal, or 0. With different characters, take the larger of the \
         cells above and to the left.";
}

impl Texts {
    fn longest_shared_run(&self) -> String {
        let run = |(i, j): (usize, usize)| {
            &self.a[i..i + self.a[i..].iter().zip(&self.b[j..]).take_while(|(p, q)| p == q).count()]
        };
        let starts = (0..self.a.len().min(100))
            .flat_map(|i| (0..self.b.len().min(100)).map(move |j| (i, j)));
        starts.map(run).max_by_key(|run| run.len()).into_iter().flatten().collect()
    }
}

impl Graded for Lcs {
    fn question(&self, _: Strategy, solution: &Solution<Self>) -> Question {
        let (texts, longest) = (self.0.clone(), solution.value as usize);
        let (a, b, common) = (&self.0.a, &self.0.b, self.0.kept(&solution.moves));
        let letters =
            |text: String| Letters::new(text, String::from_iter(a.iter().chain(b)).chars());
        let short = [(a, b), (b, a)].into_iter().filter(|_| a.len().max(b.len()) <= 32);
        let shared = |(a, b): (&Vec<Letter>, &Vec<Letter>)| {
            let mut left = b.clone();
            String::from_iter(a.iter().filter(|&own| {
                left.iter().position(|other| other == own).map(|at| left.remove(at)).is_some()
            }))
        };
        let greedy = |(a, b): (&Vec<Letter>, &Vec<Letter>)| {
            let mut rest = &b[..];
            String::from_iter(a.iter().filter(|&own| {
                rest.iter()
                    .position(|other| other == own)
                    .map(|at| rest = &rest[at + 1..])
                    .is_some()
            }))
        };
        let key = Expect::new(letters(common.clone()))
            .slips(ORDER_IGNORED, short.clone().map(shared).map(letters))
            .slips(GREEDY, short.map(greedy).map(letters))
            .slip(BACKWARDS, letters(Letter::all_of(&common).iter().rev().collect()))
            .slip(
                IN_PLACE,
                letters(a.iter().zip(b).filter(|(p, q)| p == q).map(|(p, _)| p).collect()),
            )
            .fact(&["length", "characters", "letters"], |given| {
                Some(Letter::all_of(&given.text).len() as f64)
            })
            .steering_slip(CONTIGUOUS, letters(self.0.longest_shared_run()))
            .steering_slip(VALUE_ONLY, letters(longest.to_string()))
            .check(move |Letters { text: given, .. }| {
                let given = Letter::all_of(given);
                let is_within = |text: &[Letter]| {
                    let mut rest = text.iter();
                    given.iter().all(|letter| rest.any(|other| other == letter))
                };
                match [("a", &texts.a), ("b", &texts.b)]
                    .into_iter()
                    .find(|(_, text)| !is_within(text))
                {
                    Some((name, _)) => {
                        Err(format!("Those characters don't come in that order in string {name}."))
                    }
                    None if given.len() == longest => Ok(()),
                    None => Err("That is common to both, but there is a longer one.".into()),
                }
            });
        Question::new(
            Topic::Result,
            "Give a longest common subsequence of the strings a and b.",
            "Fill the table, then trace back from its last cell.",
            key,
        )
        .called(["LCS", "subsequence", "longest common subsequence", "of"])
        .because(format!("None has more than {}.", counted(longest, "character")))
    }
}

impl CellQuestions for Lcs {
    type Answer = Number;

    const UNITS: &[&str] = &["length", "characters", "letters"];

    fn as_answer(value: &u32) -> Number {
        count(*value)
    }

    fn value_key(&self, at: Cell, length: &u32, known: Known<Self>) -> Expect<Number> {
        let beside = known(cell(at.row - 1, at.column)).max(known(cell(at.row, at.column - 1)));
        let is_match = self.0.a[at.row - 1] == self.0.b[at.column - 1];
        let slip = if is_match { MATCH_FROM_THE_SIDE } else { MISMATCH_COUNTED };
        Expect::new(count(*length)).steering_slip(slip, beside.map(|best| count(best + 1))).slips(
            DIAGONAL_COPIED,
            known(cell(at.row - 1, at.column - 1))
                .into_iter()
                .chain([0])
                .filter(|_| !is_match)
                .map(count),
        )
    }
}
