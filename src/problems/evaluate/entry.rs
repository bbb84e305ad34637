//! The inputs, methods, limits and generator for evaluating a polynomial.

use super::{Algorithm, Evaluate, EvaluateStory};
use crate::algorithms::algebra::evaluate;
use crate::algorithms::algebra::evaluate::horner;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{
    ARITHMETIC, EXACT, NumberSize, read_coefficients, small_numbers,
};

impl Instance for Evaluate {
    type Algorithm = Algorithm;
    type Output = Number;

    const RANGES: Ranges =
        Ranges::up_to(36, "The answer fits 64 bits, but may not fit 32 bits or a double.");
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

    fn about() -> About {
        About {
            id: "evaluate".into(),
            title: "Evaluating a polynomial".into(),
            fields: vec![
                Field::data(
                    Kind::Coefficients,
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
}
