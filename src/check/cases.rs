//! The inputs that a program is tried on.

use crate::answer::Question;
use crate::catalog::{Job, Problem};
use crate::dice::Dice;
use crate::notation::{Inputs, read_points, write_points};
use std::sync::Arc;

/// Small enough for any right method to answer at once.
const LARGEST: usize = 16;

/// An input, with the question that its result answers.
pub(crate) struct Case {
    pub job: Job,
    pub question: Question,
    is_dull: bool,
}

impl Case {
    /// `None` unless the problem's first method can take it: a transform's length is a power of 2,
    /// say.
    pub(super) fn new(problem: &Arc<dyn Problem>, inputs: Inputs) -> Option<Self> {
        let job = Job::new(problem, inputs).ok()?;
        let solved = job.with_method(problem.methods()[0].id).run().ok()?.solved;
        Some(Self { job, question: solved.question(), is_dull: solved.is_dull() })
    }
}

/// The edge cases, and then `count` random inputs of growing size.
pub(crate) fn cases(problem: &Arc<dyn Problem>, seed: u64, count: usize) -> Vec<Case> {
    let mut dice = Dice::named(seed, &problem.about().id);
    let mut random = |size: usize| {
        let shapes =
            ["random", "random", "random", "repeats", "repeats", "sorted", "reversed", "equal"];
        let given = Inputs::default().with("random", size).with("seed", dice.below(1 << 30));
        let made =
            problem.random(&given.with("shape", shapes[dice.below(shapes.len())])).ok()??;
        let made = stretched(made, [1, 1, 30][dice.below(3)]);
        Case::new(problem, completed(&**problem, made, 1 + dice.below(size)))
    };
    let edges = problem.about().edge_cases.iter();
    let edges = edges.filter_map(|line| Case::new(problem, Inputs::from_line(line).ok()?));
    let sizes = (0..count).map(|at| 2 + at * (LARGEST - 1) / count);
    edges.chain(sizes.filter_map(|size| (1..=size).rev().find_map(&mut random))).collect()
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
            assert_eq!(made.len(), edge_cases.len() + 30, "{id}");
            for field in crate::check::fields(&**problem) {
                let is_a_line = |case: &Case| {
                    case.job.inputs.text(&field.name).is_some_and(|text| !text.contains('\n'))
                };
                assert!(made.iter().all(is_a_line), "{id}");
            }
        }
    }
}
