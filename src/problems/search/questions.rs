//! The questions about search, and their slips.

use super::{Algorithm, Search, SearchStory};
use crate::algorithms::search;
use crate::algorithms::search::Step;
use crate::problems::prelude::*;
use crate::trace::Counts;

slips! {
    FROM_ONE "index-from-one": "That is its position counting from 1. Indices start at 0.";
    LAST_MATCH "later-match":
        "The target is at that index, but it comes earlier too. After a match the search must continue to the left, because it wants the first copy.";
    INSERTION_POINT "final-check-skipped":
        "The window does shrink to that index, but the value there still has to be checked against \
         the target.";
    NO_FINAL_CHECK "final-check-not-counted":
        "That counts the halvings only. One more comparison checks the last value left.";
    BEFORE "last-smaller-value":
        "That is the last index whose value is below the target. The search is for the target \
         itself.";
    VALUE "value-for-index": "That is the target. The question asks for its index.";
    SIZE_NOT_HALVED "halvings-rounded":
        "That is lg n, rounded, which ignores both the path that this search takes and its final check.";
    TWO_EACH "two-comparisons-per-call":
        "That makes two comparisons at each middle value. This search makes one, and tests for \
         equality only at the end.";
    STOPS_EARLY "stopped-at-a-match":
        "That stops when a middle value equals the target. This search goes on, since it wants the \
         first copy.";
    ROUNDED_UP "middle-rounded-up":
        "That rounds up. With two values left, lo..mid would then be both of them, and the search might never end.";
    OFFSET_LOST "middle-of-the-length":
        "That is half the window's length, but the window no longer starts at 0. Average lo and \
         hi.";
    VALUE_FOR_INDEX "value-for-index":
        "That is the value in the middle. The question asks for its index.";
    EARLIER_MIDDLE "middle-of-the-old-window":
        "That is the middle of the previous range. The comparison there changed lo or hi.";
    RIGHT_ON_A_MATCH "match-discarded":
        "The middle value is the target, and may be its first copy. Going right throws it away.";
    OTHER_HALF "wrong-half-kept": "That is the middle of the half that was ruled out.";
    MIDDLE_KEPT "window-end-off-by-one":
        "That is the middle of a window with one end off by one. Going right starts at mid + 1, \
         and going left ends at mid.";
}

impl Graded for Search {
    fn question(&self, _: Algorithm, found: &Option<usize>) -> Question {
        let index = |at: usize| Maybe(Some(Number::from(at)));
        let past = self.values.partition_point(|value| *value <= self.target);
        let key = Expect::new(Maybe(found.map(Number::from)));
        let key = match *found {
            Some(first) if past > first + 1 => key.steering_slip(LAST_MATCH, index(past - 1)),
            Some(first) => key.steering_slip(FROM_ONE, index(first + 1)),
            None => key.steering_slip(
                INSERTION_POINT,
                index(past.min(self.values.len().saturating_sub(1))),
            ),
        };
        let first = self.values.partition_point(|value| *value < self.target);
        let key = key
            .slips(LAST_MATCH, (first + 1..past).take(16).map(index))
            .slip(FROM_ONE, found.map(|first| index(first + 1)))
            .slip(INSERTION_POINT, found.is_none().then(|| index(first)))
            .slip(BEFORE, first.checked_sub(1).map(index))
            .slip(VALUE, Maybe(Some(self.target.clone())));
        let (Self { values, target, .. }, is_absent) = (self.clone(), found.is_none());
        let key = key.check(move |Maybe(given)| {
            let Some(given) = given else { return Err(format!("{target} is in the list.")) };
            if is_absent && given.to_i64() == Some(-1) {
                return Ok(());
            }
            Err(match given.to_usize().and_then(|at| values.get(at)) {
                Some(value) if *value == target => format!("{target} comes earlier too."),
                Some(value) => format!("Index {given} holds {value}, not {target}."),
                None => format!("The list has no index {given}."),
            })
        });
        let prompt = format!("At which index, counting from 0, does {} first appear?", self.target);
        let hint = "If the middle value is less than the target, keep the values after it. Otherwise keep it and the values before it. Repeat.";
        Question::new(Topic::Result, prompt, hint, key).called([
            "index".into(),
            "at index".into(),
            "at".into(),
            "first index".into(),
            "position".into(),
            "target".into(),
            format!("{} first appears", self.target.plain()),
        ])
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        if (algorithm, counter, self.cutoff) != (Algorithm::Binary, Counter::Comparisons, 1) {
            return key;
        }
        let mut counts = Counts::default();
        search::binary(&self.values, 0..self.values.len(), &self.target, 1, &mut counts);
        let (halvings, n) = (counts[Counter::Calls] - 1, self.values.len().max(1));
        let (mut window, mut looks) = (0..self.values.len(), 0u64);
        while window.len() > 1 {
            let middle = window.start.midpoint(window.end - 1);
            looks += 1;
            window = match self.values[middle].cmp(&self.target) {
                std::cmp::Ordering::Less => middle + 1..window.end,
                std::cmp::Ordering::Equal => 0..0,
                std::cmp::Ordering::Greater => window.start..middle + 1,
            };
        }
        key.steering_slip(NO_FINAL_CHECK, Number::from(halvings))
            .slips(TWO_EACH, [2 * halvings, 2 * halvings + 1].map(Number::from))
            .slip(STOPS_EARLY, window.is_empty().then(|| Number::from(looks)))
            .slips(
                SIZE_NOT_HALVED,
                [n.ilog2(), n.next_power_of_two().ilog2()]
                    .map(|lg| u64::from(lg).into())
                    .into_iter()
                    .filter(|lg| *lg != Number::from(halvings)),
            )
    }

    fn is_dull(&self, _: &Option<usize>) -> bool {
        self.values.first() >= Some(&self.target) || self.values.last() < Some(&self.target)
    }
}

impl Questions for SearchStory {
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
                    .otherwise(format!("The values increase from left to right. On which side of {value} must the first {target} be?"));
                let prompt = format!(
                    "The window runs from index {low} to index {high}. Which index is compared next?"
                );
                let working = format!(
                    "The window runs from {low} to {high}, and ⌊({low} + {high})/2⌋ = {middle}."
                );
                vec![
                    Question::new(Topic::Middle, prompt, "Average the two ends, and round down.", index)
                        .called(["mid", "middle", "index", "second mid", "next mid", "position"])
                        .knowing([("lo", low), ("low", low), ("hi", high), ("high", high)])
                        .because(working),
                    Question::new(
                        Topic::Side,
                        format!("Index {middle} holds {value}, and the target is {target}. Which half is kept?"),
                        "The left half includes the middle; the right half starts after it.",
                        half,
                    )
                    .called(["half", "side", "go", "keep", "kept"]),
                ]
            }
            Event::Step(Step::Look { at, order }) if self.algorithm == Algorithm::Linear => {
                let prompt = format!(
                    "Index {at} holds {}. Does the search for {target} stop here?",
                    values[*at]
                );
                let hint = "It stops at the target, or when no later value can be the target.";
                let key = Expect::new(Pick::yes_or_no(order.is_ge())).otherwise(hint);
                vec![Question::new(Topic::Stop, prompt, hint, key)]
            }
            _ => Vec::new(),
        }
    }
}
