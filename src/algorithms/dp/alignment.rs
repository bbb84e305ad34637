//! Two problems about lining up two sequences, whose subproblems are pairs of prefixes: O(mn).
//!
//! `L[i][j]` is the length of a longest common subsequence of the first i of a and the first j of
//! b. `D[i][j]` is the fewest insertions, deletions and substitutions that turn one into the other.

use super::{Cell, Choice, Recurrence, Solution, Strategy, cell, solve};
use crate::algorithms::letter::Letter;
use crate::trace::Silent;

/// One longest common subsequence of the characters of `a` and `b`.
pub fn longest_common_subsequence(a: &str, b: &str) -> String {
    let texts = Texts::new(a, b);
    texts.kept(&solve(&Lcs(texts.clone()), Strategy::Table, &mut Silent).moves)
}

/// The fewest insertions, deletions and substitutions of characters that turn `a` into `b`.
pub fn edit_distance(a: &str, b: &str) -> usize {
    solve(&EditDistance(Texts::new(a, b)), Strategy::Table, &mut Silent).value as usize
}

#[derive(Clone)]
pub(crate) struct Texts {
    pub a: Vec<Letter>,
    pub b: Vec<Letter>,
}

/// What becomes of the last characters of the two prefixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    Keep,
    Substitute,
    /// That of a is dropped.
    Delete,
    /// That of b is added.
    Insert,
}

impl Edit {
    fn choice(self, Cell { row: i, column: j }: Cell) -> Choice<Self> {
        Choice::new(
            self,
            [cell(i - usize::from(self != Self::Insert), j - usize::from(self != Self::Delete))],
        )
    }
}

impl Texts {
    pub fn new(a: &str, b: &str) -> Self {
        Self { a: Letter::all_of(a), b: Letter::all_of(b) }
    }

    fn shape(&self) -> (usize, usize) {
        (self.a.len() + 1, self.b.len() + 1)
    }

    fn match_at(&self, at: Cell) -> bool {
        self.a[at.row - 1] == self.b[at.column - 1]
    }

    /// The characters that these moves keep, in order.
    pub fn kept(&self, moves: &[(Cell, Edit)]) -> String {
        moves
            .iter()
            .rev()
            .filter(|(_, edit)| *edit == Edit::Keep)
            .map(|(at, _)| &self.a[at.row - 1])
            .collect()
    }
}

#[derive(Clone)]
pub(crate) struct Lcs(pub Texts);

impl Recurrence for Lcs {
    type Value = u32;
    type Move = Edit;

    fn shape(&self) -> (usize, usize) {
        self.0.shape()
    }

    fn base(&self, at: Cell) -> Option<u32> {
        (at.row == 0 || at.column == 0).then_some(0)
    }

    /// Where the last characters match, some longest subsequence pairs them, so that is the only choice.
    fn choices(&self, at: Cell) -> impl Iterator<Item = Choice<Edit>> {
        let edits: &[Edit] =
            if self.0.match_at(at) { &[Edit::Keep] } else { &[Edit::Delete, Edit::Insert] };
        edits.iter().map(move |edit| edit.choice(at))
    }

    fn worth(&self, _: Cell, edit: Edit, read: &[u32]) -> u32 {
        read[0] + u32::from(edit == Edit::Keep)
    }

    fn better(new: &u32, old: &u32) -> bool {
        new > old
    }
}

#[derive(Clone)]
pub(crate) struct EditDistance(pub Texts);

impl Recurrence for EditDistance {
    type Value = u32;
    type Move = Edit;

    fn shape(&self) -> (usize, usize) {
        self.0.shape()
    }

    fn base(&self, at: Cell) -> Option<u32> {
        (at.row == 0 || at.column == 0).then_some((at.row + at.column) as u32)
    }

    fn choices(&self, at: Cell) -> impl Iterator<Item = Choice<Edit>> {
        let diagonal = if self.0.match_at(at) { Edit::Keep } else { Edit::Substitute };
        [diagonal, Edit::Delete, Edit::Insert].into_iter().map(move |edit| edit.choice(at))
    }

    fn worth(&self, _: Cell, edit: Edit, read: &[u32]) -> u32 {
        read[0] + u32::from(edit != Edit::Keep)
    }

    fn better(new: &u32, old: &u32) -> bool {
        new < old
    }
}

/// Every edit from `from` back to the start, first to last. The traceback stops at an edge of the
/// table, and from there on only deletions, or only insertions, are left.
pub(crate) fn script(from: Cell, moves: &[(Cell, Edit)]) -> Vec<(Cell, Edit)> {
    let edge = moves.last().map_or(from, |&(at, edit)| edit.choice(at).reads()[0]);
    let deletions = (1..=edge.row).map(|row| (cell(row, 0), Edit::Delete));
    let insertions = (1..=edge.column).map(|column| (cell(0, column), Edit::Insert));
    deletions.chain(insertions).chain(moves.iter().rev().copied()).collect()
}

impl EditDistance {
    pub fn script(&self, solution: &Solution<Self>) -> Vec<(Cell, Edit)> {
        script(self.goal(), &solution.moves)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions, subsets};
    use crate::testing::seeded;
    use crate::trace::Counter;

    fn is_within(part: &str, whole: &str) -> bool {
        let mut rest = whole.chars();
        part.chars().all(|character| rest.any(|other| other == character))
    }

    /// The distance by its definition: a breadth-first search over single edits.
    fn fewest_edits(a: &str, b: &str) -> usize {
        let (goal, mut level): (Vec<char>, std::collections::BTreeSet<Vec<char>>) =
            (b.chars().collect(), [a.chars().collect()].into());
        for distance in 0.. {
            if level.contains(&goal) {
                return distance;
            }
            let edits = |text: &Vec<char>| {
                let spliced = |at: usize, gone: usize, new: &[char]| {
                    Some([&text[..at], new, text.get(at + gone..)?].concat())
                };
                let each = |at| {
                    [spliced(at, 1, &[])].into_iter().chain(
                        goal.iter()
                            .flat_map(move |&c| [spliced(at, 0, &[c]), spliced(at, 1, &[c])]),
                    )
                };
                (0..=text.len())
                    .flat_map(each)
                    .flatten()
                    .filter(|text| text.len() <= 5)
                    .collect::<Vec<_>>()
            };
            level = level.iter().flat_map(edits).collect();
        }
        unreachable!()
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_strategy_finds_a_longest_common_subsequence(a in "[ab世]{0,8}", b in "[ab世]{0,8}") {
            let texts = Texts::new(&a, &b);
            let common = subsets(texts.a.len()).filter(|chosen| is_within(&String::from_iter(chosen.iter().map(|&i| &texts.a[i])), &b));
            let longest = common.map(|chosen| chosen.len()).max();
            for found in solutions(&Lcs(texts.clone())).map(|solution| texts.kept(&solution.moves)) {
                prop_assert!(is_within(&found, &a) && is_within(&found, &b));
                prop_assert_eq!(Some(found.chars().count()), longest);
            }
        }

        #[test]
        fn every_strategy_finds_a_shortest_script_that_works(a in "[ab世]{0,5}", b in "[ab世]{0,5}") {
            let (problem, fewest) = (EditDistance(Texts::new(&a, &b)), fewest_edits(&a, &b));
            for solution in solutions(&problem) {
                let (script, mut source, mut made) = (problem.script(&solution), a.chars(), String::new());
                for &(at, edit) in &script {
                    let old = if edit == Edit::Insert { None } else { source.next() };
                    made.extend(match edit {
                        Edit::Keep => old,
                        Edit::Delete => None,
                        Edit::Insert | Edit::Substitute => b.chars().nth(at.column - 1),
                    });
                }
                prop_assert_eq!((&made, source.next()), (&b, None));
                prop_assert_eq!([solution.value as usize, script.iter().filter(|(_, edit)| *edit != Edit::Keep).count()], [fewest; 2]);
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, _, naive] = counts(&Lcs(Texts::new("aaaaa", "bbbbbbb")));
        // With no match, the leaves are the C(12, 5) paths through the table.
        assert_eq!([table[Counter::Cells], naive[Counter::Calls]], [6 * 8, 2 * 792 - 1]);
        let [table, memo, _] = counts(&EditDistance(Texts::new("kitten", "sitting")));
        assert_eq!([table[Counter::Reads], memo[Counter::Subproblems]], [3 * 6 * 7, 7 * 8]);
        assert_eq!(
            (edit_distance("kitten", "sitting"), longest_common_subsequence("kitten", "sitting")),
            (3, "ittn".into())
        );
    }
}
