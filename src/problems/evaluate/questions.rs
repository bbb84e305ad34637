//! The questions about evaluating a polynomial, and their slips.

use super::{Algorithm, Evaluate, EvaluateStory, Term};
use crate::algorithms::algebra::evaluate::horner;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{EXACT, weighted};

slips! {
    REVERSED "coefficients-reversed":
        "That takes the coefficients in reverse order. The list starts with the constant term, \
         and Horner's rule starts from its other end.";
    SIGN_DROPPED "sign-of-x-dropped":
        "That ignores the minus sign of x. Since x is negative, every multiplication by x \
         changes the sign.";
    ADDED_FIRST "added-before-multiplying":
        "That multiplies by x once too often. Multiply the total by x first, then add the \
         coefficient.";
    POWERS_AS_MULTIPLES "power-as-multiple": "That uses k·x instead of xᵏ.";
    NO_POWERS "powers-left-out":
        "That multiplies every term by x just once, or not at all. The term of degree k is \
         multiplied by xᵏ.";
}

impl Graded for Evaluate {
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
        let hint = "Start from the highest coefficient. Multiply by x and add the next lower coefficient. Repeat until none is left.";
        Question::new(
            Topic::Result,
            format!("What is the polynomial's value at x = {}?", self.x),
            hint,
            key,
        )
        .called(["value", "y"])
        .called(["a", "p", "f"].map(|name| format!("{name}({})", self.x.plain())))
        .knowing([("x", self.x.plain())])
        .because(format!("By Horner's rule, the totals are {}.", joined(totals, ", ")))
    }
}

impl Questions for EvaluateStory {
    fn questions(&self, at: Moment<Term>) -> Vec<Question> {
        let Event::Step(Term { degree, total, .. }) = at.event else { return Vec::new() };
        let (Evaluate { a, x }, before) = (&self.input, self.total(at.call, at.index - 1));
        let key = Expect::new(total.clone()).steering_slip(
            ADDED_FIRST,
            (self.algorithm == Algorithm::Horner).then(|| &(before + &a[*degree]) * x),
        );
        let prompt = format!(
            "The total is {before}, x is {x}, and the {} is {}. What is the next total?",
            match degree {
                0 => "constant term".into(),
                _ => format!("coefficient of {}", power_of_x(*degree)),
            },
            a[*degree]
        );
        vec![
            Question::new(Topic::Total, prompt, self.code()[2].1.trim(), key)
                .called(["next total"]),
        ]
    }
}
