//! The inputs, methods, limits and generator for a product of matrices.

use serde_json::Value;

use super::{Algorithm, Matrix, MatrixProduct, NaiveStory, QuadrantStory, rows};
use crate::algorithms::algebra::matrix::naive;
use crate::algorithms::algebra::strassen;
use crate::algorithms::algebra::strassen::{EIGHT_PRODUCTS, STRASSEN};
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::{
    ARITHMETIC, EXACT, NumberSize, RECURSIVE_ARITHMETIC, default_cutoff, recursive_work,
    small_numbers,
};
use crate::problems::shared::lists::read_cutoff;
use crate::text::read_rows;

const QUADRANTS: Method = Method {
    id: "strassen",
    summary: "seven products of quadrants; Θ(n^2.807)",
    tuning: &["cutoff"],
    counters: RECURSIVE_ARITHMETIC,
    limit: Limit::Other(
        "runs about 700×700, steps through 16×16; less with long numbers or a low cutoff",
    ),
};

impl MatrixProduct {
    fn cutoff(&self) -> usize {
        self.cutoff.unwrap_or(default_cutoff(self.size(), 64))
    }
}

impl Instance for MatrixProduct {
    type Algorithm = Algorithm;
    type Output = Matrix;

    const RACE: &str = "cutoff=32";
    const RANGES: Ranges =
        Ranges::up_to(20, "The numbers of the answer fit 64 bits, but may not fit 32.")
            .widening(&["a", "b"], &[(30_000, 1)]);
    const METHODS: &[(Algorithm, Method)] = &[
        (Algorithm::Quadrants(&STRASSEN), QUADRANTS),
        (
            Algorithm::Quadrants(&EIGHT_PRODUCTS),
            Method { id: "split", summary: "eight products of quadrants; Θ(n³)", ..QUADRANTS },
        ),
        (
            Algorithm::Naive,
            Method {
                id: "naive",
                summary: "each row times each column; Θ(n³)",
                tuning: &[],
                counters: ARITHMETIC,
                limit: Limit::Other(
                    "runs about 750×750, steps through 70×70; less with long numbers",
                ),
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "matrix-product".into(),
            title: "Matrix product".into(),
            fields: vec![
                Field::data(Kind::Matrix, "a", "its rows, such as 1 2; 3 4"),
                Field::data(Kind::Matrix, "b", "with as many rows as a has columns"),
                Field::tuning("cutoff", "the side that is multiplied directly: 1, or 32 past 64"),
            ],
            example: "a=1 3; 7 5 b=6 8; 4 2".into(),
            edge_cases: [
                "a=3 b=-4",
                "a=1 0; 0 1 b=5 6; 7 8",
                "a=0 1; 0 0 b=0 0; 1 0",
                "a=1 2 3 b=4; 5; 6",
                "a=1; 2 b=3 4 5",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::Product, Topic::Quadrant, Topic::Entry],
            unit: "rows",
            most_random: 1024,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let read = |name| {
            let rows = inputs.required(name, read_rows)?;
            let flaw = match rows.iter().position(|row| row.len() != rows[0].len()) {
                Some(odd) => format!(
                    "row {} has {}, but row 1 has {}",
                    odd + 1,
                    counted(rows[odd].len(), "number"),
                    rows[0].len()
                ),
                None => "a matrix needs at least one entry".into(),
            };
            Matrix::from_rows(rows).ok_or_else(|| InputError::about(name, flaw))
        };
        let (a, b) = (read("a")?, read("b")?);
        if a.columns != b.rows {
            return Err(InputError::about(
                "b",
                format!(
                    "it has {}, but a has {}, and those must match",
                    counted(b.rows, "row"),
                    counted(a.columns, "column")
                ),
            ));
        }
        Ok(Self { a, b, cutoff: read_cutoff(inputs)? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        let [a, b] =
            [(); 2].map(|()| joined((0..draw.size).map(|_| small_numbers(draw, draw.size)), "; "));
        Inputs::default().with("a", a).with("b", b)
    }

    fn size(&self) -> usize {
        self.a.rows.max(self.a.columns).max(self.b.columns)
    }

    fn caption(&self) -> String {
        format!("{}×{} by {}×{}", self.a.rows, self.a.columns, self.b.rows, self.b.columns)
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        let sides = [self.a.rows, self.a.columns, self.b.columns];
        if sides[0].saturating_mul(sides[2]) > 4_000_000 {
            return Err("the product would have over 4 million entries".into());
        }
        let (volume, shortest) = (
            sides.iter().map(|&side| side as f64).product::<f64>(),
            sides.into_iter().min().unwrap_or(1),
        );
        let work = match algorithm {
            Algorithm::Quadrants(scheme) => {
                let cube = recursive_work(shortest, self.cutoff(), 2, scheme.products.len(), 3)
                    + 30.0 * recursive_work(shortest, self.cutoff(), 2, scheme.products.len(), 0)
                        / 9.0;
                cube * volume / (shortest as f64).powi(3)
            }
            Algorithm::Naive => volume,
        };
        NumberSize::of(self.a.entries.iter().chain(&self.b.entries))
            .squared(2.0 * (self.size() as f64).log2())
            .admit(work, purpose)
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Matrix {
        let Self { a, b, .. } = self;
        match algorithm {
            Algorithm::Quadrants(scheme) => mode.run(
                |tracer| strassen::multiply(&EXACT, a, b, scheme, self.cutoff(), tracer),
                |_| QuadrantStory(scheme),
            ),
            Algorithm::Naive => mode
                .run(|tracer| naive(&EXACT, a, b, tracer), |_| NaiveStory([a.clone(), b.clone()])),
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(match algorithm {
            Algorithm::Quadrants(scheme) => format!("n^lg {}", scheme.products.len()),
            Algorithm::Naive => "n^3".into(),
        })
    }

    fn report(&self, product: &Matrix) -> Report {
        let json =
            product.each_row().map(|row| Value::from_iter(row.iter().map(Number::json))).collect();
        Report { text: rows(product).write(), json }
    }
}
