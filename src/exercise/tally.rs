//! Asking for a count, and showing how it adds up.

use std::collections::BTreeMap;

use crate::answer::{Expect, Form, Question, Tally};
use crate::catalog::Job;
use crate::notation::Number;
use crate::notation::phrase::{grouped, joined};
use crate::story::Playback;
use crate::trace::Counter;

const MOST_TERMS: usize = 12;

/// The count in a few parts, with the word for one part: by call, by level of the tree, or by row.
fn parts(playback: &dyn Playback, counter: Counter) -> Option<(&'static str, Vec<u64>)> {
    let outline = playback.outline();
    let grouped_by = |part: &dyn Fn(usize) -> Option<usize>| {
        let (mut sums, mut before) = (BTreeMap::new(), 0);
        for step in 0..outline.steps() {
            let added = outline.count_at(counter, step) - before;
            *sums.entry(part(step)).or_default() += added;
            before += added;
        }
        sums.into_values().filter(|&sum| sum > 0).collect::<Vec<u64>>()
    };
    let by_call = if counter == Counter::Calls {
        Vec::new()
    } else {
        grouped_by(&|step| Some(outline.call_at(step)))
    };
    let groupings = [
        ("call", by_call),
        ("level of the tree", grouped_by(&|step| Some(outline.depth(outline.call_at(step))))),
        (
            "row",
            if counter == Counter::Cells {
                grouped_by(&|step| playback.row(step))
            } else {
                Vec::new()
            },
        ),
    ];
    groupings.into_iter().find(|(_, parts)| (2..=MOST_TERMS).contains(&parts.len()))
}

pub(super) fn question(
    job: &Job,
    method: &str,
    counter: Counter,
    count: u64,
    key: Expect<Number>,
) -> Question {
    let (label, total) = (counter.label(), grouped(count));
    let parts = job.record().ok().and_then(|run| parts(&*run.playback, counter));
    let (working, check) = match &parts {
        Some((unit, parts)) => (
            format!(
                "Taking each {unit} in turn, the {label} add up to {} = {total}.",
                joined(parts, " + ")
            ),
            format!(
                " To check your working: there are {} parts to add, one for each {unit} that has any.",
                parts.len()
            ),
        ),
        None => (format!("The run counts {total} {label}."), String::new()),
    };
    let key = key.check(move |given| Err(Number::from(count).fault(given) + &check));
    let prompt = format!("How many {label} does the method \"{method}\" count here?");
    Question::new(counter.name(), prompt, "Work through it on paper, and keep a tally.", Tally(key))
        .because(working)
}
