//! The story of quicksort.

use super::setting::{Piece, Setting};
use super::{base_case_line, base_case_sentence, label, part_rows, total};
use crate::algorithms::partition::Parts;
use crate::algorithms::sorting::quicksort;
use crate::answer::Topic;
use crate::answer::{Bag, Expect, Question, Slip};
use crate::catalog::fields::PivotChoice;
use crate::notation::Number;
use crate::notation::phrase::{abridged, counted};
use crate::story::{Asking, Figure, Label, Mark, Narration, Picture, Row, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Call, Event, Moment};

const EQUAL_KEPT: Slip = Slip::new(
    "equal-put-below",
    "Values equal to the pivot have a part of their own. If they went below, a list of \
             equal values would never get shorter.",
);
const BY_POSITION: Slip = Slip::new(
    "split-by-position",
    "That is the first half of the list, which is how merge sort divides. Quicksort divides \
             by value.",
);
const ABOVE: Slip = Slip::new("part-above-given", "Those are the values above the pivot.");
const REPEATS_DROPPED: Slip = Slip::new(
    "repeats-dropped",
    "That has each value once. A value that is there twice goes into its part twice.",
);

type Step = quicksort::Step<Number>;

pub(super) struct QuickStory {
    pub cutoff: usize,
    pub pivot: PivotChoice,
}

/// The pivot's position and the parts, for a call that is not a base case.
fn split_of(call: Call<'_, Step>) -> Option<(usize, &Parts<Number>)> {
    let mut steps = call.steps().map(|(_, step)| step);
    match (steps.next()?, steps.next()?) {
        (Step::Pivot(position), Step::Split(parts)) => Some((*position, parts)),
        _ => None,
    }
}

/// The rest of a caller's list, while the part below its pivot is sorted, or the part above.
fn beside(caller: Call<'_, Step>, is_below: bool) -> Vec<Piece<'_>> {
    let Some((_, parts)) = split_of(caller) else { return Vec::new() };
    match is_below {
        true => vec![(&parts.equal, Mark::Chosen), (&parts.above, Mark::Plain)],
        false => vec![(&caller.result[..parts.below.len() + parts.equal.len()], Mark::Chosen)],
    }
}

fn verdict(parts: &Parts<Number>) -> &'static str {
    let (below, above) = (parts.below.len(), parts.above.len());
    match (below.min(above), below.max(above)) {
        (_, 0) => "So both sides are empty.",
        (0, 3..) if parts.equal.len() == 1 => {
            "The worst kind of pivot: all that work made the problem only one value smaller."
        }
        _ if parts.equal.len() > 1 => "Every copy of the pivot is now in its final place.",
        _ => "The pivot is now in its final place, and no value will cross it again.",
    }
}

impl Story for QuickStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "Sort(A):"),
            (Line::Base, base_case_line(self.cutoff)),
            (Line::Pivot, "  z ← a pivot from A"),
            (Line::Divide, "  split A into below, equal, above z"),
            (Line::Return, "  return Sort(below), equal, Sort(above)"),
        ])
    }

    fn label(&self, call: Call<Step>) -> Label {
        label(call.args, call.result)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (values, sorted) = (at.call.args, at.call.result);
        let Some((position, parts)) = split_of(at.call) else {
            return Line::Base.says(base_case_sentence(at.call));
        };
        let pivot = &values[position];
        match (at.event, at.call.parent().and_then(split_of)) {
            (Event::Step(Step::Pivot(_)), _) => Line::Pivot.says(format!(
                    "The pivot is {pivot}, {}. Any pivot gives the right answer; one near the median \
                 gives it soonest.",
                    self.pivot.describe()
                )),
            (Event::Step(Step::Split(_)), _) => Line::Divide.says(format!(
                    "After {} with the pivot, {pivot}, we have {} below it, {} equal and {} above. {}",
                    counted(values.len() - 1, "comparison"),
                    parts.below.len(),
                    parts.equal.len(),
                    parts.above.len(),
                    verdict(parts)
                )),
            (Event::Leave, _) => Line::Return.says(format!(
                    "Both sides are sorted, and everything below {pivot} belongs before everything above \
                 it. So combining takes no comparisons: {}.{}",
                    abridged(sorted, 12),
                    total(at)
                )),
            (_, Some((_, outer))) => {
                let (bound, n) = (&outer.equal[0], values.len());
                let side = if values[0] < *bound { "below" } else { "above" };
                Line::Start.says(format!(
                        "These {n} values are all {side} {bound}, so they can be sorted without looking at any others."
                    ))
            }
            (_, None) => Line::Start.says(format!(
                    "Sort {} values. Quicksort does its work while dividing: by value, not by position.",
                    values.len()
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, sorted) = (at.call.args, at.call.result);
        let setting = Setting::of(at.call, "below (0)".len(), beside);
        let whole = |list: &'a [Number], mark: Mark| {
            let row = Row::of("", list, move |_| mark).bars(list);
            vec![setting.around(row.span(0..list.len(), "A"))]
        };
        let (title, rows) = match (at.event, split_of(at.call)) {
            (_, None) => ("A base case", whole(sorted, Mark::Active)),
            (Event::Step(step), Some((position, parts))) => {
                let is_split = matches!(step, Step::Split(_)) && asking.is_none();
                let mark = move |index: usize| match values[index].cmp(&values[position]) {
                    std::cmp::Ordering::Less if is_split => Mark::Low,
                    std::cmp::Ordering::Greater if is_split => Mark::High,
                    _ => Mark::Active.when(index == position),
                };
                let all = Row::of("", values, mark).bars(values).focus(position);
                let all = match step {
                    Step::Pivot(_) if setting.has(Mark::Chosen) => all.span(0..values.len(), "A"),
                    _ => all.span(position..position + 1, "pivot"),
                };
                let mut rows = vec![setting.around(all)];
                rows.extend(part_rows(parts).into_iter().filter(|_| is_split));
                ("Split around the pivot", rows)
            }
            (Event::Leave, Some((_, parts))) => {
                let equal = parts.below.len()..parts.below.len() + parts.equal.len();
                let (start, end) = (equal.start, equal.end);
                let row = Row::of("", sorted, |_| Mark::Chosen).bars(sorted).focus(start);
                let row = row.span(0..start, "<z").span(equal, "z").span(end..sorted.len(), ">z");
                ("Joined", vec![setting.around(row)])
            }
            _ => ("To be sorted", whole(values, Mark::Plain)),
        };
        let legend = Figure::Legend(vec![(Mark::Chosen, "in its final place")]);
        let mut figures = vec![Figure::Rows(rows)];
        let is_any_final = setting.has(Mark::Chosen) || matches!(at.event, Event::Leave);
        figures.extend(is_any_final.then_some(legend));
        Picture::new(title, figures)
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let Event::Step(Step::Split(parts)) = at.event else { return Vec::new() };
        let (values, pivot) = (at.call.args, &parts.equal[0]);
        let bag = |lists: &[&[Number]]| Bag::new(lists.concat());
        let key = Expect::new(bag(&[&parts.below]))
            .steering_slip(EQUAL_KEPT, bag(&[&parts.below, &parts.equal]))
            .steering_slip(BY_POSITION, bag(&[&values[..values.len().div_ceil(2)]]))
            .slips(
                EQUAL_KEPT,
                [&parts.equal[1..], &parts.equal[..1]].map(|copies| bag(&[&parts.below, copies])),
            )
            .slip(ABOVE, bag(&[&parts.above]))
            .slip(
                REPEATS_DROPPED,
                Bag::new(std::collections::BTreeSet::from_iter(parts.below.iter().cloned())),
            );
        let prompt = format!(
            "The pivot is {pivot}. Which values go in the part below it? (If none do, say none.)"
        );
        vec![
            Question::new(
                Topic::Below,
                prompt,
                format!("Take each value that is strictly less than {pivot}."),
                key,
            )
            .called([
                "below",
                "part below",
                "lower part",
                "left",
                "part",
                "values",
                "L",
            ]),
        ]
    }
}
