use super::*;
use crate::check::{Case, cases};

/// The edge cases and random inputs of the bug's problem, as they would be typed.
fn typed_cases(bug: &Bug) -> Vec<String> {
    let cases = cases(problems::built_in().find(bug.problem).unwrap(), 1, 60);
    let pairs = |Case { job, .. }: &Case| {
        joined(
            bug.fields.iter().map(|name| format!("{name}={}", job.inputs.text(name).unwrap())),
            " ",
        )
    };
    cases.iter().map(pairs).collect()
}

#[test]
fn each_bug_fails_on_a_small_input_and_is_right_on_another() {
    assert!(bugs().count() >= 10);
    for bug in bugs() {
        let (harmless, witness) =
            (bug.try_on(bug.harmless).unwrap(), bug.try_on(bug.witness).unwrap());
        assert!(!harmless.is_broken, "{}: {}", bug.name, harmless.describe());
        assert!(
            witness.is_broken && witness.parting.is_some(),
            "{}: {}",
            bug.name,
            witness.describe()
        );
    }
}

#[test]
fn each_mended_version_agrees_with_the_core() {
    for bug in bugs() {
        let mut tried = 0;
        for typed in typed_cases(bug) {
            let Ok(trial) = bug.try_on(&typed) else { continue };
            let job = bug.job(&typed).unwrap();
            let mended = bug.play(&job, false).unwrap().0.unwrap();
            let verdict = job.run().unwrap().solved.question().key.judge(&mended);
            assert_eq!(verdict, Ok(Verdict::Right), "{} on {typed} gave {mended}", bug.name);
            assert!(!trial.is_broken || trial.parting.is_some(), "{} on {typed}", bug.name);
            tried += 1;
        }
        assert!(tried >= 20, "{} ran on only {tried}", bug.name);
    }
}

#[test]
fn a_run_that_never_ends_is_reported_as_that() {
    for name in ["middle-kept", "equal-put-below", "split-by-x-value"] {
        let bug = find(name).unwrap();
        assert!(bug.try_on(bug.witness).unwrap().describe().starts_with("It never ends"), "{name}");
    }
}

#[test]
fn the_parting_step_is_the_first_that_differs() {
    let trial = find("rank-not-reduced").unwrap().try_on("1 2 3 4 k=2").unwrap();
    assert_eq!(
        trial.describe(),
        "It gives none, and the right answer is 2. With everything that it works out listed beside a mended copy's, item 2 is the first to differ:\nFaulty: Select([2 3 4], 2)\nMended: Select([2 3 4], 1)"
    );
}

#[test]
fn an_input_outside_the_problem_breaks_nothing() {
    let search = find("middle-kept").unwrap();
    for typed in ["5 2 target=5", "2 5 8", "2 5 target=5 method=linear", "values=@x target=1"] {
        assert!(search.try_on(typed).is_err(), "{typed}");
    }
    assert!(find("greedy").unwrap().try_on("1 3 4 target=99999").is_err());
}
