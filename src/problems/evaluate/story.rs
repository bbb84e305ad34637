//! The pseudocode and the sentences for evaluating a polynomial.

use super::{Algorithm, Evaluate, EvaluateStory, Term};
use crate::problems::prelude::*;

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
                    "Factor out x repeatedly: a[0] + x·(a[1] + x·(a[2] + …)). The total starts as the highest coefficient, {}.",
                    a[a.len() - 1]
                )),
            (Event::Enter, Algorithm::Naive) => Line::Start.says(format!("Add up the terms one by one, starting from the constant, {}.", a[0])),
            (Event::Step(Term { degree, total, .. }), Algorithm::Horner) => Line::Body.says(format!(
                    "{}·{} + {} = {total}. Multiplying by x raises the degree of every earlier term by 1. The total is now the value of {}.",
                    operand(self.total(at.call, at.index - 1)),
                    operand(x),
                    operand(&a[*degree]),
                    written_out(&a[*degree..], 5)
                )),
            (Event::Step(Term { degree, part, total }), Algorithm::Naive) => Line::Body.says(format!(
                    "The term in {} is {part}. It took {}, because nothing from the previous term is reused. The total is {total}.",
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
}
