//! The `search` problem.

use super::search_story::SearchStory;
use crate::algorithms::search;
use crate::answer::Topic;
use crate::answer::{Expect, Maybe, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::fields::{CUTOFF, read_cutoff};
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Report};
use crate::notation::phrase::joined;
use crate::notation::{InputError, Inputs, Number};
use crate::trace::{Counter, Counts};

const FROM_ONE: Slip =
    Slip::new("index-from-one", "That is its position counting from 1. Indices start at 0.");
const LAST_MATCH: Slip = Slip::new(
    "later-match",
    "The target is at that index, but it comes earlier too. The search must go on to the \
             left after a match, since it is after the first one.",
);
const INSERTION_POINT: Slip = Slip::new(
    "final-check-skipped",
    "The window does shrink to that index, but the value there still has to be checked \
             against the target.",
);
const NO_FINAL_CHECK: Slip = Slip::new(
    "final-check-not-counted",
    "That counts the halvings only. One more comparison checks the last value left.",
);
const BEFORE: Slip = Slip::new(
    "last-smaller-value",
    "That is the last index whose value is below the target. The search is for the target itself.",
);
const VALUE: Slip =
    Slip::new("value-for-index", "That is the target. The question asks for its index.");
const SIZE_NOT_HALVED: Slip = Slip::new(
    "halvings-rounded",
    "That is lg n, rounded, which counts neither the way that this search goes nor its final check.",
);
const TWO_EACH: Slip = Slip::new(
    "two-comparisons-per-call",
    "That makes two comparisons at each middle value. This search makes one, and tests for equality only at the end.",
);
const STOPS_EARLY: Slip = Slip::new(
    "stopped-at-a-match",
    "That stops when a middle value equals the target. This search goes on, since it wants the first copy.",
);

#[derive(Clone)]
pub(crate) struct Search {
    pub(super) values: Vec<Number>,
    pub(super) target: Number,
    pub(super) cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Binary,
    Linear,
}

impl Instance for Search {
    type Algorithm = Algorithm;
    type Output = Option<usize>;

    fn about() -> About {
        About {
            id: "search".into(),
            title: "Search".into(),
            fields: vec![
                Field::required("values", "a list in rising order, such as 1 3 3 8"),
                Field::required("target", "the number to look for"),
                CUTOFF,
            ],
            example: "values=2 5 8 12 16 23 23 38 45 56 72 91 target=23".into(),
            edge_cases: [
                "values=5 target=5",
                "values=5 target=4",
                "values= target=1",
                "values=2 5 target=5",
                "values=2 5 target=9",
                "values=3 3 3 3 target=3",
                "values=-4 -1 -1 0 target=-1",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::Middle, Topic::Side, Topic::Stop],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Binary,
            Method {
                id: "binary",
                summary: "halves the window; at most ⌈lg n⌉ + 1 comparisons",
                tuning: &["cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: Limit::Size { run: 2_000_000, step: 1_000_000 },
            },
        ),
        (
            Algorithm::Linear,
            Method {
                id: "linear",
                summary: "looks at each value from the left; up to n comparisons",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: Limit::Size { run: 2_000_000, step: 1_000_000 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let values = inputs.list("values")?;
        if let Some([high, low]) = values.windows(2).find(|pair| pair[0] > pair[1]) {
            let cause = format!("they must be sorted, but {high} comes before {low}");
            return Err(InputError::about("values", cause));
        }
        let cutoff = read_cutoff(inputs)?.unwrap_or(1);
        Ok(Self { values, target: inputs.number("target")?, cutoff })
    }

    /// The target is one of the values three times in four.
    fn random(draw: &mut Draw) -> Inputs {
        let mut values = draw.values();
        let near = values.get(draw.dice.below(values.len())).copied().unwrap_or(0);
        values.sort_unstable();
        let absent = (near..).find(|value| values.binary_search(value).is_err()).unwrap_or(0);
        let target = if draw.dice.below(4) == 0 { absent } else { near };
        Inputs::default().with("values", joined(values, " ")).with("target", target)
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        format!("target {}", self.target)
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Option<usize> {
        let Self { values, target, cutoff } = self;
        mode.run(
            |tracer| match algorithm {
                Algorithm::Binary => {
                    search::binary(values, 0..values.len(), target, *cutoff, tracer)
                }
                Algorithm::Linear => search::linear(values, 0..values.len(), target, tracer),
            },
            |_| SearchStory { input: self.clone(), algorithm },
        )
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Binary { "log n" } else { "n" }.into())
    }

    fn report(&self, found: &Option<usize>) -> Report {
        found.map_or_else(Report::none, |index| Report::number(&index.into()))
    }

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
        let hint = "Keep halving: if the middle value is smaller, go right; otherwise go left and keep it.";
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
