//! The questions about a product of matrices, and their slips.

use super::spelled;
use super::{
    Algorithm, EntryFound, Matrix, MatrixProduct, NaiveStory, QuadrantStory, Step, entry_found,
    index, rows,
};
use crate::algorithms::algebra::matrix::naive;
use crate::algorithms::algebra::strassen::{Scheme, Sum, Term};
use crate::answer::Rows;
use crate::problems::prelude::*;

use crate::problems::shared::arithmetic::{EXACT, total};

slips! {
    SWAPPED "block-order-swapped":
        "That multiplies the factors in the opposite order. For matrices and for blocks, the order \
         matters: the factor from A must be on the left.";
    ENTRYWISE "multiplied-entry-by-entry":
        "That multiplies entries in matching places. An entry of the product is a whole row times \
         a whole column.";
    EIGHT_COUNTED "eight-products-counted":
        "That is n³, the count with eight products at each level. Strassen makes seven.";
    ONE_LEVEL "saving-at-one-level":
        "That saves one product in eight at the top level only. The seven products are computed by \
         the same method, so every level saves one in eight.";
    ROW_BY_ROW "row-times-row":
        "That multiplies rows by rows, or columns by columns. Take a row of the left factor and a \
         column of the right one.";
    TRANSPOSED "transposed": "Those are the entries, with rows and columns exchanged.";
    LEVELS_ADDED "levels-added":
        "That adds seven for each level, or takes n·7. Every call makes seven calls, so each level \
         multiplies the count by 7.";
    BOUND "bound-for-count":
        "That is n^2.807, which is exact only when n is a power of two. Follow the sizes down the \
         tree.";
    LEVEL_OFF "levels-off-by-one":
        "That is the count for a tree with one level more, or one fewer. List the sizes, padding \
         each odd one.";
    SIGN_FLIPPED "difference-reversed":
        "That has the right absolute value but the wrong sign. Check the order of the subtraction in the \
         formula.";
    SIGN_LOST "product-added-not-subtracted" of [Slip::TERM_NEGATED]:
        "That adds all of the products. One of them has to be subtracted.";
    WRONG_QUADRANT "quadrant-indices-swapped":
        "That exchanges the top right quadrant (12) and the bottom left (21). The first index is the row.";
    BRACKET "bracket-dropped":
        "That multiplies by only one term of a bracket. Compute each bracket first.";
    SIGNS_DROPPED "negative-entries-lost":
        "That treats the negative entries of one product as positive. Subtracting a negative \
         number is the same as adding its absolute value.";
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

/// The value of `sum`, with each term multiplied by its weight.
fn combination(sum: Sum, weights: &[i64], block: impl Fn(usize) -> Matrix) -> Matrix {
    let blocks = Vec::from_iter(sum.iter().map(|term| block(index(term))));
    let signed = |(term, weight): (&Term, &i64)| {
        if matches!(term, Term::Minus(_)) { -weight } else { *weight }
    };
    let weights = Vec::from_iter(sum.iter().zip(weights).map(signed));
    Matrix::from_fn(blocks[0].rows, blocks[0].columns, |row, column| {
        total(
            blocks
                .iter()
                .zip(&weights)
                .map(|(block, &weight)| &block[(row, column)] * &weight.into()),
        )
    })
}

impl QuadrantStory {
    /// Adds the slips of forming the factors of a `product` from the quadrants of `call`.
    fn misread_factors(&self, key: Expect<Rows>, call: Call<Step>, product: usize) -> Expect<Rows> {
        let ([a, b], (_, from_a, from_b)) = (call.args, self.0.products[product]);
        if a.rows != b.columns || a.rows != a.columns || a.rows % 2 == 1 {
            return key;
        }
        let half = a.rows / 2;
        let factor = |matrix: &Matrix, sum: Sum, weights: &[i64]| {
            let quadrant = |at: usize| {
                Matrix::from_fn(half, half, |row, column| {
                    matrix[(at / 2 * half + row, at % 2 * half + column)].clone()
                })
            };
            combination(sum, weights, quadrant)
        };
        let crossed = |matrix: &Matrix| {
            Matrix::from_fn(a.rows, a.rows, |row, column| {
                matrix[(column / half * half + row % half, row / half * half + column % half)]
                    .clone()
            })
        };
        let times = |left: &Matrix, right: &Matrix| rows(&naive(&EXACT, left, right, &mut Silent));
        let with = |a: &Matrix, b: &Matrix, weights: &[i64]| {
            times(&factor(a, from_a, weights), &factor(b, from_b, &weights[from_a.len()..]))
        };
        let (left, right) = (factor(a, from_a, &[1; 2]), factor(b, from_b, &[1; 2]));
        let plus = |product: Rows, lone: Matrix| {
            Rows(
                product
                    .0
                    .iter()
                    .zip(lone.each_row())
                    .map(|(own, more)| own.iter().zip(more).map(|(p, q)| p + q).collect())
                    .collect(),
            )
        };
        let unbracketed = [
            (from_a.len() == 2).then(|| {
                plus(times(&factor(a, from_a, &[0, 1]), &right), factor(a, from_a, &[1, 0]))
            }),
            (from_b.len() == 2).then(|| {
                plus(times(&left, &factor(b, from_b, &[1, 0])), factor(b, from_b, &[0, 1]))
            }),
        ];
        key.sum_slips(from_a.len() + from_b.len(), |weights| with(a, b, weights))
            .slips(
                WRONG_QUADRANT,
                [
                    with(&crossed(a), b, &[1; 4]),
                    with(a, &crossed(b), &[1; 4]),
                    with(&crossed(a), &crossed(b), &[1; 4]),
                ],
            )
            .slips(BRACKET, unbracketed.into_iter().flatten())
    }
}

impl Graded for MatrixProduct {
    fn question(&self, _: Algorithm, product: &Matrix) -> Question {
        let sum = |at: usize| {
            let (row, column) = (at / product.columns, at % product.columns);
            match self.a.columns {
                ..=4 => super::entry_as_a_sum(&self.a, &self.b, (row, column)),
                _ => product[(row, column)].to_string(),
            }
        };
        let (sums, more) = (
            (0..product.entries.len().min(4)).map(sum),
            if product.entries.len() > 4 { "; and so on" } else { "" },
        );
        let hint =
            "The entry in row i and column j is row i of matrix a times column j of matrix b.";
        Question::new(
            Topic::Result,
            "What is the matrix product a·b?",
            hint,
            product_key(&self.a, &self.b, product),
        )
        .called(["C", "AB", "product"])
        .with_entries("c", product.rows, product.columns)
        .because(format!("Row by row, the entries are {}{more}.", joined(sums, "; ")))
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

impl Questions for QuadrantStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let is_small = at.call.result.entries.len() <= 4;
        match (at.event, Self::frame(at)) {
            (Event::Leaf, (_, Some(product))) if is_small => {
                let (prompt, [left, right]) =
                    (format!("What is {}?", self.formula(product)), at.call.args);
                let (_, from_a, from_b) = self.0.products[product];
                let subtracts =
                    from_a.iter().chain(from_b).any(|term| matches!(term, Term::Minus(_)));
                let value = at.call.result;
                let negated = Matrix::from_fn(value.rows, value.columns, |row, column| {
                    -&value[(row, column)]
                });
                let hint = "If a factor is a sum, compute it first. Then multiply the two factors. If they are blocks, take each row of the left one times each column of the right one.";
                vec![
                    Question::new(
                        Topic::Product,
                        prompt,
                        hint,
                        self.misread_factors(
                            product_key(left, right, at.call.result),
                            Self::frame(at).0,
                            product,
                        )
                        .steering_slip(SIGN_FLIPPED, subtracts.then(|| rows(&negated))),
                    )
                    .called([
                        self.0.products[product].0.to_string(),
                        self.formula(product).split_off(4),
                    ])
                    .because(self.narrate(at).sentence),
                ]
            }
            (Event::Step(Step::Quadrant(quadrant, value)), _) if value.entries.len() <= 4 => {
                let (sum, products) = (self.0.quadrants[*quadrant], at.call.children());
                let added = Matrix::from_fn(value.rows, value.columns, |row, column| {
                    sum.iter().fold(Number::from(0i64), |total, term| {
                        &total + &products[index(term)].result[(row, column)]
                    })
                });
                let has_minus = sum.iter().any(|term| matches!(term, Term::Minus(_)));
                let block = |product: usize| products[product].result.clone();
                let unsigned = |odd: usize| {
                    let own = |product| {
                        Matrix::from_fn(value.rows, value.columns, |row, column| {
                            match block(product)[(row, column)].clone() {
                                entry if product == odd => entry.clone().max(-&entry),
                                entry => entry,
                            }
                        })
                    };
                    rows(&combination(sum, &[1; 4], own))
                };
                let terms = sum.iter().map(|term| {
                    let sign = if matches!(term, Term::Minus(_)) { '−' } else { '+' };
                    format!(" {sign} ({})", spelled(&block(index(term))))
                });
                let key = Expect::new(rows(value))
                    .steering_slip(SIGN_LOST, has_minus.then(|| rows(&added)))
                    .sum_slips(sum.len(), |weights| rows(&combination(sum, weights, block)))
                    .slips(SIGNS_DROPPED, sum.iter().map(|term| unsigned(index(term))));
                vec![
                    Question::new(
                        Topic::Quadrant,
                        format!("What is {}?", self.quadrant_formula(*quadrant)),
                        "Add and subtract entry by entry.",
                        key,
                    )
                    .called(self.quadrant_formula(*quadrant).split(" = ").map(String::from))
                    .because(format!(
                        "Entry by entry, it is {}.",
                        String::from_iter(terms).trim_start_matches(" + ")
                    )),
                ]
            }
            _ => Vec::new(),
        }
    }
}

impl Questions for NaiveStory {
    fn questions(&self, at: Moment<EntryFound>) -> Vec<Question> {
        let ask = |place: (usize, usize)| {
            let prompt = format!(
                "What is the entry of C in row {} and column {}, counting from 0?",
                place.0, place.1
            );
            Question::new(
                Topic::Entry,
                prompt,
                format!("It is {}.", self.sum(place)),
                Expect::new(at.call.result[place].clone()),
            )
            .called([format!("C[{}][{}]", place.0, place.1)])
            .with_telling_hint()
        };
        entry_found(at).map(ask).into_iter().collect()
    }
}
