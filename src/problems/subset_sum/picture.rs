//! The pictures of subset sum.

use super::TrialStory;
use crate::algorithms::dp::subset_sum::{SubsetSum, Trial};
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

impl Table for SubsetSum {
    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "S",
            meaning: "S[i][s]: can the first i values make s?",
            indices: vec!["i", "s"],
        }
    }

    fn row_heading(&self, row: usize) -> String {
        match row {
            0 => "0: none".into(),
            _ => format!("{row}: v={}", self.values[row - 1]),
        }
    }

    fn show(value: &bool) -> String {
        value.to_string()
    }

    fn mark(value: &bool) -> String {
        if *value { "T" } else { "∙" }.into()
    }
}

impl Pictures for TrialStory {
    fn picture<'a>(&'a self, at: Moment<'a, Trial>, asking: Asking) -> Picture<'a> {
        let (values, trace) = (&self.0.values, at.call.trace());
        let tried = at.index.min(at.call.last_step() - 1);
        let item = move |row: usize, column: usize| {
            let Event::Step(Trial { subset, sum }) = trace.at(row + 1).event else {
                return Mark::Plain.on("");
            };
            match values.get(column) {
                _ if row + 1 == tried && asking.is_some() => Mark::Active.unknown(),
                Some(value) if subset.0 >> column & 1 == 1 => Mark::Plain.on(value),
                Some(_) => Mark::Faded.on("∙"),

                None if *sum == self.0.target as u128 => Mark::Chosen.on(sum),
                None => Mark::Active.when(row + 1 == at.index).on(sum),
            }
        };
        let grid = Grid::new(tried, values.len() + 1, item)
            .focus([(tried.saturating_sub(1), values.len())])
            .row_headings(|row| (row + 1).to_string())
            .column_headings("", |column| {
                values.get(column).map_or("sum".into(), usize::to_string)
            });
        Picture::new(
            format!("Subsets tried, looking for {}", self.0.target),
            vec![Figure::Grid(grid)],
        )
    }
}
