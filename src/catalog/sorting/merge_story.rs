//! The story of merge sort.

use super::{base_case_line, base_case_sentence, label, total};
use crate::algorithms::sorting::merge_sort::{Half, Take};
use crate::answer::{Expect, Question, Slip};
use crate::notation::Number;
use crate::notation::phrase::{abridged, counted};
use crate::story::{Asking, Figure, Label, Mark, Narration, Picture, Row, Story, lines, say};
use crate::trace::{Call, Event, Moment};

const LARGER_FIRST: Slip = Slip {
    name: "larger-front-taken",
    advice: "That is the larger of the two front values. The merged list is built from its small end.",
};
const ONE_EACH: Slip = Slip {
    name: "leftovers-compared",
    advice: "That is one comparison for each value. Once a half runs out, the rest of the other is \
             copied with none.",
};
const ALL_PAIRS: Slip = Slip {
    name: "all-pairs-compared",
    advice: "That compares every left value with every right one. The halves are sorted, so only \
             their fronts are ever compared.",
};

type Step = Take<Number>;

pub(super) struct MergeStory {
    pub cutoff: usize,
}

/// The sorted halves that a call merges.
fn halves(call: Call<'_, Step>) -> [&[Number]; 2] {
    let children = call.children();
    [children[0].result, children[1].result]
}

impl Story for MergeStory {
    type Step = Step;

    fn code(&self) -> Vec<String> {
        lines(&[
            "Sort(A):",
            base_case_line(self.cutoff),
            "  L ← Sort(left half);  R ← Sort(right half)",
            "  while neither L nor R is used up:",
            "    move the smaller front value to the output",
            "  return the output, then whatever is left",
        ])
    }

    fn label(&self, call: Call<Step>) -> Label {
        label(call.args, call.result)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (values, sorted) = (at.call.args, at.call.result);
        match at.event {
            Event::Leaf => say(2, base_case_sentence(values, sorted)),
            Event::Enter => {
                let (left, right) = values.split_at(values.len().div_ceil(2));
                say(
                    3,
                    format!(
                        "Divide by position, with no comparisons: {} on the left and {} on the right. \
                     The work comes afterwards, when the sorted halves are merged.",
                        abridged(left, 6),
                        abridged(right, 6)
                    ),
                )
            }
            Event::Step(take) => {
                let [left, right] = halves(at.call);
                let (left, right) = (&left[take.left], &right[take.right]);
                let next = &sorted[take.left + take.right];
                say(
                    5,
                    match left == right {
                        true => format!(
                            "Both fronts are {next}. The left one goes first, which keeps equal values in the order they came."
                        ),
                        false => format!(
                            "The fronts are {left} and {right}, each the smallest left in its half. So \
                         {next} is the smallest left anywhere, and goes next."
                        ),
                    },
                )
            }
            Event::Leave => {
                let compared = at.call.steps().count();
                let used_up = match at.call.steps().last().map(|(_, take)| take.from) {
                    Some(Half::Left) => "L",
                    _ => "R",
                };
                say(
                    6,
                    format!(
                        "{used_up} is used up, so what remains, {}, follows with no comparison. Merging \
                     {} values took {}.{}",
                        abridged(&sorted[compared..], 6),
                        sorted.len(),
                        counted(compared, "comparison"),
                        total(at)
                    ),
                )
            }
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, sorted) = (at.call.args, at.call.result);
        let (title, rows) = match at.event {
            Event::Leaf => {
                ("A base case", vec![Row::of("sorted", sorted, |_| Mark::Plain).bars(sorted)])
            }
            Event::Enter => {
                let middle = values.len().div_ceil(2);
                let side = move |index| if index < middle { Mark::Low } else { Mark::High };
                let row = Row::of("A", values, side).bars(values).focus(middle);
                ("Divide", vec![row.span(0..middle, "left").span(middle..values.len(), "right")])
            }
            Event::Step(take) => {
                let [left, right] = halves(at.call);
                let half = |name, half: &'a [Number], front: usize| {
                    let mark = move |index: usize| match index.cmp(&front) {
                        std::cmp::Ordering::Less => Mark::Faded,
                        std::cmp::Ordering::Equal => Mark::Read,
                        std::cmp::Ordering::Greater => Mark::Plain,
                    };
                    Row::of(name, half, mark).focus(front).bars(half)
                };
                let done = take.left + take.right;
                let output = Row::new("output", done + 1, move |index| match asking {
                    Some(_) if index == done => Mark::Active.on("?"),
                    _ => Mark::Active.when(index == done).on(&sorted[index]),
                });
                (
                    "Merge",
                    vec![
                        half("L", left, take.left),
                        half("R", right, take.right),
                        output.focus(done).bars(sorted),
                    ],
                )
            }
            Event::Leave => {
                let [left, right] = halves(at.call);
                let compared = at.call.steps().count();
                let output =
                    Row::of("output", sorted, |_| Mark::Plain).bars(sorted).focus(compared);
                (
                    "Merged",
                    vec![
                        Row::of("L", left, |_| Mark::Faded),
                        Row::of("R", right, |_| Mark::Faded),
                        output.span(compared..sorted.len(), "copied"),
                    ],
                )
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
                .slip(ONE_EACH, Number::from(left.len() + right.len()))
                .slip(ALL_PAIRS, Number::from(left.len() * right.len()));
            let (left, right) = (abridged(left, 12), abridged(right, 12));
            let prompt = format!("How many comparisons does it take to merge {left} with {right}?");
            let hint = "Each comparison moves one value. They stop when either half runs out.";
            let (compared, copied) = at.call.result.split_at(at.call.steps().count());
            let working = format!(
                "One comparison moves each of {}. Then a half is used up, and {} is copied.",
                abridged(compared, 12),
                abridged(copied, 6)
            );
            questions.push(Question::new("merge-cost", prompt, hint, key).because(working));
        }
        let (left, right) = (&left[take.left..], &right[take.right..]);
        let key = Expect::new(at.call.result[done].clone())
            .slip(LARGER_FIRST, (&left[0]).max(&right[0]).clone())
            .otherwise("Only the two front values can be next.");
        let (left, right) = (abridged(left, 8), abridged(right, 8));
        let prompt = format!("L still holds {left}, and R holds {right}. Which value moves next?");
        questions.push(Question::new("next", prompt, "Compare the two front values.", key));
        questions
    }
}
