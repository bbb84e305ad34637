//! The real binary in a pseudo-terminal, timed from outside.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use crate::terminal::Terminal;
use crate::{common, percentile, report, status, timed};

/// Longer than the least time between frames, as the gap between two presses of a key is.
const PAUSE: Duration = Duration::from_millis(30);
const LONG_RUNS: [&[&str]; 3] = [
    &["step", "sort", "random=57000"],
    &["step", "fibonacci", "n=27", "method=naive"],
    &["step", "subset-sum", "random=99", "target=9999"],
];

fn minimal_program() -> PathBuf {
    Path::new(common::BINARY).with_file_name("examples").join("minimal")
}

fn process(terminal: &Terminal) -> PathBuf {
    format!("/proc/{}", terminal.child.process_id().unwrap()).into()
}

fn threads(process: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    process.join("task").read_dir().unwrap().map(|task| task.unwrap().path())
}

/// The milliseconds that the program's threads have spent on a processor.
fn processor_time(terminal: &Terminal) -> f64 {
    let nanoseconds = |task: PathBuf| -> f64 {
        let text = std::fs::read_to_string(task.join("schedstat")).unwrap();
        text.split(' ').next().unwrap().parse().unwrap()
    };
    threads(&process(terminal)).map(nanoseconds).sum::<f64>() / 1e6
}

fn megabytes(terminal: &Terminal) -> f64 {
    status(process(terminal).join("status"), "VmHWM") / 1024.0
}

/// The median milliseconds to a whole first frame, and the peak megabytes by then.
fn opening(program: &Path, home: &Path, words: &[&str], times: usize) -> (f64, f64) {
    let open = |_| {
        let (time, terminal) = timed(|| {
            let mut terminal = Terminal::start_program(program, home, words, &[]);
            terminal.expect("q quit");
            terminal
        });
        (time, megabytes(&terminal))
    };
    let (times, sizes) = (0..times).map(open).unzip();
    (percentile(times, 50), percentile(sizes, 50))
}

fn steps(terminal: &Terminal) -> usize {
    terminal.screen().lines().next().unwrap().rsplit('/').next().unwrap().trim().parse().unwrap()
}

pub fn measure() {
    let (home, tutor) = (tempfile::tempdir().unwrap(), Path::new(common::BINARY));
    let home = home.path();
    let build = ["build", "--quiet", "--release", "--example", "minimal"];
    assert!(Command::new(env!("CARGO")).args(build).status().unwrap().success());
    home_screen(tutor, home);
    idle(home);
    bytes_per_step(home);
    for words in LONG_RUNS {
        let (time, size) = opening(tutor, home, words, 3);
        report(&format!("Opening {}", words[1..].join(" ")), time, 1000.0, "ms");
        report("  its memory", size, 150.0, "MB");
        key_to_frame(home, words);
    }
    let (time, size) = opening(tutor, home, &["step", "subset-sum", "random=40", "target=400"], 11);
    report("Opening a 40 x 400 subset-sum table", time, 50.0, "ms");
    crate::figure("  its memory", size, "MB");
}

fn home_screen(tutor: &Path, home: &Path) {
    let [least, own] = [&minimal_program(), tutor].map(|program| opening(program, home, &[], 41).0);
    report(&format!("First frame: {own:.1} ms against {least:.1}"), own / least, 3.0, "times");
    let mut terminal = Terminal::start(home, &[], &[]);
    let private = status(process(terminal.expect("q quit")).join("status"), "RssAnon") / 1024.0;
    report("Private memory at home", private, 1.0, "MB");
}

fn idle(home: &Path) {
    let mut terminal = Terminal::start(home, &[], &[]);
    terminal.expect("q quit").drain(10 * PAUSE);
    let process = process(&terminal);
    let wakes = || -> f64 {
        threads(&process).map(|task| status(task.join("status"), "voluntary_ctxt_switches")).sum()
    };
    let before = (wakes(), terminal.output.len());
    terminal.drain(Duration::from_secs(10));
    report("Wake-ups while idle", (wakes() - before.0) / 10.0, 1.0, "a sec");
    report("Output while idle", (terminal.output.len() - before.1) as f64, 0.0, "bytes");
}

fn bytes_per_step(home: &Path) {
    let (list, mut sizes) = (common::run(home, &["list", "--json"]).json(), Vec::new());
    for problem in list["problems"].as_array().unwrap() {
        let mut terminal = Terminal::start(home, &["step", problem["id"].as_str().unwrap()], &[]);
        terminal.expect("q quit").drain(PAUSE);
        for step in 2..=steps(&terminal).min(20) {
            let before = terminal.output.len();
            terminal.send("l").expect(&format!("step {step}/")).drain(PAUSE);
            sizes.push((terminal.output.len() - before) as f64);
        }
    }
    report("Median output for a step", percentile(sizes, 50), 1000.0, "bytes");
}

/// The milliseconds from sending `key` until `text` shows.
fn press(terminal: &mut Terminal, key: &str, text: &str) -> f64 {
    let time = timed(|| _ = terminal.send(key).expect(text)).0;
    terminal.drain(PAUSE);
    time
}

/// Jumps to a hundred places, and takes a step forward and one back at each. After each key the
/// minimal program gets one too, which shows how long the machine takes to deliver any frame.
fn key_to_frame(home: &Path, words: &[&str]) {
    let mut minimal = Terminal::start_program(&minimal_program(), home, &[], &[]);
    minimal.expect("q quit");
    let mut terminal = Terminal::start(home, words, &[]);
    let last = steps(terminal.expect("q quit"));
    let (mut times, mut work, mut least) = (Vec::new(), Vec::new(), Vec::new());
    for place in (1..=100).map(|turn| 2 + (turn * 37 % 100) * (last - 3) / 99) {
        terminal.send(&format!(":{place}")).drain(2 * PAUSE);
        for (key, step) in [("\r", place), ("l", place + 1), ("h", place)] {
            let before = processor_time(&terminal);
            times.push(press(&mut terminal, key, &format!("step {step}/")));
            work.push(processor_time(&terminal) - before);
            least.push(press(&mut minimal, "l", &format!("{} keys", least.len() + 1)));
        }
    }
    report(
        &format!("  key to frame in its {last} steps, 99th percentile"),
        percentile(times, 99),
        5.0,
        "ms",
    );
    report("  the same for the minimal program", percentile(least, 99), 5.0, "ms");
    report(
        "  the tutor's processor time for a key, 99th percentile",
        percentile(work, 99),
        5.0,
        "ms",
    );
}
