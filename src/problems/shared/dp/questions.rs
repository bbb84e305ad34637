//! The questions about any recurrence, and their slips.

use super::erased::{Move, Step, Value};
use super::wording::{Askable, Join};
use super::{DpStory, slips};
use crate::algorithms::dp::{Cell, Choice, Strategy};
use crate::answer::Cells;
use crate::problems::prelude::*;

/// Naming more cells than this is a chore, and teaches nothing more.
const MOST_CELLS: usize = 6;
const MOST_CALLS: usize = 15;
slips! {
    AS_IF_REMEMBERED "memo-assumed":
        "That would be true with memoization. Plain recursion stores nothing, and repeats all the calls.";
    OTHER_WAY "way-with-another-value":
        "That is one of this cell's choices, but it does not give this cell's value. Work out what \
         each choice gives.";
}

/// Whether a cell is too simple to ask about, or has choices that make no difference.
fn is_dull(story: &DpStory, at: Cell) -> bool {
    let ties = story.ties(at);
    story.recurrence.is_near_the_base(at)
        || (ties > 1 && ties == story.recurrence.choices(at).count())
}

/// Asks what solving a subproblem again costs, unless it is within a larger repeat.
fn repeat(story: &DpStory, call: Call<Step>) -> Option<Question> {
    let calls = call.trace().outline.begun(call.last_step()) - call.id;
    if calls > MOST_CALLS || story.earlier(call.parent()?) > 0 {
        return None;
    }
    let name = story.name(*call.args);
    let prompt = format!(
        "{name} was solved before, and is called again. How many calls will it take, counting itself?"
    );
    let key =
        Expect::new(Number::from(calls)).steering_slip(AS_IF_REMEMBERED, Number::from(1usize));
    let hint = format!("Just as many as the first time. Count the calls under the earlier {name}.");
    let working = format!("A memo would save {} of them.", calls - 1);
    Some(Question::new(Topic::Repeat, prompt, hint, key).called(["calls"]).because(working))
}

fn cells(story: &DpStory, cells: &[Cell]) -> Cells {
    Cells::new(
        story.recurrence.naming(story.strategy),
        cells.iter().map(|&cell| story.recurrence.indices(cell)),
    )
}

/// Something about each choice at a cell, with the middle left out if there are many.
fn listed(story: &DpStory, at: Cell, about: impl Fn(&Choice<Move>) -> String) -> Vec<String> {
    match &Vec::from_iter(story.recurrence.choices(at))[..] {
        all @ [first, second, .., last] if all.len() > MOST_CELLS => {
            vec![about(first), about(second), "…".into(), about(last)]
        }
        all => all.iter().map(about).collect(),
    }
}

fn actions(story: &DpStory, at: Cell) -> String {
    capitalised(&series(
        listed(story, at, |choice| story.recurrence.action(at, &choice.kind)),
        "or",
    ))
}

fn reads(story: &DpStory, at: Cell) -> Option<Question> {
    let read = story.reads(at);
    if !(1..=MOST_CELLS).contains(&read.len())
        || story.recurrence.askable(at) != Askable::Everything
    {
        return None;
    }
    let (Join::Infix(join) | Join::Function(join)) = story.recurrence.join(at);
    let slips = story.recurrence.misreads(at).into_iter();
    let key = slips.fold(Expect::new(cells(story, &read).joined_by(join)), |key, (slip, wrong)| {
        key.steering_slip(slip, cells(story, &wrong))
    });
    let others = slips::of_the_reads(&*story.recurrence, at)
        .into_iter()
        .chain(story.recurrence.other_misreads(at));
    let key = others.fold(key, |key, (slip, wrong)| key.slip(slip, cells(story, &wrong)));
    let values = joined(
        read.iter()
            .filter_map(|&read| story.value(read, usize::MAX))
            .map(|value| story.recurrence.show(&value)),
        " ",
    );
    let key = key.slip(slips::VALUES_FOR_CELLS, cells(story, &read).read(&values).ok());
    let verb =
        if story.strategy == Strategy::Table { "cells does it read" } else { "calls does it make" };
    let prompt = format!(
        "{} asks: {} Which {verb}?{}",
        story.name(at),
        story.recurrence.subproblem(at),
        story.recurrence.habits().which_reads
    );
    let hint = story.recurrence.habits().reads_hint.map_or_else(
        || format!("{}. Which subproblem does each choice leave?", actions(story, at)),
        Into::into,
    );
    let ways = story.recurrence.choices(at).filter(|choice| !choice.reads().is_empty());
    let ways = ways.map(|choice| {
        format!(
            "to {}, use {}",
            story.recurrence.action(at, &choice.kind),
            story.term(at, &choice, false)
        )
    });
    Some(
        Question::new(Topic::CellsRead, prompt, hint, key)
            .called(["reads".into(), story.name(at)])
            .because(format!("{}.", capitalised(&joined(ways, "; ")))),
    )
}

fn value_of(story: &DpStory, at: Cell, value: &Value, step: usize) -> Question {
    let terms = listed(story, at, |choice| story.term(at, choice, false));
    let wanted =
        if story.strategy == Strategy::Table { "goes in the cell" } else { "does it return" };
    let known = |cell| story.value(cell, step - 1);
    let slips = match story.recurrence.askable(at) {
        Askable::Everything => slips::of_a_value(&*story.recurrence, at, &known),
        _ => Vec::new(),
    };
    let key = story.recurrence.value_key(at, value, &known, &slips);
    let prompt =
        format!("{} asks: {} What {wanted}?", story.name(at), story.recurrence.subproblem(at));
    let hint =
        format!("{}: it is {}.", actions(story, at), story.recurrence.join(at).write(&terms));
    let reads = story
        .recurrence
        .choices(at)
        .take(4 * MOST_CELLS)
        .flat_map(|choice| choice.reads().to_vec());
    Question::new(Topic::Cell, prompt, hint, key)
        .with_telling_hint()
        .called([
            story.name(at),
            format!("dp[{}]", joined(story.recurrence.indices(at), "][")),
            "cell".into(),
        ])
        .called(story.recurrence.habits().units.iter().copied())
        .knowing(
            reads.filter_map(|read| Some((story.name(read), story.recurrence.show(&known(read)?)))),
        )
}

/// Any choice that gives the cell its value is right, though the run takes the first.
fn way_back(story: &DpStory, at: Cell) -> Option<Question> {
    let best = story.best(at);
    let value = story.worth(at, &best);
    let verdicts: Vec<_> = story
        .recurrence
        .choices(at)
        .map(|choice| {
            let (term, worth) = (story.term(at, &choice, false), story.worth(at, &choice));
            let fault = format!(
                "That choice gives {term} = {}, but this cell holds {}.",
                story.recurrence.show(&worth),
                story.recurrence.show(&value)
            );
            (
                cells(story, choice.reads()),
                if story.recurrence.are_equal(&worth, &value) { Ok(()) } else { Err(fault) },
            )
        })
        .collect();
    if verdicts.len() < 2 || story.recurrence.askable(at) != Askable::Everything {
        return None;
    }
    let name = story.name(at);
    let prompt = format!(
        "The traceback is at {name} = {}. Which {} does it go to next?",
        story.recurrence.show(&value),
        match best.reads().len() {
            1 => "cell",
            2 => "two cells",
            _ => "cells",
        }
    );
    let (own, part) =
        (cells(story, best.reads()), best.reads().iter().map(|&read| cells(story, &[read])));
    let parts = Vec::from_iter(part);
    let explained = |choice: &Choice<Move>| {
        let (term, action) =
            (story.term(at, choice, false), story.recurrence.action(at, &choice.kind));
        format!("{name} = {} comes from {term}. So {action}.", story.recurrence.show(&value))
    };
    let ways = story.recurrence.choices(at).map(|way| (cells(story, way.reads()), explained(&way)));
    let (ways, working): (Vec<_>, _) = (ways.collect(), explained(&best));
    let tie = move |given: &Cells| {
        let own = ways.iter().find(|(cells, _)| cells == given).map_or("", |(_, words)| words);
        format!("{own} The run makes another choice, which is just as good as yours.")
    };
    let others = story
        .recurrence
        .choices(at)
        .take(4 * MOST_CELLS)
        .map(|way| (OTHER_WAY, way.reads().to_vec()));
    let is_a_way = |wrong: &[Cell]| story.recurrence.choices(at).any(|way| way.reads() == wrong);
    let misread =
        story.recurrence.misreads(at).into_iter().chain(story.recurrence.other_misreads(at));
    let misread =
        misread.flat_map(|(slip, wrong)| wrong.into_iter().map(move |cell| (slip, vec![cell])));
    let strays = misread
        .filter(|_| best.reads().len() == 1)
        .chain(slips::of_indices(best.reads(), story.recurrence.is_flat()))
        .filter(|(_, wrong)| !is_a_way(wrong));
    let is_near = |read: &Cell| at.row.abs_diff(read.row).max(at.column.abs_diff(read.column)) == 1;
    let origin = (!story.recurrence.is_flat() && story.reads(at).iter().all(is_near))
        .then_some([at.row, at.column]);
    let key =
        others.chain(strays).fold(Expect::new(own.seen_from(origin)), |key, (slip, wrong)| {
            key.slip(slip, cells(story, &wrong))
        });
    let key = key.on_a_tie(tie).check(move |given| {
        let fitting =
            verdicts.iter().filter(|(cells, _)| cells == given).map(|(_, verdict)| verdict.clone());
        fitting.min().unwrap_or_else(|| {
            Err(match parts.contains(given) {
                true => "That is one of the two. Give both.".into(),
                false => {
                    format!("No choice at {name} reads just that, so the traceback can't go there.")
                }
            })
        })
    });
    let hint = format!("{}: which gives this value?", actions(story, at));
    Some(
        Question::new(Topic::Traceback, prompt, hint, key)
            .called(["to", "go to", "goes to", "next"])
            .called(
                story
                    .recurrence
                    .heading()
                    .indices
                    .into_iter()
                    .filter(|_| story.recurrence.is_flat())
                    .map(String::from),
            )
            .because(working),
    )
}

impl DpStory {
    /// Whether the cell's best choice is just another cell, unchanged.
    fn is_copy(&self, at: Cell) -> bool {
        let best = self.best(at);
        matches!(best.reads(), [only] if self.term(at, &best, false) == self.name(*only))
    }
}

impl Questions for DpStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let own = *at.call.args;
        match (at.event, self.strategy) {
            (Event::Step(Step::Fill(cell, _)), _)
                if self.is_base(*cell) || self.recurrence.askable(*cell) == Askable::Nothing =>
            {
                Vec::new()
            }
            // A cell that only copies another has nothing to think about.
            (Event::Step(Step::Fill(cell, _)), _)
                if !self.recurrence.is_flat()
                    && self.reads(*cell).len() < 2
                    && self.is_copy(*cell) =>
            {
                Vec::new()
            }
            (Event::Step(Step::Fill(cell, value)), _) => reads(self, *cell)
                .into_iter()
                .chain([value_of(self, *cell, &Value::Recorded(*value), at.index)])
                .map(|question| question.dull_if(is_dull(self, *cell)))
                .collect(),
            (Event::Step(Step::Back(cell, choice)), _) if !choice.reads().is_empty() => {
                let whole = (at.index == at.call.last_step() + 1).then(|| {
                    let moves = Vec::from_iter(
                        self.path.iter().map(|(cell, choice)| (*cell, choice.kind.clone())),
                    );
                    self.recurrence.whole_answer(&moves)
                });
                whole.flatten().into_iter().chain(way_back(self, *cell)).collect()
            }
            (Event::Step(_), _) | (_, Strategy::Table) => Vec::new(),
            (Event::Enter | Event::Leaf, Strategy::Memo) if !at.call.is_root() => {
                let is_hit = self.earlier(at.call) > 0;
                let prompt = format!("The next call is {}. Is it in the memo?", self.name(own));
                let hint = "A subproblem goes in the memo when its first call returns.";
                // Until the first hit, the answer is no every time. A few of those are still asked.
                let is_early = at.count(Counter::MemoHits) == 0;
                let key = Expect::new(Pick::yes_or_no(is_hit)).otherwise(hint);
                vec![Question::new(Topic::Hit, prompt, hint, key).dull_if(is_early).routine_if(
                    is_early
                        && at.call.parent().is_some_and(|caller| !caller.is_root())
                        && matches!(at.event, Event::Enter),
                )]
            }
            (Event::Enter, Strategy::Naive) if !at.call.is_root() && self.earlier(at.call) == 0 => {
                reads(self, own).into_iter().collect()
            }
            (Event::Enter, Strategy::Naive) if !at.call.is_root() => {
                repeat(self, at.call).into_iter().collect()
            }
            (Event::Leave, _)
                if self.earlier(at.call) == 0
                    && self.recurrence.askable(own) != Askable::Nothing =>
            {
                vec![value_of(self, own, &Value::Recorded(*at.call.result), at.index)]
            }
            _ => Vec::new(),
        }
    }

    fn names_its_call(&self, topic: Topic) -> bool {
        matches!(topic, Topic::CellsRead | Topic::Repeat)
    }
}
