//! The `matrix-product` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::algebra::strassen::{Scheme, Sum, Term};
use crate::algorithms::algebra::{matrix, strassen};
use crate::answer::Rows;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::sum_of_products;
use crate::story::Block;

const SUBSCRIPTS: [&str; 4] = ["₁₁", "₁₂", "₂₁", "₂₂"];

type Matrix = matrix::Matrix<Number>;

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

type Step = strassen::Step<Number>;

struct QuadrantStory(&'static Scheme);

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
    let text = written(sum, "", |quadrant| format!("{matrix}{}", SUBSCRIPTS[quadrant]));
    if sum.len() > 1 { format!("({text})") } else { text }
}

type EntryFound = matrix::EntryFound<Number>;

struct NaiveStory([Matrix; 2]);

fn entry_found(at: Moment<EntryFound>) -> Option<(usize, usize)> {
    if let Event::Step(entry) = at.event { Some((entry.0, entry.1)) } else { None }
}

impl QuadrantStory {
    fn formula(&self, product: usize) -> String {
        let (name, left, right) = self.0.products[product];
        format!("{name} = {}{}", factor(left, 'A'), factor(right, 'B'))
    }

    fn quadrant_formula(&self, quadrant: usize) -> String {
        format!(
            "C{} = {}",
            SUBSCRIPTS[quadrant],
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
}

impl NaiveStory {
    fn sum(&self, cell: (usize, usize)) -> String {
        let [a, b] = &self.0;
        entry_as_a_sum(a, b, cell)
    }
}

fn entry_as_a_sum(a: &Matrix, b: &Matrix, (row, column): (usize, usize)) -> String {
    sum_of_products((0..a.columns).map(|k| (&a[(row, k)], &b[(k, column)])))
}

fn spelled(matrix: &Matrix) -> String {
    joined(matrix.each_row().map(|row| joined(row, " ")), "; ")
}
