//! The pictures of evaluating a polynomial.

use super::{Algorithm, EvaluateStory, Term};
use crate::problems::prelude::*;

impl Pictures for EvaluateStory {
    fn picture<'a>(&'a self, at: Moment<'a, Term>, asking: Asking) -> Picture<'a> {
        let (a, current) = (&self.input.a, at.index.min(self.input.a.len() - 1));
        let is_known = move |column: usize| column + usize::from(asking.is_some()) <= at.index;
        let part = move |column: usize| match at.call.trace().at(column).event {
            Event::Step(term) if is_known(column) => {
                Mark::Read.when(column == at.index).on(&term.part)
            }
            _ => Mark::Plain.on(""),
        };
        let total = move |column| {
            Mark::Active.when(column == current).on(match is_known(column) {
                true => self.total(at.call, column).to_string(),
                false => if column == current { "?" } else { "" }.into(),
            })
        };
        let rows = vec![
            Row::new("term", a.len(), |column| Mark::Faded.on(power_of_x(self.degree(column))))
                .focus(current),
            Row::new("coefficient", a.len(), |column| Mark::Plain.on(&a[self.degree(column)])),
            Row::new(
                if self.algorithm == Algorithm::Horner { "last total·x" } else { "its value" },
                a.len(),
                part,
            ),
            Row::new("total", a.len(), total),
        ];
        Picture::new(
            format!("At x = {}", self.input.x),
            vec![Figure::Text(format!("a = {}", written_out(a, 8))), Figure::Columns(rows)],
        )
    }
}
