//! The questions about selection, and their slips.

use super::{Algorithm, Columns, Found, Select, SelectStory, Step, finds_pivot};
use crate::algorithms::partition::Parts;
use crate::algorithms::selection::{Holder, Query, median_rank, quickselect};
use crate::algorithms::sorting::quicksort;
use crate::problems::prelude::*;
use crate::trace::{Budget, Counts, Recorder};

slips! {
    PIVOT_COMPARED "pivot-compared-with-itself":
        "That counts n comparisons to partition n values. The pivot is not compared with itself, \
         so it is n − 1.";
    BOTH_SIDES "both-sides-searched":
        "That is the cost of going into both parts, as quicksort does. Selection goes into one.";
    EVERY_PAIR "worst-case-counted":
        "That is n(n − 1)/2, the worst case, in which each partition removes only one value. \
         Count the partitions that really happen.";
    LAST_SPLIT "last-split-left-out":
        "That leaves out the last partition. The pivot's rank is known only after it.";
    RANK_KEPT "rank-not-reduced":
        "That is the old rank. Keeping the part above the pivot discards smaller values, so subtract their number from k.";
    PIVOT_FORGOTTEN "pivot-not-subtracted":
        "That subtracts the number of values below the pivot, but the pivot is discarded too.";
    REPEATS_IGNORED "repeats-not-counted":
        "That counts a repeated value once. Every copy takes up a rank of its own.";
    FROM_ZERO "rank-from-zero":
        "That value is one rank too high. Ranks start at 1: the smallest value has rank 1.";
    PIVOT_AS_ANSWER "pivot-taken-for-median":
        "That is the median of medians, which is only the pivot. It is near the middle, but the \
         search continues on one side of it.";
    MEDIAN_AS_PIVOT "median-taken-for-pivot":
        "That is the true median of all the values. The pivot is only the median of the groups' \
         medians, which is cheaper to find and need not be the same.";
    UNSORTED_GROUPS "unsorted-groups":
        "That uses the value in the middle position of each unsorted group. A group must be \
         sorted before its middle value is its median.";
    UNSORTED_MEDIANS "unsorted-medians":
        "That is the middle group's median. The pivot is the median by value of all the medians.";
    WHOLE_COLUMNS "whole-columns-counted":
        "That counts whole columns. A value under its column's median is at least that median, so it may be larger than the pivot.";
    SHORT_COLUMN "short-column-counted-full":
        "That takes the same number from every column, but one of those columns is short.";
    PIVOT_COUNTED "pivot-counted-below":
        "That includes the pivot's own value, which goes in the equal part.";
    LARGEST "rank-from-the-top": "That counts down from the largest value. Rank 1 is the smallest.";
    UNSORTED "position-for-rank":
        "That is the value at that position in the list as it is given. A rank is a position in \
         sorted order.";
    RANK_LOW "rank-one-too-low":
        "That value is one rank too low. Rank k has k − 1 values before it.";
    ALL_SORTED "sorted-before-grouping":
        "That sorts the whole list before making groups. The groups are formed in the order given, \
         and each is sorted alone.";
    PIVOT_ONLY "pivot-for-medians":
        "That is the median of the medians. Give the median of each group.";
    DEALT_ROUND "groups-dealt-in-turn":
        "That gives one value to each group in turn. A group is a block of consecutive values in the list.";
    MEAN "mean-for-median": "That uses the average. A median is the middle value in sorted order.";
    PIVOT_LEFT_OUT "pivot-left-out":
        "That is the count without the pivot, which the question includes.";
    COLUMN_LEFT_OUT "pivot-column-left-out":
        "That leaves out the pivot's own column, where the pivot and the values above it count.";
    PER_COLUMN "values-per-column":
        "That takes the wrong number from each column. Take its median, and all the values above \
         that.";
    BY_VALUE "counted-by-value":
        "That is how many really are at most the pivot. The question is how many are sure to be, \
         from position alone.";
    EVERY_COLUMN "every-column-counted":
        "That takes values from every column. Count only the columns whose median is at most the \
         pivot.";
    ABOVE_SUBTRACTED "wrong-part-subtracted":
        "That uses the size of the part above. Subtract the sizes of the parts that are \
         discarded: below and equal.";
    NEW_RANK_OFF "new-rank-off-by-one":
        "That is off by one. The new rank is k minus the number of values discarded, and ranks \
         start at 1.";
    DROPPED_COUNT "values-dropped-for-rank":
        "That is how many values are discarded. Subtract that number from k.";
}

fn sorted(values: &[Number]) -> Vec<Number> {
    let mut values = values.to_vec();
    values.sort();
    values
}

fn median(values: &[Number]) -> Number {
    sorted(values).swap_remove(median_rank(values.len()) - 1)
}

/// Asks for the value of rank `k`. With a `group`, the median of medians is a likely slip.
fn ranked(
    topic: Topic,
    values: &[Number],
    k: usize,
    right: &Number,
    group: Option<usize>,
) -> Question {
    let in_order = sorted(values);
    let mut distinct = in_order.clone();
    distinct.dedup();
    let pivot = group.map(|group| median(&values.chunks(group).map(median).collect::<Vec<_>>()));
    let has_repeats = distinct.len() < values.len();
    let working = format!("In order, they are {}.", abridged(&in_order, 25));
    let key = Expect::new(right.clone())
        .steering_slip(REPEATS_IGNORED, distinct.get(k - 1).filter(|_| has_repeats).cloned())
        .steering_slip(PIVOT_AS_ANSWER, pivot)
        .steering_slip(FROM_ZERO, in_order.get(k).filter(|_| !has_repeats).cloned())
        .slip(FROM_ZERO, in_order.get(k).cloned())
        .slip(RANK_LOW, k.checked_sub(2).map(|at| in_order[at].clone()))
        .slip(LARGEST, in_order[values.len() - k].clone())
        .slip(UNSORTED, values[k - 1].clone())
        .check(move |given| {
            let below = in_order.partition_point(|value| value < given);
            Err(match in_order.get(below) == Some(given) {
                true => format!(
                    "{given} has {} below it, so its rank is {}, not {k}.",
                    counted(below, "value"),
                    below + 1
                ),
                false => format!("{given} is not one of the values."),
            })
        });
    let prompt =
        format!("Which value has rank {k}, that is, which is the {} smallest?", ordinal(k));
    Question::new(
        topic,
        prompt,
        "Count from the smallest value. If a value is repeated, count every copy.",
        key,
    )
    .called([
        "value".into(),
        "element".into(),
        format!("rank {k}"),
        format!("{} smallest", ordinal(k)),
        format!("of rank {k}"),
        format!("with rank {k}"),
    ])
    .because(working)
}

fn medians(values: &[Number], groups: &[Number], size: usize) -> Question {
    let count = values.len().div_ceil(size);
    let key = Expect::new(Bag::new(Columns::new(groups, size).middles()))
        .steering_slip(UNSORTED_GROUPS, Bag::new(Columns::new(values, size).middles()))
        .slip(ALL_SORTED, Bag::new(Columns::new(&sorted(values), size).middles()))
        .slip(PIVOT_ONLY, Bag::new([median(&Columns::new(groups, size).middles())]))
        .slip(
            DEALT_ROUND,
            (count <= 16).then(|| {
                Bag::new((0..count).map(|group| {
                    median(&Vec::from_iter(values.iter().skip(group).step_by(count).cloned()))
                }))
            }),
        );
    let even = values.chunks(size).any(|group| group.len().is_multiple_of(2));
    let rule = if even { " (Of two middle values, take the lower.)" } else { "" };
    let prompt = format!("What are the medians of the groups?{rule}");
    Question::new(Topic::Medians, prompt, "Sort each group, then take its middle value.", key)
        .called(["medians", "M", "values"])
        .because(format!(
            "Sorted, the groups are {}.",
            joined(groups.chunks(size).take(5).map(|group| abridged(group, 9)), "; ")
        ))
}

fn pivot(values: &[Number], medians: &[Number], size: usize, pivot: &Number) -> Question {
    let listed = medians.to_vec();
    let key = Expect::new(pivot.clone())
        .steering_slip(MEDIAN_AS_PIVOT, median(values))
        .steering_slip(UNSORTED_GROUPS, median(&Columns::new(values, size).middles()))
        .steering_slip(UNSORTED_MEDIANS, medians[median_rank(medians.len()) - 1].clone())
        .slip(MEAN, &Bag::new(medians.to_vec()).sum() / &medians.len().into())
        .check(move |given| {
            Err(match listed.contains(given) {
                true => format!(
                    "{given} is the median of a group, but not the middle one of those medians."
                ),
                false => format!("{given} is not the median of any group."),
            })
        });
    let rule = if medians.len().is_multiple_of(2) {
        " (Of two middle values, take the lower.)"
    } else {
        ""
    };
    let hint = "Put the groups' medians in order, and take the middle one.";
    Question::new(Topic::Pivot, format!("Which value will be the pivot?{rule}"), hint, key)
        .called(["pivot", "first pivot", "z", "median of medians", "median of the medians"])
        .because(format!(
            "The groups' medians are {}, and the median of those is {pivot}.",
            abridged(medians, 9)
        ))
}

fn corner(groups: &[Number], size: usize, pivot: &Number) -> Question {
    let columns = Columns::new(groups, size).by_median();
    let (used, each) = (median_rank(groups.len().div_ceil(size)), median_rank(size));
    let (if_full, sure) = (used * each, columns.corners().0);
    let key = Expect::new(Number::from(columns.corners().0))
        .steering_slip(WHOLE_COLUMNS, Number::from(columns.left_columns()))
        .steering_slip(
            SHORT_COLUMN,
            (if_full != columns.corners().0).then(|| Number::from(if_full)),
        )
        .slip(PIVOT_LEFT_OUT, Number::from(sure - 1))
        .slip(COLUMN_LEFT_OUT, Number::from(sure.saturating_sub(each)))
        .slips(PER_COLUMN, [each - 1, each + 1].map(|each| Number::from(used * each)))
        .slip(EVERY_COLUMN, Number::from(groups.len().div_ceil(size) * each))
        .slip(BY_VALUE, Number::from(groups.iter().filter(|&value| value <= pivot).count()))
        .or_a_sum();
    let prompt = format!(
        "Each column is sorted, smallest on top, and the medians increase to the right. From \
         position alone, how many values are sure to be at most {pivot}? Count {pivot} itself."
    );
    let hint = "Which medians are at most the pivot? And which values are at most those medians?";
    Question::new(Topic::Corner, prompt, hint, key).called(["values", "elements"])
}

fn below(parts: &Parts<Number>) -> Question {
    let pivot = &parts.equal[0];
    let key = Expect::new(Number::from(parts.below.len()))
        .steering_slip(PIVOT_COUNTED, Number::from(parts.below.len() + parts.equal.len()));
    let prompt = format!("The pivot is {pivot}. How many values go in the part below it?");
    Question::new(
        Topic::Below,
        prompt,
        format!("Count the values that are strictly less than {pivot}."),
        key,
    )
    .called(["values", "elements", "below"])
}

fn keep(place: Holder, parts: &Parts<Number>, k: usize) -> Vec<Question> {
    let (below, equal) = (parts.below.len(), parts.equal.len());
    let sizes = format!(
        "{below} below the pivot {}, {equal} equal and {} above",
        parts.equal[0],
        parts.above.len()
    );
    let part = match place {
        Holder::Below(_) => 0,
        Holder::Equal => 1,
        Holder::Above(_) => 2,
    };
    let hint = format!(
        "In sorted order the {} below would come first, then the {equal} equal.",
        counted(below, "value")
    );
    let key = Expect::new(Pick::new(
        &[&["below", "lower", "left"], &["equal", "middle"], &["above", "upper", "right"]],
        part,
    ))
    .otherwise(format!("Rank {k} is not in that part."));
    let mut questions = vec![
        Question::new(
            Topic::Side,
            format!("There are {sizes}. Which part holds rank {k}?"),
            hint,
            key,
        )
        .called(["part", "in"]),
    ];
    if let Holder::Above(rank) = place
        && parts.above.len() > 1
    {
        let key = Expect::new(Number::from(rank))
            .steering_slip(RANK_KEPT, Number::from(k))
            .steering_slip(PIVOT_FORGOTTEN, Number::from(k - below))
            .steering_slip(REPEATS_IGNORED, (equal > 1).then(|| Number::from(k - below - 1)))
            .slips(
                ABOVE_SUBTRACTED,
                [Some(parts.above.len()), k.checked_sub(parts.above.len())]
                    .into_iter()
                    .flatten()
                    .map(Number::from),
            )
            .slip(DROPPED_COUNT, Number::from(below + equal))
            .slips(
                NEW_RANK_OFF,
                [rank - 1].into_iter().chain((equal > 1).then_some(rank + 1)).map(Number::from),
            )
            .or_a_sum();
        let above = abridged(&parts.above, 8);
        let prompt = format!(
            "There are {sizes}. This call wants rank {k}. Which rank is that among {above}?"
        );
        questions.push(
            Question::new(Topic::NewRank, prompt, "How many smaller values are discarded?", key)
                .called(["k", "k'", "new k", "rank", "new rank"])
                .knowing([("k", k), ("|below|", below), ("|equal|", equal)]),
        );
    }
    questions
}

impl Graded for Select {
    fn question(&self, algorithm: Algorithm, value: &Number) -> Question {
        let group = (algorithm == Algorithm::MedianOfMedians && self.values.len() > self.group)
            .then_some(self.group);
        ranked(Topic::Result, &self.values, self.k, value, group)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.values.len();
        if (algorithm, counter) != (Algorithm::Quickselect, Counter::Comparisons)
            || n > 64
            || self.cutoff.is_some()
        {
            return key;
        }
        let (mut recorder, mut sorting) = (Recorder::new(Budget::STEP), Counts::default());
        quickselect::select(
            self.values.clone(),
            self.k,
            1,
            &mut self.pivot.pivots(),
            &mut recorder,
        );
        quicksort::sort(self.values.clone(), 1, &mut self.pivot.pivots(), &mut sorting);
        let trace = recorder.finish();
        let sizes = (0..trace.outline.calls()).map(|call| trace.call(call).args.values.len());
        let splits = Vec::from_iter(sizes.filter(|&size| size > 1));
        let compared =
            |splits: &[usize]| Number::from(splits.iter().map(|size| size - 1).sum::<usize>());
        key.slip(PIVOT_COMPARED, Number::from(splits.iter().sum::<usize>()))
            .slip(BOTH_SIDES, Number::from(sorting[Counter::Comparisons]))
            .slip(EVERY_PAIR, Number::from(n * (n - 1) / 2))
            .slip(LAST_SPLIT, splits.split_last().map(|(_, earlier)| compared(earlier)))
    }

    fn is_dull(&self, value: &Number) -> bool {
        self.values[self.k - 1] == *value
    }
}

impl Questions for SelectStory {
    fn questions(&self, at: Moment<Step>) -> Vec<Question> {
        let Event::Step(step) = at.event else { return Vec::new() };
        let (Query { values, k }, found) = (at.call.args, Found::in_call(at.call));
        let question = match (step, found.groups, found.parts) {
            (Step::Sorted(_), ..) if !finds_pivot(at.call) => {
                ranked(Topic::Ranked, values, *k, at.call.result, None)
            }
            (Step::GroupsSorted(_), Some((size, groups)), _) => medians(values, groups, size),
            (Step::Medians(medians), Some((size, _)), Some(parts)) => {
                pivot(values, medians, size, &parts.equal[0])
            }
            (Step::MedianOfMedians(pivot), Some((size, groups)), _) => corner(groups, size, pivot),
            (Step::Split(parts), ..) => below(parts),
            (Step::Keep(place), _, Some(parts)) => return keep(*place, parts, *k),
            _ => return Vec::new(),
        };
        vec![question]
    }
}
