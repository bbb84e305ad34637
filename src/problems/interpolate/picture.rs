//! The pictures of interpolation.

use num_traits::Zero;

use super::{EliminationStory, Step, equations};
use crate::problems::prelude::*;

impl Pictures for EliminationStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (n, end) = (self.0.len(), at.index + usize::from(asking.is_none()));
        let points =
            Figure::Text(joined(self.0.iter().take(8).map(|[x, y]| format!("({x}, {y})")), "  "));
        if at.index == 0 {
            return Picture::new("The points", vec![points]);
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
    }
}
