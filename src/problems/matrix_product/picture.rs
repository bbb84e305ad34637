//! The pictures of a product of matrices.

use super::{
    EntryFound, Matrix, NaiveStory, QuadrantStory, Step, block, entry_found, factor, index,
};
use crate::algorithms::algebra::strassen::Sum;
use crate::problems::prelude::*;
use crate::story::Block;

fn quadrant_of(matrix: &Matrix, row: usize, column: usize) -> usize {
    row / matrix.rows.div_ceil(2) * 2 + column / matrix.columns.div_ceil(2)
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
}

impl Pictures for QuadrantStory {
    fn stage(&self) -> Stage {
        Stage::Tall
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
}

impl Pictures for NaiveStory {
    fn picture<'a>(&'a self, at: Moment<'a, EntryFound>, asking: Asking) -> Picture<'a> {
        let ([a, b], product, (row, column)) = (&self.0, at.call.result, entry_found(at).unzip());
        let result = Block::new("C", product.rows, product.columns, move |i, j| {
            match (i * product.columns + j + 1).cmp(&at.index) {
                std::cmp::Ordering::Less => Mark::Plain.on(&product[(i, j)]),
                std::cmp::Ordering::Equal => Mark::Active.on(if asking.is_some() {
                    "?".into()
                } else {
                    product[(i, j)].to_string()
                }),
                std::cmp::Ordering::Greater => Mark::Faded.on("∙"),
            }
        });
        let focus = entry_found(at).unwrap_or_default();
        let blocks = vec![
            Block {
                focus: (focus.0, 0),
                ..block("A", a, move |i, _| Mark::Read.when(Some(i) == row))
            },
            Block {
                focus: (0, focus.1),
                ..block("B", b, move |_, j| Mark::Read.when(Some(j) == column))
            },
            Block { focus, ..result },
        ];
        Picture::new("C = A·B", vec![Figure::Blocks(blocks)])
    }
}
