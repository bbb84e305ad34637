//! `subproblem check`, on programs that are right, wrong and unruly.
#![cfg(unix)]

#[allow(dead_code, reason = "each test file uses its own part of it")]
mod common;

use serde_json::{Value, json};
use tempfile::tempdir;

fn check(problem: &str, script: &str) -> (i32, Value) {
    let words = ["check", problem, "--json", "--seconds", "30", "--", "sh", "-c", script];
    let finished = common::run(tempdir().unwrap().path(), &words);
    (finished.status, finished.json())
}

#[test]
fn right_programs_pass() {
    for (problem, script) in [
        ("sort", "tr ' ' '\\n' | sort -n"),
        ("select", "read a; read k; printf '%s\\n' $a | sort -n | sed -n ${k}p"),
        (
            "fibonacci",
            "read n; a=0 b=1; while [ $n -gt 0 ]; do c=$((a+b)) a=$b b=$c n=$((n-1)); done; echo $a; echo done >&2",
        ),
    ] {
        let (status, report) = check(problem, script);
        assert_eq!((status, &report["failure"]), (0, &Value::Null), "{problem}");
        assert!(report["passed"].as_u64().unwrap() > 60);
    }
}

#[test]
fn a_wrong_program_gets_a_small_input_its_slip_and_a_step_command() {
    let (status, report) = check("sort", "tr ' ' '\\n' | sort -nu");
    let failure = &report["failure"];
    assert_eq!((status, &failure["input"]), (1, &json!({ "values": "4 4" })));
    assert_eq!(
        [&failure["output"], &failure["answer"], &failure["slip"]],
        ["4", "4 4", "repeats-dropped"]
    );
    assert_eq!(failure["step"], "subproblem step sort values=\"4 4\"");
}

#[test]
fn a_failure_that_needs_a_long_input_is_shrunk_to_the_least() {
    let (_, report) = check("max", "tr ' ' '\\n' | head -n 6 | sort -n | tail -n 1");
    assert_eq!(report["failure"]["input"]["values"], "0 0 0 0 0 0 1");
}

#[test]
fn an_empty_line_is_an_empty_text() {
    let (_, report) = check("lcs", "read a; read b; [ \"$a\" = \"$b\" ] && echo $a || echo");
    assert_eq!((&report["passed"], &report["failure"]["answer"]), (&json!(4), &json!("a")));
}

#[test]
fn each_way_of_going_wrong_is_named() {
    for (script, kind) in [
        ("exit 3", "crash"),
        ("kill -SEGV $$", "crash"),
        ("yes", "flood"),
        ("yes >&2", "flood"),
        ("echo hello", "unreadable"),
        ("true", "unreadable"),
    ] {
        let (status, report) = check("max", script);
        assert_eq!((status, report["failure"]["kind"].as_str()), (1, Some(kind)), "{script}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_hang_is_stopped_with_everything_that_it_started() {
    let home = tempdir().unwrap();
    let script = "sleep 600 & echo $! >> pids; setsid sleep 600 & echo $$ $! >> pids; wait";
    let finished =
        common::run(home.path(), &["check", "max", "--seconds", "1", "--", "sh", "-c", script]);
    assert!(finished.status == 1 && finished.stdout.contains("still running after 1 s"));
    let pids = std::fs::read_to_string(home.path().join("pids")).unwrap();
    assert!(pids.split_whitespace().count() >= 3);
    assert!(pids.split_whitespace().all(|pid| !std::path::Path::new("/proc").join(pid).exists()));
}

#[test]
fn no_shell_is_used_and_no_control_character_gets_through() {
    let home = tempdir().unwrap();
    let missing = common::run(home.path(), &["check", "max", "--", "echo 7 > made"]);
    assert!(
        missing.status == 2
            && missing.stderr.contains("No shell")
            && !home.path().join("made").exists()
    );
    let noisy = common::run(home.path(), &["check", "max", "--", "printf", "\\033[2Jx"]);
    assert!(noisy.stdout.contains("[2Jx") && !noisy.stdout.contains('\x1b'));
}

#[test]
fn a_slip_that_matches_only_by_chance_is_not_named() {
    // On 4 4, printing the first value alone looks like dropping repeats.
    let script = "read a; case \"$a\" in '2 1') echo 1 2;; *) echo ${a%% *};; esac";
    let finished =
        common::run(tempdir().unwrap().path(), &["check", "sort", "--", "sh", "-c", script]);
    assert!(
        finished.stdout.contains("You gave 1 number; there should be more"),
        "{}",
        finished.stdout
    );
}

#[test]
fn large_numbers_and_long_inputs_are_tried() {
    // awk computes in doubles.
    let (status, report) =
        check("max", "tr ' ' '\\n' | sort -n | tail -n 1 | awk '{ printf \"%.0f\\n\", $1 }'");
    assert_eq!((status, &report["failure"]["overflow"]), (1, &json!(true)));
    let (status, report) = check("max", "tr ' ' '\\n' | head -n 2000 | sort -n | tail -n 1");
    assert_eq!((status, &report["failure"]["overflow"]), (1, &json!(false)));
}

#[test]
fn slowness_fails_only_where_speed_is_asked_for_and_a_pass_is_recorded() {
    let home = tempdir().unwrap();
    let script = "read a; [ ${#a} -gt 1000 ] && sleep 600; printf '%s\\n' $a | sort -n | tail -n 1";
    let check = |options: &[&str]| {
        common::run(
            home.path(),
            &[&["check", "max", "--cases", "1"], options, &["--", "sh", "-c", script]].concat(),
        )
    };
    let programs =
        || common::run(home.path(), &["progress"]).stdout.contains("passed `check` for max");
    assert!(check(&["--speed"]).status == 1 && !programs());
    let passed = check(&[]);
    assert!(
        passed.status == 0 && passed.stdout.contains("no other long input was tried") && programs()
    );
}

#[test]
fn a_prompt_is_pointed_to_standard_error_and_a_trace_keeps_both_ends() {
    let run = |script| {
        common::run(tempdir().unwrap().path(), &["check", "max", "--", "sh", "-c", script]).stdout
    };
    assert!(
        run("printf 'Your list: '; tr ' ' '\\n' | sort -n | tail -n 1")
            .contains("The answer is there")
    );
    let crash = run("echo cause >&2; seq 100 >&2; exit 1");
    assert!(crash.contains("cause") && crash.contains("100") && !crash.contains("50"));
}

#[test]
fn a_child_that_the_shell_left_is_not_ended_and_a_closed_pipe_keeps_the_status() {
    let home = tempdir().unwrap();
    let shell = |script: &str| {
        let mut command = std::process::Command::new("sh");
        command.args(["-c", script, env!("CARGO_BIN_EXE_subproblem")]).current_dir(home.path());
        String::from_utf8(command.env("SUBPROBLEM_HOME", home.path()).output().unwrap().stdout)
            .unwrap()
    };
    assert!(
        shell("mkfifo log; cat log & exec \"$0\" check max -- echo 77 > log").contains("It failed")
    );
    assert_eq!(shell("exec 3>&1; { \"$0\" check max -- echo 77; echo $? >&3; } | true"), "1\n");
}
