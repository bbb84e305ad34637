//! The pictures of any recurrence.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::DpStory;
use super::erased::{Move, Step};
use crate::algorithms::dp::{Cell, Choice, Strategy, cell};
use crate::problems::prelude::*;
use crate::story::{Bar, Inspection, Item, Panel};

/// The most choices that are written out in full.
const SPELLED_CHOICES: usize = 3;

/// Which cells stand out at a step.
pub(super) struct Marks {
    /// The last step whose values are shown.
    known_at: usize,
    active: Option<Cell>,
    /// The cell to keep in sight.
    focus: Cell,
    /// Whether the active cell's value is still to be found.
    is_open: bool,
    /// Whether the links would give away the way back.
    hides_links: bool,
    read: Vec<Cell>,
    chosen: FxHashSet<Cell>,
}

impl Marks {
    fn at(story: &DpStory, at: Moment<Step>, asking: Asking) -> Self {
        let (own, is_table) = (*at.call.args, story.strategy == Strategy::Table);
        let (active, read) = match at.event {
            Event::Step(Step::Fill(cell, _)) if story.is_base(*cell) => (Some(*cell), Vec::new()),
            Event::Step(Step::Fill(cell, _)) => (Some(*cell), story.reads(*cell)),
            Event::Step(Step::Back(cell, _)) if asking.is_some() => (Some(*cell), Vec::new()),
            Event::Step(Step::Back(cell, choice)) => (Some(*cell), choice.reads().to_vec()),
            Event::Step(Step::Bases | Step::Done) => (None, Vec::new()),
            Event::Leave if !is_table => (Some(own), story.reads(own)),
            _ => (Some(own), Vec::new()),
        };
        let is_tracing = matches!(at.event, Event::Step(Step::Back(..) | Step::Done));
        let is_done = matches!(at.event, Event::Step(Step::Done));
        let ends = story.path.iter().filter(|_| is_done).flat_map(|(_, choice)| choice.reads());
        Self {
            known_at: at.index - usize::from(asking.is_some() && at.index > 0),
            focus: active.or(is_done.then(|| story.recurrence.goal())).unwrap_or_default(),
            active: active.filter(|_| asking != Some(Topic::Hit)),
            hides_links: matches!(asking, Some(Topic::Traceback | Topic::Brackets)),
            is_open: !is_tracing && (asking.is_some() || matches!(at.event, Event::Enter)),
            read: match asking {
                Some(Topic::CellsRead) => Vec::new(),
                Some(_) if story.recurrence.habits().hides_reads => Vec::new(),
                _ => read,
            },
            chosen: story.moves(at).iter().map(|&(cell, _)| cell).chain(ends.copied()).collect(),
        }
    }

    /// The finished table, with a cursor on a cell that reads the cells `read`.
    pub fn cursor(at: Cell, read: Vec<Cell>) -> Self {
        Self {
            known_at: usize::MAX,
            active: Some(at),
            focus: at,
            is_open: false,
            hides_links: false,
            read,
            chosen: FxHashSet::default(),
        }
    }

    /// The choice that gave a cell its value, if that may be shown.
    fn best(&self, story: &DpStory, at: Cell) -> Option<Choice<Move>> {
        let value = story.value(at, self.known_at).filter(|_| !self.hides_links)?;
        let is_open = self.is_open && Some(at) == self.active;
        (!is_open && !story.is_base(at) && story.recurrence.is_feasible(&value))
            .then(|| story.best(at))
    }

    fn mark(&self, cell: Cell) -> Mark {
        match Some(cell) {
            here if here == self.active => Mark::Active,
            _ if self.read.contains(&cell) => Mark::Read,
            _ => Mark::Chosen.when(self.chosen.contains(&cell)),
        }
    }

    fn value(&self, story: &DpStory, cell: Cell) -> Item {
        let (mark, is_open) = (self.mark(cell), self.is_open && Some(cell) == self.active);
        match story.value(cell, self.known_at) {
            Some(value) if story.strategy == Strategy::Memo || !is_open => Item {
                bar: if story.recurrence.is_feasible(&value) { Bar::Value } else { Bar::Infinite },
                ..mark.on(story.recurrence.mark(&value))
            },
            _ if is_open => mark.unknown(),
            _ => Item { mark, ..Item::default() },
        }
    }

    fn times(&self, story: &DpStory, cell: Cell) -> Item {
        let times = story.times(cell, self.known_at);
        let mark = match self.mark(cell) {
            Mark::Active => Mark::Active,
            _ => Mark::High.when(times > 1),
        };
        mark.on(if times == 0 { String::new() } else { format!("{times}×") })
    }
}

/// The direction from a cell to the one cell that its best choice reads.
fn arrow(story: &DpStory, at: Cell, best: &Choice<Move>) -> Option<char> {
    let [to] = best.reads() else { return None };
    let side = |to: usize, from: usize| (to.cmp(&from) as isize + 1) as usize;
    let arrows = [['↖', '↑', '↗'], ['←', ' ', '→'], ['↙', '↓', '↘']];
    Some(
        story
            .recurrence
            .arrow(&best.kind)
            .unwrap_or(arrows[side(to.row, at.row)][side(to.column, at.column)]),
    )
}

/// The split that each cell chose.
fn splits<'a>(story: &'a DpStory, marks: Rc<Marks>) -> Figure<'a> {
    let ((rows, columns), focus) = (story.recurrence.shape(), marks.focus);
    let grid = Grid::new(rows - 1, columns - 1, move |row, column| {
        let at = cell(row, column + 1);
        let mark = Some(marks.mark(at)).filter(|&mark| mark != Mark::Read).unwrap_or_default();
        marks
            .best(story, at)
            .map(|best| mark.on(story.recurrence.link(&best.kind)))
            .unwrap_or_default()
    });
    let grid = grid
        .focus([(focus.row.min(rows - 2), focus.column.saturating_sub(1))])
        .row_headings(|row| row.to_string());
    Figure::Grid(grid.column_headings("j", |column| (column + 1).to_string()))
}

pub(super) fn table<'a>(story: &'a DpStory, marks: Rc<Marks>, counts_times: bool) -> Figure<'a> {
    match story.recurrence.is_flat() {
        true => row(story, marks, counts_times),
        false => grid(story, marks, counts_times),
    }
}

fn grid<'a>(story: &'a DpStory, marks: Rc<Marks>, counts_times: bool) -> Figure<'a> {
    let (rows, columns) = story.recurrence.shape();
    let focus: Vec<_> =
        [marks.focus].iter().chain(&marks.read).map(|at| (at.row, at.column)).collect();
    let (known, has_arrows) = (
        marks.clone(),
        story.recurrence.traces_back()
            && story.recurrence.has_arrows()
            && story.recurrence.habits().splits.is_none()
            && !counts_times,
    );
    let arrow = move |row, column| {
        let at = cell(row, column);
        arrow(story, at, &has_arrows.then(|| known.best(story, at))??)
    };
    let grid = Grid::new(rows, columns, move |row, column| match counts_times {
        true => marks.times(story, cell(row, column)),
        false => marks.value(story, cell(row, column)),
    });
    let grid = grid.focus(focus).row_headings(|row| story.recurrence.row_heading(row));
    let grid = grid.column_headings(story.recurrence.heading().indices[1], |column| {
        story.recurrence.column_heading(column)
    });
    let grid = match story.recurrence.column_label(0) {
        Some(_) => grid.column_headings(story.recurrence.column_label_name(), |column| {
            story.recurrence.column_label(column).unwrap_or_default()
        }),
        None => grid,
    };
    Figure::Grid(Grid { width: story.width, arrow: Some(Box::new(arrow)), ..grid })
}

fn row<'a>(story: &'a DpStory, marks: Rc<Marks>, counts_times: bool) -> Figure<'a> {
    let columns = story.recurrence.shape().1;
    let focus = marks.focus.column;
    let (recurrence, known) = (&*story.recurrence, marks.clone());
    let cells = match story.strategy {
        _ if counts_times => Row::new("solved", columns, move |at| marks.times(story, cell(0, at))),
        Strategy::Memo => Row::new("memo", columns, move |at| marks.value(story, cell(0, at))),
        _ => {
            Row::new(recurrence.heading().name, columns, move |at| marks.value(story, cell(0, at)))
        }
    };
    let index = move |at| Mark::Faded.on(recurrence.column_heading(at));
    let mut rows = vec![cells, Row::new(recurrence.heading().indices[0], columns, index)];
    if recurrence.column_label(0).is_some() {
        let marks = known.clone();
        let tint = move |at| match marks.mark(cell(0, at)) {
            Mark::Plain => Mark::Plain,
            Mark::Read => Mark::Low,
            _ => Mark::High,
        };
        rows.insert(
            0,
            Row::new("a", columns, move |at| {
                tint(at).on(recurrence.column_label(at).unwrap_or_default())
            }),
        );
    }
    if story.strategy == Strategy::Table {
        rows[0].bars = Some(recurrence.bars().unwrap_or(&story.heights).into());
        let links = story.recurrence.habits().links.filter(|_| !known.hides_links);
        let link = move |at| {
            known.best(story, cell(0, at)).map_or(String::new(), |best| recurrence.link(&best.kind))
        };
        rows.extend(links.map(|name| Row::new(name, columns, move |at| Mark::Plain.on(link(at)))));
    }
    rows[0].focus = focus;
    Figure::Columns(rows)
}

/// The recurrence with this cell's names and numbers in it.
pub(super) fn working(story: &DpStory, at: Cell) -> String {
    let choices: Vec<_> = story.recurrence.choices(at).collect();
    let terms = |with_values| {
        Vec::from_iter(choices.iter().map(|choice| story.term(at, choice, with_values)))
    };
    // Where each choice joins two cells, it must be clear which goes with which.
    if (2..=SPELLED_CHOICES + 1).contains(&choices.len()) && choices[0].reads().len() == 2 {
        let line = |choice| {
            let [names, values] = [false, true].map(|values| story.term(at, choice, values));
            let worth = story.recurrence.show(&story.worth(at, choice));
            (format!("{names} = {values} = {worth}"), format!("{names} = {worth}"))
        };
        let (full, brief): (Vec<_>, Vec<_>) = choices.iter().map(line).unzip();
        let fits = full.iter().all(|line| line.chars().count() <= Stage::STANDARD_WIDTH);
        return joined(if fits { full } else { brief }, "\n");
    }
    let (mut stages, join) = (vec![story.name(at)], story.recurrence.join(at));
    if choices.len() <= SPELLED_CHOICES {
        let spelled = [join.write(&terms(false)), join.write(&terms(true))];
        stages.extend(
            spelled.into_iter().filter(|stage| stage.chars().count() + 10 <= Stage::STANDARD_WIDTH),
        );
    }
    if choices.len() <= 8 {
        stages.push(join.write(&Vec::from_iter(
            choices.iter().map(|choice| story.recurrence.show(&story.worth(at, choice))),
        )));
    }
    stages.push(story.recurrence.show(&story.worth(at, &story.best(at))));
    stages.dedup();
    let line = stages.join(" = ");
    match stages.split_at(stages.len().min(2)) {
        (names, numbers @ [_, ..]) if line.chars().count() > Stage::STANDARD_WIDTH => {
            format!(
                "{}\n{} = {}",
                names.join(" = "),
                " ".repeat(names[0].len()),
                numbers.join(" = ")
            )
        }
        _ => line,
    }
}

/// Each choice at a cell, in words, with what it is worth.
pub(super) fn choices<'a>(story: &DpStory, at: Option<Cell>, asking: Asking) -> Panel<'a> {
    let Some(at) = at else {
        let goal = story.recurrence.goal();
        let text = format!("{}: {}", story.name(goal), story.recurrence.subproblem(goal));
        return Panel { title: "The goal".into(), figures: vec![Figure::Text(text)] };
    };
    let mut figures = vec![Figure::Text(capitalised(&story.recurrence.subproblem(at)))];
    if asking.is_none() {
        let best = story.best(at);
        let mut all: Vec<_> = story.recurrence.choices(at).take(40).collect();
        let is_brief = all.len() > SPELLED_CHOICES || (all.len() > 1 && best.reads().len() == 2);
        // Of many, the best must not be the one that is out of sight.
        if all.len() > 2 * SPELLED_CHOICES {
            all.retain(|choice| choice.reads() != best.reads());
            all.insert(0, best.clone());
        }
        let lines = all.into_iter().map(|choice| {
            let (term, worth) =
                (story.term(at, &choice, false), story.recurrence.show(&story.worth(at, &choice)));
            let term = if term.chars().count() > 14 { story.term(at, &choice, true) } else { term };
            let worked = match is_brief {
                true => format!(": {worth}"),
                false if term == worth => format!("\n    {term}"),
                false => format!("\n    {term} = {worth}"),
            };
            let is_best = choice.reads() == best.reads()
                && story.recurrence.are_equal(&story.worth(at, &choice), &story.worth(at, &best))
                && story.recurrence.is_feasible(&story.worth(at, &choice));
            let action = story.recurrence.action(at, &choice.kind);
            Figure::Text(format!("{} {action}{worked}", if is_best { "✓" } else { "•" }))
        });
        figures.extend(lines);
    }
    Panel { title: story.name(at), figures }
}

impl Pictures for DpStory {
    fn stage(&self) -> Stage {
        let (rows, columns) = self.recurrence.shape();
        let pitch = self.width.max(self.recurrence.column_heading(columns - 1).chars().count()) + 2;
        let headings = self.recurrence.row_heading(rows - 1).chars().count();
        let headings = self.recurrence.habits().links.map_or(headings, |name| name.len() + 1);

        match self.strategy {
            Strategy::Table => Stage::Table(columns.saturating_mul(pitch).saturating_add(headings)),
            Strategy::Memo | Strategy::Naive if self.recurrence.is_flat() => Stage::Wide,
            _ => Stage::Standard,
        }
    }

    fn inspection(&self, at: Moment<Step>) -> Option<&dyn Inspection> {
        let is_finished =
            self.strategy == Strategy::Table && at.index >= at.call.root().last_step();
        (is_finished && !self.recurrence.has_stopped()).then_some(self)
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let marks = Rc::new(Marks::at(self, at, asking));
        let is_tracing = at.index > at.call.root().last_step();
        let counts_times = self.strategy == Strategy::Naive && !is_tracing;
        let title = match self.strategy {
            _ if counts_times && self.recurrence.is_flat() => {
                "The calls, and how often each is solved".into()
            }
            _ if counts_times => {
                format!(
                    "How often each {} is solved",
                    self.recurrence.heading().meaning.split(':').next().unwrap_or_default()
                )
            }
            Strategy::Memo if self.recurrence.is_flat() && !is_tracing => {
                "The calls, and the memo".into()
            }
            _ => self.recurrence.heading().meaning.to_string(),
        };
        let mut figures = Vec::new();
        if self.recurrence.is_flat() && self.strategy != Strategy::Table && !is_tracing {
            figures.push(Figure::Calls);
        }
        figures.push(table(self, marks.clone(), counts_times));

        let worked = marks.active.filter(|_| match at.event {
            Event::Step(Step::Fill(cell, _)) => !self.is_base(*cell),
            Event::Step(Step::Back(..)) => true,
            Event::Leave => self.strategy != Strategy::Table,
            _ => false,
        });
        if is_tracing && asking.is_none() {
            figures.push(Figure::Text(self.recurrence.progress(&self.moves(at))));
        } else if let Some(cell) =
            worked.filter(|_| asking.is_none() && !matches!(figures[0], Figure::Calls))
        {
            figures.push(Figure::Text(working(self, cell)));
        }
        let own = if counts_times { "this call's subproblem" } else { "this cell" };
        let legend = [
            (marks.active.is_some(), (Mark::Active, own)),
            (!counts_times && !marks.read.is_empty(), (Mark::Read, "read")),
            (is_tracing && asking.is_none(), (Mark::Chosen, "traceback")),
        ];
        let mut legend = Vec::from_iter(
            legend.into_iter().filter_map(|(is_shown, entry)| is_shown.then_some(entry)),
        );
        // In a traceback the arrows are what is read.
        let arrows = self
            .recurrence
            .habits()
            .arrows
            .iter()
            .filter(|_| !counts_times && !marks.hides_links)
            .map(|&meaning| (Mark::Plain, meaning));
        let place = if is_tracing { 0 } else { legend.len() };
        legend.splice(place..place, arrows);
        figures.push(Figure::Legend(legend));

        let is_finished = at.index >= at.call.root().last_step() && self.recurrence.shape().0 > 1;
        let side =
            match self.recurrence.habits().splits.filter(|_| is_finished && !marks.hides_links) {
                Some(title) => {
                    Some(Panel { title: title.into(), figures: vec![splits(self, marks)] })
                }
                None => (self.strategy == Strategy::Table).then(|| choices(self, worked, asking)),
            };
        Picture { main: Panel { title, figures }, side }
    }
}
