//! The inputs of a challenge that a program is tried on.
//!
//! They come from the search that a design gets. Starting a program takes far longer than running a
//! design, so it gets all of the first inputs and a sample of the rest.

use std::rc::Rc;
use std::sync::Arc;

use super::{Case, Cases, LARGEST, Probe};
use crate::catalog::Problem;
use crate::dice::Dice;
use crate::order::Arrange;
use crate::text::InputError;
use crate::workbench::challenge::{Example, Specification, written};
use crate::workbench::language::{Value, with_runner};

/// It is past 32 bits, and its square fits 64.
const LARGEST_NUMBER: u64 = 3_030_000_000;
const LARGEST_ANSWER: u64 = 1 << 62;
/// How many inputs are sampled for each that is asked for.
const SHARE: usize = 6;

/// The size of the largest number in a value, or `u64::MAX` if that is no `i64`.
fn largest(values: &[Value]) -> u64 {
    let size = |value: &Value| match value {
        Value::Int(whole) => whole.unsigned_abs(),
        Value::Big(_) => u64::MAX,
        Value::Sequence(list) => largest(&list.items()),
        _ => 0,
    };
    values.iter().map(size).max().unwrap_or(0)
}

/// The cases, in the order in which they are tried.
pub(crate) fn sample(
    problem: &Arc<dyn Problem>,
    specification: &Specification,
    seed: u64,
    count: usize,
) -> Result<Cases, InputError> {
    let (first, corpus) = with_runner(None, |runner| {
        Ok((specification.examples(runner)?, specification.corpus(runner)?))
    })?;
    let fits = |example: &&Example| {
        largest(&example.values) <= LARGEST_NUMBER
            && largest(std::slice::from_ref(&example.answer)) <= LARGEST_ANSWER
    };
    let (corpus, mut dice) =
        (Vec::from_iter(corpus.iter().filter(fits)), Dice::named(seed, "sample"));
    let parts = corpus.chunks(corpus.len().div_ceil(SHARE * count).max(1));
    let mut cases = Vec::new();
    for example in first.iter().chain(parts.map(|part| part[dice.below(part.len())])) {
        let Some(mut case) = Case::new(problem, written(&specification.inputs, &example.values))
        else {
            continue;
        };
        let numbers = largest(&example.values).max(largest(std::slice::from_ref(&example.answer)));
        case.trial = match numbers {
            _ if case.job.size() > LARGEST || example.aim > 1000.0 => Probe::Long,
            0..10_000 => Probe::Small,
            _ => Probe::LargeNumbers,
        };
        cases.push(Rc::new(case));
    }
    cases.arrange_by_key(|case| {
        (case.trial as u8, if case.trial == Probe::Long { case.job.size() } else { 0 })
    });
    Ok(cases)
}
