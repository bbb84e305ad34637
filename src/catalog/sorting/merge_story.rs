//! The story of merge sort.

use crate::answer::Topic;
use crate::story::{Code, Line, code};
use std::cmp::Ordering;

use super::setting::{IN_VIEW, Setting};
use super::{base_case_line, base_case_sentence, label, total};
use crate::algorithms::sorting::merge_sort::{Half, Take};
use crate::answer::{Expect, Question, Slip};
use crate::notation::Number;
use crate::notation::phrase::{abridged, counted};
use crate::story::{Asking, Figure, Item, Label, Mark, Narration, Picture, Row, Story};
use crate::trace::{Call, Event, Moment};

const LARGER_FIRST: Slip = Slip::new(
    "larger-front-taken",
    "That is the larger of the two front values. The merged list is built from its small end.",
);
const ONE_EACH: Slip = Slip::new(
    "leftovers-compared",
    "That is one comparison for each value. Once a half runs out, the rest of the other is \
             copied with none.",
);
const ALL_PAIRS: Slip = Slip::new(
    "all-pairs-compared",
    "That compares every left value with every right one. The halves are sorted, so only \
             their fronts are ever compared.",
);
const WORST_CASE: Slip = Slip::new(
    "worst-case-counted",
    "That is n − 1, the most that a merge can take. It takes fewer if a half runs out early.",
);
const BEST_CASE: Slip = Slip::new(
    "best-case-counted",
    "That is the length of one half. The values of both halves take a comparison each, until a half runs out.",
);

type Step = Take<Number>;

pub(super) struct MergeStory {
    pub cutoff: usize,
}

/// The sorted halves that a call merges.
fn halves(call: Call<'_, Step>) -> [&[Number]; 2] {
    let children = call.children();
    [children[0].result, children[1].result]
}

/// The rows of a merge that has `taken` so many from each half. Its fronts are marked unless it
/// is over.
fn merging<'a>(
    call: Call<'a, Step>,
    setting: &Setting,
    taken: Option<[usize; 2]>,
    output: Row<'a>,
) -> Vec<Row<'a>> {
    let [left, right] = halves(call);
    let half = move |side: usize, ink: Mark| {
        let front = taken.map_or(usize::MAX, |taken| taken[side]);
        move |index: usize| match index.cmp(&front) {
            Ordering::Less => Mark::Faded,
            Ordering::Equal => Mark::Read,
            Ordering::Greater => ink,
        }
    };
    let (of_left, of_right) = (half(0, Mark::Low), half(1, Mark::High));
    let (middle, end) = (left.len(), call.args.len());
    // Side by side, the fronts of long halves would be too far apart to see at once.
    if end > IN_VIEW {
        let [i, j] = taken.unwrap_or_default();
        return vec![
            Row::of("L", left, of_left).focus(i).bars(left),
            Row::of("R", right, of_right).focus(j).bars(right),
            output,
        ];
    }
    let both = Row::new("", end, move |index| match index.checked_sub(middle) {
        None => of_left(index).on(&left[index]),
        Some(index) => of_right(index).on(&right[index]),
    });
    let both = both.bars([left, right].concat()).focus(middle);
    vec![setting.around(both.span(0..middle, "L").span(middle..end, "R")), setting.under(output)]
}

impl Story for MergeStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "Sort(A):"),
            (Line::Base, base_case_line(self.cutoff)),
            (Line::Divide, "  L ← Sort(left half);  R ← Sort(right half)"),
            (Line::Loop, "  while neither L nor R is used up:"),
            (Line::Body, "    move the smaller front value to the output"),
            (Line::Return, "  return the output, then whatever is left"),
        ])
    }

    fn label(&self, call: Call<Step>) -> Label {
        label(call.args, call.result)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (values, sorted) = (at.call.args, at.call.result);
        match at.event {
            Event::Leaf => Line::Base.says(base_case_sentence(at.call)),
            Event::Enter => {
                let (left, right) = values.split_at(values.len().div_ceil(2));
                Line::Divide.says(format!(
                    "Divide by position, with no comparisons: {} on the left and {} on the right. \
                     The work comes afterwards, when the sorted halves are merged.",
                    abridged(left, 6),
                    abridged(right, 6)
                ))
            }
            Event::Step(take) => {
                let [left, right] = halves(at.call);
                let (left, right) = (&left[take.left], &right[take.right]);
                let next = &sorted[take.left + take.right];
                Line::Body.says(match left == right {
                        true => format!(
                            "Both fronts are {next}. The left one goes first, which keeps equal values in the order they came."
                        ),
                        false => format!(
                            "The fronts are {left} and {right}, each the smallest left in its half. So \
                         {next} is the smallest left anywhere, and goes next."
                        ),
                    })
            }
            Event::Leave => {
                let compared = at.call.steps().count();
                let used_up = match at.call.steps().last().map(|(_, take)| take.from) {
                    Some(Half::Left) => "L",
                    _ => "R",
                };
                Line::Return.says(format!(
                        "{used_up} is used up, so what remains, {}, follows with no comparison. Merging \
                     {} values took {}.{}",
                        abridged(&sorted[compared..], 6),
                        sorted.len(),
                        counted(compared, "comparison"),
                        total(at)
                    ))
            }
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, sorted) = (at.call.args, at.call.result);
        let setting = Setting::of(at.call, "output".len(), |caller, is_first| {
            let [left, right] = [0, 1].map(|side| caller.children()[side]);
            vec![(if is_first { right.args } else { left.result }, Mark::Plain)]
        });
        let (title, rows) = match at.event {
            Event::Leaf => {
                let row = Row::of("", sorted, |_| Mark::Active).bars(sorted);
                ("A base case", vec![setting.around(row.span(0..sorted.len(), "A"))])
            }
            Event::Enter => {
                let middle = values.len().div_ceil(2);
                let side = move |index| if index < middle { Mark::Low } else { Mark::High };
                let row = Row::of("", values, side).bars(values).focus(middle);
                let row = row.span(0..middle, "L").span(middle..values.len(), "R");
                ("Divide", vec![setting.around(row)])
            }
            Event::Step(take) => {
                let done = take.left + take.right;
                let output = Row::new("output", sorted.len(), move |index| match asking {
                    _ if index > done => Item::default(),
                    Some(_) if index == done => Mark::Active.unknown(),
                    _ => Mark::Active.when(index == done).on(&sorted[index]),
                });
                let output = output.focus(done).bars(sorted);
                ("Merge", merging(at.call, &setting, Some([take.left, take.right]), output))
            }
            Event::Leave => {
                let compared = at.call.steps().count();
                let output = Row::of("output", sorted, |_| Mark::Plain).bars(sorted);
                let output = output.focus(compared).span(compared..sorted.len(), "copied");
                ("Merged", merging(at.call, &setting, None, output))
            }
        };
        Picture::new(title, vec![Figure::Rows(rows)])
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let Event::Step(take) = at.event else { return Vec::new() };
        let [left, right] = halves(at.call);
        let done = take.left + take.right;
        let mut questions = Vec::new();
        if done == 0 && left.len() > 1 {
            let key = Expect::new(Number::from(at.call.steps().count()))
                .steering_slip(ONE_EACH, Number::from(left.len() + right.len()))
                .steering_slip(ALL_PAIRS, Number::from(left.len() * right.len()))
                .slip(WORST_CASE, Number::from(left.len() + right.len() - 1))
                .slips(BEST_CASE, [left.len(), right.len()].map(Number::from))
                .or_a_sum();
            let (left, right) = (abridged(left, 12), abridged(right, 12));
            let prompt = format!("How many comparisons does it take to merge {left} with {right}?");
            let hint = "Each comparison moves one value. They stop when either half runs out.";
            let (compared, copied) = at.call.result.split_at(at.call.steps().count());
            let working = format!(
                "One comparison moves each of {}. Then a half is used up, and {} is copied.",
                abridged(compared, 12),
                abridged(copied, 6)
            );
            questions.push(
                Question::new(Topic::MergeCost, prompt, hint, key)
                    .called(["comparisons"])
                    .because(working),
            );
        }
        let (left, right) = (&left[take.left..], &right[take.right..]);
        let key = Expect::new(at.call.result[done].clone())
            .steering_slip(LARGER_FIRST, (&left[0]).max(&right[0]).clone())
            .otherwise("Only the two front values can be next.");
        let (left, right) = (abridged(left, 8), abridged(right, 8));
        let prompt = format!("L still holds {left}, and R holds {right}. Which value moves next?");
        questions.push(
            Question::new(Topic::Next, prompt, "Compare the two front values.", key)
                .called(["next", "value"]),
        );
        questions
    }
}
