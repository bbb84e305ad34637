//! The `evaluate` problem, and its story.

use super::{ARITHMETIC, EXACT, NumberSize, read_coefficients, small_numbers, weighted};
use crate::algorithms::algebra::evaluate::{self, horner};
use crate::answer::Topic;
use crate::answer::{Expect, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::phrase::{counted, joined, operand};
use crate::notation::{InputError, Inputs, Number, power_of_x, written_out};
use crate::story::so_far;
use crate::story::{Asking, Figure, Mark, Narration, Picture, Row, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Call, Counter, Event, Moment, Silent};

const REVERSED: Slip = Slip::new(
    "coefficients-reversed",
    "That takes the coefficients the wrong way round. The list starts with the constant term, \
             and Horner's rule starts from its other end.",
);
const SIGN_DROPPED: Slip = Slip::new(
    "sign-of-x-dropped",
    "That is the value at the positive x. This one is negative, so every multiplication changes the sign.",
);
const ADDED_FIRST: Slip = Slip::new(
    "added-before-multiplying",
    "That multiplies by x once too often. Multiply the total by x first, then add the coefficient.",
);
const POWERS_AS_MULTIPLES: Slip = Slip::new("power-as-multiple", "That takes xᵏ as k·x.");
const NO_POWERS: Slip = Slip::new(
    "powers-left-out",
    "That multiplies every term by x just once, or not at all. The term of degree k is multiplied by xᵏ.",
);

#[derive(Clone)]
pub(crate) struct Evaluate {
    a: Vec<Number>,
    x: Number,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Horner,
    Naive,
}

impl Instance for Evaluate {
    type Algorithm = Algorithm;
    type Output = Number;

    fn about() -> About {
        About {
            id: "evaluate".into(),
            title: "Evaluating a polynomial".into(),
            fields: vec![
                Field::required(
                    "a",
                    "coefficients from the lowest degree up, or terms as in 3x^2 - 1",
                ),
                Field::required("x", "the point"),
            ],
            example: "a=5 -2 0 3 1 x=2".into(),
            edge_cases: ["a=5 x=3", "a=1 2 3 x=0", "a=1 2 3 x=-2", "a=0 0 1 x=10"]
                .map(String::from)
                .into(),
            topics: &[Topic::Total],
            unit: "terms",
            most_random: 1_000_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Horner,
            Method {
                id: "horner",
                summary: "multiplies and adds from the top down; d multiplications for degree d",
                tuning: &[],
                counters: ARITHMETIC,
                limit: Limit::Size { run: 1_000_001, step: 2000 },
            },
        ),
        (
            Algorithm::Naive,
            Method {
                id: "naive",
                summary: "works out each term afresh; d(d + 1)/2 multiplications",
                tuning: &[],
                counters: ARITHMETIC,
                limit: Limit::Size { run: 20_000, step: 500 },
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { a: read_coefficients(inputs, "a")?, x: inputs.number("x")? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default()
            .with("a", small_numbers(draw, draw.size))
            .with("x", [2, 3, -2][draw.dice.below(3)])
    }

    fn size(&self) -> usize {
        self.a.len()
    }

    fn caption(&self) -> String {
        format!("x = {}", self.x)
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        let (n, [above, below], number_size) =
            (self.a.len() as f64, self.x.bits(), NumberSize::of(self.a.iter()));
        let growth = if above <= 1 && below == 0 { 0.0 } else { n * above as f64 };
        if growth > 2e6 {
            return Err("the value would have over 600,000 digits".into());
        }
        let operations = if algorithm == Algorithm::Horner { n } else { n * n / 2.0 };
        // A long number times a short one costs about what two of their geometric mean would.
        let bits = if below > 0 || number_size.denominator_bits > 0.0 {
            growth / 2.0
        } else {
            (growth * (above + 256) as f64).sqrt()
        };
        NumberSize {
            bits: number_size.bits + bits,
            denominator_bits: number_size.denominator_bits + n * below as f64 / 2.0,
        }
        .admit(operations, purpose)
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Number {
        mode.run(
            |tracer| match algorithm {
                Algorithm::Horner => horner(&EXACT, &self.a, &self.x, tracer),
                Algorithm::Naive => evaluate::naive(&EXACT, &self.a, &self.x, tracer),
            },
            |_| EvaluateStory { input: self.clone(), algorithm },
        )
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(if algorithm == Algorithm::Horner { "n" } else { "n^2" }.into())
    }

    fn report(&self, value: &Number) -> Report {
        Report::number(value)
    }

    fn question(&self, _: Algorithm, value: &Number) -> Question {
        let total = |power: &dyn Fn(usize) -> Number| {
            self.a
                .iter()
                .enumerate()
                .fold(Number::default(), |sum, (degree, a)| sum + a * &power(degree))
        };
        let reversed: Vec<_> = self.a.iter().rev().cloned().collect();
        let key = Expect::new(value.clone())
            .steering_slip(REVERSED, horner(&EXACT, &reversed, &self.x, &mut Silent))
            .steering_slip(ADDED_FIRST, value * &self.x)
            .sum_slips(self.a.len(), |weights| {
                horner(&EXACT, &weighted(&self.a, weights), &self.x, &mut Silent)
            })
            .slip(
                POWERS_AS_MULTIPLES,
                total(&|degree| if degree == 0 { 1i64.into() } else { &self.x * &degree.into() }),
            )
            .slips(
                NO_POWERS,
                [
                    total(&|_| 1i64.into()),
                    total(&|degree| if degree == 0 { 1i64.into() } else { self.x.clone() }),
                ],
            )
            .steering_slip(
                SIGN_DROPPED,
                (self.x < Number::default())
                    .then(|| horner(&EXACT, &self.a, &-&self.x, &mut Silent)),
            );
        let totals = (1..=self.a.len().min(12))
            .map(|count| horner(&EXACT, &self.a[self.a.len() - count..], &self.x, &mut Silent));
        let hint = "Start from the highest coefficient. Multiply by x and add the next, until none is left.";
        Question::new(
            Topic::Result,
            format!("What is the polynomial's value at x = {}?", self.x),
            hint,
            key,
        )
        .called(["value", "y"])
        .called(["a", "p", "f"].map(|name| format!("{name}({})", self.x.plain())))
        .knowing([("x", self.x.plain())])
        .because(format!("By Horner's rule the total runs {}.", joined(totals, ", ")))
    }
}

type Term = evaluate::Term<Number>;

struct EvaluateStory {
    input: Evaluate,
    algorithm: Algorithm,
}

impl EvaluateStory {
    /// The degree in a column, which is also the step that takes it in.
    fn degree(&self, column: usize) -> usize {
        if self.algorithm == Algorithm::Horner { self.input.a.len() - 1 - column } else { column }
    }

    fn total<'a>(&'a self, call: Call<'a, Term>, column: usize) -> &'a Number {
        if let Event::Step(term) = call.trace().at(column).event {
            &term.total
        } else {
            &self.input.a[self.degree(0)]
        }
    }
}

impl Story for EvaluateStory {
    type Step = Term;

    fn code(&self) -> Code {
        code(match self.algorithm {
            Algorithm::Horner => &[
                (Line::Start, "total ← the highest coefficient"),
                (Line::Loop, "for each lower coefficient c:"),
                (Line::Body, "  total ← total·x + c"),
                (Line::Return, "return total"),
            ],
            Algorithm::Naive => &[
                (Line::Start, "total ← the constant term"),
                (Line::Loop, "for each degree i from 1:"),
                (Line::Body, "  total ← total + a[i]·x·…·x"),
                (Line::Return, "return total"),
            ],
        })
    }

    fn narrate(&self, at: Moment<Term>) -> Narration {
        let Evaluate { a, x } = &self.input;
        match (at.event, self.algorithm) {
            (Event::Enter, Algorithm::Horner) => Line::Start.says(format!(
                    "Take out a factor of x again and again: a₀ + x·(a₁ + x·(a₂ + …)). Start from the innermost, {}.",
                    a[a.len() - 1]
                )),
            (Event::Enter, Algorithm::Naive) => Line::Start.says(format!("Add up the terms one by one, starting from the constant, {}.", a[0])),
            (Event::Step(Term { degree, total, .. }), Algorithm::Horner) => Line::Body.says(format!(
                    "{}·{} + {} = {total}. That one multiplication raises every term so far by a degree, so the total now stands for {}.",
                    operand(self.total(at.call, at.index - 1)),
                    operand(x),
                    operand(&a[*degree]),
                    written_out(&a[*degree..], 5)
                )),
            (Event::Step(Term { degree, part, total }), Algorithm::Naive) => Line::Body.says(format!(
                    "The term in {} is {part}, by {}, though the last term had worked out all but one of them. The total is {total}.",
                    power_of_x(*degree),
                    counted(*degree, "multiplication")
                )),
            _ => Line::Return.says(format!(
                    "The value at x = {x} is {}, after {}.",
                    at.call.result,
                    so_far(at, Counter::Multiplications)
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Term>, asking: Asking) -> Picture<'a> {
        let (a, current) = (&self.input.a, at.index.min(self.input.a.len() - 1));
        let is_known = move |column: usize| column + usize::from(asking.is_some()) <= at.index;
        let part = move |column: usize| match at.call.trace().at(column).event {
            Event::Step(term) if is_known(column) => {
                Mark::Read.when(column == at.index).on(&term.part)
            }
            _ => Mark::Plain.on(""),
        };
        let total = move |column| {
            Mark::Active.when(column == current).on(match is_known(column) {
                true => self.total(at.call, column).to_string(),
                false => if column == current { "?" } else { "" }.into(),
            })
        };
        let rows = vec![
            Row::new("term", a.len(), |column| Mark::Faded.on(power_of_x(self.degree(column))))
                .focus(current),
            Row::new("coefficient", a.len(), |column| Mark::Plain.on(&a[self.degree(column)])),
            Row::new(
                if self.algorithm == Algorithm::Horner { "last total·x" } else { "its value" },
                a.len(),
                part,
            ),
            Row::new("total", a.len(), total),
        ];
        Picture::new(
            format!("At x = {}", self.input.x),
            vec![Figure::Text(format!("a = {}", written_out(a, 8))), Figure::Columns(rows)],
        )
    }

    fn questions(&self, at: Moment<Term>) -> Vec<Question> {
        let Event::Step(Term { degree, total, .. }) = at.event else { return Vec::new() };
        let (Evaluate { a, x }, before) = (&self.input, self.total(at.call, at.index - 1));
        let key = Expect::new(total.clone()).steering_slip(
            ADDED_FIRST,
            (self.algorithm == Algorithm::Horner).then(|| &(before + &a[*degree]) * x),
        );
        let prompt = format!(
            "The total is {before}, x is {x}, and the coefficient of {} is {}. What is the next total?",
            power_of_x(*degree),
            a[*degree]
        );
        vec![
            Question::new(Topic::Total, prompt, self.code()[2].1.trim(), key)
                .called(["next total"]),
        ]
    }
}
