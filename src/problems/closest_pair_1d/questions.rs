//! The questions about the closest pair on a line, and their slips.

use super::{Algorithm, LineStory, OnLine, Step, gap};
use crate::algorithms::geometry::closest_on_line::Ends;
use crate::problems::prelude::*;

slips! {
    UNSORTED "neighbours-before-sorting":
        "Those are the closest of the values that are adjacent in the input. The closest pair is sure to be adjacent only after sorting.";
    SMALLEST_TWO "two-smallest":
        "Those are the two smallest values. We want the smallest gap, which can be anywhere.";
    GAP "distance-for-pair": "That is the distance. Give the two values themselves.";
    SECOND "second-closest":
        "Those are close, but there is a smaller gap. Compare every two neighbours in sorted \
         order.";
}

impl Graded for OnLine {
    fn question(&self, _: Algorithm, ends: &Ends<Number>) -> Question {
        let (all, least) = (Bag::new(self.0.clone()), gap(&ends[0], &ends[1]));
        let working = format!(
            "In order they are {}, and the smallest gap is {least}.",
            abridged(all.items(), 20)
        );
        let adjacent = self.0.windows(2).min_by_key(|pair| gap(&pair[0], &pair[1]));
        let second = all
            .items()
            .windows(2)
            .filter(|pair| gap(&pair[0], &pair[1]) > least)
            .min_by_key(|pair| gap(&pair[0], &pair[1]));
        let key = Expect::new(Bag::new(ends.clone()))
            .steering_slip(UNSORTED, adjacent.map(|pair| Bag::new(pair.to_vec())))
            .steering_slip(SMALLEST_TWO, Bag::new(all.items()[..2].to_vec()))
            .slip(GAP, Bag::new([least.clone()]))
            .slip(SECOND, second.map(|pair| Bag::new(pair.to_vec())))
            .fact(&["distance", "gap", "difference", "apart"], |given| {
                Some(gap(given.items().first()?, given.items().last()?).to_f64())
            })
            .check(move |given| match (given.items(), given.surplus_over(&all)) {
                ([_, _], Some(stray)) => {
                    Err(format!("{stray} is not in the list, or not that many times."))
                }
                ([a, b], None) if gap(a, b) == least => Ok(()),
                ([a, b], None) => {
                    Err(format!("Those are {} apart, and two others are closer.", gap(a, b)))
                }
                _ => Err("Give the two values themselves.".into()),
            });
        Question::new(
            Topic::Result,
            "Which two values are closest together?",
            "Sort them, and look at the gaps.",
            key,
        )
        .called(["pair", "closest", "values"])
        .because(working)
    }
}

impl Questions for LineStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (Event::Step(Step::Measure { pair, best }), Some([i, j])) =
            (at.event, Self::best_before(at))
        else {
            return Vec::new();
        };
        let list = self.list(at);
        let (a, b, least) = (&list[pair[0]], &list[pair[1]], gap(&list[i], &list[j]));
        let key = Expect::new(Pick::yes_or_no(pair == best))
            .otherwise(format!("They are {} apart.", gap(a, b)));
        let prompt =
            format!("The minimum distance so far is {least}. Are {a} and {b} closer than that?");
        vec![Question::new(Topic::Closer, prompt, "A tie does not count as closer.", key)]
    }
}
