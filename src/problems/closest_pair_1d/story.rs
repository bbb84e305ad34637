//! The pseudocode and the sentences for the closest pair on a line.

use super::{Algorithm, LineStory, Step, gap};
use crate::problems::prelude::*;

impl Story for LineStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(match self.algorithm {
            Algorithm::Sorting => &[
                (Line::Start, "sort the values"),
                (Line::Loop, "for each value and the one after it:"),
                (Line::Body, "  keep them if they are the closest so far"),
                (Line::Return, "return the closest"),
            ],
            Algorithm::Brute => &[
                (Line::Start, "no pair yet"),
                (Line::Loop, "for each pair of values:"),
                (Line::Body, "  keep it if it is the closest so far"),
                (Line::Return, "return the closest"),
            ],
        })
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (list, n) = (self.list(at), self.values.len());
        let apart = |[i, j]: [usize; 2]| gap(&list[i], &list[j]);
        match (at.event, at.call.result) {
            (Event::Step(Step::Sorted(_)), _) => Line::Start.says(format!(
                    "In sorted order only neighbours can be closest: a value between two others is nearer \
                 to each than they are to one another. That leaves {}.",
                    counted(n - 1, "gap")
                )),
            (Event::Step(Step::Measure { pair, best }), _) => Line::Body.says(format!(
                    "{} and {} are {} apart, {}.",
                    list[pair[0]],
                    list[pair[1]],
                    apart(*pair),
                    if pair == best {
                        "the closest so far".into()
                    } else {
                        format!("which is not less than {}", apart(*best))
                    }
                )),
            (Event::Leave, Some([low, high])) => {
                Line::Return.says(format!("The closest pair is {low} and {high}, at distance {}.", high - low))
            }
            _ => Line::Start.says(format!(
                    "Think of the values as points on a line. They make {}.",
                    counted(n * (n - 1) / 2, "pair")
                )),
        }
    }
}
