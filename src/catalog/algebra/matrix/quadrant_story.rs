//! The story of a matrix product by quadrants, with seven products or with eight.

use super::{Matrix, block, product_key, rows};
use crate::algorithms::algebra::matrix::naive;
use crate::algorithms::algebra::strassen::{self, Scheme, Sum, Term};
use crate::answer::Topic;
use crate::answer::{Expect, Question, Rows, Slip};
use crate::catalog::algebra::{EXACT, total};
use crate::notation::Number;
use crate::notation::phrase::{joined, operand};
use crate::story::last_shown;
use crate::story::so_far;
use crate::story::{Asking, Block, Figure, Label, Mark, Narration, Picture, Stage, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Call, Counter, Event, Moment, Silent};

const SIGN_FLIPPED: Slip = Slip::new(
    "difference-reversed",
    "That is the right size with the wrong sign. Check the order of the subtraction in the formula.",
);
const SIGN_LOST: Slip = Slip::new(
    "product-added-not-subtracted",
    "That adds all of the products. One of them has to be subtracted.",
);
const WRONG_QUADRANT: Slip = Slip::new(
    "quadrant-indices-swapped",
    "That reads quadrant 12 for 21, or 21 for 12. The first index is the row.",
);
const BRACKET: Slip = Slip::new(
    "bracket-dropped",
    "That multiplies by only one term of a bracket. Work out each bracket first.",
);
const SIGNS_DROPPED: Slip = Slip::new(
    "negative-entries-lost",
    "That treats the negative entries of one product as positive. Subtracting a negative number adds.",
);

type Step = strassen::Step<Number>;

pub(super) struct QuadrantStory(pub &'static Scheme);

const QUADRANTS: [&str; 4] = ["₁₁", "₁₂", "₂₁", "₂₂"];

fn index(term: &Term) -> usize {
    let (Term::Plus(index) | Term::Minus(index)) = term;
    *index
}

fn written(sum: Sum, gap: &str, name: impl Fn(usize) -> String) -> String {
    sum.iter().skip(1).fold(name(index(&sum[0])), |text, term| {
        format!(
            "{text}{gap}{}{gap}{}",
            if matches!(term, Term::Plus(_)) { "+" } else { "−" },
            name(index(term))
        )
    })
}

fn factor(sum: Sum, matrix: char) -> String {
    let text = written(sum, "", |quadrant| format!("{matrix}{}", QUADRANTS[quadrant]));
    if sum.len() > 1 { format!("({text})") } else { text }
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

fn quadrant_of(matrix: &Matrix, row: usize, column: usize) -> usize {
    row / matrix.rows.div_ceil(2) * 2 + column / matrix.columns.div_ceil(2)
}

/// A number, or for a larger block its shape.
fn brief(matrix: &Matrix) -> String {
    match &matrix.entries[..] {
        [only] => operand(only),
        _ => format!("{}×{}", matrix.rows, matrix.columns),
    }
}

fn spelled(matrix: &Matrix) -> String {
    joined(matrix.each_row().map(|row| joined(row, " ")), "; ")
}

/// C, with the quadrants that are found once step `known` is done, or with all of it if `is_base`.
fn result_so_far(
    call: Call<'_, Step>,
    known: usize,
    current: Option<usize>,
    is_base: bool,
) -> Block<'_> {
    let done = call
        .steps()
        .filter(|&(index, step)| index <= known && matches!(step, Step::Quadrant(..)))
        .count();
    let whole = call.result;
    Block::new("C", whole.rows, whole.columns, move |row, column| {
        match quadrant_of(whole, row, column) {
            quadrant if quadrant < done || is_base => {
                Mark::Chosen.when(Some(quadrant) == current).on(&whole[(row, column)])
            }
            quadrant if Some(quadrant) == current => Mark::Active.unknown(),
            _ => Mark::Faded.on("∙"),
        }
    })
}

impl QuadrantStory {
    fn formula(&self, product: usize) -> String {
        let (name, left, right) = self.0.products[product];
        format!("{name} = {}{}", factor(left, 'A'), factor(right, 'B'))
    }

    fn quadrant_formula(&self, quadrant: usize) -> String {
        format!(
            "C{} = {}",
            QUADRANTS[quadrant],
            written(self.0.quadrants[quadrant], " ", |product| self.0.products[product].0.into())
        )
    }

    /// The call whose quadrants are drawn, and which of its products is in hand. A base case is
    /// shown within its caller.
    fn frame<'a>(at: Moment<'a, Step>) -> (Call<'a, Step>, Option<usize>) {
        match (at.event, at.call.parent()) {
            (Event::Leaf, Some(parent)) => (parent, at.call.place()),
            (Event::Step(Step::Factors(product)), _) => (at.call, Some(*product)),
            _ => (at.call, None),
        }
    }

    fn why(&self, quadrant: usize) -> String {
        let (row, column) = (quadrant / 2, quadrant % 2);
        let wanted = joined(
            [0, 1].map(|k| format!("A{}B{}", QUADRANTS[2 * row + k], QUADRANTS[2 * k + column])),
            " + ",
        );
        match self.0.products.len() {
            7 => format!(
                "Multiply those out, and everything cancels but {wanted}, which is this quadrant."
            ),
            _ => format!("That is {wanted}: a row of blocks times a column of blocks."),
        }
    }

    /// The formula of each product that has begun by `step`, a line each.
    fn products_begun(
        &self,
        children: &[Call<Step>],
        step: usize,
        current: Option<usize>,
    ) -> String {
        let begun = children.iter().filter(|child| child.first_step() <= step + 1).count();
        let line = |place: usize| {
            format!("{}{}", if Some(place) == current { "▶" } else { " " }, self.formula(place))
        };
        if begun == 0 { "None yet.".into() } else { joined((0..begun).map(line), "\n") }
    }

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

    fn base_case(&self, call: Call<Step>, product: Option<usize>) -> String {
        let [a, b] = call.args;
        match product.map(|product| self.0.products[product].0) {
            Some(name) if a.entries.len() * b.entries.len() == 1 => format!(
                "The factors are single numbers, so {name} = {} × {} = {}.",
                brief(a),
                brief(b),
                call.result.entries[0]
            ),
            Some(name) if a.entries.len().max(b.entries.len()) <= 4 => format!(
                "These blocks are multiplied directly, rows times columns: {name} = ({})·({}) = ({}).",
                spelled(a),
                spelled(b),
                spelled(call.result)
            ),
            _ => format!(
                "A base case: {} by {} is within the cutoff, so each row is multiplied by each column.",
                brief(a),
                brief(b)
            ),
        }
    }
}

impl Story for QuadrantStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "Mul(A, B):"),
            (Line::Base, "  if they are small: multiply directly"),
            (Line::Divide, "  cut A and B into quadrants, padding with 0"),
            (Line::Recurse, &format!("  make the {} products, each by Mul", self.0.products.len())),
            (Line::Combine, "  add them up into the quadrants of C"),
            (Line::Return, "  return C, without the padding"),
        ])
    }

    fn stage(&self) -> Stage {
        Stage::Tall
    }

    fn label(&self, call: Call<Step>) -> Label {
        let place = call.place();
        let name = place.map_or('C', |place| self.0.products[place].0);
        let result = if call.result.entries.len() <= 4 {
            spelled(call.result)
        } else {
            format!("a {} block", brief(call.result))
        };
        Label::new("", name.into(), result, call.args[0].rows)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let ([a, b], (call, product)) = (at.call.args, Self::frame(at));
        match (at.event, product) {
            (Event::Leaf, _) => Line::Base.says(self.base_case(at.call, product)),
            (Event::Step(Step::Factors(product)), _) => {
                let (_, left, right) = self.0.products[*product];
                let remark = match left.len() + right.len() {
                    2 => format!(
                        "It is the {} term of C{}, along its row of A and down its column of B.",
                        ["first", "second"][product % 2],
                        QUADRANTS[product / 2]
                    ),
                    blocks => format!(
                        "It reads {blocks} quadrants, but adding them is cheap. What costs is the one product."
                    ),
                };
                Line::Recurse.says(format!(
                        "Product {} of {} is {}. {remark}",
                        product + 1,
                        self.0.products.len(),
                        self.formula(*product)
                    ))
            }
            (Event::Step(Step::Quadrant(quadrant, _)), _) => {
                Line::Combine.says(format!("{}. {}", self.quadrant_formula(*quadrant), self.why(*quadrant)))
            }
            (Event::Leave, _) if call.is_root() => Line::Return.says(format!(
                    "That took {} and {}. The definition takes {} multiplications.",
                    so_far(at, Counter::Multiplications),
                    so_far(at, Counter::Additions),
                    a.rows * a.columns * b.columns
                )),
            (Event::Leave, _) => Line::Return.says(format!(
                    "The four quadrants make this {} product, which goes back to the caller.",
                    brief(at.call.result)
                )),
            _ => Line::Divide.says(format!(
                    "Cut each matrix into quadrants, and treat it as a 2×2 matrix whose entries are blocks.{}",
                    if [a.rows, a.columns, b.columns].iter().any(|side| side % 2 == 1) {
                        " An odd side gets a line of zeros first."
                    } else {
                        ""
                    }
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (call, product) = Self::frame(at);
        let ([a, b], children, known) = (call.args, call.children(), last_shown(at, asking));
        let reads = product.map_or([&[][..]; 2], |product| {
            [self.0.products[product].1, self.0.products[product].2]
        });
        let ruled = |block: Block<'a>| Block { is_ruled: !children.is_empty(), ..block };
        let input = |name, matrix: &'a Matrix, sum: Sum| {
            ruled(block(name, matrix, move |row, column| {
                Mark::Read
                    .when(sum.iter().any(|term| index(term) == quadrant_of(matrix, row, column)))
            }))
        };
        let plain = |name: String, matrix: &'a Matrix| block(name, matrix, |_, _| Mark::Plain);
        let current = if let Event::Step(Step::Quadrant(quadrant, _)) = at.event {
            Some(*quadrant)
        } else {
            None
        };
        let result = result_so_far(call, known, current, children.is_empty() && asking.is_none());

        let mut figures =
            vec![Figure::Blocks(vec![input("A", a, reads[0]), input("B", b, reads[1])])];
        let working = match (product, current) {
            (Some(product), _) => {
                let (child, (name, left, right)) = (children[product], self.0.products[product]);
                let mut blocks = vec![
                    plain(factor(left, 'A'), &child.args[0]),
                    plain(factor(right, 'B'), &child.args[1]),
                ];
                blocks.extend(
                    (child.last_step() <= known)
                        .then(|| block(name, child.result, |_, _| Mark::Chosen)),
                );
                Some((self.formula(product), blocks))
            }
            (_, Some(quadrant)) => {
                let used = self.0.quadrants[quadrant].iter().map(|term| {
                    plain(self.0.products[index(term)].0.into(), children[index(term)].result)
                });
                figures.clear();
                Some((self.quadrant_formula(quadrant), used.collect()))
            }
            _ => None,
        };
        if product.is_none() {
            figures.push(Figure::Blocks(vec![ruled(result)]));
        }
        figures.extend(
            working
                .into_iter()
                .flat_map(|(formula, blocks)| [Figure::Text(formula), Figure::Blocks(blocks)]),
        );

        let listed = self.products_begun(&children, at.index, product);
        Picture::new("C = A·B, by quadrants", figures)
            .beside("Products", vec![Figure::Text(listed)])
    }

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
                let hint = "Work out any sum in brackets first. Then take each row of the factor from A times each column of that from B.";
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
                    .called(self.quadrant_formula(*quadrant).split(" = ").map(String::from)),
                ]
            }
            _ => Vec::new(),
        }
    }
}
