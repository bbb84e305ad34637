//! What must hold of every problem in the catalog, so that a new one is tested by being listed.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::answer::{Topic, Verdict};
use crate::catalog::{Job, Problem, Run};
use crate::text::{InputError, Inputs};

pub(crate) fn problems() -> Vec<Arc<dyn Problem>> {
    super::built_in().problems().to_vec()
}

pub(crate) fn find(id: &str) -> Result<Arc<dyn Problem>, InputError> {
    super::built_in().find(id).cloned()
}

pub(crate) fn job(line: &str) -> Job {
    try_job(line).unwrap()
}

fn try_job(line: &str) -> Result<Job, InputError> {
    let (problem, inputs) = line.split_once(' ').unwrap_or((line, ""));
    Job::or_example(&find(problem)?, Inputs::from_line(inputs)?)
}

fn result(line: &str) -> String {
    job(line).run().unwrap_or_else(|error| panic!("{line}: {error}")).solved.report().text
}

fn refusal(line: &str) -> String {
    try_job(line).and_then(|job| job.run().map(drop)).expect_err(line).to_string()
}

/// Inputs that use the options which random ones leave alone.
const VARIANTS: &[&str] = &[
    "select values=9 1 8 2 7 3 6 4 5 5 5 group=4 pivot=median-of-three cutoff=1",
    "closest-pair points=0 0; 0 1; 0 3; 5 5; 5 5 cutoff=1",
    "hull points=0 0; 1 1; 2 2; 3 0; 3 4; 4 2; 9 9 cutoff=1",
    "integer-product x=-991 y=97 middle=difference",
    "integer-product x=15 y=-13 base=2",
    "matrix-product a=1 2 3; 4 5.5 6 b=1 0; 2 -1; 0 3",
    "poly-product a=1 2 3 b=5 16 modulus=17 ways=2",
    "poly-product a=0.5 1e12 b=1/3 1e12 -1 ways=5",
    "roots modulus=13 n=4",
    "dft values=1 2 0 -1 3 1 2 5",
    "dft values=1 i 2 -i inverse=true",
    "dft values=1 2 3 4 modulus=17 inverse=true",
];

/// The example, then small random inputs of every size and shape that the problem takes.
pub(crate) fn samples(problem: &Arc<dyn Problem>) -> Vec<Job> {
    let id = &*problem.about().id;
    let shapes = ["random", "repeats", "sorted", "equal"];
    let lines = [0, 1, 2, 3, 4, 5, 7].into_iter().flat_map(|size| {
        shapes.map(|shape| format!("{id} random={size} shape={shape} seed={size}"))
    });
    let mut jobs: Vec<_> = [id.to_string()]
        .into_iter()
        .chain(
            VARIANTS
                .iter()
                .filter(|line| line.split(' ').next() == Some(id))
                .map(|&line| line.into()),
        )
        .chain(lines)
        .filter_map(|line| try_job(&line).ok())
        .collect();
    jobs.dedup_by(|a, b| {
        a.inputs
            .pairs()
            .filter(|(name, _)| *name != "seed")
            .eq(b.inputs.pairs().filter(|(name, _)| *name != "seed"))
    });
    assert!(jobs.len() > 4, "{id} takes too few of the samples");
    jobs
}

/// Each sample with each method that will step through it.
fn runs(problem: &Arc<dyn Problem>) -> Vec<(Job, Run)> {
    let jobs = samples(problem).into_iter().flat_map(|job| by_each_method(&job));
    jobs.filter_map(|job| unless_declined(&job, job.record()).map(|run| (job, run))).collect()
}

fn by_each_method(job: &Job) -> Vec<Job> {
    job.problem.methods().iter().map(|method| job.with_method(method.id)).collect()
}

/// The samples that a method may decline: its problem, its name, and words from its reason.
const DECLINED: &[(&str, &str, &str)] =
    &[("dft", "fft", "needs a power of two"), ("poly-product", "fft", "needs an exact method")];

/// Any other failure fails the test.
fn unless_declined<T>(job: &Job, outcome: Result<T, InputError>) -> Option<T> {
    let (id, method) = (&*job.problem.about().id, job.inputs.text("method").unwrap());
    let expect = |error: &InputError| {
        let is_listed = DECLINED.iter().any(|&(problem, name, words)| {
            (problem, name) == (id, method) && error.to_string().contains(words)
        });
        assert!(is_listed, "{id} {:?}: {error}", job.inputs);
    };
    outcome.inspect_err(expect).ok()
}

#[test]
fn every_method_steps_through_the_example() {
    for problem in &problems() {
        for method in problem.methods() {
            let line = format!("{} method={}", problem.about().id, method.id);
            let run = job(&line).record().unwrap_or_else(|error| panic!("{line}: {error}"));
            let steps = run.playback.outline().steps();
            assert!((3..400).contains(&steps), "{line} takes {steps} steps");
            assert!(
                (0..steps).any(|step| !run.playback.questions(step).is_empty()),
                "{line} asks nothing"
            );
        }
    }
}

#[test]
fn what_is_stepped_is_what_is_counted() {
    for (job, run) in problems().iter().flat_map(runs) {
        let (outline, counts) = (run.playback.outline(), job.run().unwrap().counts);
        for &counter in run.method.counters {
            assert_eq!(
                outline.count_at(counter, outline.steps() - 1),
                counts[counter],
                "{:?}",
                job.inputs
            );
        }
    }
}

#[test]
fn each_method_accepts_the_answers_of_the_others() {
    for job in problems().iter().flat_map(samples) {
        let outcomes =
            by_each_method(&job).into_iter().filter_map(|job| unless_declined(&job, job.run()));
        let keys: Vec<_> = outcomes.map(|outcome| outcome.solved.question().key).collect();
        for (judge, other) in
            keys.iter().flat_map(|judge| keys.iter().map(move |other| (judge, other)))
        {
            assert_eq!(judge.judge(&other.answer()), Ok(Verdict::Right), "{:?}", job.inputs);
        }
    }
}

#[test]
fn every_step_has_a_line_a_sentence_and_sound_questions() {
    for problem in &problems() {
        let mut raised = BTreeSet::new();
        for (job, run) in runs(problem) {
            let (playback, about) =
                (&run.playback, format!("{} {:?}", problem.about().id, job.inputs));
            for step in 0..playback.outline().steps().min(300) {
                let narration = playback.narrate(step);
                let lines = playback.code().into_iter().filter(|(line, _)| *line == narration.line);
                assert_eq!(lines.count(), 1, "{about}: {:?}", narration.line);
                assert!(
                    narration.sentence.ends_with(['.', '?']),
                    "{about}: {}",
                    narration.sentence
                );
                for question in playback.questions(step) {
                    assert_eq!(
                        question.key.judge(&question.key.answer()),
                        Ok(Verdict::Right),
                        "{about}"
                    );
                    for (slip, answer) in question.key.slips() {
                        let verdict = question
                            .key
                            .judge(&answer)
                            .unwrap_or_else(|error| panic!("{about}: {answer}: {error:?}"));
                        // A slip may be harmless on an input, and one of many gives way to likelier ones.
                        let is_named = verdict == Verdict::Right || !verdict.slips().is_empty();
                        assert!(is_named, "{about}: {} gives {answer}", slip.name);
                    }
                    raised.insert(question.topic);
                }
            }
        }
        assert_eq!(
            raised,
            problem.about().topics.iter().copied().collect(),
            "{}",
            problem.about().id
        );

        let counters = problem.methods().iter().flat_map(|method| method.counters);
        assert!(
            counters
                .into_iter()
                .all(|counter| raised.iter().all(|topic| topic.name() != counter.name()))
        );
    }
}

#[test]
fn usual_mistakes_in_a_result_are_named() {
    let cases = [
        ("knapsack weights=3 4 values=5 9 capacity=7", "14", "value-without-traceback"),
        ("coin-change coins=3 4 target=6", "2", "value-without-traceback"),
        ("lcs a=stare b=treat", "3", "value-without-traceback"),
        ("lis values=5 7 6 9", "3", "value-without-traceback"),
        ("dft values=1 2 3 4", "10, -2, -2-2i, -2+2i", "outputs-in-butterfly-order"),
        ("evaluate a=1 2 3 x=-2", "17", "sign-of-x-dropped"),
        ("interpolate points=0 1; 1 6; 2 17", "3 2 1", "coefficients-reversed"),
    ];
    for (line, typed, name) in cases {
        let verdict = job(line).run().unwrap().solved.question().key.judge(typed);
        let is_named = verdict
            .as_ref()
            .is_ok_and(|verdict| verdict.slips().iter().any(|slip| slip.name == name));
        assert!(is_named, "{line}: {verdict:?}");
    }
}

#[test]
fn a_tied_traceback_explains_the_move_that_was_given() {
    let playback = job("coin-change coins=1 3 6 target=15").record().unwrap().playback;
    let mut questions = (0..playback.outline().steps()).flat_map(|step| playback.questions(step));
    let key = questions.find(|question| question.topic == Topic::Traceback).unwrap().key;
    assert_eq!((key.judge("9"), key.outcome_of("12")), (Ok(Verdict::Right), None));
    assert!(key.outcome_of("9").unwrap().contains("1 + C[9]. So take a coin of 6"));
}

#[test]
fn another_input_is_a_different_one_that_the_method_takes() {
    for problem in &problems() {
        for method in problem.methods() {
            let job = job(&format!("{} method={}", problem.about().id, method.id));
            let (main, other) = (&problem.about().fields[0].name, job.another(3).unwrap());
            assert_ne!(other.inputs.text(main), job.inputs.text(main));
            assert!(other.record().is_ok(), "{:?}", other.inputs);
        }
    }
}

#[test]
fn results_are_exact() {
    for (line, expected) in [
        ("max values=0.1 0.10000000000000000001 -5", "0.10000000000000000001"),
        ("sort values=[1e3, −2, 1/3, 0.33]", "-2 0.33 1/3 1000"),
        ("sort values=", "[]"),
        ("integer-product x=0b1011 y=-0b11", "-33 = -0b100001"),
        ("poly-product a=1 2 3 b=4 5 6 method=toom at=0 ±1 2 inf", "4 13 28 27 18"),
        ("search values=1 2 2 2 3 target=2.0", "1"),
        ("search values= target=1", "none"),
        ("select values=5 2 5 9", "5"),
        ("select values=4 4 4 4 4 4 4 k=7 cutoff=1 group=3", "4"),
        ("hull points=0.1 0.7; 0.2 1.4; 0.3 2.1", "(0.1, 0.7) (0.3, 2.1)"),
        ("hull points=", "[]"),
        ("hull points=1e9 1e9; 1e9 1e9", "(1000000000, 1000000000)"),
        (
            "hull points=-1e9 0; 1e9 0; 0 1e-20",
            "(-1000000000, 0) (1000000000, 0) (0, 0.00000000000000000001)",
        ),
        (
            "closest-pair points=1/3 0; 1 0; 0.5 0; 9 9",
            "(1/3, 0) and (0.5, 0), at distance 0.16666666666666666",
        ),
        ("closest-pair-1d values=0.1 5 0.3", "0.1 and 0.3, at distance 0.2"),
        ("integer-product x=-10^20 y=7", "-700000000000000000000"),
        ("matrix-product a=0.1 0.2 b=0.3; 1/3", "29/300"),
        ("evaluate a=3x^2-1 x=0.1", "-0.97"),
        ("interpolate points=0 0; 2 3", "0 3/2"),
        ("poly-product a=999999999 1 b=999999999 -1", "999999998000000001 0 -1"),
        ("poly-product a=0.1 0 b=1/3 2", "1/30 0.2 0"),
        ("poly-product a=-1 2^61 b=3 2 modulus=2^62", "4611686018427387901 2305843009213693950 0"),
        ("roots n=4", "1 (order 1), i (order 4), -1 (order 2), -i (order 4)"),
        ("dft values=0.1 0.2 0 0 sign=-1", "0.3 0.1-0.2i -0.1 0.1+0.2i"),
        ("dft values=1 1 1", "3 0 0"),
        ("dft values=10 7 15 6 modulus=17 inverse=true", "1 2 3 4"),
        ("binomial n=3 k=10^18", "0"),
        ("binomial n=9000 k=8999", "9000"),
        ("knapsack weights=2 0 3 values=0.1 0.2 -1 capacity=9", "value 0.3, from items [0 1]"),
        ("coin-change coins=0 4 4 target=6", "none"),
        ("coin-change coins=1 5 target=60001 method=memo", &format!("{}1", "5 ".repeat(12_000))),
        ("lis values=2 2 2", "2"),
        ("lcs a=naïve世界 b=世ïe界", "\"ïe界\""),
        ("edit-distance a= b=é", "distance 1: insert \"é\""),
        ("matrix-chain dims=40 20 30 10 30", "cost 26000, as (A0 (A1 A2)) A3"),
        ("fibonacci n=0", "0"),
        ("fibonacci n=93", "12200160415121876738"),
        ("subset-sum values=3 4 target=0", "[]"),
        ("subset-sum values=10^18 10^18 1 target=10^18", "1000000000000000000"),
    ] {
        assert_eq!(result(line), expected, "{line}");
    }
}

#[test]
fn refusals_name_the_cause_and_what_would_work() {
    for (line, expected) in [
        ("max values=", "values: an empty list has no maximum"),
        ("search values=2 1 target=1", "sorted, but 2 comes before 1"),
        ("search values=1 2", "target: it is missing"),
        ("select values=1 2 k=3", "k: it must be a whole number from 1 to 2, not 3"),
        ("select values=1 2 group=2", "group: it must be a whole number from 3"),
        ("sort valeus=1", "did you mean values?"),
        ("integer-product x=0b102 y=1", "each 0 or 1"),
        ("poly-product a=1 b=1 method=toom at=0 1 1", "must all be different"),
        ("poly-product a=1 b=1 method=toom at=0 1 2 3", "an odd number of them"),
        ("poly-product a=1 b=1 method=toom ways=3 at=0 1 2", "need 5 points, not 3"),
        ("sort values=1 random=3", "either random or values"),
        ("sort random=10^18", "random: it must be a whole number from 0 to 2,000,000"),
        ("closest-pair points=1 2", "at least two points, not 1"),
        ("hull points=1e30 0; 0 1e-30", "at most 37 digits"),
        ("poly-product a=999999999 b=999999999 method=fft", "exact method. Try method=ntt."),
        (
            "poly-product a=1 2 b=1 2 modulus=7 method=ntt",
            "4 does not divide 7 − 1; the next prime that has one is 13",
        ),
        ("poly-product a=1 2 b=1 2 modulus=9 method=ntt", "must be prime"),
        ("matrix-product a=1 2 b=1 2", "it has 1 row, but a has 2 columns"),
        ("dft values=1 2 3 method=fft", "padding would change the transform. Try method=naive."),
        ("dft values=1 2 3 4 modulus=17 root=3", "but 3 has order 16"),
        ("binomial n=100 k=50 method=naive", "about 2.0 × 10²⁹ calls"),
        ("edit-distance random=3000 method=naive", "very roughly 10"),
        ("lcs random=20000", "too large for memory"),
        ("fibonacci n=10^18", "n: it must be"),
        ("fibonacci n=40 method=naive", "204,668,309 calls, too many to run. Try method=table."),
        ("subset-sum values=1 -2 target=1", "not −2"),
        (
            "subset-sum values=1 2 target=10^12 method=table",
            "too large for memory. Try method=memo.",
        ),
    ] {
        let message = refusal(line);
        assert!(message.contains(expected), "{line}: {message}");
    }
}

#[test]
fn a_decimal_factor_that_looks_binary_gets_a_note() {
    for (inputs, is_noted) in [
        ("x=1011 y=3 base=2", true),
        ("x=1011 y=0b11", true),
        ("x=0b1010 y=0b11", false),
        ("x=1011 y=11", false),
    ] {
        let job = job(&format!("integer-product {inputs}"));
        let notes = job.notes();
        assert_eq!(notes.iter().any(|note| note.contains("type 0b")), is_noted, "{inputs}");
    }
}

#[test]
fn the_first_method_that_can_take_the_input_runs() {
    let method = |line| job(line).run().unwrap().method.id;
    assert_eq!(method("sort values=2 1"), "merge");
    assert_eq!(method("sort values=2 1 pivot=first"), "quick");
    assert_eq!(method("subset-sum values=1 2 target=10^12"), "memo");
}

#[test]
fn the_deepest_recursion_allowed_fits_the_stack() {
    let ones = |count| format!("subset-sum method=memo target=0 values={}", "1 ".repeat(count));
    assert_eq!(result(&ones(99_999)), "[]");
    assert!(refusal(&ones(100_000)).contains("100,001 deep"));
}

#[test]
fn a_run_of_bad_pivots_is_stopped() {
    let error =
        job("sort random=5000 shape=sorted pivot=first method=quick").record().err().unwrap();
    assert!(error.cause.contains("operations here. Try method=merge."), "{error}");
}
