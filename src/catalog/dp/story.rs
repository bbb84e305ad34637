//! The one story of dynamic programming: plain recursion, a memo, a table, and the traceback.

use crate::answer::Topic;
use crate::story::so_far;
use crate::story::{Code, Line, code};
use rustc_hash::FxHashMap;

use super::{Join, Wording, picture, questions};
use crate::algorithms::dp::forecast::forecast;
use crate::algorithms::dp::{Cell, Choice, Step, Strategy, best_choice, worth_of};
use crate::answer::Question;
use crate::catalog::problem::amount;
use crate::notation::Number;
use crate::notation::phrase::{capitalised, grouped, joined, ordinal, series};
use crate::story::{Asking, Label, Narration, Picture, Repeat, Stage, Story};
use crate::trace::{Call, Counter, Event, Moment, Trace};

/// When each cell was solved, found by one pass over the trace.
enum History<V> {
    /// For each cell of the table that is filled, the step that fills it.
    Table(Vec<Option<(u32, V)>>),
    /// For each cell that is met, its value and the steps at which calls on it return.
    Calls(FxHashMap<Cell, (V, Vec<u32>)>),
}

pub(super) struct DpStory<R: Wording> {
    pub recurrence: R,
    pub strategy: Strategy,
    history: History<R::Value>,
    /// The traceback, which begins at the step after the outermost call returns.
    pub path: Vec<(Cell, Choice<R::Move>)>,
    /// The widest value, in columns.
    pub width: usize,
    /// For a table of one row, its values as bars.
    pub heights: Vec<Number>,
    yardstick: Option<String>,
}

/// The step of a table's trace that fills in its base cases.
const BASES_STEP: usize = 1;

impl<R: Wording> DpStory<R> {
    pub fn new(recurrence: R, strategy: Strategy, trace: &Trace<Step<R>>) -> Self {
        let (rows, columns) = recurrence.shape();
        let mut history = match strategy {
            Strategy::Table => History::Table(vec![None; rows * columns]),
            _ => History::Calls(FxHashMap::default()),
        };
        let mut path = Vec::new();
        for at in (0..trace.outline.steps()).map(|step| trace.at(step)) {
            match (at.event, &mut history) {
                (Event::Step(Step::Back(cell, choice)), _) => path.push((*cell, *choice)),
                (Event::Step(Step::Fill(cell, value)), History::Table(cells)) => {
                    cells[cell.row * columns + cell.column] =
                        Some((at.index as u32, value.clone()));
                }
                (Event::Leave | Event::Leaf, History::Calls(cells)) => {
                    let fresh = || (at.call.result.clone(), Vec::new());
                    cells.entry(*at.call.args).or_insert_with(fresh).1.push(at.index as u32);
                }
                _ => {}
            }
        }
        let yardstick = forecast(&recurrence, 20_000, 100_000)
            .filter(|_| strategy != Strategy::Naive)
            .map(|forecast| format!("naive: {} calls", amount(forecast.log_calls)));
        let mut story =
            Self { recurrence, strategy, history, path, width: 1, heights: Vec::new(), yardstick };
        if rows as u128 * columns as u128 <= 400 {
            let values: Vec<_> =
                story.recurrence.order().map(|cell| story.value(cell, usize::MAX)).collect();
            story.width =
                values.iter().flatten().map(|v| R::mark(v).chars().count()).max().unwrap_or(1);
            let height = |value: &Option<R::Value>| {
                value.as_ref().and_then(R::height).unwrap_or(0i64.into())
            };
            story.heights = values.iter().map(height).collect();
        }
        story
    }

    /// The cell's value, if it is known once `step` is done.
    pub fn value(&self, cell: Cell, step: usize) -> Option<R::Value> {
        match &self.history {
            History::Table(cells) => {
                match cells.get(cell.row * self.recurrence.shape().1 + cell.column)? {
                    Some((filled, value)) => (*filled as usize <= step).then(|| value.clone()),
                    None if step >= BASES_STEP && self.recurrence.holds(cell) => {
                        self.recurrence.base(cell)
                    }
                    None => None,
                }
            }
            History::Calls(cells) => cells
                .get(&cell)
                .filter(|(_, returns)| returns[0] as usize <= step)
                .map(|(value, _)| value.clone()),
        }
    }

    /// How many calls on the cell have returned once `step` is done.
    pub fn times(&self, cell: Cell, step: usize) -> usize {
        let History::Calls(cells) = &self.history else { return 0 };
        cells
            .get(&cell)
            .map_or(0, |(_, returns)| returns.partition_point(|&at| at as usize <= step))
    }

    /// How many calls on the same cell came before this one.
    pub fn earlier(&self, call: Call<Step<R>>) -> usize {
        call.first_step().checked_sub(1).map_or(0, |before| self.times(*call.args, before))
    }

    fn final_value(&self, cell: Cell) -> R::Value {
        self.value(cell, usize::MAX).unwrap_or_default()
    }

    pub fn worth(&self, at: Cell, choice: &Choice<R::Move>) -> R::Value {
        worth_of(&self.recurrence, at, choice, &mut |cell| self.final_value(cell))
    }

    pub fn best(&self, at: Cell) -> Choice<R::Move> {
        best_choice(&self.recurrence, at, |cell| self.final_value(cell)).0
    }

    /// How many choices give the cell its value, where it is the best of them that is wanted.
    pub fn ties(&self, at: Cell) -> usize {
        let value = self.final_value(at);
        if !matches!(R::JOIN, Join::Function(_)) || !R::is_feasible(&value) {
            return 0;
        }
        self.recurrence.choices(at).filter(|choice| self.worth(at, choice) == value).count()
    }

    pub fn reads(&self, at: Cell) -> Vec<Cell> {
        self.recurrence.choices(at).flat_map(|choice| choice.reads().to_vec()).collect()
    }

    /// Whether the cell's best choice is just another cell, unchanged.
    pub fn is_copy(&self, at: Cell) -> bool {
        let best = self.best(at);
        matches!(best.reads(), [only] if self.term(at, &best, false) == self.name(*only))
    }

    pub fn name(&self, cell: Cell) -> String {
        self.naming()(&R::indices(cell))
    }

    pub fn naming(&self) -> fn(&[usize]) -> String {
        if self.strategy == Strategy::Table { R::cell_name } else { R::call_name }
    }

    /// A choice's formula, with the names of the cells that it reads or with their values.
    pub fn term(&self, at: Cell, choice: &Choice<R::Move>, with_values: bool) -> String {
        let part = |&cell: &Cell| {
            if with_values { R::show(&self.final_value(cell)) } else { self.name(cell) }
        };
        self.recurrence.formula(
            at,
            choice.kind,
            &choice.reads().iter().map(part).collect::<Vec<_>>(),
        )
    }

    /// The moves of the traceback, up to and including the one at `at`.
    pub fn moves(&self, at: Moment<Step<R>>) -> Vec<(Cell, R::Move)> {
        let made = at.index.saturating_sub(at.call.root().last_step());
        self.path.iter().take(made).map(|(cell, choice)| (*cell, choice.kind)).collect()
    }

    fn narrate_table(&self, at: Moment<Step<R>>) -> Narration {
        let goal = *at.call.args;
        match at.event {
            Event::Leave => Line::Return.says(format!(
                "{} The table is full: {}, each worked out once.",
                self.recurrence.conclusion(at.call.result),
                so_far(at, Counter::Cells)
            )),
            _ => Line::Base.says(format!(
                "We want {}: {} Each cell is a smaller question of that kind. Filled in the right \
                 order, a cell finds everything it needs already there.",
                self.name(goal),
                self.recurrence.subproblem(goal)
            )),
        }
    }

    fn narrate_call(&self, at: Moment<Step<R>>) -> Narration {
        let (cell, value, recurrence) = (*at.call.args, at.call.result, &self.recurrence);
        let (name, shown) = (self.name(cell), R::show(value));
        let earlier = self.earlier(at.call);
        match at.event {
            Event::Leaf if self.strategy == Strategy::Memo && earlier > 0 => {
                let saved = if recurrence.base(cell).is_some() {
                    ""
                } else {
                    " The whole subtree under it is skipped."
                };
                Line::Memo.says(format!("A hit: {name} was solved before, and the memo says {shown}.{saved}"))
            }
            Event::Leaf if recurrence.base(cell).is_some() => Line::Base.says(format!("{name} = {shown}, a base case. {}", recurrence.base_reason(Some(cell)))),
            Event::Enter if earlier > 0 => Line::Start.says(format!(
                    "{name} again, for the {} time. We know it comes to {shown}, but plain recursion has \
                 forgotten, and repeats every call under it.",
                    ordinal(earlier + 1)
                )),
            Event::Enter => {
                let reads = self.reads(cell);
                let needs = match reads.len() {
                    ..=4 => series(reads.iter().map(|&read| self.name(read)), "and"),
                    many => format!("{many} smaller subproblems"),
                };
                let unseen = if self.strategy == Strategy::Memo {
                    "It is not in the memo, so"
                } else {
                    "To answer that,"
                };
                Line::Body.says(format!("{name}: {} {unseen} it needs {needs}.", recurrence.subproblem(cell)))
            }
            _ if at.call.is_root() => Line::Body.says(format!(
                    "{} That took {} for {} different subproblems.",
                    recurrence.conclusion(value),
                    so_far(at, Counter::Calls),
                    grouped(at.count(Counter::Subproblems))
                )),
            _ => {
                let kept =
                    if self.strategy == Strategy::Memo { " It goes in the memo." } else { "" };
                Line::Body.says(format!("{}{kept}", recurrence.reason(cell, self.best(cell).kind, value)))
            }
        }
    }
}

/// Writes each `@(i − 1, s)` of `line` as a call, or as a cell of the table.
fn spell_reads(line: &str, name: &str, as_cell: bool) -> String {
    let mut pieces = line.split("@(");
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |text, piece| match piece.split_once(')') {
        Some((indices, rest)) if as_cell => {
            format!("{text}{name}[{}]{rest}", indices.replace(", ", "]["))
        }
        _ => format!("{text}{name}({piece}"),
    })
}

impl<R: Wording> Story for DpStory<R> {
    type Step = Step<R>;

    fn code(&self) -> Code {
        let (this, base) =
            (format!("@({})", joined(R::INDICES, ", ")), format!("base: {}", R::BASE));
        let (head, indented) = (format!("{this}:"), format!("  {base}"));
        let (mut listing, lead) = match self.strategy {
            Strategy::Table => {
                (code(&[(Line::Base, &base), (Line::Loop, R::LOOP)]), format!("  {this} ← "))
            }
            Strategy::Memo => (
                code(&[
                    (Line::Start, &head),
                    (Line::Memo, "  if it is in the memo: return that"),
                    (Line::Base, &indented),
                ]),
                "  v ← ".into(),
            ),
            Strategy::Naive => {
                (code(&[(Line::Start, &head), (Line::Base, &indented)]), "  return ".into())
            }
        };
        let leads =
            std::iter::once((Line::Body, &*lead)).chain(std::iter::repeat((Line::Other, "      ")));
        listing
            .extend(leads.zip(R::RULE).map(|((line, lead), rule)| (line, format!("{lead}{rule}"))));
        listing.extend(match self.strategy {
            Strategy::Table => {
                Some((Line::Return, format!("the answer is {}", self.name(self.recurrence.goal()))))
            }
            Strategy::Memo => Some((Line::Return, "  put v in the memo, and return it".into())),
            Strategy::Naive => None,
        });
        listing.extend(
            R::TRACES_BACK
                .then(|| (Line::TraceBack, "then trace back, to list the choices made".into())),
        );
        let spelled = |(line, text): (Line, String)| {
            (line, spell_reads(&text, R::NAME, self.strategy == Strategy::Table))
        };
        listing.into_iter().map(spelled).collect()
    }

    fn stage(&self) -> Stage {
        picture::stage(self)
    }

    fn label(&self, call: Call<Step<R>>) -> Label {
        let repeat = match self.strategy {
            Strategy::Memo => Repeat::MemoHit,
            _ => Repeat::SolvedAgain,
        };
        let repeat = (self.earlier(call) > 0).then_some(repeat);
        Label {
            name: "",
            args: self.name(*call.args),
            result: R::show(call.result),
            size: None,
            repeat,
        }
    }

    fn narrate(&self, at: Moment<Step<R>>) -> Narration {
        let recurrence = &self.recurrence;
        match at.event {
            Event::Step(Step::Bases) => Line::Base.says(format!(
                    "First the base cases, which read no other cell, and so can all be filled at once. {}",
                    recurrence.base_reason(None)
                )),
            Event::Step(Step::Fill(cell, value)) => {
                let tie = if self.ties(*cell) > 1 { R::TIE } else { "" };
                Line::Body.says(recurrence.reason(*cell, self.best(*cell).kind, value) + tie)
            }
            Event::Step(Step::Back(cell, choice)) => {
                let intro = match at.index == at.call.last_step() + 1 {
                    true if self.strategy == Strategy::Naive => {
                        "To list the choices, the values were noted as the calls returned. Now the traceback. "
                    }
                    true => "Now the traceback, which asks each cell where its value came from. ",
                    false => "",
                };
                Line::TraceBack.says(format!(
                        "{intro}{} got its {} from {}. {}.",
                        self.name(*cell),
                        R::show(&self.final_value(*cell)),
                        self.term(*cell, choice, false),
                        capitalised(&format!("so {}", recurrence.action(*cell, choice.kind)))
                    ))
            }
            Event::Step(Step::Done) => Line::TraceBack.says(format!(
                    "The traceback has nowhere further to go. The choices along its way make the answer: {}.",
                    recurrence.answer(&self.moves(at))
                )),
            _ if self.strategy == Strategy::Table => self.narrate_table(at),
            _ => self.narrate_call(at),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step<R>>, asking: Asking) -> Picture<'a> {
        picture::draw(self, at, asking)
    }

    fn questions(&self, at: Moment<Step<R>>) -> Vec<Question> {
        questions::about(self, at)
    }

    fn names_its_call(&self, topic: Topic) -> bool {
        matches!(topic, Topic::CellsRead | Topic::Repeat)
    }

    fn row(&self, at: Moment<Step<R>>) -> Option<usize> {
        match at.event {
            Event::Step(Step::Fill(cell, _)) => Some(R::pass(*cell)),
            Event::Step(Step::Back(..) | Step::Done) => Some(usize::MAX),
            _ => None,
        }
    }

    fn yardstick(&self) -> Option<String> {
        self.yardstick.clone()
    }
}
