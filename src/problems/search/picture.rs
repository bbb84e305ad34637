//! The pictures of search.

use std::ops::Range;

use super::{Algorithm, SearchStory};
use crate::algorithms::search::Step;
use crate::problems::prelude::*;

/// The window's place in a list that is too long to be seen whole.
fn overview<'a>(window: &Range<usize>, len: usize) -> Option<Figure<'a>> {
    const CELLS: usize = 40;
    let open = window.start * CELLS / len.max(1)..(window.end * CELLS).div_ceil(len.max(1));
    let bar = (0..CELLS).map(|cell| if open.contains(&cell) { '█' } else { '░' });
    (len > CELLS).then(|| Figure::Text(format!("0 {} {}", String::from_iter(bar), len - 1)))
}

impl Pictures for SearchStory {
    fn stage(&self) -> Stage {
        // The word "mid" sets the width of a column.
        let is_long = self.algorithm == Algorithm::Binary && self.input.values.len() > 10;
        if is_long { Stage::Wide } else { Stage::Standard }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, all) = (&self.input.values, at.call.args.clone());
        let (window, probe) = match (at.event, asking) {
            (_, Some(Topic::Middle)) => (all, None),
            (Event::Step(Step::Halve { middle, .. }), Some(_)) => (all, Some(*middle)),
            (Event::Step(Step::Halve { middle, kept }), None) => (kept.clone(), Some(*middle)),
            (Event::Step(Step::Look { at, order }), None) if order.is_lt() => {
                (at + 1..all.end, Some(*at))
            }
            (Event::Step(Step::Look { at, .. }), _) => (*at..all.end, Some(*at)),
            _ => (all, None),
        };
        let found = at.call.result.filter(|_| at.has_returned());
        let focus = probe.or(found).unwrap_or(window.start.midpoint(window.end));
        let window = if at.has_returned() { 0..0 } else { window };
        let (open, overview) = (window.clone(), overview(&window, values.len()));
        let name = if self.algorithm == Algorithm::Binary { "window" } else { "not ruled out" };
        let mark = move |index| match Some(index) {
            here if here == probe => Mark::Read,
            here if here == found => Mark::Chosen,
            _ => Mark::Faded.when(!open.contains(&index)),
        };
        let mut rows = vec![
            Row::of("A", values, mark).focus(focus).bars(values),
            Row::counting("index", 0..values.len()).focus(focus).span(window, name),
        ];
        let own = at.call.args;
        if self.algorithm == Algorithm::Binary && !at.has_returned() && !own.is_empty() {
            let mut names = vec![(own.start, "lo"), (own.end - 1, "hi")];
            names.extend(
                probe
                    .filter(|_| matches!(at.event, Event::Step(Step::Halve { .. })))
                    .map(|middle| (middle, "mid")),
            );
            rows.extend(Row::pointers(values.len(), &names));
        }
        let figures = overview.into_iter().chain([Figure::Columns(rows)]).collect();
        Picture::new(format!("Looking for t = {}", self.input.target), figures)
    }
}
