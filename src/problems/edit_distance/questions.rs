//! The questions about edit distance, and their slips.

use crate::algorithms::dp::alignment::{EditDistance, Texts, longest_common_subsequence};
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::{CellQuestions, Known, Table};
use crate::problems::shared::texts::count;

slips! {
    MATCH_CHARGED "match-charged":
        "That adds 1 for the diagonal step, but these two characters are the same. Keeping a character costs 0.";
    NO_SUBSTITUTION "substitution-costs-two":
        "That uses only insertions and deletions. Replacing one character by another is a single \
         edit.";
    POSITION_BY_POSITION "no-shifting":
        "That compares the strings position by position. An insertion or a deletion can shift the rest so that more characters match.";
    UNMATCHED "unmatched-characters-counted":
        "That is the length of one string minus the length of the longest common subsequence. Characters that are \
         unmatched in different places can't share one edit.";
    COMMON "matches-for-edits":
        "That is the length of the longest common subsequence, which counts matches and not edits.";
    REWRITTEN "everything-rewritten":
        "That changes every character. Some can be kept, at no cost.";
    LENGTHS "difference-of-lengths": "That is only the difference in length.";
    MISMATCH_FREE "mismatch-not-charged":
        "That gives the diagonal step a cost of 0, but these two characters differ.";
}

impl Graded for EditDistance {
    fn question(&self, _: Strategy, solution: &Solution<Self>) -> Question {
        let Texts { a, b } = &self.0;
        let common = longest_common_subsequence(&String::from_iter(a), &String::from_iter(b))
            .chars()
            .count();
        let in_place = a.iter().zip(b).filter(|(p, q)| p != q).count() + a.len().abs_diff(b.len());
        let key = Expect::new(count(solution.value))
            .steering_slip(NO_SUBSTITUTION, Number::from(a.len() + b.len() - 2 * common))
            .steering_slip(POSITION_BY_POSITION, Number::from(in_place))
            .slip(UNMATCHED, Number::from(a.len().max(b.len()) - common))
            .slip(COMMON, Number::from(common))
            .slip(REWRITTEN, Number::from(a.len().max(b.len())))
            .slip(LENGTHS, Number::from(a.len().abs_diff(b.len())));
        let prompt = "What is the minimum number of single-character insertions, deletions and substitutions that turn string a into string b?";
        Question::new(Topic::Result, prompt, "Fill the table, and read its last cell.", key)
            .called([
                "edits".into(),
                "distance".into(),
                "edit distance".into(),
                "operations".into(),
                "steps".into(),
                "d".into(),
                "d(a, b)".into(),
                self.naming(Strategy::Table).of(&[a.len(), b.len()]),
            ])
            .because(format!(
                "One best alignment, with - for a gap:\n{}",
                self.0.alignment(&self.script(solution))
            ))
    }
}

impl CellQuestions for EditDistance {
    type Answer = Number;

    const UNITS: &[&str] = &["edits", "distance", "cost"];

    fn as_answer(value: &u32) -> Number {
        count(*value)
    }

    fn value_key(&self, at: Cell, edits: &u32, known: Known<Self>) -> Expect<Number> {
        let [diagonal, above, left] =
            [(1, 1), (1, 0), (0, 1)].map(|(up, back)| known(cell(at.row - up, at.column - back)));
        let plus_one = |best: Option<u32>| best.map(|best| count(best + 1));
        match self.0.a[at.row - 1] == self.0.b[at.column - 1] {
            true => Expect::new(count(*edits))
                .steering_slip(MATCH_CHARGED, plus_one(diagonal.min(above).min(left))),
            false => Expect::new(count(*edits))
                .steering_slip(NO_SUBSTITUTION, plus_one(above.min(left)))
                .slip(MISMATCH_FREE, diagonal.map(count)),
        }
    }
}
