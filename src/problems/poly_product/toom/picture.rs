//! The pictures of Toom–Cook.

use super::{Step, ToomStory, shown};
use crate::problems::poly_product::listed;
use crate::problems::prelude::*;

fn bare(coefficients: &[Number]) -> String {
    abridged(coefficients, 5)
}

impl ToomStory {
    /// The product's blocks, each shifted into its place, over their sum.
    fn overlap<'a>(blocks: Vec<&'a Vec<Number>>, shift: usize, sum: &'a [Number]) -> Figure<'a> {
        let count = blocks.len();
        let grid = Grid::new(count + 1, sum.len(), move |row, degree| match blocks.get(row) {
            Some(block) => {
                let own = degree.checked_sub(row * shift).and_then(|place| block.get(place));
                Mark::Plain.on(own.map(Number::to_string).unwrap_or_default())
            }
            None => Mark::High.on(&sum[degree]),
        });
        let name =
            move |row| if row < count { format!("c{}", subscript(row)) } else { "sum".into() };
        Figure::Grid(
            grid.row_headings(name)
                .column_headings("x^", |degree| degree.to_string())
                .focus([(count, 0)]),
        )
    }
}

impl Pictures for ToomStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let call = call_shown(at);
        let (known, block, products) = (last_shown(at, asking), self.block(call), call.children());
        let cut = |factor| joined(self.blocks(call, factor).iter().map(|block| bare(block)), " | ");
        let mut figures = vec![Figure::Text(format!("a = {}\nb = {}", cut(0), cut(1)))];
        let blocks = call.steps().filter_map(|(index, step)| {
            if let Step::Block(_, value) = step { (index <= known).then_some(value) } else { None }
        });
        let blocks: Vec<_> = blocks.collect();
        if matches!(at.event, Event::Leave) {
            return Picture::new("Shift and add", vec![Self::overlap(blocks, block, call.result)]);
        }
        let current =
            if let Event::Step(Step::Block(degree, _)) = at.event { Some(*degree) } else { None };
        let row = |(t, product): (usize, &Call<Step>)| {
            let value =
                if product.last_step() <= known { bare(product.result) } else { String::new() };
            let mut row = vec![
                Mark::Faded.on(shown(self.toom.points[t])),
                Mark::Plain.on(bare(&product.args[0])),
                Mark::Plain.on(bare(&product.args[1])),
            ];
            row.push(Mark::Active.when(product.last_step() == at.index).on(value));
            row
        };
        if call.steps().next().is_some_and(|(index, _)| index <= known) {
            let focus =
                products.iter().position(|product| product.last_step() == at.index).unwrap_or(0);
            let table = Listing::of(products.iter().enumerate().map(row).collect())
                .headings(&["t", "a at t", "b at t", "v"]);
            figures.push(Figure::Listing(table.right_aligned(&[1, 2, 3]).focus(focus..focus + 1)));
        }
        if let Some(degree) = current {
            figures.remove(0);
            figures.push(Figure::Text(self.in_names(degree)));
            figures.extend((block == 1).then(|| {
                Figure::Text(format!(
                    "   = {}",
                    self.formula(degree, |t| listed(products[t].result))
                ))
            }));
            let found = blocks
                .iter()
                .enumerate()
                .map(|(at, value)| format!("c{}={}", subscript(at), listed(value)));
            figures.push(Figure::Text(joined(found.skip(blocks.len().saturating_sub(5)), "  ")));
        }
        Picture::new(format!("Toom–Cook with {} blocks", self.toom.ways), figures)
    }
}
