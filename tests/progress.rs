//! Progress through the real binary: shared, interrupted, moved and cleared.

mod common;

use std::path::Path;
use std::process::Command;

use common::run;
use tempfile::tempdir;

fn miss(home: &Path) -> Command {
    common::command(home, &["exercise", "divide-and-conquer/calls", "--answer", "0"])
}

fn export(home: &Path) -> String {
    let exported = run(home, &["progress", "export"]);
    assert_eq!((exported.status, &*exported.stderr), (0, ""));
    exported.stdout
}

fn attempts(home: &Path) -> usize {
    export(home).matches("\"attempt\"").count()
}

#[test]
fn twenty_processes_at_once_keep_every_answer() {
    let home = tempdir().unwrap();
    let children: Vec<_> = (0..20).map(|_| miss(home.path()).spawn().unwrap()).collect();
    for child in children {
        assert_eq!(child.wait_with_output().unwrap().stderr, b"");
    }
    assert_eq!(attempts(home.path()), 20);
}

#[test]
fn a_kill_in_the_middle_of_a_save_leaves_a_whole_record() {
    let home = tempdir().unwrap();
    let record = |id| {
        format!(
            r#"{{"attempt":{{"id":"{id}","at":1,"exercise":"gone/x","seed":1,"outcome":"solved"}}}}"#
        ) + "\n"
    };
    std::fs::write(home.path().join("progress.jsonl"), (0..20_000).map(record).collect::<String>())
        .unwrap();
    let draft = home.path().join("progress.draft");
    // A draft that outlives its writer shows that the kill came in the middle.
    let was_caught = (0..200).any(|_| {
        let mut child = miss(home.path()).spawn().unwrap();
        while !draft.exists() && child.try_wait().unwrap().is_none() {}
        child.kill().and_then(|()| child.wait()).unwrap();
        draft.exists()
    });
    let before = attempts(home.path());
    assert!(was_caught && before >= 20_000);
    common::finish(&mut miss(home.path()), "");
    assert_eq!(attempts(home.path()), before + 1);
}

#[test]
fn importing_merges_and_a_second_time_changes_nothing() {
    let (laptop, lab) = (tempdir().unwrap(), tempdir().unwrap());
    for home in [&laptop, &laptop, &lab] {
        common::finish(&mut miss(home.path()), "");
    }
    let whole = export(laptop.path());
    let import = |text: &str| {
        std::fs::write(lab.path().join("copy"), text).unwrap();
        run(lab.path(), &["progress", "import", "copy", "--json"])
    };
    assert_eq!(import(&whole).json()["added"], 2);
    let merged = export(lab.path());
    assert_eq!(import(&whole).json()["added"], 0);
    for refused in [
        "",
        "hello",
        "{}",
        &whole[..whole.len() - 9],
        &whole.replace("\"version\":1", "\"version\":4"),
    ] {
        assert_eq!(import(refused).status, 2, "{refused}");
    }
    assert_eq!((export(lab.path()), attempts(lab.path())), (merged, 3));
}

#[test]
fn reset_asks_first_and_can_be_undone() {
    let home = tempdir().unwrap();
    common::finish(&mut miss(home.path()), "");
    let reset = |reply| {
        common::finish(&mut common::command(home.path(), &["progress", "reset", "--json"]), reply)
    };
    assert_eq!((reset("").status, reset("no\n").status, attempts(home.path())), (2, 0, 1));
    let kept = reset("yes\n").json()["kept"].as_str().unwrap().to_string();
    assert_eq!(attempts(home.path()), 0);
    run(home.path(), &["progress", "import", &kept]);
    assert_eq!(attempts(home.path()), 1);
}

#[test]
fn a_sheet_has_the_numbers_of_its_seed_and_records_nothing() {
    let home = tempdir().unwrap();
    let sheet =
        |words: &[&str]| run(home.path(), &[&["sheet", "selection", "--seed"], words].concat());
    assert_ne!(sheet(&["7"]).stdout.replace("seed 7", "seed 8"), sheet(&["8"]).stdout);
    assert!(
        !sheet(&["7"]).stdout.contains("Answer")
            && sheet(&["7", "--answers"]).stdout.contains("**Answer:**")
    );
    let key = sheet(&["7", "--answers", "--json"]).json();
    assert_eq!(attempts(home.path()), 0);
    for entry in key["exercises"].as_array().unwrap() {
        let [address, answer] = ["exercise", "answer"].map(|name| entry[name].as_str().unwrap());
        let checked =
            run(home.path(), &["exercise", address, "--seed", "7", "--answer", answer, "--json"]);
        assert_eq!((checked.status, &checked.json()["prompt"]), (0, &entry["prompt"]));
    }
    assert!(attempts(home.path()) >= 5);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_or_a_size_limit_is_reported_and_harms_no_record() {
    let home = tempdir().unwrap();
    common::finish(&mut miss(home.path()), "");
    let before = export(home.path());
    for (obstacle, cause) in
        [("ln -s /dev/full progress.draft", "no space left"), ("ulimit -f 0", "file too large")]
    {
        let script =
            format!("{obstacle}; exec \"$0\" exercise divide-and-conquer/calls --answer 0");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, common::BINARY]);
        let output =
            shell.current_dir(home.path()).env("SUBPROBLEM_HOME", home.path()).output().unwrap();
        let warning = String::from_utf8(output.stderr).unwrap();
        assert!(warning.contains(&format!("not being saved: {cause}")), "{warning}");
        assert_eq!((output.status.code(), export(home.path())), (Some(1), before.clone()));
    }
}

#[test]
fn an_answer_that_the_feedback_gave_away_is_assisted() {
    let outcome = |address: &str, miss: fn(&str) -> &'static str| {
        let (home, teacher) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        let exercise = |home: &std::path::Path, more: &[&str]| {
            run(home, &[&["exercise", address, "--seed", "1", "--json"], more].concat()).json()
        };
        let revealed = exercise(teacher.path(), &["--reveal"]);
        let answer = revealed["answer"].as_str().unwrap();
        assert_eq!(exercise(home.path(), &["--answer", miss(answer)])["outcome"], "wrong");
        exercise(home.path(), &["--answer", answer])["outcome"].clone()
    };
    assert_eq!(
        outcome("closest-pair/how-many", |right| if right == "a" { "b" } else { "a" }),
        "assisted"
    );
    assert_eq!(outcome("convex-hull/turn", |_| "straight"), "assisted");
    assert_eq!(outcome("knapsack/cell", |_| "999"), "assisted");
    assert_eq!(outcome("karatsuba/middle", |_| "999"), "solved");
}
