//! The pseudocode and the sentences for a product of matrices.

use super::spelled;
use super::{EntryFound, Matrix, NaiveStory, QuadrantStory, SUBSCRIPTS, Step, entry_found};
use crate::problems::prelude::*;

/// A number, or for a larger block its shape.
fn brief(matrix: &Matrix) -> String {
    match &matrix.entries[..] {
        [only] => operand(only),
        _ => format!("{}×{}", matrix.rows, matrix.columns),
    }
}

impl QuadrantStory {
    fn why(&self, quadrant: usize) -> String {
        let (row, column) = (quadrant / 2, quadrant % 2);
        let wanted = joined(
            [0, 1].map(|k| format!("A{}B{}", SUBSCRIPTS[2 * row + k], SUBSCRIPTS[2 * k + column])),
            " + ",
        );
        match self.0.products.len() {
            7 => format!(
                "If you expand these products, every term cancels except {wanted}, which is this quadrant."
            ),
            _ => format!("That is {wanted}: a row of blocks times a column of blocks."),
        }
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

    fn label(&self, call: Call<Step>, _: usize) -> Label {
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
                        "It is the {} of the two products that are added to give C{}.",
                        ["first", "second"][product % 2],
                        SUBSCRIPTS[product / 2]
                    ),
                    blocks => format!(
                        "It uses {blocks} quadrants, but adding or subtracting them is cheap. Only the one multiplication is expensive."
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
                    "That took {} and {}. The method from the definition takes {} multiplications.",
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
                        " An odd dimension is first padded with a row or column of zeros."
                    } else {
                        ""
                    }
                )),
        }
    }
}

impl Story for NaiveStory {
    type Step = EntryFound;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each row i of A, and each column j of B:"),
            (Line::Body, "  C[i][j] ← the sum over k of A[i][k]·B[k][j]"),
            (Line::Return, "return C"),
        ])
    }

    fn narrate(&self, at: Moment<EntryFound>) -> Narration {
        let (product, each) = (at.call.result, counted(self.0[0].columns, "multiplication"));
        match entry_found(at) {
            Some((row, column)) => Line::Body.says(format!(
                "Multiply row {row} of A by column {column} of B: {} = {}.",
                self.sum((row, column)),
                product[(row, column)]
            )),
            None if at.index == 0 => Line::Loop.says(format!(
                "C has {} × {} entries, and each takes {each}. Rows and columns count from 0.",
                product.rows, product.columns
            )),
            None => Line::Return.says(format!(
                "That took {} × {} × {} = {}.",
                product.rows,
                product.columns,
                self.0[0].columns,
                so_far(at, Counter::Multiplications)
            )),
        }
    }

    fn row(&self, at: Moment<EntryFound>) -> Option<usize> {
        entry_found(at).map(|(row, _)| row)
    }
}
