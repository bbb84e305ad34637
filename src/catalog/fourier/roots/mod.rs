//! The `roots` problem, and its story.

use num_integer::Integer;
use serde_json::json;

use super::{Arena, OnCircle, circle, dft, power_of_omega, prime_field};
use crate::algorithms::fourier::complex_root;
use crate::algorithms::fourier::roots::{Roots, Step, orders};
use crate::answer::{Bag, Complexes, Expect, Question, Sequence, Slip};
use crate::catalog::Field;
use crate::catalog::algebra::read_modulus;
use crate::catalog::draw::Draw;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Limit, Method, Problem, Report};
use crate::notation::phrase::{abridged, counted, joined};
use crate::notation::{InputError, Inputs, Number};
use crate::story::{
    Asking, Figure, Grid, Label, Listing, Mark, Narration, Picture, Stage, Story, lines, say,
};
use crate::trace::{Call, Counter, Event, Moment};

const ALWAYS_N: Slip = Slip {
    name: "every-root-primitive",
    advice: "Every root does reach 1 by that power, but this one gets there sooner. The order is the first time.",
};
const ONE_SHORT: Slip = Slip {
    name: "order-one-short",
    advice: "That counts the powers before 1 is reached. The order is the exponent that gives 1.",
};
const EXPONENT_SQUARED: Slip = Slip {
    name: "exponent-squared",
    advice: "That squares the exponent. Squaring a root doubles its angle, and so its exponent.",
};
const NOT_REDUCED: Slip = Slip {
    name: "exponent-not-reduced",
    advice: "That is the right root, but past a whole turn. Since ωⁿ = 1, take n off the exponent.",
};
const CLOCKWISE: Slip = Slip {
    name: "conjugate-convention",
    advice: "That goes round clockwise. Here ω is the first root anticlockwise from 1.",
};

const MOST: usize = 10_000;

#[derive(Clone, Copy)]
pub(crate) struct RootsOfUnity(Roots);

impl RootsOfUnity {
    fn name(self, root: u64) -> String {
        if let Roots::OnCircle { .. } = self.0 {
            power_of_omega(root as usize)
        } else {
            root.to_string()
        }
    }

    fn value(self, root: u64) -> num_complex::Complex64 {
        complex_root(root as usize, self.0.count())
    }

    fn qualifier(self) -> String {
        if let Roots::Residues { field, .. } = self.0 { field.qualifier() } else { String::new() }
    }
}

impl Problem for RootsOfUnity {
    type Way = ();
    type Output = Vec<(u64, usize)>;

    const ABOUT: About = About {
        id: "roots",
        title: "Roots of unity",
        fields: &[
            Field::optional("n", "the roots wanted are those whose n-th power is 1"),
            Field::optional("modulus", "a prime, for residues; without n, all of them but 0"),
        ],
        example: "n=8",
        edge_cases: &["n=1", "n=2", "n=4", "n=6"],
        topics: &["value", "order", "square", "primitive"],
        unit: "roots",
        most_random: MOST,
    };
    const METHODS: &[((), Method)] = &[(
        (),
        Method {
            id: "powers",
            summary: "multiplies each root by itself until it comes to 1; O(n²)",
            tuning: &[],
            counters: &[Counter::Multiplications],
            limit: Limit::Size { run: MOST, step: 256 },
        },
    )];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let n = inputs.whole("n", 1..=usize::MAX >> 1)?;
        let field = read_modulus(inputs)?
            .map(prime_field)
            .transpose()
            .map_err(|cause| InputError::about("modulus", cause))?;
        Ok(Self(match (n, field) {
            (None, None) => {
                return Err(InputError::about("n", "it is missing: give n, or modulus, or both"));
            }
            (Some(n), None) => Roots::OnCircle { n },
            (n, Some(field)) => Roots::Residues {
                n: (field.modulus() - 1).gcd(&(n.unwrap_or(0) as u64)) as usize,
                field,
            },
        }))
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("n", draw.size)
    }

    fn size(&self) -> usize {
        self.0.count()
    }

    fn caption(&self) -> String {
        format!("{}{}", counted(self.size(), "root"), self.qualifier())
    }

    fn solve(&self, (): (), mode: &mut impl Mode) -> Self::Output {
        mode.run(|tracer| orders(self.0, tracer), |_| *self)
    }

    fn cost(&self, (): ()) -> Option<String> {
        Some("n^2".into())
    }

    fn report(&self, found: &Self::Output) -> Report {
        let entry = |&(root, order): &(u64, usize)| match self.0 {
            Roots::OnCircle { .. } => {
                let value = OnCircle::for_sizes(0.1).cleaned(self.value(root));
                (
                    format!("{} (order {order})", dft::plain(value)),
                    json!({ "root": [value.re, value.im], "order": order }),
                )
            }
            Roots::Residues { .. } => (
                format!("{root} (order {order})"),
                json!({ "root": Number::from(root).json(), "order": order }),
            ),
        };
        let (texts, entries): (Vec<_>, Vec<_>) = found.iter().map(entry).unzip();
        Report { text: texts.join(", "), json: entries.into() }
    }

    fn question(&self, (): (), found: &Self::Output) -> Question {
        let key = Expect::new(Sequence(found.iter().map(|&(_, order)| order.into()).collect()));
        let prompt = format!(
            "What are the orders of {}, in turn?",
            abridged(&Vec::from_iter(found.iter().map(|&(root, _)| self.name(root))), 12)
        );
        Question::new(Question::RESULT, prompt, "An order is the first power that gives 1.", key)
    }
}

impl RootsOfUnity {
    fn table<'a>(self, at: Moment<'a, Step>, asking: Asking) -> Figure<'a> {
        let (found, n, trace) = (at.call.result, self.size(), at.call.trace());
        let known = at.index.saturating_sub(usize::from(asking.is_some()));
        let current = (1..=n).contains(&at.index).then(|| at.index - 1);
        let grid = Grid::new(n, n, move |row, column| match trace.at(row + 1).event {
            Event::Step(Step::Powers(powers)) if row < known && column < powers.len() => {
                let mark = if column + 1 == powers.len() {
                    Mark::Chosen
                } else {
                    Mark::High.when(Some(row) == current)
                };
                if at.index > n && column == 1 { Mark::Read } else { mark }.on(powers[column])
            }
            _ => Mark::Plain.on(""),
        });
        let row = current.unwrap_or(at.index.saturating_sub(n + 1).min(n - 1));
        let grid = grid.focus([(
            row,
            if current.is_some() && asking.is_none() { found[row].1 - 1 } else { 0 },
        )]);
        Figure::Grid(
            grid.row_headings(move |row| found[row].0.to_string())
                .column_headings("power", |column| (column + 1).to_string()),
        )
    }
}

impl Story for RootsOfUnity {
    type Step = Step;

    fn code(&self) -> Vec<String> {
        lines(&[
            "for each root r:",
            "  take r, r², r³, … up to 1: that is its order",
            "square each root",
            "return the roots, with their orders",
        ])
    }

    fn stage(&self) -> Stage {
        if let Roots::OnCircle { .. } = self.0 { Stage::Tall } else { Stage::Wide }
    }

    fn label(&self, _: Call<Step>) -> Label {
        Label::new("roots", String::new(), "", 0)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (n, found, name) = (self.size(), at.call.result, |root| self.name(root));
        match at.event {
            Event::Step(Step::Powers(powers)) => say(
                2,
                format!(
                    "The powers of {} run {}. They first reach 1 after {}, so that is its order{}.",
                    name(powers[0]),
                    abridged(&Vec::from_iter(powers.iter().map(|&power| name(power))), 10),
                    counted(powers.len(), "step"),
                    if powers.len() == n {
                        ": it reaches every root, and is called primitive".into()
                    } else {
                        format!(". It divides {n}")
                    }
                ),
            ),
            Event::Step(Step::Square(root, square)) => {
                let twin = found
                    .iter()
                    .map(|&(other, _)| other)
                    .find(|&other| other < *root && self.0.times(other, other) == *square);
                say(
                    3,
                    match (twin, self.0) {
                        (Some(twin), _) => format!(
                            "{0} squared is {1}. That is also the square of {2}, since {0} is the negative of {2}.",
                            name(*root),
                            name(*square),
                            name(twin)
                        ),
                        (None, Roots::OnCircle { .. }) => format!(
                            "Squaring doubles the angle, so {} goes to {}.",
                            name(*root),
                            name(*square)
                        ),
                        (None, _) => format!("{root} squared is {square}{}.", self.qualifier()),
                    },
                )
            }
            Event::Leave if n % 2 == 0 => say(
                4,
                format!(
                    "The {n} roots have only {}, each reached twice. That halving is what makes the FFT fast.",
                    counted(n / 2, "square")
                ),
            ),
            Event::Leave => say(
                4,
                format!(
                    "With {n} odd, no root is the negative of another, so squaring only shuffles them. Nothing halves."
                ),
            ),
            _ => say(
                1,
                match self.0 {
                    Roots::OnCircle { .. } => format!(
                        "The solutions of xⁿ = 1 for n = {n} are spaced evenly round the unit circle. They are the powers of ω, which is 1/{n} of a turn from 1."
                    ),
                    Roots::Residues { field, .. } => format!(
                        "Modulo {}, the equation xⁿ = 1 for n = {n} has {}. They behave just as the roots on the circle do.",
                        field.modulus(),
                        counted(n, "solution")
                    ),
                },
            ),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (n, found) = (self.size(), at.call.result);
        if let Roots::Residues { .. } = self.0 {
            let legend = Figure::Legend(vec![
                (Mark::Chosen, "the first power that is 1"),
                (Mark::Read, "the squares"),
            ]);
            return Picture::new(
                format!("The powers of each root{}", self.qualifier()),
                vec![self.table(at, asking), legend],
            );
        }
        let squared = at.index.saturating_sub(n + usize::from(asking.is_some())).min(n);
        let (current, reached) = match (at.event, asking) {
            (Event::Step(Step::Powers(powers)), None) => (Some(powers[0]), powers.clone()),
            (Event::Step(Step::Powers(powers)), _) => (Some(powers[0]), Vec::new()),
            (Event::Step(Step::Square(root, square)), _) => {
                (Some(*root), asking.map_or(vec![*square], |_| Vec::new()))
            }
            _ => (None, Vec::new()),
        };
        let is_square = |k: usize| (0..squared).any(|root| 2 * root % n == k);
        let mark = |k: usize| match Some(k as u64) {
            here if here == current => Mark::Active,
            _ if reached.contains(&(k as u64)) => Mark::Read,
            _ => Mark::Chosen.when(at.has_returned() && is_square(k)),
        };
        let known = at.index.saturating_sub(usize::from(asking.is_some()));
        let listing = Listing::new(n, move |k| {
            let detail = if at.index > n {
                (k < squared).then(|| power_of_omega(2 * k % n))
            } else {
                (k < known).then(|| found[k].1.to_string())
            };
            let value = if k + usize::from(asking == Some("value")) >= at.index {
                String::new()
            } else {
                OnCircle::for_sizes(1.0).show(&self.value(k as u64))
            };
            vec![
                Mark::Active.when(Some(k as u64) == current).on(power_of_omega(k)),
                Mark::Plain.on(value),
                Mark::Plain.on(detail.unwrap_or_default()),
            ]
        });
        let focus = current.unwrap_or(0) as usize;
        let listing = listing
            .headings(&["", "value", if at.index > n { "square" } else { "order" }])
            .focus(focus..focus + 1);
        Picture::new("The unit circle", vec![Figure::Plot(circle(n, 1.0, power_of_omega, mark))])
            .beside("The roots", vec![Figure::Listing(listing)])
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (n, is_circle) = (self.size(), matches!(self.0, Roots::OnCircle { .. }));
        let setting = if is_circle { format!("ω is 1/{n} of a turn. ") } else { String::new() };
        match at.event {
            Event::Step(Step::Powers(powers)) if powers.len() > 1 => {
                let (root, order) = (powers[0], powers.len());
                let key = Expect::new(Number::from(order))
                    .slip(ALWAYS_N, Number::from(n))
                    .slip(ONE_SHORT, Number::from(order - 1));
                let prompt = format!(
                    "{setting}What is the order of {}{}?",
                    self.name(root),
                    self.qualifier()
                );
                let mut questions = vec![Question::new(
                    "order",
                    prompt,
                    "Keep multiplying by it, until you come to 1.",
                    key,
                )];
                if is_circle && (24 * root as usize).is_multiple_of(n) {
                    let key = Expect::new(Complexes(vec![self.value(root)]))
                        .slip(CLOCKWISE, Complexes(vec![self.value(root).conj()]));
                    let question = Question::new(
                        "value",
                        format!("{setting}What is {}, as a complex number?", self.name(root)),
                        "At an angle θ it is cos θ + i·sin θ. If you type cos or sin, give θ in radians.",
                        key,
                    );
                    questions.insert(
                        0,
                        question.because(format!(
                            "Its angle is {root}/{n} of a turn, or {}°.",
                            360 * root as usize / n
                        )),
                    );
                }
                questions
            }
            Event::Step(Step::Square(root @ 2.., square)) if is_circle => {
                let key = Expect::new(Number::from(*square))
                    .slip(EXPONENT_SQUARED, Number::from(root * root % n as u64))
                    .slip(NOT_REDUCED, Number::from(2 * root));
                let prompt = format!(
                    "{setting}{} squared is ωᵏ for which k, from 0 to {}?",
                    self.name(*root),
                    n - 1
                );
                vec![
                    Question::new("square", prompt, format!("A whole turn is {n} steps."), key)
                        .dull_if(2 * *root < n as u64),
                ]
            }
            Event::Enter if n <= 30 => {
                let primitive: Vec<_> = at
                    .call
                    .result
                    .iter()
                    .filter(|&&(_, order)| order == n)
                    .map(|&(root, _)| Number::from(root))
                    .collect();
                let prompt = match is_circle {
                    true => format!(
                        "{setting}For which k, from 0 to {}, does ωᵏ have order {n}?",
                        n - 1
                    ),
                    false => format!("Which residues have order {n}{}?", self.qualifier()),
                };
                let working = format!(
                    "Each of {} reaches all {n} roots before it comes to 1.",
                    joined(&primitive, ", ")
                );
                vec![Question::new("primitive", prompt, "Given one such root, the others are its powers to exponents that share no factor with its order.", Expect::new(Bag::new(primitive))).because(working)]
            }
            _ => Vec::new(),
        }
    }
}
