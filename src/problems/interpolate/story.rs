//! The pseudocode and the sentences for interpolation.

use num_traits::Zero;

use super::{EliminationStory, Step, equations, substituted};
use crate::problems::prelude::*;

impl Story for EliminationStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "for each point: c₀ + c₁x + c₂x² + … = y"),
            (Line::Loop, "for each column, and each row under the diagonal:"),
            (Line::Body, "  subtract a multiple of the diagonal's row"),
            (Line::Return, "solve for the coefficients, from the last up"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (n, coefficients) = (self.0.len(), at.call.result);
        match at.event {
            Event::Step(Step::Equations(_)) => Line::Start.says("Each point gives one equation. Its row holds 1, x, x² and so on for that point's x, and then its y. Without the y column, these rows are the Vandermonde matrix."),
            Event::Step(Step::Subtract { pivot, row, factor, .. }) if factor.is_zero() => {
                Line::Body.says(format!("In row {row}, the coefficient of c{} is already 0.", subscript(pivot)))
            }
            Event::Step(Step::Subtract { pivot, row, factor, .. }) => Line::Body.says(format!(
                    "Subtract {} times row {pivot} from row {row}. The equation stays true, and c{} is eliminated from it.",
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
                    "The polynomial is {}. No other polynomial of degree below {n} passes through these points.",
                    written_out(coefficients, 6)
                )),
            _ => Line::Start.says(format!(
                    "We want a polynomial through {}. It has {} to find, so there are as many equations as unknowns.",
                    counted(n, "point"),
                    counted(n, "coefficient")
                )),
        }
    }
}
