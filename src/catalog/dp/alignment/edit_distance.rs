//! The `edit-distance` problem.

use crate::answer::Topic;
use serde_json::json;

use super::{count, quote, random_texts, read_texts};
use crate::algorithms::dp::alignment::{
    Edit, EditDistance, Lcs, Texts, longest_common_subsequence, script,
};
use crate::algorithms::dp::{Cell, Recurrence, Solution, cell};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::dp::{DpProblem, Join, Known, Wording};
use crate::catalog::draw::Draw;
use crate::catalog::problem::{About, Report};
use crate::notation::phrase::{joined, visible};
use crate::notation::{InputError, Inputs, Number};

const MATCH_CHARGED: Slip = Slip::new(
    "match-charged",
    "That charges for the diagonal step, but these two characters are the same. Keeping one is free.",
);
const NO_SUBSTITUTION: Slip = Slip::new(
    "substitution-costs-two",
    "That uses only insertions and deletions. Replacing one character by another is a single edit.",
);
const POSITION_BY_POSITION: Slip = Slip::new(
    "no-shifting",
    "That compares the texts place by place. An insertion or a deletion can shift the rest into line.",
);
const UNMATCHED: Slip = Slip::new(
    "unmatched-characters-counted",
    "That is the length of a text less the longest common subsequence. Characters that are unmatched in different places can't share one edit.",
);
const COMMON: Slip = Slip::new(
    "matches-for-edits",
    "That is the length of the longest common subsequence, which counts matches and not edits.",
);
const REWRITTEN: Slip = Slip::new(
    "everything-rewritten",
    "That changes every character. Some can be kept, for nothing.",
);
const LENGTHS: Slip = Slip::new("difference-of-lengths", "That is only the difference in length.");
const MISMATCH_FREE: Slip = Slip::new(
    "mismatch-not-charged",
    "That takes the diagonal step for nothing, but these two characters differ.",
);

impl Texts {
    fn describe(&self, at: Cell, edit: Edit) -> String {
        let [old, new] = self.lasts(at);
        match edit {
            Edit::Keep => format!("keep {old}"),
            Edit::Substitute => format!("change {old} to {new}"),
            Edit::Delete => format!("delete {old}"),
            Edit::Insert => format!("insert {new}"),
        }
    }

    /// a over b, with a dash for a gap, as far as a line has room.
    fn alignment(&self, edits: &[(Cell, Edit)]) -> String {
        const COLUMNS: usize = 18;
        let line = |name, text: &[char], gap: Edit, index: fn(Cell) -> usize| {
            let column = |&(at, edit): &(Cell, Edit)| {
                if edit == gap { "-".into() } else { visible(text[index(at) - 1]) }
            };
            let more = if edits.len() > COLUMNS { " …" } else { "" };
            format!("{name}:  {}{more}", joined(edits.iter().take(COLUMNS).map(column), " "))
        };
        let (top, bottom) = (
            line('a', &self.a, Edit::Insert, |at| at.row),
            line('b', &self.b, Edit::Delete, |at| at.column),
        );
        format!("{top}\n{bottom}")
    }

    /// The edits that change something.
    fn changes(&self, edits: impl Iterator<Item = (Cell, Edit)>, most: usize) -> String {
        let mut changes =
            edits.filter(|&(_, edit)| edit != Edit::Keep).map(|(at, edit)| self.describe(at, edit));
        match joined(changes.by_ref().take(most), ", ") {
            listed if listed.is_empty() => "no change".into(),
            listed => listed + if changes.next().is_some() { ", …" } else { "" },
        }
    }
}

impl EditDistance {
    /// The edits that these moves fix. Until they reach an edge, what lies before them is not known.
    fn settled(&self, moves: &[(Cell, Edit)]) -> Vec<(Cell, Edit)> {
        let mut all = script(self.goal(), moves);
        let before = all.len() - moves.len();
        let is_finished = all[..before].windows(2).all(|pair| pair[0].1 == pair[1].1);
        all.split_off(if is_finished { 0 } else { before })
    }
}

impl DpProblem for EditDistance {
    const COST: &str = "n^2";

    fn about() -> About {
        About {
            id: "edit-distance".into(),
            title: "Edit distance".into(),
            example: "a=spa b=pear".into(),
            ..<Lcs as DpProblem>::about()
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
        let (Texts { a, b }, script) = (&self.0, self.script(solution));
        let entry = |&(at, edit): &(Cell, Edit)| {
            let (from, to) = (
                (edit != Edit::Insert).then(|| a[at.row - 1]),
                (edit != Edit::Delete).then(|| b[at.column - 1]),
            );
            json!({ "op": format!("{edit:?}").to_lowercase(), "at": at.row - usize::from(from.is_some()), "from": from, "to": to })
        };
        Report {
            text: format!(
                "distance {}: {}",
                solution.value,
                self.0.changes(script.iter().copied(), usize::MAX)
            ),
            json: json!({ "distance": solution.value, "script": Vec::from_iter(script.iter().map(entry)) }),
        }
    }

    fn question(&self, solution: &Solution<Self>) -> Question {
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
        let prompt =
            "How few insertions, deletions and substitutions of single characters turn a into b?";
        Question::new(Topic::Result, prompt, "Fill the table, and read its last cell.", key)
            .called([
                "edits".into(),
                "distance".into(),
                "edit distance".into(),
                "operations".into(),
                "steps".into(),
                "d".into(),
                "d(a, b)".into(),
                Self::cell_name(&[a.len(), b.len()]),
            ])
            .because(format!(
                "One best alignment, with - for a gap:\n{}",
                self.0.alignment(&self.script(solution))
            ))
    }
}

impl Wording for EditDistance {
    type Answer = Number;

    const UNITS: &[&str] = &["edits", "distance", "cost"];
    const NAME: &str = "D";
    const MEANING: &str = "D[i][j]: edits, a's first i to b's first j";
    const INDICES: &[&str] = &["i", "j"];
    const BASE: &str = "@(i, 0) = i, @(0, j) = j";
    const RULE: &[&str] =
        &["the least of 1 + @(i−1, j),", "1 + @(i, j−1), and @(i−1, j−1)", "plus 1 unless aᵢ = bⱼ"];
    const LOOP: &str = "for each row i, and each column j:";
    const JOIN: Join = Join::Function("min");

    fn reads_per_cell(&self) -> usize {
        3
    }

    fn row_heading(&self, row: usize) -> String {
        self.0.row_heading(row)
    }

    fn column_label(&self, column: usize) -> Option<String> {
        Some(self.0.column_label(column))
    }

    fn show(value: &u32) -> String {
        value.to_string()
    }

    fn subproblem(&self, at: Cell) -> String {
        format!(
            "how few edits turn {} into {}?",
            quote(&self.0.a[..at.row]),
            quote(&self.0.b[..at.column])
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "To get to or from the empty text, each character takes one deletion or one insertion."
            .into()
    }

    fn action(&self, at: Cell, edit: Edit) -> String {
        self.0.describe(at, edit)
    }

    fn formula(&self, _: Cell, edit: Edit, read: &[String]) -> String {
        format!("{}{}", if edit == Edit::Keep { "" } else { "1+" }, read[0])
    }

    fn reason(&self, at: Cell, best: Edit, edits: &u32) -> String {
        let cost = if best == Edit::Keep { "for nothing" } else { "for one edit" };
        let rest = match best {
            Edit::Delete => "above",
            Edit::Insert => "to the left",
            _ => "on the diagonal",
        };
        format!(
            "Of the three ways to deal with the last characters, the best is to {}, {cost}. The rest costs what the cell {rest} says, which makes {edits} in all.",
            self.0.describe(at, best)
        )
    }

    fn conclusion(&self, edits: &u32) -> String {
        format!("The edit distance is {edits}.")
    }

    fn answer(&self, moves: &[(Cell, Edit)]) -> String {
        self.0.changes(self.settled(moves).into_iter(), 4)
    }

    fn progress(&self, moves: &[(Cell, Edit)]) -> String {
        self.0.alignment(&self.settled(moves))
    }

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
