//! The pictures of the maximum.

use super::{Algorithm, MaxStory};
use crate::algorithms::maximum::Duel;
use crate::problems::prelude::*;

impl Pictures for MaxStory {
    fn stage(&self) -> Stage {
        Stage::Wide
    }

    fn picture<'a>(&'a self, at: Moment<'a, Duel>, _: Asking) -> Picture<'a> {
        let part = at.call.args;
        let mark = move |index| match at.event {
            _ if !part.contains(&index) => Mark::Faded,
            Event::Step(duel) => Mark::Read.when([duel.holder, duel.challenger].contains(&index)),
            _ => Mark::Chosen.when(at.has_returned() && index == *at.call.result),
        };
        let focus = match at.event {
            Event::Step(duel) => duel.challenger,
            Event::Enter => part.start,
            _ => *at.call.result,
        };
        let row = Row::of("", &self.values, mark).focus(focus).bars(&self.values);
        match (self.algorithm, at.event) {
            (Algorithm::Split, _) => Picture::new(
                "The values, and the calls on them",
                vec![Figure::Rows(vec![row.span(part.clone(), "")]), Figure::Calls],
            ),
            (Algorithm::Scan, event) => {
                let best = if let Event::Step(duel) = event { duel.holder } else { focus };
                Picture::new(
                    "The values",
                    vec![Figure::Rows(vec![row.span(best..best + 1, "best")])],
                )
            }
        }
    }
}
