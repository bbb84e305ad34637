//! The words for a recurrence, from which the shared story makes its sentences and questions.

use crate::algorithms::dp::{Cell, Recurrence, Strategy};
use crate::answer::Naming;
use crate::problems::prelude::*;

/// How the worths of a cell's choices are written together.
#[derive(Clone, Copy)]
pub(crate) enum Join {
    /// Between them, as with `or`.
    Infix(&'static str),
    /// Around them, as with `max`.
    Function(&'static str),
}

impl Join {
    pub fn write(self, terms: &[String]) -> String {
        match self {
            Self::Function(name) if terms.len() > 1 => format!("{name}({})", terms.join(", ")),
            Self::Function(_) => terms.concat(),
            Self::Infix(word) => joined(terms, &format!(" {word} ")),
        }
    }
}

/// The value of any cell that has been filled so far.
pub(crate) type Known<'a, R> = &'a dyn Fn(Cell) -> Option<<R as Recurrence>::Value>;

pub(crate) struct Heading<'a> {
    /// The table's letter.
    pub name: &'a str,
    /// What a cell stands for, as the title of the table.
    pub meaning: &'a str,
    /// The names of a cell's indices: one for a table of one row, else two.
    pub indices: Vec<&'a str>,
}

pub(crate) enum Pseudocode {
    /// It is laid out for each method. `@` marks each cell read, as in `@(n − 1)`.
    Rule {
        base: &'static str,
        /// The right-hand side, a line each.
        rule: &'static [&'static str],
        /// The loop that fills the table.
        order: &'static str,
    },
    /// A learner's own text.
    Written(Code),
}

/// What can fairly be asked about a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Askable {
    Nothing,
    Value,
    /// The cells that it reads too, which needs each to stand at its own indices.
    Everything,
}

/// How a recurrence's table is drawn, and what it costs to hold.
pub(crate) trait Table:
    Recurrence<Value: Send + Sync + PartialEq, Move: Send + Sync> + Clone + Send + 'static
{
    /// For a table of one row, the name of a row that shows each cell's best move.
    const LINKS: Option<&'static str> = None;
    /// For a table in which each cell records a split, the title of the table of those.
    const SPLITS: Option<&'static str> = None;
    /// What the arrows in its cells mean.
    const ARROWS: &'static [&'static str] = &[];
    /// Whether finding the cells to read is the hard part of filling one, and so is not done for
    /// the learner.
    const HIDES_READS: bool = false;

    fn heading(&self) -> Heading<'_>;

    /// How many cells a cell reads, on average, at a guess that errs high.
    fn reads_per_cell(&self) -> usize {
        2
    }

    fn bytes_per_cell(&self) -> usize {
        size_of::<Self::Value>()
    }

    /// The pass of the loop that fills a cell. `n` moves to its end.
    fn pass(at: Cell) -> usize {
        at.row
    }

    /// What a column stands for, besides its number.
    fn column_label(&self, _column: usize) -> Option<String> {
        None
    }

    /// What stands before those labels.
    fn column_label_name(&self) -> &str {
        ""
    }

    /// Whether a direction is enough to show the cell that a value came from.
    fn has_arrows(&self) -> bool {
        true
    }

    /// What to draw as bars over a table of one row, in place of its values.
    fn bars(&self) -> Option<&[Number]> {
        None
    }

    /// An arrow of its own for a move that could be taken for another in the same direction.
    fn arrow(_kind: Self::Move) -> Option<char> {
        None
    }

    /// A move as it stands in the row of links, or in the table of splits.
    fn link(&self, _kind: Self::Move) -> String {
        String::new()
    }

    fn row_heading(&self, row: usize) -> String {
        row.to_string()
    }

    fn column_heading(&self, column: usize) -> String {
        column.to_string()
    }

    fn show(value: &Self::Value) -> String;

    /// A value as it stands in the table.
    fn mark(value: &Self::Value) -> String {
        Self::show(value)
    }

    /// The height of a value's bar, in a table of one row.
    fn height(_value: &Self::Value) -> Option<Number> {
        None
    }

    fn is_flat(&self) -> bool {
        self.heading().indices.len() == 1
    }

    fn indices(&self, at: Cell) -> Vec<usize> {
        [at.row, at.column][usize::from(self.is_flat())..].to_vec()
    }

    fn naming(&self, strategy: Strategy) -> Naming {
        Naming { table: self.heading().name.into(), is_cell: strategy == Strategy::Table }
    }

    fn name(&self, at: Cell, strategy: Strategy) -> String {
        self.naming(strategy).of(&self.indices(at))
    }
}

/// What to ask about its cells.
pub(crate) trait CellQuestions: Table {
    /// The form in which a value is asked for.
    type Answer: Form;

    /// What to add to "which cells does it read?", where that could be taken two ways.
    const WHICH_READS: &'static str = "";
    /// A hint for that question, where listing the moves would say nothing or say it all.
    const READS_HINT: Option<&'static str> = None;
    /// What a value counts.
    const UNITS: &'static [&'static str] = &[];
    /// Whether a cell is too simple to be worth a question.
    fn is_near_the_base(&self, at: Cell) -> bool {
        !self.is_flat() && at.row.min(at.column) < 2
    }

    fn askable(&self, _at: Cell) -> Askable {
        Askable::Everything
    }

    fn as_answer(value: &Self::Value) -> Self::Answer;

    /// The key for a cell's value.
    fn value_key(&self, at: Cell, value: &Self::Value, known: Known<Self>) -> Expect<Self::Answer>;

    /// A question about all that the traceback will find, which is these `moves`.
    fn whole_answer(&self, _moves: &[(Cell, Self::Move)]) -> Option<Question> {
        None
    }

    /// The usual mistakes about which cells are read, as far as they steer draws.
    fn misreads(&self, _at: Cell) -> Vec<(Slip, Vec<Cell>)> {
        Vec::new()
    }

    /// The rest of them.
    fn other_misreads(&self, _at: Cell) -> Vec<(Slip, Vec<Cell>)> {
        Vec::new()
    }
}

/// Its pseudocode, and the phrases that its sentences are made of.
pub(crate) trait Wording: CellQuestions {
    /// What to add to a cell's reason when several choices give its value.
    const TIE: &'static str = " Another choice ties with it.";

    fn pseudocode(&self) -> Pseudocode;

    /// The line of written pseudocode that gives a cell its value.
    fn line(&self, _at: Cell) -> Option<Line> {
        None
    }

    fn join(&self, _at: Cell) -> Join {
        Join::Infix("")
    }

    /// Whether the run failed part of the way, so that its full cost is not known.
    fn has_stopped(&self) -> bool {
        false
    }

    /// The subproblem, as a question: "can 3 4 make 9?".
    fn subproblem(&self, at: Cell) -> String;

    /// Why the base cases are what they are: all of them, or the one `at` a cell.
    fn base_reason(&self, at: Option<Cell>) -> String;

    /// A move in a few words: "leave the 5 out".
    fn action(&self, at: Cell, kind: Self::Move) -> String;

    /// A move's worth, written in terms of what it reads: either their names or their values.
    fn formula(&self, _at: Cell, _kind: Self::Move, read: &[String]) -> String {
        read.join(" + ")
    }

    /// Why a cell has its value, given the move that was best.
    fn reason(&self, at: Cell, best: Self::Move, value: &Self::Value) -> String;

    /// What the goal's value means.
    fn conclusion(&self, value: &Self::Value) -> String;

    /// What a whole traceback has found.
    fn traced(&self, moves: &[(Cell, Self::Move)]) -> String {
        format!("The choices along its path give the answer: {}.", self.answer(moves))
    }

    /// The answer that these moves of the traceback spell out so far.
    fn answer(&self, _moves: &[(Cell, Self::Move)]) -> String {
        String::new()
    }

    /// The same, to stand under the table.
    fn progress(&self, moves: &[(Cell, Self::Move)]) -> String {
        format!("so far: {}", self.answer(moves))
    }
}
