//! The pictures of a product of polynomials.

use super::listed_within;
use super::{Diagonal, NaiveStory, Step, ValueStory, degree, listed};
use crate::algorithms::algebra::Ring;
use crate::algorithms::algebra::polynomial::{Polynomials, diagonal, resized};
use crate::answer::Polynomial;
use crate::problems::prelude::*;
use crate::problems::shared::arithmetic::Scalars;
use crate::problems::shared::halving::Writing;

impl Writing for Polynomials<Scalars> {
    type Answer = Polynomial;
    const PLACE: &'static str = "coefficient";
    const HIGH_FIRST: bool = false;

    fn show(&self, value: &Vec<Number>) -> String {
        listed(value)
    }

    fn show_within(&self, value: &Vec<Number>, most: usize) -> String {
        listed_within(value, most)
    }

    fn place(&self, value: &Vec<Number>, place: usize) -> Option<String> {
        value.get(place).map(Number::to_string)
    }

    fn places(&self, value: &Vec<Number>) -> usize {
        value.len()
    }

    fn shift(&self, places: usize) -> String {
        power_of_x(places)
    }

    fn shifted(&self, value: &Vec<Number>, places: usize) -> Vec<Number> {
        [&resized(&self.0, &[], places), &value[..]].concat()
    }

    fn answer(&self, value: &Vec<Number>) -> Polynomial {
        Polynomial { coefficients: value.clone(), modulus: self.0.0 }
    }
}

impl Pictures for NaiveStory {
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
            "Rows: factor a. Columns: factor b",
            vec![Figure::Grid(grid), Figure::Columns(result)],
        )
    }
}

impl Pictures for ValueStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let mut figures: Vec<_> = ["a", "b"]
            .iter()
            .zip(&self.factors)
            .map(|(name, factor)| Figure::Text(format!("{name} = {}", written_out(factor, 7))))
            .collect();
        let mut rows = vec![Row::counting("x", 0..at.call.result.len())];
        for (_, step) in at
            .call
            .steps()
            .take_while(|&(index, _)| index + usize::from(asking.is_some()) <= at.index)
        {
            match step {
                Step::Evaluated([a, b]) => rows.extend([
                    Row::of("a(x)", a, |_| Mark::Plain),
                    Row::of("b(x)", b, |_| Mark::Plain),
                ]),
                Step::Multiplied(products) => {
                    rows.push(Row::of("a(x)·b(x)", products, |_| Mark::High))
                }
            }
        }
        figures.extend((rows.len() > 1).then_some(Figure::Columns(rows)));
        figures.extend(
            at.has_returned()
                .then(|| Figure::Text(format!("a·b = {}", written_out(at.call.result, 9)))),
        );
        Picture::new("Evaluate, multiply, interpolate", figures)
    }
}
