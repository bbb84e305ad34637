//! The pseudocode and the sentences for the Fourier transform.

use super::{Algorithm, At, DftStory};
use crate::algorithms::fourier::Step;
use crate::problems::prelude::*;
use crate::problems::shared::fourier::{Domain, power_of_omega};

impl<A: Domain> DftStory<A> {
    fn opening(&self, at: At<A>) -> Narration {
        let opening = match at.call.is_root() {
            true if self.is_inverse => "The inverse transform uses the inverse root, so here",
            true => "Here",
            false => "This call's ω is the square of its caller's, so",
        };
        let n = at.call.args.len();
        let opening = format!("{opening} ω = {}", self.root(1, n));
        let folded = if n == 2 {
            "one".into()
        } else {
            format!("{}, so each subproblem is half the size", n / 2)
        };
        match self.algorithm {
            Algorithm::Fft => Line::Divide.says(format!(
                    "{opening}. Write a(x) = E(x²) + x·O(x²), with the even-index coefficients in E, the rest in O. Squaring the {n} points gives only {folded}."
                )),
            Algorithm::Naive => Line::Start.says(format!(
                    "{opening}. Evaluate the polynomial at each power of ω. Row k of the matrix holds the powers of ωᵏ."
                )),
        }
    }

    fn ending(&self, at: At<A>) -> String {
        let n = at.call.args.len();
        let cost = so_far(at, Counter::Multiplications);
        let against = if self.algorithm == Algorithm::Fft {
            format!("; the matrix method takes {}", n * n)
        } else {
            String::new()
        };
        let halves = match &at.call.children()[..] {
            [even, odd] if n <= 4 => format!(
                "From E = ({}) and O = ({}), the",
                self.list(even.result, 2),
                self.list(odd.result, 2)
            ),
            _ => "The".into(),
        };
        format!(
            "{halves} values at the {n} powers of ω are {}. That took {cost}{against}.",
            self.list(at.call.result, 4)
        )
    }
}

impl<A: Domain> Story for DftStory<A> {
    type Step = Step<A::Element>;

    fn code(&self) -> Code {
        let mut code = code(match self.algorithm {
            Algorithm::Fft => &[
                (Line::Start, "FFT(a, ω):"),
                (Line::Base, "  if a has one value: return it"),
                (Line::Divide, "  E ← FFT(even, ω²);  O ← FFT(odd, ω²)"),
                (Line::Loop, "  for each k below n/2:"),
                (Line::Body, "    y[k], y[k + n/2] ← E[k] ± ωᵏ·O[k]"),
                (Line::Return, "  return y"),
            ],
            Algorithm::Naive => &[
                (Line::Start, "for each k below n:"),
                (Line::Body, "  y[k] ← the sum over j of a[j]·ωʲᵏ"),
                (Line::Return, "return y"),
            ],
        });
        code.extend(
            self.is_inverse.then(|| (Line::Finish, "for the inverse: divide y by n".into())),
        );
        code
    }

    fn label(&self, call: Call<Self::Step>, most: usize) -> Label {
        Label::new("fft", self.list(call.args, most), self.list(call.result, most), call.args.len())
    }

    fn narrate(&self, at: At<A>) -> Narration {
        let (values, n, show) = (at.call.args, at.call.args.len(), |value| self.domain.show(value));
        match (at.event, self.algorithm) {
            (Event::Step(Step::Scaled(scaled)), _) => Line::Finish.says(format!(
                    "The transform gave {}. Transforming forward and back multiplies every value by {n}, so divide by that: {}.",
                    self.list(at.call.result, 4),
                    self.list(scaled, 6)
                )),
            (Event::Leaf, _) if n == 0 => Line::Start.says("With no values, there is nothing to transform."),
            (Event::Leaf, _) => Line::Base.says(format!(
                    "A base case: the constant {0} has the value {0} everywhere.",
                    show(&values[0])
                )),
            (Event::Enter, _) => self.opening(at),
            (Event::Step(Step::Butterfly { k: 0, .. }), _) => Line::Body.says(format!(
                    "The points 1 and −1 both have the square 1. At 1, the two halves have the values E₀ and O₀. So a(1) = E₀ + O₀ = {}, and a(−1) = E₀ − O₀ = {}.",
                    show(&at.call.result[0]),
                    show(&at.call.result[n / 2])
                )),
            (Event::Step(Step::Butterfly { k, product }), _) => Line::Body.says(format!(
                    "{} = {} and {} have the same square, so both use E{place} and O{place}. The twiddle factor times O is {}. Add it to E for one value, and subtract it for the other.",
                    power_of_omega(*k),
                    self.root(*k, n),
                    power_of_omega(k + n / 2),
                    show(product),
                    place = subscript(k)
                )),
            (Event::Step(Step::Row(k)), _) => Line::Body.says(format!(
                    "y{} is the value at {} = {}. Multiply coefficient j by the j-th power of this point, for each j. These products add up to {}.",
                    subscript(k),
                    power_of_omega(*k),
                    self.root(*k, n),
                    show(&at.call.result[*k])
                )),
            (Event::Leave, _) if at.call.is_root() => {
                Line::Return.says(self.ending(at))
            }
            (Event::Leave, _) => Line::Return.says(format!(
                    "The call returns {}: the values of its polynomial at the squares of the caller's points.",
                    self.list(at.call.result, 4)
                )),
        }
    }

    fn row(&self, at: At<A>) -> Option<usize> {
        matches!(at.event, Event::Step(Step::Butterfly { .. })).then_some(at.call.id)
    }
}
