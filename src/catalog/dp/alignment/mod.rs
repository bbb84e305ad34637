//! The `lcs` and `edit-distance` problems.

use serde_json::json;

use super::{Dynamic, Join, Known, Wording};
use crate::algorithms::dp::alignment::{
    Edit, EditDistance, Lcs, Texts, longest_common_subsequence, script,
};
use crate::algorithms::dp::{Cell, Recurrence, Solution, cell};
use crate::answer::{Expect, Key, Letters, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::{Draw, Shape};
use crate::catalog::problem::{About, Report};
use crate::notation::phrase::{counted, joined, visible};
use crate::notation::{InputError, Inputs, Number};

const CONTIGUOUS: Slip = Slip {
    name: "contiguous-run",
    advice: "That is the longest run of neighbouring characters that they share. A subsequence may skip some.",
};
const MATCH_FROM_THE_SIDE: Slip = Slip {
    name: "match-added-to-a-neighbour",
    advice: "That adds 1 to the cell above or to the left, which may have used one of these two characters already. A match extends the diagonal cell.",
};
const MATCH_CHARGED: Slip = Slip {
    name: "match-charged",
    advice: "That charges for the diagonal step, but these two characters are the same. Keeping one is free.",
};
const NO_SUBSTITUTION: Slip = Slip {
    name: "substitution-costs-two",
    advice: "That uses only insertions and deletions. Replacing one character by another is a single edit.",
};
const POSITION_BY_POSITION: Slip = Slip {
    name: "no-shifting",
    advice: "That compares the texts place by place. An insertion or a deletion can shift the rest into line.",
};

const FIELDS: &[Field] = &[Field::text("a", "some text"), Field::text("b", "some more")];
const TOPICS: &[&str] = &["cells-read", "cell", "hit", "traceback"];

fn read_texts(inputs: &Inputs) -> Result<Texts, InputError> {
    Ok(Texts::new(inputs.words("a")?, inputs.words("b")?))
}

fn random_texts(draw: &mut Draw) -> Inputs {
    let mut letter = || {
        if draw.shape == Shape::Equal { 'a' } else { ['a', 'e', 'r', 's', 't'][draw.dice.below(5)] }
    };
    let [a, b] = [(); 2].map(|()| (0..draw.size).map(|_| letter()).collect::<String>());
    Inputs::default().with("a", a).with("b", b)
}

/// Some text in quotes, with its start left out if it is long.
fn quote(text: &[char]) -> String {
    let shown = &text[text.len().saturating_sub(12)..];
    format!(
        "\"{}{}\"",
        if shown.len() < text.len() { "…" } else { "" },
        String::from_iter(shown).replace(char::is_control, " ")
    )
}

fn count(value: u32) -> Number {
    i64::from(value).into()
}

impl Texts {
    fn caption(&self) -> String {
        format!("{}, {}", quote(&self.a), quote(&self.b))
    }

    fn row_heading(&self, row: usize) -> String {
        format!("{row} {}", row.checked_sub(1).map_or(" ".into(), |i| visible(self.a[i])))
    }

    fn column_label(&self, column: usize) -> String {
        column.checked_sub(1).map(|j| visible(self.b[j])).unwrap_or_default()
    }

    /// The last characters of the two prefixes, where they have any.
    fn lasts(&self, at: Cell) -> [String; 2] {
        [(&self.a, at.row), (&self.b, at.column)]
            .map(|(text, end)| quote(&text[end.saturating_sub(1)..end]))
    }

    fn longest_shared_run(&self) -> String {
        let run = |(i, j): (usize, usize)| {
            &self.a[i..i + self.a[i..].iter().zip(&self.b[j..]).take_while(|(p, q)| p == q).count()]
        };
        let starts = (0..self.a.len().min(100))
            .flat_map(|i| (0..self.b.len().min(100)).map(move |j| (i, j)));
        starts.map(run).max_by_key(|run| run.len()).into_iter().flatten().collect()
    }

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

impl Dynamic for Lcs {
    const COST: &str = "n^2";
    const ABOUT: About = About {
        id: "lcs",
        title: "Longest common subsequence",
        fields: FIELDS,
        example: "a=stone b=notes",
        edge_cases: &["a=a b=a", "a=a b=b", "a= b=abc", "a=abc b=", "a=ab b=ba", "a=aaa b=aa"],
        topics: TOPICS,
        unit: "characters",
        most_random: 20_000,
    };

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

    fn question(&self, solution: &Solution<Self>) -> Question {
        let (texts, longest) = (self.0.clone(), solution.value as usize);
        let key = Expect::new(Letters(self.0.kept(&solution.moves)))
            .slip(CONTIGUOUS, Letters(self.0.longest_shared_run()))
            .check(move |Letters(given)| {
                let is_within = |text: &[char]| {
                    let mut rest = text.iter();
                    given.chars().all(|character| rest.any(|&other| other == character))
                };
                match [("a", &texts.a), ("b", &texts.b)]
                    .into_iter()
                    .find(|(_, text)| !is_within(text))
                {
                    Some((name, _)) => {
                        Err(format!("Those characters don't come in that order in {name}."))
                    }
                    None if given.chars().count() == longest => Ok(()),
                    None => Err("That is common to both, but there is a longer one.".into()),
                }
            });
        Question::new(
            Question::RESULT,
            "Give a longest common subsequence of a and b.",
            "Fill the table, then trace back from its last cell.",
            key,
        )
    }
}

impl Wording for Lcs {
    const NAME: &str = "L";
    const MEANING: &str = "L[i][j]: the longest in i of a and j of b";
    const INDICES: &[&str] = &["i", "j"];
    const BASE: &str = "@(0, j) = @(i, 0) = 0";
    const RULE: &[&str] = &["1 + @(i−1, j−1), if aᵢ = bⱼ;", "else max(@(i−1, j), @(i, j−1))"];
    const LOOP: &str = "for each row i, and each column j:";
    const JOIN: Join = Join::Function("max");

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
            "how long a subsequence do {} and {} share?",
            quote(&self.0.a[..at.row]),
            quote(&self.0.b[..at.column])
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "An empty text has nothing in common with any other.".into()
    }

    fn action(&self, at: Cell, edit: Edit) -> String {
        let [old, new] = self.0.lasts(at);
        match edit {
            Edit::Delete => format!("drop a's {old}"),
            Edit::Insert => format!("drop b's {new}"),
            _ => format!("keep the {old}"),
        }
    }

    fn formula(&self, _: Cell, edit: Edit, read: &[String]) -> String {
        format!("{}{}", if edit == Edit::Keep { "1 + " } else { "" }, read[0])
    }

    fn reason(&self, at: Cell, best: Edit, length: &u32) -> String {
        let [old, new] = self.0.lasts(at);
        match best {
            Edit::Keep => format!(
                "Both end in {old}. Pair those, and add 1 to what comes before them both, on the diagonal: {length}."
            ),
            _ => format!(
                "{old} and {new} differ, so they can't both end the subsequence. Try without each, and take the better: {length}."
            ),
        }
    }

    fn conclusion(&self, length: &u32) -> String {
        format!("A longest common subsequence has {}.", counted(*length as usize, "character"))
    }

    fn answer(&self, moves: &[(Cell, Edit)]) -> String {
        quote(&Vec::from_iter(self.0.kept(moves).chars()))
    }

    fn value_key(&self, at: Cell, length: &u32, known: Known<Self>) -> Box<dyn Key> {
        let beside = known(cell(at.row - 1, at.column)).max(known(cell(at.row, at.column - 1)));
        let is_match = self.0.a[at.row - 1] == self.0.b[at.column - 1];
        Box::new(
            Expect::new(count(*length))
                .slip(MATCH_FROM_THE_SIDE, beside.filter(|_| is_match).map(|best| count(best + 1))),
        )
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

impl Dynamic for EditDistance {
    const COST: &str = "n^2";
    const ABOUT: About = About {
        id: "edit-distance",
        title: "Edit distance",
        example: "a=spa b=pear",
        ..Lcs::ABOUT
    };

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
            .slip(NO_SUBSTITUTION, Number::from(a.len() + b.len() - 2 * common))
            .slip(POSITION_BY_POSITION, Number::from(in_place));
        let prompt =
            "How few insertions, deletions and substitutions of single characters turn a into b?";
        Question::new(Question::RESULT, prompt, "Fill the table, and read its last cell.", key)
            .because(format!(
                "One best alignment, with - for a gap:\n{}",
                self.0.alignment(&self.script(solution))
            ))
    }
}

impl Wording for EditDistance {
    const NAME: &str = "D";
    const MEANING: &str = "D[i][j]: the edits from i of a to j of b";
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

    fn value_key(&self, at: Cell, edits: &u32, known: Known<Self>) -> Box<dyn Key> {
        let [diagonal, above, left] =
            [(1, 1), (1, 0), (0, 1)].map(|(up, back)| known(cell(at.row - up, at.column - back)));
        let plus_one = |best: Option<u32>| best.map(|best| count(best + 1));
        Box::new(match self.0.a[at.row - 1] == self.0.b[at.column - 1] {
            true => Expect::new(count(*edits))
                .slip(MATCH_CHARGED, plus_one(diagonal.min(above).min(left))),
            false => Expect::new(count(*edits)).slip(NO_SUBSTITUTION, plus_one(above.min(left))),
        })
    }
}
