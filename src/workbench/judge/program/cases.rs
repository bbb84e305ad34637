//! The inputs that a program is tried on.

use crate::answer::Question;
use crate::catalog::{Job, Problem};
use crate::dice::Dice;
use crate::text::phrase::joined;
use crate::text::{Inputs, Number, read_points, write_points};
use std::sync::Arc;

/// Small enough for any right method to answer at once.
pub(crate) const LARGEST: usize = 16;

/// What an input is there to find, in the order in which they are tried.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Probe {
    Small,
    LargeNumbers,
    /// A right program may be too slow for it.
    Long,
}

/// An input, with the question that its result answers.
pub(crate) struct Case {
    pub job: Job,
    pub question: Question,
    pub trial: Probe,
    is_dull: bool,
}

impl Case {
    /// `None` unless the problem's first method can take it: a transform's length is a power of 2,
    /// say.
    pub(super) fn new(problem: &Arc<dyn Problem>, inputs: Inputs) -> Option<Self> {
        let job = Job::new(problem, inputs).ok()?;
        let solved = job.with_method(problem.methods()[0].id).run().ok()?.solved;
        Some(Self {
            job,
            question: solved.question(),
            trial: Probe::Small,
            is_dull: solved.is_dull(),
        })
    }
}

/// The edge cases, `count` random inputs of growing size, and then those at the ends of its ranges.
pub(crate) fn cases(problem: &Arc<dyn Problem>, seed: u64, count: usize) -> Vec<Case> {
    let mut dice = Dice::named(seed, &problem.about().id);
    let mut random = |size: usize| {
        let shapes =
            ["random", "random", "random", "repeats", "repeats", "sorted", "reversed", "equal"];
        let made = drawn(&**problem, size, shapes[dice.below(shapes.len())], &mut dice)?;
        Case::new(problem, stretched(made, [1, 1, 30][dice.below(3)]))
    };
    let edges = problem
        .about()
        .edge_cases
        .iter()
        .map(String::as_str)
        .chain(problem.ranges().hard.iter().copied());
    let edges = edges.filter_map(|line| Case::new(problem, Inputs::from_line(line).ok()?));
    let sizes = (0..count).map(|at| 2 + at * (LARGEST - 1) / count);
    let mut cases = Vec::from_iter(
        edges.chain(sizes.filter_map(|size| (1..=size).rev().find_map(&mut random))),
    );
    cases.extend(at_the_limits(problem, &mut dice));
    cases
}

/// A random input of this size and shape, with every line that a program reads.
pub(super) fn drawn(
    problem: &dyn Problem,
    size: usize,
    shape: &str,
    dice: &mut Dice,
) -> Option<Inputs> {
    let given = Inputs::default().with("random", size).with("seed", dice.below(1 << 30));
    let made = problem.random(&given.with("shape", shape)).ok()??;
    Some(completed(problem, made, 1 + dice.below(size)))
}

fn at_the_limits(problem: &Arc<dyn Problem>, dice: &mut Dice) -> Vec<Case> {
    let (ranges, mut cases) = (problem.ranges(), Vec::new());
    let mut add = |trial, inputs: Option<Inputs>| {
        cases.extend(
            inputs.and_then(|inputs| Case::new(problem, inputs)).map(|case| Case { trial, ..case }),
        )
    };
    for (&(times, plus), size) in
        ranges.scales.iter().flat_map(|scale| [3, 8, 13].map(|size| (scale, size)))
    {
        let widened = |text: &str| {
            let number = |item: &str| {
                item.parse().map_or(item.into(), |small: Number| {
                    (small * times.into() + plus.into()).plain()
                })
            };
            joined(text.split(';').map(|row| joined(row.split_whitespace().map(number), " ")), "; ")
        };
        let large = |inputs: Inputs| {
            ranges.widened.iter().fold(inputs, |inputs, name| {
                match inputs.text(name).map(widened) {
                    Some(text) => inputs.with(name, text),
                    None => inputs,
                }
            })
        };
        add(Probe::LargeNumbers, drawn(&**problem, size, "random", dice).map(large));
    }
    let long = [
        (4, "random"),
        (2, "repeats"),
        (1, "random"),
        (1, "sorted"),
        (1, "reversed"),
        (1, "equal"),
    ];
    let mut made: Vec<_> = long
        .iter()
        .filter(|_| ranges.longest > 0)
        .map(|(part, shape)| drawn(&**problem, ranges.longest / part, shape, dice))
        .collect();
    made.dedup();
    made.into_iter().for_each(|inputs| add(Probe::Long, inputs));
    cases
}

/// A small input that shows what the problem is about.
pub(crate) fn example(problem: &Arc<dyn Problem>) -> Option<Case> {
    let cases = (1..=20).filter_map(|seed| {
        let made =
            problem.random(&Inputs::default().with("random", 4).with("seed", seed)).ok()??;
        Case::new(problem, completed(&**problem, made, 2))
    });
    cases.min_by_key(|case| case.is_dull)
}

/// In a tall cloud of points, most are near any dividing line.
fn stretched(inputs: Inputs, factor: i64) -> Inputs {
    let Ok(points) = inputs.required("points", read_points) else { return inputs };
    let tall = points.into_iter().map(|[x, y]| [x, y * factor.into()]);
    inputs.with("points", write_points(&Vec::from_iter(tall)))
}

/// Gives `number` to each input that a program reads, but that `random=` leaves to its default.
fn completed(problem: &dyn Problem, mut inputs: Inputs, number: usize) -> Inputs {
    for field in super::fields(problem) {
        if !inputs.has(&field.name) {
            inputs.set(&field.name, number);
        }
    }
    inputs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problems::tests::problems;

    #[test]
    fn every_problem_has_edge_cases_and_random_ones_with_every_input_on_a_line() {
        for problem in &problems() {
            let (id, edge_cases) = (&problem.about().id, &problem.about().edge_cases);
            let made = cases(problem, 1, 30);
            assert!(edge_cases.len() >= 4 && example(problem).is_some(), "{id}");
            let (count, ranges) =
                (|trial| made.iter().filter(|case| case.trial == trial).count(), problem.ranges());
            assert_eq!(count(Probe::Small), edge_cases.len() + ranges.hard.len() + 30, "{id}");
            assert_eq!(count(Probe::LargeNumbers), 3 * ranges.scales.len(), "{id}");
            assert_eq!(count(Probe::Long) >= 3, ranges.longest > 0, "{id}");
            for field in crate::workbench::judge::program::fields(&**problem) {
                let is_a_line = |case: &Case| {
                    case.job.inputs.text(&field.name).is_some_and(|text| !text.contains('\n'))
                };
                assert!(made.iter().all(is_a_line), "{id}");
            }
        }
    }
}
