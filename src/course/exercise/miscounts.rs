//! The slips that any count is open to, whatever the algorithm.

use crate::answer::{Expect, slips};
use crate::catalog::{Job, Outcome};
use crate::text::Number;
use crate::trace::{Counter, Outline};

slips! {
    pub(super) EVERY_CALL "repeats-counted-again":
        "That is the number of calls. Some of them are on the same subproblem, which counts once.";
    FIRST_CALL "first-call-left-out": "That is the count without the first call, which counts too.";
    LEAVES_ONLY "leaves-only": "That counts only the base cases. The calls above them count too.";
    LEAVES_LEFT_OUT "leaves-left-out": "That is the count without the base cases, which count too.";
    LEVELS "levels-for-calls":
        "That is the number of levels of the tree. A level may have several calls.";
    FULL_TREE "tree-taken-as-full":
        "That is the size of a full binary tree of this height. Here some branches end early.";
    TOP_ONLY "first-call-only":
        "That is the work of the first call alone. Add the work of the calls that it makes.";
    TOP_LEFT_OUT "top-level-left-out":
        "That is the work of the recursive calls alone. Add the first call's own work.";
    ONE_BRANCH "one-branch-left-out":
        "That leaves out the work of one whole subtree under the first call.";
    CALLS "calls-counted": "That is the number of calls, which is not what is asked for.";
    DIFFERENT "subproblems-counted":
        "That is the number of different subproblems, which is not what is asked for.";
    HITS "hits-counted": "That is the number of hits in the memo, which is not what is asked for.";
    NO_CUTOFF "cutoff-ignored":
        "That is the count if the calls go down to single values. They stop at the cutoff.";
    CUTOFF_OFF_BY_ONE "cutoff-off-by-one":
        "That is the count with a cutoff that is off by one. A call of exactly that size is a base \
         case, and a larger one is not.";
    INPUT_OFF_BY_ONE "input-off-by-one":
        "That is the count for an input that is too large or too small by 1. Check where the counting starts and \
         where it ends.";
    OTHER_PIVOT "other-pivot": "That is the count with the last value of each part as its pivot.";
    OTHER_METHOD "other-method-counted": "That is the count of another method for this problem.";
    EACH_ONCE "repeats-counted-once":
        "That is the number of different subproblems. Every call counts, repeats included.";
}

/// Adds the counts of something else in this run, and of runs that differ in one setting.
pub(super) fn of_other_runs(
    key: Expect<Number>,
    job: &Job,
    outcome: &Outcome,
    counter: Counter,
) -> Expect<Number> {
    let count = |job: Job| {
        let outcome =
            job.run().ok().filter(|outcome| outcome.method.counters.contains(&counter))?;
        Some(Number::from(outcome.counts[counter]))
    };
    let with = |name, value: String| {
        count(Job::new(&job.problem, job.inputs.clone().with(name, value)).ok()?)
    };
    let nudged = |name: &'static str| {
        let given = job.inputs.text(name).and_then(|text| text.parse::<i64>().ok());
        given
            .into_iter()
            .flat_map(move |given| {
                [-1, 1].map(|by| with(name, given.saturating_add(by).to_string()))
            })
            .flatten()
    };
    let has = |name| outcome.method.tuning.contains(&name);
    let other = |other: Counter| {
        let is_counted = other != counter && outcome.method.counters.contains(&other);
        is_counted.then(|| Number::from(outcome.counts[other]))
    };
    let methods = job.problem.methods().iter().filter(|method| method.id != outcome.method.id);
    key.slip(CALLS, other(Counter::Calls).filter(|_| counter != Counter::Subproblems))
        .slip(DIFFERENT, other(Counter::Subproblems).filter(|_| counter != Counter::Calls))
        .slip(HITS, other(Counter::MemoHits))
        .slip(
            EACH_ONCE,
            other(Counter::Subproblems)
                .filter(|_| counter == Counter::Calls && other(Counter::MemoHits).is_none()),
        )
        .slip(NO_CUTOFF, has("cutoff").then(|| with("cutoff", "1".into())).flatten())
        .slips(CUTOFF_OFF_BY_ONE, nudged("cutoff"))
        .slips(INPUT_OFF_BY_ONE, nudged("n").chain(nudged("k")))
        .slip(
            OTHER_PIVOT,
            (job.inputs.text("pivot") == Some("first"))
                .then(|| with("pivot", "last".into()))
                .flatten(),
        )
        .slips_if_unexplained(
            OTHER_METHOD,
            methods
                .filter(|_| job.size() <= 24)
                .filter_map(|method| count(job.with_method(method.id))),
        )
}

/// Adds the counts of only a part of the recursion tree.
pub(super) fn of_the_tree(
    key: Expect<Number>,
    outline: &Outline,
    counter: Counter,
) -> Expect<Number> {
    let (calls, total) = (outline.calls(), outline.count_at(counter, outline.steps() - 1));
    let under = |call| {
        outline.count_at(counter, outline.last_step(call))
            - outline.count_at(counter, outline.first_step(call) - 1)
    };
    let leaves = || (1..calls).filter(|&call| outline.children(call, usize::MAX).next().is_none());
    let branches = Vec::from_iter(outline.children(Outline::ROOT, usize::MAX).map(under));
    let (in_leaves, below): (u64, u64) = (leaves().map(under).sum(), branches.iter().sum());
    let levels = 1 + (0..calls).map(|call| outline.depth(call)).max().unwrap_or(0);
    // A part that is all of the count, or none of it, is no slip.
    let part = |count: u64| (1..total).contains(&count).then(|| Number::from(count));
    let key = key.slip(LEAVES_ONLY, part(in_leaves).filter(|_| branches.len() > 1));
    // Along a single path, leaving out either end says only that the count is short by one call.
    let add = if branches.len() > 1 { Expect::slips } else { Expect::slips_if_unexplained };
    let key =
        add(key, LEAVES_LEFT_OUT, part(total - in_leaves).filter(|_| counter != Counter::MemoHits));
    match counter {
        Counter::Calls | Counter::Subproblems => key
            .slip(FIRST_CALL, part(total.saturating_sub(1)))
            .slip(LEVELS, part(levels as u64))
            .slip(
                FULL_TREE,
                (branches.len() == 2 && levels < 30).then(|| Number::from((1u64 << levels) - 1)),
            ),
        Counter::MemoHits => key,
        _ => key
            .slip(TOP_ONLY, part(total - below))
            .slips_if_unexplained(TOP_LEFT_OUT, part(below))
            .slips(
                ONE_BRANCH,
                branches.iter().filter(|_| branches.len() > 1).filter_map(|&own| part(total - own)),
            ),
    }
}
