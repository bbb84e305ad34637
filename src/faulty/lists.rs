//! Faulty searching, sorting and selection.

use super::{Bug, Log, list};
use crate::notation::Number;

pub(super) const BUGS: &[Bug] = &[
    Bug {
        name: "middle-kept",
        problem: "search",
        fields: &["values", "target"],
        purpose: "find the first index of a target t in a sorted list A",
        listing: &[
            "low ← 0, high ← n − 1",
            "while low < high:",
            "  mid ← ⌊(low + high)/2⌋",
            "  if A[mid] < t: low ← mid",
            "  else: high ← mid",
            "return low if n > 0 and A[low] = t, or else none",
        ],
        harmless: "values=2 5 8 target=2",
        witness: "values=2 5 target=5",
        hint: "Does the range get smaller every time? Try it when only two values are left.",
        cure: "Line 4 needs low ← mid + 1. With two values left, mid is low.",
        run: |inputs, log| {
            let (values, target) = (inputs.list("values")?, inputs.number("target")?);
            let (mut low, mut high) = (0, values.len().saturating_sub(1));
            while low < high {
                let mid = (low + high) / 2;
                match values[mid] < target {
                    true => low = if log.is_faulty { mid } else { mid + 1 },
                    false => high = mid,
                }
                log.note(format!("mid = {mid}, and then low = {low} and high = {high}"));
            }
            Ok(if values.get(low) == Some(&target) { low.to_string() } else { "none".into() })
        },
    },
    Bug {
        name: "repeats-dropped",
        problem: "sort",
        fields: &["values"],
        purpose: "sort a list",
        listing: &[
            "Sort(A):",
            "  if A has at most one value: return A",
            "  z ← the first value of A",
            "  L ← the values below z, R ← the values above z",
            "  return Sort(L), then z, then Sort(R)",
        ],
        harmless: "values=5 2 9",
        witness: "values=4 1 4",
        hint: "Does every value of A end up in L, in R or in the middle?",
        cure: "Line 5 must put every value equal to z in the middle, not only z itself.",
        run: |inputs, log| Ok(list(&quicksort(inputs.list("values")?, log))),
    },
    Bug {
        name: "equal-put-below",
        problem: "select",
        fields: &["values", "k"],
        purpose: "find the value of rank k, counting from 1",
        listing: &[
            "Select(A, k):",
            "  if A has one value: return it",
            "  z ← the smaller of the first and last values of A",
            "  L ← the values ≤ z, R ← the values > z",
            "  if k ≤ |L|: return Select(L, k)",
            "  return Select(R, k − |L|)",
        ],
        harmless: "values=5 2 9 k=2",
        witness: "values=4 4 k=1",
        hint: "L must be smaller than A. When is R empty?",
        cure: "Line 4 must split three ways, and set the values equal to z aside.",
        run: |inputs, log| {
            Ok(two_way_select(inputs.list("values")?, inputs.amount("k")?, log).plain())
        },
    },
    Bug {
        name: "rank-not-reduced",
        problem: "select",
        fields: &["values", "k"],
        purpose: "find the value of rank k, counting from 1",
        listing: &[
            "Select(A, k):",
            "  if A is empty: return none",
            "  z ← the first value of A",
            "  L, E, R ← the values below z, equal to z, above z",
            "  if k ≤ |L|: return Select(L, k)",
            "  if k ≤ |L| + |E|: return z",
            "  return Select(R, k)",
        ],
        harmless: "values=5 2 9 k=1",
        witness: "values=1 2 3 4 k=2",
        hint: "Follow each of the three ways out. Is the value wanted still of rank k there?",
        cure: "Line 7 needs the rank k − |L| − |E|, since that many smaller values are gone.",
        run: |inputs, log| {
            let keeps_rank = log.is_faulty;
            Ok(select(inputs.list("values")?, inputs.amount("k")?, keeps_rank, log))
        },
    },
    Bug {
        name: "median-rank-rounded-down",
        problem: "select",
        fields: &["values"],
        purpose: "find the median (the lower one, if there are two) with a Select that is right",
        listing: &[
            "Median(A):",
            "  n ← the length of A",
            "  k ← ⌊n/2⌋",
            "  return Select(A, k), where ranks start at 1",
        ],
        harmless: "values=5 2 9 7",
        witness: "values=5 2 9",
        hint: "Which rank has the middle one of five values?",
        cure: "Line 3 needs ⌈n/2⌉. Rounding down is off by one for odd n, and asks for rank 0 of one value.",
        run: |inputs, log| {
            let values = inputs.list("values")?;
            let k = if log.is_faulty { values.len() / 2 } else { values.len().div_ceil(2) };
            Ok(select(values, k, false, log))
        },
    },
];

fn three_ways(values: Vec<Number>, pivot: &Number) -> [Vec<Number>; 3] {
    let mut parts = [const { Vec::new() }; 3];
    for value in values {
        parts[(value.cmp(pivot) as isize + 1) as usize].push(value);
    }
    parts
}

fn quicksort(values: Vec<Number>, log: &mut Log) -> Vec<Number> {
    let [pivot, _, ..] = &values.clone()[..] else { return values };
    let [below, mut equal, above] = three_ways(values, pivot);
    if log.is_faulty {
        equal.truncate(1);
    }
    log.note(format!("the parts are {}, {} and {}", list(&below), list(&equal), list(&above)));
    [quicksort(below, log), equal, quicksort(above, log)].concat()
}

fn select(values: Vec<Number>, k: usize, keeps_rank: bool, log: &mut Log) -> String {
    log.note(format!("Select({}, {k})", list(&values)));
    let Some(pivot) = values.first().cloned() else { return "none".into() };
    let [below, equal, above] = three_ways(values, &pivot);
    let passed = below.len() + equal.len();
    if k <= below.len() {
        select(below, k, keeps_rank, log)
    } else if k <= passed {
        pivot.plain()
    } else {
        select(above, if keeps_rank { k } else { k - passed }, keeps_rank, log)
    }
}

fn two_way_select(values: Vec<Number>, k: usize, log: &mut Log) -> Number {
    log.note(format!("Select({}, {k})", list(&values)));
    let pivot = values[0].clone().min(values[values.len() - 1].clone());
    let [below, equal, above] = three_ways(values.clone(), &pivot);
    let passed = below.len() + equal.len();
    if values.len() == 1 {
        pivot
    } else if k > passed {
        two_way_select(above, k - passed, log)
    } else if log.is_faulty {
        two_way_select(values.into_iter().filter(|value| *value <= pivot).collect(), k, log)
    } else if k <= below.len() {
        two_way_select(below, k, log)
    } else {
        pivot
    }
}
