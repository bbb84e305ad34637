//! The questions about Lomuto's partition, and their slips.

use super::{LomutoStory, Step, partitioned};
use crate::order::Arrange;
use crate::problems::prelude::*;

slips! {
    NOT_PLACED "pivot-not-placed":
        "That is the list after the loop. One more swap puts the pivot between the two parts.";
    ORDER_KEPT "order-kept":
        "That keeps each part in its original order, as a partition into new lists does. Swaps change \
         the order of the part above the pivot.";
    PIVOT_INSERTED "pivot-inserted":
        "That shifts the upper part to make room for the pivot. The pivot is swapped with the first \
         value of that part, which goes to the end.";
    ALL_SORTED "sorted-for-partitioned":
        "That is the sorted list. One partition puts only the pivot in its final place.";
}

impl Questions for LomutoStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let (Event::Step(Step::Compared { j: 0, .. }), Some((place, list)), 3..=12) =
            (at.event, partitioned(at.call), at.call.args.len())
        else {
            return Vec::new();
        };
        let (values, pivot, last) = (at.call.args, &list[place], list.len() - 1);
        let mut unplaced = list.to_vec();
        unplaced.swap(place, last);
        let mut inserted = unplaced.clone();
        inserted[place..].rotate_right(1);
        let mut kept = values.clone();
        kept.arrange_by_key(|value| value > pivot);
        let is_dull = kept == list || place == 0;
        let key = Expect::new(Sequence(list.to_vec()))
            .slip(NOT_PLACED, Sequence(unplaced))
            .slip(ORDER_KEPT, Sequence(kept))
            .slip(PIVOT_INSERTED, Sequence(inserted))
            .slip(ALL_SORTED, Sequence(at.call.result.clone()));
        let prompt = format!(
            "Partition {} by Lomuto's method, with the pivot {pivot}. What is the list afterwards?",
            joined(values, " ")
        );
        let hint = "Go from left to right. Swap each value ≤ the pivot with the first value > the pivot, if one is before it. Do this for the pivot last.";
        let lists = at.call.steps().map(|(_, step)| {
            let (Step::Compared { list, .. } | Step::Placed { list, .. }) = step;
            joined(list, " ")
        });
        let mut lists = Vec::from_iter([joined(values, " ")].into_iter().chain(lists));
        lists.dedup();
        let question = Question::new(Topic::Partitioned, prompt, hint, key)
            .called(["list", "array", "A"])
            .because(format!("The list changes like this: {}.", lists.join(", then ")));
        vec![question.dull_if(is_dull)]
    }
}
