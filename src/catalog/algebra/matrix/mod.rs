//! The `matrix-product` problem.

mod naive_story;
mod quadrant_story;

use crate::answer::Topic;
use naive_story::NaiveStory;
use quadrant_story::QuadrantStory;
use serde_json::Value;

use super::{
    ARITHMETIC, EXACT, NumberSize, RECURSIVE_ARITHMETIC, default_cutoff, recursive_work,
    small_numbers,
};
use crate::algorithms::algebra::matrix::{self, naive};
use crate::algorithms::algebra::strassen::{self, EIGHT_PRODUCTS, STRASSEN, Scheme};
use crate::answer::{Expect, Form, Question, Rows, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::fields::read_cutoff;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::phrase::{counted, joined};
use crate::notation::{InputError, Inputs, Number, read_rows};
use crate::story::{Block, Mark};
use crate::trace::{Counter, Silent};

type Matrix = matrix::Matrix<Number>;

const SWAPPED: Slip = Slip::new(
    "block-order-swapped",
    "That multiplies the two the other way round. For matrices, and so for blocks, the order \
             matters: what comes from A stays on the left.",
);
const ENTRYWISE: Slip = Slip::new(
    "multiplied-entry-by-entry",
    "That multiplies entries in matching places. An entry of the product is a whole row times a whole column.",
);
const EIGHT_COUNTED: Slip = Slip::new(
    "eight-products-counted",
    "That is n³, the count with eight products at each level. Strassen makes seven.",
);
const ONE_LEVEL: Slip = Slip::new(
    "saving-at-one-level",
    "That saves one product in eight at the top only. The seven are done by the same method, so the saving is made at every level.",
);
const ROW_BY_ROW: Slip = Slip::new(
    "row-times-row",
    "That multiplies rows by rows, or columns by columns. Take a row of the left factor and a column of the right one.",
);
const TRANSPOSED: Slip =
    Slip::new("transposed", "Those are the entries, with rows and columns exchanged.");
const LEVELS_ADDED: Slip = Slip::new(
    "levels-added",
    "That adds seven for each level, or takes n·7. Every call makes seven, so the levels multiply.",
);
const BOUND: Slip = Slip::new(
    "bound-for-count",
    "That is n^2.807, which is exact only when n is a power of two. Follow the sizes down the tree.",
);
const LEVEL_OFF: Slip = Slip::new(
    "levels-off-by-one",
    "That is the count for a tree with one level more, or one fewer. List the sizes, padding each odd one.",
);

pub(crate) struct MatrixProduct {
    a: Matrix,
    b: Matrix,
    cutoff: Option<usize>,
}

#[derive(Clone, Copy)]
pub(crate) enum Algorithm {
    Quadrants(&'static Scheme),
    Naive,
}

fn rows(matrix: &Matrix) -> Rows {
    Rows(matrix.each_row().map(<[_]>::to_vec).collect())
}

fn block<'a>(
    name: impl Into<String>,
    matrix: &'a Matrix,
    mark: impl Fn(usize, usize) -> Mark + 'a,
) -> Block<'a> {
    Block::new(name, matrix.rows, matrix.columns, move |row, column| {
        mark(row, column).on(&matrix[(row, column)])
    })
}

fn transposed(matrix: &Matrix) -> Matrix {
    Matrix::from_fn(matrix.columns, matrix.rows, |row, column| matrix[(column, row)].clone())
}

/// Asks for `a` times `b`.
fn product_key(a: &Matrix, b: &Matrix, product: &Matrix) -> Expect<Rows> {
    let are_square = (2..=16).contains(&a.rows) && [a.columns, b.columns] == [a.rows; 2];
    let entrywise =
        || Matrix::from_fn(a.rows, a.rows, |row, column| &a[(row, column)] * &b[(row, column)]);
    Expect::new(rows(product))
        .steering_slip(SWAPPED, are_square.then(|| rows(&naive(&EXACT, b, a, &mut Silent))))
        .steering_slip(ENTRYWISE, are_square.then(|| rows(&entrywise())))
        .slips(
            ROW_BY_ROW,
            are_square
                .then(|| {
                    [
                        naive(&EXACT, a, &transposed(b), &mut Silent),
                        naive(&EXACT, &transposed(a), b, &mut Silent),
                    ]
                    .map(|wrong| rows(&wrong))
                })
                .into_iter()
                .flatten(),
        )
        .slip(TRANSPOSED, are_square.then(|| rows(&transposed(product))))
}

impl MatrixProduct {
    fn cutoff(&self) -> usize {
        self.cutoff.unwrap_or(default_cutoff(self.size(), 64))
    }
}

const QUADRANTS: Method = Method {
    id: "strassen",
    summary: "seven products of quadrants; Θ(n^2.807)",
    tuning: &["cutoff"],
    counters: RECURSIVE_ARITHMETIC,
    limit: Limit::Other(
        "runs about 700×700, steps through 16×16; less with long numbers or a low cutoff",
    ),
};

impl Instance for MatrixProduct {
    type Algorithm = Algorithm;
    type Output = Matrix;

    fn about() -> About {
        About {
            id: "matrix-product".into(),
            title: "Matrix product".into(),
            fields: vec![
                Field::required("a", "its rows, such as 1 2; 3 4"),
                Field::required("b", "with as many rows as a has columns"),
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

    const RACE: &str = "cutoff=32";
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

    fn question(&self, _: Algorithm, product: &Matrix) -> Question {
        let hint = "The entry in row i and column j is row i of a times column j of b.";
        Question::new(
            Topic::Result,
            "What is a times b?",
            hint,
            product_key(&self.a, &self.b, product),
        )
        .called(["C", "AB", "product"])
        .with_entries("c", product.rows, product.columns)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let levels = |n: usize| n.next_power_of_two().ilog2();
        match (algorithm, counter, self.size()) {
            (
                Algorithm::Quadrants(Scheme { products: [_, _, _, _, _, _, _], .. }),
                Counter::Multiplications,
                n @ 3..,
            ) => key
                .steering_slip(EIGHT_COUNTED, Number::from(n.pow(3)))
                .steering_slip(ONE_LEVEL, Number::from(7 * n.div_ceil(2).pow(3)))
                .slips(LEVELS_ADDED, [7 * n, 7 * levels(n) as usize].map(Number::from))
                .slips(
                    BOUND,
                    [f64::floor, f64::ceil]
                        .map(|whole| Number::from(whole((n as f64).powf(7f64.log2())) as u64)),
                )
                .slips(
                    LEVEL_OFF,
                    [levels(n) - 1, levels(n) + 1].map(|levels| Number::from(7u64.pow(levels))),
                )
                .slip(EIGHT_COUNTED, Number::from(8u64.pow(levels(n)))),
            _ => key,
        }
    }
}
