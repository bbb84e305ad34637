//! The story of binary and linear search.

use crate::answer::Topic;
use crate::story::so_far;
use crate::story::{Code, Line, code};
use std::cmp::Ordering;
use std::ops::Range;

use super::search::{Algorithm, Search};
use crate::algorithms::search::Step;
use crate::answer::{Expect, Pick, Question, Slip};
use crate::notation::Number;
use crate::notation::phrase::counted;
use crate::story::{Asking, Figure, Label, Mark, Narration, Picture, Row, Story};
use crate::trace::{Call, Counter, Event, Moment};

const ROUNDED_UP: Slip = Slip::new(
    "middle-rounded-up",
    "That rounds up. With two values left, keeping lo to mid would then keep both, for ever.",
);
const OFFSET_LOST: Slip = Slip::new(
    "middle-of-the-length",
    "That is half the window's length, but the window no longer starts at 0. Average lo and hi.",
);
const VALUE_FOR_INDEX: Slip = Slip::new(
    "value-for-index",
    "That is the value in the middle. The question asks for its index.",
);
const EARLIER_MIDDLE: Slip = Slip::new(
    "middle-of-the-old-window",
    "That was the middle of the window before. Comparing with it gave a new lo or hi.",
);
const RIGHT_ON_A_MATCH: Slip = Slip::new(
    "match-discarded",
    "The middle value is the target, and may be its first copy. Going right throws it away.",
);
const OTHER_HALF: Slip =
    Slip::new("wrong-half-kept", "That is the middle of the half that was ruled out.");
const MIDDLE_KEPT: Slip = Slip::new(
    "window-end-off-by-one",
    "That is the middle of a window with one end off by one. Going right starts at mid + 1, and going left ends at mid.",
);

pub(super) struct SearchStory {
    pub input: Search,
    pub algorithm: Algorithm,
}

fn indices(window: &Range<usize>) -> String {
    match window.len() {
        0 => "nothing".into(),
        1 => window.start.to_string(),
        _ => format!("{}..{}", window.start, window.end - 1),
    }
}

/// The window's place in a list that is too long to be seen whole.
fn overview<'a>(window: &Range<usize>, len: usize) -> Option<Figure<'a>> {
    const CELLS: usize = 40;
    let open = window.start * CELLS / len.max(1)..(window.end * CELLS).div_ceil(len.max(1));
    let bar = (0..CELLS).map(|cell| if open.contains(&cell) { '█' } else { '░' });
    (len > CELLS).then(|| Figure::Text(format!("0 {} {}", String::from_iter(bar), len - 1)))
}

impl SearchStory {
    fn halves(&self, call: Call<Step>) -> bool {
        self.algorithm == Algorithm::Binary && call.args.len() > self.input.cutoff
    }

    fn ending(&self, at: Moment<Step>) -> String {
        let Search { values, target, .. } = &self.input;
        let outcome = match at.call.result {
            Some(index) => format!("{target} first appears at index {index}"),
            None => format!("{target} is not in the list"),
        };
        let passing = match at.call.passes_through() {
            0 => String::new(),
            calls => format!(
                " With nothing to combine, that passes straight up through {}.",
                counted(calls, "call")
            ),
        };
        format!(
            "{outcome}.{passing} It took {} for {}.",
            so_far(at, Counter::Comparisons),
            counted(values.len(), "value")
        )
    }

    fn narrate_halving(&self, at: Moment<Step>) -> Narration {
        let (Search { values, target, .. }, window) = (&self.input, at.call.args);
        match at.event {
            Event::Step(Step::Halve { middle, kept }) => {
                let (value, dropped) =
                    (&values[*middle], counted(window.len() - kept.len(), "value"));
                match value.cmp(target) {
                    Ordering::Less => Line::Above.says(format!(
                            "The middle, index {middle}, holds {value} < {target}. The list is sorted, so \
                         everything before it is too small as well. One comparison rules out {dropped}."
                        )),
                    Ordering::Equal => Line::Below.says(format!(
                            "The middle, index {middle}, holds {value}: a match, but perhaps not the first. \
                         Keep it and what is before it, and rule out the {dropped} after."
                        )),
                    Ordering::Greater => Line::Below.says(format!(
                            "The middle, index {middle}, holds {value} > {target}. The list is sorted, so \
                         everything after it is too large as well. One comparison rules out {dropped}."
                        )),
                }
            }
            Event::Leave => {
                let went_right = at.call.children()[0].args.start > window.start;
                (if went_right { Line::Above } else { Line::Below }).says(self.ending(at))
            }
            _ => Line::Start.says(format!(
                "If {target} is in the list at all, its first copy is among these {} values, at \
                 indices {} to {}.",
                window.len(),
                window.start,
                window.end - 1
            )),
        }
    }

    fn narrate_looking(&self, at: Moment<Step>) -> Narration {
        let Search { values, target, .. } = &self.input;
        let alone = self.algorithm == Algorithm::Binary && at.call.args.len() == 1;
        let (line, sentence) = match at.event {
            Event::Enter if alone => (
                Line::Start,
                format!(
                    "One place is left. If {target} is anywhere, it is at index {}.",
                    at.call.args.start
                ),
            ),
            Event::Enter => {
                (Line::Start, format!("Look for {target} from the left, one value at a time."))
            }
            Event::Step(Step::Look { at, order }) => {
                let value = &values[*at];
                match order {
                    Ordering::Equal => (
                        Line::Equal,
                        format!("Index {at} holds {target}, and everything before it is smaller."),
                    ),
                    _ if alone => (
                        Line::Loop,
                        format!(
                            "Index {at} holds {value}, not {target}, and it was the only place left."
                        ),
                    ),
                    Ordering::Less => (
                        Line::Loop,
                        format!(
                            "{value} < {target}, so move on. That rules out just this one value."
                        ),
                    ),
                    Ordering::Greater => (
                        Line::Above,
                        format!("{value} > {target}, and the values only rise from here, so stop."),
                    ),
                }
            }
            _ => {
                (if at.call.result.is_some() { Line::Equal } else { Line::Return }, self.ending(at))
            }
        };
        (if self.algorithm == Algorithm::Binary { Line::Base } else { line }).says(sentence)
    }
}

impl Story for SearchStory {
    type Step = Step;

    fn code(&self) -> Code {
        match self.algorithm {
            Algorithm::Binary => code(&[
                (Line::Start, "Search(lo, hi):"),
                (
                    Line::Base,
                    match self.input.cutoff {
                        1 => "  if lo = hi: return lo if A[lo] = t, else none",
                        _ => "  if few are left: look at each in turn",
                    },
                ),
                (Line::Divide, "  mid ← ⌊(lo + hi)/2⌋"),
                (Line::Above, "  if A[mid] < t: return Search(mid + 1, hi)"),
                (Line::Below, "  else: return Search(lo, mid)"),
            ]),
            Algorithm::Linear => code(&[
                (Line::Start, "Search(A, t):"),
                (Line::Loop, "  for each index i, from 0:"),
                (Line::Equal, "    if A[i] = t: return i"),
                (Line::Above, "    if A[i] > t: stop"),
                (Line::Return, "  return none"),
            ]),
        }
    }

    fn label(&self, call: Call<Step>) -> Label {
        let result = call.result.map_or("none".into(), |index| index.to_string());
        Label::new("search", indices(call.args), result, call.args.len())
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        if self.halves(at.call) { self.narrate_halving(at) } else { self.narrate_looking(at) }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, all) = (&self.input.values, at.call.args.clone());
        let (window, probe) = match (at.event, asking) {
            (_, Some(Topic::Middle)) => (all, None),
            (Event::Step(Step::Halve { middle, .. }), Some(_)) => (all, Some(*middle)),
            (Event::Step(Step::Halve { middle, kept }), None) => (kept.clone(), Some(*middle)),
            (Event::Step(Step::Look { at, order }), None) if order.is_lt() => {
                (at + 1..all.end, Some(*at))
            }
            (Event::Step(Step::Look { at, .. }), _) => (*at..all.end, Some(*at)),
            _ => (all, None),
        };
        let found = at.call.result.filter(|_| at.has_returned());
        let focus = probe.or(found).unwrap_or(window.start.midpoint(window.end));
        let window = if at.has_returned() { 0..0 } else { window };
        let (open, overview) = (window.clone(), overview(&window, values.len()));
        let name = if self.algorithm == Algorithm::Binary { "window" } else { "not ruled out" };
        let mark = move |index| match Some(index) {
            here if here == probe => Mark::Read,
            here if here == found => Mark::Chosen,
            _ => Mark::Faded.when(!open.contains(&index)),
        };
        let rows = vec![
            Row::of("A", values, mark).focus(focus).bars(values),
            Row::counting("index", 0..values.len()).focus(focus).span(window, name),
        ];
        let figures = overview.into_iter().chain([Figure::Columns(rows)]).collect();
        Picture::new(format!("Looking for t = {}", self.input.target), figures)
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (Search { values, target, .. }, window) = (&self.input, at.call.args);
        match at.event {
            Event::Step(Step::Halve { middle, kept }) => {
                let (low, high, value) = (window.start, window.end - 1, &values[*middle]);
                let outer = at.call.parent().map(|call| call.args);
                let other_half = outer.map(|outer| {
                    if outer.start == low {
                        (high + 1).midpoint(outer.end - 1)
                    } else {
                        outer.start.midpoint(low - 1)
                    }
                });
                let off_by_one = outer.map(|outer| {
                    if outer.start == low {
                        low.midpoint(high - 1)
                    } else {
                        (low - 1).midpoint(high)
                    }
                });
                let index = Expect::new(Number::from(*middle))
                    .steering_slip(
                        ROUNDED_UP,
                        ((low + high) % 2 == 1).then(|| Number::from(middle + 1)),
                    )
                    .steering_slip(OFFSET_LOST, (low > 0).then(|| Number::from(middle - low)))
                    .steering_slip(
                        EARLIER_MIDDLE,
                        at.call
                            .parent()
                            .map(|call| call.args.start.midpoint(call.args.end - 1).into()),
                    )
                    .steering_slip(VALUE_FOR_INDEX, value.clone())
                    .slip(OTHER_HALF, other_half.map(Number::from))
                    .slip(MIDDLE_KEPT, off_by_one.map(Number::from))
                    .slip(Slip::FROM_ONE, Number::from(middle + 1));
                let side = |right: bool| {
                    Pick::new(&[&["left", "lower"], &["right", "upper"]], right.into())
                };
                let half = Expect::new(side(kept.start > low))
                    .steering_slip(RIGHT_ON_A_MATCH, (value == target).then(|| side(true)))
                    .otherwise(format!("The values rise to the right. On which side of {value} must the first {target} be?"));
                vec![
                    Question::new(
                        Topic::Middle,
                        format!(
                            "The window runs from index {low} to index {high}. Which index is compared next?"
                        ),
                        "Average the two ends, and round down.",
                        index,
                    ).called(["mid", "middle", "index", "second mid", "next mid", "position"]).knowing([("lo", low), ("low", low), ("hi", high), ("high", high)])
.because(format!("The window runs from {low} to {high}, and ⌊({low} + {high})/2⌋ = {middle}.")),
                    Question::new(
                        Topic::Side,
                        format!(
                            "Index {middle} holds {value}, and the target is {target}. Which half is kept?"
                        ),
                        "The left half includes the middle; the right half starts after it.", half,
                    ).called(["half", "side", "go", "keep", "kept"]),
                ]
            }
            Event::Step(Step::Look { at, order }) if self.algorithm == Algorithm::Linear => {
                let prompt = format!(
                    "Index {at} holds {}. Does the search for {target} stop here?",
                    values[*at]
                );
                let hint = "It stops on a match, or once no later value could match.";
                let key = Expect::new(Pick::yes_or_no(order.is_ge())).otherwise(hint);
                vec![Question::new(Topic::Stop, prompt, hint, key)]
            }
            _ => Vec::new(),
        }
    }
}
