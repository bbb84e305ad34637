//! Asking for a count, and showing how it adds up.

use crate::answer::Topic;
use std::collections::BTreeMap;

use super::miscounts;
use crate::answer::{Expect, Question};
use crate::catalog::{Job, Outcome};
use crate::story::Playback;
use crate::text::phrase::{grouped, joined, series};
use crate::text::{InputError, Number};
use crate::trace::{Counter, Outline};

const MOST_TERMS: usize = 12;

/// The count added up by a part's key, in the order of the keys. Parts with nothing are left out.
fn shares(outline: &Outline, counter: Counter, part: impl Fn(usize) -> Option<usize>) -> Vec<u64> {
    let (mut sums, mut before) = (BTreeMap::new(), 0);
    for step in 0..outline.steps() {
        let added = outline.count_at(counter, step) - before;
        *sums.entry(part(step)).or_default() += added;
        before += added;
    }
    sums.into_values().filter(|&sum| sum > 0).collect()
}

/// The count in a few parts, with a sentence on what the parts are.
fn parts(playback: &dyn Playback, counter: Counter) -> Option<(&'static str, Vec<u64>)> {
    let outline = playback.outline();
    let call = |step| outline.call_at(step);
    // The first call, or the call that it made, which a step is under.
    let branch = |step| {
        let above = std::iter::successors(Some(call(step)), |&call| outline.parent(call));
        above.take_while(|&call| call != Outline::ROOT).last()
    };
    let by_branch = shares(outline, counter, branch);
    let only_delegates = by_branch.len() == outline.children(Outline::ROOT, usize::MAX).count()
        && shares(outline, counter, |step| branch(step).map(|_| 0)).len() == 1;
    let groupings = [
        only_delegates
            .then_some(("Each term is for one subtree under the first call.", by_branch.clone())),
        (counter == Counter::Calls && by_branch.len() > 2).then_some((
            "The 1 is the first call, and each other term is one subtree under it.",
            by_branch,
        )),
        (counter != Counter::Calls).then(|| {
            (
                "Each term is for one call, in the order in which the calls begin.",
                shares(outline, counter, |step| Some(call(step))),
            )
        }),
        Some((
            "Each term is for one level of the tree, from the top.",
            shares(outline, counter, |step| Some(outline.depth(call(step)))),
        )),
        (counter == Counter::Cells).then(|| {
            ("Each term is for one row.", shares(outline, counter, |step| playback.row(step)))
        }),
    ];
    groupings.into_iter().flatten().find(|(_, parts)| {
        (2..=MOST_TERMS).contains(&parts.len()) && parts.iter().any(|&part| part > 1)
    })
}

/// The count shared among the calls that the first one makes, if they are few and have short names.
fn by_name(playback: &dyn Playback, counter: Counter) -> Option<String> {
    let outline = playback.outline();
    let mut calls = Vec::from_iter(outline.children(Outline::ROOT, usize::MAX).take(5));
    if !matches!(counter, Counter::Calls | Counter::MemoHits) || !(2..=4).contains(&calls.len()) {
        return None;
    }
    calls.reverse();
    let name = |call| {
        Some(playback.label(call)).filter(|label| label.name.is_empty()).map(|label| label.args)
    };
    let share = |&call: &usize| {
        let [before, after] = [outline.first_step(call) - 1, outline.last_step(call)];
        let share = outline.count_at(counter, after) - outline.count_at(counter, before);
        Some(format!("{} in the subtree of {}", grouped(share), name(call)?))
    };
    let own = (counter == Counter::Calls).then(|| Some(format!("1 for {}", name(Outline::ROOT)?)));
    let shares: Option<Vec<_>> = own.into_iter().chain(calls.iter().map(share)).collect();
    shares.map(|shares| series(shares, "and"))
}

/// The size of each call, if there are a few.
fn sizes(playback: &dyn Playback) -> Option<Vec<usize>> {
    let calls =
        Some(playback.outline().calls()).filter(|calls| (2..=MOST_TERMS).contains(calls))?;
    (0..calls).map(|call| playback.label(call).size).collect()
}

/// How the `count` comes about, in the most telling way that the run allows.
fn working(playback: Option<&dyn Playback>, counter: Counter, count: u64) -> String {
    let (label, total) = (counter.label(), grouped(count));
    if let Some(shares) = playback.and_then(|playback| by_name(playback, counter)) {
        return format!("There are {total} {label}: {shares}.");
    }
    if let Some((each, parts)) = playback.and_then(|playback| parts(playback, counter)) {
        let sum = match parts.len() > 3 && parts.iter().all(|&part| part == parts[0]) {
            true => format!("{0} + {0} + … + {0} = {1} × {0}", parts[0], parts.len()),
            false => joined(parts, " + "),
        };
        return format!("There are {sum} = {total} {label}. {each}");
    }
    let sizes = playback.and_then(sizes);
    let sizes = sizes.map(|sizes| format!("The calls have sizes {}. ", joined(sizes, ", ")));
    format!("{}The run counts {total} {label}.", sizes.unwrap_or_default())
}

fn key(Outcome { counts, solved, .. }: &Outcome, counter: Counter) -> Expect<Number> {
    let every_call = (counter == Counter::Subproblems).then(|| counts[Counter::Calls].into());
    let key = solved.miscounts(counter, Expect::new(Number::from(counts[counter])));
    key.steering_slip(miscounts::EVERY_CALL, every_call).or_a_sum()
}

fn asking(method: &str, counter: Counter, key: Expect<Number>) -> Question {
    let prompt = format!("How many {} does the method \"{method}\" count here?", counter.label());
    let units: &[_] = match counter {
        Counter::Calls => &["recursive calls", "function calls", "nodes", "entries"],
        Counter::Comparisons => &["compares", "comps"],
        Counter::Subproblems => {
            &["different subproblems", "distinct subproblems", "different", "distinct", "entries"]
        }
        Counter::MemoHits => &["hits", "cache hits"],
        Counter::Cells => &["entries"],
        Counter::Multiplications => {
            &["products", "mults", "scalar multiplications", "single-digit multiplications"]
        }
        Counter::Distances => &["pairs", "measurements", "measured"],
        Counter::TurnTests => &["tests"],
        Counter::Reads | Counter::Additions | Counter::Subsets => &[],
    };
    let question =
        Question::new(Topic::Count, prompt, "Work through it on paper, and count as you go.", key);
    question.called([counter.label(), "count".into()]).called(units.iter().copied())
}

/// Enough of the question to choose an input by.
pub(super) fn question(outcome: &Outcome, counter: Counter) -> Question {
    asking(outcome.method.id, counter, key(outcome, counter))
}

/// All of the question, which takes several more runs.
pub(super) fn with_working(job: &Job, counter: Counter) -> Result<Question, InputError> {
    let (outcome, playback) = (job.run()?, job.record().ok().map(|run| run.playback));
    let key = miscounts::of_other_runs(key(&outcome, counter), job, &outcome, counter);
    let key = match &playback {
        Some(playback) => miscounts::of_the_tree(key, playback.outline(), counter),
        None => key,
    };
    let working = working(playback.as_deref(), counter, outcome.counts[counter]);
    Ok(asking(outcome.method.id, counter, key).because(working))
}
