//! The inputs, methods, limits and generator for interpolation.

use serde_json::Value;

use super::{EliminationStory, Interpolate};
use crate::algorithms::algebra::evaluate::horner;
use crate::algorithms::algebra::vandermonde::interpolate;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{EXACT, NumberSize, admit_elimination};
use crate::text::{place_text, read_points};

impl Instance for Interpolate {
    type Algorithm = ();
    type Output = Vec<Number>;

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

    fn about() -> About {
        About {
            id: "interpolate".into(),
            title: "Interpolation".into(),
            fields: vec![Field::data(
                Kind::Points,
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
}
