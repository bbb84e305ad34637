//! The commands that need no terminal.

mod common;

use std::fs;

use common::{command, finish, run};
use serde_json::json;
use tempfile::tempdir;

#[test]
fn run_prints_the_result_and_the_counts() {
    let home = tempdir().unwrap();
    let expected = json!({ "problem": "max", "method": "split", "result": 7, "counts": { "comparisons": 2, "calls": 5 } });
    assert_eq!(run(home.path(), &["run", "max", "values=3", "-1", "7", "--json"]).json(), expected);
    let piped =
        finish(&mut command(home.path(), &["run", "max", "values=@-"]), "marks\n3\n-1\n7\n");
    assert_eq!(piped.stdout, "result: 7\nmethod: split\ncomparisons: 2\ncalls: 5\n");
    assert_eq!(piped.stderr, "note: values: \"marks\" is taken as a heading\n");
    assert_eq!(
        run(home.path(), &["run", "fibonacci", "n=90", "--json"]).json()["result"],
        "2880067194370816120"
    );
}

#[test]
fn a_trace_has_a_line_for_each_step_in_what_the_locale_can_show() {
    let home = tempdir().unwrap();
    let words = ["run", "select", "random=25", "k=20", "--trace"];
    let steps = run(home.path(), &[&words[..], &["--json"]].concat()).json()["trace"]
        .as_array()
        .unwrap()
        .len();
    assert!(!run(home.path(), &words).stdout.is_ascii());
    let plain = finish(command(home.path(), &words).env("LC_ALL", "C"), "").stdout;
    assert!(
        plain.is_ascii() && plain.lines().filter(|line| line.starts_with("step ")).count() == steps
    );
}

#[test]
fn unusable_input_is_status_2_with_the_cause() {
    let home = tempdir().unwrap();
    for (words, cause) in [
        (&["run", "max", "values=1 x"][..], "\"x\" is not a number"),
        (&["run", "max", "values=@absent"], "can't read absent: no such file"),
        (&["run", "maximum"], "did you mean max?"),
        (&["learn", "nothing"], "there is no lesson"),
        (&["exercise", "tour"], "give LESSON/ID"),
        (&["list", "--lessons", "absent"], "can't read lessons from absent"),
        (&["lint", "."], "no lesson files"),
        (&[], "These commands work without one: run"),
    ] {
        let done = run(home.path(), words);
        assert!(
            done.status == 2 && done.stdout.is_empty() && done.stderr.contains(cause),
            "{words:?}: {}",
            done.stderr
        );
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let home = tempdir().unwrap();
    let mut child =
        command(home.path(), &["run", "sort", "random=2000", "--trace"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_checked_answer_counts_toward_progress() {
    let (home, teacher) = (tempdir().unwrap(), tempdir().unwrap());
    let exercise = |home, more: &[&str]| {
        run(home, &[&["exercise", "selection/new-rank", "--seed", "5", "--json"], more].concat())
    };
    let revealed = exercise(teacher.path(), &["--reveal"]).json();
    let (answer, prompt) =
        (revealed["answer"].as_str().unwrap(), revealed["prompt"].as_str().unwrap());
    assert!(prompt.contains("values = ") && exercise(home.path(), &[]).json()["prompt"] == prompt);

    assert_eq!(exercise(home.path(), &["--answer", "no idea"]).status, 2);
    assert!(!home.path().join("progress.jsonl").exists());
    let old_rank = &prompt.split_once("rank ").unwrap().1[..1];
    let wrong = exercise(home.path(), &["--answer", old_rank]);
    assert_eq!((wrong.status, &wrong.json()["slip"]), (1, &json!("rank-not-reduced")));

    for (home, solved) in [(&home, json!(["selection/new-rank"])), (&teacher, json!([]))] {
        let right = exercise(home.path(), &["--answer", answer]);
        assert_eq!(
            (right.status, &right.json()["correct"], &right.json()["slip"]),
            (0, &json!(true), &json!(null))
        );
        assert_eq!(run(home.path(), &["progress", "--json"]).json()["solved"], solved);
    }
}

#[test]
fn an_instructor_adds_a_lesson_and_a_broken_one_is_named() {
    let home = tempdir().unwrap();
    let lesson = "+++\ntitle = \"Ranks\"\nunit = \"Extra\"\n+++\n\n```exercise\nid = \"third\"\nproblem = \"select\"\nrandom = 9\nk = 3\n```\n";
    fs::write(home.path().join("01-ranks.md"), lesson).unwrap();
    assert_eq!(run(home.path(), &["lint", "."]).status, 0);

    fs::write(home.path().join("02-broken.md"), lesson.replace("k = 3", "k = 30")).unwrap();
    let lint = run(home.path(), &["lint", "."]);
    assert!(lint.status == 1 && lint.stdout.contains("02-broken.md:6: "), "{}", lint.stdout);
    let list = finish(command(home.path(), &["list", "--json"]).env("SUBPROBLEM_LESSONS", "."), "");
    assert_eq!(list.json()["lessons"][0]["exercises"], json!(["third"]));
    assert!(
        list.status == 0 && list.stderr.contains("02-broken.md") && !list.stdout.contains("broken")
    );
}

#[test]
fn every_example_in_the_help_that_needs_no_terminal_or_shell_runs() {
    let home = tempdir().unwrap();
    let overview = run(home.path(), &["--help"]).stdout;
    let commands =
        overview.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    for name in commands
        .filter(|line| !line.starts_with("    "))
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
    {
        let help = run(home.path(), &[name, "--help"]).stdout;
        let examples: Vec<_> = help
            .split("Examples:\n")
            .nth(1)
            .unwrap()
            .lines()
            .filter_map(|line| line.strip_prefix("  subproblem "))
            .collect();
        assert!(help.is_ascii() && !examples.is_empty(), "{name}");
        for example in examples.iter().filter(|example| {
            !example.contains(['>', '|', '"'])
                && !example.contains("my-")
                && !example.starts_with("lint")
        }) {
            let done = run(home.path(), &example.split(' ').collect::<Vec<_>>());
            assert!(
                done.status < 2 || done.stderr.contains("needs a terminal"),
                "{example}: {}",
                done.stderr
            );
        }
    }
    assert!(run(home.path(), &["completions", "bash"]).stdout.contains("median-of-medians/pivot"));
}

#[test]
fn the_manual_is_a_man_page_with_every_command() {
    let home = tempfile::tempdir().unwrap();
    let page = common::run(home.path(), &["manual"]).stdout;
    assert!(
        page.is_ascii() && page.contains("\n.TH SUBPROBLEM 1") && page.contains(".SH ENVIRONMENT")
    );
    let help = common::run(home.path(), &["--help"]).stdout;
    let listed =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let names =
        listed.filter_map(|line| line[2..].split(' ').next().filter(|name| !name.is_empty()));
    for name in names.filter(|&name| name != "help").chain(["progress import"]) {
        assert!(page.contains(&format!(".SS \"subproblem {name}\"")), "{name}");
    }
}

#[test]
fn a_huge_answer_is_cut_short() {
    let home = tempfile::tempdir().unwrap();
    std::fs::write(home.path().join("huge.txt"), "x = 7^20000\nanswer = [x] * 500000").unwrap();
    let printed = common::run(home.path(), &["run", "huge.txt"]).stdout;
    assert!(printed.len() < 20 << 20 && printed.contains(" …\n"));
}
