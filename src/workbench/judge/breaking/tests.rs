use super::*;
use crate::problems;
use crate::workbench::challenge::bugs::{built_in, find};
use crate::workbench::judge::{Judgement, judge};

fn bug(name: &str) -> Bug {
    find(name, &problems::built_in()).unwrap()
}

#[test]
fn each_bug_is_broken_by_its_input_and_fails_the_judge_until_it_is_mended() {
    assert_eq!(built_in().len(), 17);
    for keys in built_in() {
        let bug = Bug::new(keys, &problems::built_in()).unwrap();
        bug.verify().unwrap_or_else(|error| panic!("{}: {error}", bug.name));
        if let Runs::Design(faulty, challenge) = &bug.runs {
            let judgement = with_runner(None, |runner| judge(challenge, faulty, runner)).unwrap();
            assert!(matches!(judgement, Judgement::Wrong(_)), "{}", bug.name);
        }
    }
}

#[test]
fn a_run_that_never_ends_is_reported_as_that() {
    for (name, words) in [
        ("middle-kept", "does not finish"),
        ("equal-put-below", "reaches no base case"),
        ("split-by-x-value", "reaches no base case"),
    ] {
        let account = bug(name).try_on(&bug(name).witness).unwrap().account;
        assert!(account.contains(words), "{name}: {account}");
    }
}

#[test]
fn any_right_answer_leaves_a_bug_unbroken() {
    let trial = bug("two-points-are-infinite").try_on("(0, 0) (1, 0) (2, 0) (3, 0)").unwrap();
    assert_eq!(trial.account, "On that input it gives (1, 0) (2, 0), which is right.");
}

#[test]
fn an_input_outside_the_problem_breaks_nothing() {
    let search = bug("middle-kept");
    for typed in ["5 2 target=5", "2 5 8", "2 5 target=5 method=linear", "values=@x target=1"] {
        assert!(search.try_on(typed).is_err(), "{typed}");
    }
    assert!(bug("greedy").try_on("1 3 4 target=99999").is_err());
    assert!(bug("carry-lost").try_on("x=-78 y=12").is_err());
}
