//! A cursor in a finished table.

use std::rc::Rc;

use super::DpStory;
use super::picture::{Marks, choices, table, working};
use crate::algorithms::dp::{Cell, cell};
use crate::problems::prelude::*;
use crate::story::{Inspection, Panel};

impl Inspection for DpStory {
    fn start(&self) -> Cell {
        self.recurrence.goal()
    }

    fn neighbour(&self, from: Cell, [down, across]: [isize; 2]) -> Option<Cell> {
        let (rows, columns) = self.recurrence.shape();
        let next = |at: &Cell| {
            let (row, column) =
                (at.row.checked_add_signed(down)?, at.column.checked_add_signed(across)?);
            (row < rows && column < columns).then_some(cell(row, column))
        };
        std::iter::successors(next(&from), next).find(|&at| self.value(at, usize::MAX).is_some())
    }

    fn picture_at(&self, cursor: Cell) -> Picture<'_> {
        let worked = Some(cursor).filter(|&at| !self.is_base(at));
        let marks = Marks::cursor(cursor, worked.map(|at| self.reads(at)).unwrap_or_default());
        let mut figures = vec![table(self, Rc::new(marks), false)];
        figures.extend(worked.map(|at| Figure::Text(working(self, at))));
        figures.push(Figure::Legend(vec![(Mark::Active, "the cursor"), (Mark::Read, "read")]));
        let side = match worked {
            Some(_) => choices(self, worked, None),
            None => Panel {
                title: self.name(cursor),
                figures: vec![Figure::Text(capitalised(&self.recurrence.subproblem(cursor)))],
            },
        };
        Picture { side: Some(side), ..Picture::new(self.recurrence.heading().meaning, figures) }
    }

    fn sentence_at(&self, cursor: Cell) -> String {
        self.reason(cursor)
    }
}
