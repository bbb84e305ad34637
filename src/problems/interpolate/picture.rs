//! The pictures of interpolation.

use crate::story::{Bounds, Pen, Plot};
use num_traits::Zero;

use super::{EliminationStory, Step, equations};
use crate::problems::prelude::*;

impl EliminationStory {
    /// The points, and the curve with these `coefficients`. Each axis is stretched to fill the plot.
    fn plot(&self, coefficients: &[Number], has_curve: bool) -> Figure<'static> {
        const PIECES: usize = 80;
        let spots = Vec::from_iter(self.0.iter().map(|point| point.each_ref().map(Number::to_f64)));
        let (own, coefficients) = (
            Bounds::of(spots.iter().copied()),
            Vec::from_iter(coefficients.iter().map(Number::to_f64)),
        );
        let curve = (0..=PIECES).map(|piece| {
            let x = own.low[0] + own.size()[0] * piece as f64 / PIECES as f64;
            [x, coefficients.iter().rev().fold(0.0, |total, c| total * x + c)]
        });
        let curve = Vec::from_iter(curve.filter(|[_, y]| has_curve && y.is_finite()));
        let all = curve.iter().copied().fold(own, Bounds::including);
        let shape = [5.0, 2.0];
        let fitted = |spot: [f64; 2]| {
            [0, 1].map(|axis| {
                shape[axis] * (spot[axis] - all.low[axis]) / all.size()[axis].max(f64::MIN_POSITIVE)
            })
        };
        let mut plot = Plot::new(Bounds { low: [0.0; 2], high: shape });
        plot.path(curve.into_iter().map(fitted), Pen::Solid, Mark::Chosen);
        for (spot, [x, y]) in spots.into_iter().zip(&self.0) {
            plot.dot(fitted(spot), Mark::Plain, format!("({x}, {y})"));
        }
        Figure::Plot(plot)
    }
}

impl Pictures for EliminationStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (n, end) = (self.0.len(), at.index + usize::from(asking.is_none()));
        let points =
            Figure::Text(joined(self.0.iter().take(8).map(|[x, y]| format!("({x}, {y})")), "  "));
        let plot = |has_curve| self.plot(at.call.result, has_curve);
        if at.has_returned() && asking.is_none() {
            let coefficients = at
                .call
                .result
                .iter()
                .enumerate()
                .take(8)
                .map(|(degree, c)| format!("c{} = {}", subscript(degree), c.as_fraction()));
            let figures = vec![plot(true), Figure::Text(joined(coefficients, ",  "))];
            return Picture::new("The curve through the points", figures)
                .beside("Coordinates", vec![points]);
        }
        if at.index == 0 {
            return Picture::new("The points", vec![plot(false)])
                .beside("Coordinates", vec![points]);
        }
        let rows = equations(at.call, end);
        let (read, changed, column) = match at.event {
            Event::Step(Step::Subtract { pivot, row, .. }) => (Some(*pivot), Some(*row), *pivot),
            Event::Step(Step::Solved(degree)) => (None, Some(*degree), *degree),
            _ => (None, None, 0),
        };
        let grid = Grid::new(n, n + 1, move |row, at| match Some(row) {
            _ if at < row && rows[row][at].is_zero() && (Some(row), at) != (changed, column) => {
                Mark::Faded.on("∙")
            }
            here if here == changed => {
                Mark::Active.when(at == column).on(rows[row][at].as_fraction())
            }
            here => Mark::Read.when(here == read && at >= column).on(rows[row][at].as_fraction()),
        });
        let grid = grid
            .focus(changed.into_iter().chain(read).map(|row| (row, column)))
            .row_headings(|row| format!("row {row}"));
        let grid = grid.column_headings("", move |column| {
            if column < n { format!("c{}", subscript(column)) } else { "= y".into() }
        });
        let solved = at
            .call
            .steps()
            .filter(|&(index, step)| index < end && matches!(step, Step::Solved(_)))
            .count();
        let found = (n - solved..n).take(8).map(|degree| {
            format!("c{} = {}", subscript(degree), at.call.result[degree].as_fraction())
        });
        Picture::new(
            "The Vandermonde system",
            vec![points, Figure::Grid(grid), Figure::Text(joined(found, ",  "))],
        )
        .beside("The points", vec![plot(false)])
    }
}
