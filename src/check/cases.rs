//! The inputs that a program is tried on.

use crate::catalog::{Entry, Job};
use crate::dice::Dice;
use crate::notation::{Inputs, read_points, write_points};

/// Small enough for any right method to answer at once.
const LARGEST: usize = 16;

fn edges(problem: &str) -> &'static [&'static str] {
    match problem {
        "max" => &["values=7", "values=1 2", "values=2 1", "values=4 4 4", "values=-3 -1 -2"],
        "search" => &[
            "values=5 target=5",
            "values=5 target=4",
            "values= target=1",
            "values=2 5 target=5",
            "values=2 5 target=9",
            "values=3 3 3 3 target=3",
            "values=-4 -1 -1 0 target=-1",
        ],
        "sort" => &["values=7", "values=", "values=2 1", "values=4 4 4", "values=0 -3 10 9 -3"],
        "select" => &[
            "values=7 k=1",
            "values=2 1 k=1",
            "values=2 1 k=2",
            "values=4 4 4 4 4 4 k=3",
            "values=1 1 2 k=2",
            "values=0 -3 10 9 -3 k=4",
        ],
        "closest-pair-1d" => &["values=1 5", "values=4 4", "values=9 -2 1 -3", "values=0 10 11 21"],
        "closest-pair" => &[
            "points=0 0; 3 4",
            "points=2 2; 7 1; 2 2",
            "points=1 0; 1 9; 1 4; 1 6; 1 20",
            "points=0 0; 10 0; 11 0; 21 0",
            "points=-5 -5; 5 5; -4 -3; 6 9",
            "points=1 8; 6 13; 7 17; 12 16",
            "points=0 0; 1 100; 2 200; 3 300; 4 400; 5 500; 6 600; 7 700; 8 800; 9 0",
        ],
        "hull" => &[
            "points=0 0; 4 0; 0 3",
            "points=1 1",
            "points=1 1; 4 2",
            "points=0 0; 1 1; 2 2",
            "points=0 0; 2 0; 4 0; 4 4; 0 4; 0 2; 2 2",
            "points=-1 -1; 3 0; -1 -1; 0 3",
        ],
        "integer-product" => &[
            "x=7 y=8",
            "x=0 y=123",
            "x=99 y=99",
            "x=12345 y=6",
            "x=1000 y=1001",
            "x=-47 y=386",
            "x=-47 y=-5",
        ],
        "matrix-product" => &[
            "a=3 b=-4",
            "a=1 0; 0 1 b=5 6; 7 8",
            "a=0 1; 0 0 b=0 0; 1 0",
            "a=1 2 3 b=4; 5; 6",
            "a=1; 2 b=3 4 5",
        ],
        "evaluate" => &["a=5 x=3", "a=1 2 3 x=0", "a=1 2 3 x=-2", "a=0 0 1 x=10"],
        "interpolate" => {
            &["points=2 5", "points=0 1; 1 3", "points=0 0; 2 1", "points=-1 1; 0 0; 1 1"]
        }
        "poly-product" => {
            &["a=3 b=4", "a=1 1 b=1 -1", "a=2 b=1 2 3", "a=1 2 3 b=4 5 6", "a=0 0 1 b=0 1"]
        }
        "roots" => &["n=1", "n=2", "n=4", "n=6"],
        "dft" => &[
            "values=5",
            "values=1 2",
            "values=0 1 0 0",
            "values=1 1 1 1",
            "values=1 -2 3 -4 0 0 0 0",
        ],
        "fibonacci" => &["n=0", "n=1", "n=2", "n=3", "n=50", "n=90"],
        "binomial" => &["n=0 k=0", "n=5 k=0", "n=5 k=5", "n=3 k=1", "n=2 k=3", "n=60 k=30"],
        "subset-sum" => &[
            "values=5 target=5",
            "values=3 target=6",
            "values=3 target=0",
            "values= target=1",
            "values=3 3 target=6",
            "values=0 2 target=2",
            "values=6 5 4 target=9",
        ],
        "lis" => &[
            "values=7",
            "values=",
            "values=3 2 1",
            "values=4 4 4",
            "values=2 3 1",
            "values=-1 5 -3 0 2",
        ],
        "knapsack" => &[
            "weights=2 values=3 capacity=2",
            "weights=2 values=3 capacity=1",
            "weights=2 values=3 capacity=0",
            "weights=2 values=3 capacity=6",
            "weights=3 2 2 values=5 3 3 capacity=4",
        ],
        "coin-change" => &[
            "coins=1 target=3",
            "coins=2 target=0",
            "coins=2 target=3",
            "coins=1 3 4 target=6",
            "coins=5 3 target=9",
        ],
        "lcs" | "edit-distance" => {
            &["a=a b=a", "a=a b=b", "a= b=abc", "a=abc b=", "a=ab b=ba", "a=aaa b=aa"]
        }
        "matrix-chain" => {
            &["dims=2 3 4", "dims=2 3", "dims=10 1 10 1", "dims=1 10 1 10", "dims=2 2 2 2 2"]
        }
        _ => &[],
    }
}

/// The job, if the problem's first method can take it: a transform's length is a power of 2, say.
pub(super) fn fair(problem: &'static dyn Entry, inputs: Inputs) -> Option<Job> {
    let job = Job::new(problem, inputs).ok()?;
    job.with_method(problem.methods()[0].id).run().is_ok().then_some(job)
}

/// The edge cases, and then `count` random inputs of growing size.
pub(crate) fn cases(problem: &'static dyn Entry, seed: u64, count: usize) -> Vec<Job> {
    let mut dice = Dice::named(seed, problem.about().id);
    let mut random = |size: usize| {
        let shapes =
            ["random", "random", "random", "repeats", "repeats", "sorted", "reversed", "equal"];
        let given = Inputs::default().with("random", size).with("seed", dice.below(1 << 30));
        let made =
            problem.random(&given.with("shape", shapes[dice.below(shapes.len())])).ok()??;
        let made = stretched(made, [1, 1, 30][dice.below(3)]);
        fair(problem, ranked(problem, made, 1 + dice.below(size)))
    };
    let edges = edges(problem.about().id)
        .iter()
        .filter_map(|line| fair(problem, Inputs::from_line(line).ok()?));
    let sizes = (0..count).map(|at| 2 + at * (LARGEST - 1) / count);
    edges.chain(sizes.filter_map(|size| (1..=size).rev().find_map(&mut random))).collect()
}

/// A small input that shows what the problem is about.
pub(crate) fn example(problem: &'static dyn Entry) -> Option<Job> {
    let jobs = (1..=20).filter_map(|seed| {
        let made =
            problem.random(&Inputs::default().with("random", 4).with("seed", seed)).ok()??;
        fair(problem, ranked(problem, made, 2))
    });
    jobs.min_by_key(|job| job.run().is_ok_and(|outcome| outcome.solved.is_dull()))
}

/// In a tall cloud of points, most are near any dividing line.
fn stretched(inputs: Inputs, factor: i64) -> Inputs {
    let Ok(points) = inputs.required("points", read_points) else { return inputs };
    let tall = points.into_iter().map(|[x, y]| [x, y * factor.into()]);
    inputs.with("points", write_points(&Vec::from_iter(tall)))
}

fn ranked(problem: &dyn Entry, inputs: Inputs, rank: usize) -> Inputs {
    if problem.about().id == "select" { inputs.with("k", rank) } else { inputs }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::PROBLEMS;

    #[test]
    fn every_problem_has_edge_cases_and_random_ones_with_every_input_on_a_line() {
        for &problem in PROBLEMS.iter() {
            let (id, made) = (problem.about().id, cases(problem, 1, 30));
            assert!(edges(id).len() >= 4 && example(problem).is_some(), "{id}");
            assert_eq!(made.len(), edges(id).len() + 30, "{id}");
            for (job, field) in made.iter().flat_map(|job| {
                crate::check::fields(problem).into_iter().map(move |field| (job, field))
            }) {
                assert!(
                    job.inputs.text(field.name).is_some_and(|text| !text.contains('\n')),
                    "{id}"
                );
            }
        }
    }
}
