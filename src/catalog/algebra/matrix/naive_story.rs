//! The story of a matrix product by its definition.

use super::{Matrix, block};
use crate::algorithms::algebra::matrix;
use crate::answer::Topic;
use crate::answer::{Expect, Question};
use crate::catalog::algebra::sum_of_products;
use crate::notation::Number;
use crate::notation::phrase::counted;
use crate::story::so_far;
use crate::story::{Asking, Block, Figure, Mark, Narration, Picture, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Counter, Event, Moment};

type EntryFound = matrix::EntryFound<Number>;

pub(super) struct NaiveStory(pub [Matrix; 2]);

fn entry(at: Moment<EntryFound>) -> Option<(usize, usize)> {
    if let Event::Step(entry) = at.event { Some((entry.0, entry.1)) } else { None }
}

impl NaiveStory {
    fn sum(&self, (row, column): (usize, usize)) -> String {
        let [a, b] = &self.0;
        sum_of_products((0..a.columns).map(|k| (&a[(row, k)], &b[(k, column)])))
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
        match entry(at) {
            Some((row, column)) => Line::Body.says(format!(
                "Row {row} of A meets column {column} of B: {} = {}.",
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

    fn picture<'a>(&'a self, at: Moment<'a, EntryFound>, asking: Asking) -> Picture<'a> {
        let ([a, b], product, (row, column)) = (&self.0, at.call.result, entry(at).unzip());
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
        let focus = entry(at).unwrap_or_default();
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
        entry(at).map(ask).into_iter().collect()
    }

    fn row(&self, at: Moment<EntryFound>) -> Option<usize> {
        entry(at).map(|(row, _)| row)
    }
}
