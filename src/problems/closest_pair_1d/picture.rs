//! The pictures of the closest pair on a line.

use super::{Algorithm, LineStory, Step, gap};
use crate::problems::prelude::*;

impl Pictures for LineStory {
    fn picture<'a>(&'a self, at: Moment<'a, Step>, asking: Asking) -> Picture<'a> {
        let (list, before) = (self.list(at), Self::best_before(at));
        let (pair, best) = match at.event {
            Event::Step(Step::Measure { pair, best }) => {
                (Some(*pair), if asking.is_some() { before } else { Some(*best) })
            }
            _ => (None, before),
        };
        let last = pair.or(at.has_returned().then(|| [list.len() - 2, list.len() - 1]));
        let distance = move |[i, j]: [usize; 2]| match Some([i, j]) {
            here if here == pair => Mark::Active.on(if asking.is_some() {
                "?".into()
            } else {
                gap(&list[i], &list[j]).to_string()
            }),
            _ if i >= j || last.is_none_or(|[first, second]| (j, i) > (second, first)) => {
                Mark::Plain.on("")
            }
            here => Mark::Chosen.when(here == best).on(gap(&list[i], &list[j])),
        };
        let [column, row] = pair.or(best).unwrap_or_default();
        let legend =
            Figure::Legend(vec![(Mark::Active, "this gap"), (Mark::Chosen, "closest so far")]);
        if self.algorithm == Algorithm::Brute {
            let grid =
                Grid::new(list.len(), list.len(), move |row, column| distance([column, row]))
                    .focus([(row, column)]);
            let grid = grid
                .row_headings(|row| list[row].to_string())
                .column_headings("", |column| list[column].to_string());
            return Picture::new(
                "The distance between each pair",
                vec![Figure::Grid(grid), legend],
            );
        }
        let values = Row::of("values", list, move |index| {
            Mark::Read.when(pair.is_some_and(|pair| pair.contains(&index)))
        });
        let gaps = Row::new("gap before", list.len(), move |index| {
            distance([index.saturating_sub(1), index])
        });
        Picture::new(
            "The values, and the gaps between them",
            vec![Figure::Columns(vec![values.bars(list).focus(row), gaps]), legend],
        )
    }
}
