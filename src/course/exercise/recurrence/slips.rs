//! The usual wrong bounds for a recurrence, each derived from its own numbers.

use crate::answer::Slip;
use crate::answer::slips;
use crate::formula::{Rate, Real};
use crate::recurrence::{Case, Shrink, Solution};

slips! {
    pub(super) LOG_INVERTED "log-inverted":
        "That exponent is log_a b. The number of leaves is a^depth, which equals n^(log_b a).";
    RATIO "ratio-as-exponent":
        "That uses the ratio a/b, or the number of calls, as the exponent. For a calls of size n/b, the number of leaves is n^(log_b a).";
    BASE_TWO "base-two-assumed":
        "That exponent is log₂ a. The base of the logarithm is b, the number that n is divided by.";
    ROOT_TIMES_HEIGHT "root-times-height":
        "That is the root's work times the number of levels, which is right only if every level \
         costs about the same.";
    LEAVES_TIMES_HEIGHT "leaves-times-height":
        "That is the number of leaves times the number of levels. It is right only if every level \
         costs the same as the leaves.";
    LEAVES_TIMES_ROOT "leaves-times-root":
        "That counts the root's work once for every leaf. A call near the leaves is small, and does \
         little work.";
    HEIGHT "height-only": "That is only the number of levels. Add up the work on each of them.";
    LEAVES_ONLY "leaves-only":
        "That is only the number of leaves. The levels above them add more than a constant factor.";
    LOG_GAINED "log-gained": "That has one factor of log n too many.";
    LOG_LOST "log-lost":
        "That has one factor of log n too few. Keep any log that the driving term has.";
    LINEAR_LEAVES "leaves-taken-as-n":
        "That assumes that the tree has n leaves, as merge sort's has. Count the leaves of this one.";
    HALVING "height-taken-as-log":
        "That assumes that the tree has log n levels, which holds only if the size is divided by a \
         constant.";
    NOT_UNDONE "substitution-not-undone":
        "That is the bound in terms of m = lg n, with n written for m. Put lg n back in place of \
         m.";
    ONE_CALL "number-of-calls-ignored":
        "That is the bound with one call on each level. Here each call makes several.";
    DOUBLING "base-of-the-exponential":
        "That assumes that each call makes two calls. The number of calls is multiplied by the coefficient on \
         each level, which is 1 if none is written.";
    MERGE_SORT "merge-sort-bound-assumed":
        "That is the bound for merge sort, whose levels each cost n. Work out what a level costs \
         here.";
}

/// The place of each part in a [`Rate`].
const POWER: usize = 1;
const LOG: usize = 2;

fn single(part: usize, value: i64) -> Rate {
    Rate::single(part, Real::whole(value))
}

pub(super) fn of_a_bound(solution: &Solution) -> Vec<(Slip, Rate)> {
    let (equation, verdict) = (&solution.equation, &solution.verdict);
    let (right, leaves) = (&verdict.rate, &verdict.leaves);
    let root = equation.driving.leading().map_or(Rate::constant(), |lead| lead.rate.clone());
    let height = single(equation.shrink as usize + 1, 1);
    let has_leaves = leaves.order(&Rate::constant()).is_ok_and(|order| order.is_gt());
    let mut found = vec![(ROOT_TIMES_HEIGHT, root.times(&height)), (HEIGHT, height.clone())];
    if has_leaves {
        found.extend([
            (LEAVES_TIMES_HEIGHT, leaves.times(&height)),
            (LEAVES_TIMES_ROOT, leaves.times(&root)),
        ]);
        found.extend((verdict.case == Case::Even).then(|| (LEAVES_ONLY, leaves.clone())));
    } else if verdict.case == Case::Even {
        found.extend([(LOG_LOST, height.clone()), (LINEAR_LEAVES, right.times(&single(POWER, 1)))]);
    }
    match (equation.shrink, &equation.calls[..]) {
        (Shrink::Divide, [calls]) => {
            let (a, b) = (&calls.times, calls.by.reciprocal());
            let power = |exponent: Real| Rate::single(POWER, exponent);
            let ratios = [a.times(&calls.by), a.clone()].map(|exponent| (RATIO, power(exponent)));
            // Where the ratio happens to give the leaves, nothing shows that it was used.
            found.extend(
                ratios.into_iter().filter(|(_, rate)| !rate.is_meant_by(&solution.verdict.leaves)),
            );
            found.extend(
                (a.value > 1.0)
                    .then(|| {
                        [(LOG_INVERTED, power(b.log(a))), (BASE_TWO, power(a.log(&Real::whole(2))))]
                    })
                    .into_iter()
                    .flatten(),
            );
            found.push((LINEAR_LEAVES, root.times(&single(POWER, 1))));
        }
        (Shrink::Divide, _) => found.push((LEAVES_TIMES_ROOT, root.times(&single(POWER, 1)))),
        (Shrink::Subtract, all) => {
            found.push((HALVING, root.times(&single(LOG, 1))));
            found.extend((has_leaves && all.len() == 1).then(|| (ONE_CALL, root.times(&height))));
            found.push((DOUBLING, single(0, 2)));
        }
        (Shrink::Root, _) => {
            let [_, _, log, loglog] = right.0.clone();
            found.push((NOT_UNDONE, Rate([Real::whole(1), log, loglog, Real::whole(0)])));
            found.push((HALVING, root.times(&single(LOG, 1))));
        }
    }
    // These say least about the cause, so they are for answers that nothing above explains.
    let has_log = right.0[LOG].value >= 1.0;
    let vague = [
        (MERGE_SORT, Some(single(POWER, 1).times(&single(LOG, 1)))),
        (LOG_GAINED, Some(right.times(&single(LOG, 1)))),
        (LOG_LOST, (has_log && verdict.case == Case::Root).then(|| right.times(&single(LOG, -1)))),
    ];
    for (slip, rate) in vague {
        let is_new = |rate: &Rate| found.iter().all(|(_, known)| !known.is_meant_by(rate));
        let rate = rate.filter(is_new);
        found.extend(rate.map(|rate| (slip, rate)));
    }
    found
}
