//! The questions about sorting, and their slips.

use super::{Algorithm, MergeStory, QuickStep, QuickStory, Sort, Step, halves};
use crate::algorithms::sorting::quicksort;
use crate::problems::prelude::*;
use crate::trace::Counts;

slips! {
    LEAVES_ONLY "leaves-only":
        "That counts only the calls on one value. Those that merge are calls too.";
    NOT_MERGED "halves-not-merged":
        "That is the two sorted halves side by side. They still have to be merged.";
    REPEATS_DROPPED "repeats-dropped":
        "Sorting keeps every value: one that is there twice comes out twice.";
    PIVOT_COMPARED "pivot-compared-with-itself":
        "That counts n comparisons to partition n values. The pivot is not compared with itself, \
         so it is n − 1.";
    EVERY_VALUE "leftovers-compared":
        "That counts a comparison for every value that is merged. Once one half is empty, the rest is copied without comparisons.";
    WORST_CASE "worst-case-counted":
        "That is the worst case for this size. Count what happens on these values.";
    BOUND "bound-for-count":
        "That is about n·lg n, which only says how the cost usually grows. Count what happens on these values.";
    LARGER_FIRST "larger-front-taken":
        "That is the larger of the two front values. The merged list is built smallest value first.";
    ONE_EACH "leftovers-compared":
        "That is one comparison for each value. Once one half is empty, the rest of the other is copied without comparisons.";
    ALL_PAIRS "all-pairs-compared":
        "That compares every left value with every right one. The halves are sorted, so only their \
         fronts are ever compared.";
    MERGE_WORST_CASE "worst-case-counted":
        "That is n − 1, the most that a merge can take. It takes fewer if one half becomes empty early.";
    BEST_CASE "best-case-counted":
        "That is the length of one half. The values of both halves take a comparison each, until one \
         half is empty.";
    EQUAL_KEPT "equal-put-below":
        "Values equal to the pivot have a part of their own. If they went below, a list of equal \
         values would never get shorter.";
    BY_POSITION "split-by-position":
        "That is the first half of the list, which is how merge sort divides. Quicksort divides by \
         value.";
    ABOVE "part-above-given": "Those are the values above the pivot.";
    QUICK_REPEATS_DROPPED "repeats-dropped":
        "That has each value once. A value that is there twice goes into its part twice.";
}

impl Graded for Sort {
    fn question(&self, _: Algorithm, sorted: &Vec<Number>) -> Question {
        let mut halves = self.values.clone();
        halves.chunks_mut(self.values.len().div_ceil(2).max(1)).for_each(<[Number]>::sort);
        let mut distinct = sorted.clone();
        distinct.dedup();
        let key = Expect::new(Sequence(sorted.clone()))
            .steering_slip(NOT_MERGED, Sequence(halves))
            .steering_slip(REPEATS_DROPPED, (distinct != *sorted).then_some(Sequence(distinct)))
            .slip(Slip::REVERSED, Sequence(sorted.iter().rev().cloned().collect()));
        let hint = "Sort each half, then keep taking the smaller of their two front values.";
        Question::new(Topic::Result, "What is the sorted list?", hint, key)
            .called(["sorted", "array", "A"])
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.values.len().max(1);
        let levels = n.next_power_of_two().ilog2() as usize;
        // The sizes of all the merges add up to this, and there are n − 1 of them.
        let merged = n * (levels + 1) - (1 << levels);
        let key = match (algorithm, counter) {
            (Algorithm::Merge, Counter::Comparisons) => key
                .slip(EVERY_VALUE, Number::from(merged))
                .slip(WORST_CASE, Number::from(merged + 1 - n)),
            (Algorithm::Quick, Counter::Comparisons) => {
                key.slip(WORST_CASE, Number::from(n * (n - 1) / 2))
            }
            _ => key,
        };
        let bounds = [n * levels, (n as f64 * (n as f64).log2()).round() as usize];
        let key = key.slips(
            BOUND,
            bounds.map(Number::from).into_iter().filter(|_| counter == Counter::Comparisons),
        );

        if (algorithm, counter, self.cutoff) == (Algorithm::Merge, Counter::Calls, 1) {
            return key.steering_slip(LEAVES_ONLY, Number::from(self.values.len()));
        }
        if (algorithm, counter, self.cutoff) != (Algorithm::Quick, Counter::Comparisons, 1) {
            return key;
        }
        let mut counts = Counts::default();
        quicksort::sort(self.values.clone(), 1, &mut self.pivot.pivots(), &mut counts);
        // Every split makes two calls.
        let splits = counts[Counter::Calls] / 2;
        key.steering_slip(PIVOT_COMPARED, Number::from(counts[Counter::Comparisons] + splits))
    }

    fn is_dull(&self, sorted: &Vec<Number>) -> bool {
        self.values == *sorted
    }
}

impl Questions for MergeStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let Event::Step(take) = at.event else { return Vec::new() };
        let [left, right] = halves(at.call);
        let done = take.left + take.right;
        let mut questions = Vec::new();
        if done == 0 && left.len() > 1 {
            let key = Expect::new(Number::from(at.call.steps().count()))
                .steering_slip(ONE_EACH, Number::from(left.len() + right.len()))
                .steering_slip(ALL_PAIRS, Number::from(left.len() * right.len()))
                .slip(MERGE_WORST_CASE, Number::from(left.len() + right.len() - 1))
                .slips(BEST_CASE, [left.len(), right.len()].map(Number::from))
                .or_a_sum();
            let (left, right) = (abridged(left, 12), abridged(right, 12));
            let prompt = format!("How many comparisons does it take to merge {left} with {right}?");
            let hint =
                "Each comparison moves one value. The comparisons stop when either half is empty.";
            let (compared, copied) = at.call.result.split_at(at.call.steps().count());
            let working = format!(
                "One comparison moves each of {}. Then one half is empty, and {} is copied.",
                abridged(compared, 12),
                abridged(copied, 6)
            );
            questions.push(
                Question::new(Topic::MergeCost, prompt, hint, key)
                    .called(["comparisons"])
                    .because(working),
            );
        }
        let (left, right) = (&left[take.left..], &right[take.right..]);
        let key = Expect::new(at.call.result[done].clone())
            .steering_slip(LARGER_FIRST, (&left[0]).max(&right[0]).clone())
            .otherwise("Only the two front values can be next.");
        let (left, right) = (abridged(left, 8), abridged(right, 8));
        let prompt = format!("L still holds {left}, and R holds {right}. Which value moves next?");
        questions.push(
            Question::new(Topic::Next, prompt, "Compare the two front values.", key)
                .called(["next", "value"]),
        );
        questions
    }
}

impl Questions for QuickStory {
    fn questions(&self, at: Moment<QuickStep>) -> Vec<Question> {
        let Event::Step(QuickStep::Split(parts)) = at.event else { return Vec::new() };
        let (values, pivot) = (at.call.args, &parts.equal[0]);
        let bag = |lists: &[&[Number]]| Bag::new(lists.concat());
        let key = Expect::new(bag(&[&parts.below]))
            .steering_slip(EQUAL_KEPT, bag(&[&parts.below, &parts.equal]))
            .steering_slip(BY_POSITION, bag(&[&values[..values.len().div_ceil(2)]]))
            .slips(
                EQUAL_KEPT,
                [&parts.equal[1..], &parts.equal[..1]].map(|copies| bag(&[&parts.below, copies])),
            )
            .slip(ABOVE, bag(&[&parts.above]))
            .slip(
                QUICK_REPEATS_DROPPED,
                Bag::new(std::collections::BTreeSet::from_iter(parts.below.iter().cloned())),
            );
        let prompt = format!(
            "The pivot is {pivot}. Which values go in the part below it? (If that part is empty, type none.)"
        );
        vec![
            Question::new(
                Topic::Below,
                prompt,
                format!("Take each value that is strictly less than {pivot}."),
                key,
            )
            .called([
                "below",
                "part below",
                "lower part",
                "left",
                "part",
                "values",
                "L",
            ]),
        ]
    }
}
