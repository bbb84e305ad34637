//! What to ask about any recurrence: the cells read, the value, and the way back.

use super::{DpStory, Wording};
use crate::algorithms::dp::{Cell, Choice, Step, Strategy};
use crate::answer::{Cells, Expect, Pick, Question, Slip};
use crate::notation::Number;
use crate::notation::phrase::{capitalised, joined, series};
use crate::trace::{Call, Counter, Event, Moment};

/// Naming more cells than this is a chore, and teaches nothing more.
const MOST_CELLS: usize = 6;
const MOST_CALLS: usize = 15;

const AS_IF_REMEMBERED: Slip = Slip {
    name: "memo-assumed",
    advice: "That would be so with a memo. Plain recursion remembers nothing, and does it all again.",
};

pub(super) fn about<R: Wording>(story: &DpStory<R>, at: Moment<Step<R>>) -> Vec<Question> {
    let own = *at.call.args;
    match (at.event, story.strategy) {
        // A cell that only copies another has nothing to think about.
        (Event::Step(Step::Fill(cell, _)), _)
            if R::INDICES.len() > 1 && story.reads(*cell).len() < 2 && story.is_copy(*cell) =>
        {
            Vec::new()
        }
        (Event::Step(Step::Fill(cell, value)), _) => reads(story, *cell)
            .into_iter()
            .chain([value_of(story, *cell, value, at.index)])
            .map(|question| question.dull_if(is_dull(story, *cell)))
            .collect(),
        (Event::Step(Step::Back(cell, choice)), _) if !choice.reads().is_empty() => {
            way_back(story, *cell).into_iter().collect()
        }
        (Event::Step(_), _) | (_, Strategy::Table) => Vec::new(),
        (Event::Enter | Event::Leaf, Strategy::Memo) if !at.call.is_root() => {
            let is_hit = story.earlier(at.call) > 0;
            let prompt = format!("The next call is {}. Is it in the memo?", story.name(own));
            let hint = "A subproblem goes in the memo when its first call returns.";
            // Until the first hit, the answer is no every time.
            let is_early = at.count(Counter::MemoHits) == 0;
            let key = Expect::new(Pick::yes_or_no(is_hit)).otherwise(hint);
            vec![Question::new("hit", prompt, hint, key).dull_if(is_early)]
        }
        (Event::Enter, Strategy::Naive) if !at.call.is_root() && story.earlier(at.call) == 0 => {
            reads(story, own).into_iter().collect()
        }
        (Event::Enter, Strategy::Naive) if !at.call.is_root() => {
            repeat(story, at.call).into_iter().collect()
        }
        (Event::Leave, _) if story.earlier(at.call) == 0 => {
            vec![value_of(story, own, at.call.result, at.index)]
        }
        _ => Vec::new(),
    }
}

/// Whether a cell is too simple to ask about, or has choices that make no difference.
fn is_dull<R: Wording>(story: &DpStory<R>, at: Cell) -> bool {
    let ties = story.ties(at);
    R::is_near_the_base(at) || (ties > 1 && ties == story.recurrence.choices(at).count())
}

/// Asks what solving a subproblem again costs, unless it is within a larger repeat.
fn repeat<R: Wording>(story: &DpStory<R>, call: Call<Step<R>>) -> Option<Question> {
    let calls = call.trace().outline.begun(call.last_step()) - call.id;
    if calls > MOST_CALLS || story.earlier(call.parent()?) > 0 {
        return None;
    }
    let name = story.name(*call.args);
    let prompt = format!(
        "{name} was solved before, and is called again. How many calls will it take, counting itself?"
    );
    let key = Expect::new(Number::from(calls)).slip(AS_IF_REMEMBERED, Number::from(1usize));
    let hint = format!("Just as many as the first time. Count the calls under the earlier {name}.");
    let working = format!("A memo would save {} of them.", calls - 1);
    Some(Question::new("repeat", prompt, hint, key).because(working))
}

fn cells<R: Wording>(story: &DpStory<R>, cells: &[Cell]) -> Cells {
    Cells::new(story.naming(), cells.iter().map(|&cell| R::indices(cell)))
}

/// Something about each choice at a cell, with the middle left out if there are many.
fn listed<R: Wording>(
    story: &DpStory<R>,
    at: Cell,
    about: impl Fn(&Choice<R::Move>) -> String,
) -> Vec<String> {
    match &Vec::from_iter(story.recurrence.choices(at))[..] {
        all @ [first, second, .., last] if all.len() > MOST_CELLS => {
            vec![about(first), about(second), "…".into(), about(last)]
        }
        all => all.iter().map(about).collect(),
    }
}

fn actions<R: Wording>(story: &DpStory<R>, at: Cell) -> String {
    capitalised(&series(listed(story, at, |choice| story.recurrence.action(at, choice.kind)), "or"))
}

fn reads<R: Wording>(story: &DpStory<R>, at: Cell) -> Option<Question> {
    let read = story.reads(at);
    if !(1..=MOST_CELLS).contains(&read.len()) {
        return None;
    }
    let slips = story.recurrence.misreads(at).into_iter();
    let key = slips.fold(Expect::new(cells(story, &read)), |key, (slip, wrong)| {
        key.slip(slip, cells(story, &wrong))
    });
    let verb =
        if story.strategy == Strategy::Table { "cells does it read" } else { "calls does it make" };
    let prompt = format!(
        "{} asks: {} Which {verb}?{}",
        story.name(at),
        story.recurrence.subproblem(at),
        R::WHICH_READS
    );
    let hint = R::READS_HINT.map_or_else(
        || format!("{}. What smaller question does each leave?", actions(story, at)),
        Into::into,
    );
    let ways = story.recurrence.choices(at).filter(|choice| !choice.reads().is_empty());
    let ways = ways.map(|choice| {
        format!(
            "to {}, use {}",
            story.recurrence.action(at, choice.kind),
            story.term(at, &choice, false)
        )
    });
    Some(
        Question::new("cells-read", prompt, hint, key)
            .because(format!("{}.", capitalised(&joined(ways, "; ")))),
    )
}

fn value_of<R: Wording>(story: &DpStory<R>, at: Cell, value: &R::Value, step: usize) -> Question {
    let terms = listed(story, at, |choice| story.term(at, choice, false));
    let wanted =
        if story.strategy == Strategy::Table { "goes in the cell" } else { "does it return" };
    Question {
        topic: "cell",
        working: None,
        is_dull: false,
        prompt: format!(
            "{} asks: {} What {wanted}?",
            story.name(at),
            story.recurrence.subproblem(at)
        ),
        hint: format!("{}: it is {}.", actions(story, at), R::JOIN.write(&terms)),
        key: story.recurrence.value_key(at, value, &|cell| story.value(cell, step - 1)),
    }
}

/// Any choice that gives the cell its value is right, though the run takes the first.
fn way_back<R: Wording>(story: &DpStory<R>, at: Cell) -> Option<Question> {
    let best = story.best(at);
    let value = story.worth(at, &best);
    let verdicts: Vec<_> = story
        .recurrence
        .choices(at)
        .map(|choice| {
            let (term, worth) = (story.term(at, &choice, false), story.worth(at, &choice));
            let fault = format!(
                "That way gives {term} = {}, but this cell holds {}.",
                R::show(&worth),
                R::show(&value)
            );
            (cells(story, choice.reads()), if worth == value { Ok(()) } else { Err(fault) })
        })
        .collect();
    if verdicts.len() < 2 {
        return None;
    }
    let name = story.name(at);
    let prompt = format!(
        "The traceback is at {name} = {}. Which {} does it go to next?",
        R::show(&value),
        if best.reads().len() == 1 { "cell" } else { "two cells" }
    );
    let (own, part) =
        (cells(story, best.reads()), best.reads().iter().map(|&read| cells(story, &[read])));
    let parts = Vec::from_iter(part);
    let explained = |choice: &Choice<R::Move>| {
        let (term, action) =
            (story.term(at, choice, false), story.recurrence.action(at, choice.kind));
        format!("{name} got its {} from {term}. So {action}.", R::show(&value))
    };
    let ways = story.recurrence.choices(at).map(|way| (cells(story, way.reads()), explained(&way)));
    let (ways, working): (Vec<_>, _) = (ways.collect(), explained(&best));
    let tie = move |given: &Cells| {
        let own = ways.iter().find(|(cells, _)| cells == given).map_or("", |(_, words)| words);
        format!("{own} The run takes another way, which ties with yours.")
    };
    let key = Expect::new(own).on_a_tie(tie).check(move |given| {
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
    Some(Question::new("traceback", prompt, hint, key).because(working))
}
