//! The questions about interpolation, and their slips.

use super::{EliminationStory, Interpolate, Step, equations, substituted};
use crate::algorithms::algebra::evaluate::horner;
use crate::algorithms::algebra::vandermonde::interpolate;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{EXACT, TOO_FEW_POINTS, polynomial, with_coefficients};

slips! {
    HIGHEST_FIRST "coefficients-reversed":
        "Those are the coefficients, but a list starts from the lowest degree.";
    VALUES_AS_COEFFICIENTS "values-as-coefficients":
        "Those are the polynomial's values. Its coefficients have to be solved for.";
    DIFFERENCES "differences-as-coefficients":
        "Those are the differences of the values, as in Newton's form. They still have to be \
         multiplied out into powers of x.";
    X_FROM_ONE "points-shifted":
        "That polynomial takes these values at x one higher, or one lower. Use each point's own x.";
}

impl Graded for Interpolate {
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
        let equation = |[x, y]: &[Number; 2]| {
            let powers = std::iter::successors(Some(x.clone()), |power| Some(power * x));
            let terms = (1..self.0.len())
                .zip(powers)
                .map(|(k, power)| format!(" + {}·c{}", operand(&power), subscript(k)));
            format!("c₀{} = {y}", String::from_iter(terms))
        };
        let equations = match self.0.len() {
            ..=4 => format!("The points give {}. ", joined(self.0.iter().map(equation), "; ")),
            _ => String::new(),
        };
        let prompt = format!(
            "Which polynomial of degree below {} passes through these points?",
            self.0.len()
        );
        with_coefficients(
            Question::new(
                Topic::Result,
                prompt,
                "Substitute each point into c₀ + c₁x + c₂x² + … = y, and solve.",
                key,
            ),
            self.0.len(),
        )
        .because(format!("{equations}The solution gives {}.", written_out(coefficients, 8)))
    }
}

impl Questions for EliminationStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        match at.event {
            Event::Step(Step::Subtract { pivot, row, result, .. }) if result.len() <= 6 => {
                let prompt = format!(
                    "A multiple of row {pivot} is subtracted from row {row}, to eliminate its c{}. What is the new row {row}, including its y?",
                    subscript(pivot)
                );
                vec![
                    Question::new(
                        Topic::Row,
                        prompt,
                        "To find the multiple, divide the entry to be eliminated by the pivot: the diagonal entry above it.",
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
