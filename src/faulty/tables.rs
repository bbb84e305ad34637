//! Faulty dynamic programming.

use num_bigint::BigUint;

use super::{Bug, Log, list};
use crate::notation::phrase::joined;
use crate::notation::{InputError, Inputs, Number};

pub(super) const BUGS: &[Bug] = &[
    Bug {
        name: "same-cell-read-twice",
        problem: "binomial",
        fields: &["n", "k"],
        purpose: "count the ways to choose k things from n",
        listing: &[
            "for i from 0 to n, and j from 0 to min(i, k):",
            "  if j = 0 or j = i: C(i, j) ← 1",
            "  else: C(i, j) ← C(i, j − 1) + C(i, j − 1)",
            "return C(n, k), or 0 if k > n",
        ],
        harmless: "n=2 k=1",
        witness: "n=3 k=1",
        hint: "Fill in the first four rows, and compare them with Pascal's triangle.",
        cure: "Line 3 needs C(i − 1, j) + C(i − 1, j − 1): the last thing is out, or it is in.",
        run: pascal,
    },
    Bug {
        name: "current-row-read",
        problem: "subset-sum",
        fields: &["values", "target"],
        purpose: "choose some of the values v₁ … vₙ that add up to a target",
        listing: &[
            "S[0][0] ← true, and the rest of row 0 ← false",
            "for i from 1 to n, and s from 0 to the target:",
            "  S[i][s] ← S[i − 1][s]",
            "  if that is false, s ≥ vᵢ and S[i][s − vᵢ]: S[i][s] ← true, taking vᵢ",
            "if S[n][target], trace back the values taken; or else return none",
        ],
        harmless: "values=3 5 target=8",
        witness: "values=3 5 target=6",
        hint: "Which values may the cell that line 4 reads have used already?",
        cure: "Line 4 must read the row above, S[i − 1][s − vᵢ]. Its own row may have taken vᵢ already.",
        run: subset_sum,
    },
    Bug {
        name: "ties-allowed",
        problem: "lis",
        fields: &["values"],
        purpose: "find a longest strictly increasing subsequence",
        listing: &[
            "for each i, from left to right:",
            "  L[i] ← 1",
            "  for each j < i with A[j] ≤ A[i]:",
            "    if L[j] + 1 > L[i]: L[i] ← L[j] + 1, coming from j",
            "trace back from the largest L[i]",
        ],
        harmless: "values=3 1 4 2",
        witness: "values=1 2 2",
        hint: "Read the first sentence again, word by word.",
        cure: "Line 3 needs A[j] < A[i].",
        run: |inputs, log| Ok(increasing(&inputs.list("values")?, [log.is_faulty, false], log)),
    },
    Bug {
        name: "last-cell-for-the-best",
        problem: "lis",
        fields: &["values"],
        purpose: "find a longest strictly increasing subsequence",
        listing: &[
            "for each i, from left to right:",
            "  L[i] ← 1",
            "  for each j < i with A[j] < A[i]:",
            "    if L[j] + 1 > L[i]: L[i] ← L[j] + 1, coming from j",
            "trace back from the last L[i]",
        ],
        harmless: "values=3 1 4 5",
        witness: "values=2 3 1",
        hint: "Say in words what L[i] is the length of.",
        cure: "L[i] is about subsequences that end at i, so line 5 must start from the largest.",
        run: |inputs, log| Ok(increasing(&inputs.list("values")?, [false, log.is_faulty], log)),
    },
    Bug {
        name: "greedy",
        problem: "coin-change",
        fields: &["coins", "target"],
        purpose: "make an amount t from the fewest coins",
        listing: &[
            "C[0] ← no coins",
            "for each amount t from 1 to the target:",
            "  c ← the largest coin with c ≤ t",
            "  C[t] ← C[t − c] and c, or none if either is missing",
            "return C[target]",
        ],
        harmless: "coins=1 5 10 target=17",
        witness: "coins=1 4 5 target=8",
        hint: "Everyday coins are designed so that this works. Design some that are not.",
        cure: "Line 3 must try every coin, and keep the one that leaves the fewest.",
        run: |inputs, log| change(inputs, log.is_faulty.then_some(CoinBug::Greedy), log),
    },
    Bug {
        name: "impossible-taken-as-free",
        problem: "coin-change",
        fields: &["coins", "target"],
        purpose: "make an amount from the fewest coins, or say that it can't be made",
        listing: &[
            "C[t] ← no coins, for each amount t from 0 to the target",
            "for each amount t from 1 to the target:",
            "  if some coin is at most t:",
            "    C[t] ← the shortest of C[t − c] and c, over the coins c ≤ t",
            "return C[target]",
        ],
        harmless: "coins=1 3 4 target=6",
        witness: "coins=2 5 target=6",
        hint: "Which cells keep what line 1 put in them? What does that say of those amounts?",
        cure: "Line 1 is true only of the amount 0. The others must start as impossible, and line 4 must pass over those.",
        run: |inputs, log| change(inputs, log.is_faulty.then_some(CoinBug::StartsEmpty), log),
    },
];

fn pascal(inputs: &Inputs, log: &mut Log) -> Result<String, InputError> {
    let (n, k, mut above) = (inputs.amount("n")?, inputs.amount("k")?, Vec::<BigUint>::new());
    for i in 0..=n {
        let mut row: Vec<BigUint> = Vec::new();
        for j in 0..=i.min(k) {
            row.push(match log.is_faulty {
                _ if j == 0 || j == i => 1u8.into(),
                true => &row[j - 1] + &row[j - 1],
                false => &above[j] + &above[j - 1],
            });
            log.note(format!("C({i}, {j}) = {}", row[j]));
        }
        above = row;
    }
    Ok(above.get(k).cloned().unwrap_or_default().to_string())
}

/// A cell holds the values that make its amount, which saves tracing back.
type Made = Option<Vec<usize>>;

fn with(made: &Made, value: usize) -> Made {
    made.as_ref().map(|values| [&values[..], &[value]].concat())
}

fn written(made: &Made) -> String {
    made.as_ref().map_or("none".into(), |values| format!("[{}]", joined(values, " ")))
}

fn subset_sum(inputs: &Inputs, log: &mut Log) -> Result<String, InputError> {
    let (target, mut above): (_, Vec<Made>) = (inputs.amount("target")?, vec![Some(Vec::new())]);
    for (i, value) in (1..).zip(inputs.amounts("values", 0)?) {
        let mut row: Vec<Made> = Vec::new();
        for b in 0..=target {
            let read = if log.is_faulty { &row } else { &above };
            let taken = || with(read.get(b.checked_sub(value)?)?, value);
            let cell = above.get(b).cloned().flatten().or_else(taken);
            let how =
                cell.as_ref().map_or("false".into(), |_| format!("true, from {}", written(&cell)));
            log.note(format!("S[{i}][{b}] is {how}"));
            row.push(cell);
        }
        above = row;
    }
    Ok(written(above.get(target).unwrap_or(&None)))
}

fn increasing(values: &[Number], [takes_ties, ends_last]: [bool; 2], log: &mut Log) -> String {
    let mut ending: Vec<Vec<Number>> = Vec::new();
    for (i, value) in values.iter().enumerate() {
        let before =
            (0..i).rev().filter(|&j| values[j] < *value || (takes_ties && values[j] == *value));
        let mut best =
            before.map(|j| &ending[j]).max_by_key(|run| run.len()).cloned().unwrap_or_default();
        best.push(value.clone());
        log.note(format!("L[{i}] = {}, for {}", best.len(), list(&best)));
        ending.push(best);
    }
    let end = (0..values.len()).max_by_key(|&i| if ends_last { i } else { ending[i].len() });
    let Some(end) = end else { return list(&[]) };
    log.note(format!("trace back from L[{end}] = {}", ending[end].len()));
    list(&ending[end])
}

#[derive(PartialEq)]
enum CoinBug {
    Greedy,
    StartsEmpty,
}

fn change(inputs: &Inputs, flaw: Option<CoinBug>, log: &mut Log) -> Result<String, InputError> {
    let (mut coins, target) = (inputs.amounts("coins", 1)?, inputs.amount("target")?);
    coins.sort_unstable_by(|a, b| b.cmp(a));
    let most_tried = if flaw == Some(CoinBug::Greedy) { 1 } else { usize::MAX };
    let mut table: Vec<Made> = vec![Some(Vec::new())];
    for b in 1..=target {
        let tried = coins.iter().filter(|&&coin| coin <= b).take(most_tried);
        let best = tried.filter_map(|&coin| with(&table[b - coin], coin)).min_by_key(Vec::len);
        let best = best.or((flaw == Some(CoinBug::StartsEmpty)).then(Vec::new));
        log.note(format!("C[{b}] is {}", written(&best)));
        table.push(best);
    }
    Ok(written(&table[target]))
}
