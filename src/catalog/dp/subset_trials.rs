//! The story of subset sum by trying every subset.

use crate::algorithms::dp::subset_sum::{Subset, SubsetSum, Trial};
use crate::answer::Topic;
use crate::answer::{Bag, Expect, Question};
use crate::notation::phrase::{grouped, joined};
use crate::story::{Asking, Figure, Grid, Mark, Narration, Picture, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Event, Moment};

pub(super) struct TrialStory(pub SubsetSum);

impl TrialStory {
    fn written(&self, subset: Subset) -> String {
        match subset.0 {
            0 => "the empty subset".into(),
            _ => joined(subset.members().map(|index| self.0.values[index]), " + "),
        }
    }
}

impl Story for TrialStory {
    type Step = Trial;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each of the 2ⁿ subsets:"),
            (Line::Body, "  add up its values"),
            (Line::Equal, "  if they make the target: return it"),
            (Line::Return, "return none"),
        ])
    }

    fn narrate(&self, at: Moment<Trial>) -> Narration {
        let (n, target) = (self.0.values.len(), self.0.target);
        let all = grouped(1u64 << n);
        match (at.event, at.call.result) {
            (Event::Step(Trial { subset, sum }), _) if *sum == target as u128 => Line::Equal.says(format!("Subset {} of {all}: {} makes {target}.", at.index, self.written(*subset))),
            (Event::Step(Trial { subset, sum }), _) => Line::Body.says(format!(
                    "Subset {} of {all}: {} makes {sum}, not {target}.{}",
                    at.index,
                    self.written(*subset),
                    match subset.members().count() {
                        0 => " Each subset is added up afresh, and nothing is kept for the next.",
                        1 | 2 => "",
                        _ => " Part of that sum was worked out before, and thrown away.",
                    }
                )),
            (Event::Enter, _) => Line::Loop.says(format!(
                    "Each of the {n} values is either in or out, so there are {all} subsets. One more value would double that."
                )),
            (_, Some(subset)) => Line::Equal.says(format!(
                    "The answer is {}. Finding it early was luck: a \"no\" takes all {all}.",
                    self.written(*subset)
                )),
            (_, None) => Line::Return.says(format!(
                    "None of the {all} subsets makes {target}. Only trying them all could show it."
                )),
        }
    }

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

    fn questions(&self, at: Moment<Trial>) -> Vec<Question> {
        match at.event {
            // The steps that carry into a new column are the ones to think about.
            Event::Step(Trial { subset, .. }) if subset.0 > 2 && subset.0 % 2 == 0 => {
                let key = Expect::new(Bag::new(
                    subset.members().map(|index| self.0.values[index].into()),
                ));
                let prompt = "The rows run like a binary counter: the first value that is out comes in, and all before it go out. Which values are in the next row?";
                vec![Question::new(
                    Topic::NextSubset,
                    prompt,
                    "Find the first dot in the row above. The values after it stay as they are.",
                    key,
                )]
            }
            _ => Vec::new(),
        }
    }
}
