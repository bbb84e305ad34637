//! The `interpolate` problem, and its story.

use crate::answer::Topic;
use crate::story::{Code, Line, code};
use num_traits::Zero;
use serde_json::Value;

use super::{EXACT, NumberSize, polynomial, with_coefficients};
use crate::algorithms::algebra::evaluate::horner;
use crate::algorithms::algebra::vandermonde::{self, interpolate};
use crate::answer::{Expect, Question, Sequence, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::ascii::subscript;
use crate::notation::phrase::{counted, joined, operand};
use crate::notation::{
    Coordinates, InputError, Inputs, Number, place_text, read_points, written_out,
};
use crate::story::{Asking, Figure, Grid, Mark, Narration, Picture, Story};
use crate::trace::{Call, Counter, Event, Moment, Silent};

pub(super) const TOO_FEW_POINTS: Slip = Slip::new(
    "too-few-points",
    "That leaves a point out. A polynomial needs as many points as it has coefficients, \
             which is one more than its degree.",
);
const HIGHEST_FIRST: Slip = Slip::new(
    "coefficients-reversed",
    "Those are the coefficients, but a list starts from the lowest degree.",
);
const VALUES_AS_COEFFICIENTS: Slip = Slip::new(
    "values-as-coefficients",
    "Those are the polynomial's values. Its coefficients have to be solved for.",
);
const DIFFERENCES: Slip = Slip::new(
    "differences-as-coefficients",
    "Those are the differences of the values, as in Newton's form. They still have to be multiplied out into powers of x.",
);
const X_FROM_ONE: Slip = Slip::new(
    "points-shifted",
    "That polynomial takes these values at x one higher, or one lower. Use each point's own x.",
);

pub(crate) struct Interpolate(Vec<Coordinates>);

/// Declines an elimination of `n` equations whose entries grow by `bits` for each.
pub(super) fn admit_elimination(
    n: usize,
    bits: f64,
    are_whole: bool,
    purpose: Purpose,
) -> Result<(), String> {
    let grown = n as f64 * bits / 2.0;
    NumberSize {
        bits: grown + 64.0,
        denominator_bits: if are_whole { 0.0 } else { grown / 4.0 + 1.0 },
    }
    .admit((n as f64).powi(3) / 3.0, purpose)
}

impl Instance for Interpolate {
    type Algorithm = ();
    type Output = Vec<Number>;

    fn about() -> About {
        About {
            id: "interpolate".into(),
            title: "Interpolation".into(),
            fields: vec![Field::required(
                "points",
                "x and y for each, no two with one x, such as 0 1; 1 3",
            )],
            example: "points=0 4; 1 9; 2 20; 3 43".into(),
            edge_cases: [
                "points=2 5",
                "points=0 1; 1 3",
                "points=0 0; 2 1",
                "points=-1 1; 0 0; 1 1",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::Row, Topic::Coefficient],
            unit: "points",
            most_random: 150,
        }
    }

    const METHODS: &[((), Method)] = &[(
        (),
        Method {
            id: "vandermonde",
            summary: "solves an equation for each point, by elimination; Θ(n³)",
            tuning: &[],
            counters: &[Counter::Multiplications],
            limit: Limit::Size { run: 150, step: 24 },
        },
    )];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let points = inputs.required("points", read_points)?;
        let mut seen = std::collections::BTreeSet::new();
        match points.iter().find(|[x, _]| !seen.insert(x)) {
            _ if points.is_empty() => {
                Err(InputError::about("points", "there must be at least one"))
            }
            Some([x, _]) => Err(InputError::about(
                "points",
                format!("two have x = {x}, and each must have its own"),
            )),
            None => Ok(Self(points)),
        }
    }

    /// The values of a polynomial with small whole coefficients, at 0, 1, 2 and so on.
    fn random(draw: &mut Draw) -> Inputs {
        let coefficients: Vec<Number> =
            (0..draw.size).map(|_| draw.dice.within(-3..=5).into()).collect();
        let point = |x: usize| {
            format!("{x} {}", horner(&EXACT, &coefficients, &x.into(), &mut Silent).plain())
        };
        Inputs::default().with("points", joined((0..draw.size).map(point), "; "))
    }

    fn size(&self) -> usize {
        self.0.len()
    }

    fn caption(&self) -> String {
        counted(self.0.len(), "point")
    }

    fn display(&self, _: &str) -> Option<String> {
        Some(joined(self.0.iter().map(place_text), " "))
    }

    fn admit(&self, (): (), purpose: Purpose) -> Result<(), String> {
        let [xs, ys] = [0, 1].map(|axis| NumberSize::of(self.0.iter().map(|point| &point[axis])));
        let are_consecutive =
            self.0.windows(2).all(|pair| (&pair[1][0] - &pair[0][0]).to_i64() == Some(1))
                && xs.denominator_bits == 0.0;
        let bits = xs.bits
            + xs.denominator_bits
            + 2.0 * (ys.bits + ys.denominator_bits) / self.0.len() as f64;
        admit_elimination(self.0.len(), bits, are_consecutive, purpose)
    }

    fn solve(&self, (): (), mode: &mut impl Mode) -> Vec<Number> {
        mode.run(
            |tracer| interpolate(&EXACT, &self.0, tracer),
            |_| EliminationStory(self.0.clone()),
        )
    }

    fn cost(&self, (): ()) -> Option<String> {
        Some("n^3".into())
    }

    fn report(&self, coefficients: &Vec<Number>) -> Report {
        let json = |number: &Number| {
            if number.to_bigint().is_some() {
                number.json()
            } else {
                Value::from(number.ratio().to_string())
            }
        };
        Report {
            text: joined(coefficients.iter().map(Number::ratio), " "),
            json: coefficients.iter().map(json).collect(),
        }
    }

    fn question(&self, (): (), coefficients: &Vec<Number>) -> Question {
        let (points, values): (_, Vec<_>) =
            (self.0.clone(), self.0.iter().map(|[_, y]| y.clone()).collect());
        let is_short = points.len() <= 8;
        let shifted = |by: i64| {
            let moved = Vec::from_iter(self.0.iter().map(|[x, y]| [x + &by.into(), y.clone()]));
            polynomial(&interpolate(&EXACT, &moved, &mut Silent))
        };
        let differences = |are_divided: bool| {
            let mut table = values.clone();
            for (gap, at) in
                (1..table.len()).flat_map(|gap| (gap..self.0.len()).rev().map(move |at| (gap, at)))
            {
                let step = &table[at] - &table[at - 1];
                table[at] = if are_divided {
                    &step / &(&self.0[at][0] - &self.0[at - gap][0])
                } else {
                    step
                };
            }
            polynomial(&table)
        };
        let key = Expect::new(polynomial(coefficients))
            .steering_slip(
                TOO_FEW_POINTS,
                (points.len() > 1).then(|| {
                    polynomial(&interpolate(&EXACT, &points[..points.len() - 1], &mut Silent))
                }),
            )
            .steering_slip(VALUES_AS_COEFFICIENTS, polynomial(&values))
            .steering_slip(
                HIGHEST_FIRST,
                polynomial(&Vec::from_iter(coefficients.iter().rev().cloned())),
            )
            .slips(X_FROM_ONE, [-1i64, 1].into_iter().filter(|_| is_short).map(shifted))
            .slips(DIFFERENCES, [true, false].into_iter().filter(|_| is_short).map(differences))
            .check(move |given| {
                let misses = points.iter().map(|[x, y]| {
                    (
                        x,
                        y,
                        horner(
                            &EXACT,
                            &given.coefficients[..given.coefficients.len().min(200)],
                            x,
                            &mut Silent,
                        ),
                    )
                });
                Err(match misses.into_iter().find(|(_, y, value)| value != *y) {
                    Some((x, y, value)) => format!("At x = {x} that gives {value}, not {y}."),
                    None => format!("It must have a degree below {}.", points.len()),
                })
            });
        let prompt = format!(
            "Which polynomial of degree below {} passes through these points?",
            self.0.len()
        );
        with_coefficients(
            Question::new(
                Topic::Result,
                prompt,
                "Put each point into c₀ + c₁x + c₂x² + … = y, and solve.",
                key,
            ),
            self.0.len(),
        )
        .because(format!("It is {}.", written_out(coefficients, 8)))
    }
}

type Step = vandermonde::Step<Number>;

struct EliminationStory(Vec<Coordinates>);

/// The equations once the steps before `end` are done.
fn equations(call: Call<'_, Step>, end: usize) -> Vec<&[Number]> {
    let mut rows: Vec<&[Number]> = Vec::new();
    for (index, step) in call.steps() {
        match step {
            Step::Equations(all) => rows = all.iter().map(Vec::as_slice).collect(),
            Step::Subtract { row, result, .. } if index < end => rows[*row] = result,
            _ => {}
        }
    }
    rows
}

/// An equation with the coefficients above `degree` put in, as `2·c₂ + 6·1 = 6`.
fn substituted(row: &[Number], degree: usize, coefficients: &[Number]) -> String {
    let known = (degree + 1..coefficients.len()).take(4).map(|at| {
        format!(" + {}·{}", operand(row[at].as_fraction()), operand(coefficients[at].as_fraction()))
    });
    let more = if coefficients.len() > degree + 5 { " + …" } else { "" };
    format!(
        "{}·c{}{}{more} = {}",
        row[degree].as_fraction(),
        subscript(degree),
        joined(known, ""),
        row[coefficients.len()].as_fraction()
    )
}

impl Story for EliminationStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "for each point: c₀ + c₁x + c₂x² + … = y"),
            (Line::Loop, "for each column, and each row under the diagonal:"),
            (Line::Body, "  subtract a multiple of that column's own row"),
            (Line::Return, "solve for the coefficients, from the last up"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (n, coefficients) = (self.0.len(), at.call.result);
        match at.event {
            Event::Step(Step::Equations(_)) => Line::Start.says("Each point gives one equation. Its row holds 1, x, x² and so on for that point's x, and then its y. These rows are the Vandermonde matrix."),
            Event::Step(Step::Subtract { pivot, row, factor, .. }) if factor.is_zero() => {
                Line::Body.says(format!("Row {row} has no c{} in it already.", subscript(pivot)))
            }
            Event::Step(Step::Subtract { pivot, row, factor, .. }) => Line::Body.says(format!(
                    "Take {} times row {pivot} from row {row}. That keeps the equation true, and leaves it with no c{} in it.",
                    factor.as_fraction(),
                    subscript(pivot)
                )),
            Event::Step(Step::Solved(degree)) => Line::Return.says(format!(
                    "Row {degree} now has just one unknown: {}. So c{} = {}.",
                    substituted(equations(at.call, at.index)[*degree], *degree, coefficients),
                    subscript(degree),
                    coefficients[*degree].as_fraction()
                )),
            Event::Leave => Line::Return.says(format!(
                    "The polynomial is {}. No other of degree below {n} passes through these points.",
                    written_out(coefficients, 6)
                )),
            _ => Line::Start.says(format!(
                    "We want a polynomial through {}. It may have {}, so there is an equation for each unknown.",
                    counted(n, "point"),
                    counted(n, "coefficient")
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (n, end) = (self.0.len(), at.index + usize::from(asking.is_none()));
        let points =
            Figure::Text(joined(self.0.iter().take(8).map(|[x, y]| format!("({x}, {y})")), "  "));
        if at.index == 0 {
            return Picture::new("The points", vec![points]);
        }
        let rows = equations(at.call, end);
        let (read, changed, column) = match at.event {
            Event::Step(Step::Subtract { pivot, row, .. }) => (Some(*pivot), Some(*row), *pivot),
            Event::Step(Step::Solved(degree)) => (None, Some(*degree), *degree),
            _ => (None, None, 0),
        };
        let grid = Grid::new(n, n + 1, move |row, at| match Some(row) {
            _ if at < row && rows[row][at].is_zero() && (Some(row), at) != (changed, column) => {
                Mark::Faded.on("∙")
            }
            here if here == changed => {
                Mark::Active.when(at == column).on(rows[row][at].as_fraction())
            }
            here => Mark::Read.when(here == read && at >= column).on(rows[row][at].as_fraction()),
        });
        let grid = grid
            .focus(changed.into_iter().chain(read).map(|row| (row, column)))
            .row_headings(|row| format!("row {row}"));
        let grid = grid.column_headings("", move |column| {
            if column < n { format!("c{}", subscript(column)) } else { "= y".into() }
        });
        let solved = at
            .call
            .steps()
            .filter(|&(index, step)| index < end && matches!(step, Step::Solved(_)))
            .count();
        let found = (n - solved..n).take(8).map(|degree| {
            format!("c{} = {}", subscript(degree), at.call.result[degree].as_fraction())
        });
        Picture::new(
            "The Vandermonde system",
            vec![points, Figure::Grid(grid), Figure::Text(joined(found, ",  "))],
        )
    }

    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        match at.event {
            Event::Step(Step::Subtract { pivot, row, result, .. }) if result.len() <= 6 => {
                let prompt = format!(
                    "A multiple of row {pivot} is taken from row {row}, to clear its c{}. What does row {row} become, y included?",
                    subscript(pivot)
                );
                vec![
                    Question::new(
                        Topic::Row,
                        prompt,
                        "Divide the entry to be cleared by the one on the diagonal above it.",
                        Expect::new(Sequence(result.clone())),
                    )
                    .called([format!("row {row}")]),
                ]
            }
            Event::Step(Step::Solved(degree)) => {
                let hint =
                    substituted(equations(at.call, at.index)[*degree], *degree, at.call.result);
                vec![
                    Question::new(
                        Topic::Coefficient,
                        format!("What does row {degree} give for c{}?", subscript(degree)),
                        hint,
                        Expect::new(at.call.result[*degree].clone()),
                    )
                    .called([format!("c{degree}")])
                    .with_telling_hint(),
                ]
            }
            _ => Vec::new(),
        }
    }
}
