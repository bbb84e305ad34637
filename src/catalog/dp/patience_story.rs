//! The story of the longest increasing subsequence by piles.

use super::lis::TIES;
use crate::algorithms::dp::lis::Step;
use crate::answer::Topic;
use crate::answer::{Expect, Question, Slip};
use crate::notation::Number;
use crate::notation::phrase::{abridged, counted};
use crate::story::{Asking, Figure, Grid, Mark, Narration, Picture, Row, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Call, Event, Moment};

const NEW_PILE: Slip = Slip::new(
    "new-pile-started",
    "A new pile is started only by a value that is larger than every top.",
);
const ONE_EARLY: Slip = Slip::new(
    "pile-one-early",
    "That is one pile too far left, or counts the piles from 0. It goes on the first pile whose top is at least as large.",
);
const LAST_PILE: Slip = Slip::new(
    "last-pile-that-fits",
    "Its top is large enough, but so is an earlier one. Take the first such pile.",
);

pub(super) struct PatienceStory(pub Vec<Number>);

/// The positions on each pile, from the bottom up, once the steps before `end` are done.
fn piles(call: Call<Step>, end: usize) -> Vec<Vec<usize>> {
    let mut piles: Vec<Vec<usize>> = Vec::new();
    for (_, step) in call.steps().take_while(|&(index, _)| index < end) {
        if let Step::Place { position, pile, .. } = step {
            piles.resize(piles.len().max(pile + 1), Vec::new());
            piles[*pile].push(*position);
        }
    }
    piles
}

/// The position that the value at `position` is linked to.
fn link_of(call: Call<Step>, position: usize) -> Option<usize> {
    if let Event::Step(Step::Place { link, .. }) = call.trace().at(position + 1).event {
        *link
    } else {
        None
    }
}

impl PatienceStory {
    fn placing(
        &self,
        at: Moment<Step>,
        value: &Number,
        pile: usize,
        link: Option<usize>,
    ) -> String {
        let covered = piles(at.call, at.index).get(pile).and_then(|pile| pile.last().copied());
        let length = pile + 1;
        match (link.map(|link| &self.0[link]), covered.map(|top| &self.0[top])) {
            (None, None) => {
                format!("{value} starts pile 1. By itself it is a subsequence of length 1.")
            }
            (None, Some(top)) => format!(
                "No top is smaller than {value}, so it can only start a subsequence. It covers the {top} on pile 1, as the lowest start so far."
            ),
            (Some(before), None) => format!(
                "{value} is larger than every top. After the {before} it ends a subsequence of length {length}, the longest so far, so it starts a new pile."
            ),
            (Some(before), Some(top)) => format!(
                "{value} can follow the {before}, but not the {top}. So it ends a subsequence of length {length}, as low as any does, and covers the {top} on pile {length}."
            ),
        }
    }
}

impl Story for PatienceStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each value x:"),
            (Line::Other, "  find the first pile whose top is ≥ x"),
            (Line::Body, "  put x on it, or else on a new pile"),
            (Line::Combine, "  link x to the top of the pile before"),
            (Line::TraceBack, "follow the links back from the last pile"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (values, found) = (&self.0, at.call.result);
        match at.event {
            Event::Step(Step::Place { position, pile, link }) => (if link.is_some() { Line::Combine } else { Line::Body }).says(self.placing(at, &values[*position], *pile, *link)),
            Event::Step(Step::Back(position)) if found.last() == Some(position) => Line::TraceBack.says(format!(
                    "There are {}, so that is the length. But the tops may be out of order in the list. Start at the last, {}, and follow the links.",
                    counted(found.len(), "pile"),
                    values[*position]
                )),
            Event::Step(Step::Back(position)) => {
                let pile = found.partition_point(|earlier| earlier < position);
                Line::TraceBack.says(format!(
                        "When the {later} was dealt, the top of pile {} was this {}, so that is its link. It is smaller than {later}, and came earlier.",
                        pile + 1,
                        values[*position],
                        later = values[found[pile + 1]]
                    ))
            }
            Event::Enter => Line::Loop.says("Deal the values onto piles. The top of pile p will be the least value that ends an increasing subsequence of length p."),
            _ => Line::TraceBack.says(format!(
                    "A longest increasing subsequence is {}.",
                    abridged(&Vec::from_iter(found.iter().map(|&position| &values[position])), 12)
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, found, end) =
            (&self.0, at.call.result, at.index + usize::from(asking.is_none()));
        let (current, link) = match at.event {
            Event::Step(Step::Place { position, link, .. }) => {
                (Some(*position), link.filter(|_| asking.is_none()))
            }
            _ => (None, None),
        };
        let traced = &found[found.len() - end.saturating_sub(values.len() + 1).min(found.len())..];
        let mark = move |position: usize| match Some(position) {
            here if here == current => Mark::Active,
            here if here == link => Mark::Read,
            _ => Mark::Chosen.when(traced.binary_search(&position).is_ok()),
        };
        let piles = piles(at.call, end);
        let focus = current.or(traced.first().copied()).unwrap_or(0);
        let column = piles.iter().position(|pile| pile.contains(&focus)).unwrap_or(0);
        // Each pile is drawn with its top first, so that the tops make one row.
        let grid = Grid::new(
            piles.iter().map(Vec::len).max().unwrap_or(0),
            piles.len(),
            move |depth, pile| {
                piles[pile]
                    .iter()
                    .nth_back(depth)
                    .map_or(Mark::Plain.on(""), |&position| mark(position).on(&values[position]))
            },
        );
        let grid = grid
            .focus([(0, column)])
            .row_headings(|depth| if depth == 0 { "top" } else { "" }.into())
            .column_headings("pile", |pile| (pile + 1).to_string());
        let linked = move |position: usize| {
            Mark::Faded.on(if position + 1 < end && asking != Some(Topic::Link) {
                link_of(at.call, position).map_or("∙".into(), |link| values[link].to_string())
            } else {
                String::new()
            })
        };
        let rows = vec![
            Row::of("values", values, mark).focus(focus),
            Row::new("follows", values.len(), linked),
        ];
        Picture::new("The piles", vec![Figure::Columns(rows), Figure::Grid(grid)])
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let values = &self.0;
        match at.event {
            Event::Step(Step::Place { position: position @ 1.., pile, .. }) => {
                let tops: Vec<_> = piles(at.call, at.index)
                    .iter()
                    .map(|pile| &values[pile[pile.len() - 1]])
                    .collect();
                let is_tie = tops.get(*pile) == Some(&&values[*position]);
                let key = Expect::new(Number::from(pile + 1))
                    .steering_slip(TIES, is_tie.then(|| Number::from(pile + 2)))
                    .slip(NEW_PILE, Number::from(tops.len() + 1))
                    .slip(ONE_EARLY, Number::from(*pile))
                    .slip(LAST_PILE, (*pile < tops.len()).then(|| Number::from(tops.len())));
                let prompt = format!(
                    "The tops are {}, and {} is next. Which pile does it go on, counting from 1? (A new one would be pile {}.)",
                    abridged(&tops, 12),
                    values[*position],
                    tops.len() + 1
                );
                vec![
                    Question::new(
                        Topic::Pile,
                        prompt,
                        "It goes just after the last top that is strictly smaller.",
                        key,
                    )
                    .called(["pile", "on", "number"])
                    .dull_if(tops.len() < 3 && !(1..tops.len()).contains(pile)),
                ]
            }
            Event::Step(Step::Back(position)) if at.call.result.last() != Some(position) => {
                vec![Question::new(
                    Topic::Link,
                    "Which value does the traceback come to next?",
                    "When the value that it is at was dealt, what was on top of the pile to its left?",
                    Expect::new(values[*position].clone()),
                )]
            }
            _ => Vec::new(),
        }
    }
}
