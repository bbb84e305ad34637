//! The workbench from the command line.

#[allow(dead_code, reason = "each test file uses its own part of it")]
mod common;

use std::path::Path;

use common::{Finished, command, finish};
use tempfile::tempdir;

const KNAPSACK: &str = "input w[1..n], v[1..n], W
K(r) = max(0, max(v[i] + K(r - w[i]) for i in 1..n if w[i] <= r))
answer = K(W)";

fn with_file(home: &Path, text: &str, words: &[&str]) -> Finished {
    std::fs::write(home.join("mine.txt"), text).unwrap();
    finish(&mut command(home, words), "")
}

#[test]
fn a_file_is_judged_with_a_status_and_counts_toward_progress() {
    let home = tempdir().unwrap();
    let judged = |text: &str| {
        with_file(home.path(), text, &["design", "unbounded-knapsack", "mine.txt", "--json"])
    };
    let wrong = judged(&KNAPSACK.replace("<=", "<"));
    assert_eq!(
        (wrong.status, &wrong.json()["verdict"], &wrong.json()["place"]["line"]),
        (1, &"wrong".into(), &2.into())
    );
    let unreadable = judged("answer = K(");
    assert!(unreadable.status == 2 && unreadable.stderr.contains("mine.txt, line 1"));
    let right = judged(KNAPSACK);
    assert_eq!((right.status, &right.json()["verdict"]), (0, &"right".into()));
    let listed = with_file(home.path(), "", &["design", "--json"]).json();
    let solved =
        listed["challenges"].as_array().unwrap().iter().filter(|entry| entry["solved"] == true);
    assert_eq!(Vec::from_iter(solved.map(|entry| &entry["id"])), ["unbounded-knapsack"]);
}

#[test]
fn a_file_runs_by_each_method_with_names_that_differ_only_in_case() {
    let home = tempdir().unwrap();
    for method in ["method=memo", "method=naive", "method=table"] {
        let words = ["run", "mine.txt", "w=2", "3", "v=3", "5", "W=7", method, "--json"];
        assert_eq!(with_file(home.path(), KNAPSACK, &words).json()["result"], 11);
    }
    let failed =
        with_file(home.path(), "input A[1..n]\nanswer = A[0]", &["run", "mine.txt", "A=4"]);
    assert!(failed.status == 2 && failed.stderr.contains("no index 0"), "{}", failed.stderr);
    assert!(failed.stderr.contains("   2 answer = A[0]\n              ~~~~"), "{}", failed.stderr);
    assert_eq!(
        with_file(home.path(), "answer = 2^10", &["run", "mine.txt", "--json"]).json()["result"],
        1024
    );
}

#[test]
#[cfg(unix)]
fn a_program_is_checked_on_a_challenge_and_a_sheet_has_its_model() {
    let home = tempdir().unwrap();
    let run = |words: &[&str]| with_file(home.path(), "", words);
    let counting = "read n; a=1; b=2; while [ $n -gt 1 ]; do c=$((a+b)); a=$b; b=$c; n=$((n-1)); done; echo $b";
    assert_eq!(
        run(&["check", "no-two-zeros", "--cases", "8", "--", "sh", "-c", counting]).status,
        0
    );
    let failed =
        run(&["check", "no-two-zeros", "--json", "--", "sh", "-c", "read n; echo $((n+1))"]);
    assert_eq!((failed.status, &failed.json()["failure"]["input"]["n"]), (1, &"3".into()));
    assert!(run(&["sheet", "the-method", "--answers"]).stdout.contains("answer = R(n)\n```"));
}

#[test]
#[cfg(unix)]
fn a_program_meets_the_numbers_that_it_was_told_of() {
    let home = tempdir().unwrap();
    let run = |words: &[&str]| with_file(home.path(), "", words);
    let told = run(&["check", "max-subarray", "--json"]).json();
    assert!(
        told["ranges"].as_str().unwrap().contains("The numbers in the inputs are from -3,0"),
        "{told}"
    );
    // It takes −1000 for minus infinity, which no tiny input shows.
    let kadane = "read line; best=-1000; end=0; for x in $line; do [ $end -lt 0 ] && end=0; end=$((end+x)); [ $end -gt $best ] && best=$end; done; echo $best";
    let failed = run(&["check", "max-subarray", "--json", "--", "sh", "-c", kadane]).json();
    assert_eq!(failed["failure"]["input"]["A"], "-1001");
}
