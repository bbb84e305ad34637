//! The `max` problem, and its story.

use crate::algorithms::maximum::{self, Duel};
use crate::answer::Topic;
use crate::answer::{Expect, Question, Slip};
use crate::catalog::draw::Draw;
use crate::catalog::fields::{CUTOFF, VALUES, read_cutoff};
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Report};
use crate::notation::phrase::{abridged, counted};
use crate::notation::{InputError, Inputs, Number};
use crate::story::{Asking, Figure, Label, Mark, Narration, Picture, Row, Stage, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Call, Counter, Event, Moment};

const ONE_HALF: Slip = Slip::new(
    "combine-skipped",
    "That is the largest of one half only. The combine step still has to compare it with \
             the largest of the other half.",
);
const ONE_EACH: Slip = Slip::new(
    "one-comparison-per-value",
    "That is one comparison for each value. Each comparison knocks one value out, and one \
             value is never knocked out.",
);
const ONE_PER_LEVEL: Slip = Slip::new(
    "one-comparison-per-level",
    "That is one comparison for each level of the tree. Both halves are solved, so every \
             call on a level makes its own.",
);
const LEAVES_ONLY: Slip = Slip::new(
    "leaves-only",
    "That counts only the base cases. The calls that divide and combine are calls too.",
);
const LEAVES_LEFT_OUT: Slip = Slip::new(
    "leaves-left-out",
    "That counts only the calls that divide. Each single value gets a call of its own too.",
);
const SMALLEST: Slip = Slip::new(
    "smallest-for-largest",
    "That is the smallest value. Each comparison keeps the larger one.",
);
const AT_AN_END: Slip = Slip::new(
    "end-value-kept",
    "That is the value at one end, which is the answer only if no other is larger.",
);
const OTHER_CALL: Slip = Slip::new(
    "wrong-call",
    "That is the largest of a different part of the list. Check where this call's part starts and ends.",
);
const SORTING_COST: Slip = Slip::new(
    "n-log-n-assumed",
    "That is about n·lg n, the cost of merge sort. Here combining two halves takes one comparison, not n.",
);

const NAMES: [&str; 8] =
    ["max", "maximum", "largest", "biggest", "best", "value", "element", "call"];

pub(crate) struct Max {
    values: Vec<Number>,
    cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Split,
    Scan,
}

impl Instance for Max {
    type Algorithm = Algorithm;
    type Output = usize;

    fn about() -> About {
        About {
            id: "max".into(),
            title: "Maximum".into(),
            fields: vec![VALUES, CUTOFF],
            example: "values=12 31 7 25 18 44 3 29".into(),
            edge_cases: ["values=7", "values=1 2", "values=2 1", "values=4 4 4", "values=-3 -1 -2"]
                .map(String::from)
                .into(),
            topics: &[Topic::Returned, Topic::Best],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Split,
            Method {
                id: "split",
                summary: "the larger of the two halves' maxima; n − 1 comparisons",
                tuning: &["cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: Limit::Size { run: 2_000_000, step: 250_000 },
            },
        ),
        (
            Algorithm::Scan,
            Method {
                id: "scan",
                summary: "one pass, keeping the best so far; n − 1 comparisons",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: Limit::Size { run: 2_000_000, step: 1_000_000 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let values = inputs.list("values")?;
        if values.is_empty() {
            return Err(InputError::about("values", "an empty list has no maximum"));
        }
        Ok(Self { values, cutoff: read_cutoff(inputs)?.unwrap_or(1) })
    }

    fn random(draw: &mut Draw) -> Inputs {
        draw.list()
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        counted(self.values.len(), "value")
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> usize {
        let (values, all) = (&self.values, 0..self.values.len());
        mode.run(
            |tracer| match algorithm {
                Algorithm::Split => maximum::split(values, all, self.cutoff, tracer),
                Algorithm::Scan => maximum::scan(values, all, tracer),
            },
            |_| MaxStory { values: values.clone(), algorithm, cutoff: self.cutoff },
        )
    }

    fn cost(&self, _: Algorithm) -> Option<String> {
        Some("n".into())
    }

    fn report(&self, &at: &usize) -> Report {
        Report::number(&self.values[at])
    }

    fn question(&self, _: Algorithm, &at: &usize) -> Question {
        let (left, right) = self.values.split_at(self.values.len().div_ceil(2));
        let loser = left.iter().max().min(right.iter().max()).cloned();
        let key = Expect::new(self.values[at].clone())
            .steering_slip(ONE_HALF, loser)
            .slip(SMALLEST, self.values.iter().min().cloned())
            .slips(AT_AN_END, [0, self.values.len() - 1].map(|end| self.values[end].clone()))
            .slips(Slip::POSITIONS, [at, at + 1].map(Number::from));
        let hint = "Find the largest of each half, then compare those two.";
        Question::new(Topic::Result, "What is the largest value?", hint, key).called(NAMES)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.values.len();
        let levels = n.next_power_of_two().ilog2() as usize;
        match (algorithm, counter) {
            (Algorithm::Split, Counter::Calls) if self.cutoff == 1 => key
                .steering_slip(LEAVES_ONLY, Number::from(n))
                .steering_slip(LEAVES_LEFT_OUT, Number::from(n - 1)),
            (Algorithm::Split, Counter::Comparisons) => key
                .steering_slip(ONE_EACH, Number::from(n))
                .steering_slip(ONE_PER_LEVEL, Number::from(levels))
                .slips(
                    SORTING_COST,
                    [n * levels, (n as f64 * (n as f64).log2()).round() as usize].map(Number::from),
                ),
            (Algorithm::Scan, Counter::Comparisons) => key.steering_slip(ONE_EACH, Number::from(n)),
            _ => key,
        }
    }

    fn is_dull(&self, &at: &usize) -> bool {
        at == 0 || at + 1 == self.values.len()
    }
}

struct MaxStory {
    values: Vec<Number>,
    algorithm: Algorithm,
    cutoff: usize,
}

impl MaxStory {
    fn part(&self, call: Call<Duel>) -> &[Number] {
        &self.values[call.args.clone()]
    }

    fn divides(&self, call: Call<Duel>) -> bool {
        self.algorithm == Algorithm::Split && call.args.len() > self.cutoff
    }

    fn narrate_split(&self, at: Moment<Duel>) -> Narration {
        let (part, best) = (self.part(at.call), &self.values[*at.call.result]);
        match at.event {
            Event::Step(duel) => {
                let (left, right) = (&self.values[duel.holder], &self.values[duel.challenger]);
                Line::Return.says(format!(
                    "Combine. Nothing on the left beats {left}, and nothing on the right beats \
                     {right}. So one comparison settles all {} values: {best}.",
                    part.len()
                ))
            }
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                "The maximum is {best}. Each comparison knocked out one value, so {} took {}.",
                counted(part.len(), "value"),
                counted(part.len() - 1, "comparison")
            )),
            Event::Leave => Line::Return.says(format!(
                "{best} goes back up the tree, standing for all of {}. The caller never looks at \
                 the rest again.",
                abridged(part, 8)
            )),
            _ => {
                let (left, right) = part.split_at(part.len().div_ceil(2));
                Line::Divide.says(format!(
                    "Divide. The largest of these {} is either the largest of {} or the largest of \
                     {}: two smaller problems of the same kind.",
                    part.len(),
                    abridged(left, 6),
                    abridged(right, 6)
                ))
            }
        }
    }

    fn narrate_scan(&self, at: Moment<Duel>) -> Narration {
        let (part, best) = (self.part(at.call), &self.values[*at.call.result]);
        let (line, sentence) = match at.event {
            Event::Leaf => (
                Line::Return,
                format!(
                    "A base case: {best} is alone, so it is the largest. That takes no comparison."
                ),
            ),
            Event::Enter => (
                Line::Prepare,
                format!("Only {} has been seen, so it is the best so far.", part[0]),
            ),
            &Event::Step(Duel { holder, challenger, winner }) => {
                let (held, new) = (&self.values[holder], &self.values[challenger]);
                (
                    Line::Body,
                    match winner == challenger {
                        true => format!(
                            "{new} beats {held}, which nothing before it beat. So {new} is the best so far."
                        ),
                        false => format!("{new} does not beat {held}, so it can be forgotten."),
                    },
                )
            }
            Event::Leave => (
                Line::Return,
                format!(
                    "Every other value has lost once, so the largest is {best}, after {}.",
                    counted(part.len() - 1, "comparison")
                ),
            ),
        };
        (if self.algorithm == Algorithm::Split { Line::Base } else { line }).says(sentence)
    }
}

impl Story for MaxStory {
    type Step = Duel;

    fn code(&self) -> Code {
        match self.algorithm {
            Algorithm::Split => code(&[
                (Line::Start, "Max(A):"),
                (
                    Line::Base,
                    match self.cutoff {
                        1 => "  if A has one value: return it",
                        _ => "  if |A| ≤ cutoff: scan A for its largest",
                    },
                ),
                (Line::Divide, "  cut A into a left half and a right half"),
                (Line::Recurse, "  a ← Max(left half)"),
                (Line::Other, "  b ← Max(right half)"),
                (Line::Return, "  return the larger of a and b"),
            ]),
            Algorithm::Scan => code(&[
                (Line::Start, "Max(A):"),
                (Line::Prepare, "  best ← the first value"),
                (Line::Loop, "  for each later value x:"),
                (Line::Body, "    if x > best: best ← x"),
                (Line::Return, "  return best"),
            ]),
        }
    }

    fn stage(&self) -> Stage {
        Stage::Wide
    }

    fn label(&self, call: Call<Duel>) -> Label {
        Label::new("max", abridged(self.part(call), 8), &self.values[*call.result], call.args.len())
    }

    fn narrate(&self, at: Moment<Duel>) -> Narration {
        if self.divides(at.call) { self.narrate_split(at) } else { self.narrate_scan(at) }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Duel>, _: Asking) -> Picture<'a> {
        let part = at.call.args;
        let mark = move |index| match at.event {
            _ if !part.contains(&index) => Mark::Faded,
            Event::Step(duel) => Mark::Read.when([duel.holder, duel.challenger].contains(&index)),
            _ => Mark::Chosen.when(at.has_returned() && index == *at.call.result),
        };
        let focus = match at.event {
            Event::Step(duel) => duel.challenger,
            Event::Enter => part.start,
            _ => *at.call.result,
        };
        let row = Row::of("", &self.values, mark).focus(focus).bars(&self.values);
        match (self.algorithm, at.event) {
            (Algorithm::Split, _) => Picture::new(
                "The values, and the calls on them",
                vec![Figure::Rows(vec![row.span(part.clone(), "")]), Figure::Calls],
            ),
            (Algorithm::Scan, event) => {
                let best = if let Event::Step(duel) = event { duel.holder } else { focus };
                Picture::new(
                    "The values",
                    vec![Figure::Rows(vec![row.span(best..best + 1, "best")])],
                )
            }
        }
    }

    fn questions(&self, at: Moment<Duel>) -> Vec<Question> {
        let Event::Step(duel) = at.event else { return Vec::new() };
        let [held, new, winner] =
            [duel.holder, duel.challenger, duel.winner].map(|at| &self.values[at]);
        let hint = "It has to be the largest of all the values that this call has seen.";
        if !self.divides(at.call) {
            let prompt = format!(
                "The best so far is {held}, and {new} is next. What is the best after that?"
            );
            let key = Expect::new(winner.clone())
                .otherwise(format!("Keep the larger of {held} and {new}."));
            return vec![
                Question::new(Topic::Best, prompt, hint, key).called(NAMES).called(["best so far"]),
            ];
        }
        let prompt = format!("What does the call on {} return?", abridged(self.part(at.call), 12));
        let (part, caller) = (at.call.args, at.call.parent());
        let (own, all) = (self.part(at.call).to_vec(), self.values.clone());
        let side = caller
            .map(|caller| if caller.args.start == part.start { "left half" } else { "right half" });
        let nearby = caller
            .into_iter()
            .flat_map(|caller| caller.children().into_iter().chain([caller]))
            .map(|call| *call.result);
        let shifted = [part.start.saturating_sub(1)..part.end, part.start + 1..part.end]
            .map(|part| self.values[part].iter().max().cloned());
        let key = Expect::new(winner.clone()).steering_slip(ONE_HALF, held.min(new).clone());
        let key = key
            .slip(SMALLEST, own.iter().min().cloned())
            .slips(
                OTHER_CALL,
                nearby.map(|at| self.values[at].clone()).chain(shifted.into_iter().flatten()),
            )
            .remark(move |given| {
                (all.contains(given) && !own.contains(given)).then(|| {
                    format!("{given} is not in that call's part, which is {}.", abridged(&own, 12))
                })
            });
        let working = format!(
            "That call has {}, and returns the largest of them.",
            abridged(self.part(at.call), 12)
        );
        vec![
            Question::new(Topic::Returned, prompt, hint, key)
                .called(NAMES)
                .called(side)
                .because(working),
        ]
    }
}
