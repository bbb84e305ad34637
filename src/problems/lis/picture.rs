//! The pictures of the longest increasing subsequence.

use super::{Lis, PatienceStory, piles};
use crate::algorithms::dp::lis::Step;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

/// The position that the value at `position` is linked to.
fn link_of(call: Call<Step>, position: usize) -> Option<usize> {
    if let Event::Step(Step::Place { link, .. }) = call.trace().at(position + 1).event {
        *link
    } else {
        None
    }
}

impl Table for Lis {
    const LINKS: Option<&str> = Some("link");
    const HIDES_READS: bool = true;

    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "L",
            meaning: "L[i]: length of the LIS ending at index i",
            indices: vec!["i"],
        }
    }

    fn reads_per_cell(&self) -> usize {
        self.values.len() / 2
    }

    fn column_label(&self, column: usize) -> Option<String> {
        Some(self.values.get(column).map_or("★".into(), Number::to_string))
    }

    fn bars(&self) -> Option<&[Number]> {
        Some(&self.values)
    }

    fn show(value: &u32) -> String {
        value.to_string()
    }

    fn link(&self, position: usize) -> String {
        position.to_string()
    }
}

impl Pictures for PatienceStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (values, found, end) =
            (&self.0, at.call.result, at.index + usize::from(asking.is_none()));
        let (current, link) = match at.event {
            Event::Step(Step::Place { position, link, .. }) => {
                (Some(*position), link.filter(|_| asking.is_none()))
            }
            _ => (None, None),
        };
        let traced = &found[found.len() - end.saturating_sub(values.len() + 1).min(found.len())..];
        let mark = move |position: usize| match Some(position) {
            here if here == current => Mark::Active,
            here if here == link => Mark::Read,
            _ => Mark::Chosen.when(traced.binary_search(&position).is_ok()),
        };
        let piles = piles(at.call, end);
        let focus = current.or(traced.first().copied()).unwrap_or(0);
        let column = piles.iter().position(|pile| pile.contains(&focus)).unwrap_or(0);
        // Each pile is drawn with its top first, so that the tops make one row.
        let grid = Grid::new(
            piles.iter().map(Vec::len).max().unwrap_or(0),
            piles.len(),
            move |depth, pile| {
                piles[pile]
                    .iter()
                    .nth_back(depth)
                    .map_or(Mark::Plain.on(""), |&position| mark(position).on(&values[position]))
            },
        );
        let grid = grid
            .focus([(0, column)])
            .row_headings(|depth| if depth == 0 { "top" } else { "" }.into())
            .column_headings("pile", |pile| (pile + 1).to_string());
        let linked = move |position: usize| {
            Mark::Faded.on(if position + 1 < end && asking != Some(Topic::Link) {
                link_of(at.call, position).map_or("∙".into(), |link| values[link].to_string())
            } else {
                String::new()
            })
        };
        let rows = vec![
            Row::of("values", values, mark).focus(focus),
            Row::new("link", values.len(), linked),
        ];
        Picture::new("The piles", vec![Figure::Columns(rows), Figure::Grid(grid)])
    }
}
