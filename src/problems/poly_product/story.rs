//! The pseudocode and the sentences for a product of polynomials.

use super::{Diagonal, NaiveStory, Step, ValueStory, degree, reduction};
use crate::algorithms::algebra::polynomial::diagonal;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::sum_of_products;

impl NaiveStory {
    fn sum(&self, k: usize) -> String {
        let [a, b] = &self.factors;
        sum_of_products(diagonal(k, a.len(), b.len()).map(|i| (&a[i], &b[k - i])))
    }
}

impl Story for NaiveStory {
    type Step = Diagonal;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each degree k of the product:"),
            (Line::Body, "  c[k] ← the sum over i of a[i]·b[k − i]"),
            (Line::Return, "return c"),
        ])
    }

    fn narrate(&self, at: Moment<Diagonal>) -> Narration {
        let modulo = self.ring.0.map(|modulus| format!(" modulo {modulus}")).unwrap_or_default();
        match degree(at) {
            Some(k) => Line::Body.says(format!(
                    "The products whose degrees add up to {k} lie on one diagonal. They give c[{k}] = {} = {}{modulo}.",
                    self.sum(k),
                    at.call.result[k]
                )),
            None if at.index == 0 => Line::Loop.says("Every term of a(x) is multiplied by every term of b(x), which makes a grid. A term of degree i times a term of degree j has degree i + j."),
            None => Line::Return.says(format!(
                    "The product is {}. Filling the grid took {}.",
                    written_out(at.call.result, 7),
                    so_far(at, Counter::Multiplications)
                )),
        }
    }
}

impl Story for ValueStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "take a point for each coefficient of the product"),
            (Line::Evaluate, "evaluate a and b at each, by Horner's rule"),
            (Line::Multiply, "multiply the values"),
            (Line::Return, "interpolate"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let count = at.call.result.len();
        match at.event {
            Event::Step(Step::Evaluated(_)) => Line::Evaluate.says(format!(
                    "The product has {count} coefficients, so {count} values determine it. Evaluate both factors at x = 0 to {}, using Horner's rule at each point.",
                    count - 1
                )),
            Event::Step(Step::Multiplied(_)) => Line::Multiply.says(format!(
                    "Multiplying the values gives the product's values, although we do not know its coefficients yet. This step took only {count} multiplications."
                )),
            Event::Leave => Line::Return.says(format!(
                    "Only one polynomial with {count} coefficients has those values. Interpolation, the most expensive stage, gives {}.{}",
                    abridged(at.call.result, 7),
                    reduction(self.ring)
                )),
            _ => Line::Start.says("A polynomial can be given by its values as well as by its coefficients. In that form, multiplying is easy."),
        }
    }
}
