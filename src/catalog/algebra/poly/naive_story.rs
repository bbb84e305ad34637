//! The story of a convolution by its definition: a grid of products, added along its diagonals.

use super::{POINTWISE, Scalars};
use crate::algorithms::algebra::Ring;
use crate::algorithms::algebra::polynomial::{self, diagonal};
use crate::answer::Topic;
use crate::answer::{Expect, Question, Slip};
use crate::catalog::algebra::{sum_of_products, total, weighted};
use crate::notation::{Number, power_of_x, written_out};
use crate::story::last_shown;
use crate::story::so_far;
use crate::story::{Asking, Figure, Grid, Mark, Narration, Picture, Row, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Counter, Event, Moment};

const NEXT_DEGREE: Slip = Slip::new(
    "degree-off-by-one",
    "That is the coefficient of a degree next to it. Degrees count from 0.",
);
const SAME_ORDER: Slip = Slip::new(
    "one-factor-reversed",
    "That pairs a[i] with b[i]. The two degrees must add up to k, so one falls as the other rises.",
);
const FROM_THE_TOP: Slip = Slip::new(
    "coefficients-reversed",
    "That takes the lists to start at the highest degree. They start at the lowest.",
);

type Diagonal = polynomial::Diagonal<Number>;

pub(super) struct NaiveStory {
    pub factors: [Vec<Number>; 2],
    pub ring: Scalars,
}

fn degree(at: Moment<Diagonal>) -> Option<usize> {
    if let Event::Step(diagonal) = at.event { Some(diagonal.0) } else { None }
}

impl NaiveStory {
    fn sum(&self, k: usize) -> String {
        let [a, b] = &self.factors;
        sum_of_products(diagonal(k, a.len(), b.len()).map(|i| (&a[i], &b[k - i])))
    }
}

impl Story for NaiveStory {
    type Step = Diagonal;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each degree k of the product:"),
            (Line::Body, "  c[k] ← the sum over i of a[i]·b[k − i]"),
            (Line::Return, "return c"),
        ])
    }

    fn narrate(&self, at: Moment<Diagonal>) -> Narration {
        let modulo = self.ring.0.map(|modulus| format!(" modulo {modulus}")).unwrap_or_default();
        match degree(at) {
            Some(k) => Line::Body.says(format!(
                    "The products whose degrees add up to {k} lie on one diagonal. They give c[{k}] = {} = {}{modulo}.",
                    self.sum(k),
                    at.call.result[k]
                )),
            None if at.index == 0 => Line::Loop.says("Every term of a meets every term of b, which makes a grid. Degree i times degree j has degree i + j."),
            None => Line::Return.says(format!(
                    "The product is {}. It took the whole grid: {}.",
                    written_out(at.call.result, 7),
                    so_far(at, Counter::Multiplications)
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Diagonal>, asking: Asking) -> Picture<'a> {
        let ([a, b], current, product) = (&self.factors, degree(at), at.call.result);
        let known = last_shown(at, asking);
        let grid = Grid::new(a.len(), b.len(), move |i, j| match i + j < known {
            true => Mark::Read.when(Some(i + j) == current).on(self.ring.mul(&a[i], &b[j])),
            false => Mark::Faded.on("∙"),
        });
        let focus = current
            .into_iter()
            .flat_map(|k| diagonal(k, a.len(), b.len()).take(12).map(move |i| (i, k - i)));
        let term = |coefficient: &Number, degree| {
            format!("{coefficient}{}", if degree == 0 { String::new() } else { power_of_x(degree) })
        };
        let grid = grid
            .focus(focus)
            .row_headings(move |i| term(&a[i], i))
            .column_headings("", move |j| term(&b[j], j));
        let sums = Row::new("c", product.len(), move |k| match k < known {
            true => Mark::Active.when(Some(k) == current).on(&product[k]),
            false => {
                Mark::Active.when(Some(k) == current).on(if Some(k) == current { "?" } else { "" })
            }
        });
        let result =
            vec![sums.focus(current.unwrap_or(0)), Row::counting("degree", 0..product.len())];
        Picture::new(
            "a down the side, b along the top",
            vec![Figure::Grid(grid), Figure::Columns(result)],
        )
    }

    fn questions(&self, at: Moment<Diagonal>) -> Vec<Question> {
        let (Some(k), [a, b]) = (degree(at), &self.factors) else { return Vec::new() };
        let (ring, right) = (self.ring, at.call.result[k].clone());
        let key = Expect::new(right.clone())
            .steering_slip(POINTWISE, a.get(k).zip(b.get(k)).map(|(p, q)| ring.mul(p, q)));
        let (product, pairs) = (at.call.result, diagonal(k, a.len(), b.len()));
        let terms = Vec::from_iter(pairs.clone().take(10).map(|i| ring.mul(&a[i], &b[k - i])));
        let key = key
            .sum_slips(terms.len(), |weights| ring.reduce(total(weighted(&terms, weights))))
            .slips(
                NEXT_DEGREE,
                [k.wrapping_sub(1), k + 1].into_iter().filter_map(|k| product.get(k).cloned()),
            )
            .slip(FROM_THE_TOP, product[product.len() - 1 - k].clone())
            .slip(
                SAME_ORDER,
                ring.reduce(total(pairs.take(10).filter_map(|i| Some(&a[i] * b.get(i)?)))),
            );
        let key = key.check(move |given| {
            if ring.reduce(given.clone()) == right {
                Ok(())
            } else {
                Err(format!("Take every pair of terms whose degrees add up to {k}."))
            }
        });
        let prompt = format!("What is c[{k}], the product's coefficient of degree {k}?");
        vec![
            Question::new(
                Topic::Diagonal,
                prompt,
                format!("Pair degree i of a with degree {k} − i of b."),
                key,
            )
            .called([format!("c[{k}]"), "coefficient".into()])
            .dull_if(diagonal(k, a.len(), b.len()).len() < 3),
        ]
    }
}
