//! Nothing that a learner wrote is lost: two tutors on one folder, a disk that refuses, and an
//! editor that misbehaves. Each runs the real binary in a pseudo-terminal.
#![cfg(unix)]

#[allow(dead_code, reason = "each test file uses its own part of it")]
mod common;
#[allow(dead_code, reason = "each test file uses its own part of it")]
#[path = "common/terminal.rs"]
mod terminal;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use serde_json::Value;
use tempfile::tempdir;
use terminal::{PATIENCE, Terminal};

const ESC: &str = "\x1b";
const CTRL_C: &str = "\x03";
const CTRL_E: &str = "\x05";
const CTRL_G: &str = "\x07";
const CTRL_P: &str = "\x10";
const CTRL_U: &str = "\x15";
const CTRL_Y: &str = "\x19";
const CTRL_Z: &str = "\x1a";
const RIGHT: &str = "R(0) = 0\rR(j) = max(p[i] + R(j-i) for i in 1..j)\ranswer = R(n)";

fn text_of(home: &Path, file: &str) -> String {
    fs::read_to_string(home.join(file)).unwrap_or_default()
}

#[track_caller]
fn wait_until(what: &str, is_so: impl Fn() -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !is_so() {
        assert!(Instant::now() < deadline, "waited in vain for {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

#[track_caller]
fn wait_for(home: &Path, file: &str, text: &str) {
    wait_until(text, || text_of(home, file).contains(text));
}

/// The records of one kind in the progress file.
fn records(home: &Path, kind: &str) -> Vec<Value> {
    let text = text_of(home, "progress.jsonl");
    let values = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    values.filter_map(|value| value.get(kind).cloned()).collect()
}

fn draft(home: &Path) -> String {
    records(home, "draft")[0]["text"].as_str().unwrap().into()
}

fn quit(tutor: &mut Terminal) {
    tutor.send(CTRL_C).expect_clean_exit();
}

fn exam(home: &Path, more: &[&str]) -> Terminal {
    let words = ["exam", "selection/new-rank", "--questions", "2", "--seed", "5"];
    let mut tutor = Terminal::start(home, &[&words, more].concat(), &[]);
    tutor.expect(" of 2");
    tutor
}

fn workbench(home: &Path, environment: &[(&str, &str)]) -> Terminal {
    let mut tutor = Terminal::start(home, &["design", "rod-cutting"], environment);
    tutor.expect("Your design");
    tutor
}

#[test]
fn an_idle_tutor_with_a_clock_leaves_the_answers_of_another_alone() {
    let home = tempdir().unwrap();
    let mut idle = exam(home.path(), &["--minutes", "30"]);
    wait_for(home.path(), "exam.json", "entries");
    let mut busy = exam(home.path(), &[]);
    busy.send("4711").expect("> 4711");
    quit(&mut busy);
    idle.expect("> 4711").send("\t").expect("question 2").send("815").expect("> 815");
    quit(&mut idle);
    let saved = text_of(home.path(), "exam.json");
    assert!(saved.contains("\"4711\"") && saved.contains("\"815\""), "{saved}");
}

#[test]
fn an_exam_that_was_handed_in_is_not_revived_and_counts_once() {
    for minutes in [&["--minutes", "30"][..], &[]] {
        let home = tempdir().unwrap();
        let mut idle = exam(home.path(), minutes);
        wait_for(home.path(), "exam.json", "entries");
        let mut busy = exam(home.path(), &[]);
        busy.send("4711").send(CTRL_G).send(CTRL_G).expect("You scored");
        busy.send(ESC);
        wait_for(home.path(), "exam.last.json", "4711");
        idle.send(CTRL_G).send(CTRL_G).expect("You scored");
        quit(&mut idle);
        assert_eq!(text_of(home.path(), "exam.json"), "");
        assert_eq!(records(home.path(), "attempt").len(), 2);
    }
}

#[test]
fn a_stale_setup_screen_opens_the_exam_that_was_started_meanwhile() {
    let home = tempdir().unwrap();
    let mut stale = Terminal::start(home.path(), &[], &[]);
    stale.expect("Start with").send("/mock\r").expect("choose what it covers");
    let mut busy = exam(home.path(), &[]);
    busy.send("4711");
    wait_for(home.path(), "exam.json", "4711");
    stale.send("\r").expect("the exam that you left open").expect("> 4711");
    quit(&mut stale);
    assert!(text_of(home.path(), "exam.json").contains("4711"));
}

#[test]
fn two_answers_to_one_question_are_both_kept() {
    let home = tempdir().unwrap();
    let mut one = exam(home.path(), &[]);
    wait_for(home.path(), "exam.json", "entries");
    // While saving fails, both type, so that neither has seen the other's answer.
    let obstacle = home.path().join("progress.draft");
    let mut two = exam(home.path(), &[]);
    fs::create_dir(&obstacle).unwrap();
    one.send("4711").expect("not being saved");
    two.send("815").expect("not being saved");
    fs::remove_dir(&obstacle).unwrap();
    [&mut one, &mut two].into_iter().for_each(quit);
    let saved = text_of(home.path(), "exam.json");
    assert!(saved.contains("\"4711\"") && saved.contains("\"815\""), "{saved}");
    let mut later = exam(home.path(), &[]);
    let other = if later.expect("versions").screen().contains("> 815") { "4711" } else { "815" };
    later.send(CTRL_P).expect("Earlier versions").send("\r").expect(&format!("> {other}"));
}

#[test]
fn the_exam_has_undo_that_lasts_across_questions() {
    let home = tempdir().unwrap();
    let words = ["exam", "selection/new-rank", "the-method/rod-cutting", "--questions", "2"];
    let mut tutor = Terminal::start(home.path(), &words, &[]);
    let is_gone = |text| move |tutor: &Terminal| !tutor.screen().contains(text);
    tutor.expect("question 1").send("4711").expect("> 4711");
    tutor.send(CTRL_U).until("deleting", is_gone("4711")).send("\t").expect("question 2");
    tutor.send("R(9)=815").expect("=815").send(CTRL_U).until("deleting", is_gone("=815"));
    tutor.send(CTRL_Z).expect("=815").send(CTRL_Y).until("redo", is_gone("=815"));
    tutor.send("\t").expect("question 1").send(CTRL_Z).expect("> 4711");
}

#[test]
fn a_tutor_that_was_opened_earlier_goes_on_from_the_newer_draft() {
    let home = tempdir().unwrap();
    let mut early = workbench(home.path(), &[]);
    let mut late = workbench(home.path(), &[]);
    late.send("R(0) = 4711").expect("4711");
    quit(&mut late);
    early.send("x").expect("A newer draft").expect("4711");
    quit(&mut early);
    assert!(
        draft(home.path()).contains("x")
            && draft(home.path()).replace('x', "").contains("R(0) = 4711")
    );
}

#[test]
fn an_import_of_a_blank_draft_leaves_the_real_one_and_another_is_named() {
    let (home, there) = (tempdir().unwrap(), tempdir().unwrap());
    let mut here = workbench(home.path(), &[]);
    here.send("R(0) = 4711");
    wait_for(home.path(), "progress.jsonl", "4711");
    let import = || {
        let mut command = Command::new(common::BINARY);
        command.args(["progress", "import"]).arg(there.path().join("progress.jsonl"));
        String::from_utf8(command.env("SUBPROBLEM_HOME", home.path()).output().unwrap().stdout)
    };
    let mut away = workbench(there.path(), &[]);
    away.send(&"\x7f".repeat(40)).send(" ");
    wait_for(there.path(), "progress.jsonl", "\"text\":\" \"");
    import().unwrap();
    assert!(draft(home.path()).contains("4711"));

    away.send("input p[1..n]\rR(0) = 815815");
    wait_for(there.path(), "progress.jsonl", "815815");
    assert!(import().unwrap().contains("imported draft: the-method/rod-cutting"));
    here.send(CTRL_P).expect("Earlier versions").expect("4711").send("\r").expect("Your design");
    quit(&mut here);
    assert!(
        draft(home.path()).contains("4711")
            && text_of(home.path(), "progress.jsonl").contains("815815")
    );
}

#[test]
fn a_key_in_a_review_keeps_the_design_that_solved_it() {
    let home = tempdir().unwrap();
    // As an older release left it, long enough ago for the review to be due.
    let name = "the-method/rod-cutting";
    let old = [
        serde_json::json!({"format": "subproblem-progress", "version": 2}),
        serde_json::json!({"draft": {"name": name, "at": 1, "text": RIGHT.replace('\r', "\n")}}),
        serde_json::json!({"attempt": {"id": "a", "at": 2, "exercise": name, "seed": 1, "outcome": "solved"}}),
    ];
    fs::write(home.path().join("progress.jsonl"), old.map(|line| format!("{line}\n")).concat())
        .unwrap();
    let mut review = workbench(home.path(), &[]);
    review.expect("This is a review").send("x");
    quit(&mut review);
    let mut next = workbench(home.path(), &[]);
    next.send(CTRL_P).expect("saved before you solved it").send("\r").expect("answer = R(n)");
    next.send(CTRL_G).expect("Right.");
    wait_for(home.path(), "progress.jsonl", "\"merit\":\"right\"");
}

#[test]
fn a_save_that_failed_is_tried_again_on_leaving() {
    let home = tempdir().unwrap();
    let obstacle = home.path().join("progress.draft");
    fs::create_dir(&obstacle).unwrap();
    let (mut designer, mut sitter) = (workbench(home.path(), &[]), exam(home.path(), &[]));
    designer.send("R(0) = 4711").expect("not being saved");
    sitter.send("815").expect("not being saved").send(ESC).expect("Start with");
    fs::remove_dir(&obstacle).unwrap();
    [&mut designer, &mut sitter].into_iter().for_each(quit);
    assert!(
        draft(home.path()).contains("4711")
            && text_of(home.path(), "exam.json").contains("\"815\"")
    );
}

#[test]
fn what_can_never_be_saved_is_printed_on_leaving() {
    let home = tempdir().unwrap();
    fs::create_dir(home.path().join("progress.draft")).unwrap();
    let (mut designer, mut sitter) = (workbench(home.path(), &[]), exam(home.path(), &[]));
    designer.send("R(0) = 4711").send(CTRL_C).expect("Your design for").expect("R(0) = 4711");
    sitter.send("815").send(CTRL_C).expect("Your answer to question 1").expect("815");
}

/// The workbench, after Ctrl-E with this script as the editor.
fn editing(home: &Path, script: &str) -> Terminal {
    // A script that was just written can't always be run, so the shell reads it.
    fs::write(home.join("script"), script).unwrap();
    let mut tutor = workbench(home, &[("EDITOR", "sh script"), ("PATH", "/usr/bin:/bin")]);
    tutor.send("R(0) = 4711").expect("4711").send(CTRL_E);
    tutor
}

fn edited_files(home: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(home).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|ending| ending == "txt")).collect()
}

#[test]
fn ctrl_c_in_the_editor_is_for_the_editor() {
    let home = tempdir().unwrap();
    let script = "trap 'echo 815 >> \"$1\"; exit 0' INT; echo ready; while :; do sleep 0.1; done";
    let mut tutor = editing(home.path(), script);
    tutor.expect("ready").send(CTRL_C).expect("4711815").send("#on").expect("#on");
    assert!(edited_files(home.path()).is_empty());
}

#[test]
fn an_editor_that_fails_changes_nothing_and_its_file_is_kept() {
    let home = tempdir().unwrap();
    let mut tutor = editing(home.path(), "echo 815 > \"$1\"; exit 3");
    tutor.expect("ended with status 3").expect("4711");
    quit(&mut tutor);
    assert_eq!(fs::read_to_string(&edited_files(home.path())[0]).unwrap(), "815\n");
}

#[test]
fn what_is_saved_after_the_editor_has_returned_is_taken() {
    let home = tempdir().unwrap();
    let mut tutor = editing(home.path(), "");
    tutor.expect("nothing changed");
    fs::write(&edited_files(home.path())[0], "R(0) = 815").unwrap();
    tutor.expect("R(0) = 815");
    quit(&mut tutor);
    assert!(draft(home.path()) == "R(0) = 815" && edited_files(home.path()).is_empty());
}

#[test]
fn one_bad_byte_loses_no_edit() {
    let home = tempdir().unwrap();
    let mut tutor = editing(home.path(), "printf 'R(0) = 815 # \\303\\251\\n# \\377' > \"$1\"");
    tutor.expect("Line 2 has a byte").expect("R(0) = 815 # é");
    assert_eq!(edited_files(home.path()).len(), 1);
}

#[test]
fn with_no_editor_named_it_is_vi() {
    let home = tempdir().unwrap();
    // `sh FILE` runs the design as a script, which then writes over itself.
    for name in ["sh", "vi"] {
        std::os::unix::fs::symlink("/bin/sh", home.path().join(name)).unwrap();
    }
    let mut tutor = workbench(home.path(), &[("PATH", home.path().to_str().unwrap())]);
    tutor
        .send("echo R = $((800 + 15)) >> $0; exit 0")
        .expect("exit 0")
        .send(CTRL_E)
        .expect("R = 815");
}

#[test]
fn a_paste_that_is_not_bracketed_keeps_its_shape_and_opens_no_hint() {
    let home = tempdir().unwrap();
    let mut tutor = workbench(home.path(), &[]);
    tutor.send("def f(j):\r\n\tif j = 0:\r\n\t\treturn 0\r\n\treturn 1\r\nanswer = f(n)");
    assert!(!tutor.expect("answer = f(n)").screen().contains("Hints"));
    // Alt-Backspace and Ctrl-Left act on words.
    tutor.send(" + total\x1b\x7fsecond\x1b[1;5Dfirst + ").expect("f(n) + first + second");
    quit(&mut tutor);
    let shape = "def f(j):\n    if j = 0:\n        return 0\n    return 1\nanswer";
    assert!(draft(home.path()).contains(shape), "{}", draft(home.path()));
}
