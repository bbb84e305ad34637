//! The pictures of search.

use crate::story::Item;
use std::collections::BTreeSet;
use std::ops::Range;

use super::{Algorithm, SearchStory};
use crate::algorithms::search::Step;
use crate::problems::prelude::*;

/// A longer list is not shown whole.
const CELLS: usize = 40;

/// The parts of a long list that are around lo, mid and hi.
struct Excerpt {
    /// The indices that are shown, with `None` for each gap.
    places: Vec<Option<usize>>,
    names: Vec<(usize, &'static str)>,
    focus: usize,
}

impl Excerpt {
    fn new(names: &[(usize, &'static str)], centre: Option<usize>, len: usize) -> Self {
        let indices = names.iter().map(|&(index, _)| index).chain(centre);
        let near = indices.flat_map(|index| index.saturating_sub(1)..(index + 2).min(len));
        let (mut places, mut next) = (Vec::new(), 0);
        for index in BTreeSet::from_iter(near) {
            places.extend((index > next).then(|| (index == next + 1).then_some(next)));
            places.push(Some(index));
            next = index + 1;
        }
        places.extend((next < len).then_some(None));
        let place = |index| places.iter().position(|&place| place == Some(index));
        let names = names.iter().filter_map(|&(index, name)| Some((place(index)?, name))).collect();
        Self { focus: centre.and_then(place).unwrap_or(0), names, places }
    }

    fn rows<'a>(
        &self,
        value: impl Fn(usize) -> Item,
        (window, name): (Range<usize>, &str),
    ) -> Vec<Row<'a>> {
        let row = |label, item: &dyn Fn(usize) -> Item| {
            let items = self.places.iter().map(|place| place.map_or(Mark::Faded.on("…"), item));
            let items = Vec::from_iter(items);
            Row::new(label, items.len(), move |at| items[at].clone()).focus(self.focus)
        };
        let is_inside = |place: &Option<usize>| place.is_some_and(|index| window.contains(&index));
        let ends =
            self.places.iter().position(is_inside).zip(self.places.iter().rposition(is_inside));
        let indices = row("index", &|index| Mark::Faded.on(index));
        let rows = [
            row("A", &value),
            indices.span(ends.map_or(0..0, |(first, last)| first..last + 1), name),
        ];
        rows.into_iter().chain(Row::pointers(self.places.len(), &self.names)).collect()
    }
}

/// The window's place in a list that is too long to be seen whole.
fn overview<'a>(window: &Range<usize>, len: usize) -> Option<Figure<'a>> {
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
        let name = match self.algorithm {
            Algorithm::Binary if window == *at.call.args => "window",
            Algorithm::Binary => "next window",
            _ => "still possible",
        };
        let mark = move |index| match Some(index) {
            here if here == probe => Mark::Read,
            here if here == found => Mark::Chosen,
            _ => Mark::Faded.when(!open.contains(&index)),
        };
        let (own, is_binary) = (at.call.args, self.algorithm == Algorithm::Binary);
        let mut names = Vec::new();
        if is_binary && !at.has_returned() && !own.is_empty() {
            names = vec![(own.start, "lo"), (own.end - 1, "hi")];
            let is_halving = matches!(at.event, Event::Step(Step::Halve { .. }));
            names.extend(probe.filter(|_| is_halving).map(|middle| (middle, "mid")));
        }
        let rows = if is_binary && values.len() > CELLS {
            let centre = probe.or(found).or(names.is_empty().then_some(own.start));
            Excerpt::new(&names, centre, values.len())
                .rows(|index| mark(index).on(&values[index]), (window, name))
        } else {
            let rows = [
                Row::of("A", values, mark).focus(focus).bars(values),
                Row::counting("index", 0..values.len()).focus(focus).span(window, name),
            ];
            rows.into_iter().chain(Row::pointers(values.len(), &names)).collect()
        };
        let figures = overview.into_iter().chain([Figure::Columns(rows)]).collect();
        Picture::new(format!("Looking for t = {}", self.input.target), figures)
    }
}
