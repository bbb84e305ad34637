//! The real binary in a pseudo-terminal.
#![cfg(unix)]

#[allow(dead_code, reason = "each test file uses its own part of it")]
mod common;
#[path = "common/terminal.rs"]
mod terminal;

use std::process::Command;

use tempfile::tempdir;
use terminal::Terminal;

const RIGHT: &str = "\x1b[C";
const DOWN: &str = "\x1b[B";
const ESC: &str = "\x1b";

fn signal(terminal: &Terminal, name: &str) {
    let line = format!("kill -{name} {}", terminal.child.process_id().unwrap());
    assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
}

#[test]
fn a_new_learner_goes_from_the_tour_to_a_solved_exercise_and_comes_back() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &[], &[]);
    tutor
        .expect("Start with: The tour")
        .send("\r")
        .expect("Press Enter now")
        .send("\r")
        .expect("step 1/");
    tutor
        .send(RIGHT)
        .expect("step 2/")
        .send("hnGt")
        .expect("Your turn")
        .send("31\r")
        .expect("Right.");
    tutor.send("e 50\r").expect("7 values").send("mt").expect("scan");
    tutor
        .send(ESC)
        .expect("Press Enter now")
        .send(ESC)
        .expect("Continue where you left off: The tour");

    tutor
        .send("/median of m")
        .expect("Search: median of m")
        .send("\r")
        .expect("Quickselect finds the value");
    tutor.send("\t").expect("▶ Step through: Median of medians").send("\r").expect("rank 18 of 25");
    tutor
        .send("e\x1512 3 25 7 18 9 1 30 22 14 5 27 16 11 20")
        .send(DOWN)
        .send("\x1510\r")
        .expect("rank 10 of 15");
    tutor.send(RIGHT).expect("groups of 5").send("t").expect("What are the medians of the groups?");
    tutor.send("12 14 16\r").expect("Right.").send("\r").expect("Which value will be the pivot?");
    tutor
        .send("14\r")
        .expect("2/2 at first try")
        .send("tG")
        .expect("The 10th smallest of the 15 values is 18");

    tutor
        .send(ESC)
        .expect("▶ Step through")
        .send("\t\t\r")
        .expect("its first pivot?")
        .expect("? help");
    let screen = tutor.screen();
    let line = screen.lines().find(|line| line.contains("values =")).unwrap();
    let values: Vec<u32> = line.split(' ').filter_map(|word| word.parse().ok()).collect();
    let median = |values: &[u32]| *values.to_vec().select_nth_unstable(values.len() / 2).1;
    let pivot = median(&values.chunks(5).map(median).collect::<Vec<_>>());
    tutor
        .send(&format!("{}\r", median(&values)))
        .expect("That is the true median of all the values");
    tutor
        .send(&format!("{pivot}\r"))
        .expect("Right.")
        .send("\r")
        .expect("● solved")
        .expect("Esc home");
    tutor.drain(std::time::Duration::from_millis(300));
    let place = tutor.screen();
    tutor.send("q").expect_clean_exit();

    let mut tutor = Terminal::start(home.path(), &[], &[]);
    tutor.expect("Continue where you left off: Median of medians").send("\r");
    tutor.until("the same place", |tutor| {
        tutor.screen().split_whitespace().eq(place.split_whitespace())
    });
    assert_eq!(
        common::run(home.path(), &["progress", "--json"]).json()["solved"][0],
        "median-of-medians/pivot"
    );
}

#[test]
fn every_way_of_ending_restores_the_terminal_and_keeps_the_place() {
    for ending in ["TERM", "INT", "HUP", "Ctrl-C"] {
        let home = tempdir().unwrap();
        let mut tutor = Terminal::start(home.path(), &["learn", "tour"], &[]);
        assert!(tutor.expect("The tour").send("\rll").expect("step 3/").is_raw());
        match ending {
            "Ctrl-C" => _ = tutor.send("\x03"),
            name => signal(&tutor, name),
        }
        tutor.expect_clean_exit();
        Terminal::start(home.path(), &[], &[]).expect("Continue").send("\r").expect("step 3/");
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_and_continuing_redraws() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &["step", "max"], &[]);
    tutor.expect("step 1/").send("l\x1a").expect_restored();
    // The signal to continue does nothing until the process has stopped.
    while !tutor.is_raw() || !tutor.parser.screen().alternate_screen() {
        signal(&tutor, "CONT");
        tutor.drain(std::time::Duration::from_millis(50));
    }
    tutor.expect("step 2/").send("q").expect_clean_exit();
}

fn shell(home: &std::path::Path) -> Terminal {
    Terminal::start_program("/bin/sh".as_ref(), home, &["-i"], &[("PATH", "/usr/bin:/bin")])
}

#[cfg(target_os = "linux")]
#[test]
fn a_suspended_tutor_can_be_killed_and_ctrl_z_stops_a_wrapper_too() {
    let home = tempdir().unwrap();
    let mut shell = shell(home.path());
    let tutor = common::BINARY;
    std::fs::write(
        home.path().join("wrapper"),
        format!("sh -c 'echo $$ > pid; exec {tutor} step max'; true"),
    )
    .unwrap();
    shell.send("sh wrapper\n").expect("step 1/").send("\x1a").expect_restored();
    shell.expect("Stopped").send("echo back $((40 + 2))\n").expect("back 42");
    shell.send("kill %1; kill -CONT %1\n");
    let pid = std::fs::read_to_string(home.path().join("pid")).unwrap();
    let state =
        || std::fs::read_to_string(format!("/proc/{}/stat", pid.trim())).unwrap_or_default();
    // Where nothing collects it, it stays listed as a zombie.
    let mut waits = (0..200).map(|_| shell.drain(std::time::Duration::from_millis(50)));
    assert!(waits.any(|()| state().is_empty() || state().contains(") Z")));
}

#[test]
fn after_a_stop_signal_the_terminal_is_taken_again() {
    let home = tempdir().unwrap();
    let mut shell = shell(home.path());
    let tutor = common::BINARY;
    shell
        .send(&format!("sh -c 'echo $$ > pid; exec {tutor} step max'; stty sane; fg\n"))
        .expect("step 1/");
    let line = format!("kill -STOP $(cat {}/pid)", home.path().display());
    assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
    shell.drain(std::time::Duration::from_millis(500));
    shell.until("raw mode", Terminal::is_raw).send("l").expect("step 2/");
}

#[test]
fn alt_b_moves_back_a_word_in_an_edit() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &["step", "max", "values=1 22"], &[]);
    tutor.expect("step 1/").send("e").expect("1 22").send("\x1bb").send("7 ").expect("1 7 22");
}

#[test]
fn without_colour_the_selection_still_shows() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &[], &[("NO_COLOR", "1")]);
    let screen = tutor.expect("q quit").parser.screen();
    let cells =
        || (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(
        cells().all(|cell| cell.fgcolor() == vt100::Color::Default
            && cell.bgcolor() == vt100::Color::Default)
    );
    assert!(cells().any(|cell| cell.inverse()) && cells().any(|cell| cell.bold()));
    assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
}

#[test]
fn a_locale_that_is_not_utf8_gets_only_ascii() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &["step", "select"], &[("LC_ALL", "C")]);
    tutor.expect("step 1/").send(":8\r").expect("must be >= z").send("q").expect_clean_exit();
    assert!(tutor.output.is_ascii());
}

#[test]
fn backspace_as_0x08_deletes_and_a_paste_is_text() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &["step", "max", "values=1 23"], &[]);
    tutor
        .expect("step 1/")
        .send("e\x08 \x1b[200~7\r8\r9\x1b[201~")
        .expect("1 2 7↵8↵9")
        .send("\r")
        .expect("5 values");
    tutor.send("\x1b[200~q\x1b[201~l").expect("step 2/");
}

#[test]
fn a_dumb_terminal_is_told_what_works() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &[], &[("TERM", "dumb")]);
    assert_eq!(
        tutor.expect("TERM=dumb").expect("work without one").child.wait().unwrap().exit_code(),
        2
    );
}

#[test]
fn resizing_keeps_the_step_and_a_tiny_window_says_so() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &["step", "select"], &[]);
    tutor.expect("step 1/").send("ll").expect("step 3/").resize(30, 8).expect("Too small");
    tutor.resize(160, 48).expect("step 3/").expect("q quit").send("q").expect_clean_exit();
}

#[test]
fn a_burst_of_keys_is_not_drawn_key_by_key() {
    let home = tempdir().unwrap();
    let mut tutor = Terminal::start(home.path(), &["step", "sort", "random=200"], &[]);
    tutor.expect("step 1/").send(&"l".repeat(500)).expect("step 501/");
    let frames = String::from_utf8_lossy(&tutor.output).matches("\x1b[?25l").count();
    assert!((2..250).contains(&frames), "{frames}");
}

#[test]
fn control_characters_in_a_lesson_never_reach_the_terminal() {
    let (home, title) = (tempdir().unwrap(), "\x1b]0;x\x07");
    let lesson = format!(
        "+++\ntitle = \"Odd\"\nunit = \"U\"\n+++\n\nA{title} end\n\n```text\n{title}\n```\n"
    );
    std::fs::write(home.path().join("99-odd.md"), lesson).unwrap();
    let mut tutor = Terminal::start(home.path(), &["--lessons", ".", "learn", "odd"], &[]);
    tutor.expect(" end").send("q").expect_clean_exit();
    assert!(!String::from_utf8_lossy(&tutor.output).contains("\x1b]"));
}

#[test]
fn a_home_that_cannot_be_written_is_said_to_be_so() {
    let home = tempdir().unwrap();
    std::fs::write(home.path().join("file"), "").unwrap();
    let mut tutor = Terminal::start(home.path(), &[], &[("SUBPROBLEM_HOME", "file/folder")]);
    tutor.expect("not being saved").send("\r").expect("Press Enter now");
}

/// The terminal is not the tutor's controlling one, so closing it sends no signal.
#[test]
fn a_dropped_connection_ends_the_tutor_even_with_no_signal() {
    use std::io::Read;

    let home = tempdir().unwrap();
    let pair = portable_pty::native_pty_system().openpty(Default::default()).unwrap();
    let mut command = portable_pty::CommandBuilder::new(common::BINARY);
    command.set_controlling_tty(false);
    command.env("SUBPROBLEM_HOME", home.path());
    command.env("TERM", "xterm");
    let mut child = pair.slave.spawn_command(command).unwrap();
    let (mut reader, mut seen) = (pair.master.try_clone_reader().unwrap(), Vec::new());
    while !seen.ends_with(b"quit") {
        let mut byte = [0];
        reader.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
    drop((reader, pair));
    let deadline = std::time::Instant::now() + terminal::PATIENCE;
    while child.try_wait().unwrap().is_none() && std::time::Instant::now() < deadline {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    let ended = child.try_wait().unwrap();
    let _ = child.kill();
    assert!(ended.is_some_and(|status| status.success()));
}

#[test]
fn a_draft_goes_to_the_editor_and_back_and_survives_a_hang_up() {
    let home = tempdir().unwrap();
    let editor = [("VISUAL", "echo waiting; read line; echo \"$line\" >>")];
    let mut tutor = Terminal::start(home.path(), &["design", "rod-cutting"], &editor);
    tutor.expect("Your design").send("\x05").expect("waiting").send("R(0) = 0\r");
    tutor.expect("2 R(0) = 0").send("# kept").expect("# kept");
    signal(&tutor, "HUP");
    tutor.child.wait().unwrap();
    Terminal::start(home.path(), &["design", "rod-cutting"], &[])
        .expect("R(0) = 0")
        .expect("# kept");
}
